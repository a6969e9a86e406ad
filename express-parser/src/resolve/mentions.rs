//! Collects the names and expressions that occur in one declaration. Nested declarations, such as a
//! function declared inside a function, are not searched.

use super::scopes::algorithm_of;
use crate::ast::*;

/// How a name is used at the place where it occurs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    /// The name refers to a declaration that the current declaration depends on, such as a
    /// supertype or a called function. Importing the current declaration must import that
    /// dependency too.
    Dependency,
    /// The name stands alone in an expression. It may refer to a declaration such as a constant,
    /// but it may also be a variable, an attribute or an enumeration item.
    Value,
    /// The name is listed as a member of a SELECT type.
    Member,
    /// The name is an entity, in one of two positions: in the list of `RULE r FOR (entity)`, or in
    /// a qualified attribute such as `SELF\entity.name`.
    Constrained,
}

/// One occurrence of a name.
#[derive(Clone, Copy)]
pub(crate) struct Mention<'a> {
    pub name: &'a Name,
    pub role: Role,
}

/// Everything that one declaration refers to or binds.
#[derive(Default)]
pub(crate) struct Mentions<'a> {
    pub names: Vec<Mention<'a>>,
    /// The names of the variables that the declaration introduces: parameters, locals, loop
    /// counters, aliases and QUERY variables.
    pub variables: Vec<&'a Name>,
    /// The expressions that are not part of a larger expression.
    pub expressions: Vec<&'a Expr>,
}

impl<'a> Mentions<'a> {
    pub fn of(declaration: &'a Declaration) -> Mentions<'a> {
        let mut mentions = Mentions::default();
        mentions.declaration(declaration);
        mentions
    }

    fn add(&mut self, role: Role, names: impl IntoIterator<Item = &'a Name>) {
        self.names.extend(names.into_iter().map(|name| Mention { name, role }));
    }

    fn declaration(&mut self, declaration: &'a Declaration) {
        match &declaration.kind {
            DeclarationKind::Constant(ty, value) => {
                self.data_type(ty);
                self.expressions([value]);
            }
            DeclarationKind::Type(underlying, rules) => {
                match underlying {
                    Underlying::Type(ty) => self.data_type(ty),
                    Underlying::Enumeration(choices) => {
                        self.add(Role::Dependency, &choices.based_on)
                    }
                    Underlying::Select(choices) => {
                        self.add(Role::Dependency, &choices.based_on);
                        self.add(Role::Member, &choices.items);
                    }
                }
                self.rules(rules);
            }
            DeclarationKind::Entity(entity) => self.entity(entity),
            DeclarationKind::Constraint(constraint) => {
                self.add(Role::Dependency, &constraint.total_over)
            }
            _ => algorithm_of(declaration).into_iter().for_each(|body| self.algorithm(body)),
        }
    }

    fn entity(&mut self, entity: &'a Entity) {
        self.add(Role::Dependency, &entity.supertypes);
        for attribute in &entity.attributes {
            self.add(Role::Constrained, &attribute.name.entity);
            self.data_type(&attribute.ty);
            match &attribute.kind {
                AttributeKind::Derived(value) => self.expressions([value]),
                AttributeKind::Inverse(forward) => self.add(Role::Constrained, &forward.entity),
                AttributeKind::Explicit(_) => {}
            }
        }
        let unique = entity.unique.iter().flat_map(|rule| &rule.attributes);
        self.add(Role::Constrained, unique.flat_map(|it| &it.entity));
        self.rules(&entity.rules);
    }

    fn algorithm(&mut self, algorithm: &'a Algorithm) {
        self.add(Role::Constrained, &algorithm.populations);
        for variable in algorithm.parameters.iter().chain(&algorithm.locals) {
            self.variables.push(&variable.name);
            self.data_type(&variable.ty);
            self.expressions(&variable.initial);
        }
        algorithm.result.iter().for_each(|ty| self.data_type(ty));
        algorithm.body.iter().for_each(|it| self.statement(it));
        self.rules(&algorithm.rules);
    }

    fn rules(&mut self, rules: &'a [DomainRule]) {
        self.expressions(rules.iter().map(|rule| &rule.test));
    }

    fn data_type(&mut self, ty: &'a Type) {
        match ty {
            Type::Named(name) => self.add(Role::Dependency, [name]),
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

    fn statement(&mut self, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Assign(place, value) => self.expressions([place, value]),
            StatementKind::Call(name, arguments) => {
                self.add(Role::Dependency, [name]);
                self.expressions(arguments);
            }
            StatementKind::If(test, ..) => self.expressions([test]),
            StatementKind::Case(selector, actions, _) => {
                self.expressions(actions.iter().flat_map(|(labels, _)| labels).chain([selector]));
            }
            StatementKind::Repeat(repeat) => {
                if let Some(increment) = &repeat.increment {
                    self.variables.push(&increment.variable);
                    self.expressions(
                        [&increment.from, &increment.to].into_iter().chain(&increment.by),
                    );
                }
                self.expressions(repeat.while_test.iter().chain(&repeat.until_test));
            }
            StatementKind::Alias(name, place, _) => {
                self.variables.push(name);
                self.expressions([place]);
            }
            StatementKind::Return(value) => self.expressions(value),
            StatementKind::Compound(_)
            | StatementKind::Null
            | StatementKind::Escape
            | StatementKind::Skip => {}
        }
        statement.kind.inner_statements().into_iter().for_each(|it| self.statement(it));
    }

    fn expressions(&mut self, expressions: impl IntoIterator<Item = &'a Expr>) {
        for expression in expressions {
            self.expressions.push(expression);
            self.names_in(expression);
        }
    }

    fn names_in(&mut self, expression: &'a Expr) {
        match &expression.kind {
            ExprKind::Name(name) => self.add(Role::Value, [name]),
            ExprKind::Call(name, _) | ExprKind::Group(_, name) => {
                self.add(Role::Dependency, [name])
            }
            ExprKind::Query(variable, ..) => self.variables.push(variable),
            _ => {}
        }
        expression.kind.for_each_child(|child| self.names_in(child));
    }
}
