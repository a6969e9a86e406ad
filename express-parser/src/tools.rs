//! Parser internals that the other crates of this project use. They are not part of the stable API,
//! and may change in any release.

use std::ops::Range;

pub use express_common::single_line;

pub use crate::analysis::{
    Analysis, Coverage, Occurrence, Problems, StringUse, Symbol, SymbolId, SymbolKind, replacement,
    span_of,
};
use crate::diagnostic::Diagnostic;
pub use crate::extras::Extras;
use crate::fingerprint::of_body;
pub use crate::limits::{deep_stack_workers, with_deep_stack};
pub use crate::load::LoaderExtras;
use crate::schema::Schema;
pub use crate::search::{schema_files_below, schema_files_in};
use crate::source::{Source, Span};
pub use crate::spelling::{fits_pattern, snake_case};
pub use crate::suggest::{closest, suggestion};
pub use crate::syntax::{KEYWORDS, lexeme_ranges};
use crate::{ast, print};

/// Creates an error with the code `input` and no source location.
pub fn general_error(message: String) -> Diagnostic {
    Diagnostic::general(message)
}

/// Creates an error with the code `input` that points at the range `bytes` of `source`.
pub fn error_at(source: &Source, bytes: Range<usize>, message: impl Into<String>) -> Diagnostic {
    let span = Span { file: 0, start: bytes.start as u32, end: bytes.end as u32 };
    Diagnostic::at(crate::Code::Input, source, span, message)
}

/// Creates a diagnostic that points at `span` in a resolved schema. Returns `None` if the user has
/// turned that warning off at that location.
pub fn diagnostic_at(
    schema: &Schema,
    code: crate::Code,
    span: Span,
    message: String,
) -> Option<Diagnostic> {
    let diagnostic = Diagnostic::at(code, &schema.sources[span.file as usize], span, message);
    Some(diagnostic).filter(|it| !schema.allowances.covers(it))
}

/// Parses one EXPRESS expression. Returns `None` if `text` has a syntax error.
pub fn parse_expression(text: &str) -> Option<ast::Expr> {
    crate::syntax::parse_expression(&Source::new("", text), 0).ok()
}

/// Returns the hash that `expression` would have as a WHERE rule or a derived attribute's formula
/// in the schema named `schema`. The hash ignores layout, remarks and the letter case of names.
pub fn digest_expression(expression: &ast::Expr, schema: &str) -> u64 {
    of_body(&print::canonical_expression(expression, schema))
}

/// Returns a hash of the function, procedure or global rule written in `text`, as if it were
/// declared in the schema named `schema`. Returns `None` if `text` has a syntax error.
pub fn digest_algorithm(text: &str, schema: &str) -> Option<u64> {
    let file = crate::parse(&Source::new("", &format!("SCHEMA s; {text}\nEND_SCHEMA;"))).ok()?;
    Some(of_body(&print::canonical_declaration(
        file.schemas.first()?.declarations.first()?,
        schema,
    )))
}

/// Returns the byte range of each token of `source`. Only white space and EXPRESS comments lie
/// between the tokens. Returns an empty list if `source` contains text that is not a valid token.
pub fn token_ranges(source: &Source) -> Vec<Range<usize>> {
    crate::syntax::scan(source, 0).map(|tokens| tokens.ranges()).unwrap_or_default()
}

/// Returns whether `word`, in any letter case, is a keyword of EXPRESS.
pub fn is_keyword(word: &str) -> bool {
    crate::syntax::is_keyword(&word.to_ascii_uppercase())
}

/// Returns the index in `Schema::sources` of the file that `span` lies in.
pub fn file_of(span: Span) -> usize {
    span.file as usize
}

/// Parses as much of a file as possible. A declaration with a syntax error is repaired, or else
/// left out. Call this inside [`with_deep_stack`].
pub fn parse_repaired(source: &Source) -> ast::File {
    crate::syntax::parse_repaired(source, 0).tree
}
