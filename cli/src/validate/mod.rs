//! The `validate` command, shared by `express` and the binaries of generated crates.

mod arguments;
mod check;
mod details;
mod fit;
mod html;
#[cfg(feature = "pages")]
pub mod in_memory;
mod inputs;
mod json;
mod owner_sets;
mod reporter;
mod sarif;
mod text;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::Parser;
use express_runtime::{AnySchema, Waivers};

use crate::failure::Failure;
use crate::library::{BuiltIn, Library};
use crate::output::{Output, complain};
use arguments::Format;
pub use arguments::ValidateArguments;
use check::{Checker, batch_length};
use reporter::{Quoter, Reporter};

/// Runs a validator for the schema `S`, with the arguments of `express validate`, and returns the
/// exit status. The binary of a generated crate consists of this one call.
pub fn main<S: express_runtime::Schema>() -> ExitCode {
    /// Validates Part 21 and XML files against the schema that this program was generated from.
    #[derive(Parser)]
    struct Program {
        #[command(flatten)]
        arguments: ValidateArguments,
    }
    let mut words: Vec<_> = std::env::args_os().collect();
    // Accept a leading `validate`, so that this program can replace `express` in a script.
    if words.len() > 2 && words[1] == "validate" {
        words.remove(1);
    }
    let built_in = BuiltIn {
        packs: Vec::new(),
        name: S::tables().name(),
        schema: AnySchema::of::<S>(),
        #[cfg(feature = "tool")]
        outline: "",
    };
    let arguments = Program::parse_from(words).arguments;
    let library = Library::new(vec![built_in], crate::library::Program::Generated);
    validate(&arguments, library, &|_, _| None).unwrap_or_else(|failure| failure.report())
}

pub fn validate(
    arguments: &ValidateArguments,
    library: &Library,
    quoter: Quoter,
) -> Result<ExitCode, Failure> {
    let waivers = waivers(arguments)?;
    let paths = inputs::expand(&arguments.files)?;
    let checker = Checker { arguments, library, waivers: &waivers, projects: Default::default() };
    // Report errors in the `--rules` files before reading any model.
    for path in &arguments.rules {
        if path.is_dir() {
            express_lower::pack::Pack::read(path)?;
        } else if check::shipped_pack(path).is_none() {
            express_parser::parse(&express_parser::Source::read(path)?)?;
        }
    }
    if let Some(schema) = arguments.read.given_schema(library)? {
        checker.projects_for(&schema, None)?;
    }
    let mut reporter: Box<dyn Reporter> = match arguments.format {
        Format::Text => Box::new(text::Text::new(arguments, quoter)),
        Format::Json => Box::new(json::Json::new(arguments.read.threads)),
        Format::Html => Box::new(html::Html::new(quoter)),
        Format::Sarif => Box::new(sarif::Sarif::default()),
    };
    let status = report(&checker, &paths, &mut *reporter);
    Ok(status.map_err(|error| format!("cannot write the report: {error}"))?.into())
}

fn waivers(arguments: &ValidateArguments) -> Result<Waivers, Failure> {
    let mut waivers = Waivers::new().known_defects(arguments.waive_known_defects);
    for rule in &arguments.waive {
        waivers.add(rule).map_err(|problem| format!("--waive: {problem}"))?;
    }
    for path in &arguments.waivers {
        let name = path.to_string_lossy();
        match express_schemas::shipped_waivers(&name).filter(|_| !path.is_file()) {
            Some(text) => waivers.add_text(&name, text)?,
            None => waivers.add_file(path)?,
        }
    }
    Ok(waivers)
}

/// Validates the files and writes the report. Returns the exit status.
fn report(
    checker: &Checker,
    mut paths: &[std::path::PathBuf],
    reporter: &mut dyn Reporter,
) -> io::Result<u8> {
    let mut out = Output::new();
    let mut status = 0;
    let mut printed_failures = Vec::new();
    let mut schemas = checker.library.built_in_schemas();
    while !paths.is_empty() {
        let batch;
        (batch, paths) = paths.split_at(batch_length(paths));
        for (path, checked) in batch.iter().zip(checker.check_all(batch)) {
            match checked {
                Ok(checked) => {
                    status = status.max(checked.fails.into());
                    reporter.file(&mut out, &checked)?;
                    let new: Vec<_> = checked
                        .schemas
                        .iter()
                        .filter(|it| !schemas.contains(it))
                        .cloned()
                        .collect();
                    schemas.extend(new);
                    // After the last batch the program exits. Skip freeing that batch's models,
                    // because exiting releases their memory faster.
                    if paths.is_empty() {
                        std::mem::forget(checked);
                    }
                }
                Err(failure) => {
                    status = 2;
                    reporter.unreadable(&mut out, &path.display().to_string(), failure.text())?;
                    let failure = failure.of(path);
                    if !printed_failures.contains(&failure) {
                        failure.report();
                        printed_failures
                            .extend(matches!(failure, Failure::Diagnostics(_)).then_some(failure));
                    }
                }
            }
            out.flush()?;
        }
    }
    for rule in checker.waivers.unknown_rules(&schemas) {
        complain("warning", &format!("the waiver `{rule}` names no rule"));
    }
    reporter.finish(&mut out)?;
    out.flush().map(|()| status)
}
