//! The resolved form of a schema's expressions, statements and algorithms. In this form, every name
//! has been replaced by an id and every expression has a type.
//!
//! The resolver builds these trees, and the later stages of the compiler read them. This module is
//! only for this project's own crates, and may change in any release.

mod algorithm;
mod builtin;
mod expression;
mod extension;
mod ids;
mod internals;
mod remark;
mod traversal;

pub use crate::ast::{BinaryOp, Literal, UnaryOp};
pub use algorithm::*;
pub use builtin::Builtin;
pub use expression::*;
pub use extension::{Extension, ExtensionArgument};
pub use ids::*;
pub use internals::Internals;
pub use remark::{Remark, RemarkKind, Subject};
