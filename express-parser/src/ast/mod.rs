//! The syntax tree of a schema file, before any name is resolved.
//!
//! Comparing two trees with `==` ignores layout and remarks (EXPRESS comments). Parentheses have no
//! node of their own. A declaration of several names, such as `a, b : T`, is stored as `a : T` and
//! `b : T`.

mod expression;
mod name;
mod statement;

pub(crate) use expression::Precedence;
pub use expression::{BinaryOp, Expr, ExprKind, Literal, UnaryOp};
pub use name::Name;
pub use statement::{Increment, Repeat, Statement, StatementKind};

use crate::source::Span;

/// A parsed file. `Display` prints it as EXPRESS.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct File {
    /// The schemas in the file, in source order.
    pub schemas: Vec<Schema>,
}

/// A schema, from `SCHEMA` to `END_SCHEMA`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Schema {
    /// The name of the schema.
    pub name: Name,
    /// The optional version string after the name, as in `SCHEMA plant 'v2';`.
    pub version: Option<String>,
    /// The `USE FROM` and `REFERENCE FROM` clauses.
    pub interfaces: Vec<Interface>,
    /// The top-level declarations, in source order.
    pub declarations: Vec<Declaration>,
}

/// An import from another schema: a `USE FROM` or `REFERENCE FROM` clause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Interface {
    /// `true` for `USE FROM`, and `false` for `REFERENCE FROM`.
    pub is_use: bool,
    /// The name of the schema to import from.
    pub schema: Name,
    /// The imported names, each with the new name after `AS` if there is one. The list is empty if
    /// the whole schema is imported.
    pub items: Vec<(Name, Option<Name>)>,
}

/// A named declaration, either at the top level of a schema or inside a function, procedure or
/// global rule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Declaration {
    /// The name that is declared.
    pub name: Name,
    /// The kind of declaration, with its contents.
    pub kind: DeclarationKind,
    /// The location of the whole declaration in the source.
    pub span: Span,
}

/// What a [`Declaration`] declares.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum DeclarationKind {
    /// A constant, with its type and its value.
    Constant(Type, Expr),
    /// A `TYPE` declaration, with its definition and its WHERE rules.
    Type(Underlying, Vec<DomainRule>),
    /// An `ENTITY` declaration.
    Entity(Entity),
    /// A `SUBTYPE_CONSTRAINT` declaration.
    Constraint(Constraint),
    /// A `FUNCTION` declaration.
    Function(Algorithm),
    /// A `PROCEDURE` declaration.
    Procedure(Algorithm),
    /// A global rule, which is declared with `RULE` and checks a whole model.
    Rule(Algorithm),
}

/// The part of a `TYPE` declaration after the `=`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Underlying {
    /// Another data type, as in `TYPE size = REAL;`.
    Type(Type),
    /// An `ENUMERATION`, whose values are named items.
    Enumeration(Choices),
    /// A `SELECT` type. It lists several member types, and can hold a value of any one of them.
    Select(Choices),
}

/// The body of an ENUMERATION or a SELECT type.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choices {
    /// Whether the type is `EXTENSIBLE`. Other types can then add items (to an ENUMERATION) or
    /// members (to a SELECT) with `BASED_ON`.
    pub extensible: bool,
    /// Whether this is a SELECT type marked `GENERIC_ENTITY`. Such a SELECT allows only entities as
    /// members.
    pub entities_only: bool,
    /// The type named after `BASED_ON`, which this type extends.
    pub based_on: Option<Name>,
    /// The enumeration items or select members that this declaration itself lists. Those inherited
    /// from the type named after `BASED_ON` are not included.
    pub items: Vec<Name>,
}

/// A data type.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Type {
    /// The name of an entity or of a defined type.
    Named(Name),
    /// `INTEGER`.
    Integer,
    /// `NUMBER`.
    Number,
    /// `BOOLEAN`, which is TRUE or FALSE.
    Boolean,
    /// `LOGICAL`, which is TRUE, FALSE or UNKNOWN.
    Logical,
    /// `REAL`, with its precision in digits if one is given.
    Real(Option<Box<Expr>>),
    /// `STRING`, with its width in characters if one is given. The flag is `true` if the width is
    /// `FIXED`, and `false` if it is a maximum.
    String(Option<Box<Expr>>, bool),
    /// `BINARY`, with its width in bits if one is given. The flag is `true` if the width is
    /// `FIXED`, and `false` if it is a maximum.
    Binary(Option<Box<Expr>>, bool),
    /// A collection type, such as `LIST [1:?] OF REAL`.
    Aggregate(Box<Aggregate>),
    /// `GENERIC`, which stands for any type. The name is the type label `t` in `GENERIC : t`.
    Generic(Option<Name>),
    /// `GENERIC_ENTITY`, which stands for any entity. The name is the type label `t` in
    /// `GENERIC_ENTITY : t`.
    GenericEntity(Option<Name>),
}

/// A collection type.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Aggregate {
    /// Whether this is an array, a list, a bag, a set or a general `AGGREGATE`.
    pub kind: AggregateKind,
    /// The type label `t` in `AGGREGATE : t OF …`.
    pub label: Option<Name>,
    /// The lower and the upper bound, if they are written. For an ARRAY they are the first and last
    /// index, and otherwise they limit the number of elements.
    pub bounds: Option<(Expr, Expr)>,
    /// Whether elements may be missing, as in `ARRAY [1:3] OF OPTIONAL REAL`.
    pub optional: bool,
    /// Whether the elements must all differ, as in `LIST OF UNIQUE point`.
    pub unique: bool,
    /// The type of the elements.
    pub element: Type,
}

/// The keyword of a collection type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum AggregateKind {
    /// `ARRAY`: a fixed number of elements, with a declared range of indices.
    Array,
    /// `LIST`: ordered elements, indexed from 1.
    List,
    /// `BAG`: unordered elements, which may repeat.
    Bag,
    /// `SET`: unordered elements, which do not repeat.
    Set,
    /// `AGGREGATE`, a generic collection type. It stands for an ARRAY, a LIST, a BAG or a SET.
    Any,
}

impl AggregateKind {
    /// Returns the EXPRESS keyword for this kind, in upper case.
    pub fn keyword(self) -> &'static str {
        match self {
            AggregateKind::Array => "ARRAY",
            AggregateKind::List => "LIST",
            AggregateKind::Bag => "BAG",
            AggregateKind::Set => "SET",
            AggregateKind::Any => "AGGREGATE",
        }
    }
}

/// The body of an `ENTITY`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Entity {
    /// Whether the entity is `ABSTRACT`, so that each of its instances must also belong to a
    /// subtype.
    pub is_abstract: bool,
    /// The expression after `SUPERTYPE OF`, which limits how subtypes may be combined.
    pub subtypes: Option<Subtypes>,
    /// The direct supertypes, as listed after `SUBTYPE OF`.
    pub supertypes: Vec<Name>,
    /// The attributes in source order. EXPRESS puts the explicit attributes first, then the derived
    /// attributes, then the inverse attributes.
    pub attributes: Vec<Attribute>,
    /// The rules of the `UNIQUE` clause.
    pub unique: Vec<UniqueRule>,
    /// The rules of the `WHERE` clause.
    pub rules: Vec<DomainRule>,
}

/// A supertype expression, which says which subtypes one instance may belong to at the same time.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Subtypes {
    /// The name of one subtype.
    Entity(Name),
    /// `ONEOF (a, b)`: an instance matches at most one of the operands.
    OneOf(Vec<Subtypes>),
    /// `a AND b`: an instance matches all of the operands or none.
    And(Vec<Subtypes>),
    /// `a ANDOR b`: an instance may match any combination of the operands.
    AndOr(Vec<Subtypes>),
}

/// The body of a `SUBTYPE_CONSTRAINT`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constraint {
    /// The entity after `FOR`, whose subtypes are constrained.
    pub entity: Name,
    /// Whether the constraint says `ABSTRACT SUPERTYPE`, which makes the entity abstract.
    pub is_abstract: bool,
    /// The subtypes after `TOTAL_OVER`. Each instance of the entity must belong to at least one of
    /// them.
    pub total_over: Vec<Name>,
    /// The expression that limits how the entity's subtypes may be combined.
    pub subtypes: Option<Subtypes>,
}

/// An attribute declaration.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Attribute {
    /// The attribute's name. If this redeclares an inherited attribute, the name includes the
    /// supertype, as in `SELF\pipe.bore`.
    pub name: AttributeRef,
    /// If this attribute redeclares an inherited attribute and renames it, the new name written
    /// after `RENAMED`.
    pub renamed: Option<Name>,
    /// The declared type of the attribute.
    pub ty: Type,
    /// Whether the attribute is explicit, derived or inverse.
    pub kind: AttributeKind,
    /// The location of the whole declaration in the source.
    pub span: Span,
}

/// Where an attribute's value comes from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AttributeKind {
    /// An explicit attribute, whose value is stored in the model. The flag is `true` if it is
    /// `OPTIONAL`.
    Explicit(bool),
    /// A derived attribute, whose value is computed by this expression.
    Derived(Expr),
    /// An INVERSE attribute. Its value is the set of instances that refer to this instance. The
    /// field names the attribute through which they refer to it, which is written after `FOR`.
    Inverse(AttributeRef),
}

/// The name of an attribute, optionally qualified by an entity, as in `SELF\pipe.bore`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AttributeRef {
    /// The entity before the dot, if there is one.
    pub entity: Option<Name>,
    /// The name of the attribute.
    pub name: Name,
}

/// One rule of a `UNIQUE` clause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct UniqueRule {
    /// The rule's name, written before a colon.
    pub label: Option<Name>,
    /// The attributes whose combination of values must differ between any two instances.
    pub attributes: Vec<AttributeRef>,
    /// The location of the whole rule in the source.
    pub span: Span,
}

/// One rule of a `WHERE` clause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DomainRule {
    /// The rule's name, written before a colon.
    pub label: Option<Name>,
    /// The condition. The rule is broken only if the condition is FALSE.
    pub test: Expr,
    /// The location of the whole rule in the source.
    pub span: Span,
}

/// The body of a function, procedure or global rule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Algorithm {
    /// The parameters of a function or procedure.
    pub parameters: Vec<Variable>,
    /// The result type of a function. `None` for a procedure or a global rule.
    pub result: Option<Type>,
    /// The location of the result type in the source.
    pub(crate) result_span: Option<Span>,
    /// The entities listed after `FOR` in a global rule. Inside the rule, each name stands for the
    /// set of all instances of that entity.
    pub populations: Vec<Name>,
    /// The declarations nested inside this one, such as helper functions.
    pub declarations: Vec<Declaration>,
    /// The variables of the `LOCAL` block.
    pub locals: Vec<Variable>,
    /// The statements, in order.
    pub body: Vec<Statement>,
    /// The `WHERE` clause of a global rule.
    pub rules: Vec<DomainRule>,
}

/// A parameter or local variable.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Variable {
    /// The name of the parameter or variable.
    pub name: Name,
    /// Whether this is a `VAR` parameter of a procedure. The caller sees any change that the
    /// procedure makes to such a parameter.
    pub is_var: bool,
    /// The declared type of the parameter or variable.
    pub ty: Type,
    /// The initial value after `:=`. Only a local variable can have one.
    pub initial: Option<Expr>,
}
