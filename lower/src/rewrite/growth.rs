//! Lets an aggregate grow in place, so that it is not copied for each element that it gains.
//!
//! ```text
//! before:  all := all + a + b;
//! after:   all := take_variable(all) + a + b;
//! ```
//!
//! `take_variable` moves the value out of `all`. The value then has no other owner, so `+` can append
//! to it directly.

use super::variables::Usage;
use crate::optimized::Optimized;
use express_parser::code::{BinaryOp, ElementOp, Expr, ExprKind, Statement};
use express_parser::schema::*;

/// Rewrites each assignment like `x := x + y` in `block`, at any depth, so that `x` grows in place
/// and is not copied.
pub(super) fn in_place(schema: &Schema, usage: &Usage, block: &mut [Statement]) {
    for statement in block {
        if let Statement::Assign { place, value } = statement
            && let Some(target) = place.as_variable().filter(|&it| !usage.is_shared(it))
            && matches!(schema.base_type(&place.ty), Type::Aggregate(_) | Type::Any)
        {
            take_leftmost(usage, target, value);
        }
        statement.parts_mut().1.into_iter().for_each(|inner| in_place(schema, usage, inner));
    }
}

/// If `value` has the form `target + a + b`, and neither `a` nor `b` reads `target`, makes the
/// expression move the value out of the variable `target`. That avoids copying it.
fn take_leftmost(usage: &Usage, target: VariableId, value: &mut Expr) {
    match &mut value.kind {
        ExprKind::Variable(id) if *id == target => {
            value.kind = Optimized::TakeVariable { variable: target }.into_kind()
        }
        ExprKind::Convert(inner) => take_leftmost(usage, target, inner),
        ExprKind::Binary(BinaryOp::Add, left, right)
        | ExprKind::Element(ElementOp::Append, left, right)
            if !usage.variables_in(right).contains(&target) =>
        {
            take_leftmost(usage, target, left)
        }
        _ => {}
    }
}
