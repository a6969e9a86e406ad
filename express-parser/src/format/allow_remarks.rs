//! Makes sure that formatting does not change which code an `allow(…)` remark (an EXPRESS comment)
//! applies to.
//!
//! A remark applies to a line, so splitting or joining lines can change its effect. For example,
//! the remark in `x : STRING(0); y : STRING(0); -- allow(invalid-width)` would no longer cover `x`
//! if each attribute got its own line. Where that would happen, the formatter keeps the tokens of
//! the remark's line together on one line.

use std::ops::Range;

use super::tokens::{LineStart, Token};
use crate::allow::{Reach, reaches};
use crate::diagnostic::Error;
use crate::source::Source;
use crate::syntax::{self, FileRole, ParsedFile};

/// The tokens to which one `allow(…)` remark applies, as ranges of token indices. Such a remark is
/// an EXPRESS comment that turns warnings off.
pub(super) struct Coverage {
    /// The tokens on the line that the remark is about.
    line: Range<usize>,
    /// All the tokens for which the `allow(…)` remark (an EXPRESS comment) turns warnings off. They
    /// may extend beyond `line`.
    all: Range<usize>,
}

/// Parses `source`, and returns the tokens that each `allow(…)` remark (an EXPRESS comment) applies
/// to, in source order.
pub(super) fn covered_tokens(source: &Source) -> Result<Vec<Coverage>, Error> {
    let (tree, remarks) = syntax::parse(source, 0).map_err(Error::new)?;
    let file = ParsedFile { source: source.clone(), tree, remarks, role: FileRole::Given };
    let tokens = syntax::scan(source, 0)?.ranges();
    let index_at = |offset| tokens.partition_point(|it| it.start < offset);
    let indices = |bytes: Range<usize>| index_at(bytes.start)..index_at(bytes.end);
    let coverage = |Reach { line, bytes }| Coverage { line: indices(line), all: indices(bytes) };
    Ok(reaches(&file).into_iter().map(coverage).collect())
}

/// Returns the original lines that must be kept as they are for their `allow(…)` comments to keep
/// working. A line is returned if its comment covers different tokens in `formatted` than in
/// `original`. Each line is a range of token indices.
pub(super) fn changed_lines(
    original: &[Coverage],
    formatted: &Source,
) -> Result<Vec<Range<usize>>, Error> {
    if original.is_empty() {
        return Ok(Vec::new());
    }
    let pairs = original.iter().zip(covered_tokens(formatted)?);
    Ok(pairs.filter(|(old, new)| old.all != new.all).map(|(old, _)| old.line.clone()).collect())
}

/// Marks the tokens so that the formatter writes each range in `lines` as exactly one line. Returns
/// `false` if the tokens already had these marks, in which case formatting again would give the
/// same result.
pub(super) fn keep_lines(tokens: &mut [Token], lines: Vec<Range<usize>>) -> bool {
    let mut has_changed = false;
    for line in lines {
        for (at, token) in (line.start..).zip(&mut tokens[line.start..=line.end]) {
            let is_edge = at == line.start || at == line.end;
            let wanted = if is_edge { LineStart::Required } else { LineStart::Forbidden };
            has_changed |= std::mem::replace(&mut token.line_start, wanted) != wanted;
        }
    }
    has_changed
}
