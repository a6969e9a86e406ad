//! The entities that both versions have, with their attributes paired up. Every comparison that must
//! know which old attribute became which new attribute starts here.

use rustc_hash::{FxHashMap, FxHashSet};

use super::renames::{AttributePair, pair_attributes};
use super::respelling::{Renames, Respelt, respell};
use super::versions::Versions;
use crate::names::same;
use crate::outline::{Attribute, Category, Entity, Member, Origin, Outline};
use crate::sides::Both;

/// An entity that both versions have.
pub(super) struct EntityPair<'a> {
    pub entity: Both<&'a Entity>,
    /// The entity's attributes and rules in each version, including inherited ones.
    pub members: Both<Vec<Member<'a>>>,
    /// The entity's explicit, derived and inverse attributes, in that order. Each element pairs an
    /// attribute's old version with its new version.
    pub attributes: Vec<AttributePair>,
    /// Maps each attribute of the old schema to its index in `attributes`. The key is the entity
    /// that introduces the attribute, together with the attribute's name in that entity.
    by_old_origin: FxHashMap<Origin<'a>, usize>,
}

impl<'a> EntityPair<'a> {
    fn new(versions: Versions<'a>, entity: Both<&'a Entity>) -> EntityPair<'a> {
        let members = Both::from_fn(|side| versions.outline(side).members(entity[side]));
        let attributes: Vec<AttributePair> =
            [Category::Explicit, Category::Derived, Category::Inverse]
                .into_iter()
                .flat_map(|category| {
                    pair_attributes(versions, &entity.old.name, &members, category)
                })
                .collect();
        let origins =
            attributes.iter().map(|it| it.index.old.map(|index| members.old[index].origin));
        let by_old_origin =
            origins.enumerate().filter_map(|(index, it)| Some((it?, index))).collect();
        EntityPair { entity, members, attributes, by_old_origin }
    }

    /// Returns the old and the new member of `pair`, which is one of this entity's `attributes`.
    pub fn members_of(&self, pair: &AttributePair) -> Both<Option<&Member<'a>>> {
        Both::from_fn(|side| pair.index[side].map(|index| &self.members[side][index]))
    }

    /// Returns the attributes that both versions of the entity have.
    pub fn kept_attributes(&self) -> impl Iterator<Item = Both<&Member<'a>>> {
        self.attributes.iter().filter_map(|it| self.members_of(it).zip())
    }

    /// Returns the old and the new version of an attribute, or `None` if the entity does not have
    /// it in both. `origin` identifies the attribute in the old schema, by its name and the entity
    /// that introduces it.
    pub fn kept(&self, origin: Origin<'a>) -> Option<Both<&Member<'a>>> {
        self.members_of(&self.attributes[*self.by_old_origin.get(&origin)?]).zip()
    }

    /// Returns the new name of the attribute that was called `name`, or `name` if it has not been renamed.
    pub fn new_name<'n>(&'n self, name: &'n str) -> &'n str {
        let renamed = |it: Both<&Member<'a>>| {
            let names = [it.map(|it| it.name), it.map(|it| it.origin.name)];
            names.into_iter().find(|it| same(it.old, name)).map(|it| it.new)
        };
        self.kept_attributes().find_map(renamed).unwrap_or(name)
    }
}

/// An attribute declaration, with the entity that contains it.
pub(super) type Declaration<'a> = (&'a Entity, &'a Attribute);

/// Records which entities and attributes of the old schema became which entities and attributes of
/// the new schema.
pub(super) struct Matching<'a> {
    pub versions: Versions<'a>,
    /// The entities that both versions have, with each supertype before its subtypes.
    pub entities: Vec<EntityPair<'a>>,
    /// For each lower-case entity name, its index in `entities`.
    indices: FxHashMap<String, usize>,
    /// For each version of the schema, maps a lower-case attribute name to all the attribute
    /// declarations with that name.
    pub namesakes: Both<FxHashMap<String, Vec<Declaration<'a>>>>,
    /// The lower-case old and new name of each renamed attribute.
    pub renames: FxHashSet<Both<String>>,
    /// For each version, its rules and algorithms rewritten to use the other version's attribute
    /// names. This helps to recognise a rule that changed only because an attribute was renamed.
    pub respelt: Both<Respelt<'a>>,
}

impl<'a> Matching<'a> {
    pub fn new(versions: Versions<'a>) -> Matching<'a> {
        let common = versions.new.entities.iter().filter_map(|new| {
            Some(EntityPair::new(versions, Both { old: versions.old.entity(&new.name)?, new }))
        });
        let mut entities: Vec<EntityPair> = common.collect();
        entities.sort_by_cached_key(|it| versions.new.lineage(it.entity.new).len());
        let mut renames = FxHashSet::default();
        let mut other_names = Both::<Renames>::default();
        for kept in entities.iter().flat_map(EntityPair::kept_attributes) {
            if !same(kept.old.name, kept.new.name) {
                let keys = kept.map(|it| it.name.to_ascii_lowercase());
                other_names.old.entry(keys.old.clone()).or_insert(kept.new.name);
                other_names.new.entry(keys.new.clone()).or_insert(kept.old.name);
                renames.insert(keys);
            }
        }
        Matching {
            versions,
            indices: entities
                .iter()
                .map(|it| it.entity.old.name.to_ascii_lowercase())
                .zip(0..)
                .collect(),
            entities,
            namesakes: Both::from_fn(|side| namesakes(versions.outline(side))),
            renames,
            respelt: Both::from_fn(|side| respell(versions.outline(side), &other_names[side])),
        }
    }

    /// Returns the index in `entities` of the entity `name`, if both versions have it.
    pub fn index_of(&self, name: &str) -> Option<usize> {
        self.indices.get(&name.to_ascii_lowercase()).copied()
    }

    pub fn entity(&self, name: &str) -> Option<&EntityPair<'a>> {
        self.index_of(name).map(|index| &self.entities[index])
    }
}

fn namesakes(outline: &Outline) -> FxHashMap<String, Vec<Declaration<'_>>> {
    let mut namesakes = FxHashMap::<String, Vec<Declaration>>::default();
    for entity in &outline.entities {
        for attribute in &entity.attributes {
            namesakes
                .entry(attribute.name.to_ascii_lowercase())
                .or_default()
                .push((entity, attribute));
        }
    }
    namesakes
}
