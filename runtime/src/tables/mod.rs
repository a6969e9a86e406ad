//! The *tables*: a static description of a schema, which the runtime reads. Generated code contains
//! them as source, and the engine allocates them.

mod combination;
mod entities;
mod handle;
mod identifier;
mod ids;
mod interface;
mod knowledge;
mod lookup;
mod plain;
mod rules;
mod schema;
mod setters;
mod shape;
mod types;

pub use entities::*;
pub use handle::{AnySchema, Owner};
pub use identifier::Identifier;
pub use ids::*;
pub use knowledge::*;
pub(crate) use plain::{Plain, Sound};
pub use rules::*;
pub use schema::*;
pub(crate) use shape::{Layout, Member, Shape, Slot};
pub use types::*;
