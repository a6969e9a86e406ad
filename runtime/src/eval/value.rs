//! Defines [`Value`], the result of any EXPRESS expression.

use std::cell::{Cell as Mutable, OnceCell};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::probe::Probe;
use crate::budget::{Held, stop};
use crate::fault::Fault;
use crate::logical::Logical;
use crate::store::{Cell, Item, Store};
use crate::tables::{Aggregate, Kind, Named, Schema, Shape, Type, TypeId};

/// The value of an EXPRESS expression.
///
/// It is cheap to clone. Data from the model is only borrowed. Data that a rule builds is
/// reference-counted, and is copied only when it is changed.
#[derive(Clone, Default)]
pub enum Value<'m> {
    /// The indeterminate value `?`.
    #[default]
    Indeterminate,
    Logical(Logical, Tag),
    Integer(i64, Tag),
    Real(f64, Tag),
    /// A string that is borrowed from the model or from the rule's source.
    Text(&'m str, Tag),
    /// An enumeration item: its upper-case name, and its position in the enumeration.
    Item(&'static str, u16, Tag),
    /// An instance of a model, given by the index of its record.
    Instance(&'m Store, u32),
    StoredList(StoredList<'m>, Tag),
    /// A string that a rule has built.
    BuiltText(Rc<str>, Tag),
    /// A binary, as a string of the characters `0` and `1`.
    Binary(Rc<str>, Tag),
    Built(Rc<Built<'m>>),
    Collection(Rc<Collection<'m>>, Tag),
    /// A placeholder for an instance. An optimisation runs a query's test once on this placeholder,
    /// to find out which real instances could pass. `probe.rs` explains the method, and holds all
    /// its logic.
    Probe(Probe<'m>),
}

/// An aggregate that is stored in a model. Its elements are loaded one by one, as they are needed.
#[derive(Clone, Copy)]
pub struct StoredList<'m> {
    pub(super) store: &'m Store,
    /// The list's eight-byte handle in the store. It may instead be a reference to an instance,
    /// which stands for a list of just that instance.
    pub(super) cell: Cell,
    pub(super) ty: &'static Aggregate,
}

/// An aggregate that a rule has built.
pub struct Collection<'m> {
    pub(crate) kind: Kind,
    /// The first index of an array, or the lower bound on the size of any other aggregate.
    pub(crate) low: i64,
    /// The upper bound on the size, or `None` if there is none.
    pub(super) high: Option<i64>,
    /// The declared bounds of a list that was loaded from the model, if those bounds are
    /// expressions. They then replace `low` and `high`. The expressions are evaluated only on
    /// demand, because they may read this same list.
    pub(super) declared: Option<DeclaredBounds<'m>>,
    pub(crate) items: Vec<Value<'m>>,
    /// How many levels deep this collection is: 1 for `[1, 2]`, and 2 for `[[1], [2]]`. Only
    /// aggregates and instances that a rule has built count as levels.
    pub(super) depth: usize,
    /// Maps the hash of an element to the position of the first element with that hash. It is built
    /// once the collection has been searched a few times.
    pub(super) index: OnceCell<FxHashMap<u64, usize>>,
    /// How often the collection has been searched, up to 255.
    pub(super) searches: Mutable<u8>,
    /// A guard that counts this collection's elements towards the limit on how much one evaluation
    /// may hold in memory.
    pub(super) held: Held,
}

/// An entity instance that a rule has constructed, as with `point(0.0, 0.0)`. Assigning it to a
/// variable acts as a copy, whereas assigning an instance of the model only copies a reference.
#[derive(Clone)]
pub struct Built<'m> {
    pub(super) schema: &'static Schema,
    pub(super) shape: &'static Shape,
    /// One value for each attribute, in the order that the instance's `Shape` gives.
    pub(super) values: Vec<Value<'m>>,
    /// How many levels deep this instance is: 1 more than its deepest attribute value. Only
    /// aggregates and instances that a rule has built count as levels.
    pub(super) depth: usize,
    /// A guard that counts this instance's attribute values towards the limit on how much one
    /// evaluation may hold in memory.
    pub(super) _held: Held,
}

/// What is needed to evaluate a list's bounds when they are expressions, as in `LIST [1:n]`: the
/// list's declared type, and the instance whose attributes the expressions read.
#[derive(Clone, Copy)]
pub(super) struct DeclaredBounds<'m> {
    pub ty: &'static Aggregate,
    pub store: &'m Store,
    /// The index of the instance that has the list as an attribute.
    pub owner: u32,
}

/// Stops the current evaluation with `fault`. Returns the indeterminate value `?`, for the caller
/// to return in turn.
#[cold]
pub(crate) fn fail<'m>(fault: Fault) -> Value<'m> {
    stop(fault);
    Value::Indeterminate
}

/// Stands in for an expression that could not be compiled. If a rule reaches this call, its
/// evaluation stops without a result, and `reason` is reported as the cause.
pub fn not_compiled<'m>(reason: &'static str) -> Value<'m> {
    fail(Fault::NoResult(reason))
}

/// Records which defined type a value has, if any. TYPEOF reports it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Tag {
    id: u16,
    /// Whether the value was read from a SELECT, where a file writes it with its type, as in
    /// `SLANT(0.)`. If two such values have different types, the comparison `:=:` treats them as
    /// different.
    is_chosen: bool,
}

impl Tag {
    /// The tag of a value that has no defined type.
    pub(crate) const NONE: Tag = Tag::of(TypeId(u16::MAX));
    /// The tag for a string that TYPEOF or ROLESOF returned. Comparisons with such a string ignore
    /// letter case.
    pub(super) const NAME: Tag = Tag::of(TypeId(u16::MAX - 1));

    #[inline]
    pub(crate) const fn of(TypeId(id): TypeId) -> Tag {
        Tag { id, is_chosen: false }
    }

    /// Returns the tag for a value that was read from a SELECT, where it was written with the name
    /// of the given type, as in `SLANT(0.)`.
    pub(crate) fn chosen(TypeId(id): TypeId) -> Tag {
        Tag { id, is_chosen: true }
    }

    #[inline]
    pub(crate) fn id(self) -> Option<TypeId> {
        (self.id < Tag::NAME.id).then_some(TypeId(self.id))
    }

    /// Packs the tag into 16 bits. Returns `None` if the value was read from a SELECT, because the
    /// type id takes all 16 bits and leaves no room for the `is_chosen` flag.
    pub(super) fn bits(self) -> Option<u16> {
        (!self.is_chosen).then_some(self.id)
    }

    pub(super) fn from_bits(id: u16) -> Tag {
        Tag { id, is_chosen: false }
    }

    /// Returns true if both tags belong to values that were read from a SELECT, and the values have
    /// different defined types. For example, `SLANT(0.)` and `ROTATION(0.)` are equal as numbers,
    /// but their types differ, so a set can hold both.
    #[inline]
    pub(super) fn differs_in_select(self, other: Tag) -> bool {
        self.is_chosen && other.is_chosen && self.id != other.id
    }
}

/// A pattern that matches every variant of `Value` that has a `Tag` field, and binds that field to
/// `$tag`.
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

    /// Returns the item at `position` in an enumeration type.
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

    /// Evaluates the EXPRESS function NVL. Returns `self`, unless it is the indeterminate value
    /// `?`. Only in that case is `substitute` called, and its result returned.
    pub fn nvl(&self, substitute: impl FnOnce() -> Value<'m>) -> Value<'m> {
        if self.exists() { self.clone() } else { substitute() }
    }

    /// Moves the value out of a variable that is about to be overwritten, and leaves the
    /// indeterminate value `?` in its place. In `x := x + y`, this lets `x` grow in place instead
    /// of being copied.
    pub fn take(&mut self) -> Value<'m> {
        std::mem::take(self)
    }

    /// Sets `self` to `operator(self, other)`, as in the assignment `x := x + y`, without copying
    /// `self`.
    #[inline]
    pub fn change(&mut self, operator: fn(Value<'m>, Value<'m>) -> Value<'m>, other: Value<'m>) {
        *self = operator(self.take(), other);
    }

    /// Returns the upper-case name of an enumeration item, or `None` for any other value.
    pub fn item_name(&self) -> Option<&'static str> {
        if let Value::Item(name, ..) = self { Some(name) } else { None }
    }

    /// Returns the value if it is a logical. Any other value gives UNKNOWN, and so does the
    /// indeterminate value `?`.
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

    /// Returns the value of an integer, or of a real that is a whole number.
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

    /// Returns how many levels deep the value is, such as 2 for `[[1], [2]]`. Only aggregates and
    /// instances that a rule has built count as levels.
    ///
    /// The depth has a limit, because dropping or comparing a value recurses once for each level.
    pub(super) fn depth(&self) -> usize {
        match self {
            Value::Built(built) => built.depth,
            Value::Collection(collection, _) => collection.depth,
            _ => 0,
        }
    }

    /// Converts the value to an `Item`, the form in which a file stores it. If the value has a
    /// defined type, the item includes the type's name, as in `LENGTH(2.5)`.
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
            Value::Instance(store, index) => store.reference(*index),
            Value::Built(_) => Item::Reference { index: crate::store::FIRST_COMPUTED, stamp: 0 },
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

/// Returns the letter that stands for a logical in a Part 21 file.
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
