//! The types that record what a rule, derived attribute, bound or algorithm depends on. They are
//! saved in a schema's outline (its stored summary), from version 3 of the outline format on.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

/// Describes one rule, derivation, bound or algorithm after name resolution. It has a digest of the
/// code, and lists everything in the schema that the result depends on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Analysis {
    /// A hash of the analysed code, after its names have been resolved. The hash leaves out
    /// variable names and the names listed in `references`, so it stays the same when any of those
    /// is renamed.
    pub digest: String,
    /// The attribute reads, referrer lookups (as with USEDIN) and type tests in the analysed code.
    /// Each is listed once.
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
    /// Returns the elements of `references` in the order in which the source code uses them. An
    /// element is repeated for each use.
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
        /// If the code reads the attribute from SELF, the name of the entity that SELF is an
        /// instance of.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        of_self: Option<String>,
    },
    /// A read of an attribute that is looked up by `name` at run time, as in `item.name` where
    /// `item` is a SELECT. If the instance has several attributes of that name, the attribute of
    /// `entity` is preferred.
    AttributeByName { entity: String, name: String },
    /// A lookup of referrers, by USEDIN or by an INVERSE attribute. It finds the instances of
    /// `referrer` whose attribute `entity.name` refers to a given instance.
    Role { referrer: String, entity: String, name: String },
    /// A call of USEDIN whose second argument should name an attribute, as `'S.PIPE.BORE'` does,
    /// but matches none in the schema.
    NoRole,
    /// A test of whether a value belongs to one of these entities or types. It also stands for a
    /// use of an entity's population, which is the set of all its instances.
    Types(Vec<String>),
}

/// A part of the schema that the result of a rule or algorithm depends on, and that a [`Reference`]
/// does not cover.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Need {
    /// The function, procedure or constant with this name.
    Algorithm(String),
    /// The definition of the named type. The analysed code depends on it because the code creates a
    /// value of that type.
    Type(String),
    /// The set of instances and values that belong to this entity or type. The code names the
    /// entity or type in a string, as in `['S.PIPE'] * TYPEOF(x)`.
    Membership(String),
    /// The supertypes of the named entity, and the order of its attributes. The analysed code
    /// depends on them because it calls that entity's constructor.
    Constructor(String),
    /// Everything that a value of the named entity or type contains, at any depth. The analysed
    /// code depends on all of it because the code compares such values with `=`.
    Contents(String),
    /// The same as `Contents`, for a value whose type is not known.
    AnyContents,
    /// Every name that TYPEOF can return. The analysed code depends on all of them because it uses
    /// the whole result of TYPEOF, as in `SIZEOF(TYPEOF(x))`.
    AllTypes,
    /// The names of all attributes in the schema. The analysed code depends on them because it
    /// calls ROLESOF, or calls USEDIN with an attribute name that is computed at run time.
    AllRoles,
}

/// A property of a value that a rule can observe. Changing the value's declared type can alter such
/// a property, even though the file stays the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Aspect {
    /// The value itself. A different value can affect the result of any rule that reads it.
    Value,
    /// The kind of an aggregate, such as LIST, SET or BAG. For an ARRAY, this also covers its first
    /// index.
    AggregateKind,
    /// Whether the order of elements matters when two aggregates are compared. It matters for a
    /// LIST, but not for a SET.
    ElementOrder,
    /// What HIBOUND and LOBOUND return.
    Bounds,
    /// The names that TYPEOF returns for a value that is not an entity instance. They are names of
    /// defined types, and keywords such as `REAL`.
    TypeNames,
    /// The order of the items within one enumeration, which `<` compares.
    ItemOrder,
    /// The position of each item in its ENUMERATION. The operator `<` compares these positions when
    /// its two operands belong to different ENUMERATION types.
    ItemPosition,
}
