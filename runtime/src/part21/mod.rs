//! ISO 10303-21 exchange files.

mod chunk;
mod header;
mod header_schema;
mod lexer;
mod numbers;
mod patches;
mod reader;
mod recovery;
mod sections;
mod strings;
mod writer;

#[cfg(feature = "zip")]
pub(crate) use header::begins_as_model;
pub(crate) use header::{Head, read as read_head};
#[cfg(feature = "xml")]
pub(crate) use lexer::count_lines;
pub(crate) use reader::read;
pub(crate) use writer::{push_cell, push_item, push_record};
