//! Rewrites of resolved code that make it faster and change no result. Both back ends consume them;
//! the interpreter without them is their oracle.

mod effects;
mod graph;
mod growth;
mod hoisting;
mod joins;
mod pipeline;
mod shortcuts;
mod summary;
mod surveys;
mod uses;
mod variables;

pub use effects::Effects;
pub use graph::{Graph, Unit, callable};
pub use pipeline::optimise;
pub use variables::{Usage, Variables};
