// @generated from the EXPRESS schema FP_NESTS. Do not edit.

//! Rust types and compiled rules for the EXPRESS schema `FP_NESTS`. Start with [`Model`].
//!
//! Nesting: an object made of parts of its own type, such as a tank of compartments or a cost
//! schedule of smaller schedules. The concept is that of the IDM functional part "Nests" by Janice
//! Wix.
//!
//! ```no_run
//! fn main() -> express_fp_nests::runtime::Result<()> {
//!     let model = express_fp_nests::Model::read("model.stp")?;
//!     print!("{}", model.validate());
//!     Ok(())
//! }
//! ```

#![allow(
    dead_code,
    unused_imports,
    clippy::nonminimal_bool,
    clippy::eq_op,
    clippy::too_many_arguments,
)]

mod access;
mod entities;
pub mod id;
mod inherited;
mod numbering;
mod tables;
mod types;

pub use self::entities::*;
pub use self::types::*;
#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// Stands for the EXPRESS schema `FP_NESTS` in generic types.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &tables::SCHEMA
    }
}

/// A set of instances of the schema `FP_NESTS`, such as the contents of a file.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

/// A summary of the schema as JSON, which `express diff` can compare with another version.
pub const OUTLINE: &str = include_str!("../outline.json");
