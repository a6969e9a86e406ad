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
use std::sync::Arc;

use crate::ast::AggregateKind;
use crate::code::{Algorithm, Constant, Expr, Variable};
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};

macro_rules! ids {
    ($($(#[$doc:meta])* $id:ident => $table:ident: $item:ty;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $id(pub(crate) u32);

        impl $id {
            /// Its position in the schema's table.
            pub fn index(self) -> usize {
                self.0 as usize
            }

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

ids! {
    /// Names an [`Entity`].
    EntityId => entities: Entity;
    /// Names a [`DefinedType`].
    TypeId => types: DefinedType;
    /// Names an [`Attribute`].
    AttributeId => attributes: Attribute;
    #[doc(hidden)]
    AlgorithmId => algorithms: Algorithm;
    #[doc(hidden)]
    ConstantId => constants: Constant;
    #[doc(hidden)]
    VariableId => variables: Variable;
}

/// A schema with everything it imports. Index it with an id.
#[derive(Debug, Default)]
#[non_exhaustive]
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
    /// Problems that did not stop resolution.
    pub warnings: Vec<Diagnostic>,
    /// Every file that went into it.
    pub sources: Vec<Source>,
}

/// What all named declarations have.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Origin {
    /// The schema that declares it.
    pub schema: String,
    /// The names, after any `AS`, under which the root schema imports it.
    pub imported_as: Vec<String>,
    /// The algorithms it is nested in, outermost first.
    pub within: Vec<String>,
    /// The remark before it or on its first line.
    pub remark: Option<String>,
    /// The whole declaration.
    pub span: Span,
}

/// An entity.
#[derive(Debug)]
#[non_exhaustive]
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
#[non_exhaustive]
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
#[non_exhaustive]
pub enum AttributeKind {
    /// The data; `true` if `OPTIONAL`.
    Explicit(bool),
    /// An expression.
    Derived(Body),
    /// Instances of this entity that refer through this attribute.
    Inverse(EntityId, AttributeId),
}

/// The expression of a rule, a derived attribute or a bound.
#[derive(Debug)]
#[non_exhaustive]
pub struct Body {
    #[doc(hidden)]
    pub expr: Expr,
    /// A digest that ignores layout, remarks, letter case and the schema's name in strings.
    pub fingerprint: u64,
    /// The expression printed on one line, without remarks.
    pub text: String,
    /// Where it stands.
    pub span: Span,
}

/// A WHERE rule.
#[derive(Debug)]
#[non_exhaustive]
pub struct Rule {
    /// Its label, or else its position in the clause from 1.
    pub label: String,
    /// What must not be FALSE.
    pub body: Body,
    /// The remark before it or on its line.
    pub remark: Option<String>,
}

/// A UNIQUE rule.
#[derive(Debug)]
#[non_exhaustive]
pub struct UniqueRule {
    /// Its label, or else `UR` and its position in the clause from 1.
    pub label: String,
    /// The attributes that are unique together.
    pub attributes: Vec<AttributeId>,
}

/// A `TYPE` declaration.
#[derive(Debug)]
#[non_exhaustive]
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
#[non_exhaustive]
pub enum Underlying {
    /// Those of another type.
    Type(Type),
    /// These items, in order.
    Enumeration(Vec<String>),
    /// Those of these members.
    Select(Vec<Named>),
}

/// An entity or a defined type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Named {
    /// An entity.
    Entity(EntityId),
    /// A defined type.
    Type(TypeId),
}

/// A data type.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Type {
    /// An entity or a defined type.
    Named(Named),
    /// `INTEGER`.
    Integer,
    /// `REAL`, with its precision.
    Real(Bound),
    /// `NUMBER`.
    Number,
    /// `BOOLEAN`.
    Boolean,
    /// `LOGICAL`.
    Logical,
    /// `STRING`, with its width and whether that is `FIXED`.
    String(Bound, bool),
    /// `BINARY`, with its width and whether that is `FIXED`.
    Binary(Bound, bool),
    /// A collection.
    Aggregate(Arc<Aggregate>),
    /// `GENERIC_ENTITY`.
    AnyEntity,
    /// `GENERIC`, or not known before the data is.
    Any,
}

/// A collection type.
#[derive(Debug)]
#[non_exhaustive]
pub struct Aggregate {
    /// Its keyword.
    pub kind: AggregateKind,
    /// The least size, or an array's first index.
    pub low: Bound,
    /// The greatest size, or an array's last index.
    pub high: Bound,
    /// `OF OPTIONAL`.
    pub optional: bool,
    /// `OF UNIQUE`.
    pub unique: bool,
    /// The type of its elements.
    pub element: Type,
}

/// A bound, width or precision.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Bound {
    /// `?`, or none given.
    Open,
    /// A constant.
    Fixed(i64),
    /// An expression, with its canonical text.
    Computed(Arc<Body>, String),
}
