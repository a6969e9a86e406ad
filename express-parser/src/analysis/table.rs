//! Lists the symbols that can be named from outside their own declaration: schemas, declarations,
//! attributes, enumeration items and the labels of rules.

use rustc_hash::FxHashMap;

use super::symbols::{Symbol, SymbolId, SymbolKind};
use crate::ast::{self, DeclarationKind, Name};
use crate::code::{AlgorithmKind, Subject};
use crate::resolve::Resolution;
use crate::resolve::scopes::{DeclarationId, algorithm_of};
use crate::schema::*;
use crate::source::Span;
use crate::syntax::ParsedFile;

/// The symbols of all loaded files, and the maps that find them.
pub(super) struct Table {
    /// The schemas come first, so the symbol of a schema has the same number as its scope. Then
    /// come the declarations, in the order of `Scopes::declared`, and then all other symbols.
    pub symbols: Vec<Symbol>,
    schema_count: usize,
    pub attributes: FxHashMap<AttributeId, SymbolId>,
    /// The declaration of each entity and defined type of the resolved schema.
    pub named: FxHashMap<Named, DeclarationId>,
    /// The attributes, enumeration items and labels of all declarations, by lower-case name.
    members: FxHashMap<String, Vec<SymbolId>>,
}

impl Table {
    pub fn new(resolution: &Resolution, files: &[ParsedFile]) -> Table {
        let Resolution { scopes, schema, items, .. } = resolution;
        let (symbols, attributes, named, members) = Default::default();
        let mut table =
            Table { symbols, schema_count: scopes.schemas.len(), attributes, named, members };
        for (id, ast::Schema { name, .. }) in scopes.schemas.iter().enumerate() {
            let next = scopes.schemas.get(id + 1).map(|it| it.name.span);
            let file_end = files[name.span.file as usize].source.text().len() as u32;
            let next = next.filter(|it| it.file == name.span.file && it.start > name.span.end);
            let extent = Span { end: next.map_or(file_end, |it| it.start), ..name.span };
            let subject = (id == scopes.roots[0]).then_some(Subject::Schema);
            table.add(name, SymbolKind::Schema, extent, None).subject = subject;
        }
        for (id, (declared, item)) in scopes.declared.iter().zip(items).enumerate() {
            let opener = scopes.scopes[declared.scope].opener;
            let container = opener.map_or(declared.scope, |it| table.declaration(it));
            let ast::Declaration { name, kind, span } = declared.ast;
            let symbol = table.add(name, SymbolKind::of(kind), *span, Some(container));
            symbol.subject = item.map(|it| it.subject());
            match symbol.subject {
                Some(Subject::Constant(id)) => symbol.ty = Some(schema[id].ty.clone()),
                Some(Subject::Algorithm(id)) => {
                    if let AlgorithmKind::Function(result) = &schema[id].kind {
                        symbol.ty = Some(result.clone());
                    }
                }
                Some(Subject::Named(named)) => _ = table.named.insert(named, id),
                _ => {}
            }
        }
        for (id, declared) in scopes.declared.iter().enumerate() {
            table.add_members(table.declaration(id), declared.ast, schema);
        }
        for (id, &symbol) in &table.attributes {
            table.symbols[symbol].original = table.attributes[&schema[*id].original];
        }
        table
    }

    /// Returns the symbol of a declaration.
    pub fn declaration(&self, id: DeclarationId) -> SymbolId {
        self.schema_count + id
    }

    /// Returns the attributes, enumeration items or labels that are called `name`, in any
    /// declaration. `kind` chooses among the three.
    pub fn members_named(&self, name: &str, kind: SymbolKind) -> Vec<SymbolId> {
        let all = self.members.get(&name.to_ascii_lowercase()).into_iter().flatten();
        all.copied().filter(|&it| self.symbols[it].kind == kind).collect()
    }

    /// Appends a symbol, and returns it so that the caller can fill in its other fields.
    pub fn add(
        &mut self,
        name: &Name,
        kind: SymbolKind,
        extent: Span,
        container: Option<SymbolId>,
    ) -> &mut Symbol {
        let original = self.symbols.len();
        if matches!(kind, SymbolKind::Attribute | SymbolKind::Item | SymbolKind::Label) {
            self.members.entry(name.key()).or_default().push(original);
        }
        let (name, span) = (name.text.clone(), name.span);
        let (subject, ty) = (None, None);
        self.symbols.push(Symbol { name, kind, span, extent, container, original, subject, ty });
        &mut self.symbols[original]
    }

    /// Adds the attributes, enumeration items and labels of `declaration`, whose symbol is `owner`.
    fn add_members(&mut self, owner: SymbolId, declaration: &ast::Declaration, schema: &Schema) {
        let subject = self.symbols[owner].subject;
        let rules = match &declaration.kind {
            DeclarationKind::Entity(entity) => {
                let id = match subject {
                    Some(Subject::Named(Named::Entity(id))) => Some(id),
                    _ => None,
                };
                self.add_attributes(owner, entity, id, schema);
                for (position, rule) in entity.unique.iter().enumerate() {
                    if let Some(label) = &rule.label {
                        self.add(label, SymbolKind::Label, rule.span, Some(owner)).subject =
                            id.map(|id| Subject::Unique(id, position));
                    }
                }
                &entity.rules[..]
            }
            DeclarationKind::Type(underlying, rules) => {
                if let ast::Underlying::Enumeration(choices) = underlying {
                    for item in &choices.items {
                        self.add(item, SymbolKind::Item, item.span, Some(owner)).subject =
                            subject.and_then(|it| it.member_named(schema, &item.text));
                    }
                }
                rules
            }
            _ => algorithm_of(declaration).map_or(&[][..], |it| &it.rules),
        };
        for (position, rule) in rules.iter().enumerate() {
            let Some(label) = &rule.label else { continue };
            self.add(label, SymbolKind::Label, rule.span, Some(owner)).subject = match subject {
                Some(Subject::Named(named)) => Some(Subject::Rule(named, position)),
                Some(Subject::Algorithm(id)) => Some(Subject::GlobalRule(id, position)),
                _ => None,
            };
        }
    }

    /// Adds the attributes of `entity`. `id` is the entity in the resolved schema, if it is there.
    fn add_attributes(
        &mut self,
        owner: SymbolId,
        entity: &ast::Entity,
        id: Option<EntityId>,
        schema: &Schema,
    ) {
        for (position, attribute) in entity.attributes.iter().enumerate() {
            let name = attribute.renamed.as_ref().unwrap_or(&attribute.name.name);
            let symbol = self.add(name, SymbolKind::Attribute, attribute.span, Some(owner));
            if let Some(&resolved) = id.and_then(|id| schema[id].attributes.get(position)) {
                symbol.subject = Some(Subject::Attribute(resolved));
                symbol.ty = Some(schema[resolved].ty.clone());
                self.attributes.insert(resolved, self.symbols.len() - 1);
            }
        }
    }
}
