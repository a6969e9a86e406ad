//! Puts together the page of one declaration.

use express_lower::descriptions::Subject;
use express_parser::code::{AlgorithmKind, VariableKind};
use express_parser::schema::*;

use super::declaration::Declaration;
use super::frame::Content;
use super::generated::Generated;
use super::html::{Section, around, columns, folded, table};
use super::prose::{description, introduction, summary};
use super::site::Site;
use super::{attributes, changes, code, inheritance, referrers, rules};
use crate::page::escaped;

pub fn content(site: &Site, generated: &Generated, page: Declaration) -> Content {
    let mut sections = Vec::new();
    match page {
        Declaration::Entity(id) => {
            sections.push(inheritance::section(site, id));
            sections.extend(attributes::sections(site, id));
        }
        Declaration::Type(id) => sections.push(values(site, id)),
        Declaration::Algorithm(id) => sections.push(parameters(site, id)),
        Declaration::Constant(id) => {
            let html = format!("<p>{}</p>\n", site.type_html(&site.schema[id].ty));
            sections.push(Section::new("type", "Type", html));
        }
    }
    sections.extend([
        rules::section(site, page),
        referrers::section(site, page),
        changes::section(site, page),
        Section::new("express", "EXPRESS", code::declaration(site, page)),
        generated.xsd(site, page),
        generated.rust(site, page),
    ]);

    Content {
        title: page.name(site.schema).to_owned(),
        kicker: kicker(site, page) + &changes::badge(site, page),
        introduction: introduction(site, page),
        sections,
    }
}

/// Returns the HTML of the line above a page's title. The line says what the declaration is and
/// where it comes from, such as `entity from the schema parts`.
fn kicker(site: &Site, page: Declaration) -> String {
    let schema = site.schema;
    let origin = page.origin(schema);
    let mut html = format!("<span class=\"noun\">{}</span>", page.noun(schema));
    html += &around(" inside ", &origin.within.join("."), "");
    if origin.schema != schema.name {
        html += &format!(" from the schema {}", origin.schema);
    }
    if page.name(schema) != page.declared_name(schema) {
        html += &format!(", where it is called {}", page.declared_name(schema));
    }
    html
}

/// Returns the section that says which values a defined type has.
fn values(site: &Site, id: TypeId) -> Section {
    let schema = site.schema;
    let page = Declaration::Type(id);
    match &schema[id].underlying {
        Underlying::Type(ty) => {
            let mut html = site.type_html(ty);
            if !std::ptr::eq(schema.base_type(ty), ty) {
                html += &format!(", which is {}", site.type_html(schema.base_type(ty)));
            }
            Section::new("type", "Underlying type", format!("<p>{html}</p>\n"))
        }
        Underlying::Enumeration(items) => {
            let row = |(position, item): (usize, &String)| {
                let address = site.addresses.item(page, position);
                let name = site.link_to(&address, item);
                let about = description(site, Subject::Item(id, position));
                let anchor = address.anchor.unwrap_or_default();
                format!("<tr id=\"{anchor}\"><th scope=\"row\">{name}<td>{about}\n")
            };
            let rows: String = items.iter().enumerate().map(row).collect();
            Section::new("items", "Items", table("named", &["Item", "Description"], &rows))
        }
        Underlying::Select(members) => {
            let row = |&member: &Named| {
                let mut about = description(site, Subject::Member(id, member));
                if about.is_empty() {
                    about = escaped(&summary(site, Subject::Named(member)));
                }
                format!("<tr><th scope=\"row\">{}<td>{about}\n", site.link(member))
            };
            let rows: String = members.iter().map(row).collect();
            let mut html = table("named", &["Member", "Description"], &rows);
            let leaves = schema.select_leaves(id);
            if leaves.iter().any(|it| !members.contains(it)) {
                let title = "All members, with those of nested selects";
                html += &folded(title, &columns(leaves.into_iter().map(|it| site.link(it))));
            }
            Section::new("members", "Members", html)
        }
    }
}

/// Returns the page section that lists the parameters and the result of a function or procedure.
/// For a global rule, the section lists the entities that the rule applies to.
fn parameters(site: &Site, id: AlgorithmId) -> Section {
    let schema = site.schema;
    let parameters = schema[id].parameters.iter().map(|&it| &schema[it]);
    if let AlgorithmKind::Rule = schema[id].kind {
        let entities = parameters.filter_map(|it| match it.kind {
            VariableKind::Population(entity) => Some(site.link(entity)),
            _ => None,
        });
        return Section::new("populations", "Applies to", columns(entities));
    }
    let mut rows = String::new();
    for (&id, parameter) in schema[id].parameters.iter().zip(parameters) {
        let by_reference = if parameter.kind == VariableKind::VarParameter { "VAR " } else { "" };
        let ty = site.type_html(&parameter.ty) + &description(site, Subject::Variable(id));
        rows += &format!("<tr><th scope=\"row\">{by_reference}{}<td>{ty}\n", parameter.name);
    }
    let mut html = table("named", &["Parameter", "Type"], &rows);
    if let AlgorithmKind::Function(result) = &schema[id].kind {
        html += &format!("<p>Returns {}.</p>\n", site.type_html(result));
    }
    Section::new("signature", "Signature", html)
}
