//! Arranges generated Rust as a crate. The crate's `Cargo.toml` is adapted to the user's enclosing
//! workspace and packages.

mod dependency;
mod files;
mod manifest;
mod workspace;

pub use files::{crate_files, orphans_in};
pub use manifest::CrateSettings;
