//! The formatter behind `express fmt`.
//!
//! It works on tokens and not on the syntax tree. That way it can only change white space and the
//! case of keywords, and every remark (comment) stays between the same two tokens.

mod lines;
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
        syntax::parse(source, 0)?;
        let scanned = syntax::scan(source, 0)?;
        let text = structure::lay_out(&tokens::read(source.text(), &scanned));
        let again = syntax::scan(&Source::new(source.name(), &text), 0).ok();
        if again
            .is_none_or(|it| it.text != scanned.text || it.remarks.len() != scanned.remarks.len())
        {
            let message = format!(
                "{} was not changed, because formatting would alter its meaning; this is a bug in the formatter",
                source.name()
            );
            return Err(Diagnostic::general(message).into());
        }
        Ok(text)
    })
}

/// Formats the bytes of a file like [`format()`], and keeps their encoding, byte order mark and
/// line ends. Diagnostics show `name` as the file name.
pub fn format_bytes(name: &str, bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let Some((text, storage)) = Storage::decode(bytes) else {
        return Err(Diagnostic::general(format!(
            "{name} starts like UTF-16 text, but is not valid UTF-16"
        ))
        .into());
    };
    Ok(storage.encode(&format(&Source::new(name, &text))?))
}
