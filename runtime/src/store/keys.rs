//! The indexes that find an instance by the attributes of a UNIQUE rule (its *key*).
//!
//! An index is built at the first lookup. Edits only note which records changed, and the next
//! lookup indexes those records again.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use crate::tables::EntityId;

/// The index for one UNIQUE rule.
pub(crate) struct KeyIndex {
    /// One pair for each instance: (hash of its values for the rule's attributes, its index). An
    /// edit leaves the outdated pair in place, so a lookup must check each match against the
    /// instance's current values.
    pub entries: BTreeSet<(u64, u32)>,
    /// The indices of the records that were edited since the last lookup.
    pub changed: Vec<u32>,
    /// Whether any attribute of the UNIQUE rule is derived or inverse. If so, editing one instance
    /// can change the values of these attributes in another instance. Every edit therefore discards
    /// the whole index.
    pub is_derived: bool,
}

impl KeyIndex {
    /// Iterates over the indices of the instances whose key has, or once had, the hash `hash`. A
    /// key is an instance's values for the attributes of the UNIQUE rule.
    ///
    /// The indices come in ascending order. They can include the index of a record that a rollback
    /// has since removed.
    pub fn candidates(&self, hash: u64) -> impl Iterator<Item = u32> {
        self.entries.range((hash, 0)..=(hash, u32::MAX)).map(|it| it.1)
    }
}

/// What an index of UNIQUE keys is used for. Each purpose has its own way to hash a key.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Purpose {
    /// The index finds an instance from attribute values that the calling program supplies.
    Lookup,
    /// The index finds the instances that duplicate an edited instance, by having the same values
    /// for the attributes of the UNIQUE rule.
    Duplicates,
}

type Indexes = FxHashMap<(EntityId, usize, Purpose), KeyIndex>;

/// The indexes that find a model's instances by the attributes of a UNIQUE rule. The map's key has
/// three parts: the entity that declares the rule, the rule's position in that entity, and the
/// purpose of the index.
#[derive(Default)]
pub(crate) struct Keys(Mutex<Indexes>);

impl Keys {
    pub fn lock(&self) -> MutexGuard<'_, Indexes> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Notes in each lookup table that the record at position `index` was edited. `records` is the
    /// number of records in the store.
    ///
    /// A table of derived values is dropped, because any edit may change them. A table is also
    /// dropped once so many of its entries are outdated that rebuilding it is as quick as updating
    /// it.
    pub fn note_change(&mut self, index: u32, records: usize) {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner).retain(|_, key| {
            key.changed.push(index);
            !key.is_derived && key.changed.len() + key.entries.len() < 3 * records + 1024
        });
    }
}

#[cfg(test)]
mod tests {
    use super::{EntityId, KeyIndex, Keys, Purpose};

    #[test]
    fn an_index_outlasts_edits_unless_it_is_derived_or_far_behind() {
        let edits_outlasted = |is_derived| {
            let mut keys = Keys::default();
            let entries = (0..10).map(|it| (0, it)).collect();
            keys.lock().insert(
                (EntityId(0), 0, Purpose::Lookup),
                KeyIndex { entries, changed: Vec::new(), is_derived },
            );
            let mut outlasts = || (keys.note_change(0, 10), !keys.lock().is_empty()).1;
            (0..5_000).take_while(|_| outlasts()).count()
        };
        assert_eq!([false, true].map(edits_outlasted), [1_043, 0]);
    }
}
