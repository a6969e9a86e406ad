// @generated from the EXPRESS schema IFC4. Do not edit.
// Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

//! Typed views and compiled rules for the EXPRESS schema `IFC4`. Start at [`Model`].
//!
//! Translated from IFC4 ADD2 TC1, copyright buildingSMART International Limited.

#[allow(
    dead_code,
    unused_imports,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    irrefutable_let_patterns,
    unreachable_code,
    unreachable_patterns,
    clippy::enum_variant_names,
    clippy::upper_case_acronyms,
    clippy::too_many_arguments,
    clippy::type_complexity,
    clippy::wrong_self_convention,
    clippy::should_implement_trait,
    clippy::len_without_is_empty,
    clippy::misnamed_getters,
    clippy::self_named_constructors,
)]
mod entities;
#[allow(
    dead_code,
    unused_imports,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    unused_variables,
    unused_assignments,
    unused_mut,
    unreachable_code,
    unreachable_patterns,
    unconditional_recursion,
    clippy::too_many_arguments,
    clippy::collapsible_if,
    clippy::collapsible_else_if,
    clippy::if_same_then_else,
    clippy::ifs_same_cond,
    clippy::nonminimal_bool,
    clippy::overly_complex_bool_expr,
    clippy::eq_op,
    clippy::needless_return,
    clippy::never_loop,
    clippy::approx_constant,
    clippy::blocks_in_conditions,
    clippy::only_used_in_recursion,
    clippy::needless_ifs,
    clippy::single_match,
    clippy::disallowed_names,
    clippy::let_and_return,
    clippy::manual_swap,
    clippy::erasing_op,
    clippy::collapsible_match,
    clippy::cloned_ref_to_slice_refs,
    clippy::redundant_closure,
)]
mod functions;
#[allow(
    dead_code,
    unused_imports,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    clippy::enum_variant_names,
    clippy::upper_case_acronyms,
)]
mod ids;
#[allow(
    dead_code,
    unused_imports,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    unused_variables,
    unused_assignments,
    unused_mut,
    unreachable_code,
    unreachable_patterns,
    unconditional_recursion,
    clippy::too_many_arguments,
    clippy::collapsible_if,
    clippy::collapsible_else_if,
    clippy::if_same_then_else,
    clippy::ifs_same_cond,
    clippy::nonminimal_bool,
    clippy::overly_complex_bool_expr,
    clippy::eq_op,
    clippy::needless_return,
    clippy::never_loop,
    clippy::approx_constant,
    clippy::blocks_in_conditions,
    clippy::only_used_in_recursion,
    clippy::needless_ifs,
    clippy::single_match,
    clippy::disallowed_names,
    clippy::let_and_return,
    clippy::manual_swap,
    clippy::erasing_op,
    clippy::collapsible_match,
    clippy::cloned_ref_to_slice_refs,
    clippy::redundant_closure,
)]
mod rules;
#[allow(
    dead_code,
    unused_imports,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
)]
mod tables;
#[allow(
    dead_code,
    unused_imports,
    non_camel_case_types,
    non_snake_case,
    non_upper_case_globals,
    irrefutable_let_patterns,
    unreachable_code,
    unreachable_patterns,
    clippy::enum_variant_names,
    clippy::upper_case_acronyms,
    clippy::too_many_arguments,
    clippy::type_complexity,
    clippy::wrong_self_convention,
    clippy::should_implement_trait,
    clippy::len_without_is_empty,
    clippy::misnamed_getters,
    clippy::self_named_constructors,
)]
mod types;

#[allow(unused_imports)]
pub use self::{entities::*, types::*};

#[allow(unused_imports)]
#[doc(no_inline)]
pub use ::express_runtime::{self as runtime, Entity as _};

/// The schema `IFC4`.
#[derive(Debug)]
pub struct Schema;

impl ::express_runtime::Schema for Schema {
    fn tables() -> &'static ::express_runtime::private::tables::Schema {
        &self::tables::SCHEMA
    }
}

/// A model of the schema `IFC4`.
#[allow(dead_code)]
pub type Model = ::express_runtime::Model<Schema>;

#[doc(hidden)]
pub const OUTLINE: &str = include_str!("../outline.json");
