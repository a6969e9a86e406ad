//! The values and operations of EXPRESS (ISO 10303-11 clauses 12, 15 and 16). Generated rules and
//! the interpreter both call them.
//!
//! If an operand is the indeterminate value `?`, or has the wrong type, the result is indeterminate
//! or UNKNOWN. An operation that has no result, such as division by zero, calls `fail`, which stops
//! the rule.

mod added;
mod aggregate;
mod arithmetic;
mod assign;
pub(crate) mod clause;
mod compare;
mod control;
#[cfg(test)]
mod cost_tests;
mod entity;
mod format;
mod int;
mod joins;
mod load;
mod maybe;
mod memo_entry;
mod memory;
mod probe;
mod query;
mod referrers;
pub(crate) mod routine;
mod sets;
mod shared;
#[cfg(test)]
mod sharing_tests;
mod text;
pub(crate) mod trace;
mod types;
mod value;
mod walks;

pub(crate) use load::{bound, freeze, instance_value, load, load_narrowed, typed_member};
pub(crate) use shared::population;
pub use value::Value;
pub(crate) use value::{Tag, logical_symbol};

/// The items that generated code and the engine use, through `private::eval`.
pub(crate) mod public {
    pub use super::assign::Step;
    pub use super::clause::ClauseRun;
    pub use super::compare::Order;
    pub use super::control::{Constant, Once, Shared, counting, counting_numbers, once};
    pub use super::int::Int;
    pub use super::maybe::{
        Connectives, Generic, UNSET, binary, empty, empty_bag, empty_list, empty_set, list,
        repeated, values,
    };
    pub use super::memory::remembered;
    pub use super::query::ElementTest;
    pub use super::routine::{Interpreted, Routine, call, left_out};
    pub use super::value::{Value, not_compiled};
    pub use super::walks::Part;
    pub use crate::budget::{enter, has_failed, step};
    pub use crate::logical::Logical;
    pub use crate::tables::Kind;
}
