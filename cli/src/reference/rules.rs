//! The section that lists the UNIQUE and WHERE rules of a declaration, including inherited rules.

use express_lower::descriptions::Subject;
use express_parser::schema::*;

use super::code;
use super::declaration::Declaration;
use super::html::{Section, around};
use super::prose::description;
use super::site::Site;
use crate::page::escaped;

pub fn section(site: &Site, page: Declaration) -> Section {
    let mut html = rules_of(site, page, page);
    for owner in inherits_from(site.schema, page) {
        let heading = format!("<h3>From {}</h3>\n", site.link(owner));
        html += &around(&heading, &rules_of(site, page, owner), "");
    }
    Section::new("rules", "Rules", html)
}

/// Returns the declarations from which `page` inherits rules, nearest first. For an entity, these
/// are its supertypes. For a defined type, they are its chain of underlying types, such as `b` in
/// `TYPE a = b;`.
fn inherits_from(schema: &Schema, page: Declaration) -> Vec<Declaration> {
    let underlying = |it: &Declaration| match *it {
        Declaration::Type(id) => match schema[id].underlying {
            Underlying::Type(Type::Named(Named::Type(inner))) => Some(Declaration::Type(inner)),
            _ => None,
        },
        _ => None,
    };
    match page {
        Declaration::Entity(id) => {
            schema[id].lineage.iter().rev().skip(1).map(|&it| it.into()).collect()
        }
        _ => std::iter::successors(underlying(&page), underlying).collect(),
    }
}

/// Returns the HTML of the rules that `owner` declares, for use on the page of the declaration
/// `page`. The two declarations differ when `page` inherits the rules.
fn rules_of(site: &Site, page: Declaration, owner: Declaration) -> String {
    let schema = site.schema;
    let unique = owner.unique_rules(schema).iter().enumerate().map(|(position, rule)| {
        let name =
            |&id: &AttributeId| site.link_to(&site.addresses.attribute(id), &schema[id].name);
        let names: Vec<String> = rule.attributes.iter().map(name).collect();
        let what = if names.len() > 1 { "combination of " } else { "" };
        let html = format!("<p>No two instances have the same {what}{}.</p>", names.join(" and "));
        match owner {
            Declaration::Entity(id) => html + &description(site, Subject::Unique(id, position)),
            _ => html,
        }
    });
    let rows = owner.declarer(schema).map_or(&[][..], |it| site.lowered.tables.rules(it));
    let checked = rows.iter().map(|row| {
        let mut html = description(site, row.id.into());
        html += &code::excerpt(site, owner, row.id.rule(schema).body.span);
        for defect in &row.defects {
            html +=
                &format!("<p class=\"hint\"><b>Known defect.</b> {}</p>", escaped(&defect.note));
        }
        html
    });
    let entry = |(position, (label, html)): (usize, (&str, String))| {
        let address = site.addresses.rule(owner, position);
        let anchor = address.anchor.as_deref().filter(|_| owner == page).unwrap_or_default();
        let anchor = around(" id=\"", anchor, "\"");
        format!("<div{anchor}><dt>{}<dd>{html}</div>\n", site.link_to(&address, label))
    };
    let entries = owner.labels(schema).zip(unique.chain(checked)).enumerate().map(entry);
    around("<dl class=\"rules\">\n", &entries.collect::<String>(), "</dl>\n")
}
