//! A warning that a check has found.

use crate::codes::Code;
use crate::source::Span;

/// A warning that is still to be reported. Checks that borrow the schema return these, because
/// reporting needs `&mut Resolver`.
pub(super) struct Lint {
    pub code: Code,
    pub span: Span,
    pub message: String,
}
