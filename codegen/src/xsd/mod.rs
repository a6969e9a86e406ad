//! The XML Schema of a schema's models, in the newer layout of ISO 10303-28.
//!
//! The runtime's XML writer chooses the form of each attribute by the same rules.

mod base;
mod entities;
mod tree;
mod types;

use std::cell::RefCell;
use std::collections::BTreeMap;

use express_parser::knowledge::Fact;
use express_parser::schema::*;
use rustc_hash::FxHashSet;

use crate::files::XSD_HEADER;
use tree::{Xs, escaped};

struct Xsd<'a> {
    schema: &'a Schema,
    facts: Vec<Fact>,
    prefix: String,
    /// The entities that have a subtype which is not below them by first supertypes. XML Schema has
    /// single inheritance, so a place for one of these takes any instance.
    mixed_in: FxHashSet<EntityId>,
    /// The wrappers and row types that have been referred to, by name.
    helpers: RefCell<BTreeMap<String, Xs>>,
}

pub(crate) fn write(schema: &Schema) -> String {
    let mut xsd = Xsd {
        schema,
        facts: schema.knowledge.facts(),
        prefix: String::new(),
        mixed_in: FxHashSet::default(),
        helpers: RefCell::default(),
    };
    xsd.prefix = xsd.setting("prefix").unwrap_or("s").to_owned();
    for entity in &schema.entities {
        let by_first = entity.supertypes.first().map_or(&[][..], |&first| &schema[first].lineage);
        xsd.mixed_in.extend(entity.lineage[by_first.len()..entity.lineage.len() - 1].iter());
    }
    let mut all = xsd.envelope();
    all.extend(EntityId::all(schema).flat_map(|id| xsd.entity(id)));
    all.extend(TypeId::all(schema).flat_map(|id| xsd.defined(id)));
    all.extend(xsd.common());
    all.extend(xsd.helpers.take().into_values());
    let namespace = xsd
        .setting("namespace")
        .map_or_else(|| format!("urn:express:{}", schema.name.to_ascii_lowercase()), escaped);
    let mut out = format!(
        "{XSD_HEADER} {}. Do not edit. -->\n<xs:schema xmlns:xs=\"http://www.w3.org/2001/XMLSchema\" xmlns:{}=\"{namespace}\" \
         targetNamespace=\"{namespace}\" elementFormDefault=\"qualified\" attributeFormDefault=\"unqualified\">\n",
        schema.name, xsd.prefix
    );
    all.iter().for_each(|it| it.write(&mut out, 1));
    out + "</xs:schema>\n"
}

impl Xsd<'_> {
    fn said(&self, key: &str) -> &[String] {
        self.facts
            .iter()
            .find(|it| it.kind == "xml" && it.subject == key)
            .map_or(&[], |it| &it.said)
    }

    fn setting(&self, key: &str) -> Option<&str> {
        self.said(key).first().map(String::as_str)
    }

    /// Whether a key of the binding lists the attribute.
    fn lists(&self, key: &str, id: AttributeId) -> bool {
        let (schema, attribute) = (self.schema, &self.schema[id]);
        let mut namesakes = self
            .said(key)
            .iter()
            .filter_map(|it| it.split_once('.'))
            .filter(|it| it.1.eq_ignore_ascii_case(&attribute.name));
        namesakes.any(|(entity, name)| {
            schema
                .entity_named(entity)
                .and_then(|it| schema.attribute_named(it, name))
                .is_some_and(|it| schema[it].original == id)
        })
    }

    /// A name in the schema's own namespace.
    fn own(&self, name: &str) -> String {
        format!("{}:{name}", self.prefix)
    }

    /// The element or type that stands for an instance of the entity.
    fn instance_of(&self, id: EntityId) -> String {
        self.own(if self.mixed_in.contains(&id) { "Entity" } else { &self.schema[id].name })
    }
}
