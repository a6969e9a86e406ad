//! Answers an editor's questions about a model, which is a Part 21 file such as an `.ifc` file.
//!
//! Every question is answered from the text and a small index, by parsing just the records that it
//! concerns. So no answer waits for a validation, and a damaged file gets answers too.

mod choice;
mod completion;
mod findings;
mod index;
mod navigation;
mod record;
mod tokens;
mod validation;
mod vocabulary;

pub use choice::{Choice, Choices};
pub use index::Model;
pub use validation::{Job, Outcome, Validator};
