//! The *tables*: plain data that describes a schema's entities, types and rules to the runtime.
//! Generated code contains the tables as statics. The engine, which interprets a schema, builds
//! them at run time.

mod check_set;
mod combination;
mod dependencies;
mod editions;
mod entities;
mod handle;
mod identifier;
mod ids;
mod interface;
mod knowledge;
mod lookup;
mod plain;
mod readers;
mod rules;
mod schema;
mod setters;
mod shape;
mod translation;
mod types;
mod versions;

pub(crate) use check_set::CheckSet;
pub use dependencies::Dependency;
pub use editions::Edition;
pub use entities::*;
pub use handle::{AnySchema, Owner};
pub use identifier::Identifier;
pub use ids::*;
pub use knowledge::*;
pub(crate) use plain::{Plain, Sound};
pub(crate) use readers::{Check, Readers};
pub use rules::*;
pub use schema::*;
pub(crate) use shape::{Layout, Member, Shape, Slot};
pub(crate) use translation::Translation;
pub use types::*;
pub use versions::*;
