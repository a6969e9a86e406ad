//! Finds the remarks that describe a declaration.

use std::ops::Range;

use super::Resolver;
use crate::source::Span;

impl Resolver<'_> {
    /// The remarks on the lines right above `span`, and the one that ends its first line.
    pub(super) fn remark(&self, span: Span) -> Option<String> {
        let file = &self.report.files[span.file as usize];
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
        // On a line of several declarations, a remark is about the last.
        found.extend(file.remarks.get(after).filter(|remark| {
            remark.start < line(start).end
                && text[start..remark.start].split_once(';').is_none_or(|(_, rest)| {
                    rest.chars().all(char::is_whitespace)
                        || remark.start >= span.range().end && {
                            text[span.range().end..remark.start].chars().all(char::is_whitespace)
                        }
                })
        }));
        let lines = found.into_iter().flat_map(|remark| content(&text[remark.clone()]).lines());
        let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
        let joined = lines.map(words).collect::<Vec<_>>().join("\n");
        Some(joined.trim().to_owned()).filter(|text| text.contains(char::is_alphanumeric))
    }
}

/// A remark without its delimiters and tag.
fn content(remark: &str) -> &str {
    let inner = remark.strip_prefix("--").unwrap_or_else(|| &remark[2..remark.len() - 2]);
    let tagged = inner.strip_prefix('"').and_then(|rest| rest.split_once('"'));
    tagged.filter(|(tag, _)| !tag.contains(' ')).map_or(inner, |(_, rest)| rest)
}
