//! Writes tokens and comments to the formatter's output, and keeps track of the current column and
//! indent.

use super::tokens::{LineStart, Token};

/// The number of characters that fit on a line.
pub(super) const WIDTH: usize = 100;

/// The largest indent in columns. Code that is nested more deeply stays at this indent, so that it
/// still has room.
const DEEPEST_INDENT: usize = 60;

/// Whether a line break also leaves an empty line.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    None,
    /// Leave an empty line only if the source has one there.
    Kept,
    Always,
}

/// A line break that has been requested but not yet written. Writing it is delayed, so that a
/// comment that follows the code in the source can still go at the end of the current line.
#[derive(Clone, Copy)]
pub(super) struct Break {
    pub indent: usize,
    /// The indent, in columns, for any comments that stand on their own lines before the next
    /// token.
    pub remark_indent: usize,
    pub gap: Gap,
}

impl Break {
    /// Returns a line break for use in the middle of a statement. Such a break never inserts an
    /// empty line.
    pub fn within_statement(indent: usize) -> Break {
        Break { indent, remark_indent: indent, gap: Gap::None }
    }
}

#[derive(Default)]
pub(super) struct Writer {
    out: String,
    column: usize,
    /// The indent of the current line.
    indent: usize,
    pending: Option<Break>,
}

impl Writer {
    /// Makes the next token start a new line.
    pub fn request(&mut self, wanted: Break) {
        self.pending = Some(wanted);
    }

    /// Returns the column at which the next token would start, not counting a space before it.
    pub fn column(&self) -> usize {
        self.pending.map_or(self.column, |it| it.indent.min(DEEPEST_INDENT))
    }

    /// Returns the indent of the line on which the next token would be written.
    pub fn indent(&self) -> usize {
        self.pending.map_or(self.indent, |it| it.indent)
    }

    /// Writes `token`, preceded by its remarks (EXPRESS comments).
    ///
    /// `room` is the number of columns needed for the token plus any following tokens that must
    /// stay on the same line. The token starts a new line if fewer columns are left, or if a remark
    /// ends the current line. `hanging` is the indent of that new line.
    pub fn write(&mut self, token: &Token, room: usize, hanging: usize) {
        let mut pending = self.pending.take();
        let mut gap = pending.map_or(Gap::None, |it| it.gap);
        for remark in &token.remarks {
            if remark.ends_line() {
                pending.get_or_insert(Break::within_statement(hanging));
            }
            match pending.filter(|_| remark.begins_line) {
                Some(wanted) => {
                    self.begin_line(wanted.remark_indent, take_gap(&mut gap, remark.follows_gap))
                }
                None => self.push(" "),
            }
            self.push(remark.text);
        }
        let has_space = token.has_space_before || !token.remarks.is_empty();
        let overflows = self.column + usize::from(has_space) + room > WIDTH;
        match token.line_start {
            LineStart::Forbidden => pending = None,
            LineStart::Free if !overflows => {}
            _ => pending = pending.or(Some(Break::within_statement(hanging))),
        }
        match pending {
            _ if token.text.is_empty() => {}
            Some(wanted) => {
                // If a long token, such as a string, would overflow the line, reduce the indent so
                // that the token fits.
                let indent = wanted
                    .indent
                    .min(DEEPEST_INDENT)
                    .min(WIDTH.checked_sub(room).unwrap_or(usize::MAX));
                self.begin_line(indent, take_gap(&mut gap, token.follows_gap));
                self.indent = wanted.indent;
            }
            None if has_space => self.push(" "),
            None => {}
        }
        self.push(&token.text);
    }

    fn begin_line(&mut self, indent: usize, breaks: &str) {
        if !self.out.is_empty() {
            self.out.push_str(breaks);
        }
        self.column = indent.min(DEEPEST_INDENT);
        self.out.extend(std::iter::repeat_n(' ', self.column));
    }

    fn push(&mut self, text: &str) {
        self.out.push_str(text);
        self.column = match text.rsplit_once('\n') {
            Some((_, last)) => last.chars().count(),
            None => self.column + text.chars().count(),
        };
    }

    pub fn finish(self) -> String {
        self.out + "\n"
    }
}

/// Returns the newline characters to write before a remark (an EXPRESS comment) or a token.
///
/// It also changes `gap` from `Gap::Always` to `Gap::Kept`. So if remarks precede a token, the
/// forced empty line is written only once, above the first remark.
fn take_gap(gap: &mut Gap, follows_gap: bool) -> &'static str {
    match *gap {
        Gap::Always => {
            *gap = Gap::Kept;
            "\n\n"
        }
        Gap::Kept if follows_gap => "\n\n",
        Gap::Kept | Gap::None => "\n",
    }
}
