//! Finds the entities that an older edition of a schema lays out differently, for
//! `Builder::layouts_of`. The *layout* of an entity is the list of attributes that a record holds.

use express_parser::schema::*;
use express_schemas::HeaderCondition;
use rustc_hash::FxHashMap;

/// An older edition of the schema that is being compiled.
#[derive(Debug)]
pub(crate) struct OlderEdition {
    /// The published name of the edition, such as `ap203`, or else its declared name in lower case.
    pub label: String,
    pub schema: Schema,
}

/// The older editions, and how to tell which of them a file is for.
#[derive(Debug, Default)]
pub(crate) struct Editions {
    pub all: Vec<OlderEdition>,
    /// The conditions on a header, in the order in which they are tried.
    pub headers: Vec<HeaderCondition>,
}

/// Compares an older edition with the schema that is being compiled.
pub(crate) struct Comparison<'a> {
    pub old: &'a Schema,
    pub new: &'a Schema,
    /// The entities and types of `new`, by lower-case name.
    names: FxHashMap<String, Named>,
}

/// Returns the attributes of `entity` itself that take a position in a record.
pub(crate) fn stored(schema: &Schema, entity: EntityId) -> impl Iterator<Item = AttributeId> {
    let all = schema[entity].attributes.iter().copied();
    all.filter(|&it| {
        schema[it].original == it && matches!(schema[it].kind, AttributeKind::Explicit(_))
    })
}

/// Returns the lower-case names of the stored attributes of `entities`.
fn layout(schema: &Schema, entities: &[EntityId]) -> Vec<String> {
    let all = entities.iter().flat_map(|&it| stored(schema, it));
    all.map(|it| schema[it].name.to_ascii_lowercase()).collect()
}

impl<'a> Comparison<'a> {
    pub fn new(old: &'a Schema, new: &'a Schema) -> Comparison<'a> {
        let all = EntityId::all(new)
            .map(Named::Entity)
            .chain(TypeId::all(new).map(Named::Type))
            .map(|it| (new.name_of(it).to_ascii_lowercase(), it));
        Comparison { old, new, names: all.collect() }
    }

    /// Returns the declaration of the new schema that has the same name and kind as `old`.
    pub fn namesake(&self, old: Named) -> Option<Named> {
        let found = *self.names.get(&self.old.name_of(old).to_ascii_lowercase())?;
        (std::mem::discriminant(&found) == std::mem::discriminant(&old)).then_some(found)
    }

    pub fn entity(&self, old: EntityId) -> Option<EntityId> {
        if let Named::Entity(id) = self.namesake(Named::Entity(old))? { Some(id) } else { None }
    }

    /// Returns the direct supertypes of `old` that the new schema has too. A supertype that it lacks
    /// is replaced by that supertype's own supertypes.
    pub fn supertypes(&self, old: EntityId) -> Vec<EntityId> {
        let kept =
            |&it: &EntityId| self.entity(it).map_or_else(|| self.supertypes(it), |it| vec![it]);
        self.old[old].supertypes.iter().flat_map(kept).collect()
    }

    /// Returns the stored attributes of `old`, preceded by those of the supertypes that
    /// [`Comparison::supertypes`] passes over.
    pub fn attributes(&self, old: EntityId) -> Vec<AttributeId> {
        let passed_over = self.old[old].supertypes.iter().filter(|&&it| self.entity(it).is_none());
        passed_over.flat_map(|&it| self.attributes(it)).chain(stored(self.old, old)).collect()
    }

    /// Returns the old entities whose declarations must replace the new ones, so that every entity
    /// of both schemas gets its old layout.
    pub fn replaced(&self) -> Vec<EntityId> {
        let shared: Vec<(EntityId, EntityId)> =
            EntityId::all(self.old).filter_map(|old| Some((old, self.entity(old)?))).collect();
        let differs = |&&(old, new): &&(EntityId, EntityId)| {
            layout(self.old, &self.old[old].lineage) != layout(self.new, &self.new[new].lineage)
        };
        let differing: Vec<EntityId> = shared.iter().filter(differs).map(|it| it.1).collect();
        let is_replaced = |&&(old, new): &&(EntityId, EntityId)| {
            let own =
                self.attributes(old).into_iter().map(|it| self.old[it].name.to_ascii_lowercase());
            let is_alike = self.supertypes(old) == self.new[new].supertypes
                && own.eq(layout(self.new, &[new]));
            !is_alike && self.new[new].lineage.iter().any(|it| differing.contains(it))
        };
        shared.iter().filter(is_replaced).map(|it| it.0).collect()
    }
}
