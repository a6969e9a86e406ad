//! Reads a file's bytes, and decodes them to UTF-8.

use std::io::Read;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::format::{format_error, is_xml};
use crate::error::{Error, ErrorKind, Result};
use crate::finding::{Finding, Severity};
use crate::options::ReadOptions;

/// Reads at most `most + 1` bytes, so that the caller can detect input that exceeds `most`. Memory
/// for `expected` bytes is reserved first.
pub(super) fn read_all(input: impl Read, expected: u64, most: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let no_memory = |_| {
        Error::new(ErrorKind::Limit, format!("there is no memory for a file of {expected} bytes"))
    };
    bytes.try_reserve_exact(expected as usize + 1).map_err(no_memory)?;
    input.take(most + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Converts `bytes` to UTF-8 in place. This is done only if they are UTF-16, or if `options` or an
/// XML declaration names an encoding. Returns the encoding that they were converted from, if any.
/// Warnings are added to `notes`.
pub(super) fn decode(
    bytes: &mut Vec<u8>,
    options: &ReadOptions,
    notes: &mut Vec<Finding>,
) -> Result<Option<&'static Encoding>> {
    let named = options.encoding.as_ref().map(|label| {
        let unknown = || {
            format_error(format!(
                "`{label}` is not an encoding; try utf-8, windows-1251, iso-8859-2 or shift_jis"
            ))
        };
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(unknown)
    });
    let named = named.transpose()?;
    let (encoding, mark) = match (Encoding::for_bom(bytes), &bytes[..]) {
        (_, [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..]) => {
            return Err(format_error("the file is UTF-32; save it as UTF-8"));
        }
        (Some((marked, length)), _) => (Some(marked), length),
        (None, [1..=0x7F, 0, ..]) => (Some(UTF_16LE), 0),
        (None, [0, 1..=0x7F, ..]) => (Some(UTF_16BE), 0),
        (None, _) => (named.or_else(|| declared(bytes)), 0),
    };
    let Some(encoding) = encoding else { return Ok(None) };
    let mut note = |message: String| notes.push(Finding::syntax(Severity::Warning, 1, message));
    if encoding == UTF_8 && named.is_none() {
        bytes[..mark].fill(b' ');
        if !is_xml(bytes) {
            note("the file begins with a byte-order mark".to_owned());
        }
        return Ok(None);
    }
    let (text, had_errors) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if Some(encoding) != named && !is_xml(text.as_bytes()) {
        note(format!("the file is {}; Part 21 files are ASCII or UTF-8", encoding.name()));
    }
    if had_errors {
        note(format!("some bytes are not valid {} and were read as U+FFFD", encoding.name()));
    }
    *bytes = text.into_owned().into_bytes();
    Ok(Some(encoding))
}

/// Returns the encoding that the XML declaration at the start of `bytes` names.
///
/// Returns `None` for UTF-8, which needs no decoding. Also returns `None` for an encoding that is
/// not compatible with ASCII, such as UTF-16. That name must be wrong, because the declaration has
/// just been read as ASCII.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let rest = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    let label = rest.split(|byte| matches!(byte, b'"' | b'\'')).nth(1)?;
    Encoding::for_label(label).filter(|it| it.is_ascii_compatible() && *it != UTF_8)
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_declared_encoding_counts_if_it_can_be_true_and_needs_decoding() {
        let declared = |label| {
            let text = format!("<?xml version='1.0' encoding='{label}'?><a encoding='gbk'/>");
            super::declared(text.as_bytes()).map(|it| it.name())
        };
        assert_eq!(["latin1", "utf-8", "utf-16"].map(declared), [Some("windows-1252"), None, None]);
    }

    #[test]
    fn one_byte_past_the_limit_is_read() {
        assert_eq!(super::read_all(&b"abcdef"[..], 0, 3).unwrap(), b"abcd");
    }
}
