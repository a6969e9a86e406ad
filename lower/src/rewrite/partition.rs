//! Finds the global rules that test each instance of an entity on its own, so that the validator can
//! split the instances among threads.
//!
//! ```text
//! before:  SIZEOF(QUERY(p <* part | p.mass < 0)) = 0
//! after:   SIZEOF(QUERY(p <* first_half | p.mass < 0)) = 0    -- on one thread
//!          SIZEOF(QUERY(p <* second_half | p.mass < 0)) = 0   -- on another
//! ```
//!
//! If the test depends only on which entities an instance is of, the validator evaluates it for one
//! instance of each combination of entities, and reuses the answer.

use super::uses::only_used;
use super::variables::Usage;
use express_parser::code::{Builtin, Expr, ExprKind, QueryKind, Role, VariableKind};
use express_parser::schema::*;

/// Says how to split the work of one WHERE clause of a global rule. This is possible if the clause
/// tests each instance of an entity independently.
#[derive(Clone)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Partition {
    /// The entity whose instances are tested.
    pub population: EntityId,
    /// Allows testing one instance in place of all instances that have the same entities. It is
    /// `Some` if the test only checks an instance's type and looks for referrers with USEDIN. The
    /// list holds the entities of those referrers. If the model has no instances of the listed
    /// entities, the result depends on the tested instance's type alone.
    pub alike_without: Option<Vec<EntityId>>,
}

/// Returns how the work of `clause`, a WHERE clause of the global rule `rule`, can be split by
/// instance. Returns `None` if the clause must be evaluated as a whole.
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
        alike_without: referrers_sought(schema, usage, test, *variable),
    })
}

/// Returns the entity of each role in the calls `USEDIN(variable, role)` that `test` makes. Returns
/// `None` if `test` uses `variable` for anything other than such calls and tests of its type.
fn referrers_sought(
    schema: &Schema,
    usage: &Usage,
    test: &Expr,
    variable: VariableId,
) -> Option<Vec<EntityId>> {
    let mut referrers = Vec::new();
    let is_alike = only_used(schema, usage, test, variable, &mut |part, variable| {
        let (operand, referrer) = match &part.kind {
            ExprKind::IsA(operand, _) | ExprKind::CountTypes(operand, _) => (&**operand, None),
            ExprKind::Builtin(Builtin::Exists | Builtin::TypeOf | Builtin::NameOf, all) => {
                (&all[0], None)
            }
            ExprKind::UsedIn(operand, Role::Attribute(referrer, _)) => {
                (&**operand, Some(*referrer))
            }
            _ => return None,
        };
        (operand.as_variable() == Some(variable)).then(|| {
            referrers.extend(referrer.filter(|it| !referrers.contains(it)));
            Vec::new()
        })
    });
    is_alike.then_some(referrers)
}
