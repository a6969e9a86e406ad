//! Renders a website from EXPRESS text, checks its links, and reads parts of its pages.

use std::collections::HashSet;
use std::path::PathBuf;

use express_diff::Outline;
use express_lower::descriptions::{Descriptions, Sources};
use express_lower::{Knowledge, Lowered, Rewrites};
use express_parser::Loader;

use crate::reference::{Since, Website};

/// Renders the schema in `text`, with the descriptions in `folders`. If `old` is given, the pages
/// show the changes since that schema.
pub fn render(text: &str, old: Option<&str>, folders: &[PathBuf]) -> Website {
    let load = |text| Loader::new().text("s.exp", text).load().unwrap_or_else(|it| panic!("{it}"));
    let lowered = Lowered::of(load(text), Rewrites::None);
    let sources = Sources { folders, has_remarks: true };
    let descriptions =
        Descriptions::read(&lowered.schema, &Knowledge::default(), &sources).unwrap();
    let (old, new) = (old.map(|it| Outline::of(&load(it))), Outline::of(&lowered.schema));
    let diff = old.as_ref().map(|old| express_diff::diff::diff(old, &new));
    let since = old.as_ref().zip(diff.as_ref()).map(|(old, diff)| Since { diff, old, new: &new });
    let website = Website::new(&lowered, &descriptions, since).unwrap();
    check_links(&website);
    website
}

pub fn website_since(text: &str, old: Option<&str>) -> Website {
    render(text, old, &[])
}

/// Renders a schema called `s` that holds `declarations`.
pub fn website(declarations: &str) -> Website {
    website_since(&format!("SCHEMA s;\n{declarations}\nEND_SCHEMA;"), None)
}

/// Returns the value of each HTML attribute called `name` in `html`.
pub fn values<'a>(html: &'a str, name: &str) -> Vec<&'a str> {
    html.split(&format!(" {name}=\"")).skip(1).filter_map(|it| it.split('"').next()).collect()
}

/// Asserts that no page has an anchor twice, and that each link leads to a page and an anchor.
fn check_links(website: &Website) {
    for (name, html) in website.files.iter().filter(|(name, _)| name.ends_with(".html")) {
        let ids = values(html, "id");
        assert_eq!(HashSet::<_>::from_iter(&ids).len(), ids.len(), "{name} has an id twice");
        for href in values(html, "href") {
            let (file, anchor) = href.split_once('#').unwrap_or((href, ""));
            let target = if file.is_empty() { Some(html) } else { website.files.get(file) };
            let has_anchor =
                |it: &String| anchor.is_empty() || it.contains(&format!(" id=\"{anchor}\""));
            assert!(target.is_some_and(has_anchor), "{href} in {name} leads nowhere");
        }
    }
}

/// Returns the HTML of the section of `page` that has this anchor.
pub fn section<'a>(website: &'a Website, page: &str, anchor: &str) -> &'a str {
    let html = &website.files[&format!("{page}.html")];
    let (_, rest) =
        html.split_once(&format!("<section id=\"{anchor}\">")).expect("no such section");
    rest.split("</section>").next().unwrap()
}

/// Returns what a reader sees of `html`: a line for each table row, with `|` between the cells.
pub fn text(html: &str) -> String {
    let html = html.replace("<td", " | <td").replace("<th ", " | <th ").replace("<p", " <p");
    let text: String = html.split('<').map(|it| it.split_once('>').map_or(it, |it| it.1)).collect();
    let text = text
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
    let lines = text.lines().map(|line| line.trim_matches([' ', '|'])).filter(|it| !it.is_empty());
    lines.map(|line| line.replace("  ", " ") + "\n").collect()
}

/// Returns a line for each link in `html`, with its text and its address.
pub fn links(html: &str) -> String {
    let link = |it: &str| {
        let (tag, rest) = it.split_once('>').unwrap();
        format!("{} -> {}\n", rest.split('<').next().unwrap(), values(tag, "href")[0])
    };
    html.split("<a").skip(1).map(link).collect()
}
