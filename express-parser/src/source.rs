//! The decoded text of a schema file, and byte ranges within that text.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use crate::encoding::{Encoding, utf16_units};

/// A range of bytes in a [`Source`].
///
/// Any two spans compare as equal. That lets `==` on syntax trees ignore differences in layout. To
/// compare locations, use [`Span::range`].
#[derive(Clone, Copy, Debug, Default, Eq)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Span {
    /// The index of the file among all files that were loaded for the schema.
    pub(crate) file: u32,
    pub(crate) start: u32,
    pub(crate) end: u32,
}

impl Span {
    /// Returns the range of bytes in [`Source::text`].
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Returns the span from the start of this span to the end of `last`.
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
    /// Whether `name` is the path of a file from which the text was read.
    pub(crate) is_file: bool,
}

/// The text of a [`Source`] and the values cached from it, shared by all clones of the source.
#[derive(Debug, Default)]
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
struct Contents {
    text: String,
    /// The byte offset at which each line starts, computed on first use.
    #[cfg_attr(feature = "stored", serde(skip))]
    line_starts: OnceLock<Vec<usize>>,
    #[cfg_attr(feature = "stored", serde(skip))]
    fingerprint: OnceLock<u128>,
}

impl Source {
    /// Creates a source from text in memory. Diagnostics show `name` as the file name.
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

    /// Creates a source from UTF-8 or UTF-16 bytes, with or without a byte order mark. Bytes that
    /// are not valid UTF-8 are read as Latin-1.
    pub fn from_bytes(name: impl Into<String>, bytes: &[u8]) -> Source {
        Source::new(name, &decode(bytes))
    }

    /// Returns this text as the contents of the file at `path`.
    pub(crate) fn at_path(&self, path: &std::path::Path) -> Source {
        Source { name: path.display().to_string(), contents: self.contents.clone(), is_file: true }
    }

    /// Returns the path or name that diagnostics show for this source.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Returns the decoded text.
    pub fn text(&self) -> &str {
        &self.contents.text
    }

    /// Returns the cache for the result of [`fingerprint`](crate::fingerprint()).
    pub(crate) fn fingerprint(&self) -> &OnceLock<u128> {
        &self.contents.fingerprint
    }

    /// Finds the line that contains the byte `offset`. Returns its number, counted from 1, and its
    /// byte range without the line end.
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
