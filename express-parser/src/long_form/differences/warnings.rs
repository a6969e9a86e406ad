//! Collects the warnings about a long form, which is a schema with all its imports copied in. Each
//! warning points at the text of the original schemas.

use std::collections::BTreeMap;

use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::long_form::plan::Plan;
use crate::source::Span;
use crate::syntax::ParsedFile;

pub(super) struct Warnings<'a> {
    files: &'a [ParsedFile],
    /// The source ranges of the declarations that the long form keeps. The key is the file index
    /// and the start offset, and the value is the end offset.
    kept: BTreeMap<(u32, u32), u32>,
    pub found: Vec<Diagnostic>,
}

impl<'a> Warnings<'a> {
    pub fn new(plan: &Plan<'a>) -> Warnings<'a> {
        let spans =
            plan.contents.outermost(plan.short).into_iter().map(|id| plan.short.ast(id).span);
        let kept = spans.map(|it| ((it.file, it.start), it.end)).collect();
        Warnings { files: plan.short.files, kept, found: Vec::new() }
    }

    pub fn add(&mut self, span: Span, message: impl Into<String>, help: impl Into<String>) {
        let source = &self.files[span.file as usize].source;
        self.found
            .push(Diagnostic::at(Code::LongFormDiffers, source, span, message).with_help(help));
    }

    /// Whether `span` lies in a declaration that is copied to the long form (the flattened schema).
    pub fn is_kept(&self, span: Span) -> bool {
        let mut earlier = self.kept.range((span.file, 0)..=(span.file, span.start));
        earlier.next_back().is_some_and(|(_, &end)| span.end <= end)
    }

    /// Adds a warning about the expression at `span`. Does nothing if the declaration that contains
    /// the expression is omitted from the long form (the flattened schema).
    pub fn add_if_kept(&mut self, span: Span, message: &str, help: &str) {
        if self.is_kept(span) {
            self.add(span, message, help);
        }
    }
}
