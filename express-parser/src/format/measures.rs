//! Facts about a file's tokens that line breaking needs: widths, matching brackets, and which tokens
//! must not start a line.

use std::ops::Range;

use super::joints::{Joint, is_leading};
use super::tokens::Token;
use super::writer::WIDTH;

/// The greatest width, in columns, at which an operand or the content of a bracket counts as short.
/// Short text, such as the `1` in `[1]`, never gets a line to itself.
const SHORT: usize = 10;

pub(super) struct Measures<'a> {
    tokens: &'a [Token<'a>],
    /// `offsets[i]` is the width of the first `i` tokens if they were all on one line. A remark (an
    /// EXPRESS comment) that must be followed by a line break is given the width of a full line. So
    /// any range of tokens that contains such a remark is too wide for one line.
    offsets: Vec<usize>,
    /// `ends[i]` is normally `i + 1`. If token `i` is an opening bracket, `ends[i]` is instead the
    /// index just after the matching closing bracket.
    ends: Vec<usize>,
    /// `attached[i]` is `true` if token `i` should stay on the same line as the token before it, as
    /// a closing bracket should.
    attached: Vec<bool>,
}

impl<'a> Measures<'a> {
    pub fn new(tokens: &'a [Token<'a>]) -> Measures<'a> {
        let mut offsets = vec![0];
        let mut ends: Vec<usize> = (1..=tokens.len()).collect();
        let mut open = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            // Measure the remarks (EXPRESS comments) before this token. A remark that ends its line
            // counts as a full line. Any other remark counts as its length, plus one for the space
            // before it.
            let remarks = token
                .remarks
                .iter()
                .map(|it| if it.ends_line() { WIDTH } else { 1 + it.text.chars().count() });
            let space = usize::from(token.has_space_before || !token.remarks.is_empty());
            offsets.push(offsets[at] + remarks.sum::<usize>() + space + token.text.chars().count());
            if token.is_opener() {
                open.push(at);
            } else if token.is_closer()
                && let Some(opener) = open.pop()
            {
                ends[opener] = at + 1;
            }
        }
        let attached = (0..tokens.len()).map(|at| is_attached_punctuation(tokens, at)).collect();
        let mut measures = Measures { tokens, offsets, ends, attached };
        for at in 0..tokens.len() {
            if let Some(short) = measures.short_operand_after(at) {
                measures.attached[short].fill(true);
            }
        }
        measures
    }

    /// Returns the operand after token `at`, if that operand is too short for a line of its own.
    ///
    /// If the token is an opening bracket, the operand is the bracket's content, such as the `1` of
    /// `[1]`. If the token is an operator, the operand is its right side, such as the `0` of `= 0`.
    /// In a chain such as `a + b + c`, only the last operand can count as too short.
    fn short_operand_after(&self, at: usize) -> Option<Range<usize>> {
        let token = &self.tokens[at];
        let operand = if token.is_opener() {
            self.content(at)
        } else {
            let joint = Joint::of(token)
                .filter(|it| *it >= Joint::Relation && !it.is_stacked() || token.text == ":=")?;
            let end = self.outermost(at + 1..self.tokens.len()).find(|&it| {
                let next = &self.tokens[it];
                next.is_closer() || next.text == "THEN" || Joint::of(next).is_some()
            })?;
            // An operand is not too short for its own line if more of the expression follows it. In
            // `a + b + c`, a line may start with `b`, because that line would read `b + c`.
            if Joint::of(&self.tokens[end]).is_some_and(|it| it >= joint && !it.is_stacked()) {
                return None;
            }
            at + 1..end
        };
        (!operand.is_empty() && self.width(&operand) <= SHORT).then_some(operand)
    }

    /// Returns the tokens between the opening bracket `opener` and its closing bracket.
    pub fn content(&self, opener: usize) -> Range<usize> {
        opener + 1..self.ends[opener] - 1
    }

    /// Returns the token indices in `range`, skipping everything inside brackets. An opening
    /// bracket is included, but its closing bracket is not. So `f(a, b) + c` gives the indices of
    /// `f`, `(`, `+` and `c`.
    pub fn outermost(&self, range: Range<usize>) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(range.start), |&at| self.ends.get(at).copied())
            .take_while(move |&at| at < range.end)
    }

    /// Returns the width that the tokens in `range` would have on a single line. Any space or
    /// remarks (EXPRESS comments) before the first token are not counted.
    pub fn width(&self, range: &Range<usize>) -> usize {
        let others = self.offsets[range.end] - self.offsets[range.start + 1];
        self.tokens[range.start].text.chars().count() + others
    }

    /// Returns whether the token at index `at` should stay on the same line as the token before it.
    pub fn is_attached(&self, at: usize) -> bool {
        self.attached[at] && self.tokens[at].remarks.is_empty()
    }
}

/// Returns whether token `at` should stay on the same line as the token before it.
///
/// This is true for closing brackets. It is true for most operators and separators, because a line
/// break goes after them. It is also true for the second token of a pair such as `.name`, `-1` or
/// `f(`.
fn is_attached_punctuation(tokens: &[Token], at: usize) -> bool {
    let token = &tokens[at];
    let Some(previous) = tokens[..at].last() else { return false };
    match &*token.text {
        _ if previous.is_sign || matches!(&*previous.text, "." | "\\") => true,
        "THEN" | "OF" | "<*" | ":" | ")" | "]" | "}" => true,
        // Never break the line at the dot in `\entity.attribute`. A backslash two tokens back
        // identifies that case.
        "." => tokens[at - 2].text == "\\",
        "(" | "[" | "{" => !previous.is_opener() && Joint::of(previous).is_none(),
        _ => Joint::of(token).is_some() && !is_leading(token),
    }
}
