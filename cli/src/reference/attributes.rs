//! The tables of an entity's explicit, inverse and derived attributes.

use express_lower::descriptions::Subject;
use express_parser::ast::AggregateKind;
use express_parser::schema::*;

use super::code;
use super::declaration::Declaration;
use super::html::{Section, around, row_group, table};
use super::prose::{description, summary};
use super::site::Site;
use crate::page::escaped;

/// Returns the sections for an entity's explicit, inverse and derived attributes, in that order.
pub fn sections(site: &Site, entity: EntityId) -> [Section; 3] {
    let schema = site.schema;
    let (mut explicit, mut inverse, mut derived) = (Vec::new(), Vec::new(), Vec::new());
    for &id in site.addresses.attributes_of(entity) {
        // Classify each attribute by its original declaration. An explicit attribute keeps its
        // position in a Part 21 record even if a subtype redeclares it as derived.
        match schema[schema[id].original].kind {
            AttributeKind::Explicit(_) => explicit.push(id),
            AttributeKind::Inverse(..) => inverse.push(id),
            AttributeKind::Derived(_) => derived.push(id),
        }
    }
    [
        Section::new("attributes", "Attributes", grouped(site, entity, &explicit)),
        Section::new("inverses", "Inverse attributes", grouped(site, entity, &inverse)),
        Section::new("derived", "Derived attributes", grouped(site, entity, &derived)),
    ]
}

/// Returns an HTML table of `attributes`, grouped by the entity that originally declares each
/// attribute. Explicit attributes are numbered by their position in a Part 21 record.
fn grouped(site: &Site, entity: EntityId, attributes: &[AttributeId]) -> String {
    let schema = site.schema;
    let original = |id: AttributeId| &schema[schema[id].original];
    let is_numbered =
        attributes.iter().all(|&it| matches!(original(it).kind, AttributeKind::Explicit(_)));
    let (class, columns) = match is_numbered {
        true => ("numbered", &["#", "Attribute", "Type", "Cardinality"][..]),
        false => ("unnumbered", &["Attribute", "Type", "Cardinality"][..]),
    };
    let mut rows = String::new();
    let mut numbers = 1..;
    for group in attributes.chunk_by(|&a, &b| original(a).owner == original(b).owner) {
        let heading = match original(group[0]).owner {
            owner if owner == entity => "Declared here".to_owned(),
            owner => format!("From {}", site.link(owner)),
        };
        rows += &row_group(columns.len(), &heading);
        for (&id, number) in group.iter().zip(&mut numbers) {
            rows += &row(site, entity, id, is_numbered.then_some(number));
        }
    }
    table(class, columns, &rows)
}

fn row(site: &Site, entity: EntityId, id: AttributeId, number: Option<usize>) -> String {
    let schema = site.schema;
    let attribute = &schema[id];
    let address = site.addresses.attribute(id);
    let is_own = attribute.owner == entity;
    let anchor = address.anchor.as_deref().filter(|_| is_own).unwrap_or_default();
    let anchor = around(" id=\"", anchor, "\"");
    let number = number.map(|it| format!("<td class=\"number\">{it}")).unwrap_or_default();
    let name = site.link_to(&address, &attribute.name);
    let mut about = site.type_html(&attribute.ty);
    if let AttributeKind::Inverse(_, via) = attribute.kind {
        let via = site.link_to(&site.addresses.attribute(via), &schema[via].name);
        about += &format!(" <code>FOR {via}</code>");
    }
    // An inherited attribute is described in full on the page of the entity that declares it.
    about += &match is_own {
        true => description(site, Subject::Attribute(id)),
        false => around("<p>", &escaped(&summary(site, Subject::Attribute(id))), "</p>"),
    };
    if attribute.original != id {
        let place =
            if is_own { "here".to_owned() } else { format!("in {}", site.link(attribute.owner)) };
        let original = &schema[attribute.original];
        about += &format!(
            "<p class=\"dim\">Redeclared {place}. It was {} : {}.</p>",
            site.attribute_link(attribute.original),
            site.type_html(&original.ty)
        );
    }
    if let AttributeKind::Derived(body) = &attribute.kind {
        about += &code::excerpt(site, Declaration::Entity(attribute.owner), body.span);
    }
    let cardinality = cardinality(schema, attribute);
    format!(
        "<tr{anchor}>{number}<th scope=\"row\">{name}<td>{about}<td class=\"cardinality\">{cardinality}\n"
    )
}

/// Returns HTML that describes how many values an attribute has, such as `optional` or `exactly 1`.
/// The word `required` is in bold.
fn cardinality(schema: &Schema, attribute: &Attribute) -> String {
    let count = match &attribute.ty {
        Type::Aggregate(aggregate) => Some(escaped(&size(aggregate))),
        _ => None,
    };
    match (&attribute.kind, count) {
        (AttributeKind::Explicit(true), None) => "optional".to_owned(),
        (AttributeKind::Explicit(true), Some(count)) => format!("optional, {count}"),
        (AttributeKind::Explicit(false), None) => "<b>required</b>".to_owned(),
        (AttributeKind::Explicit(false), Some(count)) => format!("<b>required</b>, {count}"),
        _ if matches!(schema[attribute.original].kind, AttributeKind::Explicit(_)) => {
            "derived, written as <code>*</code>".to_owned()
        }
        (AttributeKind::Derived(_), None) => "one value".to_owned(),
        (_, count) => count.unwrap_or_else(|| "exactly 1".to_owned()),
    }
}

/// Describes the number of elements in an aggregate, such as `exactly 3`. The bounds of an ARRAY
/// are its first and last index, so its size is computed from them.
fn size(Aggregate { kind, low, high, .. }: &Aggregate) -> String {
    match (low, high) {
        (&Bound::Fixed(low), &Bound::Fixed(high)) if *kind == AggregateKind::Array => {
            format!("exactly {}", i128::from(high) - i128::from(low) + 1)
        }
        _ if *kind == AggregateKind::Array => format!("indexed {low} to {high}"),
        (Bound::Open | Bound::Fixed(0), Bound::Open) => "any number".to_owned(),
        (_, Bound::Open) => format!("{low} or more"),
        (Bound::Fixed(low), Bound::Fixed(high)) if low == high => format!("exactly {low}"),
        (Bound::Open | Bound::Fixed(0), _) => format!("at most {high}"),
        _ => format!("{low} to {high}"),
    }
}
