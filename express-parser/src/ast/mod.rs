//! The syntax tree. Equality ignores layout and remarks.
//!
//! Parentheses leave no node, and `a, b : T` is two declarations.

mod expression;
mod statement;

pub(crate) use expression::Precedence;
pub use expression::{BinaryOp, Expr, ExprKind, Literal, UnaryOp};
pub use statement::{Increment, Repeat, Statement, StatementKind};

use crate::source::Span;

/// An identifier as written.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Name {
    /// Its spelling. EXPRESS ignores letter case.
    pub text: String,
    /// Where it stands.
    pub span: Span,
}

impl Name {
    pub(crate) fn key(&self) -> String {
        self.text.to_ascii_lowercase()
    }
}

/// A parsed file. `Display` prints it as EXPRESS.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct File {
    /// One or more schemas.
    pub schemas: Vec<Schema>,
}

/// `SCHEMA … END_SCHEMA`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Schema {
    /// Its name.
    pub name: Name,
    /// The string after its name.
    pub version: Option<String>,
    /// What it imports.
    pub interfaces: Vec<Interface>,
    /// What it declares.
    pub declarations: Vec<Declaration>,
}

/// `USE FROM` or `REFERENCE FROM`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Interface {
    /// `USE` rather than `REFERENCE`.
    pub is_use: bool,
    /// The other schema.
    pub schema: Name,
    /// Each name with its `AS` name. Empty for the whole schema.
    pub items: Vec<(Name, Option<Name>)>,
}

/// A named declaration in a schema or an algorithm.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Declaration {
    /// The name declared.
    pub name: Name,
    /// What it stands for.
    pub kind: DeclarationKind,
    /// The whole declaration.
    pub span: Span,
}

/// What a [`Declaration`] declares.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum DeclarationKind {
    /// A constant's type and value.
    Constant(Type, Expr),
    /// `TYPE`, with its WHERE rules.
    Type(Underlying, Vec<DomainRule>),
    /// `ENTITY`.
    Entity(Entity),
    /// `SUBTYPE_CONSTRAINT`.
    Constraint(Constraint),
    /// `FUNCTION`.
    Function(Algorithm),
    /// `PROCEDURE`.
    Procedure(Algorithm),
    /// `RULE`.
    Rule(Algorithm),
}

/// The right side of a `TYPE` declaration.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Underlying {
    /// Another type.
    Type(Type),
    /// `ENUMERATION`.
    Enumeration(Choices),
    /// `SELECT`.
    Select(Choices),
}

/// The body of an enumeration or a select.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Choices {
    /// `EXTENSIBLE`.
    pub extensible: bool,
    /// `GENERIC_ENTITY`.
    pub entities_only: bool,
    /// `BASED_ON`.
    pub based_on: Option<Name>,
    /// The items or members listed here.
    pub items: Vec<Name>,
}

/// A data type.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Type {
    /// An entity or a defined type.
    Named(Name),
    /// `INTEGER`.
    Integer,
    /// `NUMBER`.
    Number,
    /// `BOOLEAN`.
    Boolean,
    /// `LOGICAL`.
    Logical,
    /// `REAL`, with its precision.
    Real(Option<Box<Expr>>),
    /// `STRING`, with its width and whether that is `FIXED`.
    String(Option<Box<Expr>>, bool),
    /// `BINARY`, with its width and whether that is `FIXED`.
    Binary(Option<Box<Expr>>, bool),
    /// A collection.
    Aggregate(Box<Aggregate>),
    /// `GENERIC`, with its label.
    Generic(Option<Name>),
    /// `GENERIC_ENTITY`, with its label.
    GenericEntity(Option<Name>),
}

/// A collection type.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Aggregate {
    /// Its keyword.
    pub kind: AggregateKind,
    /// The label of an `AGGREGATE`.
    pub label: Option<Name>,
    /// Lower and upper bound.
    pub bounds: Option<(Expr, Expr)>,
    /// `OF OPTIONAL`.
    pub optional: bool,
    /// `OF UNIQUE`.
    pub unique: bool,
    /// The type of its elements.
    pub element: Type,
}

/// The keyword of a collection type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum AggregateKind {
    /// `ARRAY`.
    Array,
    /// `LIST`.
    List,
    /// `BAG`.
    Bag,
    /// `SET`.
    Set,
    /// `AGGREGATE`.
    Any,
}

impl AggregateKind {
    /// The keyword, in upper case.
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
    /// `ABSTRACT`.
    pub is_abstract: bool,
    /// `SUPERTYPE OF`.
    pub subtypes: Option<Subtypes>,
    /// `SUBTYPE OF`.
    pub supertypes: Vec<Name>,
    /// Explicit, then derived, then inverse attributes.
    pub attributes: Vec<Attribute>,
    /// `UNIQUE`.
    pub unique: Vec<UniqueRule>,
    /// `WHERE`.
    pub rules: Vec<DomainRule>,
}

/// Which subtypes an instance may combine.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Subtypes {
    /// One subtype.
    Entity(Name),
    /// `ONEOF`.
    OneOf(Vec<Subtypes>),
    /// `AND`.
    And(Vec<Subtypes>),
    /// `ANDOR`.
    AndOr(Vec<Subtypes>),
}

/// The body of a `SUBTYPE_CONSTRAINT`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Constraint {
    /// The supertype it constrains.
    pub entity: Name,
    /// `ABSTRACT SUPERTYPE`.
    pub is_abstract: bool,
    /// `TOTAL_OVER`.
    pub total_over: Vec<Name>,
    /// Its supertype expression.
    pub subtypes: Option<Subtypes>,
}

/// An attribute declaration.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Attribute {
    /// Its name, qualified if it redeclares an inherited attribute.
    pub name: AttributeRef,
    /// `RENAMED`.
    pub renamed: Option<Name>,
    /// Its type.
    pub ty: Type,
    /// Where its value comes from.
    pub kind: AttributeKind,
    /// The whole declaration.
    pub span: Span,
}

/// Where an attribute's value comes from.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum AttributeKind {
    /// The data; `true` if `OPTIONAL`.
    Explicit(bool),
    /// An expression.
    Derived(Expr),
    /// The instances that refer through the attribute after `FOR`.
    Inverse(AttributeRef),
}

/// An attribute's name, perhaps with its entity.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct AttributeRef {
    /// The entity that qualifies it.
    pub entity: Option<Name>,
    /// The attribute.
    pub name: Name,
}

/// One rule of a `UNIQUE` clause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct UniqueRule {
    /// Its label.
    pub label: Option<Name>,
    /// The attributes that are unique together.
    pub attributes: Vec<AttributeRef>,
    /// The whole rule.
    pub span: Span,
}

/// One rule of a `WHERE` clause.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct DomainRule {
    /// Its label.
    pub label: Option<Name>,
    /// What must not be FALSE.
    pub test: Expr,
    /// The whole rule.
    pub span: Span,
}

/// The body of a function, procedure or global rule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Algorithm {
    /// Formal parameters.
    pub parameters: Vec<Variable>,
    /// A function's result type.
    pub result: Option<Type>,
    pub(crate) result_span: Option<Span>,
    /// The entities after a rule's `FOR`.
    pub populations: Vec<Name>,
    /// Nested declarations.
    pub declarations: Vec<Declaration>,
    /// `LOCAL`.
    pub locals: Vec<Variable>,
    /// Its statements.
    pub body: Vec<Statement>,
    /// A rule's `WHERE` clause.
    pub rules: Vec<DomainRule>,
}

/// A parameter or local variable.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Variable {
    /// Its name.
    pub name: Name,
    /// `VAR`.
    pub is_var: bool,
    /// Its type.
    pub ty: Type,
    /// A local variable's first value.
    pub initial: Option<Expr>,
}
