//! Compares stored values, to find what an edit has really changed.

use super::baseline::OldRecord;
use super::cell::{Arena, Cell, Content};
use super::population::Store;

impl Arena {
    /// Whether the two values would be written as the same text in a file.
    pub fn is_identical(&self, a: Cell, b: Cell) -> bool {
        self.is_alike(a, b, &|_, _| false)
    }

    /// Like [`Arena::is_identical`], but compares numbers by value, so that `2` equals `2.0`.
    pub fn is_equal(&self, a: Cell, b: Cell) -> bool {
        self.is_alike(a, b, &|a, b| match (a, b) {
            (Content::Real(a), Content::Real(b)) => a == b,
            (Content::Real(real), Content::Integer(whole))
            | (Content::Integer(whole), Content::Real(real)) => real == whole as f64,
            _ => false,
        })
    }

    /// Returns whether two values match, comparing lists element by element. Identical simple
    /// values always match. For simple values that differ, such as `2` and `2.0`, `is_close`
    /// decides.
    fn is_alike(&self, a: Cell, b: Cell, is_close: &impl Fn(Content, Content) -> bool) -> bool {
        a == b
            || match (self.content(a), self.content(b)) {
                (Content::Text(a), Content::Text(b)) | (Content::Binary(a), Content::Binary(b)) => {
                    a == b
                }
                (Content::Integer(a), Content::Integer(b)) => a == b,
                (Content::Name(a), Content::Name(b)) => a == b,
                (Content::List(a), Content::List(b)) => {
                    a.len() == b.len()
                        && a.iter().zip(b).all(|(&a, &b)| self.is_alike(a, b, is_close))
                }
                (Content::Typed(first, a), Content::Typed(second, b)) => {
                    first == second && self.is_alike(a, b, is_close)
                }
                (a, b) => is_close(a, b),
            }
    }

    /// Returns the parts of `a` and `b` that differ. For two lists, the common prefix and the
    /// common suffix are left out. Other values are returned whole.
    pub fn differing_parts<'a>(&'a self, a: &'a Cell, b: &'a Cell) -> [&'a [Cell]; 2] {
        if !a.is_list() || !b.is_list() {
            return [a, b].map(std::slice::from_ref);
        }
        let (a, b) = (self.elements(*a), self.elements(*b));
        let prefix = match a.as_ptr() == b.as_ptr() {
            true => a.len().min(b.len()),
            false => a.iter().zip(b).take_while(|(a, b)| a == b).count(),
        };
        let (a, b) = (&a[prefix..], &b[prefix..]);
        let suffix = a.iter().rev().zip(b.iter().rev()).take_while(|(a, b)| a == b).count();
        [&a[..a.len() - suffix], &b[..b.len() - suffix]]
    }
}

impl Store {
    /// Whether the record at `index` differs from `old` in its entity, its number of values, or any
    /// of its values.
    pub(crate) fn differs_from(&self, index: u32, old: &OldRecord) -> bool {
        let mut values = old.cells.iter().zip(self.slots(index));
        old.shape != self.records[index as usize].shape
            || values.any(|(&old, &new)| !self.arena.is_identical(old, new))
    }
}
