//! The Rust values that an attribute of each type accepts.

use std::marker::PhantomData;

use super::data::{Bits, Data, Declared, Kind};
use super::list::{Inverse, List};
use super::{Entity, Id, Instance, Is, Schema};
use crate::eval::logical_symbol;
use crate::logical::Logical;
use crate::store::Item;

/// A Rust value that can be stored in an attribute of type `K`.
///
/// | Attribute | Accepts |
/// |---|---|
/// | a simple type, or a type defined on one | `&str`, `String`, `i64`, `f64`, `bool`, [`Logical`], [`Bits`] |
/// | a defined type or an enumeration | a value of that type |
/// | an entity | the [`Id`] of it or of a subtype |
/// | a select | the [`Id`] or a value of one of its members; a [`Given`] |
/// | an aggregate | an array, a slice, a `Vec`, a [`List`] or an [`Inverse`] of what its elements accept |
/// | an optional attribute | also an `Option` of any of these |
#[diagnostic::on_unimplemented(
    message = "a `{Self}` cannot be stored in an attribute of type `{K}`",
    note = "a select takes only the entities that it lists: for a subtype of one, write `id.upcast::<Member>()`"
)]
pub trait Input<K> {
    #[doc(hidden)]
    fn into_item(self) -> Item;
}

/// Any value for an attribute of type `K`, so that one list can hold values of different Rust types.
///
/// ```
/// use express_fp_nests::IfcLabel;
/// use express_runtime::Given;
///
/// let labels: [Given<IfcLabel>; 2] = [Given::new("plain"), Given::new(IfcLabel("typed"))];
/// ```
pub struct Given<K>(Item, PhantomData<fn() -> K>);

impl<K> Given<K> {
    /// Wraps anything that `K` accepts.
    pub fn new(value: impl Input<K>) -> Given<K> {
        Given(value.into_item(), PhantomData)
    }

    /// A value of `T`, a member of the select `K`. This is how a select is given an aggregate.
    pub fn typed<'m, T: Declared<'m> + Is<K> + Kind>(value: impl Input<T>) -> Given<K> {
        let name = T::Schema::tables().keyword(T::NAMED);
        Given(Item::Typed(name, Box::new(value.into_item())), PhantomData)
    }
}

impl<K> Clone for Given<K> {
    fn clone(&self) -> Given<K> {
        Given(self.0.clone(), PhantomData)
    }
}

impl<K> Input<K> for Given<K> {
    fn into_item(self) -> Item {
        self.0
    }
}

#[diagnostic::do_not_recommend]
impl<'m, K, T: Declared<'m> + Is<K>> Input<K> for T {
    fn into_item(self) -> Item {
        self.into_value().to_item(T::Schema::tables())
    }
}

#[diagnostic::do_not_recommend]
impl<K, T: Is<K>> Input<K> for Id<T> {
    fn into_item(self) -> Item {
        Item::Reference(self.index, self.stamp)
    }
}

/// The type of a value that is there: `K` for both `K` and `Option<K>`.
#[doc(hidden)]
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

impl<K: Presence, I: Input<K::Present>> Input<K> for Option<I> {
    fn into_item(self) -> Item {
        self.map_or(Item::Null, I::into_item)
    }
}

/// BOOLEAN and LOGICAL.
pub trait Truth {}
impl Truth for bool {}
impl Truth for Logical {}

impl<K: Kind<Base: Truth>> Input<K> for bool {
    fn into_item(self) -> Item {
        Item::Symbol(logical_symbol(self.into()).to_owned())
    }
}

macro_rules! simple_inputs {
    ($($ty:ty => $base:ty, |$value:ident| $item:expr;)*) => {$(
        impl<K: Kind<Base = $base>> Input<K> for $ty {
            fn into_item(self) -> Item {
                let $value = self;
                $item
            }
        }
    )*};
}

simple_inputs! {
    &str => String, |text| Item::Text(text.to_owned());
    &String => String, |text| Item::Text(text.clone());
    String => String, |text| Item::Text(text);
    i64 => i64, |value| Item::Integer(value);
    f64 => f64, |value| Item::Real(value);
    Logical => Logical, |value| Item::Symbol(logical_symbol(value).to_owned());
    Bits<'_> => Bits<'static>, |bits| Item::Binary(bits.as_str().to_owned());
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

fn list<E>(elements: impl IntoIterator<Item: Input<E>>) -> Item {
    Item::List(elements.into_iter().map(Input::into_item).collect())
}

impl<E, K: Kind<Base = Vec<E>>, I: Input<E>> Input<K> for Vec<I> {
    fn into_item(self) -> Item {
        list(self)
    }
}

impl<E, K: Kind<Base = Vec<E>>, I: Input<E>, const N: usize> Input<K> for [I; N] {
    fn into_item(self) -> Item {
        list(self)
    }
}

impl<E, K: Kind<Base = Vec<E>>, I: Input<E> + Clone> Input<K> for &[I] {
    fn into_item(self) -> Item {
        list(self.iter().cloned())
    }
}

impl<'m, E, K: Kind<Base = Vec<E>>, I: Input<E> + Data<'m>> Input<K> for List<'m, I> {
    fn into_item(self) -> Item {
        list(self)
    }
}

impl<'m, E, K: Kind<Base = Vec<E>>, I: Input<E> + Entity<'m>> Input<K> for Inverse<'m, I> {
    fn into_item(self) -> Item {
        list(self)
    }
}
