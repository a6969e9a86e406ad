//! Splits the text of a model into tokens. Any text is accepted, because it may be half typed.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// An instance name, such as `#12`.
    Reference,
    /// The name of an entity or a type.
    Name,
    String,
    /// An enumeration item, such as `.RED.`. The second dot may be missing.
    Item,
    Open,
    Close,
    Comma,
    Semicolon,
    /// Anything else, such as a number, `$` or `=`.
    Other,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub bytes: Range<usize>,
}

/// Returns the tokens in the bytes `range` of `text`, without comments.
pub fn tokens(text: &str, range: Range<usize>) -> impl Iterator<Item = Token> {
    let bytes = &text.as_bytes()[..range.end];
    let mut at = range.start;
    std::iter::from_fn(move || {
        loop {
            let start = at;
            let run = |is_part: fn(u8) -> bool| {
                start + 1 + bytes[start + 1..].iter().take_while(|&&it| is_part(it)).count()
            };
            let is_name_byte = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
            let kind;
            (kind, at) = match *bytes.get(start)? {
                b'/' if bytes.get(start + 1) == Some(&b'*') => (None, comment_end(bytes, start)),
                byte if byte.is_ascii_whitespace() => (None, start + 1),
                b'#' => (Some(Kind::Reference), run(|it| it.is_ascii_digit())),
                b'\'' => (Some(Kind::String), string_end(bytes, start)),
                b'(' => (Some(Kind::Open), start + 1),
                b')' => (Some(Kind::Close), start + 1),
                b',' => (Some(Kind::Comma), start + 1),
                b';' => (Some(Kind::Semicolon), start + 1),
                b'.' => {
                    let end = run(is_name_byte);
                    (Some(Kind::Item), end + usize::from(bytes.get(end) == Some(&b'.')))
                }
                b'A'..=b'Z' | b'a'..=b'z' | b'!' => (Some(Kind::Name), run(is_name_byte)),
                b'0'..=b'9' | b'-' | b'+' | b'"' => (
                    Some(Kind::Other),
                    run(|it| it.is_ascii_alphanumeric() || b".+-\"".contains(&it)),
                ),
                // Take the whole of a character that has several bytes.
                _ => (Some(Kind::Other), run(|it| it & 0xC0 == 0x80)),
            };
            if let Some(kind) = kind {
                return Some(Token { kind, bytes: start..at });
            }
        }
    })
}

/// Whether `offset` is inside a comment. The text is scanned from `start`, where a token begins.
pub fn is_in_comment(text: &str, start: usize, offset: usize) -> bool {
    // Only white space and comments can lie between the last token and `offset`.
    let after_tokens = tokens(text, start..offset).last().map_or(start, |it| it.bytes.end);
    let mut rest = &text[after_tokens..offset];
    while let Some((_, comment)) = rest.split_once("/*") {
        let Some((_, after_comment)) = comment.split_once("*/") else { return true };
        rest = after_comment;
    }
    false
}

/// Returns the offset after the comment that starts at `start`.
pub fn comment_end(bytes: &[u8], start: usize) -> usize {
    memchr::memmem::find(&bytes[start + 2..], b"*/").map_or(bytes.len(), |at| start + at + 4)
}

/// Returns the offset after the string that starts at `start`.
///
/// A string that is not closed ends before the next line that starts with `#12=`. Otherwise typing
/// one quote would turn every later record into a string.
pub fn string_end(bytes: &[u8], start: usize) -> usize {
    let mut at = start + 1;
    while let Some(found) = memchr::memchr3(b'\'', b'\n', b'\r', &bytes[at..]) {
        let before = &bytes[start..at + found];
        at += found + 1;
        let rest = &bytes[at..];
        if bytes[at - 1] != b'\'' {
            if starts_record(rest) {
                return at - 1;
            }
        } else if before.ends_with(b"\\S\\")
            && !before.ends_with(b"\\\\S\\")
            && !before.ends_with(b"\\X0\\S\\")
        {
            // A quote after the escape `\S\` does not end the string. Some programs write that quote
            // twice, so skip a second quote too, unless a `,` or `)` shows that it ends the string.
            at += usize::from(rest.starts_with(b"'") && !matches!(rest.get(1), Some(b',' | b')')));
        } else if rest.starts_with(b"'") {
            at += 1;
        } else {
            return at;
        }
    }
    bytes.len()
}

/// Whether `bytes` start like `#12=`.
fn starts_record(bytes: &[u8]) -> bool {
    let Some(rest) = bytes.strip_prefix(b"#") else { return false };
    let digits = rest.iter().take_while(|it| it.is_ascii_digit()).count();
    digits > 0 && rest[digits..].iter().find(|&&it| it != b' ') == Some(&b'=')
}

/// Returns the number of an instance name such as `#12`.
pub fn number_of(reference: &str) -> Option<u64> {
    reference.strip_prefix('#')?.parse().ok()
}
