//! Renders descriptions as HTML. A description is structured plain text, so all of it is escaped.

use express_lower::descriptions::{Block, Inline, Subject, Text};

use super::addresses::Address;
use super::declaration::Declaration;
use super::html::{around, code_block, escaped_lines, folded, link};
use super::site::Site;
use crate::page::escaped;

/// Returns the whole description of `subject` as HTML, or nothing if it has none.
pub fn description(site: &Site, subject: Subject) -> String {
    site.descriptions.of(subject).map(|it| blocks(site, &it.blocks)).unwrap_or_default()
}

/// Returns the first sentence or two of the description of `subject`, as plain text. The string is
/// empty if there is no description.
pub fn summary(site: &Site, subject: Subject) -> String {
    site.descriptions.of(subject).map(|it| it.summary()).unwrap_or_default()
}

/// Returns the HTML that opens a declaration's page: its description, and a link to its official
/// page. Most of a long description is folded away, so that the reader need not scroll far to the
/// attributes.
pub fn introduction(site: &Site, page: Declaration) -> String {
    /// How many blocks, such as paragraphs, of a long description are shown at most before the rest
    /// is folded away.
    const SHOWN_BLOCKS: usize = 3;
    let all = site.descriptions.of(page.subject()).map_or(&[][..], |it| &it.blocks);
    let mut shown = if all.len() > SHOWN_BLOCKS + 1 { SHOWN_BLOCKS } else { all.len() };
    // Cut the description earlier if the cut would separate a heading from its text, or a list from
    // the sentence that introduces it.
    while let [_, .., Block::Heading(_), _] | [_, _, .., Block::List { .. }] =
        all.get(..=shown).unwrap_or_default()
    {
        shown -= 1;
    }
    let mut html = blocks(site, &all[..shown]);
    html += &folded("The rest of the description", &blocks(site, &all[shown..]));
    if let Some(address) = page.named().and_then(|it| site.descriptions.address(it)) {
        html += &format!("<p>{}</p>", link(&escaped(address), "Official documentation ↗"));
    }
    around("<div class=\"description\">", &html, "</div>\n")
}

pub fn blocks(site: &Site, blocks: &[Block]) -> String {
    blocks.iter().map(|it| block(site, it)).collect()
}

fn block(site: &Site, block: &Block) -> String {
    let element = |tag: &str, it: &Text| format!("<{tag}>{}</{tag}>", text(site, it));
    let aside = |title: &str, content: &[Block]| {
        format!("<blockquote><b class=\"noun\">{title}</b>{}</blockquote>", blocks(site, content))
    };
    match block {
        Block::Paragraph(it) => element("p", it),
        Block::Heading(it) => element("h3", it),
        Block::Note(content) => aside("Note", content),
        Block::Example(content) => aside("Example", content),
        Block::List { is_numbered, items } => {
            let tag = if *is_numbered { "ol" } else { "ul" };
            format!(
                "<{tag}>{}</{tag}>",
                items.iter().map(|it| element("li", it)).collect::<String>()
            )
        }
        Block::Table(rows) => {
            let row = |(position, cells): (usize, &Vec<Text>)| {
                let tag = if position == 0 { "th" } else { "td" };
                format!("<tr>{}</tr>", cells.iter().map(|it| element(tag, it)).collect::<String>())
            };
            format!("<table>{}</table>", rows.iter().enumerate().map(row).collect::<String>())
        }
        Block::Verbatim(code) => code_block(&escaped_lines(code)),
    }
}

fn text(site: &Site, text: &Text) -> String {
    let inline = |it: &Inline| match it {
        Inline::Words(words) => escaped(words),
        Inline::Code(code) => format!("<code>{}</code>", escaped(code)),
        Inline::Reference { text, target } => link(&href(site, *target), &escaped(text)),
    };
    text.0.iter().map(inline).collect()
}

/// Returns the relative URL that a link to `subject` points to.
fn href(site: &Site, subject: Subject) -> String {
    let addresses = &site.addresses;
    let where_rule = |owner: Declaration, position: usize| {
        addresses.rule(owner, owner.unique_rules(site.schema).len() + position)
    };
    addresses.href(&match subject {
        Subject::Schema => return "index.html".to_owned(),
        Subject::Named(named) => Address::of(named),
        Subject::Algorithm(id) => Address::of(Declaration::Algorithm(id)),
        Subject::Constant(id) => Address::of(Declaration::Constant(id)),
        Subject::Attribute(id) => addresses.attribute(id),
        Subject::Rule(named, position) => where_rule(named.into(), position),
        Subject::GlobalRule(id, position) => where_rule(Declaration::Algorithm(id), position),
        Subject::Unique(id, position) => addresses.rule(id.into(), position),
        Subject::Item(id, position) => addresses.item(Declaration::Type(id), position),
        Subject::Member(_, member) => Address::of(member),
        Subject::Variable(id) => match site.schema[id].owner {
            Some(owner) => Address::at(Declaration::Algorithm(owner), "express"),
            None => return "#express".to_owned(),
        },
    })
}
