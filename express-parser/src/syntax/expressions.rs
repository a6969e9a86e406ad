//! Converts the expressions in pest's parse tree into syntax tree nodes. The grammar yields a flat
//! list of operands and operators. This file groups them by the operator precedence of ISO 10303-11
//! clause 12.1.

use super::builder::{Builder, Children, Pair, Result, first_token};
use super::grammar::Rule;
use crate::ast::{BinaryOp, Expr, ExprKind, Literal, Precedence, UnaryOp};
use crate::limits;
use crate::source::Span;

impl Builder<'_> {
    pub(super) fn expression(&self, pair: Pair) -> Result<Expr> {
        self.chain(&mut Children::of(pair), Precedence::Relation)
    }

    pub(super) fn optional_expression(&self, children: &mut Children) -> Result<Option<Expr>> {
        children.optional(Rule::expression, |pair| self.expression(pair))
    }

    pub(super) fn expressions(&self, children: &mut Children) -> Result<Vec<Expr>> {
        children.each(Rule::expression, |pair| self.expression(pair))
    }

    /// Builds an expression from the next operands and operators. Stops before the first operator
    /// that binds more loosely than `loosest`.
    fn chain(&self, children: &mut Children, loosest: Precedence) -> Result<Expr> {
        let mut left = self.operand(children)?;
        let mut previous = None;
        while let Some(op) = next_operator(children).filter(|op| op.precedence() >= loosest) {
            let at = self.span(&children.required());
            let level = op.precedence();
            if previous == Some(level) && !level.associates() {
                let error = self.error(at, format!("`{}` cannot be chained", op.symbol()));
                return Err(
                    error.with_help("add parentheses; AND and OR bind tighter than comparisons")
                );
            }
            let right = self.chain(children, level.tighter())?;
            let span = left.span.to(right.span);
            left = self.node(ExprKind::Binary(op, Box::new(left), Box::new(right)), span)?;
            previous = Some(level);
        }
        Ok(left)
    }

    fn operand(&self, children: &mut Children) -> Result<Expr> {
        let sign = children.take(Rule::unary);
        let primary = self.primary(children)?;
        let operand = self.qualified(primary, children)?;
        let Some(sign) = sign else { return Ok(operand) };
        let op = match first_token(&sign) {
            "NOT" => UnaryOp::Not,
            "-" => UnaryOp::Minus,
            _ => UnaryOp::Plus,
        };
        let span = self.span(&sign).to(operand.span);
        self.node(ExprKind::Unary(op, Box::new(operand)), span)
    }

    /// Applies to `base` each qualifier that comes next in `children`. A qualifier is a suffix of
    /// the form `.attribute`, `\entity` or `[index]`.
    pub(super) fn qualified(&self, mut base: Expr, children: &mut Children) -> Result<Expr> {
        let is_qualifier =
            |pair: &Pair| matches!(pair.as_rule(), Rule::attribute | Rule::group | Rule::index);
        while let Some(pair) = children.0.next_if(is_qualifier) {
            let rule = pair.as_rule();
            let span = base.span.to(self.span(&pair));
            let mut parts = Children::of(pair);
            let inner = Box::new(base);
            let kind = match rule {
                Rule::attribute => ExprKind::Attribute(inner, self.name(parts.required())),
                Rule::group => ExprKind::Group(inner, self.name(parts.required())),
                _ => {
                    let first = Box::new(self.expression(parts.required())?);
                    ExprKind::Index(
                        inner,
                        first,
                        self.optional_expression(&mut parts)?.map(Box::new),
                    )
                }
            };
            base = self.node(kind, span)?;
        }
        Ok(base)
    }

    fn primary(&self, children: &mut Children) -> Result<Expr> {
        let pair = children.required();
        let mut span = self.span(&pair);
        let kind = match pair.as_rule() {
            Rule::name => match children.take(Rule::arguments) {
                Some(arguments) => {
                    span = span.to(self.span(&arguments));
                    ExprKind::Call(self.name(pair), self.expressions(&mut Children::of(arguments))?)
                }
                None => ExprKind::Name(self.name(pair)),
            },
            Rule::bracketed => {
                return Ok(Expr { span, ..self.expression(Children::of(pair).required())? });
            }
            Rule::query => {
                let mut parts = Children::of(pair);
                let variable = self.name(parts.required());
                let source = Box::new(self.expression(parts.required())?);
                ExprKind::Query(variable, source, Box::new(self.expression(parts.required())?))
            }
            Rule::aggregate => {
                ExprKind::Aggregate(Children::of(pair).each(Rule::element, |element| {
                    let mut parts = Children::of(element);
                    Ok((self.expression(parts.required())?, self.optional_expression(&mut parts)?))
                })?)
            }
            Rule::interval => self.interval(pair)?,
            Rule::word_literal if first_token(&pair) == "SELF" => ExprKind::SelfValue,
            _ => ExprKind::Literal(self.literal(&pair)?),
        };
        self.node(kind, span)
    }

    fn interval(&self, pair: Pair) -> Result<ExprKind> {
        let span = self.span(&pair);
        let malformed = || self.error(span, "an interval has the form `{low < item <= high}`");
        let mut children = Children::of(Children::of(pair).required());
        let low = self.chain(&mut children, Precedence::Sum)?;
        let mut step = || match next_operator(&mut children) {
            Some(op @ (BinaryOp::Less | BinaryOp::LessEqual)) => {
                children.required();
                Ok((op, self.chain(&mut children, Precedence::Sum)?))
            }
            _ => Err(malformed()),
        };
        let (first, item) = step()?;
        let (second, high) = step()?;
        match next_operator(&mut children) {
            None => Ok(ExprKind::Interval(Box::new([low, item, high]), [first, second])),
            Some(_) => Err(malformed()),
        }
    }

    pub(super) fn literal(&self, pair: &Pair) -> Result<Literal> {
        let text = pair.as_str().trim_end();
        let inner = || &text[1..text.len() - 1];
        let literal = match (pair.as_rule(), text) {
            (Rule::string, _) => Some(Literal::String(inner().replace("''", "'"))),
            (Rule::encoded, _) => {
                let code =
                    |at: usize| char::from_u32(u32::from_str_radix(&inner()[at..at + 8], 16).ok()?);
                (0..inner().len()).step_by(8).map(code).collect::<Option<_>>().map(Literal::String)
            }
            (Rule::binary, _) => Some(Literal::Binary(text[1..].to_owned())),
            (Rule::number, _) if text.contains(['.', 'E']) => {
                text.parse().ok().filter(|real: &f64| real.is_finite()).map(Literal::Real)
            }
            (Rule::number, _) => text.parse().ok().map(Literal::Integer),
            (_, "TRUE") => Some(Literal::Logical(Some(true))),
            (_, "FALSE") => Some(Literal::Logical(Some(false))),
            (_, "UNKNOWN") => Some(Literal::Logical(None)),
            _ => Some(Literal::Indeterminate),
        };
        literal.ok_or_else(|| {
            let range = if pair.as_rule() == Rule::encoded { "Unicode" } else { "64-bit numbers" };
            self.error(self.span(pair), format!("this literal is outside the range of {range}"))
        })
    }

    /// Creates an expression node. Returns an error if the expression would be nested more deeply
    /// than the limit allows.
    pub(super) fn node(&self, kind: ExprKind, span: Span) -> Result<Expr> {
        let mut height = 1;
        kind.for_each_child(|child| height = height.max(child.height + 1));
        if usize::from(height) > limits::EXPRESSION_HEIGHT {
            let limit = limits::EXPRESSION_HEIGHT;
            let message = format!("this expression is more than {limit} operations deep");
            return Err(crate::Diagnostic::at(crate::Code::Limit, self.source, span, message));
        }
        Ok(Expr { kind, span, height })
    }
}

fn next_operator(children: &mut Children) -> Option<BinaryOp> {
    children.0.peek().and_then(|pair| BinaryOp::from_symbol(first_token(pair)))
}
