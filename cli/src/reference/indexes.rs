//! The pages that lead to the declarations: the front page, a list for each kind, and the tree of
//! all entities.

use express_lower::descriptions::Subject;
use express_parser::schema::*;

use super::declaration::{Declaration, Kind};
use super::frame::Content;
use super::html::{Section, around, counted, link, row_group, table};
use super::prose::{blocks, description, summary};
use super::site::Site;
use crate::page::escaped;

/// A list with more than this number of declarations is split into groups by first letter.
const MAX_UNDIVIDED: usize = 40;

/// If a schema has at most this many entities, its inheritance tree is shown fully expanded.
const MAX_OPEN_TREE: usize = 60;

fn of_kind(site: &Site, kind: Kind) -> Vec<Declaration> {
    site.addresses.sorted.iter().copied().filter(|it| it.kind(site.schema) == kind).collect()
}

pub fn front_page(site: &Site) -> Content {
    let card =
        |file: &str, count: usize, title: &str| link(file, &format!("<b>{count}</b> {title}"));
    let kinds = site.addresses.kinds.iter();
    let mut cards: String =
        kinds.map(|&it| card(&it.file(), of_kind(site, it).len(), it.title())).collect();
    if let Some(history) = &site.history {
        let title = format!("Changes since {}", escaped(&history.diff.old));
        cards += &card("changes.html", history.diff.changes.len(), &title);
    }
    let about = description(site, Subject::Schema);
    let notice = escaped(site.descriptions.notice().unwrap_or_default());
    let tour =
        around("<div class=\"description\">", &blocks(site, site.descriptions.tour()), "</div>\n");
    Content {
        title: site.schema.name.clone(),
        kicker: "<span class=\"noun\">EXPRESS schema</span>".to_owned(),
        introduction: around("<div class=\"description\">", &about, "</div>\n")
            + &around("<div class=\"cards\">", &cards, "</div>\n")
            + &tour
            + &around("<p class=\"dim\">", &notice, "</p>\n"),
        sections: vec![Section::new("tree", "Entities by inheritance", tree(site))],
    }
}

/// Returns the page that lists all declarations of one kind, each with its summary.
pub fn list(site: &Site, kind: Kind) -> Content {
    let all = of_kind(site, kind);
    let name = |it: &Declaration| it.name(site.schema).to_ascii_uppercase();
    // The list is grouped by first letter. If all names share a prefix, such as `Ifc`, use the
    // first letter after that prefix.
    let (first, last) =
        (all.first().map(name).unwrap_or_default(), all.last().map(name).unwrap_or_default());
    let shared = first.bytes().zip(last.bytes()).take_while(|(a, b)| a == b).count();
    let letter =
        |it: &Declaration| name(it).chars().nth(shared).filter(|_| all.len() > MAX_UNDIVIDED);
    let (mut letters, mut rows) = (String::new(), String::new());
    for group in all.chunk_by(|a, b| letter(a) == letter(b)) {
        if let Some(letter) = letter(&group[0]) {
            letters += &link(&format!("#letter-{letter}"), &letter.to_string());
            rows += &row_group(2, &format!("<span id=\"letter-{letter}\">{letter}</span>"));
        }
        for &declaration in group {
            let noun = Some(declaration.noun(site.schema))
                .filter(|it| !it.ends_with(kind.keyword()) || it.starts_with("abstract"));
            let noun = around(" <span class=\"dim\">", noun.unwrap_or_default(), "</span>");
            let about = escaped(&summary(site, declaration.subject()));
            rows += &format!("<tr><th scope=\"row\">{}{noun}<td>{about}\n", site.link(declaration));
        }
    }
    Content {
        title: kind.title().to_owned(),
        kicker: format!("{} in {}", all.len(), site.schema.name),
        introduction: around(
            "<nav class=\"letters\" aria-label=\"Letters\">",
            &letters,
            "</nav>\n",
        ) + &table("named", &["Name", "Description"], &rows),
        sections: Vec::new(),
    }
}

/// Returns the inheritance tree of all entities, as HTML. At the top level, entities that have
/// subtypes come before those that have none.
fn tree(site: &Site) -> String {
    let schema = site.schema;
    let mut roots: Vec<EntityId> =
        EntityId::all(schema).filter(|&it| schema[it].supertypes.is_empty()).collect();
    roots.sort_by_key(|&it| (schema[it].subtypes.is_empty(), site.addresses.file(it.into())));
    let branches: String = roots.into_iter().map(|it| branch(site, it)).collect();
    around("<ul class=\"tree\">\n", &branches, "</ul>\n")
}

/// Returns the HTML list item for an entity, with its subtypes nested inside.
///
/// An entity with several supertypes appears once under each of them. To keep the tree small, it is
/// expanded only under the first supertype, and is a plain link under the others.
fn branch(site: &Site, id: EntityId) -> String {
    let schema = site.schema;
    let leaf = |id: EntityId| format!("<li>{}\n", site.link(id));
    let subtypes = site.subtypes(id);
    if subtypes.is_empty() {
        return leaf(id);
    }
    let count = counted(subtypes.len(), "subtype");
    let item =
        |it: EntityId| if schema[it].supertypes[0] == id { branch(site, it) } else { leaf(it) };
    format!(
        "<li><details{}><summary>{} <span class=\"dim\">{count}</span></summary><ul>\n{}</ul></details>\n",
        if schema.entities.len() <= MAX_OPEN_TREE { " open" } else { "" },
        site.link(id),
        subtypes.into_iter().map(item).collect::<String>()
    )
}
