#![doc = include_str!("../README.md")]

mod allow;
mod analysis;
pub mod ast;
#[doc(hidden)]
pub mod code;
mod codes;
mod diagnostic;
mod encoding;
mod extras;
mod fingerprint;
mod format;
mod guests;
mod limits;
mod load;
mod long_form;
mod parsed;
mod print;
mod resolve;
pub mod schema;
mod search;
mod source;
mod spelling;
mod suggest;
mod syntax;
mod tool_error;
#[doc(hidden)]
pub mod tools;

pub use codes::Code;
pub use diagnostic::{Diagnostic, Error, Severity};
pub use fingerprint::fingerprint;
pub use format::{format, format_bytes};
pub use load::Loader;
pub use long_form::LongForm;
pub use source::{Source, Span};
pub use tool_error::ToolError;

/// Parses one file without resolving its names. The tree's `Display` prints it as EXPRESS.
///
/// The error holds the first syntax error of each faulty declaration.
///
/// ```
/// use express_parser::{Source, parse};
///
/// let tree = parse(&Source::new("a.exp", "schema a; type b = real; end_type; end_schema;"))?;
/// assert!(tree.to_string().contains("TYPE b = REAL;"));
/// # Ok::<(), express_parser::Error>(())
/// ```
pub fn parse(source: &Source) -> Result<ast::File, Error> {
    limits::with_deep_stack(|| syntax::parse(source, 0)).map(|(file, _)| file).map_err(Error::new)
}
