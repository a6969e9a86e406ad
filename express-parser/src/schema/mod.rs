//! A resolved schema: imports are merged in, and every name is an id.
//!
//! ```
//! let text = "SCHEMA s; ENTITY a; x : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; END_SCHEMA;";
//! let schema = express_parser::Loader::new().text("s.exp", text).load()?;
//! let b = schema.entity_named("B").unwrap();
//! let inherited = schema.attribute_named(b, "x").unwrap();
//! assert_eq!(schema[schema[inherited].owner].name, "a");
//! # Ok::<(), express_parser::Error>(())
//! ```

mod queries;
mod subjects;

use std::ops::{Index, IndexMut};

#[doc(inline)]
pub use crate::code::{
    Aggregate, AttributeId, Body, Bound, EntityId, Named, Origin, Rule, Type, TypeId,
};
use crate::code::{Algorithm, Constant, Internals, Variable};
#[doc(hidden)]
pub use crate::code::{AlgorithmId, ConstantId, VariableId};
use crate::diagnostic::Diagnostic;

use crate::source::{Source, Span};

/// Lets a [`Schema`] be indexed by each kind of id, and gives each id type an `all` function.
macro_rules! tables {
    ($($id:ident => $($table:ident).+: $item:ty;)*) => {$(
        impl $id {
            /// Returns all ids of this kind in `schema`, in declaration order.
            pub fn all(schema: &Schema) -> impl Iterator<Item = $id> + use<> {
                (0..schema.$($table).+.len() as u32).map($id)
            }
        }

        impl Index<$id> for Schema {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$($table).+[id.index()]
            }
        }

        impl IndexMut<$id> for Schema {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$($table).+[id.index()]
            }
        }
    )*};
}

tables! {
    EntityId => entities: Entity;
    TypeId => types: DefinedType;
    AttributeId => attributes: Attribute;
    AlgorithmId => internals.algorithms: Algorithm;
    ConstantId => internals.constants: Constant;
    VariableId => internals.variables: Variable;
}

/// A schema together with everything it imports. Index it with an id, as in `schema[entity_id]`.
#[derive(Debug, Default)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Schema {
    /// The schema's name, spelled as it is declared.
    pub name: String,
    /// The names of any further top-level schemas whose declarations are merged into this schema. A
    /// schema is top-level if it was given to the loader and no other given schema imports it.
    pub merged: Vec<String>,
    /// The text of the EXPRESS comments that describe the schema. These are the comments on or
    /// directly above the `SCHEMA` line, and comments that name the schema in a tag, as in
    /// `(*"plant" ... *)`.
    pub remark: Option<String>,
    /// All entities, indexed by [`EntityId`].
    pub entities: Vec<Entity>,
    /// All defined types, including ENUMERATION and SELECT types, indexed by [`TypeId`].
    pub types: Vec<DefinedType>,
    /// The attribute declarations of all entities, indexed by [`AttributeId`].
    pub attributes: Vec<Attribute>,
    #[doc(hidden)]
    pub internals: Internals,
    /// The problems that were found but did not stop the schema from loading.
    #[cfg_attr(feature = "stored", serde(skip))]
    pub warnings: Vec<Diagnostic>,
    /// The text of every file that was parsed for this schema.
    pub sources: Vec<Source>,
    #[cfg_attr(feature = "stored", serde(skip))]
    pub(crate) allowances: crate::allow::Allowances,
}

/// An `ENTITY` declaration.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Entity {
    /// The entity's name, spelled as it is declared.
    pub name: String,
    /// The schema and the place where the entity is declared.
    pub origin: Origin,
    /// Whether the entity is `ABSTRACT`, so that each instance must also belong to a subtype.
    pub is_abstract: bool,
    /// The direct supertypes, in the order of the `SUBTYPE OF` list.
    pub supertypes: Vec<EntityId>,
    /// The entities that list this entity in their `SUBTYPE OF`.
    pub subtypes: Vec<EntityId>,
    /// All direct and indirect supertypes, followed by the entity itself. A record in a Part 21
    /// (STEP) data file lists the attributes of these entities in this order.
    pub lineage: Vec<EntityId>,
    /// The constraints on which of this entity's subtypes one instance may combine. They come from
    /// the entity's `SUPERTYPE OF` clause, and from every `SUBTYPE_CONSTRAINT` that is declared for
    /// the entity.
    pub constraints: Vec<Subtypes>,
    /// The attributes that the entity itself declares or redeclares. Attributes that it merely
    /// inherits are not listed.
    pub attributes: Vec<AttributeId>,
    /// The rules of the entity's own `UNIQUE` clause.
    pub unique: Vec<UniqueRule>,
    /// The rules of the entity's own `WHERE` clause.
    pub rules: Vec<Rule>,
}

/// A supertype expression, such as the `ONEOF (a, b)` in `SUPERTYPE OF (ONEOF (a, b))`. It limits
/// which subtypes one instance may belong to at the same time.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Subtypes {
    /// The instance belongs to this subtype.
    Entity(EntityId),
    /// `ONEOF`: the instance matches at most one of the operands.
    OneOf(Vec<Subtypes>),
    /// `AND`: the instance matches all of the operands or none of them.
    And(Vec<Subtypes>),
    /// `ANDOR`: the instance may match any combination of the operands.
    AndOr(Vec<Subtypes>),
    /// `TOTAL_OVER`: the instance belongs to at least one of these subtypes.
    TotalOver(Vec<EntityId>),
}

/// One declaration or redeclaration of an attribute.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Attribute {
    /// The attribute's name in this declaration. If it is `RENAMED`, this is the new name.
    pub name: String,
    /// The entity that contains this declaration.
    pub owner: EntityId,
    /// For a redeclaration, the declaration in a supertype that first introduced the attribute.
    /// Otherwise, this attribute's own id.
    pub original: AttributeId,
    /// The type of the attribute's values.
    pub ty: Type,
    /// Whether the attribute is explicit, derived or inverse.
    pub kind: AttributeKind,
    /// The text of the EXPRESS comments that describe the attribute. These are the comments next to
    /// its declaration, and comments that name it in a tag, as in `(*"plant.pipe.bore" ... *)`.
    pub remark: Option<String>,
    /// The position of the whole declaration in the source text.
    pub span: Span,
}

/// Where an attribute's value comes from.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum AttributeKind {
    /// The value is stored in the data. The field is `true` if the attribute is `OPTIONAL`.
    Explicit(bool),
    /// The value is computed by this expression, from a `DERIVE` clause.
    Derived(Body),
    /// An attribute from an `INVERSE` clause. Its value consists of the instances of the given
    /// entity that refer to this instance through the given attribute.
    Inverse(EntityId, AttributeId),
}

/// One rule of a `UNIQUE` clause.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct UniqueRule {
    /// The rule's label. A rule without a label is named by its position: `UR1`, `UR2` and so on.
    pub label: String,
    /// The attributes that together must be unique. No two instances may have the same values for
    /// all of them.
    pub attributes: Vec<AttributeId>,
}

/// A `TYPE` declaration.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct DefinedType {
    /// The type's name, spelled as it is declared.
    pub name: String,
    /// The schema and the place where the type is declared.
    pub origin: Origin,
    /// The part of the `TYPE` declaration after the `=`, which says what values the type has.
    pub underlying: Underlying,
    /// The rules of the type's own `WHERE` clause.
    pub rules: Vec<Rule>,
}

/// The part of a [`DefinedType`]'s declaration after the `=`.
///
/// With `BASED_ON`, one ENUMERATION or SELECT type can extend another. The lists here are merged in
/// both directions: a type also has the items or members of the types that it extends, and of the
/// types that extend it.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Underlying {
    /// The values of another type, as in `TYPE length = REAL`.
    Type(Type),
    /// An `ENUMERATION` with these items, in order.
    Enumeration(Vec<String>),
    /// A `SELECT` type with these member types. A value of any member type is a value of the
    /// `SELECT` type.
    Select(Vec<Named>),
}
