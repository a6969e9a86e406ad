//! Statements, and the declarations that hold logic.

use super::expression::{Body, Expr, Type};
use super::ids::*;
use crate::source::Span;

/// What all named declarations have.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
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
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Rule {
    /// Its label, or else its position in the clause from 1.
    pub label: String,
    /// What must not be FALSE.
    pub body: Body,
    /// The remark before it or on its line.
    pub remark: Option<String>,
    /// The further expressions that the loader was given for it.
    #[doc(hidden)]
    pub conditions: Vec<Expr>,
}

#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Statement {
    /// The place is a variable with attribute, group and index qualifiers.
    Assign {
        place: Expr,
        value: Expr,
    },
    Call(AlgorithmId, Vec<Expr>),
    Insert {
        list: Expr,
        element: Expr,
        position: Expr,
    },
    Remove {
        list: Expr,
        position: Expr,
    },
    If {
        test: Expr,
        then: Vec<Statement>,
        otherwise: Vec<Statement>,
    },
    Case {
        selector: Expr,
        actions: Vec<CaseAction>,
        otherwise: Vec<Statement>,
    },
    Repeat(Box<Repeat>),
    Return(Option<Expr>),
    /// Gives an ARRAY variable that is still `?` its places: the bounds of each dimension.
    Allocate(VariableId, Vec<[Expr; 2]>),
    /// Returns this value, unless it is `?`. The statements after it give the same, but slowly.
    /// It is the first of a function, and reads only parameters.
    Shortcut(Expr),
    Escape,
    Skip,
    Unresolved(String),
}

#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct CaseAction {
    pub labels: Vec<Expr>,
    pub body: Vec<Statement>,
}

/// `counter := from TO to BY by`
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Increment {
    pub counter: VariableId,
    pub from: Expr,
    pub to: Expr,
    pub by: Option<Expr>,
}

#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Repeat {
    pub increment: Option<Increment>,
    pub while_test: Option<Expr>,
    pub until_test: Option<Expr>,
    pub body: Vec<Statement>,
    /// The places of the `Once` values that last for the whole loop.
    pub caches: Vec<VariableId>,
}

#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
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

    pub fingerprint: u64,
}

#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum AlgorithmKind {
    Function(Type),
    Procedure,
    /// Its parameters are the populations after `FOR`.
    Rule,
}

#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Constant {
    pub name: String,
    pub origin: Origin,
    pub ty: Type,
    pub value: Expr,
    pub fingerprint: u64,
}

#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub kind: VariableKind,
    /// `None` in the expression of a WHERE rule, derived attribute or constant.
    pub owner: Option<AlgorithmId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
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
