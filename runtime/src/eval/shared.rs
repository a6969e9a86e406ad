//! Aggregates of instances that a rule can use without allocating. There are three sorts:
//!
//! - A *shared* aggregate is cached in the model until the next edit, so all rules and threads can
//!   use it.
//! - An empty aggregate needs no storage.
//! - An aggregate of one instance needs no storage either.
//!
//! All three are represented as a [`StoredList`].

use super::value::{Collection, StoredList, Tag, Value};
use crate::budget::spend;
use crate::store::{Cell, Computed, Store};
use crate::tables::{Aggregate, Bound, EntityId, Kind, Type};

const fn of_instances(kind: Kind) -> Aggregate {
    Aggregate::new(kind, Bound::At(0), Bound::Open, Type::AnyEntity)
}

/// The types of the aggregates that this module makes. An aggregate is known to come from this
/// module if its type points into this array.
///
/// The last entry is for a population, which is the set of all instances of an entity, in file
/// order.
static TYPES: [Aggregate; 4] = [
    of_instances(Kind::List),
    of_instances(Kind::Bag),
    of_instances(Kind::Set),
    of_instances(Kind::Set).unique(true),
];

/// Caches a list, bag or set of the instances at `indices` in the model, until the model is next
/// edited. Returns the number of the cache entry. Pass that number to [`kept`] to get the aggregate
/// back.
pub(super) fn keep(store: &Store, kind: Kind, indices: impl IntoIterator<Item = u32>) -> u32 {
    store.computed.keep(Computed::List {
        kind,
        low: 0,
        cells: indices.into_iter().map(Cell::reference).collect(),
    })
}

/// Returns a list, bag or set that is cached in the model. `entry` is the number that [`keep`]
/// returned when it cached the aggregate.
#[inline]
pub(super) fn kept(store: &Store, entry: u32) -> Value<'_> {
    let ty = match store.computed.get(entry) {
        Computed::List { kind: Kind::List, .. } => &TYPES[0],
        Computed::List { kind: Kind::Bag, .. } => &TYPES[1],
        _ => &TYPES[2],
    };
    Value::StoredList(StoredList { store, cell: Cell::computed(entry), ty }, Tag::NONE)
}

/// Returns an empty LIST, BAG or SET without allocating. Returns `None` if `kind` is none of those
/// three. Avoiding the allocation matters because most aggregates that rules make are empty.
#[inline]
pub(super) fn empty(store: &Store, kind: Kind) -> Option<Value<'_>> {
    let ty = TYPES.iter().find(|it| it.kind == kind)?;
    Some(Value::StoredList(StoredList { store, cell: Cell::EMPTY_LIST, ty }, Tag::NONE))
}

/// Returns a list, bag or set whose only element is the instance at `index`, without allocating.
/// Returns `None` if `kind` is any other kind of aggregate, or if the instance's entity is not in
/// the schema.
#[inline]
pub(super) fn single(store: &Store, kind: Kind, index: u32) -> Option<Value<'_>> {
    let ty = TYPES.iter().find(|it| it.kind == kind)?;
    let list = StoredList { store, cell: Cell::reference(index), ty };
    (!store.shape(index).entities.is_empty()).then_some(Value::StoredList(list, Tag::NONE))
}

/// Returns the population of `entity`, which is the set of all its instances, including the
/// instances of its subtypes.
pub(crate) fn population(store: &Store, entity: EntityId) -> Value<'_> {
    let gather = || Cell::computed(keep(store, Kind::Set, store.indices_of(entity)));
    let cell = store.computed.population(entity, gather);
    Value::StoredList(StoredList { store, cell, ty: &TYPES[3] }, Tag::NONE)
}

/// Returns a SET that holds only the instance at `index`. It stands in for a population, which is
/// the set of all instances of an entity.
pub(super) fn population_of_one(store: &Store, index: u32) -> Value<'_> {
    let cell = Cell::computed(keep(store, Kind::Set, [index]));
    Value::StoredList(StoredList { store, cell, ty: &TYPES[3] }, Tag::NONE)
}

/// Returns an aggregate of the instances at `indices`. It avoids allocating memory when there are
/// fewer than two instances.
pub(super) fn instances(
    store: &Store,
    kind: Kind,
    indices: impl IntoIterator<Item = u32>,
) -> Value<'_> {
    let mut indices = indices.into_iter().fuse();
    let first = indices.next();
    let second = indices.next();
    let unbuilt = match (first, second) {
        (None, _) => empty(store, kind),
        (Some(only), None) => single(store, kind, only),
        _ => None,
    };
    unbuilt.unwrap_or_else(|| {
        let all = first.into_iter().chain(second).chain(indices);
        let items = all.map(|index| Value::Instance(store, index)).collect();
        Collection::new(kind, items).into_value()
    })
}

impl<'m> Value<'m> {
    /// If this value is an aggregate stored in the model, returns its `Cell`: the eight-byte handle
    /// that identifies it there.
    pub(super) fn stored_cell(&self) -> Option<Cell> {
        if let Value::StoredList(list, _) = self { Some(list.cell) } else { None }
    }

    /// If this aggregate was cached in the model by [`keep`], returns the number of its cache
    /// entry. Otherwise returns `None`.
    #[inline]
    pub(super) fn shared_entry(&self) -> Option<u32> {
        self.stored_cell()?.as_computed()
    }

    /// Returns an [`empty`] aggregate of `kind`. Making one needs a reference to the model, which
    /// is taken from `self`. Only a `StoredList` has that reference, so any other value gives
    /// `None`.
    #[inline]
    pub(super) fn emptied(&self, kind: Kind) -> Option<Value<'m>> {
        if let Value::StoredList(list, _) = self { empty(list.store, kind) } else { None }
    }

    /// If this is a one-instance aggregate that was made by [`single`], returns the model and the
    /// index of that instance.
    #[inline]
    pub(super) fn as_single(&self) -> Option<(&'m Store, u32)> {
        let Value::StoredList(list, _) = self else { return None };
        Some((list.store, list.cell.as_reference()?))
    }

    /// Returns true if the aggregate is empty and has no declared bounds, such as `[1:3]`. Bounds
    /// matter because the result of an operation could inherit them.
    #[inline]
    pub(super) fn is_empty_and_unbounded(&self) -> bool {
        match self {
            Value::Collection(all, _) => all.items.is_empty() && all.is_unbounded(),
            _ => self.is_unallocated_empty(),
        }
    }

    /// Returns true if this aggregate was made by [`empty`].
    #[inline]
    pub(super) fn is_unallocated_empty(&self) -> bool {
        matches!(self, Value::StoredList(list, _) if list.cell == Cell::EMPTY_LIST && TYPES.as_ptr_range().contains(&std::ptr::from_ref(list.ty)))
    }

    pub(super) fn is_population(&self) -> bool {
        matches!(self, Value::StoredList(list, _) if std::ptr::eq(list.ty, &TYPES[3]))
    }

    /// Returns whether this aggregate contains `item`, if it is a shared aggregate (one that is
    /// cached in the model). Returns `None` for any other value.
    #[inline]
    pub(super) fn shared_contains(&self, item: &Value) -> Option<bool> {
        let (Value::StoredList(list, _), Some(_)) = (self, self.shared_entry()) else {
            return None;
        };
        let Value::Instance(_, index) = item else { return Some(false) };
        let cells = list.store.elements(list.cell);
        let wanted = Cell::reference(*index);
        Some(match self.is_population() {
            true => cells.binary_search(&wanted).is_ok(),
            false => spend(cells.len() / 16) && cells.contains(&wanted),
        })
    }
}
