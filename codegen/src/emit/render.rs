//! Tokens to readable text.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use crate::letters::Letters;

const WIDTH: usize = 100;
/// Stands between the lines of a doc comment, which is parsed far faster as one attribute than as many.
pub(super) const DOC_BREAK: &str = "\u{1}";

/// Formats each group of items, with blank lines between groups and before documented members.
pub(super) fn render(groups: Vec<TokenStream>) -> String {
    let groups = groups.into_iter().filter(|group| !group.is_empty());
    groups.map(code).collect::<Vec<_>>().join("\n")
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
            out += &filled(&format!("{}!({});", path.join("::"), one_line(mac.tokens)), 0, 1);
            out.push('\n');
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

/// Names, types, literals and calls, spaced as rustfmt would.
fn one_line(tokens: TokenStream) -> String {
    let mut out = String::new();
    for token in tokens {
        push_token(&mut out, &token, &|group| one_line(group.stream()));
    }
    out.truncate(out.trim_end().len());
    out
}

fn push_token(out: &mut String, token: &TokenTree, inside: &dyn Fn(&proc_macro2::Group) -> String) {
    match token {
        TokenTree::Group(group) => {
            let (open, close) = match group.delimiter() {
                Delimiter::Bracket => ("[", "]"),
                Delimiter::Brace => (" { ", " }"),
                Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
            };
            out.extend([open, &inside(group), close]);
        }
        TokenTree::Punct(punct) => match punct.as_char() {
            ',' => out.push_str(", "),
            '=' => out.push_str(" = "),
            ';' => out.push_str("; "),
            '-' if punct.spacing() == Spacing::Joint => out.push_str(" -"),
            '>' if out.ends_with(" -") => out.push_str("> "),
            '|' if out.starts_with('|') => out.push_str("| "),
            '|' if !out.is_empty() => out.push_str(" | "),
            ':' if punct.spacing() == Spacing::Alone && !out.ends_with(':') => out.push_str(": "),
            other => out.push(other),
        },
        word => out.extend([
            if out.ends_with(|c: char| c.is_alphanumeric() || c == '_') { " " } else { "" },
            &word.to_string(),
        ]),
    }
}

/// `text` with its lines broken after commas; those after the first are `hanging` levels deeper.
fn filled(text: &str, depth: usize, hanging: usize) -> String {
    let mut out = String::new();
    let mut column = 4 * depth;
    let mut open = 0;
    let mut before = [' ', ' '];
    let pieces = text.split_inclusive(|next: char| {
        open += i32::from(next == '<') - i32::from(next == '>' && before[1] != '-');
        before = [before[1], next];
        open == 0 && matches!(before, [',' | ';', ' '])
    });
    for piece in pieces {
        if column + piece.len() > WIDTH && !out.is_empty() {
            out.truncate(out.trim_end().len());
            out += &new_line(depth + hanging);
            column = 4 * (depth + hanging);
        }
        out += piece;
        column += piece.len();
    }
    out
}

fn new_line(depth: usize) -> String {
    format!("\n{}", "    ".repeat(depth))
}

/// An expression that breaks only within its `[…]`: calls go one a line, and plain names fill lines.
/// prettyplease gives each argument of a long call its own line, which doubles the size of data.
pub(super) fn compact(tokens: TokenStream, depth: usize) -> String {
    let inside = |group: &proc_macro2::Group| {
        if group.delimiter() != Delimiter::Bracket {
            return compact(group.stream(), depth);
        }
        let line = one_line(group.stream());
        if line.len() + 4 * depth < WIDTH / 2 {
            return line;
        }
        let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
        let elements = tokens
            .split(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ','));
        let body = match line.contains(['(', '"', '{']) {
            true => elements
                .map(|it| compact(it.iter().cloned().collect(), depth + 1) + ",")
                .collect::<Vec<_>>()
                .join(&new_line(depth + 1)),
            false => filled(&line, depth + 1, 0) + ",",
        };
        [new_line(depth + 1), body, new_line(depth)].concat()
    };
    let mut out = String::new();
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let is_prose = |it: &TokenTree| matches!(it, TokenTree::Ident(name) if name == "text" || name == "note");
        if matches!(&token, TokenTree::Punct(it) if it.as_char() == '.')
            && tokens.peek().is_some_and(is_prose)
        {
            out += &new_line(depth + 1);
        }
        push_token(&mut out, &token, &inside);
    }
    out
}
