//! Breaks a declaration or statement that is too long for one line.
//!
//! The tokens are cut at the most loosely binding operators outside brackets. Each piece that is
//! still too long is cut in the same way.

use std::ops::Range;

use super::tokens::Token;
use super::writer::{Break, WIDTH, Writer};

/// The number of columns in one level of indentation.
pub(super) const STEP: usize = 2;

/// A kind of operator or separator at which a line may be broken, ordered from loosest to tightest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Joint {
    Parameters,
    List,
    /// `:=`, the `|` of a query, and the keywords `FOR`, `WHILE` and `UNTIL`.
    Clause,
    Relation,
    Or,
    And,
    Sum,
    Product,
}

impl Joint {
    fn of(token: &Token) -> Option<Joint> {
        Some(match &*token.text {
            ";" => Joint::Parameters,
            "," => Joint::List,
            ":=" | "|" | "FOR" | "WHILE" | "UNTIL" => Joint::Clause,
            "=" | "<>" | "<" | ">" | "<=" | ">=" | ":=:" | ":<>:" | "IN" | "LIKE" => {
                Joint::Relation
            }
            "OR" | "XOR" | "ANDOR" => Joint::Or,
            "AND" | "||" => Joint::And,
            "+" | "-" if !token.is_sign => Joint::Sum,
            "*" | "/" | "DIV" | "MOD" => Joint::Product,
            _ => return None,
        })
    }

    /// Returns `true` if each piece gets its own line, and `false` if a line takes as many pieces
    /// as fit.
    fn is_stacked(self) -> bool {
        matches!(self, Joint::Parameters | Joint::List | Joint::Or | Joint::And)
    }
}

pub(super) struct Lines<'a> {
    tokens: &'a [Token<'a>],
    pub writer: Writer,
    /// `offsets[i]` is the width of the first `i` tokens if they were all on one line. A remark
    /// that ends its line counts as a full line, so that tokens around it never fit on one line.
    offsets: Vec<usize>,
    /// `ends[i]` is the index of the token after token `i`. For an opening bracket, it is the index
    /// after the matching closing bracket.
    ends: Vec<usize>,
}

impl<'a> Lines<'a> {
    pub fn new(tokens: &'a [Token<'a>]) -> Lines<'a> {
        let mut offsets = vec![0];
        let mut ends: Vec<usize> = (1..=tokens.len()).collect();
        let mut open = Vec::new();
        for (at, token) in tokens.iter().enumerate() {
            let remarks = token
                .remarks
                .iter()
                .map(|it| if it.ends_line() { WIDTH } else { it.text.chars().count() + 2 });
            offsets.push(
                offsets[at]
                    + remarks.sum::<usize>()
                    + usize::from(token.has_space_before)
                    + token.text.chars().count(),
            );
            if token.is_opener() {
                open.push(at);
            } else if token.is_closer()
                && let Some(opener) = open.pop()
            {
                ends[opener] = at + 1;
            }
        }
        Lines { tokens, writer: Writer::default(), offsets, ends }
    }

    /// Returns the indices of the tokens from `start` on, skipping the contents and the closing
    /// bracket of each opening bracket.
    pub fn outermost(&self, start: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(start), |&at| self.ends.get(at).copied())
            .take_while(|&at| at < self.tokens.len())
    }

    /// Writes the tokens in `range`, on several lines if needed. The caller must already have
    /// requested the line break before them.
    pub fn write(&mut self, range: Range<usize>) {
        self.run(range, self.writer.indent() + 2 * STEP);
    }

    /// Returns the width of the tokens in `range` on one line, without the remarks before the first
    /// token.
    fn width(&self, range: &Range<usize>) -> usize {
        self.tokens[range.start].text.chars().count() + self.offsets[range.end]
            - self.offsets[range.start + 1]
    }

    /// Returns the width of the closing brackets and punctuation from token `next` on, which must
    /// stay on the previous token's line.
    fn tail(&self, next: usize) -> usize {
        let clinging = self.tokens[next..].iter().take_while(|it| {
            it.remarks.is_empty() && (it.is_closer() || matches!(&*it.text, "," | ";"))
        });
        clinging.take(WIDTH / 4).count()
    }

    fn fits(&self, range: &Range<usize>, column: usize) -> bool {
        column + 1 + self.width(range) + self.tail(range.end) <= WIDTH
    }

    fn token(&mut self, at: usize, hanging: usize) {
        let room = self.tokens[at].text.chars().count() + self.tail(at + 1);
        self.writer.write(&self.tokens[at], room, hanging);
    }

    /// Writes the tokens in `range`, and cuts them at their loosest joints if they do not fit.
    /// Continuation lines get the indent `hanging`.
    fn run(&mut self, range: Range<usize>, hanging: usize) {
        if range.is_empty() || self.fits(&range, self.writer.column()) {
            return range.for_each(|at| self.token(at, hanging));
        }
        // Ignore an operator at either end of the range, since a cut there would leave an empty
        // piece.
        let inner = self.outermost(range.start).take_while(|&at| at + 1 < range.end).skip(1);
        let joints: Vec<(Joint, usize)> =
            inner.filter_map(|at| Some((Joint::of(&self.tokens[at])?, at))).collect();
        let Some(loosest) = joints.iter().map(|it| it.0).min() else {
            return self.operand(range, hanging);
        };
        let cuts = joints.iter().filter(|it| it.0 == loosest).map(|&(_, at)| {
            if matches!(&*self.tokens[at].text, "FOR" | "WHILE" | "UNTIL") { at } else { at + 1 }
        });
        let mut start = range.start;
        for end in cuts.chain([range.end]).collect::<Vec<_>>() {
            let piece = start..end;
            if start > range.start
                && (loosest.is_stacked() || self.is_better_below(&piece, hanging))
            {
                self.writer.request(Break::within_statement(hanging));
            }
            self.run(piece, self.writer.indent().max(hanging - STEP) + STEP);
            start = end;
        }
    }

    /// Returns whether `piece` should start on a new line. A call or a bracketed list that is too
    /// long even for a new line starts on the current line.
    fn is_better_below(&self, piece: &Range<usize>, hanging: usize) -> bool {
        let has_joint = self
            .outermost(piece.start)
            .take_while(|&at| at + 1 < piece.end)
            .any(|at| Joint::of(&self.tokens[at]).is_some());
        !self.fits(piece, self.writer.column())
            && (self.fits(piece, hanging) || has_joint || self.writer.column() > WIDTH / 2)
    }

    /// Writes tokens that have no joint outside brackets, and breaks lines inside the brackets.
    fn operand(&mut self, range: Range<usize>, hanging: usize) {
        let parts: Vec<usize> =
            self.outermost(range.start).take_while(|&at| at < range.end).collect();
        for at in parts {
            self.token(at, hanging);
            if !self.tokens[at].is_opener() {
                continue;
            }
            let content = at + 1..self.ends[at] - 1;
            let indent = self.writer.indent().max(hanging - STEP) + STEP;
            if !content.is_empty()
                && !self.fits(&content, self.writer.column())
                && self.opens_below(&content, indent)
            {
                self.writer.request(Break::within_statement(indent));
            }
            self.run(content.clone(), indent);
            self.token(content.end, hanging);
        }
    }

    /// Returns whether the `content` of a bracket, which does not fit on the current line, should
    /// start on a new line. A list always does.
    fn opens_below(&self, content: &Range<usize>, indent: usize) -> bool {
        let mut joints = self
            .outermost(content.start)
            .take_while(|&at| at < content.end)
            .filter_map(|at| Joint::of(&self.tokens[at]));
        joints.any(|it| it <= Joint::List)
            || self.writer.column() > indent + WIDTH / 3
                && (self.fits(content, indent) || self.writer.column() > 2 * WIDTH / 3)
    }
}
