//! Parses strings, with their escapes, code pages and raw bytes (ISO 10303-21 clause 6.4.3).

use encoding_rs::*;

use super::chunk::Departure;
use super::lexer::{Lexed, Lexer, count_lines};
use super::scan;
use crate::store::Cell;

/// The code pages that the string escapes `\PB\` to `\PI\` select. They decide which character a
/// later `\S\` escape means.
///
/// Windows-1254 is used in place of ISO 8859-9. The two agree on all characters that `\S\` can
/// express.
const PAGES: [&Encoding; 8] = [
    ISO_8859_2,
    ISO_8859_3,
    ISO_8859_4,
    ISO_8859_5,
    ISO_8859_6,
    ISO_8859_7,
    ISO_8859_8,
    WINDOWS_1254,
];

impl Lexer<'_> {
    #[inline]
    pub(super) fn string(&mut self) -> Lexed<Cell> {
        let bytes = self.bytes;
        let start = self.position + 1;
        if let Some(end) = scan::end_of_plain_text(bytes, start)
            && bytes[end] == b'\''
            && !matches!(bytes.get(end + 1), Some(b'\'' | b'\r' | b'\n'))
            && let Some(text) =
                self.text.get(start..end).or_else(|| str::from_utf8(&bytes[start..end]).ok())
        {
            self.position = end + 1;
            return Ok(self.chunk.arena.string(text));
        }
        self.escaped_string()
    }

    /// The slow path of [`Lexer::string`], for a string that has escapes, line ends or bytes
    /// outside printable ASCII.
    #[inline(never)]
    fn escaped_string(&mut self) -> Lexed<Cell> {
        let rest = &self.bytes[self.position + 1..];
        let (mut content, mut text) = std::mem::take(&mut self.chunk.scratch);
        content.clear();
        text.clear();
        let length = unquote(rest, &mut content).ok_or("a closing `'`")?;
        let mut decoder = Decoder { text, page: self.chunk.page, departures: Vec::new() };
        decoder.decode(&content);
        decoder.departures.into_iter().for_each(|departure| self.depart(departure));
        self.line += count_lines(&rest[..length]);
        self.position += 1 + length;
        let cell = self.chunk.arena.string(&decoder.text);
        self.chunk.scratch = (content, decoder.text);
        Ok(cell)
    }
}

/// Copies the content of a quoted string to `content`. Line ends are dropped, and each `''` becomes
/// `'`.
///
/// `bytes` starts just after the opening quote. Returns the number of bytes up to and including the
/// closing quote, or `None` if there is no closing quote.
fn unquote(bytes: &[u8], content: &mut Vec<u8>) -> Option<usize> {
    // A line end is never part of the string's value. That holds even between the two characters of
    // `''`, the escape for a single quote.
    let next = |from: usize| (from..bytes.len()).find(|&at| !matches!(bytes[at], b'\r' | b'\n'));
    let mut at = 0;
    loop {
        let run = memchr::memchr3(b'\'', b'\r', b'\n', &bytes[at..])?;
        content.extend_from_slice(&bytes[at..at + run]);
        at += run;
        if bytes[at] != b'\'' {
            at += 1;
            continue;
        }
        let second = next(at + 1).filter(|&second| bytes[second] == b'\'');
        at = match second {
            // The escape `\S\` takes one character, and in `\S\'` that character is the quote. Some
            // programs double this quote. So in `\S\''`, the second quote ends the string only if
            // `,` or `)` follows it.
            Some(second) if awaits_character(content) => {
                let following = bytes[second + 1..].iter().find(|byte| !byte.is_ascii_whitespace());
                if matches!(following, Some(b',' | b')')) { at + 1 } else { second + 1 }
            }
            None if awaits_character(content) => at + 1,
            Some(second) => second + 1,
            None => return Some(at + 1),
        };
        content.push(b'\'');
    }
}

/// Whether `content` ends with the escape `\S\`. If so, the next byte belongs to the escape, even
/// if it is a quote.
///
/// A match of the last three bytes is not enough. In `\\S\` and `\X0\S\`, the backslash before the
/// `S` ends an earlier escape, so the result is false.
fn awaits_character(content: &[u8]) -> bool {
    if !content.ends_with(b"\\S\\") {
        return false;
    }
    // Start the scan just after the last space. The scan must not start in the middle of an escape,
    // and no escape continues after a space.
    let window = &content[content.len().saturating_sub(256)..];
    let mut rest =
        &window[window.iter().rposition(|&byte| byte == b' ').map_or(0, |space| space + 1)..];
    loop {
        rest = match rest {
            b"\\S\\" => return true,
            [b'\\', b'\\', rest @ ..]
            | [b'\\', b'S', b'\\', _, rest @ ..]
            | [b'\\', b'X', b'\\', rest @ ..] => rest,
            [b'\\', b'X' | b'P', _, b'\\', rest @ ..] | [_, rest @ ..] => rest,
            [] => return false,
        };
    }
}

/// Decodes the escapes and raw bytes of one string.
struct Decoder {
    text: String,
    /// The code page for `\S\` escapes. `None` means ISO 8859-1.
    page: Option<&'static Encoding>,
    departures: Vec<Departure>,
}

fn hexadecimal(digits: &[u8]) -> Option<u32> {
    digits.iter().try_fold(0, |value, &digit| Some(value << 4 | char::from(digit).to_digit(16)?))
}

impl Decoder {
    fn depart(&mut self, departure: Departure) {
        if !self.departures.contains(&departure) {
            self.departures.push(departure);
        }
    }

    fn check_case(&mut self, digits: &[u8]) {
        if digits.iter().any(u8::is_ascii_lowercase) {
            self.depart(Departure::LowerHex);
        }
    }

    fn decode(&mut self, content: &[u8]) {
        let utf8 = str::from_utf8(content).ok();
        let mut rest = content;
        while !rest.is_empty() {
            let (raw, escaped) = rest.split_at(memchr::memchr(b'\\', rest).unwrap_or(rest.len()));
            if raw.iter().any(u8::is_ascii_control) {
                self.depart(Departure::Control);
            }
            if !raw.is_ascii() {
                self.depart(if utf8.is_some() { Departure::Utf8 } else { Departure::Guessed });
            }
            match utf8 {
                Some(text) => self.text.push_str(&text[text.len() - rest.len()..][..raw.len()]),
                None => self.text.push_str(&WINDOWS_1252.decode_without_bom_handling(raw).0),
            }
            rest = if escaped.is_empty() { escaped } else { self.escape(escaped) };
        }
    }

    /// Decodes the escape at the start of `bytes`, and returns the bytes after it.
    fn escape<'a>(&mut self, bytes: &'a [u8]) -> &'a [u8] {
        match &bytes[1..] {
            [b'\\', rest @ ..] => {
                self.text.push('\\');
                return rest;
            }
            [b'S', b'\\', low @ b' '..=b'~', rest @ ..] => {
                match self.page {
                    Some(page) => {
                        self.text.push_str(&page.decode_without_bom_handling(&[low + 128]).0)
                    }
                    None => self.text.push(char::from(low + 128)),
                }
                return rest;
            }
            [b'P', page @ b'A'..=b'I', b'\\', rest @ ..] => {
                self.page = usize::from(page - b'A').checked_sub(1).map(|page| PAGES[page]);
                return rest;
            }
            [b'X', b'\\', high, low, rest @ ..] => {
                if let Some(unit) = hexadecimal(&[*high, *low]) {
                    self.check_case(&[*high, *low]);
                    self.text.push(char::from(unit as u8));
                    return rest;
                }
            }
            [b'X', width @ (b'2' | b'4'), b'\\', rest @ ..] => {
                if let Some(rest) = self.wide(rest, if *width == b'2' { 4 } else { 8 }) {
                    return rest;
                }
            }
            // `\N\` and `\F\` only control printing, and are not part of the value.
            [b'N' | b'F', b'\\', rest @ ..] => return rest,
            _ => {}
        }
        self.depart(Departure::Backslash);
        self.text.push('\\');
        &bytes[1..]
    }

    /// Decodes the body of an `\X2\` or `\X4\` escape. The body is a series of characters, each
    /// written as `width` hexadecimal digits, and it ends with `\X0\`. Returns the bytes after the
    /// escape, or `None` if the escape is too malformed to decode.
    fn wide<'a>(&mut self, bytes: &'a [u8], width: usize) -> Option<&'a [u8]> {
        let (digits, rest) =
            bytes.split_at(bytes.iter().take_while(|byte| byte.is_ascii_hexdigit()).count());
        let terminated = rest.strip_prefix(b"\\X0\\");
        if digits.len() % width != 0
            || (terminated.is_none() && (digits.is_empty() || !rest.is_empty()))
        {
            return None;
        }
        self.check_case(digits);
        let units = digits.chunks(width).filter_map(hexadecimal);
        let mut is_sound = terminated.is_some() && !digits.is_empty();
        let push = |character: Option<char>| {
            is_sound &= character.is_some();
            self.text.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
        };
        match width {
            4 => char::decode_utf16(units.map(|unit| unit as u16)).map(Result::ok).for_each(push),
            _ => units.map(char::from_u32).for_each(push),
        }
        if !is_sound {
            self.depart(Departure::Escape);
        }
        Some(terminated.unwrap_or(rest))
    }
}
