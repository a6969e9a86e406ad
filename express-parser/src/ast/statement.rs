//! The syntax tree of statements.

use super::expression::Expr;
use super::name::Name;
use crate::source::Span;

/// A statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statement {
    /// The kind of statement, with its parts.
    pub kind: StatementKind,
    /// The location of the statement in the source.
    pub span: Span,
}

/// The forms of a [`Statement`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum StatementKind {
    /// The empty statement `;`.
    Null,
    /// An assignment `target := value`, with the target first.
    Assign(Expr, Expr),
    /// A procedure call.
    Call(Name, Vec<Expr>),
    /// An `IF` statement: the condition, the `THEN` branch and the `ELSE` branch.
    If(Expr, Vec<Statement>, Vec<Statement>),
    /// A `CASE` statement. The fields are the value to test, the branches, and the `OTHERWISE`
    /// statement. Each branch has a list of labels, and the statement to run if a label matches.
    Case(Expr, Vec<(Vec<Expr>, Statement)>, Option<Box<Statement>>),
    /// A `REPEAT` loop.
    Repeat(Box<Repeat>),
    /// `ALIAS name FOR target; …`, which gives `target` a short name within the statements.
    Alias(Name, Expr, Vec<Statement>),
    /// A block of statements between `BEGIN` and `END`.
    Compound(Vec<Statement>),
    /// `RETURN`, with the value to return if there is one.
    Return(Option<Expr>),
    /// `ESCAPE`, which leaves the innermost loop, like Rust's `break`.
    Escape,
    /// `SKIP`, which ends the current iteration of the innermost loop, like Rust's `continue`.
    Skip,
}

impl StatementKind {
    /// Returns the statements that are nested directly inside this statement.
    pub(crate) fn inner_statements(&self) -> Vec<&Statement> {
        match self {
            StatementKind::If(_, then, otherwise) => then.iter().chain(otherwise).collect(),
            StatementKind::Case(_, actions, otherwise) => {
                actions.iter().map(|(_, action)| action).chain(otherwise.as_deref()).collect()
            }
            StatementKind::Repeat(repeat) => repeat.body.iter().collect(),
            StatementKind::Alias(_, _, body) | StatementKind::Compound(body) => {
                body.iter().collect()
            }
            _ => Vec::new(),
        }
    }
}

/// A `REPEAT` loop. It may have any combination of a counter, a WHILE test and an UNTIL test.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Repeat {
    /// The loop's counter, as in `i := 1 TO n`.
    pub increment: Option<Increment>,
    /// The `WHILE` condition, which is tested before each iteration.
    pub while_test: Option<Expr>,
    /// The `UNTIL` condition, which is tested after each iteration.
    pub until_test: Option<Expr>,
    /// The statements inside the loop.
    pub body: Vec<Statement>,
}

/// The counter of a loop: `variable := from TO to BY by`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Increment {
    /// The name of the counter.
    pub variable: Name,
    /// The counter's first value.
    pub from: Expr,
    /// The last value that the counter may take.
    pub to: Expr,
    /// The amount added after each iteration. `None` means 1.
    pub by: Option<Expr>,
}
