//! What the project's other crates need of the parser. It is a contract between crates of one
//! version, and no part of the stable API.

use std::ops::Range;

pub use express_common::single_line;

use crate::diagnostic::Diagnostic;
pub use crate::extras::Extras;
use crate::fingerprint::of_body;
pub use crate::limits::{deep_stack_workers, with_deep_stack};
use crate::schema::Schema;
pub use crate::search::{schema_files_below, schema_files_in};
use crate::source::{Source, Span};
pub use crate::spelling::{fits_pattern, snake_case};
pub use crate::suggest::{closest, suggestion};
use crate::{ast, print};

/// An error that has no place.
pub fn general_error(message: String) -> Diagnostic {
    Diagnostic::general(message)
}

/// An error about some bytes of a text.
pub fn error_at(source: &Source, bytes: Range<usize>, message: impl Into<String>) -> Diagnostic {
    let span = Span { file: 0, start: bytes.start as u32, end: bytes.end as u32 };
    Diagnostic::at(crate::Code::Input, source, span, message)
}

/// A diagnostic about a part of a resolved schema; `None` if it has been allowed there.
pub fn diagnostic_at(
    schema: &Schema,
    code: crate::Code,
    span: Span,
    message: String,
) -> Option<Diagnostic> {
    let diagnostic = Diagnostic::at(code, &schema.sources[span.file as usize], span, message);
    Some(diagnostic).filter(|it| !schema.allowances.covers(it))
}

/// Parses the text of a rule or a derivation.
pub fn parse_expression(text: &str) -> Option<ast::Expr> {
    crate::syntax::parse_expression(&Source::new("", text), 0).ok()
}

/// The digest that a resolved schema of this name has for an expression.
pub fn digest_expression(expression: &ast::Expr, schema: &str) -> u64 {
    of_body(&print::canonical_expression(expression, schema))
}

/// The same for the text of a function, a procedure or a global rule.
pub fn digest_algorithm(text: &str, schema: &str) -> Option<u64> {
    let file = crate::parse(&Source::new("", &format!("SCHEMA s; {text}\nEND_SCHEMA;"))).ok()?;
    Some(of_body(&print::canonical_declaration(
        file.schemas.first()?.declarations.first()?,
        schema,
    )))
}
