//! The ids by which the tables refer to entities, types, attributes and logic.

use std::any::Any;
use std::panic::RefUnwindSafe;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntityId(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub u16);

/// An entity, and the position of one of its own attribute declarations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AttributeId(pub EntityId, pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Named {
    Entity(EntityId),
    Type(TypeId),
}

/// The logic of a rule, a derived attribute, a bound or a function. It is an `eval::Routine`, which
/// works on stores and values; those are built on these tables, so its type cannot be named here.
pub type ErasedRoutine = &'static (dyn Any + Sync + RefUnwindSafe);
