//! The typed API: models, views of instances, and the values that go in and come out.

mod any_model;
mod any_value;
#[allow(missing_docs)]
pub(crate) mod assembly;
#[allow(missing_docs)]
pub(crate) mod calls;
mod copier;
mod data;
mod datum;
mod draft;
mod editing;
mod fit;
mod input;
mod instance;
mod list;
mod lookup;
mod macros;
#[allow(missing_docs)]
pub(crate) mod measures;
mod mismatch;
mod model;
mod owners;
mod removal;
#[allow(missing_docs)]
pub mod select;
mod serde_macros;
#[cfg(feature = "serde")]
mod serialize;
#[cfg(feature = "serde")]
#[allow(missing_docs)]
pub(crate) mod serialize_values;
mod sorts;
#[allow(missing_docs)]
pub(crate) mod support;
mod untyped_editing;
mod validator;
mod value_macros;

use std::marker::PhantomData;

use crate::store::Store;
use crate::tables::{self, AnySchema, EntityId};
pub use any_model::AnyModel;
pub use any_value::AnyValue;
pub use copier::Copier;
pub use data::{Bits, Data};
pub use datum::Datum;
pub use draft::{Attribute, Draft};
pub use fit::BetterSchema;
pub use input::{Given, Input, Unset};
pub use list::{Inverse, List, ListIter};
pub use model::Model;
pub use owners::{Owner, Owners};
pub use removal::Removal;
pub use validator::{Pack, Validator, Verdict};

/// An instance of any entity, known to the schema or not. `==` is identity, as EXPRESS's `:=:`.
#[derive(Clone, Copy)]
pub struct Instance<'m> {
    pub(crate) store: &'m Store,
    pub(crate) index: u32,
}

/// Stands for the schema of an [`AnyModel`], and for the entity of an [`AnyId`].
#[derive(Debug)]
pub enum Untyped {}

/// A handle to an instance of any entity.
pub type AnyId = Id<Untyped>;

/// A generated schema. Its `Model` is [`Model<S>`].
pub trait Schema: 'static {
    #[doc(hidden)]
    fn tables() -> &'static tables::Schema;
}

impl AnySchema {
    /// A generated schema.
    pub fn of<S: Schema>() -> AnySchema {
        AnySchema::new(S::tables(), None)
    }
}

impl<S: Schema> From<S> for AnySchema {
    fn from(_: S) -> AnySchema {
        AnySchema::of::<S>()
    }
}

/// A generated entity type: a `Copy` view of an instance in a model.
///
/// A view dereferences to its first supertype, and in the end to [`Instance`].
///
/// ```
/// use express_fp_nests::{IfcObject, IfcRoot, IfcTank, Model};
/// use express_runtime::Entity;
///
/// let mut model = Model::new();
/// let id = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// let root: IfcRoot = model.get(id)?.upcast();
/// assert!(root.downcast::<IfcObject>().is_some());
/// # Ok::<(), express_runtime::Error>(())
/// ```
pub trait Entity<'m>: Copy {
    /// The schema that declares it.
    type Schema: Schema;
    /// The same entity in a model that is borrowed for `'a`.
    type At<'a>: Entity<'a, Schema = Self::Schema>;

    #[doc(hidden)]
    const ID: EntityId;

    #[doc(hidden)]
    fn wrap(instance: Instance<'m>) -> Self;

    /// The instance without its type.
    fn as_instance(&self) -> Instance<'m>;

    /// The instance as one of its supertypes.
    fn upcast<T: Entity<'m>>(&self) -> T
    where
        Self: Is<T>,
    {
        T::wrap(self.as_instance())
    }

    /// A handle that outlives the borrow of the model, for editing.
    fn handle(&self) -> Id<Self::At<'static>> {
        let Instance { store, index } = self.as_instance();
        Id::at(store, index)
    }
}

/// `Self` is `T`, a subtype of `T`, or one of those for a member of the select `T`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `{T}`",
    note = "`{T}` takes itself, its subtypes and, if it is a select, its members and their subtypes; `downcast` gives a view as a subtype"
)]
pub trait Is<T> {}

/// A handle to an instance that does not borrow its model. [`Model::get`] turns it into a view.
///
/// A view has a lifetime, and Rust fills in one that is left out from the arguments. In a signature
/// `Id<IfcTank>` would thus borrow the model. Write `id::IfcTank`, which is `Id<IfcTank<'static>>`:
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
    index: u32,
    stamp: u32,
    /// The instance's name in a file.
    name: u64,
    entity: PhantomData<fn() -> T>,
}

impl<T> Id<T> {
    fn at(store: &Store, index: u32) -> Id<T> {
        Id { index, stamp: store.stamp, name: Instance { store, index }.id(), entity: PhantomData }
    }

    /// The same handle without its entity.
    pub fn untyped(self) -> AnyId {
        Id { index: self.index, stamp: self.stamp, name: self.name, entity: PhantomData }
    }

    /// The same handle for a supertype, as a list of different subtypes needs.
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

/// Within a model, the order of the file.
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
