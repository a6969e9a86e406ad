#![doc = include_str!("../README.md")]

pub mod diff;
mod guide;
mod outline;
#[allow(missing_docs)]
mod request;
mod rust_names;

#[cfg(feature = "migrate")]
pub use express_migrate as migrate;
pub use express_parser::ToolError as Error;
pub use guide::Mentions;
pub use outline::Outline;

/// What the generator, the command line and `cargo xtask` need beyond the public API. It is a contract
/// between crates of one version, and no part of the stable API.
#[doc(hidden)]
pub mod tools {
    pub use crate::request::{Request, has_unaccepted};
    pub mod rust_names {
        pub use crate::rust_names::*;
    }
}
