//! Errors and warnings about a schema, and their display with an excerpt of the source.

use std::fmt;

use express_common::single_line;

use crate::codes::Code;
use crate::source::{Source, Span};

/// The maximum number of characters of a source line that a diagnostic shows on each side of the
/// underlined text.
const EXCERPT_CHARS: usize = 80;

/// Whether a diagnostic stops compilation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Severity {
    /// The schema cannot be used.
    Error,
    /// The schema can be used, but something in it is probably a mistake.
    Warning,
}

/// One error or warning about a schema. `Display` prints the message, the location and the source
/// line.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub(crate) severity: Severity,
    code: Code,
    /// The source text that the message is about. `None` for a problem such as a missing file.
    pub(crate) span: Option<Span>,
    message: String,
    help: Option<String>,
    /// The name that the help offers in "did you mean `name`?", if it offers one.
    pub(crate) suggestion: Option<Box<str>>,
    place: Option<Box<Excerpt>>,
}

/// The location of a diagnostic, and its source line cut into three parts for display.
#[derive(Clone, Debug)]
struct Excerpt {
    file: String,
    line: usize,
    column: usize,
    /// The line and column just after the last character of the span.
    end: (usize, usize),
    before: String,
    /// The part of the line that is underlined with `^`.
    marked: String,
    after: String,
}

impl Diagnostic {
    /// Creates an error with the diagnostic code `input`, for a problem that has no location in any
    /// source text.
    pub(crate) fn general(message: String) -> Diagnostic {
        Diagnostic {
            severity: Severity::Error,
            code: Code::Input,
            span: None,
            message,
            help: None,
            suggestion: None,
            place: None,
        }
    }

    /// Creates a diagnostic about `span` in `source`. Its severity follows from `code`.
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
        let half = EXCERPT_CHARS / 2;
        let (last_line, last_extent) = source.line_at(range.end);
        let place = Excerpt {
            end: (last_line, text[last_extent.start..range.end].chars().count() + 1),
            file: single_line(source.name()),
            line,
            column,
            before: abridged(before, 0, EXCERPT_CHARS),
            marked: abridged(marked, half, half),
            after: abridged(&text[end..extent.end], EXCERPT_CHARS, 0),
        };
        Diagnostic {
            severity: if code.is_warning() { Severity::Warning } else { Severity::Error },
            code,
            span: Some(span),
            message: message.into(),
            help: None,
            suggestion: None,
            place: Some(Box::new(place)),
        }
    }

    pub(crate) fn with_help(self, help: impl Into<String>) -> Diagnostic {
        Diagnostic { help: Some(help.into()), ..self }
    }

    /// Sets the help to "did you mean `name`?" if there is a name.
    pub(crate) fn suggesting(self, name: Option<&str>) -> Diagnostic {
        match name {
            Some(name) => Diagnostic { suggestion: Some(name.into()), ..self }
                .with_help(format!("did you mean `{name}`?")),
            None => self,
        }
    }

    /// Returns the code that identifies the kind of problem.
    pub fn code(&self) -> Code {
        self.code
    }

    /// Returns whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// Returns the text that says what is wrong, without the location.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Returns advice on how to fix the problem, if there is any.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// Returns the line and column just after the reported text, both counted from 1. Returns
    /// `None` if the diagnostic has no location.
    pub fn end(&self) -> Option<(usize, usize)> {
        self.place.as_ref().map(|place| place.end)
    }

    /// Returns the file name, line and column at which the reported text starts. Lines and columns
    /// count from 1. Returns `None` if the diagnostic has no location.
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

/// Shortens `text` to its first `head` and last `tail` characters, with `…` in place of the rest.
fn abridged(text: &str, head: usize, tail: usize) -> String {
    let Some(left_out @ 1..) = text.chars().count().checked_sub(head + tail) else {
        return single_line(text);
    };
    let kept = text.chars().take(head).chain(['…']).chain(text.chars().skip(head + left_out));
    single_line(&kept.collect::<String>())
}

/// The error from loading a schema. It holds all the errors and warnings that were found.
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

    /// Returns the errors and warnings, in source order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Returns `true` if a file or folder could not be read, and `false` if the mistake is in a
    /// schema's text.
    pub fn is_unreadable(&self) -> bool {
        self.unreadable
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error::from_iter([diagnostic])
    }
}

/// Collects diagnostics into one `Error`, and turns each warning among them into an error.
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

// `Debug` prints the readable form, because `unwrap` and a failing `main` in a build script show
// errors with `Debug`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
