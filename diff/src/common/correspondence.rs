//! Lists where a version differs from the common schema. The runtime needs only these exceptions,
//! because it takes equal names to mean the same.

use express_parser::schema::*;

use super::attributes::{AttributePath, Attributes, OwnEntity, Role};
use super::hierarchy::push_new;
use super::items::items;
use super::withheld::{WithheldValue, withheld_values};
use crate::names::same;

/// How one version corresponds to the common schema.
#[derive(Debug, Default)]
pub struct Correspondence {
    /// The entities and types that have another name in the common schema.
    pub renamed: Vec<Counterpart>,
    /// The entities whose instances also belong to a supertype that later versions have removed.
    pub also: Vec<Counterpart>,
    /// The enumeration items that have another name in the common schema.
    pub items: Vec<RenamedItem>,
    /// Says which attributes of the version hold the common attributes that have moved or have another name.
    pub sources: Vec<AttributeSource>,
    /// The exceptions to `sources` that depend on the other entities of an instance.
    pub withheld: Vec<WithheldValue>,
}

/// Pairs an entity or a type of a version with an entity or a type of the common schema.
#[derive(Debug)]
pub struct Counterpart {
    /// The declaration in the version.
    pub own: Named,
    /// The name in the common schema.
    pub common: String,
}

/// An enumeration item that has another name in the common schema.
#[derive(Debug)]
pub struct RenamedItem {
    /// The name of the enumeration in the common schema.
    pub enumeration: String,
    /// The item's name in the common schema.
    pub common: String,
    /// The item's name in the version.
    pub own: String,
}

/// Says which attribute of a version holds the value of a common attribute. The first source that
/// applies to an instance is used.
#[derive(Debug)]
pub struct AttributeSource {
    /// The common attribute.
    pub common: AttributePath,
    /// The version's original declaration, or `None` if the version has no value.
    pub own: Option<AttributeId>,
    /// If set, the source applies only to instances of exactly this entity.
    pub only_for: Option<EntityId>,
}

impl Correspondence {
    pub(super) fn new(attributes: &Attributes, version: usize) -> Correspondence {
        let hierarchy = attributes.hierarchy;
        let declarations = &hierarchy.declarations;
        let withheld = withheld_values(attributes, version);
        let mut this = Correspondence { withheld, ..Correspondence::default() };
        for id in declarations.ids() {
            let Some(own) = declarations[id].own[version] else { continue };
            let common = &declarations[id].name;
            if !same(declarations.versions[version].name_of(own), common) {
                this.renamed.push(Counterpart { own, common: common.clone() });
            }
            if let Named::Entity(entity) = own {
                let removed = hierarchy.removed_supertypes(version, entity).into_iter();
                this.also.extend(
                    removed.map(|it| Counterpart { own, common: declarations[it].name.clone() }),
                );
            }
            for item in items(declarations, id) {
                let renamed =
                    item.own.into_iter().filter(|it| it.0 == version && !same(&it.1, &item.name));
                let enumeration = common;
                this.items.extend(renamed.map(|(_, own)| RenamedItem {
                    enumeration: enumeration.clone(),
                    common: item.name.clone(),
                    own,
                }));
            }
        }
        for position in 0..attributes.all.len() {
            if !matches!(attributes.all[position].role, Role::Redeclares(_)) {
                this.sources.extend(sources(attributes, version, position));
            }
        }
        this
    }
}

/// Returns the sources that the runtime needs for the common attribute at `position`. The list is
/// empty if the runtime's default is right: the attribute of the same name in the same entity.
fn sources(attributes: &Attributes, version: usize, position: usize) -> Vec<AttributeSource> {
    let hierarchy = attributes.hierarchy;
    let schema = hierarchy.declarations.schema(version);
    let attribute = &attributes.all[position];
    let owner = &hierarchy.declarations[attribute.owner];
    let family = hierarchy.family(attribute.owner, version);
    let bound = |id| {
        attributes.bindings(position).get(&OwnEntity { version, id }).map(|&it| schema[it].original)
    };
    // For each entity, the runtime uses the first attribute in `general` that the entity has. This
    // returns the entities for which that would give the wrong attribute.
    let exceptions = |general: &[AttributeId]| -> Vec<EntityId> {
        let found = |id| general.iter().copied().find(|&it| schema.is_a(id, schema[it].owner));
        family.iter().copied().filter(|&id| found(id) != bound(id)).collect()
    };
    let declared = owner.entity_in(version).into_iter().flat_map(|it| &schema[it].attributes);
    let default = declared.copied().find(|&it| {
        let Attribute { name, original, kind, .. } = &schema[it];
        *original == it
            && same(name, &attribute.name)
            && !matches!(kind, AttributeKind::Inverse(..))
    });
    if exceptions(default.as_slice()).is_empty() {
        return Vec::new();
    }
    let mut general = Vec::new();
    family.iter().filter_map(|&it| bound(it)).for_each(|it| push_new(&mut general, it));
    let common = attributes.path(position);
    let source = |own, only_for| AttributeSource { common: common.clone(), own, only_for };
    let mut all: Vec<_> =
        exceptions(&general).into_iter().map(|it| source(bound(it), Some(it))).collect();
    all.extend(general.iter().map(|&it| source(Some(it), None)));
    all.extend(general.is_empty().then(|| source(None, None)));
    all
}
