//! Handles, which identify an instance without borrowing its model.

use std::marker::PhantomData;

use super::schema::{Is, Untyped};
use crate::store::{FIRST_COMPUTED, Item, Store};

/// A handle to an instance of any entity.
pub type AnyId = Id<Untyped>;

/// A handle to an instance that does not borrow its model. [`Model::get`](crate::Model::get) turns
/// it into a view, through which attributes are read.
///
/// A handle works in the model that made the instance, and in clones that were taken after that.
/// Every other model refuses it.
///
/// Entity types have a lifetime, which Rust infers from a function's arguments if it is left out.
/// So `Id<IfcTank>` in a signature would borrow the model. Write `id::IfcTank` instead, which is
/// `Id<IfcTank<'static>>`:
///
/// ```
/// use express_fp_nests::{IfcTank, Model, id};
///
/// fn add(model: &mut Model, global_id: &str) -> express_runtime::Result<id::IfcTank> {
///     model.create(IfcTank::new(global_id))
/// }
///
/// let mut model = Model::new();
/// let (first, second) = (add(&mut model, "first")?, add(&mut model, "second")?);
/// assert!(first < second);
/// # Ok::<(), express_runtime::Error>(())
/// ```
pub struct Id<T> {
    /// The position of the instance in its store.
    pub(super) index: u32,
    /// A number that identifies the store in which the instance was created. It lets a model reject
    /// a handle from another model. See `store::stamps`.
    pub(super) stamp: u32,
    /// The instance's name in a file (12 for `#12`). It is kept here so that the handle can be
    /// serialised without its model.
    pub(super) name: u64,
    entity: PhantomData<fn() -> T>,
}

impl<T> Id<T> {
    /// Returns the handle of the instance at `index` in `store`.
    pub(super) fn at(store: &Store, index: u32) -> Id<T> {
        let name = if index < FIRST_COMPUTED { store.names.of(index) } else { 0 };
        Id { index, stamp: store.stamps.of(index), name, entity: PhantomData }
    }

    /// Returns the handle as a value that can be stored in an attribute.
    pub(super) fn reference(self) -> Item {
        Item::Reference { index: self.index, stamp: self.stamp }
    }

    /// Converts the handle to an [`AnyId`], which does not know its entity.
    pub fn untyped(self) -> AnyId {
        Id { index: self.index, stamp: self.stamp, name: self.name, entity: PhantomData }
    }

    /// Converts the handle to a handle of a supertype, for example to put different subtypes in one
    /// list.
    pub fn upcast<U>(self) -> Id<U>
    where
        T: Is<U>,
    {
        Id { index: self.index, stamp: self.stamp, name: self.name, entity: PhantomData }
    }
}

impl<T> Clone for Id<T> {
    fn clone(&self) -> Id<T> {
        *self
    }
}

impl<T> Copy for Id<T> {}

impl<T, U> PartialEq<Id<U>> for Id<T> {
    fn eq(&self, other: &Id<U>) -> bool {
        (self.index, self.stamp) == (other.index, other.stamp)
    }
}

impl<T> Eq for Id<T> {}

impl<T> PartialOrd for Id<T> {
    fn partial_cmp(&self, other: &Id<T>) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

/// Handles from the same model sort in the order in which their instances appear in the file.
impl<T> Ord for Id<T> {
    fn cmp(&self, other: &Id<T>) -> std::cmp::Ordering {
        (self.stamp, self.index).cmp(&(other.stamp, other.index))
    }
}

impl<T> std::hash::Hash for Id<T> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl<T> std::fmt::Debug for Id<T> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Id({})", self.index)
    }
}
