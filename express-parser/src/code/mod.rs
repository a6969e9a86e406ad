//! Resolved expressions and algorithms. This is the contract between the resolver and the back ends
//! of the same version, and no part of the stable API.

mod algorithm;
mod builtin;
mod expression;
mod ids;
mod traversal;

pub use crate::ast::{BinaryOp, Literal, UnaryOp};
pub use algorithm::*;
pub use builtin::Builtin;
pub use expression::*;
pub use ids::*;
