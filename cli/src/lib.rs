//! The command line of `express`, and of the binaries that `express gen --crate` writes.

mod failure;
mod library;
mod output;
mod page;
mod reading;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod tool;
mod validate;

pub use validate::main;
