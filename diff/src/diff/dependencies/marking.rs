//! Sets `breaks_files` on each schema change that a validation check depends on, because such a
//! change can make a valid model invalid. The change then lists the check, and the chain of
//! dependencies from the check to the change.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::checks::graph_of_checks;
use super::graph::{Graph, NodeId, Suspect};
use crate::diff::change::ChangeKind::*;
use crate::diff::change::{Affected, AffectedRule, Change};
use crate::diff::matching::Matching;
use crate::diff::probe::Probe;
use crate::names::same;
use crate::outline::Outline;

/// The maximum number of affected checks that are listed for one change, each with its dependency
/// path. Further checks are only counted.
const MOST_LISTED: usize = 20;

/// An index of the schema changes, used to find the changes that match a [`Suspect`] pattern.
struct Index<'c> {
    changes: &'c [Change],
    new: &'c Outline,
    /// For each lower-case name of a declaration, the indices of the changes that apply to it.
    by_declaration: FxHashMap<String, Vec<usize>>,
}

impl<'c> Index<'c> {
    fn new(changes: &'c [Change], new: &'c Outline) -> Index<'c> {
        let mut by_declaration = FxHashMap::<String, Vec<usize>>::default();
        for (index, change) in changes.iter().enumerate() {
            for name in change.applies_to() {
                by_declaration.entry(name.to_ascii_lowercase()).or_default().push(index);
            }
        }
        Index { changes, new, by_declaration }
    }

    fn find(&self, suspect: &Suspect) -> Vec<usize> {
        let candidates = match suspect {
            Suspect::At { declaration, .. } => {
                self.by_declaration.get(declaration).cloned().unwrap_or_default()
            }
            _ => (0..self.changes.len()).collect(),
        };
        let matches = |change: &Change| match suspect {
            Suspect::At { member, kinds, .. } => {
                let has_name = |name: &String| {
                    change.was.iter().chain(&change.is).any(|it| same(&it.name, name))
                };
                kinds.contains(&change.kind) && member.as_ref().is_none_or(has_name)
            }
            Suspect::Anywhere(kinds) => kinds.contains(&change.kind),
            Suspect::Anything => !self.is_invisible_to_rules(change),
        };
        candidates.into_iter().filter(|&index| matches(&self.changes[index])).collect()
    }

    /// Returns whether `change` can be ruled out as a cause when it is unknown what a rule depends
    /// on. That is so if the change cannot alter anything that a rule reads from an old file.
    ///
    /// Changes to functions are ruled out too, because they are traced separately. The functions
    /// that a rule calls are always known, since every stored format records them.
    fn is_invisible_to_rules(&self, change: &Change) -> bool {
        match change.kind {
            TypeAdded => self.new.select_members(&change.subject).is_none(),
            EntityAdded
            | EntityMadeAbstract
            | EntityMadeConcrete
            | SubtypeConstraintChanged
            | AttributeMadeOptional
            | AttributeMadeRequired
            | EnumerationItemAdded
            | UniqueAdded
            | UniqueRemoved
            | UniqueRelabelled
            | UniqueChanged
            | RuleAdded
            | RuleRemoved
            | RuleRelabelled
            | RuleMoved
            | RuleChanged
            | FunctionAdded
            | FunctionRemoved
            | FunctionChanged
            | ConstantAdded
            | GlobalRuleAdded
            | GlobalRuleRemoved
            | GlobalRuleChanged
            | SchemaRenamed
            | LetterCaseChanged => true,
            _ => false,
        }
    }
}

/// The checks that one change can affect.
#[derive(Default)]
struct Effects {
    checks: FxHashSet<NodeId>,
    samples: Vec<AffectedRule>,
}

pub(in crate::diff) fn mark_affected_rules(matching: &Matching, changes: &mut Vec<Change>) {
    let graph = graph_of_checks(matching);
    let index = Index::new(changes, matching.versions.new);
    // Maps each difference, given as a node and the property of its value that differs, to the
    // indices of the changes that cause it. `None` stands for an unknown cause.
    let mut causes = BTreeMap::<_, FxHashSet<Option<usize>>>::new();
    for difference in &graph.differences {
        let mut found: Vec<_> =
            difference.suspects.iter().flat_map(|it| index.find(it)).map(Some).collect();
        found.extend((found.is_empty() && difference.is_certain).then_some(None));
        for cause in found {
            causes.entry((difference.node, difference.aspect)).or_default().insert(cause);
        }
    }
    let mut effects = BTreeMap::<usize, Effects>::new();
    let mut unexplained = BTreeMap::<NodeId, Vec<String>>::new();
    for ((node, aspect), causes) in causes {
        let paths = graph.paths_to(node, aspect);
        for &check in &paths.checks {
            for cause in &causes {
                let Some(cause) = *cause else {
                    unexplained.entry(check).or_insert_with(|| graph.labels_after(check, &paths));
                    continue;
                };
                let Effects { checks, samples } = effects.entry(cause).or_default();
                if checks.insert(check) && samples.len() < MOST_LISTED {
                    let rule = graph.nodes[check].label.clone().unwrap_or_default();
                    let mut through = graph.labels_after(check, &paths);
                    through.retain(|it| !same(it, &changes[cause].subject));
                    samples.push(AffectedRule { rule, through });
                }
            }
        }
    }
    for (cause, Effects { checks, mut samples }) in effects {
        unexplained.retain(|check, _| !checks.contains(check));
        samples.sort_by_cached_key(|it| (it.through.len(), it.rule.to_ascii_lowercase()));
        let affects = Some(Affected { count: checks.len(), samples });
        let change = Change { affects, ..changes[cause].clone() };
        changes[cause] = change.breaking_files_at(&merged_probes(&graph, &checks));
    }
    changes.extend(
        unexplained.into_iter().map(|(check, through)| affected_rule(&graph, check, through)),
    );
}

/// Returns the probes that describe the instances on which any of `checks` can fail. All
/// `Probe::Kinds` among them are merged into one.
fn merged_probes(graph: &Graph, checks: &FxHashSet<NodeId>) -> Vec<Probe> {
    let mut entities = FxHashSet::default();
    let mut probes = Vec::new();
    for probe in checks.iter().flat_map(|&check| &graph.nodes[check].probes) {
        match probe {
            Probe::Kinds(names) => entities.extend(names.iter().cloned()),
            other => probes.push(other.clone()),
        }
    }
    probes.push(Probe::Kinds(entities));
    probes
}

/// Returns a change that reports `check` itself as affected. It is used when something that the
/// check depends on differs between the versions, but no reported change explains the difference.
fn affected_rule(graph: &Graph, check: NodeId, through: Vec<String>) -> Change {
    let rule = graph.nodes[check].label.clone().unwrap_or_default();
    let description = "may give another verdict, because a name or a string in it, or in what it uses, means something else";
    let change = Change::new(RuleAffected, &rule, description);
    let affects = Some(Affected { count: 1, samples: vec![AffectedRule { rule, through }] });
    Change { affects, ..change.breaking_files_at(&graph.nodes[check].probes) }
}
