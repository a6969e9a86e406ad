//! Shows the changes since an older schema. Each declaration's page shows the changes to that
//! declaration, and one further page lists all changes.

use express_diff::diff::{Change, ChangeKind};
use express_diff::tools::{Page, by_kind, details};

use super::declaration::Declaration;
use super::html::{Section, around, columns, escaped_lines, folded, link, row_group, table};
use super::site::{History, Site};
use crate::page::diff::{attributes_in_order, what_breaks};
use crate::page::escaped;

const COLUMNS: [&str; 3] = ["What", "Change", "Can break"];

/// Returns the comparison with the older schema, together with the changes that affect the
/// declaration `page`. Returns `None` if there are no such changes.
fn changes_to<'a>(site: &'a Site, page: Declaration) -> Option<(&'a History<'a>, &'a Page<'a>)> {
    let history = site.history.as_ref()?;
    let name = page.name(site.schema);
    let changes = history.by_name.get(&name.to_ascii_lowercase())?;
    // The diff only covers top-level declarations. A declaration inside a function may have the
    // same name as one of them, and must not be given its changes.
    (site.addresses.titled(name) == Some(page)).then_some((history, changes))
}

/// Splits the name of the changed item, such as `pipe.length`, into the declaration (`pipe`) and
/// the attribute or rule (`length`). The second part is empty if the change concerns the whole
/// declaration.
fn subject(change: &Change) -> (&str, &str) {
    change.subject.split_once('.').unwrap_or((&change.subject, ""))
}

/// Returns whether `change` is the addition of a whole declaration.
fn adds_declaration(change: &Change) -> bool {
    use ChangeKind::*;
    matches!(change.kind, EntityAdded | TypeAdded | FunctionAdded | ConstantAdded | GlobalRuleAdded)
}

/// Returns the HTML badge that is shown beside the title of a new or changed declaration. It reads
/// "new since" or "changed since", followed by the name of the older schema.
pub fn badge(site: &Site, page: Declaration) -> String {
    let Some((history, changes)) = changes_to(site, page) else { return String::new() };
    let verb =
        if changes.changes.iter().any(|it| adds_declaration(it)) { "new" } else { "changed" };
    format!(" <a class=\"badge\" href=\"#changes\">{verb} since {}</a>", escaped(&history.diff.old))
}

/// Returns the page section that lists the changes made to a declaration, followed by the changes
/// that it inherits from its supertypes.
pub fn section(site: &Site, page: Declaration) -> Section {
    let Some((History { diff, .. }, changes)) = changes_to(site, page) else {
        return Section::new("changes", "", String::new());
    };
    let row = |change: &&Change| match subject(change) {
        (owner, _) if owner.eq_ignore_ascii_case(changes.name) => row(change, ""),
        (owner, _) => {
            row(change, &format!(" <span class=\"dim\">in {}</span>", name_link(site, owner)))
        }
    };
    let mut html = table("changes", &COLUMNS, &changes.changes.iter().map(row).collect::<String>());
    if !changes.changes.iter().any(|it| adds_declaration(it)) {
        html +=
            &folded("Old and new attributes, side by side", &attributes_in_order(diff, changes));
    }
    html += &format!("<p>{}</p>\n", link("changes.html", "All changes to the schema"));
    Section::new("changes", format!("Changes since {}", escaped(&diff.old)), html)
}

/// Builds the page that lists every schema change. Returns the HTML of its introduction, and its
/// sections.
pub fn all(site: &Site, History { diff, .. }: &History) -> (String, Vec<Section>) {
    let kinds = by_kind(diff).into_iter().map(|(kind, all)| format!("{} {kind}", all.len()));
    let introduction = format!(
        "<p>{}.</p>\n{}",
        escaped(&diff.summary()),
        folded("The number of changes of each kind", &columns(kinds))
    );
    let (added, others): (Vec<&Change>, Vec<&Change>) =
        diff.changes.iter().partition(|it| adds_declaration(it));
    let (mut changed, mut removed) = (String::new(), String::new());
    for group in others.chunk_by(|a, b| subject(a).0.eq_ignore_ascii_case(subject(b).0)) {
        let name = subject(group[0]).0;
        let is_kept =
            site.addresses.titled(name).is_some() || group[0].kind == ChangeKind::SchemaRenamed;
        let rows = if is_kept { &mut changed } else { &mut removed };
        *rows += &row_group(COLUMNS.len(), &name_link(site, name));
        rows.extend(group.iter().map(|it| row(it, "")));
    }
    let added = added.into_iter().map(|change| {
        let breaks = around(" <span class=\"error\">can break ", &what_breaks(change), "</span>");
        name_link(site, &change.subject) + &breaks
    });
    let sections = vec![
        Section::new("changed", "Changed", table("changes", &COLUMNS, &changed)),
        Section::new("added", "Added", columns(added)),
        Section::new("removed", "Removed", table("changes", &COLUMNS, &removed)),
    ];
    (introduction, sections)
}

/// Returns `name` as a link to its page, or as text if the new schema does not declare it.
fn name_link(site: &Site, name: &str) -> String {
    site.addresses.titled(name).map_or_else(|| escaped(name), |it| site.link(it))
}

/// Returns the table row for one change.
///
/// If the page's own declaration changed, `owner_html` is empty and the row includes the details of
/// the change. If the change is inherited, `owner_html` is a link to the supertype that changed,
/// and the details are left to the supertype's page.
fn row(change: &Change, owner_html: &str) -> String {
    let what = match subject(change) {
        (owner, "") if owner_html.is_empty() => owner,
        (_, member) => member,
    };
    let details = if owner_html.is_empty() { details(change) } else { Vec::new() };
    let details = escaped_lines(&details.join("\n"));
    format!(
        "<tr><th scope=\"row\">{}{owner_html}<td>{}{}<td class=\"breaks\">{}\n",
        escaped(what),
        escaped(&change.description),
        around("<div class=\"details\">", &details, "</div>"),
        what_breaks(change)
    )
}
