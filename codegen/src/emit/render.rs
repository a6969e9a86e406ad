//! Tokens to readable text.

use proc_macro2::TokenStream;

use super::layout::{filled, new_line, one_line};
use crate::letters::Letters;

/// Stands between the lines of a doc comment, which is parsed far faster as one attribute than as many.
pub(super) const DOC_BREAK: char = '\u{1}';

/// Formats each group of items, with blank lines between groups and before documented members.
pub(super) fn render(groups: Vec<TokenStream>) -> String {
    let groups = groups.into_iter().filter(|group| !group.is_empty());
    groups.map(code).collect::<Vec<_>>().join("\n")
}

/// `path!(arguments);`
pub(super) fn macro_call(path: &str, arguments: TokenStream) -> String {
    filled(&format!("{path}!({});", one_line(arguments)), 0, 1) + "\n"
}

/// `support::name!(head [names]);`. In a long list each letter begins a line, so that a new name
/// moves only those of its own letter.
pub(super) fn macro_with_names(
    name: &str,
    head: TokenStream,
    names: &[&str],
    letters: &Letters,
) -> String {
    let head = one_line(head);
    let opening = format!("support::{name}!({head}{}[", if head.is_empty() { "" } else { " " });
    let whole = filled(&format!("{opening}{}]);", names.join(", ")), 0, 1);
    if whole.lines().count() <= 8 {
        return whole + "\n";
    }
    let mut text = filled(&opening, 0, 1);
    for run in names.chunk_by(|a, b| letters.of(a) == letters.of(b)) {
        text += &new_line(1);
        text += &filled(&format!("{},", run.join(", ")), 1, 0);
    }
    text + "\n]);\n"
}

fn code(group: TokenStream) -> String {
    let mut out = String::new();
    for item in syn::parse2::<syn::File>(group).expect("emitters produce Rust items").items {
        if let syn::Item::Macro(syn::ItemMacro { mac, .. }) = item {
            let path: Vec<String> =
                mac.path.segments.iter().map(|segment| segment.ident.to_string()).collect();
            out += &macro_call(&path.join("::"), mac.tokens);
            continue;
        }
        let text = prettyplease::unparse(&syn::File {
            frontmatter: None,
            shebang: None,
            attrs: Vec::new(),
            items: vec![item],
        });
        let mut previous = "";
        for line in text.lines() {
            let trimmed = line.trim_start();
            let follows_item = previous.ends_with(['}', ';']) && !previous.starts_with("///");
            match trimmed.strip_prefix("///") {
                None => out.extend([line, "\n"]),
                Some(docs) => {
                    out += if follows_item { "\n" } else { "" };
                    let indent = &line[..line.len() - trimmed.len()];
                    for part in docs.split(DOC_BREAK) {
                        out.extend([indent, "///", part.trim_end_matches(' '), "\n"]);
                    }
                }
            }
            previous = trimmed;
        }
    }
    out
}
