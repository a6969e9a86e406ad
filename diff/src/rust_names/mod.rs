//! The Rust names and Rust types that generated code gives to EXPRESS declarations.
//!
//! The code generator writes these names and types, and the guide to upgrading Rust code prints
//! them. Both call this module, so they cannot disagree. The module is in the diff crate because
//! the generator's crate depends on the diff crate, and not the other way round.

mod identifiers;
mod types;

pub use identifiers::*;
pub use types::*;
