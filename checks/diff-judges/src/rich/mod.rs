//! Tests that the schema diff notices when a schema change can make a model file invalid. This
//! covers the `breaks_files` flag and the `--model` option. The schemas come from `express-random`,
//! and their rules use most of the EXPRESS language.
//!
//! The random models fail many of those rules from the start, so the test cannot ask whether a file
//! stays valid. Instead, it edits the schema until an instance fails a rule or check that it passed
//! before. The diff must then report that the edit breaks files.
//!
//! The diff is run with all other rules removed from both schemas. Otherwise an unrelated rule
//! could make it give the right answer by chance.

mod edits;
mod subject;
mod trial;
mod verdicts;

pub use trial::judge;
pub use verdicts::{command_says_broken, says_broken};
