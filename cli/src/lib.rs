#![doc = include_str!("../README.md")]

mod failure;
mod library;
mod output;
mod page;
mod reading;
mod sarif;
#[cfg(feature = "tool")]
#[doc(hidden)]
pub mod tool;
mod validate;

pub use validate::main;
