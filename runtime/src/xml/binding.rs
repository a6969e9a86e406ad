//! What the reader and the writer both need of the binding, whose decisions are in the tables.

use crate::tables::{Aggregate, AttributeId, Bound, Kind, Schema, Shape, Type, XmlForm};

/// Followed by its name, the namespace of a schema that is given none.
pub(super) const NAMESPACE: &str = "urn:express:";

/// The namespace of `xsi:type` and `xsi:nil`.
pub(super) const INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// The form of an attribute, by its first declaration, in the schema's layout.
pub(super) fn form_of(schema: &Schema, id: AttributeId) -> XmlForm {
    match schema.attribute(id).xml {
        XmlForm::Attribute if schema.xml.is_older => XmlForm::Element,
        form => form,
    }
}

pub(super) fn is_written_inverse(schema: &Schema, id: AttributeId) -> bool {
    matches!(form_of(schema, id), XmlForm::Inverse | XmlForm::BareInverse)
}

/// An aggregate and the unnamed ones within it, outermost first.
pub(super) fn levels(outer: &'static Aggregate) -> Vec<&'static Aggregate> {
    std::iter::successors(Some(outer), |it| {
        if let Type::Aggregate(inner) = it.element { Some(inner) } else { None }
    })
    .collect()
}

pub(super) fn fixed_size(ty: &Aggregate) -> Option<usize> {
    let (Bound::At(low), Bound::At(high)) = (ty.low, ty.high) else { return None };
    let size = if ty.kind == Kind::Array {
        high.checked_sub(low)?.checked_add(1)?
    } else {
        Some(low).filter(|_| low == high)?
    };
    usize::try_from(size).ok().filter(|&it| it > 0)
}

/// An attribute's name, after that of its entity if an earlier attribute has the same.
pub(super) fn attribute_name(schema: &Schema, shape: &Shape, id: AttributeId) -> String {
    let name = schema.attribute(id).name;
    let qualified = shape.entities.last().map_or(&[][..], |&it| schema.entity(it).xml_qualified);
    match qualified.contains(&id) {
        true => format!("{}.{name}", schema.entity(id.0).name),
        false => name.to_owned(),
    }
}
