//! Analyses a schema's logic before `logic` translates it to Rust. It decides which Rust type each
//! value has, how statements are arranged, and where variables are declared.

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
