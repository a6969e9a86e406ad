//! Builds the `Analysis` of a rule, derivation or algorithm whose names have been resolved. An
//! analysis has a digest of the code, and lists what the code depends on.
//!
//! The digest is stored in outlines, the JSON summaries of schemas. If a change here or in the
//! resolver alters the digest, the outline format needs a new `VERSION`. The analyses in older
//! outlines must then be dropped when they are read.

mod analyser;
mod declarations;
mod expressions;
mod operands;

pub(super) use analyser::Analyser;
pub(super) use declarations::{analyse, computed_bounds};
