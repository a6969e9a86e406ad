//! The Rust names and Rust types that generated code gives to EXPRESS declarations.
//!
//! The generator writes these names and types, and the upgrade guide prints them. Both call this
//! module, so they cannot disagree. It is in this crate because the generator depends on the diff.

mod identifiers;
mod types;

pub use identifiers::*;
pub use types::*;
