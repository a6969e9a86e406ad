//! The text of a file, and the conversion between byte offsets and an editor's positions.

use std::ops::Range;

/// The character that the parser is given in place of the byte order mark of an open schema. The
/// parser would drop the mark, and so shift the columns of the first line. This em space has
/// the same length, and counts as white space.
pub const BYTE_ORDER_MARK_STAND_IN: char = '\u{2003}';

/// The unit in which the editor counts the columns of a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Encoding {
    /// Bytes of UTF-8.
    Utf8,
    /// 16-bit units of UTF-16. A character such as an emoji takes two.
    Utf16,
}

/// A line and a column, both counted from 0. The unit of the column is an [`Encoding`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position {
    pub line: usize,
    pub column: usize,
}

/// A text and the starts of its lines. A line ends with `\n`, `\r\n` or `\r`.
#[derive(Clone)]
pub struct Text {
    content: String,
    /// The byte offset at which each line starts. The first is 0.
    line_starts: Vec<usize>,
    encoding: Encoding,
    /// Whether the text is known to be ASCII. A column is then a number of bytes, which saves
    /// reading a line that may be very long.
    is_ascii: bool,
}

impl Text {
    pub fn new(content: String, encoding: Encoding) -> Text {
        let line_starts = [0].into_iter().chain(line_starts(&content, 0..content.len())).collect();
        Text { is_ascii: content.is_ascii(), content, line_starts, encoding }
    }

    pub fn as_str(&self) -> &str {
        &self.content
    }

    /// Replaces the bytes `range` by `new`. Only the changed part is searched for line ends.
    pub fn replace(&mut self, range: Range<usize>, new: &str) {
        self.content.replace_range(range.clone(), new);
        self.is_ascii &= new.is_ascii();
        // Start one byte early, because the edit may separate or join the two bytes of `\r\n`.
        let from = range.start.saturating_sub(1);
        let first = self.line_starts.partition_point(|&it| it <= from);
        let after = self.line_starts.partition_point(|&it| it <= range.end);
        for start in &mut self.line_starts[after..] {
            *start = *start - range.len() + new.len();
        }
        let changed = line_starts(&self.content, from..range.start + new.len());
        self.line_starts.splice(first..after, changed);
    }

    /// Returns the byte range of a line, without its line end. A line after the last is empty.
    pub fn line(&self, line: usize) -> Range<usize> {
        let start_of = |line| self.line_starts.get(line).copied().unwrap_or(self.content.len());
        let start = start_of(line);
        let text = &self.content[start..start_of(line.saturating_add(1))];
        start..start + text.trim_end_matches(['\r', '\n']).len()
    }

    /// Returns the byte offset of `position`. A column after the end of its line means the end of
    /// the line, and a column inside a character means the start of that character.
    pub fn offset(&self, position: Position) -> usize {
        let line = self.line(position.line);
        let text = &self.content[line.clone()];
        if self.encoding == Encoding::Utf8 || self.is_ascii {
            return line.start + text.floor_char_boundary(position.column);
        }
        let mut column = 0;
        let found = text.char_indices().find(|(_, character)| {
            column += character.len_utf16();
            column > position.column
        });
        found.map_or(line.end, |(at, _)| line.start + at)
    }

    /// Returns the byte range between two positions. A range that ends before it starts is empty.
    pub fn offsets(&self, range: &Range<Position>) -> Range<usize> {
        let start = self.offset(range.start);
        start..self.offset(range.end).max(start)
    }

    /// Returns the position of the byte `offset`. For many offsets, use [`Text::position_finder`].
    pub fn position(&self, offset: usize) -> Position {
        self.position_finder()(offset)
    }

    /// Returns a function that converts byte offsets to positions. It counts columns from the
    /// previous offset where it can, so ascending offsets are fast even if a whole model is one line.
    pub fn position_finder(&self) -> impl FnMut(usize) -> Position {
        let (mut previous_offset, mut previous_column) = (0, 0);
        move |offset| {
            let offset = self.content.floor_char_boundary(offset);
            let line = self.line_starts.partition_point(|&start| start <= offset) - 1;
            if !(self.line_starts[line]..=offset).contains(&previous_offset) {
                (previous_offset, previous_column) = (self.line_starts[line], 0);
            }
            let between = &self.content[previous_offset..offset];
            let width = match self.encoding {
                Encoding::Utf16 if !self.is_ascii && !between.is_ascii() => {
                    between.encode_utf16().count()
                }
                _ => between.len(),
            };
            (previous_offset, previous_column) = (offset, previous_column + width);
            Position { line, column: previous_column }
        }
    }

    pub fn positions(&self, range: Range<usize>) -> Range<Position> {
        self.position(range.start)..self.position(range.end)
    }

    /// Returns the characters that end the first line, or `\n` if there is only one line.
    pub fn line_end(&self) -> &str {
        self.line_starts.get(1).map_or("\n", |&next| &self.content[self.line(0).end..next])
    }
}

/// Returns the offset after each line end whose last byte is within `bytes`.
fn line_starts(text: &str, bytes: Range<usize>) -> impl Iterator<Item = usize> {
    let text = text.as_bytes();
    let ends = memchr::memchr2_iter(b'\n', b'\r', &text[bytes.clone()]);
    let starts = ends.map(move |at| bytes.start + at + 1);
    starts.filter(move |&start| text[start - 1] == b'\n' || text.get(start) != Some(&b'\n'))
}

/// Whether `character` can be part of a name, in a schema or in a model.
pub fn is_name_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// Returns the offset at which the name that ends at `end` starts. It is `end` if no name ends there.
pub fn name_start(text: &str, end: usize) -> usize {
    text[..end].trim_end_matches(is_name_character).len()
}

#[cfg(test)]
mod tests {
    use super::{Encoding, Text};

    #[test]
    fn a_position_finder_takes_offsets_in_any_order() {
        let text = Text::new("é😀a\r\nb😀c".to_owned(), Encoding::Utf16);
        let found = [2, 6, 7, 14, 15, 10, 6].map(text.position_finder());
        let expected = [(0, 1), (0, 3), (0, 4), (1, 3), (1, 4), (1, 1), (0, 3)];
        assert_eq!(found.map(|it| (it.line, it.column)), expected);
    }
}
