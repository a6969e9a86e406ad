//! Compares what each entity has, inherited or not, and tells each change once.
//!
//! A change is first seen on every entity that it reaches. It is then told at the highest of them,
//! and what entities lose or gain by a move is folded into that move.

use rustc_hash::FxHashMap;

use super::change::Change;
use super::change::ChangeKind::*;
use super::pairing::{Seen, Signature};
use super::probe::Probe;
use super::{Versions, attributes, rules, same};
use crate::outline::{Entity, Member};

pub(super) fn compare(versions: Versions) -> Vec<Change> {
    let mut common: Vec<(&Entity, &Entity)> = versions
        .new
        .entities
        .iter()
        .filter_map(|new| Some((versions.old.entity(&new.name)?, new)))
        .collect();
    common.sort_by_cached_key(|(_, new)| versions.new.lineage(new).len());
    let mut told: Vec<Seen> = Vec::new();
    // For each entity and signature, the position in `told`.
    let mut places = FxHashMap::<(&str, Signature), usize>::default();
    for (old, new) in common {
        let before = versions.old.members(old);
        let after = versions.new.members(new);
        let lineage = versions.new.lineage(new);
        for mut seen in attributes::compare(versions, &before, &after)
            .into_iter()
            .chain(rules::compare(&before, &after))
        {
            let signature = seen.signature();
            let teller = seen.passing_declarer(versions).unwrap_or(&new.name);
            let mut tellers = lineage.iter().map(|it| it.name.as_str()).chain([teller]);
            let place = tellers
                .find_map(|name| places.get(&(name, signature.clone())).copied())
                .unwrap_or_else(|| {
                    let change = &mut seen.change;
                    change.subject = if change.subject.is_empty() {
                        teller.to_owned()
                    } else {
                        format!("{teller}.{}", change.subject)
                    };
                    match (&seen.old, &seen.new) {
                        (None, Some(it)) if !same(it.origin.0, teller) => {
                            change.description += &format!(", inherited from {}", it.origin.0)
                        }
                        (Some(it), None) if !same(it.origin.0, teller) => {
                            change.description +=
                                &format!(", no longer inherited from {}", it.origin.0)
                        }
                        _ => {}
                    }
                    told.push(seen);
                    told.len() - 1
                });
            if !same(told[place].change.declaration(), &new.name) {
                told[place].change.reaches.push(new.name.clone());
            }
            places.insert((teller, signature.clone()), place);
            places.insert((&new.name, signature), place);
        }
    }
    let mut changes = fold_moves(versions, told);
    changes.iter_mut().for_each(|change| change.reaches.sort());
    changes
}

fn fold_moves(versions: Versions, told: Vec<Seen>) -> Vec<Change> {
    let (mut moves, others): (Vec<Seen>, Vec<Seen>) =
        told.into_iter().partition(|it| matches!(it.change.kind, AttributeMoved | RuleMoved));
    let mut changes = Vec::new();
    for Seen { change, old, new } in others {
        let is_side_of = |moved: &Option<Member>, member: &Member| {
            moved
                .as_ref()
                .is_some_and(|it| (it.category, it.origin) == (member.category, member.origin))
        };
        let mut is_folded = false;
        for moved in &mut moves {
            let entities = match (&old, &new) {
                (Some(it), None)
                    if is_side_of(&moved.old, it) && same(it.origin.0, change.declaration()) =>
                {
                    &mut moved.change.lost_by
                }
                (None, Some(it))
                    if is_side_of(&moved.new, it) && same(it.origin.0, change.declaration()) =>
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
            // An abstract entity has no records of its own.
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
                    Probe::Exactly(concrete),
                )
                .with_breaks_xml(breaks_xml);
            is_folded = true;
        }
        changes.extend((!is_folded).then_some(change));
    }
    changes.extend(moves.into_iter().map(|moved| moved.change));
    changes
}
