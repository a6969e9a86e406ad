//! Views of an instance: the untyped [`Instance`], and the [`Entity`] trait of generated types.

use std::fmt;

use super::handle::{AnyId, Id};
use super::schema::{Is, Schema};
use crate::store::{Cell, Computed, FIRST_COMPUTED, Store};
use crate::tables::{self, AnySchema, EntityId, Shape};

/// A view of an instance of any entity, even an entity that the schema lacks. `==` tests whether
/// two views are of the same instance, like the EXPRESS operator `:=:`. It does not compare
/// attribute values.
#[derive(Clone, Copy)]
pub struct Instance<'m> {
    pub(crate) store: &'m Store,
    pub(crate) index: u32,
}

impl<'m> Instance<'m> {
    /// Returns the instance's `Shape`, which describes its entities and attributes, and its
    /// attribute values. It works both for an instance of the model and for one that an expression
    /// has constructed.
    #[inline]
    pub(super) fn record(self) -> (&'m Shape, &'m [Cell]) {
        match self.index.checked_sub(FIRST_COMPUTED).map(|entry| self.store.computed.get(entry)) {
            Some(Computed::Entity(shape, cells)) => (shape, cells),
            _ => (self.store.shape(self.index), self.store.slots(self.index)),
        }
    }

    #[inline]
    pub(super) fn shape(self) -> &'m Shape {
        self.record().0
    }

    /// Returns the instance's name in the file: 12 for `#12`. Returns 0 for an instance that an
    /// expression has constructed.
    pub fn id(&self) -> u64 {
        if self.index < FIRST_COMPUTED { self.store.names.of(self.index) } else { 0 }
    }

    /// Whether the instance was constructed by a derived attribute or a function, and so is not
    /// part of the model.
    pub fn is_constructed(&self) -> bool {
        self.index >= FIRST_COMPUTED
    }

    /// Returns a handle to the instance. The handle does not borrow the model, so it can be used
    /// for editing.
    pub fn handle(&self) -> AnyId {
        Id::at(self.store, self.index)
    }

    /// Returns the line on which the instance begins in its file, or `None` if it was not read from
    /// a file.
    pub fn line(&self) -> Option<u32> {
        self.store
            .records
            .get(self.index as usize)
            .map(|record| record.line)
            .filter(|&line| line > 0)
    }

    /// Returns the name of the instance's entity, as the schema spells it. For a complex instance,
    /// the names are joined by `+`.
    pub fn entity_name(&self) -> &'m str {
        &self.shape().name
    }

    /// Returns a view of the instance as the entity `T`, or `None` if it is not an instance of `T`
    /// or of a subtype.
    #[inline]
    pub fn downcast<T: Entity<'m>>(&self) -> Option<T> {
        self.belongs_to(T::Schema::tables(), T::ID).then(|| T::wrap(*self))
    }

    /// Whether this is an instance of `entity`, which is an entity of `typed`. `typed` is the schema
    /// of some Rust types, and need not be the model's schema.
    #[inline]
    pub(super) fn belongs_to(self, typed: &'static tables::Schema, entity: EntityId) -> bool {
        if self.store.schema.is_same_as(typed) {
            self.shape().is(entity)
        } else {
            self.belongs_to_common(typed, entity)
        }
    }

    fn belongs_to_common(self, common: &'static tables::Schema, entity: EntityId) -> bool {
        common.translation_to(self.store.schema).is_some_and(|it| it.is(self.shape(), entity))
    }

    /// Whether this is an instance of the entity `T`, or of a subtype.
    #[inline]
    pub fn is<T: Entity<'m>>(&self) -> bool {
        self.downcast::<T>().is_some()
    }

    /// Returns the schema of the instance's model.
    pub fn schema(&self) -> AnySchema {
        self.store.any_schema()
    }

    /// Whether this is an instance of the entity named `entity`, or of a subtype. The name may be
    /// in any letter case.
    pub fn is_a(&self, entity: &str) -> bool {
        self.store.schema.entity_named(entity).is_some_and(|id| self.shape().is(id))
    }
}

impl PartialEq for Instance<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && std::ptr::eq(self.store, other.store)
    }
}

impl Eq for Instance<'_> {}

impl std::hash::Hash for Instance<'_> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl fmt::Debug for Instance<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{} {}", self.id(), self.entity_name())
    }
}

/// Returns the tables of the schema that declares the entity `T`.
pub(super) fn schema_of<'m, T: Entity<'m>>() -> &'static tables::Schema {
    T::Schema::tables()
}

/// The part of [`Entity`] that only the runtime and generated code call.
pub trait View<'m> {
    /// The entity's position in the schema's tables.
    const ID: EntityId;

    /// Wraps `instance` in this generated entity type, without checking that it is an instance of
    /// that entity.
    fn wrap(instance: Instance<'m>) -> Self;
}

/// A generated entity type, which is a `Copy` view of an instance in a model.
///
/// A view dereferences to its first supertype, and so on up to [`Instance`].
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
pub trait Entity<'m>: Copy + View<'m> {
    /// The schema that declares the entity.
    type Schema: Schema;
    /// This entity type with its lifetime replaced by `'a`. For example, `IfcWall<'m>::At<'a>` is
    /// `IfcWall<'a>`.
    type At<'a>: Entity<'a, Schema = Self::Schema>;

    /// Returns the untyped view of the instance.
    fn as_instance(&self) -> Instance<'m>;

    /// Returns a view of the instance as one of its supertypes.
    fn upcast<T: Entity<'m>>(&self) -> T
    where
        Self: Is<T>,
    {
        T::wrap(self.as_instance())
    }

    /// Returns a handle to the instance. The handle does not borrow the model, so it can be used
    /// for editing.
    fn handle(&self) -> Id<Self::At<'static>> {
        let Instance { store, index } = self.as_instance();
        Id::at(store, index)
    }
}
