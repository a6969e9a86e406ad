//! Compares the entities of two schema versions: which entities exist, what their supertypes are,
//! and whether they are abstract. Attributes and rules are compared elsewhere.

use super::change::Change;
use super::change::ChangeKind::*;
use super::constraints::{self, simple_instances_at_risk};
use super::probe::Probe;
use super::versions::Versions;
use crate::names::same;
use crate::outline::Entity;

pub(super) fn compare(versions: Versions) -> Vec<Change> {
    let added: Vec<&Entity> =
        versions.new.entities.iter().filter(|it| versions.old.entity(&it.name).is_none()).collect();
    let mut changes: Vec<Change> =
        added.iter().map(|it| Change::new(EntityAdded, &it.name, "entity added")).collect();
    for old in &versions.old.entities {
        let name = &old.name;
        let instances = || Probe::exactly([&old.name]);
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
        changes.extend(constraints::compare(versions, old, new));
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

/// Guesses which of the `added` entities is the removed entity under a new name. An added entity
/// scores if it has taken over most of the removed entity's subtypes, or has the same supertypes
/// and attributes. There is a guess only if one entity alone has the best score.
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
            || express_parser::tools::closest(&removed.name, [candidate.name.as_str()]).is_some();
        let signs = [
            2 * adopted > children.len(),
            is_alike && !removed.attributes.is_empty(),
            is_alike && is_named_alike(),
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
    let gained: Vec<&Entity> = versions
        .new
        .lineage(new)
        .into_iter()
        .filter(|it| !versions.old.is_a(&old.name, &it.name))
        .collect();
    let is_common = |name: &str| versions.old.entity(name).and(versions.new.entity(name)).is_some();
    let has_joined = gained.iter().any(|it| is_common(&it.name));
    let has_left = lost.iter().any(|it| is_common(&it.name));
    let was_below =
        |it: &&Entity| !same(&it.name, &new.name) && versions.old.is_a(&it.name, &old.name);
    let reaches =
        versions.new.family(&new.name).filter(was_below).map(|it| it.name.clone()).collect();
    let mut probes = Vec::new();
    if !lost.is_empty() || !gained.is_empty() {
        // A complex instance such as `(A() B())` lists every supertype of its entities. Once the
        // supertypes change, such a record lists the wrong ones.
        probes.push(Probe::Complex(old.name.clone()));
        probes.push(simple_instances_at_risk(versions, &new.name));
        // Losing a supertype can break references to this entity. If the supertype's name still
        // exists in the new schema, an attribute may have it as its type. Such an attribute can no
        // longer refer to an instance of this entity.
        let is_still_named = |it: &&Entity| {
            versions.new.entity(&it.name).is_some() || versions.new.defined(&it.name).is_some()
        };
        let narrows = |it: &&Entity| it.attributes.iter().any(|it| it.redeclares.is_some());
        // If the entity had no supertypes, all its instances count as affected. A file may write
        // such an instance as `A()`, or in the complex form `(A())`, which now lacks the new
        // supertypes. After parsing, the two forms cannot be told apart.
        if lost.iter().any(is_still_named)
            || gained.iter().any(narrows)
            || old.supertypes.is_empty()
        {
            probes.push(Probe::Own);
        }
    }
    let change = Change::new(
        SupertypeChanged,
        &new.name,
        format!("supertype changed from {} to {}", list(old), list(new)),
    );
    Some(Change {
        reaches,
        ..change
            .values(list(old), list(new))
            .breaking_files_at(&probes)
            .with_changes_meaning(has_joined || has_left)
            .with_breaks_code(!lost.is_empty())
    })
}
