//! Walks the imports and declarations of all schemas, and links each name to its symbol.
//!
//! The linker looks up a name itself if the scopes alone decide what it means. Where types decide,
//! as in `x.name`, it takes the answer that the resolver recorded. `uses.rs` handles statements and
//! expressions, and `quoted.rs` handles the names in strings and in remark tags.

use std::cell::OnceCell;

use rustc_hash::{FxHashMap, FxHashSet};

use super::symbols::{Occurrence, SymbolId, SymbolKind};
use super::table::Table;
use crate::ast::{self, DeclarationKind, Name};
use crate::code::Subject;
use crate::long_form::string_flow::StringFlow;
use crate::resolve::scopes::{DeclarationId, ScopeId, algorithm_of};
use crate::resolve::{Item, Resolution};
use crate::schema::*;
use crate::source::Span;
use crate::syntax::ParsedFile;

/// The state of the walk.
pub(super) struct Linker<'a> {
    pub resolution: &'a Resolution<'a>,
    pub files: &'a [ParsedFile],
    pub table: &'a mut Table,
    pub occurrences: Vec<Occurrence>,
    /// The scope in which the names of declarations are looked up.
    pub scope: ScopeId,
    /// The symbol of the declaration that is being walked.
    pub owner: SymbolId,
    /// The entity that is being walked. Its attributes can be named without `SELF.`.
    pub entity: Option<EntityId>,
    /// The variables and type labels that are in scope. The innermost comes last.
    pub variables: Vec<SymbolId>,
    /// Says which strings are data. It is computed when a string first needs it.
    pub string_flow: OnceCell<StringFlow>,
    /// A cache for the function `inherited_by_subtypes` of `uses.rs`.
    pub inherited_by_subtypes: FxHashMap<Named, Vec<bool>>,
}

impl<'a> Linker<'a> {
    /// Returns the occurrences of all names, sorted by position. Adds the variables to `table`.
    pub fn link(
        resolution: &'a Resolution<'a>,
        files: &'a [ParsedFile],
        table: &'a mut Table,
    ) -> Vec<Occurrence> {
        let mut linker = Linker {
            resolution,
            files,
            table,
            occurrences: Vec::new(),
            scope: 0,
            owner: 0,
            entity: None,
            variables: Vec::new(),
            string_flow: OnceCell::new(),
            inherited_by_subtypes: FxHashMap::default(),
        };
        let scopes = &resolution.scopes;
        for interface in scopes.schemas.iter().flat_map(|it| &it.interfaces) {
            linker.interface(interface);
        }
        for (id, declared) in scopes.declared.iter().enumerate() {
            if scopes.is_schema(declared.scope) {
                linker.declaration(id);
            }
        }
        resolution.tags.iter().for_each(|tag| linker.tag(tag));
        for symbol in 0..linker.table.symbols.len() {
            linker.add(linker.table.symbols[symbol].span, [symbol]);
        }
        // In `a, b : t`, the type belongs to two attributes, and so it was linked twice.
        let mut seen = FxHashSet::default();
        let mut all = linker.occurrences;
        all.retain(|it| {
            it.span.start < it.span.end && seen.insert((it.span.file, it.span.start, it.symbol))
        });
        all.sort_by_key(|it| (it.span.file, it.span.start));
        all
    }

    /// Records that the name at `span` may mean each of `symbols`.
    pub fn add(&mut self, span: Span, symbols: impl IntoIterator<Item = SymbolId>) {
        let occurrence = |symbol| Occurrence { span, symbol, is_in_string: false };
        self.occurrences.extend(symbols.into_iter().map(occurrence));
    }

    /// Returns the declaration that `name` refers to in the current scope.
    pub fn lookup(&self, name: &str) -> Option<DeclarationId> {
        self.resolution.scopes.lookup(self.scope, &name.to_ascii_lowercase())
    }

    /// Returns the entity of the resolved schema that `declaration` declares.
    pub fn entity_of(&self, declaration: DeclarationId) -> Option<EntityId> {
        match self.resolution.items[declaration] {
            Some(Item::Named(Named::Entity(id))) => Some(id),
            _ => None,
        }
    }

    /// Returns the symbol of the attribute `name` that `entity` declares or inherits.
    pub fn attribute_of(&self, entity: Option<EntityId>, name: &str) -> Option<SymbolId> {
        self.table.attributes.get(&self.resolution.schema.attribute_named(entity?, name)?).copied()
    }

    /// Links each of `names` to the declaration that it refers to.
    pub fn declared_names<'n>(&mut self, names: impl IntoIterator<Item = &'n Name>) {
        for name in names {
            self.add(name.span, self.lookup(&name.text).map(|it| self.table.declaration(it)));
        }
    }

    /// Declares a variable or a type label that is visible in `extent`, and brings it into scope.
    pub fn declare(&mut self, name: &Name, kind: SymbolKind, extent: Span) {
        let Resolution { schema, name_uses, .. } = self.resolution;
        let owner = self.table.symbols[self.owner].subject;
        self.variables.push(self.table.symbols.len());
        let symbol = self.table.add(name, kind, extent, Some(self.owner));
        symbol.ty = name_uses.variable_types.get(&name.span.into()).cloned();
        if kind == SymbolKind::Variable
            && symbol.ty.is_none()
            && let Some(Subject::Variable(id)) =
                owner.and_then(|it| it.member_named(schema, &name.text))
        {
            symbol.subject = Some(Subject::Variable(id));
            symbol.ty = Some(schema[id].ty.clone());
        }
    }

    /// Returns the innermost variable or type label in scope that is called `name`.
    pub fn variable(&self, name: &Name, kind: SymbolKind) -> Option<SymbolId> {
        self.variables.iter().copied().rfind(|&id| {
            let symbol = &self.table.symbols[id];
            symbol.kind == kind && symbol.name.eq_ignore_ascii_case(&name.text)
        })
    }

    fn interface(&mut self, interface: &ast::Interface) {
        let Some(source) = self.resolution.scopes.schema_named(&interface.schema.text) else {
            return;
        };
        self.add(interface.schema.span, [source]);
        self.scope = source;
        for (name, alias) in &interface.items {
            let symbol = self.lookup(&name.text).map(|it| self.table.declaration(it));
            [name].into_iter().chain(alias).for_each(|it| self.add(it.span, symbol));
        }
    }

    fn declaration(&mut self, id: DeclarationId) {
        let declared = &self.resolution.scopes.declared[id];
        self.scope = declared.inner.unwrap_or(declared.scope);
        self.owner = self.table.declaration(id);
        self.entity = self.entity_of(id);
        let outer_variables = self.variables.len();
        match &declared.ast.kind {
            DeclarationKind::Constant(ty, value) => {
                self.data_type(ty);
                self.expression(value);
            }
            DeclarationKind::Type(underlying, rules) => {
                match underlying {
                    ast::Underlying::Type(ty) => self.data_type(ty),
                    ast::Underlying::Enumeration(it) => self.declared_names(&it.based_on),
                    ast::Underlying::Select(it) => {
                        self.declared_names(it.based_on.iter().chain(&it.items))
                    }
                }
                self.rules(rules);
            }
            DeclarationKind::Entity(entity) => self.entity(entity),
            DeclarationKind::Constraint(constraint) => {
                self.declared_names(constraint.total_over.iter().chain([&constraint.entity]));
                constraint.subtypes.iter().for_each(|it| self.subtypes(it));
            }
            _ => algorithm_of(declared.ast).into_iter().for_each(|it| self.algorithm(id, it)),
        }
        self.variables.truncate(outer_variables);
    }

    fn entity(&mut self, entity: &ast::Entity) {
        self.declared_names(&entity.supertypes);
        entity.subtypes.iter().for_each(|it| self.subtypes(it));
        for attribute in &entity.attributes {
            if attribute.name.entity.is_some() {
                self.attribute_reference(&attribute.name, None);
            }
            self.data_type(&attribute.ty);
            match &attribute.kind {
                ast::AttributeKind::Explicit(_) => {}
                ast::AttributeKind::Derived(value) => self.expression(value),
                ast::AttributeKind::Inverse(forward) => {
                    let element = match &attribute.ty {
                        ast::Type::Aggregate(aggregate) => &aggregate.element,
                        single => single,
                    };
                    if let ast::Type::Named(referrer) = element {
                        let referrer = self.lookup(&referrer.text);
                        self.attribute_reference(
                            forward,
                            referrer.and_then(|it| self.entity_of(it)),
                        );
                    }
                }
            }
        }
        for reference in entity.unique.iter().flat_map(|it| &it.attributes) {
            self.attribute_reference(reference, self.entity);
        }
        self.rules(&entity.rules);
    }

    /// Links `entity.name` or `name`. A `name` alone is looked up in the entity `default`.
    fn attribute_reference(&mut self, reference: &ast::AttributeRef, default: Option<EntityId>) {
        self.declared_names(&reference.entity);
        let entity = match &reference.entity {
            Some(name) => self.lookup(&name.text).and_then(|it| self.entity_of(it)),
            None => default,
        };
        self.add(reference.name.span, self.attribute_of(entity, &reference.name.text));
    }

    fn subtypes(&mut self, subtypes: &ast::Subtypes) {
        match subtypes {
            ast::Subtypes::Entity(name) => self.declared_names([name]),
            ast::Subtypes::OneOf(all) | ast::Subtypes::And(all) | ast::Subtypes::AndOr(all) => {
                all.iter().for_each(|it| self.subtypes(it))
            }
        }
    }

    fn algorithm(&mut self, id: DeclarationId, algorithm: &ast::Algorithm) {
        let scopes = &self.resolution.scopes;
        let extent = scopes.declared[id].ast.span;
        self.declared_names(&algorithm.populations);
        // The types of the parameters, the result and the locals can read the variables that are
        // declared before them. The initial value of a local can read all variables.
        for parameter in &algorithm.parameters {
            self.declare(&parameter.name, SymbolKind::Variable, extent);
        }
        let signature = algorithm.parameters.iter().map(|it| &it.ty).chain(&algorithm.result);
        signature.for_each(|ty| self.data_type(ty));
        for local in &algorithm.locals {
            self.data_type(&local.ty);
            self.declare(&local.name, SymbolKind::Variable, extent);
        }
        algorithm.locals.iter().flat_map(|it| &it.initial).for_each(|it| self.expression(it));
        algorithm.body.iter().for_each(|it| self.statement(it));
        self.rules(&algorithm.rules);
        let mut nested: Vec<DeclarationId> = scopes.nested_in(id).collect();
        nested.sort_unstable();
        nested.into_iter().for_each(|it| self.declaration(it));
    }

    fn rules(&mut self, rules: &[ast::DomainRule]) {
        rules.iter().for_each(|rule| self.expression(&rule.test));
    }

    fn data_type(&mut self, ty: &ast::Type) {
        match ty {
            ast::Type::Named(name) => self.declared_names([name]),
            ast::Type::Real(width) | ast::Type::String(width, _) | ast::Type::Binary(width, _) => {
                width.iter().for_each(|it| self.expression(it))
            }
            ast::Type::Aggregate(aggregate) => {
                aggregate.label.iter().for_each(|it| self.type_label(it));
                let bounds = aggregate.bounds.iter().flat_map(|(low, high)| [low, high]);
                bounds.for_each(|it| self.expression(it));
                self.data_type(&aggregate.element);
            }
            ast::Type::Generic(label) | ast::Type::GenericEntity(label) => {
                label.iter().for_each(|it| self.type_label(it))
            }
            ast::Type::Integer | ast::Type::Number | ast::Type::Boolean | ast::Type::Logical => {}
        }
    }

    /// Links the `t` of `GENERIC : t`. The first mention of a label declares it.
    fn type_label(&mut self, label: &Name) {
        match self.variable(label, SymbolKind::TypeLabel) {
            Some(first) => self.add(label.span, [first]),
            None => {
                self.declare(label, SymbolKind::TypeLabel, self.table.symbols[self.owner].extent)
            }
        }
    }
}
