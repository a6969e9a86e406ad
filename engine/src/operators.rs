//! Evaluates operators and built-in functions by calling the runtime's definition of each.

use express_parser::code::{BinaryOp, Builtin, ElementOp, Expr, ExprKind, UnaryOp};
use express_runtime::Logical;
use express_runtime::private::eval::Value;

use crate::machine::Machine;

impl<'m> Machine<'_, 'm> {
    /// Returns whether `test` is TRUE. AND and OR skip their right operand if the left one decides
    /// the answer.
    pub fn is_true(&mut self, test: &'static Expr) -> bool {
        match &test.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => self.is_false(operand),
            ExprKind::Binary(BinaryOp::And, left, right) => {
                self.is_true(left) && self.is_true(right)
            }
            ExprKind::Binary(BinaryOp::Or, left, right) => {
                self.is_true(left) || self.is_true(right)
            }
            _ => self.truth(test).is_true(),
        }
    }

    /// Returns whether `test` is FALSE. This is not the opposite of `is_true`, because `test` may
    /// be UNKNOWN.
    fn is_false(&mut self, test: &'static Expr) -> bool {
        match &test.kind {
            ExprKind::Unary(UnaryOp::Not, operand) => self.is_true(operand),
            ExprKind::Binary(BinaryOp::And, left, right) => {
                self.is_false(left) || self.is_false(right)
            }
            ExprKind::Binary(BinaryOp::Or, left, right) => {
                self.is_false(left) && self.is_false(right)
            }
            _ => self.truth(test).is_false(),
        }
    }

    pub fn unary(&mut self, op: UnaryOp, operand: &'static Expr) -> Value<'m> {
        match op {
            UnaryOp::Plus => self.value(operand),
            UnaryOp::Minus => -self.value(operand),
            UnaryOp::Not => (!self.truth(operand)).into(),
        }
    }

    /// Evaluates a comparison or a logical operator. For any other operator, returns `None` and
    /// evaluates neither operand.
    pub fn relation(
        &mut self,
        op: BinaryOp,
        left: &'static Expr,
        right: &'static Expr,
    ) -> Option<Logical> {
        use BinaryOp::*;
        Some(match op {
            And => self.truth(left).and(|| self.truth(right)),
            Or => self.truth(left).or(|| self.truth(right)),
            Xor => self.truth(left) ^ self.truth(right),
            Add | Subtract | Multiply | Divide | Div | Mod | Power | Combine => return None,
            _ => {
                let left = self.value(left);
                let right = self.value(right);
                match op {
                    Equal => left.equals(right),
                    NotEqual => left.differs(right),
                    Same => left.same(right),
                    NotSame => left.not_same(right),
                    Less => left.less(right),
                    LessEqual => left.at_most(right),
                    Greater => left.greater(right),
                    GreaterEqual => left.at_least(right),
                    In => left.is_in(&right),
                    _ => left.like(right),
                }
            }
        })
    }

    pub fn binary(&mut self, op: BinaryOp, left: &'static Expr, right: &'static Expr) -> Value<'m> {
        use BinaryOp::*;
        if let Some(result) = self.relation(op, left, right) {
            return result.into();
        }
        let left = self.value(left);
        let right = self.value(right);
        match op {
            Add => left + right,
            Subtract => left - right,
            Multiply => left * right,
            Divide => left / right,
            Div => left.int_div(right),
            Mod => left.modulo(right),
            Power => left.pow(right),
            _ => left.combine(&right),
        }
    }

    pub fn element(
        &mut self,
        op: ElementOp,
        left: &'static Expr,
        right: &'static Expr,
    ) -> Value<'m> {
        let left = self.value(left);
        let right = self.value(right);
        match op {
            ElementOp::Append => left.with_element(right),
            ElementOp::Prepend => left.prepended_to(right),
            ElementOp::Remove => left.without_element(right),
        }
    }

    pub fn builtin(&mut self, builtin: Builtin, arguments: &'static [Expr]) -> Value<'m> {
        use Builtin::*;
        let it = self.value(&arguments[0]);
        match builtin {
            Abs => it.abs(),
            Acos => it.acos(),
            Asin => it.asin(),
            Atan => it.atan(&self.value(&arguments[1])),
            Blength => it.blength().into(),
            Cos => it.cos(),
            Exists => it.exists().into(),
            Exp => it.exp(),
            Format => it.format(&self.value(&arguments[1])),
            HiBound => it.hibound().into(),
            HiIndex => it.hiindex().into(),

            Length => it.char_count().into(),
            LoBound => it.lobound().into(),
            LoIndex => it.loindex().into(),
            Log => it.log(),
            Log2 => it.log2(),
            Log10 => it.log10(),
            Nvl => it.nvl(|| self.value(&arguments[1])),
            Odd => it.odd().into(),
            RolesOf => it.rolesof(),
            Sin => it.sin(),
            SizeOf => it.sizeof().into(),
            Sqrt => it.sqrt(),
            Tan => it.tan(),
            TypeOf => it.type_names(self.program.tables()),
            UsedIn => it.usedin(&self.value(&arguments[1])),
            Value => it.spelled_number(),
            ValueIn => it.value_in(&self.value(&arguments[1])).into(),
            ValueUnique => it.value_unique().into(),
            FirstPositions => it.first_positions(),
            HeaderTexts => it.header_texts(&self.value(&arguments[1])),
            InstancesOf => it.instances_of(&self.value(&arguments[1])),
            NameOf => it.name_of(),
            SortOrder => it.sort_order(),
            Unreached => it.unreached(&self.value(&arguments[1]), &self.value(&arguments[2])),
        }
    }
}
