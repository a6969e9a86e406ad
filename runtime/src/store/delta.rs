//! The data that lets a store move between its states before and after a transaction.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, Weak};

use rustc_hash::{FxHashMap, FxHashSet};

use super::baseline::OldRecord;
use super::cell::Cell;
use super::header::Header;

/// The difference that one transaction makes.
///
/// The store is in one of two states, before or after the transaction, and the delta holds what is
/// needed to reach the *other state*. So undoing and redoing are the same exchange.
pub(crate) struct Delta {
    /// The [`Journal::store`] of the store that the transaction edited.
    pub(super) store: u64,
    /// How many records the store had before the transaction.
    pub records_before: u32,
    /// The edited records among those, by index.
    pub edited: FxHashMap<u32, Edited>,
    /// The records that the transaction created. It is empty unless the transaction is undone.
    pub(super) detached: Vec<Detached>,
    /// The header in the other state, or `None` if the transaction left the header alone.
    pub header: Option<Header>,
    /// The highest instance name in the other state.
    pub(super) highest_name: u64,
    /// The [`Journal::version`] of the other state.
    pub(super) other_version: u64,
    /// The version that the store must have for the exchange to be right. It is set by a commit.
    pub(super) own_version: u64,
    /// Whether the other state is the state after the transaction.
    pub is_undone: bool,
}

/// A record that existed before a transaction, and that the transaction edited.
pub(crate) struct Edited {
    /// The record's content in the other state.
    pub other: OldRecord,
    /// Whether this edit added the record to the store's baseline, so that undoing must take it out.
    pub(super) is_first_edit: bool,
}

/// A record that an undone transaction had created.
pub(super) struct Detached {
    pub name: u64,
    pub stamp: u32,
    pub content: OldRecord,
}

impl Delta {
    /// Iterates over the saved cells, which point into the store's arena.
    pub(super) fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        let edited = self.edited.values_mut().map(|it| &mut it.other);
        let detached = self.detached.iter_mut().map(|it| &mut it.content);
        edited.chain(detached).flat_map(|it| &mut it.cells)
    }
}

/// What a store keeps about its edits.
pub(super) struct Journal {
    /// A number that tells this store from all others, clones included.
    pub store: u64,
    /// Identifies the present state of the records. Each edit takes a new number, and undoing brings
    /// the earlier number back.
    pub version: u64,
    /// The highest version so far.
    pub last_version: u64,
    /// The open transactions, outermost first. Each records every edit by itself.
    pub open: Vec<Delta>,
    /// The committed transactions. While the program keeps one, its old values must not be freed.
    pub committed: Vec<Weak<Mutex<Delta>>>,
    /// The lists that can be changed in place, because no saved copy of a record shares them. Each
    /// entry is the index of the record that holds the list, and the cell that points to the list.
    pub unshared_lists: FxHashSet<(u32, Cell)>,
    /// The size of the arena, in bytes, at which it is compacted next. It is `None` until the first
    /// edit.
    pub compaction_size: Option<usize>,
}

impl Journal {
    pub fn new() -> Journal {
        static NEXT_STORE: AtomicU64 = AtomicU64::new(0);
        Journal {
            store: NEXT_STORE.fetch_add(1, Ordering::Relaxed),
            version: 0,
            last_version: 0,
            open: Vec::new(),
            committed: Vec::new(),
            unshared_lists: FxHashSet::default(),
            compaction_size: None,
        }
    }
}
