//! Operations on strings and binaries.

use super::int::Int;
use super::value::{Tag, Value, fail};
use crate::budget::spend;
use crate::fault::Fault;
use crate::limits;
use crate::logical::Logical;

/// Each rule may take a limited number of steps. Copying or scanning this many bytes counts as one
/// step.
const BYTES_PER_STEP: usize = 16;

impl<'m> Value<'m> {
    /// Returns the text of a string or the digits of a binary. The cost of scanning them is charged
    /// to the rule's step limit.
    fn characters(&self) -> Option<&str> {
        let text = if let Value::Binary(bits, _) = self { Some(&**bits) } else { self.text() };
        text.filter(|text| spend(text.len() / BYTES_PER_STEP))
    }

    /// Returns `text` as a binary if `self` is a binary, and otherwise as a string.
    fn with_characters(&self, text: &str) -> Value<'m> {
        match self {
            _ if text.len() > limits::STRING_BYTES => fail(Fault::TooLarge),
            Value::Binary(..) => Value::binary(text),
            _ => Value::BuiltText(text.into(), Tag::NONE),
        }
    }

    /// Evaluates LENGTH.
    pub fn char_count(&self) -> Int {
        Int::count(self.text().and(self.characters()).map(|text| text.chars().count()))
    }

    pub fn blength(&self) -> Int {
        Int::count(if let Value::Binary(bits, _) = self { Some(bits.len()) } else { None })
    }

    pub(super) fn concatenated(&self, other: &Value) -> Value<'m> {
        match self.characters().zip(other.characters()) {
            Some((a, b)) if self.text().is_some() == other.text().is_some() => {
                self.with_characters(&[a, b].concat())
            }
            _ => Value::Indeterminate,
        }
    }

    /// Evaluates `self[first:last]`.
    pub fn slice(&self, first: impl Into<Value<'m>>, last: impl Into<Value<'m>>) -> Value<'m> {
        self.substring(&first.into(), &last.into())
    }

    /// Splits the text into three parts: the characters before position `first`, the characters
    /// from `first` to `last`, and the rest. Positions count from 1. Returns `None` if a position
    /// is out of range.
    fn split(&self, first: &Value, last: &Value) -> Option<[&str; 3]> {
        let text = self.characters()?;
        let first = usize::try_from(first.integer()?).ok()?;
        let last = usize::try_from(last.integer()?).ok()?;
        let mut boundaries = text.char_indices().map(|(at, _)| at).chain([text.len()]);
        let start = boundaries.nth(first.checked_sub(1)?)?;
        let end = boundaries.nth(last.checked_sub(first)?)?;
        Some([&text[..start], &text[start..end], &text[end..]])
    }

    pub(super) fn substring(&self, first: &Value, last: &Value) -> Value<'m> {
        self.split(first, last)
            .map_or(Value::Indeterminate, |[_, part, _]| self.with_characters(part))
    }

    /// Returns a copy of this string or binary in which `new` replaces the characters from position
    /// `first` to position `last`. Returns `None` if a position is out of range.
    pub(super) fn spliced(&self, first: &Value, last: &Value, new: &Value) -> Option<Value<'m>> {
        let [before, _, after] = self.split(first, last)?;
        Some(
            self.with_characters(&[before, new.characters()?, after].concat()).with_tag(self.tag()),
        )
    }

    /// Evaluates the EXPRESS function VALUE, which parses a string as a number. Returns the
    /// indeterminate value `?` if the string is not a number.
    pub fn spelled_number(&self) -> Value<'m> {
        let text = self.text().and(self.characters()).unwrap_or_default().trim_matches(' ');
        if !text.strip_prefix(['+', '-']).unwrap_or(text).starts_with(|c: char| c.is_ascii_digit())
        {
            return Value::Indeterminate;
        }
        let real = || text.parse::<f64>().ok().filter(|real| real.is_finite()).map(Value::from);
        text.parse::<i64>().ok().map(Value::from).or_else(real).unwrap_or_default()
    }

    pub fn like(&self, pattern: impl Into<Value<'m>>) -> Logical {
        let pattern = pattern.into();
        match self.text().zip(pattern.text()) {
            Some((text, pattern)) if self.tag() == Tag::NAME => {
                matches(text, &pattern.to_ascii_uppercase()).into()
            }
            Some((text, pattern)) => matches(text, pattern).into(),
            None => Logical::Unknown,
        }
    }
}

/// Evaluates `text LIKE pattern` (ISO 10303-11 clause 12.2.5). It reads the pattern once, and never
/// backtracks. As it goes, it tracks the length of every prefix of `text` that matches the part of
/// the pattern read so far.
fn matches(text: &str, pattern: &str) -> bool {
    let text: Vec<char> = text.chars().collect();
    let mut reached = vec![false; text.len() + 1];
    reached[0] = true;
    let mut symbols = pattern.chars();
    while let Some(symbol) = symbols.next().filter(|_| spend(1 + text.len() / BYTES_PER_STEP)) {
        if let '*' | '&' | '$' = symbol {
            let mut is_running = false;
            // Whether the previous character is the space that ended a word matched by `$`. The
            // match may end either before or after that space.
            let mut follows_word = false;
            for (position, reached) in reached.iter_mut().enumerate() {
                let next = text.get(position);
                is_running |= *reached;
                let ends_word = is_running && symbol == '$' && next == Some(&' ');
                *reached =
                    is_running && (symbol == '*' || next.is_none()) || ends_word || follows_word;
                is_running = is_running && !ends_word;
                follows_word = ends_word;
            }
            continue;
        }
        let negated = if symbol == '!' { symbols.next() } else { None };
        let symbol = negated.unwrap_or(symbol);
        let escaped = if symbol == '\\' { symbols.next() } else { None };
        for (position, &c) in text.iter().enumerate().rev() {
            let fits = match (escaped, symbol) {
                (Some(literal), _) => c == literal,
                (_, '@') => c.is_alphabetic(),
                (_, '^') => c.is_uppercase(),
                (_, '#') => c.is_ascii_digit(),
                (_, '?') => true,
                _ => c == symbol,
            };
            reached[position + 1] = reached[position] && fits != negated.is_some();
        }
        reached[0] = false;
    }
    reached[text.len()]
}
