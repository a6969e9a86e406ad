//! Serialises a whole model with serde, so that it can be read back without loss.
//!
//! A model is a sequence of its instances. What else the model holds is added to them as further
//! keys, so a program that reads only `id`, `entity` and `attributes` is not disturbed:
//!
//! - The first element has the key `header`. A model without instances has one element with only
//!   that key.
//! - An instance that does not fit the schema has the key `part21`, with its record as a file has it.
//!   Only the schema tells an enumeration item from a string, so `attributes` would be ambiguous.

use serde::ser::{Serialize, SerializeMap, SerializeSeq, Serializer};

use super::any_value::AnyValue;
use super::instance::Instance;
use super::model::Model;
use super::serialize::Attributes;
use crate::part21::{entry_text, push_record};
use crate::store::header::Entry;
use crate::store::{Cell, Content, Item, REMOVED, Store};
use crate::tables::{Layout, Named, Shape, Type};

/// Serialises the model as a sequence of its instances. The first also has the key `header`.
///
/// ```
/// use express_fp_nests::{IfcTank, Model};
///
/// let mut model = Model::new();
/// model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
/// let json = serde_json::to_string(&model).unwrap();
/// assert_eq!(serde_json::from_str::<Model>(&json).unwrap(), model);
/// # Ok::<(), express_runtime::Error>(())
/// ```
impl<S> Serialize for Model<S> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let store = &self.store;
        let is_regular: Vec<bool> = store.shapes.iter().map(|it| is_regular(store, it)).collect();
        let mut sequence = out.serialize_seq(Some(self.len().max(1)))?;
        let mut header = Some(HeaderOf(self));
        for instance in self.iter() {
            let (shape, cells) = instance.record();
            let types = shape.slots.iter().filter_map(|it| it.member);
            let types = types.map(|it| &store.schema.attribute(it.original).ty);
            let is_plain = store.names.find(instance.id()) == Some(instance.index)
                && is_regular[usize::from(store.records[instance.index as usize].shape)]
                && types.zip(cells).all(|(ty, &cell)| cell == Cell::STAR || fits(store, cell, ty));
            let instance = Some(instance);
            sequence.serialize_element(&Element { instance, is_plain, header: header.take() })?;
        }
        if header.is_some() {
            sequence.serialize_element(&Element { instance: None, is_plain: true, header })?;
        }
        sequence.end()
    }
}

/// Whether records of this `shape` are laid out as a newly created instance of the same entities
/// would be. The layout is the entity names in a record and the number of values for each. The
/// order of the names is ignored.
fn is_regular(store: &Store, shape: &Shape) -> bool {
    let sorted = |mut layout: Layout| {
        layout.parts.sort();
        layout
    };
    !shape.entities.is_empty()
        && sorted(shape.layout.clone()) == Layout::of(store.schema, &shape.entities)
}

/// Whether the stored value `cell` survives being serialised and then deserialised as a value of
/// type `ty`.
fn fits(store: &Store, cell: Cell, ty: &Type) -> bool {
    match (store.arena.content(cell), store.schema.unfolded(ty)) {
        (Content::Null, _)
        | (Content::Integer(_), Type::Integer | Type::Number)
        | (Content::Real(_), Type::Real | Type::Number)
        | (Content::Text(_), Type::String(_))
        | (Content::Binary(_), Type::Binary(_)) => true,
        (Content::Reference(index), Type::Entity(_) | Type::Select(_) | Type::AnyEntity) => {
            store.is_instance(index)
        }
        (Content::Symbol(it), Type::Enumeration(items)) => items.contains(&store.symbol_text(it)),
        (Content::Symbol(it), Type::Boolean) => matches!(store.symbol_text(it), "T" | "F"),
        (Content::Symbol(it), Type::Logical) => matches!(store.symbol_text(it), "T" | "F" | "U"),
        (Content::List(cells), Type::Aggregate(many)) => {
            cells.iter().all(|&it| fits(store, it, &many.element))
        }
        (Content::Typed(name, value), Type::Select(_)) => {
            match store.symbols[name as usize].named {
                Some(Named::Type(id)) => fits(store, value, &Type::Defined(id)),
                _ => false,
            }
        }
        _ => false,
    }
}

/// One element of the sequence that a model is serialised as. It holds an instance, the model's
/// header, or both.
struct Element<'m, S> {
    instance: Option<Instance<'m>>,
    /// Whether the instance can be read back from its `attributes`.
    is_plain: bool,
    header: Option<HeaderOf<'m, S>>,
}

impl<S> Serialize for Element<'_, S> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let extras = usize::from(!self.is_plain) + usize::from(self.header.is_some());
        let mut map = out.serialize_map(Some(self.instance.map_or(0, |_| 3) + extras))?;
        if let Some(instance) = self.instance {
            map.serialize_entry("id", &instance.id())?;
            map.serialize_entry("entity", instance.entity_name())?;
            map.serialize_entry("attributes", &Attributes(instance))?;
            if !self.is_plain {
                let mut record = String::new();
                push_record(&mut record, instance.store, instance.index, usize::MAX);
                map.serialize_entry("part21", &(record + ";"))?;
            }
        }
        if let Some(header) = &self.header {
            map.serialize_entry("header", header)?;
        }
        map.end()
    }
}

/// Serialises everything that a model holds apart from its instances.
struct HeaderOf<'m, S>(&'m Model<S>);

/// Converts text in an unknown encoding to a string, with one character for each byte.
fn byte_for_byte(bytes: &[u8]) -> String {
    bytes.iter().copied().map(char::from).collect()
}

impl<S> Serialize for HeaderOf<'_, S> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        let Model { store, provenance, .. } = self.0;
        let header = provenance.header_to_write(store);
        let source = &provenance.part21;
        let sections: Vec<_> =
            source.uninterpreted_sections.iter().map(|it| byte_for_byte(it)).collect();
        let present = (0..).zip(&store.records).filter(|(_, record)| record.shape != REMOVED);
        let damaged = present.enumerate().filter_map(|(position, (index, _))| {
            Some((position, byte_for_byte(source.damaged_texts.get(&index)?)))
        });
        let damaged: Vec<_> = damaged.collect();
        let mut map = out.serialize_map(Some(4))?;
        map.serialize_entry("schema", store.schema.name)?;
        map.serialize_entry("entries", &Vec::from_iter(header.entries.iter().map(EntryOf)))?;
        map.serialize_entry("sections", &sections)?;
        map.serialize_entry("damaged", &damaged)?;
        map.end()
    }
}

/// Serialises a header entry as `{"FILE_NAME": [values]}`. If the entry contains a value that is
/// neither a string nor a list, the entry's Part 21 text is serialised instead.
struct EntryOf<'m>(&'m Entry);

impl Serialize for EntryOf<'_> {
    fn serialize<W: Serializer>(&self, out: W) -> Result<W::Ok, W::Error> {
        fn is_text(item: &Item) -> bool {
            match item {
                Item::List(items) => items.iter().all(is_text),
                _ => matches!(item, Item::Text(_) | Item::Null),
            }
        }
        match self.0 {
            Entry::Read(keyword, values) if values.iter().all(is_text) => {
                out.collect_map([(keyword, AnyValue::of(Item::List(values.clone())))])
            }
            entry => out.serialize_str(&byte_for_byte(&entry_text(entry))),
        }
    }
}
