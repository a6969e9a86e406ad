// @generated from the EXPRESS schema Ap242_managed_model_based_3d_engineering_mim_lf. Do not edit.
// Translated from ISO 10303-242 edition 4, copyright ISO.

//! Rust types for the EXPRESS schema `Ap242_managed_model_based_3d_engineering_mim_lf`. Start with [`Model`].
//!
//! The summaries of entities, attributes and types are model-written: a language model wrote
//! them in its own words. They are not part of the standard, so rely on ISO 10303 where the
//! exact meaning matters.
//!
//! Translated from ISO 10303-242 edition 4, copyright ISO.
//!
//! ```no_run
//! fn main() -> express_step::runtime::Result<()> {
//!     let model = express_step::Model::read("model.stp")?;
//!     print!("{}", model.validate());
//!     Ok(())
//! }
//! ```

#![allow(
    dead_code,
    unused_imports,
    clippy::nonminimal_bool,
    clippy::eq_op,
    clippy::overly_complex_bool_expr,
    clippy::needless_lifetimes,
    clippy::enum_variant_names,
    clippy::too_many_arguments,
    clippy::type_complexity,
    clippy::should_implement_trait,
    unused_assignments,
    clippy::collapsible_match,
    clippy::if_same_then_else,
    clippy::never_loop,
    clippy::only_used_in_recursion,
    clippy::self_assignment,
)]

mod access;
mod algorithms;
mod algorithms_a;
mod algorithms_b;
mod algorithms_c;
mod algorithms_d;
mod algorithms_e;
mod algorithms_f;
mod algorithms_g;
mod algorithms_l;
mod algorithms_m;
mod algorithms_n;
mod algorithms_o;
mod algorithms_p;
mod algorithms_s;
mod algorithms_t;
mod algorithms_u;
mod algorithms_v;
mod algorithms_y;
mod entities;
mod entities_a;
mod entities_b;
mod entities_c;
mod entities_d;
mod entities_e;
mod entities_f;
mod entities_g;
mod entities_h;
mod entities_i;
mod entities_k;
mod entities_l;
mod entities_m;
mod entities_n;
mod entities_o;
mod entities_p;
mod entities_q;
mod entities_r;
mod entities_s;
mod entities_t;
mod entities_u;
mod entities_v;
pub mod functions;
pub mod id;
mod inherited;
mod new;
mod numbering;
mod tables;
mod tables_a;
mod tables_b;
mod tables_c;
mod tables_d;
mod tables_e;
mod tables_f;
mod tables_g;
mod tables_h;
mod tables_i;
mod tables_j;
mod tables_k;
mod tables_l;
mod tables_m;
mod tables_n;
mod tables_o;
mod tables_p;
mod tables_q;
mod tables_r;
mod tables_s;
mod tables_t;
mod tables_u;
mod tables_v;
mod tables_w;
mod tables_x;
mod tables_y;
mod tables_z;
mod types;
mod types_a;
mod types_b;
mod types_c;
mod types_d;
mod types_e;
mod types_f;
mod types_g;
mod types_i;
mod types_k;
mod types_l;
mod types_m;
mod types_n;
mod types_p;
mod types_r;
mod types_s;
mod types_t;
mod types_u;
mod types_v;
mod types_y;

pub use self::entities::*;
pub use self::types::*;
#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// Stands for the EXPRESS schema `Ap242_managed_model_based_3d_engineering_mim_lf` in generic types.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &tables::SCHEMA
    }
}

/// A set of instances of the schema `Ap242_managed_model_based_3d_engineering_mim_lf`, such as the contents of a file.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

/// A summary of the schema as JSON, which `express diff` can compare with another version.
pub const OUTLINE: &str = include_str!("../outline.json");
