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

use std::ops::{Index, IndexMut};

#[doc(inline)]
pub use crate::code::{
    Aggregate, AttributeId, Body, Bound, EntityId, Named, Origin, Rule, Type, TypeId,
};
use crate::code::{Algorithm, Constant, Variable};
#[doc(hidden)]
pub use crate::code::{AlgorithmId, ConstantId, VariableId};
use crate::diagnostic::Diagnostic;

use crate::source::{Source, Span};

macro_rules! tables {
    ($($id:ident => $table:ident: $item:ty;)*) => {$(
        impl $id {
            /// All ids of this kind in `schema`, in declaration order.
            pub fn all(schema: &Schema) -> impl Iterator<Item = $id> + use<> {
                (0..schema.$table.len() as u32).map($id)
            }
        }

        impl Index<$id> for Schema {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$table[id.index()]
            }
        }

        impl IndexMut<$id> for Schema {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$table[id.index()]
            }
        }
    )*};
}

tables! {
    EntityId => entities: Entity;
    TypeId => types: DefinedType;
    AttributeId => attributes: Attribute;
    AlgorithmId => algorithms: Algorithm;
    ConstantId => constants: Constant;
    VariableId => variables: Variable;
}

/// A schema with everything it imports. Index it with an id.
#[derive(Debug, Default)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Schema {
    /// Its name as declared.
    pub name: String,
    /// Other schemas given with it that nothing imports. Their declarations are merged in.
    pub merged: Vec<String>,
    /// The remark on the `SCHEMA` line or before it.
    pub remark: Option<String>,
    /// Entities.
    pub entities: Vec<Entity>,
    /// Defined types, enumerations and selects.
    pub types: Vec<DefinedType>,
    /// Attribute declarations of all entities.
    pub attributes: Vec<Attribute>,
    #[doc(hidden)]
    pub algorithms: Vec<Algorithm>,
    #[doc(hidden)]
    pub constants: Vec<Constant>,
    #[doc(hidden)]
    pub variables: Vec<Variable>,
    /// The expressions that the loader was asked to resolve beside the schema.
    #[doc(hidden)]
    pub questions: Vec<Body>,

    /// Problems that did not stop resolution.
    #[cfg_attr(feature = "stored", serde(skip))]
    pub warnings: Vec<Diagnostic>,
    /// Every file that went into it.
    pub sources: Vec<Source>,
    #[cfg_attr(feature = "stored", serde(skip))]
    pub(crate) allowances: crate::allow::Allowances,
}

/// An entity.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Entity {
    /// Its name as declared.
    pub name: String,
    /// Where it comes from.
    pub origin: Origin,
    /// Whether it only exists through a subtype.
    pub is_abstract: bool,
    /// Direct supertypes, as listed.
    pub supertypes: Vec<EntityId>,
    /// Direct subtypes.
    pub subtypes: Vec<EntityId>,
    /// All supertypes and then itself, in the order of their attributes in a Part 21 record.
    pub lineage: Vec<EntityId>,
    /// From its `SUPERTYPE OF` and every `SUBTYPE_CONSTRAINT` for it.
    pub constraints: Vec<Subtypes>,
    /// The attributes it declares or redeclares.
    pub attributes: Vec<AttributeId>,
    /// Its UNIQUE rules.
    pub unique: Vec<UniqueRule>,
    /// Its WHERE rules.
    pub rules: Vec<Rule>,
}

/// Which subtypes an instance may combine.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Subtypes {
    /// One subtype.
    Entity(EntityId),
    /// At most one operand.
    OneOf(Vec<Subtypes>),
    /// All operands or none.
    And(Vec<Subtypes>),
    /// Any operands.
    AndOr(Vec<Subtypes>),
    /// At least one of these.
    TotalOver(Vec<EntityId>),
}

/// One declaration or redeclaration of an attribute.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Attribute {
    /// Its name here, after any `RENAMED`.
    pub name: String,
    /// The entity that holds this declaration.
    pub owner: EntityId,
    /// The first declaration of the same attribute; itself unless this is a redeclaration.
    pub original: AttributeId,
    /// Its type.
    pub ty: Type,
    /// Where its value comes from.
    pub kind: AttributeKind,
    /// The remark before it or on its line.
    pub remark: Option<String>,
    /// The whole declaration.
    pub span: Span,
}

/// Where an attribute's value comes from.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum AttributeKind {
    /// The data; `true` if `OPTIONAL`.
    Explicit(bool),
    /// An expression.
    Derived(Body),
    /// Instances of this entity that refer through this attribute.
    Inverse(EntityId, AttributeId),
}

/// A UNIQUE rule.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct UniqueRule {
    /// Its label, or else `UR` and its position in the clause from 1.
    pub label: String,
    /// The attributes that are unique together.
    pub attributes: Vec<AttributeId>,
}

/// A `TYPE` declaration.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct DefinedType {
    /// Its name as declared.
    pub name: String,
    /// Where it comes from.
    pub origin: Origin,
    /// What its values are.
    pub underlying: Underlying,
    /// Its WHERE rules.
    pub rules: Vec<Rule>,
}

/// The values of a [`DefinedType`]. Extensions through `BASED_ON` are merged in.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Underlying {
    /// Those of another type.
    Type(Type),
    /// These items, in order.
    Enumeration(Vec<String>),
    /// Those of these members.
    Select(Vec<Named>),
}
