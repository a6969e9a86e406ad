//! Gives [`Transaction`] the same editing methods as a model, by forwarding each call to the model.
//!
//! `DerefMut` alone would make these methods available. But the borrow checker would then reject a
//! nested call such as `edit.set(edit.find::<Pipe>(1)?.handle(), …)`, although it accepts the same
//! call on a model.

use super::any_value::AnyValue;
use super::data::Kind;
use super::draft::{Attribute, Draft};
use super::handle::{AnyId, Id};
use super::input::Input;
use super::instance::Entity;
use super::lists::ElementOf;
use super::removal::Removal;
use super::schema::{Is, Schema};
use super::sorts::TakesList;
use super::transaction::Transaction;
use crate::error::Result;

/// Defines methods that pass their arguments on to the model. The brackets hold each method's
/// generic parameters.
macro_rules! forward {
    ($($name:ident [$($generics:tt)*] ($($argument:ident: $ty:ty),*) -> $result:ty;)*) => {$(
        #[doc = concat!("Calls [`Model::", stringify!($name), "`](crate::Model::", stringify!($name), ") as part of the transaction.")]
        pub fn $name<$($generics)*>(&mut self, $($argument: $ty),*) -> Result<$result> {
            self.model.$name($($argument),*)
        }
    )*};
}

impl<S: Schema> Transaction<'_, S> {
    forward! {
        create ['a, T: Entity<'a, Schema = S>] (draft: Draft<T>) -> Id<T>;
        fill ['a, T: Entity<'a, Schema = S>, U: Is<T>] (id: Id<T>, draft: Draft<U>) -> ();
        set ['a, T: Entity<'a, Schema = S> + Is<O>, O, K]
            (id: Id<T>, attribute: Attribute<O, K>, value: impl Input<K>) -> ();
        unset ['a, T: Entity<'a, Schema = S> + Is<O>, O, K]
            (id: Id<T>, attribute: Attribute<O, K>) -> ();
        push ['a, T: Entity<'a, Schema = S> + Is<O>, O, K: Kind<Base: TakesList>]
            (id: Id<T>, attribute: Attribute<O, K>, element: impl Input<ElementOf<K>>) -> ();
        remove_element ['a, T: Entity<'a, Schema = S> + Is<O>, O, K: Kind<Base: TakesList>]
            (id: Id<T>, attribute: Attribute<O, K>, element: impl Input<ElementOf<K>>) -> bool;
        remove_at ['a, T: Entity<'a, Schema = S> + Is<O>, O, K: Kind<Base: TakesList>]
            (id: Id<T>, attribute: Attribute<O, K>, position: usize) -> ();
        copy_value [
            'a, 'b, T: Entity<'a, Schema = S> + Is<O>, U: Entity<'b, Schema = S> + Is<P>, O, P, K, L
        ] (from: Id<T>, source: Attribute<O, K>, to: Id<U>, target: Attribute<P, L>) -> ();
    }
}

impl<S> Transaction<'_, S> {
    forward! {
        remove [T] (id: Id<T>) -> ();
        remove_and_unlink [T] (id: Id<T>) -> ();
        remove_with_dependents [T] (id: Id<T>) -> Removal;
        replace_references [T, U] (old: Id<T>, new: Id<U>) -> Vec<u64>;
        create_named ['a] (entity: &str, values: impl IntoIterator<Item = (&'a str, AnyValue)>) -> AnyId;
        set_named [T] (id: Id<T>, attribute: &str, value: impl Into<AnyValue>) -> ();
        push_named [T] (id: Id<T>, attribute: &str, element: impl Into<AnyValue>) -> ();
        remove_element_named [T] (id: Id<T>, attribute: &str, element: impl Into<AnyValue>) -> bool;
        remove_at_named [T] (id: Id<T>, attribute: &str, position: usize) -> ();
    }
}
