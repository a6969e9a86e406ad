//! The instances of one model, as the file has them: valid or not, known to the schema or not.

mod cell;
mod computed;
mod edges;
mod edit;
pub(crate) mod header;
mod index;
mod item;
pub(crate) mod keys;
pub(crate) mod memo;
mod names;
mod original;
mod redeclared;
mod removal;
mod replacement;

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::error::{Error, ErrorKind, Result};
use crate::finding::Finding;
use crate::limits;
use crate::tables::{AnySchema, EntityId, Layout, Named, Owner, Schema, Shape};
pub(crate) use cell::{Arena, Cell, Content};
pub(crate) use computed::{Computed, ComputedValues, FIRST_COMPUTED};
pub(crate) use edit::refused;
pub use header::Header;
pub(crate) use index::{ReverseIndex, in_role};
pub use item::Item;
pub(crate) use names::Names;
pub(crate) use original::{Origin, Original, OriginalFile};
pub(crate) use removal::RemovalPlan;

/// The shape of an instance that was removed.
pub(crate) const REMOVED: u16 = 0;
/// The shape of a record that could not be read. Its one slot lists the names found in its text.
pub(crate) const DAMAGED: u16 = 1;

#[derive(Clone, Copy)]
pub(crate) struct Record {
    /// Where its attributes begin in the arena.
    pub start: u32,
    /// 0 for an instance that was not read from a file.
    pub line: u32,
    pub shape: u16,
}

/// An upper-case word from a file: an entity, a type or an enumeration item.
#[derive(Clone)]
pub(crate) struct Symbol {
    pub text: Box<str>,
    pub named: Option<Named>,
}

/// A model's instances, for any schema.
pub struct Store {
    pub(crate) schema: &'static Schema,
    pub(crate) header: Header,
    pub(crate) arena: Arena,
    pub(crate) records: Vec<Record>,
    pub(crate) names: Names,
    pub(crate) shapes: Vec<Shape>,
    shape_ids: FxHashMap<Layout, u16>,
    /// For each shape, the records that have had it. Edits leave stale entries.
    by_shape: Vec<Vec<u32>>,
    /// In all shapes together.
    slot_count: usize,
    pub(crate) symbols: Vec<Symbol>,
    symbol_ids: FxHashMap<Box<str>, u32>,
    /// The text of each damaged record, to be written back as it was.
    pub(crate) damaged: FxHashMap<u32, Vec<u8>>,
    /// The entity that each damaged record names, where it has one of the schema.
    pub(crate) damaged_entities: FxHashMap<u32, EntityId>,
    /// The names that a REFERENCE section gives to instances in other files.
    pub(crate) external: FxHashSet<u64>,
    /// The opening line of a section for new instances, while the last is of another schema.
    pub(crate) next_section: Option<Vec<u8>>,
    /// The first record and the opening line of each DATA section.
    pub(crate) sections: Vec<(u32, Vec<u8>)>,
    /// ANCHOR and REFERENCE sections, which are kept but not interpreted.
    pub(crate) foreign_sections: Vec<Vec<u8>>,
    pub(crate) problems: Vec<Finding>,
    /// Whether the last of `sections` was not in the file.
    pub(crate) has_added_section: bool,
    /// Whether it was read with another schema than its header names.
    pub(crate) is_misnamed: bool,
    pub(crate) original: Option<Original>,
    /// For a model from XML: the highest name that stands for an id such as `i12`, and all other ids.
    pub(crate) xml_ids: Option<(u64, FxHashMap<u32, Box<str>>)>,
    pub(crate) keys: keys::Keys,
    pub(crate) computed: ComputedValues,
    index: OnceLock<ReverseIndex>,
    removed: usize,
    /// Tells this store's handles from another's.
    pub(crate) stamp: u32,
    /// Last, so that it is dropped after all that points into the schema.
    owner: Option<Owner>,
}

/// The copy has the same stamp, so that a handle works in both. Indexes and caches are made anew.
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
            next_section: self.next_section.clone(),
            sections: self.sections.clone(),
            foreign_sections: self.foreign_sections.clone(),
            problems: self.problems.clone(),
            has_added_section: self.has_added_section,
            is_misnamed: self.is_misnamed,
            original: self.original.clone(),
            xml_ids: self.xml_ids.clone(),
            removed: self.removed,
            stamp: self.stamp,
            ..Store::new(&self.any_schema(), self.header.clone())
        }
    }
}

impl Store {
    pub(crate) fn new(schema: &AnySchema, header: Header) -> Store {
        static STAMPS: AtomicU32 = AtomicU32::new(0);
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
            damaged: FxHashMap::default(),
            damaged_entities: FxHashMap::default(),
            external: FxHashSet::default(),
            next_section: None,
            sections: Vec::new(),
            foreign_sections: Vec::new(),
            problems: Vec::new(),
            has_added_section: false,
            is_misnamed: false,
            original: None,
            xml_ids: None,
            keys: keys::Keys::default(),
            computed: ComputedValues::default(),
            index: OnceLock::new(),
            removed: 0,
            stamp: STAMPS.fetch_add(1, Ordering::Relaxed),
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

    /// The number of records and values, with which the limits on rules grow.
    pub(crate) fn size(&self) -> usize {
        self.arena.cells.len() + self.records.len()
    }

    /// `finding` with the name and the line of an instance.
    pub(crate) fn locate(&self, finding: Finding, index: u32) -> Finding {
        let line = Some(self.records[index as usize].line).filter(|&line| line > 0);
        let name = self.names.of(index);
        let xml_id = self.xml_ids.as_ref().and_then(|(highest, others)| {
            others
                .get(&index)
                .map(|id| id.to_string())
                .or_else(|| (name <= *highest).then(|| format!("i{name}")))
        });
        Finding { instance: Some(name), line, xml_id, ..finding }
    }

    /// Makes room for what a file of this size usually holds. Pages that stay unused cost nothing.
    pub(crate) fn reserve_for(&mut self, bytes: usize) {
        _ = self.arena.cells.try_reserve(bytes / 8);
        _ = self.arena.text.try_reserve(bytes / 4);
        _ = self.records.try_reserve(bytes / 40);
    }

    pub(crate) fn header_to_write(&self) -> std::borrow::Cow<'_, Header> {
        let mut header = std::borrow::Cow::Borrowed(&self.header);
        if self.is_misnamed {
            header.to_mut().set_schema(&self.schema.name.to_ascii_uppercase());
        }
        header
    }

    /// The archive that it was read from, if its layout is kept and nothing has changed.
    pub(crate) fn untouched_archive(&self) -> Option<&[u8]> {
        let Original { file, edited } = self.original.as_ref()?;
        let has_header = file.header.iter().map(|(entry, _)| entry).eq(&self.header.entries);
        file.origin
            .packed
            .as_deref()
            .filter(|_| edited.is_empty() && has_header && file.records.len() == self.records.len())
    }

    pub(crate) fn item(&self, cell: Cell) -> Item {
        Item::from_cell(&self.arena, cell, &|id| self.symbol_text(id), self.stamp)
    }

    /// Turns every name that an instance has into its index.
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

    pub(crate) fn len(&self) -> usize {
        self.records.len() - self.removed - self.damaged.len()
    }

    #[inline]
    pub(crate) fn shape(&self, index: u32) -> &Shape {
        &self.shapes[usize::from(self.records[index as usize].shape)]
    }

    #[inline]
    pub(crate) fn slots(&self, index: u32) -> &[Cell] {
        let record = self.records[index as usize];
        &self.arena.cells[record.start as usize..]
            [..self.shapes[usize::from(record.shape)].slots.len()]
    }

    #[inline]
    pub(crate) fn is_instance(&self, index: u32) -> bool {
        self.records[index as usize].shape > DAMAGED
    }

    /// The elements of a list, stored or computed.
    #[inline(always)]
    pub(crate) fn elements(&self, list: Cell) -> &[Cell] {
        match list.as_computed() {
            Some(entry) => self.computed.elements(entry),
            None => self.arena.elements(list),
        }
    }

    /// Whether a value stands for one that is in another file.
    #[inline]
    pub(crate) fn is_external(&self, content: Content) -> bool {
        match content {
            Content::Name(name) => self.external.contains(&name),
            Content::Symbol(symbol) => self.symbol_text(symbol).starts_with(['@', '#']),
            _ => false,
        }
    }

    /// Whether a record is damaged, or is of another schema.
    pub(crate) fn is_unread(&self, index: u32) -> bool {
        self.records[index as usize].shape == DAMAGED || self.shape(index).layout.is_foreign
    }

    /// Whether any value is, or refers to, something that could not be read.
    pub(crate) fn can_read_damage(&self) -> bool {
        self.computed.can_read_damage(|| {
            let foreign =
                self.shapes.iter().zip(&self.by_shape).filter(|(shape, _)| shape.layout.is_foreign);
            !self.damaged.is_empty()
                || !self.external.is_empty()
                || (0..self.symbols.len() as u32).any(|it| self.is_external(Content::Symbol(it)))
                || foreign.flat_map(|(_, all)| all).any(|&it| !self.uses(it).is_empty())
        })
    }

    /// Whether a record is damaged, and may have been meant as an instance of `entity`.
    pub(crate) fn may_have_been(&self, index: u32, entity: EntityId) -> bool {
        let is_kind = |&named: &EntityId| self.schema.with_supertypes(&[named]).contains(&entity);
        self.records[index as usize].shape == DAMAGED
            && self.damaged_entities.get(&index).is_none_or(is_kind)
    }

    /// The indices of all instances, in file order.
    pub(crate) fn indices(&self) -> impl Iterator<Item = u32> {
        (0..self.records.len() as u32).filter(|&index| self.is_instance(index))
    }

    /// At least the number of instances of `entity`, and that if the model has not been edited.
    pub(crate) fn count_of(&self, entity: EntityId) -> usize {
        let shapes = self.shapes.iter().zip(&self.by_shape);
        shapes.filter(|(shape, _)| shape.is(entity)).map(|(_, records)| records.len()).sum()
    }

    /// The number of records whose layout `schema` does not have.
    pub(crate) fn mismatches(&self, schema: &'static Schema) -> usize {
        let fits = |shape: &Shape| match std::ptr::eq(schema, self.schema) {
            true => shape.problems.is_empty(),
            false => Shape::new(schema, shape.layout.clone()).problems.is_empty(),
        };
        let used = self.shapes.iter().zip(&self.by_shape).skip(usize::from(DAMAGED) + 1);
        used.filter(|(shape, _)| !fits(shape)).map(|(_, records)| records.len()).sum()
    }

    /// The indices of the instances of `entity` and its subtypes, in file order.
    pub(crate) fn indices_of(&self, entity: EntityId) -> Vec<u32> {
        let mut found = Vec::new();
        for (id, (_, records)) in self
            .shapes
            .iter()
            .zip(&self.by_shape)
            .enumerate()
            .filter(|(_, (shape, _))| shape.is(entity))
        {
            found.extend(
                records
                    .iter()
                    .filter(|&&index| usize::from(self.records[index as usize].shape) == id),
            );
        }
        // The stable sort merges the sorted runs of the shapes.
        found.sort();
        found.dedup();
        found
    }

    #[inline]
    pub(crate) fn symbol_text(&self, symbol: u32) -> &str {
        &self.symbols[symbol as usize].text
    }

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
                "the different entities have more than {} attributes in all",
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

    /// Adds a record whose name has just been added to `names`.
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
