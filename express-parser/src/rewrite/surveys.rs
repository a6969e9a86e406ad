//! Marks the clauses of global rules that only test each instance of a population.
//!
//! Threads can share such a clause. If it looks at nothing but an instance's entities, one instance
//! can answer for all that have the same.

use super::uses::only_used;
use super::variables::Usage;
use crate::code::{Builtin, Expr, ExprKind, QueryKind, Role, VariableKind};
use crate::schema::*;

pub(super) fn mark(schema: &mut Schema, id: AlgorithmId, usage: &Usage) {
    let is_bare = schema[id].body.is_empty() && schema[id].locals.is_empty();
    for position in (0..schema[id].rules.len()).filter(|_| is_bare) {
        if let ExprKind::Query(QueryKind::Forbid, variable, source, test) =
            &schema[id].rules[position].body.expr.kind
            && let Some(VariableKind::Population(entity)) =
                source.as_variable().map(|it| schema[it].kind)
        {
            let alike_without = users_sought(schema, usage, test, *variable);
            let clause = &mut schema[id].rules[position];
            (clause.split, clause.alike_without) = (Some(entity), alike_without);
        }
    }
}

/// The entities among which a test seeks users of the variable, if it otherwise only asks for its type.
fn users_sought(
    schema: &Schema,
    usage: &Usage,
    test: &Expr,
    variable: VariableId,
) -> Option<Vec<EntityId>> {
    let mut users = Vec::new();
    let is_alike = only_used(schema, usage, (test, variable), &mut |part, variable| {
        let (operand, user) = match &part.kind {
            ExprKind::IsA(operand, _) | ExprKind::CountTypes(operand, _) => (&**operand, None),
            ExprKind::Builtin(Builtin::Exists | Builtin::TypeOf, all) => (&all[0], None),
            ExprKind::UsedIn(operand, Role::Attribute(user, _)) => (&**operand, Some(*user)),
            _ => return None,
        };
        (operand.as_variable() == Some(variable)).then(|| {
            users.extend(user.filter(|it| !users.contains(it)));
            Vec::new()
        })
    });
    is_alike.then_some(users)
}
