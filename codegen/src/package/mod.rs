//! Arranges generated Rust as a crate that fits the place where it is written.

mod dependency;
mod files;
mod manifest;
mod workspace;

pub use files::{crate_files, orphans_in};
pub use manifest::CrateSettings;
