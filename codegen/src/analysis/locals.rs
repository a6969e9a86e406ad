//! Where a local is declared: at its first assignment if it can be, and in the smallest block.

use express_lower::rewrite::Usage;
use express_parser::code::{Expr, Statement};
use express_parser::schema::VariableId;

use super::flow::{Flow, mentions};
use super::outline::{Node, diverges};

pub(crate) struct Declaration {
    pub id: VariableId,
    /// The address of the node that it comes before; 0 for the end of the algorithm.
    pub node: usize,
    pub start: Start,
    pub is_mutable: bool,
    pub is_read: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Start {
    /// The node gives its first value: an assignment, or a choice that ends in one on every way.
    ByNode,
    /// It is assigned later, but before it is read.
    Later,
    Unset,
}

impl Node<'_> {
    pub fn address(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
}

fn names(usage: &Usage, node: &Node, id: VariableId) -> bool {
    node.expressions().into_iter().any(|it| mentions(usage, it, id))
        || match node {
            Node::Plain(Statement::Allocate(own, _)) => *own == id,
            Node::Plain(Statement::Call(callee, _)) => usage.captures(*callee).contains(&id),
            _ => false,
        }
}

pub(crate) fn mentioned_in(usage: &Usage, block: &[Node], id: VariableId) -> bool {
    block.iter().any(|node| {
        names(usage, node, id) || node.blocks().into_iter().any(|it| mentioned_in(usage, it, id))
    })
}

/// For a local without a first value. `after` is evaluated when `body` ends.
pub(crate) fn declarations(
    usage: &Usage,
    id: VariableId,
    body: &[Node],
    after: &[&Expr],
) -> Vec<Declaration> {
    Placer { usage, id }.place(body, after, Rounds::One).unwrap_or_default()
}

/// How often a block may run in one call.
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

    /// `None` if a round of a loop may read what the one before it has left.
    fn place(&self, block: &[Node], after: &[&Expr], rounds: Rounds) -> Option<Vec<Declaration>> {
        let usage = self.usage;
        let id = self.id;
        let is_read_after = after.iter().any(|it| mentions(usage, it, id));
        let Some(first) = block.iter().position(|it| self.is_in(it)) else {
            let unset =
                Declaration { id, node: 0, start: Start::Unset, is_mutable: false, is_read: true };
            return Some(Vec::from_iter((is_read_after && !diverges(block)).then_some(unset)));
        };
        let node = &block[first];
        if !is_read_after
            && !names(usage, node, id)
            && !block[first + 1..].iter().any(|it| self.is_in(it))
        {
            let rounds = if let Node::Loop(..) = node { Rounds::Many } else { rounds };
            let inner = node.blocks().into_iter().map(|it| self.place(it, &[], rounds));
            if let Some(all) = inner.collect::<Option<Vec<_>>>() {
                return Some(all.into_iter().flatten().collect());
            }
        }
        let declared = |start, is_mutable, is_read| Declaration {
            id,
            node: node.address(),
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

    /// Whether every way through the node ends in an assignment, which is all that names the variable.
    /// The blocks that lead out of it instead are added to `exits`: each has a variable of its own.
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
            Node::If(..) | Node::Match(..) => {
                !diverges(std::slice::from_ref(node)) && node.blocks().into_iter().all(ends_so)
            }
            _ => false,
        }
    }
}
