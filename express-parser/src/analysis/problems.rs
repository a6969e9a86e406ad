//! The diagnostics of a schema, with the places and the fixes that an editor shows for them.

use std::ops::Range;

use crate::codes::Code;
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span};
use crate::suggest::closest;

/// The errors and warnings of a schema, and the files that they point into.
pub struct Problems {
    /// Every file that was loaded. `file_of` gives the index of a span's file in this list.
    pub sources: Vec<Source>,
    /// The errors and warnings, in source order.
    pub diagnostics: Vec<Diagnostic>,
}

/// Returns the text that `diagnostic` is about, or `None` for a problem such as a missing file.
pub fn span_of(diagnostic: &Diagnostic) -> Option<Span> {
    diagnostic.span
}

/// Returns the edit that accepts the "did you mean" of `diagnostic`: a byte range of `source`, and
/// its new text. `source` is the file that the diagnostic points into.
pub fn replacement(diagnostic: &Diagnostic, source: &Source) -> Option<(Range<usize>, String)> {
    let suggestion = diagnostic.suggestion.as_deref()?;
    let range = diagnostic.span?.range();
    match diagnostic.code() {
        Code::UnknownTypeName | Code::UnknownRole => Some((range, format!("'{suggestion}'"))),
        // The diagnostic covers a whole tag, such as `plant.pipe.bor`, but suggests only one part.
        Code::UnknownRemarkTag => {
            let mut start = range.start;
            source.text()[range].split(['.', ':', '\\']).find_map(|part| {
                let range = start..start + part.len();
                start = range.end + 1;
                closest(part, [suggestion]).filter(|it| !it.eq_ignore_ascii_case(part))?;
                Some((range, suggestion.to_owned()))
            })
        }
        _ => Some((range, suggestion.to_owned())),
    }
}
