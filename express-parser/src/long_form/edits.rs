//! Collects replacements in the text of a schema file, and applies them.

use std::ops::Range;

use crate::ast::Name;
use crate::syntax::ParsedFile;

struct Edit {
    range: Range<usize>,
    text: String,
}

pub(super) struct Edits<'a> {
    file: &'a ParsedFile,
    edits: Vec<Edit>,
    /// The remarks that are left out of the result.
    removed_remarks: Vec<Range<usize>>,
}

impl<'a> Edits<'a> {
    pub fn new(file: &'a ParsedFile) -> Edits<'a> {
        Edits { file, edits: Vec::new(), removed_remarks: Vec::new() }
    }

    /// Removes the remark (an EXPRESS comment) at `range` from the edited text. If the remark is
    /// alone on its line, the whole line is removed. Call this method before making any
    /// replacement.
    pub fn remove_remark(&mut self, range: Range<usize>) {
        self.removed_remarks.push(range);
    }

    /// Replaces `range` with `text`. Any remarks inside the range are kept, and placed after
    /// `text`.
    pub fn replace(&mut self, range: Range<usize>, mut text: String) {
        for remark in self.remarks_from(range.start).iter().take_while(|it| it.start < range.end) {
            if !self.removed_remarks.contains(remark) {
                text = format!("{text} {}\n", &self.file.source.text()[remark.clone()]);
            }
        }
        self.edits.push(Edit { range, text });
    }

    pub fn rename(&mut self, name: &Name, new: &str) {
        if !name.text.eq_ignore_ascii_case(new) {
            self.replace(name.span.range(), new.to_owned());
        }
    }

    /// Replaces the text between a declaration's name and its first `;`.
    pub fn replace_head(&mut self, name: &Name, text: String) {
        let start = name.span.range().end;
        let source = self.file.source.text();
        let mut semicolons = source[start..].match_indices(';').map(|(at, _)| start + at);
        let remarks = self.remarks_from(start);
        let is_in_remark =
            |at: &usize| remarks.iter().take_while(|it| it.start < *at).any(|it| it.contains(at));
        let end = semicolons.find(|at| !is_in_remark(at));
        self.replace(start..end.unwrap_or(source.len()), text);
    }

    /// Returns the remarks that start at `offset` or later.
    fn remarks_from(&self, offset: usize) -> &'a [Range<usize>] {
        &self.file.remarks[self.file.remarks.partition_point(|it| it.start < offset)..]
    }

    /// Returns the text of `range` with all edits applied. An edit that lies inside another edit is
    /// ignored.
    pub fn apply(mut self, range: Range<usize>) -> String {
        let source = self.file.source.text();
        for mut remark in self.removed_remarks {
            let before = source[..remark.start].trim_end_matches([' ', '\t']);
            if before.ends_with('\n') && source[remark.end..].starts_with('\n') {
                remark.start = range.start.max(before.len() - 1);
            }
            self.edits.push(Edit { range: remark, text: " ".to_owned() });
        }
        // The sort is stable. So if two edits start at the same offset, the edit that was added
        // first is applied.
        self.edits.sort_by_key(|it| it.range.start);
        let mut text = String::new();
        let mut at = range.start;
        for edit in self.edits {
            if edit.range.start >= at {
                text += &source[at..edit.range.start];
                text += &edit.text;
                at = edit.range.end;
            }
        }
        text + &source[at..range.end]
    }
}
