//! The `Diff` type, which holds the result of a comparison.

use serde::Serialize;

use super::change::Change;
use super::rows::AttributeRow;
use crate::sides::Both;

/// The changes from one schema to another. Its `Display` implementation writes the text report.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Diff {
    /// The old schema's name.
    pub old: String,
    /// The new schema's name.
    pub new: String,
    /// The changes, sorted by subject and then by kind.
    pub changes: Vec<Change>,
    #[serde(skip)]
    pub(crate) focus: Option<Focus>,
}

/// The entity or type that a report is limited to, as with `--entity`.
#[derive(Clone, Debug)]
pub(crate) struct Focus {
    pub name: String,
    pub attributes: Both<Vec<AttributeRow>>,
}

impl Diff {
    /// Returns the report as JSON: `{"old":…,"new":…,"changes":[…]}`.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a diff has string keys only") + "\n"
    }
}
