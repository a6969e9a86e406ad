//! Converts pest's parse tree for statements to the syntax tree.

use super::builder::{Builder, Children, Pair, Result};
use super::grammar::Rule;
use crate::ast::{Expr, ExprKind, Increment, Name, Repeat, Statement, StatementKind};

impl Builder<'_> {
    pub(super) fn block(&self, pair: Pair) -> Result<Vec<Statement>> {
        pair.into_inner().map(|pair| self.statement(pair)).collect()
    }

    fn statement(&self, pair: Pair) -> Result<Statement> {
        let rule = pair.as_rule();
        let span = self.span(&pair);
        let parts = &mut Children::of(pair);
        let kind = match rule {
            Rule::action => self.action(parts)?,
            Rule::if_then => StatementKind::If(
                self.expression(parts.required())?,
                self.block(parts.required())?,
                parts.optional(Rule::block, |pair| self.block(pair))?.unwrap_or_default(),
            ),
            Rule::return_from => StatementKind::Return(self.optional_expression(parts)?),
            Rule::repeat => StatementKind::Repeat(Box::new(self.repeat(parts)?)),
            Rule::compound => StatementKind::Compound(self.block(parts.required())?),
            Rule::case => {
                let selector = self.expression(parts.required())?;
                let actions = parts.each(Rule::case_action, |pair| {
                    let mut action = Children::of(pair);
                    Ok((self.expressions(&mut action)?, self.statement(action.required())?))
                })?;
                let otherwise = parts.0.next().map(|pair| self.statement(pair)).transpose()?;
                StatementKind::Case(selector, actions, otherwise.map(Box::new))
            }
            Rule::alias => {
                let alias = self.name(parts.required());
                let variable = self.name(parts.required());
                StatementKind::Alias(
                    alias,
                    self.place(variable, parts)?,
                    self.block(parts.required())?,
                )
            }
            Rule::escape => StatementKind::Escape,
            Rule::skip_round => StatementKind::Skip,
            _ => StatementKind::Null,
        };
        Ok(Statement { kind, span })
    }

    /// Builds a procedure call or an assignment. Both kinds of statement start with a name.
    fn action(&self, parts: &mut Children) -> Result<StatementKind> {
        let name = self.name(parts.required());
        if let Some(arguments) = parts.take(Rule::arguments) {
            return Ok(StatementKind::Call(name, self.expressions(&mut Children::of(arguments))?));
        }
        if parts.0.peek().is_none() {
            return Ok(StatementKind::Call(name, Vec::new()));
        }
        Ok(StatementKind::Assign(self.place(name, parts)?, self.expression(parts.required())?))
    }

    /// Builds the target of an assignment or an alias: a variable and its qualifiers, as in
    /// `a.b[1]`.
    fn place(&self, variable: Name, parts: &mut Children) -> Result<Expr> {
        let span = variable.span;
        self.qualified(self.node(ExprKind::Name(variable), span)?, parts)
    }

    fn repeat(&self, parts: &mut Children) -> Result<Repeat> {
        let test = |pair| self.expression(Children::of(pair).required());
        Ok(Repeat {
            increment: parts.optional(Rule::increment, |pair| {
                let mut control = Children::of(pair);
                Ok(Increment {
                    variable: self.name(control.required()),
                    from: self.expression(control.required())?,
                    to: self.expression(control.required())?,
                    by: self.optional_expression(&mut control)?,
                })
            })?,
            while_test: parts.optional(Rule::while_test, test)?,
            until_test: parts.optional(Rule::until_test, test)?,
            body: self.block(parts.required())?,
        })
    }
}
