//! Finds the entity names, type names and enumeration items that can be written in a model.

use std::ops::Range;

use express_lower::descriptions::Subject;
use express_parser::schema::{AttributeId, Named, Type, Underlying};
use express_parser::tools::SymbolKind;

use super::index::Model;
use super::tokens::{Kind, is_in_comment, tokens};
use super::vocabulary::Vocabulary;
use crate::answers::{Completion, Completions};
use crate::text::{Position, name_start};

impl Model {
    pub fn completions(&self, position: Position, vocabulary: &Vocabulary) -> Option<Completions> {
        let (text, cursor) = (self.text.as_str(), self.text.offset(position));
        let record = self.record(self.index_at(cursor)?);
        if is_in_comment(text, record.name.start, cursor) {
            return None;
        }
        if let Some((part, index)) = record.value_at(cursor) {
            let attribute = *vocabulary.layout(text, &record, part).get(index)?;
            let room = part.values[index].room.clone();
            return self.values(room, cursor, attribute, vocabulary);
        }
        let start = name_start(text, cursor);
        let previous = tokens(text, record.name.start..start).last()?;
        let follows_part = record.is_complex
            && matches!(previous.kind, Kind::Open | Kind::Close)
            && !text[..record.end.min(start)].ends_with(';');
        (follows_part || &text[previous.bytes] == "=").then(|| Completions {
            range: self.text.positions(start..cursor),
            words: entities(vocabulary, record.is_complex),
        })
    }

    /// Completes the value of `attribute` that is written in the bytes `room`.
    fn values(
        &self,
        room: Range<usize>,
        cursor: usize,
        attribute: AttributeId,
        vocabulary: &Vocabulary,
    ) -> Option<Completions> {
        let (text, schema) = (self.text.as_str(), &vocabulary.schema);
        let before = tokens(text, room.clone()).take_while(|it| it.bytes.start < cursor);
        let typed = before.last().filter(|it| cursor <= it.bytes.end);
        let replaced = match typed.map(|it| (it.kind, it.bytes)) {
            Some((Kind::Item | Kind::Name, bytes)) => bytes,
            Some((Kind::String | Kind::Reference | Kind::Other, _)) => return None,
            _ => cursor..cursor,
        };
        let item = |name: &str, detail: &str| Completion {
            word: format!(".{}.", name.to_ascii_uppercase()),
            kind: Some(SymbolKind::Item),
            detail: Some(detail.to_owned()),
        };
        let words = match vocabulary.type_after(text, room.start..cursor, attribute) {
            Type::Boolean => vec![item("T", "TRUE"), item("F", "FALSE")],
            Type::Logical => vec![item("T", "TRUE"), item("F", "FALSE"), item("U", "UNKNOWN")],
            Type::Named(Named::Type(id)) => match &schema[id].underlying {
                Underlying::Enumeration(items) => {
                    items.iter().map(|it| item(it, &schema[id].name)).collect()
                }
                // A value of a SELECT is written with the name of its type, as in `LENGTH(1.5)`.
                _ => {
                    let leaves = schema.select_leaves(id).into_iter();
                    let types = leaves.filter(|it| matches!(it, Named::Type(_)));
                    let name = |it| {
                        schema.origin_of(it).visible_name(schema.name_of(it)).to_ascii_uppercase()
                    };
                    types.map(|it| completion(name(it), it, vocabulary)).collect()
                }
            },
            _ => return None,
        };
        Some(Completions { range: self.text.positions(replaced), words })
    }
}

/// Returns the entities in alphabetical order. An abstract entity can only be written as a part of
/// a complex record.
fn entities(vocabulary: &Vocabulary, with_abstract: bool) -> Vec<Completion> {
    let is_wanted = |named: &Named| match named {
        Named::Entity(id) => with_abstract || !vocabulary.schema[*id].is_abstract,
        Named::Type(_) => false,
    };
    let wanted = vocabulary.names.iter().filter(|(_, named)| is_wanted(named));
    let mut words: Vec<_> =
        wanted.map(|(name, &it)| completion(name.clone(), it, vocabulary)).collect();
    words.sort_by(|a, b| a.word.cmp(&b.word));
    words
}

fn completion(word: String, named: Named, vocabulary: &Vocabulary) -> Completion {
    let kind =
        if matches!(named, Named::Entity(_)) { SymbolKind::Entity } else { SymbolKind::Type };
    let description = vocabulary.describer().descriptions.of(Subject::Named(named));
    Completion { word, kind: Some(kind), detail: description.map(|it| it.summary()) }
}
