//! Rearranges EXPRESS statements into the structure that the generated Rust will have. This pass
//! removes unreachable statements, drops the `else` after a branch that returns, and turns CASE
//! into a `match` or a chain of `if`s.

use express_parser::code::{CaseAction, Expr, ExprKind, Increment, Literal, Repeat, Statement};
use express_parser::schema::Type;

/// One statement, in the structure that the generated Rust will have.
pub(crate) enum Node<'a> {
    /// A statement that contains no other statements.
    Plain(&'a Statement),
    /// Stores the selector of a CASE (the `x` in `CASE x OF`) in a variable. The `if`s that follow
    /// compare that variable with the CASE's labels.
    Selector(&'a Expr),
    /// An `if` whose condition is all of `tests` joined by `&&`.
    If { tests: Vec<Test<'a>>, then: Vec<Node<'a>>, otherwise: Vec<Node<'a>> },
    /// A `match` on an enumeration value. No enumeration item appears more than once among the
    /// labels of `arms`. `otherwise` is the `_` arm.
    Match { selector: &'a Expr, arms: Vec<Arm<'a>>, otherwise: Vec<Node<'a>> },
    /// A REPEAT statement. `repeat` holds the loop's counter and its WHILE and UNTIL conditions.
    Loop { repeat: &'a Repeat, body: Vec<Node<'a>> },
}

/// One arm of a [`Node::Match`]. Each label is an enumeration item.
pub(crate) struct Arm<'a> {
    pub labels: &'a [Expr],
    pub body: Vec<Node<'a>>,
}

/// One condition of a [`Node::If`].
#[derive(Clone, Copy)]
pub(crate) enum Test<'a> {
    /// Holds if the expression is TRUE.
    IsTrue(&'a Expr),
    /// Holds if the selector of a CASE equals one of `labels`.
    Selects { selector: &'a Expr, labels: &'a [Expr] },
}

/// Converts a block of statements into nodes.
pub(crate) fn outline(block: &[Statement]) -> Vec<Node<'_>> {
    let mut nodes = Vec::new();
    for statement in block {
        if diverges(&nodes) {
            break;
        }
        match statement {
            Statement::If { test, then, otherwise } => {
                nodes.extend(choice(Test::IsTrue(test), outline(then), outline(otherwise)))
            }
            Statement::Case { selector, actions, otherwise } if is_match(actions) => {
                let arms =
                    actions.iter().map(|it| Arm { labels: &it.labels, body: outline(&it.body) });
                nodes.push(Node::Match {
                    selector,
                    arms: arms.collect(),
                    otherwise: outline(otherwise),
                });
            }
            Statement::Case { selector, actions, otherwise } if is_on_tests(selector, actions) => {
                nodes.extend(actions.iter().rfold(
                    outline(otherwise),
                    |rest, CaseAction { labels, body }| {
                        choice(Test::IsTrue(&labels[0]), outline(body), rest)
                    },
                ));
            }
            Statement::Case { selector, actions, otherwise } => {
                nodes.extend(
                    (selector.as_variable().is_none() || actions.is_empty())
                        .then_some(Node::Selector(selector)),
                );
                nodes.extend(actions.iter().rfold(
                    outline(otherwise),
                    |rest, CaseAction { labels, body }| {
                        choice(Test::Selects { selector, labels }, outline(body), rest)
                    },
                ));
            }
            Statement::Repeat(repeat) => {
                nodes.push(Node::Loop { repeat, body: outline(&repeat.body) })
            }
            plain => nodes.push(Node::Plain(plain)),
        }
    }
    nodes
}

/// Builds an `if` with the branches `then` and `otherwise`.
///
/// If `then` always jumps away (by RETURN, ESCAPE or SKIP), no `else` is needed, so the statements
/// of `otherwise` are placed after the `if`. Also, `if a { if b { … } }` is merged into `if a && b
/// { … }` when neither has an `else`.
fn choice<'a>(
    test: Test<'a>,
    mut then: Vec<Node<'a>>,
    mut otherwise: Vec<Node<'a>>,
) -> Vec<Node<'a>> {
    let mut tests = vec![test];
    let rest = if diverges(&then) { std::mem::take(&mut otherwise) } else { Vec::new() };
    if let ([Node::If { tests: more, then: inner, otherwise: other }], []) =
        (&mut then[..], &otherwise[..])
        && other.is_empty()
    {
        tests.append(more);
        then = std::mem::take(inner);
    }
    [Node::If { tests, then, otherwise }].into_iter().chain(rest).collect()
}

/// Returns whether a CASE has the form `CASE TRUE OF a > 0 : …; b > 0 : …;`, in which each branch
/// has a single BOOLEAN or LOGICAL label. Such a CASE is really a chain of `if`s.
fn is_on_tests(selector: &Expr, actions: &[CaseAction]) -> bool {
    let is_test =
        |labels: &[Expr]| matches!(labels, [it] if matches!(it.ty, Type::Boolean | Type::Logical));
    matches!(selector.kind, ExprKind::Literal(Literal::Logical(Some(true))))
        && actions.iter().all(|it| is_test(&it.labels))
}

/// Returns whether a CASE can become a Rust `match`. It can if it has several branches (`actions`),
/// and their labels are distinct items of one enumeration.
fn is_match(actions: &[CaseAction]) -> bool {
    let item = |label: &Expr| {
        if let ExprKind::Item { enumeration: id, position } = label.kind {
            Some((id, position))
        } else {
            None
        }
    };
    let Some(mut items) =
        actions.iter().flat_map(|it| &it.labels).map(item).collect::<Option<Vec<_>>>()
    else {
        return false;
    };
    items.sort();
    actions.len() > 1
        && items.windows(2).all(|pair| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1)
}

/// Returns whether every path through `block` ends in RETURN, ESCAPE or SKIP, so that a statement
/// after it would be unreachable.
pub(crate) fn diverges(block: &[Node]) -> bool {
    match block.last() {
        Some(Node::Plain(statement)) => {
            matches!(statement, Statement::Return(_) | Statement::Escape | Statement::Skip)
        }
        Some(choice @ (Node::If { .. } | Node::Match { .. })) => {
            choice.blocks().into_iter().all(diverges)
        }
        _ => false,
    }
}

impl<'a> Node<'a> {
    pub fn blocks(&self) -> Vec<&[Node<'a>]> {
        match self {
            Node::Plain(_) | Node::Selector(_) => Vec::new(),
            Node::If { then, otherwise, .. } => vec![then, otherwise],
            Node::Match { arms, otherwise, .. } => {
                arms.iter().map(|it| &it.body[..]).chain([&otherwise[..]]).collect()
            }
            Node::Loop { body, .. } => vec![body],
        }
    }

    /// Returns the expressions that appear in the Rust generated for this statement. Expressions
    /// inside its nested blocks, such as a loop body, are not included.
    pub fn expressions(&self) -> Vec<&'a Expr> {
        let of_test = |test: &Test<'a>| match *test {
            Test::IsTrue(test) => vec![test],
            Test::Selects { selector, labels } => {
                selector.as_variable().map(|_| selector).into_iter().chain(labels).collect()
            }
        };
        match self {
            Node::Plain(statement) => statement.parts().0,
            Node::Selector(selector) | Node::Match { selector, .. } => vec![selector],
            Node::If { tests, .. } => tests.iter().flat_map(of_test).collect(),
            Node::Loop { repeat, body } => {
                let control = repeat
                    .increment
                    .iter()
                    .flat_map(|Increment { from, to, by, .. }| [from, to].into_iter().chain(by));
                let until = repeat.until_test.iter().filter(|_| !diverges(body) || skips(body));
                control.chain(&repeat.while_test).chain(until).collect()
            }
        }
    }
}

/// Returns whether `block` contains a SKIP that is not inside a nested loop.
fn skips(block: &[Node]) -> bool {
    block.iter().any(|node| match node {
        Node::Plain(statement) => matches!(statement, Statement::Skip),
        Node::Loop { .. } => false,
        _ => node.blocks().into_iter().any(skips),
    })
}
