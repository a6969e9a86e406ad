//! Adds an element to a stored aggregate or removes one, usually without copying the aggregate.
//!
//! A list that has been edited in this way is followed by spare room, into which it can grow.
//! Appending does not disturb the earlier elements, so a transaction can keep the old, shorter list
//! for rollback at no cost.
//!
//! Removing an element does overwrite the list. So the list is copied first if its old content may
//! still be needed, either by a transaction or by a writer that looks for changes.

use super::cell::{Cell, Content};
use super::edges::Change;
use super::item::Item;
use super::population::Store;
use crate::error::{Error, Result};
use crate::tables::AttributeId;

/// A change to one element of an aggregate attribute.
///
/// An `Item` here is the element wrapped in a list: to push `x`, pass `[x]`. That list has the
/// attribute's type, so it can be encoded like any other value of the attribute.
pub(crate) enum ListEdit {
    Push(Item),
    /// Removes the first element that equals the given element.
    Remove(Item),
    /// Removes the element at this position, counted from 0.
    RemoveAt(usize),
}

impl Store {
    /// Applies `edit` to an aggregate attribute of the instance at `index`. Returns `false` if the
    /// element to remove is not there. An unset attribute counts as empty.
    pub(crate) fn edit_list(
        &mut self,
        index: u32,
        attribute: AttributeId,
        edit: ListEdit,
    ) -> Result<bool> {
        let member = self.explicit_member(index, attribute)?;
        let stored = member.slot().map(|slot| (slot, self.slots(index)[slot]));
        let Some((slot, value)) = stored.filter(|(_, value)| *value != Cell::NULL) else {
            return match edit {
                ListEdit::Push(item) => self.set(index, attribute, &item).map(|()| true),
                ListEdit::Remove(_) => Ok(false),
                ListEdit::RemoveAt(_) => Err(self.refusal(index, attribute, "has no elements")),
            };
        };
        let list = self.without_type_name(value);
        if !list.is_list() {
            return Err(self.refusal(index, attribute, "does not hold an aggregate"));
        }
        let mut element = |item: &Item| {
            let wrapper = self.encode_for(&member, item)?;
            Ok::<_, Error>(self.arena.elements(self.without_type_name(wrapper))[0])
        };
        let position = match &edit {
            ListEdit::Push(item) => {
                let element = element(item)?;
                self.push_element(index, slot, element);
                self.compact_if_due();
                return Ok(true);
            }
            ListEdit::Remove(item) => {
                let element = element(item)?;
                let is_equal = |it: &Cell| self.arena.is_equal(*it, element);
                self.arena.elements(list).iter().position(is_equal)
            }
            ListEdit::RemoveAt(position) => match self.arena.elements(list).len() {
                length if *position < length => Some(*position),
                length => {
                    let problem = format!("has no position {position}; its length is {length}");
                    return Err(self.refusal(index, attribute, &problem));
                }
            },
        };
        if let Some(position) = position {
            self.remove_element(index, slot, position);
        }
        self.compact_if_due();
        Ok(position.is_some())
    }

    /// Returns the value inside `NAME(value)`, or `cell` itself if it has no type name.
    fn without_type_name(&self, cell: Cell) -> Cell {
        if let Content::Typed(_, value) = self.arena.content(cell) { value } else { cell }
    }

    fn push_element(&mut self, index: u32, slot: usize, element: Cell) {
        let (list, mut is_unshared) = self.begin_list_edit(index, slot);
        let mut span = self.arena.span(list);
        if span.is_empty() || self.arena.cells.get(span.end) != Some(&Cell::VACANT) {
            let start = self.arena.cells.len();
            self.arena.cells.extend_from_within(span.clone());
            self.arena.cells.resize(start + span.len() + span.len() / 2 + 2, Cell::VACANT);
            (span, is_unshared) = (start..start + span.len(), true);
        }
        self.arena.cells[span.end] = element;
        self.update_index_for(index, slot, &[element], Change::Added);
        self.end_list_edit(index, slot, span.start..span.end + 1, is_unshared);
    }

    fn remove_element(&mut self, index: u32, slot: usize, position: usize) {
        let (list, is_unshared) = self.begin_list_edit(index, slot);
        let mut span = self.arena.span(list);
        if !is_unshared {
            let start = self.arena.cells.len();
            self.arena.cells.extend_from_within(span);
            span = start..self.arena.cells.len();
        }
        let place = span.start + position;
        let element = self.arena.cells[place];
        self.update_index_for(index, slot, &[element], Change::Removed);
        self.arena.cells.copy_within(place + 1..span.end, place);
        self.arena.cells[span.end - 1] = Cell::VACANT;
        self.end_list_edit(index, slot, span.start..span.end - 1, true);
    }

    /// Prepares to edit a list. The list is the attribute at position `slot` of the record at
    /// `index`.
    ///
    /// Returns the list and a flag. The flag is true if nothing else shares the list's elements, so
    /// that they may be overwritten in place.
    fn begin_list_edit(&mut self, index: u32, slot: usize) -> (Cell, bool) {
        self.before_change(index);
        let value = self.slots(index)[slot];
        (self.without_type_name(value), self.journal.unshared_lists.remove(&(index, value)))
    }

    /// Finishes an edit of a list, by pointing the attribute at position `slot` to the elements at
    /// `span`. A value of the form `NAME(list)` keeps its type name.
    fn end_list_edit(
        &mut self,
        index: u32,
        slot: usize,
        span: std::ops::Range<usize>,
        is_unshared: bool,
    ) {
        let mut value = self.arena.list_at(span);
        if let Content::Typed(name, _) = self.arena.content(self.slots(index)[slot]) {
            value = self.arena.typed(name, value);
        }
        self.arena.cells[self.records[index as usize].start as usize + slot] = value;
        self.journal.unshared_lists.extend(is_unshared.then_some((index, value)));
        self.after_change(index);
    }
}
