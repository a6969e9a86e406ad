//! A value that owns its content: on its way into a store, or in a header.

use super::cell::{Arena, Cell, Content};

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Null,
    Star,
    Integer(i64),
    Real(f64),
    Text(String),
    Binary(String),
    Symbol(String),
    /// A reference to an instance in a store.
    Reference {
        /// The instance's position in its store.
        index: u32,
        /// Identifies the store that made the instance, so that other stores refuse the reference.
        stamp: u32,
    },
    /// The name of an instance that has not been found.
    Name(u64),
    List(Vec<Item>),
    Typed(String, Box<Item>),
}

impl Item {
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

    /// With each reference replaced by what `change` gives for its index. Where that is `None`, the
    /// reference is left out of its list.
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

    /// Without its references to one instance; `None` if it is such a reference.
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
