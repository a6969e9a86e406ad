//! Converts between the optimiser's own expression and statement nodes and the parser's opaque
//! [`Extension`] node, which stores them. Only this file knows the opcodes, and the order of the
//! arguments and operands.

use express_parser::code::ExtensionArgument::{Attribute, Entity, Number, Variable, Variables};
use express_parser::code::{Expr, ExprKind, Extension, Statement, VariableId};

use super::nodes::{Optimized, OptimizedStatement};

const TAKE_VARIABLE: u8 = 0;
const COMPUTE_ONCE: u8 = 1;
const WITH_CACHES: u8 = 2;
const SEARCHABLE: u8 = 3;
const REFERRERS_OF: u8 = 4;
const FILTER_BY_INVERSES: u8 = 5;
const FILTER_BY_REFERRERS: u8 = 6;
const DISTINCT_ELEMENTS: u8 = 7;
const REACHABLE: u8 = 8;
const COLLECT_REACHABLE: u8 = 9;
const SHORTCUT: u8 = 10;

impl Optimized<'_, Expr> {
    /// Converts this node to an [`ExprKind::Extension`]. That is the parser's opaque kind of
    /// expression, which lets the optimiser insert its own operations into the parser's tree.
    pub fn into_kind(self) -> ExprKind {
        let (opcode, arguments, operands) = match self {
            Self::TakeVariable { variable } => (TAKE_VARIABLE, vec![Variable(variable)], vec![]),
            Self::ComputeOnce { cache, value } => {
                (COMPUTE_ONCE, vec![Variable(cache)], vec![value])
            }
            Self::WithCaches { caches, query } => {
                (WITH_CACHES, vec![Variables(caches.to_vec())], vec![query])
            }
            Self::Searchable { aggregate } => (SEARCHABLE, vec![], vec![aggregate]),
            Self::ReferrersOf { population, target, entity, via } => {
                (REFERRERS_OF, vec![Entity(entity), Attribute(via)], vec![population, target])
            }
            Self::FilterByInverses { population, entity, variable, test } => (
                FILTER_BY_INVERSES,
                vec![Variable(variable), Entity(entity)],
                vec![population, test],
            ),
            Self::FilterByReferrers { population, referrer, via, variable, test } => {
                let arguments = vec![Variable(variable), Entity(referrer), Attribute(via)];
                (FILTER_BY_REFERRERS, arguments, vec![population, test])
            }
            Self::DistinctElements { aggregate } => (DISTINCT_ELEMENTS, vec![], vec![aggregate]),
            Self::Reachable { node, start, avoided, next } => {
                (REACHABLE, vec![Variable(node)], vec![start, avoided, next])
            }
            Self::CollectReachable { memo, node, start, next, collected } => (
                COLLECT_REACHABLE,
                vec![Number(memo), Variable(node)],
                vec![start, next, collected],
            ),
        };
        ExprKind::Extension(Box::new(Extension { opcode, arguments, operands }))
    }
}

impl<'a> Optimized<'a> {
    /// Decodes `expression` if it is a node that the optimiser created. Returns `None` for an
    /// ordinary EXPRESS expression.
    pub fn of(expression: &'a Expr) -> Option<Self> {
        match &expression.kind {
            ExprKind::Extension(extension) => Some(Self::decode(extension)),
            _ => None,
        }
    }

    /// Decodes an `Extension`, the opaque expression node in which
    /// [`into_kind`](Optimized::into_kind) stored an optimised operation. This does not allocate.
    #[inline]
    pub fn decode(extension: &'a Extension) -> Self {
        match (extension.opcode, &extension.arguments[..], &extension.operands[..]) {
            (TAKE_VARIABLE, &[Variable(variable)], []) => Self::TakeVariable { variable },
            (COMPUTE_ONCE, &[Variable(cache)], [value]) => Self::ComputeOnce { cache, value },
            (WITH_CACHES, [Variables(caches)], [query]) => Self::WithCaches { caches, query },
            (SEARCHABLE, [], [aggregate]) => Self::Searchable { aggregate },
            (REFERRERS_OF, &[Entity(entity), Attribute(via)], [population, target]) => {
                Self::ReferrersOf { population, target, entity, via }
            }
            (FILTER_BY_INVERSES, &[Variable(variable), Entity(entity)], [population, test]) => {
                Self::FilterByInverses { population, entity, variable, test }
            }
            (
                FILTER_BY_REFERRERS,
                &[Variable(variable), Entity(referrer), Attribute(via)],
                [population, test],
            ) => Self::FilterByReferrers { population, referrer, via, variable, test },
            (DISTINCT_ELEMENTS, [], [aggregate]) => Self::DistinctElements { aggregate },
            (REACHABLE, &[Variable(node)], [start, avoided, next]) => {
                Self::Reachable { node, start, avoided, next }
            }
            (COLLECT_REACHABLE, &[Number(memo), Variable(node)], [start, next, collected]) => {
                Self::CollectReachable { memo, node, start, next, collected }
            }
            _ => unreachable!("only `Optimized::into_kind` creates extension expressions"),
        }
    }
}

impl OptimizedStatement<Expr> {
    /// Converts this node to a [`Statement::Extension`]. That is the parser's opaque kind of
    /// statement, which lets the optimiser insert its own operations into the parser's tree.
    pub fn into_statement(self) -> Statement {
        let Self::Shortcut { value } = self;
        let extension = Extension { opcode: SHORTCUT, arguments: vec![], operands: vec![value] };
        Statement::Extension(Box::new(extension))
    }
}

impl<'a> OptimizedStatement<&'a Expr> {
    /// Decodes an `Extension`, the opaque node in which
    /// [`into_statement`](OptimizedStatement::into_statement) stored an optimised statement.
    #[inline]
    pub fn decode(extension: &'a Extension) -> Self {
        match (extension.opcode, &extension.operands[..]) {
            (SHORTCUT, [value]) => Self::Shortcut { value },
            _ => unreachable!("only `into_statement` creates extension statements"),
        }
    }
}

/// Returns the variable, the source and the test of a QUERY. It does the same for the optimiser's
/// filter nodes, which also evaluate a test once per element. Returns `None` for any other
/// expression.
pub(crate) fn query_parts_mut(expression: &mut Expr) -> Option<(VariableId, &mut Expr, &mut Expr)> {
    match &mut expression.kind {
        ExprKind::Query { variable, source, test, .. } => Some((*variable, source, test)),
        ExprKind::Extension(extension) => {
            let Extension { opcode, arguments, operands } = &mut **extension;
            match (*opcode, &arguments[..], &mut operands[..]) {
                (
                    FILTER_BY_INVERSES | FILTER_BY_REFERRERS,
                    &[Variable(variable), ..],
                    [source, test],
                ) => Some((variable, source, test)),
                _ => None,
            }
        }
        _ => None,
    }
}
