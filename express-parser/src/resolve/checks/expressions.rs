//! Operands and qualifiers that a value's type rules out (clauses 12 and 15).

use super::Lint;
use crate::ast::AggregateKind;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::resolve::typing::Class;
use crate::schema::*;

impl Resolver<'_> {
    /// One node, without those within it.
    pub(super) fn check_expression(&self, expression: &Expr, lints: &mut Vec<Lint>) {
        use Class::*;
        match &expression.kind {
            ExprKind::Attribute(base, _) => {
                lints.extend(self.needs(base, &[Instance], "has no attributes").map(qualifier));
            }
            ExprKind::Index(base, index) => {
                lints.extend(
                    self.needs(base, &[Aggregate, String, Binary], "cannot be indexed")
                        .map(qualifier),
                );
                lints.extend(self.check_index(base, index));
            }
            ExprKind::Slice { base, last, .. } => {
                lints.extend(self.needs(base, &[String, Binary], "has no ranges").map(qualifier));
                lints.extend(self.needs(last, &[Number], "is no index"));
            }
            ExprKind::Binary(op, left, right) => {
                lints.extend(self.check_operands(*op, left, right))
            }
            ExprKind::Interval { low, item, high, .. } => {
                lints.extend(self.needs(item, Class::ORDERED, "has no order"));
                lints.extend(
                    [low, high].into_iter().filter_map(|it| self.incompatible(it, &item.ty)),
                );
            }
            ExprKind::Aggregate(elements) => {
                let counts = elements.iter().flat_map(|(_, count)| count);
                lints.extend(
                    counts
                        .filter_map(|it| self.needs(it, &[Number], "is no number of repetitions")),
                );
            }
            ExprKind::Builtin(builtin, arguments) => {
                for (argument, classes) in arguments.iter().zip(parameters(*builtin)) {
                    if !self.is_among(argument, classes) {
                        let problem =
                            format!("is no argument for {}", builtin.name().to_ascii_uppercase());
                        lints.extend(self.needs(argument, classes, &problem));
                    }
                }
            }
            ExprKind::UsedIn(target, _) => {
                lints.extend(self.needs(target, &[Instance], "is no argument for USEDIN"))
            }
            _ => {}
        }
    }

    /// A select, or a value whose type is not known, may be of any class.
    fn is_among(&self, value: &Expr, classes: &[Class]) -> bool {
        self.class(&value.ty).is_none_or(|it| classes.contains(&it))
    }

    /// The lint for a value that is of none of `classes`.
    pub(super) fn needs(&self, value: &Expr, classes: &[Class], problem: &str) -> Option<Lint> {
        let class = self.class(&value.ty).filter(|it| !classes.contains(it))?;
        Some(Lint {
            code: Code::InvalidOperand,
            span: value.span,
            message: format!("this is {class}, which {problem}"),
        })
    }

    pub(super) fn incompatible(&self, value: &Expr, expected: &Type) -> Option<Lint> {
        let (span, message) = self.incompatibility(value, expected)?;
        Some(Lint { code: Code::IncompatibleTypes, span, message })
    }

    fn check_operands(&self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<Lint> {
        use {BinaryOp::*, Class::*};
        let both = |classes: &[Class]| {
            let faulty = [left, right].into_iter().find(|it| !self.is_among(it, classes))?;
            self.needs(faulty, classes, &format!("is no operand for `{}`", op.symbol()))
        };
        match (op, self.class(&left.ty), self.class(&right.ty)) {
            (In, _, Some(Aggregate)) => self.check_membership(left, right),
            (Multiply, Some(Aggregate), Some(Aggregate)) => self.incompatible(right, &left.ty),
            (Add | Subtract, Some(Aggregate) | None, _) | (Add, _, Some(Aggregate) | None) => None,
            (Add, ..) => {
                both(&[Number, String, Binary]).or_else(|| self.incompatible(right, &left.ty))
            }
            (Multiply, Some(Aggregate), None) | (Multiply, None, Some(Aggregate)) => None,
            (Subtract | Multiply, ..) => both(&[Number]),
            (Less | Greater, ..) => both(Class::ORDERED),
            (LessEqual | GreaterEqual, Some(Aggregate), _)
            | (LessEqual | GreaterEqual, _, Some(Aggregate)) => None,
            (LessEqual | GreaterEqual, ..) => both(Class::ORDERED),
            (Combine, ..) => both(&[Instance]),
            _ => None,
        }
    }

    fn check_membership(&self, element: &Expr, all: &Expr) -> Option<Lint> {
        match &all.kind {
            ExprKind::Aggregate(choices) => {
                choices.iter().find_map(|(it, _)| self.incompatible(it, &element.ty))
            }
            _ => self.incompatible(element, &self.element_type(&all.ty)),
        }
    }

    fn check_index(&self, base: &Expr, index: &Expr) -> Option<Lint> {
        let position = index.as_integer()?;
        let Type::Aggregate(many) = self.schema.base_type(&base.ty) else { return None };
        let is_below = match (many.kind, &many.low) {
            (AggregateKind::Array, Bound::Fixed(first)) => position < *first,
            (AggregateKind::Array | AggregateKind::Any, _) => false,
            _ => position < 1,
        };
        (is_below || matches!(many.high, Bound::Fixed(last) if position > last)).then(|| Lint {
            code: Code::IndexOutOfBounds,
            span: index.span,
            message: format!(
                "`{}` has no element {position}, so this is always `?`",
                self.schema.type_text(&base.ty)
            ),
        })
    }
}

fn qualifier(lint: Lint) -> Lint {
    Lint { code: Code::InvalidQualifier, ..lint }
}

/// The classes that each argument may have, as far as they are limited. The resolver checks aggregates.
fn parameters(builtin: Builtin) -> &'static [&'static [Class]] {
    use Builtin::*;
    match builtin {
        Abs | Acos | Asin | Cos | Exp | Log | Log2 | Log10 | Odd | Sin | Sqrt | Tan => {
            &[&[Class::Number]]
        }
        Atan => &[&[Class::Number], &[Class::Number]],
        Format => &[&[Class::Number], &[Class::String]],
        Length | Value => &[&[Class::String]],
        Blength => &[&[Class::Binary]],
        RolesOf => &[&[Class::Instance]],
        FirstPositions | HeaderTexts | InstancesOf | NameOf | SortOrder | Unreached => &[],
        UsedIn => &[&[Class::Instance], &[Class::String]],
        Exists | HiBound | HiIndex | LoBound | LoIndex | Nvl | SizeOf | TypeOf | ValueIn
        | ValueUnique => &[],
    }
}
