//! Runs an EXPRESS schema's rules without generating code: load it, read a model, validate it.
//!
//! ```
//! use express_engine::{Loader, ProjectRules, Query};
//! use express_runtime::{AnyModel, Datum, ReadOptions};
//!
//! let text = "SCHEMA shapes; ENTITY circle; radius : REAL; WHERE positive : radius > 0; END_ENTITY; END_SCHEMA;";
//! let schema = express_engine::load(Loader::new().text("shapes.exp", text))?;
//!
//! let file = "ISO-10303-21; HEADER; FILE_SCHEMA(('SHAPES')); ENDSEC;
//!     DATA; #1=CIRCLE(-1.); #2=CIRCLE(20.); ENDSEC; END-ISO-10303-21;";
//! let model = AnyModel::from_bytes(file, &[schema.clone()], &ReadOptions::new())?;
//! assert_eq!(model.validate().errors().next().unwrap().rule.as_deref(), Some("circle.positive"));
//!
//! let query = Query::new(&schema, "circle", &["2 * radius"])?;
//! assert_eq!(query.evaluate(0, model.instance(2).unwrap()), Ok(Datum::Real(40.0)));
//!
//! let text = "SCHEMA shop; USE FROM shapes; RULE small FOR (circle);
//!     WHERE wr1 : SIZEOF(QUERY(c <* circle | c.radius > 10)) = 0; END_RULE; END_SCHEMA;";
//! let rules = ProjectRules::from_text(&schema, "shop.exp", text)?;
//! assert_eq!(rules.add_to(model.validator())?.run().errors().last().unwrap().instances, [2]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arena;
mod expressions;
mod knowledge;
mod loading;
mod machine;
mod operators;
mod program;
mod project;
mod query;
mod statements;
mod tables;

pub use express_parser::{Error, Loader};

pub use loading::{load, load_plain};
pub use project::ProjectRules;
pub use query::Query;

/// What the migration and the command line need beyond the public API. It is a contract between
/// crates of one version, and no part of the stable API.
#[doc(hidden)]
pub mod tools {
    pub use express_lower::{Knowledge, Rewrites};

    pub use crate::loading::load_with;
    pub use crate::project::{ProjectOptions, read_project};
    pub use crate::query::{Question, Questions};
}
