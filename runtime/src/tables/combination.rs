//! Checks whether one instance may belong to a given set of entities at once (ISO 10303-11 clauses
//! 9.2.5 and 9.7).
//!
//! The check evaluates each supertype constraint, such as `ONEOF (a, b)`, against the given set. It
//! does not enumerate all allowed sets, because there can be exponentially many.

use super::entities::Subtypes;
use super::ids::EntityId;
use super::schema::Schema;

/// Returns the members of `entities` that have no subtype in `entities`.
pub(super) fn leaves(schema: &Schema, entities: &[EntityId]) -> Vec<EntityId> {
    let is_parent = |entity: &EntityId| {
        entities.iter().any(|&other| schema.entity(other).supertypes.contains(entity))
    };
    entities.iter().copied().filter(|entity| !is_parent(entity)).collect()
}

/// Checks whether one instance may belong to all of `entities` at once, and returns a message for
/// each reason why not. `entities` must include the supertypes of each entity in it.
pub(super) fn problems(schema: &Schema, entities: &[EntityId]) -> Vec<String> {
    let list = |ids: &[EntityId]| {
        ids.iter().map(|&id| schema.entity(id).name).collect::<Vec<_>>().join(", ")
    };
    let leaves = leaves(schema, entities);
    let mut problems = Vec::new();
    for &id in entities {
        let entity = schema.entity(id);
        let name = schema.entity(id).name;
        if entity.is_abstract && leaves.contains(&id) {
            problems.push(format!(
                "{name} is abstract, so an instance must also be one of its subtypes"
            ));
        }
        for constraint in entity.constraints {
            problems.extend(match (constraint, evaluate(constraint, entities)) {
                (Subtypes::TotalOver(cover), _)
                    if !cover.iter().any(|id| entities.contains(id)) =>
                {
                    Some(format!("every {name} must be one of {} (TOTAL_OVER)", list(cover)))
                }
                (_, Err(rivals)) => {
                    Some(format!("{} exclude each other (ONEOF in {name})", list(&rivals)))
                }
                (_, Ok(Match { present, complete: false })) if !present.is_empty() => {
                    Some(format!(
                        "{} must be combined with another subtype of {name} (AND)",
                        list(&present)
                    ))
                }
                _ => None,
            });
        }
    }
    if !is_connected(schema, entities) {
        problems
            .push(format!("{} share no supertype, so they cannot be one instance", list(&leaves)));
    }
    problems
}

/// The result of comparing a supertype expression with the entities of an instance.
#[derive(Default)]
struct Match {
    /// The entities of the instance that also appear in the supertype expression.
    present: Vec<EntityId>,
    /// Whether the supertype expression allows exactly the combination in `present`. It is false if
    /// `present` is empty.
    complete: bool,
}

/// Compares a supertype expression, such as `ONEOF (a, b)`, with the entities that an instance
/// belongs to. If the instance combines entities that a ONEOF makes mutually exclusive, returns
/// those entities as the error.
fn evaluate(expression: &Subtypes, entities: &[EntityId]) -> Result<Match, Vec<EntityId>> {
    let single = |id: &EntityId| match entities.contains(id) {
        true => Match { present: vec![*id], complete: true },
        false => Match::default(),
    };
    let operands: Vec<Match> = match expression {
        Subtypes::Is(id) => return Ok(single(id)),
        Subtypes::TotalOver(_) => return Ok(Match::default()),
        Subtypes::Exclusive(ids) => ids.iter().map(single).collect(),
        Subtypes::OneOf(operands) => {
            // A combination of entities is allowed if any operand of the ONEOF allows it, even if
            // another operand forbids it. In `ONEOF (ONEOF (a, b), a AND b)`, the first operand
            // forbids `a` with `b`, but the second allows it.
            let choice =
                |it| evaluate(it, entities).map_err(|rivals| (rivals, present_in(it, entities)));
            let (allowed, refused): (Vec<_>, Vec<_>) =
                operands.iter().map(choice).partition(Result::is_ok);
            let allowed: Vec<Match> = allowed.into_iter().flatten().collect();
            for (rivals, present) in refused.into_iter().filter_map(Result::err) {
                let covers =
                    |it: &Match| it.complete && present.iter().all(|id| it.present.contains(id));
                if !allowed.iter().any(covers) {
                    return Err(rivals);
                }
            }
            allowed
        }
        Subtypes::And(operands) | Subtypes::AndOr(operands) => {
            operands.iter().map(|operand| evaluate(operand, entities)).collect::<Result<_, _>>()?
        }
    };
    let mut present: Vec<EntityId> =
        operands.iter().flat_map(|operand| operand.present.clone()).collect();
    present.sort();
    present.dedup();
    // Decide whether the expression allows exactly the entities in `present`. An entity may appear
    // in several operands, as `a` does in `ONEOF (a AND b, a AND c)`. So it is not an error in
    // itself when several operands of a ONEOF match in part.
    let complete = match expression {
        Subtypes::And(_) => operands.iter().all(|operand| operand.complete),
        Subtypes::AndOr(_) => {
            let is_allowed = |id| {
                operands.iter().any(|operand| operand.complete && operand.present.contains(id))
            };
            present.iter().all(is_allowed)
        }
        _ => {
            let mut covering =
                operands.iter().filter(|operand| operand.present.len() == present.len()).peekable();
            if covering.peek().is_none() && !present.is_empty() {
                return Err(present);
            }
            covering.any(|operand| operand.complete)
        }
    };
    Ok(Match { complete: complete && !present.is_empty(), present })
}

/// Returns the members of `entities` that `expression` names.
fn present_in(expression: &Subtypes, entities: &[EntityId]) -> Vec<EntityId> {
    let among = |ids: &[EntityId]| ids.iter().copied().filter(|id| entities.contains(id)).collect();
    match expression {
        Subtypes::Is(id) => among(&[*id]),
        Subtypes::Exclusive(ids) | Subtypes::TotalOver(ids) => among(ids),
        Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands) => {
            operands.iter().flat_map(|it| present_in(it, entities)).collect()
        }
    }
}

/// Returns true if `entities` are all linked to each other by subtype relations, using no entity
/// outside the list (ISO 10303-11 annex B).
///
/// For example, let `c` be a subtype of two otherwise unrelated entities `a` and `b`. Then `[a, b,
/// c]` is connected, but `[a, b]` is not.
fn is_connected(schema: &Schema, entities: &[EntityId]) -> bool {
    let mut reached = Vec::new();
    let mut rest = entities.to_vec();
    reached.extend(rest.pop());
    while let Some(entity) = reached.pop() {
        let is_above = |child: EntityId, parent| schema.entity(child).supertypes.contains(&parent);
        reached.extend(
            rest.extract_if(.., |other| is_above(entity, *other) || is_above(*other, entity)),
        );
    }
    rest.is_empty()
}
