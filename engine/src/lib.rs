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

/// Extra items for the `express-migrate` crate and the `express` command. They are not part of the
/// public API, and may change in any release.
#[doc(hidden)]
pub mod tools {
    pub use express_lower::{Knowledge, Rewrites};

    pub use crate::loading::{link, load_with, lower};
    pub use crate::project::{
        ProjectOptions, compiled_project, load_pack, load_project, read_project,
    };
    pub use crate::query::{Question, Questions};
}
