//! The built-in function FORMAT, which writes a number as text (ISO 10303-11 clause 15.9).

use super::value::{Tag, Value, fail};
use crate::fault::Fault;

/// The largest width, and the largest number of decimals, that a FORMAT string may ask for. It also
/// limits the length of the format string itself.
const WIDEST: usize = 1_000;

impl<'m> Value<'m> {
    pub fn format(&self, format: &Value) -> Value<'m> {
        let Some((number, format)) = self.number().zip(format.text()) else {
            return Value::Indeterminate;
        };
        let exact =
            if let Value::Integer(value, _) = self { Some(value.unsigned_abs()) } else { None };
        let text = match format {
            _ if format.len() > WIDEST => None,
            "" => symbolic(number, exact, if exact.is_some() { "7I" } else { "10E" }),
            _ if format.contains('#') => Some(picture(number, format)),
            _ => symbolic(number, exact, format),
        };
        text.map_or_else(
            || fail(Fault::NoResult("it calls FORMAT with a malformed format string")),
            |text| Value::BuiltText(text.into(), Tag::NONE),
        )
    }
}

/// Applies a format of the form `[sign]width[.decimals]type`, such as `+7.2F`. A width that begins
/// with 0 pads with zeros. Returns `None` if the format is not valid.
///
/// If the number is an integer, `exact` is its absolute value. It is passed separately because the
/// `f64` may have rounded it.
fn symbolic(number: f64, exact: Option<u64>, format: &str) -> Option<String> {
    let unsigned = format.strip_prefix(['+', '-']).unwrap_or(format);
    let (size, style) = unsigned.split_at_checked(unsigned.len().checked_sub(1)?)?;
    let (width, decimals) =
        size.split_once('.').map_or((size, None), |(width, decimals)| (width, Some(decimals)));
    let count = |digits: &str| digits.parse::<usize>().ok().filter(|&count| count <= WIDEST);
    let is_padded = width.starts_with('0');
    let width = if width.is_empty() { 0 } else { count(width)? };
    let decimals = match decimals {
        Some(digits) => Some(count(digits)?),
        None => None,
    };
    let digits = match style {
        "I" | "i" => {
            exact.map_or_else(|| format!("{:.0}", number.abs().round()), |value| value.to_string())
        }
        "F" | "f" => fixed(number.abs(), decimals.unwrap_or(2)),
        "E" | "e" => exponential(
            number.abs(),
            decimals.unwrap_or(width.saturating_sub(7).max(1)),
            is_padded,
        )?,
        _ => return None,
    };
    let sign = if number < 0.0 {
        "-"
    } else if format.starts_with('+') {
        "+"
    } else {
        ""
    };
    Some(match is_padded {
        true => format!("{sign}{digits:0>0$}", width.saturating_sub(sign.len())),
        false => format!("{:>width$}", [sign, &digits].concat()),
    })
}

fn fixed(magnitude: f64, decimals: usize) -> String {
    rounded(&magnitude.to_string(), decimals)
}

/// Rounds the decimal number in `digits` to `decimals` places. Halves round away from zero.
fn rounded(digits: &str, decimals: usize) -> String {
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let padded = fraction.bytes().chain(std::iter::repeat(b'0'));
    let mut kept: Vec<u8> = whole.bytes().chain(padded.take(decimals)).collect();
    if fraction.as_bytes().get(decimals).is_some_and(|&next| next >= b'5') {
        let nines = kept.iter().rev().take_while(|&&digit| digit == b'9').count();
        let rest = kept.len() - nines;
        kept[rest..].fill(b'0');
        match rest.checked_sub(1) {
            Some(last) => kept[last] += 1,
            None => kept.insert(0, b'1'),
        }
    }
    let mut text: String = kept.into_iter().map(char::from).collect();
    if decimals > 0 {
        text.insert(text.len() - decimals, '.');
    }
    text
}

/// Writes a number as `1.23E+02`, or as `0.12E+03` if `leading_zero` is set.
fn exponential(magnitude: f64, decimals: usize, leading_zero: bool) -> Option<String> {
    let text = format!("{magnitude:e}");
    let decimals = decimals.saturating_sub(leading_zero.into());
    let (digits, exponent) = text.split_once('e')?;
    let mut mantissa = rounded(digits, decimals);
    let is_carried = mantissa.starts_with("10");
    if is_carried {
        mantissa = rounded("1", decimals);
    }
    let exponent = exponent.parse::<i32>().ok()?
        + i32::from(is_carried)
        + i32::from(leading_zero && magnitude != 0.0);
    Some(match leading_zero {
        true => format!("0.{}E{exponent:+03}", mantissa.replace('.', "")),
        false => format!("{mantissa}E{exponent:+03}"),
    })
}

/// Formats `number` with a picture format such as `#,###.##`, in which `#` stands for a digit. The
/// last `.` or `,` in the format is the decimal mark, unless it only separates groups of digits, as
/// in `#,###` or `#.###.###`.
fn picture(number: f64, format: &str) -> String {
    let mark = format.rfind(['.', ',']).filter(|&at| {
        let symbol = &format[at..=at];
        let before = &format[..at];
        !before.contains(symbol) && (symbol == "." || before.contains('.'))
    });
    let (whole_format, fraction_format) = format.split_at(mark.unwrap_or(format.len()));
    let text = fixed(number.abs(), fraction_format.matches('#').count());
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let literal = |c: char| match c {
        '+' | '-' | '(' | ')' if number < 0.0 => {
            if c == '+' {
                '-'
            } else {
                c
            }
        }
        '-' | '(' | ')' => ' ',
        _ => c,
    };
    let mut digits: Vec<char> = whole.chars().collect();
    if number < 0.0 && !format.contains(['+', '-', '(']) {
        digits.insert(0, '-');
    }
    let mut reversed = Vec::new();
    let mut places = whole_format.matches('#').count();
    for c in whole_format.chars().rev() {
        match c {
            '#' => {
                reversed.push(digits.pop().unwrap_or(' '));
                places -= 1;
            }
            '.' | ',' if digits.last().is_some_and(char::is_ascii_digit) => reversed.push(c),
            '.' | ',' => reversed.push(digits.pop().unwrap_or(' ')),
            _ => reversed.push(literal(c)),
        }
        // If the number has more digits than the format has `#` signs for them, write the remaining
        // digits too. The result is then wider than the format.
        if places == 0 {
            reversed.extend(digits.drain(..).rev());
        }
    }
    let mut decimals = fraction.chars();
    let after = fraction_format
        .chars()
        .map(|c| if c == '#' { decimals.next().unwrap_or('0') } else { literal(c) });
    reversed.into_iter().rev().chain(after).collect()
}
