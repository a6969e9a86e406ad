//! Probes, which describe the instances of a model that a change can make invalid.

use crate::outline::{Aggregate, Type};

/// Describes the instances that a change can make invalid. All names are names in the old schema.
#[derive(Clone, Debug)]
pub(super) enum Probe {
    /// Instances of the change's own entity and of those it reaches.
    Own,
    /// The instances that `Own` finds, if the value of the named attribute passes the test.
    Attribute(String, Test),
    /// Instances of these entities, but not of their subtypes.
    Exactly(Vec<String>),
    /// Instances of these entities or their subtypes.
    Kinds(Vec<String>),
    /// Complex instances that are of this entity.
    Complex(String),
    /// Instances that hold a value of this type.
    Values(String),
    /// Instances that hold a value of this type which does not fit its new underlying type.
    Mismatches(String, Type),
    /// Instances that write this type's name.
    Typed(String),
    /// Instances that hold this item of this enumeration.
    Item(String, String),
    /// Instances that hold, in this select, a value of this member which the new select refuses.
    Member(String, String),
}

/// A test that an attribute's value passes if the change can make it invalid.
#[derive(Clone, Debug)]
pub(super) enum Test {
    IsUnset,
    IsSet,
    Mismatches(Type),
    IsMisshapen(Vec<Aggregate>),
}
