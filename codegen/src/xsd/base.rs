//! The declarations that every XSD has: the root element, the header, and the XML attributes of
//! instances and aggregates.

use super::tree::{Xs, xs};
use super::writer::Xsd;

const HEADER_FIELDS: [&str; 8] = [
    "name",
    "time_stamp",
    "author",
    "organization",
    "preprocessor_version",
    "originating_system",
    "authorization",
    "documentation",
];

/// The values of the XML attribute `cType`, which says what kind of aggregate an element holds.
const COLLECTIONS: [&str; 8] = [
    "array",
    "list",
    "set",
    "bag",
    "array-unique",
    "array-optional",
    "array-optional-unique",
    "list-unique",
];

/// Declares an optional XML attribute.
pub(super) fn optional(name: &str, ty: impl ToString) -> Xs {
    xs("attribute").set("name", name).set("type", ty).set("use", "optional")
}

/// Declares a simple type whose values are lists of `item`, separated by spaces.
pub(super) fn list_of(item: impl ToString) -> Xs {
    xs("simpleType").with(xs("list").set("itemType", item))
}

pub(super) fn enumeration(
    name: &str,
    base: &str,
    items: impl IntoIterator<Item = impl ToString>,
) -> Xs {
    let items = items.into_iter().map(|it| xs("enumeration").set("value", it));
    xs("simpleType").set("name", name).with(xs("restriction").set("base", base).with_all(items))
}

impl Xsd<'_> {
    /// Declares the root element and its header. ISO 10303-28 calls the root a `uos` (unit of
    /// serialization).
    pub(super) fn envelope(&self) -> Vec<Xs> {
        let root = self.tables.xml.root.as_str();
        let field = |name| {
            xs("element")
                .set("name", name)
                .set("type", if name == "time_stamp" { "xs:dateTime" } else { "xs:string" })
                .set("minOccurs", 0)
        };
        let header = xs("element")
            .set("name", "header")
            .set("minOccurs", 0)
            .with(xs("complexType").with(xs("sequence").with_all(HEADER_FIELDS.map(field))));
        let attributes = [
            optional("id", "xs:ID"),
            optional("express", self.own("Seq-anyURI")),
            optional("configuration", self.own("Seq-anyURI")),
        ];
        let instances = xs("choice")
            .set("minOccurs", 0)
            .set("maxOccurs", "unbounded")
            .with(xs("element").set("ref", self.own("Entity")));
        vec![
            xs("element").set("name", "uos").set("type", self.own("uos")).set("abstract", true),
            list_of("xs:anyURI").set("name", "Seq-anyURI"),
            xs("complexType")
                .set("name", "uos")
                .set("abstract", true)
                .with(xs("sequence").with(header))
                .with_all(attributes),
            xs("element")
                .set("name", root)
                .set("type", self.own(root))
                .set("substitutionGroup", self.own("uos")),
            xs("complexType").set("name", root).with(
                xs("complexContent")
                    .with(xs("extension").set("base", self.own("uos")).with(instances)),
            ),
        ]
    }

    /// Returns an `xs:attributeGroup` element that refers to the group of XML attributes `id`,
    /// `path` and `pos`. The XML element of any instance or wrapped value can have these
    /// attributes.
    pub(super) fn instance_attributes(&self) -> Xs {
        xs("attributeGroup").set("ref", self.own("instanceAttributes"))
    }

    /// Declares the base type `Entity`, and the types and XML attributes that do not depend on the
    /// schema.
    pub(super) fn common(&self) -> Vec<Xs> {
        let numbers = || {
            xs("simpleType").with(
                xs("restriction").with(list_of("xs:integer")).with(xs("minLength").set("value", 1)),
            )
        };
        let position = xs("attribute").set("name", "pos").set("use", "optional").with(numbers());
        let bits =
            xs("extension").set("base", "xs:hexBinary").with(optional("extraBits", "xs:integer"));
        vec![
            xs("element")
                .set("name", "Entity")
                .set("type", self.own("Entity"))
                .set("abstract", true)
                .set("nillable", true),
            xs("complexType").set("name", "Entity").set("abstract", true).with_all([
                optional("href", "xs:anyURI"),
                optional("ref", "xs:IDREF"),
                self.instance_attributes(),
            ]),
            xs("attributeGroup").set("name", "instanceAttributes").with_all([
                optional("id", "xs:ID"),
                optional("path", "xs:NMTOKENS"),
                position,
            ]),
            xs("attribute").set("name", "arraySize").with(numbers()),
            xs("attribute").set("name", "itemType").with(list_of("xs:QName")),
            xs("attribute").set("name", "cType").with(list_of(self.own("aggregateType"))),
            enumeration("aggregateType", "xs:normalizedString", COLLECTIONS),
            xs("complexType").set("name", "hexBinary").with(xs("simpleContent").with(bits)),
            enumeration("logical", "xs:normalizedString", ["false", "true", "unknown"]),
        ]
    }
}
