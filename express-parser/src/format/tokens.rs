//! Prepares a file's tokens for layout. This attaches each remark (EXPRESS comment) to the token
//! after it, capitalises keywords, and decides where spaces go.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::code::Builtin;
use crate::syntax::{Tokens, is_keyword};

pub(super) struct Token<'a> {
    /// The text to write. It is empty for one extra token at the end of the file, which exists only
    /// to hold the remarks (EXPRESS comments) after the last real token.
    pub text: Cow<'a, str>,
    /// The EXPRESS comments between the previous token and this token.
    pub remarks: Vec<Remark<'a>>,
    pub has_space_before: bool,
    /// Whether the source has an empty line directly before this token.
    pub follows_gap: bool,
    /// Whether this token is a unary `+` or `-`, as in `-1`.
    pub is_sign: bool,
    pub line_start: LineStart,
}

/// Forces or forbids a line break before a token, overriding the normal layout rules.
///
/// This is needed for `allow(…)` comments, which turn warnings off for one line. Splitting or
/// joining that line could change which code the comment covers.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum LineStart {
    /// The token may or may not start a line. The formatter's normal layout rules decide.
    Free,
    Required,
    Forbidden,
}

pub(super) struct Remark<'a> {
    pub text: &'a str,
    /// Whether this comment is the first thing on its line in the source.
    pub begins_line: bool,
    /// Whether the source has an empty line directly before this comment.
    pub follows_gap: bool,
}

impl Remark<'_> {
    /// Returns whether the token after this comment must go on a new line.
    pub fn ends_line(&self) -> bool {
        self.begins_line || self.text.starts_with("--")
    }
}

impl Token<'_> {
    pub fn is_opener(&self) -> bool {
        matches!(&*self.text, "(" | "[" | "{")
    }

    pub fn is_closer(&self) -> bool {
        matches!(&*self.text, ")" | "]" | "}")
    }

    fn is_name(&self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_alphabetic()) && !is_keyword(&self.text)
    }

    fn ends_operand(&self) -> bool {
        self.is_name()
            || self.is_closer()
            || matches!(&*self.text, "SELF" | "TRUE" | "FALSE" | "UNKNOWN" | "?")
            || self.text.starts_with(|c: char| c.is_ascii_digit() || "'\"%".contains(c))
    }
}

/// Builds the formatter's tokens for the source `text`. `scanned` must be the scanner's output for
/// that same text.
pub(super) fn read<'a>(text: &'a str, scanned: &Tokens) -> Vec<Token<'a>> {
    let mut remarks = scanned.remarks.iter().peekable();
    let mut tokens = Vec::new();
    let mut end = 0;
    for range in scanned.ranges().into_iter().chain([Range { start: text.len(), end: text.len() }])
    {
        let mut breaks_before = |range: &Range<usize>| {
            // The start of the file counts as a line break.
            let count = text[end..range.start].matches('\n').count() + usize::from(end == 0);
            end = range.end;
            count
        };
        let mut own = Vec::new();
        while let Some(remark) = remarks.next_if(|it| it.start < range.start) {
            let breaks = breaks_before(remark);
            let text = text[remark.clone()].trim_end_matches([' ', '\t']);
            own.push(Remark { text, begins_line: breaks > 0, follows_gap: breaks > 1 });
        }
        let follows_gap = breaks_before(&range) > 1;
        let written = &text[range];
        let upper = written.to_ascii_uppercase();
        let text = if is_keyword(&upper) { upper.into() } else { written.into() };
        tokens.push(Token {
            text,
            remarks: own,
            has_space_before: true,
            follows_gap,
            is_sign: false,
            line_start: LineStart::Free,
        });
    }
    capitalise_builtins(&mut tokens);
    set_spaces(&mut tokens);
    tokens
}

/// Converts the name in each call of a built-in function or procedure to upper case, so `sizeof(x)`
/// becomes `SIZEOF(x)`. A name is left unchanged if the file has its own declaration of that name.
fn capitalise_builtins(tokens: &mut [Token]) {
    let declarations = tokens.windows(2).filter(|pair| {
        matches!(&*pair[0].text, "FUNCTION" | "PROCEDURE" | "ENTITY" | "RULE" | "FROM")
    });
    let declared: FxHashSet<String> =
        declarations.map(|pair| pair[1].text.to_ascii_lowercase()).collect();
    let builtins: Vec<&str> = Builtin::ALL
        .iter()
        .map(|it| it.1)
        .chain(["insert", "remove"])
        .filter(|it| !declared.contains(*it))
        .collect();
    for at in 1..tokens.len() {
        if tokens[at].text == "("
            && builtins.iter().any(|it| it.eq_ignore_ascii_case(&tokens[at - 1].text))
        {
            tokens[at - 1].text = tokens[at - 1].text.to_ascii_uppercase().into();
        }
    }
}

/// Sets `has_space_before` and `is_sign` on each token.
fn set_spaces(tokens: &mut [Token]) {
    // A stack with one entry for each bracket that is not closed yet. The entry is `true` for a
    // square bracket.
    let mut open: Vec<bool> = Vec::new();
    for at in 1..tokens.len() {
        let previous = &tokens[at - 1];
        let token = &tokens[at];
        match &*previous.text {
            "(" | "[" | "{" => open.push(previous.text == "["),
            ")" | "]" | "}" => _ = open.pop(),
            _ => {}
        }
        let is_in_square_brackets = open.last() == Some(&true);
        let has_space = match (&*previous.text, &*token.text) {
            // Without the space, `1 .` would become the real number `1.`.
            (number, ".") if number.starts_with(|c: char| c.is_ascii_digit()) => true,
            ("(" | "[" | "{" | "." | "\\", _) | (_, "," | ";" | ")" | "]" | "}" | "." | "\\") => {
                false
            }
            (":", _) | (_, ":") if is_in_square_brackets => false,
            ("QUERY" | "STRING" | "BINARY" | "REAL", "(") => false,
            (_, "(") if previous.is_name() => at > 1 && tokens[at - 2].text == "FROM",
            (_, "[") => !previous.ends_operand(),
            _ => !previous.is_sign,
        };
        let is_sign = matches!(&*token.text, "+" | "-") && !previous.ends_operand();
        tokens[at].has_space_before = has_space;
        tokens[at].is_sign = is_sign;
    }
}
