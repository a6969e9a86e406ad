//! Tracks which warnings the user has turned off: everywhere with `--allow`, or in one place with a
//! remark such as `-- allow(missing-return)`. A remark is a comment in EXPRESS.

use std::ops::Range;

use crate::ast::{Declaration, DeclarationKind};
use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::syntax::{ParsedFile, remark_content};

/// The warnings that are turned off in a schema.
#[derive(Debug, Default)]
pub(crate) struct Allowances {
    everywhere: Vec<Code>,
    local: Vec<Allowance>,
}

/// One warning code that an EXPRESS comment such as `-- allow(missing-return)` turns off, and the
/// part of the file where the code is off.
#[derive(Debug)]
struct Allowance {
    code: Code,
    /// The index of the file, as in [`Span`].
    file: u32,
    /// The warning is dropped if it starts within this byte range of the file.
    bytes: Range<usize>,
}

/// If the EXPRESS comment `remark` has the form `allow(…)`, returns the text between the
/// parentheses. Returns `None` for any other comment.
pub(crate) fn allowed_names(remark: &str) -> Option<&str> {
    Some(remark_content(remark).trim_start().strip_prefix("allow(")?.split_once(')')?.0)
}

impl Allowances {
    /// Collects the `allow(…)` remarks (EXPRESS comments) of `files`. If a remark lists a name that
    /// is not a warning code, adds a warning about that name to `diagnostics`.
    pub fn new(
        everywhere: &[Code],
        files: &[ParsedFile],
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Allowances {
        let mut local = Vec::new();
        for (number, file) in (0..).zip(files) {
            for (position, remark) in file.remarks.iter().enumerate() {
                let Some(names) = allowed_names(&file.source.text()[remark.clone()]) else {
                    continue;
                };
                let bytes = reach(file, position).bytes;
                for name in names.split(',') {
                    match Code::warning_named(name.trim()) {
                        Ok(code) => {
                            local.push(Allowance { code, file: number, bytes: bytes.clone() })
                        }
                        Err(why) => {
                            let span = Span {
                                file: number,
                                start: remark.start as u32,
                                end: remark.end as u32,
                            };
                            diagnostics.push(Diagnostic::at(
                                Code::UnknownCode,
                                &file.source,
                                span,
                                why,
                            ));
                        }
                    }
                }
            }
        }
        Allowances { everywhere: everywhere.to_vec(), local }
    }

    /// Returns whether `diagnostic` is a warning that has been turned off at its location.
    pub fn covers(&self, diagnostic: &Diagnostic) -> bool {
        let code = diagnostic.code();
        let is_here = |it: &Allowance| {
            diagnostic
                .span
                .is_some_and(|span| span.file == it.file && it.bytes.contains(&span.range().start))
        };
        code.is_warning()
            && (self.everywhere.contains(&code)
                || self.local.iter().any(|it| it.code == code && is_here(it)))
    }
}

/// The part of a file in which an EXPRESS comment such as `-- allow(missing-return)` turns warnings
/// off.
pub(crate) struct Reach {
    /// The byte range of the line of code that the `allow` remark (an EXPRESS comment) refers to.
    pub line: Range<usize>,
    /// The byte range in which warnings are turned off. It covers at least `line`, and may be
    /// larger, for example a whole declaration that begins on that line.
    pub bytes: Range<usize>,
}

/// Returns the part of `file` that each `allow(…)` remark applies to, in source order. A remark is
/// a comment in EXPRESS.
pub(crate) fn reaches(file: &ParsedFile) -> Vec<Reach> {
    let is_allow =
        |&at: &usize| allowed_names(&file.source.text()[file.remarks[at].clone()]).is_some();
    (0..file.remarks.len()).filter(is_allow).map(|at| reach(file, at)).collect()
}

/// Returns the part of the file to which the EXPRESS comment `file.remarks[position]` applies.
///
/// The comment refers to one line. If code comes before the comment on the same line, that is the
/// line. Otherwise it is the next line of code.
///
/// The result covers that line, and the whole of any schema or declaration that begins there. It
/// also covers each attribute or rule that is at least partly on the line.
fn reach(file: &ParsedFile, position: usize) -> Reach {
    let text = file.source.text();
    let remark = &file.remarks[position];
    let mut line = file.source.line_at(remark.start).1;
    if text[line.start..remark.start].trim().is_empty() {
        let after_space = |at: usize| text.len() - text[at..].trim_start().len();
        let mut next = after_space(remark.end);
        for later in &file.remarks[position + 1..] {
            if later.start != next {
                break;
            }
            next = after_space(later.end);
        }
        line = file.source.line_at(next).1;
    }
    let mut reach = line.clone();
    for (at, schema) in file.tree.schemas.iter().enumerate() {
        if line.contains(&schema.name.span.range().start) {
            reach.end =
                file.tree.schemas.get(at + 1).map_or(text.len(), |it| it.name.span.range().start);
        }
        widen(&schema.declarations, &line, &mut reach);
    }
    Reach { line, bytes: reach }
}

/// Extends the byte range `reach` to cover each declaration that begins on `line`, and each
/// attribute or rule that is at least partly on `line`.
fn widen(declarations: &[Declaration], line: &Range<usize>, reach: &mut Range<usize>) {
    let touches = |span: &Span| span.range().start < line.end && line.start < span.range().end;
    for declaration in declarations.iter().filter(|it| touches(&it.span)) {
        let parts: Vec<Span> = match &declaration.kind {
            _ if line.contains(&declaration.span.range().start) => vec![declaration.span],
            DeclarationKind::Constant(..) | DeclarationKind::Constraint(_) => {
                vec![declaration.span]
            }
            DeclarationKind::Type(_, rules) => rules.iter().map(|it| it.span).collect(),
            DeclarationKind::Entity(entity) => {
                let attributes = entity.attributes.iter().map(|it| it.span);
                attributes.chain(entity.rules.iter().map(|it| it.span)).collect()
            }
            DeclarationKind::Function(body)
            | DeclarationKind::Procedure(body)
            | DeclarationKind::Rule(body) => {
                widen(&body.declarations, line, reach);
                body.rules.iter().map(|it| it.span).collect()
            }
        };
        for part in parts.into_iter().filter(touches).map(Span::range) {
            *reach = reach.start.min(part.start)..reach.end.max(part.end);
        }
    }
}
