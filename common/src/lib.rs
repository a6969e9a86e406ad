#![doc = include_str!("../README.md")]

mod text;
mod workers;

pub use text::{printable, shortened, single_line};
pub use workers::{Workers, thread_count};
