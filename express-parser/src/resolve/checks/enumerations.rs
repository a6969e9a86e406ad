//! Finds places where a value of one enumeration type is compared with a value of another
//! enumeration type, or is stored where another enumeration type is expected.
//!
//! Two enumerations are different types even if both have an item of the same name. The exception
//! is an enumeration that extends another with BASED_ON: the two really share their items.

use crate::ast::AggregateKind;
use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::schema::*;
use crate::source::Span;

impl Resolver<'_> {
    /// Returns a warning message if `value` belongs to the wrong enumeration for the type
    /// `expected`. There is no warning if `expected` accepts no enumeration at all.
    pub(super) fn enumeration_mismatch(&self, value: &Expr, expected: &Type) -> Option<String> {
        // An item that is written without its type, such as `red`, may exist in several
        // enumerations, so its recorded type is only a guess. Check whether `expected` has an item
        // of that name instead.
        if let ExprKind::Item { enumeration, position } = value.kind
            && let Underlying::Enumeration(items) = &self.schema[enumeration].underlying
        {
            let item = &items[position];
            let has_item =
                |id| self.item_of(id, item).is_some() || self.are_joined(id, enumeration);
            return self.has_only_other_enumerations(expected, has_item).then(|| {
                format!("`{item}` is not an item of `{}`", self.schema.type_text(expected))
            });
        }
        self.are_distinct(&value.ty, expected).then(|| self.mismatch_message(&value.ty, expected))
    }

    /// Reports an item that is explicitly qualified with the wrong enumeration, such as
    /// `colour.red` where a `signal` is expected. The item at `span` belongs to `own`, and `wanted`
    /// is the expected enumeration.
    ///
    /// The resolver is about to replace the item with the item of the same name in `wanted`. That
    /// is fine for a bare `red`, which is not reported.
    pub(in crate::resolve) fn check_qualified_item(
        &mut self,
        span: Span,
        own: TypeId,
        wanted: TypeId,
    ) {
        let written = &self.report.files[span.file as usize].source.text()[span.range()];
        let [own, wanted] = [own, wanted].map(|id| Type::Named(Named::Type(id)));
        if written.contains('.') && self.are_distinct(&own, &wanted) {
            self.report.add(Code::IncompatibleTypes, span, self.mismatch_message(&own, &wanted));
        }
    }

    fn mismatch_message(&self, found: &Type, expected: &Type) -> String {
        format!(
            "this is {}, where a value {} is expected; different enumerations do not share items",
            self.of_type(found),
            self.of_type(expected)
        )
    }

    /// Returns whether `found` is an enumeration that the type `expected` does not accept. If both
    /// types are aggregates, their element types are compared.
    fn are_distinct(&self, found: &Type, expected: &Type) -> bool {
        let mut types = [found, expected].map(|it| self.schema.base_type(it));
        // Compare the element types of two aggregates, unless one is a literal such as `[red]`. A
        // literal has the kind `Any`, and its element type may be only a guess, because several
        // enumerations can have the item.
        if let [Type::Aggregate(a), Type::Aggregate(b)] = types
            && ![a.kind, b.kind].contains(&AggregateKind::Any)
        {
            types = [&a.element, &b.element];
        }
        self.enumeration_of(types[0]).is_some_and(|own| {
            self.has_only_other_enumerations(types[1], |id| id == own || self.are_joined(id, own))
        })
    }

    /// Returns whether `ty` accepts enumerations, but none for which `is_match` returns true. `ty`
    /// may be an enumeration itself, or a select with enumerations among its members.
    fn has_only_other_enumerations(&self, ty: &Type, is_match: impl Fn(TypeId) -> bool) -> bool {
        let alternatives = self.alternatives(ty).unwrap_or_default();
        let mut enumerations =
            alternatives.iter().filter_map(|it| self.enumeration_of(it)).peekable();
        enumerations.peek().is_some() && !enumerations.any(is_match)
    }

    /// If `ty` is an enumeration or an alias of one, returns that enumeration.
    fn enumeration_of(&self, ty: &Type) -> Option<TypeId> {
        let &Type::Named(Named::Type(id)) = self.schema.base_type(ty) else { return None };
        matches!(self.schema[id].underlying, Underlying::Enumeration(_)).then_some(id)
    }

    /// Returns whether two enumerations may share items through BASED_ON. That is assumed if each
    /// of them is either EXTENSIBLE or BASED_ON another type.
    fn are_joined(&self, a: TypeId, b: TypeId) -> bool {
        [a, b]
            .iter()
            .all(|it| self.facts.extensible.contains(it) || self.facts.extensions.contains(it))
    }
}
