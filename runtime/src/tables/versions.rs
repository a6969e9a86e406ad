//! The tables that tie a *common schema* to its versions.
//!
//! A common schema has the entities and attributes of several versions of one schema. It exists
//! only to give programs one set of Rust types. A model never uses the common schema's tables: it
//! uses those of its own version, so it is read, written and validated exactly as that version says.
//!
//! By default, a name in a version means the same as that name in the common schema. The tables
//! here list only the exceptions.

use std::sync::OnceLock;

use super::ids::{AttributeId, EntityId, Named, TypeId};
use super::schema::Schema;
use super::setters::setters;
use super::translation::Translation;

/// One version of a common schema.
pub struct Version {
    /// Returns the version's own tables.
    pub(super) tables: fn() -> &'static Schema,
    /// The entities and types that have another name in the common schema. Each pair is the
    /// version's name and the common declaration.
    pub(super) renamed: &'static [(&'static str, Named)],
    /// Pairs the name of an entity of the version with one of its supertypes that later versions have
    /// removed. The entity's instances belong to that supertype, although the common hierarchy does
    /// not say so.
    pub(super) also: &'static [(&'static str, EntityId)],
    pub(super) items: &'static [RenamedItem],
    pub(super) sources: &'static [AttributeSource],
    pub(super) withheld: &'static [WithheldValue],
    translation: OnceLock<Translation>,
}

/// An enumeration item that has another name in the common schema.
pub struct RenamedItem {
    /// The enumeration in the common schema.
    pub enumeration: TypeId,
    /// The item's name in the common schema, in upper case.
    pub common: &'static str,
    /// The item's name in the version, in upper case.
    pub own: &'static str,
}

/// Says which attribute of a version holds the value of a common attribute. A common attribute may
/// have several sources, and the first that applies to an instance is used.
pub struct AttributeSource {
    pub(super) common: AttributeId,
    /// The version's attribute as `entity.attribute`, or `None` if the version has no value.
    pub(super) own: Option<&'static str>,
    /// If set, the source applies only to instances of exactly this entity of the version.
    pub(super) only_for: Option<&'static str>,
}

/// Says that an attribute of a version does not hold the value of a common attribute, if the instance
/// belongs to a certain entity. A mapping converts the value for that entity. This overrules the
/// [`AttributeSource`] of any other entity that the instance belongs to.
pub struct WithheldValue {
    /// The common attribute.
    pub common: AttributeId,
    /// The version's attribute, as `entity.attribute`.
    pub own: &'static str,
    /// The entity of the version. Only this exact entity matches, so each subtype needs an entry of its own.
    pub entity: &'static str,
}

impl AttributeSource {
    pub const fn new(common: AttributeId, own: &'static str) -> AttributeSource {
        AttributeSource { common, own: Some(own), only_for: None }
    }

    pub const fn none(common: AttributeId) -> AttributeSource {
        AttributeSource { common, own: None, only_for: None }
    }

    pub const fn only_for(self, entity: &'static str) -> AttributeSource {
        AttributeSource { only_for: Some(entity), ..self }
    }
}

impl Version {
    pub const fn new(tables: fn() -> &'static Schema) -> Version {
        Version {
            tables,
            renamed: &[],
            also: &[],
            items: &[],
            sources: &[],
            withheld: &[],
            translation: OnceLock::new(),
        }
    }

    setters!(
        renamed: &'static [(&'static str, Named)],
        also: &'static [(&'static str, EntityId)],
        items: &'static [RenamedItem],
        sources: &'static [AttributeSource],
        withheld: &'static [WithheldValue]
    );
}

impl Schema {
    /// Whether this schema was merged from several versions. No model then uses these tables directly.
    pub(crate) fn is_common(&self) -> bool {
        !self.versions.is_empty()
    }

    /// Returns the tables that a model of this schema may use, oldest first. They are the tables of
    /// the versions if this is a common schema, and otherwise this schema's own.
    pub(crate) fn tables_for_models(&'static self) -> impl Iterator<Item = &'static Schema> {
        let own = (!self.is_common()).then_some(self);
        self.versions.iter().map(|it| (it.tables)()).chain(own)
    }

    /// Returns the tables that a new model of this schema uses by default.
    pub(crate) fn newest_tables(&'static self) -> &'static Schema {
        self.tables_for_models().last().unwrap_or(self)
    }

    /// If this is a common schema and `own` is one of its versions, returns the translation between
    /// the two. Otherwise returns `None`.
    #[inline]
    pub(crate) fn translation_to(&'static self, own: &Schema) -> Option<&'static Translation> {
        let version = self.versions.iter().find(|it| std::ptr::eq((it.tables)(), own))?;
        Some(version.translation.get_or_init(|| Translation::new(self, version)))
    }
}
