//! The data that a store needs to undo and redo a transaction.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, Weak};

use rustc_hash::{FxHashMap, FxHashSet};

use super::baseline::OldRecord;
use super::cell::Cell;
use super::header::Header;

/// The difference that one transaction makes.
///
/// The store is in one of two states: before the transaction, or after it. The delta holds the data
/// of the state that the store is not in, which is called the *other state*. Undo and redo are
/// therefore the same operation: both swap the delta's data with the store's.
pub(crate) struct Delta {
    /// The id ([`Journal::store`]) of the store that the transaction edited.
    pub(super) store: u64,
    /// How many records the store had before the transaction.
    pub records_before: u32,
    /// The records that existed before the transaction and were edited by it. The key is the
    /// record's index.
    pub edited: FxHashMap<u32, Edited>,
    /// Holds the records that the transaction created, while the transaction is undone. It is empty
    /// at all other times.
    pub(super) detached: Vec<Detached>,
    /// The file header that the next undo or redo of the transaction will restore. It is `None` if
    /// the transaction did not change the header.
    pub header: Option<Header>,
    /// The value that the next undo or redo will restore as the store's highest instance number (12
    /// for `#12`).
    pub(super) highest_name: u64,
    /// The [`Journal::version`] that the store will have after the next undo or redo of the
    /// transaction.
    pub(super) other_version: u64,
    /// The version that the store must have for the transaction to be undone or redone. Any other
    /// version means that the store has changed in between. The commit sets this field, and each
    /// undo or redo updates it.
    pub(super) own_version: u64,
    /// Whether the transaction is currently undone. If so, this delta holds the data that is needed
    /// to redo it.
    pub is_undone: bool,
}

/// A record that existed before a transaction, and that the transaction edited.
pub(crate) struct Edited {
    /// The content that the record will get back at the next undo or redo of the transaction.
    pub other: OldRecord,
    /// Whether this transaction was the first to edit the record since the file was read. If so, an
    /// undo must also remove the record from `Baseline::edited`, which tells a writer what has
    /// changed. This is always false if the store has no baseline.
    pub(super) is_first_edit: bool,
}

/// A record that an undone transaction had created.
pub(super) struct Detached {
    pub name: u64,
    pub stamp: u32,
    pub content: OldRecord,
}

impl Delta {
    /// Iterates over the values (cells) of all the records that this delta has saved. These cells
    /// may point into the store's arena, the buffer that holds lists and strings.
    pub(super) fn cells_mut(&mut self) -> impl Iterator<Item = &mut Cell> {
        let edited = self.edited.values_mut().map(|it| &mut it.other);
        let detached = self.detached.iter_mut().map(|it| &mut it.content);
        edited.chain(detached).flat_map(|it| &mut it.cells)
    }
}

/// A store's bookkeeping for edits, such as its version number and its open and committed
/// transactions.
pub(super) struct Journal {
    /// A unique id for this store. Even a clone of the store has a different id.
    pub store: u64,
    /// A number that identifies the present state of the store's records. Each edit sets it to a
    /// new number, and undoing the edit restores the earlier number.
    pub version: u64,
    /// The highest value that `version` has ever had.
    pub last_version: u64,
    /// The open transactions, outermost first. An edit is recorded in every one of them, and not
    /// only in the innermost.
    pub open: Vec<Delta>,
    /// The committed transactions. As long as the program holds a handle to one of them, it may
    /// still be undone, so the old values that it saved must not be freed.
    pub committed: Vec<Weak<Mutex<Delta>>>,
    /// The lists that can be changed in place, because no saved copy of a record shares them. Each
    /// entry is the index of the record that holds the list, and the cell that points to the list.
    pub unshared_lists: FxHashSet<(u32, Cell)>,
    /// The size in bytes that the arena (the buffer of the model's values) must reach before its
    /// unused space is next freed. It is `None` until the first edit.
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
