//! Lets a store refuse a handle to an instance of another store.
//!
//! Each record has a *stamp*, a number that identifies the store that made it. A handle holds a
//! record's index and stamp, and a store accepts the handle only if both match.
//!
//! A clone keeps the stamps of the records that it copies, so handles to those records work in both
//! stores. After a rollback, a reused index gets a new stamp.

use std::sync::atomic::{AtomicU32, Ordering};

/// A range of consecutive records that have the same stamp, which is the number that identifies the
/// store that made them. A run ends where the next run begins.
#[derive(Clone, Copy)]
struct Run {
    /// The index of the first record in this run of consecutive records.
    first: u32,
    stamp: u32,
}

impl Run {
    /// Starts a run of consecutive records at the index `first`. The run gets a new stamp, which is
    /// the number that identifies the store that made the records. The stamp is higher than all
    /// stamps given out so far.
    fn starting_at(first: u32) -> Run {
        static NEXT_STAMP: AtomicU32 = AtomicU32::new(0);
        Run { first, stamp: NEXT_STAMP.fetch_add(1, Ordering::Relaxed) }
    }
}

/// Holds the stamp of every record in one store. A stamp is a number that identifies the store that
/// made the record. It lets a store refuse a handle to an instance of another store.
#[derive(Clone)]
pub(crate) struct Stamps {
    /// The runs before `current`, in record order. A run is a range of consecutive records that
    /// have the same stamp, the number that identifies the store that made them.
    earlier: Vec<Run>,
    /// The last range of records, to which new records are added. Its records share one stamp, the
    /// number that identifies the store that made them. No other store adds records with this
    /// stamp.
    current: Run,
}

impl Stamps {
    pub fn new() -> Stamps {
        Stamps { earlier: Vec::new(), current: Run::starting_at(0) }
    }

    /// Returns the stamps for a store that keeps the first `kept` records of this store, and may
    /// then add different records.
    ///
    /// Handles to the kept records stay valid. Every index from `kept` on gets a new stamp, so no
    /// existing handle matches a record that is added there.
    pub fn branch(&self, kept: u32) -> Stamps {
        let mut branch = self.clone();
        branch.truncate(kept);
        branch
    }

    /// Call this when the store drops all records but the first `kept`. As after
    /// [`Stamps::branch`], records that are added later get a new stamp, so they do not match
    /// handles to the dropped records.
    pub fn truncate(&mut self, kept: u32) {
        self.earlier.push(std::mem::replace(&mut self.current, Run::starting_at(kept)));
        while self.earlier.pop_if(|run| run.first >= kept).is_some() {}
    }

    /// Makes the handles to a dropped record valid again. Call this just before the record is put
    /// back at `index`.
    ///
    /// `stamp` is the record's old stamp, the number that its handles are checked against. Records
    /// that are added after it get a new stamp.
    pub fn restore(&mut self, index: u32, stamp: u32) {
        self.earlier.push(std::mem::replace(&mut self.current, Run::starting_at(index + 1)));
        while self.earlier.pop_if(|run| run.first >= index).is_some() {}
        if self.earlier.last().is_none_or(|run| run.stamp != stamp) {
            self.earlier.push(Run { first: index, stamp });
        }
    }

    /// Returns the stamp of the record at `index`: the number that identifies the store that made
    /// the record. If there is no record at `index` yet, returns the stamp that it will get.
    #[inline]
    pub fn of(&self, index: u32) -> u32 {
        if index >= self.current.first {
            return self.current.stamp;
        }
        self.earlier[self.earlier.partition_point(|run| run.first <= index) - 1].stamp
    }

    /// Returns the stamp that new records get. No other store has the same current stamp, not even
    /// a clone, so it also identifies this store.
    pub fn current(&self) -> u32 {
        self.current.stamp
    }
}

#[cfg(test)]
mod tests {
    use super::Stamps;

    #[test]
    fn a_branch_shares_only_the_stamps_of_the_records_that_it_keeps() {
        let parent = Stamps::new().branch(2).branch(4);
        for kept in 0..7 {
            let branch = parent.branch(kept);
            let shared: Vec<u32> = (0..9).filter(|&it| branch.of(it) == parent.of(it)).collect();
            assert_eq!(shared, Vec::from_iter(0..kept));
            assert!((0..9).map(|it| branch.of(it)).is_sorted());
        }
    }
}
