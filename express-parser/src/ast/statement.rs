use super::Name;
use super::expression::Expr;
use crate::source::Span;

/// A statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Statement {
    /// What it does.
    pub kind: StatementKind,
    /// Where it stands.
    pub span: Span,
}

/// The forms of a [`Statement`].
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum StatementKind {
    /// `;`
    Null,
    /// `place := value`
    Assign(Expr, Expr),
    /// A procedure call.
    Call(Name, Vec<Expr>),
    /// `IF test THEN … ELSE …`
    If(Expr, Vec<Statement>, Vec<Statement>),
    /// `CASE selector OF labels : … OTHERWISE : …`
    Case(Expr, Vec<(Vec<Expr>, Statement)>, Option<Box<Statement>>),
    /// `REPEAT`
    Repeat(Box<Repeat>),
    /// `ALIAS name FOR place; …`
    Alias(Name, Expr, Vec<Statement>),
    /// `BEGIN … END`
    Compound(Vec<Statement>),
    /// `RETURN`
    Return(Option<Expr>),
    /// `ESCAPE`
    Escape,
    /// `SKIP`
    Skip,
}

impl StatementKind {
    /// The statements directly within it.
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

/// A loop.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Repeat {
    /// Its counter.
    pub increment: Option<Increment>,
    /// `WHILE`.
    pub while_test: Option<Expr>,
    /// `UNTIL`.
    pub until_test: Option<Expr>,
    /// Its statements.
    pub body: Vec<Statement>,
}

/// `variable := from TO to BY by`
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Increment {
    /// The counter.
    pub variable: Name,
    /// Its first value.
    pub from: Expr,
    /// Its bound.
    pub to: Expr,
    /// Its step.
    pub by: Option<Expr>,
}
