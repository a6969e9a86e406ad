//! Compiles EXPRESS schemas to Rust, and compares versions of a schema.
//!
//! In `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), express_codegen::Error> {
//!     express_codegen::Builder::new().file("shapes.exp").generate().map(drop)
//! }
//! ```
//!
//! The crate then depends on `express-runtime` and has
//! `include!(concat!(env!("OUT_DIR"), "/shapes.rs"));`, where `shapes` is the schema's name.

mod analysis;
mod builder;
mod context;
mod emit;
#[doc(hidden)]
mod files;
mod generated;
mod logic;
mod names;
mod options;
#[doc(hidden)]
mod package;
mod plan;
mod xsd;

pub use builder::Builder;
pub use express_diff::{Error, Outline, diff};
#[doc(hidden)]
pub use files::{may_replace, write_if_changed};
pub use generated::Generated;
#[doc(hidden)]
pub use package::{Package, Placement};
