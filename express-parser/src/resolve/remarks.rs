//! Finds the remarks that describe a declaration.

use std::ops::Range;

use super::Resolver;
use crate::allow::allowed_names;
use crate::source::Span;
use crate::syntax::{ParsedFile, remark_content};

impl Resolver<'_> {
    /// Returns the text of the remarks that describe the declaration at `span`, without their
    /// delimiters. `allow(…)` remarks are left out.
    pub(super) fn remark(&self, span: Span) -> Option<String> {
        let file = &self.report.files[span.file as usize];
        let remarks =
            remarks_about(file, span).into_iter().map(|it| &file.source.text()[it.clone()]);
        let lines = remarks
            .filter(|it| allowed_names(it).is_none())
            .flat_map(|it| remark_content(it).lines());
        let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
        let joined = lines.map(words).collect::<Vec<_>>().join("\n");
        Some(joined.trim().to_owned()).filter(|text| text.contains(char::is_alphanumeric))
    }
}

/// Returns the byte ranges of the remarks that describe the declaration at `span`. These are the
/// remarks on the lines directly above it, and a remark that ends its first line or follows its
/// first `;`.
pub(crate) fn remarks_about(file: &ParsedFile, span: Span) -> Vec<&Range<usize>> {
    let text = file.source.text();
    let start = span.range().start;
    let after = file.remarks.partition_point(|remark| remark.start < start);
    let line = |offset: usize| file.source.line_at(offset).1;
    let mut found: Vec<&Range<usize>> = Vec::new();
    let mut top = start;
    for remark in file.remarks[..after].iter().rev() {
        let gap = &text[remark.end..top];
        let adjoins = gap.chars().all(char::is_whitespace) && gap.matches('\n').count() <= 1;
        if !adjoins
            || !text[line(remark.start).start..remark.start].chars().all(char::is_whitespace)
        {
            break;
        }
        found.insert(0, remark);
        top = remark.start;
    }
    let is_about_it = |remark: &&Range<usize>| {
        let is_blank = |text: &str| text.chars().all(|c| c.is_whitespace() && c != '\n');
        let is_on_first_line = remark.start < line(start).end;
        match text[start..remark.start].split_once(';') {
            None => is_on_first_line,
            Some((_, rest)) if is_blank(rest) => true,
            // If a line has several declarations, a remark at its end describes only the last of
            // them.
            Some(_) => {
                is_on_first_line && text.get(span.range().end..remark.start).is_some_and(is_blank)
            }
        }
    };
    found.extend(file.remarks.get(after).filter(is_about_it));
    found
}
