//! Recognises one token or remark (comment) at the start of a text.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

/// The words that cannot be used as names. The standard also reserves the names of built-in
/// functions and constants. This list omits those names, because published schemas use some of them
/// for attributes.
#[rustfmt::skip]
pub const KEYWORDS: &[&str] = &[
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

/// The symbols of more than one character. If one symbol starts with another, the longer is listed
/// first, so `:=:` comes before `:=`.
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

/// The token or remark (EXPRESS comment) that was found at the start of a text. Each variant holds
/// its length in bytes.
pub(super) enum Lexeme {
    Token(usize),
    Remark(usize),
}

/// Text that is neither a token nor a remark.
pub(super) struct Invalid {
    pub message: String,
    pub help: Option<&'static str>,
    /// The length in bytes of the source text that the error message highlights.
    pub marked: usize,
    /// The number of bytes to skip before scanning continues. If the invalid text looks like an
    /// attempt at a string or a comment, all of that string or comment is skipped.
    pub skipped: usize,
}

/// Recognises the token or remark (comment) at the start of `text`. `first` is the first character
/// of `text`.
pub(super) fn lexeme(text: &str, first: char) -> Result<Lexeme, Invalid> {
    if text.starts_with("--") || text.starts_with("(*") {
        return remark_length(text).map(Lexeme::Remark).ok_or_else(|| Invalid {
            message: "this remark has no `*)`".to_owned(),
            help: None,
            marked: 2,
            skipped: text.len(),
        });
    }
    if matches!(first, '!' | '/' | '&')
        && let Some(&(symbol, help)) = FOREIGN_SYMBOLS.iter().find(|it| text.starts_with(it.0))
    {
        let skipped = match symbol {
            "//" => line_length(text),
            "/*" => text[2..].find("*/").map_or(text.len(), |at| at + 4),
            _ => symbol.len(),
        };
        let message = format!("`{symbol}` is not EXPRESS");
        return Err(Invalid { message, help: Some(help), marked: symbol.len(), skipped });
    }
    token_length(text, first).map(Lexeme::Token).map_err(|message| {
        let skipped = match first {
            '\'' => line_length(text),
            '"' => text[1..].find(['"', '\n']).map_or(1, |at| at + 2),
            _ => first.len_utf8(),
        };
        Invalid { message, help: None, marked: first.len_utf8(), skipped }
    })
}

/// Returns the byte range of each token and each remark (comment) of `text`, in order. Invalid text
/// gets a range too, so a string or a remark that is not closed yet is listed.
pub fn lexeme_ranges(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> {
    let mut end = 0;
    std::iter::from_fn(move || {
        let rest = text[end..].trim_start();
        let start = text.len() - rest.len();
        end = match lexeme(rest, rest.chars().next()?) {
            Ok(Lexeme::Token(length) | Lexeme::Remark(length)) => start + length,
            Err(invalid) => start + invalid.skipped,
        };
        Some(start..end)
    })
}

/// Returns an error if `token` is a string that has probably lost its closing quote.
///
/// An unclosed string runs on to the opening quote of the next string. Valid strings may span lines
/// too, so a string is suspected only if it both spans lines and contains a `;`.
pub(super) fn runaway_string(token: &str) -> Option<Invalid> {
    (token.contains('\n') && token.contains(';')).then(|| Invalid {
        message: UNCLOSED_STRING.to_owned(),
        help: None,
        marked: 1,
        skipped: line_length(token),
    })
}

const UNCLOSED_STRING: &str = "this string has no closing quote";

fn line_length(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// Returns the text of a remark without `--`, `(*` and `*)`. A leading tag is removed too, such as
/// the `"s.pipe"` in `(*"s.pipe" A tube. *)`.
pub(crate) fn remark_content(remark: &str) -> &str {
    let inner = remark.strip_prefix("--").unwrap_or_else(|| &remark[2..remark.len() - 2]);
    &inner[remark_tag(remark).map_or(0, |tag| tag.len() + 2)..]
}

/// Returns the tag of a remark without its quotes, such as the `s.pipe` in `(*"s.pipe" A tube. *)`.
/// Returns `None` if the remark does not start with a quoted name.
pub(crate) fn remark_tag(remark: &str) -> Option<&str> {
    let (tag, _) = remark[2..].strip_prefix('"')?.split_once('"')?;
    let is_name = tag.starts_with(|c: char| c.is_ascii_alphabetic())
        && tag.chars().all(|c| c.is_ascii_alphanumeric() || r"_.:\".contains(c));
    is_name.then_some(tag)
}

/// Returns the length in bytes of the remark at the start of `text`, or `None` if it has no `*)`.
fn remark_length(text: &str) -> Option<usize> {
    if text.starts_with("--") {
        return Some(line_length(text));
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

/// Returns the length in bytes of the token at the start of `text`. `first` is the first character
/// of `text`. If no valid token starts there, returns `Err` with a message for the user.
pub(super) fn token_length(text: &str, first: char) -> Result<usize, String> {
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
                end += text[end + 1..].find('\'').ok_or(UNCLOSED_STRING)? + 2;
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
