//! Judges `breaks_files` and `--model` on the schemas of `express-random`, whose rules use most of
//! the language.
//!
//! A random population breaks many of those rules, so this judge does not ask whether a file stays
//! valid. It asks whether an edit gives some instance a finding that the instance did not have. It
//! then removes all other rules from both schemas, so that none of them can raise the alarm by
//! chance, and the diff must say that the edit breaks files.

mod edits;
mod subject;
mod trial;
mod verdicts;

pub use trial::judge;
pub use verdicts::{command_says_broken, says_broken};
