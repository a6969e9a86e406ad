//! The input from which a common schema is derived.

use express_parser::schema::{EntityId, Named, Schema};

use crate::diff::decisions::{Decisions, EntityRule, Step};
use crate::names::same;

/// One version of a schema.
pub struct Version<'a> {
    /// A short lower-case name, such as `ifc4`. It is appended to the name of an attribute or a
    /// declaration of this version if a newer version uses that name for something else.
    pub label: &'a str,
    /// The resolved schema.
    pub schema: &'a Schema,
    /// The mapping files that lead from this version to the next.
    pub mappings: &'a Decisions,
}

impl<'a> Version<'a> {
    /// Returns the name by which this version's files refer to an entity or a type.
    pub(super) fn name_of(&self, named: Named) -> &'a str {
        self.schema.origin_of(named).visible_name(self.schema.name_of(named))
    }

    /// Whether `named` belongs to an imported schema, and is there only because an imported declaration
    /// needs it.
    pub(super) fn is_implicit(&self, named: Named) -> bool {
        let origin = self.schema.origin_of(named);
        origin.schema != self.schema.name && origin.imported_as.is_empty()
    }

    pub(super) fn mapping_files(&self) -> impl Iterator<Item = &'a Step> + use<'a> {
        self.mappings.steps.iter()
    }

    /// Whether a mapping from this version says that a value of the type `from` keeps its meaning as a
    /// value of the type `to`.
    pub(super) fn converts(&self, from: &str, to: &str) -> bool {
        self.mapping_files()
            .flat_map(|it| &it.conversion)
            .any(|it| it.from.has(from) && it.to.has(to))
    }

    /// Whether a mapping's `[retype]` table gives all values of the type `name` another type. A type
    /// of that name in the next version then means something else.
    pub(super) fn retypes(&self, name: &str) -> bool {
        let mut pairs = self.mapping_files().flat_map(|it| &it.retype);
        pairs.any(|(from, to)| !same(to, name) && from.split_whitespace().any(|it| same(it, name)))
    }

    /// Returns the `[[entity]]` tables that apply to `entity`, each with the entity that it names. The
    /// tables for the entity itself come first, and then the tables for its supertypes, nearest first.
    pub(super) fn tables_for(&self, entity: EntityId) -> Vec<(EntityId, &'a EntityRule)> {
        let tables_of = |&named: &EntityId| {
            let name = self.name_of(Named::Entity(named));
            let tables = self.mapping_files().flat_map(|it| &it.entity);
            tables.filter(move |it| it.name.has(name)).map(move |it| (named, it))
        };
        self.schema[entity].lineage.iter().rev().flat_map(tables_of).collect()
    }
}
