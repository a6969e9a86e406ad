//! [`Vocabulary`], which says what the names and the values in a model's records stand for.

use std::ops::Range;

use express_lower::descriptions::Descriptions;
use express_parser::schema::*;
use rustc_hash::FxHashMap;

use super::record::{Part, Record};
use super::tokens::{Kind, tokens};
use crate::describe::Describer;

/// The schema of a model, prepared for looking up the names that the model uses.
#[derive(Default)]
pub struct Vocabulary {
    pub(super) schema: Schema,
    descriptions: Descriptions,
    /// The entities and types, by the upper-case name that a model writes.
    pub(super) names: FxHashMap<String, Named>,
}

impl Vocabulary {
    pub(super) fn new(schema: Schema, descriptions: Descriptions) -> Vocabulary {
        let entities = EntityId::all(&schema).map(Named::Entity);
        let mut names = FxHashMap::default();
        for named in entities.chain(TypeId::all(&schema).map(Named::Type)) {
            let origin = schema.origin_of(named);
            let name = origin.visible_name(schema.name_of(named)).to_ascii_uppercase();
            if origin.within.is_empty() {
                names.entry(name).or_insert(named);
            }
        }
        Vocabulary { schema, descriptions, names }
    }

    pub(super) fn describer(&self) -> Describer<'_> {
        Describer { schema: &self.schema, descriptions: &self.descriptions }
    }

    /// Finds the entity or type that a model calls `name`.
    pub(super) fn named(&self, name: &str) -> Option<Named> {
        self.names.get(&name.to_ascii_uppercase()).copied()
    }

    pub(super) fn entity(&self, name: &str) -> Option<EntityId> {
        if let Named::Entity(id) = self.named(name)? { Some(id) } else { None }
    }

    /// Returns the type of the simple value that belongs after the bytes `written` of `text`, which
    /// are the start of a value of `attribute`. In a list, it is the type of the elements. After
    /// `COLOUR(`, it is the type `colour`.
    pub(super) fn type_after(
        &self,
        text: &str,
        written: Range<usize>,
        attribute: AttributeId,
    ) -> Type {
        // For each parenthesis that is still open, the type that is named before it.
        let mut open = Vec::new();
        let mut previous_name = None;
        for token in tokens(text, written) {
            match token.kind {
                Kind::Open => open.push(previous_name),
                Kind::Close => _ = open.pop(),
                _ => {}
            }
            previous_name =
                (token.kind == Kind::Name).then(|| self.named(&text[token.bytes])).flatten();
        }
        let named = open.into_iter().flatten().next_back().map(Type::Named);
        let mut ty = self.schema.base_type(named.as_ref().unwrap_or(&self.schema[attribute].ty));
        // A type may contain itself, as in `TYPE t = LIST OF t`, so only a few levels are followed.
        for _ in 0..8 {
            if let Type::Aggregate(aggregate) = ty {
                ty = self.schema.base_type(&aggregate.element);
            }
        }
        ty.clone()
    }

    /// Returns the attribute of each value of `part`, which is a part of `record` in the model
    /// `text`. If one of the record's entities redeclares an attribute, the result has that
    /// redeclaration. The result is empty if the entity is unknown.
    pub(super) fn layout(&self, text: &str, record: &Record, part: &Part) -> Vec<AttributeId> {
        let schema = &self.schema;
        let entity_of = |part: &Part| self.entity(&text[part.entity.clone()]);
        let Some(entity) = entity_of(part) else { return Vec::new() };
        let is_stored = |id: &AttributeId| {
            matches!(schema[schema[*id].original].kind, AttributeKind::Explicit(_))
        };
        if !record.is_complex {
            return schema.effective_attributes(entity).into_iter().filter(is_stored).collect();
        }
        let declared =
            record.parts.iter().filter_map(entity_of).flat_map(|it| &schema[it].attributes);
        let declared: Vec<AttributeId> = declared.copied().collect();
        let own = schema[entity].attributes.iter().copied();
        let own = own.filter(|id| is_stored(id) && schema[*id].original == *id);
        let most_specific = |original: AttributeId| {
            let versions = declared.iter().copied().filter(|&it| schema[it].original == original);
            versions.max_by_key(|&it| schema[schema[it].owner].lineage.len()).unwrap_or(original)
        };
        own.map(most_specific).collect()
    }
}
