//! Links the names in statements and expressions to their symbols.

use super::linker::Linker;
use super::symbols::{SymbolId, SymbolKind};
use crate::ast::{self, DeclarationKind, Expr, ExprKind, Name, Statement, StatementKind};
use crate::code::Builtin;
use crate::resolve::name_uses::NameUse;
use crate::resolve::scopes::DeclarationId;
use crate::schema::{Named, TypeId};

impl Linker<'_> {
    pub fn statement(&mut self, statement: &Statement) {
        let outer_variables = self.variables.len();
        match &statement.kind {
            StatementKind::Assign(place, value) => self.expressions([place, value]),
            StatementKind::Call(name, arguments) => {
                self.callee(name);
                self.expressions(arguments);
            }
            StatementKind::If(test, ..) => self.expression(test),
            StatementKind::Case(selector, actions, _) => {
                self.expressions(actions.iter().flat_map(|(labels, _)| labels).chain([selector]))
            }
            StatementKind::Repeat(repeat) => {
                if let Some(ast::Increment { variable, from, to, by }) = &repeat.increment {
                    self.expressions([from, to].into_iter().chain(by));
                    self.declare(variable, SymbolKind::Variable, statement.span);
                }
                self.expressions(repeat.while_test.iter().chain(&repeat.until_test));
            }
            StatementKind::Alias(name, place, _) => {
                self.expression(place);
                self.declare(name, SymbolKind::Variable, statement.span);
            }
            StatementKind::Return(value) => self.expressions(value),
            StatementKind::Compound(_)
            | StatementKind::Null
            | StatementKind::Escape
            | StatementKind::Skip => {}
        }
        statement.kind.inner_statements().into_iter().for_each(|it| self.statement(it));
        self.variables.truncate(outer_variables);
    }

    fn expressions<'e>(&mut self, expressions: impl IntoIterator<Item = &'e Expr>) {
        expressions.into_iter().for_each(|it| self.expression(it));
    }

    pub fn expression(&mut self, expression: &Expr) {
        match &expression.kind {
            ExprKind::Literal(ast::Literal::String(_))
            | ExprKind::Binary(ast::BinaryOp::Add, ..) => return self.sum(expression),
            ExprKind::Query(variable, source, test) => {
                self.expression(source);
                self.declare(variable, SymbolKind::Variable, expression.span);
                self.expression(test);
                self.variables.pop();
                return;
            }
            ExprKind::Name(name) => self.add(name.span, self.meanings_of_value(name)),
            ExprKind::Attribute(_, name) => self.add(name.span, self.meanings_after_dot(name)),
            ExprKind::Call(name, _) => self.callee(name),
            ExprKind::Group(_, name) => self.declared_names([name]),
            _ => {}
        }
        expression.kind.for_each_child(|child| self.expression(child));
    }

    /// Links the name of a called function, procedure or entity constructor. A built-in function
    /// takes precedence over an entity or a type of the same name.
    fn callee(&mut self, name: &Name) {
        let is_built_in = Builtin::ALL.iter().any(|it| it.1.eq_ignore_ascii_case(&name.text));
        let is_algorithm = |id: DeclarationId| self.resolution.scopes.declared[id].inner.is_some();
        if !is_built_in || self.lookup(&name.text).is_some_and(is_algorithm) {
            self.declared_names([name]);
        }
    }

    /// Whether `name` is a variable or an attribute of SELF, which hide the declarations.
    pub fn is_bound(&self, name: &Name) -> bool {
        self.bound(name).is_some()
    }

    fn bound(&self, name: &Name) -> Option<SymbolId> {
        let variable = self.variable(name, SymbolKind::Variable);
        variable.or_else(|| self.attribute_of(self.entity, &name.text))
    }

    /// Returns the symbols that `name` may mean where it stands alone in an expression.
    fn meanings_of_value(&self, name: &Name) -> Vec<SymbolId> {
        let declared = || self.lookup(&name.text).map(|it| self.table.declaration(it));
        match self.resolution.name_uses.at(name.span) {
            Some(NameUse::Declaration) => Vec::from_iter(declared()),
            Some(NameUse::Item { enumeration, is_ambiguous: false }) => {
                self.items_of(enumeration, name)
            }
            Some(NameUse::Item { .. }) => self.table.members_named(&name.text, SymbolKind::Item),
            _ => match self.bound(name).or_else(declared) {
                Some(symbol) => vec![symbol],
                None if ["pi", "const_e"].contains(&name.key().as_str()) => Vec::new(),
                None => self.table.members_named(&name.text, SymbolKind::Item),
            },
        }
    }

    /// Returns the symbols that the `name` of `base.name` may mean.
    fn meanings_after_dot(&self, name: &Name) -> Vec<SymbolId> {
        let name_uses = &self.resolution.name_uses;
        if let Some(NameUse::Item { enumeration, .. }) = name_uses.at(name.span) {
            return self.items_of(enumeration, name);
        }
        match name_uses.attributes.get(&name.span.into()) {
            Some(ids) => {
                ids.iter().filter_map(|it| self.table.attributes.get(it)).copied().collect()
            }
            // The resolver gave up on the expression, so any attribute of this name may be meant.
            None => self.table.members_named(&name.text, SymbolKind::Attribute),
        }
    }

    /// Returns the declarations of the item `name` of `enumeration`. With `BASED_ON`, the item may
    /// be declared in a type that `enumeration` extends, or in a type that extends it.
    fn items_of(&self, enumeration: TypeId, name: &Name) -> Vec<SymbolId> {
        let mut items = self.table.members_named(&name.text, SymbolKind::Item);
        if let Some(&wanted) = self.table.named.get(&Named::Type(enumeration)) {
            let first_declaration = self.table.declaration(0);
            items.retain(|&item| {
                let declarer = self.table.symbols[item].container.map(|it| it - first_declaration);
                declarer.is_some_and(|it| self.extends(it, wanted) || self.extends(wanted, it))
            });
        }
        items
    }

    /// Whether the enumeration `extension` is `base`, or is based on it directly or indirectly.
    fn extends(&self, extension: DeclarationId, base: DeclarationId) -> bool {
        let scopes = &self.resolution.scopes;
        let based_on = |&id: &DeclarationId| match &scopes.declared[id].ast.kind {
            DeclarationKind::Type(ast::Underlying::Enumeration(choices), _) => {
                scopes.lookup(scopes.declared[id].scope, &choices.based_on.as_ref()?.key())
            }
            _ => None,
        };
        let chain = std::iter::successors(Some(extension), based_on);
        chain.take(crate::limits::INHERITANCE_DEPTH).any(|it| it == base)
    }
}
