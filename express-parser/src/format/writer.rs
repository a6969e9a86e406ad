//! Puts tokens and remarks on lines.

use super::tokens::Token;

pub(super) const WIDTH: usize = 100;

/// Deeper code is not indented further, so that there is always room for it.
const DEEPEST_INDENT: usize = 60;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    None,
    /// An empty line stays if the file has one.
    Kept,
    Always,
}

/// A line break that waits for the remarks that end the line.
#[derive(Clone, Copy)]
pub(super) struct Break {
    pub indent: usize,
    /// Of the remarks that have lines of their own before the token.
    pub remark_indent: usize,
    pub gap: Gap,
}

impl Break {
    pub fn within_statement(indent: usize) -> Break {
        Break { indent, remark_indent: indent, gap: Gap::None }
    }
}

#[derive(Default)]
pub(super) struct Writer {
    out: String,
    column: usize,
    indent: usize,
    pending: Option<Break>,
}

impl Writer {
    /// The next token begins a line.
    pub fn request(&mut self, wanted: Break) {
        self.pending = Some(wanted);
    }

    /// Where the next token would begin, without its space.
    pub fn column(&self) -> usize {
        self.pending.map_or(self.column, |it| it.indent.min(DEEPEST_INDENT))
    }

    /// That of the line on which the next token would stand.
    pub fn indent(&self) -> usize {
        self.pending.map_or(self.indent, |it| it.indent)
    }

    /// `room` is the width of the token and of what cannot be parted from it. If a remark or the lack
    /// of that room ends the line, the next has the indent `hanging`.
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
        if self.column + usize::from(has_space) + room > WIDTH {
            pending.get_or_insert(Break::within_statement(hanging));
        }
        match pending {
            _ if token.text.is_empty() => {}
            Some(wanted) => {
                // A long string moves left as far as it must.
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

/// The line ends before a remark or a token. An empty line that is required comes only once.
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
