//! Follows each explicit or derived attribute through the mappings to the newest version. Two
//! attributes are merged only if they arrive at the same [`Meaning`].

use express_parser::schema::*;

use super::changed_values::Changes;
use super::declarations::{CommonId, Declarations};
use super::hierarchy::Hierarchy;
use super::step::{Fate, Step};
use crate::names::same;

/// Identifies an attribute across versions. Attributes that have equal meanings hold the same fact, in
/// the same unit.
#[derive(Clone)]
pub(super) struct Meaning {
    /// The newest name of the attribute.
    pub name: String,
    /// The last version before a mapping converts or drops the value, or `None` if no mapping does.
    /// An attribute of the same name in a version after `ends_with` is a different attribute.
    pub ends_with: Option<usize>,
}

impl PartialEq for Meaning {
    fn eq(&self, other: &Meaning) -> bool {
        same(&self.name, &other.name) && self.ends_with == other.ends_with
    }
}

/// The original declaration of an attribute in one version.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct OwnAttribute {
    pub version: usize,
    pub id: AttributeId,
}

/// An explicit or derived attribute of one entity in one version. It may be inherited.
#[derive(Clone)]
pub(super) struct Occurrence {
    /// The declaration that applies to the entity.
    pub declaration: AttributeId,
    /// The declaration that introduced the attribute.
    pub original: AttributeId,
    pub meaning: Meaning,
    /// The attributes of later versions that would hold this value, if the instance were migrated.
    pub continued_by: Vec<OwnAttribute>,
}

/// Returns the attributes of every entity of every version, indexed by version and then by entity id.
pub(super) fn occurrences(hierarchy: &Hierarchy) -> Vec<Vec<Vec<Occurrence>>> {
    let declarations = &hierarchy.declarations;
    let count = declarations.versions.len();
    let changes = (0..count - 1).map(|it| Changes::new(hierarchy, it)).collect();
    let follower = Follower { declarations, changes };
    (0..count).map(|it| occurrences_in(&follower, it)).collect()
}

fn occurrences_in(follower: &Follower, version: usize) -> Vec<Vec<Occurrence>> {
    let declarations = follower.declarations;
    let schema = declarations.schema(version);
    let mut all = vec![Vec::<Occurrence>::new(); schema.entities.len()];
    let mut entities: Vec<EntityId> = declarations.entities_of(version).collect();
    entities.sort_by_key(|&it| std::cmp::Reverse(schema[it].lineage.len()));
    for entity in entities {
        for declaration in schema.effective_attributes(entity) {
            if let AttributeKind::Inverse(..) = schema[declaration].kind {
                continue;
            }
            let original = schema[declaration].original;
            // A mapping may name the subtypes of an abstract entity, and not the entity itself. So if
            // all subtypes agree on the attribute's meaning, the abstract entity takes that meaning too.
            let subtypes = schema[entity].subtypes.iter().flat_map(|it| &all[it.index()]);
            let mut below = subtypes.filter(|it| it.original == original).map(|it| &it.meaning);
            let trail = Trail {
                version,
                entity: Some(entity),
                removed: Vec::new(),
                attribute: Some(original),
                name: &schema[original].name,
            };
            let mut continued_by = Vec::new();
            let meaning = match below.next().filter(|_| schema[entity].is_abstract) {
                Some(first) if below.all(|it| it == first) => first.clone(),
                _ => follower.follow(&trail, &mut continued_by),
            };
            continued_by.retain(|it| it.version > version);
            all[entity.index()].push(Occurrence { declaration, original, meaning, continued_by });
        }
    }
    all
}

/// Says where an attribute of an older entity is in one version, on the way to the newest version.
struct Trail<'a> {
    version: usize,
    /// The entity, or a supertype if the version lacks the entity. `None` if it lacks all supertypes too.
    entity: Option<EntityId>,
    /// The removed entities for which `entity` stands in, most specific first. A later version may bring
    /// them back.
    removed: Vec<CommonId>,
    /// The attribute's original declaration, or `None` if `entity` lacks the attribute.
    attribute: Option<AttributeId>,
    /// The attribute's name in the last version that had it.
    name: &'a str,
}

/// Follows attributes from version to version.
struct Follower<'a> {
    declarations: &'a Declarations<'a>,
    /// For each version but the newest, the values that may have another meaning in the next version.
    changes: Vec<Changes<'a>>,
}

impl<'a> Follower<'a> {
    /// Follows `trail` to the newest version, and appends each attribute on the way to `visited`.
    fn follow(&self, trail: &Trail<'a>, visited: &mut Vec<OwnAttribute>) -> Meaning {
        let Trail { version, entity, name, .. } = *trail;
        visited.extend(trail.attribute.map(|id| OwnAttribute { version, id }));
        let declarations = self.declarations;
        let meaning = |ends_with| Meaning { name: name.to_owned(), ends_with };
        if version + 1 == declarations.versions.len() {
            return meaning(None);
        }
        let (old, new) = (declarations.schema(version), declarations.schema(version + 1));
        let lineage = entity.into_iter().flat_map(|it| old[it].lineage.iter().rev());
        let mut entities = trail.removed.clone();
        entities.extend(lineage.map(|&it| declarations.common_entity(version, it)));
        let is_gone = |it: &CommonId| declarations[*it].entity_in(version + 1).is_none();
        let removed: Vec<CommonId> = entities.iter().copied().take_while(is_gone).collect();

        let meanings = self.routes(trail, &entities).into_iter().map(|(entity, fate)| {
            let attribute = match fate {
                Fate::Continues(attribute) => Some(attribute),
                Fate::Ends => return meaning(Some(version)),
                Fate::Absent => match entity.and_then(|it| self.in_subtypes(trail, it, visited)) {
                    Some(found) => return found,
                    None => None,
                },
            };
            let name = attribute.map_or(name, |it| &new[it].name);
            let removed = removed.clone();
            self.follow(&Trail { version: version + 1, entity, removed, attribute, name }, visited)
        });
        // If the attribute is converted on any route, its meaning ends there.
        meanings
            .min_by_key(|it| it.ends_with.unwrap_or(usize::MAX))
            .expect("there is always a route")
    }

    /// Returns the entities of the next version in which to follow `trail`, each with the attribute's fate
    /// there. `entities` lists the trail's entity and its supertypes, most specific first.
    fn routes(&self, trail: &Trail, entities: &[CommonId]) -> Vec<(Option<EntityId>, Fate)> {
        let route = |successor| (Some(successor), self.fate(trail, successor));
        let continues = |it: &(_, Fate)| matches!(it.1, Fate::Continues(_));
        let mut routes =
            Vec::from_iter(self.successors(trail.version, entities).into_iter().map(route));
        let first = routes.first().copied().unwrap_or((None, Fate::Absent));
        routes.retain(continues);
        if routes.is_empty() {
            // The entity may have left the supertype that has the attribute. A later version may rename
            // or convert the attribute there, and then make the entity a subtype again.
            if first.1 == Fate::Absent && trail.attribute.is_some() {
                let supertypes = entities
                    .iter()
                    .filter_map(|&it| self.declarations[it].entity_in(trail.version + 1));
                routes.extend(supertypes.map(route).find(continues));
            }
            routes.push(first);
        }
        routes
    }

    /// Follows an attribute that `successor`, an entity of the next version, has passed down to its
    /// subtypes. Returns the meaning that it has there, if the subtypes agree or all convert it. The
    /// supertype's accessor would otherwise return old values and converted values alike.
    fn in_subtypes(
        &self,
        trail: &Trail<'a>,
        successor: EntityId,
        visited: &mut Vec<OwnAttribute>,
    ) -> Option<Meaning> {
        let Trail { version, name, .. } = *trail;
        let (declarations, owner) = (self.declarations, trail.attribute.and(trail.entity)?);
        let (old, new) = (declarations.schema(version), declarations.schema(version + 1));
        let has_another = |entity: EntityId| {
            let found = old.attribute_named(entity, name).filter(|_| entity != owner);
            found.is_some_and(|it| Some(old[it].original) != trail.attribute)
        };
        let meaning_in = |subtype: EntityId| {
            let attribute = new[subtype]
                .attributes
                .iter()
                .copied()
                .find(|&it| new[it].original == it && same(&new[it].name, name))?;
            let earlier =
                declarations[declarations.common_entity(version + 1, subtype)].entity_in(version);
            let trail = match earlier {
                Some(entity) if entity != owner && old.is_a(entity, owner) => {
                    Trail { entity: Some(entity), removed: Vec::new(), ..*trail }
                }
                // The entity has only just become a subtype, and brings an attribute of its own.
                Some(entity) if has_another(entity) => {
                    return None;
                }
                _ => Trail {
                    version: version + 1,
                    entity: Some(subtype),
                    removed: Vec::new(),
                    attribute: Some(attribute),
                    name,
                },
            };
            Some(self.follow(&trail, visited))
        };
        let subtypes = declarations
            .entities_of(version + 1)
            .filter(|&it| it != successor && new.is_a(it, successor));
        let all: Vec<Meaning> = subtypes.filter_map(meaning_in).collect();
        // `None` sorts first, so `earliest` has an end only if all meanings have one.
        let earliest = all.iter().min_by_key(|it| it.ends_with)?;
        (all.iter().all(|it| it == earliest) || earliest.ends_with.is_some())
            .then(|| earliest.clone())
    }

    /// Returns the most specific of `entities` that the version after `version` has. There are several
    /// if a removed entity had several supertypes. `entities` lists subtypes before their supertypes.
    fn successors(&self, version: usize, entities: &[CommonId]) -> Vec<EntityId> {
        let (old, new) = (self.declarations.schema(version), self.declarations.schema(version + 1));
        let is_removed = entities
            .first()
            .is_some_and(|&it| self.declarations[it].entity_in(version + 1).is_none());
        // A removed entity keeps all its supertypes, even if one of them stops inheriting from another.
        let inherits = |subtype: &(EntityId, EntityId), own, next| {
            old.is_a(subtype.0, own) && (!is_removed || new.is_a(subtype.1, next))
        };
        let mut found: Vec<(EntityId, EntityId)> = Vec::new();
        for declaration in entities.iter().map(|&it| &self.declarations[it]) {
            match (declaration.entity_in(version), declaration.entity_in(version + 1)) {
                (None, Some(returned)) => return vec![returned],
                (Some(own), Some(next)) if !found.iter().any(|it| inherits(it, own, next)) => {
                    found.push((own, next))
                }
                _ => {}
            }
        }
        found.into_iter().map(|it| it.1).collect()
    }

    /// Returns what becomes of the attribute of `trail` in `successor`, an entity of the next version.
    fn fate(&self, trail: &Trail, successor: EntityId) -> Fate {
        let Some(entity) = trail.entity else {
            let new = self.declarations.schema(trail.version + 1);
            let found = new.attribute_named(successor, trail.name);
            return found.map_or(Fate::Absent, |it| Fate::Continues(new[it].original));
        };
        let step = Step::new(self.declarations, trail.version, entity, successor);
        let Some(attribute) = trail.attribute else { return step.fate_of_absent(trail.name) };
        let changes = &self.changes[trail.version];
        match step.fate(attribute) {
            Fate::Continues(next)
                if changes.redeclares_unit((entity, attribute), (successor, next)) =>
            {
                Fate::Ends
            }
            fate if step.copies(attribute) => fate,
            _ if changes.affects_old(entity, attribute) => Fate::Ends,
            Fate::Continues(next) if changes.affects_new(successor, next) => Fate::Ends,
            fate => fate,
        }
    }
}
