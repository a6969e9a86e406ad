//! The input from which a common schema is derived.

use express_parser::schema::{EntityId, Named, Schema};

use crate::diff::decisions::{Decisions, EntityRule, Step};

/// One version of a schema.
pub struct Version<'a> {
    /// A short lower-case name, such as `ifc4`. It becomes the suffix of an older declaration whose
    /// name is taken.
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

    pub(super) fn mapping_files(&self) -> impl Iterator<Item = &'a Step> + use<'a> {
        self.mappings.steps.iter()
    }

    /// Returns the `[[entity]]` tables that apply to `entity`. The tables for the entity itself come
    /// first, and then those for its supertypes, nearest first.
    pub(super) fn tables_for(&self, entity: EntityId) -> Vec<&'a EntityRule> {
        let tables_of = |&it: &EntityId| {
            let name = self.name_of(Named::Entity(it));
            self.mapping_files().flat_map(|it| &it.entity).filter(move |it| it.name.has(name))
        };
        self.schema[entity].lineage.iter().rev().flat_map(tables_of).collect()
    }
}
