//! Writes a long form: one schema that contains everything that a modular schema, the *short form*,
//! imports (ISO 10303-11 annex G).
//!
//! The steps are:
//!
//! 1. `string_flow` and `type_strings` find the strings that name types, such as `'LIB.POINT'`.
//! 2. `contents` decides which declarations are kept, and `naming` what they are called.
//! 3. `writer` copies the text of each declaration, so that it keeps its remarks, and edits the names.
//! 4. `differences` resolves that text again, and warns wherever it is not the same as the short form.

mod contents;
mod differences;
mod edits;
mod heads;
mod logic;
mod naming;
mod plan;
mod short_form;
pub(crate) mod string_flow;
mod tagged_remarks;
mod type_strings;
mod writer;

use crate::diagnostic::{Diagnostic, Error};
use crate::resolve::Resolution;
use crate::syntax::{ParsedFile, is_keyword};
use plan::Plan;
use short_form::ShortForm;

/// The result of [`Loader::flatten`](crate::Loader::flatten).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LongForm {
    /// The EXPRESS text of one schema that imports nothing.
    pub text: String,
    /// Warnings about where a model may get different findings from this flattened schema than from
    /// the original schemas. They point at the text of the original schemas.
    pub warnings: Vec<Diagnostic>,
}

/// Returns the text of the long form, which is one schema with all imports copied in. The schema is
/// called `name`, or keeps its original name if `name` is `None`.
pub(crate) fn text(
    files: &[ParsedFile],
    resolution: &Resolution,
    name: Option<&str>,
) -> Result<String, Error> {
    let short = ShortForm::new(files, resolution);
    writer::write(&Plan::new(&short, schema_name(resolution, name)?))
}

/// Returns the long form's [`text`], together with warnings about where it may behave differently
/// from the original schemas.
pub(crate) fn checked(
    files: &[ParsedFile],
    resolution: &Resolution,
    name: Option<&str>,
) -> Result<LongForm, Error> {
    let short = ShortForm::new(files, resolution);
    let plan = Plan::new(&short, schema_name(resolution, name)?);
    let text = writer::write(&plan)?;
    Ok(LongForm { warnings: differences::find(&plan, &text)?, text })
}

fn schema_name<'a>(resolution: &'a Resolution, chosen: Option<&'a str>) -> Result<&'a str, Error> {
    let name = chosen.unwrap_or(&resolution.schema.name);
    let is_identifier = name.starts_with(|c: char| c.is_ascii_alphabetic())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !is_keyword(&name.to_ascii_uppercase());
    if !is_identifier {
        let error = Diagnostic::general(format!("`{name}` cannot be the name of a schema"));
        let help = "start with a letter, use only letters, digits and `_`, and avoid keywords";
        return Err(error.with_help(help).into());
    }
    Ok(name)
}
