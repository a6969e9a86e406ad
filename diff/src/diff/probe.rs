//! What to look for in a model, for each change.

use crate::outline::{Aggregate, Type};

/// Finds the instances that a change touches. Names are those of the old schema.
#[derive(Clone, Debug)]
pub(super) enum Probe {
    /// Instances of the change's own entity and of those it reaches.
    Own,
    /// Those of them whose attribute passes a test.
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

#[derive(Clone, Debug)]
pub(super) enum Test {
    IsUnset,
    IsSet,
    Mismatches(Type),
    IsMisshapen(Vec<Aggregate>),
}
