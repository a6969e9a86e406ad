//! Finds the words that can be written at the cursor in a schema.

use express_parser::code::{Builtin, Subject};
use express_parser::schema::{AttributeId, EntityId, Named, Type, Underlying};
use express_parser::tools::{KEYWORDS, Symbol, SymbolKind, file_of, lexeme_ranges};

use super::checked::Checked;
use crate::answers::{Completion, Completions};
use crate::text::{Position, name_start};

/// What may be written at the cursor, judging by the tokens before it.
enum Context<'a> {
    /// The cursor is in a remark or a number, where no word is offered.
    Nothing,
    /// The cursor is in a string. The field is the string's text before the word being typed.
    InString(&'a str),
    /// The cursor follows `base.`, or the `base FOR` of an inverse attribute. The field is the offset
    /// at which `base` ends.
    AfterDot(usize),
    /// An entity must follow, as after `SELF\`.
    Entity,
    /// A data type must follow, as after `bore :` or `LIST OF`.
    DataType,
    Anything,
}

impl Checked {
    pub fn completions(&self, position: Position) -> Completions {
        let text = self.text();
        let cursor = text.offset(position);
        let start = name_start(text.as_str(), cursor);
        let is_type = |it: &Symbol| matches!(it.subject, Some(Subject::Named(_)));
        let mut words = match self.context(start) {
            Context::Nothing => Vec::new(),
            Context::InString(typed) => self.in_string(typed, start),
            Context::AfterDot(end) => self.after_dot(end).unwrap_or_default(),
            Context::Entity => self.named_in_scope(start, |it| it.kind == SymbolKind::Entity),
            Context::DataType => {
                self.named_in_scope(start, is_type).into_iter().chain(keywords()).collect()
            }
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

    fn context(&self, start: usize) -> Context<'_> {
        let text = self.text().as_str();
        let declaration = self.symbols_around(start).find(|it| it.1.kind != SymbolKind::Schema);
        let from = declaration.map_or(0, |it| it.1.extent.range().start);
        let mut tokens = Vec::new();
        // Scan with a letter in place of the typed word, to see which token that word is part of.
        let scanned = format!("{}x", &text[from..start]);
        for range in lexeme_ranges(&scanned) {
            let token = &scanned[range.clone()];
            let is_remark = token.starts_with("--") || token.starts_with("(*");
            match range.end == scanned.len() {
                true if is_remark => return Context::Nothing,
                true if token.starts_with('\'') => {
                    return Context::InString(&text[from + range.start + 1..start]);
                }
                false if !is_remark => tokens.push((token.to_ascii_uppercase(), from + range.end)),
                _ => {}
            }
        }
        let words: Vec<&str> = tokens.iter().map(|it| it.0.as_str()).collect();
        // After these keywords, a colon ends the label of a rule or of a CASE branch.
        let has_labels = words.iter().any(|it| matches!(*it, "WHERE" | "CASE"))
            || words.windows(2).any(|it| it == [";", "UNIQUE"]);
        let count = |bracket| words.iter().filter(|it| **it == bracket).count();
        let mut before_list = &words[..];
        while let [before @ .., _, ","] = before_list {
            before_list = before;
        }
        if let [.., "SUBTYPE", "OF", "("] | [.., "FOR" | "TOTAL_OVER", "("] = before_list {
            return Context::Entity;
        }
        let is_in_number = tokens.last().is_some_and(|(token, end)| {
            *end == start && token.starts_with(|it: char| it.is_ascii_digit())
        });
        match words[..] {
            // The editor asks for completions at every dot, even at the dot of `1.5`.
            _ if is_in_number => Context::Nothing,
            [.., _, "."] | [.., "OF" | ":", _, "FOR"] => {
                Context::AfterDot(tokens[tokens.len() - 2].1)
            }
            [.., "\\"] => Context::Entity,
            [.., "OF" | "OPTIONAL" | ":"] if !has_labels && count("[") == count("]") => {
                Context::DataType
            }
            _ => Context::Anything,
        }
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

    /// Returns the attributes or enumeration items that can follow the expression that ends at `end`.
    fn after_dot(&self, end: usize) -> Option<Vec<Completion>> {
        let schema = &self.analysis.schema;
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
            Type::Named(Named::Type(id)) if schema.select_members(id).is_none() => {
                return Some(items(&schema[id].name, &schema[id].underlying));
            }
            Type::Named(Named::Type(select)) => {
                let entity = |it| if let Named::Entity(id) = it { Some(id) } else { None };
                schema.select_leaves(select).into_iter().filter_map(entity).collect()
            }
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
            [""] => self.named_in_scope(offset, |it| matches!(it.subject, Some(Subject::Named(_)))),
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

fn keywords() -> impl Iterator<Item = Completion> {
    KEYWORDS.iter().map(|&word| Completion { word: word.to_owned(), kind: None, detail: None })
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
