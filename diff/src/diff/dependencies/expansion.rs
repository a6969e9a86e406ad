//! The state of a dependency graph while it is being built, and the methods that add the
//! dependencies of a rule, derivation or algorithm to it.

use rustc_hash::FxHashMap;

use super::graph::{Difference, Graph, NodeId, Suspect};
use super::membership::Membership;
use crate::diff::matching::{EntityPair, Matching};
use crate::diff::references::aligned;
use crate::outline::{Analysis, Aspect, Logic, Member, Need, Origin, Reference};
use crate::sides::{Both, Side};

/// Identifies a node of the dependency graph, so that everything that depends on the same thing
/// shares one node.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Key<'a> {
    /// One use of a name in a rule or algorithm. It holds what the name refers to in the old schema
    /// and in the new schema.
    Reference(Both<&'a Reference>),
    /// The value of an attribute. For each version of the schema, this holds the attribute's name
    /// and the entity that declares it. For a redeclared attribute, that is the entity with the
    /// redeclaration.
    Attribute(Both<Origin<'a>>),
    Need(Need),
    /// The dependencies of old logic that has no analysis, beyond those of its new version.
    UnrecordedInOld,
    /// Stands for the unknown dependencies of a rule or algorithm whose new version has no recorded
    /// analysis. It may depend on anything.
    Unrecorded,
}

/// Builds the dependency graph. Nodes wait in a work list until their dependencies are added. This
/// avoids recursion, because a chain of dependencies can be very long.
pub(super) struct Expansion<'m, 'a> {
    pub matching: &'m Matching<'a>,
    pub graph: Graph,
    pub membership: Membership<'a>,
    nodes: FxHashMap<Key<'a>, NodeId>,
    /// The nodes whose dependencies have not been added yet.
    pub pending: Vec<(NodeId, Key<'a>)>,
    /// For each `Key::Attribute` node, the entity and the attribute that the node was created for.
    /// The attribute is given in its old and its new version. Several entities can share one node,
    /// and then only the first one visited is stored.
    pub attributes: FxHashMap<NodeId, (&'m EntityPair<'a>, Both<&'m Member<'a>>)>,
}

impl<'m, 'a> Expansion<'m, 'a> {
    pub fn new(matching: &'m Matching<'a>) -> Self {
        Expansion {
            matching,
            graph: Graph::default(),
            membership: Membership::new(matching.versions),
            nodes: FxHashMap::default(),
            pending: Vec::new(),
            attributes: FxHashMap::default(),
        }
    }

    /// Makes `dependent` depend on the node for `key`, and returns that node.
    pub fn depend(&mut self, dependent: NodeId, key: Key<'a>) -> NodeId {
        let node = *self.nodes.entry(key).or_insert_with_key(|key| {
            let node = self.graph.add_node();
            self.pending.push((node, key.clone()));
            node
        });
        self.graph.add_dependency(dependent, node);
        node
    }

    pub fn depend_on_type(&mut self, dependent: NodeId, name: &str) {
        if self.matching.versions.old.defined(name).is_some() {
            self.depend(dependent, Key::Need(Need::Type(name.to_owned())));
        }
    }

    pub fn depend_on_attribute(
        &mut self,
        dependent: NodeId,
        entity: &'m EntityPair<'a>,
        members: Both<&'m Member<'a>>,
    ) {
        let key = Key::Attribute(members.map(|it| Origin { entity: it.declarer, name: it.name }));
        let node = self.depend(dependent, key);
        self.attributes.entry(node).or_insert((entity, members));
    }

    /// Records that the value of `node` differs between the versions in one `aspect`, such as its
    /// bounds. `suspects` describe the schema changes that may be the cause.
    pub fn differs(&mut self, node: NodeId, aspect: Aspect, suspects: Vec<Suspect>) {
        self.graph.differences.push(Difference { node, aspect, suspects, is_certain: true });
    }

    /// Records that the result of `node` can differ between the two schema versions, but only if
    /// some schema change matches `suspect`.
    pub fn differs_if(&mut self, node: NodeId, suspect: Suspect) {
        let suspects = vec![suspect];
        self.graph.differences.push(Difference {
            node,
            aspect: Aspect::Value,
            suspects,
            is_certain: false,
        });
    }

    /// Adds to `node` the dependencies of a rule, derived attribute or algorithm. The text of its
    /// new version must be the same as the old text, or less strict.
    pub fn add_logic(&mut self, node: NodeId, logic: Both<&'a Logic>) {
        let analyses = logic.map(|it| it.analysis.as_ref());
        // Add the constants that the code uses. Their names come from `uses`, because the analysis
        // has only the value of a string constant, and not its name. If there is no analysis, also
        // add the functions and other algorithms in `uses`.
        for side in [Side::Old, Side::New] {
            let outline = self.matching.versions.outline(side);
            for used in logic[side].uses.iter().filter_map(|it| outline.algorithm(it)) {
                if analyses[side].is_none() || used.kind == "constant" {
                    self.depend(node, Key::Need(Need::Algorithm(used.name.clone())));
                }
            }
        }
        self.add_analyses(node, analyses);
        if self.matching.is_same_logic(logic) {
            self.expect_same_digest(node, analyses);
        }
    }

    /// Records that the result of `node` differs between the versions if its two analyses have
    /// different digests (hashes).
    ///
    /// A digest is computed after the names in the code are resolved. The source text is the same
    /// in both versions, so a different digest means that the same text now means something else.
    pub fn expect_same_digest(&mut self, node: NodeId, analyses: Both<Option<&Analysis>>) {
        if analyses.zip().is_some_and(|it| it.old.digest != it.new.digest) {
            self.differs(node, Aspect::Value, Vec::new());
        }
    }

    /// Makes `node` depend on everything that the old and the new analysis list. If an analysis is
    /// missing, the node is assumed to depend on any change that could matter.
    pub fn add_analyses(&mut self, node: NodeId, analyses: Both<Option<&'a Analysis>>) {
        let references = match (analyses.old, analyses.new) {
            (Some(old), Some(new)) => aligned(Both { old, new }),
            (None, Some(_)) => {
                self.depend(node, Key::UnrecordedInOld);
                None
            }
            (_, None) => {
                self.depend(node, Key::Unrecorded);
                None
            }
        };
        if references.is_none() && analyses.zip().is_some() {
            self.differs(node, Aspect::Value, Vec::new());
        }
        let known = || analyses.old.into_iter().chain(analyses.new);
        // If the old and new references cannot be paired by position, pair each reference with
        // itself. Its names are then looked up in both schemas, and the results compared.
        let unaligned =
            || known().flat_map(|it| &it.references).map(|it| Both { old: it, new: it }).collect();
        for references in references.unwrap_or_else(unaligned) {
            self.depend(node, Key::Reference(references));
        }
        for analysis in known() {
            self.graph.nodes[node].observes.extend(&analysis.observes);
            for need in &analysis.needs {
                self.depend(node, Key::Need(need.clone()));
            }
        }
    }
}
