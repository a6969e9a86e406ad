//! The Rust values that an attribute of each type accepts.

use std::marker::PhantomData;

use super::data::{Declared, Kind};

use super::schema::{Is, Schema};
use crate::store::Item;

/// A Rust value that can be stored in an attribute of type `K`, or given to a parameter of that type.
///
/// | Attribute | Accepts |
/// |---|---|
/// | a simple type, or a type defined on one | `&str`, `String`, `i64`, `f64`, `bool`, [`Logical`](crate::Logical), [`Bits`](crate::Bits) |
/// | a defined type or an enumeration | a value of that type |
/// | an entity | the [`Id`](crate::Id) or a view of it or of a subtype |
/// | a select | the same of a member or of a member's subtype; a value of a member; a [`Given`] |
/// | an aggregate | an array, a slice, a `Vec`, a [`List`](crate::List) or an [`Inverse`](crate::Inverse) of what its elements accept |
/// | an optional attribute | also an `Option` of any of these, or [`Unset`] |
pub trait Input<K> {
    #[doc(hidden)]
    fn into_item(self) -> Item;
}

/// `?` or `$`, for any type. A bare `None` would need its type written out.
#[derive(Clone, Copy, Debug)]
pub struct Unset;

/// Any value for an attribute of type `K`, so that one list can hold values of different Rust types.
///
/// ```
/// use express_fp_nests::IfcLabel;
/// use express_runtime::Given;
///
/// let labels: [Given<IfcLabel>; 2] = [Given::new("plain"), Given::new(IfcLabel("typed"))];
/// ```
pub struct Given<K>(pub(super) Item, PhantomData<fn() -> K>);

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
