//! The HTML page that `express diff --format html` prints.

use std::collections::HashMap;

use express_diff::Outline;
use express_diff::diff::{Change, Diff};
use express_diff::tools::{AttributeRow, Both, Group, Page, Section, by_kind, details, sections};

use super::{closing, escaped, opening};

/// The HTML of the search box and the filter. The script `changes.js` handles their input.
const TOOLS: &str = include_str!("changes.html");

/// Maps the lower-case name of each declaration that has a section to the name in that section's
/// `id`. The two differ if the schemas spell the name in different letter case.
type Anchors<'a> = HashMap<String, &'a str>;

/// Returns the whole HTML page. If `only` is given, the page has a section for just that entity.
pub fn render(diff: &Diff, old: &Outline, new: &Outline, only: Option<&str>) -> String {
    let sections = sections(diff, old, new, only);
    let names = || sections.iter().map(|it| it.page.name);
    let anchors: Anchors = names().map(|it| (it.to_ascii_lowercase(), it)).collect();
    let title = if diff.old == diff.new {
        format!("Changes to {}", diff.new)
    } else {
        format!("Changes from {} to {}", diff.old, diff.new)
    };
    let kinds: String = by_kind(diff)
        .iter()
        .map(|(kind, all)| format!("<li><b>{}</b> {kind}</li>\n", all.len()))
        .collect();
    let links: String =
        names().map(|it| format!("<li><a href=\"#of-{0}\">{0}</a></li>\n", escaped(it))).collect();
    [
        opening(&title),
        format!("<div class=\"verdict\"><p class=\"sentence\">{}.</p></div>\n", diff.summary()),
        format!("<details id=\"kinds\"><summary>Changes by kind</summary><ul class=\"columns\">\n{kinds}</ul></details>\n"),
        format!("<nav><details><summary>Index</summary><ul class=\"columns\">\n{links}</ul></details></nav>\n"),
        format!("{TOOLS}<div id=\"sections\">\n"),
        sections.iter().map(|it| section(diff, it, &anchors)).collect(),
        format!("</div>\n{}", closing(&[include_str!("changes.js")])),
    ]
    .concat()
}

/// Returns the HTML for one declaration: a table of its changes, and a table of its attributes.
fn section(diff: &Diff, Section { page, groups }: &Section, anchors: &Anchors) -> String {
    let mut changes = groups.iter().flat_map(|it| &it.changes);
    let class =
        if changes.any(|it| it.breaks_files || it.breaks_xml) { " class=\"breaks\"" } else { "" };
    let name = escaped(page.name);
    let group = |Group { heading, changes }: &Group| {
        // A declaration's own changes need a heading only to set them apart from another group.
        let heading = heading.or((groups.len() > 1).then_some("Its own and inherited changes"));
        let heading = heading.map(|it| format!("<tr class=\"group\"><th colspan=\"3\">{it}\n"));
        heading
            .into_iter()
            .chain(changes.iter().map(|it| row(page, it, anchors)))
            .collect::<String>()
    };
    format!(
        "<section id=\"of-{name}\"{class}><h2>{name}</h2>\n<table class=\"changes\"><thead><tr><th>What<th>Change<th>Can break<tbody>\n{}</table>\n{}</section>\n",
        groups.iter().map(group).collect::<String>(),
        attributes_in_order(diff, page)
    )
}

/// Returns a heading and a table of an entity's old and new attributes, or nothing if it has none.
pub fn attributes_in_order(diff: &Diff, page: &Page) -> String {
    let Both { old: before, new: after } = &page.attributes;
    if !page.is_entity || before.len() + after.len() == 0 {
        return String::new();
    }
    let places = (0..before.len().max(after.len())).map(|at| {
        format!("<tr><td>{}{}{}</td>\n", at + 1, cell(before.get(at)), cell(after.get(at)))
    });
    let [old, new] = if diff.old == diff.new { ["Old", "New"] } else { [&*diff.old, &*diff.new] };
    let [old, new] = [old, new].map(escaped);
    format!(
        "<h3>Attributes in order</h3><table><tr><th class=\"narrow\">Place<th>{old}<th>{new}\n{}</table>\n",
        places.collect::<String>()
    )
}

/// Returns the HTML table row for one change. If the change was made to another declaration than
/// `page`, such as a supertype, the row names that declaration and links to its section.
fn row(page: &Page, change: &Change, anchors: &Anchors) -> String {
    let (declarer, member) =
        change.subject.split_once('.').unwrap_or((&change.subject, &change.subject));
    let is_own = declarer.eq_ignore_ascii_case(page.name);
    let is_inverse = !page.changes.iter().any(|it| std::ptr::eq(*it, change));
    let source = format!("{} {}", if is_inverse { "of" } else { "from" }, escaped(declarer));
    let source = match anchors.get(&declarer.to_ascii_lowercase()) {
        _ if is_own => String::new(),
        Some(anchor) => format!(" <a href=\"#of-{}\">{source}</a>", escaped(anchor)),
        None => format!(" <span class=\"dim\">{source}</span>"),
    };
    // An inherited change appears in the section of every subtype, so its details are given only in
    // the section of the supertype.
    let details = if is_own || is_inverse { details(change) } else { Vec::new() };
    let details: String =
        details.iter().map(|it| format!("<div class=\"dim\">{}</div>", escaped(it))).collect();
    format!(
        "<tr><td>{}{source}<td>{}{}{details}<td class=\"error\">{}</td>\n",
        escaped(member),
        escaped(&change.description),
        if change.accepted { " <span class=\"dim\">(accepted)</span>" } else { "" },
        what_breaks(change)
    )
}

/// Returns a comma-separated list of the things that `change` can break, such as `Part 21, code`.
/// The string is empty if the change breaks nothing.
pub fn what_breaks(change: &Change) -> String {
    let broken = [
        (change.breaks_files, "Part 21"),
        (change.breaks_xml, "XML"),
        (change.breaks_code, "code"),
        (change.changes_meaning, "meaning"),
    ];
    let broken = broken.into_iter().filter_map(|(is_broken, what)| is_broken.then_some(what));
    broken.collect::<Vec<_>>().join(", ")
}

/// Returns the table cell for one attribute in one version of an entity. `place` is `None` if that
/// version has too few attributes to fill this row, and the cell is then empty.
fn cell(place: Option<&AttributeRow>) -> String {
    let Some(place) = place else { return "<td>".to_owned() };
    let [name, declaration, declarer] =
        [&place.name, &place.declaration, &place.declarer].map(|it| escaped(it));
    let name = if place.is_unchanged {
        name
    } else {
        format!("<strong class=\"changed\">{name}</strong>")
    };
    format!("<td>{name} : {declaration} <span class=\"dim\">{declarer}</span>")
}
