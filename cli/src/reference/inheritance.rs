//! The section that shows an entity's place in the schema: its diagram, supertypes and subtypes.

use express_parser::schema::*;

use super::diagram::diagram;
use super::html::{Section, around, columns, counted, folded};
use super::site::Site;

/// The maximum number of subtypes to show directly. A longer list is collapsed until the reader
/// clicks on it.
const MAX_UNFOLDED: usize = 30;

pub fn section(site: &Site, id: EntityId) -> Section {
    let entity = &site.schema[id];
    let mut html = diagram(site, id);
    let is_chain = entity.lineage.iter().all(|&it| site.schema[it].supertypes.len() < 2);
    let supertypes = entity.lineage.iter().filter(|&&it| it != id).map(|&it| site.link(it));
    let supertypes = supertypes.collect::<Vec<_>>().join(if is_chain { " › " } else { ", " });
    html += &around("<h3 id=\"supertypes\">Supertypes</h3>\n<p>", &supertypes, "</p>\n");
    let subtypes = columns(site.subtypes(id).into_iter().map(|it| site.link(it)));
    // A long list is put in a collapsed `<details>` element. The `subtypes` anchor goes inside the
    // element, because a browser then expands it when a link to the anchor is followed.
    html += &match entity.subtypes.len() {
        ..=MAX_UNFOLDED => around("<h3 id=\"subtypes\">Subtypes</h3>\n", &subtypes, ""),
        count => {
            let list = format!("<div id=\"subtypes\">{subtypes}</div>");
            format!("<h3>Subtypes</h3>\n{}", folded(&counted(count, "direct subtype"), &list))
        }
    };
    let constraints = entity
        .constraints
        .iter()
        .map(|it| format!("<p><code>{}</code></p>\n", constraint(site, it)));
    html += &folded("Which subtypes one instance may combine", &constraints.collect::<String>());
    Section::new("inheritance", "Inheritance", html)
}

/// Returns HTML for a supertype expression, such as `ONEOF (a, b)`. The expression may come from a
/// separate `SUBTYPE_CONSTRAINT` declaration, so it does not always appear in the entity's EXPRESS
/// text.
fn constraint(site: &Site, subtypes: &Subtypes) -> String {
    let joined = |operands: &[Subtypes], separator: &str| {
        operands.iter().map(|it| constraint(site, it)).collect::<Vec<_>>().join(separator)
    };
    match subtypes {
        Subtypes::Entity(id) => site.link(*id),
        Subtypes::OneOf(operands) => format!("ONEOF ({})", joined(operands, ", ")),
        Subtypes::And(operands) => format!("({})", joined(operands, " AND ")),
        Subtypes::AndOr(operands) => format!("({})", joined(operands, " ANDOR ")),
        Subtypes::TotalOver(all) => {
            let all: Vec<String> = all.iter().map(|&it| site.link(it)).collect();
            format!("TOTAL_OVER ({})", all.join(", "))
        }
    }
}
