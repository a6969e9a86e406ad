//! Compares the attributes and rules of each entity, including inherited ones, and reports each
//! change once.
//!
//! A change to a supertype is first found on every entity that inherits it. It is reported only on
//! the topmost of those entities in the inheritance tree. The subtypes are listed in
//! `Change::reaches`.
//!
//! When an attribute or rule moves to another entity, some entities lose it and others gain it.
//! These losses and gains are reported as part of the move, and not as separate changes.

use rustc_hash::FxHashMap;

use super::attributes;
use super::change::Change;
use super::change::ChangeKind::*;
use super::compatibility::same_in_rust;
use super::matching::Matching;
use super::pairing::{MemberChange, Signature};
use super::probe::Probe;
use super::rules::Rules;
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Category, Member, Outline, Type};

pub(super) fn compare(matching: &Matching) -> Vec<Change> {
    let versions = matching.versions;
    let mut reported: Vec<MemberChange> = Vec::new();
    // Remembers where each change is already reported, so that subtypes do not report an inherited
    // change again. The key is an entity's name and a change found on that entity. The value is an
    // index into `reported`.
    let mut places = FxHashMap::<(&str, Signature), usize>::default();
    for entity in &matching.entities {
        let new = entity.entity.new;
        let lineage = versions.new.lineage(new);
        let rules = Rules::of_entity(matching, entity).changes();
        for mut found in attributes::compare(matching, entity).into_iter().chain(rules) {
            let signature = found.signature();
            let owner = found.added_or_removed_declarer(versions).unwrap_or(&new.name);
            let mut owners = lineage.iter().map(|it| it.name.as_str()).chain([owner]);
            let place = owners
                .find_map(|name| places.get(&(name, signature.clone())).copied())
                .unwrap_or_else(|| {
                    let change = &mut found.change;
                    change.subject = if change.subject.is_empty() {
                        owner.to_owned()
                    } else {
                        format!("{owner}.{}", change.subject)
                    };
                    match (&found.old, &found.new) {
                        (None, Some(it)) if !same(it.origin.entity, owner) => {
                            change.description += &format!(", inherited from {}", it.origin.entity)
                        }
                        (Some(it), None) if !same(it.origin.entity, owner) => {
                            change.description +=
                                &format!(", no longer inherited from {}", it.origin.entity)
                        }
                        _ => {}
                    }
                    reported.push(found);
                    reported.len() - 1
                });
            if !same(reported[place].change.declaration(), &new.name) {
                reported[place].change.reaches.push(new.name.clone());
            }
            places.insert((owner, signature.clone()), place);
            places.insert((&new.name, signature), place);
        }
    }
    let mut changes = fold_moves(versions, reported);
    let mut constructors = FxHashMap::default();
    for change in &mut changes {
        change.reaches.sort();
        let needs_value = change.is.as_ref().is_some_and(|it| it.is_required);
        if change.kind == AttributeAdded && needs_value
            || change.kind == AttributesReordered && (change.breaks_code || change.changes_meaning)
        {
            judge_by_constructors(versions, change, &mut constructors);
        }
        if change.breaks_code
            && matches!(change.kind, RuleRemoved | RuleRelabelled | RuleMoved | AttributeMoved)
        {
            judge_by_methods(versions, change);
        }
    }
    changes
}

/// Corrects `change.breaks_code` for a rule or attribute that was removed, relabelled or moved.
/// Rust code that calls its generated method still compiles if the entity now has another rule or
/// attribute of the same name, such as an inherited rule.
fn judge_by_methods(versions: Versions, change: &mut Change) {
    let Some(was) = &change.was else { return };
    let is_rule = was.category == Category::Rule;
    let has_it = |outline: &Outline, name: &str| {
        let members = outline.members(outline.entity(name)?);
        Some(members.iter().any(|it| {
            same(it.name, &was.name)
                && if is_rule { it.category == Category::Rule } else { it.attribute.is_some() }
        }))
    };
    let subtypes = change.reaches.iter().chain(&change.lost_by).map(String::as_str);
    let is_lost = [change.declaration()].into_iter().chain(subtypes).any(|it| {
        has_it(versions.old, it) == Some(true) && has_it(versions.new, it) == Some(false)
    });
    let alters_constructors = was.is_required && !change.lost_by.is_empty()
        || change.is.as_ref().is_some_and(|it| it.is_required) && !change.gained_by.is_empty();
    change.breaks_code = is_lost || alters_constructors;
    change.changes_meaning = is_rule && !is_lost;
}

/// Corrects `change.breaks_code` for a change that only affects generated Rust constructors. A call
/// of a constructor still compiles if the parameter types are the same as before.
///
/// `known` caches, for each entity name, whether calls of that entity's constructor still compile.
/// The cached value is `None` if the entity has no constructor in one or both schema versions.
fn judge_by_constructors(
    versions: Versions,
    change: &mut Change,
    known: &mut FxHashMap<String, Option<bool>>,
) {
    let parameters = |outline: &'_ Outline, name: &str| -> Option<Vec<Type>> {
        let members = outline.members(outline.entity(name).filter(|it| !it.is_abstract)?);
        Some(
            members
                .iter()
                .filter(|it| it.is_required())
                .filter_map(|it| Some(it.attribute?.ty.clone()))
                .collect(),
        )
    };
    let entities =
        [change.declaration()].into_iter().chain(change.reaches.iter().map(String::as_str));
    let still_compiles = |name: &str| {
        let (old, new) = parameters(versions.old, name).zip(parameters(versions.new, name))?;
        Some(
            old.len() == new.len() && old.iter().zip(&new).all(|(old, new)| same_in_rust(old, new)),
        )
    };
    let compiles: Vec<bool> = entities
        .filter_map(|name| *known.entry(name.to_owned()).or_insert_with(|| still_compiles(name)))
        .collect();
    change.breaks_code = compiles.contains(&false);
    change.changes_meaning = compiles.contains(&true);
}

/// When an attribute or rule moves between entities, some entities lose it and others gain it. This
/// merges those removals and additions into the change that reports the move.
fn fold_moves(versions: Versions, reported: Vec<MemberChange>) -> Vec<Change> {
    let (mut moves, others): (Vec<MemberChange>, Vec<MemberChange>) =
        reported.into_iter().partition(|it| it.change.is_move());
    let mut changes = Vec::new();
    for MemberChange { change, old, new } in others {
        let is_side_of = |moved: &Option<Member>, member: &Member| {
            moved
                .as_ref()
                .is_some_and(|it| (it.category, it.origin) == (member.category, member.origin))
        };
        let mut is_folded = false;
        for moved in &mut moves {
            let entities = match (&old, &new) {
                (Some(it), None)
                    if is_side_of(&moved.old, it)
                        && same(it.origin.entity, change.declaration()) =>
                {
                    &mut moved.change.lost_by
                }
                (None, Some(it))
                    if is_side_of(&moved.new, it)
                        && same(it.origin.entity, change.declaration()) =>
                {
                    &mut moved.change.gained_by
                }
                _ => continue,
            };
            let is_common =
                |name: &&str| versions.old.entity(name).and(versions.new.entity(name)).is_some();
            let touched: Vec<&str> = [change.declaration()]
                .into_iter()
                .chain(change.reaches.iter().map(String::as_str))
                .filter(is_common)
                .collect();
            entities.extend(touched.iter().map(|name| (*name).to_owned()));
            entities.sort();
            // Only concrete entities count, because an abstract entity has no records of its own.
            let concrete: Vec<String> = touched
                .iter()
                .filter_map(|name| versions.old.entity(name))
                .filter(|it| !it.is_abstract)
                .map(|it| it.name.clone())
                .collect();
            let needs_value = old.is_none() && !concrete.is_empty();
            moved.change.breaks_code |= change.breaks_code && (old.is_some() || needs_value);
            let breaks_xml = moved.change.breaks_xml || change.breaks_xml && !concrete.is_empty();
            moved.change = moved
                .change
                .clone()
                .breaking_files_if(
                    change.breaks_files && !concrete.is_empty(),
                    Probe::exactly(&concrete),
                )
                .with_breaks_xml(breaks_xml);
            is_folded = true;
        }
        changes.extend((!is_folded).then_some(change));
    }
    changes.extend(moves.into_iter().map(|moved| moved.change));
    changes
}
