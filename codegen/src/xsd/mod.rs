//! The XML Schema of a schema's models, in the newer layout of ISO 10303-28.
//!
//! The form of each attribute is decided in `express_lower::tables::xml`, for the runtime's writer too.

mod base;
mod entities;
mod tree;
mod types;

use std::cell::RefCell;
use std::collections::BTreeMap;

use express_lower::Lowered;
use express_lower::tables::Tables;
use express_parser::schema::*;
use rustc_hash::FxHashSet;

use crate::files::XSD_HEADER;
use tree::{Xs, escaped};

struct Xsd<'a> {
    schema: &'a Schema,
    tables: &'a Tables,
    /// The entities that have a subtype which is not below them by first supertypes. XML Schema has
    /// single inheritance, so a place for one of these takes any instance.
    mixed_in: FxHashSet<EntityId>,
    /// The wrappers and row types that have been referred to, by name.
    helpers: RefCell<BTreeMap<String, Xs>>,
}

pub(crate) fn write(Lowered { schema, tables, .. }: &Lowered) -> String {
    let mut xsd =
        Xsd { schema, tables, mixed_in: FxHashSet::default(), helpers: RefCell::default() };

    for entity in &schema.entities {
        let by_first = entity.supertypes.first().map_or(&[][..], |&first| &schema[first].lineage);
        xsd.mixed_in.extend(entity.lineage[by_first.len()..entity.lineage.len() - 1].iter());
    }
    let mut all = xsd.envelope();
    all.extend(EntityId::all(schema).flat_map(|id| xsd.entity(id)));
    all.extend(TypeId::all(schema).flat_map(|id| xsd.defined(id)));
    all.extend(xsd.common());
    all.extend(xsd.helpers.take().into_values());
    let namespace = escaped(&tables.xml.namespace);
    let mut out = format!(
        "{XSD_HEADER} {}. Do not edit. -->\n<xs:schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\" xmlns:{}=\"{namespace}\" \
         targetNamespace=\"{namespace}\" elementFormDefault=\"qualified\" attributeFormDefault=\"unqualified\">\n",
        schema.name, tables.xml.prefix
    );
    all.iter().for_each(|it| it.write(&mut out, 1));
    out + "</xs:schema>\n"
}

impl Xsd<'_> {
    /// A name in the schema's own namespace.
    fn own(&self, name: &str) -> String {
        format!("{}:{name}", self.tables.xml.prefix)
    }

    /// The element or type that stands for an instance of the entity.
    fn instance_of(&self, id: EntityId) -> String {
        self.own(if self.mixed_in.contains(&id) { "Entity" } else { &self.schema[id].name })
    }
}
