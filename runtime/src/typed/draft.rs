//! Instances that are not in a model yet, and the names of attributes.

use std::marker::PhantomData;

use super::input::Input;
use super::instance::Entity;
use super::schema::Is;
use crate::error::Result;
use crate::store::{Item, refused};
use crate::tables::{AttributeId, EntityId, Schema};

/// An explicit attribute of the entity `O` that holds a `K`, such as `IfcRoot::NAME`.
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
/// Nor does an instance of the wrong entity:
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
    /// The attributes that `with` has set.
    pub(super) named: Vec<AttributeId>,
    pub(super) entity: PhantomData<fn() -> T>,
}

impl<'a, T: Entity<'a>> Draft<T> {
    /// Sets an attribute, usually an optional one. A model refuses the draft if its entity derives that.
    pub fn with<O, K>(mut self, attribute: Attribute<O, K>, value: impl Input<K>) -> Draft<T>
    where
        T: Is<O>,
    {
        self.values.push((attribute.id, value.into_item()));
        self.named.push(attribute.id);
        self
    }

    /// Makes it a complex instance that is also `other`. For attributes they share, `other` wins.
    pub fn and<'b, U: Entity<'b, Schema = T::Schema>>(mut self, mut other: Draft<U>) -> Draft<T> {
        self.entities.append(&mut other.entities);
        self.values.append(&mut other.values);
        self.named.append(&mut other.named);
        self
    }

    /// Makes it a complex instance that is also a `U`, which must need no further values.
    pub fn also<'b, U: Entity<'b, Schema = T::Schema>>(mut self) -> Draft<T> {
        self.entities.push(U::ID);
        self
    }
}

impl<T> Draft<T> {
    /// A constructor must give what a complex instance goes on to derive, but `with` need not.
    pub(super) fn check_for(&self, entities: &[EntityId], schema: &'static Schema) -> Result<()> {
        let members = self.named.iter().filter_map(|&id| {
            Some((schema.shape_of(entities), schema.shape_of(entities).member(id)?))
        });
        let derived = { members }.find(|(_, member)| !member.declaration.is_explicit());
        derived.map_or(Ok(()), |(shape, member)| {
            Err(refused(format!("{}: {} is derived", shape.name, member.declaration.name)))
        })
    }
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
