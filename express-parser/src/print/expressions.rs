//! Prints expressions, with only the parentheses that precedence requires.

use super::printer::Printer;
use crate::ast::{BinaryOp, Expr, ExprKind, Literal, Precedence, UnaryOp};

impl Printer<'_> {
    pub(super) fn expression(&mut self, expression: &Expr) -> &mut Self {
        self.operand(expression, Precedence::Relation)
    }

    /// Prints `lead` and then the expression, or nothing if there is no expression.
    pub(super) fn expression_after(&mut self, lead: &str, expression: Option<&Expr>) -> &mut Self {
        match expression {
            Some(expression) => self.text(lead).expression(expression),
            None => self,
        }
    }

    /// Prints `expression` as an operand. It is put in parentheses if its precedence is lower than
    /// `place`.
    fn operand(&mut self, expression: &Expr, place: Precedence) -> &mut Self {
        if let Some(schema) = self.canonical_in
            && let Some(text) = constant_string(expression)
        {
            return self.string(&without_schema(text, schema));
        }
        let bracketed = place
            > match &expression.kind {
                ExprKind::Binary(op, ..) => op.precedence(),
                ExprKind::Unary(..) => Precedence::Unary,
                // Give an integer a lower precedence, so that it gets parentheses before a
                // qualifier such as `.a`. Without them, `(1).a` would print as `1.a`, which parses
                // as the real number `1.` followed by a name.
                ExprKind::Literal(Literal::Integer(_)) => Precedence::Unary,
                _ => Precedence::Primary,
            };
        self.text_if(bracketed, "(").bare(&expression.kind).text_if(bracketed, ")")
    }

    /// Prints an expression without parentheses around it.
    fn bare(&mut self, kind: &ExprKind) -> &mut Self {
        match kind {
            ExprKind::Literal(literal) => self.literal(literal),
            ExprKind::SelfValue => self.text("SELF"),
            ExprKind::Name(name) => self.name(name),
            ExprKind::Call(name, arguments) => {
                self.name(name).text("(").joined(arguments, ", ", Self::expression).text(")")
            }
            ExprKind::Attribute(base, name) => {
                self.operand(base, Precedence::Primary).text(".").name(name)
            }
            ExprKind::Group(base, name) => {
                self.operand(base, Precedence::Primary).text("\\").name(name)
            }
            ExprKind::Index(base, first, last) => {
                self.operand(base, Precedence::Primary).text("[").expression(first);
                self.expression_after(" : ", last.as_deref()).text("]")
            }
            ExprKind::Unary(op, operand) => {
                self.text(match op {
                    UnaryOp::Plus => "+",
                    UnaryOp::Minus => "-",
                    UnaryOp::Not => "NOT ",
                });
                match operand.kind {
                    ExprKind::Literal(_) => self.bare(&operand.kind),
                    _ => self.operand(operand, Precedence::Primary),
                }
            }
            ExprKind::Binary(op, left, right) => {
                let level = op.precedence();
                self.operand(left, if level.associates() { level } else { level.tighter() });
                self.operator(*op).operand(right, level.tighter())
            }
            ExprKind::Aggregate(elements) => {
                self.text("[").joined(elements, ", ", |printer, (element, count)| {
                    printer.expression(element).expression_after(" : ", count.as_ref())
                });
                self.text("]")
            }
            ExprKind::Interval(operands, [first, second]) => {
                let [low, item, high] = &**operands;
                self.text("{").operand(low, Precedence::Sum).operator(*first);
                self.operand(item, Precedence::Sum).operator(*second);
                self.operand(high, Precedence::Sum).text("}")
            }
            ExprKind::Query(variable, source, test) => {
                self.text("QUERY(").name(variable).text(" <* ").operand(source, Precedence::Sum);
                self.text(" | ").expression(test).text(")")
            }
        }
    }

    fn operator(&mut self, op: BinaryOp) -> &mut Self {
        self.text(" ").text(op.symbol()).text(" ")
    }

    fn literal(&mut self, literal: &Literal) -> &mut Self {
        match literal {
            Literal::Indeterminate => self.text("?"),
            Literal::Logical(Some(true)) => self.text("TRUE"),
            Literal::Logical(Some(false)) => self.text("FALSE"),
            Literal::Logical(None) => self.text("UNKNOWN"),
            Literal::Integer(value) => self.text(&value.to_string()),
            Literal::Real(value) => {
                let text = format!("{value:?}");
                self.text(&text.replace('e', if text.contains('.') { "E" } else { ".0E" }))
            }
            Literal::String(text) => self.string(text),
            Literal::Binary(bits) => self.text("%").text(bits),
        }
    }

    /// Prints a string literal. Text that is not all printable ASCII is written in hexadecimal.
    pub(super) fn string(&mut self, text: &str) -> &mut Self {
        if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
            return self.text("'").text(&text.replace('\'', "''")).text("'");
        }
        let codes: String = text.chars().map(|c| format!("{:08X}", u32::from(c))).collect();
        self.text("\"").text(&codes).text("\"")
    }
}

/// Returns the value of a string literal, or of several string literals joined by `+`.
fn constant_string(expression: &Expr) -> Option<String> {
    match &expression.kind {
        ExprKind::Literal(Literal::String(text)) => Some(text.clone()),
        ExprKind::Binary(BinaryOp::Add, left, right) => {
            let right = constant_string(right)?;
            Some(constant_string(left)? + &right)
        }
        _ => None,
    }
}

/// Removes the schema's name from a qualified name, and writes the rest in upper case. For example,
/// `plant.pipe` becomes `.PIPE` if `schema` is `plant`. Text that does not start with `schema` and
/// a dot is returned unchanged.
fn without_schema(text: String, schema: &str) -> String {
    match text.split_once('.') {
        Some((prefix, name)) if prefix.eq_ignore_ascii_case(schema) => {
            format!(".{}", name.to_ascii_uppercase())
        }
        _ => text,
    }
}
