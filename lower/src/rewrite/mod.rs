//! The optimiser. A *rewrite* changes a schema's rules and functions so that they run faster and
//! give the same results.
//!
//! Both the generated Rust and the interpreter run the rewritten code. Tests compare their results
//! with those of the interpreter on the original code.
//!
//! The rewrites are in `growth`, `hoisting`, `joins`, `partition`, `shortcuts` and `sizes`.
//! `pipeline` applies them. The other files hold the analyses that the rewrites need.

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
