//! The graph of what each validation check depends on, and the search that finds the checks which a
//! schema difference can affect.

use std::collections::{BTreeSet, VecDeque};

use rustc_hash::FxHashMap;

use crate::diff::change::ChangeKind;
use crate::diff::probe::Probe;
use crate::outline::Aspect;

/// The index of a node in its [`Graph`].
pub(super) type NodeId = usize;

/// A check, or something that a check depends on.
#[derive(Default)]
pub(super) struct Node {
    /// The name of the check, attribute, algorithm or type that the node stands for. It is `None`
    /// for other kinds of node, which reports leave out.
    pub label: Option<String>,
    /// The properties of values, such as bounds or element order, that can affect this node's
    /// result.
    pub observes: BTreeSet<Aspect>,
    /// If the node is a validation check, these describe the instances on which it can fail. For
    /// other nodes the list is empty.
    pub probes: Vec<Probe>,
    /// The nodes that depend directly on this node.
    dependents: Vec<NodeId>,
}

/// A pattern that matches schema changes. The matching changes may be the reason why a node's
/// result differs between the two versions.
pub(super) enum Suspect {
    /// The changes that have one of `kinds` and apply to the entity or type `declaration`. If
    /// `member` is given, a change must also be about the attribute with that old or new name.
    At { declaration: String, member: Option<String>, kinds: &'static [ChangeKind] },
    /// The changes of these kinds, anywhere in the schema.
    Anywhere(&'static [ChangeKind]),
    /// Any change at all, except the changes that are known not to affect any rule.
    Anything,
}

impl Suspect {
    pub fn at(declaration: &str, kinds: &'static [ChangeKind]) -> Suspect {
        Suspect::At { declaration: declaration.to_ascii_lowercase(), member: None, kinds }
    }

    pub fn at_member(declaration: &str, member: &str, kinds: &'static [ChangeKind]) -> Suspect {
        let member = Some(member.to_ascii_lowercase());
        Suspect::At { declaration: declaration.to_ascii_lowercase(), member, kinds }
    }
}

/// A way in which the result of a node differs, or may differ, between the versions.
pub(super) struct Difference {
    pub node: NodeId,
    /// The property of the value that differs, such as its bounds. Only checks that are sensitive
    /// to this property are affected.
    pub aspect: Aspect,
    pub suspects: Vec<Suspect>,
    /// If true, the node's result differs even if no schema change matches `suspects`. If false,
    /// the result differs only if some schema change matches.
    pub is_certain: bool,
}

#[derive(Default)]
pub(super) struct Graph {
    pub nodes: Vec<Node>,
    pub differences: Vec<Difference>,
}

/// The checks that depend on one node, with a shortest path from each check to that node.
pub(super) struct Paths {
    pub checks: Vec<NodeId>,
    /// For each node on a path, the next node on that path. Paths lead from a check to the node
    /// where the search started, which maps to `None`.
    next: FxHashMap<NodeId, Option<NodeId>>,
}

impl Graph {
    pub fn add_node(&mut self) -> NodeId {
        self.nodes.push(Node::default());
        self.nodes.len() - 1
    }

    pub fn add_dependency(&mut self, dependent: NodeId, dependency: NodeId) {
        let dependents = &mut self.nodes[dependency].dependents;
        if dependents.last() != Some(&dependent) {
            dependents.push(dependent);
        }
    }

    /// Copies the `observes` set of each node, which lists the properties of values that affect its
    /// result, to all nodes that depend on it.
    ///
    /// For example, a rule passes an attribute to a function that calls HIBOUND on it. The
    /// attribute's bounds then affect the rule too.
    pub fn spread_observations(&mut self) {
        let mut pending: Vec<NodeId> = (0..self.nodes.len()).collect();
        while let Some(node) = pending.pop() {
            let observes = self.nodes[node].observes.clone();
            for dependent in self.nodes[node].dependents.clone() {
                if !observes.is_subset(&self.nodes[dependent].observes) {
                    self.nodes[dependent].observes.extend(&observes);
                    pending.push(dependent);
                }
            }
        }
    }

    /// Finds the validation checks that depend on the node `start`, and whose result can be
    /// affected by `aspect` (a property of a value, such as its bounds). Checks with a shorter
    /// dependency path to `start` come first.
    pub fn paths_to(&self, start: NodeId, aspect: Aspect) -> Paths {
        let mut paths = Paths { checks: Vec::new(), next: FxHashMap::from_iter([(start, None)]) };
        let mut pending = VecDeque::from([start]);
        while let Some(id) = pending.pop_front() {
            let node = &self.nodes[id];
            if !node.probes.is_empty() && node.observes.contains(&aspect) {
                paths.checks.push(id);
            }
            for &dependent in &node.dependents {
                paths.next.entry(dependent).or_insert_with(|| {
                    pending.push_back(dependent);
                    Some(id)
                });
            }
        }
        paths
    }

    /// Returns the labels of the nodes on the dependency path from `check` to the node that `paths`
    /// was searched from. The label of `check` itself is left out.
    pub fn labels_after(&self, check: NodeId, paths: &Paths) -> Vec<String> {
        let path = std::iter::successors(paths.next[&check], |it| paths.next[it]);
        path.filter_map(|it| self.nodes[it].label.clone()).collect()
    }
}
