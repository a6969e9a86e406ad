//! The types that record what a rule, derived attribute, bound or algorithm depends on. They are
//! saved in a schema's outline (its stored summary), from version 3 of the outline format on.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

/// A hash of one piece of EXPRESS code, and a list of everything in the schema that its result
/// depends on. The code is a rule, an algorithm, or the expression of a derived attribute or an
/// aggregate bound. Its names have already been resolved.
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
    /// True if the rule cannot fail on a model that has no instances of the entities after `FOR` in
    /// the rule's header. For example, `SIZEOF(QUERY(p <* pipe | …)) = 0` holds when there are no
    /// pipes.
    ///
    /// This is set only for a WHERE rule inside a global rule.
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

/// One use of an attribute or a type by a rule or algorithm, after name resolution.
///
/// Several variants identify an attribute by two fields: `name` is the attribute's name, and
/// `entity` is the entity that declares it.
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
    /// A test of whether a value belongs to one of these entities or types. This variant is also
    /// used when the code reads the set of all instances of an entity, as a global rule does.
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
    /// Which instances or values belong to the named entity or type. The analysed code depends on
    /// this because it looks for that name in the result of TYPEOF, as in `['S.PIPE'] * TYPEOF(x)`.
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

/// A property of a value that can affect a rule's result, such as the bounds of an aggregate. A
/// schema change can alter such a property even if the data file stays the same, by giving the
/// value a different declared type.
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
    /// The order of an ENUMERATION's items. It decides the result of `<` between two items of that
    /// ENUMERATION.
    ItemOrder,
    /// The position of each item in its ENUMERATION. The operator `<` compares these positions when
    /// its two operands belong to different ENUMERATION types.
    ItemPosition,
}
