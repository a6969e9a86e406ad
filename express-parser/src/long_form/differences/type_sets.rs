//! Warns where a rule uses the result of TYPEOF or ROLESOF for more than testing names.
//!
//! In a short form, TYPEOF lists an imported type under two schemas, and also lists selects that
//! the long form drops. So `'LIB.A' IN TYPEOF(x)` carries over, but `SIZEOF(TYPEOF(x))` does not.

use rustc_hash::FxHashSet;

use super::warnings::Warnings;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind};
use crate::long_form::logic::{self, Place, Step};
use crate::schema::Schema;
use crate::source::Span;

pub(super) fn check(schema: &Schema, warnings: &mut Warnings) {
    let steps = logic::steps(schema);
    let mut search = Search { schema, places: FxHashSet::default(), other_uses: Vec::new() };
    // A type set may be passed from place to place, so repeat until no further place holds one.
    loop {
        let known = search.places.len();
        search.other_uses.clear();
        steps.iter().for_each(|step| search.step(step));
        if search.places.len() == known {
            break;
        }
    }
    for span in search.other_uses {
        let message =
            "this uses a whole set of type names, which has other elements in the long form";
        warnings.add_if_kept(
            span,
            message,
            "test for single names with `IN`, or intersect the set with a list of names",
        );
    }
}

/// A *type set* is the result of TYPEOF or ROLESOF, or a set that is computed from one.
struct Search<'a> {
    schema: &'a Schema,
    /// The places that may hold a type set.
    places: FxHashSet<Place>,
    /// The type sets that are used in a way that may give another result in the long form.
    other_uses: Vec<Span>,
}

impl Search<'_> {
    fn step(&mut self, step: &Step) {
        for expression in &step.expressions {
            match (self.visit(expression), step.target) {
                (true, Some(place)) => _ = self.places.insert(place),
                (true, None) => self.other_uses.push(expression.span),
                (false, _) => {}
            }
        }
    }

    /// Checks the operands of `expression`, and returns whether its value may be a type set.
    fn visit(&mut self, expression: &Expr) -> bool {
        use BinaryOp::*;
        match &expression.kind {
            ExprKind::Binary(op, left, right) => match (op, self.visit(left), self.visit(right)) {
                (_, false, false) => {}
                // These ask only whether the set has certain names.
                (In | LessEqual, false, true) | (GreaterEqual, true, false) => {}
                (Multiply, false, true) | (Multiply, true, false) | (Subtract, false, true) => {}
                // Two values have equal type sets in both forms, or in neither.
                (Equal | NotEqual, true, true) => {}
                (Add | Subtract | Multiply, ..) => return true,
                _ => self.other_uses.push(expression.span),
            },
            ExprKind::Convert(inner) => return self.visit(inner),
            ExprKind::Call(callee, values) => {
                logic::arguments(self.schema, *callee, values).for_each(|step| self.step(&step));
            }
            _ => expression.each_child(|child| {
                if self.visit(child) {
                    self.other_uses.push(expression.span);
                }
            }),
        }
        matches!(expression.kind, ExprKind::Builtin(Builtin::TypeOf | Builtin::RolesOf, _))
            || logic::places_read(self.schema, expression).iter().any(|it| self.places.contains(it))
    }
}
