//! Detects the encoding and line ends of a schema file, so that the formatter can write the file
//! back in the same form.

/// The way in which a file's text is stored as bytes.
#[derive(Clone, Copy)]
pub(crate) struct Storage {
    encoding: Encoding,
    line_end: &'static str,
    /// Whether the file starts with a byte order mark.
    has_mark: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Encoding {
    Utf8,
    Utf16Little,
    Utf16Big,
    /// Any other encoding, such as Latin-1. Each byte is read as one character, so that it can be
    /// written back unchanged.
    Bytes,
}

impl Encoding {
    /// Guesses the encoding. UTF-16 is recognised by a byte order mark, or by a zero byte in the
    /// first character.
    pub fn of(bytes: &[u8]) -> Encoding {
        match bytes {
            [0xFF, 0xFE, ..] | [1..=0x7F, 0, ..] => Encoding::Utf16Little,
            [0xFE, 0xFF, ..] | [0, 1..=0x7F, ..] => Encoding::Utf16Big,
            _ if str::from_utf8(bytes).is_ok() => Encoding::Utf8,
            _ => Encoding::Bytes,
        }
    }
}

pub(crate) fn utf16_units(bytes: &[u8], encoding: Encoding) -> Vec<u16> {
    let unit = if encoding == Encoding::Utf16Big { u16::from_be_bytes } else { u16::from_le_bytes };
    bytes.as_chunks().0.iter().copied().map(unit).collect()
}

const UTF8_MARK: &[u8] = b"\xEF\xBB\xBF";

impl Storage {
    /// Decodes a file, and returns its text together with how it was stored. Returns `None` for
    /// malformed UTF-16.
    pub fn decode(bytes: &[u8]) -> Option<(String, Storage)> {
        let encoding = Encoding::of(bytes);
        let text = match encoding {
            Encoding::Utf8 => String::from_utf8_lossy(bytes).into_owned(),
            Encoding::Utf16Little | Encoding::Utf16Big => {
                String::from_utf16(&utf16_units(bytes, encoding))
                    .ok()
                    .filter(|_| bytes.len().is_multiple_of(2))?
            }
            Encoding::Bytes => bytes
                .strip_prefix(UTF8_MARK)
                .unwrap_or(bytes)
                .iter()
                .copied()
                .map(char::from)
                .collect(),
        };
        let counts = |end: &str| text.matches(end).count();
        let pairs = counts("\r\n");
        // If the file mixes several kinds of line end, use the most frequent kind.
        let kinds = [("\r", counts("\r") - pairs), ("\r\n", pairs), ("\n", counts("\n") - pairs)];
        let line_end = kinds.into_iter().max_by_key(|it| it.1).map_or("\n", |it| it.0);
        let has_mark = text.starts_with('\u{feff}') || bytes.starts_with(UTF8_MARK);
        Some((text, Storage { encoding, line_end, has_mark }))
    }

    /// Converts `text` to bytes in this encoding and with these line ends. `text` must have `\n`
    /// line ends and no byte order mark.
    pub fn encode(self, text: &str) -> Vec<u8> {
        let text = text.replace('\n', self.line_end);
        let utf16 = |bytes: fn(u16) -> [u8; 2]| {
            self.has_mark
                .then_some(0xFEFF)
                .into_iter()
                .chain(text.encode_utf16())
                .flat_map(bytes)
                .collect()
        };
        let mark = if self.has_mark { UTF8_MARK } else { &[] };
        match self.encoding {
            Encoding::Utf8 => [mark, text.as_bytes()].concat(),
            Encoding::Utf16Little => utf16(u16::to_le_bytes),
            Encoding::Utf16Big => utf16(u16::to_be_bytes),
            Encoding::Bytes => {
                mark.iter().copied().chain(text.chars().map(|it| it as u8)).collect()
            }
        }
    }
}
