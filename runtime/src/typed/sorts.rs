//! Implements [`Input`] so that a value of the wrong type gets a helpful compiler error.
//!
//! Each Rust type that can be stored belongs to one category, called its *sort*, such as text,
//! handle or list. Each sort has exactly one implementation of [`Fits`].
//!
//! With only one implementation to try, rustc can report the exact trait bound that fails. It then
//! shows the note that was written for that trait.

use super::data::{Bits, Data, Declared, Kind};
use super::handle::Id;
use super::input::{Given, Input, Unset};
use super::instance::{Entity, Instance};
use super::list::{Inverse, List};
use super::schema::{Is, Schema};
use crate::eval::logical_symbol;
use crate::logical::Logical;
use crate::store::Item;

/// Assigns a Rust type to its *sort*: its category of value, such as text, handle or list.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be stored in an attribute",
    note = "an integer is an `i64`, a real is an `f64`, an instance is its handle, and a list is an array, a slice or a `Vec`"
)]
pub trait Sorted {
    type Sort;
}

/// Says that a value of the Rust type `T` can be stored in an attribute of type `K`, and converts
/// the value. `Self` is the marker type for the sort (category) of `T`, such as text, handle or
/// list.
pub trait Fits<T, K> {
    fn item(value: T) -> Item;
}

impl<K, T: Sorted> Input<K> for T
where
    T::Sort: Fits<T, K>,
{
    #[inline]
    fn into_item(self) -> Item {
        T::Sort::item(self)
    }
}

/// Defines the sorts, and says which Rust types belong to each. A sort is a marker type for a
/// category of value, such as text or list.
///
/// For example, `Handle: [T] Id<T>;` defines the sort `Handle` and puts `Id<T>` in it. The brackets
/// hold the type's generic parameters.
macro_rules! sorts {
    ($($sort:ident: $([$($generics:tt)*] $ty:ty),*;)*) => {$(
        pub enum $sort {}
        $(
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> Sorted for $ty {
                type Sort = $sort;
            }
        )*
    )*};
}

sorts! {
    Generated: ['m, T: Declared<'m>] T;
    Handle: [T] Id<T>;
    Wrapped: [K] Given<K>;
    Nothing: [] Unset;
    Optional: [I] Option<I>;
    Text: [] &str, [] &String, [] String;
    Integer: [] i64;
    Real: [] f64;
    Boolean: [] bool;
    ThreeValued: [] Logical;
    Binary: [] Bits<'_>;
    Owned: [I] Vec<I>, [I, const N: usize] [I; N], ['m, I: Data<'m>] List<'m, I>, ['m, I: Entity<'m>] Inverse<'m, I>;
    Borrowed: [I] &[I], [I] &Vec<I>, [I, const N: usize] &[I; N];
}

impl<'m, K, T: Declared<'m> + Is<K>> Fits<T, K> for Generated {
    fn item(value: T) -> Item {
        generated_item(value)
    }
}

/// Converts a value of a generated type to an `Item`, the owned and untyped form in which values
/// are written to a model.
pub(super) fn generated_item<'m, T: Declared<'m>>(value: T) -> Item {
    match value.instance() {
        Some(Instance { store, index }) => store.reference(index),
        None => value.into_value().to_item(T::Schema::tables()),
    }
}

impl<K, T: Is<K>> Fits<Id<T>, K> for Handle {
    fn item(id: Id<T>) -> Item {
        id.reference()
    }
}

impl<K> Fits<Given<K>, K> for Wrapped {
    fn item(given: Given<K>) -> Item {
        given.0
    }
}

impl<K> Fits<Unset, K> for Nothing {
    fn item(_: Unset) -> Item {
        Item::Null
    }
}

/// Strips the `Option` from an attribute's type: `Present` is `K` for both `K` and `Option<K>`.
pub trait Presence {
    type Present;
}

impl<K> Presence for Option<K> {
    type Present = K;
}

impl<'m, K: Declared<'m>> Presence for K {
    type Present = K;
}

macro_rules! always_present {
    ($($ty:ty $(, $generic:ident)?;)*) => {$(
        impl<'m $(, $generic)?> Presence for $ty {
            type Present = Self;
        }
    )*};
}
always_present!(&'m str; Bits<'m>; Instance<'m>; List<'m, T>, T; i64; f64; bool; Logical;);

impl<K: Presence, I: Input<K::Present>> Fits<Option<I>, K> for Optional {
    fn item(value: Option<I>) -> Item {
        value.map_or(Item::Null, I::into_item)
    }
}

macro_rules! simple_kinds {
    ($($ty:ty => $base:ty),*) => {$(
        impl Kind for $ty {
            type Base = $base;
        }
    )*};
}

simple_kinds!(&str => String, i64 => i64, f64 => f64, bool => bool, Logical => Logical, Bits<'_> => Bits<'static>);

impl<T> Kind for List<'_, T> {
    type Base = Vec<T>;
}

/// Defines traits such as `TakesText`, which mark the attribute types that accept one category of
/// value. Each entry gives the trait's name, the message and the note for rustc's error, and the
/// plain Rust types that implement the trait.
macro_rules! bases {
    ($($name:ident $message:literal $note:literal: $($base:ty),*;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, note = $note)]
        pub trait $name {}
        $(
            #[diagnostic::do_not_recommend]
            impl $name for $base {}
        )*
    )*};
}

bases! {
    TakesText "a string is given where `{Self}` is needed" "only STRING takes one; `str::parse` gives a number, or the item of an enumeration": String;
    TakesInteger "an integer is given where `{Self}` is needed" "a real is written with a point, as in `1.0`": i64;
    TakesReal "a real is given where `{Self}` is needed" "an integer is written without a point, and a list in brackets": f64;
    TakesBoolean "a `bool` is given where `{Self}` is needed" "only BOOLEAN and LOGICAL take one": bool, Logical;
    TakesLogical "a `Logical` is given where `{Self}` is needed" "a BOOLEAN takes a `bool`": Logical;
    TakesBits "bits are given where `{Self}` is needed" "only BINARY takes them": Bits<'static>;
}

macro_rules! plain_values {
    ($($sort:ident: [$($generics:tt)*] $ty:ty => $base:ident, |$value:ident| $item:expr;)*) => {$(
        impl<K: Kind<Base: $base>, $($generics)*> Fits<$ty, K> for $sort {
            fn item($value: $ty) -> Item {
                $item
            }
        }
    )*};
}

plain_values! {
    Text: [T: Into<String>] T => TakesText, |text| Item::Text(text.into());
    Integer: [] i64 => TakesInteger, |value| Item::Integer(value);
    Real: [] f64 => TakesReal, |value| Item::Real(value);
    Boolean: [] bool => TakesBoolean, |value| Item::Symbol(logical_symbol(value.into()).to_owned());
    ThreeValued: [] Logical => TakesLogical, |value| Item::Symbol(logical_symbol(value).to_owned());
    Binary: [] Bits<'_> => TakesBits, |bits| Item::Binary(bits.as_str().to_owned());
}

#[diagnostic::on_unimplemented(
    message = "a list is given where `{Self}` is needed",
    note = "give one value"
)]
pub trait TakesList {
    type Element;
}

#[diagnostic::do_not_recommend]
impl<E> TakesList for Vec<E> {
    type Element = E;
}

impl<K: Kind<Base: TakesList>, T: IntoIterator> Fits<T, K> for Owned
where
    T::Item: Input<<K::Base as TakesList>::Element>,
{
    fn item(elements: T) -> Item {
        Item::List(elements.into_iter().map(Input::into_item).collect())
    }
}

impl<'a, K: Kind<Base: TakesList>, I: Clone + 'a, T: IntoIterator<Item = &'a I>> Fits<T, K>
    for Borrowed
where
    I: Input<<K::Base as TakesList>::Element>,
{
    fn item(elements: T) -> Item {
        Item::List(elements.into_iter().cloned().map(Input::into_item).collect())
    }
}
