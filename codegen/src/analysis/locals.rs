//! Decides where to put the `let` of each local variable. EXPRESS declares all locals at the top of
//! a function, which would be unidiomatic in Rust. So each `let` goes in the smallest possible
//! block, and at the variable's first assignment if possible.

use express_lower::rewrite::Usage;
use express_parser::code::{Expr, Statement};
use express_parser::schema::VariableId;

use super::flow::{Flow, mentions};
use super::outline::{Node, diverges};

/// One `let` statement to generate for a local variable.
pub(crate) struct Declaration {
    pub id: VariableId,
    pub position: Position,
    pub start: Start,
    pub is_mutable: bool,
    pub is_read: bool,
}

/// Where a `let` statement stands in a function.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Position {
    /// Directly before a [`Node`], which is identified by its address in memory.
    Before { address: usize },
    /// After the last statement of a global rule. This position is for a variable that only the
    /// rule's WHERE clause reads.
    End,
}

/// Says how a declared variable gets its first value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Start {
    /// `let x = …;`. The `let` is merged with the next statement, which supplies the value. That
    /// statement is either an assignment to `x`, or an `if` or `match` in which every branch ends
    /// by assigning `x`.
    ByNode,
    /// `let x;`. The variable is assigned later, but always before it is read.
    Later,
    /// The variable starts as the indeterminate value `?`, because it may be read before it is
    /// assigned.
    Unset,
}

impl Node<'_> {
    /// Returns the position directly before this node.
    pub fn position(&self) -> Position {
        Position::Before { address: std::ptr::from_ref(self).addr() }
    }
}

/// Returns whether `node` itself uses the variable `id`. Its nested blocks are not searched.
fn names(usage: &Usage, node: &Node, id: VariableId) -> bool {
    node.expressions().into_iter().any(|it| mentions(usage, it, id))
        || match node {
            Node::Plain(Statement::Allocate(own, _)) => *own == id,
            Node::Plain(Statement::Call(callee, _)) => usage.captures(*callee).contains(&id),
            _ => false,
        }
}

/// Returns whether the Rust that is generated for `block` uses the variable `id`, at any depth.
pub(crate) fn mentioned_in(usage: &Usage, block: &[Node], id: VariableId) -> bool {
    block.iter().any(|node| {
        names(usage, node, id) || node.blocks().into_iter().any(|it| mentioned_in(usage, it, id))
    })
}

/// Returns the `let` statements for the local variable `id`, which has no initial value in the
/// schema. There may be several, if separate branches each declare their own copy. `after` holds
/// expressions that are evaluated after `body`.
pub(crate) fn declarations(
    usage: &Usage,
    id: VariableId,
    body: &[Node],
    after: &[&Expr],
) -> Vec<Declaration> {
    Placer { usage, id }.place(body, after, Rounds::One).unwrap_or_default()
}

/// Says whether a block runs at most once in a call of the function (`One`), or is inside a loop
/// (`Many`).
#[derive(Clone, Copy, PartialEq)]
enum Rounds {
    One,
    Many,
}

struct Placer<'a> {
    usage: &'a Usage,
    id: VariableId,
}

impl Placer<'_> {
    fn is_in(&self, node: &Node) -> bool {
        mentioned_in(self.usage, std::slice::from_ref(node), self.id)
    }

    /// Chooses where in `block` to declare the variable. Returns `None` if the variable must
    /// instead be declared outside the enclosing loop, because one iteration may read the value
    /// that the previous iteration assigned.
    fn place(&self, block: &[Node], after: &[&Expr], rounds: Rounds) -> Option<Vec<Declaration>> {
        let usage = self.usage;
        let id = self.id;
        let is_read_after = after.iter().any(|it| mentions(usage, it, id));
        let Some(first) = block.iter().position(|it| self.is_in(it)) else {
            let unset = Declaration {
                id,
                position: Position::End,
                start: Start::Unset,
                is_mutable: false,
                is_read: true,
            };
            return Some(Vec::from_iter((is_read_after && !diverges(block)).then_some(unset)));
        };
        let node = &block[first];
        if !is_read_after
            && !names(usage, node, id)
            && !block[first + 1..].iter().any(|it| self.is_in(it))
        {
            let rounds = if let Node::Loop { .. } = node { Rounds::Many } else { rounds };
            let inner = node.blocks().into_iter().map(|it| self.place(it, &[], rounds));
            if let Some(all) = inner.collect::<Option<Vec<_>>>() {
                return Some(all.into_iter().flatten().collect());
            }
        }
        let declared = |start, is_mutable, is_read| Declaration {
            id,
            position: node.position(),
            start,
            is_mutable,
            is_read,
        };
        let flow = Flow::of(usage, id, &block[first..], after);
        let mut exits = Vec::new();
        if flow.is_read_unset {
            return (rounds == Rounds::One)
                .then(|| vec![declared(Start::Unset, flow.ever_changes(), flow.is_read)]);
        }
        if !self.gives(node, &mut exits) {
            return Some(vec![declared(Start::Later, flow.changes, flow.is_read)]);
        }
        let rest = Flow::of(usage, id, &block[first + 1..], after);
        let mut all = vec![declared(Start::ByNode, rest.ever_changes(), rest.is_read)];
        for exit in exits {
            all.extend(self.place(exit, &[], rounds)?);
        }
        Some(all)
    }

    /// Returns whether `node` can be the initialiser in `let x = node;`. That requires each branch
    /// of `node` to end by assigning `x`, and not to use `x` before then.
    ///
    /// A branch may instead leave through RETURN, ESCAPE or SKIP. Such a branch is appended to
    /// `exits`, so that the caller can declare a separate `x` inside it.
    fn gives<'n, 's>(&self, node: &'n Node<'s>, exits: &mut Vec<&'n [Node<'s>]>) -> bool {
        let ends_so = |block: &'n [Node<'s>]| {
            if diverges(block) {
                exits.push(block);
                return true;
            }
            block.split_last().is_some_and(|(last, before)| {
                self.gives(last, exits) && !before.iter().any(|it| self.is_in(it))
            })
        };
        match node {
            Node::Plain(Statement::Assign { place, .. }) => place.as_variable() == Some(self.id),
            Node::If { .. } | Node::Match { .. } => {
                !diverges(std::slice::from_ref(node)) && node.blocks().into_iter().all(ends_so)
            }
            _ => false,
        }
    }
}
