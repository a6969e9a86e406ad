//! Caches what is computed from a model, such as derived attributes, until the model's next edit.
//!
//! The typed handles to instances, called views, are `Copy` and so cannot own a computed value.
//! They borrow it from this cache.

use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};
use std::sync::{Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use super::cell::Cell;
use super::memo::Memo;
use crate::tables::EntityId;
use crate::tables::{AttributeId, Kind, Shape, TypeId};

/// Instance indices from this number up do not refer to records. They refer to instances that an
/// expression has constructed: the index `FIRST_COMPUTED + n` means the [`Computed::Entity`] in
/// entry `n` of the cache.
pub(crate) const FIRST_COMPUTED: u32 = 1 << 31;

/// A computed value that does not fit in an eight-byte `Cell`.
pub(crate) enum Computed {
    Integer(i64),
    Text(Box<str>),
    Binary(Box<str>),
    /// An enumeration item or a logical. An item has its name and `Some(position)` in its
    /// enumeration. A logical has the name `T`, `F` or `U`, and `None`.
    Symbol(&'static str, Option<u16>),
    /// An aggregate of any kind.
    List {
        kind: Kind,
        /// The EXPRESS index of the first element, if the aggregate is an ARRAY.
        low: i64,
        cells: Box<[Cell]>,
    },
    /// A value together with its defined type, such as `LENGTH(2.5)`.
    Typed(TypeId, Cell),
    /// An instance that an expression has constructed. The `Shape` says which entities it is an
    /// instance of, and the cells are its attribute values.
    Entity(&'static Shape, Box<[Cell]>),
}

type Block = Box<[OnceLock<Computed>]>;

/// The cache of computed values. Threads can add to it through a shared reference.
#[derive(Default)]
pub(crate) struct ComputedValues {
    /// The cache's entries, in blocks that are allocated on demand. Block `n` holds `2^n` entries.
    /// The cache grows by adding a block and never reallocates, so references to existing entries
    /// stay valid.
    blocks: [OnceLock<Block>; 32],
    /// The number of entries in use.
    count: AtomicU32,
    /// The cached values of the derived and inverse attributes that have been read. The key is the
    /// instance's index and the attribute.
    known: Mutex<FxHashMap<(u32, AttributeId), Cell>>,
    /// For each entity whose instances were asked for, the list of those instances.
    populations: Mutex<FxHashMap<EntityId, Cell>>,
    /// The cached results of schema functions, with one table for each function.
    memos: OnceLock<Box<[OnceLock<Memo>]>>,
    /// The total number of list elements and table entries in the cache.
    /// [`ComputedValues::reserve`] keeps this total under a limit.
    weight: AtomicUsize,
    /// The cached result of `Store::can_read_damage`: whether a rule could come across data that
    /// the reader could not interpret, such as a record with a syntax error.
    can_read_damage: OnceLock<bool>,
}

/// The largest number of functions whose results one model can cache.
const MEMOS: usize = 256;

impl ComputedValues {
    fn entry(&self, entry: u32) -> &OnceLock<Computed> {
        let block = (entry + 1).ilog2();
        let entries = self.blocks[block as usize]
            .get_or_init(|| (0..1u32 << block).map(|_| OnceLock::new()).collect());
        &entries[(entry + 1 - (1 << block)) as usize]
    }

    /// Adds `value` to the cache, and returns the number of its entry.
    pub fn keep(&self, value: Computed) -> u32 {
        let entry = self.count.fetch_add(1, Ordering::Relaxed);
        self.entry(entry).get_or_init(|| value);
        entry
    }

    pub fn get(&self, entry: u32) -> &Computed {
        self.entry(entry).get().expect("entries are only named once kept")
    }

    /// Whether `index` is the index of an instance that an expression constructed (as opposed to a
    /// record of the model), and that instance is still in the cache.
    pub fn has_instance(&self, index: u32) -> bool {
        let entry =
            index.checked_sub(FIRST_COMPUTED).filter(|&it| it < self.count.load(Ordering::Relaxed));
        entry.is_some_and(|it| matches!(self.entry(it).get(), Some(Computed::Entity(..))))
    }

    /// Returns the elements of the list in `entry`, or an empty slice if the entry is not a list.
    #[inline(never)]
    pub fn elements(&self, entry: u32) -> &[Cell] {
        if let Computed::List { cells, .. } = self.get(entry) { cells } else { &[] }
    }

    /// Returns the cached value for `key`, an instance index and an attribute. Calls `compute` if
    /// there is no value yet.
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

    /// Returns the cached list of the instances of `entity`. Calls `gather` if there is no list
    /// yet.
    pub fn population(&self, entity: EntityId, gather: impl FnOnce() -> Cell) -> Cell {
        *self
            .populations
            .lock()
            .unwrap_or_else(PoisonError::into_inner)
            .entry(entity)
            .or_insert_with(gather)
    }

    /// Returns the table of cached results for the schema function with this `number`. The table is
    /// created on first use. `instances` is the number of records in the model, and sets the
    /// table's size.
    #[inline]
    pub fn memo(&self, number: u16, instances: usize) -> &Memo {
        let memos = self.memos.get_or_init(|| (0..MEMOS).map(|_| OnceLock::new()).collect());
        memos[usize::from(number)].get_or_init(|| Memo::new(instances))
    }

    pub fn can_read_damage(&self, find_out: impl FnOnce() -> bool) -> bool {
        *self.can_read_damage.get_or_init(find_out)
    }

    /// Adds `elements` to the count of elements that the cache holds. Call it before caching that
    /// many elements. It returns `false` if the count now exceeds `limit`, and the caller should
    /// then not cache them.
    pub fn reserve(&self, elements: usize, limit: usize) -> bool {
        self.weight.fetch_add(elements, Ordering::Relaxed) + elements <= limit
    }

    /// Empties the cache. Every edit calls this, so it does nothing if the cache is empty already.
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
