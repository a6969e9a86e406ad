//! Finds operators, built-in functions and qualifiers that are applied to the wrong kind of value
//! (ISO 10303-11 clauses 12 and 15).

use super::lint::Lint;
use crate::ast::AggregateKind;
use crate::code::{BinaryOp, Builtin, Expr, ExprKind};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::resolve::typing::Class;
use crate::schema::*;

impl Resolver<'_> {
    /// Checks that the direct operands of `expression` have types that its operation accepts. It
    /// does not recurse, because the caller visits the nested expressions.
    pub(super) fn check_expression(&self, expression: &Expr, lints: &mut Vec<Lint>) {
        use Class::*;
        match &expression.kind {
            ExprKind::Attribute(base, _) => {
                lints.extend(
                    self.require_class(base, &[Instance], "has no attributes")
                        .map(as_qualifier_lint),
                );
            }
            ExprKind::Index(base, index) => {
                lints.extend(
                    self.require_class(base, &[Aggregate, String, Binary], "cannot be indexed")
                        .map(as_qualifier_lint),
                );
                lints.extend(self.check_index(base, index));
            }
            ExprKind::Slice { base, last, .. } => {
                lints.extend(
                    self.require_class(
                        base,
                        &[String, Binary],
                        "cannot be indexed with `[first:last]`",
                    )
                    .map(as_qualifier_lint),
                );
                lints.extend(self.require_class(last, &[Number], "cannot be an index"));
            }
            ExprKind::Binary(op, left, right) => {
                lints.extend(self.check_operands(*op, left, right))
            }
            ExprKind::Interval { low, item, high, .. } => {
                lints.extend(self.require_class(
                    item,
                    Class::ORDERED,
                    "cannot be compared with `<`",
                ));
                lints.extend(
                    [low, high].into_iter().filter_map(|it| self.incompatible(it, &item.ty)),
                );
            }
            ExprKind::Aggregate(elements) => {
                let counts = elements.iter().flat_map(|(_, count)| count);
                lints.extend(counts.filter_map(|it| {
                    self.require_class(it, &[Number], "cannot be a number of repetitions")
                }));
            }
            ExprKind::Builtin(builtin, arguments) => {
                for (argument, classes) in arguments.iter().zip(parameter_classes(*builtin)) {
                    if !self.can_be_of_class(argument, classes) {
                        let problem =
                            format!("{} does not accept here", builtin.name().to_ascii_uppercase());
                        lints.extend(self.require_class(argument, classes, &problem));
                    }
                }
            }
            ExprKind::UsedIn(target, _) => {
                lints.extend(self.require_class(target, &[Instance], "USEDIN does not accept here"))
            }
            _ => {}
        }
    }

    /// Returns whether `value` may belong to one of `classes`, which are broad kinds of value such
    /// as number or string. Always returns `true` if the value's type is a SELECT or is unknown.
    fn can_be_of_class(&self, value: &Expr, classes: &[Class]) -> bool {
        self.class(&value.ty).is_none_or(|it| classes.contains(&it))
    }

    /// Returns an `invalid-operand` warning if `value` certainly belongs to none of `classes`
    /// (broad kinds of value, such as number or string). `problem` is the end of the warning's
    /// message. For a string, the message is "this is a string, which " followed by `problem`.
    pub(super) fn require_class(
        &self,
        value: &Expr,
        classes: &[Class],
        problem: &str,
    ) -> Option<Lint> {
        let class = self.class(&value.ty).filter(|it| !classes.contains(it))?;
        Some(Lint {
            code: Code::InvalidOperand,
            span: value.span,
            message: format!("this is {class}, which {problem}"),
        })
    }

    /// Returns an `incompatible-types` warning if `value` can never be of the type `expected`.
    pub(super) fn incompatible(&self, value: &Expr, expected: &Type) -> Option<Lint> {
        let (span, message) = self.incompatibility(value, expected)?;
        Some(Lint { code: Code::IncompatibleTypes, span, message })
    }

    /// Returns a warning if `left` or `right` has a type that the operator `op` does not accept.
    /// Operators whose operands were already checked during name resolution are skipped.
    fn check_operands(&self, op: BinaryOp, left: &Expr, right: &Expr) -> Option<Lint> {
        use {BinaryOp::*, Class::*};
        let both = |classes: &[Class]| {
            let faulty = [left, right].into_iter().find(|it| !self.can_be_of_class(it, classes))?;
            self.require_class(faulty, classes, &format!("`{}` does not accept here", op.symbol()))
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

    /// Checks that `element IN all` can ever be true, judging by the types.
    fn check_membership(&self, element: &Expr, all: &Expr) -> Option<Lint> {
        match &all.kind {
            ExprKind::Aggregate(choices) => {
                choices.iter().find_map(|(it, _)| self.incompatible(it, &element.ty))
            }
            _ => self.incompatible(element, &self.element_type(&all.ty)),
        }
    }

    /// Returns a warning if `index` is a constant outside the declared bounds of `base`.
    fn check_index(&self, base: &Expr, index: &Expr) -> Option<Lint> {
        let position = index.as_integer()?;
        let Type::Aggregate(aggregate) = self.schema.base_type(&base.ty) else { return None };
        let is_below = match (aggregate.kind, &aggregate.low) {
            (AggregateKind::Array, Bound::Fixed(first)) => position < *first,
            (AggregateKind::Array | AggregateKind::Any, _) => false,
            _ => position < 1,
        };
        (is_below || matches!(aggregate.high, Bound::Fixed(last) if position > last)).then(|| {
            Lint {
                code: Code::IndexOutOfBounds,
                span: index.span,
                message: format!(
                    "`{}` has no element {position}, so this is always `?`",
                    self.schema.type_text(&base.ty)
                ),
            }
        })
    }
}

/// Changes the code of a warning to `invalid-qualifier`.
fn as_qualifier_lint(lint: Lint) -> Lint {
    Lint { code: Code::InvalidQualifier, ..lint }
}

/// Returns, for each parameter of `builtin`, the kinds of value that it accepts, such as number or
/// string. The list is empty if there is nothing to check here. Parameters that must be aggregates
/// are checked by the resolver instead.
fn parameter_classes(builtin: Builtin) -> &'static [&'static [Class]] {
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
