//! `express flatten`, which merges a schema and its imports into one schema, called the long form.

use std::process::ExitCode;

use express_codegen::tools::write_if_changed;
use express_parser::ToolError;

use super::arguments::Flatten;
use crate::failure::tell;
use crate::library::Library;
use crate::output::{Outcome, print};

pub fn flatten(arguments: &Flatten, library: &'static Library) -> Outcome {
    let loader = arguments.schemas.loader(library)?;
    let schema = match loader.load() {
        Ok(schema) => schema,
        Err(error) if error.is_unreadable() => return Err(ToolError::from(error).into()),
        Err(error) => {
            tell(&error.to_string());
            return Ok(ExitCode::FAILURE);
        }
    };
    if !schema.warnings.is_empty() {
        tell(&format!("warnings {}; `express check` lists them", schema.warnings.len()));
    }
    let text = loader.long_form(arguments.name.as_deref()).map_err(ToolError::from)?;
    let Some(out) = &arguments.out else { return print(&text) };
    if super::generate::is_source(out, &schema) {
        return Err(format!(
            "{} is the schema itself, or one that it imports; choose another file to write",
            out.display()
        )
        .into());
    }
    let verb = if write_if_changed(out, &text)? { "wrote" } else { "unchanged" };
    tell(&format!("{verb} {}", out.display()));
    Ok(ExitCode::SUCCESS)
}
