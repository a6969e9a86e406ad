//! A warning that a check has found.

use crate::codes::Code;
use crate::source::Span;

/// A warning that has been found but not reported yet. Reporting needs `&mut Resolver`, which a
/// check cannot have while it borrows the schema. So the check returns a `Lint` for its caller to
/// report.
pub(super) struct Lint {
    pub code: Code,
    pub span: Span,
    pub message: String,
}
