//! Writes the XML Schema (XSD) that describes a schema's XML files, in the newer layout of ISO
//! 10303-28.
//!
//! `express_lower::tables::xml` decides how each attribute appears in XML. The runtime's XML writer
//! follows the same decisions, so its files match the XSD.

mod base;
mod entities;
mod tree;
mod types;
mod writer;

use express_lower::Lowered;
use express_parser::schema::{EntityId, TypeId};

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
