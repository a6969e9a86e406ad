//! The page section that lists the attributes, SELECT types and other declarations that refer to a
//! declaration.

use std::collections::HashSet;

use express_parser::schema::*;

use super::addresses::Address;
use super::declaration::Declaration;
use super::html::{Section, around, columns, counted, folded, table};
use super::site::Site;

/// The maximum number of attributes to list for each supertype. An entity's page lists the
/// attributes that refer to the entity, and also those that refer to its supertypes.
///
/// Without a limit, a large STEP schema would repeat hundreds of rows on the pages of hundreds of
/// subtypes.
const MAX_INHERITED_ROWS: usize = 20;

/// The maximum number of declarations to show directly. A longer list is collapsed until the reader
/// clicks on it.
const MAX_UNFOLDED: usize = 30;

pub fn section(site: &Site, page: Declaration) -> Section {
    let schema = site.schema;
    let named = page.named();
    let attributes = named.map_or(&[][..], |it| attributes_of(site, it));
    let selects = named.and_then(|it| site.usage.selects.get(&it)).map_or(&[][..], Vec::as_slice);
    let mut html = attribute_table(site, attributes);
    // Collect the declarations that the page already shows elsewhere, to leave them out of the list
    // "Named in the text of".
    let mut shown: HashSet<Declaration> = selects.iter().copied().collect();
    shown.extend(attributes.iter().map(|&it| Declaration::Entity(schema[it].owner)));
    if let Declaration::Entity(id) = page {
        html += &through_supertypes(site, id);
        let relatives = schema[id].subtypes.iter().chain(&schema[id].supertypes);
        shown.extend(relatives.map(|&it| Declaration::Entity(it)));
    }
    let mentions = site.usage.mentions.get(&page).into_iter().flatten();
    let mentions: Vec<Declaration> = mentions.filter(|it| !shown.contains(it)).copied().collect();
    html += &list(site, "Selects that list it", selects);
    html += &list(site, "Named in the text of", &mentions);
    Section::new("referrers", if named.is_some() { "Referred to by" } else { "Used by" }, html)
}

fn attributes_of<'a>(site: &'a Site, named: Named) -> &'a [AttributeId] {
    site.usage.attributes.get(&named).map_or(&[], Vec::as_slice)
}

/// Returns HTML that lists attributes whose type is a supertype of `entity`, or includes such a
/// supertype. These attributes can also refer to instances of `entity`.
fn through_supertypes(site: &Site, entity: EntityId) -> String {
    let mut seen = HashSet::new();
    let mut html = String::new();
    for &owner in site.schema[entity].lineage.iter().rev() {
        let all = attributes_of(site, Named::Entity(owner));
        let new: Vec<AttributeId> = all.iter().copied().filter(|&it| seen.insert(it)).collect();
        if owner == entity {
            continue;
        }
        let name = Declaration::Entity(owner).name(site.schema);
        let mut body = attribute_table(site, &new[..new.len().min(MAX_INHERITED_ROWS)]);
        if new.len() > MAX_INHERITED_ROWS {
            let text = format!("All {} that can refer to {name}", counted(all.len(), "attribute"));
            body += &format!("<p>{}</p>\n", site.link_to(&Address::at(owner, "referrers"), &text));
        }
        let count = counted(new.len(), "attribute");
        html += &folded(&format!("As {name} <span class=\"dim\">{count}</span>"), &body);
    }
    html
}

fn attribute_table(site: &Site, attributes: &[AttributeId]) -> String {
    let row = |&id: &AttributeId| {
        let ty = site.type_html(&site.schema[id].ty);
        format!("<tr><th scope=\"row\">{}<td>{ty}\n", site.attribute_link(id))
    };
    table("halves", &["Attribute", "Type"], &attributes.iter().map(row).collect::<String>())
}

fn list(site: &Site, title: &str, declarations: &[Declaration]) -> String {
    let html = columns(declarations.iter().map(|&it| site.link(it)));
    match declarations.len() {
        ..=MAX_UNFOLDED => around(&format!("<h3>{title}</h3>\n"), &html, ""),
        count => {
            let count = counted(count, "declaration");
            folded(&format!("{title} <span class=\"dim\">{count}</span>"), &html)
        }
    }
}
