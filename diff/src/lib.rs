#![doc = include_str!("../README.md")]

mod common;
pub mod diff;
mod digest;
mod guide;
mod names;
mod outline;
mod report;
mod request;
mod rust_names;
mod sides;

#[cfg(feature = "migrate")]
pub use express_migrate as migrate;
pub use express_parser::ToolError as Error;
pub use guide::Mentions;
pub use outline::Outline;

/// Items that the generator, the command line and `cargo xtask` need in addition to the public API.
/// They are not stable, and are meant only for this project's own crates of the same version.
#[doc(hidden)]
pub mod tools {
    pub use crate::diff::impact::narrow_to_model;
    pub use crate::diff::record::{Record, RecordValue};
    pub use crate::diff::rows::AttributeRow;
    pub use crate::guide::MentionsExtras;
    pub use crate::outline::{Notes, is_outline_path, show_with_notes};
    pub use crate::report::{Group, Page, Section, by_kind, details, pages, sections};
    pub use crate::request::{Breakage, Comparison, Request, ShippedMapping};
    pub use crate::sides::{Both, Side};
    pub mod common {
        pub use crate::common::*;
    }
    pub mod rust_names {
        pub use crate::rust_names::*;
    }
}
