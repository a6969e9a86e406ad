// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC2x3 TC1, IFC4 ADD2 TC1 and IFC4.3 ADD2, copyright buildingSMART International Limited.

//! The tables of the version `ifc4`, without its rules.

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
    clippy::wrong_self_convention,
    unused_assignments,
    clippy::collapsible_match,
    clippy::if_same_then_else,
    clippy::never_loop,
    clippy::only_used_in_recursion,
    clippy::self_assignment,
)]

mod access;
mod algorithms;
mod entities;
mod entities_a;
mod entities_b;
mod entities_c;
mod entities_d;
mod entities_e;
mod entities_f;
mod entities_g;
mod entities_h;
mod entities_m;
mod entities_o;
mod entities_p;
mod entities_r;
mod entities_s;
mod entities_t;
mod entities_v;
pub mod functions;
pub mod id;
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
mod tables_z;
mod types;
mod types_s;
mod types_t;

pub use self::entities::*;
pub use self::types::*;
#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// Stands for the EXPRESS schema `IFC4` in generic types.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &tables::SCHEMA
    }
}

/// A set of instances of the schema `IFC4`, such as the contents of a file.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;
