//! Prints statements.

use super::printer::Printer;
use crate::ast::{Repeat, Statement, StatementKind};

impl Printer<'_> {
    pub(super) fn block(&mut self, statements: &[Statement]) -> &mut Self {
        self.indented(statements, Self::statement)
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Null => self.line(""),
            StatementKind::Assign(place, value) => {
                self.line("").expression(place).text(" := ").expression(value)
            }
            StatementKind::Call(name, arguments) => {
                self.line("").name(name).text_if(!arguments.is_empty(), "(");
                self.joined(arguments, ", ", Self::expression).text_if(!arguments.is_empty(), ")")
            }
            StatementKind::If(test, then, otherwise) => {
                self.line("IF ").expression(test).text(" THEN").block(then);
                if !otherwise.is_empty() {
                    self.line("ELSE").block(otherwise);
                }
                self.line("END_IF")
            }
            StatementKind::Case(selector, actions, otherwise) => {
                self.line("CASE ").expression(selector).text(" OF");
                self.indented(actions, |printer, (labels, action)| {
                    printer.line("").joined(labels, ", ", Self::expression).text(" :");
                    printer.indented([action], Self::statement);
                });
                self.indented(otherwise.as_deref(), |printer, action| {
                    printer.line("OTHERWISE :").indented([action], Self::statement);
                });
                self.line("END_CASE")
            }
            StatementKind::Repeat(repeat) => self.repeat(repeat),
            StatementKind::Alias(name, place, body) => {
                self.line("ALIAS ").name(name).text(" FOR ").expression(place).text(";");
                self.block(body).line("END_ALIAS")
            }
            StatementKind::Compound(body) => self.line("BEGIN").block(body).line("END"),
            StatementKind::Return(value) => self
                .line("RETURN")
                .expression_after(" (", value.as_ref())
                .text_if(value.is_some(), ")"),
            StatementKind::Escape => self.line("ESCAPE"),
            StatementKind::Skip => self.line("SKIP"),
        }
        .text(";");
    }

    fn repeat(&mut self, repeat: &Repeat) -> &mut Self {
        self.line("REPEAT");
        if let Some(increment) = &repeat.increment {
            self.text(" ").name(&increment.variable).text(" := ").expression(&increment.from);
            self.text(" TO ")
                .expression(&increment.to)
                .expression_after(" BY ", increment.by.as_ref());
        }
        self.expression_after(" WHILE ", repeat.while_test.as_ref());
        self.expression_after(" UNTIL ", repeat.until_test.as_ref());
        self.text(";").block(&repeat.body).line("END_REPEAT")
    }
}
