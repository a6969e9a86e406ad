//! Logical operators, comparisons and queries.

use express_parser::code::{BinaryOp, Builtin, Expr, ExprKind, Literal, UnaryOp};
use express_parser::schema::*;
use quote::quote;

use super::fragment::{Form, Fragment, Level};
use super::{Storage, Writer};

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
        let is_lazy = op != BinaryOp::Xor && right.any(&|part| self.may_be_slow_or_fail(part));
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

    pub(super) fn may_be_slow_or_fail(&self, expression: &Expr) -> bool {
        use BinaryOp::*;
        match &expression.kind {
            ExprKind::Call(..)
            | ExprKind::Constant(_)
            | ExprKind::Query(..)
            | ExprKind::UsedIn(..)
            | ExprKind::Unresolved(_) => true,
            ExprKind::Attribute(_, ids) => {
                ids.iter().any(|&id| !matches!(self.schema[id].kind, AttributeKind::Explicit(_)))
            }
            ExprKind::Binary(op, ..) => {
                matches!(op, Add | Subtract | Multiply | Divide | Div | Mod | Power | In)
            }
            ExprKind::Builtin(builtin, _) => !matches!(
                builtin,
                Builtin::Exists | Builtin::SizeOf | Builtin::HiIndex | Builtin::LoIndex
            ),
            _ => false,
        }
    }

    pub(super) fn comparison(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        use BinaryOp::*;
        if let (
            ExprKind::Builtin(Builtin::SizeOf, sized),
            ExprKind::Literal(Literal::Integer(count)),
        ) = (&left.kind, &right.kind)
            && let Some(method) = match (op, count) {
                (Equal | LessEqual, 0) | (Less, 1) => Some("none"),
                (Greater | NotEqual, 0) | (GreaterEqual, 1) => Some("any"),
                _ => None,
            }
            && let Some(test) = self.fused_query(&sized[0], method, Form::Logical)
        {
            return test;
        }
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

    /// Applies `method` in place of building a query's result, if `expression` is a query.
    pub(super) fn fused_query(
        &mut self,
        expression: &'a Expr,
        method: &str,
        form: Form,
    ) -> Option<Fragment> {
        let ExprKind::Query(variable, source, test) = &expression.kind else { return None };
        (!self.will_hoist(expression)).then(|| self.query(*variable, source, test, method, form))
    }

    pub(super) fn query(
        &mut self,
        variable: VariableId,
        source: &'a Expr,
        test: &'a Expr,
        method: &str,
        form: Form,
    ) -> Fragment {
        let source = self.narrowed(variable, source, test);
        let name = self.declare(variable, Storage::Borrowed);
        let (test, setup) =
            self.in_loop([variable].into_iter().collect(), |this| this.is(test, true).tokens);
        self.release(variable);
        source.call(method, [quote!(|#name| #test)], form).after(setup)
    }
}
