//! Evaluates constant strings and numbers at compile time, for use in bounds and in the arguments
//! of TYPEOF and USEDIN.

use super::Resolver;
use super::scopes::ScopeId;
use crate::ast::{self, BinaryOp, DeclarationKind, Literal, UnaryOp};

/// The maximum number of steps for evaluating one expression. The limit also ends the recursion if
/// a constant refers to itself.
const FUEL: u32 = 256;

impl Resolver<'_> {
    /// Returns the value of `expression`, if it consists only of literals, constants and simple
    /// arithmetic.
    pub(super) fn constant_value(&self, expression: &ast::Expr) -> Option<Literal> {
        self.fold(expression, None, &mut { FUEL })
    }

    /// Evaluates `expression` at compile time. `within` is `None` at first. While the definition of
    /// a constant is evaluated, `within` is that constant's scope: names are looked up there, and
    /// the current variables are ignored.
    fn fold(
        &self,
        expression: &ast::Expr,
        within: Option<ScopeId>,
        fuel: &mut u32,
    ) -> Option<Literal> {
        *fuel = fuel.checked_sub(1)?;
        match &expression.kind {
            ast::ExprKind::Literal(literal) => Some(literal.clone()),
            ast::ExprKind::Name(name) if within.is_some() || !self.is_bound(name) => {
                let id = self.scopes.lookup(within.unwrap_or(self.context.scope), &name.key())?;
                let declared = &self.scopes.declared[id];
                let DeclarationKind::Constant(_, value) = &declared.ast.kind else { return None };
                self.fold(value, Some(declared.scope), fuel)
            }
            ast::ExprKind::Unary(op, operand) => signed(*op, &self.fold(operand, within, fuel)?),
            ast::ExprKind::Binary(op, left, right) => {
                combined(*op, &self.fold(left, within, fuel)?, &self.fold(right, within, fuel)?)
            }
            _ => None,
        }
    }
}

/// Applies a unary `+` or `-` to the literal `operand`. Returns `None` if `operand` is not a
/// number, or on overflow.
pub(super) fn signed(op: UnaryOp, operand: &Literal) -> Option<Literal> {
    match (op, operand) {
        (UnaryOp::Plus, Literal::Integer(_) | Literal::Real(_)) => Some(operand.clone()),
        (UnaryOp::Minus, Literal::Integer(value)) => value.checked_neg().map(Literal::Integer),
        (UnaryOp::Minus, Literal::Real(value)) => Some(Literal::Real(-value)),
        _ => None,
    }
}

/// Joins two strings, or does arithmetic on two integers. Returns `None` for other operands, or on
/// overflow.
pub(super) fn combined(op: BinaryOp, left: &Literal, right: &Literal) -> Option<Literal> {
    match (left, right) {
        (Literal::String(a), Literal::String(b)) if op == BinaryOp::Add => {
            Some(Literal::String(a.clone() + b))
        }
        (Literal::Integer(a), Literal::Integer(b)) => Some(Literal::Integer(match op {
            BinaryOp::Add => a.checked_add(*b)?,
            BinaryOp::Subtract => a.checked_sub(*b)?,
            BinaryOp::Multiply => a.checked_mul(*b)?,
            BinaryOp::Power => a.checked_pow(u32::try_from(*b).ok()?)?,
            _ => return None,
        })),
        _ => None,
    }
}
