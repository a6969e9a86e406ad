//! The ids by which a schema's tables refer to entities, types and attributes, and the handles by
//! which they refer to executable code, such as the test of a rule.

use std::any::Any;
use std::panic::RefUnwindSafe;

/// The position of an entity in its schema's table of entities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct EntityId(pub u16);

/// The position of a defined type in its schema's table of types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(pub u16);

/// Identifies an attribute by the entity that declares it, and its position among that entity's own
/// declarations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AttributeId(pub EntityId, pub u16);

/// An entity or a defined type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Named {
    Entity(EntityId),
    Type(TypeId),
}

impl Named {
    pub(crate) fn entity(self) -> Option<EntityId> {
        if let Named::Entity(id) = self { Some(id) } else { None }
    }

    pub(crate) fn defined(self) -> Option<TypeId> {
        if let Named::Type(id) = self { Some(id) } else { None }
    }
}

/// The code of a rule, a derived attribute, a bound or a function. The concrete type is always
/// `eval::Routine`. It is hidden behind `Any` to avoid a cycle between modules: `eval` imports this
/// module, so this module cannot import `eval`.
pub type ErasedRoutine = &'static (dyn Any + Sync + RefUnwindSafe);
