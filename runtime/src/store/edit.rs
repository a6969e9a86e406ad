//! Creating, changing and removing instances. A refused edit changes nothing.

use super::baseline::OldRecord;
use super::cell::Cell;
use super::computed::FIRST_COMPUTED;
use super::delta::{Delta, Edited};
use super::edges::Change;
use super::item::Item;
use super::population::Store;
use super::record::{DAMAGED, REMOVED, Record};
use crate::error::{Error, ErrorKind, Result};
use crate::limits;
use crate::tables::Member;
use crate::tables::{AttributeId, EntityId, Kind, Layout, Named, Source, Type};

/// When an instance cannot be removed because others refer to it, the message names at most this
/// many of them. `Error::instances` lists them all.
const MOST_NAMED: usize = 20;

/// Returns the error for an edit that cannot be made.
pub(crate) fn refused(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Edit, message)
}

/// Says what an edit does about a required attribute that is left without a value.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Required {
    /// The edit is refused.
    Enforced,
    /// The edit is made, and validation reports the missing value.
    LeftToValidation,
}

impl Store {
    /// Returns `index` if the handle made of `index` and `stamp` refers to an instance of this
    /// store. The stamp is a number that identifies the store that made the instance.
    ///
    /// Fails if the handle is from another model, or from a transaction that was rolled back or
    /// undone. Also fails if the instance was removed, or is only a computed value.
    pub(crate) fn checked(&self, index: u32, stamp: u32) -> Result<u32> {
        let problem = if index >= FIRST_COMPUTED {
            "a derived value is not an instance of the model".to_owned()
        } else if !self.has_record(index, stamp) {
            "this id is from another model, or from a transaction that was rolled back or undone"
                .to_owned()
        } else if self.records[index as usize].shape == REMOVED {
            format!("#{} has been removed", self.names.of(index))
        } else {
            return Ok(index);
        };
        Err(Error::new(ErrorKind::Instance, problem))
    }

    /// Adds an instance of `entities`, and returns its index.
    pub(crate) fn create(
        &mut self,
        entities: &[EntityId],
        values: &[(AttributeId, Item)],
        required: Required,
    ) -> Result<u32> {
        let (shape, cells) = self.encode_record(entities, values, required)?;
        self.check_room(1)?;
        Ok(self.append(shape, &cells))
    }

    /// Fails if `count` more instances cannot be added, because the store would run out of instance
    /// numbers (the 12 in `#12`) or of record indices.
    pub(crate) fn check_room(&self, count: usize) -> Result<()> {
        let fits = self.names.highest.checked_add(count as u64).is_some()
            && self.records.len() + count <= FIRST_COMPUTED as usize;
        fits.then_some(()).ok_or_else(|| {
            Error::new(ErrorKind::Limit, "no more instances can be added: there is no free name above the highest name in use")
        })
    }

    /// Adds a record with the next free instance number (the 12 in `#12`), and returns the record's
    /// index. Call [`Store::check_room`] first.
    pub(crate) fn append(&mut self, shape: u16, cells: &[Cell]) -> u32 {
        self.append_named(self.names.highest + 1, shape, cells)
    }

    /// Adds a record with the instance number `name` (12 for `#12`), and returns the record's
    /// index. The number must not be in use.
    pub(super) fn append_named(&mut self, name: u64, shape: u16, cells: &[Cell]) -> u32 {
        self.names.push(name).expect("the name is not in use");
        let index = self.records.len() as u32;
        self.push(Record { start: self.arena.cells.len() as u32, line: 0, shape });
        self.arena.cells.extend(cells);
        self.removed += usize::from(shape == REMOVED);
        self.update_index(index, Change::Added);
        self.after_change(index);
        index
    }

    /// Returns a copy of the record at `index`. The copy shares its lists with the record, so those
    /// lists may no longer be changed in place.
    pub(super) fn save_record(&mut self, index: u32) -> OldRecord {
        let cells = self.slots(index).to_vec();
        cells.iter().for_each(|&cell| _ = self.journal.unshared_lists.remove(&(index, cell)));
        OldRecord { shape: self.records[index as usize].shape, cells }
    }

    /// Saves a copy of the record at `index` before the record is changed.
    ///
    /// Each open transaction gets a copy, for rollback. So does `self.baseline`, which a writer
    /// uses to find what has changed. An earlier copy is never overwritten.
    pub(super) fn before_change(&mut self, index: u32) {
        let lacks = |it: &Delta| index < it.records_before && !it.edited.contains_key(&index);
        let is_first_edit = (self.baseline.as_ref())
            .is_some_and(|it| (index as usize) < it.records && !it.edited.contains_key(&index));
        if !is_first_edit && !self.journal.open.iter().any(lacks) {
            return;
        }
        let content = self.save_record(index);
        for delta in self.journal.open.iter_mut().filter(|it| lacks(it)) {
            delta.edited.insert(index, Edited { other: content.clone(), is_first_edit });
        }
        if let Some(baseline) = self.baseline.as_mut().filter(|_| is_first_edit) {
            baseline.edited.insert(index, content);
        }
    }

    /// Updates the store after the record at `index` has changed. The store gets a new version
    /// number, and its caches and its indexes for finding instances by key are brought up to date.
    pub(super) fn after_change(&mut self, index: u32) {
        self.journal.last_version += 1;
        self.journal.version = self.journal.last_version;
        self.keys.note_change(index, self.records.len());
        self.computed.clear();
    }

    /// Replaces the entities and values of the instance at `index`. The instance keeps its number
    /// (the 12 in `#12`), and references to it from other instances stay in place.
    pub(crate) fn replace(
        &mut self,
        index: u32,
        entities: &[EntityId],
        values: &[(AttributeId, Item)],
        required: Required,
    ) -> Result<()> {
        let (shape, cells) = self.encode_record(entities, values, required)?;
        self.rewrite(index, shape, &cells);
        self.compact_if_due();
        Ok(())
    }

    /// Replaces the entities and the values of the record at `index`. `shape` identifies the new
    /// entities, and `cells` are the new values.
    pub(super) fn rewrite(&mut self, index: u32, shape: u16, cells: &[Cell]) {
        self.before_change(index);
        self.update_index(index, Change::Removed);
        let record = &mut self.records[index as usize];
        let old_shape = std::mem::replace(&mut record.shape, shape);
        record.start = self.arena.cells.len() as u32;
        self.arena.cells.extend(cells);
        self.removed =
            self.removed + usize::from(shape == REMOVED) - usize::from(old_shape == REMOVED);
        self.update_index(index, Change::Added);
        self.after_change(index);
        if shape == old_shape || shape == REMOVED {
            return;
        }
        let indices = &mut self.by_shape[usize::from(shape)];
        if let Err(position) = indices.binary_search(&index) {
            indices.insert(position, index);
        }
        // The UNIQUE keys that contain a reference to this record may have changed too. This is
        // because the record may now be an instance of another entity, and a reference to the wrong
        // entity reads as the indeterminate value `?`.
        if old_shape != REMOVED && !self.keys.lock().is_empty() {
            for (referrer, _) in self.uses(index) {
                self.keys.note_change(referrer, self.records.len());
            }
        }
    }

    /// Encodes a new instance of `entities`. Returns the id of its shape (its entity names and
    /// attribute counts), and its attribute values. With [`Required::Enforced`], it also
    /// refuses entities that cannot form an instance.
    fn encode_record(
        &mut self,
        entities: &[EntityId],
        values: &[(AttributeId, Item)],
        required: Required,
    ) -> Result<(u16, Vec<Cell>)> {
        let id = self.shape_for(Layout::of(self.schema, entities))?;
        let shape = &self.shapes[usize::from(id)];
        if let (Some(problem), Required::Enforced) = (shape.problems.first(), required) {
            return Err(refused(problem));
        }
        let name = shape.name.clone();
        let schema = self.schema;
        let mut cells = Vec::new();
        for member in shape.slots.iter().filter_map(|slot| slot.member).collect::<Vec<_>>() {
            let is_for = |(id, _): &&(AttributeId, Item)| schema.original(*id) == member.original;
            let given = values.iter().rfind(is_for).map(|(_, item)| item);
            let attribute = member.declaration;
            cells.push(match (attribute.source, given) {
                (Source::Derived(_), _) => Cell::STAR,
                (Source::Required, None | Some(Item::Null)) if required == Required::Enforced => {
                    return Err(refused(format!("{name} needs a value for {}", attribute.name)));
                }
                (_, item) => self.encode_for(&member, item.unwrap_or(&Item::Null))?,
            });
        }
        Ok((id, cells))
    }

    /// Encodes `item` as a value of the attribute `member`, and returns its cell. If a subtype
    /// redeclares the attribute, the value is still encoded for the type in the supertype's
    /// original declaration, as Part 21 requires.
    pub(crate) fn encode_for(&mut self, member: &Member, item: &Item) -> Result<Cell> {
        let narrow = &member.declaration.ty;
        let original = &self.schema.attribute(member.original).ty;
        let cell = self.encode(item, original, 0)?;
        Ok(member
            .is_recoded
            .then(|| self.widened(cell, narrow, original, super::redeclared::Integers::BecomeReals))
            .flatten()
            .unwrap_or(cell))
    }

    /// Stores `item` in the arena as a value of the type `ty`, and returns the `Cell` that
    /// represents it. `depth` is how deeply the item is nested inside lists and typed values such
    /// as `LENGTH(…)`.
    pub(crate) fn encode(&mut self, item: &Item, ty: &Type, depth: usize) -> Result<Cell> {
        if depth >= limits::NESTING
            || self.arena.cells.len().max(self.arena.text.len()) as u64 > limits::FILE_BYTES
        {
            return Err(Error::new(
                ErrorKind::Limit,
                "the value is nested too deeply, or the model is full",
            ));
        }
        let base = self.schema.unfolded(ty);
        Ok(match item {
            Item::Null => Cell::NULL,
            Item::Star => Cell::STAR,
            Item::Integer(value) => self.arena.integer(*value),
            Item::Real(value) if value.is_finite() => Cell::real(*value),
            Item::Real(value) => {
                return Err(refused(format!("Part 21 has no way to write {value}")));
            }
            Item::Text(text) => self.arena.string(text),
            Item::Binary(bits) => self.arena.binary(bits),
            Item::Symbol(name) => Cell::symbol(self.intern(name)),
            Item::Reference { index, stamp } => Cell::reference(self.checked(*index, *stamp)?),
            Item::Name(name) => self.arena.name(*name),
            Item::List(items) => {
                let element = if let Type::Aggregate(aggregate) = base {
                    &aggregate.element
                } else {
                    &Type::Any
                };
                let cells = items.iter().map(|item| self.encode(item, element, depth + 1));
                let cells = cells.collect::<Result<Vec<Cell>>>()?;
                self.arena.list(&cells)
            }
            Item::Typed(name, value) if matches!(base, Type::Select(_) | Type::Any) => {
                let symbol = self.intern(name);
                let named = match self.symbols[symbol as usize].named {
                    Some(Named::Type(id)) => Type::Defined(id),
                    _ => Type::Any,
                };
                let value = self.encode(value, &named, depth + 1)?;
                self.arena.typed(symbol, value)
            }
            // A type name, as in `LENGTH(2.5)`, is written only for a value of a SELECT. `ty` is
            // not a SELECT here, so drop the name.
            Item::Typed(_, value) => self.encode(value, ty, depth)?,
        })
    }

    /// Returns the error for an edit of `attribute` of the instance at `index`. `problem` follows the
    /// attribute's name in the message.
    pub(super) fn refusal(&self, index: u32, attribute: AttributeId, problem: &str) -> Error {
        let name = self.names.of(index);
        let attribute = self.schema.attribute(attribute).name;
        refused(format!("#{name} {}: {attribute} {problem}", self.shape(index).name)).about([name])
    }

    /// Looks up the explicit attribute `attribute` of the instance at `index`. Fails if the
    /// instance has no such attribute, or if the attribute is derived in this instance.
    pub(crate) fn explicit_member(&self, index: u32, attribute: AttributeId) -> Result<Member> {
        match self.shape(index).member(attribute) {
            None => Err(self.refusal(index, attribute, "is not one of its attributes")),
            Some(member) if member.declaration.is_explicit() => Ok(*member),
            Some(_) => Err(self.refusal(index, attribute, "is derived")),
        }
    }

    pub(crate) fn set(&mut self, index: u32, attribute: AttributeId, item: &Item) -> Result<()> {
        self.set_with(index, attribute, item, Required::Enforced)
    }

    pub(crate) fn set_with(
        &mut self,
        index: u32,
        attribute: AttributeId,
        item: &Item,
        required: Required,
    ) -> Result<()> {
        let member = self.explicit_member(index, attribute)?;
        if let (Source::Required, Item::Null, Required::Enforced) =
            (member.declaration.source, item, required)
        {
            return Err(self.refusal(index, attribute, "is required"));
        }
        let cell = self.encode_for(&member, item)?;
        match member.slot() {
            Some(slot) => self.set_slot(index, slot, cell),
            None => self.complete_record(index, member.original, cell)?,
        }
        self.compact_if_due();
        Ok(())
    }

    pub(crate) fn set_slot(&mut self, index: u32, slot: usize, cell: Cell) {
        self.before_change(index);
        self.update_index_to(index, slot, cell);
        self.arena.cells[self.records[index as usize].start as usize + slot] = cell;
        self.after_change(index);
    }

    /// Sets `attribute` to `cell` in a record that is too short to hold it, because the file gave
    /// the record too few values. The record is rewritten with a place for every attribute of its
    /// entities.
    fn complete_record(&mut self, index: u32, attribute: AttributeId, cell: Cell) -> Result<()> {
        if self.shape(index).slots.iter().any(|slot| slot.member.is_none()) {
            let name = self.names.of(index);
            return Err(refused(format!("#{name} has values that no attribute accounts for, so its record cannot be extended"))
                .about([name]));
        }
        let id = self.shape_for(Layout::of(self.schema, &self.shape(index).entities))?;
        let members = self.shapes[usize::from(id)].slots.iter().filter_map(|slot| slot.member);
        let value = |member: Member| match self
            .shape(index)
            .member(member.original)
            .and_then(|old| old.slot())
        {
            _ if member.original == attribute => cell,
            Some(slot) => self.slots(index)[slot],
            None if member.declaration.is_explicit() => Cell::NULL,
            None => Cell::STAR,
        };
        self.rewrite(index, id, &members.map(value).collect::<Vec<_>>());
        Ok(())
    }

    /// Removes the instance at `index`. Fails, naming the referrers, if another instance refers to
    /// it.
    pub(crate) fn remove(&mut self, index: u32) -> Result<()> {
        let uses = self.references_from_others(index);
        if !uses.is_empty() {
            let mut names: Vec<u64> =
                uses.iter().map(|&(source, _)| self.names.of(source)).collect();
            names.dedup();
            let shown: Vec<String> =
                names.iter().take(MOST_NAMED).map(|name| format!("#{name}")).collect();
            let more = if names.len() > MOST_NAMED {
                format!(" and {} more", names.len() - MOST_NAMED)
            } else {
                String::new()
            };
            let message = format!(
                "#{} is still referred to by {}{more}",
                self.names.of(index),
                shown.join(", ")
            );
            return Err(Error::new(ErrorKind::Referenced, message).about(names));
        }
        self.remove_and_unlink(index)
    }

    fn references_from_others(&self, index: u32) -> Vec<(u32, usize)> {
        let mut uses = self.uses(index);
        uses.retain(|&(source, _)| source != index);
        uses
    }

    /// Removes the instance at `index`, and all references to it. A reference in a list is taken
    /// out of the list. Any other reference is unset.
    pub(crate) fn remove_and_unlink(&mut self, index: u32) -> Result<()> {
        let mut changes = Vec::new();
        for (source, slot) in self.references_from_others(index) {
            let item = self.item(self.slots(source)[slot]);
            let ty = self.shape(source).slots[slot].member.map(|member| member.declaration.ty);
            let item = match (item, ty) {
                // In an ARRAY, set the reference to null instead of taking it out, so that the
                // other elements keep their indices.
                (Item::List(items), Some(Type::Aggregate(array))) if array.kind == Kind::Array => {
                    Item::List(
                        items
                            .into_iter()
                            .map(|item| item.without(index).unwrap_or(Item::Null))
                            .collect(),
                    )
                }
                (item, _) => item.without(index).unwrap_or(Item::Null),
            };
            changes.push((source, slot, self.encode(&item, &Type::Any, 0)?));
        }
        changes.into_iter().for_each(|(source, slot, cell)| self.set_slot(source, slot, cell));
        debug_assert!(
            self.records[index as usize].shape != DAMAGED,
            "damaged records have no handles"
        );
        self.erase(index);
        self.compact_if_due();
        Ok(())
    }

    /// Marks the record at `index` as removed. It does not check whether other instances still
    /// refer to the record.
    pub(super) fn erase(&mut self, index: u32) {
        self.rewrite(index, REMOVED, &[]);
    }
}
