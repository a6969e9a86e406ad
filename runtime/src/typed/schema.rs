//! The traits that tie generated types to their schema and to each other.

use crate::tables::{self, AnySchema};

/// Takes the place of the schema in an [`AnyModel`](crate::AnyModel), and of the entity in an
/// [`AnyId`](crate::AnyId), where they are known only at run time.
#[derive(Debug)]
pub enum Untyped {}

/// A schema for which Rust code was generated. The generated `Model` type is
/// [`Model<S>`](crate::Model).
pub trait Schema: 'static {
    #[doc(hidden)]
    fn tables() -> &'static tables::Schema;
}

impl AnySchema {
    /// Returns the generated schema `S` as an `AnySchema`.
    pub fn of<S: Schema>() -> AnySchema {
        AnySchema::new(S::tables(), None)
    }
}

impl<S: Schema> From<S> for AnySchema {
    fn from(_: S) -> AnySchema {
        AnySchema::of::<S>()
    }
}

/// Marks the types that can be used where a `T` is expected: `T` and its subtypes and, if `T` is a
/// select, its members and their subtypes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `{T}`",
    note = "`{T}` takes itself, its subtypes and, if it is a select, its members and their subtypes; `downcast` gives a view as a subtype"
)]
pub trait Is<T> {}
