//! The parts that surround the content of every page: its head, the bar at the top, and its table
//! of contents.

use super::html::{Section, link};
use super::site::Site;
use crate::page::escaped;

/// The Content Security Policy of every page. A page may load only the style sheet and the script
/// beside it. So even if some markup were left unescaped by mistake, it could not run a script or
/// reach the network. `file:` is listed because browsers disagree on whether `'self'` covers a page
/// that is opened from disk.
const POLICY: &str = "default-src 'none'; style-src 'self' file:; script-src 'self' file:";

const SEARCH_BOX: &str = r#"<div class="search" role="search"><input type="search" id="search" placeholder="Search (press /)" aria-label="Search" role="combobox" aria-controls="results" aria-expanded="false" aria-autocomplete="list" autocomplete="off" spellcheck="false">
<div id="popup" hidden><p id="status" role="status"></p><div id="results" role="listbox" aria-label="Results" tabindex="-1"></div></div></div>"#;

/// What one page says.
pub struct Content {
    pub title: String,
    /// The HTML of the line above the title, which says what kind of thing the page describes.
    pub kicker: String,
    /// The HTML between the title and the first section.
    pub introduction: String,
    pub sections: Vec<Section>,
}

/// Returns the whole page for `content`, apart from its doctype.
pub fn page(site: &Site, content: Content) -> String {
    let Content { title, kicker, introduction, mut sections } = content;
    sections.retain(|it| !it.html.is_empty());
    let (title, schema) = (escaped(&title), &site.schema.name);
    let tab = if title == *schema { title.clone() } else { format!("{title} · {schema}") };
    let mut lists: String =
        site.addresses.kinds.iter().map(|it| link(&it.file(), it.title())).collect();
    if site.history.is_some() {
        lists += &link("changes.html", "Changes");
    }
    let mut html = format!(
        "<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{tab}</title>\n<link rel=\"stylesheet\" href=\"style.css\">\n\
         <script src=\"search.js\" defer></script>\n\
         <a class=\"skip\" href=\"#content\">Skip to the content</a>\n\
         <header><div><a class=\"home\" href=\"index.html\">{schema}</a>\n\
         <nav aria-label=\"Schema\">{lists}</nav>\n{SEARCH_BOX}</div></header>\n\
         <main id=\"content\">\n<div class=\"title\"><p class=\"kicker\">{kicker}</p><h1>{title}</h1></div>\n"
    );
    if sections.len() > 1 {
        html += "<nav class=\"contents\" aria-label=\"On this page\">";
        html.extend(sections.iter().map(|it| link(&format!("#{}", it.anchor), &it.title)));
        html += "</nav>\n";
    }
    html.extend(["<article>\n", &introduction]);
    for Section { anchor, title, html: body } in sections {
        html.extend([
            "<section id=\"",
            anchor,
            "\"><h2>",
            &title,
            "</h2>\n",
            &body,
            "</section>\n",
        ]);
    }
    html + "</article>\n</main>\n</html>\n"
}
