//! What an outline records about the things that a rule, derivation, bound or algorithm depends on.
//! These types are part of the stored format, from version 3 on.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

/// Describes one rule, derivation, bound or algorithm after name resolution. It has a digest of the
/// code, and lists everything in the schema that the result depends on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Analysis {
    /// A digest of the resolved logic. It leaves out the names of variables, and the names that
    /// are in `references`, so renaming either does not change it.
    pub digest: String,
    /// The attributes, roles and type tests that the logic names, each listed once.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub references: Vec<Reference>,
    /// The order in which the code uses `references`. There is one entry for each occurrence in the
    /// source, and each entry is an index into `references`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub places: Vec<usize>,
    /// The dependencies other than `references`.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub needs: BTreeSet<Need>,
    /// The aspects of values that the logic's operators are sensitive to.
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub observes: BTreeSet<Aspect>,
    /// Whether the rule cannot be FALSE unless the model has an instance of one of the entities
    /// after `FOR`, as with `SIZEOF(QUERY(p <* pipe | …)) = 0`. It is set only for a WHERE rule of
    /// a global rule.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub needs_instances: bool,
}

impl Analysis {
    /// Returns the reference at each place in the logic, in source order.
    pub fn in_order(&self) -> impl Iterator<Item = &Reference> {
        self.places.iter().filter_map(|&index| self.references.get(index))
    }
}

/// What a name in a rule or algorithm was resolved to. In the variants that have these fields,
/// `entity` is the entity that declares the attribute `name`.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Reference {
    /// A read of one particular attribute.
    Attribute {
        entity: String,
        name: String,
        /// If the attribute is read from SELF, the entity of SELF.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        of_self: Option<String>,
    },
    /// A read of whichever attribute called `name` the instance has, as in `item.name` where `item`
    /// is a select. If the instance has several, the attribute of `entity` is preferred.
    AttributeByName { entity: String, name: String },
    /// The instances of `referrer` that refer through an attribute, as USEDIN or an inverse finds them.
    Role { referrer: String, entity: String, name: String },
    /// A role in USEDIN that names no attribute.
    NoRole,
    /// A test of whether a value belongs to one of these entities or types. It also stands for a
    /// use of an entity's population, which is the set of all its instances.
    Types(Vec<String>),
}

/// Something other than a [`Reference`] that the result of some logic depends on.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Need {
    /// The function, procedure or constant with this name.
    Algorithm(String),
    /// The definition of this type, because the logic makes a value of it.
    Type(String),
    /// The set of instances and values that belong to this entity or type. The code names the
    /// entity or type in a string, as in `['S.PIPE'] * TYPEOF(x)`.
    Membership(String),
    /// The supertypes of this entity and the order of its attributes, because the logic constructs it.
    Constructor(String),
    /// All that a value of this entity or type contains at any depth, because `=` compares it.
    Contents(String),
    /// The same as `Contents`, for a value whose type is not known.
    AnyContents,
    /// Every name that TYPEOF returns, because the logic uses the whole result, as in
    /// `SIZEOF(TYPEOF(x))`.
    AllTypes,
    /// The names of all attributes, because the logic calls ROLESOF, or USEDIN with a computed role.
    AllRoles,
}

/// A property of a value that a rule can observe. Changing the value's declared type can alter such
/// a property, even though the file stays the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Aspect {
    /// The value itself. Every rule is sensitive to it.
    Value,
    /// Whether an aggregate is a list, set or bag, and the first index of an array.
    AggregateKind,
    /// Whether the order of an aggregate's elements counts when it is compared with another.
    ElementOrder,
    /// What HIBOUND and LOBOUND return.
    Bounds,
    /// The defined types and keywords that TYPEOF returns for a value that is not an instance.
    TypeNames,
    /// The order of the items within one enumeration, which `<` compares.
    ItemOrder,
    /// The position of each item, which `<` compares if the items are of different enumerations.
    ItemPosition,
}
