//! Identifiers in the syntax tree.

use crate::source::Span;

/// An identifier, as it is spelt in the source.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Name {
    /// The spelling in the source. EXPRESS ignores letter case when it compares names.
    pub text: String,
    /// The location of the identifier in the source.
    pub span: Span,
}

impl Name {
    /// Returns the name in lower case, for comparisons and lookups.
    pub(crate) fn key(&self) -> String {
        self.text.to_ascii_lowercase()
    }
}
