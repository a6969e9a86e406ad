//! Decides what kind of word may be written at the cursor in a schema, from the tokens before it.

use std::ops::Range;

use express_parser::tools::lexeme_ranges;

/// What may be written at the cursor.
pub enum Context<'a> {
    /// No word is offered: the cursor is in a remark or a number, or a new name is being declared.
    Nothing,
    /// The cursor is in a string. The field is the string's text before the word being typed. It
    /// includes the strings that are joined to the front, so it is `A.B.` for `'A.' + 'B.`.
    InString(String),
    /// The cursor follows `base.`, or the `base FOR` of an inverse attribute.
    AfterDot(Base),
    /// An entity must follow, as after `SELF\`.
    Entity,
    /// An entity or an operator such as `ONEOF` must follow, as after `SUPERTYPE OF (`.
    Subtypes,
    /// An entity or a defined type must follow, as after `SELECT (`.
    NamedType,
    /// Any data type may follow, including `REAL` or `LIST OF …`, as after `bore :`.
    DataType,
    /// The cursor is in the list of `USE FROM schema (…)` or `REFERENCE FROM schema (…)`.
    Import { schema: &'a str },
    /// Any name or keyword may follow.
    Anything,
}

/// The expression before a dot, such as `j.ends[1]` in `j.ends[1].name`.
pub struct Base {
    /// The byte offset at which the expression ends.
    pub end: usize,
    /// The byte range of each word in the expression, such as `j` and `ends`.
    pub words: Vec<Range<usize>>,
    /// Whether the whole expression is a single name.
    pub is_name: bool,
}

/// Returns what may be written at the byte offset `start` of `text`. The tokens are read from the
/// offset `from`, which must not be inside a string or a remark.
pub fn context_at(text: &str, from: usize, start: usize) -> Context<'_> {
    // Scan with a letter in place of the typed word, to see which token that word is part of.
    let scanned = format!("{}x", &text[from..start]).to_ascii_uppercase();
    let mut words = Vec::new();
    let mut ranges = Vec::new();
    for range in lexeme_ranges(&scanned) {
        let token = &scanned[range.clone()];
        let is_remark = token.starts_with("--") || token.starts_with("(*");
        match range.end == scanned.len() {
            true if is_remark => return Context::Nothing,
            true if token.starts_with('\'') => {
                return Context::InString(joined_before(&words) + &token[1..token.len() - 1]);
            }
            false if !is_remark => {
                words.push(token);
                ranges.push(from + range.start..from + range.end);
            }
            _ => {}
        }
    }
    // The editor asks for completions at every dot, even at the dot of `1.5`.
    let is_digit_at = |offset: usize| text[offset..].starts_with(|it: char| it.is_ascii_digit());
    if is_digit_at(start)
        || ranges.last().is_some_and(|it| it.end == start && is_digit_at(it.start))
    {
        return Context::Nothing;
    }
    if let [.., "(" | "," | "AND" | "ANDOR"] = words[..] {
        let before_list = before_open_parenthesis(&words);
        match before_list {
            [.., "SUBTYPE", "OF"] | [.., "FOR" | "TOTAL_OVER"] => return Context::Entity,
            [.., "SUPERTYPE", "OF"] | [.., "ONEOF"] => return Context::Subtypes,
            [.., "SELECT"] | [.., "SELECT", "BASED_ON", _, "WITH"] => return Context::NamedType,
            [.., "ENUMERATION", "OF"] | [.., "WITH"] => return Context::Nothing,
            [.., "FROM", _] => {
                return Context::Import { schema: &text[ranges[before_list.len() - 1].clone()] };
            }
            _ => {}
        }
    }
    // After these keywords, a colon ends the label of a rule or of a CASE branch.
    let has_labels = words.iter().any(|it| matches!(*it, "WHERE" | "CASE"))
        || words.windows(2).any(|it| it == [";", "UNIQUE"]);
    let count = |bracket| words.iter().filter(|it| **it == bracket).count();
    match words[..] {
        [.., _, "."] | [.., "OF" | ":", _, "FOR"] => {
            Context::AfterDot(last_operand(&words[..words.len() - 1], &ranges))
        }
        [.., "\\"] | [.., "SUBTYPE_CONSTRAINT", _, "FOR"] => Context::Entity,
        [.., "BASED_ON"] => Context::NamedType,
        [.., "TYPE", _, "="] | [.., "OF" | "OPTIONAL", "UNIQUE"] => Context::DataType,
        [.., "OF" | "OPTIONAL" | ":"] if !has_labels && count("[") == count("]") => {
            Context::DataType
        }
        [.., last] if BEFORE_NEW_NAME.contains(&last) => Context::Nothing,
        _ => Context::Anything,
    }
}

/// The keywords that are followed by a name that is being declared.
const BEFORE_NEW_NAME: [&str; 10] = [
    "ALIAS",
    "AS",
    "ENTITY",
    "FUNCTION",
    "PROCEDURE",
    "RENAMED",
    "RULE",
    "SCHEMA",
    "SUBTYPE_CONSTRAINT",
    "TYPE",
];

/// Returns the text `A.B.` if `words` ends with `'A.' + 'B.' +`. The text is empty if `words` does
/// not end with a string and a `+`.
fn joined_before(mut words: &[&str]) -> String {
    let mut joined = String::new();
    while let [before @ .., string, "+"] = words
        && string.starts_with('\'')
    {
        joined.insert_str(0, string.trim_matches('\''));
        words = before;
    }
    joined
}

/// Returns the words before the innermost `(` that is still open at the end of `words`. There are
/// none if no `(` is open since the last semicolon.
fn before_open_parenthesis<'w>(words: &'w [&'w str]) -> &'w [&'w str] {
    let mut closed = 0;
    for (index, word) in words.iter().enumerate().rev() {
        match *word {
            ";" => break,
            "(" if closed == 0 => return &words[..index],
            "(" => closed -= 1,
            ")" => closed += 1,
            _ => {}
        }
    }
    &[]
}

/// Returns the operand that `words` ends with, such as `f(x).ends[1]` in `a + f(x).ends[1]`.
/// `words` must not be empty, and `ranges` has the byte range of each word.
fn last_operand(words: &[&str], ranges: &[Range<usize>]) -> Base {
    let is_word = |index: usize| words[index].starts_with(|it: char| it.is_ascii_alphabetic());
    let mut first = words.len();
    // The number of brackets that are closed, but not opened, in `words[first..]`.
    let mut depth = 0;
    while first > 0 {
        let is_before_suffix =
            words.get(first).is_none_or(|it| matches!(*it, "." | "\\" | "[" | "("));
        match words[first - 1] {
            ";" => break,
            ")" | "]" if depth > 0 || is_before_suffix => depth += 1,
            "(" | "[" if depth > 0 => depth -= 1,
            "." | "\\" => {}
            _ if depth > 0 || is_before_suffix && is_word(first - 1) => {}
            _ => break,
        }
        first -= 1;
    }
    let last = words.len() - 1;
    Base {
        end: ranges[last].end,
        words: (first..=last).filter(|&it| is_word(it)).map(|it| ranges[it].clone()).collect(),
        is_name: first == last && is_word(last),
    }
}
