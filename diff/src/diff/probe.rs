//! Probes, which describe the instances of a model that a change can make invalid.

use rustc_hash::FxHashSet;

use crate::outline::{Aggregate, Type};

/// Describes the instances that a change can make invalid. It may include instances that stay
/// valid, but must never leave out an instance that does not.
#[derive(Clone, Debug)]
pub(super) enum Probe {
    /// Instances of the entity in the change's subject, of the entities in its `reaches`, and of
    /// their subtypes.
    Own,
    /// The instances that `Own` finds, if the value of the attribute with this old name passes the test.
    Attribute(String, Test),
    /// Instances of the entities with these lower-case names, but not of their subtypes.
    Exactly(FxHashSet<String>),
    /// Instances of the entities with these lower-case names, or of their subtypes.
    Kinds(FxHashSet<String>),
    /// Instances of this entity that are written with one part for each entity, as in `(A() B())`.
    Complex(String),
    /// The model as a whole, even if it has no instances, as for `SIZEOF(pipe) > 0` in a global rule.
    WholeModel,
    /// Instances that hold a value of this defined type, if the value passes the test.
    Values(String, Test),
}

impl Probe {
    pub fn exactly<'a>(entities: impl IntoIterator<Item = &'a String>) -> Probe {
        Probe::Exactly(entities.into_iter().map(|it| it.to_ascii_lowercase()).collect())
    }

    pub fn kinds<'a>(entities: impl IntoIterator<Item = &'a String>) -> Probe {
        Probe::Kinds(entities.into_iter().map(|it| it.to_ascii_lowercase()).collect())
    }
}

/// A test that a value passes if the change can make it invalid.
#[derive(Clone, Debug)]
pub(super) enum Test {
    IsUnset,
    IsSet,
    /// The value does not fit this type of the new schema.
    Mismatches(Type),
    /// The value is an aggregate whose size, duplicates or gaps these levels do not allow.
    IsMisshapen(Vec<Aggregate>),
    /// The value is this enumeration item.
    IsItem(String),
    /// The value belongs to the old select's `member`, and the new `select` does not admit it.
    LosesMember {
        select: String,
        member: String,
    },
}
