//! [`Draft`], an instance that is not in a model yet, and [`Attribute`], a typed name for an
//! attribute.

use std::marker::PhantomData;

use super::input::Input;
use super::instance::Entity;
use super::schema::Is;
use crate::error::Result;
use crate::store::{Item, refused};
use crate::tables::{AttributeId, EntityId, Schema};

/// Identifies an explicit attribute that belongs to the entity `O` and has the type `K`. Generated
/// entities have a constant of this type for each attribute, such as `IfcRoot::NAME`.
pub struct Attribute<O, K> {
    pub(super) id: AttributeId,
    pub(super) types: PhantomData<fn() -> (O, K)>,
}

impl<O, K> Clone for Attribute<O, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<O, K> Copy for Attribute<O, K> {}

/// An instance of `T` to be given to [`Model::create`](crate::Model::create).
///
/// An entity's `new` takes every required attribute, so leaving one out does not compile:
///
/// ```compile_fail,E0061
/// express_fp_nests::IfcTank::new();
/// ```
///
/// Passing an instance of the wrong entity does not compile either:
///
/// ```compile_fail,E0277
/// use express_fp_nests::{IfcOwnerHistory, IfcRelNests, IfcTank, runtime::Id};
///
/// fn nest(history: Id<IfcOwnerHistory>, part: Id<IfcTank>) {
///     IfcRelNests::new("2YvctVUKr0kugbFTf53O9L", history, [part]);
/// }
/// ```
#[must_use = "a draft does nothing until a model creates it"]
pub struct Draft<T> {
    pub(super) entities: Vec<EntityId>,
    pub(super) values: Vec<(AttributeId, Item)>,
    /// The attributes that were set by [`Draft::with`], and not by the entity's constructor.
    pub(super) named: Vec<AttributeId>,
    pub(super) entity: PhantomData<fn() -> T>,
}

impl<'a, T: Entity<'a>> Draft<T> {
    /// Sets an attribute, usually an optional one. If the draft's entity redeclares that attribute
    /// as derived, adding the draft to a model will fail.
    pub fn with<O, K>(mut self, attribute: Attribute<O, K>, value: impl Input<K>) -> Draft<T>
    where
        T: Is<O>,
    {
        self.values.push((attribute.id, value.into_item()));
        self.named.push(attribute.id);
        self
    }

    /// Combines two drafts into a draft of one complex instance, which belongs to the entities of
    /// both. If both drafts set an attribute, the value in `other` is used.
    pub fn and<'b, U: Entity<'b, Schema = T::Schema>>(mut self, mut other: Draft<U>) -> Draft<T> {
        self.entities.append(&mut other.entities);
        self.values.append(&mut other.values);
        self.named.append(&mut other.named);
        self
    }

    /// Adds the entity `U` to the draft, so that it becomes a complex instance (an instance of
    /// several entities at once). If `U` has required attributes of its own, use
    /// [`and`](Draft::and) instead.
    pub fn also<'b, U: Entity<'b, Schema = T::Schema>>(mut self) -> Draft<T> {
        self.entities.push(U::ID);
        self
    }
}

/// Fails if one of the attributes in `named`, which were set by [`Draft::with`], is derived in an
/// instance of `entities`.
///
/// Arguments of a generated constructor are not checked, because the caller cannot leave them out.
/// The constructor requires an attribute even if the draft is later combined with an entity that
/// derives that attribute.
pub(super) fn check_not_derived(
    schema: &'static Schema,
    entities: &[EntityId],
    named: &[AttributeId],
) -> Result<()> {
    for &id in named {
        let shape = schema.shape_of(entities);
        if let Some(member) = shape.member(id).filter(|it| !it.declaration.is_explicit()) {
            return Err(refused(format!("{}: {} is derived", shape.name, member.declaration.name)));
        }
    }
    Ok(())
}

impl<T> Clone for Draft<T> {
    fn clone(&self) -> Draft<T> {
        Draft {
            entities: self.entities.clone(),
            values: self.values.clone(),
            named: self.named.clone(),
            entity: PhantomData,
        }
    }
}
