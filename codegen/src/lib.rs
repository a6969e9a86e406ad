#![doc = include_str!("../README.md")]

mod analysis;
mod builder;
mod cargo;
mod context;
mod custom;
mod emit;
mod files;
mod generated;
mod inputs;
mod letters;
mod logic;
mod names;
mod options;
#[allow(missing_docs)]
mod package;
mod patterns;
mod plan;
mod translation;
mod xsd;

pub use builder::Builder;
pub use express_diff::{Error, Outline, diff};
pub use express_parser::Code;
pub use generated::Generated;

/// What the command line and `cargo xtask` need beyond the public API. It is a contract between
/// crates of one version, and no part of the stable API.
#[doc(hidden)]
pub mod tools {
    pub use crate::files::{may_replace, write_if_changed};
    pub use crate::package::{Package, Placement};
}
