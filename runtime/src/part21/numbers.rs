//! Integers, reals, instance names and binaries.

use super::chunk::Departure;
use super::lexer::{Lexed, Lexer};
use crate::store::Cell;

/// The powers of ten that a double holds exactly.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];
/// Any number of this many digits fits in an `i64`.
const SAFE_DIGITS: usize = 18;

/// Appends the digits from `at` to `value`, wrapping on overflow, and returns their end.
#[inline(always)]
fn digits(bytes: &[u8], mut at: usize, value: &mut u64) -> usize {
    while let Some(digit @ 0..=9) = bytes.get(at).map(|byte| byte.wrapping_sub(b'0')) {
        *value = value.wrapping_mul(10).wrapping_add(digit.into());
        at += 1;
    }
    at
}

#[cold]
fn parse_slowly<T: std::str::FromStr>(bytes: &[u8]) -> Option<T> {
    std::str::from_utf8(bytes).ok()?.parse().ok()
}

impl Lexer<'_> {
    /// `#123`
    #[inline(always)]
    pub(super) fn instance_name(&mut self) -> Lexed<u64> {
        let (start, mut name) = (self.position + 1, 0);
        let end = digits(self.bytes, start, &mut name);
        if !(1..=SAFE_DIGITS).contains(&(end - start)) {
            name = parse_slowly(&self.bytes[start..end])
                .ok_or("an instance name of digits, below 2^64")?;
        }
        self.position = end;
        Ok(name)
    }

    #[inline(always)]
    pub(super) fn number(&mut self) -> Lexed<Cell> {
        let (bytes, start) = (self.bytes, self.position);
        let is_negative = bytes[start] == b'-';
        let first = start + usize::from(is_negative || bytes[start] == b'+');
        let mut mantissa = 0;
        let point = digits(bytes, first, &mut mantissa);
        let has_point = bytes.get(point) == Some(&b'.');
        let mut end = if has_point { digits(bytes, point + 1, &mut mantissa) } else { point };
        let count = end - first - usize::from(has_point);
        if count == 0 {
            return Err("a value");
        }
        let decimals = count - (point - first);
        let mut is_exact = count <= SAFE_DIGITS;
        let mut is_standard = has_point && point > first;
        if let Some(&mark @ (b'E' | b'e')) = bytes.get(end) {
            let sign = usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
            end = digits(bytes, end + 1 + sign, &mut 0);
            (is_exact, is_standard) = (false, is_standard && mark == b'E');
        } else if !has_point {
            let value = match is_exact {
                true => {
                    if is_negative {
                        -(mantissa as i64)
                    } else {
                        mantissa as i64
                    }
                }
                false => parse_slowly(&bytes[start..end]).ok_or("an integer within 64 bits")?,
            };
            self.position = end;
            return Ok(self.chunk.arena.integer(value));
        }
        // One division of two exact doubles is correctly rounded.
        let value = if is_exact && mantissa < 1 << 53 {
            let magnitude = mantissa as i64 as f64 / POWERS[decimals];
            if is_negative { -magnitude } else { magnitude }
        } else {
            parse_slowly(&bytes[start..end])
                .filter(|real: &f64| real.is_finite())
                .ok_or("a finite real")?
        };
        if !is_standard {
            self.depart(Departure::Number);
        }
        self.position = end;
        Ok(Cell::real(value))
    }

    /// `"2FF"`: the number of padding bits, then hexadecimal digits.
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
