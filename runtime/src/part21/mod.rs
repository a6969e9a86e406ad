//! Reads and writes ISO 10303-21 exchange files ("Part 21"), such as `.ifc` and `.stp` files.

mod chunk;
mod header;
mod header_schema;
mod input;
mod lexer;
mod numbers;
mod output;
mod patches;
mod reader;
mod recovery;
mod scan;
mod sections;
mod source;
mod stretches;
mod strings;
mod writer;

#[cfg(feature = "zip")]
pub(crate) use header::begins_as_model;
pub(crate) use header::{Head, read as read_head};
pub(crate) use input::Input;
#[cfg(feature = "xml")]
pub(crate) use lexer::count_lines;
pub(crate) use output::write;
pub(crate) use reader::read;
pub(crate) use source::{Origin, Source};
#[cfg(feature = "serde")]
pub(crate) use writer::entry_text;
pub(crate) use writer::{push_cell, push_item, push_record};
