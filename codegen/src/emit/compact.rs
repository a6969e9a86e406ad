//! Prints macro calls, and the static tables that describe the schema, in a compact layout.
//!
//! Other code is formatted by the crate prettyplease, which does badly on these two. It gives each
//! argument of a long call its own line, which made the tables of IFC4 65% larger. It also cannot
//! know the syntax inside a macro call, and writes `List < 'm, f64 >` there.

use std::fmt::Write;

use proc_macro2::{Delimiter, Ident, Literal, Punct, Spacing, TokenStream, TokenTree};

use crate::letters::Letters;

/// The maximum line width for lists of names and for macro calls. Longer lines are wrapped.
const WIDTH: usize = 100;

/// If a macro call with a list of names would take more lines than this, the names are grouped by
/// initial letter, and each group starts a new line.
const MAX_FILLED_LINES: usize = 8;

/// A token tree that can be read by reference. A `TokenStream` can only be read by consuming or
/// copying it.
enum Token {
    Name(Ident),
    Literal(Literal),
    Punct(Punct),
    Group(Delimiter, Vec<Token>),
}

impl Token {
    fn all(stream: TokenStream) -> Vec<Token> {
        let token = |tree| match tree {
            TokenTree::Ident(name) => Token::Name(name),
            TokenTree::Literal(literal) => Token::Literal(literal),
            TokenTree::Punct(punct) => Token::Punct(punct),
            TokenTree::Group(group) => {
                let delimiter = group.delimiter();
                let inside = group.stream();
                // Iterating over a `TokenStream` copies it if it is shared. `group` shares
                // `inside`, so drop `group` first to avoid the copy.
                drop(group);
                Token::Group(delimiter, Token::all(inside))
            }
        };
        stream.into_iter().map(token).collect()
    }

    fn is(&self, character: char) -> bool {
        matches!(self, Token::Punct(punct) if punct.as_char() == character)
    }
}

/// Formats one `static` or `const` item of the generated tables, which describe the schema to the
/// runtime.
pub(super) fn table(item: TokenStream) -> String {
    let tokens = Token::all(item);
    let mut parts = tokens.split(|it| it.is('=') || it.is(';'));
    let mut out = String::new();
    push_line(&mut out, parts.next().unwrap_or_default());
    out.push_str(" = ");
    match parts.next().unwrap_or_default() {
        [Token::Name(name), Token::Group(Delimiter::Brace, fields)] => {
            _ = write!(out, "{name} {{");
            push_rows(&mut out, fields, 0);
            out.push('}');
        }
        value => {
            // Each method call of a chain such as `Schema::new(…).rules(…)` gets its own line.
            let mut calls = value.split(|it| it.is('.'));
            push_expression(&mut out, calls.next().unwrap_or_default(), 0);
            for call in calls {
                out.extend([&new_line(1), "."]);
                push_expression(&mut out, call, 1);
            }
        }
    }
    out + ";\n"
}

/// Prints `path!(arguments);`, and fills each line with as many arguments as fit.
pub(super) fn macro_call(path: &str, arguments: TokenStream) -> String {
    let mut call = format!("{path}!(");
    push_line(&mut call, &Token::all(arguments));
    filled(&(call + ");"), 0, 1) + "\n"
}

/// Prints a series of macro calls, each of which may end in a list of names: `m!(…, [A, B]);`.
///
/// In a long list, the names are grouped by initial letter, and each group starts a new line.
/// Adding a name to a schema then changes only the lines of one group.
pub(super) fn name_lists(calls: TokenStream, letters: &Letters) -> String {
    let mut out = String::new();
    for call in Token::all(calls).split_inclusive(|it| it.is(';')) {
        let mut line = String::new();
        push_line(&mut line, call);
        let whole = filled(&line, 0, 1);
        match line.strip_suffix("]);").and_then(|it| it.rsplit_once('[')) {
            Some((opening, names)) if whole.lines().count() > MAX_FILLED_LINES => {
                out += &filled(&format!("{opening}["), 0, 1);
                let names: Vec<&str> = names.split(", ").collect();
                for run in names.chunk_by(|a, b| letters.of(a) == letters.of(b)) {
                    out += &new_line(1);
                    out += &filled(&format!("{},", run.join(", ")), 1, 0);
                }
                out += "\n]);";
            }
            _ => out += &whole,
        }
        out.push('\n');
    }
    out
}

/// Appends `tokens` on one line, with spaces where rustfmt would put them.
fn push_line(out: &mut String, tokens: &[Token]) {
    let start = out.len();
    for token in tokens {
        push_token(out, start, token, &|out, _, inside| push_line(out, inside));
    }
    out.truncate(start + out[start..].trim_end().len());
}

/// Appends one token to `out`, with the spaces around it. A group is a bracketed run of tokens,
/// such as `(a, b)`. `start` is the offset in `out` at which the text of the enclosing group
/// begins. If the token is itself a group, `push_inside` is called to append its contents.
fn push_token(
    out: &mut String,
    start: usize,
    token: &Token,
    push_inside: &dyn Fn(&mut String, Delimiter, &[Token]),
) {
    let before = &out[start..];
    let gap = if before.ends_with(|c: char| c.is_alphanumeric() || c == '_' || c == ')') {
        " "
    } else {
        ""
    };
    match token {
        Token::Name(name) => _ = write!(out, "{gap}{name}"),
        Token::Literal(literal) => _ = write!(out, "{gap}{literal}"),
        Token::Group(delimiter, inside) => {
            let (open, close) = match delimiter {
                Delimiter::Bracket => ("[", "]"),
                Delimiter::Brace => (" { ", " }"),
                Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
            };
            out.push_str(open);
            push_inside(out, *delimiter, inside);
            out.push_str(close);
        }
        Token::Punct(punct) => match punct.as_char() {
            ',' => out.push_str(", "),
            '=' => out.push_str(" = "),
            ';' => out.push_str("; "),
            '-' if punct.spacing() == Spacing::Joint => out.push_str(" -"),
            '>' if before.ends_with(" -") => out.push_str("> "),
            '|' if before.starts_with('|') => out.push_str("| "),
            '|' if !before.is_empty() => out.push_str(" | "),
            ':' if punct.spacing() == Spacing::Alone && !before.ends_with(':') => {
                out.push_str(": ")
            }
            other => out.push(other),
        },
    }
}

/// Wraps `text` so that its lines fit [`WIDTH`]. Lines break after commas and semicolons, but never
/// inside `<…>`. The first line is indented by `depth` levels, and later lines by `depth + hanging`
/// levels.
fn filled(text: &str, depth: usize, hanging: usize) -> String {
    if 4 * depth + text.len() <= WIDTH {
        return text.to_owned();
    }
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

/// Appends an expression that is indented by `depth` levels. Lines are broken in only two places:
/// inside `[…]`, and before the calls `.text(…)` and `.note(…)` in a rule's table entry. Those two
/// calls hold long strings.
fn push_expression(out: &mut String, tokens: &[Token], depth: usize) {
    let push_inside = |out: &mut String, delimiter, inside: &[Token]| match delimiter {
        Delimiter::Bracket => push_list(out, inside, depth),
        _ => push_expression(out, inside, depth),
    };
    let start = out.len();
    for (position, token) in tokens.iter().enumerate() {
        if token.is('.')
            && let Some(Token::Name(name)) = tokens.get(position + 1)
            && (name == "text" || name == "note")
        {
            out.push_str(&new_line(depth + 1));
        }
        push_token(out, start, token, &push_inside);
    }
}

/// Appends the elements of a `[…]` list. A short list stays on one line. In a long list, elements
/// that are plain names are packed as many to a line as fit. Any other element gets its own line.
fn push_list(out: &mut String, tokens: &[Token], depth: usize) {
    let start = out.len();
    let is_short = tokens.iter().all(|token| {
        push_token(out, start, token, &|out, _, inside| push_line(out, inside));
        out.len() - start + 4 * depth < WIDTH / 2
    });
    if is_short {
        return;
    }
    out.truncate(start);
    if tokens.iter().any(|it| matches!(it, Token::Group(..) | Token::Literal(_))) {
        return push_rows(out, tokens, depth);
    }
    let mut names = String::new();
    push_line(&mut names, tokens);
    out.extend([&new_line(depth + 1), &filled(&names, depth + 1, 0), ",", &new_line(depth)]);
}

/// Appends each comma-separated element on its own line, one level deeper than `depth`.
fn push_rows(out: &mut String, tokens: &[Token], depth: usize) {
    let indent = new_line(depth + 1);
    for element in tokens.split(|it| it.is(',')) {
        out.push_str(&indent);
        push_expression(out, element, depth + 1);
        out.push(',');
    }
    out.push_str(&new_line(depth));
}
