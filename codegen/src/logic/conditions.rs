//! Logical operators, comparisons and queries.

use express_parser::code::{BinaryOp, Builtin, Expr, ExprKind, Literal, UnaryOp};
use express_parser::schema::*;
use quote::quote;

use super::fragment::{Form, Fragment, Level};
use super::{Storage, Writer};
use express_parser::code::QueryKind;

impl<'a> Writer<'a> {
    /// A `bool` for "`test` is TRUE", or with `wanted` false for "`test` is FALSE".
    pub(super) fn is(&mut self, test: &'a Expr, wanted: bool) -> Fragment {
        match &test.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => self.is(operand, !wanted),
            ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right) => {
                let (left, right) = (self.is(left, wanted), self.is(right, wanted));
                match (*op == BinaryOp::And) == wanted {
                    true => left.infix(quote!(&&), Level::And, right, Form::Bool),
                    false => left.infix(quote!(||), Level::Or, right, Form::Bool),
                }
            }
            _ => match self.expression(test) {
                value if value.form != Form::Bool => value.logical().method(
                    if wanted { "is_true" } else { "is_false" },
                    [],
                    Form::Bool,
                ),
                value if wanted => value,
                value => value.prefixed(quote!(!)),
            },
        }
    }

    pub(super) fn connective(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        let is_lazy =
            op != BinaryOp::Xor && self.context.effects.is_slow_or_may_fail(self.schema, right);
        let (left, right) = (self.expression(left), self.expression(right));
        match (op, left.form == Form::Bool && right.form == Form::Bool) {
            (BinaryOp::And, true) => left.infix(quote!(&&), Level::And, right, Form::Bool),
            (BinaryOp::Or, true) => left.infix(quote!(||), Level::Or, right, Form::Bool),
            (_, true) => left.infix(quote!(^), Level::BitXor, right, Form::Bool),
            _ if is_lazy => {
                let right = right.truth().tokens;
                left.logical().method(
                    if op == BinaryOp::And { "and" } else { "or" },
                    [quote!(|| #right)],
                    Form::Logical,
                )
            }
            (BinaryOp::And, _) => {
                left.logical().infix(quote!(&), Level::BitAnd, right.logical(), Form::Logical)
            }
            (BinaryOp::Or, _) => {
                left.logical().infix(quote!(|), Level::BitOr, right.logical(), Form::Logical)
            }
            _ => left.logical().infix(quote!(^), Level::BitXor, right.logical(), Form::Logical),
        }
    }

    pub(super) fn comparison(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        use BinaryOp::*;
        let (left, right) = (self.expression(left), self.expression(right));
        let are_ints = left.is_int() && right.is_int();
        let method = match op {
            Same if !are_ints => "same",
            NotSame if !are_ints => "not_same",
            Equal | Same => "equals",
            NotEqual | NotSame => "differs",
            Less => "less",
            LessEqual => "at_most",
            Greater => "greater",
            _ => "at_least",
        };
        match are_ints {
            true => left.int().method(method, [right.tokens], Form::Logical),
            false => left.call(method, [right.operand()], Form::Logical),
        }
    }

    pub(super) fn query(
        &mut self,
        kind: QueryKind,
        variable: VariableId,
        source: &'a Expr,
        test: &'a Expr,
    ) -> Fragment {
        let source = self.expression(source);
        let test = self.closure(variable, |this| match kind {
            QueryKind::Map => this.expression(test).owned(),
            _ => this.is(test, true).tokens,
        });
        match kind {
            QueryKind::Select => source.call("query", [test], Form::Value),
            QueryKind::Map => source.call("map", [test], Form::Value),
            QueryKind::Count => source.call("count", [test], Form::Int),
            QueryKind::Any => source.call("any", [test], Form::Logical),
            QueryKind::None => source.call("none", [test], Form::Logical),
            QueryKind::Linked(entity) => {
                source.call("linked", [self.context.id(Named::Entity(entity)), test], Form::Value)
            }
            QueryKind::Forbid => {
                let source = source.borrowed();
                Fragment::atom(quote!(model.forbid(#source, #test)), Form::Logical)
            }
        }
    }
}
