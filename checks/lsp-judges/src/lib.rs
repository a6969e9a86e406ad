//! Checks `express lsp` from the outside, as an editor would. This crate uses no other crate of the
//! project, so a mistake in the parser cannot hide the same mistake in the server.
//!
//! The tests of the command run the three judges on the project's own files. `cargo xtask check
//! lsp/` runs them on published schemas and real models.

mod damage;
mod definitions;
mod editor;
mod renames;
mod sample;
mod text;

pub use damage::survives_damage;
pub use definitions::finds_every_definition;
pub use editor::{Editor, uri};
pub use renames::renames_safely;
pub use sample::Sample;
pub use text::{apply, offset, position};
