//! Links the names in statements and expressions to their symbols.

use super::linker::Linker;
use super::symbols::{SymbolId, SymbolKind};
use crate::ast::{self, DeclarationKind, Expr, ExprKind, Name, Statement, StatementKind};
use crate::code::{Builtin, Subject};
use crate::resolve::Resolution;
use crate::resolve::name_uses::NameUse;
use crate::resolve::scopes::DeclarationId;
use crate::schema::{Named, Schema, Type, TypeId};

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
            ExprKind::Attribute(base, name) => {
                let meanings = self.meanings_after_dot(base, name);
                self.add(name.span, meanings);
            }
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
    fn meanings_after_dot(&mut self, base: &Expr, name: &Name) -> Vec<SymbolId> {
        let Resolution { name_uses, schema, .. } = self.resolution;
        if let Some(NameUse::Item { enumeration, .. }) = name_uses.at(name.span) {
            return self.items_of(enumeration, name);
        }
        let Some(likely) = name_uses.attributes.get(&name.span.into()) else {
            // The resolver gave up on the expression, so any attribute of this name may be meant.
            return self.table.members_named(&name.text, SymbolKind::Attribute);
        };
        let mut meanings: Vec<SymbolId> =
            likely.iter().filter_map(|it| self.table.attributes.get(it)).copied().collect();
        let base_type = name_uses.base_types.get(&base.span.into()).map(|it| schema.base_type(it));
        let Some(&Type::Named(base_type)) = base_type else { return meanings };
        if matches!(base_type, Named::Entity(it) if schema.attribute_named(it, &name.text).is_some())
        {
            return meanings;
        }
        // The resolver lists only the attributes of related entities. But a subtype of the base's
        // entity may inherit the attribute from a second, unrelated supertype.
        let is_inherited = self
            .inherited_by_subtypes
            .entry(base_type)
            .or_insert_with(|| inherited_by_subtypes(schema, base_type));
        for symbol in self.table.members_named(&name.text, SymbolKind::Attribute) {
            if let Some(Subject::Attribute(id)) = self.table.symbols[symbol].subject
                && schema[id].original == id
                && is_inherited[schema[id].owner.index()]
                && !meanings.contains(&symbol)
            {
                meanings.push(symbol);
            }
        }
        meanings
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

/// Returns, for each entity, whether a value of the type `base` can have that entity's attributes
/// without being a complex instance. `base` is an entity, or a SELECT of entities.
fn inherited_by_subtypes(schema: &Schema, base: Named) -> Vec<bool> {
    let members = match base {
        Named::Entity(_) => vec![base],
        Named::Type(select) => schema.select_leaves(select),
    };
    let mut pending: Vec<_> = members
        .into_iter()
        .filter_map(|it| if let Named::Entity(id) = it { Some(id) } else { None })
        .collect();
    let mut is_visited = vec![false; schema.entities.len()];
    let mut is_inherited = is_visited.clone();
    while let Some(entity) = pending.pop() {
        if !std::mem::replace(&mut is_visited[entity.index()], true) {
            schema[entity].lineage.iter().for_each(|it| is_inherited[it.index()] = true);
            pending.extend(&schema[entity].subtypes);
        }
    }
    is_inherited
}
