//! The HTML page that `express diff --format html` prints.

use express_diff::Outline;
use express_diff::diff::{Change, Diff};
use express_diff::tools::{AttributeRow, Both, Page, by_kind, details, pages};

use super::{closing, escaped, opening};

/// The HTML of the search box and the filter checkbox at the top of the diff page. The script
/// `changes.js` implements the searching and filtering.
const TOOLS: &str = r#"<div class="tools">
<label>Search <input type="search" id="search" placeholder="Entity, attribute or rule"></label>
<label><input type="checkbox" id="breaking"> Only what breaks files</label>
<span id="status" class="dim" role="status"></span>
</div>
"#;

/// Returns the whole HTML page. If `only` is given, the page has a section for just that entity.
pub fn render(diff: &Diff, old: &Outline, new: &Outline, only: Option<&str>) -> String {
    let pages = pages(diff, old, new, only);
    let kinds: String = by_kind(diff)
        .iter()
        .map(|(kind, all)| format!("<li>{} {kind}</li>\n", all.len()))
        .collect();
    let links: String = pages
        .iter()
        .map(|it| format!("<li><a href=\"#of-{0}\">{0}</a></li>\n", escaped(it.name)))
        .collect();
    [
        opening(&format!("Changes from {} to {}", diff.old, diff.new)),
        format!("<p>{}.</p>\n<ul class=\"columns\">\n{kinds}</ul>\n{TOOLS}", diff.summary()),
        format!("<nav><details><summary>Index</summary><ul class=\"columns\">\n{links}</ul></details></nav>\n"),
        pages.iter().map(|it| section(diff, it)).collect(),
        closing(include_str!("changes.js")),
    ]
    .concat()
}

/// Returns the section for one declaration: a table of its changes, and a table of its attributes.
fn section(diff: &Diff, page: &Page) -> String {
    let class = if page.changes.iter().any(|it| it.breaks_files || it.breaks_xml) {
        " class=\"breaks\""
    } else {
        ""
    };
    let name = escaped(page.name);
    let rows = page.changes.iter().map(|it| row(page, it)).collect::<String>();
    format!(
        "<section id=\"of-{name}\"{class}><h2>{name}</h2>\n<table><tr><th>What<th colspan=\"2\">Change<th>Can break\n{rows}</table>\n{}</section>\n",
        attributes_in_order(diff, page)
    )
}

/// Returns a heading and a table of an entity's old and new attributes, or nothing if it has none.
pub fn attributes_in_order(diff: &Diff, page: &Page) -> String {
    let Both { old: before, new: after } = &page.attributes;
    if !page.is_entity || before.len() + after.len() == 0 {
        return String::new();
    }
    let places = (0..before.len().max(after.len()))
        .map(|at| format!("<tr><td>{}{}{}\n", at + 1, cell(before.get(at)), cell(after.get(at))));
    let old = escaped(&diff.old);
    let new = escaped(&diff.new);
    format!(
        "<h3>Attributes in order</h3><table><tr><th class=\"narrow\">Place<th>{old}<th>{new}\n{}</table>\n",
        places.collect::<String>()
    )
}

/// Returns the HTML table row for one change. If the change is inherited from a supertype, the row
/// includes a link to that supertype.
fn row(page: &Page, change: &Change) -> String {
    let (declarer, member) =
        change.subject.split_once('.').unwrap_or((&change.subject, &change.subject));
    let is_own = declarer.eq_ignore_ascii_case(page.name);
    let source = if is_own {
        String::new()
    } else {
        format!(" <a class=\"dim\" href=\"#of-{0}\">from {0}</a>", escaped(declarer))
    };
    let details: String = details(change)
        .iter()
        .filter(|_| is_own)
        .map(|it| format!("<div class=\"dim\">{}</div>", escaped(it)))
        .collect();
    format!(
        "<tr><td>{}{source}<td colspan=\"2\">{}{details}<td class=\"error\">{}\n",
        escaped(member),
        escaped(&change.description),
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
