//! Queries of which only the size is wanted, and the instances that break a global rule.

use super::Resolver;
use super::typing::aggregate_of;
use crate::ast::AggregateKind;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind, QueryKind, UnaryOp};
use crate::schema::*;
use crate::source::Span;

/// A query as one of another kind.
pub(super) fn fused(mut query: Expr, new: QueryKind, ty: Type, span: Span) -> Expr {
    if let ExprKind::Query { kind, .. } = &mut query.kind {
        *kind = new;
    }
    Expr { ty, span, ..query }
}

/// `size op count`, if a comparison has a literal count on either side.
fn oriented<'e>(
    op: BinaryOp,
    left: &'e Expr,
    right: &'e Expr,
) -> Option<(&'e Expr, BinaryOp, i64)> {
    use BinaryOp::*;
    let mirrored = match op {
        Less => Greater,
        LessEqual => GreaterEqual,
        Greater => Less,
        GreaterEqual => LessEqual,
        other => other,
    };
    let as_written = right.as_integer().map(|count| (left, op, count));
    as_written.or_else(|| Some((right, mirrored, left.as_integer()?)))
}

/// What `SIZEOF(QUERY(…)) = 0` and its like ask.
pub(super) fn existence(op: BinaryOp, left: &Expr, right: &Expr) -> Option<QueryKind> {
    use BinaryOp::*;
    let (size, op, count) = oriented(op, left, right)?;
    match (&size.kind, op, count) {
        (ExprKind::Query { kind: QueryKind::Count, .. }, Equal | LessEqual, 0)
        | (ExprKind::Query { kind: QueryKind::Count, .. }, Less, 1) => Some(QueryKind::None),
        (ExprKind::Query { kind: QueryKind::Count, .. }, Greater | NotEqual, 0)
        | (ExprKind::Query { kind: QueryKind::Count, .. }, GreaterEqual, 1) => Some(QueryKind::Any),
        _ => None,
    }
}

impl Resolver<'_> {
    /// Makes each conjunct of a global rule that has a usual form tell which instances break it.
    pub(super) fn name_offenders(&self, clause: &mut Expr) {
        match &mut clause.kind {
            ExprKind::Binary(BinaryOp::And, left, right) => {
                self.name_offenders(left);
                self.name_offenders(right);
            }
            ExprKind::Query { kind: kind @ QueryKind::None, .. } => *kind = QueryKind::Forbid,
            ExprKind::Unary(UnaryOp::Not, any)
                if matches!(any.kind, ExprKind::Query { kind: QueryKind::Any, .. }) =>
            {
                *clause = fused((**any).clone(), QueryKind::Forbid, Type::Logical, clause.span);
            }
            ExprKind::Binary(op, left, right) => {
                if let Some(offenders) = offenders(*op, left, right) {
                    clause.wrap(|test| ExprKind::Blame { test, offenders: Box::new(offenders) });
                }
            }
            _ => {}
        }
    }
}

/// The aggregate whose size an expression is.
fn counted(size: &Expr) -> Option<Expr> {
    let many = aggregate_of(AggregateKind::Any, Type::Any);
    match size.kind {
        ExprKind::Query { kind: QueryKind::Count, .. } => {
            Some(fused(size.clone(), QueryKind::Select, many, size.span))
        }
        _ => size.operand_of(Builtin::SizeOf).cloned(),
    }
}

fn offenders(op: BinaryOp, left: &Expr, right: &Expr) -> Option<Expr> {
    use BinaryOp::*;
    // There are too many of them.
    if let Some((size, Equal | Less | LessEqual, _)) = oriented(op, left, right) {
        return counted(size);
    }
    [(left, right), (right, left)].into_iter().filter(|_| op == Equal).find_map(|(some, all)| {
        match (&some.kind, &all.kind) {
            (_, ExprKind::Aggregate(none)) if none.is_empty() => Some(some.clone()),
            // `SIZEOF(QUERY(x <* e | …)) = SIZEOF(e)`: those that do not pass.
            (ExprKind::Query { kind: QueryKind::Count, source, .. }, _) => {
                let whole = all.operand_of(Builtin::SizeOf)?.as_variable()?;
                let rest = ExprKind::Binary(Subtract, source.clone(), Box::new(counted(some)?));
                (source.as_variable() == Some(whole))
                    .then(|| source.with_kind(rest, source.ty.clone()))
            }
            _ => None,
        }
    })
}
