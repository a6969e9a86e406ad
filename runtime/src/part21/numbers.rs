//! Parses integers, reals, instance names and binaries in all their forms. Faster parsers for the
//! common forms are in the module `scan`.

use super::chunk::Departure;
use super::lexer::{Lexed, Lexer};
use super::scan;
use crate::store::Cell;

/// Returns the position after the run of digits that starts at `at`.
fn after_digits(bytes: &[u8], at: usize) -> usize {
    at + bytes[at..].iter().take_while(|byte| byte.is_ascii_digit()).count()
}

fn parse<T: std::str::FromStr>(bytes: &[u8]) -> Option<T> {
    std::str::from_utf8(bytes).ok()?.parse().ok()
}

/// The slow path of [`scan::name`], for a name that is very long or is near the end of the input.
#[cold]
fn any_name(bytes: &[u8], at: usize) -> Option<(u64, usize)> {
    let end = after_digits(bytes, at + 1);
    Some((parse(&bytes[at + 1..end])?, end))
}

impl Lexer<'_> {
    /// Parses an instance name, such as `#123`.
    #[inline(always)]
    pub(super) fn instance_name(&mut self) -> Lexed<u64> {
        let bytes = self.bytes;
        let at = self.position;
        let name;
        (name, self.position) = match scan::name(bytes, at) {
            Some(found) => found,
            None => any_name(bytes, at).ok_or("an instance name of digits, below 2^64")?,
        };
        Ok(name)
    }

    /// Parses an integer or a real. A real in a form that the standard forbids, such as `.5`, is
    /// accepted, and is noted so that the file gets a warning.
    #[inline(never)]
    pub(super) fn number(&mut self) -> Lexed<Cell> {
        let bytes = self.bytes;
        let start = self.position;
        let after_sign = |at: usize| at + usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
        let first = after_sign(start);
        let point = after_digits(bytes, first);
        let has_point = bytes.get(point) == Some(&b'.');
        let mut end = if has_point { after_digits(bytes, point + 1) } else { point };
        if end - first == usize::from(has_point) {
            return Err("a value");
        }
        let mut is_standard = has_point && point > first;
        if let Some(&mark @ (b'E' | b'e')) = bytes.get(end) {
            end = after_digits(bytes, after_sign(end + 1));
            is_standard &= mark == b'E';
        } else if !has_point {
            let value = parse(&bytes[start..end]).ok_or("an integer within 64 bits")?;
            self.position = end;
            return Ok(self.chunk.arena.integer(value));
        }
        let value = parse(&bytes[start..end])
            .filter(|real: &f64| real.is_finite())
            .ok_or("a finite real")?;
        if !is_standard {
            self.depart(Departure::Number);
        }
        self.position = end;
        Ok(Cell::real(value))
    }

    /// Parses a binary such as `"2FF"`. The first digit is the number of padding bits, and the rest
    /// is hexadecimal.
    pub(super) fn binary(&mut self) -> Lexed<Cell> {
        let rest = &self.bytes[self.position + 1..];
        let length = rest.iter().take_while(|byte| byte.is_ascii_hexdigit()).count();
        let (Some([padding @ b'0'..=b'3', hex @ ..]), Some(b'"')) =
            (rest.get(..length), rest.get(length))
        else {
            return Err("a binary: a digit from 0 to 3, then hexadecimal digits");
        };
        let nibbles = hex.iter().filter_map(|&digit| char::from(digit).to_digit(16));
        let bits: String = nibbles
            .flat_map(|nibble| [8, 4, 2, 1].map(|bit| if nibble & bit == 0 { '0' } else { '1' }))
            .collect();
        let bits = bits
            .get(usize::from(padding - b'0')..)
            .ok_or("hexadecimal digits after the padding count")?;
        if hex.iter().any(u8::is_ascii_lowercase) {
            self.depart(Departure::LowerHex);
        }
        self.position += length + 2;
        Ok(self.chunk.arena.binary(bits))
    }
}
