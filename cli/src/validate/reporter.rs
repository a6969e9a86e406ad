//! What the formats of a report have in common.

use std::io;

use express_runtime::{AnyModel, Finding};

use crate::output::Output;

/// Finds the text of a rule, by its schema's name and its own, where the generated code has none.
pub type Quoter<'a> = &'a dyn Fn(&str, &str) -> Option<String>;

/// One file, validated.
pub struct Checked {
    pub path: String,
    pub model: AnyModel,
    pub findings: Vec<Finding>,
}

/// A format of the report. It is given one file at a time, so that only one is in memory.
pub trait Reporter {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()>;
    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()>;
    fn finish(&mut self, out: &mut Output) -> io::Result<()>;
}
