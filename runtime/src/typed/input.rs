//! The traits and types for writing attributes through generated types.

use std::marker::PhantomData;

use super::data::{Declared, Kind};

use super::schema::{Is, Schema};
use crate::store::Item;

/// A Rust value that can be *written* to an attribute of type `K`, or passed for a function
/// parameter of that type. The compiler checks that the value fits.
///
/// Constructors and setters take `impl Input<K>`, so you rarely name this trait. Its counterpart
/// for reading is [`Data`](crate::Data). [`Given`] wraps any `Input` in one concrete type. If the
/// attribute is named at run time, write an [`AnyValue`](crate::AnyValue) and read a
/// [`Datum`](crate::Datum) instead.
///
/// | Attribute type | Accepts |
/// |---|---|
/// | a simple type, or a type defined on one | `&str`, `String`, `i64`, `f64`, `bool`, [`Logical`](crate::Logical), [`Bits`](crate::Bits) |
/// | a defined type or an enumeration | a value of that type |
/// | an entity | a handle ([`Id`](crate::Id)) or a view, of that entity or of a subtype |
/// | a select | a handle or a view of a member entity or of its subtypes; a value of a member type; a [`Given`] |
/// | an aggregate | an array, a slice, a `Vec`, a [`List`](crate::List) or an [`Inverse`](crate::Inverse) of what its elements accept |
/// | an optional attribute | also an `Option` of any of these, or [`Unset`] |
pub trait Input<K> {
    #[doc(hidden)]
    fn into_item(self) -> Item;
}

/// The absence of a value (`?` in EXPRESS, `$` in Part 21), for an attribute or parameter of any
/// type. Unlike `None`, it needs no type annotation.
#[derive(Clone, Copy, Debug)]
pub struct Unset;

/// An [`Input`] for an attribute of type `K` that has been converted to one concrete, owned type.
///
/// Use it to put values of different Rust types in one list, or to give a select an aggregate. It
/// is checked at compile time, unlike [`AnyValue`](crate::AnyValue), which is for attributes named
/// at run time. It is only for writing: reading gives a [`Data`](crate::Data) type or a
/// [`Datum`](crate::Datum).
///
/// ```
/// use express_fp_nests::IfcLabel;
/// use express_runtime::Given;
///
/// let labels: [Given<IfcLabel>; 2] = [Given::new("plain"), Given::new(IfcLabel("typed"))];
/// ```
pub struct Given<K>(pub(super) Item, PhantomData<fn() -> K>);

impl<K> Given<K> {
    /// Wraps any value that an attribute of type `K` accepts.
    pub fn new(value: impl Input<K>) -> Given<K> {
        Given(value.into_item(), PhantomData)
    }

    /// Wraps `value` as a value of the type `T`, which must be a member of the select `K`. Use it
    /// to set a select attribute to an aggregate, because a plain list does not say which member
    /// type it is meant as.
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
