//! What changed between two versions of a schema, and what each change can break.
//!
//! ```
//! use express_diff::Outline;
//! use express_diff::diff::{ChangeKind, diff};
//!
//! let outline = |attribute: &str| {
//!     let text = format!("SCHEMA s; ENTITY pipe; {attribute}; END_ENTITY; END_SCHEMA;");
//!     express_parser::Loader::new().text("s.exp", &text).load().map(|schema| Outline::of(&schema))
//! };
//! let changes = diff(&outline("bore : OPTIONAL REAL")?, &outline("bore : REAL")?).changes;
//! assert_eq!((changes[0].kind, changes[0].subject.as_str()), (ChangeKind::AttributeMadeRequired, "pipe.bore"));
//! assert!(changes[0].breaks_files);
//! # Ok::<(), express_parser::Error>(())
//! ```

mod algorithms;
mod attributes;
mod change;
mod compatibility;
mod entities;
#[doc(hidden)]
mod impact;
mod inheritance;
#[doc(hidden)]
pub mod pages;
mod pairing;
mod probe;
mod render;
mod rules;
mod text;
mod types;

use express_parser::tools::suggestion;
use serde::Serialize;

use crate::outline::Outline;
pub use change::{Change, ChangeKind, Touched};
use express_parser::ToolError as Error;
#[doc(hidden)]
pub use impact::{Record, RecordValue};

/// The changes from one schema to another. `Display` is the text report.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Diff {
    /// The old schema's name.
    pub old: String,
    /// The new schema's name.
    pub new: String,
    /// By subject, and then by kind.
    pub changes: Vec<Change>,
}

/// The two versions.
#[derive(Clone, Copy)]
struct Versions<'a> {
    old: &'a Outline,
    new: &'a Outline,
}

/// Compares two outlines. Layout, remarks, letter case, the order of declarations and the schema's
/// own name in strings are no change.
pub fn diff(old: &Outline, new: &Outline) -> Diff {
    let versions = Versions { old, new };
    let mut changes =
        [entities::compare, inheritance::compare, types::compare, algorithms::compare]
            .map(|compare| compare(versions))
            .concat();
    changes.sort_by_cached_key(|change| {
        (
            change.subject.to_ascii_lowercase().replace('.', " "),
            change.kind,
            change.description.clone(),
        )
    });
    Diff { old: old.schema().to_owned(), new: new.schema().to_owned(), changes }
}

impl Diff {
    /// Keeps the changes to one entity or type, inherited ones included. `old` and `new` are the
    /// outlines that were compared; a name that neither has is an error.
    pub fn narrow_to(&mut self, name: &str, old: &Outline, new: &Outline) -> Result<(), Error> {
        if [old, new]
            .iter()
            .all(|outline| outline.entity(name).is_none() && outline.defined(name).is_none())
        {
            let similar = suggestion(
                name,
                old.entities.iter().chain(&new.entities).map(|entity| entity.name.as_str()),
            );
            return Err(Error::Invalid(format!("neither schema has an entity `{name}`{similar}")));
        }
        self.changes.retain(|change| {
            let others = change
                .reaches
                .iter()
                .chain(&change.lost_by)
                .chain(&change.gained_by)
                .map(String::as_str);
            others.chain([change.declaration()]).any(|entity| entity.eq_ignore_ascii_case(name))
        });
        Ok(())
    }

    /// `{"old":…,"new":…,"changes":[…]}`
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a diff has string keys only") + "\n"
    }
}

fn same(a: &str, b: &str) -> bool {
    a.eq_ignore_ascii_case(b)
}

/// Those of `names` that `others` lacks.
fn missing<'a>(names: &'a [String], others: &'a [String]) -> impl Iterator<Item = &'a String> {
    names.iter().filter(|name| !others.iter().any(|other| same(name, other)))
}
