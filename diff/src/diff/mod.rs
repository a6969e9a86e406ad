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
mod admission;
mod algorithms;
mod attributes;
mod change;
mod compare;
mod compatibility;
mod constraints;
pub(crate) mod decisions;
mod dependencies;
mod digests;
mod entities;
pub(crate) mod impact;
mod inheritance;
mod inverses;
mod matching;
mod names;
mod pairing;
mod probe;
pub(crate) mod record;
mod references;
mod renames;
mod respelling;
mod result;
pub(crate) mod rows;
mod rules;
pub(crate) mod successors;
mod types;
mod versions;

pub use acceptance::Accepted;
pub(crate) use change::MemberVersion;
pub use change::{Affected, AffectedRule, Change, ChangeKind, Touched};
pub use compare::{diff, diff_with};
pub use decisions::Decisions;
pub use result::Diff;
pub(crate) use result::Focus;
pub(crate) use rows::{AttributeRow, attribute_rows};
