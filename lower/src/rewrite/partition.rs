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
    /// Says when one test result can be reused for all instances of the same type (the same
    /// combination of entities). It can be reused if the model has no instances of the listed
    /// entities.
    ///
    /// This is `Some` if the test uses an instance only to check its type and to call USEDIN on it.
    /// The list holds the entities that those calls search: `KIT` for `USEDIN(p, 'S.KIT.PARTS')`.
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

/// Returns the entities that `test` searches for references to `variable`. For example,
/// `USEDIN(variable, 'S.KIT.PARTS')` searches `KIT`.
///
/// Returns `None` if `test` uses `variable` for anything other than such calls and tests of its
/// type.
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
