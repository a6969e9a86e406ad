//! Hover, go to definition, references, inlay hints and signature help in a model.

use std::ops::Range;

use express_lower::descriptions::Subject;
use express_parser::schema::{Named, Type};
use express_runtime::ReadOptions;
use express_runtime::tools::{Document, shortened};

use super::index::Model;
use super::record::Record;
use super::tokens::{Kind, Token, number_of, tokens};
use super::vocabulary::Vocabulary;
use crate::answers::{Hint, Hover, Signature, SignatureAttribute};
use crate::describe::{code_block, paragraphs};
use crate::text::Position;

/// The most characters of a record or of a string that a hover shows.
const MAX_SHOWN_CHARACTERS: usize = 1_000;

/// The most characters of one value in a hover's list of attributes.
const MAX_VALUE_CHARACTERS: usize = 80;

/// The most records that get inlay hints in one request. Some editors ask for the whole file.
const MAX_HINTED_RECORDS: usize = 10_000;

impl Model {
    /// Returns the token at the byte `offset`. An offset just after a name or a value counts as part
    /// of it.
    fn token_at(&self, offset: usize) -> Option<Token> {
        let text = self.text.as_str();
        let extent = self.index_at(offset).map_or(0..text.len(), |it| self.extent(it));
        let near = tokens(text, extent).take_while(|it| it.bytes.start <= offset);
        let is_punctuation = |it: &Token| {
            matches!(it.kind, Kind::Open | Kind::Close | Kind::Comma | Kind::Semicolon)
                || &text[it.bytes.clone()] == "="
        };
        near.filter(|it| offset <= it.bytes.end && !is_punctuation(it)).last()
    }

    /// Returns the number of the instance name, such as `#12`, at `position`.
    fn number_at(&self, position: Position) -> Option<u64> {
        number_of(&self.text.as_str()[self.token_at(self.text.offset(position))?.bytes])
    }

    /// Returns the instance name of the record that the reference at `position` refers to.
    pub fn definition(&self, position: Position) -> Option<Range<Position>> {
        let start = self.extent(self.index_of(self.number_at(position)?, 0)?).start;
        let text = self.text.as_str();
        Some(self.text.positions(tokens(text, start..text.len()).next()?.bytes))
    }

    /// Returns every mention of the instance name at `position`.
    pub fn references(&self, position: Position, with_definition: bool) -> Vec<Range<Position>> {
        let Some(number) = self.number_at(position) else { return Vec::new() };
        let text = self.text.as_str();
        // Search for the digits first. Only the records that have them need to be split into tokens.
        let digits = number.to_string();
        let hits = memchr::memmem::find_iter(text.as_bytes(), &digits);
        let hits = hits.filter(|&at| text[..at].trim_end_matches('0').ends_with('#'));
        let mut records: Vec<usize> = hits.filter_map(|at| self.index_at(at)).collect();
        records.dedup();
        let all = records
            .into_iter()
            .flat_map(|it| tokens(text, self.extent(it)).skip(usize::from(!with_definition)));
        let mentions = all.filter(|it| number_of(&text[it.bytes.clone()]) == Some(number));
        let mut position_of = self.text.position_finder();
        mentions.map(|it| position_of(it.bytes.start)..position_of(it.bytes.end)).collect()
    }

    /// Describes the token at `position`, and the attribute whose value it is part of.
    pub fn hover(&self, position: Position, vocabulary: &Vocabulary) -> Option<Hover> {
        let (text, offset) = (self.text.as_str(), self.text.offset(position));
        let describer = vocabulary.describer();
        let record = self.index_at(offset).map(|it| self.record(it));
        let attribute = record.as_ref().and_then(|record| {
            let (part, index) = record.value_at(offset)?;
            let attribute = *vocabulary.layout(text, record, part).get(index)?;
            Some((attribute, part.values[index].written.clone()))
        });
        let token = self.token_at(offset);
        let about_token = token.as_ref().and_then(|token| {
            let written = &text[token.bytes.clone()];
            match token.kind {
                Kind::Reference => Some(match self.index_of(number_of(written)?, 0) {
                    Some(index) => self.instance(&self.record(index), vocabulary),
                    None => format!("The model has no instance `{written}`."),
                }),
                Kind::String => {
                    let decoded = decoded(written).filter(|it| !it.is_empty())?;
                    Some(code_block("text", &shortened(&decoded, MAX_SHOWN_CHARACTERS)))
                }
                Kind::Name => Some(describer.hover(Subject::Named(vocabulary.named(written)?), "")),
                Kind::Item => {
                    let (attribute, value) = attribute.as_ref()?;
                    let before = value.start.min(token.bytes.start)..token.bytes.start;
                    let Type::Named(ty @ Named::Type(_)) =
                        vocabulary.type_after(text, before, *attribute)
                    else {
                        return None;
                    };
                    let name = written.trim_matches('.');
                    Some(
                        describer.prose(Subject::Named(ty).member_named(&vocabulary.schema, name)?),
                    )
                }
                _ => None,
            }
        });
        let about_attribute =
            attribute.as_ref().map(|it| describer.hover(Subject::Attribute(it.0), ""));
        let markdown = paragraphs(about_token.into_iter().chain(about_attribute));
        let bytes = token.map(|it| it.bytes).or(attribute.map(|it| it.1))?;
        (!markdown.is_empty()).then(|| Hover { range: self.text.positions(bytes), markdown })
    }

    /// Shows a record as it is written, and then each value that is set with its attribute's name.
    fn instance(&self, record: &Record, vocabulary: &Vocabulary) -> String {
        let text = self.text.as_str();
        let written = shortened(&text[record.name.start..record.end], MAX_SHOWN_CHARACTERS);
        let mut lines = Vec::new();
        for part in &record.parts {
            for (value, attribute) in part.values.iter().zip(vocabulary.layout(text, record, part))
            {
                let value = &text[value.written.clone()];
                if !matches!(value, "" | "$" | "*") {
                    let decoded = decoded(value).map(|it| format!("'{it}'"));
                    let value =
                        shortened(decoded.as_deref().unwrap_or(value), MAX_VALUE_CHARACTERS);
                    lines.push(format!("{} = {value}", vocabulary.schema[attribute].name));
                }
            }
        }
        let attributes = (!lines.is_empty()).then(|| code_block("text", &lines.join("\n")));
        paragraphs([code_block("part21", &written)].into_iter().chain(attributes))
    }

    /// Returns the attribute's name for each value in `range`.
    pub fn hints(&self, range: &Range<Position>, vocabulary: &Vocabulary) -> Vec<Hint> {
        let (text, bytes) = (self.text.as_str(), self.text.offsets(range));
        let Some(last) = self.index_at(bytes.end) else { return Vec::new() };
        let mut hints = Vec::new();
        let mut position_of = self.text.position_finder();
        for index in (self.index_at(bytes.start).unwrap_or(0)..=last).take(MAX_HINTED_RECORDS) {
            let record = self.record(index);
            for part in &record.parts {
                for (value, id) in part.values.iter().zip(vocabulary.layout(text, &record, part)) {
                    if !value.written.is_empty() && bytes.contains(&value.written.start) {
                        let position = position_of(value.written.start);
                        hints
                            .push(Hint { position, attribute: vocabulary.schema[id].name.clone() });
                    }
                }
            }
        }
        hints
    }

    /// Returns the attributes of the entity whose parentheses the cursor is in.
    pub fn signature(&self, position: Position, vocabulary: &Vocabulary) -> Option<Signature> {
        let (text, offset) = (self.text.as_str(), self.text.offset(position));
        let record = self.record(self.index_at(offset)?);
        let (part, current) = record.value_at(offset)?;
        let entity = vocabulary.entity(&text[part.entity.clone()])?;
        let describer = vocabulary.describer();
        let attribute = |id| SignatureAttribute {
            declaration: describer.attribute(id),
            description: describer.prose(Subject::Attribute(id)),
        };
        let attributes =
            vocabulary.layout(text, &record, part).into_iter().map(attribute).collect();
        Some(Signature { entity: vocabulary.schema[entity].name.clone(), attributes, current })
    }
}

/// Returns the characters that the string `written` stands for, without its quotes and escapes.
/// Returns `None` if `written` is not a valid string.
fn decoded(written: &str) -> Option<String> {
    if !written.starts_with('\'') {
        return None;
    }
    // Let the reader of models decode the string, as the name in the header of a tiny file.
    let file = format!("ISO-10303-21;HEADER;FILE_NAME({written},'',(''),(''),'','','');ENDSEC;");
    Some(Document::new(file.into_bytes(), &ReadOptions::new()).ok()?.header().name()?.to_owned())
}
