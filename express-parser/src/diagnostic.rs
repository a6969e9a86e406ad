//! Errors and warnings, and how they are shown.

use std::fmt;

use express_common::single_line;

use crate::codes::Code;
use crate::source::{Source, Span};

/// Characters of a long line shown on either side of the place.
const EXCERPT_REACH: usize = 80;

/// Whether a diagnostic stops compilation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The schema cannot be used.
    Error,
    /// The schema can be used, but something in it is probably a mistake.
    Warning,
}

/// One problem with a schema. `Display` shows it with its source line.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub(crate) severity: Severity,
    code: Code,
    /// The file and the offset that it is about.
    pub(crate) span: Option<Span>,
    message: String,
    help: Option<String>,
    place: Option<Box<Excerpt>>,
}

#[derive(Clone, Debug)]
struct Excerpt {
    file: String,
    line: usize,
    column: usize,
    end: (usize, usize),
    before: String,
    marked: String,
    after: String,
}

impl Diagnostic {
    pub(crate) fn general(message: String) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            code: Code::Input,
            span: None,
            message,
            help: None,
            place: None,
        }
    }

    pub(crate) fn at(
        code: Code,
        source: &Source,
        span: Span,
        message: impl Into<String>,
    ) -> Diagnostic {
        let text = source.text();
        let range = span.range();
        let (line, extent) = source.line_at(range.start);
        let end = range.end.min(extent.end);
        let before = &text[extent.start..range.start];
        let column = before.chars().count() + 1;
        let marked = &text[range.start..end];
        let half = EXCERPT_REACH / 2;
        let (last_line, last_extent) = source.line_at(range.end);
        let place = Excerpt {
            end: (last_line, text[last_extent.start..range.end].chars().count() + 1),
            file: single_line(source.name()),
            line,
            column,
            before: abridged(before, 0, EXCERPT_REACH),
            marked: abridged(marked, half, half),
            after: abridged(&text[end..extent.end], EXCERPT_REACH, 0),
        };
        Diagnostic {
            severity: if code.is_warning() { Severity::Warning } else { Severity::Error },
            code,
            span: Some(span),
            message: message.into(),
            help: None,
            place: Some(Box::new(place)),
        }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Diagnostic {
        Diagnostic { help: Some(help.into()), ..self }
    }

    pub(crate) fn suggesting(self, name: Option<&str>) -> Diagnostic {
        match name {
            Some(name) => self.with_help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// Its kind.
    pub fn code(&self) -> Code {
        self.code
    }

    /// Error or warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// A likely fix.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// The line and column just after what it is about.
    pub fn end(&self) -> Option<(usize, usize)> {
        self.place.as_ref().map(|place| place.end)
    }

    /// File, line and column, both counted from 1.
    pub fn position(&self) -> Option<(&str, usize, usize)> {
        self.place.as_ref().map(|place| (place.file.as_str(), place.line, place.column))
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let label = if self.severity == Severity::Error { "error" } else { "warning" };
        write!(f, "{label}: {}", single_line(&self.message))?;
        if self.place.is_some() && self.code != Code::Input {
            write!(f, " [{}]", self.code)?;
        }
        let gutter = " ".repeat(self.place.as_ref().map_or(1, |at| at.line.to_string().len()));
        if let Some(Excerpt { file, line, column, before, marked, after, .. }) =
            self.place.as_deref()
        {
            let indent = " ".repeat(before.chars().count());
            let carets = "^".repeat(marked.chars().count().max(1));
            write!(f, "\n{gutter}--> {file}:{line}:{column}")?;
            write!(f, "\n{line} | {before}{marked}{after}\n{gutter} | {indent}{carets}")?;
        }
        match &self.help {
            Some(help) => write!(f, "\n{gutter} = help: {}", single_line(help)),
            None => Ok(()),
        }
    }
}

/// The first `head` and the last `tail` characters, with an ellipsis for any between them.
fn abridged(text: &str, head: usize, tail: usize) -> String {
    let Some(left_out @ 1..) = text.chars().count().checked_sub(head + tail) else {
        return single_line(text);
    };
    let kept = text.chars().take(head).chain(['…']).chain(text.chars().skip(head + left_out));
    single_line(&kept.collect::<String>())
}

/// Why a schema could not be loaded: all its errors, with the warnings found beside them.
#[derive(Clone)]
pub struct Error {
    diagnostics: Vec<Diagnostic>,
    unreadable: bool,
}

impl Error {
    pub(crate) fn new(diagnostics: Vec<Diagnostic>) -> Error {
        Error { diagnostics, unreadable: false }
    }

    pub(crate) fn unreadable(diagnostic: Diagnostic) -> Error {
        Error { diagnostics: vec![diagnostic], unreadable: true }
    }

    /// The problems, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether a file or folder could not be read, as opposed to holding a faulty schema.
    pub fn is_unreadable(&self) -> bool {
        self.unreadable
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error::from_iter([diagnostic])
    }
}

/// Makes an error of each diagnostic.
impl FromIterator<Diagnostic> for Error {
    fn from_iter<I: IntoIterator<Item = Diagnostic>>(diagnostics: I) -> Error {
        Error::new(
            diagnostics
                .into_iter()
                .map(|it| Diagnostic { severity: Severity::Error, ..it })
                .collect(),
        )
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown: Vec<String> = self.diagnostics.iter().map(Diagnostic::to_string).collect();
        f.write_str(&shown.join("\n\n"))
    }
}

// `main` and `unwrap` print errors with `Debug`, and a build script's author reads that.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
