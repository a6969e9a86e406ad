//! The inputs that every comparison works on.

use super::decisions::Decisions;
use crate::outline::Outline;

/// The old and the new outline, with what mapping files say about renames between them.
#[derive(Clone, Copy)]
pub(super) struct Versions<'a> {
    pub old: &'a Outline,
    pub new: &'a Outline,
    pub decisions: &'a Decisions,
}
