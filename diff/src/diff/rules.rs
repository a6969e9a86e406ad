//! Compares WHERE rules and UNIQUE rules.

use super::attributes::route;
use super::change::Change;
use super::change::ChangeKind::*;
use super::names::respelt;
use super::pairing::{MemberChange, pair};
use super::probe::Probe;
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Category, Member, Rule};
use express_parser::tools::snake_case;

fn has_same_body(old: &Member, new: &Member) -> bool {
    let key = |member: &Member| {
        member
            .key
            .iter()
            .map(|name| name.to_ascii_lowercase())
            .collect::<std::collections::BTreeSet<_>>()
    };
    old.logic.map(|it| &it.fingerprint) == new.logic.map(|it| &it.fingerprint)
        && key(old) == key(new)
}

pub(super) fn compare<'a>(
    versions: Versions,
    before: &[Member<'a>],
    after: &[Member<'a>],
) -> Vec<MemberChange<'a>> {
    let has_same_owner = |old: &Member, new: &Member| same(old.declarer, new.declarer);
    let has_same_name =
        |old: &Member, new: &Member| has_same_owner(old, new) && same(old.name, new.name);
    let is_untouched =
        |old: &Member, new: &Member| has_same_name(old, new) && has_same_body(old, new);
    let is_relabelled =
        |old: &Member, new: &Member| has_same_owner(old, new) && has_same_body(old, new);
    let mut seen = Vec::new();
    for (category, noun, [added, removed, relabelled, changed]) in [
        (Category::Rule, "rule", [RuleAdded, RuleRemoved, RuleRelabelled, RuleChanged]),
        (
            Category::Unique,
            "UNIQUE rule",
            [UniqueAdded, UniqueRemoved, UniqueRelabelled, UniqueChanged],
        ),
    ] {
        // The generated code has a method for each WHERE rule, but none for a UNIQUE rule.
        let has_method = category == Category::Rule;
        for (old, new) in pair(
            category,
            before,
            after,
            &[&is_untouched, &is_relabelled, &has_same_name, &has_same_body],
        ) {
            let change = match (old, new) {
                (None, Some(new)) => {
                    Change::new(added, new.name, format!("{noun} added")).breaking_files(Probe::Own)
                }
                (Some(old), None) => Change::new(removed, old.name, format!("{noun} removed"))
                    .with_breaks_code(has_method),
                (Some(old), Some(new)) if !has_same_body(old, new) => {
                    match old.logic.zip(new.logic) {
                        Some((was, is))
                            if was
                                .ranges
                                .iter()
                                .zip(&is.ranges)
                                .any(|(was, is)| is.admits_all_of(was)) =>
                        {
                            Change::new(changed, new.name, "rule was loosened").texts(was, is)
                        }
                        Some((was, is)) => Change::new(changed, new.name, "rule has another body")
                            .texts(was, is)
                            .breaking_files(Probe::Own),
                        None => {
                            let was = old.key.join(", ");
                            let is = new.key.join(", ");
                            let is_looser = crate::names::missing(old.key, new.key).is_empty();
                            Change::new(
                                changed,
                                new.name,
                                format!("{noun} changed from {was} to {is}"),
                            )
                            .values(was, is)
                            .breaking_files_if(!is_looser, Probe::Own)
                        }
                    }
                }
                (Some(old), Some(new)) if !is_untouched(old, new) => {
                    let was = if has_same_owner(old, new) {
                        old.name.to_owned()
                    } else {
                        format!("{}.{}", old.declarer, old.name)
                    };
                    let (kind, verb) = if has_same_owner(old, new) {
                        (relabelled, format!("relabelled from {was}"))
                    } else {
                        (
                            RuleMoved,
                            format!(
                                "moved {}",
                                route(versions, old.declarer, new.declarer) + "." + old.name
                            ),
                        )
                    };
                    let change =
                        Change::new(kind, new.name, format!("{noun} {verb}")).values(was, new.name);
                    change.with_breaks_code(
                        has_method && snake_case(old.name) != snake_case(new.name),
                    )
                }
                (Some(old), Some(new))
                    if has_method
                        && let Some(change) = respelt(new.name, old.name, new.name, snake_case) =>
                {
                    change
                }
                _ => continue,
            };
            seen.push(MemberChange::new(change, old, new));
        }
    }
    seen
}

/// Compares the WHERE rules of a type or a global rule, which nothing inherits. `probe` finds the
/// instances that they apply to.
pub(super) fn compare_own(
    versions: Versions,
    owner: &str,
    old: &[Rule],
    new: &[Rule],
    probe: &Probe,
) -> Vec<Change> {
    let before: Vec<_> = Member::of_rules(owner, old).collect();
    let after: Vec<_> = Member::of_rules(owner, new).collect();
    let with_owner = |MemberChange { mut change, old, .. }| {
        // If another rule now has the old label, a call of the old method still compiles but checks
        // that other rule.
        if change.breaks_code
            && old.is_some_and(|old| {
                new.iter().any(|it| snake_case(&it.label) == snake_case(old.name))
            })
        {
            change = change.with_breaks_code(false).with_changes_meaning(true);
        }
        let probes = change.probes.iter().map(|_| probe.clone()).collect();
        Change { subject: format!("{owner}.{}", change.subject), probes, ..change }
    };
    compare(versions, &before, &after).into_iter().map(with_owner).collect()
}
