//! Lists the validation checks, such as rules and bounds, that both versions of the schema have.
//! These checks are the roots of the dependency graph.

use rustc_hash::FxHashSet;

use super::expansion::{Expansion, Key};
use super::graph::{Graph, NodeId, Suspect};
use super::nodes::VALUE;
use super::values::loses_order;
use crate::diff::algorithms::{counterpart, global_probes};
use crate::diff::change::ChangeKind::TypeChanged;
use crate::diff::compatibility::unfolded;
use crate::diff::inverses::is_unbounded;
use crate::diff::matching::{EntityPair, Matching};
use crate::diff::probe::{Probe, Test};
use crate::diff::rules::{Rules, as_members};
use crate::names::same;
use crate::outline::{Aggregate, Analysis, Aspect, Category, Member, Need, Rule, Type};
use crate::sides::Both;

/// Returns the graph of all checks and of everything that they depend on.
pub(super) fn graph_of_checks(matching: &Matching) -> Graph {
    let mut expansion = Expansion::new(matching);
    // An inherited attribute or rule appears again on every subtype. `seen` holds the ones already
    // added to the graph, so that each is added once.
    let mut seen = FxHashSet::default();
    let mut is_new = |it: &Both<&Member>| {
        seen.insert(it.map(|it| (it.category, format!("{}.{}", it.declarer, it.name))))
    };
    for entity in &matching.entities {
        let rules = Rules::of_entity(matching, entity);
        for rule in rules.kept().into_iter().filter(&mut is_new) {
            expansion.entity_rule(rules, rule);
        }
        for attribute in entity.kept_attributes().filter(&mut is_new) {
            expansion.attribute_checks(entity, attribute);
        }
    }
    expansion.type_checks();
    expansion.global_rules();
    expansion.finish()
}

/// Returns a probe (a description of instances to look for in a model) that matches every instance
/// with the attribute or rule `member`.
fn instances_with(member: &Member) -> Vec<Probe> {
    vec![Probe::kinds([&member.declarer.to_owned()])]
}

fn label(member: &Member) -> String {
    format!("{}.{}", member.declarer, member.name)
}

impl<'a> Expansion<'_, 'a> {
    fn check(&mut self, label: String, aspect: Aspect, probes: Vec<Probe>) -> NodeId {
        let id = self.graph.add_node();
        let node = &mut self.graph.nodes[id];
        node.label = Some(label);
        node.observes.insert(aspect);
        node.probes = probes;
        id
    }

    fn entity_rule(&mut self, rules: Rules<'_, 'a>, rule: Both<&Member<'a>>) {
        let node = self.check(label(rule.new), Aspect::Value, instances_with(rule.new));
        if let Some(logic) = rule.map(|it| it.logic).zip() {
            return self.add_logic(node, logic);
        }
        // This is a UNIQUE rule. Its new version may list the attributes in another order, or list
        // more of them, so the loop below pairs them by name.
        self.graph.nodes[node].observes.insert(Aspect::AggregateKind);
        let analyses = rule.map(|it| it.key_analysis);
        let Some(keys) = analyses.zip() else { return self.add_analyses(node, analyses) };
        for (name, old) in rules.renamed_key(rule.old).iter().zip(keys.old.in_order()) {
            let candidates = rule.new.key.iter().zip(keys.new.in_order());
            for (_, new) in candidates.filter(|(other, _)| same(name, other)) {
                self.depend(node, Key::Reference(Both { old, new }));
            }
        }
    }

    fn attribute_checks(&mut self, entity: &EntityPair, members: Both<&Member<'a>>) {
        let Some(attributes) = members.map(|it| it.attribute).zip() else { return };
        let member = members.new;
        // Validation does not check the value of a derived attribute against its type.
        if member.logic.is_some() {
            return;
        }
        let is_inverse = member.category == Category::Inverse;
        // Check the bounds of an INVERSE attribute only if it collects instances of the same entity
        // in both versions. If that entity changed, the comparison of the two INVERSE declarations
        // already decides whether files break. The bounds `[0:?]` need no check.
        let is_checked = !is_inverse
            || !is_unbounded(attributes.new)
                && same(&attributes.old.ty.name, &attributes.new.ty.name);
        if is_checked && attributes.old.needs_analysis() && attributes.new.needs_analysis() {
            self.bounds(
                label(member),
                attributes.map(|it| it.analysis.as_ref()),
                instances_with(member),
            );
        }
        let suspect = Suspect::at_member(&entity.entity.old.name, member.name, VALUE);
        self.distinct_elements(
            label(member),
            attributes.map(|it| &it.ty),
            suspect,
            instances_with(member),
        );
    }

    /// Adds a graph node for a validation check of bounds. The bounds either belong to an INVERSE
    /// attribute, or are computed by expressions.
    fn bounds(&mut self, label: String, analyses: Both<Option<&'a Analysis>>, probes: Vec<Probe>) {
        let node = self.check(label, Aspect::Value, probes);
        self.add_analyses(node, analyses);
        self.expect_same_digest(node, analyses);
    }

    /// Adds a graph node for the check that an aggregate has no duplicates. This applies to a SET,
    /// and to a UNIQUE LIST or ARRAY.
    ///
    /// `types` are the old and the new type of an attribute or defined type. If the check's result
    /// can differ between the versions, the schema changes that match `suspect` are reported as the
    /// cause.
    fn distinct_elements(
        &mut self,
        label: String,
        types: Both<&Type>,
        suspect: Suspect,
        probes: Vec<Probe>,
    ) {
        let versions = self.matching.versions;
        let levels = unfolded(versions.new, types.new).aggregates;
        let Some(depth) = levels.iter().position(Aggregate::is_unique) else { return };
        let node = self.check(label, Aspect::ElementOrder, probes);
        if loses_order(versions, types, depth + 1) {
            self.differs(node, Aspect::ElementOrder, vec![suspect]);
        }
        // Depend on the element type only if the SET or UNIQUE aggregate is written directly in
        // this declaration. Otherwise the aggregate comes from a defined type. If both versions use
        // that defined type, it gets its own check for duplicates.
        if depth < types.new.aggregates.len() {
            self.depend_on_type(node, &types.old.name);
        }
    }

    fn type_checks(&mut self) {
        let versions = self.matching.versions;
        for new in &versions.new.types {
            let Some(old) = versions.old.defined(&new.name) else { continue };
            let types = Both { old, new };
            let probes = || vec![Probe::Values(old.name.clone(), Test::IsSet)];
            for rule in self.own_rules(&new.name, types.map(|it| it.rules.as_slice()), |_| probes())
            {
                self.depend_on_type(rule, &old.name);
            }
            let Some(underlying) = types.map(|it| it.underlying.as_ref()).zip() else { continue };
            if underlying.old.has_computed_bounds() && underlying.new.has_computed_bounds() {
                self.bounds(new.name.clone(), types.map(|it| it.analysis.as_ref()), probes());
            }
            self.distinct_elements(
                new.name.clone(),
                underlying,
                Suspect::at(&new.name, &[TypeChanged]),
                probes(),
            );
        }
    }

    fn global_rules(&mut self) {
        let versions = self.matching.versions;
        for new in &versions.new.algorithms {
            let Some(old) = counterpart(versions.old, new) else { continue };
            let clauses = Both { old, new }.map(|it| it.rules.as_slice());
            let probes = |clause: &[Rule]| global_probes(versions, new, clause);
            // The WHERE rules of a global rule depend on the statements that run before them.
            // Record that dependency only if the statements are unchanged. A change to them is
            // already reported as breaking files.
            let has_same_statements =
                self.matching.is_same_logic(Both { old: &old.body, new: &new.body });
            for clause in self.own_rules(&new.name, clauses, probes) {
                if has_same_statements {
                    self.depend(clause, Key::Need(Need::Algorithm(new.name.clone())));
                }
            }
        }
    }

    /// Adds the WHERE rules that both versions of a type or global rule have, and returns their
    /// graph nodes.
    ///
    /// `probes` describes the instances on which a rule can fail. It is called once for each rule,
    /// with a one-element slice that holds the rule's new version.
    fn own_rules(
        &mut self,
        owner: &'a str,
        rules: Both<&'a [Rule]>,
        probes: impl Fn(&[Rule]) -> Vec<Probe>,
    ) -> Vec<NodeId> {
        let members = &as_members(owner, rules);
        let mut nodes = Vec::new();
        for rule in (Rules { matching: self.matching, entity: None, members }).kept() {
            let declared =
                rules.new.chunks(1).find(|it| it[0].label == rule.new.name).unwrap_or(rules.new);
            let node = self.check(label(rule.new), Aspect::Value, probes(declared));
            rule.map(|it| it.logic).zip().into_iter().for_each(|logic| self.add_logic(node, logic));
            nodes.push(node);
        }
        nodes
    }
}
