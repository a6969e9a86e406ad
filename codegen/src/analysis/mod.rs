//! Analyses a schema's rules and functions before the module `logic` translates them to Rust. The
//! analysis decides which Rust type each value has, how statements are arranged, and where
//! variables are declared.

mod access;
mod flow;
mod locals;
mod outline;
mod tag;
mod truths;

pub(crate) use access::{Access, logic, without_needless_group};
pub(crate) use flow::{Flow, mentions};
pub(crate) use locals::{Declaration, Position, Start, declarations, mentioned_in};
pub(crate) use outline::{Arm, Node, Test, diverges, outline};
pub(crate) use tag::Tag;
pub(crate) use truths::{Truth, Truths};
