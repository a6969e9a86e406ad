//! `express flatten`, which merges a schema and its imports into one schema, called the long form.

use std::path::Path;
use std::process::ExitCode;

use express_parser::{Code, ToolError};

use super::arguments::Flatten;
use super::overwrite::{self, Kind, LONG_FORM_MARK, Target};
use crate::failure::tell;
use crate::library::Library;
use crate::output::{Outcome, print, write_file};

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
    let long_form = match loader.flatten(arguments.name.as_deref()) {
        Ok(long_form) => long_form,
        Err(error) if error.diagnostics()[0].code() == Code::LongFormDiffers => {
            tell(&error.to_string());
            return Ok(ExitCode::FAILURE);
        }
        Err(error) => return Err(ToolError::from(error).into()),
    };
    long_form.warnings.iter().for_each(|warning| tell(&format!("{warning}\n")));
    // `LONG_FORM_MARK` is a "Do not edit" comment. Put an empty line after it, or the comment would
    // be taken for the description of the schema.
    let text = format!("{LONG_FORM_MARK}\n\n{}", long_form.text);
    let Some(out) = &arguments.out else { return print(&text) };
    let schema_name = arguments.name.as_deref().unwrap_or(&schema.name);
    let inputs: Vec<&Path> = schema.sources.iter().map(|it| Path::new(it.name())).collect();
    let target = Target { path: out, kind: Kind::LongForm { schema_name, text: &text } };
    overwrite::check(&[target], &inputs, arguments.force)?;
    let verb = if write_file(out, &text)? { "wrote" } else { "unchanged" };
    tell(&format!("{verb} {}", out.display()));
    Ok(ExitCode::SUCCESS)
}
