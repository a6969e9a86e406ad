//! Finds the clauses of global rules that only test each instance of a population, so that threads
//! can share them.
//!
//! ```text
//! before:  SIZEOF(QUERY(p <* part | p.mass < 0)) = 0
//! after:   SIZEOF(QUERY(p <* first_half | p.mass < 0)) + SIZEOF(QUERY(p <* second_half | p.mass < 0)) = 0
//! ```
//!
//! If the test looks at nothing but an instance's entities, one instance answers for all that have
//! the same.

use super::uses::only_used;
use super::variables::Usage;
use express_parser::code::{Builtin, Expr, ExprKind, QueryKind, Role, VariableKind};
use express_parser::schema::*;

#[derive(Clone)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Partition {
    /// The entity whose instances are tested.
    pub population: EntityId,
    /// In a model without these entities, the test is the same for instances of the same entities.
    pub alike_without: Option<Vec<EntityId>>,
}

/// How a clause of `rule` can be evaluated in parts, if it can.
pub(super) fn of(
    schema: &Schema,
    usage: &Usage,
    rule: AlgorithmId,
    clause: &Expr,
) -> Option<Partition> {
    let ExprKind::Query { kind: QueryKind::Forbid, variable, source, test } = &clause.kind else {
        return None;
    };
    let VariableKind::Population(population) = schema[source.as_variable()?].kind else {
        return None;
    };
    (schema[rule].body.is_empty() && schema[rule].locals.is_empty()).then(|| Partition {
        population,
        alike_without: users_sought(schema, usage, test, *variable),
    })
}

/// The entities among which a test seeks users of the variable, if it otherwise only asks for its type.
fn users_sought(
    schema: &Schema,
    usage: &Usage,
    test: &Expr,
    variable: VariableId,
) -> Option<Vec<EntityId>> {
    let mut users = Vec::new();
    let is_alike = only_used(schema, usage, test, variable, &mut |part, variable| {
        let (operand, user) = match &part.kind {
            ExprKind::IsA(operand, _) | ExprKind::CountTypes(operand, _) => (&**operand, None),
            ExprKind::Builtin(Builtin::Exists | Builtin::TypeOf | Builtin::NameOf, all) => {
                (&all[0], None)
            }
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
