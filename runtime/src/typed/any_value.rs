//! [`AnyValue`], a value to write to an attribute when the attribute's name is known only at run
//! time.

use super::data::{Bits, Data, Declared, Decode};
use super::datum::Datum;
use super::handle::Id;
use super::instance::Instance;
use super::list::List;
use super::schema::Schema;
use super::spelling::Spelling;
use crate::eval::logical_symbol;
use crate::logical::Logical;
use crate::store::Item;

/// An owned value to *write* to an attribute that is named at run time, as with
/// [`Model::set_named`](crate::Model::set_named). The model checks at run time that it fits.
///
/// It converts from strings, numbers, truth values, handles, generated values and [`Datum`]s, and
/// from options, arrays and vectors of those. A string can be given for an enumeration item.
///
/// Reading by name gives a [`Datum`] instead, which borrows the model. With generated types, the
/// compiler does the checking: write an [`Input`](crate::Input) or a [`Given`](crate::Given), and
/// read a [`Data`] type.
///
/// ```
/// use express_runtime::AnyValue;
///
/// let mixed = AnyValue::from([AnyValue::typed("IfcLabel", "oak"), AnyValue::typed("IfcInteger", 3)]);
/// assert_eq!(AnyValue::from(None::<&str>), AnyValue::UNSET);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct AnyValue {
    pub(super) item: Item,
    pub(super) spelling: Spelling,
}

impl AnyValue {
    /// The absence of a value, written `$` in Part 21. It unsets an optional attribute.
    pub const UNSET: AnyValue = AnyValue::of(Item::Null);

    /// Returns `value` tagged with the type name `name`, like `LENGTH(2.5)` in a Part 21 file. An
    /// attribute of a SELECT type needs this tag if several of the SELECT's member types could hold
    /// the value.
    pub fn typed(name: &str, value: impl Into<AnyValue>) -> AnyValue {
        let AnyValue { item, spelling } = value.into();
        AnyValue {
            item: Item::Typed(name.to_ascii_uppercase(), Box::new(item)),
            spelling: Spelling::of_parts(vec![spelling]),
        }
    }

    /// Wraps an `item` that uses the names of the model to which it will be written.
    pub(super) const fn of(item: Item) -> AnyValue {
        AnyValue { item, spelling: Spelling::Model }
    }
}

impl<'m, T: Declared<'m>> From<T> for AnyValue {
    fn from(value: T) -> AnyValue {
        if let Some(instance) = value.instance() {
            return instance.into();
        }
        let spelling = Spelling::of_generated(T::Schema::tables);
        AnyValue { item: super::sorts::generated_item(value), spelling }
    }
}

impl<'m, T: Data<'m>> From<List<'m, T>> for AnyValue {
    fn from(list: List<'m, T>) -> AnyValue {
        // The stored elements have the names of their own model's version. A model of another version
        // can only translate them from the common names.
        if let Some(tables) = T::TABLES.filter(|tables| tables().is_common()) {
            let item = list.into_value().to_item(tables());
            return AnyValue { item, spelling: Spelling::of_generated(tables) };
        }
        AnyValue::of(Item::List(list.cells.iter().map(|&cell| list.store.item(cell)).collect()))
    }
}

impl<T: Into<AnyValue>> From<Option<T>> for AnyValue {
    fn from(value: Option<T>) -> AnyValue {
        value.map_or(AnyValue::UNSET, T::into)
    }
}

impl<T: Into<AnyValue>> From<Vec<T>> for AnyValue {
    fn from(elements: Vec<T>) -> AnyValue {
        let (items, spellings) =
            elements.into_iter().map(T::into).map(|it| (it.item, it.spelling)).unzip();
        AnyValue { item: Item::List(items), spelling: Spelling::of_parts(spellings) }
    }
}

impl<T: Into<AnyValue>, const N: usize> From<[T; N]> for AnyValue {
    fn from(elements: [T; N]) -> AnyValue {
        Vec::from(elements).into()
    }
}

macro_rules! conversions {
    ($([$($generics:tt)*] $ty:ty, |$value:ident| $item:expr;)*) => {$(
        impl<$($generics)*> From<$ty> for AnyValue {
            fn from($value: $ty) -> AnyValue {
                AnyValue::of($item)
            }
        }
    )*};
}

conversions! {
    [] &str, |text| Item::Text(text.to_owned());
    [] &String, |text| Item::Text(text.clone());
    [] String, |text| Item::Text(text);
    [] i64, |value| Item::Integer(value);
    [] i32, |value| Item::Integer(value.into());
    [] f64, |value| Item::Real(value);
    [] bool, |value| Item::Symbol(logical_symbol(value.into()).to_owned());
    [] Logical, |value| Item::Symbol(logical_symbol(value).to_owned());
    [] Bits<'_>, |bits| Item::Binary(bits.as_str().to_owned());
    [T] Id<T>, |id| id.reference();
    [] Instance<'_>, |instance| instance.store.reference(instance.index);
    [] Datum<'_>, |datum| item_of(datum, &|it| it.store.reference(it.index));
}

/// Converts `datum`, which borrows its model, to an `Item`, which is an owned value. Each instance
/// that `datum` refers to is converted by calling `reference`.
pub(super) fn item_of(datum: Datum, reference: &dyn Fn(Instance) -> Item) -> Item {
    match datum {
        Datum::Null => Item::Null,
        Datum::Derived => Item::Star,
        Datum::Integer(value) => Item::Integer(value),
        Datum::Real(value) => Item::Real(value),
        Datum::String(text) => Item::Text(text.to_owned()),
        Datum::Binary(bits) => Item::Binary(bits.as_str().to_owned()),
        Datum::Enumeration(name) | Datum::External(name) => Item::Symbol(name.to_owned()),
        Datum::Instance(instance) => reference(instance),
        Datum::Dangling(name) => Item::Name(name),
        Datum::List(list) => Item::List(list.iter().map(|it| item_of(it, reference)).collect()),
        Datum::Typed(name, value) => {
            Item::Typed(name.to_ascii_uppercase(), Box::new(item_of(*value, reference)))
        }
    }
}
