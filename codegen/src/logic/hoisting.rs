//! Computes once what a loop or a query would otherwise compute in every round.
//!
//! Schemas index a derived array or search a query's result inside a loop, which is quadratic as
//! written. The value is computed at its first use, so a round that never needs it never fails on it.

use express_parser::code::{BinaryOp, Builtin, Expr, ExprKind};
use express_parser::schema::*;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::Writer;
use super::analysis::Variables;
use super::fragment::{Form, Fragment};

pub(super) struct Loop {
    /// What differs from one round to the next.
    varying: Variables,
    cells: Vec<Ident>,
}

impl<'a> Writer<'a> {
    /// Writes the inside of a loop. Returns it with the declarations that must come before the loop.
    pub(super) fn in_loop<T>(
        &mut self,
        varying: Variables,
        write: impl FnOnce(&mut Self) -> T,
    ) -> (T, TokenStream) {
        self.loops.push(Loop { varying, cells: Vec::new() });
        let inside = write(self);
        let cells = self.loops.pop().map(|done| done.cells).unwrap_or_default();
        (inside, quote!(#(let #cells = eval::once();)*))
    }

    /// The outermost loop in which the value of `expression` never changes.
    fn invariant_from(&self, expression: &Expr) -> Option<usize> {
        if self.loops.is_empty() {
            return None;
        }
        let used = self.analysis.variables_in(expression);
        let changes = self.loops.iter().rposition(|it| !it.varying.is_disjoint(&used));
        let first = changes.map_or(0, |position| position + 1);
        // Each constructed instance has its own identity.
        let constructs =
            matches!(self.schema.base_type(&expression.ty), Type::Named(Named::Entity(_)))
                && matches!(expression.kind, ExprKind::Call(..));
        (first < self.loops.len()
            && !constructs
            && !used.iter().any(|&id| self.analysis.is_shared(id)))
        .then_some(first)
    }

    fn is_costly(&self, expression: &Expr) -> bool {
        match &expression.kind {
            ExprKind::Call(..)
            | ExprKind::Query(..)
            | ExprKind::UsedIn(..)
            | ExprKind::Builtin(Builtin::UsedIn, _) => true,
            ExprKind::Attribute(_, ids) => {
                ids.iter().any(|&id| !matches!(self.schema[id].kind, AttributeKind::Explicit(_)))
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, ..) => {
                matches!(expression.ty, Type::Aggregate(_))
            }
            _ => false,
        }
    }

    pub(super) fn will_hoist(&self, expression: &Expr) -> bool {
        self.is_costly(expression) && self.invariant_from(expression).is_some()
    }

    pub(super) fn hoisted(&mut self, expression: &'a Expr) -> Option<Fragment> {
        self.is_costly(expression).then(|| self.once(expression, |value| value)).flatten()
    }

    /// The right side of IN, in a form that is quick to search again and again.
    pub(super) fn searched(&mut self, aggregate: &'a Expr) -> Fragment {
        let gather = |value: Fragment| match aggregate.kind {
            ExprKind::Attribute(..) | ExprKind::Variable(_) | ExprKind::SelfValue => {
                value.call("gathered", [], Form::Value)
            }
            _ => value,
        };
        self.once(aggregate, gather).unwrap_or_else(|| self.expression(aggregate))
    }

    fn once(
        &mut self,
        expression: &'a Expr,
        prepare: impl FnOnce(Fragment) -> Fragment,
    ) -> Option<Fragment> {
        let first = self.invariant_from(expression)?;
        let inner = self.loops.split_off(first);
        let value = prepare(self.expression(expression)).owned();
        self.loops.extend(inner);
        let cell = self.fresh(match &expression.kind {
            ExprKind::Attribute(_, ids) => &self.schema[ids[0]].name,
            _ => "invariant",
        });
        self.loops[first].cells.push(cell.clone());
        Some(Fragment::atom(quote!(#cell.get_or_init(|| #value)), Form::Borrowed))
    }
}
