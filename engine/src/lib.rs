#![doc = include_str!("../README.md")]

mod arena;
mod expressions;
mod knowledge;
mod loading;
mod machine;
mod operators;
mod optimized;
mod program;
mod project;
mod query;
mod statements;
mod tables;

pub use express_parser::{Error, Loader};

pub use loading::{load, load_plain};
pub use project::ProjectRules;
pub use query::Query;

/// Items that `express-migrate` and the `express` command need beyond the public API. They are a
/// contract between crates of the same version, and are not stable.
#[doc(hidden)]
pub mod tools {
    pub use express_lower::{Knowledge, Rewrites};

    pub use crate::loading::{link, load_with, lower};
    pub use crate::project::{ProjectOptions, compiled_project, load_pack, read_project};
    pub use crate::query::{Question, Questions};
}
