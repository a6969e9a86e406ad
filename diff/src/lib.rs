#![doc = include_str!("../README.md")]

pub mod diff;
mod outline;

#[cfg(feature = "migrate")]
pub use express_migrate as migrate;
pub use express_parser::ToolError as Error;
pub use outline::Outline;
