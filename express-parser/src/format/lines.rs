//! Breaks a declaration or statement that is too long for one line.
//!
//! The tokens are cut at the most loosely binding operators outside brackets. Each piece that is
//! still too long is cut in the same way, and then inside its brackets. Every level of nesting that
//! starts a line is indented further:
//!
//! ```text
//! wr1 : SIZEOF(QUERY(part <* parts |
//!     SIZEOF(QUERY(port <* part.ports |
//!       port.is_open
//!     )) > 2
//!   )) = 0;
//! ```

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::joints::{Joint, is_leading};
use super::measures::Measures;
use super::tokens::Token;
use super::writer::{Break, WIDTH, Writer};

/// The number of columns in one level of indentation.
pub(super) const STEP: usize = 2;

pub(super) struct Lines<'a> {
    tokens: &'a [Token<'a>],
    pub measures: Measures<'a>,
    pub writer: Writer,
    /// Maps the token index of each closing bracket that must start a line to the indent of that
    /// line.
    closer_indents: FxHashMap<usize, usize>,
}

impl<'a> Lines<'a> {
    pub fn new(tokens: &'a [Token<'a>]) -> Lines<'a> {
        let measures = Measures::new(tokens);
        Lines { tokens, measures, writer: Writer::default(), closer_indents: FxHashMap::default() }
    }

    /// Writes the tokens in `range`, on several lines if needed. This does not start a new line
    /// before the first token, so the caller must request that line break first.
    pub fn write(&mut self, range: Range<usize>) {
        self.expression(range, self.writer.indent() + 2 * STEP);
    }

    /// Extends `range` to include the tokens directly after it that should not start a new line,
    /// such as a `;`.
    fn with_attached(&self, range: &Range<usize>) -> Range<usize> {
        let is_attached =
            |at: &usize| self.measures.is_attached(*at) && !self.closer_indents.contains_key(at);
        let following = (range.end..self.tokens.len()).take(WIDTH).take_while(is_attached);
        range.start..range.end + following.count()
    }

    /// Returns whether `range` fits on a line that is already filled up to `column`.
    fn fits(&self, range: &Range<usize>, column: usize) -> bool {
        column + 1 + self.measures.width(&self.with_attached(range)) <= WIDTH
    }

    fn fits_here(&self, range: &Range<usize>) -> bool {
        self.fits(range, self.writer.column())
    }

    fn start_line(&mut self, indent: usize) {
        self.writer.request(Break::within_statement(indent));
    }

    /// Returns the indent for lines that are nested inside the current line. It is one level deeper
    /// than the current line, but at least `hanging` columns.
    fn nested_indent(&self, hanging: usize) -> usize {
        hanging.max(self.writer.indent() + STEP)
    }

    /// Writes the token at index `at`. If the token does not fit on the current line, it goes on a
    /// new line that is indented by `hanging` columns.
    fn token(&mut self, at: usize, hanging: usize) {
        let closer_indent = self.closer_indents.get(&at).copied();
        if let Some(indent) = closer_indent {
            self.start_line(indent);
        }
        let alone = self.measures.width(&(at..at + 1));
        let group = self.measures.width(&self.with_attached(&(at..at + 1)));
        let room = if self.measures.is_attached(at) || group > WIDTH { alone } else { group };
        self.writer.write(&self.tokens[at], room, hanging);
    }

    /// Returns the places where `range` may be split into lines: its operators and separators that
    /// are outside brackets. Each comes with the index of the token that would start the next line.
    fn joints(&self, range: &Range<usize>) -> Vec<(Joint, usize)> {
        let joint = |at: usize| {
            let token = &self.tokens[at];
            Some((Joint::of(token)?, if is_leading(token) { at } else { at + 1 }))
        };
        let is_inside = |cut| range.start < cut && cut < range.end;
        let all = self.measures.outermost(range.clone()).filter_map(joint);
        all.filter(|&(_, cut)| is_inside(cut) && !self.measures.is_attached(cut)).collect()
    }

    /// Writes the tokens in `range`. If they do not fit on the line, they are split at the
    /// operators or separators with the lowest precedence. Continuation lines are indented by at
    /// least `hanging` columns.
    fn expression(&mut self, range: Range<usize>, hanging: usize) {
        if range.is_empty() || self.fits_here(&range) {
            return range.for_each(|at| self.token(at, hanging));
        }
        let joints = self.joints(&range);
        let Some(loosest) = joints.iter().map(|it| it.0).min() else {
            return self.operand(range, hanging);
        };
        let indent = if loosest.is_stacked() { hanging } else { self.nested_indent(hanging) };
        let cuts = joints.iter().filter(|it| it.0 == loosest).map(|it| it.1);
        let mut start = range.start;
        for end in cuts.chain([range.end]) {
            let piece = start..end;
            if start > range.start && (loosest.is_stacked() || self.is_better_below(&piece, indent))
            {
                self.start_line(indent);
            }
            // If each operand starts its own line, indent an operand's continuation lines one level
            // more. They then cannot be mistaken for the next operand.
            let inner = if loosest.is_stacked() { indent + STEP } else { indent };
            self.expression(piece, inner);
            start = end;
        }
    }

    /// Returns whether the tokens in `piece` should start on a new line. In general they should if
    /// they do not fit on the current line.
    ///
    /// The exception is a call or a bracketed list that would not fit on a new line either. It
    /// starts on the current line, provided that the current line is at most half full.
    fn is_better_below(&self, piece: &Range<usize>, indent: usize) -> bool {
        !self.fits_here(piece)
            && (self.fits(piece, indent)
                || !self.joints(piece).is_empty()
                || self.writer.column() > WIDTH / 2)
    }

    /// Writes a single operand: tokens that have no operator or separator outside brackets. Lines
    /// can be broken inside the brackets, and before the steps of a path such as `a.b\c.d`.
    fn operand(&mut self, range: Range<usize>, hanging: usize) {
        for at in self.measures.outermost(range).collect::<Vec<_>>() {
            self.token(at, hanging);
            if self.tokens[at].is_opener() {
                let content = self.measures.content(at);
                let closer = content.end;
                self.bracket_content(content, self.nested_indent(hanging));
                self.token(closer, hanging);
            }
        }
    }

    /// Writes `content`, the tokens between a pair of brackets. If new lines are needed, they are
    /// indented by `indent` columns.
    fn bracket_content(&mut self, content: Range<usize>, indent: usize) {
        if content.is_empty() || self.fits_here(&content) {
            return self.expression(content, indent);
        }
        if self.tokens[content.start - 2].text == "QUERY" {
            return self.query(content, indent);
        }
        if self.starts_below(&content, indent) {
            return self.block(content, indent);
        }
        self.expression(content, indent);
    }

    /// Writes the inside of a QUERY, `variable <* source | test`. The `test` starts on a new line.
    /// If `source` does not fit on the current line, it also starts on a new line, and is indented
    /// further than `test`.
    fn query(&mut self, content: Range<usize>, indent: usize) {
        let bar = self.measures.outermost(content.clone()).find(|&at| self.tokens[at].text == "|");
        let test = bar.expect("the grammar requires a `|` in a query") + 1..content.end;
        let source = content.start + 2..test.start;
        self.expression(content.start..source.start, indent);
        if !self.fits_here(&source) {
            self.start_line(indent + STEP);
        }
        self.expression(source, indent + 2 * STEP);
        self.block(test, indent);
    }

    /// Writes `content` starting on a new line. `content` is the last thing inside a pair of
    /// brackets.
    ///
    /// If the closing brackets after it are followed by an operator, as in `)) = 0`, those brackets
    /// start a new line too. That shows which level of nesting the operator belongs to.
    fn block(&mut self, content: Range<usize>, indent: usize) {
        let is_plain_closer =
            |at: &usize| self.tokens[*at].is_closer() && !self.closer_indents.contains_key(at);
        let after_closers = content.end + (content.end..).take_while(is_plain_closer).count();
        let next = Joint::of(&self.tokens[after_closers]);
        if matches!(next, Some(Joint::Relation | Joint::Sum | Joint::Product)) {
            self.closer_indents.insert(content.end, indent - STEP);
        }
        self.start_line(indent);
        self.expression(content, indent);
    }

    /// Returns whether the `content` of a bracket should start on a new line. It is called for
    /// content that does not fit on the current line. A list always starts on a new line. Other
    /// content does so only if the opening bracket is far to the right.
    fn starts_below(&self, content: &Range<usize>, indent: usize) -> bool {
        let column = self.writer.column();
        let is_list = self.joints(content).iter().any(|it| it.0 <= Joint::List);
        let gains_room =
            column > indent + WIDTH / 3 && (self.fits(content, indent) || column > 2 * WIDTH / 3);
        is_list || gains_room && !self.measures.is_attached(content.start)
    }
}
