//! A file's tokens, each with the remarks before it and whether a space sets it off.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashSet;

use crate::code::Builtin;
use crate::syntax::{Tokens, is_keyword};

pub(super) struct Token<'a> {
    /// As it is to be written. The last token of a file is empty, and only holds remarks.
    pub text: Cow<'a, str>,
    pub remarks: Vec<Remark<'a>>,
    pub has_space_before: bool,
    /// Whether an empty line stands right before it.
    pub follows_gap: bool,
    /// Whether it is a sign, rather than an operator between two operands.
    pub is_sign: bool,
}

pub(super) struct Remark<'a> {
    pub text: &'a str,
    pub begins_line: bool,
    pub follows_gap: bool,
}

impl Remark<'_> {
    /// Whether no token can follow on its line.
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

pub(super) fn read<'a>(text: &'a str, scanned: &Tokens) -> Vec<Token<'a>> {
    let mut remarks = scanned.remarks.iter().peekable();
    let mut tokens = Vec::new();
    let mut end = 0;
    for range in scanned.ranges().into_iter().chain([Range { start: text.len(), end: text.len() }])
    {
        let mut breaks_before = |range: &Range<usize>| {
            // The start of a file is the start of a line.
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
        });
    }
    capitalise_builtins(&mut tokens);
    set_spaces(&mut tokens);
    tokens
}

/// The built-in functions and procedures are keywords too, unless the file declares one of their names.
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

fn set_spaces(tokens: &mut [Token]) {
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
            // `1.` would be a real.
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
