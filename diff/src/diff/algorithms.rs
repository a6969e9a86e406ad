//! Compares functions, procedures, constants and global rules.

use rustc_hash::FxHashSet;

use super::change::Change;
use super::change::ChangeKind;
use super::change::ChangeKind::*;
use super::compatibility::same_in_rust;
use super::probe::Probe;
use super::rules;
use super::versions::Versions;
use crate::outline::{Algorithm, Logic, Outline};

/// Returns the algorithm's noun for reports, and the kinds of change for adding, removing and
/// changing it.
fn terms(algorithm: &Algorithm) -> (&str, [ChangeKind; 3]) {
    match algorithm.kind.as_str() {
        "rule" => ("global rule", [GlobalRuleAdded, GlobalRuleRemoved, GlobalRuleChanged]),
        "constant" => ("constant", [ConstantAdded, ConstantRemoved, ConstantChanged]),
        noun => (noun, [FunctionAdded, FunctionRemoved, FunctionChanged]),
    }
}

fn counterpart<'a>(outline: &'a Outline, algorithm: &Algorithm) -> Option<&'a Algorithm> {
    outline.algorithm(&algorithm.name).filter(|other| other.kind == algorithm.kind)
}

fn has_same_signature(old: &Algorithm, new: &Algorithm) -> bool {
    let [was, is] = [old, new].map(|it| it.parameters.iter().chain(&it.result).collect::<Vec<_>>());
    was.len() == is.len() && was.iter().zip(is).all(|(was, is)| same_in_rust(was, is))
}

pub(super) fn compare(versions: Versions) -> Vec<Change> {
    let mut changes = Vec::new();
    for old in versions.old.algorithms.iter().filter(|old| counterpart(versions.new, old).is_none())
    {
        let (noun, [_, removed, _]) = terms(old);
        changes.push(
            Change::new(removed, &old.name, format!("{noun} removed"))
                .with_breaks_code(removed == GlobalRuleRemoved || old.result.is_some()),
        );
    }
    for new in &versions.new.algorithms {
        let (noun, [added, _, changed]) = terms(new);
        let is_rule = new.kind == "rule";
        let populations = Probe::Kinds(new.populations.clone());
        let Some(old) = counterpart(versions.old, new) else {
            changes.push(
                Change::new(added, &new.name, format!("{noun} added"))
                    .breaking_files_if(is_rule, populations),
            );
            continue;
        };
        changes.extend(rules::compare_own(
            versions,
            &new.name,
            &old.rules,
            &new.rules,
            &populations,
        ));
        if old.body.fingerprint != new.body.fingerprint {
            let change = Change::new(changed, &new.name, format!("{noun} changed"))
                .texts(&old.body, &new.body)
                .breaking_files_if(is_rule, populations)
                .with_breaks_code(
                    old.result.is_some() && new.result.is_some() && !has_same_signature(old, new),
                )
                .with_changes_meaning(
                    !is_rule
                        && new.kind != "procedure"
                        && (old.result.is_none() || has_same_signature(old, new)),
                );
            changes.push(
                dependents(versions.new, &new.name)
                    .into_iter()
                    .fold(change, |change, probe| change.breaking_files(probe)),
            );
        }
    }
    changes
}

/// Returns probes for the instances whose rules or derived attributes use the function or constant
/// `name`, directly or through other functions.
fn dependents(outline: &Outline, name: &str) -> Vec<Probe> {
    let mut reaching = FxHashSet::from_iter([name]);
    let uses = |logic: &Logic, reaching: &FxHashSet<&str>| {
        logic.uses.iter().any(|used| reaching.contains(used.as_str()))
    };
    while let Some(caller) = outline
        .algorithms
        .iter()
        .find(|it| !reaching.contains(it.name.as_str()) && uses(&it.body, &reaching))
    {
        reaching.insert(&caller.name);
    }
    let entities = outline.entities.iter().filter(|entity| {
        let derived = entity.attributes.iter().filter_map(|it| it.derived.as_ref());
        entity
            .rules
            .iter()
            .map(|rule| &rule.body)
            .chain(derived)
            .any(|logic| uses(logic, &reaching))
    });
    let populations = outline
        .algorithms
        .iter()
        .filter(|it| it.name != name && reaching.contains(it.name.as_str()))
        .flat_map(|it| &it.populations);
    let kinds: Vec<String> = entities.map(|it| &it.name).chain(populations).cloned().collect();
    let types =
        outline.types.iter().filter(|it| it.rules.iter().any(|rule| uses(&rule.body, &reaching)));
    types
        .map(|it| Probe::Values(it.name.clone()))
        .chain((!kinds.is_empty()).then_some(Probe::Kinds(kinds)))
        .collect()
}
