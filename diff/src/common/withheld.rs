//! Finds the values that an accessor must not return, because a mapping converts them for one of the
//! instance's entities only.
//!
//! Suppose that only `crane` has a `weight` in version 1. Version 2 moves the attribute up to `machine`,
//! and the mapping to version 3 converts it for `wagon` only. A crane of version 1 has a `weight` in the
//! newest unit. But an instance that is both a `crane` and a `wagon` does not.
//!
//! The bindings cannot say this, because they say nothing about a `wagon` of version 1, which has no
//! `weight`. The same goes for an entity that later leaves the supertype which has the attribute.

use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::attributes::{AttributePath, Attributes, OwnEntity, Role};
use super::declarations::Declarations;
use super::hierarchy::{can_be_both, push_new};
use super::meaning::OwnAttribute;

/// Says that an attribute of a version does not hold the value of a common attribute, if the instance
/// belongs to a certain entity.
#[derive(Debug)]
pub struct WithheldValue {
    /// The common attribute.
    pub common: AttributePath,
    /// The version's original declaration, which holds the value for other instances.
    pub own: AttributeId,
    /// The entity of the version for which a mapping converts the value. Only this exact entity
    /// matches, so each subtype needs an entry of its own.
    pub entity: EntityId,
}

/// For each attribute, the entities for which the mapping to the next version converts or drops its value.
type Converters = FxHashMap<OwnAttribute, Vec<OwnEntity>>;

/// Returns the withheld values of `version`, except for those that the bindings already leave out.
pub(super) fn withheld_values(attributes: &Attributes, version: usize) -> Vec<WithheldValue> {
    let hierarchy = attributes.hierarchy;
    let declarations = &hierarchy.declarations;
    let schema = declarations.schema(version);
    let converters = converters(attributes);
    let concrete = declarations.entities_of(version).filter(|&it| !schema[it].is_abstract);
    let concrete: Vec<(EntityId, Vec<OwnEntity>)> =
        concrete.map(|id| (id, later_entities(declarations, OwnEntity { version, id }))).collect();

    let mut all = Vec::new();
    for (position, attribute) in attributes.all.iter().enumerate() {
        if matches!(attribute.role, Role::Redeclares(_)) {
            continue;
        }
        for (own, converted_for) in
            conversions_on_the_way(attributes, &converters, position, version)
        {
            for (entity, later) in &concrete {
                let is_withheld = later.iter().any(|it| converted_for.contains(it))
                    && match schema.is_a(*entity, schema[own].owner) {
                        true => !hierarchy.is_in_family(attribute.owner, version, *entity),
                        false => can_be_both(schema, *entity, schema[own].owner),
                    };
                if is_withheld {
                    let common = attributes.path(position);
                    all.push(WithheldValue { common, own, entity: *entity });
                }
            }
        }
    }
    all
}

fn converters(attributes: &Attributes) -> Converters {
    let declarations = &attributes.hierarchy.declarations;
    let mut all = Converters::default();
    for version in 0..declarations.versions.len() {
        for entity in declarations.entities_of(version).map(|id| OwnEntity { version, id }) {
            for it in attributes.occurrences(entity) {
                if it.meaning.ends_with == Some(version) {
                    all.entry(OwnAttribute { version, id: it.original }).or_default().push(entity);
                }
            }
        }
    }
    all
}

/// Returns the attributes of `version` that hold the common attribute at `position`, each with the
/// entities for which a mapping converts the value in a later version. An attribute that no mapping converts is
/// left out.
fn conversions_on_the_way(
    attributes: &Attributes,
    converters: &Converters,
    position: usize,
    version: usize,
) -> Vec<(AttributeId, Vec<OwnEntity>)> {
    let mut all: Vec<(AttributeId, Vec<OwnEntity>)> = Vec::new();
    for &id in attributes.hierarchy.family(attributes.all[position].owner, version) {
        let entity = OwnEntity { version, id };
        let Some(&bound) = attributes.bindings(position).get(&entity) else { continue };
        for it in attributes.occurrences(entity).iter().filter(|it| it.declaration == bound) {
            let first = OwnAttribute { version, id: it.original };
            let on_the_way = std::iter::once(&first).chain(&it.continued_by);
            let on_the_way =
                on_the_way.filter(|next| it.meaning.ends_with.is_none_or(|end| next.version < end));
            for &converter in on_the_way.filter_map(|next| converters.get(next)).flatten() {
                match all.iter_mut().find(|(own, _)| *own == it.original) {
                    Some((_, entities)) => push_new(entities, converter),
                    None => all.push((it.original, vec![converter])),
                }
            }
        }
    }
    all
}

/// Returns `first`, and the entities that its instances would have in the later versions. If a version
/// lacks the entity, those are its supertypes that remain.
fn later_entities(declarations: &Declarations, first: OwnEntity) -> Vec<OwnEntity> {
    let common = &declarations[declarations.common_entity(first.version, first.id)];
    let mut all = vec![first];
    for version in first.version..declarations.versions.len() - 1 {
        let schema = declarations.schema(version);
        let successors = |entity: EntityId| match declarations.next_entity(version, entity) {
            Some(next) => vec![next],
            None => {
                let lineage = schema[entity].lineage.iter();
                lineage.filter_map(|&it| declarations.next_entity(version, it)).collect()
            }
        };
        let current = all.iter().filter(|it| it.version == version);
        let next: Vec<EntityId> = match common.entity_in(version + 1) {
            Some(id) => vec![id],
            None => current.flat_map(|it| successors(it.id)).collect(),
        };
        all.extend(next.into_iter().map(|id| OwnEntity { version: version + 1, id }));
    }
    all
}
