//! The root of a schema's tables.

use std::sync::OnceLock;

use super::editions::Edition;
use super::entities::{Attribute, Entity};
use super::ids::{AttributeId, EntityId, ErasedRoutine, TypeId};
use super::knowledge::{Ownership, Xml};
use super::lookup::Lookup;
use super::readers::Readers;
use super::rules::{Function, Rule};
use super::setters::setters;
use super::types::{DefinedType, Type};
use super::versions::Version;

/// Everything that the runtime knows about one schema.
pub struct Schema {
    pub name: &'static str,
    /// The names of the schemas that were merged into this one.
    pub merged: &'static [&'static str],
    /// Other schema names that a file's header may give. Such a file is read as this schema, with a
    /// warning.
    pub aliases: &'static [&'static str],
    /// The schema name to write in the header of a new model, if it differs from `name`.
    pub header: Option<&'static str>,
    /// A notice for reports to show, if these tables hold only the rules of a pack (a folder of
    /// extra rules that are checked beside a schema's own). Otherwise it is empty.
    pub notice: &'static str,
    /// If set, validation checks only the structure of the instances. It skips WHERE rules, UNIQUE
    /// rules and global rules, and does not check the sizes of inverse attributes.
    pub structure_only: bool,
    /// Whether these tables describe one of the versions behind a set of common types. A file that
    /// is read with them belongs to this schema, even if its header uses an alias.
    pub one_version: bool,
    pub other_layouts: &'static [OtherLayout],
    /// The older editions whose files are read with other layouts.
    pub editions: &'static [Edition],
    /// If these are the tables of an older edition, the schema that they were made from.
    pub(super) edition_of: Option<&'static Schema>,
    /// If this is a common schema, its versions from oldest to newest. Otherwise it is empty.
    pub versions: &'static [Version],
    pub entities: &'static [Entity],
    pub types: &'static [DefinedType],
    /// The clauses of the global rules.
    pub rules: &'static [Rule],
    pub functions: &'static [Function],
    /// The names of the rules that the code generator was told to leave out.
    pub left_out: &'static [&'static str],
    pub ownership: Ownership,
    pub xml: Xml,
    lookup: OnceLock<Lookup>,
    readers: OnceLock<Readers>,
}

/// Lists the entities whose attributes are different in another version of the schema. A file is of
/// that other version if its header gives one of the schema names in `headers`.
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
            one_version: false,
            other_layouts: &[],
            editions: &[],
            edition_of: None,
            versions: &[],
            entities,
            types,
            rules: &[],
            functions: &[],
            left_out: &[],
            ownership: Ownership::NONE,
            xml: Xml::NONE,
            lookup: OnceLock::new(),
            readers: OnceLock::new(),
        }
    }

    setters!(
        merged: &'static [&'static str],
        aliases: &'static [&'static str],
        header: Option<&'static str>,
        notice: &'static str,
        structure_only: bool,
        one_version: bool,
        other_layouts: &'static [OtherLayout],
        editions: &'static [Edition],
        versions: &'static [Version],
        rules: &'static [Rule],
        functions: &'static [Function],
        left_out: &'static [&'static str],
        ownership: Ownership,
        xml: Xml
    );

    /// Returns the tables of an older edition, which has `entities` in place of this schema's.
    pub(super) fn with_entities(&'static self, entities: &'static [Entity]) -> Schema {
        Schema {
            entities,
            editions: &[],
            edition_of: Some(self),
            lookup: OnceLock::new(),
            readers: OnceLock::new(),
            ..*self
        }
    }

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

    /// Returns the validation checks of this schema, indexed by what they read.
    ///
    /// `host` is the schema of the models that the checks run on. It is `self`, unless `self` holds
    /// a user's project rules. Then it is the schema that those rules were written for.
    pub(crate) fn readers(&self, host: &Schema) -> &Readers {
        self.readers.get_or_init(|| Readers::new(self, host))
    }

    #[inline]
    pub fn entity(&self, id: EntityId) -> &'static Entity {
        &self.entities[usize::from(id.0)]
    }

    #[inline]
    pub fn defined(&self, id: TypeId) -> &'static DefinedType {
        &self.types[usize::from(id.0)]
    }

    /// Returns the id of the declaration that introduced an attribute. If `id` redeclares an
    /// inherited attribute, the result is the declaration in the supertype. Otherwise it is `id`
    /// itself.
    pub fn original(&self, id: AttributeId) -> AttributeId {
        self.attribute(id).original.unwrap_or(id)
    }

    pub fn attribute(&self, AttributeId(entity, position): AttributeId) -> &'static Attribute {
        &self.entity(entity).attributes[usize::from(position)]
    }
}
