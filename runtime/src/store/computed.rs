//! Keeps the values of derived attributes, so that `Copy` views can point at them until the next edit.

use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use super::cell::Cell;
use super::memo::Memo;
use crate::tables::EntityId;
use crate::tables::{AttributeId, Kind, Shape, TypeId};

/// Instance indices from here up name a [`Computed::Entity`].
pub(crate) const FIRST_COMPUTED: u32 = 1 << 31;

pub(crate) enum Computed {
    Integer(i64),
    Text(Box<str>),
    Binary(Box<str>),
    /// An enumeration item with its position, or `T`, `F` or `U` with none.
    Symbol(&'static str, Option<u16>),
    /// An aggregate of any kind.
    List {
        kind: Kind,
        /// The EXPRESS index of the first element. It is 1 unless the aggregate is an ARRAY.
        low: i64,
        cells: Box<[Cell]>,
    },
    Typed(TypeId, Cell),
    Entity(&'static Shape, Box<[Cell]>),
}

type Block = Box<[OnceLock<Computed>]>;

/// Grows through a shared reference. Block `n` holds `2^n` entries and never moves.
#[derive(Default)]
pub(crate) struct ComputedValues {
    blocks: [OnceLock<Block>; 32],
    count: AtomicU32,
    known: Mutex<FxHashMap<(u32, AttributeId), Cell>>,
    populations: Mutex<FxHashMap<EntityId, Cell>>,
    memos: OnceLock<Box<[OnceLock<Memo>]>>,
    /// The elements and entries that are remembered.
    weight: AtomicUsize,
    can_read_damage: OnceLock<bool>,
}

/// Memo tables in one model.
const MEMOS: usize = 256;

impl ComputedValues {
    fn entry(&self, entry: u32) -> &OnceLock<Computed> {
        let block = (entry + 1).ilog2();
        let entries = self.blocks[block as usize]
            .get_or_init(|| (0..1u32 << block).map(|_| OnceLock::new()).collect());
        &entries[(entry + 1 - (1 << block)) as usize]
    }

    pub fn keep(&self, value: Computed) -> u32 {
        let entry = self.count.fetch_add(1, Ordering::Relaxed);
        self.entry(entry).get_or_init(|| value);
        entry
    }

    pub fn get(&self, entry: u32) -> &Computed {
        self.entry(entry).get().expect("entries are only named once kept")
    }

    /// Whether `index` is that of a constructed instance that is still kept.
    pub fn has_instance(&self, index: u32) -> bool {
        let entry =
            index.checked_sub(FIRST_COMPUTED).filter(|&it| it < self.count.load(Ordering::Relaxed));
        entry.is_some_and(|it| matches!(self.entry(it).get(), Some(Computed::Entity(..))))
    }

    /// None if the entry is no list.
    #[inline(never)]
    pub fn elements(&self, entry: u32) -> &[Cell] {
        if let Computed::List { cells, .. } = self.get(entry) { cells } else { &[] }
    }

    /// The kept value of an attribute, computed if this is the first time.
    pub fn recall<E>(
        &self,
        key: (u32, AttributeId),
        compute: impl FnOnce() -> Result<Cell, E>,
    ) -> Result<Cell, E> {
        let known = || self.known.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&cell) = known().get(&key) {
            return Ok(cell);
        }
        let cell = compute()?;
        Ok(*known().entry(key).or_insert(cell))
    }

    /// The list of an entity's instances, made by `gather` if this is the first time.
    pub fn population(&self, entity: EntityId, gather: impl FnOnce() -> Cell) -> Cell {
        *self
            .populations
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(entity)
            .or_insert_with(gather)
    }

    #[inline]
    pub fn memo(&self, number: u16, instances: usize) -> &Memo {
        let memos = self.memos.get_or_init(|| (0..MEMOS).map(|_| OnceLock::new()).collect());
        memos[usize::from(number)].get_or_init(|| Memo::new(instances))
    }

    pub fn can_read_damage(&self, find_out: impl FnOnce() -> bool) -> bool {
        *self.can_read_damage.get_or_init(find_out)
    }

    /// Counts `elements` against the limit on what is remembered. False if they do not fit.
    pub fn reserve(&self, elements: usize, limit: usize) -> bool {
        self.weight.fetch_add(elements, Ordering::Relaxed) + elements <= limit
    }

    pub fn clear(&mut self) {
        if *self.count.get_mut() > 0
            || self.memos.get().is_some()
            || self.can_read_damage.get().is_some()
            || self.known.get_mut().is_ok_and(|known| !known.is_empty())
        {
            *self = ComputedValues::default();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{Cell, Computed, ComputedValues};

    #[test]
    fn what_is_remembered_is_limited_until_it_is_cleared() {
        let mut values = ComputedValues::default();
        assert_eq!([6, 4, 1].map(|it| values.reserve(it, 10)), [true, true, false]);
        values.memo(0, 1);
        values.clear();
        assert!(values.reserve(10, 10));
    }

    #[test]
    fn kept_values_and_attributes_are_forgotten_when_it_is_cleared() {
        let mut values = ComputedValues::default();
        let recall = |values: &ComputedValues, cell| {
            values.recall((0, crate::fixture::NEXT), || Ok::<_, ()>(cell))
        };
        assert_eq!([Cell::NULL, Cell::STAR].map(|it| recall(&values, it)), [Ok(Cell::NULL); 2]);
        values.clear();
        assert_eq!(recall(&values, Cell::STAR), Ok(Cell::STAR));
        for _ in 0..3 {
            values.clear();
            assert_eq!([1, 2].map(|it| values.keep(Computed::Integer(it))), [0, 1]);
        }
    }
}
