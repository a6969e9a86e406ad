//! Frees the memory of values that edits have replaced. The values that are still in use slide to
//! the front of the arena, which is the buffer that holds a model's values.
//!
//! The arena is compacted in place, so a model never needs room for a second copy. Compaction runs
//! each time the arena has grown by about a quarter. So the average cost of an edit does not depend
//! on the size of the model.

use std::ops::Range;
use std::sync::{PoisonError, Weak};

use super::cell::{Arena, Cell};
use super::population::Store;

/// The arena, which is the buffer that holds a model's values, must grow by at least this many
/// bytes before its unused space is freed again.
const LEAST_GROWTH: usize = 4 << 10;

/// A set of positions in the arena's cells or text, as one bit for each position.
struct Marks(Vec<u64>);

impl Marks {
    fn new(length: usize) -> Marks {
        Marks(vec![0; length / 64 + 1])
    }

    fn has(&self, position: usize) -> bool {
        self.0[position / 64] >> (position % 64) & 1 == 1
    }

    fn add(&mut self, positions: Range<usize>) {
        positions.for_each(|position| self.0[position / 64] |= 1 << (position % 64));
    }

    /// Returns a function that maps a position in the arena to its new position after compaction.
    /// Compaction keeps only the marked positions, so the new position is the number of marked
    /// positions before the old one.
    fn new_positions(&self) -> impl Fn(usize) -> usize {
        let add = |total: &mut u32, word: &u64| {
            Some(std::mem::replace(total, *total + word.count_ones()))
        };
        let before_word: Vec<u32> = self.0.iter().scan(0, add).collect();
        move |position| {
            let earlier_bits = self.0[position / 64] & ((1 << (position % 64)) - 1);
            (before_word[position / 64] + earlier_bits.count_ones()) as usize
        }
    }

    /// Removes the items whose positions are not marked.
    fn retain_in<T>(&self, items: &mut Vec<T>) {
        let mut positions = 0..;
        items.retain(|_| positions.next().is_some_and(|it| self.has(it)));
    }
}

/// The parts of an arena that are known to be in use.
struct Live {
    cells: Marks,
    text: Marks,
}

impl Live {
    /// Marks everything in `arena` that `cell` points to as still in use, so that compaction keeps
    /// it.
    fn add_value(&mut self, arena: &Arena, cell: Cell) {
        let footprint = arena.footprint(cell);
        self.text.add(footprint.text);
        self.cells.add(footprint.list_header);
        // Skip the list if its last element is marked, because then all its elements are. Testing
        // the first element would not be enough. A list that has grown in place starts at the same
        // position as its shorter, earlier versions.
        if footprint.values.clone().next_back().is_some_and(|last| !self.cells.has(last)) {
            let end = footprint.values.end;
            let vacant = arena.cells[end..].iter().take_while(|it| **it == Cell::VACANT).count();
            self.cells.add(end..end + vacant);
            self.add_cells(arena, footprint.values);
        }
    }

    /// Marks the cells at `positions` as still in use, along with everything that those cells point
    /// to. Compaction keeps only what is marked.
    fn add_cells(&mut self, arena: &Arena, positions: Range<usize>) {
        self.cells.add(positions.clone());
        arena.cells[positions].iter().for_each(|&cell| self.add_value(arena, cell));
    }
}

impl Store {
    /// Frees the unused space in the arena (the buffer of the model's values), if the arena has
    /// grown enough since that was last done. This moves values, so the caller must not hold a
    /// [`Cell`] across the call.
    pub(super) fn compact_if_due(&mut self) {
        self.drop_outgrown_index();
        match self.journal.compaction_size {
            Some(limit) if self.arena.bytes() < limit => return,
            Some(_) => self.compact(),
            None => {}
        }
        // A compaction visits every record, so it costs more in a model with many records. Such a
        // model therefore allows more growth before the next compaction.
        let growth = LEAST_GROWTH + self.arena.bytes() / 4 + 2 * self.records.len();
        self.journal.compaction_size = Some(self.arena.bytes() + growth);
    }

    fn compact(&mut self) {
        let committed: Vec<_> = self.journal.committed.iter().filter_map(Weak::upgrade).collect();
        let mut committed: Vec<_> =
            committed.iter().map(|it| it.lock().unwrap_or_else(PoisonError::into_inner)).collect();
        let deltas = committed.iter_mut().map(|it| &mut **it).chain(&mut self.journal.open);
        let baseline = self.baseline.iter_mut().flat_map(|it| it.edited.values_mut());
        let mut saved: Vec<&mut Cell> = deltas.flat_map(|it| it.cells_mut()).collect();
        saved.extend(baseline.flat_map(|it| &mut it.cells));

        let arena = &mut self.arena;
        let mut live =
            Live { cells: Marks::new(arena.cells.len()), text: Marks::new(arena.text.len()) };
        for record in &self.records {
            let start = record.start as usize;
            live.add_cells(
                arena,
                start..start + self.shapes[usize::from(record.shape)].slots.len(),
            );
        }
        saved.iter().for_each(|cell| live.add_value(arena, **cell));

        live.cells.retain_in(&mut arena.cells);
        let mut text = std::mem::take(&mut arena.text).into_bytes();
        live.text.retain_in(&mut text);
        arena.text = String::from_utf8(text).expect("only whole strings are removed");

        let (in_cells, in_text) = (live.cells.new_positions(), live.text.new_positions());
        for cell in arena.cells.iter_mut().chain(saved) {
            *cell = cell.moved(&in_cells, &in_text);
        }
        self.records.iter_mut().for_each(|it| it.start = in_cells(it.start as usize) as u32);
        self.journal.unshared_lists.clear();
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::{NODE, PARTS, chain};
    use crate::store::{Item, ListEdit};

    #[test]
    fn replaced_values_are_freed_unless_a_commit_is_kept() {
        let bytes_after_edits = |keeps_history: bool| {
            let mut store = chain(1_000);
            let before = store.arena.bytes();
            let mut history = Vec::new();
            for round in 0..20_000 {
                let ticket = store.begin();
                let parts = Item::List(vec![store.reference(round % 7); 10]);
                store.set(round % 100, PARTS, &parts).unwrap();
                history.extend(store.commit(ticket).filter(|_| keeps_history));
            }
            assert!(store.journal.committed.len() <= history.len() + 8);
            store.arena.bytes() / before
        };
        assert!(bytes_after_edits(false) < 2);
        assert!(bytes_after_edits(true) > 50);
    }

    #[test]
    fn a_list_that_grows_and_shrinks_is_seldom_stored_again() {
        let mut store = chain(1);
        let mut moves = 0;
        let mut edit = |store: &mut crate::store::Store, edit: ListEdit| {
            let start = |it: &crate::store::Store| it.arena.footprint(it.slots(0)[1]).values.start;
            let before = start(store);
            store.edit_list(0, PARTS, edit).unwrap();
            moves += usize::from(start(store) != before);
        };
        for _ in 0..70_000 {
            let part =
                store.create(&[NODE], &[], crate::store::Required::LeftToValidation).unwrap();
            let part = Item::List(vec![store.reference(part)]);
            edit(&mut store, ListEdit::Push(part));
        }
        for _ in 0..5_000 {
            edit(&mut store, ListEdit::RemoveAt(60_000));
        }
        let parts = store.elements(store.slots(0)[1]).iter().filter_map(|it| it.as_reference());
        assert!(parts.eq((1..=60_000).chain(65_001..=70_000)));
        assert!(moves < 100, "{moves}");
    }
}
