//! Which declarations the roots need: what they see, and what that implicitly imports (clause 11.4).

use super::scopes::{DeclarationId, Scopes, algorithm_of};
use crate::ast::*;

impl Scopes<'_> {
    /// For each declaration, whether it is part of the result.
    pub fn needed(&self) -> Vec<bool> {
        if self.has_host || self.roots.len() == self.schemas.len() {
            return vec![true; self.declared.len()];
        }
        let mut needed = vec![false; self.declared.len()];
        let visible = self.roots.iter().flat_map(|&root| self.scopes[root].names.values());
        let mut pending: Vec<DeclarationId> = visible.map(|binding| binding.declaration).collect();
        let in_reach: Vec<usize> =
            self.roots.iter().flat_map(|&root| self.imported_by(root)).collect();
        while !pending.is_empty() {
            while let Some(id) = pending.pop() {
                if std::mem::replace(&mut needed[id], true) {
                    continue;
                }
                let declared = &self.declared[id];
                let scope = declared.inner.unwrap_or(declared.scope);
                let mut mentions = Mentions(Vec::new());
                mentions.declaration(declared.ast);
                pending
                    .extend(mentions.0.iter().filter_map(|name| self.lookup(scope, &name.key())));
                let nested =
                    declared.inner.iter().flat_map(|&inner| self.scopes[inner].names.values());
                pending.extend(nested.map(|binding| binding.declaration));
            }
            // A rule or constraint comes along once all that it constrains is there.
            for (id, declared) in self.declared.iter().enumerate() {
                let subjects = match &declared.ast.kind {
                    DeclarationKind::Rule(rule) => &rule.populations[..],
                    DeclarationKind::Constraint(constraint) => {
                        std::slice::from_ref(&constraint.entity)
                    }
                    _ => continue,
                };
                let is_there = |name: &Name| {
                    self.lookup(declared.scope, &name.key()).is_some_and(|id| needed[id])
                };
                if !needed[id]
                    && in_reach.contains(&declared.scope)
                    && subjects.iter().all(is_there)
                {
                    pending.push(id);
                }
            }
        }
        needed
    }
}

/// The names that a declaration depends on. Subtypes are not among them.
struct Mentions<'a>(Vec<&'a Name>);

impl<'a> Mentions<'a> {
    fn declaration(&mut self, declaration: &'a Declaration) {
        match &declaration.kind {
            DeclarationKind::Constant(ty, value) => {
                self.data_type(ty);
                self.expression(value);
            }
            DeclarationKind::Type(underlying, rules) => {
                match underlying {
                    Underlying::Type(ty) => self.data_type(ty),
                    Underlying::Enumeration(choices) => self.0.extend(&choices.based_on),
                    Underlying::Select(choices) => {
                        self.0.extend(choices.based_on.iter().chain(&choices.items))
                    }
                }
                self.rules(rules);
            }
            DeclarationKind::Entity(entity) => {
                self.0.extend(&entity.supertypes);
                for attribute in &entity.attributes {
                    self.data_type(&attribute.ty);
                    if let AttributeKind::Derived(value) = &attribute.kind {
                        self.expression(value);
                    }
                }
                self.rules(&entity.rules);
            }
            DeclarationKind::Constraint(constraint) => self.0.extend(&constraint.total_over),
            _ => algorithm_of(declaration).into_iter().for_each(|body| self.algorithm(body)),
        }
    }

    fn algorithm(&mut self, algorithm: &'a Algorithm) {
        for variable in algorithm.parameters.iter().chain(&algorithm.locals) {
            self.data_type(&variable.ty);
            self.expressions(&variable.initial);
        }
        algorithm.result.iter().for_each(|ty| self.data_type(ty));
        self.statements(&algorithm.body);
        self.rules(&algorithm.rules);
    }

    fn rules(&mut self, rules: &'a [DomainRule]) {
        self.expressions(rules.iter().map(|rule| &rule.test));
    }

    fn data_type(&mut self, ty: &'a Type) {
        match ty {
            Type::Named(name) => self.0.push(name),
            Type::Real(width) | Type::String(width, _) | Type::Binary(width, _) => {
                self.expressions(width.as_deref())
            }
            Type::Aggregate(aggregate) => {
                self.expressions(aggregate.bounds.iter().flat_map(|(low, high)| [low, high]));
                self.data_type(&aggregate.element);
            }
            _ => {}
        }
    }

    fn statements(&mut self, statements: impl IntoIterator<Item = &'a Statement>) {
        statements.into_iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Assign(place, value) => self.expressions([place, value]),
            StatementKind::Call(name, arguments) => {
                self.0.push(name);
                self.expressions(arguments);
            }
            StatementKind::If(test, then, otherwise) => {
                self.expression(test);
                self.statements(then.iter().chain(otherwise));
            }
            StatementKind::Case(selector, actions, otherwise) => {
                self.expressions(actions.iter().flat_map(|(labels, _)| labels).chain([selector]));
                self.statements(
                    actions.iter().map(|(_, action)| action).chain(otherwise.as_deref()),
                );
            }
            StatementKind::Repeat(repeat) => {
                let control = repeat
                    .increment
                    .iter()
                    .flat_map(|it| [&it.from, &it.to].into_iter().chain(&it.by));
                self.expressions(control.chain(&repeat.while_test).chain(&repeat.until_test));
                self.statements(&repeat.body);
            }
            StatementKind::Alias(_, place, body) => {
                self.expression(place);
                self.statements(body);
            }
            StatementKind::Compound(body) => self.statements(body),
            StatementKind::Return(value) => self.expressions(value),
            StatementKind::Null | StatementKind::Escape | StatementKind::Skip => {}
        }
    }

    fn expressions(&mut self, expressions: impl IntoIterator<Item = &'a Expr>) {
        expressions.into_iter().for_each(|expression| self.expression(expression));
    }

    fn expression(&mut self, expression: &'a Expr) {
        if let ExprKind::Name(name) | ExprKind::Call(name, _) | ExprKind::Group(_, name) =
            &expression.kind
        {
            self.0.push(name);
        }
        expression.kind.for_each_child(|child| self.expression(child));
    }
}
