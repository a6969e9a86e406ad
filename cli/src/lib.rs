#![doc = include_str!("../README.md")]

mod failure;
mod library;
mod output;
mod page;
mod reading;
mod sarif;
#[cfg(feature = "tool")]
mod schema_cache;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod tool;
mod validate;

pub use validate::main;

/// The reports as strings, for `examples/browser`. It is no part of the stable API.
#[cfg(feature = "pages")]
#[doc(hidden)]
pub mod pages {
    pub use crate::page::diff::render as diff;
    pub use crate::validate::in_memory::{Reports, validate};
}
