//! Deserialises a model with serde. `serde_model.rs` describes the serialised form, which is a
//! sequence of instances.
//!
//! The serialised instances are checked and turned into the text of a Part 21 file. The ordinary
//! Part 21 reader then reads that text. That reader accepts invalid models, so even an invalid
//! model comes back as it was.

use std::fmt;

use rustc_hash::FxHashSet;
use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};

use super::any_model::AnyModel;
use super::model::Model;
use super::reference::Reference;
use super::schema::Schema;
use super::serde_records::record;
use super::serde_tree::Tree;
use crate::files::Document;
use crate::options::ReadOptions;
use crate::part21::entry_text;
use crate::store::{Header, Item};
use crate::tables::AnySchema;

/// Deserialises a model from a self-describing format such as JSON. An error message names the
/// instance and the attribute at fault.
impl<'de, S: Schema> Deserialize<'de> for Model<S> {
    fn deserialize<R: Deserializer<'de>>(input: R) -> Result<Model<S>, R::Error> {
        let model = AnyModel::deserialize_with(input, &[AnySchema::of::<S>()])?;
        Ok(Model::from_parts((model.store, model.provenance)))
    }
}

impl AnyModel {
    /// Reads a serialised model, with whichever of `schemas` it was written with.
    ///
    /// ```
    /// use express_runtime::AnyModel;
    ///
    /// let schemas = [express_fp_nests::Schema.into()];
    /// let json = serde_json::to_value(AnyModel::empty(&schemas[0]))?;
    /// assert!(AnyModel::deserialize_with(json, &schemas)?.is_empty());
    /// # Ok::<(), serde_json::Error>(())
    /// ```
    pub fn deserialize_with<'de, R: Deserializer<'de>>(
        input: R,
        schemas: &[AnySchema],
    ) -> Result<AnyModel, R::Error> {
        input.deserialize_seq(ModelVisitor { schemas: &AnySchema::for_models(schemas) })
    }
}

struct ModelVisitor<'s> {
    schemas: &'s [AnySchema],
}

impl<'de> Visitor<'de> for ModelVisitor<'_> {
    type Value = AnyModel;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a model, as a sequence of instances")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<AnyModel, A::Error> {
        let mut next: Option<Tree> = elements.next_element()?;
        let header = next.as_ref().and_then(|it| it.get("header"));
        let mut file = File::begin(header, self.schemas).map_err(de::Error::custom)?;
        while let Some(element) = next {
            file.add(&element).map_err(de::Error::custom)?;
            next = elements.next_element()?;
        }
        file.finish().map_err(de::Error::custom)
    }
}

/// The text of a Part 21 file that is being built from serialised data. Its methods return errors
/// as messages that say where the problem is.
struct File<'s> {
    schema: &'s AnySchema,
    text: Vec<u8>,
    /// The records that could not be parsed in the original file, and that are still to be written.
    /// Each comes with its position among all records. They are in reverse order, so the next to
    /// write is last.
    damaged: Vec<(u64, Vec<u8>)>,
    /// The number of records written to the Part 21 text so far. It includes damaged records, which
    /// could not be parsed in the original file.
    records: u64,
    names: FxHashSet<u64>,
    /// The references whose target had not been read yet when they were met. Each holds the
    /// target's instance name, the referrer's instance name and the name of the referring
    /// attribute.
    forward_references: Vec<(u64, u64, &'static str)>,
}

/// Decodes bytes that were serialised as a string, in which each character's code point is the
/// value of one byte. Returns `None` if `text` is not such a string.
fn bytes_of(text: &Tree) -> Option<Vec<u8>> {
    text.as_str()?.chars().map(|it| u8::try_from(it).ok()).collect()
}

/// Converts a serialised header entry to its Part 21 text, such as `FILE_SCHEMA(('IFC4'));`.
/// Returns `None` if the entry is malformed.
fn entry_of(entry: &Tree) -> Option<Vec<u8>> {
    fn item(value: &Tree) -> Option<Item> {
        match value {
            Tree::Null => Some(Item::Null),
            Tree::List(all) => all.iter().map(item).collect::<Option<_>>().map(Item::List),
            _ => Some(Item::Text(value.as_str()?.to_owned())),
        }
    }
    match entry {
        Tree::Map(entries) if let [(keyword, values @ Tree::List(_))] = &entries[..] => {
            Some(format!("{keyword}{};", item(values)?).into_bytes())
        }
        _ => bytes_of(entry),
    }
}

/// Looks up the list stored under `key` in `header`, and applies `convert` to each element. A
/// missing list counts as empty. The error is a message that says what is malformed.
fn list_in<T>(header: &Tree, key: &str, convert: fn(&Tree) -> Option<T>) -> Result<Vec<T>, String> {
    let converted = |(position, it)| {
        convert(it).ok_or_else(|| format!("header: position {position} of `{key}` is malformed"))
    };
    match header.get(key) {
        None => Ok(Vec::new()),
        Some(Tree::List(all)) => all.iter().enumerate().map(converted).collect(),
        Some(other) => Err(format!("header: `{key}` should be a list, but is {other}")),
    }
}

impl<'s> File<'s> {
    /// Starts the Part 21 text by writing its header. The schema is the one in `schemas` that
    /// `header` names. If `header` is `None`, the first of `schemas` is used.
    fn begin(header: Option<&Tree>, schemas: &'s [AnySchema]) -> Result<File<'s>, String> {
        let name = header.and_then(|it| it.get("schema")?.as_str());
        let schema = schemas.iter().find(|it| name.is_none_or(|name| it.answers_to(name)));
        let schema = schema.ok_or_else(|| {
            let known: Vec<_> = schemas.iter().map(AnySchema::name).collect();
            let name = name.unwrap_or("an unnamed schema");
            format!("header: the model is for {name}; available: {}", known.join(", "))
        })?;
        let entries = match header {
            Some(header) => list_in(header, "entries", entry_of)?,
            None => {
                Header::new(schema.tables.header_name()).entries.iter().map(entry_text).collect()
            }
        };
        let header = header.unwrap_or(&Tree::Null);
        let mut damaged = list_in(header, "damaged", |it| match it {
            Tree::List(pair) if let [position, text] = &pair[..] => {
                position.as_u64().zip(bytes_of(text))
            }
            _ => None,
        })?;
        damaged.reverse();
        let (text, records, names, forward_references) = Default::default();
        let mut file = File { schema, text, damaged, records, names, forward_references };
        file.push_line(b"ISO-10303-21;HEADER;");
        entries.iter().for_each(|it| file.push_line(it));
        file.push_line(b"ENDSEC;");
        list_in(header, "sections", bytes_of)?.iter().for_each(|it| file.push_line(it));
        file.push_line(b"DATA;");
        Ok(file)
    }

    fn push_line(&mut self, line: &[u8]) {
        self.text.extend(line);
        self.text.push(b'\n');
    }

    fn add(&mut self, element: &Tree) -> Result<(), String> {
        if matches!(element, Tree::Map(keys) if keys.len() == 1 && keys[0].0 == "header") {
            return Ok(());
        }
        let position = self.names.len();
        let id = element.get("id").and_then(Tree::as_u64);
        let id = id.ok_or_else(|| {
            format!("the instance at position {position} needs a number as its `id`")
        })?;
        // An invalid file may use one instance name twice. Serialising such a record keeps its raw
        // text under the key `part21`, so allow a repeated name only if that key is present.
        if !self.names.insert(id) && element.get("part21").is_none() {
            return Err(format!("#{id} is given twice"));
        }
        while let Some((_, text)) = self.damaged.pop_if(|(position, _)| *position <= self.records) {
            self.push_line(&text);
            self.records += 1;
        }
        self.records += 1;
        if let Some(text) = element.get("part21").and_then(Tree::as_str) {
            self.push_line(text.as_bytes());
            return Ok(());
        }
        let record = record(self.schema.tables, id, element)?;
        self.push_line(record.text.as_bytes());
        let forward =
            record.references.into_iter().filter(|(target, _)| !self.names.contains(target));
        self.forward_references.extend(forward.map(|(target, attribute)| (target, id, attribute)));
        Ok(())
    }

    fn finish(mut self) -> Result<AnyModel, String> {
        let mut dangling = self.forward_references.iter().filter(|it| !self.names.contains(&it.0));
        if let Some((target, id, attribute)) = dangling.next() {
            return Err(format!("#{id}: {attribute} refers to #{target}, which does not exist"));
        }
        while let Some((_, text)) = self.damaged.pop() {
            self.push_line(&text);
        }
        self.push_line(b"ENDSEC;END-ISO-10303-21;");
        let document = Document::new(self.text, &ReadOptions::new());
        let model = document.and_then(|it| it.into_model_of(self.schema, None));
        let mut model = model.map_err(|error| error.to_string())?;
        // Clear the line numbers. They refer to the temporary text that was built here, which the
        // user never sees.
        model.store.records.iter_mut().for_each(|it| it.line = 0);
        model.store.problems.iter_mut().for_each(|it| it.line = None);
        Ok(model)
    }
}

/// Serialises the reference to `#12` as `{"ref": 12}`.
impl Serialize for Reference {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        out.collect_map([("ref", self.id())])
    }
}

impl<'de> Deserialize<'de> for Reference {
    fn deserialize<R: Deserializer<'de>>(input: R) -> Result<Reference, R::Error> {
        let map = std::collections::BTreeMap::<String, u64>::deserialize(input)?;
        map.get("ref").copied().map(Reference::new).ok_or_else(|| de::Error::missing_field("ref"))
    }
}
