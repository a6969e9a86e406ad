//! The types that accessors return for aggregates and for INVERSE attributes.

use std::fmt::{self, Debug};
use std::marker::PhantomData;

use super::data::{Data, Decode, Raw};
use super::instance::{Entity, Instance};
use crate::eval::Value;
use crate::store::{Cell, Content, Store};

/// A LIST, SET, BAG or ARRAY in a model, in file order. Positions count from 0.
///
/// The accessor that returns it has checked every element, so reading one cannot fail.
pub struct List<'m, T> {
    pub(super) store: &'m Store,
    pub(super) cells: &'m [Cell],
    element: PhantomData<fn() -> T>,
}

impl<'m, T: Data<'m>> List<'m, T> {
    /// Creates a list, without checking that each of the stored values in `cells` can be read as a
    /// `T`.
    pub(super) fn unchecked(store: &'m Store, cells: &'m [Cell]) -> List<'m, T> {
        List { store, cells, element: PhantomData }
    }

    /// Returns the number of elements.
    pub fn len(&self) -> usize {
        self.cells.len()
    }

    /// Whether the list has no elements.
    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// Returns the element at `position`, counted from 0, or `None` if the list is too short.
    pub fn get(&self, position: usize) -> Option<T> {
        T::decode(Raw { store: self.store, cell: *self.cells.get(position)? })
    }

    /// Iterates over the elements.
    pub fn iter(&self) -> ListIter<'m, T> {
        ListIter(*self)
    }
}

impl<'m, T: Data<'m>> Decode<'m> for List<'m, T> {
    const TABLES: Option<fn() -> &'static crate::tables::Schema> = T::TABLES;

    fn decode(raw: Raw<'m>) -> Option<List<'m, T>> {
        let Content::List(cells) = raw.content() else { return None };
        cells
            .iter()
            .all(|&cell| T::decode(Raw { cell, ..raw }).is_some())
            .then(|| List::unchecked(raw.store, cells))
    }

    fn into_value(self) -> Value<'m> {
        Value::aggregate(self.iter().map(T::into_value).collect())
    }
}

impl<T> Clone for List<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for List<'_, T> {}

impl<'m, T: Data<'m> + PartialEq> PartialEq for List<'m, T> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl<'m, T: Data<'m> + Debug> Debug for List<'m, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<'m, T: Data<'m>> IntoIterator for List<'m, T> {
    type Item = T;
    type IntoIter = ListIter<'m, T>;

    fn into_iter(self) -> ListIter<'m, T> {
        ListIter(self)
    }
}

/// An iterator over the elements of a [`List`].
pub struct ListIter<'m, T>(List<'m, T>);

impl<'m, T: Data<'m>> Iterator for ListIter<'m, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        T::decode(Raw { store: self.0.store, cell: *self.0.cells.split_off_first()? })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.0.len(), Some(self.0.len()))
    }
}

impl<'m, T: Data<'m>> DoubleEndedIterator for ListIter<'m, T> {
    fn next_back(&mut self) -> Option<T> {
        T::decode(Raw { store: self.0.store, cell: *self.0.cells.split_off_last()? })
    }
}

impl<'m, T: Data<'m>> ExactSizeIterator for ListIter<'m, T> {}

/// An iterator over the instances in an INVERSE attribute, in file order.
#[derive(Clone)]
pub struct Inverse<'m, T> {
    pub(super) store: &'m Store,
    pub(super) indices: std::vec::IntoIter<u32>,
    pub(super) entity: PhantomData<fn() -> T>,
}

impl<T> Inverse<'_, T> {
    /// Returns the number of instances that the iterator has not yielded yet.
    pub fn len(&self) -> usize {
        self.indices.len()
    }

    /// Whether the iterator has no more instances.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }
}

impl<'m, T: Entity<'m>> Iterator for Inverse<'m, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(T::wrap(Instance { store: self.store, index: self.indices.next()? }))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<'m, T: Entity<'m>> ExactSizeIterator for Inverse<'m, T> {}

impl<'m, T: Entity<'m> + Debug> Debug for Inverse<'m, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}
