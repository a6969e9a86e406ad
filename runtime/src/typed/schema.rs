//! The traits that tie generated types to their schema and to each other.

use crate::tables::{self, AnySchema};

/// A type argument that means "known only at run time". It stands for the schema in an
/// [`AnyModel`](crate::AnyModel), and for the entity in an [`AnyId`](crate::AnyId).
#[derive(Debug)]
pub enum Untyped {}

/// A schema for which Rust code was generated. In the generated code, `Model` stands for
/// [`Model<S>`](crate::Model), where `S` is the type that implements this trait.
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

/// Marks the types that can be used where a `T` is expected. These are `T` itself and its subtypes.
/// If `T` is a select, they also include its members and their subtypes.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a `{T}`",
    note = "`{T}` takes itself, its subtypes and, if it is a select, its members and their subtypes; `downcast` gives a view as a subtype"
)]
pub trait Is<T> {}
