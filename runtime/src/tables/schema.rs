//! The root of a schema's tables.

use std::sync::OnceLock;

use super::entities::{Attribute, Entity};
use super::ids::{AttributeId, EntityId, ErasedRoutine, TypeId};
use super::knowledge::{Ownership, Xml};
use super::lookup::Lookup;
use super::rules::{Function, Rule};
use super::setters::setters;
use super::types::{DefinedType, Type};

pub struct Schema {
    pub name: &'static str,
    /// Schemas merged into this one.
    pub merged: &'static [&'static str],
    /// Names in a file's header that are read as this schema, with a warning.
    pub aliases: &'static [&'static str],
    /// What a new model's header says, if that is more than its name.
    pub header: Option<&'static str>,
    /// Where it holds only a pack's rules: what a report says of them.
    pub notice: &'static str,
    /// Whether validation leaves out all rules, keys and bounds of inverses.
    pub structure_only: bool,
    pub other_layouts: &'static [OtherLayout],
    pub entities: &'static [Entity],
    pub types: &'static [DefinedType],
    pub rules: &'static [Rule],
    pub functions: &'static [Function],
    /// Rules that the builder was told not to compile.
    pub left_out: &'static [&'static str],
    pub ownership: Ownership,
    pub xml: Xml,
    lookup: OnceLock<Lookup>,
}

/// Entities that have other attributes in files whose header has one of these names.
pub struct OtherLayout {
    pub(crate) headers: &'static [&'static str],
    pub(crate) entities: &'static [EntityId],
}

impl OtherLayout {
    pub const fn new(
        headers: &'static [&'static str],
        entities: &'static [EntityId],
    ) -> OtherLayout {
        OtherLayout { headers, entities }
    }
}

impl Schema {
    pub const fn new(
        name: &'static str,
        entities: &'static [Entity],
        types: &'static [DefinedType],
    ) -> Schema {
        Schema {
            name,
            merged: &[],
            aliases: &[],
            header: None,
            notice: "",
            structure_only: false,
            other_layouts: &[],
            entities,
            types,
            rules: &[],
            functions: &[],
            left_out: &[],
            ownership: Ownership::NONE,
            xml: Xml::NONE,
            lookup: OnceLock::new(),
        }
    }

    setters!(
        merged: &'static [&'static str],
        aliases: &'static [&'static str],
        header: Option<&'static str>,
        notice: &'static str,
        structure_only: bool,
        other_layouts: &'static [OtherLayout],
        rules: &'static [Rule],
        functions: &'static [Function],
        left_out: &'static [&'static str],
        ownership: Ownership,
        xml: Xml
    );

    pub fn name(&self) -> &'static str {
        self.name
    }

    pub(crate) fn header_name(&self) -> &'static str {
        self.header.unwrap_or(self.name)
    }

    pub fn function(&self, name: &str) -> Option<ErasedRoutine> {
        self.functions.iter().find(|it| it.name == name).map(|it| it.code)
    }

    pub fn item_name(&self, enumeration: TypeId, position: usize) -> &'static str {
        if let Type::Enumeration(items) = self.defined(enumeration).underlying {
            items[position]
        } else {
            ""
        }
    }

    pub(crate) fn lookup(&self) -> &Lookup {
        self.lookup.get_or_init(|| Lookup::new(self))
    }

    #[inline]
    pub fn entity(&self, id: EntityId) -> &'static Entity {
        &self.entities[usize::from(id.0)]
    }

    #[inline]
    pub fn defined(&self, id: TypeId) -> &'static DefinedType {
        &self.types[usize::from(id.0)]
    }

    /// The first declaration of an attribute.
    pub fn original(&self, id: AttributeId) -> AttributeId {
        self.attribute(id).original.unwrap_or(id)
    }

    pub fn attribute(&self, AttributeId(entity, position): AttributeId) -> &'static Attribute {
        &self.entity(entity).attributes[usize::from(position)]
    }
}
