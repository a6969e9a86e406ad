#![doc = include_str!("../README.md")]

mod analysis;
mod api;
mod build_script;
mod builder;
mod cargo;
mod compilation;
mod context;
mod custom;
mod emit;
mod files;
mod generated;
mod inputs;
mod layouts;
mod letters;
mod logic;
mod names;
mod options;
mod package;
mod patterns;
mod places;
mod plan;
mod program;
pub mod project;
mod stamp;
mod translation;
mod versions;
mod xsd;

pub use builder::Builder;
pub use express_diff::{Error, Outline, diff};
pub use express_parser::Code;
pub use generated::Generated;
#[doc(inline)]
pub use project::Project;

/// Items that the `express` command and `cargo xtask` need. They are not part of the stable API,
/// and may change in any release.
#[doc(hidden)]
pub mod tools {
    pub use crate::builder::{with_importable, with_published_knowledge};
    pub use crate::emit::{SchemaSignatures, Signatures};
    pub use crate::files::{may_replace, write_if_changed};
    pub use crate::generated::descriptions_of;
    pub use crate::package::{CrateSettings, crate_files, orphans_in};
    pub use crate::project::tools::*;
    pub use crate::translation::signatures;
    pub use crate::xsd::xsd_parts;
}
