//! Statements as Rust will have them: without dead code, with no `else` after a `return`, and with
//! CASE as a `match` or a chain of tests.

use express_parser::code::{CaseAction, Expr, ExprKind, Increment, Literal, Repeat, Statement};
use express_parser::schema::Type;

pub(crate) enum Node<'a> {
    /// One that holds no other.
    Plain(&'a Statement),
    /// Keeps the selector of a CASE for its tests.
    Selector(&'a Expr),
    /// All tests must hold.
    If(Vec<Test<'a>>, Vec<Node<'a>>, Vec<Node<'a>>),
    /// The labels are different items of one enumeration. The last block is for all others.
    Match(&'a Expr, Vec<(&'a [Expr], Vec<Node<'a>>)>, Vec<Node<'a>>),
    Loop(&'a Repeat, Vec<Node<'a>>),
}

#[derive(Clone, Copy)]
pub(crate) enum Test<'a> {
    IsTrue(&'a Expr),
    /// A selector, and its labels.
    Selects(&'a Expr, &'a [Expr]),
}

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
                let arms = actions.iter().map(|it| (&it.labels[..], outline(&it.body)));
                nodes.push(Node::Match(selector, arms.collect(), outline(otherwise)));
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
                        choice(Test::Selects(selector, labels), outline(body), rest)
                    },
                ));
            }
            Statement::Repeat(repeat) => nodes.push(Node::Loop(repeat, outline(&repeat.body))),
            plain => nodes.push(Node::Plain(plain)),
        }
    }
    nodes
}

fn choice<'a>(
    test: Test<'a>,
    mut then: Vec<Node<'a>>,
    mut otherwise: Vec<Node<'a>>,
) -> Vec<Node<'a>> {
    let mut tests = vec![test];
    let rest = if diverges(&then) { std::mem::take(&mut otherwise) } else { Vec::new() };
    if let ([Node::If(more, inner, other)], []) = (&mut then[..], &otherwise[..])
        && other.is_empty()
    {
        tests.append(more);
        then = std::mem::take(inner);
    }
    [Node::If(tests, then, otherwise)].into_iter().chain(rest).collect()
}

/// `CASE TRUE OF`, with one test for each action.
fn is_on_tests(selector: &Expr, actions: &[CaseAction]) -> bool {
    let is_test =
        |labels: &[Expr]| matches!(labels, [it] if matches!(it.ty, Type::Boolean | Type::Logical));
    matches!(selector.kind, ExprKind::Literal(Literal::Logical(Some(true))))
        && actions.iter().all(|it| is_test(&it.labels))
}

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

/// Whether nothing after the block is reached.
pub(crate) fn diverges(block: &[Node]) -> bool {
    match block.last() {
        Some(Node::Plain(statement)) => {
            matches!(statement, Statement::Return(_) | Statement::Escape | Statement::Skip)
        }
        Some(choice @ (Node::If(..) | Node::Match(..))) => {
            choice.blocks().into_iter().all(diverges)
        }
        _ => false,
    }
}

impl<'a> Node<'a> {
    pub fn blocks(&self) -> Vec<&[Node<'a>]> {
        match self {
            Node::Plain(_) | Node::Selector(_) => Vec::new(),
            Node::If(_, then, otherwise) => vec![then, otherwise],
            Node::Match(_, arms, otherwise) => {
                arms.iter().map(|it| &it.1[..]).chain([&otherwise[..]]).collect()
            }
            Node::Loop(_, body) => vec![body],
        }
    }

    /// Those that are printed, apart from the ones in its blocks.
    pub fn expressions(&self) -> Vec<&'a Expr> {
        let of_test = |test: &Test<'a>| match *test {
            Test::IsTrue(test) => vec![test],
            Test::Selects(selector, labels) => {
                selector.as_variable().map(|_| selector).into_iter().chain(labels).collect()
            }
        };
        match self {
            Node::Plain(statement) => statement.parts().0,
            Node::Selector(selector) | Node::Match(selector, ..) => vec![selector],
            Node::If(tests, ..) => tests.iter().flat_map(of_test).collect(),
            Node::Loop(repeat, body) => {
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

fn skips(block: &[Node]) -> bool {
    block.iter().any(|node| match node {
        Node::Plain(statement) => matches!(statement, Statement::Skip),
        Node::Loop(..) => false,
        _ => node.blocks().into_iter().any(skips),
    })
}
