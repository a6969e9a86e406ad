//! The value of an expression.

use std::cell::{Cell as Mutable, OnceCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::probe::Probe;
use crate::budget::{Held, stop};
use crate::fault::Fault;
use crate::logical::Logical;
use crate::store::{Cell, Item, Store};
use crate::tables::{Aggregate, Kind, Named, Schema, Shape, Type, TypeId};

/// Cheap to clone: what a model holds is borrowed, and what a rule builds is shared until changed.
#[derive(Clone, Default)]
pub enum Value<'m> {
    /// `?`
    #[default]
    Indeterminate,
    Logical(Logical, Tag),
    Integer(i64, Tag),
    Real(f64, Tag),
    Text(&'m str, Tag),
    /// An enumeration item and its position.
    Item(&'static str, u16, Tag),
    Instance(&'m Store, u32),
    StoredList(StoredList<'m>, Tag),
    BuiltText(Rc<str>, Tag),
    /// Bits, as `0` and `1`.
    Binary(Rc<str>, Tag),
    Built(Rc<Built<'m>>),
    Collection(Rc<Collection<'m>>, Tag),
    /// A stand-in for many instances, or for one inverse of theirs.
    Probe(Probe<'m>),
}

/// A list in a model, whose elements are loaded as they are asked for.
#[derive(Clone, Copy)]
pub struct StoredList<'m> {
    pub(super) store: &'m Store,
    /// The list, or a reference, which stands for the list of that one instance.
    pub(super) cell: Cell,
    pub(super) ty: &'static Aggregate,
}

/// An aggregate that a rule has built.
pub struct Collection<'m> {
    pub(crate) kind: Kind,
    /// An array's first index, or else the least size.
    pub(crate) low: i64,
    pub(super) high: Option<i64>,
    /// A stored list's type and owner, where its bounds are computed. They may read this very list.
    pub(super) declared: Option<DeclaredBounds<'m>>,
    pub(crate) items: Vec<Value<'m>>,
    pub(super) depth: usize,
    /// The position of an element for each hash. Built once searches have become frequent.
    pub(super) index: OnceCell<FxHashMap<u64, usize>>,
    pub(super) searches: Mutable<u8>,
    pub(super) held: Held,
}

/// An instance that a rule has constructed. It is a value: assigning it copies it.
#[derive(Clone)]
pub struct Built<'m> {
    pub(super) schema: &'static Schema,
    pub(super) shape: &'static Shape,
    /// One for each slot of the shape.
    pub(super) values: Vec<Value<'m>>,
    pub(super) depth: usize,
    pub(super) _held: Held,
}

/// The declared type of a stored list whose bounds are expressions, and the instance that those
/// expressions read.
#[derive(Clone, Copy)]
pub(super) struct DeclaredBounds<'m> {
    pub ty: &'static Aggregate,
    pub store: &'m Store,
    /// The index of the instance that has the list as an attribute.
    pub owner: u32,
}

/// Stops the evaluation.
#[cold]
pub(crate) fn fail<'m>(fault: Fault) -> Value<'m> {
    stop(fault);
    Value::Indeterminate
}

/// Stands for an expression that could not be compiled.
pub fn not_compiled<'m>(reason: &'static str) -> Value<'m> {
    fail(Fault::NoResult(reason))
}

/// The defined type that a value has, if any.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tag {
    id: u16,
    /// Read from a select, where the type is a part of the value.
    is_chosen: bool,
}

impl Tag {
    pub(crate) const NONE: Tag = Tag::of(TypeId(u16::MAX));
    /// Marks a string from TYPEOF or ROLESOF, whose letter case does not count.
    pub(super) const NAME: Tag = Tag::of(TypeId(u16::MAX - 1));

    #[inline]
    pub(crate) const fn of(TypeId(id): TypeId) -> Tag {
        Tag { id, is_chosen: false }
    }

    pub(crate) fn chosen(TypeId(id): TypeId) -> Tag {
        Tag { id, is_chosen: true }
    }

    #[inline]
    pub(crate) fn id(self) -> Option<TypeId> {
        (self.id < Tag::NAME.id).then_some(TypeId(self.id))
    }

    /// `None` if it says more than which type.
    pub(super) fn bits(self) -> Option<u16> {
        (!self.is_chosen).then_some(self.id)
    }

    pub(super) fn from_bits(id: u16) -> Tag {
        Tag { id, is_chosen: false }
    }

    /// `SLANT(0.)` and `ROTATION(0.)` are equal, but are not the same element of a set.
    #[inline]
    pub(super) fn differs_in_select(self, other: Tag) -> bool {
        self.is_chosen && other.is_chosen && self.id != other.id
    }
}

/// Matches each variant that has a tag, binding it to `$tag`.
macro_rules! tagged {
    ($tag:ident) => {
        Value::Logical(_, $tag)
            | Value::Integer(_, $tag)
            | Value::Real(_, $tag)
            | Value::Text(_, $tag)
            | Value::Item(_, _, $tag)
            | Value::StoredList(_, $tag)
            | Value::BuiltText(_, $tag)
            | Value::Binary(_, $tag)
            | Value::Collection(_, $tag)
    };
}

impl<'m> Value<'m> {
    pub fn binary(bits: &str) -> Value<'m> {
        Value::Binary(bits.into(), Tag::NONE)
    }

    /// The item at `position` in an enumeration.
    pub fn item(schema: &Schema, enumeration: TypeId, position: usize) -> Value<'m> {
        match schema.base(enumeration).0 {
            Type::Enumeration(items) => {
                Value::Item(items[position], position as u16, Tag::of(enumeration))
            }
            _ => Value::Indeterminate,
        }
    }

    #[inline]
    pub fn exists(&self) -> bool {
        !matches!(self, Value::Indeterminate)
    }

    /// NVL, which evaluates `substitute` only if it is needed.
    pub fn nvl(&self, substitute: impl FnOnce() -> Value<'m>) -> Value<'m> {
        if self.exists() { self.clone() } else { substitute() }
    }

    /// Moves the value out of a variable that is about to be assigned, so that it can grow in place.
    pub fn take(&mut self) -> Value<'m> {
        std::mem::take(self)
    }

    /// `self := self operator other`
    #[inline]
    pub fn change(&mut self, operator: fn(Value<'m>, Value<'m>) -> Value<'m>, other: Value<'m>) {
        *self = operator(self.take(), other);
    }

    /// The upper-case name of an enumeration item, for CASE.
    pub fn item_name(&self) -> Option<&'static str> {
        if let Value::Item(name, ..) = self { Some(name) } else { None }
    }

    /// UNKNOWN for anything but a logical.
    #[inline]
    pub fn logical(&self) -> Logical {
        if let Value::Logical(value, _) = self { *value } else { Logical::Unknown }
    }

    #[inline]
    pub(crate) fn number(&self) -> Option<f64> {
        match self {
            Value::Integer(value, _) => Some(*value as f64),
            Value::Real(value, _) => Some(*value),
            _ => None,
        }
    }

    /// An integer, or a real that is one.
    #[inline]
    pub(crate) fn integer(&self) -> Option<i64> {
        match self {
            Value::Integer(value, _) => Some(*value),
            Value::Real(value, _) if *value == *value as i64 as f64 => Some(*value as i64),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn text(&self) -> Option<&str> {
        match self {
            Value::Text(text, _) => Some(text),
            Value::BuiltText(text, _) => Some(text),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn tag(&self) -> Tag {
        if let tagged!(tag) = self { *tag } else { Tag::NONE }
    }

    #[inline]
    pub(crate) fn with_tag(mut self, new: Tag) -> Value<'m> {
        if let tagged!(tag) = &mut self {
            *tag = new;
        }
        self
    }

    /// How many built values lie inside one another here. Dropping and comparing recurse that deep.
    pub(super) fn depth(&self) -> usize {
        match self {
            Value::Built(built) => built.depth,
            Value::Collection(collection, _) => collection.depth,
            _ => 0,
        }
    }

    /// The value as it would be stored, with the name of its type.
    pub(crate) fn to_item(&self, schema: &Schema) -> Item {
        let item = match self {
            Value::Indeterminate | Value::Probe(..) => Item::Null,
            Value::Logical(value, _) => Item::Symbol(logical_symbol(*value).to_owned()),
            Value::Integer(value, _) => Item::Integer(*value),
            Value::Real(value, _) => Item::Real(*value),
            Value::Text(..) | Value::BuiltText(..) => {
                Item::Text(self.text().unwrap_or_default().to_owned())
            }
            Value::Binary(bits, _) => Item::Binary(bits.to_string()),
            Value::Item(name, ..) => Item::Symbol((*name).to_owned()),
            Value::Instance(store, index) => Item::Reference(*index, store.stamp),
            Value::Built(_) => Item::Reference(crate::store::FIRST_COMPUTED, 0),
            Value::StoredList(..) | Value::Collection(..) => {
                Item::List(self.iter().map(|it| it.to_item(schema)).collect())
            }
        };
        match self.tag().id() {
            Some(id) => Item::Typed(schema.keyword(Named::Type(id)), Box::new(item)),
            None => item,
        }
    }
}

pub(crate) fn logical_symbol(value: Logical) -> &'static str {
    ["F", "U", "T"][value as usize]
}

impl<'m> From<&Value<'m>> for Value<'m> {
    #[inline]
    fn from(value: &Value<'m>) -> Value<'m> {
        value.clone()
    }
}

impl<'m> From<&'m str> for Value<'m> {
    #[inline]
    fn from(text: &'m str) -> Value<'m> {
        Value::Text(text, Tag::NONE)
    }
}

macro_rules! from_scalars {
    ($($ty:ty => |$value:ident| $make:expr;)*) => {$(
        impl From<$ty> for Value<'_> {
            #[inline]
            fn from($value: $ty) -> Self {
                $make
            }
        }
    )*};
}

from_scalars! {
    i64 => |value| Value::Integer(value, Tag::NONE);
    f64 => |value| Value::Real(value, Tag::NONE);
    bool => |value| Value::Logical(value.into(), Tag::NONE);
    Logical => |value| Value::Logical(value, Tag::NONE);
}
