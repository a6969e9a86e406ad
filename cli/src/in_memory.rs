//! `express validate` and `express diff` for files that are held in memory, as on the browser page.
//!
//! These functions only fill in the command's arguments and then run the command's own code. So
//! they choose the same schema, load the same mappings and write the same reports as the command.

use std::path::{Path, PathBuf};

use express_diff::Outline;
use express_diff::tools::Request;

use crate::comparing::{load, shipped_mappings};
use crate::failure::Failure;
pub use crate::library::SchemaFiles;
use crate::library::{Library, Program};
use crate::reading::{ReadArguments, Search};
use crate::validate::in_memory::{Reports, reports};

/// The schema to validate a model against.
pub enum Against {
    /// The built-in schema that the model's header names.
    Header,
    /// The built-in schema of this name, whatever the model's header says.
    BuiltIn(String),
    /// The schema in these files, whatever the model's header says.
    Files(SchemaFiles),
}

/// How to validate a model.
pub struct Validation {
    /// The schema, as `--schema` would give it.
    pub against: Against,
    /// The names of the built-in rule packs to run too, as `--rules` would give them.
    pub packs: Vec<String>,
    /// The encoding of the model's bytes outside ASCII, as `--encoding` would give it. If it is
    /// `None`, the encoding is guessed.
    pub encoding: Option<String>,
}

/// The reports that `express diff` would print for two schemas.
pub struct Changes {
    /// One line that counts the changes.
    pub summary: String,
    /// The report of `--format html`.
    pub html: String,
    /// The report of `--format json`.
    pub json: String,
    /// The report of `--format markdown`.
    pub markdown: String,
    /// The report of `--format text`.
    pub text: String,
}

fn library(files: Option<SchemaFiles>) -> Library {
    Library::with_files(crate::built_in::schemas(), Program::Page, files)
}

/// Returns the names of the built-in schemas, such as `IFC4`.
pub fn built_in_names() -> Vec<String> {
    crate::built_in::schemas().iter().map(|it| it.schema.name().to_owned()).collect()
}

/// Validates the model whose file holds `bytes`. `name` is the file name that the reports show.
pub fn validate(name: &str, bytes: Vec<u8>, validation: Validation) -> Result<Reports, Failure> {
    let Validation { against, packs, encoding } = validation;
    let (schema, files) = match against {
        Against::Header => (None, None),
        Against::BuiltIn(name) => (Some(PathBuf::from(name)), None),
        Against::Files(files) => (Some(PathBuf::from(files.main.name())), Some(files)),
    };
    let read = ReadArguments { schema, encoding, threads: 1, ..ReadArguments::default() };
    let rules = packs.into_iter().map(PathBuf::from).collect();
    reports(name, bytes, read, rules, &library(files)).map_err(|it| it.of(Path::new(name)))
}

/// Loads a schema, and returns the description of its structure that [`compare`] takes.
pub fn outline(files: SchemaFiles) -> Result<Outline, Failure> {
    let name = PathBuf::from(files.main.name());
    Ok(Outline::of(&load(&name, &Search::default(), &library(Some(files)))?))
}

/// Compares two versions of a schema.
pub fn compare(old: &Outline, new: &Outline) -> Result<Changes, Failure> {
    let shipped = shipped_mappings(old, new, &library(None))?;
    // Only a file of accepted changes can cause a warning, and this request has none.
    let diff = Request { shipped, ..Request::default() }.compare(old, new, |_| ())?.diff;
    Ok(Changes {
        summary: diff.summary(),
        html: crate::page::diff::render(&diff, old, new, None),
        json: diff.to_json(),
        markdown: diff.to_markdown(),
        text: diff.to_string(),
    })
}
