//! Builds the `Analysis` of resolved logic: a digest of the logic, and what it depends on.
//!
//! The digest is stored in outlines. If a change here or in the resolver alters it, the outline
//! needs a new `VERSION`, and the analyses of older versions must be dropped when they are read.

mod analyser;
mod declarations;
mod expressions;
mod operands;

pub(super) use analyser::Analyser;
pub(super) use declarations::{analyse, computed_bounds};
