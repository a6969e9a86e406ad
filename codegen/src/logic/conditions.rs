//! Translates logical operators, comparisons and queries.

use express_parser::code::{BinaryOp, Expr, ExprKind, Literal, QueryKind, UnaryOp};
use express_parser::schema::*;
use quote::quote;

use super::Writer;
use super::fragment::{Form, Fragment, Level};
use crate::analysis::Tag;

/// Says which question generated code asks about an EXPRESS condition: "is it TRUE?" or "is it
/// FALSE?". One is not the negation of the other, because a condition can also be UNKNOWN.
#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    True,
    False,
}

impl<'a> Writer<'a> {
    /// Writes a Rust `bool` that is true if `test` is TRUE, and false if it is FALSE or UNKNOWN.
    pub(super) fn is_true(&mut self, test: &'a Expr) -> Fragment {
        self.is(test, Verdict::True)
    }

    /// Writes a Rust `bool` that is true if `test` has the value `wanted`.
    fn is(&mut self, test: &'a Expr, wanted: Verdict) -> Fragment {
        match (&test.kind, wanted) {
            (ExprKind::Unary(UnaryOp::Not, operand), Verdict::True) => {
                self.is(operand, Verdict::False)
            }
            (ExprKind::Unary(UnaryOp::Not, operand), Verdict::False) => {
                self.is(operand, Verdict::True)
            }
            (ExprKind::Binary(op @ (BinaryOp::And | BinaryOp::Or), left, right), _) => {
                let left = self.is(left, wanted);
                let right = self.is(right, wanted);
                match (*op == BinaryOp::And) == (wanted == Verdict::True) {
                    true => left.infix(quote!(&&), Level::And, right, Form::Bool),
                    false => left.infix(quote!(||), Level::Or, right, Form::Bool),
                }
            }
            _ => match (self.expression(test), wanted) {
                (value, Verdict::True) if value.form == Form::Bool => value,
                (value, Verdict::False) if value.form == Form::Bool => value.negated(),
                (value, Verdict::True) => self.logical(value).method("is_true", [], Form::Bool),
                (value, Verdict::False) => self.logical(value).method("is_false", [], Form::Bool),
            },
        }
    }

    /// Translates AND, OR or XOR. The right operand of AND and OR is evaluated lazily if it is slow
    /// or may fail.
    pub(super) fn connective(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        let is_lazy =
            op != BinaryOp::Xor && self.context.effects.is_slow_or_may_fail(self.schema, right);
        let left = self.expression(left);
        let right = self.expression(right);
        let left = self.truth(left);
        let right = self.truth(right);
        let (operator, level) = match (op, left.form == Form::Bool && right.form == Form::Bool) {
            (BinaryOp::And, true) => return left.infix(quote!(&&), Level::And, right, Form::Bool),
            (BinaryOp::Or, true) => return left.infix(quote!(||), Level::Or, right, Form::Bool),
            (_, true) => return left.infix(quote!(^), Level::BitXor, right, Form::Bool),
            _ if is_lazy => {
                return left.method(
                    if op == BinaryOp::And { "and" } else { "or" },
                    [self.lazy(right)],
                    Form::Logical,
                );
            }
            (BinaryOp::And, _) => (quote!(&), Level::BitAnd),
            (BinaryOp::Or, _) => (quote!(|), Level::BitOr),
            _ => (quote!(^), Level::BitXor),
        };
        left.infix(operator, level, right, Form::Logical)
    }

    pub(super) fn comparison(&mut self, op: BinaryOp, left: &'a Expr, right: &'a Expr) -> Fragment {
        use BinaryOp::*;
        let wanted = if let ExprKind::Literal(Literal::Logical(Some(value))) = right.kind {
            Some(value)
        } else {
            None
        };
        let mut left = self.expression(left);
        let mut right = self.expression(right);
        if let (Some(wanted), Equal | NotEqual, Form::Bool | Form::Logical) =
            (wanted, op, &left.form)
        {
            let is_so = match left.form {
                Form::Logical => {
                    left.method(if wanted { "is_true" } else { "is_false" }, [], Form::Bool)
                }
                _ if wanted => left,
                _ => left.negated(),
            };
            return if op == Equal { is_so } else { is_so.negated() };
        }
        // Turn `0 < x` into `x.greater(0)`, because a literal reads better as the argument.
        let is_mirrored = matches!(left.form, Form::Literal(_));
        if is_mirrored {
            std::mem::swap(&mut left, &mut right);
        }
        let method = match (op, is_mirrored) {
            (Same, _) => "same",
            (NotSame, _) => "not_same",
            (Equal, _) => "equals",
            (NotEqual, _) => "differs",
            (Less, false) | (Greater, true) => "less",
            (Greater, false) | (Less, true) => "greater",
            (LessEqual, false) | (GreaterEqual, true) => "at_most",
            _ => "at_least",
        };
        if left.form == Form::Int { left } else { self.subject(left) }.method(
            method,
            [right.operand()],
            Form::Logical,
        )
    }

    pub(super) fn membership(&mut self, element: &'a Expr, all: &'a Expr) -> Fragment {
        let is_literal = |it: &Expr| {
            matches!(
                it.kind,
                ExprKind::Item { .. }
                    | ExprKind::Literal(
                        Literal::Integer(_) | Literal::Real(_) | Literal::String(_)
                    )
            )
        };
        let are_literals = matches!(&all.kind, ExprKind::Aggregate(parts) if !parts.is_empty() && parts.iter().all(|it| is_literal(&it.0)));
        let element = self.expression(element);
        let all = self.expression(all);
        match (&all.form, &all.tokens) {
            (Form::Elements { .. }, literals) if are_literals => {
                self.call_on(element, "is_among", [quote!([#literals])], Form::Logical)
            }
            _ => self.call_on(element, "is_in", [self.value_reference(all)], Form::Logical),
        }
    }

    pub(super) fn interval(&mut self, operands: [&'a Expr; 3], ops: [BinaryOp; 2]) -> Fragment {
        let [low, item, high] = operands.map(|operand| self.expression(operand));
        let method = match ops.map(|op| op == BinaryOp::LessEqual) {
            [true, true] => "between",
            [true, false] => "at_least_and_below",
            [false, true] => "above_and_at_most",
            [false, false] => "strictly_between",
        };
        self.call_on(item, method, [low.operand(), high.operand()], Form::Logical)
    }

    /// Translates the test of a QUERY. A query only needs to know whether its test is TRUE, and
    /// treats FALSE and UNKNOWN alike. So AND and OR can become Rust's two-valued `&&` and `||`.
    pub(super) fn condition(&mut self, test: &'a Expr) -> Fragment {
        if is_compound(test) {
            return self.is_true(test);
        }
        let test = self.expression(test);
        self.truth(test)
    }

    pub(super) fn query(
        &mut self,
        kind: QueryKind,
        variable: VariableId,
        source: &'a Expr,
        test: &'a Expr,
    ) -> Fragment {
        let all = self.tag_of(variable).many();
        let source = self.expression(source);
        let source = self.typed(source, &all);
        let mut mapped = Tag::Generic;
        if let (QueryKind::None, ExprKind::Unary(UnaryOp::Not, wanted)) = (kind, &test.kind)
            && !is_compound(wanted)
        {
            let wanted = self.closure(variable, wanted, |this| this.condition(wanted));
            return source.method("all", [wanted], Form::Logical);
        }
        let test = self.closure(variable, test, |this| {
            if kind != QueryKind::Map {
                return this.condition(test);
            }
            let value = this.expression(test);
            mapped = value.tag();
            this.detached(value)
        });
        match kind {
            QueryKind::Select => source.method("query", [test], Form::temporary(all)),
            QueryKind::Map => source.method("map", [test], Form::temporary(mapped.many())),
            QueryKind::Count => source.method("count", [test], Form::Int),
            QueryKind::Any => source.method("any", [test], Form::Logical),
            QueryKind::None => source.method("none", [test], Form::Logical),
            QueryKind::Forbid => source.method("forbid", [quote!(model), test], Form::Logical),
        }
    }
}

/// Returns whether `test` is an AND or an OR, possibly inside NOTs.
fn is_compound(test: &Expr) -> bool {
    match &test.kind {
        ExprKind::Unary(UnaryOp::Not, operand) => is_compound(operand),
        kind => matches!(kind, ExprKind::Binary(BinaryOp::And | BinaryOp::Or, ..)),
    }
}
