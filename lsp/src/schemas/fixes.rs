//! The edits that the server offers for one schema file: quick fixes and formatting.

use std::ops::Range;
use std::path::Path;

use express_parser::tools::{SymbolKind, closest, file_of, lexeme_ranges, replacement};
use express_parser::{Code, Diagnostic};

use super::checked::Checked;
use crate::answers::{Edit, Fix, Place};
use crate::text::{BYTE_ORDER_MARK_STAND_IN, Position, Text};

impl Checked {
    /// Returns the fixes for the diagnostics in `range`. `line_end` is the line end that the
    /// editor's text has.
    pub fn fixes(&self, range: &Range<Position>, line_end: &str) -> Vec<Fix> {
        let text = self.text();
        let source = &self.analysis.problems.sources[self.file];
        let mut fixes = Vec::new();
        for (diagnostic, span) in self.diagnostics_at(text.offsets(range)) {
            let mut offer = |title: String, bytes, new_text, is_correction| {
                let place = Place { path: self.path.clone(), range: text.positions(bytes) };
                let problem = self.files.problem(diagnostic, &self.path);
                fixes.push(Fix { title, problem, edit: Edit { place, new_text }, is_correction });
            };
            let correction = match diagnostic.code() {
                Code::UnknownCode => corrected_code(diagnostic, text.as_str(), span.range()),
                _ => replacement(diagnostic, source),
            };
            if let Some((bytes, new_text)) = correction {
                offer(format!("Change to `{new_text}`"), bytes, new_text, true);
            }
            let code = diagnostic.code();
            let start = span.range().start;
            // These two codes are about a remark. An `allow` on the line above would not turn them
            // off, because it applies to the next line of EXPRESS and skips other remarks.
            let is_in_remark = matches!(code, Code::UnknownRemarkTag | Code::UnknownCode);
            let targets = [
                ("here", Some(start).filter(|_| !is_in_remark)),
                ("in this schema", self.schema_around(start)),
            ];
            for (scope, offset) in targets.into_iter().filter(|_| code.is_warning()) {
                if let Some((at, indent)) = offset.and_then(|it| self.line_for_remark(it)) {
                    let remark = format!("{indent}-- allow({code}){line_end}");
                    offer(format!("Allow `{code}` {scope}"), at..at, remark, false);
                }
            }
        }
        fixes
    }

    /// Returns the offset of the name of the schema that contains the byte `offset`.
    fn schema_around(&self, offset: usize) -> Option<usize> {
        let schemas = self.analysis.symbols.iter().take_while(|it| it.kind == SymbolKind::Schema);
        let mut own = schemas.filter(|it| file_of(it.span) == self.file);
        own.find(|it| it.extent.range().contains(&offset)).map(|it| it.span.range().start)
    }

    /// Returns the start and the indentation of the line that contains `offset`. Returns `None` if
    /// that line starts inside a string or a remark, where no new remark can be put.
    fn line_for_remark(&self, offset: usize) -> Option<(usize, &str)> {
        let text = self.text();
        let mut line = text.line(text.position(offset).line);
        // A byte order mark must stay first in the file.
        if line.start == 0 && text.as_str().starts_with(BYTE_ORDER_MARK_STAND_IN) {
            line.start = BYTE_ORDER_MARK_STAND_IN.len_utf8();
        }
        let next = lexeme_ranges(text.as_str()).find(|it| it.end > line.start)?;
        let content = &text.as_str()[line.clone()];
        let indent = &content[..content.len() - content.trim_start().len()];
        (next.start >= line.start).then_some((line.start, indent))
    }
}

/// Returns the bytes of the misspelt code that `diagnostic` is about, and the code that was probably
/// meant. `remark` is the byte range of the `allow(…)` remark in `text`.
fn corrected_code(
    diagnostic: &Diagnostic,
    text: &str,
    remark: Range<usize>,
) -> Option<(Range<usize>, String)> {
    let mut start = remark.start;
    text[remark].split(['(', ',', ')', ' ', '\t', '\n']).find_map(|word| {
        let bytes = start..start + word.len();
        start = bytes.end + 1;
        // Each wrong word of the remark has its own diagnostic, whose message is this error.
        word.parse::<Code>().err().filter(|error| error == diagnostic.message())?;
        let meant = closest(&word.replace('_', "-"), Code::ALL.iter().map(|it| it.name()))?;
        Some((bytes, meant.to_owned()))
    })
}

/// Returns the edit that formats `text` as `express fmt` does. Returns `None` if the text is already
/// formatted, or has a syntax error.
pub fn format(path: &Path, text: &Text) -> Option<Edit> {
    let old = text.as_str();
    let new = express_parser::format_bytes(&path.display().to_string(), old.as_bytes()).ok()?;
    let new_text = String::from_utf8(new).ok().filter(|new| new != old)?;
    let place = Place { path: path.to_owned(), range: text.positions(0..old.len()) };
    Some(Edit { place, new_text })
}
