//! What the formats of a report have in common.

use std::io;

use express_runtime::{AnyModel, AnySchema, Finding};

use crate::output::Output;
use crate::reading::Edition;

/// Finds the text of a rule, by its schema and its name, where the generated code has none.
pub type Quoter<'a> = &'a dyn Fn(&AnySchema, &str) -> Option<String>;

/// One file, validated.
pub struct Checked {
    pub path: String,
    pub model: AnyModel,
    pub edition: Option<Edition>,
    /// The model's schema, and then those of the project rules.
    pub schemas: Vec<AnySchema>,
    pub findings: Vec<Finding>,
    pub fails: bool,
}

/// A format of the report. It is given one file at a time, so that few are in memory.
pub trait Reporter {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()>;
    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()>;
    fn finish(&mut self, out: &mut Output) -> io::Result<()>;
}
