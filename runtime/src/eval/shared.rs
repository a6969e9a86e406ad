//! Aggregates of a model's instances that the model keeps, so that rules and threads share them.

use super::value::{Collection, StoredList, Tag, Value};
use crate::budget::spend;
use crate::store::{Cell, Computed, Store};
use crate::tables::{Aggregate, Bound, EntityId, Kind, Type};

const fn of_instances(kind: Kind) -> Aggregate {
    Aggregate::new(kind, Bound::At(0), Bound::Open, Type::AnyEntity)
}

/// Told apart by address. The last is a set in file order.
static TYPES: [Aggregate; 4] = [
    of_instances(Kind::List),
    of_instances(Kind::Bag),
    of_instances(Kind::Set),
    of_instances(Kind::Set).unique(true),
];

/// Keeps a list, bag or set until the next edit, and returns its entry.
pub(super) fn keep(store: &Store, kind: Kind, indices: impl IntoIterator<Item = u32>) -> u32 {
    store.computed.keep(Computed::List(kind, 0, indices.into_iter().map(Cell::reference).collect()))
}

#[inline]
pub(super) fn kept(store: &Store, entry: u32) -> Value<'_> {
    let ty = match store.computed.get(entry) {
        Computed::List(Kind::List, ..) => &TYPES[0],
        Computed::List(Kind::Bag, ..) => &TYPES[1],
        _ => &TYPES[2],
    };
    Value::StoredList(StoredList { store, cell: Cell::computed(entry), ty }, Tag::NONE)
}

/// An empty list, bag or set. Most that rules make are, and this one takes no memory.
#[inline]
pub(super) fn empty(store: &Store, kind: Kind) -> Option<Value<'_>> {
    let ty = TYPES.iter().find(|it| it.kind == kind)?;
    Some(Value::StoredList(StoredList { store, cell: Cell::EMPTY_LIST, ty }, Tag::NONE))
}

/// A list, bag or set of one instance of a known entity. It takes no memory either.
#[inline]
pub(super) fn single(store: &Store, kind: Kind, index: u32) -> Option<Value<'_>> {
    let ty = TYPES.iter().find(|it| it.kind == kind)?;
    let list = StoredList { store, cell: Cell::reference(index), ty };
    (!store.shape(index).entities.is_empty()).then_some(Value::StoredList(list, Tag::NONE))
}

/// All instances of an entity, as a global rule sees them.
pub(crate) fn population(store: &Store, entity: EntityId) -> Value<'_> {
    let gather = || Cell::computed(keep(store, Kind::Set, store.indices_of(entity)));
    let cell = store.computed.population(entity, gather);
    Value::StoredList(StoredList { store, cell, ty: &TYPES[3] }, Tag::NONE)
}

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
    pub(super) fn stored_cell(&self) -> Option<Cell> {
        if let Value::StoredList(list, _) = self { Some(list.cell) } else { None }
    }

    /// The entry of a shared aggregate.
    #[inline]
    pub(super) fn shared_entry(&self) -> Option<u32> {
        self.stored_cell()?.as_computed()
    }

    /// [`Store::nothing`], if this is a list of a store.
    #[inline]
    pub(super) fn emptied(&self, kind: Kind) -> Option<Value<'m>> {
        if let Value::StoredList(list, _) = self { empty(list.store, kind) } else { None }
    }

    /// The element of a [`Store::single`].
    #[inline]
    pub(super) fn as_single(&self) -> Option<(&'m Store, u32)> {
        let Value::StoredList(list, _) = self else { return None };
        Some((list.store, list.cell.as_reference()?))
    }

    /// Whether it has no element, and no bounds that an added one would have to keep.
    #[inline]
    pub(super) fn is_empty_and_unbounded(&self) -> bool {
        match self {
            Value::Collection(all, _) => all.items.is_empty() && all.is_unbounded(),
            _ => self.is_unallocated_empty(),
        }
    }

    #[inline]
    pub(super) fn is_unallocated_empty(&self) -> bool {
        matches!(self, Value::StoredList(list, _) if list.cell == Cell::EMPTY_LIST && TYPES.as_ptr_range().contains(&std::ptr::from_ref(list.ty)))
    }

    pub(super) fn is_population(&self) -> bool {
        matches!(self, Value::StoredList(list, _) if std::ptr::eq(list.ty, &TYPES[3]))
    }

    /// Whether a shared aggregate holds `item`; `None` for any other value.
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
