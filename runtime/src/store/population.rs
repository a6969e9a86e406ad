//! Defines the [`Store`] struct and its simple lookups. Lookups that find the references to an
//! instance need an index, and are defined elsewhere.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};

use super::baseline::Baseline;
use super::cell::{Arena, Cell, Content};
use super::computed::ComputedValues;
use super::delta::Journal;
use super::edges::{Graph, ReverseIndex};
use super::header::Header;
use super::item::Item;
use super::keys::Keys;
use super::names::Names;
use super::record::{DAMAGED, Record};
use super::stamps::Stamps;
use crate::error::{Error, ErrorKind, Result};
use crate::finding::Finding;
use crate::limits;
use crate::tables::{AnySchema, EntityId, Layout, Named, Owner, Schema, Shape};

/// An interned upper-case word: the name of an entity, a type or an enumeration item.
#[derive(Clone)]
pub(crate) struct Symbol {
    pub text: Box<str>,
    /// The entity or type that has this name in the schema, if any.
    pub named: Option<Named>,
}

/// The instances of one model, for any schema, whether or not they are valid.
///
/// Details that matter to only one file format, such as Part 21 sections, are not kept here. They
/// are in `files::Provenance`.
pub struct Store {
    pub(crate) schema: &'static Schema,
    pub(crate) header: Header,
    /// The attribute values of all records.
    pub(crate) arena: Arena,
    /// All records in file order, including those that were removed or could not be parsed. An
    /// instance's *index* is its position here, and never changes.
    pub(crate) records: Vec<Record>,
    pub(crate) names: Names,
    /// The shapes in use. A shape describes all records that have the same entity names and
    /// attribute counts. [`Record::shape`] is a position in this list.
    pub(crate) shapes: Vec<Shape>,
    /// Finds the position in `shapes` for a record's layout: the entity that the record names, with
    /// its number of values. A complex instance has several such pairs.
    shape_ids: FxHashMap<Layout, u16>,
    /// The indices of the records, grouped by shape (entity names and attribute counts).
    /// `by_shape[i]` lists the records of `shapes[i]`, in ascending order.
    ///
    /// If an edit changes a record's shape, the record also stays in its old list.
    pub(super) by_shape: Vec<Vec<u32>>,
    /// The sum of the attribute counts of all `shapes`. It is tracked so that it can be kept under
    /// a limit.
    slot_count: usize,
    /// The interned upper-case words: names of entities, types and enumeration items. A stored
    /// value refers to a word by its position in this list.
    pub(crate) symbols: Vec<Symbol>,
    symbol_ids: FxHashMap<Box<str>, u32>,
    /// The indices of the records that could not be parsed.
    pub(crate) damaged: FxHashSet<u32>,
    /// For records that could not be parsed, maps the record's index to its entity. A record has an
    /// entry only if its text still names an entity of the schema.
    pub(crate) damaged_entities: FxHashMap<u32, EntityId>,
    /// The names (12 for `#12`) of instances that the file declares to be in other files. No record
    /// has such a name, but a reference to it does not count as dangling.
    pub(crate) external: FxHashSet<u64>,
    /// The errors and warnings that were found while reading.
    pub(crate) problems: Vec<Finding>,
    /// The original content of each edited record. A writer uses this to find what has changed, for
    /// example to patch the original file. It is `None` if no writer needs it.
    pub(crate) baseline: Option<Baseline>,
    pub(crate) keys: Keys,
    pub(crate) computed: ComputedValues,
    pub(super) index: OnceLock<ReverseIndex>,
    /// The number of threads on which the first lookup builds `index`, or 0 for the default.
    pub(crate) threads: usize,
    /// The number of records that have been removed.
    pub(super) removed: usize,
    pub(crate) stamps: Stamps,
    pub(super) journal: Journal,
    /// Keeps `schema` alive if it was loaded at run time. This field comes last, so that it is
    /// dropped after every field that points into the schema.
    owner: Option<Owner>,
}

/// A handle to an instance that exists at the time of cloning works in both the original and the
/// clone. A handle to an instance that is added later works only in the store that it was added to.
/// The clone builds its own indexes and caches.
impl Clone for Store {
    fn clone(&self) -> Store {
        Store {
            arena: self.arena.clone(),
            records: self.records.clone(),
            names: self.names.clone(),
            shapes: self.shapes.clone(),
            shape_ids: self.shape_ids.clone(),
            by_shape: self.by_shape.clone(),
            slot_count: self.slot_count,
            symbols: self.symbols.clone(),
            symbol_ids: self.symbol_ids.clone(),
            damaged: self.damaged.clone(),
            damaged_entities: self.damaged_entities.clone(),
            external: self.external.clone(),
            problems: self.problems.clone(),
            baseline: self.baseline.clone(),
            removed: self.removed,
            threads: self.threads,
            stamps: self.stamps.branch(self.records.len() as u32),
            ..Store::new(&self.any_schema(), self.header.clone())
        }
    }
}

impl Store {
    pub(crate) fn new(schema: &AnySchema, header: Header) -> Store {
        Store {
            schema: schema.tables,
            owner: schema.owner.clone(),
            header,
            arena: Arena::default(),
            records: Vec::new(),
            names: Names::default(),
            shapes: vec![Shape::opaque(0), Shape::opaque(1)],
            shape_ids: FxHashMap::default(),
            by_shape: vec![Vec::new(), Vec::new()],
            slot_count: 0,
            symbols: Vec::new(),
            symbol_ids: FxHashMap::default(),
            damaged: FxHashSet::default(),
            damaged_entities: FxHashMap::default(),
            external: FxHashSet::default(),
            problems: Vec::new(),
            baseline: None,
            keys: Keys::default(),
            computed: ComputedValues::default(),
            index: OnceLock::new(),
            threads: 1,
            removed: 0,
            stamps: Stamps::new(),
            journal: Journal::new(),
        }
    }

    pub(crate) fn any_schema(&self) -> AnySchema {
        AnySchema::new(self.schema, self.owner.clone())
    }

    pub(crate) fn entity_named(&self, name: &str) -> Result<EntityId> {
        let unknown = || {
            Error::new(ErrorKind::Schema, format!("{} has no entity `{name}`", self.schema.name))
        };
        self.schema.entity_named(name).ok_or_else(unknown)
    }

    /// Returns the number of records plus the number of values. The limits on rule evaluation grow
    /// with this size.
    pub(crate) fn size(&self) -> usize {
        self.arena.cells.len() + self.records.len()
    }

    /// Returns `finding`, with its `instance` and `line` fields set to the number and the line of
    /// the instance at `index`.
    pub(crate) fn locate(&self, finding: Finding, index: u32) -> Finding {
        let line = Some(self.records[index as usize].line).filter(|&line| line > 0);
        Finding { instance: Some(self.names.of(index)), line, ..finding }
    }

    /// Reserves the memory that a file of `bytes` bytes usually needs. Reserving too much is
    /// harmless, because the system does not allocate pages that are never touched.
    pub(crate) fn reserve_for(&mut self, bytes: usize) {
        _ = self.arena.cells.try_reserve(bytes / 8);
        _ = self.arena.text.try_reserve(bytes / 4);
        _ = self.records.try_reserve(bytes / 40);
    }

    /// Returns an owned copy of the value in `cell`.
    pub(crate) fn item(&self, cell: Cell) -> Item {
        Item::from_cell(&self.arena, cell, &|id| self.symbol_text(id), &|index| {
            self.reference(index)
        })
    }

    /// Returns a reference to the instance at `index`. The reference carries a stamp, a number by
    /// which this store recognises it as its own.
    #[inline]
    pub(crate) fn reference(&self, index: u32) -> Item {
        Item::Reference { index, stamp: self.stamps.of(index) }
    }

    /// Whether a handle with this `index` and `stamp` refers to a record of this store. The stamp
    /// identifies the store that made the record. The result is true even if the record has been
    /// removed.
    #[inline]
    pub(crate) fn has_record(&self, index: u32, stamp: u32) -> bool {
        (index as usize) < self.records.len() && stamp == self.stamps.of(index)
    }

    /// Borrows the parts of the store that say which record refers to which. They are used to build
    /// the reverse index, which lists the references that point to each instance.
    pub(super) fn graph(&self) -> Graph<'_> {
        Graph { records: &self.records, shapes: &self.shapes, arena: &self.arena }
    }

    /// Replaces each reference by name (`#12`) with a reference by record index. If no record has
    /// the name, the reference stays as it is. New instances will get higher numbers than any such
    /// missing name.
    pub(crate) fn resolve_names(&mut self, threads: usize) {
        let names = &self.names;
        let text = &self.arena.text;
        let work = |_, cells: &mut [Cell]| {
            let mut highest_missing = 0;
            for cell in cells {
                if let Some(name) = cell.as_name(text) {
                    match names.find(name) {
                        Some(index) => *cell = Cell::reference(index),
                        None => highest_missing = highest_missing.max(name),
                    }
                }
            }
            highest_missing
        };
        let mut highest = names.highest;
        crate::parallel::over_pieces(threads, &mut self.arena.cells, 1 << 18, work, |missing| {
            highest = highest.max(missing)
        });
        self.names.highest = highest;
    }

    /// Returns the number of instances. Records that were removed or could not be parsed do not
    /// count.
    pub(crate) fn len(&self) -> usize {
        self.records.len() - self.removed - self.damaged.len()
    }

    #[inline]
    pub(crate) fn shape(&self, index: u32) -> &Shape {
        &self.shapes[usize::from(self.records[index as usize].shape)]
    }

    /// Returns the attribute values of the record at `index`, in the order in which a file lists
    /// them.
    #[inline]
    pub(crate) fn slots(&self, index: u32) -> &[Cell] {
        let record = self.records[index as usize];
        &self.arena.cells[record.start as usize..]
            [..self.shapes[usize::from(record.shape)].slots.len()]
    }

    /// Whether the record at `index` is a usable instance: it was parsed successfully and has not
    /// been removed.
    #[inline]
    pub(crate) fn is_instance(&self, index: u32) -> bool {
        self.records[index as usize].shape > DAMAGED
    }

    /// Whether there is a record at `index`, and it is an instance of `entity` or of a subtype.
    pub(crate) fn is_a(&self, index: u32, entity: EntityId) -> bool {
        (index as usize) < self.records.len() && self.shape(index).is(entity)
    }

    /// Returns the elements of `list`, whether it was read from the file or computed.
    #[inline(always)]
    pub(crate) fn elements(&self, list: Cell) -> &[Cell] {
        match list.as_computed() {
            Some(entry) => self.computed.elements(entry),
            None => self.arena.elements(list),
        }
    }

    /// Whether `content` names an instance or a value that another file defines.
    #[inline]
    pub(crate) fn is_external(&self, content: Content) -> bool {
        match content {
            Content::Name(name) => self.external.contains(&name),
            Content::Symbol(symbol) => self.symbol_text(symbol).starts_with(['@', '#']),
            _ => false,
        }
    }

    /// Whether the values of the record at `index` cannot be interpreted. That is so if the record
    /// could not be parsed, or if it is in a DATA section that belongs to another schema.
    pub(crate) fn is_unread(&self, index: u32) -> bool {
        self.records[index as usize].shape == DAMAGED || self.shape(index).layout.is_foreign
    }

    /// Whether the record at `index` could not be parsed, and may have been meant as an instance of
    /// `entity`. That is so if its text names `entity`, a subtype, or no known entity.
    pub(crate) fn may_have_been(&self, index: u32, entity: EntityId) -> bool {
        let is_kind = |&named: &EntityId| self.schema.with_supertypes(&[named]).contains(&entity);
        self.records[index as usize].shape == DAMAGED
            && self.damaged_entities.get(&index).is_none_or(is_kind)
    }

    /// Returns the indices of all instances, in file order.
    pub(crate) fn indices(&self) -> impl Iterator<Item = u32> {
        (0..self.records.len() as u32).filter(|&index| self.is_instance(index))
    }

    /// Returns the number of instances of `entity` and its subtypes. The number is exact for an
    /// unedited model, and may be too high after edits.
    pub(crate) fn count_of(&self, entity: EntityId) -> usize {
        let shapes = self.shapes.iter().zip(&self.by_shape);
        shapes.filter(|(shape, _)| shape.is(entity)).map(|(_, records)| records.len()).sum()
    }

    /// Returns the number of records whose entity names or attribute counts do not fit `schema`.
    pub(crate) fn mismatches(&self, schema: &'static Schema) -> usize {
        let fits = |shape: &Shape| match std::ptr::eq(schema, self.schema) {
            true => shape.problems.is_empty(),
            false => Shape::new(schema, shape.layout.clone()).problems.is_empty(),
        };
        let unfit = (DAMAGED + 1..self.shapes.len() as u16)
            .filter(|&id| !fits(&self.shapes[usize::from(id)]));
        let records = |id: u16| {
            self.by_shape[usize::from(id)]
                .iter()
                .filter(move |&&it| self.records[it as usize].shape == id)
        };
        unfit.flat_map(records).count()
    }

    /// Returns the indices of the records that are or once were instances of `entity`, in any order.
    pub(crate) fn indices_that_were(&self, entity: EntityId) -> Vec<u32> {
        let shapes = self.shapes.iter().zip(&self.by_shape).filter(|(shape, _)| shape.is(entity));
        shapes.flat_map(|(_, records)| records).copied().collect()
    }

    /// Returns the indices of the instances of `entity` and its subtypes, in file order.
    pub(crate) fn indices_of(&self, entity: EntityId) -> Vec<u32> {
        self.indices_where(&|shape| shape.is(entity))
    }

    /// Returns the indices of the instances whose shape passes `test`, in file order.
    pub(crate) fn indices_where(&self, test: &dyn Fn(&Shape) -> bool) -> Vec<u32> {
        let mut found = Vec::new();
        for (id, (_, records)) in
            self.shapes.iter().zip(&self.by_shape).enumerate().filter(|(_, (shape, _))| test(shape))
        {
            found.extend(
                records
                    .iter()
                    .filter(|&&index| usize::from(self.records[index as usize].shape) == id),
            );
        }
        // `found` consists of one sorted run for each shape (kind of record). The stable sort
        // merges such runs quickly.
        found.sort();
        found.dedup();
        found
    }

    #[inline]
    pub(crate) fn symbol_text(&self, symbol: u32) -> &str {
        &self.symbols[symbol as usize].text
    }

    /// Returns the symbol id of a word, and adds the word if it is new.
    pub(crate) fn intern(&mut self, upper_case: &str) -> u32 {
        if let Some(&symbol) = self.symbol_ids.get(upper_case) {
            return symbol;
        }
        let symbol = self.symbols.len() as u32;
        self.symbols.push(Symbol {
            text: upper_case.into(),
            named: self.schema.lookup().named(upper_case),
        });
        self.symbol_ids.insert(upper_case.into(), symbol);
        symbol
    }

    /// Returns the id of the `Shape` that describes records with the entity names and attribute
    /// counts in `layout`. The shape is added if it is new. Fails if the model would then have too
    /// many shapes, or too many attributes in all its shapes together.
    pub(crate) fn shape_for(&mut self, layout: Layout) -> Result<u16> {
        if let Some(&shape) = self.shape_ids.get(&layout) {
            return Ok(shape);
        }
        if self.shapes.len() >= limits::SHAPES {
            let message = format!(
                "more than {} different combinations of entity names and attribute counts",
                limits::SHAPES
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.slot_count += layout.parts.iter().map(|(_, count)| count).sum::<usize>();
        if self.slot_count > limits::SLOTS_OF_SHAPES {
            let message = format!(
                "the combinations of entities in this model have more than {} attributes in total",
                limits::SLOTS_OF_SHAPES
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let shape = self.shapes.len() as u16;
        self.shapes.push(Shape::new(self.schema, layout.clone()));
        self.by_shape.push(Vec::new());
        self.shape_ids.insert(layout, shape);
        Ok(shape)
    }

    /// Adds a record. The caller must add the record's instance name (12 for `#12`) to `self.names`
    /// immediately before this call.
    #[inline(always)]
    pub(crate) fn push(&mut self, record: Record) {
        self.by_shape[usize::from(record.shape)].push(self.records.len() as u32);
        self.records.push(record);
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::{NODE, SCHEMA, chain, store};

    #[test]
    fn the_room_that_is_reserved_is_of_the_order_of_the_file() {
        let mut store = store("");
        store.reserve_for(80_000);
        let room =
            [store.arena.cells.capacity(), store.arena.text.capacity(), store.records.capacity()];
        assert_eq!(room, [10_000, 20_000, 2_000]);
    }

    #[test]
    fn instances_and_mismatches_are_counted_without_damaged_records() {
        assert_eq!(chain(3).count_of(NODE), 3);
        let other = Box::leak(Box::new(crate::tables::Schema::new("other", &[], &[])));
        let store = store("#1=NODE($,()); #2=NODE(); #3=NODE(1 1);");
        assert_eq!([store.mismatches(&SCHEMA), store.mismatches(other)], [1, 2]);
    }
}
