#![doc = include_str!("../README.md")]

mod answers;
mod cache;
mod describe;
mod host;
mod models;
mod outlines;
mod protocol;
mod schemas;
mod text;
mod workspace;

pub use host::{BuiltIn, Host, ReadModel};
pub use protocol::serve;
