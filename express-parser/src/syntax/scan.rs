//! The scanner, which splits source text into tokens before the grammar sees it.
//!
//! It removes remarks (comments), writes keywords in upper case and names in lower case, and puts
//! one space after each token. It also rejects nesting that is too deep for the parser's stack.

use std::ops::Range;

use super::lexemes::{Invalid, Lexeme, is_keyword, lexeme, runaway_string, token_length};
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::source::{Source, Span};

/// The token that stands for invalid source text. No rule of the grammar matches it.
const INVALID_TOKEN: &str = "#";

/// The scanner skips the rest of a file after this many pieces of invalid text. A file with so many
/// errors is assumed not to be a schema.
const MAX_ERRORS: usize = 10_000;

/// The tokens of a file, in the normalised form that the grammar matches.
pub(crate) struct Tokens {
    /// All the tokens, each followed by one space.
    pub text: String,
    /// For each byte of `text`, its offset in the source file. The space after a token maps to the
    /// offset at which the token ends.
    origins: Vec<u32>,
    /// The index of the file, as in [`Span`].
    file: u32,
    /// The byte range of each remark (EXPRESS comment) in the source, in order.
    pub remarks: Vec<Range<usize>>,
    /// The errors that [`scan_past_errors`] found, in order.
    errors: Vec<ScanError>,
}

/// A piece of invalid source text. Most of these errors are never shown to the user, so the
/// `Diagnostic` is built only when it is needed.
pub(super) struct ScanError {
    /// The offset in [`Tokens::text`] of the [`INVALID_TOKEN`] that replaces the invalid text.
    offset: usize,
    code: Code,
    span: Span,
    invalid: Invalid,
}

impl ScanError {
    pub fn diagnostic(&self, source: &Source) -> Diagnostic {
        let error = Diagnostic::at(self.code, source, self.span, &self.invalid.message);
        match self.invalid.help {
            Some(help) => error.with_help(help),
            None => error,
        }
    }
}

impl Tokens {
    /// Joins `words`, which are normalised tokens with their places in the source.
    pub(super) fn from_words(words: &[(&str, Span)]) -> Tokens {
        let file = words.first().map_or(0, |it| it.1.file);
        let (mut text, mut origins) = (String::new(), Vec::new());
        for (word, span) in words {
            text.extend([word, " "]);
            origins.extend(std::iter::repeat_n(span.start, word.len()).chain([span.end]));
        }
        Tokens { text, origins, file, remarks: Vec::new(), errors: Vec::new() }
    }

    /// Returns each token with its offset in `text`, in order.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &str)> {
        let mut next = 0;
        std::iter::from_fn(move || {
            let start = next;
            let rest = &self.text[start..];
            let length = match rest.starts_with('\'') {
                true => token_length(rest, '\'').ok()?,
                false => rest.find(' ')?,
            };
            next += length + 1;
            Some((start, &rest[..length]))
        })
    }

    /// Returns the byte range of each token in the source, in order.
    pub fn ranges(&self) -> Vec<Range<usize>> {
        self.iter().map(|(at, token)| self.span(at..at + token.len() + 1).range()).collect()
    }

    /// Returns the first scanner error that lies between `start` and the next `;`. `start` is a
    /// byte offset in `self.text`.
    pub(super) fn error_in_statement(&self, start: usize) -> Option<&ScanError> {
        let error = self.errors.get(self.errors.partition_point(|it| it.offset < start))?;
        (!self.text[start..error.offset].contains(';')).then_some(error)
    }

    /// Converts a byte range in `self.text`, the normalised tokens, to a span in the original
    /// source. The range must cover one or more whole tokens, including the space after the last
    /// token.
    pub fn span(&self, range: Range<usize>) -> Span {
        Span { file: self.file, start: self.origins[range.start], end: self.origins[range.end - 1] }
    }
}

/// Splits `source` into tokens, or returns the first error. `file` is the index of `source` among
/// the loaded files, and is stored in each span.
pub(crate) fn scan(source: &Source, file: u32) -> Result<Tokens, Diagnostic> {
    scan_with(source, file, OnError::Stop)
}

/// Splits `source` into tokens, and replaces each piece of invalid text with [`INVALID_TOKEN`].
/// Fails only if the file is too large.
pub(super) fn scan_past_errors(source: &Source, file: u32) -> Result<Tokens, Diagnostic> {
    scan_with(source, file, OnError::Continue)
}

#[derive(Clone, Copy, PartialEq)]
enum OnError {
    Stop,
    Continue,
}

fn scan_with(source: &Source, file: u32, on_error: OnError) -> Result<Tokens, Diagnostic> {
    let text = source.text();
    if u32::try_from(text.len()).is_err() {
        return Err(Diagnostic::general(format!("{} is larger than 4 GB", source.name())));
    }
    let mut tokens = Tokens {
        text: String::with_capacity(text.len()),
        origins: Vec::with_capacity(text.len()),
        file,
        remarks: Vec::new(),
        errors: Vec::new(),
    };
    let mut nesting = Nesting::default();
    let mut at = 0;
    loop {
        at += text.as_bytes()[at..].iter().take_while(|byte| byte.is_ascii_whitespace()).count();
        let rest = &text[at..];
        let Some(first) = rest.chars().next() else { return Ok(tokens) };
        if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}' | '\u{1a}') {
            at += first.len_utf8();
            continue;
        }
        let start = tokens.text.len();
        let (code, invalid) = match lexeme(rest, first) {
            Err(invalid) => (Code::Syntax, invalid),
            Ok(Lexeme::Remark(length)) => {
                tokens.remarks.push(at..at + length);
                at += length;
                continue;
            }
            Ok(Lexeme::Token(length))
                if on_error == OnError::Continue
                    && let Some(invalid) = runaway_string(&rest[..length]) =>
            {
                (Code::Syntax, invalid)
            }
            Ok(Lexeme::Token(length)) => {
                tokens.text.push_str(&rest[..length]);
                let token = &mut tokens.text[start..];
                normalise_case(token, first);
                if nesting.after(token) <= limits::NESTING {
                    tokens.text.push(' ');
                    tokens.origins.extend(at as u32..=(at + length) as u32);
                    at += length;
                    continue;
                }
                tokens.text.truncate(start);
                let message = format!("nested more than {} deep", limits::NESTING);
                // Skip the rest of the file, because the nesting depth cannot be tracked reliably
                // after this error.
                (Code::Limit, Invalid { message, help: None, marked: length, skipped: rest.len() })
            }
        };
        let span = Span { file, start: at as u32, end: (at + invalid.marked) as u32 };
        at += if tokens.errors.len() < MAX_ERRORS { invalid.skipped } else { rest.len() };
        let error = ScanError { offset: start, code, span, invalid };
        if on_error == OnError::Stop {
            return Err(error.diagnostic(source));
        }
        tokens.errors.push(error);
        tokens.text.extend([INVALID_TOKEN, " "]);
        tokens.origins.extend([span.start, span.end]);
    }
}

/// Normalises the letter case of `token`. A name becomes lower case, a string literal is unchanged,
/// and any other token becomes upper case. `first` is the token's first character.
fn normalise_case(token: &mut str, first: char) {
    if first != '\'' {
        token.make_ascii_uppercase();
        if first.is_ascii_alphabetic() && !is_keyword(token) {
            token.make_ascii_lowercase();
        }
    }
}

/// Tracks the current nesting depth while tokens are scanned. The parser will later recurse to that
/// depth.
#[derive(Default)]
struct Nesting {
    /// The number of brackets, block statements (such as IF), functions and procedures that have
    /// been opened and not yet closed.
    blocks: usize,
    /// The number of aggregate keywords, such as LIST or SET, since the last `;`. For example,
    /// `LIST OF SET OF REAL` has two.
    element_types: usize,
}

impl Nesting {
    /// Updates the counts for the next token, and returns the nesting depth after that token.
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
