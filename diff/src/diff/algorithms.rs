//! Compares functions, procedures, constants and global rules between two versions of a schema.
//!
//! Changing a function or a constant cannot by itself make a valid file invalid. If a rule depends
//! on the function or constant, the module `dependencies` marks the change as breaking files.

use super::change::Change;
use super::change::ChangeKind::{self, *};
use super::compatibility::same_in_rust;
use super::matching::Matching;
use super::probe::Probe;
use super::rules;
use super::versions::Versions;
use crate::outline::{Algorithm, Outline, Rule};
use crate::sides::Both;

/// The wording and the `ChangeKind`s with which reports describe one kind of algorithm, such as a
/// function.
struct Terms<'a> {
    noun: &'a str,
    added: ChangeKind,
    removed: ChangeKind,
    changed: ChangeKind,
}

fn terms(algorithm: &Algorithm) -> Terms<'_> {
    let (noun, added, removed, changed) = match algorithm.kind.as_str() {
        "rule" => ("global rule", GlobalRuleAdded, GlobalRuleRemoved, GlobalRuleChanged),
        "constant" => ("constant", ConstantAdded, ConstantRemoved, ConstantChanged),
        noun => (noun, FunctionAdded, FunctionRemoved, FunctionChanged),
    };
    Terms { noun, added, removed, changed }
}

/// Finds the algorithm with the same name and kind (function, procedure and so on) as `algorithm`
/// in the schema version that `outline` summarises.
pub(super) fn counterpart<'a>(
    outline: &'a Outline,
    algorithm: &Algorithm,
) -> Option<&'a Algorithm> {
    outline.algorithm(&algorithm.name).filter(|other| other.kind == algorithm.kind)
}

fn has_same_signature(old: &Algorithm, new: &Algorithm) -> bool {
    let [was, is] = [old, new].map(|it| it.parameters.iter().chain(&it.result).collect::<Vec<_>>());
    was.len() == is.len() && was.iter().zip(is).all(|(was, is)| same_in_rust(was, is))
}

/// Works out which instances in old files can violate a global rule, and describes them as probes.
///
/// `rule` is the global rule in the new schema, and `clauses` are the WHERE rules in it to
/// consider. The result is empty if no old file can make any of them FALSE.
pub(super) fn global_probes(versions: Versions, rule: &Algorithm, clauses: &[Rule]) -> Vec<Probe> {
    let populations = Probe::kinds(&rule.populations);
    if !clauses.iter().all(|it| it.body.analysis.as_ref().is_some_and(|it| it.needs_instances)) {
        return vec![populations, Probe::WholeModel];
    }
    let has_instances = rule.populations.iter().any(|it| versions.has_old_instances(it));
    Vec::from_iter(has_instances.then_some(populations))
}

pub(super) fn compare(matching: &Matching) -> Vec<Change> {
    let versions = matching.versions;
    let mut changes = Vec::new();
    for old in versions.old.algorithms.iter().filter(|it| counterpart(versions.new, it).is_none()) {
        let Terms { noun, removed, .. } = terms(old);
        let is_in_rust = old.is_global_rule() || old.result.is_some();
        changes.push(
            Change::new(removed, &old.name, format!("{noun} removed")).with_breaks_code(is_in_rust),
        );
    }
    for new in &versions.new.algorithms {
        let Terms { noun, added, changed, .. } = terms(new);
        let probes = global_probes(versions, new, &new.rules);
        let Some(old) = counterpart(versions.old, new) else {
            changes.push(
                Change::new(added, &new.name, format!("{noun} added")).breaking_files_at(&probes),
            );
            continue;
        };
        let clauses = Both { old, new }.map(|it| it.rules.as_slice());
        changes.extend(rules::compare_own(matching, &new.name, clauses, &probes));
        // A schema summary (outline) that was stored in format version 1 has no parameter or result
        // types. So the signatures are compared only if both sides have a result type.
        let is_retyped =
            old.result.is_some() && new.result.is_some() && !has_same_signature(old, new);
        if !matching.is_same_logic(Both { old: &old.body, new: &new.body }) {
            let change = Change::new(changed, &new.name, format!("{noun} changed"))
                .texts(&old.body, &new.body)
                .breaking_files_at(&probes)
                .with_breaks_code(is_retyped)
                .with_changes_meaning(
                    !is_retyped && matches!(new.kind.as_str(), "function" | "constant"),
                );
            changes.push(change);
        }
    }
    changes
}
