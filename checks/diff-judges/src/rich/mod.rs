//! Tests the schema diff's `breaks_files` flag and its `--model` option. The schemas come from
//! `express-random`, and their rules use most of the language.
//!
//! Random instances already break many of those rules, so the test cannot ask whether a file stays
//! valid. Instead, it looks for a schema edit that makes some instance fail a rule or check that it
//! passed before. The diff must say that this edit breaks files. All other rules are first removed
//! from both schemas, so that the diff cannot be right by chance because of another rule.

mod edits;
mod subject;
mod trial;
mod verdicts;

pub use trial::judge;
pub use verdicts::{command_says_broken, says_broken};
