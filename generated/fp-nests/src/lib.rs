// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! Typed views and compiled rules for the EXPRESS schema `FP_NESTS`. Start at [`Model`].
//!
//! Nesting: an object made of parts of its own type, such as a tank of compartments or a cost
//! schedule of smaller schedules. The concept is that of the IDM functional part "Nests" by
//! Janice Wix.

#![allow(
    dead_code,
    unused_imports,
    clippy::nonminimal_bool,
    clippy::eq_op,
    clippy::too_many_arguments,
)]

mod access;
mod entities;
mod functions;
/// Handles to instances that borrow no model, as signatures and fields need.
pub mod id;
mod ids;
mod inherited;
mod new;
mod tables;
mod types;

pub use self::{entities::*, types::*};
#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// The schema `FP_NESTS`.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &tables::SCHEMA
    }
}

/// A model of the schema `FP_NESTS`.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

#[doc(hidden)]
pub const OUTLINE: &str = include_str!("../outline.json");
