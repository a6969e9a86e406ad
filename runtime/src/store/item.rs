//! Defines `Item`, a value that owns its strings and lists instead of pointing into a store. It is
//! used for header values, and for values that are about to be stored.

use super::cell::{Arena, Cell, Content};

/// A value that owns its strings and lists.
#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    /// No value, written `$` in Part 21.
    Null,
    /// The placeholder `*` for an attribute that a subtype derives.
    Star,
    Integer(i64),
    Real(f64),
    Text(String),
    /// A BINARY value, with one character, `0` or `1`, for each bit.
    Binary(String),
    /// An enumeration item in upper case, or a logical (`T`, `F` or `U`).
    Symbol(String),
    /// A reference to an instance in a store.
    Reference {
        /// The instance's position in its store.
        index: u32,
        /// A number that identifies the store that made the instance. Other stores check this
        /// number and refuse the reference.
        stamp: u32,
    },
    /// A reference by name (12 for `#12`) that has not been resolved to an instance.
    Name(u64),
    List(Vec<Item>),
    /// A value written with the upper-case name of its type, as in `LENGTH(2.5)`. A file writes
    /// values this way in an attribute of a SELECT type.
    Typed(String, Box<Item>),
}

impl Item {
    /// Makes an owned copy of the value in `cell`, whose strings and lists are stored in `arena`.
    /// `symbol` returns the text for a symbol id, and `reference` returns the `Item` for an
    /// instance index.
    pub(crate) fn from_cell<'a>(
        arena: &Arena,
        cell: Cell,
        symbol: &impl Fn(u32) -> &'a str,
        reference: &impl Fn(u32) -> Item,
    ) -> Item {
        let nested = |cell| Item::from_cell(arena, cell, symbol, reference);
        match arena.content(cell) {
            Content::Null | Content::Computed(_) => Item::Null,
            Content::Star => Item::Star,
            Content::Integer(value) => Item::Integer(value),
            Content::Real(value) => Item::Real(value),
            Content::Text(text) => Item::Text(text.to_owned()),
            Content::Binary(bits) => Item::Binary(bits.to_owned()),
            Content::Symbol(id) => Item::Symbol(symbol(id).to_owned()),
            Content::Reference(index) => reference(index),
            Content::Name(name) => Item::Name(name),
            Content::List(elements) => Item::List(elements.iter().copied().map(nested).collect()),
            Content::Typed(id, value) => {
                Item::Typed(symbol(id).to_owned(), Box::new(nested(value)))
            }
        }
    }

    /// Replaces each reference in this value with the item that `change` returns for the referenced
    /// index.
    ///
    /// `change` returns `None` to delete a reference. A reference inside a list is then dropped
    /// from the list. If the reference is not in a list, this method returns `None`.
    pub(crate) fn with_references(
        self,
        change: &mut impl FnMut(u32) -> Option<Item>,
    ) -> Option<Item> {
        match self {
            Item::Reference { index, .. } => change(index),
            Item::List(items) => Some(Item::List(
                items.into_iter().filter_map(|item| item.with_references(change)).collect(),
            )),
            Item::Typed(name, value) => {
                Some(Item::Typed(name, Box::new(value.with_references(change)?)))
            }
            other => Some(other),
        }
    }

    /// Drops all references to the instance `target` from the value's lists. Returns `None` if the
    /// value itself is a reference to `target`.
    pub(super) fn without(self, target: u32) -> Option<Item> {
        match self {
            Item::Reference { index, .. } if index == target => None,
            Item::List(items) => Some(Item::List(
                items.into_iter().filter_map(|item| item.without(target)).collect(),
            )),
            Item::Typed(name, value) => Some(Item::Typed(name, Box::new(value.without(target)?))),
            other => Some(other),
        }
    }
}
