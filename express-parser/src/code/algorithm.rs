//! Statements, and the declarations that hold logic.

use super::expression::{Body, Expr, Type};
use super::ids::*;
use crate::source::Span;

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
    #[doc(hidden)]
    pub defects: Vec<Defect>,
    /// The population by whose parts this clause of a global rule can be evaluated.
    #[doc(hidden)]
    pub split: Option<EntityId>,
    /// In a model without these entities, that test is the same for instances of the same entities.
    #[doc(hidden)]
    pub alike_without: Option<Vec<EntityId>>,
    #[doc(hidden)]
    pub explanation: Explanation,
}

/// What a report needs to explain a finding of a rule.
#[derive(Debug, Default)]
pub struct Explanation {
    /// What the rule asks, in words.
    pub note: String,
    pub is_remark: bool,
    /// The attributes that it reads, between spaces, each as names joined by dots. A path that
    /// begins with a dot starts at an element at fault.
    pub reads: String,
    /// Whether the elements at fault are those that pass its outermost queries or those that do
    /// not, and how many calls deep those queries are.
    pub culprits: Option<(bool, u32)>,
}

/// What is known to be wrong with a rule as published.
#[derive(Debug)]
pub struct Defect {
    pub note: String,
    /// Read as the rule is. The defect is the cause of a finding if this is TRUE.
    pub when: Option<Expr>,
}

#[derive(Debug)]
pub enum Statement {
    /// The first expression is a variable with attribute, group and index qualifiers.
    Assign(Expr, Expr),
    Call(AlgorithmId, Vec<Expr>),
    /// List, element, position.
    Insert(Expr, Expr, Expr),
    /// List, position.
    Remove(Expr, Expr),
    If(Expr, Vec<Statement>, Vec<Statement>),
    Case(Expr, Vec<(Vec<Expr>, Vec<Statement>)>, Vec<Statement>),
    Repeat(Box<Repeat>),
    Return(Option<Expr>),
    /// Gives an ARRAY variable that is still `?` its places: the bounds of each dimension.
    Allocate(VariableId, Vec<[Expr; 2]>),
    /// Returns this value, unless it is `?`. The statements after it give the same, but slowly.
    Shortcut(Expr),
    Escape,
    Skip,
    Unresolved(String),
}

#[derive(Debug)]
pub struct Repeat {
    /// Counter, first value, bound and step.
    pub increment: Option<(VariableId, Expr, Expr, Option<Expr>)>,
    pub while_test: Option<Expr>,
    pub until_test: Option<Expr>,
    pub body: Vec<Statement>,
    /// The places of the `Once` values that last for the whole loop.
    pub caches: Vec<VariableId>,
}

#[derive(Debug)]
pub struct Algorithm {
    pub name: String,
    pub origin: Origin,
    pub kind: AlgorithmKind,
    pub parameters: Vec<VariableId>,
    /// Each with its first value.
    pub locals: Vec<(VariableId, Option<Expr>)>,
    pub body: Vec<Statement>,
    /// The WHERE clause of a global rule.
    pub rules: Vec<Rule>,
    /// The table in which a model remembers its results.
    pub memo: Option<u16>,
    pub fingerprint: u64,
}

#[derive(Clone, Debug)]
pub enum AlgorithmKind {
    Function(Type),
    Procedure,
    /// Its parameters are the populations after `FOR`.
    Rule,
}

#[derive(Debug)]
pub struct Constant {
    pub name: String,
    pub origin: Origin,
    pub ty: Type,
    pub value: Expr,
    pub fingerprint: u64,
}

#[derive(Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub kind: VariableKind,
    /// `None` in the expression of a WHERE rule, derived attribute or constant.
    pub owner: Option<AlgorithmId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VariableKind {
    Parameter,
    VarParameter,
    Local,
    Population(EntityId),
    Counter,
    QueryElement,
    /// Holds a `Once` value.
    Cache,
}
