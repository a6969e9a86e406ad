//! Remembers what records held before they were edited, so that a writer can find what changed.

use rustc_hash::FxHashMap;

use super::cell::Cell;

/// Records how a store looked at an earlier moment, before some edits. It is not a full copy: it
/// holds only what differs from the store's present state.
#[derive(Clone)]
pub(crate) struct Baseline {
    /// How many records the store had when this baseline (a snapshot of the store) was taken.
    pub records: usize,
    /// For each record that was edited after this baseline (a snapshot of the store) was taken, the
    /// content that the record had before. The key is the record's index.
    pub edited: FxHashMap<u32, OldRecord>,
}

/// The content that a record had before it was edited. `cells` holds its values, and `shape` is a
/// number that identifies its entities.
#[derive(Clone)]
pub(crate) struct OldRecord {
    pub shape: u16,
    pub cells: Vec<Cell>,
}

impl Baseline {
    /// Starts to track the edits of a store that now has `records` records.
    pub fn new(records: usize) -> Baseline {
        Baseline { records, edited: FxHashMap::default() }
    }
}
