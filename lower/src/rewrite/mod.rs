//! Rewrites of resolved code that make it faster and change no result. Both back ends consume them;
//! the interpreter without them is their oracle.

mod effects;
mod graph;
mod growth;
mod hoisting;
mod joins;
mod partition;
mod pipeline;
mod shortcuts;
mod sizes;
mod summary;
mod uses;
mod variables;

pub use effects::Effects;
pub use graph::{Graph, Unit};
pub use partition::Partition;
pub(crate) use pipeline::apply;
pub use pipeline::{Memos, Rewrites};
pub use variables::{Usage, Variables, populations_read};
