//! Compares the defined types, ENUMERATION types and SELECT types of two schema versions.

use rustc_hash::FxHashSet;

use super::admission::Admitted;
use super::change::Change;
use super::change::ChangeKind::*;
use super::compatibility::{same_in_rust, same_type};
use super::matching::Matching;
use super::probe::{Probe, Test};
use super::rules;
use super::versions::Versions;
use crate::names::{missing, same};
use crate::outline::{DefinedType, Type};
use crate::sides::Both;

pub(super) fn compare(matching: &Matching) -> Vec<Change> {
    let versions = matching.versions;
    let selected: FxHashSet<&String> =
        versions.old.types.iter().flat_map(|it| it.members.iter().flatten()).collect();
    let added = versions.new.types.iter().filter(|it| versions.old.defined(&it.name).is_none());
    let mut changes: Vec<Change> =
        added.map(|it| Change::new(TypeAdded, &it.name, "type added")).collect();
    for old in &versions.old.types {
        let values = Probe::Values(old.name.clone(), Test::IsSet);
        let Some(new) = versions.new.defined(&old.name) else {
            // A file writes the name of a defined type, as in `LENGTH(1.)`, only when the value is
            // stored in a SELECT. The name of a SELECT type itself is never written.
            let is_named_in_files = selected.contains(&old.name) && old.members.is_none();
            // Removing a type also breaks files if a new entity takes its name. The old values of
            // attributes with that type no longer fit. The attribute declarations look unchanged,
            // so this must be reported here.
            let is_now_entity = versions.new.entity(&old.name).is_some();
            changes.push(
                Change::new(TypeRemoved, &old.name, "type removed")
                    .breaking_files_if(is_named_in_files || is_now_entity, values)
                    .with_breaks_code(true),
            );
            continue;
        };
        let own_rules = Both { old, new }.map(|it| it.rules.as_slice());
        changes.extend(rules::compare_own(
            matching,
            &new.name,
            own_rules,
            std::slice::from_ref(&values),
        ));
        match (
            old.items.as_ref().zip(new.items.as_ref()),
            old.members.as_ref().zip(new.members.as_ref()),
        ) {
            (Some((before, after)), _) => changes.extend(items(versions, &new.name, before, after)),
            (_, Some((before, after))) => {
                changes.extend(members(versions, &new.name, before, after))
            }
            _ => changes.extend(underlying(versions, old, new, values)),
        }
    }
    changes
}

fn underlying(
    versions: Versions,
    old: &DefinedType,
    new: &DefinedType,
    values: Probe,
) -> Option<Change> {
    let both = old.underlying.as_ref().zip(new.underlying.as_ref());
    if both.is_some_and(|(old, new)| same_type(old, new)) {
        return None;
    }
    let text = DefinedType::definition;
    let probe = match both {
        Some((before, after)) if !versions.gains_rules(before, after) => {
            Probe::Values(old.name.clone(), Test::Mismatches(after.clone()))
        }
        _ => values,
    };
    let whole = Type { name: old.name.clone(), ..Type::default() };
    let is_kept = both
        .map_or_else(|| versions.accepts(&whole, &whole), |(old, new)| versions.accepts(old, new));
    let change =
        Change::new(TypeChanged, &new.name, format!("changed from {} to {}", text(old), text(new)))
            .values(text(old), text(new));
    Some(
        change
            .breaking_files_if(!is_kept, probe)
            .with_breaks_code(!both.is_some_and(|(old, new)| same_in_rust(old, new)))
            .with_changes_meaning(both.is_some_and(|(old, new)| {
                same_in_rust(old, new)
                    && old
                        .aggregates
                        .iter()
                        .zip(&new.aggregates)
                        .any(|(old, new)| old.kind != new.kind)
            })),
    )
}

fn items(versions: Versions, name: &str, before: &[String], after: &[String]) -> Vec<Change> {
    // Even adding an ENUMERATION item can break Rust code, because an exhaustive `match` has no arm
    // for the new variant.
    let added = missing(after, before).into_iter().map(|item| Change {
        new: Some(item.clone()),
        ..Change::new(EnumerationItemAdded, name, format!("item {item} added"))
            .with_breaks_code(true)
    });
    let removed = missing(before, after).into_iter().map(|item| {
        let change = Change::new(EnumerationItemRemoved, name, format!("item {item} removed"));
        Change {
            old: Some(item.clone()),
            replaced_by: Vec::from_iter(versions.item_successor(name, item, after)),
            ..change
                .breaking_files(Probe::Values(name.to_owned(), Test::IsItem(item.clone())))
                .with_breaks_code(true)
        }
    });
    let kept = |items: &[String], others: &[String]| {
        items
            .iter()
            .filter(|item| others.iter().any(|other| same(item, other)))
            .cloned()
            .collect::<Vec<_>>()
            .join(", ")
    };
    let old = kept(before, after);
    let new = kept(after, before);
    let reordered = (!same(&old, &new)).then(|| {
        Change::new(EnumerationReordered, name, "items reordered")
            .values(old, new)
            .with_changes_meaning(true)
    });
    added.chain(removed).chain(reordered).collect()
}

fn members(versions: Versions, name: &str, before: &[String], after: &[String]) -> Vec<Change> {
    if before == after {
        return Vec::new();
    }
    let admitted = Admitted::by(versions.new, name);
    let held = |outline: &'_ crate::Outline, member: &str| -> Vec<String> {
        outline.held(member).into_iter().map(str::to_owned).collect()
    };
    // The Rust enum for a SELECT has a variant for each member of that SELECT, and for each member
    // of any SELECT nested in it.
    let old_leaves = held(versions.old, name);
    let new_leaves = held(versions.new, name);
    let added = missing(after, before).into_iter().map(|member| {
        let is_new_variant = !missing(&held(versions.new, member), &old_leaves).is_empty();
        Change {
            new: Some(member.clone()),
            ..Change::new(SelectMemberAdded, name, format!("member {member} added"))
                .with_breaks_code(is_new_variant)
        }
    });
    let removed = missing(before, after).into_iter().map(|member| {
        let leaves = held(versions.old, member);
        let breaks = !admitted.covers(versions.old, versions.new, std::slice::from_ref(member));
        let test = Test::LosesMember { select: name.to_owned(), member: member.clone() };
        let change = Change::new(SelectMemberRemoved, name, format!("member {member} removed"));
        let change = change
            .breaking_files_if(breaks, Probe::Values(name.to_owned(), test))
            .with_breaks_code(!missing(&leaves, &new_leaves).is_empty());
        let successors = versions.successors(member).unwrap_or_default().into_iter();
        Change {
            old: Some(member.clone()),
            replaced_by: successors.filter(|it| after.contains(it)).collect(),
            ..change
        }
    });
    let outer = versions.new.types.iter().filter(|it| {
        !same(&it.name, name)
            && [versions.old, versions.new].iter().any(|outline| outline.nests(&it.name, name))
    });
    let reaches: Vec<String> = outer
        .filter(|it| versions.old.defined(&it.name).is_some())
        .map(|it| it.name.clone())
        .collect();
    added.chain(removed).map(|change| Change { reaches: reaches.clone(), ..change }).collect()
}
