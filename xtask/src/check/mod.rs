//! `cargo xtask check`: the one entry point to every check that `cargo test` does not run.
//!
//! [`list`] names the checks, [`runner`] selects and runs them, and the other modules implement them.

mod editors;
mod install;
mod library;
mod list;
mod lsp;
mod manual;
mod outside;
mod runner;
mod schemas;
mod scorers;
mod step;

pub use runner::{Arguments, run, run_matching, run_one};
