// @generated from the EXPRESS schema IFC4X3_ADD2. Do not edit.
// Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

//! Typed views and compiled rules for the EXPRESS schema `IFC4X3_ADD2`. Start at [`Model`].
//!
//! Translated from IFC4.3 ADD2, copyright buildingSMART International Limited.

#![allow(
    dead_code,
    unused_imports,
    clippy::nonminimal_bool,
    clippy::eq_op,
    clippy::overly_complex_bool_expr,
    clippy::enum_variant_names,
    clippy::too_many_arguments,
    clippy::type_complexity,
    clippy::wrong_self_convention,
    unused_assignments,
    clippy::collapsible_match,
    clippy::if_same_then_else,
    clippy::never_loop,
    clippy::only_used_in_recursion,
)]

mod access;
mod entities;
mod entities_2;
mod entities_3;
mod entities_4;
mod entities_5;
mod entities_6;
mod entities_7;
mod functions;
/// Handles to instances that borrow no model, as signatures and fields need.
pub mod id;
mod ids;
mod inherited;
mod new;
mod tables;
mod tables_2;
mod types;

pub use self::{entities::*, types::*};
#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// The schema `IFC4X3_ADD2`.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &tables::SCHEMA
    }
}

/// A model of the schema `IFC4X3_ADD2`.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

#[doc(hidden)]
pub const OUTLINE: &str = include_str!("../outline.json");
