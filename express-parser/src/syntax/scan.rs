//! The lexical layer: drops remarks, settles letter case and word boundaries, and limits nesting.

use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{Source, Span};

/// Built-in functions and constants are not here: schemas in use name attributes after them.
#[rustfmt::skip]
const KEYWORDS: &[&str] = &[
    "ABSTRACT", "AGGREGATE", "ALIAS", "AND", "ANDOR", "ARRAY", "AS", "BAG", "BASED_ON", "BEGIN",
    "BINARY", "BOOLEAN", "BY", "CASE", "CONSTANT", "DERIVE", "DIV", "ELSE", "END", "END_ALIAS",
    "END_CASE", "END_CONSTANT", "END_ENTITY", "END_FUNCTION", "END_IF", "END_LOCAL",
    "END_PROCEDURE", "END_REPEAT", "END_RULE", "END_SCHEMA", "END_SUBTYPE_CONSTRAINT", "END_TYPE",
    "ENTITY", "ENUMERATION", "ESCAPE", "EXTENSIBLE", "FALSE", "FIXED", "FOR", "FROM", "FUNCTION",
    "GENERIC", "GENERIC_ENTITY", "IF", "IN", "INTEGER", "INVERSE", "LIKE", "LIST", "LOCAL",
    "LOGICAL", "MOD", "NOT", "NUMBER", "OF", "ONEOF", "OPTIONAL", "OR", "OTHERWISE", "PROCEDURE",
    "QUERY", "REAL", "REFERENCE", "RENAMED", "REPEAT", "RETURN", "RULE", "SCHEMA", "SELECT", "SELF",
    "SET", "SKIP", "STRING", "SUBTYPE", "SUBTYPE_CONSTRAINT", "SUPERTYPE", "THEN", "TO",
    "TOTAL_OVER", "TRUE", "TYPE", "UNIQUE", "UNKNOWN", "UNTIL", "USE", "VAR", "WHERE", "WHILE",
    "WITH", "XOR",
];

const LONG_SYMBOLS: &[&str] = &[":<>:", ":=:", ":=", "<*", "<=", "<>", ">=", "**", "||"];

/// What other languages have, each with what EXPRESS has in its place.
const FOREIGN: [(&str, &str); 5] = [
    ("!=", "\"not equal\" is written `<>`"),
    ("!", "negation is written `NOT`"),
    ("&&", "write `AND`, and put each comparison in parentheses"),
    ("//", "a remark begins with `--`"),
    ("/*", "a remark stands between `(*` and `*)`"),
];

pub(crate) fn is_keyword(word: &str) -> bool {
    static ALL: LazyLock<FxHashSet<&str>> = LazyLock::new(|| KEYWORDS.iter().copied().collect());
    word.len() <= "END_SUBTYPE_CONSTRAINT".len() && ALL.contains(word)
}

/// A file as the grammar reads it.
pub(crate) struct Tokens {
    /// Each token followed by one space.
    pub text: String,
    /// For each byte of `text`, its offset in the source. A space maps to its token's end.
    origins: Vec<u32>,
    file: u32,
    pub remarks: Vec<Range<usize>>,
}

impl Tokens {
    /// Where each token stands in the source.
    pub fn ranges(&self) -> Vec<Range<usize>> {
        let mut ranges = Vec::new();
        let mut start = 0;
        while let Some(rest) = self.text.get(start..).filter(|it| !it.is_empty()) {
            let length = match rest.starts_with('\'') {
                true => token_length(rest, '\'').unwrap_or(rest.len() - 1),
                false => rest.find(' ').unwrap_or(rest.len() - 1),
            };
            ranges.push(self.span(start..start + length + 1).range());
            start += length + 1;
        }
        ranges
    }

    /// The source span of a non-empty run of whole tokens.
    pub fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.file, start: self.origins[range.start], end: self.origins[range.end - 1] }
    }
}

pub(crate) fn scan(source: &Source, file: u32) -> Result<Tokens, Diagnostic> {
    let text = source.text();
    if u32::try_from(text.len()).is_err() {
        return Err(Diagnostic::general(format!("{} is larger than 4 GB", source.name())));
    }
    let fail = |code: Code, at: usize, length: usize, message: &str| {
        Diagnostic::at(
            code,
            source,
            Span { file, start: at as u32, end: (at + length) as u32 },
            message,
        )
    };
    let mut tokens = Tokens {
        text: String::with_capacity(text.len()),
        origins: Vec::with_capacity(text.len()),
        file,
        remarks: Vec::new(),
    };
    let mut nesting = Nesting::default();
    let mut at = 0;
    loop {
        at += text.as_bytes()[at..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        let Some(first) = text[at..].chars().next() else { break };
        if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}' | '\u{1a}') {
            at += first.len_utf8();
            continue;
        }
        let rest = &text[at..];
        if rest.starts_with("--") || rest.starts_with("(*") {
            let length = remark_length(rest)
                .ok_or_else(|| fail(Code::Syntax, at, 2, "this remark has no `*)`"))?;
            tokens.remarks.push(at..at + length);
            at += length;
            continue;
        }
        if let Some((foreign, help)) =
            FOREIGN.iter().find(|(it, _)| matches!(first, '!' | '/' | '&') && rest.starts_with(it))
        {
            let message = format!("`{foreign}` is not EXPRESS");
            return Err(fail(Code::Syntax, at, foreign.len(), &message).with_help(*help));
        }
        let length = token_length(rest, first)
            .map_err(|why| fail(Code::Syntax, at, first.len_utf8(), &why))?;
        let start = tokens.text.len();
        tokens.text.push_str(&rest[..length]);
        let token = &mut tokens.text[start..];
        if first != '\'' {
            token.make_ascii_uppercase();
            if first.is_ascii_alphabetic() && !is_keyword(token) {
                token.make_ascii_lowercase();
            }
        }
        if nesting.after(token) > limits::NESTING {
            return Err(fail(
                Code::Limit,
                at,
                length,
                &format!("nested more than {} deep", limits::NESTING),
            ));
        }
        tokens.text.push(' ');
        tokens.origins.extend(at as u32..=(at + length) as u32);
        at += length;
    }
    Ok(tokens)
}

/// A remark without its delimiters and tag.
pub(crate) fn remark_content(remark: &str) -> &str {
    let inner = remark.strip_prefix("--").unwrap_or_else(|| &remark[2..remark.len() - 2]);
    let tagged = inner.strip_prefix('"').and_then(|rest| rest.split_once('"'));
    tagged.filter(|(tag, _)| !tag.contains(' ')).map_or(inner, |(_, rest)| rest)
}

fn remark_length(text: &str) -> Option<usize> {
    if text.starts_with("--") {
        return Some(text.find('\n').unwrap_or(text.len()));
    }
    let bytes = text.as_bytes();
    let mut depth = 1;
    let mut at = 2;
    while depth > 0 {
        match bytes.get(at..at + 2)? {
            b"(*" => (depth, at) = (depth + 1, at + 2),
            b"*)" => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    Some(at)
}

fn token_length(text: &str, first: char) -> Result<usize, String> {
    let bytes = text.as_bytes();
    let run = |from: usize, allowed: fn(&u8) -> bool| {
        from + bytes[from..].iter().take_while(|byte| allowed(byte)).count()
    };
    match first {
        'a'..='z' | 'A'..='Z' => Ok(run(0, |byte| byte.is_ascii_alphanumeric() || *byte == b'_')),
        '0'..='9' => {
            let mut end = run(0, u8::is_ascii_digit);
            if bytes.get(end) == Some(&b'.') {
                end = run(end + 1, u8::is_ascii_digit);
            }
            Ok(match bytes[end..] {
                [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
                    run(end + 2, u8::is_ascii_digit)
                }
                _ => end,
            })
        }
        '\'' => {
            let mut end = 0;
            while bytes.get(end) == Some(&b'\'') {
                end += text[end + 1..].find('\'').ok_or("this string has no closing quote")? + 2;
            }
            Ok(end)
        }
        '"' => match run(1, u8::is_ascii_hexdigit) {
            end if bytes.get(end) == Some(&b'"') && (end - 1) % 8 == 0 => Ok(end + 1),
            _ => Err("double quotes hold groups of 8 hexadecimal digits; text takes single quotes"
                .into()),
        },
        '%' => match run(1, |byte| matches!(byte, b'0' | b'1')) {
            1 => Err("`%` must be followed by bits".into()),
            end => Ok(end),
        },
        '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '.' | '=' | '+' | '-' | '/' | '\\'
        | '?' => Ok(1),
        ':' | '<' | '>' | '*' | '|' => {
            Ok(LONG_SYMBOLS.iter().find(|symbol| text.starts_with(**symbol)).map_or(1, |s| s.len()))
        }
        _ => {
            Err(format!("`{first}` (U+{:04X}) may only stand in strings and remarks", first as u32))
        }
    }
}

/// How deep the grammar will recurse at a token.
#[derive(Default)]
struct Nesting {
    blocks: usize,
    element_types: usize,
}

impl Nesting {
    fn after(&mut self, token: &str) -> usize {
        match token {
            "(" | "[" | "{" | "IF" | "REPEAT" | "CASE" | "BEGIN" | "ALIAS" | "FUNCTION"
            | "PROCEDURE" => self.blocks += 1,
            ")" | "]" | "}" | "END_IF" | "END_REPEAT" | "END_CASE" | "END" | "END_ALIAS"
            | "END_FUNCTION" | "END_PROCEDURE" => self.blocks = self.blocks.saturating_sub(1),
            "LIST" | "SET" | "BAG" | "ARRAY" | "AGGREGATE" => self.element_types += 1,
            ";" => self.element_types = 0,
            _ => {}
        }
        self.blocks + self.element_types
    }
}
