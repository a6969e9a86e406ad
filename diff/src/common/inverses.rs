//! Declares the INVERSE attributes of the common entities. Each has the definition of the newest
//! version that declares it, and that definition is used for the models of every version. An older
//! definition is kept beside it only if the newest could find nothing in that version.

use express_parser::ast::AggregateKind;
use express_parser::schema::*;

use super::attributes::{Attributes, OwnEntity};
use super::declarations::{CommonId, free_name};
use super::hierarchy::{Hierarchy, push_new};
use crate::names::same;

/// The instances that an inverse attribute lists.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Definition {
    pub referrer: CommonId,
    /// The position in `Attributes::all` of the attribute through which the instances refer.
    pub via: usize,
    pub is_bag: bool,
}

impl Definition {
    /// Whether `version` has a referrer with the attribute through which this definition finds instances.
    pub fn can_find(self, attributes: &Attributes, version: usize) -> bool {
        attributes.bindings(self.via).keys().any(|it| {
            it.version == version
                && attributes.hierarchy.is_in_family(self.referrer, version, it.id)
        })
    }

    /// Whether `wider` lists every instance that this definition lists.
    fn narrows(self, wider: Definition, hierarchy: &Hierarchy) -> bool {
        self.via == wider.via && hierarchy.lineages[self.referrer.0].contains(&wider.referrer)
    }
}

/// One declaration of an inverse attribute in the common schema.
pub(super) struct CommonInverse {
    pub owner: CommonId,
    pub name: String,
    /// The name that the versions use. Unlike `name`, it never has a suffix.
    own_name: String,
    pub definition: Definition,
    /// Whether the inverse is a single instance, and not a SET or BAG, in every version.
    pub is_single: bool,
    /// For a redeclaration, the entity that first declares the attribute.
    pub redeclares: Option<CommonId>,
    /// The versions that declare the attribute, newest first. `definition` is from the newest.
    pub versions: Vec<usize>,
    /// The older versions that define the attribute differently, each with its declaration there.
    pub redefined: Vec<(usize, AttributeId)>,
}

/// Returns the inverse attributes that each common entity declares, indexed by [`CommonId`].
pub(super) fn inverses(attributes: &Attributes) -> Vec<Vec<CommonInverse>> {
    let hierarchy = attributes.hierarchy;
    let mut all: Vec<Vec<CommonInverse>> =
        hierarchy.declarations.ids().map(|_| Vec::new()).collect();
    for entity in hierarchy.entities_from_the_top() {
        for own in attributes.own_entities(entity) {
            for id in hierarchy.declarations.schema(own.version).effective_attributes(own.id) {
                add(attributes, &mut all, entity, own, id);
            }
        }
    }
    all
}

fn definition_of(attributes: &Attributes, version: usize, id: AttributeId) -> Option<Definition> {
    let declarations = &attributes.hierarchy.declarations;
    let schema = declarations.schema(version);
    let AttributeKind::Inverse(own, via) = schema[id].kind else { return None };
    let referrer = declarations.common_entity(version, own);
    let via = attributes.reading(referrer, OwnEntity { version, id: own }, schema[via].original)?;
    let is_bag = matches!(&schema[id].ty, Type::Aggregate(many) if many.kind == AggregateKind::Bag);
    Some(Definition { referrer, via: attributes.original(via), is_bag })
}

/// Adds the attribute `id` of `own` to the common `entity`, if it is an inverse that the entity does
/// not have yet.
fn add(
    attributes: &Attributes,
    all: &mut [Vec<CommonInverse>],
    entity: CommonId,
    own: OwnEntity,
    id: AttributeId,
) {
    let hierarchy = attributes.hierarchy;
    let version = own.version;
    let Some(definition) = definition_of(attributes, version, id) else { return };
    let schema = hierarchy.declarations.schema(version);
    let name = &schema[id].name;
    let label = hierarchy.declarations.versions[version].label;
    let lineage = &hierarchy.lineages[entity.0];
    let declarer = hierarchy.declarations.common_entity(version, schema[schema[id].original].owner);
    // Returns the indices in `all` of the nearest inverse called `name`. If two supertypes each have
    // such an inverse, the one that goes back to `declarer` is chosen.
    let find = |all: &[Vec<CommonInverse>], name: &str| {
        let in_owner =
            |it: &CommonId| Some((it.0, all[it.0].iter().position(|it| same(&it.name, name))?));
        lineage.iter().rev().filter_map(in_owner).min_by_key(|&(owner, position)| {
            all[owner][position].redeclares.unwrap_or(CommonId(owner)) != declarer
        })
    };
    let mut candidates = vec![name.clone()];
    let inherited = lineage.iter().flat_map(|it| &all[it.0]).filter(|it| same(&it.own_name, name));
    inherited.for_each(|it| push_new(&mut candidates, it.name.clone()));
    let mut redeclares = None;
    for candidate in candidates {
        let Some((owner, position)) = find(all, &candidate) else { continue };
        let existing = &mut all[owner][position];
        let is_same = existing.definition == definition;
        if !is_same && existing.owner != entity && version >= existing.versions[0] {
            if version > existing.versions[0] && !definition.narrows(existing.definition, hierarchy)
            {
                continue;
            }
            redeclares = Some((existing.redeclares.unwrap_or(existing.owner), candidate));
            break;
        }
        // The newer definition replaces this one, unless it could find nothing in this version.
        if is_same || existing.definition.can_find(attributes, version) {
            if !existing.versions.contains(&version) {
                existing.versions.push(version);
                existing.redefined.extend((!is_same).then_some((version, id)));
            }
            return;
        }
    }
    let is_single_in = |own: OwnEntity| {
        let schema = hierarchy.declarations.schema(own.version);
        let namesake = schema.attribute_named(own.id, name);
        namesake.is_some_and(|it| {
            matches!(schema[it].kind, AttributeKind::Inverse(..))
                && !matches!(schema[it].ty, Type::Aggregate(_))
        })
    };
    // A newer version may use the name on a subtype, for an inverse that lists other instances.
    let is_reused = |name: &str| {
        let newer = attributes.family(entity).filter(|it| it.version > version);
        let mut definitions = newer.filter_map(|it| {
            let namesake =
                hierarchy.declarations.schema(it.version).attribute_named(it.id, name)?;
            definition_of(attributes, it.version, namesake)
        });
        definitions.any(|it| !it.narrows(definition, hierarchy))
    };
    let is_taken = |name: &str| {
        attributes.namesakes(entity, name).next().is_some()
            || find(all, name).is_some()
            || is_reused(name)
    };
    let is_declared = |name: &str| attributes.is_declared(entity, name);
    let inverse = CommonInverse {
        owner: entity,
        name: redeclares
            .as_ref()
            .map_or_else(|| free_name(name, label, is_taken, is_declared), |it| it.1.clone()),
        own_name: name.clone(),
        definition,
        is_single: attributes.family(entity).all(is_single_in),
        redeclares: redeclares.map(|it| it.0),
        versions: vec![version],
        redefined: Vec::new(),
    };
    all[entity.0].push(inverse);
}
