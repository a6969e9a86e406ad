//! The lexer's fast paths, which examine eight bytes at a time as one `u64`.
//!
//! A function returns `None` if too few bytes are left, or if the text is unusual. The caller then
//! parses byte by byte.

use crate::store::Cell;

/// The value `0x0101…01`. Multiplying a byte by this value gives a `u64` that holds eight copies of
/// the byte.
const EACH: u64 = u64::MAX / 255;
const HIGH_BITS: u64 = EACH * 0x80;
/// The powers of ten that an `f64` represents exactly.
const POWERS: [f64; 23] = [
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];
/// `SHIFTS[n]` is `10^n`. Multiplying a number by it makes room for `n` more decimal digits.
const SHIFTS: [u64; 9] = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
/// The largest number of decimal digits that always fits in a `u64`.
const SAFE_DIGITS: usize = 19;

#[inline(always)]
fn eight(bytes: &[u8], at: usize) -> Option<u64> {
    Some(u64::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// Treats `eight` as eight bytes, and finds the first byte that is less than `limit`. Returns 0 if
/// there is none.
///
/// Otherwise, the lowest set bit of the result is at the top bit of that byte: bit `8 * n + 7` for
/// byte `n`. The result's higher bits are meaningless.
#[inline(always)]
fn below(eight: u64, limit: u8) -> u64 {
    eight.wrapping_sub(EACH * u64::from(limit)) & !eight & HIGH_BITS
}

/// Parses up to eight digits at `at`. Returns their value and how many there are.
#[inline(always)]
fn few_digits(bytes: &[u8], at: usize) -> Option<(u64, usize)> {
    let values = eight(bytes, at)? ^ (EACH * u64::from(b'0'));
    let count = ((values.wrapping_add(EACH * 0x76) | values) & HIGH_BITS).trailing_zeros() / 8;
    // Combine the digits in three steps: into two-digit numbers, then four-digit numbers, then one
    // number.
    let singles = values.unbounded_shl(64 - 8 * count);
    let pairs = (singles * 10 + (singles >> 8)) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_FFFF_0000_FFFF;
    Some(((fours * 10_000 + (fours >> 32)) & 0xFFFF_FFFF, count as usize))
}

/// Parses the digits at `at` as a continuation of the decimal number `value`: 12 followed by `34`
/// gives 1234. Overflow wraps around. Returns the number and the position after the digits.
#[inline(always)]
fn digits(bytes: &[u8], mut at: usize, mut value: u64) -> Option<(u64, usize)> {
    loop {
        let (more, count) = few_digits(bytes, at)?;
        (value, at) = (value.wrapping_mul(SHIFTS[count]).wrapping_add(more), at + count);
        if count < 8 {
            return Some((value, at));
        }
    }
}

/// Parses an instance name such as `#123`, whose `#` is at position `at`. Returns the number (123)
/// and the position after it.
#[inline(always)]
pub(super) fn name(bytes: &[u8], at: usize) -> Option<(u64, usize)> {
    digits(bytes, at + 1, 0).filter(|(_, end)| (1..=SAFE_DIGITS).contains(&(end - at - 1)))
}

/// Parses the number at `at`, and returns it with the position after it. Returns `None` unless the
/// number has the standard's form and few enough digits to be converted exactly.
#[inline(always)]
pub(super) fn number(bytes: &[u8], at: usize) -> Option<(Cell, usize)> {
    let is_negative = bytes[at] == b'-';
    let first = at + usize::from(is_negative);
    let (whole, point) = digits(bytes, first, 0).filter(|&(_, end)| end > first)?;
    if bytes[point] != b'.' {
        let is_plain = point - first < SAFE_DIGITS && !bytes[point].eq_ignore_ascii_case(&b'E');
        let whole = is_plain.then_some(whole as i64)?;
        return Some((Cell::small_integer(if is_negative { -whole } else { whole })?, point));
    }
    let (mantissa, mut end) = digits(bytes, point + 1, whole)?;
    if end - first - 1 > SAFE_DIGITS || mantissa >= 1 << 53 {
        return None;
    }
    // The mantissa and the power of ten are both exact in an `f64`, so one multiplication or
    // division gives the correctly rounded result.
    let mantissa = mantissa as i64 as f64;
    let decimals = end - point - 1;
    let magnitude = match bytes[end] {
        b'e' => return None,
        b'E' => {
            let sign = *bytes.get(end + 1)?;
            let start = end + 1 + usize::from(matches!(sign, b'+' | b'-'));
            let (power, count) = few_digits(bytes, start).filter(|it| (1..8).contains(&it.1))?;
            end = start + count;
            match if sign == b'-' { -(power as isize) } else { power as isize } - decimals as isize
            {
                power @ 0.. => mantissa * POWERS.get(power.unsigned_abs())?,
                power => mantissa / POWERS.get(power.unsigned_abs())?,
            }
        }
        _ => mantissa / POWERS[decimals],
    };
    Some((Cell::real(if is_negative { -magnitude } else { magnitude }), end))
}

/// The key of a word in the cache [`RecentWords`]. It consists of the word's bytes and the one
/// punctuation byte that follows the word, padded with zeros to 32 bytes.
pub(super) type WordKey = [u64; 4];

/// A small cache that maps a word, such as an entity name, to its id as an interned symbol. The
/// word's hash selects one of 256 entries. Inserting a word overwrites whatever that entry held.
pub(super) struct RecentWords(Box<[(WordKey, u32); 256]>);

impl Default for RecentWords {
    fn default() -> RecentWords {
        RecentWords(Box::new([([u64::MAX; 4], 0); 256]))
    }
}

impl RecentWords {
    #[inline(always)]
    fn place([a, b, c, _]: WordKey) -> usize {
        ((a ^ b.rotate_left(21) ^ c.rotate_left(42)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 56)
            as usize
    }

    #[inline(always)]
    pub fn get(&self, key: WordKey) -> Option<u32> {
        let (known, symbol) = &self.0[RecentWords::place(key)];
        (0..4).all(|at| known[at] == key[at]).then_some(*symbol)
    }

    pub fn insert(&mut self, key: WordKey, symbol: u32) {
        self.0[RecentWords::place(key)] = (key, symbol);
    }
}

/// Returns the cache key and the length of the word at `at`. The word ends at the first byte that
/// is less than `b'0'`, such as `(` or `.`. Returns `None` if there is no such byte within 32
/// bytes, or if fewer than 32 bytes are left.
#[inline(always)]
pub(super) fn word(bytes: &[u8], at: usize) -> Option<(WordKey, usize)> {
    let block = bytes.get(at..)?.first_chunk::<32>()?;
    let mut key = WordKey::default();
    for (position, eight) in block.as_chunks().0.iter().enumerate() {
        let eight = u64::from_le_bytes(*eight);
        let marks = below(eight, b'0');
        key[position] = eight & (marks ^ marks.wrapping_sub(1));
        if marks != 0 {
            return Some((key, 8 * position + marks.trailing_zeros() as usize / 8));
        }
    }
    None
}

/// Searches `bytes`, starting at `at`, for a byte that is a quote, a backslash, or not printable
/// ASCII. Returns the position of the first such byte.
#[inline(always)]
pub(super) fn end_of_plain_text(bytes: &[u8], mut at: usize) -> Option<usize> {
    loop {
        let eight = eight(bytes, at)?;
        let is = |byte: u8| below(eight ^ (EACH * u64::from(byte)), 1);
        let marks = below(eight, b' ') | is(b'\'') | is(b'\\') | is(0x7F) | eight & HIGH_BITS;
        if marks != 0 {
            return Some(at + marks.trailing_zeros() as usize / 8);
        }
        at += 8;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use crate::store::Cell;

    fn padded(text: &str) -> Vec<u8> {
        format!("({text}){}", " ".repeat(32)).into_bytes()
    }

    fn number(text: &str) -> Option<(Cell, usize)> {
        super::number(&padded(text), 1)
    }

    proptest! {
            #![proptest_config(ProptestConfig::with_cases(2_000))]

            #[test]
            fn a_usual_real_is_what_the_standard_library_reads(
                text in r"-?[0-9]{1,5}\.([0-9]{0,10}(E(\+?0{0,2}1?[0-9]|-0{0,2}[0-9]))?)"
            ) {
                prop_assert_eq!(number(&text), Some((Cell::real(text.parse().unwrap()), 1 + text.len())));
            }

            #[test]
            fn any_real_is_read_right_or_left(text in r"-?[0-9]{1,12}\.[0-9]{0,12}(E-?[0-3]?[0-9])?") {
                let right = (Cell::real(text.parse().unwrap()), 1 + text.len());
                prop_assert!(number(&text).is_none_or(|it| it == right));
            }

            #[test]
            fn integers_and_names_are_read_whole(digits in "[0-9]{1,14}", sign in "-?") {
    let text = format!("{sign}{digits}");
    let end = 1 + digits.len();
                let integer = Cell::small_integer(text.parse().unwrap()).unwrap();
                prop_assert_eq!(number(&text), Some((integer, end + sign.len())));
                prop_assert_eq!(super::name(&padded(&digits), 0), Some((digits.parse().unwrap(), end)));
            }

            #[test]
            fn plain_text_ends_at_the_first_other_byte(plain in "[ -&(-\\[\\]-~]{0,20}", next: u8) {
                let bytes = [plain.as_bytes(), &[next], b"'        "].concat();
                let is_plain = matches!(next, b' '..=b'~') && !b"'\\".contains(&next);
                prop_assert_eq!(super::end_of_plain_text(&bytes, 0), Some(plain.len() + usize::from(is_plain)));
            }

            #[test]
            fn a_key_is_its_word_and_the_punctuation(word in "[A-Z0-9_]{0,31}", rest in "[(.][ -~]{32}") {
                let (key, length) = super::word(format!("#{word}{rest}").as_bytes(), 1).unwrap();
                let expected = format!("{:\0<32}", format!("{word}{}", &rest[..1])).into_bytes();
                prop_assert_eq!((key.map(u64::to_le_bytes).concat(), length), (expected, word.len()));
            }
        }

    #[test]
    fn most_recent_words_are_kept_and_none_is_taken_for_another() {
        let key = |text: &str| super::word(&padded(text), 1).unwrap().0;
        for stem in ["", "ENTITY_A", "A_NAME_OF_16_DIG"] {
            let mut words = super::RecentWords::default();
            let name = |it: u32| key(&format!("{stem}{it}"));
            (0..64).for_each(|it| words.insert(name(it), it));
            assert!((0..64).filter(|&it| words.get(name(it)) == Some(it)).count() > 48, "{stem}");
            assert!((64..2_000).all(|it| words.get(name(it)).is_none()));
        }
    }

    #[test]
    fn the_unusual_is_left_to_the_slow_path() {
        let odd =
            ["-", "-.5", "1E5", "1e5", "1.e5", "1.E", "1.E+", "1.E23", "1.E-23", "1.E000000001"];
        let long = [
            "140737488355328",
            "18446744073709551615",
            "9007199254740992.",
            "1844674407370955161.7",
        ];
        for text in odd.into_iter().chain(long) {
            assert_eq!(number(text), None, "{text}");
        }
        assert!(number("9007199254740991.").is_some() && number("0.000000000000000001").is_some());
        let name = |text| super::name(&padded(text), 0).map(|it| it.0);
        let names = ["", "9999999999999999999", "18446744073709551617"].map(name);
        assert_eq!(names, [None, Some(9_999_999_999_999_999_999), None]);
    }
}
