//! Statements, and the declarations that contain code: rules, functions, procedures and constants.
//! These types are the resolved form, in which names have been replaced by ids.

use super::expression::{Body, Expr, Type};
use super::extension::Extension;
use super::ids::*;
use crate::source::Span;

/// Where a named declaration comes from: the schema that contains it, its place in the text, and
/// the names under which it is imported.
#[derive(Clone, Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Origin {
    /// The name of the schema that contains the declaration.
    pub schema: String,
    /// The names by which the schema being compiled imports this declaration. If an import renames
    /// the declaration with `AS`, the new name is listed.
    pub imported_as: Vec<String>,
    /// The names of the functions, procedures or rules that enclose the declaration, outermost
    /// first. It is empty for a top-level declaration.
    pub within: Vec<String>,
    /// The EXPRESS comments that describe the declaration. A comment counts if it stands before the
    /// declaration or on the declaration's first line. It also counts if it starts with the
    /// declaration's name in quotes, as in `(*"plant.pipe" A tube. *)`.
    pub remark: Option<String>,
    /// The position of the whole declaration in the source text.
    pub span: Span,
}

/// A WHERE rule.
#[derive(Debug)]
#[non_exhaustive]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Rule {
    /// The rule's label. A rule without a label is named by its position in the WHERE clause,
    /// counting from 1.
    pub label: String,
    /// The rule's expression. The rule is broken only if the expression is FALSE.
    pub body: Body,
    /// The EXPRESS comments that describe the rule. These are the comments next to the rule, and
    /// those that start with the rule's name in quotes, as in `(*"plant.pipe.wr1" … *)`.
    pub remark: Option<String>,
    /// Extra tests that recognise false violations of this rule.
    ///
    /// Some rules have known defects. A defect may come with a condition, which says whether a
    /// given violation is due to that defect. The conditions are not in the schema's text, but
    /// their names are resolved as if they were written in the rule.
    #[doc(hidden)]
    pub conditions: Vec<Expr>,
}

/// A resolved statement.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum Statement {
    /// An assignment `place := value;`. `place` is a variable, or a part of a variable such as
    /// `p.coordinates[1]`. A part is selected with any sequence of `.attribute`, `\entity` and
    /// `[index]`.
    Assign { place: Expr, value: Expr },
    /// A call of a procedure, with its arguments.
    Call(AlgorithmId, Vec<Expr>),
    /// `INSERT(list, element, position);`
    Insert { list: Expr, element: Expr, position: Expr },
    /// `REMOVE(list, position);`
    Remove { list: Expr, position: Expr },
    /// `IF test THEN then ELSE otherwise END_IF;`. The `otherwise` block also runs if `test` is
    /// UNKNOWN.
    If { test: Expr, then: Vec<Statement>, otherwise: Vec<Statement> },
    /// A CASE statement. Each of `actions` is a branch with a list of labels. The first branch that
    /// has a label equal to `selector` is run. If no branch has one, `otherwise` is run.
    Case { selector: Expr, actions: Vec<CaseAction>, otherwise: Vec<Statement> },
    /// A REPEAT loop.
    Repeat(Box<Repeat>),
    /// `RETURN`, with the function's result. A procedure returns no value.
    Return(Option<Expr>),
    /// Creates the elements of a local ARRAY variable that has no value yet. Without this, `a[1] :=
    /// x` would have no array to assign into. The list holds the `[low, high]` bounds of each
    /// dimension.
    Allocate(VariableId, Vec<[Expr; 2]>),
    /// `ESCAPE;`, which leaves the innermost loop.
    Escape,
    /// `SKIP;`, which ends the current iteration of the innermost loop.
    Skip,
    /// A statement that could not be compiled. The string is the reason. If execution reaches this
    /// statement, the rule being checked is reported as not evaluated.
    Unresolved(String),
    /// An operation that a later stage of the compiler defines. The parser never creates it.
    Extension(Box<Extension>),
}

/// One branch of a CASE statement: `label, label : body`.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct CaseAction {
    pub labels: Vec<Expr>,
    pub body: Vec<Statement>,
}

/// The counting control of a REPEAT loop: `counter := from TO to BY by`. The step is 1 if `by` is
/// `None`.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Increment {
    pub counter: VariableId,
    pub from: Expr,
    pub to: Expr,
    pub by: Option<Expr>,
}

/// A REPEAT loop. It may have any combination of a counter, a WHILE condition and an UNTIL
/// condition.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Repeat {
    /// The loop's counter, if it has one.
    pub increment: Option<Increment>,
    /// The WHILE condition, which is tested before each iteration.
    pub while_test: Option<Expr>,
    /// The UNTIL condition, which is tested after each iteration.
    pub until_test: Option<Expr>,
    pub body: Vec<Statement>,
    /// The [temporary](VariableKind::Temporary) variables that a later stage of the compiler adds
    /// to this loop. They are created before the first iteration, and last until the loop ends. The
    /// parser leaves this list empty.
    pub temporaries: Vec<VariableId>,
}

/// A function, a procedure or a global rule. EXPRESS calls all three *algorithms*.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Algorithm {
    pub name: String,
    pub origin: Origin,
    pub kind: AlgorithmKind,
    pub parameters: Vec<VariableId>,
    /// The LOCAL variables, each with its initial value if it has one.
    pub locals: Vec<(VariableId, Option<Expr>)>,
    pub body: Vec<Statement>,
    /// The WHERE rules of a global rule. It is empty for a function or a procedure.
    pub rules: Vec<Rule>,

    /// A hash of the declaration's source text. Whitespace, comments and letter case do not affect
    /// the hash.
    pub fingerprint: u64,
}

/// Says whether an [`Algorithm`] is a function, a procedure or a global rule.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum AlgorithmKind {
    /// A FUNCTION, with its result type.
    Function(Type),
    /// A PROCEDURE.
    Procedure,
    /// A global RULE. In `RULE r FOR (point, line)`, the names `point` and `line` are treated as
    /// its parameters. Each holds all instances of the entity with that name.
    Rule,
}

/// A declaration in a CONSTANT block.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Constant {
    pub name: String,
    pub origin: Origin,
    pub ty: Type,
    pub value: Expr,
    /// A hash of the declaration's source text. Whitespace, comments and letter case do not affect
    /// the hash.
    pub fingerprint: u64,
}

/// A parameter, a LOCAL variable, the counter of a REPEAT loop, or the variable of a QUERY.
#[derive(Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub kind: VariableKind,
    /// The function, procedure or global rule that declares the variable. It is `None` if the
    /// variable is declared elsewhere, such as the `x` of a `QUERY(x <* …)` in an entity's WHERE
    /// rule.
    pub owner: Option<AlgorithmId>,
}

/// Says how a [`Variable`] is declared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub enum VariableKind {
    /// A parameter that is passed by value.
    Parameter,
    /// A procedure's VAR parameter. The caller sees changes to it.
    VarParameter,
    /// A variable in a LOCAL block.
    Local,
    /// The implicit variable for an entity named after `FOR` in a global rule. In `RULE r FOR
    /// (point)`, the variable `point` holds the set of all instances of the entity `point`.
    Population(EntityId),
    /// The counter of a REPEAT loop.
    Counter,
    /// The `x` of `QUERY(x <* source | test)`.
    QueryElement,
    /// A variable that a later stage of the compiler adds. It does not appear in the EXPRESS text.
    Temporary,
}
