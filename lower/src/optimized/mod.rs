//! The expressions and statements that only the [rewrites](crate::rewrite) create.
//!
//! A rewrite changes the parser's resolved tree in place. Where it needs an operation that EXPRESS
//! lacks, it inserts an [`Extension`](express_parser::code::Extension), which is a node that the
//! parser treats as opaque. A rewrite builds that node with [`Optimized::into_kind`], and a back
//! end reads it with [`Optimized::decode`].

mod encoding;
mod nodes;

pub(crate) use encoding::query_parts_mut;
pub use nodes::{Optimized, OptimizedStatement};
