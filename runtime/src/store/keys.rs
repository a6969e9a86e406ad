//! The indexes of UNIQUE rules. Each is built at its first use, and catches up with edits at the next.

use std::collections::BTreeSet;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rustc_hash::FxHashMap;

use crate::tables::EntityId;

pub(crate) struct KeyIndex {
    /// Hashes of keys, with their instances. Entries may be stale, so a hit must be checked.
    pub entries: BTreeSet<(u64, u32)>,
    /// The records that have changed since.
    pub changed: Vec<u32>,
    /// Whether an edit of one instance can change the key of another.
    pub is_derived: bool,
}

type Indexes = FxHashMap<(EntityId, usize), KeyIndex>;

/// By entity and position of the rule.
#[derive(Default)]
pub(crate) struct Keys(Mutex<Indexes>);

impl Keys {
    pub fn lock(&self) -> MutexGuard<'_, Indexes> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// An index that is mostly stale or behind is dropped, since building it again is as quick.
    pub fn note_change(&mut self, index: u32, records: usize) {
        self.0.get_mut().unwrap_or_else(PoisonError::into_inner).retain(|_, key| {
            key.changed.push(index);
            !key.is_derived && key.changed.len() + key.entries.len() < 3 * records + 1024
        });
    }
}

#[cfg(test)]
mod tests {
    use super::{EntityId, KeyIndex, Keys};

    #[test]
    fn an_index_outlasts_edits_unless_it_is_derived_or_far_behind() {
        let edits_outlasted = |is_derived| {
            let mut keys = Keys::default();
            let entries = (0..10).map(|it| (0, it)).collect();
            keys.lock()
                .insert((EntityId(0), 0), KeyIndex { entries, changed: Vec::new(), is_derived });
            let mut outlasts = || (keys.note_change(0, 10), !keys.lock().is_empty()).1;
            (0..5_000).take_while(|_| outlasts()).count()
        };
        assert_eq!([false, true].map(edits_outlasted), [1_043, 0]);
    }
}
