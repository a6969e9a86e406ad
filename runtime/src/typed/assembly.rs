//! Builds a model record by record, with names that the caller chooses. The migration writes with it.

use super::any_model::AnyModel;
use super::any_value::item_of;
use super::datum::Datum;
use super::instance::Instance;
use super::model::Model;
use crate::error::{Error, ErrorKind, Result};
use crate::files::Provenance;
use crate::finding::Finding;
use crate::store::{Cell, DAMAGED, Item, Record, Store};
use crate::tables::{AnySchema, Attribute, AttributeId, EntityId, Layout, Schema, Shape, Type};

/// What all records with the same entities and attribute counts share.
#[derive(Clone)]
pub struct RecordKind {
    /// Its number within its model.
    pub number: usize,
    pub name: String,
    /// Supertypes first; none if a part of it is not an entity of the schema.
    pub entities: Vec<EntityId>,
    /// For each place, the attribute's first declaration and the one that applies.
    pub slots: Vec<Option<(AttributeId, &'static Attribute)>>,
    pub problems: Vec<String>,
}

impl RecordKind {
    /// Declarations are taken from `tables`, which are those of the store: only a caller that already
    /// has them may be given their `'static`.
    fn of(store: &Store, tables: &'static Schema, number: usize) -> RecordKind {
        let shape: &Shape = &store.shapes[number];
        let is_known =
            shape.layout.parts.iter().all(|(name, _)| store.schema.entity_named(name).is_some());
        RecordKind {
            number,
            name: shape.name.clone(),
            entities: if is_known { shape.entities.clone() } else { Vec::new() },
            slots: shape
                .slots
                .iter()
                .map(|slot| slot.member.map(|it| (it.original, tables.attribute(it.declared_as))))
                .collect(),
            problems: shape.problems.clone(),
        }
    }
}

/// Every kind of record in a model, by number. `tables` are those of its schema.
pub fn record_kinds<S>(model: &Model<S>, tables: &'static Schema) -> Vec<RecordKind> {
    (0..model.store.shapes.len())
        .map(|number| RecordKind::of(&model.store, tables, number))
        .collect()
}

/// An instance as its file has it.
pub trait RawRecord {
    /// The number of its [`RecordKind`].
    fn record_kind(&self) -> usize;

    /// The value in a place of its record, with references as names.
    fn item(&self, slot: usize) -> Item;
}

impl RawRecord for Instance<'_> {
    fn record_kind(&self) -> usize {
        self.store.records[self.index as usize].shape.into()
    }

    fn item(&self, slot: usize) -> Item {
        let named = &mut |index| Some(Item::Name(self.store.names.of(index)));
        self.store.item(self.record().1[slot]).with_references(named).unwrap_or(Item::Null)
    }
}

/// With references as names; a constructed instance is `?`.
impl From<Datum<'_>> for Item {
    fn from(datum: Datum) -> Item {
        item_of(datum, &|it| if it.is_constructed() { Item::Null } else { Item::Name(it.id()) })
    }
}

/// A model that is being built.
pub struct Assembly {
    tables: &'static Schema,
    store: Store,
    provenance: Provenance,
    /// A buffer for the values of the record that is being added.
    cells: Vec<Cell>,
}

impl Assembly {
    /// An empty model of `schema` with the header of `source`, and with whatever that holds apart from
    /// its instances. `tables` are those of `schema`.
    pub fn succeeding<S>(
        source: &Model<S>,
        schema: &AnySchema,
        tables: &'static Schema,
    ) -> Result<Assembly> {
        let old_file = &source.provenance.part21;
        let mut provenance = Provenance::default();
        let (source, mut store) = (&source.store, Store::new(schema, source.header().clone()));
        if source.shapes.iter().any(|it| it.layout.is_foreign) {
            return Err(Error::new(
                ErrorKind::Schema,
                "the model has a DATA section of another schema",
            ));
        }
        store.header.set_schema(&tables.header_name().to_ascii_uppercase());
        provenance.part21.uninterpreted_sections = old_file.uninterpreted_sections.clone();
        store.external = source.external.clone();
        store.problems = source
            .problems
            .iter()
            .filter(|it| it.severity.fails())
            .map(|it| Finding { line: None, ..it.clone() })
            .collect();
        store.names.highest = source.names.highest;
        let mut damaged: Vec<_> = old_file.damaged_texts.iter().collect();
        damaged.sort();
        for (&index, text) in damaged {
            match source.names.of(index) {
                name if source.names.find(name) == Some(index) => _ = store.names.push(name),
                _ => store.names.skip(),
            }
            store.damaged.insert(store.records.len() as u32);
            provenance.part21.damaged_texts.insert(store.records.len() as u32, text.clone());
            let list = store.arena.list(&[]);
            store.push(Record { start: store.arena.cells.len() as u32, line: 0, shape: DAMAGED });
            store.arena.cells.push(list);
        }
        Ok(Assembly { tables, store, provenance, cells: Vec::new() })
    }

    /// Replaces the lines of the header's description.
    pub fn describe(&mut self, lines: Vec<String>) {
        let lines = Item::List(lines.into_iter().map(Item::Text).collect());
        self.store.header.set(crate::store::header::DESCRIPTION, 0, lines);
    }

    pub fn kind_of(&mut self, entities: &[EntityId]) -> Result<RecordKind> {
        let number = self.store.shape_for(Layout::of(self.store.schema, entities))?;
        Ok(RecordKind::of(&self.store, self.tables, number.into()))
    }

    /// The kind that is written exactly as one of `source` is.
    pub fn kind_like<S>(&mut self, source: &Model<S>, kind: usize) -> Result<RecordKind> {
        let number = self.store.shape_for(source.store.shapes[kind].layout.clone())?;
        Ok(RecordKind::of(&self.store, self.tables, number.into()))
    }

    /// A name above all that the source has or mentions.
    pub fn new_name(&mut self) -> Result<u64> {
        self.store.check_room(1)?;
        self.store.names.highest += 1;
        Ok(self.store.names.highest)
    }

    /// `items` has one for each place, with references as names.
    pub fn push(&mut self, name: u64, kind: usize, items: &[Item]) -> Result<()> {
        self.cells.clear();
        for item in items {
            self.cells.push(self.store.encode(item, &Type::Any, 0)?);
        }
        let taken = |_| Error::new(ErrorKind::Edit, format!("#{name} is given twice"));
        self.store.names.push(name).map_err(taken)?;
        self.store.push(Record {
            start: self.store.arena.cells.len() as u32,
            line: 0,
            shape: kind as u16,
        });
        self.store.arena.cells.extend(&self.cells);
        Ok(())
    }

    pub fn finish(mut self) -> AnyModel {
        self.store.resolve_names(crate::parallel::threads(0));
        Model::from_parts((self.store, self.provenance))
    }
}
