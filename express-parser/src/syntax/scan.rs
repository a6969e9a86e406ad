//! The scanner, which splits source text into tokens before the grammar sees it.
//!
//! It removes remarks (comments), writes keywords in upper case and names in lower case, and puts
//! one space after each token. It also rejects nesting that is too deep for the parser's stack.

use std::ops::Range;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{Source, Span};

/// The words that cannot be used as names. The standard also reserves the names of built-in
/// functions and constants, but they are left out here because published schemas use them as
/// attribute names.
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

/// The symbols of more than one character. A symbol comes before any symbol that is its prefix.
const LONG_SYMBOLS: &[&str] = &[":<>:", ":=:", ":=", "<*", "<=", "<>", ">=", "**", "||"];

/// Symbols that people bring from other languages, each with a hint on what to write in EXPRESS.
const FOREIGN_SYMBOLS: [(&str, &str); 5] = [
    ("!=", "\"not equal\" is written `<>`"),
    ("!", "negation is written `NOT`"),
    ("&&", "write `AND`, and put each comparison in parentheses"),
    ("//", "a comment begins with `--`"),
    ("/*", "a comment is written between `(*` and `*)`"),
];

/// Returns whether `word`, which must be in upper case, is a keyword.
pub(crate) fn is_keyword(word: &str) -> bool {
    static ALL: LazyLock<FxHashSet<&str>> = LazyLock::new(|| KEYWORDS.iter().copied().collect());
    word.len() <= "END_SUBTYPE_CONSTRAINT".len() && ALL.contains(word)
}

/// The tokens of a file, in the normalised form that the grammar matches.
pub(crate) struct Tokens {
    /// All the tokens, each followed by one space.
    pub text: String,
    /// The offset in the source of each byte of `text`. The space after a token has the offset of
    /// the token's end.
    origins: Vec<u32>,
    /// The index of the file, as in [`Span`].
    file: u32,
    /// The byte range of each remark in the source, in order.
    pub remarks: Vec<Range<usize>>,
}

impl Tokens {
    /// Returns the byte range of each token in the source, in order.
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

    /// Converts a range of `text` to a span in the source. The range must cover one or more whole
    /// tokens, including the last token's space.
    pub fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.file, start: self.origins[range.start], end: self.origins[range.end - 1] }
    }
}

/// Splits `source` into tokens, or returns the first error. `file` is the index to put in spans.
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
        if let Some((foreign, help)) = FOREIGN_SYMBOLS
            .iter()
            .find(|(it, _)| matches!(first, '!' | '/' | '&') && rest.starts_with(it))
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

/// Returns the text of a remark without `--`, `(*` and `*)`. A leading tag is removed too, such as
/// the `"s.pipe"` in `(*"s.pipe" A tube. *)`.
pub(crate) fn remark_content(remark: &str) -> &str {
    let inner = remark.strip_prefix("--").unwrap_or_else(|| &remark[2..remark.len() - 2]);
    let tagged = inner.strip_prefix('"').and_then(|rest| rest.split_once('"'));
    tagged.filter(|(tag, _)| !tag.contains(' ')).map_or(inner, |(_, rest)| rest)
}

/// Returns the length in bytes of the remark at the start of `text`, or `None` if it has no `*)`.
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

/// `first`. The error is a message for the user.
/// Returns the length in bytes of the token at the start of `text`, whose first character is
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
            1 => Err("`%` must be followed by bits, as in `%0101`".into()),
            end => Ok(end),
        },
        '(' | ')' | '[' | ']' | '{' | '}' | ',' | ';' | '.' | '=' | '+' | '-' | '/' | '\\'
        | '?' => Ok(1),
        ':' | '<' | '>' | '*' | '|' => {
            Ok(LONG_SYMBOLS.iter().find(|symbol| text.starts_with(**symbol)).map_or(1, |s| s.len()))
        }
        _ => Err(format!(
            "`{first}` (U+{:04X}) is only allowed in strings and remarks",
            first as u32
        )),
    }
}

/// Tracks how deeply the tokens so far are nested, which is how deeply the parser will recurse.
#[derive(Default)]
struct Nesting {
    /// The number of open brackets, statements, functions and procedures.
    blocks: usize,
    /// The number of aggregate keywords since the last `;`. `LIST OF SET OF REAL` has two.
    element_types: usize,
}

impl Nesting {
    /// Takes the next token into account, and returns the depth after it.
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
