//! `x := x + a + b` takes `x` out of its variable, so that an aggregate grows instead of being copied.

use super::variables::Usage;
use crate::code::{BinaryOp, ElementOp, Expr, ExprKind, Statement};
use crate::schema::*;

pub(super) fn in_place(schema: &Schema, usage: &Usage, block: &mut [Statement]) {
    for statement in block {
        if let Statement::Assign(place, value) = statement
            && let Some(target) = place.as_variable().filter(|&it| !usage.is_shared(it))
            && matches!(schema.base_type(&place.ty), Type::Aggregate(_) | Type::Any)
        {
            take_leftmost(usage, target, value);
        }
        statement.parts_mut().1.into_iter().for_each(|inner| in_place(schema, usage, inner));
    }
}

fn take_leftmost(usage: &Usage, target: VariableId, value: &mut Expr) {
    match &mut value.kind {
        ExprKind::Variable(id) if *id == target => value.kind = ExprKind::Take(target),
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
