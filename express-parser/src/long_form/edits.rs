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
}

impl<'a> Edits<'a> {
    pub fn new(file: &'a ParsedFile) -> Edits<'a> {
        Edits { file, edits: Vec::new() }
    }

    /// Replaces `range` with `text`. Any remarks inside the range are kept, and placed after
    /// `text`.
    pub fn replace(&mut self, range: Range<usize>, mut text: String) {
        for remark in self.file.remarks.iter().filter(|it| range.contains(&it.start)) {
            text = format!("{text} {}\n", &self.file.source.text()[remark.clone()]);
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
        let end = semicolons.find(|at| !self.file.remarks.iter().any(|it| it.contains(at)));
        self.replace(start..end.unwrap_or(source.len()), text);
    }

    /// Returns the text of `range` with all edits applied. An edit that lies inside another edit is
    /// ignored.
    pub fn apply(mut self, range: Range<usize>) -> String {
        let source = self.file.source.text();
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
