//! Builds a model record by record. The caller chooses each instance's name (the 12 in `#12`).
//! Migration to another schema uses this module to build the new model.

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

/// A description shared by all records that name the same entities and give the same number of
/// attribute values for each entity.
#[derive(Clone)]
pub struct RecordKind {
    /// The number that identifies this `RecordKind` among the record kinds of its model.
    pub number: usize,
    /// The entity's name, or the names joined by `+` for a complex instance.
    pub name: String,
    /// The entities that each record of this kind is an instance of, supertypes first. The list is
    /// empty if the records name an entity that the schema lacks.
    pub entities: Vec<EntityId>,
    /// One entry for each value in the record. An entry holds the id of the attribute's original
    /// declaration, and the declaration in effect, which may be a subtype's redeclaration. It is
    /// `None` for a value that belongs to no attribute.
    pub slots: Vec<Option<(AttributeId, &'static Attribute)>>,
    /// Error messages that say how records of this kind do not fit the schema, for example by
    /// having the wrong number of attributes.
    pub problems: Vec<String>,
}

impl RecordKind {
    /// Describes the kind of record at position `number` in `store.shapes`.
    ///
    /// The `'static` attribute declarations in the result come from the caller's `tables`. Taking
    /// them from the store would be unsound: a schema that was loaded at run time can be freed, so
    /// its declarations are not really `'static`.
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

/// Returns every `RecordKind` in `model`, ordered by its `number` field. Records are of the same
/// kind if they have the same entity names and attribute counts. `tables` must be the tables of the
/// model's schema.
pub fn record_kinds<S>(model: &Model<S>, tables: &'static Schema) -> Vec<RecordKind> {
    (0..model.store.shapes.len())
        .map(|number| RecordKind::of(&model.store, tables, number))
        .collect()
}

/// Gives access to an instance's values by their position in its record, in the form in which the
/// file stores them.
pub trait RawRecord {
    /// Returns the number of the instance's [`RecordKind`].
    fn record_kind(&self) -> usize;

    /// Returns the value at position `slot` of the record. References are given as `Item::Name`.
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

/// Converts a datum to an owned value. A reference to `#12` becomes `Item::Name(12)`. An instance
/// that an EXPRESS expression has constructed has no such number, so a reference to it becomes
/// `Item::Null`.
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
    /// Starts to build a model of `schema` that will replace `source`. `tables` must be the tables
    /// of `schema`.
    ///
    /// The new model starts without instances. From `source` it takes the header, the records that
    /// could not be parsed, the errors found while reading, and the ANCHOR and REFERENCE sections.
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

    /// Returns the `RecordKind` that describes the record of an instance made up of `entities`.
    pub fn kind_of(&mut self, entities: &[EntityId]) -> Result<RecordKind> {
        let number = self.store.shape_for(Layout::of(self.store.schema, entities))?;
        Ok(RecordKind::of(&self.store, self.tables, number.into()))
    }

    /// Takes the record kind numbered `kind` in `source`, and returns the matching kind in the new
    /// model. The two have the same entity names and attribute counts.
    pub fn kind_like<S>(&mut self, source: &Model<S>, kind: usize) -> Result<RecordKind> {
        let number = self.store.shape_for(source.store.shapes[kind].layout.clone())?;
        Ok(RecordKind::of(&self.store, self.tables, number.into()))
    }

    /// Returns an unused instance name (the 12 in `#12`). It is higher than every name that the
    /// model being migrated defines or refers to.
    pub fn new_name(&mut self) -> Result<u64> {
        self.store.check_room(1)?;
        self.store.names.highest += 1;
        Ok(self.store.names.highest)
    }

    /// Adds the instance `#name`. `kind` is the number of its `RecordKind`. `items` must have one
    /// value for each attribute position of that kind, with references given as `Item::Name`.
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

    /// Resolves the references, and returns the model.
    pub fn finish(mut self) -> AnyModel {
        self.store.resolve_names(crate::parallel::threads(0));
        Model::from_parts((self.store, self.provenance))
    }
}
