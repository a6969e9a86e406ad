//! EXPRESS values and operations (ISO 10303-11 clauses 12, 15 and 16), which compiled rules call.
//!
//! An operation on `?` or on a value of the wrong type gives `?` or UNKNOWN. One that has no result,
//! such as division by zero, stops the rule through [`budget::fail`].

mod aggregate;
mod arithmetic;
mod assign;
pub(crate) mod budget;
mod compare;
mod control;
mod entity;
mod format;
mod int;
mod joins;
mod load;
mod sets;
mod text;
pub(crate) mod trace;
mod types;
mod value;

pub(crate) use aggregate::Collection;
pub(crate) use entity::Built;
pub(crate) use load::{bound, load};
pub use value::Value;
pub(crate) use value::{Tag, logical_symbol};

pub(crate) mod public {
    pub use super::assign::Step;
    pub use super::budget::{enter, not_compiled, step};
    pub use super::control::{Constant, Shared, counting, counting_numbers, once};
    pub use super::int::Int;
    pub use super::value::Value;
    pub use crate::Logical;
    pub use crate::store::Store;
    pub use crate::tables::Kind;
}
