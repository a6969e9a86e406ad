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

mod acceptance;
mod algorithms;
mod attributes;
mod change;
mod compatibility;
mod decisions;
mod entities;
mod focus;
#[doc(hidden)]
mod impact;
mod inheritance;
mod inverses;
mod names;
mod opening;
#[doc(hidden)]
pub mod pages;
mod pairing;
mod probe;
mod renames;
mod render;
mod rules;
mod text;
mod types;

use serde::Serialize;

use crate::outline::Outline;
pub use acceptance::Accepted;
pub(crate) use change::Side;
pub use change::{Change, ChangeKind, Touched};
pub use decisions::Decisions;
#[doc(hidden)]
pub use impact::{Record, RecordValue};
use renames::{Rename, drop_ambiguous, undone};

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
    #[serde(skip)]
    focus: Option<focus::Focus>,
}

/// The two versions.
#[derive(Clone, Copy)]
struct Versions<'a> {
    old: &'a Outline,
    new: &'a Outline,
    decisions: &'a Decisions,
}

/// Compares two outlines. Layout, remarks, the order of declarations and the schema's own name in
/// strings are no change, and nor is letter case where Rust's names stay.
pub fn diff(old: &Outline, new: &Outline) -> Diff {
    diff_with(old, new, &Decisions::new())
}

/// As [`diff`], with what mappings know of renames and successors.
pub fn diff_with(old: &Outline, new: &Outline, decisions: &Decisions) -> Diff {
    let mut changes = compare(Versions { old, new, decisions });
    let renamed = changes.iter().filter(|it| it.kind == ChangeKind::AttributeRenamed);
    let mut forward: Vec<Rename> = renamed
        .filter_map(|it| Some(Rename { own: it.old.clone()?, other: it.new.clone()? }))
        .collect();
    if !forward.is_empty() {
        // Whichever side has the text of its logic can be told in the other's names.
        let [old, new] = express_parser::tools::with_deep_stack(|| {
            drop_ambiguous(&mut forward, old);
            drop_ambiguous(&mut forward, new);
            let backward: Vec<Rename> = forward.iter().map(Rename::reversed).collect();
            let new = undone(new, old, &backward);
            [undone(old, &new, &forward), new]
        });
        changes = compare(Versions { old: &old, new: &new, decisions });
    }
    changes.sort_by_cached_key(|change| {
        (
            change.subject.to_ascii_lowercase().replace('.', " "),
            change.kind,
            change.description.clone(),
        )
    });
    Diff { old: old.schema().to_owned(), new: new.schema().to_owned(), changes, focus: None }
}

fn compare(versions: Versions) -> Vec<Change> {
    let all = [
        names::compare,
        entities::compare,
        inheritance::compare,
        types::compare,
        algorithms::compare,
    ];
    all.map(|compare| compare(versions)).concat()
}

impl Diff {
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
