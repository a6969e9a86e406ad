//! Compares the subtype constraints of an entity, which say which subtypes an instance may combine.

use std::collections::BTreeSet;

use super::change::Change;
use super::change::ChangeKind::SubtypeConstraintChanged;
use super::probe::Probe;
use super::versions::Versions;
use crate::outline::{Entity, Subtypes};
use crate::sides::Both;

/// A set of lower-case entity names.
type Names = BTreeSet<String>;

/// One condition that a subtype constraint puts on the combination of entity types that an instance
/// may have.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Demand {
    /// From ONEOF: an instance must not belong to both of these entities.
    NotBoth(String, String),
    /// From AND: an instance must belong to all of the operands, or to none of them. Each set holds
    /// the entities named in one operand, and belonging to any one of them counts for that operand.
    AllOrNone(BTreeSet<Names>),
    /// From TOTAL_OVER: the instance must belong to at least one of these entities.
    AnyOf(Names),
    /// A whole supertype expression that the instance must satisfy. It names an entity twice, as in
    /// `ONEOF (a AND b, a AND c)`, so it cannot be split into simpler conditions.
    Whole(Subtypes),
}

/// Returns `expression` with only the entities for which `is_kept` is true. Names are put in lower
/// case, and operands are sorted.
///
/// An operand with no entities left is removed. Only an AND keeps such an operand. For example, `a
/// AND b` without `b` keeps an empty operand, which shows that `a` is now forbidden.
fn restricted(expression: &Subtypes, is_kept: &dyn Fn(&str) -> bool) -> Subtypes {
    let nothing = Subtypes::AndOr(Vec::new());
    let mut operands: Vec<_> =
        expression.operands().iter().map(|it| restricted(it, is_kept)).collect();
    operands.retain(|it| *it != nothing || matches!(expression, Subtypes::And(_)));
    operands.sort();
    match expression {
        Subtypes::Entity(name) if is_kept(name) => Subtypes::Entity(name.to_ascii_lowercase()),
        Subtypes::Entity(_) => nothing,
        Subtypes::OneOf(_) => Subtypes::OneOf(operands),
        Subtypes::And(_) => Subtypes::And(operands),
        Subtypes::AndOr(_) => Subtypes::AndOr(operands),
        Subtypes::TotalOver(_) => Subtypes::TotalOver(operands),
    }
}

fn add_demands(expression: &Subtypes, demands: &mut BTreeSet<Demand>) {
    if expression.has_repeats() {
        demands.insert(Demand::Whole(expression.clone()));
        return;
    }
    let names = |it: &Subtypes| it.names().into_iter().map(str::to_owned).collect::<Names>();
    let groups: Vec<Names> = expression.operands().iter().map(names).collect();
    match expression {
        Subtypes::OneOf(_) => {
            for (index, group) in groups.iter().enumerate() {
                for other in groups[..index].iter().flatten() {
                    let pair = |one: &String| {
                        Demand::NotBoth(one.min(other).clone(), one.max(other).clone())
                    };
                    demands.extend(group.iter().map(pair));
                }
            }
        }
        Subtypes::And(_) => _ = demands.insert(Demand::AllOrNone(groups.into_iter().collect())),
        Subtypes::TotalOver(_) => _ = demands.insert(Demand::AnyOf(names(expression))),
        Subtypes::AndOr(_) | Subtypes::Entity(_) => {}
    }
    expression.operands().iter().for_each(|it| add_demands(it, demands));
}

/// Returns whether every instance that meets `known` also meets `demand`.
fn follows_from(demand: &Demand, known: &BTreeSet<Demand>) -> bool {
    let Demand::AnyOf(wider) = demand else { return known.contains(demand) };
    known.iter().any(|it| matches!(it, Demand::AnyOf(narrower) if narrower.is_subset(wider)))
}

/// Returns a probe that selects the instances of `entity` and its subtypes which the new subtype
/// constraints may forbid. It does not cover complex instances, which combine several entities.
pub(super) fn simple_instances_at_risk(versions: Versions, entity: &str) -> Probe {
    let at_risk = versions.new.family(entity).filter(|it| !versions.new.allows_alone(it));
    Probe::exactly(at_risk.map(|it| &it.name))
}

/// Compares the subtype constraints of two versions of an entity. It considers only the subtypes
/// that the entity has in both versions. If another entity becomes or stops being a subtype, that
/// is reported as a change to the other entity's supertypes.
pub(super) fn compare(versions: Versions, old: &Entity, new: &Entity) -> Option<Change> {
    let is_common =
        |name: &str| versions.old.is_a(name, &old.name) && versions.new.is_a(name, &new.name);
    let expressions = Both { old, new }
        .map(|it| it.constraints.iter().map(|it| restricted(it, &is_common)).collect::<Vec<_>>());
    if expressions.old == expressions.new {
        return None;
    }
    let demands = expressions.map(|all| {
        let mut demands = BTreeSet::new();
        all.iter().for_each(|it| add_demands(it, &mut demands));
        demands
    });
    if demands.old == demands.new {
        return None;
    }
    let is_stricter = !demands.new.iter().all(|it| follows_from(it, &demands.old));
    let description = if is_stricter {
        "allows fewer combinations of its subtypes"
    } else {
        "allows more combinations of its subtypes"
    };
    let text = |entity: &Entity| {
        entity.constraints.iter().map(Subtypes::to_string).collect::<Vec<_>>().join("; ")
    };
    let change = Change::new(SubtypeConstraintChanged, &new.name, description)
        .values(text(old), text(new))
        .breaking_files_if(is_stricter, Probe::Complex(old.name.clone()))
        .breaking_files_if(is_stricter, simple_instances_at_risk(versions, &new.name));
    Some(change)
}
