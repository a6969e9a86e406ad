//! The formatter. It works on tokens, so that it can change nothing but white space and the case of
//! keywords, and keeps every remark between the same two tokens.

mod lines;
mod structure;
mod tokens;
mod writer;

use crate::diagnostic::{Diagnostic, Error};
use crate::encoding::Storage;
use crate::limits::with_deep_stack;
use crate::source::Source;
use crate::syntax;

/// A schema file in the one style. It is an error if the file does not parse.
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
                "{} is left as it is: the formatter would have changed its tokens",
                source.name()
            );
            return Err(Diagnostic::general(message).into());
        }
        Ok(text)
    })
}

/// As [`format()`], keeping the file's encoding, byte order mark and line ends. `name` stands for it
/// in diagnostics.
pub fn format_bytes(name: &str, bytes: &[u8]) -> Result<Vec<u8>, Error> {
    let Some((text, storage)) = Storage::decode(bytes) else {
        return Err(Diagnostic::general(format!(
            "{name} begins as UTF-16, but is not well formed"
        ))
        .into());
    };
    Ok(storage.encode(&format(&Source::new(name, &text))?))
}
