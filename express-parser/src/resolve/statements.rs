//! Resolves statements. ALIAS statements and `BEGIN ... END` blocks are replaced by the statements
//! inside them. Each use of an alias is replaced by the expression that the alias stands for.

use super::{Item, Resolver};
use crate::ast::{self, DeclarationKind, StatementKind};
use crate::code::{
    AlgorithmKind, CaseAction, Expr, ExprKind, Increment, Repeat, Statement, VariableKind,
};
use crate::codes::Code;
use crate::schema::*;
use crate::source::Span;
use crate::suggest::closest;

impl Resolver<'_> {
    pub(super) fn block<'s>(
        &mut self,
        statements: impl IntoIterator<Item = &'s ast::Statement>,
    ) -> Vec<Statement> {
        let mut block = Vec::new();
        for statement in statements {
            match self.statement(statement) {
                Ok(mut resolved) => block.append(&mut resolved),
                Err(faulty) => block.push(Statement::Unresolved(
                    faulty.unresolved().unwrap_or_default().to_owned(),
                )),
            }
        }
        block
    }

    /// Resolves one statement, which may become several statements or none. If it cannot be
    /// compiled, returns `Err` with a placeholder expression that holds the reason.
    fn statement(&mut self, statement: &ast::Statement) -> Result<Vec<Statement>, Expr> {
        Ok(vec![match &statement.kind {
            StatementKind::Null => return Ok(Vec::new()),
            StatementKind::Compound(body) => return Ok(self.block(body)),
            StatementKind::Alias(name, target, body) => {
                let mut target = self.expression(target);
                self.name_uses.record_variable_type(name.span, &target.ty);
                let mut block = Vec::new();
                self.pin_indices(&mut target, &mut block);
                self.context.bindings.push((name.text.clone(), target));
                block.append(&mut self.block(body));
                self.context.bindings.pop();
                return Ok(block);
            }
            StatementKind::Assign(place, value) => {
                let place = self.place(place);
                let value =
                    self.stored_as(value, place.as_ref().map_or(&Type::Any, |place| &place.ty));
                let place = place?;
                let allocation = self.allocation(&place);
                return Ok(allocation
                    .into_iter()
                    .chain([Statement::Assign { place, value }])
                    .collect());
            }
            StatementKind::Call(name, arguments) => {
                let declared = self.scopes.lookup(self.context.scope, &name.key());
                return Ok(match (self.procedure_call(name, arguments)?, declared) {
                    (Statement::Call(id, arguments), Some(declared)) => {
                        self.call_by_reference(declared, id, arguments)
                    }
                    (built_in, _) => self
                        .allocation(built_in.parts().0[0])
                        .into_iter()
                        .chain([built_in])
                        .collect(),
                });
            }
            StatementKind::If(test, then, otherwise) => Statement::If {
                test: self.condition(test),
                then: self.block(then),
                otherwise: self.block(otherwise),
            },
            StatementKind::Case(selector, actions, otherwise) => {
                let selector = self.expression(selector);
                let mut resolved = Vec::new();
                for (labels, action) in actions {
                    let mut labels: Vec<Expr> =
                        labels.iter().map(|label| self.expression(label)).collect();
                    labels.iter_mut().for_each(|label| self.retype_item(label, &selector.ty));
                    resolved.push(CaseAction { labels, body: self.block([action]) });
                }
                Statement::Case {
                    selector,
                    actions: resolved,
                    otherwise: self.block(otherwise.as_deref()),
                }
            }
            StatementKind::Repeat(repeat) => Statement::Repeat(Box::new(self.repeat(repeat))),
            StatementKind::Return(value) => match (value, self.context.result.clone()) {
                (Some(value), Some(result)) => {
                    Statement::Return(Some(self.stored_as(value, &result)))
                }
                (Some(value), None) => {
                    return Err(self.faulty(
                        Code::MisplacedStatement,
                        value.span,
                        "only a function returns a value",
                    ));
                }
                (None, _) => Statement::Return(None),
            },
            StatementKind::Escape | StatementKind::Skip if self.context.loops == 0 => {
                return Err(self.faulty(
                    Code::MisplacedStatement,
                    statement.span,
                    "this statement only has a meaning in a REPEAT",
                ));
            }
            StatementKind::Escape => Statement::Escape,
            StatementKind::Skip => Statement::Skip,
        }])
    }

    fn faulty(&mut self, code: Code, span: Span, message: &str) -> Expr {
        self.unresolved(code, span, message.to_owned(), None)
    }

    /// Resolves the target of an assignment, or a VAR argument. If it cannot be assigned to,
    /// returns `Err` with a placeholder expression.
    pub(super) fn place(&mut self, place: &ast::Expr) -> Result<Expr, Expr> {
        let resolved = self.expression(place);
        match resolved.place_variable().map(|id| self.schema[id].kind) {
            _ if resolved.unresolved().is_some() => Err(resolved),
            Some(VariableKind::Local | VariableKind::Parameter | VariableKind::VarParameter) => {
                Ok(resolved)
            }
            _ => Err(self.faulty(
                Code::NotAssignable,
                place.span,
                "only a local variable or a parameter can be changed",
            )),
        }
    }

    /// Makes `target`, such as `a[i]`, keep referring to the same element even if `i` changes
    /// later. Aliases and VAR arguments need this. Each index in `target` is replaced by a new
    /// local, and the assignment that initialises the local is appended to `setup`.
    pub(super) fn pin_indices(&mut self, target: &mut Expr, setup: &mut Vec<Statement>) {
        match &mut target.kind {
            ExprKind::Attribute(base, _) | ExprKind::Group(base, _) => {
                self.pin_indices(base, setup)
            }
            ExprKind::Index(base, index) => {
                self.pin_indices(base, setup);
                if let (false, Some(algorithm)) =
                    (matches!(index.kind, ExprKind::Literal(_)), self.context.algorithm)
                {
                    // An EXPRESS name cannot contain a space, so this name shadows no variable of
                    // the schema.
                    let id = self.variable("fixed index", Type::Integer, VariableKind::Local);
                    self.schema[algorithm].locals.push((id, None));
                    let pinned =
                        Expr { kind: ExprKind::Variable(id), ty: Type::Integer, span: index.span };
                    setup.push(Statement::Assign {
                        place: pinned.clone(),
                        value: std::mem::replace(index, pinned),
                    });
                }
            }
            _ => {}
        }
    }

    fn procedure_call(
        &mut self,
        name: &ast::Name,
        arguments: &[ast::Expr],
    ) -> Result<Statement, Expr> {
        match (self.lookup(name), name.key().as_str(), arguments) {
            (Some(Item::Algorithm(id)), ..)
                if matches!(self.schema[id].kind, AlgorithmKind::Procedure) =>
            {
                Ok(Statement::Call(id, self.arguments(id, name, arguments)?))
            }
            (_, "insert", [list, element, position]) => {
                let list = self.place(list)?;
                let element = self.stored_as(element, &self.element_type(&list.ty));
                Ok(Statement::Insert { list, element, position: self.expression(position) })
            }
            (_, "remove", [list, position]) => Ok(Statement::Remove {
                list: self.place(list)?,
                position: self.expression(position),
            }),
            (_, "insert", _) => Err(self.wrong_argument_count(name, 3, arguments)),
            (_, "remove", _) => Err(self.wrong_argument_count(name, 2, arguments)),
            _ => {
                let procedures = self.scopes.visible(self.context.scope, |kind| {
                    matches!(kind, DeclarationKind::Procedure(_))
                });
                let similar = closest(&name.text, procedures.chain(["INSERT", "REMOVE"]));
                Err(self.unresolved(
                    Code::MisusedName,
                    name.span,
                    format!("`{}` is not a procedure", name.text),
                    similar,
                ))
            }
        }
    }

    fn repeat(&mut self, repeat: &ast::Repeat) -> Repeat {
        let outer = self.context.bindings.len();
        let increment = repeat.increment.as_ref().map(|control| {
            let from = self.expression(&control.from);
            let to = self.expression(&control.to);
            let by = self.optional(&control.by);
            let is_whole = |it: &Expr| matches!(self.schema.base_type(&it.ty), Type::Integer);
            let ty = if is_whole(&from) && by.iter().all(is_whole) {
                Type::Integer
            } else {
                Type::Number
            };
            self.name_uses.record_variable_type(control.variable.span, &ty);
            let counter = self.variable(&control.variable.text, ty, VariableKind::Counter);
            self.bind(counter);
            Increment { counter, from, to, by }
        });
        let while_test = repeat.while_test.as_ref().map(|test| self.condition(test));
        let until_test = repeat.until_test.as_ref().map(|test| self.condition(test));
        self.context.loops += 1;
        let body = self.block(&repeat.body);
        self.context.loops -= 1;
        self.context.bindings.truncate(outer);
        Repeat { increment, while_test, until_test, body, temporaries: Vec::new() }
    }
}
