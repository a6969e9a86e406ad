//! Lays out tables and macro calls, which prettyplease would give a line for each argument.

use std::fmt::Write;

use proc_macro2::{Delimiter, Ident, Literal, Punct, Spacing, TokenStream, TokenTree};

pub(super) const WIDTH: usize = 100;

/// A token that can be looked at twice. A stream of `proc_macro2` is copied whenever it is read.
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
                // The last owner of a stream reads it without a copy.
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

/// Names, types, literals and calls, spaced as rustfmt would.
pub(super) fn one_line(tokens: TokenStream) -> String {
    let mut out = String::new();
    push_line(&mut out, &Token::all(tokens));
    out
}

fn push_line(out: &mut String, tokens: &[Token]) {
    let start = out.len();
    for token in tokens {
        push_token(out, start, token, &|out, _, inside| push_line(out, inside));
    }
    out.truncate(start + out[start..].trim_end().len());
}

/// `start` is where the text of the token's group begins.
fn push_token(
    out: &mut String,
    start: usize,
    token: &Token,
    push_inside: &dyn Fn(&mut String, Delimiter, &[Token]),
) {
    let before = &out[start..];
    let gap = if before.ends_with(|c: char| c.is_alphanumeric() || c == '_') { " " } else { "" };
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

/// `text` with its lines broken after commas; those after the first are `hanging` levels deeper.
pub(super) fn filled(text: &str, depth: usize, hanging: usize) -> String {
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

pub(super) fn new_line(depth: usize) -> String {
    format!("\n{}", "    ".repeat(depth))
}

/// An expression that breaks only within its `[…]`: calls go one a line, and plain names fill lines.
pub(super) fn compact(tokens: TokenStream, depth: usize) -> String {
    let mut out = String::new();
    push_compact(&mut out, &Token::all(tokens), depth);
    out
}

fn push_compact(out: &mut String, tokens: &[Token], depth: usize) {
    let push_inside = |out: &mut String, delimiter, inside: &[Token]| match delimiter {
        Delimiter::Bracket => push_list(out, inside, depth),
        _ => push_compact(out, inside, depth),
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

fn push_list(out: &mut String, tokens: &[Token], depth: usize) {
    let start = out.len();
    push_line(out, tokens);
    if out.len() - start + 4 * depth < WIDTH / 2 {
        return;
    }
    let line = out.split_off(start);
    let indent = new_line(depth + 1);
    if line.contains(['(', '"', '{']) {
        for element in tokens.split(|it| it.is(',')) {
            out.push_str(&indent);
            push_compact(out, element, depth + 1);
            out.push(',');
        }
    } else {
        out.extend([&indent, &filled(&line, depth + 1, 0), ","]);
    }
    out.push_str(&new_line(depth));
}
