//! The inputs that every comparison works on.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::decisions::Decisions;
use crate::outline::Outline;
use crate::sides::{Both, Side};

/// Summaries (outlines) of the old and the new schema, together with the renames that the
/// migration's mapping files declare.
#[derive(Clone, Copy)]
pub(super) struct Versions<'a> {
    pub old: &'a Outline,
    pub new: &'a Outline,
    pub decisions: &'a Decisions,
    /// Caches whether a new type accepts every value of an old type, by the names of the two types.
    /// Without it, a renamed select would be searched again for each attribute of that type.
    pub accepted_types: &'a RefCell<FxHashMap<Both<String>, bool>>,
}

impl<'a> Versions<'a> {
    pub fn outline(self, side: Side) -> &'a Outline {
        Both { old: self.old, new: self.new }[side]
    }

    /// Returns whether a file of the old schema can contain an instance that belongs to the entity
    /// `name` under the new schema. This is so if that entity, or one of its subtypes, also exists
    /// in the old schema.
    pub fn has_old_instances(self, name: &str) -> bool {
        self.new.family(name).any(|it| self.old.entity(&it.name).is_some())
    }
}
