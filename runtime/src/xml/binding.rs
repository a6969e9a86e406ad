//! Helpers shared by the XML reader and writer. They look up the schema's *binding*, which is the
//! set of rules for how each EXPRESS attribute appears in XML.

use crate::tables::{Aggregate, AttributeId, Bound, Kind, Schema, Shape, Type, XmlForm};

/// The prefix of a schema's default XML namespace. The full namespace is this prefix followed by
/// the schema's name.
pub(super) const NAMESPACE: &str = "urn:express:";

/// The namespace of `xsi:type` and `xsi:nil`.
pub(super) const INSTANCE: &str = "http://www.w3.org/2001/XMLSchema-instance";

/// Returns how the EXPRESS attribute `id` is written in XML. `id` must be the attribute's original
/// declaration, and not a redeclaration.
///
/// The older of the two XML layouts writes every value as an element. In that layout,
/// `XmlForm::Attribute` becomes `XmlForm::Element`.
pub(super) fn form_of(schema: &Schema, id: AttributeId) -> XmlForm {
    match schema.attribute(id).xml {
        XmlForm::Attribute if schema.xml.is_older => XmlForm::Element,
        form => form,
    }
}

/// Whether `id` is an INVERSE attribute that appears in this schema's XML files.
pub(super) fn is_written_inverse(schema: &Schema, id: AttributeId) -> bool {
    matches!(form_of(schema, id), XmlForm::Inverse | XmlForm::BareInverse)
}

/// Returns `outer`, followed by its element type if that is an aggregate type too, and so on
/// inwards. For `LIST OF SET OF REAL`, the result is the LIST type and then the SET type.
pub(super) fn levels(outer: &'static Aggregate) -> Vec<&'static Aggregate> {
    std::iter::successors(Some(outer), |it| {
        if let Type::Aggregate(inner) = it.element { Some(inner) } else { None }
    })
    .collect()
}

/// Returns the number of elements that every value of `ty` has, or `None` if that number can vary
/// or is 0.
pub(super) fn fixed_size(ty: &Aggregate) -> Option<usize> {
    let (Bound::At(low), Bound::At(high)) = (ty.low, ty.high) else { return None };
    let size = if ty.kind == Kind::Array {
        high.checked_sub(low)?.checked_add(1)?
    } else {
        Some(low).filter(|_| low == high)?
    };
    usize::try_from(size).ok().filter(|&it| it > 0)
}

/// Returns the XML name of the attribute `id`. That is normally its EXPRESS name. If the instance
/// has an earlier attribute of the same name, the declaring entity is put in front, as in
/// `Entity.name`.
pub(super) fn attribute_name(schema: &Schema, shape: &Shape, id: AttributeId) -> String {
    let name = schema.attribute(id).name;
    let qualified = shape.entities.last().map_or(&[][..], |&it| schema.entity(it).xml_qualified);
    match qualified.contains(&id) {
        true => format!("{}.{name}", schema.entity(id.0).name),
        false => name.to_owned(),
    }
}
