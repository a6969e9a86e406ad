//! Probes, which describe the instances of a model that a change can make invalid.

use rustc_hash::FxHashSet;

use crate::outline::{Aggregate, Type};

/// Describes the instances that a change can make invalid. It may include instances that stay
/// valid, but must never leave out an instance that becomes invalid.
#[derive(Clone, Debug)]
pub(super) enum Probe {
    /// Instances of the entities that the change is about, and of their subtypes. These are the
    /// entity in `Change::subject`, and the entities in `Change::reaches`, which inherit the
    /// change.
    Own,
    /// Instances of the entities that the change is about, or of their subtypes, in which one
    /// attribute's value passes the `Test`. The `String` is that attribute's name in the old
    /// schema.
    Attribute(String, Test),
    /// Instances of the entities with these lower-case names, but not of their subtypes.
    Exactly(FxHashSet<String>),
    /// Instances of the entities with these lower-case names, or of their subtypes.
    Kinds(FxHashSet<String>),
    /// Instances of this entity that are written in the complex form, which lists each entity
    /// separately: `(A() B())`.
    Complex(String),
    /// The model as a whole can become invalid, even if it has no instances. For example, an empty
    /// model fails the global rule `SIZEOF(pipe) > 0`.
    WholeModel,
    /// Instances that hold a value which has the named defined type and passes the `Test`.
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

/// A condition that picks out the values at risk: a value passes the test if the schema change can
/// make it invalid.
#[derive(Clone, Debug)]
pub(super) enum Test {
    IsUnset,
    IsSet,
    /// The value does not fit this type of the new schema.
    Mismatches(Type),
    /// The value is an aggregate whose size, duplicates or unset elements are not allowed by these
    /// aggregate types. There is one for each level of nesting, outermost first.
    IsMisshapen(Vec<Aggregate>),
    /// The value is this enumeration item.
    IsItem(String),
    /// The new version of `select` does not allow the value, and the value belongs to `member`.
    /// `member` is one of the types that the old version of `select` listed.
    LosesMember {
        select: String,
        member: String,
    },
}
