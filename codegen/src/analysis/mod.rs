//! What is settled about the logic before it is printed: its Rust types, and the shape of its statements.

mod access;
mod flow;
mod locals;
mod outline;
mod tag;
mod truths;

pub(crate) use access::{Access, logic, without_needless_group};
pub(crate) use flow::{Flow, mentions};
pub(crate) use locals::{Declaration, Start, declarations, mentioned_in};
pub(crate) use outline::{Node, Test, diverges, outline};
pub(crate) use tag::Tag;
pub(crate) use truths::{Truth, Truths};
