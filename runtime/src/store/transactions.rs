//! Begins, commits and rolls back transactions, and undoes and redoes committed ones.

use std::mem::{replace, swap, take};
use std::sync::{Arc, Mutex, PoisonError};

use super::baseline::OldRecord;
use super::delta::{Delta, Detached};
use super::edit::refused;
use super::header::Header;
use super::population::Store;
use crate::error::Result;

/// A special value of `Delta::own_version`, which marks a committed transaction that was nested in
/// another one. Such a transaction cannot be undone alone. That would restore a state that the
/// outer transaction never committed.
const NESTED: u64 = u64::MAX;

/// Identifies an open transaction.
#[derive(Clone, Copy)]
pub(crate) struct Ticket {
    store: u64,
    /// The number of transactions that enclose this one.
    depth: usize,
}

/// Whether a committed transaction is to be undone or redone.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Undo,
    Redo,
}

impl Store {
    pub(crate) fn begin(&mut self) -> Ticket {
        let journal = &mut self.journal;
        journal.open.push(Delta {
            store: journal.store,
            records_before: self.records.len() as u32,
            edited: Default::default(),
            detached: Vec::new(),
            header: None,
            highest_name: self.names.highest,
            other_version: journal.version,
            own_version: journal.version,
            is_undone: false,
        });
        Ticket { store: journal.store, depth: journal.open.len() - 1 }
    }

    /// Returns the `Delta` that records the changes of the open transaction `ticket`. Returns
    /// `None` if the transaction has ended, or was begun on another store.
    pub(crate) fn delta(&self, ticket: Ticket) -> Option<&Delta> {
        self.journal.open.get(ticket.depth).filter(|_| ticket.store == self.journal.store)
    }

    /// Ends a transaction. Also ends any nested transaction that is still open because its
    /// `Transaction` value was leaked and never dropped.
    fn end(&mut self, ticket: Ticket) -> Option<Delta> {
        self.delta(ticket)?;
        self.journal.open.drain(ticket.depth..).next()
    }

    /// Ends a transaction and takes its edits back. Does nothing if it has ended already.
    pub(crate) fn roll_back(&mut self, ticket: Ticket) {
        if let Some(mut delta) = self.end(ticket) {
            self.exchange(&mut delta);
            self.compact_if_due();
        }
    }

    /// Ends a transaction and keeps its edits. Returns `None` if it has ended already.
    pub(crate) fn commit(&mut self, ticket: Ticket) -> Option<Arc<Mutex<Delta>>> {
        let own_version = if ticket.depth == 0 { self.journal.version } else { NESTED };
        let delta = Delta { own_version, ..self.end(ticket)? };
        let delta = Arc::new(Mutex::new(delta));
        let committed = &mut self.journal.committed;
        if committed.len() == committed.capacity() {
            committed.retain(|it| it.strong_count() > 0);
            committed.reserve(committed.len());
        }
        committed.push(Arc::downgrade(&delta));
        Some(delta)
    }

    /// Switches the store to its state before an open transaction. A second call switches it back.
    /// The transaction stays open, and nothing may be edited between the two calls.
    pub(crate) fn switch_state(&mut self, ticket: Ticket) {
        if let Some(mut delta) = self.end(ticket) {
            self.exchange(&mut delta);
            self.journal.open.push(delta);
        }
    }

    /// Undoes or redoes a committed transaction. For an undo, the store must be exactly as the
    /// transaction left it. For a redo, it must be exactly as the undo left it. Otherwise this
    /// fails.
    pub(crate) fn replay(&mut self, delta: &Mutex<Delta>, direction: Direction) -> Result<()> {
        let mut delta = delta.lock().unwrap_or_else(PoisonError::into_inner);
        let is_redo = direction == Direction::Redo;
        let problem = if delta.store != self.journal.store {
            "it was made in another model"
        } else if !self.journal.open.is_empty() {
            "a transaction is open"
        } else if delta.own_version == NESTED {
            "it is part of an outer transaction; use the commit of that transaction"
        } else if delta.is_undone != is_redo {
            if is_redo { "it is not undone" } else { "it is undone already" }
        } else if delta.own_version != self.journal.version {
            match direction {
                Direction::Undo => "the model has changed since; undo the later commits first",
                Direction::Redo => {
                    "an earlier commit must be redone first, or the model has been edited since"
                }
            }
        } else {
            self.exchange(&mut delta);
            // Release the lock first, because compaction locks every committed delta, including
            // this one.
            drop(delta);
            self.compact_if_due();
            return Ok(());
        };
        let action = if is_redo { "redone" } else { "undone" };
        Err(refused(format!("the commit cannot be {action}: {problem}")))
    }

    /// Returns the header for editing. First, each open transaction saves a copy of the header for
    /// rollback, unless it already has a copy.
    pub(crate) fn header_mut(&mut self) -> &mut Header {
        for delta in &mut self.journal.open {
            delta.header.get_or_insert_with(|| self.header.clone());
        }
        &mut self.header
    }

    /// Swaps the store's current state with the state saved in `delta`. A second call with the same
    /// `delta` reverses the swap.
    fn exchange(&mut self, delta: &mut Delta) {
        let version = self.journal.version;
        let highest_name = self.names.highest;
        for Detached { name, stamp, content } in take(&mut delta.detached) {
            self.stamps.restore(self.records.len() as u32, stamp);
            self.append_named(name, content.shape, &content.cells);
        }
        for (&index, edited) in &mut delta.edited {
            let other = replace(&mut edited.other, self.save_record(index));
            self.restore_record(index, &other);
            let is_untouched_again = edited.is_first_edit && !delta.is_undone;
            if let Some(baseline) = self.baseline.as_mut().filter(|_| is_untouched_again) {
                baseline.edited.remove(&index);
            }
        }
        if !delta.is_undone {
            delta.detached = self.detach_from(delta.records_before);
        }
        self.names.highest = replace(&mut delta.highest_name, highest_name);
        if let Some(header) = &mut delta.header {
            swap(header, &mut self.header);
        }
        self.journal.version = replace(&mut delta.other_version, version);
        delta.own_version = self.journal.version;
        delta.is_undone = !delta.is_undone;
    }

    fn restore_record(&mut self, index: u32, content: &OldRecord) {
        if self.records[index as usize].shape != content.shape {
            return self.rewrite(index, content.shape, &content.cells);
        }
        for (slot, &cell) in content.cells.iter().enumerate() {
            if self.slots(index)[slot] != cell {
                self.set_slot(index, slot, cell);
            }
        }
    }

    /// Takes all records whose index is `first` or higher out of the store, as if they had never
    /// been added. From now on, the store refuses handles to these records.
    fn detach_from(&mut self, first: u32) -> Vec<Detached> {
        let mut detached = Vec::new();
        for index in first..self.records.len() as u32 {
            let (name, stamp) = (self.names.of(index), self.stamps.of(index));
            detached.push(Detached { name, stamp, content: self.save_record(index) });
            self.erase(index);
        }
        if !detached.is_empty() {
            self.removed -= detached.len();
            self.records.truncate(first as usize);
            self.names.truncate(first as usize);
            self.stamps.truncate(first);
            for indices in &mut self.by_shape {
                while indices.pop_if(|it| *it >= first).is_some() {}
            }
        }
        detached
    }
}
