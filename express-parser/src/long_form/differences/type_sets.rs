//! Warns where a rule uses the result of TYPEOF or ROLESOF for more than testing whether it
//! contains a name.
//!
//! That result changes when modular schemas are flattened into a long form. Before, TYPEOF lists an
//! imported type under two schema names, and also lists selects that the long form drops. So
//! `'LIB.A' IN TYPEOF(x)` keeps its value, but `SIZEOF(TYPEOF(x))` may not.

use rustc_hash::FxHashSet;

use super::warnings::Warnings;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind};
use crate::long_form::logic::{self, Place, Step};
use crate::schema::Schema;
use crate::source::Span;

pub(super) fn check(schema: &Schema, warnings: &mut Warnings) {
    let steps = logic::steps(schema);
    let mut search = Search { schema, places: FxHashSet::default(), other_uses: Vec::new() };
    // A result of TYPEOF or ROLESOF may be passed on through variables, constants and function
    // results. Repeat the search until it finds no new place that holds such a result.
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

/// The state of the search for uses of type sets. A *type set* is the result of TYPEOF or ROLESOF,
/// or a set that is computed from such a result.
struct Search<'a> {
    schema: &'a Schema,
    /// The variables, constants, function results and derived attributes that may hold a result of
    /// TYPEOF or ROLESOF, or a set that is computed from one.
    places: FxHashSet<Place>,
    /// The expressions that use a result of TYPEOF or ROLESOF in a way that may give a different
    /// value in the long form, such as `SIZEOF(TYPEOF(x))`.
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

    /// Checks the operands of `expression`. Returns whether its value may be a type set: a result
    /// of TYPEOF or ROLESOF, or a set that is computed from one.
    fn visit(&mut self, expression: &Expr) -> bool {
        use BinaryOp::*;
        match &expression.kind {
            ExprKind::Binary(op, left, right) => match (op, self.visit(left), self.visit(right)) {
                (_, false, false) => {}
                // The two flags say which operand comes from TYPEOF or ROLESOF. These operations
                // only ask whether that operand contains certain names, so they need no warning.
                (In | LessEqual, false, true) | (GreaterEqual, true, false) => {}
                (Multiply, false, true) | (Multiply, true, false) | (Subtract, false, true) => {}
                // `TYPEOF(a) = TYPEOF(b)` gives the same answer in the long form as in the original
                // schemas.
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
