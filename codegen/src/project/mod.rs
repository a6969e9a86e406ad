//! The project file, `express.toml`, which lists the bindings to generate and their settings.
//!
//! ```toml
//! version = 1
//!
//! [[generate]]
//! schema = "schemas/plumbing.exp"
//! out = "src/plumbing.rs"
//! keep_used_in = ["src"]
//! ```
//!
//! The command `express gen` reads this file. [`Project`] does the same from Rust.

mod difference;
mod entry;
mod file;
mod outcome;
mod outputs;
mod parse;
mod record;
mod table;

pub use entry::{Entry, Settings};
pub use file::Project;
pub(crate) use file::tools;
pub use outcome::Outcome;
