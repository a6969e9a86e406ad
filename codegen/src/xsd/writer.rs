//! The state that the parts of the XSD writer share.

use std::cell::RefCell;
use std::collections::BTreeMap;

use express_lower::Lowered;
use express_lower::tables::Tables;
use express_parser::schema::*;
use rustc_hash::FxHashSet;

use super::tree::Xs;

/// Builds the declarations of one XSD.
pub(super) struct Xsd<'a> {
    pub schema: &'a Schema,
    pub tables: &'a Tables,
    /// The entities that some subtype inherits from, but not by way of its first supertype. An
    /// example is `b` in `SUBTYPE OF (a, b)`.
    ///
    /// XML Schema has only single inheritance, so the subtype's XML type extends `a` but not `b`.
    /// To allow the subtype wherever a `b` is expected, the XSD must allow any instance there.
    pub mixed_in: FxHashSet<EntityId>,
    /// The auxiliary declarations that other declarations have referred to, keyed by name. They are
    /// elements that wrap one simple value, and types for the rows of nested aggregates. They are
    /// written at the end of the XSD.
    pub helpers: RefCell<BTreeMap<String, Xs>>,
}

impl Xsd<'_> {
    pub fn new(Lowered { schema, tables, .. }: &Lowered) -> Xsd<'_> {
        let mut mixed_in = FxHashSet::default();
        for entity in &schema.entities {
            let by_first =
                entity.supertypes.first().map_or(0, |&first| schema[first].lineage.len());
            mixed_in.extend(&entity.lineage[by_first..entity.lineage.len() - 1]);
        }
        Xsd { schema, tables, mixed_in, helpers: RefCell::default() }
    }

    /// Returns `name` with the prefix of the schema's own XML namespace.
    pub fn own(&self, name: &str) -> String {
        format!("{}:{name}", self.tables.xml.prefix)
    }

    /// Returns the name of the XML element, and of the XML type, to use wherever an instance of the
    /// entity `id` or of a subtype can appear.
    ///
    /// This is usually the entity's own name. It is the base type `Entity` if some subtype inherits
    /// from `id` only through a second or later supertype, because XML Schema has only single
    /// inheritance.
    pub fn instance_of(&self, id: EntityId) -> String {
        self.own(if self.mixed_in.contains(&id) { "Entity" } else { &self.schema[id].name })
    }
}
