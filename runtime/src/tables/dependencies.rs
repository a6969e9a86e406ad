//! Describes which parts of a model a rule or other EXPRESS code can read. The validator uses these
//! dependencies to work out which rules an edit can affect.

use super::ids::{AttributeId, EntityId};

/// A part of a model that a rule, a derived attribute, a computed bound or a function can read.
///
/// A redeclared attribute is identified by its original declaration. There is no variant for
/// testing an instance's type, because any code that can reach an instance is assumed to test its
/// type.
#[derive(Clone, Copy)]
pub enum Dependency {
    /// The EXPRESS code reads this explicit, derived or inverse attribute of some instance.
    Get(AttributeId),
    /// The EXPRESS code reads an attribute with this name, whichever entity declares the attribute.
    GetNamed(&'static str),
    /// The EXPRESS code finds the instances that refer to some instance through this attribute.
    UsedIn(AttributeId),
    /// The EXPRESS code finds the instances that refer to some instance through any attribute.
    AnyReferrer,
    /// The EXPRESS code copies an instance or compares it by value. Comparing reads all explicit
    /// attributes of the instance, and of the instances that it refers to, at any depth.
    Contents,
    /// The EXPRESS code reads the set of all instances of this entity.
    Population(EntityId),
    /// The EXPRESS code is a clause of a global rule, and tests each instance of this entity
    /// separately.
    EachOf(EntityId),
    /// The EXPRESS code calls the schema's function with this name. This variant is meant for rules
    /// that a user writes on top of a schema.
    Calls(&'static str),
    /// The EXPRESS code may read any part of the model, including the header.
    Anything,
}
