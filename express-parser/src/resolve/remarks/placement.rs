//! Works out what a remark without a tag describes, from where the remark stands.
//!
//! A remark describes the code beside it. A remark on a line of its own usually describes the code
//! below it, but some authors write each remark under its attribute:
//!
//! ```text
//! bore : REAL;
//! -- The inner diameter.
//! wall : REAL;
//! -- The thickness.
//! ```
//!
//! So the side is chosen for a whole *list*: the attributes of one clause, the rules of one clause,
//! or the items or members of one type.

use std::ops::Range;

use crate::source::Span;
use crate::syntax::ParsedFile;

/// The byte ranges of some remarks of one file, in source order.
pub(crate) type Remarks<'a> = Vec<&'a Range<usize>>;

/// The remarks (EXPRESS comments) directly above, beside and below one element of a list, such as
/// one of an entity's attributes.
pub(super) struct Neighbours<'a> {
    above: Remarks<'a>,
    beside: Option<&'a Range<usize>>,
    below: Remarks<'a>,
    /// Whether the remarks in `below` are indented further than the list element above them. If so,
    /// they describe that element and not the next one.
    is_below_indented: bool,
}

impl<'a> Neighbours<'a> {
    /// Finds the remarks around an attribute or a rule.
    pub fn of_statement(file: &'a ParsedFile, span: Span) -> Neighbours<'a> {
        Neighbours::new(file, span, beside(file, span), " \t;")
    }

    /// Finds the remarks (EXPRESS comments) around `name`, which is an item of an enumeration or a
    /// member of a SELECT type.
    pub fn of_choice(file: &'a ParsedFile, name: Span) -> Neighbours<'a> {
        let Range { start, end } = name.range();
        // In `TYPE t = SELECT (a, b); -- Text.`, the remark is about `t` and not about `b`.
        let is_first_on_line = before_on_line(file, start).chars().all(|c| " \t(,".contains(c));
        let punctuation = if is_first_on_line { " \t,);" } else { " \t," };
        let is_beside = |remark: &&Range<usize>| {
            file.source.text()[end..remark.start].chars().all(|c| punctuation.contains(c))
        };
        Neighbours::new(file, name, remarks_from(file, end).first().filter(is_beside), punctuation)
    }

    /// Finds the remarks above and below the list element at `span`. `beside` is the remark beside
    /// the element, if any. `punctuation` holds the characters, such as `,` or `;`, that may follow
    /// the element on its last line.
    fn new(
        file: &'a ParsedFile,
        span: Span,
        beside: Option<&'a Range<usize>>,
        punctuation: &str,
    ) -> Neighbours<'a> {
        let Range { start, end } = span.range();
        let text = file.source.text();
        let lead = before_on_line(file, start);
        let line_start = start - lead.len();
        let is_first_on_line = lead.chars().all(|c| " \t(,".contains(c));
        let above = above(file, if is_first_on_line { line_start } else { start });
        let indent = lead.len() - lead.trim_start().len();
        let column = |remark: &Range<usize>| before_on_line(file, remark.start).len();
        let mut below = Vec::new();
        let mut bottom = beside.map_or(end, |it| it.end.max(end));
        for remark in remarks_from(file, bottom) {
            let gap = text[bottom..remark.start].trim_start_matches(|c| punctuation.contains(c));
            let is_on_next_line = gap.starts_with('\n') && is_one_line_break(gap);
            if !is_on_next_line || !is_first_on_line || column(remark) < indent {
                break;
            }
            below.push(remark);
            bottom = remark.end;
        }
        // A tagged remark names what it describes, so its place says nothing about the author's habit.
        below.retain(|it| crate::syntax::remark_tag(&text[(*it).clone()]).is_none());
        let is_below_indented = below.first().is_some_and(|it| column(it) > lead.len());
        Neighbours { above, beside, below, is_below_indented }
    }
}

/// Guesses whether the remarks (EXPRESS comments) in `list` stand below or above the elements that
/// they describe. Returns 1 for below, -1 for above, and 0 if there is no clear sign. The sum over
/// all lists in a file shows which side its author prefers.
pub(super) fn evidence_for_below(list: &[Neighbours]) -> isize {
    isize::from(list.last().is_some_and(|it| !it.below.is_empty()))
        - isize::from(list.first().is_some_and(|it| !it.above.is_empty()))
}

/// Decides which remarks describe each element of `list`, and returns one group of remarks per
/// element.
///
/// A remark between two elements could describe either, so `habit` helps to decide. It is positive
/// if the file's author tends to write remarks below an element, and negative if above. It is the
/// sum of [`evidence_for_below`] over all lists of the file.
pub(super) fn share_out<'a>(list: &[Neighbours<'a>], habit: isize) -> Vec<Remarks<'a>> {
    let is_below = if list.iter().all(|it| !it.below.is_empty()) {
        evidence_for_below(list) > 0 || habit > 0 || (habit == 0 && list.len() > 1)
    } else {
        habit > 0 && evidence_for_below(list) >= 0 && !list.iter().all(|it| !it.above.is_empty())
    };
    let mut shares: Vec<Remarks> = Vec::new();
    let mut taken_by_previous: &[&Range<usize>] = &[];
    for element in list {
        let above = element.above.iter().filter(|it| !is_below && !taken_by_previous.contains(it));
        let below = if is_below || element.is_below_indented { &element.below[..] } else { &[] };
        shares.push(above.chain(&element.beside).chain(below).copied().collect());
        taken_by_previous = below;
    }
    shares
}

/// Returns the remarks that describe the declaration at `span`. These are the remarks on the lines
/// directly above the declaration, plus at most one remark beside it. A remark is beside the
/// declaration if it ends the declaration's first line, or follows the declaration's first `;`.
pub(crate) fn remarks_about(file: &ParsedFile, span: Span) -> Remarks<'_> {
    let mut found = above(file, span.range().start);
    found.extend(beside(file, span));
    found
}

/// Returns the run of remarks (EXPRESS comments) directly above the byte offset `top`. Each must be
/// the first thing on its line. An empty line ends the run.
fn above(file: &ParsedFile, mut top: usize) -> Remarks<'_> {
    let text = file.source.text();
    let earlier = &file.remarks[..file.remarks.partition_point(|it| it.start < top)];
    let mut found = Vec::new();
    for remark in earlier.iter().rev() {
        if !text.get(remark.end..top).is_some_and(is_one_line_break)
            || !before_on_line(file, remark.start).trim_start().is_empty()
        {
            break;
        }
        found.push(remark);
        top = remark.start;
    }
    found.reverse();
    found
}

/// Returns the remark beside the code at `span`. That is a remark at the end of the code's first
/// line, or directly after the code's first `;`.
fn beside(file: &ParsedFile, span: Span) -> Option<&Range<usize>> {
    let text = file.source.text();
    let Range { start, end } = span.range();
    let remark = remarks_from(file, start).first()?;
    let is_blank = |text: &str| text.chars().all(|c| c.is_whitespace() && c != '\n');
    let is_on_first_line = remark.start < file.source.line_at(start).1.end;
    let is_beside = match text[start..remark.start].split_once(';') {
        None => is_on_first_line,
        Some((_, rest)) if is_blank(rest) => true,
        // If a line has several declarations, a remark at its end describes only the last of them.
        Some(_) => is_on_first_line && text.get(end..remark.start).is_some_and(is_blank),
    };
    is_beside.then_some(remark)
}

fn remarks_from(file: &ParsedFile, offset: usize) -> &[Range<usize>] {
    &file.remarks[file.remarks.partition_point(|it| it.start < offset)..]
}

fn before_on_line(file: &ParsedFile, offset: usize) -> &str {
    &file.source.text()[file.source.line_at(offset).1.start..offset]
}

/// Whether `gap` is white space without an empty line.
fn is_one_line_break(gap: &str) -> bool {
    gap.chars().all(char::is_whitespace) && gap.matches('\n').count() <= 1
}
