//! Says what the rules of a schema use each constant string for.

use super::result::Analysis;
use crate::long_form::string_flow::StringFlow;
use crate::source::Span;

/// A place where a rule uses a constant string, and what the rule does with it.
pub struct StringUse {
    /// The place of a literal, of the name of a constant, or of a whole sum such as `prefix + 'A'`.
    pub span: Span,
    /// Whether the string may be compared with the result of TYPEOF or ROLESOF, or passed to USEDIN.
    pub is_type_name: bool,
    /// Whether the string may be compared with a model's values, or have its characters read.
    pub is_data: bool,
}

impl Analysis {
    /// Returns the uses of constant strings, in no particular order. A string that the resolver has
    /// already turned into a type test, as in `'S.A' IN TYPEOF(x)`, is left out.
    pub fn string_uses(&self) -> Vec<StringUse> {
        let strings = StringFlow::of(&self.schema).strings.into_values();
        let uses = strings.map(|it| StringUse {
            span: it.span,
            is_type_name: it.usage.as_type_name,
            is_data: it.usage.as_data(),
        });
        uses.collect()
    }
}
