//! The formatter behind `express fmt`.
//!
//! It works on tokens and not on the syntax tree. That way it can only change white space and the
//! case of keywords, and every remark (comment) stays between the same two tokens.

mod allow_remarks;
mod joints;
mod lines;
mod measures;
mod structure;
mod tokens;
mod writer;

use crate::diagnostic::{Diagnostic, Error};
use crate::encoding::Storage;
use crate::limits::with_deep_stack;
use crate::source::Source;
use crate::syntax;

/// Returns the text of a schema file in the standard layout, or an error if the file does not parse.
///
/// ```
/// use express_parser::{Source, format};
///
/// let text = format(&Source::new("a.exp", "schema a;type b=real; -- In m.\nend_type;end_schema;"))?;
/// assert_eq!(text, "SCHEMA a;\n\nTYPE b = REAL; -- In m.\nEND_TYPE;\n\nEND_SCHEMA;\n");
/// # Ok::<(), express_parser::Error>(())
/// ```
pub fn format(source: &Source) -> Result<String, Error> {
    with_deep_stack(|| {
        let refusal = || {
            let name = source.name();
            Diagnostic::general(format!(
                "{name} was not changed, because formatting would alter its meaning; \
                 this is a bug in the formatter"
            ))
        };
        let allowed = allow_remarks::covered_tokens(source)?;
        let scanned = syntax::scan(source, 0)?;
        let mut tokens = tokens::read(source.text(), &scanned);
        // An `allow(…)` comment turns warnings off for a line, so moving line breaks can change
        // which tokens it covers. If that happens, keep the affected lines as they were in the
        // source and format again.
        loop {
            let formatted = Source::new(source.name(), &structure::lay_out(&tokens));
            let rescanned = syntax::scan(&formatted, 0).map_err(|_| refusal())?;
            if (&rescanned.text, rescanned.remarks.len()) != (&scanned.text, scanned.remarks.len())
            {
                return Err(refusal().into());
            }
            let moved = allow_remarks::changed_lines(&allowed, &formatted)?;
            if moved.is_empty() {
                return Ok(formatted.text().to_owned());
            }
            if !allow_remarks::keep_lines(&mut tokens, moved) {
                return Err(refusal().into());
            }
        }
    })
}

/// Like [`format()`], but takes and returns the bytes of a file. The output keeps the input's
/// encoding, byte order mark and line ends. Diagnostics show `name` as the file name.
pub fn format_bytes(name: &str, bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let Some((text, storage)) = Storage::decode(bytes) else {
        return Err(Diagnostic::general(format!(
            "{name} starts like UTF-16 text, but is not valid UTF-16"
        ))
        .into());
    };
    Ok(storage.encode(&format(&Source::new(name, &text))?))
}
