//! Writes the XML Schema (XSD) that describes the XML files for an EXPRESS schema. The standard for
//! such files, ISO 10303-28, has an older and a newer layout. The XSD describes the newer one.
//!
//! `express_lower::tables::xml` decides how each attribute appears in XML. The runtime's XML writer
//! follows the same decisions, so its files match the XSD.

mod base;
mod entities;
mod tree;
mod types;
mod writer;

use express_lower::Lowered;
use express_parser::schema::{EntityId, Named, TypeId};

use crate::files::XSD_HEADER;
use tree::escaped;
use writer::Xsd;

/// Returns the text of the XSD for a schema.
pub(crate) fn write(lowered: &Lowered) -> String {
    let Lowered { schema, tables, .. } = lowered;
    let xsd = Xsd::new(lowered);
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

/// Returns each entity and each defined type, together with the XML text of its declarations in the
/// XSD.
pub fn xsd_parts(lowered: &Lowered) -> Vec<(Named, String)> {
    let (schema, xsd) = (&lowered.schema, Xsd::new(lowered));
    let text = |elements: Vec<tree::Xs>| {
        let mut out = String::new();
        elements.iter().for_each(|it| it.write(&mut out, 0));
        out
    };
    let entity = |id| (Named::Entity(id), text(Vec::from_iter(xsd.entity(id))));
    let defined = |id| (Named::Type(id), text(Vec::from_iter(xsd.defined(id))));
    EntityId::all(schema).map(entity).chain(TypeId::all(schema).map(defined)).collect()
}
