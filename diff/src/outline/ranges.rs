//! Finds the comparisons with numbers in a rule, so that a diff can recognise a rule that was only
//! loosened, such as `x > 1` becoming `x >= 0`.

use express_parser::ast::{BinaryOp, Expr, ExprKind, Literal, UnaryOp};
use express_parser::tools::{digest_expression, parse_expression};
use serde::{Deserialize, Serialize};

/// A rule, split into its comparisons with numbers and everything else.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Ranges {
    /// A digest of the rule without its numeric limits: each comparison such as `x > 1` is replaced
    /// by its operand `x`. Two rules that differ only in those limits have the same digest.
    pub shape: String,
    /// For each comparison with a number in the rule, the range of values that make the comparison
    /// TRUE. The ranges are in source order.
    all: Vec<Range>,
}

/// The numbers for which one comparison is TRUE. An end that is `None` is unbounded.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Range {
    #[serde(skip_serializing_if = "Option::is_none")]
    low: Option<End>,
    #[serde(skip_serializing_if = "Option::is_none")]
    high: Option<End>,
    /// Whether the comparison is inside an odd number of NOTs.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    negated: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
struct End {
    at: f64,
    included: bool,
}

impl Ranges {
    /// Finds the comparisons with numbers in the rule `text`, and returns the range that each
    /// accepts. For example, `x > 1` accepts the numbers above 1.
    ///
    /// The search looks inside AND, OR and NOT, but not inside any other operation. Returns `None`
    /// if it finds no comparison.
    pub fn of(text: &str, schema: &str) -> Option<Ranges> {
        let mut rule = parse_expression(text)?;
        let mut all = Vec::new();
        take_ranges(&mut rule, &Range::default(), &mut all);
        (!all.is_empty())
            .then(|| Ranges { shape: format!("{:016x}", digest_expression(&rule, schema)), all })
    }

    /// Returns whether this rule accepts every value that `old` accepts.
    pub fn admits_all_of(&self, old: &Ranges) -> bool {
        let is_looser = |(new, old): (&Range, &Range)| {
            if new.negated { old.contains(new) } else { new.contains(old) }
        };
        self.shape == old.shape
            && self.all.len() == old.all.len()
            && self.all.iter().zip(&old.all).all(is_looser)
    }
}

impl Range {
    fn contains(&self, other: &Range) -> bool {
        let reaches = |own: Option<End>, other: Option<End>, sign: f64| match (own, other) {
            (Some(own), Some(other)) => {
                own.at * sign > other.at * sign
                    || own.at == other.at && (own.included || !other.included)
            }
            (own, _) => own.is_none(),
        };
        reaches(self.low, other.low, -1.0) && reaches(self.high, other.high, 1.0)
    }
}

/// Returns the value of a numeric literal, unless an `f64` cannot hold it exactly.
fn number(expression: &Expr) -> Option<f64> {
    match &expression.kind {
        ExprKind::Literal(Literal::Integer(value)) => {
            (value.unsigned_abs() < 1 << 53).then_some(*value as f64)
        }
        ExprKind::Literal(Literal::Real(value)) => Some(*value),
        ExprKind::Unary(UnaryOp::Minus, operand) => Some(-number(operand)?),
        _ => None,
    }
}

/// Moves the numeric limits out of `expression` and into `all`. For example, `x > 1` is replaced by
/// the placeholder `+x`, and the range "above 1" is added to `all`.
///
/// `around.negated` says whether `expression` is inside an odd number of NOTs. `around` carries
/// only that flag, and has no bounds.
fn take_ranges(expression: &mut Expr, around: &Range, all: &mut Vec<Range>) {
    use BinaryOp::*;
    let end = |at: f64, op: BinaryOp| Some(End { at, included: !matches!(op, Less | Greater) });
    let (operand, low, high) = match &mut expression.kind {
        ExprKind::Binary(And | Or, left, right) => {
            return [left, right].into_iter().for_each(|it| take_ranges(it, around, all));
        }
        ExprKind::Unary(UnaryOp::Not, operand) => {
            return take_ranges(
                operand,
                &Range { negated: !around.negated, ..Range::default() },
                all,
            );
        }
        ExprKind::Interval(parts, [first, second]) => {
            match (number(&parts[0]), number(&parts[2])) {
                // Skip an interval unless `low < high`. Otherwise `{1 <= x <= 1}` would get the
                // same range as `x = 1`, although they can give different results. If `x` is a
                // string, the interval is UNKNOWN but the equation is FALSE.
                (Some(low), Some(high)) if low < high => {
                    (parts[1].clone(), end(low, *first), end(high, *second))
                }
                _ => return,
            }
        }
        ExprKind::Binary(op @ (Less | LessEqual | Greater | GreaterEqual | Equal), left, right) => {
            let (operand, at, is_upper) = match (number(left), number(right)) {
                (_, Some(at)) => (left, at, matches!(op, Less | LessEqual)),
                (Some(at), _) => (right, at, matches!(op, Greater | GreaterEqual)),
                _ => return,
            };
            let end = end(at, *op);
            (
                (**operand).clone(),
                end.filter(|_| *op == Equal || !is_upper),
                end.filter(|_| *op == Equal || is_upper),
            )
        }
        _ => return,
    };
    all.push(Range { low, high, ..around.clone() });
    expression.kind = ExprKind::Unary(UnaryOp::Plus, Box::new(operand));
}
