//! Schema text: decoding, and places within it.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::encoding::{Encoding, utf16_units};

/// A stretch of a [`Source`].
///
/// All spans compare equal, so that two trees are equal when only their layout differs.
#[derive(Clone, Copy, Debug, Default, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Span {
    pub(crate) file: u32,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    /// The byte range in [`Source::text`].
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub(crate) fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }
}

impl PartialEq for Span {
    fn eq(&self, _: &Span) -> bool {
        true
    }
}

/// The text of one schema file, with `\n` line ends.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Source {
    name: String,
    contents: Arc<Contents>,
    /// Whether its name is the path that it was read from.
    pub(crate) is_file: bool,
}

/// What the clones of a source share.
#[derive(Debug, Default)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
struct Contents {
    text: String,
    #[cfg_attr(feature = "stored", serde(skip))]
    line_starts: OnceLock<Vec<usize>>,
    #[cfg_attr(feature = "stored", serde(skip))]
    fingerprint: OnceLock<u128>,
}

impl Source {
    /// Takes text from memory; `name` stands for it in diagnostics.
    pub fn new(name: impl Into<String>, text: &str) -> Source {
        let mut pieces = text.trim_start_matches('\u{feff}').split('\r');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            text += if piece.starts_with('\n') { "" } else { "\n" };
            text += piece;
        }
        let contents = Arc::new(Contents { text, ..Contents::default() });
        Source { name: name.into(), contents, is_file: false }
    }

    /// Decodes UTF-8 or UTF-16, marked or not. Bytes that are neither are Latin-1.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Source {
        Source::new(name, &decode(bytes))
    }

    /// The path or name given when it was made.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.contents.text
    }

    /// Where its fingerprint is kept, once that is known.
    pub(crate) fn fingerprint(&self) -> &OnceLock<u128> {
        &self.contents.fingerprint
    }

    /// The line that holds `offset`: its number from 1, and its range without the line end.
    pub(crate) fn line_at(&self, offset: usize) -> (usize, Range<usize>) {
        let line_starts = self.contents.line_starts.get_or_init(|| {
            let breaks = self.text().match_indices('\n').map(|(at, _)| at + 1);
            std::iter::once(0).chain(breaks).collect()
        });
        let number = line_starts.partition_point(|&start| start <= offset);
        let end = line_starts.get(number).map_or(self.text().len(), |next| next - 1);
        (number, line_starts[number - 1]..end)
    }
}

fn decode(bytes: &[u8]) -> String {
    match Encoding::of(bytes) {
        wide @ (Encoding::Utf16Little | Encoding::Utf16Big) => {
            String::from_utf16_lossy(&utf16_units(bytes, wide))
        }
        _ if let Ok(text) = str::from_utf8(bytes) => text.to_owned(),
        Encoding::Utf8 | Encoding::Bytes => {
            let mut text = String::with_capacity(bytes.len());
            for chunk in bytes.utf8_chunks() {
                text.push_str(chunk.valid());
                text.extend(chunk.invalid().iter().map(|&byte| char::from(byte)));
            }
            text
        }
    }
}
