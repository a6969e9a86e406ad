//! Collects diagnostics.

use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ParsedFile;

pub(crate) struct Reporter<'a> {
    pub files: &'a [ParsedFile],
    pub diagnostics: &'a mut Vec<Diagnostic>,
    pub muted: bool,
    pub has_lints: bool,
}

impl Reporter<'_> {
    pub fn at(&self, code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::at(code, &self.files[span.file as usize].source, span, message)
    }

    pub fn push(&mut self, diagnostic: Diagnostic) {
        if !self.muted && (self.has_lints || !diagnostic.code().is_lint()) {
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn add(&mut self, code: Code, span: Span, message: impl Into<String>) {
        self.push(self.at(code, span, message));
    }

    /// With the name that was probably meant.
    pub fn suggest(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        name: Option<&str>,
    ) {
        self.push(self.at(code, span, message).suggesting(name));
    }

    pub fn advise(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.push(self.at(code, span, message).with_help(help));
    }

    /// Suggestions cost a pass over all names, which a file of nothing but mistakes must not pay.
    pub fn wants_suggestions(&self) -> bool {
        !self.muted && self.diagnostics.len() < 2_000
    }
}
