//! Parses simple values, and lists of them, from XML text.
//!
//! Text that is not a value of the expected type is stored as a string, so that the validator
//! reports it.

use super::binding::{fixed_size, levels};
use super::reader::Reader;
use crate::store::Cell;
use crate::tables::{Aggregate, Bound, Type};

/// How to interpret a comma in a number. It is usually a decimal comma. But if the whole text of a
/// list is `1,5`, the comma may instead separate the numbers 1 and 5.
#[derive(Clone, Copy, PartialEq)]
enum Comma {
    IsDecimal,
    MaySeparate,
}

impl Reader<'_> {
    pub fn cell_from_text(
        &mut self,
        text: &str,
        ty: &Type,
        extra_bits: Option<&str>,
        position: usize,
    ) -> Cell {
        let base = self.store.schema.unfolded(ty);
        let word = text.trim_ascii();
        let cell = match base {
            Type::String(_) => return self.store.arena.string(text),
            Type::Aggregate(many) => return self.words(word, many, position),
            Type::Binary(_) => bits(word, extra_bits).map(|bits| self.store.arena.binary(&bits)),
            _ if word.is_empty() => Some(Cell::NULL),
            Type::Integer | Type::Real | Type::Number => {
                self.number(word, base, Comma::IsDecimal, position)
            }
            Type::Boolean | Type::Logical => {
                truth(word).map(|it| Cell::symbol(self.store.intern(it)))
            }
            Type::Enumeration(items) => match items.iter().find(|it| it.eq_ignore_ascii_case(word))
            {
                Some(item) => Some(Cell::symbol(self.store.intern(item))),
                None => is_name(word)
                    .then(|| Cell::symbol(self.store.intern(&word.to_ascii_uppercase()))),
            },
            _ => None,
        };
        cell.unwrap_or_else(|| self.store.arena.string(word))
    }

    /// Parses `word` as a number of type `ty`, allowing a decimal comma. Returns `None` if it is
    /// not a finite number.
    #[inline]
    fn number(&mut self, word: &str, ty: &Type, comma: Comma, position: usize) -> Option<Cell> {
        if !matches!(ty, Type::Real)
            && let Ok(whole) = word.parse()
        {
            return Some(self.store.arena.integer(whole));
        }
        let real = word.parse::<f64>().ok().or_else(|| self.with_comma(word, comma, position));
        real.filter(|it| it.is_finite()).map(Cell::real)
    }

    #[cold]
    fn with_comma(&mut self, word: &str, comma: Comma, position: usize) -> Option<f64> {
        let (whole, fraction) = word.split_once(',')?;
        let value = format!("{whole}.{fraction}").parse().ok()?;
        let digits = whole.trim_start_matches(['+', '-']);
        let may_be_thousands =
            fraction.len() == 3 && (1..=3).contains(&digits.len()) && !digits.starts_with('0');
        if may_be_thousands || comma == Comma::MaySeparate {
            self.doubtful_commas.push((position, word.to_owned()));
        } else {
            self.has_decimal_commas = true;
        }
        self.depart("a number has a decimal comma", position);
        Some(value)
    }

    /// Parses a list whose elements are separated by spaces. A list of lists is written flat, so it
    /// is split into rows by the fixed sizes that its type declares for the inner lists.
    pub fn words(&mut self, text: &str, ty: &'static Aggregate, position: usize) -> Cell {
        if text.is_empty() && matches!(ty.low, Bound::At(1..)) {
            return Cell::NULL;
        }
        let inner =
            if let Type::Aggregate(_) = ty.element { levels(ty).split_off(1) } else { Vec::new() };
        let leaf = &inner.last().unwrap_or(&ty).element;
        let first = self.open.len();
        let base = self.store.schema.unfolded(leaf);
        for word in text.split_ascii_whitespace() {
            let cell = match base {
                Type::Integer | Type::Real | Type::Number => self.number(
                    word,
                    base,
                    if word.len() == text.len() { Comma::MaySeparate } else { Comma::IsDecimal },
                    position,
                ),
                Type::Aggregate(_) => None,
                _ => Some(self.cell_from_text(word, leaf, None, position)),
            };
            let cell = cell.unwrap_or_else(|| self.store.arena.string(word));
            self.open.push(cell);
        }
        self.close_list(first, inner.iter().map(|it| fixed_size(it)))
    }

    /// Removes the values `self.open[first..]`, and returns them as one list, which may be nested.
    ///
    /// `sizes` gives the length of the inner lists at each level, outermost first. For example, six
    /// values and the size 3 give two rows of three. The size `None` puts all values of that level
    /// into one inner list.
    pub fn close_list(
        &mut self,
        first: usize,
        sizes: impl DoubleEndedIterator<Item = Option<usize>>,
    ) -> Cell {
        for size in sizes.rev() {
            let cells = self.open.split_off(first);
            let rows = cells
                .chunks(size.unwrap_or(usize::MAX).max(1))
                .map(|row| self.store.arena.list(row));
            self.open.extend(rows);
        }
        let list = self.store.arena.list(&self.open[first..]);
        self.open.truncate(first);
        list
    }
}

fn truth(word: &str) -> Option<&'static str> {
    let words = [("true", "T"), ("false", "F"), ("unknown", "U"), ("1", "T"), ("0", "F")];
    words.iter().find(|it| it.0.eq_ignore_ascii_case(word)).map(|it| it.1)
}

fn is_name(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_alphabetic())
        && word.bytes().all(|it| it.is_ascii_alphanumeric() || it == b'_')
}

/// Converts hexadecimal digits to a string of `0` and `1`, and drops the last `extra` bits, which
/// are padding.
fn bits(hex: &str, extra: Option<&str>) -> Option<String> {
    let nibbles = hex.chars().map(|it| it.to_digit(16).map(|nibble| format!("{nibble:04b}")));
    let mut bits: String = nibbles.collect::<Option<_>>()?;
    bits.truncate(bits.len().checked_sub(extra.map_or(Some(0), |it| it.trim().parse().ok())?)?);
    Some(bits)
}
