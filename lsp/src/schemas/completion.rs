//! Finds the words that can be written at the cursor in a schema.

use express_parser::code::{Builtin, Subject};
use express_parser::schema::{AttributeId, EntityId, Named, Type, Underlying};
use express_parser::tools::{KEYWORDS, Symbol, SymbolKind, file_of, is_keyword};

use super::checked::Checked;
use super::context::{Base, Context, context_at};
use crate::answers::{Completion, Completions};
use crate::text::{Position, name_start};

impl Checked {
    pub fn completions(&self, position: Position) -> Completions {
        let text = self.text();
        let cursor = text.offset(position);
        let start = name_start(text.as_str(), cursor);
        let declaration = self.symbols_around(start).find(|it| it.1.kind != SymbolKind::Schema);
        let from = declaration.map_or(0, |it| it.1.extent.range().start);
        let entities = || self.named_in_scope(start, |it| it.kind == SymbolKind::Entity);
        let types = || self.named_in_scope(start, is_type);
        let mut words = match context_at(text.as_str(), from, start) {
            Context::Nothing => Vec::new(),
            Context::InString(typed) => self.in_string(&typed, start),
            Context::AfterDot(base) => self.after_dot(&base).unwrap_or_default(),
            Context::Entity => entities(),
            Context::Subtypes => {
                entities().into_iter().chain(["ONEOF", "ANDOR", "AND"].map(keyword)).collect()
            }
            Context::NamedType => types(),
            Context::DataType => types().into_iter().chain(keywords()).collect(),
            Context::Import { schema } => self.declarations_of(schema),
            Context::Anything => self.anything(start),
        };
        let mut seen = rustc_hash::FxHashSet::default();
        words.retain(|it| !it.word.is_empty() && seen.insert(it.word.to_ascii_lowercase()));
        Completions { range: text.positions(start..cursor), words }
    }

    /// Returns the symbols of the checked file whose declarations contain `offset`, outermost first.
    /// For a variable, that means that it is in scope.
    fn symbols_around(&self, offset: usize) -> impl DoubleEndedIterator<Item = (usize, &Symbol)> {
        self.analysis.symbols.iter().enumerate().filter(move |(_, symbol)| {
            let extent = symbol.extent.range();
            file_of(symbol.extent) == self.file && (extent.start..=extent.end).contains(&offset)
        })
    }

    /// Returns the variables and declarations that are in scope at `offset`, innermost first. Each
    /// comes with the name that it has there.
    fn scope(&self, offset: usize) -> Vec<(&str, &Symbol)> {
        let symbols = &self.analysis.symbols;
        let mut scope = Vec::new();
        for (id, symbol) in self.symbols_around(offset).rev() {
            match symbol.kind {
                SymbolKind::Variable => scope.push((symbol.name.as_str(), symbol)),
                SymbolKind::Schema => {
                    let names = self.analysis.visible.get(&id).into_iter().flatten();
                    scope.extend(names.map(|(name, id)| (name.as_str(), &symbols[*id])));
                }
                SymbolKind::Function | SymbolKind::Procedure | SymbolKind::GlobalRule => {
                    let nested = symbols.iter().filter(|it| it.container == Some(id));
                    let nested = nested.filter(|it| {
                        it.subject.is_some_and(|it| it.origin(&self.analysis.schema).is_some())
                    });
                    scope.extend(nested.map(|it| (it.name.as_str(), it)));
                }
                _ => {}
            }
        }
        scope
    }

    fn named_in_scope(&self, offset: usize, is_wanted: fn(&Symbol) -> bool) -> Vec<Completion> {
        let wanted = self.scope(offset).into_iter().filter(|it| is_wanted(it.1));
        let completion = |(name, symbol): (&str, &Symbol)| Completion {
            word: name.to_owned(),
            kind: Some(symbol.kind),
            detail: symbol.ty.as_ref().map(|it| self.analysis.schema.type_text(it)),
        };
        wanted.map(completion).collect()
    }

    /// Returns the declarations that can be imported from the loaded schema called `name`.
    fn declarations_of(&self, name: &str) -> Vec<Completion> {
        let symbols = &self.analysis.symbols;
        let is_wanted = |it: &Symbol| {
            !matches!(it.kind, SymbolKind::GlobalRule | SymbolKind::SubtypeConstraint)
                && it.container.map(|it| &symbols[it]).is_some_and(|container| {
                    container.kind == SymbolKind::Schema
                        && container.name.eq_ignore_ascii_case(name)
                })
        };
        let completion =
            |it: &Symbol| Completion { word: it.name.clone(), kind: Some(it.kind), detail: None };
        symbols.iter().filter(|it| is_wanted(it)).map(completion).collect()
    }

    /// Returns the words for a place where any name or keyword may follow.
    fn anything(&self, offset: usize) -> Vec<Completion> {
        let schema = &self.analysis.schema;
        let around: Vec<&Symbol> = self.symbols_around(offset).map(|it| it.1).collect();
        if around.iter().all(|it| it.kind == SymbolKind::Schema) {
            return keywords().chain(self.named_in_scope(offset, |_| true)).collect();
        }
        let mut words = self.named_in_scope(offset, |it| it.kind == SymbolKind::Variable);
        for symbol in around {
            if let Some(Subject::Named(Named::Entity(entity))) = symbol.subject {
                words.extend(self.attributes(schema.effective_attributes(entity)));
            }
        }
        words.extend(keywords());
        words.extend(Builtin::ALL.iter().map(|(_, name, _)| Completion {
            word: name.to_ascii_uppercase(),
            kind: Some(SymbolKind::Function),
            detail: None,
        }));
        words.extend(self.named_in_scope(offset, |it| {
            !matches!(it.kind, SymbolKind::GlobalRule | SymbolKind::SubtypeConstraint)
        }));
        for defined in &schema.types {
            words.extend(items(&defined.name, &defined.underlying));
        }
        words
    }

    /// Returns the attributes or enumeration items that can follow `base` and a dot.
    fn after_dot(&self, base: &Base) -> Option<Vec<Completion>> {
        let (schema, end) = (&self.analysis.schema, base.end);
        // An item follows the name of its type, as in `colour.red`, and never follows a value.
        if let Some(ty) = self.type_named_by(base)
            && let Type::Named(Named::Type(id)) = *schema.base_type(&ty)
            && let Underlying::Enumeration(_) = schema[id].underlying
        {
            return Some(items(&schema[id].name, &schema[id].underlying));
        }
        // The resolver records no type if the dot is not in an expression, as in `FOR pipe.`, or if
        // it gave up on the expression. The name before the dot then says what the type is.
        let by_name = || {
            let text = self.text().as_str();
            let symbol = match text[name_start(text, end)..end].eq_ignore_ascii_case("SELF") {
                true => {
                    let mut around = self.symbols_around(end).map(|it| it.1);
                    around.rfind(|it| matches!(it.subject, Some(Subject::Named(_))))?
                }
                false => {
                    let occurrence = self.analysis.occurrences_at(self.file, end).first()?;
                    &self.analysis.symbols[occurrence.symbol]
                }
            };
            match symbol.subject {
                Some(Subject::Named(named)) => Some(Type::Named(named)),
                _ => symbol.ty.clone(),
            }
        };
        let ty = self.analysis.type_before_dot(self.file, end).cloned().or_else(by_name)?;
        let entities = match *schema.base_type(&ty) {
            Type::Named(Named::Entity(entity)) => vec![entity],
            Type::Named(Named::Type(select)) if schema.select_members(select).is_some() => {
                let entity = |it| if let Named::Entity(id) = it { Some(id) } else { None };
                schema.select_leaves(select).into_iter().filter_map(entity).collect()
            }
            // The resolver gives a misspelt name the same type as a GENERIC value.
            Type::Any if self.has_undeclared_name(base) => Vec::new(),
            Type::Any | Type::AnyEntity => EntityId::all(schema).collect(),
            _ => Vec::new(),
        };
        let mut lineage: Vec<EntityId> = Vec::new();
        let mut seen = rustc_hash::FxHashSet::default();
        let inherited = entities.iter().flat_map(|&it| schema[it].lineage.iter().rev());
        lineage.extend(inherited.filter(|it| seen.insert(**it)));
        Some(
            self.attributes(lineage.iter().flat_map(|&it| schema[it].attributes.clone()).collect()),
        )
    }

    /// Returns the type that `base` is the name of, or `None` if `base` is any other expression.
    /// The type counts even if an attribute has the same name, as in `colour : colour`.
    fn type_named_by(&self, base: &Base) -> Option<Type> {
        let written = &self.text().as_str()[base.words.first().filter(|_| base.is_name)?.clone()];
        self.scope(base.end).into_iter().find_map(|(name, symbol)| match symbol.subject {
            Some(Subject::Named(named)) if name.eq_ignore_ascii_case(written) => {
                Some(Type::Named(named))
            }
            _ => None,
        })
    }

    fn has_undeclared_name(&self, base: &Base) -> bool {
        base.words.iter().any(|range| {
            let word = &self.text().as_str()[range.clone()];
            !is_keyword(word)
                && !Builtin::ALL.iter().any(|it| it.1.eq_ignore_ascii_case(word))
                && self.analysis.occurrences_at(self.file, range.start).is_empty()
        })
    }

    /// Returns the next part of a string such as `'PLANT.PIPE.BORE'`, of which `typed` is written.
    fn in_string(&self, typed: &str, offset: usize) -> Vec<Completion> {
        let schema = &self.analysis.schema;
        let mut schemas =
            self.analysis.symbols.iter().take_while(|it| it.kind == SymbolKind::Schema);
        let parts: Vec<&str> = typed.split('.').collect();
        if !schemas.any(|it| it.name.eq_ignore_ascii_case(parts[0])) {
            return Vec::new();
        }
        let mut words = match parts[1..] {
            [""] => self.named_in_scope(offset, is_type),
            [entity, ""] => {
                let attributes =
                    schema.entity_named(entity).map(|it| schema.effective_attributes(it));
                self.attributes(attributes.unwrap_or_default())
            }
            _ => Vec::new(),
        };
        words.iter_mut().for_each(|it| it.word.make_ascii_uppercase());
        words
    }

    fn attributes(&self, ids: Vec<AttributeId>) -> Vec<Completion> {
        let schema = &self.analysis.schema;
        let completion = |id: AttributeId| Completion {
            word: schema[id].name.clone(),
            kind: Some(SymbolKind::Attribute),
            detail: Some(schema.type_text(&schema[id].ty)),
        };
        ids.into_iter().map(completion).collect()
    }
}

/// Whether `symbol` is an entity or a defined type.
fn is_type(symbol: &Symbol) -> bool {
    matches!(symbol.subject, Some(Subject::Named(_)))
}

fn keyword(word: &str) -> Completion {
    Completion { word: word.to_owned(), kind: None, detail: None }
}

fn keywords() -> impl Iterator<Item = Completion> {
    KEYWORDS.iter().copied().map(keyword)
}

/// Returns the items of the type called `name`. There are none unless it is an enumeration.
fn items(name: &str, underlying: &Underlying) -> Vec<Completion> {
    let Underlying::Enumeration(items) = underlying else { return Vec::new() };
    let completion = |item: &String| Completion {
        word: item.clone(),
        kind: Some(SymbolKind::Item),
        detail: Some(name.to_owned()),
    };
    items.iter().map(completion).collect()
}
