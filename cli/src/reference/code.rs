//! Renders EXPRESS text, with a link on each name.

use std::ops::Range;

use express_parser::Span;
use express_parser::tools::is_keyword;

use super::declaration::Declaration;
use super::html::{code_block, escaped_lines};
use super::links::variable_anchor;
use super::site::Site;

/// Returns the whole EXPRESS text of a declaration as HTML. The HTML defines the anchors that links
/// to the declaration's variables lead to, so a page must show it exactly once.
pub fn declaration(site: &Site, declaration: Declaration) -> String {
    render(site, declaration, site.links[&declaration].tokens.clone())
}

/// Returns HTML for the piece of a declaration's EXPRESS text that `span` covers, such as the
/// expression of one rule.
pub fn excerpt(site: &Site, declaration: Declaration, span: Span) -> String {
    render(site, declaration, site.files.containing(span).within(span))
}

fn render(site: &Site, declaration: Declaration, tokens: Range<usize>) -> String {
    let file = site.files.containing(declaration.origin(site.schema).span);
    let links = &site.links[&declaration];
    // The first line is printed without its indentation. Remove the same indentation from each
    // later line.
    let margin = format!("\n{}", " ".repeat(file.indentation(tokens.start)));
    let mut html = String::new();
    for at in tokens.clone() {
        if at > tokens.start {
            push_gap(&mut html, file.gap_before(at), &margin);
        }
        let text = file.text(at);
        let offset = at - links.tokens.start;
        let is_string = text.starts_with(['\'', '"']);
        let shown =
            if is_string || text.contains(['<', '>']) { &escaped_lines(text) } else { text };
        match &links.targets[offset] {
            Some(target) => {
                html += "<a";
                if let Some(anchor) = target.anchor.as_ref().filter(|it| it.starts_with("variable"))
                {
                    html += " class=\"variable\"";
                    if tokens == links.tokens && *anchor == variable_anchor(offset) {
                        html.extend([" id=\"", anchor, "\""]);
                    }
                } else if is_string {
                    html += " class=\"string\"";
                }
                html.extend([" href=\"", &site.addresses.href(target), "\">", shown, "</a>"]);
            }
            None if is_string => html.extend(["<span class=\"string\">", shown, "</span>"]),
            // A name that is called, but is not declared, is a built-in function.
            None if file.is_word(at) && (is_keyword(text) || file.text(at + 1) == "(") => {
                html.extend(["<b>", shown, "</b>"]);
            }
            None => html += shown,
        }
    }
    code_block(&html)
}

/// Appends `gap`, the white space and remarks between two tokens. `margin` is a line break followed
/// by the indentation to remove, and each occurrence of it becomes a bare line break.
fn push_gap(html: &mut String, gap: &str, margin: &str) {
    match gap {
        "" | " " => *html += gap,
        _ if gap.trim_ascii().is_empty() => *html += &gap.replace(margin, "\n"),
        _ => html.extend(["<i>", &escaped_lines(&gap.replace(margin, "\n")), "</i>"]),
    }
}
