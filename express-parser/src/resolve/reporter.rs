//! Collects diagnostics.

use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ParsedFile;

pub(super) struct Reporter<'a> {
    pub files: &'a [ParsedFile],
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub muted: bool,
}

impl Reporter<'_> {
    pub fn at(&self, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at(&self.files[span.file as usize].source, span, message)
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        if !self.muted {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>, suggestion: Option<&str>) {
        self.push(self.at(span, message).suggesting(suggestion));
    }

    pub fn warn(&mut self, span: Span, message: impl Into<String>, suggestion: Option<&str>) {
        self.push(self.at(span, message).suggesting(suggestion).into_warning());
    }

    /// Suggestions cost a pass over all names, which a file of nothing but mistakes must not pay.
    pub fn wants_suggestions(&self) -> bool {
        !self.muted && self.diagnostics.len() < 2_000
    }
}
