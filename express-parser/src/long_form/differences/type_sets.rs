//! Warns where a rule uses the result of TYPEOF or ROLESOF for more than testing whether it
//! contains a name.
//!
//! That result changes when modular schemas are flattened into a long form. Before, TYPEOF lists an
//! imported type under two schema names, and also lists selects that the long form drops. So
//! `'LIB.A' IN TYPEOF(x)` keeps its value, but `SIZEOF(TYPEOF(x))` may not.

use rustc_hash::FxHashMap;

use super::warnings::Warnings;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind};
use crate::long_form::logic::{self, Place, Step};
use crate::schema::Schema;
use crate::source::Span;

pub(super) fn check(schema: &Schema, warnings: &mut Warnings) {
    let steps = logic::steps(schema);
    let mut search = Search { schema, places: FxHashMap::default(), other_uses: Vec::new() };
    // The result of TYPEOF or ROLESOF may be passed on, for example from one variable to another.
    // So repeat the search until it learns nothing new about which places hold such a set.
    loop {
        let known = search.places.clone();
        search.other_uses.clear();
        steps.iter().for_each(|step| search.step(step));
        if search.places == known {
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

/// The two kinds of *type set*. A type set is the result of TYPEOF or ROLESOF, or a set that is
/// computed from such a result.
///
/// A variable or other place that may hold both kinds counts as `Computed`. That is why `Computed`
/// compares greater than `Plain`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum TypeSet {
    /// The unchanged result of TYPEOF or ROLESOF.
    Plain,
    /// A union, difference or intersection, such as `TYPEOF(x) - ['LIB.A']`.
    Computed,
}

struct Search<'a> {
    schema: &'a Schema,
    /// The variables, function results and other places that may hold a type set. A type set is a
    /// result of TYPEOF or ROLESOF, or a set computed from one.
    places: FxHashMap<Place, TypeSet>,
    /// The expressions that use a result of TYPEOF or ROLESOF in a way that flattening the schema
    /// may affect. An example is `SIZEOF(TYPEOF(x))`.
    other_uses: Vec<Span>,
}

impl Search<'_> {
    fn step(&mut self, step: &Step) {
        for expression in &step.expressions {
            match (self.visit(expression), step.target) {
                (Some(set), Some(place)) => {
                    let known = self.places.entry(place).or_insert(set);
                    *known = set.max(*known);
                }
                (Some(_), None) => self.other_uses.push(expression.span),
                (None, _) => {}
            }
        }
    }

    /// Checks the operands of `expression`. If its value may be a set of names from TYPEOF or
    /// ROLESOF, returns whether that set is unchanged or computed. Otherwise returns `None`.
    fn visit(&mut self, expression: &Expr) -> Option<TypeSet> {
        use BinaryOp::*;
        match &expression.kind {
            ExprKind::Binary(op, left, right) => match (op, self.visit(left), self.visit(right)) {
                (_, None, None) => {}
                // These operations only test whether the result of TYPEOF or ROLESOF contains
                // certain names. Flattening does not change the answer, so no warning is needed.
                (In | LessEqual, None, Some(_)) | (GreaterEqual, Some(_), None) => {}
                (Multiply | Subtract, None, Some(_)) | (Multiply, Some(_), None) => {}
                // Flattening does not affect `TYPEOF(x) = TYPEOF(y)`, which only asks whether both
                // values have the same types. But it can affect a comparison of computed sets.
                // Suppose that schema TOP imports `A` from LIB. Before flattening, TYPEOF lists
                // both 'LIB.A' and 'TOP.A', so `TYPEOF(x) - ['LIB.A']` still contains 'TOP.A'.
                // After flattening, the type has one name, so the subtraction removes it
                // completely.
                (Equal | NotEqual, Some(TypeSet::Plain), Some(TypeSet::Plain)) => {}
                (Add | Subtract | Multiply, ..) => return Some(TypeSet::Computed),
                _ => self.other_uses.push(expression.span),
            },
            ExprKind::Convert(inner) => return self.visit(inner),
            ExprKind::Call(callee, values) => {
                logic::arguments(self.schema, *callee, values).for_each(|step| self.step(&step));
            }
            _ => expression.each_child(|child| {
                if self.visit(child).is_some() {
                    self.other_uses.push(expression.span);
                }
            }),
        }
        if matches!(expression.kind, ExprKind::Builtin(Builtin::TypeOf | Builtin::RolesOf, _)) {
            return Some(TypeSet::Plain);
        }
        let places = logic::places_read(self.schema, expression);
        places.iter().filter_map(|it| self.places.get(it).copied()).max()
    }
}
