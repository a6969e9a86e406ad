//! Defines [`AnySchema`], a handle that keeps a schema's tables alive.

use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::schema::Schema;

/// A shared handle that owns the tables of a schema that was loaded at run time. The tables are
/// freed when the last clone of the handle is dropped.
pub type Owner = Arc<dyn Send + Sync + RefUnwindSafe>;

/// A schema that is chosen at run time. It is either a generated schema, or a schema that
/// `express-engine` has loaded.
///
/// ```
/// use express_runtime::AnySchema;
///
/// assert_eq!(AnySchema::from(express_fp_nests::Schema).name(), "FP_NESTS");
/// ```
#[derive(Clone)]
pub struct AnySchema {
    /// If `owner` is set, it owns these tables, and they are not really `'static`. No reference
    /// into them may then outlive `owner`.
    ///
    /// The public API does return some strings as `'static`: attribute names, enumeration items,
    /// and the texts of known defects and evaluation failures. The engine therefore interns those
    /// strings, so that they outlive the tables.
    pub(crate) tables: &'static Schema,
    pub(crate) owner: Option<Owner>,
}

impl AnySchema {
    pub(crate) fn new(tables: &'static Schema, owner: Option<Owner>) -> AnySchema {
        AnySchema { tables, owner }
    }

    /// Returns `schemas`, with each common schema replaced by its versions, newest first.
    pub(crate) fn for_models(schemas: &[AnySchema]) -> Vec<AnySchema> {
        let mut all = Vec::new();
        for schema in schemas {
            let start = all.len();
            let tables = schema.tables.tables_for_models();
            all.extend(tables.map(|it| AnySchema::new(it, schema.owner.clone())));
            all[start..].reverse();
        }
        all
    }

    /// Returns the name of the schema, as it is declared.
    pub fn name(&self) -> &str {
        self.tables.name
    }

    /// Returns true if this schema can read a file whose header gives the schema name `name`. The
    /// name may be this schema's own, that of a schema merged into it, or an alias. Letter case is
    /// ignored.
    pub fn answers_to(&self, name: &str) -> bool {
        self.tables.tables_for_models().any(|tables| {
            let mut names = [&tables.name].into_iter().chain(tables.merged).chain(tables.aliases);
            names.any(|own| own.eq_ignore_ascii_case(name))
        })
    }

    /// Returns true if the schema has an entity called `name`, in any letter case.
    pub fn has_entity(&self, name: &str) -> bool {
        self.tables.entity_named(name).is_some()
    }

    /// Returns the names of the schema's entities.
    pub fn entity_names(&self) -> impl Iterator<Item = &str> {
        self.tables.entities.iter().map(|entity| entity.name)
    }

    /// Returns the attributes that help a person to recognise an instance of `entity`. They are the
    /// attributes of its UNIQUE rules and any called `id` or `name`. If there are none, they are
    /// its first three attributes.
    pub fn identifying_attributes(&self, entity: &str) -> Vec<&str> {
        let Some(id) = self.tables.entity_named(entity) else { return Vec::new() };
        self.tables
            .identifying(self.tables.shape_of(&[id]))
            .iter()
            .map(|it| it.declaration.name)
            .collect()
    }

    /// Returns every name that can appear as the [`rule`](crate::Finding::rule) of a finding.
    pub fn rule_names(&self) -> Vec<String> {
        let mut names: Vec<String> = self.tables.where_rules().map(|it| it.name.into()).collect();
        names
            .extend(self.tables.types.iter().filter_map(|it| Some(it.identifier?.rule.to_owned())));
        for entity in self.tables.entities {
            let inverses = entity.attributes.iter().filter(|it| it.is_inverse()).map(|it| it.name);
            let labels = entity.unique.iter().map(|rule| rule.label).chain(inverses);
            names.extend(labels.map(|label| format!("{}.{label}", entity.name)));
        }
        names
    }

    /// Describes in words what a WHERE or UNIQUE rule requires. `name` has the form `Entity.Label`.
    /// Returns `None` if there is no description.
    ///
    /// This project ships notes for WHERE rules of standard schemas. If the rule has such a note,
    /// that is the description. Any other WHERE rule is described by the comment beside it in the
    /// schema.
    pub fn rule_note(&self, name: &str) -> Option<String> {
        let tables = self.tables;
        let unique = || {
            let (entity, label) = name.split_once('.')?;
            let unique = tables.entity(tables.entity_named(entity)?).unique;
            let key = unique.iter().find(|it| it.label == label)?.attributes;
            let names: Vec<&str> = key.iter().map(|&id| tables.attribute(id).name).collect();
            Some(format!("No two instances of {entity} can have the same {}.", names.join(" and ")))
        };
        match tables.where_rules().find(|rule| rule.name == name) {
            Some(rule) => Some(rule.note.to_owned()).filter(|it| !it.is_empty()),
            None if tables
                .types
                .iter()
                .any(|it| it.identifier.is_some_and(|it| it.rule == name)) =>
            {
                Some("The identifier must encode a 128-bit number in the digits that the schema prescribes.".to_owned())
            }
            None => unique(),
        }
    }

    /// Returns the EXPRESS text of the WHERE rule `name`. Returns `None` if there is no such rule,
    /// or if the text was left out of the tables because the schema may not be copied.
    pub fn rule_text(&self, name: &str) -> Option<&str> {
        let rule = self.tables.where_rules().find(|rule| rule.name == name)?;
        Some(rule.text).filter(|text| !text.is_empty())
    }
}

impl PartialEq for AnySchema {
    fn eq(&self, other: &AnySchema) -> bool {
        self.tables.is_same_as(other.tables)
    }
}

impl Eq for AnySchema {}

impl std::fmt::Debug for AnySchema {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "AnySchema({})", self.name())
    }
}
