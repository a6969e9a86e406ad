//! Finds the entities and types that have a new name in the next version.

use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::value_types::{element_name, holds_numbers, is_built_on};
use super::values::{is_copy_of, is_ever_computed_from, uses_instance};
use super::versions::Version;
use crate::diff::decisions::EntityRule;
use crate::names::same;

/// Finds a version's entities and types by name. Imported schemas may declare one name several times.
pub(super) struct NameIndex(FxHashMap<String, Vec<Named>>);

impl NameIndex {
    pub fn new(version: &Version) -> NameIndex {
        let mut index = FxHashMap::<_, Vec<_>>::default();
        for named in top_level(version.schema) {
            index.entry(version.name_of(named).to_ascii_lowercase()).or_default().push(named);
        }
        index.values_mut().for_each(|all| all.sort_by_key(|&it| version.is_implicit(it)));
        NameIndex(index)
    }

    /// Returns the declaration called `name`. If there are several, the one that the main schema
    /// declares or imports by name wins.
    pub fn get(&self, name: &str) -> Option<Named> {
        self.0.get(&name.to_ascii_lowercase()).map(|all| all[0])
    }

    /// Whether several declarations are called `name`.
    pub fn is_shared(&self, name: &str) -> bool {
        self.0.get(&name.to_ascii_lowercase()).is_some_and(|all| all.len() > 1)
    }
}

/// Returns the entities and types of `schema`, except for those declared inside an algorithm.
pub(super) fn top_level(schema: &Schema) -> impl Iterator<Item = Named> {
    let all = EntityId::all(schema).map(Named::Entity).chain(TypeId::all(schema).map(Named::Type));
    all.filter(|&it| schema.origin_of(it).within.is_empty())
}

/// Two neighbouring versions.
struct Neighbours<'a> {
    old: &'a Version<'a>,
    new: &'a Version<'a>,
    old_names: NameIndex,
    new_names: NameIndex,
    /// The renames that have been found so far, from old to new.
    renamed: FxHashMap<Named, Named>,
}

/// What becomes of the names of one version in the next.
#[derive(Default)]
pub(super) struct Renames {
    /// Maps each renamed declaration to its declaration in the next version.
    pub successors: FxHashMap<Named, Named>,
    /// The entities whose name the next version gives to something else.
    pub displaced: Vec<Named>,
}

/// Finds the declarations of `old` that have another name in `new`, or that lose their name.
///
/// A declaration counts as renamed only if the new name did not exist before, and no other
/// declaration takes that name too. An entity may also take the name of an entity that a mapping replaces.
pub(super) fn renames(old: &Version, new: &Version) -> Renames {
    let (old_names, new_names) = (NameIndex::new(old), NameIndex::new(new));
    let mut pair = Neighbours { old, new, old_names, new_names, renamed: FxHashMap::default() };
    // Each later search uses the renames that the earlier ones have found.
    pair.add_renames(|pair, named| match named {
        Named::Entity(id) => pair.mapped_entity(id),
        Named::Type(id) => pair.mapped_type(id),
    });
    pair.add_renames(|pair, named| match named {
        Named::Entity(id) if pair.mapped_entity(id).is_none() => pair.new_abstract_entity(id),
        _ => None,
    });
    pair.add_renames(|pair, named| match named {
        Named::Type(id) if pair.mapped_type(id).is_none() => pair.new_enumeration(id),
        _ => None,
    });
    let displaced = top_level(old.schema).filter(|&it| pair.is_displaced(it)).collect();
    Renames { successors: pair.renamed, displaced }
}

impl Neighbours<'_> {
    /// Adds the renames that `successor` proposes, if the new name is new and is proposed only once.
    fn add_renames(&mut self, successor: fn(&Self, Named) -> Option<Named>) {
        let is_new = |it: &Named| {
            let is_free = |old| {
                self.is_displaced(old)
                    || matches!(old, Named::Entity(id) if self.mapped_entity(id).is_some())
            };
            self.old_names.get(self.new.name_of(*it)).is_none_or(is_free)
                && !self.renamed.values().any(|taken| taken == it)
        };
        let rename = |named| Some((named, successor(self, named).filter(is_new)?));
        let found: Vec<(Named, Named)> = top_level(self.old.schema).filter_map(rename).collect();
        let is_alone =
            |(_, to): &(Named, Named)| found.iter().filter(|it| it.1 == *to).count() == 1;
        self.renamed.extend(found.iter().copied().filter(is_alone));
    }

    /// Returns `entity` as the new version declares it, under its old name or its new name.
    fn successor(&self, entity: EntityId) -> Option<EntityId> {
        match self.renamed.get(&Named::Entity(entity)) {
            Some(&Named::Entity(id)) => Some(id),
            _ => self.namesake(entity),
        }
    }

    /// Returns the entity of the new version that has the same name as `entity`.
    fn namesake(&self, entity: EntityId) -> Option<EntityId> {
        match self.new_names.get(self.old.name_of(Named::Entity(entity)))? {
            Named::Entity(id) => Some(id),
            Named::Type(_) => None,
        }
    }

    /// Whether `named` is an entity whose instances a mapping all removes or turns into another entity,
    /// and whose name the new version gives to something else.
    fn is_displaced(&self, named: Named) -> bool {
        let Named::Entity(entity) = named else { return false };
        let Some(namesake) = self.namesake(entity) else { return false };
        let mut tables = self.old.tables_for(entity).into_iter().filter(|it| it.0 == entity);
        let removes_all = |table: &EntityRule| {
            let target = table.becomes.as_ref().and_then(|it| self.new.schema.entity_named(it));
            // An instance that becomes a subtype still belongs to the entity.
            let leaves = target.is_some_and(|it| !self.new.schema.is_a(it, namesake));
            table.when.is_none() && (leaves || table.drop || table.lose || table.inline.is_some())
        };
        tables.any(|it| removes_all(it.1)) && self.is_name_reused(entity, namesake)
    }

    /// Whether `namesake`, the new entity that has the name of `entity`, is something else, and is not
    /// just kept for old files. It is if a mapping turns another entity into it, or if it lacks an explicit
    /// attribute that `entity` declares.
    fn is_name_reused(&self, entity: EntityId, namesake: EntityId) -> bool {
        let old = self.old.schema;
        let name = self.old.name_of(Named::Entity(entity));
        let mut tables = self.old.mapping_files().flat_map(|it| &it.entity);
        let declared = old[entity].attributes.iter().map(|&it| &old[it]);
        let mut explicit = declared.filter(|it| matches!(it.kind, AttributeKind::Explicit(_)));
        explicit.any(|it| self.new.schema.attribute_named(namesake, &it.name).is_none())
            || tables.any(|it| {
                it.when.is_none()
                    && !it.name.has(name)
                    && it.becomes.as_ref().is_some_and(|it| same(it, name))
            })
    }

    /// Returns the entity that a mapping turns every instance of `entity` into, if the name of `entity`
    /// is removed or reused.
    ///
    /// Two cases are conversions, and not renames: the new entity lacks a supertype that the old one
    /// had, or the mapping computes a value from the instance as a whole (`SELF`).
    fn mapped_entity(&self, entity: EntityId) -> Option<Named> {
        let name = self.old.name_of(Named::Entity(entity));
        let tables: Vec<_> = self.old.tables_for(entity).into_iter().map(|it| it.1).collect();
        let mut deciding = tables.iter().filter(|it| it.name.has(name) && it.becomes.is_some());
        let table = deciding.next().filter(|it| it.when.is_none() && it.split.is_none())?;
        let Named::Entity(successor) = self.new_names.get(table.becomes.as_ref()?)? else {
            return None;
        };
        let supertypes = self.old.schema[entity].lineage.iter().filter(|&&it| it != entity);
        let mut kept = supertypes.filter_map(|&it| self.namesake(it));
        let mut values =
            tables.iter().filter(|it| it.when.is_none()).flat_map(|it| it.set.values());
        let is_rename = self
            .namesake(entity)
            .is_none_or(|it| it != successor && self.is_name_reused(entity, it))
            && kept.all(|it| self.new.schema.is_a(successor, it))
            && !values.any(uses_instance);
        is_rename.then_some(Named::Entity(successor))
    }

    /// Returns the new entity that takes the place of the removed abstract `entity`. The new entity has
    /// the same supertypes, and more than half of the remaining subtypes. A mapping does not need to state
    /// this rename, because no file has an instance of an abstract entity.
    fn new_abstract_entity(&self, entity: EntityId) -> Option<Named> {
        let old = &self.old.schema[entity];
        if !old.is_abstract || self.namesake(entity).is_some() {
            return None;
        }
        let new = self.new.schema;
        let supertypes: Vec<_> =
            old.supertypes.iter().filter_map(|&it| self.successor(it)).collect();
        let subtypes: Vec<_> = old.subtypes.iter().filter_map(|&it| self.successor(it)).collect();
        let takes_the_place = |&&parent: &&EntityId| {
            let children = subtypes.iter().filter(|&&it| new[it].supertypes.contains(&parent));
            new[parent].supertypes == supertypes && 2 * children.count() > subtypes.len()
        };
        let mut parents = subtypes.iter().flat_map(|&it| &new[it].supertypes);
        parents.find(takes_the_place).map(|&it| Named::Entity(it))
    }

    /// Returns the type that a mapping's `[retype]` table names for `id`. If the new version lacks
    /// `id`, the `[types]` table counts too.
    fn mapped_type(&self, id: TypeId) -> Option<Named> {
        let name = self.old.name_of(Named::Type(id));
        let is_removed = self.new_names.get(name).is_none();
        let mut pairs = (self.old.mapping_files())
            .flat_map(|file| file.retype.iter().chain(file.types.iter().filter(|_| is_removed)));
        let (_, to) = pairs.find(|(from, _)| from.split_whitespace().any(|it| same(it, name)))?;
        self.new_names.get(to).filter(|_| self.old.converts(name, to) || !self.may_change_unit(id))
    }

    /// Whether `id` is a type of number, and a mapping may compute something from an attribute that can
    /// hold it. The type that replaces it may then have another unit. Attributes are matched by name only.
    fn may_change_unit(&self, id: TypeId) -> bool {
        let old = self.old.schema;
        let mut holders = old.attributes.iter().filter(|it| is_built_on(old, &it.ty, id));
        holds_numbers(old, &Type::Named(Named::Type(id)))
            && holders.any(|it| is_ever_computed_from(self.old, &it.name))
    }

    /// Returns the enumeration that replaces a removed enumeration in every attribute that had it.
    fn new_enumeration(&self, id: TypeId) -> Option<Named> {
        let (old, new) = (self.old.schema, self.new.schema);
        let is_removed = self.new_names.get(self.old.name_of(Named::Type(id))).is_none();
        if !is_removed || !matches!(old[id].underlying, Underlying::Enumeration(_)) {
            return None;
        }
        let has_the_type = |it: &&Attribute| element_name(&it.ty) == Some(Named::Type(id));
        let mut successors = old.attributes.iter().filter(has_the_type).filter_map(|attribute| {
            let tables = self.old.tables_for(attribute.owner).into_iter().map(|it| it.1);
            let mut values = tables.filter(|it| it.when.is_none()).flat_map(|it| &it.set);
            let copy = values.find(|(_, value)| is_copy_of(value, &attribute.name));
            let name = copy.map_or(&attribute.name, |(target, _)| target);
            Some(element_name(
                &new[new.attribute_named(self.successor(attribute.owner)?, name)?].ty,
            ))
        });
        let first = successors.next()??;
        successors.all(|it| it == Some(first)).then_some(first)
    }
}
