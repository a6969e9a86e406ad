#![doc = include_str!("../README.md")]

#[cfg(feature = "pages")]
mod built_in;
#[cfg(feature = "pages")]
mod comparing;
mod failure;
#[cfg(feature = "pages")]
mod in_memory;
#[cfg(feature = "tool")]
mod interrupt;
mod library;
mod output;
mod page;
#[cfg(feature = "tool")]
mod paths;
mod reading;
#[cfg(feature = "reference")]
mod reference;
mod sarif;
#[cfg(feature = "tool")]
mod schema_cache;
#[cfg(feature = "tool")]
mod tool;
mod validate;

pub use validate::main;

/// Entry points for the `express` binary and for `examples/browser`. They are not stable API.
#[cfg(feature = "pages")]
#[doc(hidden)]
pub mod tools {
    pub use crate::failure::Failure;
    pub use crate::in_memory::*;
    #[cfg(feature = "reference")]
    pub use crate::reference::{Since, Website};
    #[cfg(feature = "tool")]
    pub use crate::tool::main;
    pub use crate::validate::in_memory::Reports;
}
