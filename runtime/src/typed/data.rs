//! Converts stored values to the Rust types that accessors return.

use super::instance::{Entity, Instance};
use super::schema::Schema;
use crate::eval::Value;
use crate::logical::Logical;
use crate::store::{Cell, Computed, Content, FIRST_COMPUTED, Store};
use crate::tables::{self, Named, Type, TypeId};

/// A Rust type that an attribute can be *read* as, such as `f64`, `&str`, [`List`](crate::List) or
/// any generated type.
///
/// Use it as a bound in generic code that reads attributes. It is implemented for all such types
/// already. Its counterpart for *writing* is [`Input`](crate::Input). If the attribute's type is
/// known only at run time, read a [`Datum`](crate::Datum) and write an [`AnyValue`](crate::AnyValue).
/// [`Given`](crate::Given) holds an `Input` that has been converted already.
///
/// ```
/// use express_runtime::{Data, List};
///
/// fn last<'m, T: Data<'m>>(list: List<'m, T>) -> Option<T> {
///     list.iter().next_back()
/// }
/// ```
pub trait Data<'m>: Decode<'m> {}

impl<'m, T: Decode<'m>> Data<'m> for T {}

/// The methods behind [`Data`], which only the runtime and generated code call.
pub trait Decode<'m>: Sized {
    /// Converts a stored value to this type. Returns `None` if the value is of another type.
    fn decode(raw: Raw<'m>) -> Option<Self>;

    /// Converts this Rust value to a `Value`, the dynamically typed representation that EXPRESS
    /// rules are evaluated on.
    fn into_value(self) -> Value<'m>;

    /// If the type is a generated defined type, enumeration or select, or a list or an option of one,
    /// this holds the function that returns the tables of its schema.
    const TABLES: Option<fn() -> &'static crate::tables::Schema> = None;

    /// Returns the instance that this value refers to, or `None` if it is not a reference.
    #[inline]
    fn instance(&self) -> Option<Instance<'m>> {
        None
    }
}

/// A Rust type that was generated for one of a schema's entities, defined types, enumerations or
/// selects.
pub trait Declared<'m>: Decode<'m> {
    /// The schema that declares the type.
    type Schema: Schema;
    /// The type's id in the schema's tables.
    const NAMED: Named;
}

/// Marks the attribute types that can be set from plain Rust values, such as strings, numbers or
/// vectors.
#[diagnostic::on_unimplemented(
    message = "`{Self}` takes no plain value or list",
    note = "an entity takes a handle, an enumeration a variant, and a select a value of one of its members, as in `Member(value)`"
)]
pub trait Kind {
    /// The plain Rust type that an attribute of this type accepts: `String`, `f64`, `Vec<E>` and so
    /// on.
    type Base;
}

/// A stored value that has not been converted to a Rust type yet. It pairs a `Cell`, the compact
/// encoding of the value, with the store that is needed to decode the cell.
#[derive(Clone, Copy)]
pub struct Raw<'m> {
    pub(super) store: &'m Store,
    pub(super) cell: Cell,
}

impl<'m> Raw<'m> {
    fn computed(self) -> Option<&'m Computed> {
        if let Content::Computed(entry) = self.store.arena.content(self.cell) {
            Some(self.store.computed.get(entry))
        } else {
            None
        }
    }

    /// Unpacks the value into a form that can be matched on.
    ///
    /// A value that an expression computed is returned in the same form as a value from the file,
    /// and without its defined type. The exception is a computed enumeration item or logical. It
    /// stays `Content::Computed`, and [`Raw::symbol`] can read it.
    #[inline]
    pub(super) fn content(self) -> Content<'m> {
        match self.store.arena.content(self.cell) {
            Content::Computed(entry) => match self.store.computed.get(entry) {
                Computed::Integer(value) => Content::Integer(*value),
                Computed::Text(text) => Content::Text(text),
                Computed::Binary(bits) => Content::Binary(bits),
                Computed::List { cells, .. } => Content::List(cells),
                Computed::Entity(..) => Content::Reference(FIRST_COMPUTED + entry),
                Computed::Typed(_, cell) => Raw { cell: *cell, ..self }.content(),
                Computed::Symbol(..) => Content::Computed(entry),
            },
            content => content,
        }
    }

    /// Returns the name of an enumeration item, or `T`, `F` or `U` for a logical. Returns `None`
    /// for other values.
    pub(super) fn symbol(self) -> Option<&'m str> {
        match self.content() {
            Content::Symbol(symbol) => Some(self.store.symbol_text(symbol)),
            Content::Computed(entry) => {
                if let Computed::Symbol(name, _) = self.store.computed.get(entry) {
                    Some(name)
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// Returns the value's position among the items of `enumeration`, or `None` if it is not one of
    /// them. `enumeration` is a type of the schema `typed`.
    pub fn item(self, typed: &'static tables::Schema, enumeration: TypeId) -> Option<usize> {
        let Type::Enumeration(items) = typed.base(enumeration).0 else { return None };
        let mut symbol = self.symbol()?;
        if let Some(translation) = typed.translation_to(self.store.schema) {
            symbol = translation.common_item(enumeration, symbol);
        }
        items.iter().position(|item| *item == symbol)
    }

    /// Finds which of the alternatives of the SELECT type `select` this value belongs to. If
    /// several match, the most specific wins. Returns that alternative, and the value without its
    /// type tag: `2.5` for `LENGTH(2.5)`. `select` and the alternative belong to the schema `typed`.
    pub fn member(
        self,
        typed: &'static tables::Schema,
        select: TypeId,
    ) -> Option<(Named, Raw<'m>)> {
        let translation = typed.translation_to(self.store.schema);
        let as_typed = |own: TypeId| translation.map_or(Some(own), |it| it.common_type(own));
        let is_member = |named: &Named| typed.holds(select, *named);
        let (given, cell) = match (self.computed(), self.content()) {
            (Some(Computed::Typed(given, cell)), _) => (as_typed(*given)?, *cell),
            (_, Content::Typed(symbol, cell)) => {
                let given = as_typed(crate::eval::typed_member(self.store, symbol, None)?);
                (given.filter(|&it| is_member(&Named::Type(it)))?, cell)
            }
            _ => {
                let shape = Instance::decode(self)?.shape();
                let found = match translation {
                    Some(it) => it.entities(shape).map(Named::Entity).find(is_member),
                    None => {
                        shape.entities.iter().rev().map(|&it| Named::Entity(it)).find(is_member)
                    }
                };
                return Some((found?, self));
            }
        };
        let value = Raw { cell, ..self };
        if typed.members(given).is_some() {
            return value.member(typed, select);
        }
        Some((Named::Type(typed.member_for(select, given)?), value))
    }
}

/// A `BINARY` value.
///
/// ```
/// let bits = express_runtime::Bits::new("101").unwrap();
/// assert_eq!(bits.iter().collect::<Vec<_>>(), [true, false, true]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bits<'m>(pub(super) &'m str);

impl<'m> Bits<'m> {
    /// Creates a value from a string of `0` and `1`. Returns `None` if the string has any other
    /// character.
    pub fn new(digits: &'m str) -> Option<Bits<'m>> {
        digits.bytes().all(|digit| matches!(digit, b'0' | b'1')).then_some(Bits(digits))
    }

    /// Returns the bits as a string of `0` and `1`.
    pub fn as_str(self) -> &'m str {
        self.0
    }

    /// Iterates over the bits, from first to last.
    pub fn iter(self) -> impl ExactSizeIterator<Item = bool> + use<'m> {
        self.0.bytes().map(|digit| digit == b'1')
    }
}

macro_rules! simple_data {
    ($($ty:ty { $($content:pat => $value:expr),* } |$own:ident| $into:expr;)*) => {$(
        impl<'m> Decode<'m> for $ty {
            #[inline]
            fn decode(raw: Raw<'m>) -> Option<Self> {
                match raw.content() {
                    $($content => Some($value),)*
                    _ => None,
                }
            }

            fn into_value(self) -> Value<'m> {
                let $own = self;
                $into
            }
        }
    )*};
}

simple_data! {
    i64 { Content::Integer(value) => value } |value| value.into();
    f64 { Content::Real(value) => value, Content::Integer(value) => value as f64 } |value| value.into();
    &'m str { Content::Text(text) => text } |text| text.into();
    Bits<'m> { Content::Binary(bits) => Bits(bits) } |bits| Value::binary(bits.0);
}

impl<'m> Decode<'m> for Logical {
    fn decode(raw: Raw<'m>) -> Option<Logical> {
        [Logical::True, Logical::False, Logical::Unknown]
            .into_iter()
            .find(|&value| raw.symbol() == Some(crate::eval::logical_symbol(value)))
    }

    fn into_value(self) -> Value<'m> {
        self.into()
    }
}

impl<'m> Decode<'m> for bool {
    fn decode(raw: Raw<'m>) -> Option<bool> {
        Logical::decode(raw).filter(|&value| value != Logical::Unknown).map(Logical::is_true)
    }

    fn into_value(self) -> Value<'m> {
        self.into()
    }
}

impl<'m, T: Decode<'m>> Decode<'m> for Option<T> {
    const TABLES: Option<fn() -> &'static crate::tables::Schema> = T::TABLES;

    #[inline]
    fn decode(raw: Raw<'m>) -> Option<Option<T>> {
        if raw.cell == Cell::NULL { Some(None) } else { T::decode(raw).map(Some) }
    }

    fn into_value(self) -> Value<'m> {
        self.map_or(Value::Indeterminate, T::into_value)
    }

    fn instance(&self) -> Option<Instance<'m>> {
        self.as_ref()?.instance()
    }
}

impl<'m> Decode<'m> for Instance<'m> {
    #[inline]
    fn decode(raw: Raw<'m>) -> Option<Instance<'m>> {
        let Content::Reference(index) = raw.content() else { return None };
        (index >= FIRST_COMPUTED || raw.store.is_instance(index))
            .then_some(Instance { store: raw.store, index })
    }

    fn into_value(self) -> Value<'m> {
        crate::eval::instance_value(self.store, self.index)
    }

    fn instance(&self) -> Option<Instance<'m>> {
        Some(*self)
    }
}

impl<'m, T: Entity<'m>> Decode<'m> for T {
    #[inline]
    fn decode(raw: Raw<'m>) -> Option<T> {
        Instance::decode(raw)?.downcast()
    }

    fn into_value(self) -> Value<'m> {
        self.as_instance().into_value()
    }

    fn instance(&self) -> Option<Instance<'m>> {
        Some(self.as_instance())
    }
}

impl<'m, T: Entity<'m>> Declared<'m> for T {
    type Schema = T::Schema;
    const NAMED: Named = Named::Entity(T::ID);
}
