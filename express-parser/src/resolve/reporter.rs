//! Collects the resolver's errors and warnings.

use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::ParsedFile;

pub(crate) struct Reporter<'a> {
    pub files: &'a [ParsedFile],
    pub diagnostics: &'a mut Vec<Diagnostic>,
    /// Whether new diagnostics are discarded. This is set while resolving something that will be
    /// resolved again later, so that its problems are reported only once.
    pub muted: bool,
    /// Whether lints are reported. If not, the checks that only find lints can be skipped.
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

    /// Reports a diagnostic, with "did you mean `name`?" if a name is given.
    pub fn suggest(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        name: Option<&str>,
    ) {
        self.push(self.at(code, span, message).suggesting(name));
    }

    /// Reports a diagnostic with a line of help.
    pub fn advise(
        &mut self,
        code: Code,
        span: Span,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.push(self.at(code, span, message).with_help(help));
    }

    /// Whether to look for "did you mean" suggestions. Each search goes through all names, which
    /// would be too slow for a file with thousands of mistakes.
    pub fn wants_suggestions(&self) -> bool {
        !self.muted && self.diagnostics.len() < 2_000
    }
}
