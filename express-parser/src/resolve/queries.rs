//! Recognises common uses of QUERY, for two purposes. `SIZEOF(QUERY(…))` can count elements without
//! building an aggregate. And a query in a global rule often selects the instances that break the
//! rule, so a report can name them.

use super::Resolver;
use super::typing::aggregate_of;
use crate::ast::AggregateKind;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind, QueryKind, UnaryOp};
use crate::schema::*;
use crate::source::Span;

/// Returns `query` with its kind, type and span replaced.
pub(super) fn with_query_kind(mut query: Expr, new: QueryKind, ty: Type, span: Span) -> Expr {
    if let ExprKind::Query { kind, .. } = &mut query.kind {
        *kind = new;
    }
    Expr { ty, span, ..query }
}

/// If one side of a comparison is an integer literal, returns the comparison with the literal on
/// the right. For example, `0 < size` becomes `(size, >, 0)`.
fn with_literal_on_right<'e>(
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

/// Recognises a comparison that only asks whether any element matches a QUERY, such as
/// `SIZEOF(QUERY(…)) = 0`. Returns the kind of query that can replace the whole comparison:
/// `QueryKind::None` or `QueryKind::Any`.
pub(super) fn existence(op: BinaryOp, left: &Expr, right: &Expr) -> Option<QueryKind> {
    use BinaryOp::*;
    let (size, op, count) = with_literal_on_right(op, left, right)?;
    match (&size.kind, op, count) {
        (ExprKind::Query { kind: QueryKind::Count, .. }, Equal | LessEqual, 0)
        | (ExprKind::Query { kind: QueryKind::Count, .. }, Less, 1) => Some(QueryKind::None),
        (ExprKind::Query { kind: QueryKind::Count, .. }, Greater | NotEqual, 0)
        | (ExprKind::Query { kind: QueryKind::Count, .. }, GreaterEqual, 1) => Some(QueryKind::Any),
        _ => None,
    }
}

impl Resolver<'_> {
    /// Rewrites a condition in the WHERE clause of a global rule, so that the report of a violation
    /// can list the offending instances. Each operand of an AND is rewritten separately. Only
    /// common forms of condition are recognised, and others are left unchanged.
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
                *clause =
                    with_query_kind((**any).clone(), QueryKind::Forbid, Type::Logical, clause.span);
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

/// If `size` is an expression of the form `SIZEOF(x)`, returns `x`.
fn counted(size: &Expr) -> Option<Expr> {
    let many = aggregate_of(AggregateKind::Any, Type::Any);
    match size.kind {
        ExprKind::Query { kind: QueryKind::Count, .. } => {
            Some(with_query_kind(size.clone(), QueryKind::Select, many, size.span))
        }
        _ => size.operand_of(Builtin::SizeOf).cloned(),
    }
}

/// Returns an expression that yields the offenders: the instances that cause the comparison `left
/// op right` to be FALSE. Returns `None` unless the comparison has one of the few forms that are
/// recognised below.
fn offenders(op: BinaryOp, left: &Expr, right: &Expr) -> Option<Expr> {
    use BinaryOp::*;
    // If `SIZEOF(x) <= 1` is FALSE, then `x` has too many elements. So report the elements of `x`
    // as the cause.
    if let Some((size, Equal | Less | LessEqual, _)) = with_literal_on_right(op, left, right) {
        return counted(size);
    }
    [(left, right), (right, left)].into_iter().filter(|_| op == Equal).find_map(|(some, all)| {
        match (&some.kind, &all.kind) {
            (_, ExprKind::Aggregate(none)) if none.is_empty() => Some(some.clone()),
            // `SIZEOF(QUERY(x <* e | …)) = SIZEOF(e)` says that every element of `e` passes the
            // test. So report the elements that fail the test as the cause.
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
