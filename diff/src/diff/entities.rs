//! Compares entities apart from their attributes and rules: which exist, their supertypes, whether
//! they are abstract, and their subtype constraints.

use std::collections::BTreeSet;

use super::change::Change;
use super::change::ChangeKind::*;
use super::probe::Probe;
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Entity, Outline, Subtypes};

pub(super) fn compare(versions: Versions) -> Vec<Change> {
    let added: Vec<&Entity> =
        versions.new.entities.iter().filter(|it| versions.old.entity(&it.name).is_none()).collect();
    let mut changes: Vec<Change> =
        added.iter().map(|it| Change::new(EntityAdded, &it.name, "entity added")).collect();
    for old in &versions.old.entities {
        let name = &old.name;
        let instances = || Probe::Exactly(vec![old.name.clone()]);
        let Some(new) = versions.new.entity(name) else {
            let change = Change::new(EntityRemoved, name, "entity removed")
                .breaking_files_if(!old.is_abstract, instances())
                .with_breaks_code(true);
            let known = versions.successors(name);
            let likely_renamed_to =
                known.is_none().then(|| successor(versions, old, &added)).flatten();
            changes.push(Change {
                guess: likely_renamed_to.is_some(),
                likely_renamed_to,
                replaced_by: known.unwrap_or_default(),
                ..change
            });
            continue;
        };
        changes.extend(supertypes(versions, old, new));
        changes.extend(constraints(versions, old, new));
        changes.extend(match (old.is_abstract, new.is_abstract) {
            (false, true) => Some(
                Change::new(EntityMadeAbstract, &new.name, "became abstract")
                    .breaking_files(instances())
                    .with_breaks_code(true),
            ),
            (true, false) => {
                Some(Change::new(EntityMadeConcrete, &new.name, "is no longer abstract"))
            }
            _ => None,
        });
    }
    changes
}

/// Guesses the new name of a removed entity. The guess is the one added entity that has taken over
/// its subtypes, or that has the same supertypes and attributes.
fn successor(versions: Versions, removed: &Entity, added: &[&Entity]) -> Option<String> {
    let children: Vec<&Entity> = versions
        .old
        .subtypes_of(&removed.name)
        .filter_map(|it| versions.new.entity(&it.name))
        .collect();
    let attributes = |entity: &Entity| {
        entity.attributes.iter().map(|it| it.name.to_ascii_lowercase()).collect::<Vec<_>>()
    };
    let score = |candidate: &Entity| {
        let adopted = children
            .iter()
            .filter(|child| child.supertypes.iter().any(|it| same(it, &candidate.name)))
            .count();
        let is_alike = same(&removed.supertypes.join(","), &candidate.supertypes.join(","))
            && attributes(removed) == attributes(candidate);
        let is_named_alike =
            express_parser::tools::closest(&removed.name, [candidate.name.as_str()]).is_some();
        let signs = [
            2 * adopted > children.len(),
            is_alike && !removed.attributes.is_empty(),
            is_alike && is_named_alike,
        ];
        signs.into_iter().filter(|&sign| sign).count()
    };
    let best = added.iter().map(|candidate| score(candidate)).max().filter(|&best| best > 0)?;
    let mut winners = added.iter().filter(|candidate| score(candidate) == best);
    winners.next().filter(|_| winners.next().is_none()).map(|entity| entity.name.clone())
}

fn supertypes(versions: Versions, old: &Entity, new: &Entity) -> Option<Change> {
    let list = |entity: &Entity| {
        if entity.supertypes.is_empty() { "none".to_owned() } else { entity.supertypes.join(", ") }
    };
    if same(&list(old), &list(new)) {
        return None;
    }
    let lost: Vec<&Entity> = versions
        .old
        .lineage(old)
        .into_iter()
        .filter(|it| !versions.new.is_a(&new.name, &it.name))
        .collect();
    // A file may refer to an instance through a select that listed one of the lost supertypes.
    let was_selected = |select: &&crate::outline::DefinedType| {
        select.members.iter().flatten().any(|member| lost.iter().any(|it| same(&it.name, member)))
            && versions.new.defined(&select.name).is_some()
            && !versions.new.admits(&select.name, &new.name)
    };
    let breaks = lost.iter().any(|it| versions.new.entity(&it.name).is_some())
        || versions.old.types.iter().any(|it| was_selected(&it));
    let is_common = |name: &str| versions.old.entity(name).and(versions.new.entity(name)).is_some();
    let has_joined = versions
        .new
        .lineage(new)
        .iter()
        .any(|it| is_common(&it.name) && !versions.old.is_a(&old.name, &it.name));
    let has_left = lost.iter().any(|it| is_common(&it.name));
    let was_below =
        |it: &&Entity| !same(&it.name, &new.name) && versions.old.is_a(&it.name, &old.name);
    let reaches =
        versions.new.family(&new.name).filter(was_below).map(|it| it.name.clone()).collect();
    let change = Change::new(
        SupertypeChanged,
        &new.name,
        format!("supertype changed from {} to {}", list(old), list(new)),
    );
    Some(Change {
        reaches,
        ..change
            .values(list(old), list(new))
            .breaking_files_if(breaks, Probe::Own)
            .with_changes_meaning(has_joined || has_left)
            .with_breaks_code(!lost.is_empty())
    })
}

/// Returns what the entity's constraints demand of the subtypes that both versions have, in a form
/// that ignores the order of operands.
fn demands(
    outline: &Outline,
    entity: &Entity,
    is_common: &dyn Fn(&str) -> bool,
) -> BTreeSet<String> {
    fn visit(
        subtypes: &Subtypes,
        is_common: &dyn Fn(&str) -> bool,
        demands: &mut BTreeSet<String>,
    ) -> BTreeSet<String> {
        let operands = match subtypes {
            Subtypes::Entity(name) => {
                return is_common(name).then(|| name.to_ascii_lowercase()).into_iter().collect();
            }
            Subtypes::OneOf(operands)
            | Subtypes::And(operands)
            | Subtypes::AndOr(operands)
            | Subtypes::TotalOver(operands) => operands,
        };
        let groups: BTreeSet<BTreeSet<String>> =
            operands.iter().map(|it| visit(it, is_common, demands)).collect();
        match subtypes {
            Subtypes::OneOf(_) => {
                for (position, group) in groups.iter().enumerate() {
                    let rivals = || groups.iter().skip(position + 1).flatten();
                    demands.extend(group.iter().flat_map(|a| {
                        rivals().map(move |b| format!("not {} and {}", a.min(b), a.max(b)))
                    }));
                }
            }
            Subtypes::And(_) => _ = demands.insert(format!("all of {groups:?}")),
            Subtypes::TotalOver(_) => {
                _ = demands
                    .insert(format!("one of {:?}", groups.iter().flatten().collect::<Vec<_>>()))
            }
            _ => {}
        }
        groups.into_iter().flatten().collect()
    }
    let mut found = BTreeSet::new();
    let is_subtype = |name: &str| is_common(name) && outline.is_a(name, &entity.name);
    entity
        .constraints
        .iter()
        .for_each(|constraint| drop(visit(constraint, &is_subtype, &mut found)));
    found
}

fn constraints(versions: Versions, old: &Entity, new: &Entity) -> Option<Change> {
    let is_common =
        |name: &str| versions.old.is_a(name, &old.name) && versions.new.is_a(name, &new.name);
    let before = demands(versions.old, old, &is_common);
    let after = demands(versions.new, new, &is_common);
    let text = |entity: &Entity| {
        entity.constraints.iter().map(Subtypes::to_string).collect::<Vec<_>>().join("; ")
    };
    let is_stricter = !after.is_subset(&before);
    let description = if is_stricter {
        "allows fewer combinations of its subtypes"
    } else {
        "allows more combinations of its subtypes"
    };
    let only_exclusions = after.difference(&before).all(|demand| demand.starts_with("not "));
    let probe = if only_exclusions {
        Probe::Complex(old.name.clone())
    } else {
        Probe::Kinds(vec![old.name.clone()])
    };
    (before != after).then(|| {
        Change::new(SubtypeConstraintChanged, &new.name, description)
            .values(text(old), text(new))
            .breaking_files_if(is_stricter, probe)
    })
}
