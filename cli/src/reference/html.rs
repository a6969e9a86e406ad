//! Small pieces of HTML that several kinds of page use.
//!
//! A parameter called `text` is escaped here. A parameter called `html` is used as it is. EXPRESS
//! names need no escaping, since they consist of ASCII letters, digits and underscores.

use crate::page::escaped;

/// A part of a page that has a heading, and an entry in the page's table of contents.
pub struct Section {
    pub anchor: &'static str,
    pub title: String,
    /// What follows the heading. If it is empty, the page leaves the section out.
    pub html: String,
}

impl Section {
    pub fn new(anchor: &'static str, title: impl Into<String>, html: String) -> Section {
        Section { anchor, title: title.into(), html }
    }
}

pub fn link(href: &str, html: &str) -> String {
    ["<a href=\"", href, "\">", html, "</a>"].concat()
}

/// Puts `html` between `opening` and `closing`. Returns nothing if `html` is empty.
pub fn around(opening: &str, html: &str, closing: &str) -> String {
    if html.is_empty() { String::new() } else { [opening, html, closing].concat() }
}

/// Escapes `text`, and keeps its line breaks.
pub fn escaped_lines(text: &str) -> String {
    text.split('\n').map(escaped).collect::<Vec<_>>().join("\n")
}

/// Wraps `html` in a code block. The block can receive keyboard focus, so that the reader can
/// scroll it with the keyboard.
pub fn code_block(html: &str) -> String {
    around("<pre tabindex=\"0\"><code>", html.trim_end(), "</code></pre>\n")
}

/// Returns a table of `rows` whose columns have the titles `columns`, or nothing if there are no
/// rows. `class` selects the widths of the columns in `reference.css`.
pub fn table(class: &str, columns: &[&str], rows: &str) -> String {
    let head: String = columns.iter().map(|it| format!("<th scope=\"col\">{it}")).collect();
    let opening = format!("<table class=\"rows {class}\"><thead><tr>{head}</thead>\n");
    around(&opening, rows, "</table>\n")
}

/// Starts a group of table rows under the heading `html`. `columns` is the number of columns in the
/// table.
pub fn row_group(columns: usize, html: &str) -> String {
    format!("<tbody><tr class=\"group\"><th scope=\"rowgroup\" colspan=\"{columns}\">{html}\n")
}

/// Returns a list that flows into columns, or nothing if there are no items.
pub fn columns(items: impl Iterator<Item = String>) -> String {
    let items: String = items.map(|html| format!("<li>{html}\n")).collect();
    around("<ul class=\"columns\">\n", &items, "</ul>\n")
}

/// Returns a box that shows `summary`, and reveals `html` when it is opened.
pub fn folded(summary: &str, html: &str) -> String {
    around(&format!("<details><summary>{summary}</summary>\n"), html, "</details>\n")
}

/// Returns `1 rule` or `2 rules`, for a noun whose plural ends in `s`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
