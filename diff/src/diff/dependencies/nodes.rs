//! For each kind of node in the dependency graph, says what the node depends on, and how its result
//! can differ between the two schema versions.

use super::expansion::{Expansion, Key};
use super::graph::{Graph, NodeId, Suspect};
use super::values::{differing_aspects, item_aspects, loses_order};
use crate::diff::algorithms::counterpart;
use crate::diff::change::ChangeKind::{self, *};
use crate::diff::references::attribute_name;
use crate::outline::{Aspect, Category, Need, Reference};
use crate::sides::Both;

/// The changes that can alter which attribute a name means.
const IDENTITY: &[ChangeKind] = &[
    AttributeAdded,
    AttributeRemoved,
    AttributeRenamed,
    AttributeMoved,
    DerivedAdded,
    DerivedRemoved,
    InverseAdded,
    InverseRemoved,
];
/// The changes that can alter the value that an attribute has.
pub(super) const VALUE: &[ChangeKind] = &[
    AttributeTypeChanged,
    AggregateKindChanged,
    AggregateBoundsChanged,
    AttributeMadeDerived,
    AttributeMadeExplicit,
    DerivedChanged,
    InverseChanged,
];
/// The changes that can alter which values belong to an entity or type.
const MEMBERSHIP: &[ChangeKind] = &[
    EntityAdded,
    EntityRemoved,
    TypeAdded,
    TypeRemoved,
    TypeChanged,
    SelectMemberAdded,
    SelectMemberRemoved,
];
/// The kinds of change after which an EXPRESS entity constructor can build a different instance
/// from the same arguments.
const CONSTRUCTION: &[ChangeKind] = &[
    EntityAdded,
    EntityRemoved,
    SupertypeChanged,
    AttributeAdded,
    AttributeRemoved,
    AttributeMoved,
    AttributesReordered,
    AttributeMadeDerived,
    AttributeMadeExplicit,
    AttributeTypeChanged,
    AggregateKindChanged,
    AggregateBoundsChanged,
];
const ALGORITHM: &[ChangeKind] = &[
    FunctionAdded,
    FunctionRemoved,
    FunctionChanged,
    ConstantAdded,
    ConstantRemoved,
    ConstantChanged,
    GlobalRuleChanged,
];
/// The kinds of change after which a name in a rule may no longer refer to what it did before. For
/// example, the attribute that a string in a USEDIN call names may have been removed.
///
/// An analysis of the new rule alone does not show that the old rule depended on that attribute.
const REMOVAL: &[ChangeKind] = &[
    EntityRemoved,
    TypeRemoved,
    SupertypeChanged,
    AttributeRemoved,
    AttributeRenamed,
    AttributeMoved,
    DerivedRemoved,
    InverseRemoved,
    EnumerationItemRemoved,
    ConstantRemoved,
    ConstantChanged,
];
/// The label that a report shows in a chain of dependencies when a rule or algorithm has no
/// recorded analysis, so that its real dependencies are unknown.
const UNRECORDED: &str = "dependencies that an outline does not record";

impl<'a> Expansion<'_, 'a> {
    /// Adds the dependencies of every pending node, and returns the complete graph.
    pub fn finish(mut self) -> Graph {
        while let Some((node, key)) = self.pending.pop() {
            match key {
                Key::Reference(references) => self.expand_reference(node, references),
                Key::Attribute(_) => self.expand_attribute(node),
                Key::Need(need) => self.expand_need(node, &need),
                Key::UnrecordedInOld => self.unrecorded(node, Suspect::Anywhere(REMOVAL)),
                Key::Unrecorded => self.unrecorded(node, Suspect::Anything),
            }
        }
        self.graph.spread_observations();
        self.graph
    }

    fn unrecorded(&mut self, node: NodeId, suspect: Suspect) {
        self.graph.nodes[node].label = Some(UNRECORDED.to_owned());
        self.differs_if(node, suspect);
    }

    fn expand_reference(&mut self, node: NodeId, references: Both<&'a Reference>) {
        let matching = self.matching;
        if let (Reference::Types(old), Reference::Types(new)) = (references.old, references.new) {
            return self.expand_type_test(node, Both { old, new });
        }
        let is_role = matches!(references.old, Reference::Role { .. });
        for reading in matching.readings(references) {
            match reading.attribute {
                // A lookup such as USEDIN only finds the instances that refer to something through
                // the attribute. It does not return the attribute's value, so add no dependency on
                // that value.
                Some(_) if is_role => {}
                Some(members) => self.depend_on_attribute(node, reading.entity, members),
                None => {
                    let entity = &reading.entity.entity.old.name;
                    let names =
                        [references.old, references.new].into_iter().filter_map(attribute_name);
                    let members = names.map(|name| Suspect::at_member(entity, name, IDENTITY));
                    let suspects = members.chain([Suspect::at(entity, &[SupertypeChanged])]);
                    self.differs(node, Aspect::Value, suspects.collect());
                }
            }
        }
        if matching.prefers_another_attribute(references) {
            self.differs(node, Aspect::Value, Vec::new());
        }
    }

    /// Handles a type test such as `'S.PIPE' IN TYPEOF(x)`. For each tested name, it records a
    /// difference if the set of instances and values that pass the test is not the same in both
    /// versions.
    fn expand_type_test(&mut self, node: NodeId, names: Both<&Vec<String>>) {
        for name in names.old.iter().chain(names.new) {
            // If a tested string names no entity or type in one version, it is missing from that
            // version's `names`. Nothing passes the test in that version.
            let members = Both::from_fn(|side| {
                match names[side].iter().any(|it| it.eq_ignore_ascii_case(name)) {
                    true => self.membership.members(side, name),
                    false => Default::default(),
                }
            });
            if members.old != members.new {
                let moved = members.old.symmetric_difference(&members.new);
                let suspects = moved.map(|it| Suspect::at(it, &[SupertypeChanged, TypeChanged]));
                self.differs(
                    node,
                    Aspect::Value,
                    suspects.chain([Suspect::at(name, MEMBERSHIP)]).collect(),
                );
            }
        }
    }

    fn expand_attribute(&mut self, node: NodeId) {
        let matching = self.matching;
        let (entity, members) = self.attributes[&node];
        let Some(attributes) = members.map(|it| it.attribute).zip() else { return };
        self.graph.nodes[node].label =
            Some(format!("{}.{}", members.new.declarer, members.new.name));
        let mut aspects = differing_aspects(matching.versions, attributes.map(|it| &it.ty));
        self.depend_on_type(node, &attributes.old.ty.name);
        let logic = members.map(|it| it.logic);
        match logic.zip() {
            Some(logic) if matching.is_same_logic(logic) => {
                self.add_logic(node, logic);
                // The expression's text is unchanged, but a changed type can add an implicit
                // conversion to it. The digests of the two analyses then differ.
                let digests = logic.map(|it| it.analysis.as_ref().map(|it| &it.digest)).zip();
                aspects.extend(digests.filter(|it| it.old != it.new).map(|_| Aspect::Value));
            }
            _ if logic.old.or(logic.new).is_some() => aspects.push(Aspect::Value),
            _ => {}
        }
        let analyses = attributes.map(|it| it.analysis.as_ref());
        if members.old.category == Category::Inverse {
            // The kind of aggregate affects the value of an INVERSE attribute. If one instance
            // refers to this one twice, a BAG contains that instance twice, but a SET contains it
            // only once.
            let roles = analyses.map(|it| it?.in_order().next()).zip();
            if aspects.contains(&Aspect::AggregateKind)
                || roles.is_none_or(|it| !matching.corresponds(it))
            {
                self.differs_if(
                    node,
                    Suspect::at_member(&entity.entity.old.name, members.new.name, VALUE),
                );
            }
        }
        if attributes.old.needs_analysis() && attributes.new.needs_analysis() {
            self.add_analyses(node, analyses);
        }
        for aspect in aspects {
            let suspect = Suspect::at_member(&entity.entity.old.name, members.new.name, VALUE);
            self.differs(node, aspect, vec![suspect]);
        }
    }

    fn expand_need(&mut self, node: NodeId, need: &Need) {
        let versions = self.matching.versions;
        match need {
            Need::Algorithm(name) => self.expand_algorithm(node, name),
            Need::Type(name) => self.expand_type(node, name),
            Need::Membership(name) => {
                let names = &vec![name.clone()];
                self.expand_type_test(node, Both { old: names, new: names });
            }
            Need::Constructor(name) => self.differs_if(node, Suspect::at(name, CONSTRUCTION)),
            Need::Contents(name) => self.expand_contents(node, name),
            Need::AnyContents => {
                for entity in &versions.old.entities {
                    self.depend(node, Key::Need(Need::Contents(entity.name.clone())));
                }
            }
            Need::AllTypes => {
                self.graph.nodes[node].label = Some("TYPEOF".to_owned());
                self.differs_if(node, Suspect::Anywhere(&[SupertypeChanged]));
                for defined in versions.old.types.iter().chain(&versions.new.types) {
                    self.depend(
                        node,
                        Key::Need(Need::Membership(defined.name.to_ascii_lowercase())),
                    );
                }
            }
            Need::AllRoles => {
                self.graph.nodes[node].label = Some("the names of roles".to_owned());
                let kinds = &[AttributeRenamed, AttributeMoved, SupertypeChanged];
                self.differs_if(node, Suspect::Anywhere(kinds));
            }
        }
    }

    fn expand_algorithm(&mut self, node: NodeId, name: &str) {
        let versions = self.matching.versions;
        self.graph.nodes[node].label = Some(name.to_owned());
        let old = versions.old.algorithm(name);
        let both = Both { old, new: old.and_then(|it| counterpart(versions.new, it)) };
        match both.zip().map(|both| both.map(|it| &it.body)) {
            Some(logic) if self.matching.is_same_logic(logic) => self.add_logic(node, logic),
            _ => self.differs(node, Aspect::Value, vec![Suspect::at(name, ALGORITHM)]),
        }
    }

    /// Adds the dependencies of `node`, which stands for the values of the defined type `name`. For
    /// example, it depends on the underlying type, or on the members of a SELECT.
    fn expand_type(&mut self, node: NodeId, name: &str) {
        let versions = self.matching.versions;
        self.graph.nodes[node].label = Some(name.to_owned());
        let Some(old) = versions.old.defined(name) else { return };
        for inner in old.members.iter().flatten().chain(old.underlying.iter().map(|it| &it.name)) {
            self.depend_on_type(node, inner);
        }
        // If the new schema lacks this type, there is nothing more to compare here. Each attribute
        // that had this type has already been compared with its own new version.
        let Some(new) = versions.new.defined(name) else { return };
        let types = Both { old, new };
        let mut aspects = item_aspects(types);
        match types.map(|it| it.underlying.as_ref()).zip() {
            Some(underlying) => {
                aspects.extend(differing_aspects(versions, underlying));
                aspects
                    .extend(loses_order(versions, underlying, 0).then_some(Aspect::ElementOrder));
                if underlying.old.has_computed_bounds() && underlying.new.has_computed_bounds() {
                    self.add_analyses(node, types.map(|it| it.analysis.as_ref()));
                }
            }
            None if old.definition() != new.definition() => aspects.push(Aspect::Value),
            None => {}
        }
        for aspect in aspects {
            let kinds: &[ChangeKind] = match aspect {
                Aspect::ItemOrder => &[TypeChanged, EnumerationReordered],
                Aspect::ItemPosition => {
                    &[TypeChanged, EnumerationItemAdded, EnumerationItemRemoved]
                }
                _ => &[TypeChanged],
            };
            self.differs(node, aspect, vec![Suspect::at(name, kinds)]);
        }
    }

    /// Makes `node` depend on everything that the EXPRESS operator `=` looks at when it compares
    /// two values of the entity or type `name`.
    fn expand_contents(&mut self, node: NodeId, name: &str) {
        let matching = self.matching;
        let old = matching.versions.old;
        let mut contained: Vec<&String> = Vec::new();
        if let Some(defined) = old.defined(name) {
            contained.extend(
                defined
                    .members
                    .iter()
                    .flatten()
                    .chain(defined.underlying.iter().map(|it| &it.name)),
            );
        }
        if let Some(entity) = old.entity(name) {
            // Comparing two instances of this entity can also compare attributes of other entities,
            // so include those entities. An instance may belong to a subtype. A complex instance
            // may also belong to another branch of the hierarchy, below one of this entity's
            // supertypes.
            let excluded = old.excluded_by(entity);
            let lineage = old.lineage(entity);
            let relatives =
                lineage.iter().flat_map(|it| old.subtypes_of(&it.name)).map(|it| &it.name);
            contained.extend(
                relatives.filter(|it| !excluded.contains(it.as_str()) && !old.is_a(name, it)),
            );
        }
        if let Some(entity) = matching.entity(name) {
            for pair in &entity.attributes {
                let members = entity.members_of(pair);
                let Some(member) =
                    members.old.or(members.new).filter(|it| it.category == Category::Explicit)
                else {
                    continue;
                };
                contained.extend(member.attribute.map(|it| &it.ty.name));
                match members.zip() {
                    Some(members) => self.depend_on_attribute(node, entity, members),
                    None => self.differs_if(node, Suspect::at_member(name, member.name, IDENTITY)),
                }
            }
        }
        for name in contained {
            self.depend(node, Key::Need(Need::Contents(name.clone())));
        }
    }
}
