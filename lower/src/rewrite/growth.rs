//! Lets an aggregate grow in place, rather than be copied for each element that it gains.
//!
//! ```text
//! before:  all := all + a + b;
//! after:   all := take(all) + a + b;   -- `take` moves the value out of the variable
//! ```

use super::variables::Usage;
use express_parser::code::{BinaryOp, ElementOp, Expr, ExprKind, Statement};
use express_parser::schema::*;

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
