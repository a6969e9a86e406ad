//! The optimiser. A *rewrite* changes a schema's resolved logic so that it runs faster and gives
//! the same results.
//!
//! Both back ends run the rewritten logic. Tests compare them with the interpreter running the
//! original logic. The rewrites are in `growth`, `hoisting`, `joins`, `partition`, `shortcuts` and
//! `sizes`. `pipeline` applies them, and the other files analyse the logic for them.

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
pub(crate) use effects::may_hold_instances;
pub use graph::{Graph, Unit};
pub use partition::Partition;
pub(crate) use pipeline::apply;
pub use pipeline::{Memos, Rewrites};
pub use variables::{Usage, Variables, populations_read};
