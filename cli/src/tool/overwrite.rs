//! Stops a command from overwriting a file that the user would miss.
//!
//! A command passes all its outputs to [`check`] before it writes any. An output may never be one
//! of the command's inputs. Without `--force`, an output may only replace a file of the same
//! [`Kind`]: for example, a model may replace a model, but not a schema.

use std::collections::BTreeSet;
use std::io::Read;
use std::path::Path;

use express_parser::{Loader, Source, parse};
use express_runtime::tools::Document;
use express_runtime::{AnySchema, ReadOptions};

use crate::failure::Failure;
use crate::paths::{destination, is_same_file};

/// The first line of every schema that `express flatten` writes. The command recognises its earlier
/// output by this line.
pub const LONG_FORM_MARK: &str = "-- A long form, written by `express flatten`. Do not edit.";

/// A file that a command is about to write.
pub struct Target<'a> {
    pub path: &'a Path,
    pub kind: Kind<'a>,
}

/// The kind of content that a command writes to a file. The kind decides which existing files the
/// command may replace.
#[derive(Clone, Copy)]
pub enum Kind<'a> {
    /// An output of `express gen`, which will have the contents `text`.
    Generated { text: &'a str },
    /// The output of `express flatten`, a schema called `schema_name` with the contents `text`.
    LongForm { schema_name: &'a str, text: &'a str },
    /// A model in any format. To decide whether an existing XML file is a model, its first bytes
    /// are not enough, so the file is matched against `schemas`.
    Model { schemas: &'a [AnySchema] },
    /// The report of `express migrate`, as JSON or text.
    MigrationReport,
    /// A page, style sheet or script of `express doc`.
    ReferencePage,
}

/// Checks that writing `targets` would not overwrite an input or an unrelated file. `inputs` are
/// the files that the command reads. Inputs that do not exist as files, such as `-` or the name of
/// a built-in schema, are ignored.
pub fn check(targets: &[Target], inputs: &[&Path], force: bool) -> Result<(), Failure> {
    for (position, &Target { path, kind }) in targets.iter().enumerate() {
        let name = path.display();
        if let Some(input) = inputs.iter().find(|it| it.exists() && is_same_file(it, path)) {
            return Err(format!(
                "writing {name} would overwrite {}, which this command reads; choose another name",
                input.display()
            )
            .into());
        }
        if targets[..position].iter().any(|other| is_same_file(other.path, path)) {
            return Err(format!("{name} is given for two outputs; choose a name for each").into());
        }
        let existing = destination(path);
        let has_contents = existing.metadata().is_ok_and(|it| it.is_file() && it.len() > 0);
        if has_contents && !force && !kind.may_replace(&existing) {
            return Err(format!(
                "{name} already exists, and {}; choose another name, or give --force to overwrite it",
                kind.objection()
            )
            .into());
        }
    }
    Ok(())
}

impl Kind<'_> {
    /// Returns whether output of this kind may overwrite the file `existing`. It may if `existing`
    /// holds the same kind of output. The answer is false if the file cannot be read.
    fn may_replace(self, existing: &Path) -> bool {
        match self {
            Kind::Generated { text } => express_codegen::tools::may_replace(existing, text),
            Kind::LongForm { schema_name, text } => Source::read(existing).is_ok_and(|old| {
                old.text().starts_with(LONG_FORM_MARK)
                    || is_unmarked_long_form(&old, schema_name) && is_mostly_declared_in(&old, text)
            }),
            Kind::Model { schemas } => is_model(existing, schemas),
            Kind::ReferencePage => crate::reference::Website::wrote(existing),
            Kind::MigrationReport => {
                std::fs::read_to_string(existing).is_ok_and(|old| is_migration_report(&old))
            }
        }
    }

    /// Returns the reason for refusing to overwrite an existing file, as a phrase for the error
    /// message.
    fn objection(self) -> &'static str {
        match self {
            Kind::Generated { .. } => "`express gen` did not write it",
            Kind::LongForm { .. } => "`express flatten` did not write it",
            Kind::ReferencePage => "`express doc` did not write it",
            Kind::Model { .. } => "it is not a model",
            Kind::MigrationReport => "it is not a migration report",
        }
    }
}

/// Returns whether `old` looks like the output of an earlier release of `express flatten`. Those
/// releases did not write [`LONG_FORM_MARK`].
///
/// The test is to flatten `old` again and see whether it changes. A flattened schema stays the
/// same, but almost any hand-written schema is reordered or reformatted.
///
/// Only unindented lines are compared, and `--` comments are ignored. This is because releases
/// differ in how they wrap the lines inside a declaration, and in which comments they keep.
fn is_unmarked_long_form(old: &Source, schema_name: &str) -> bool {
    fn unindented(text: &str) -> impl Iterator<Item = &str> {
        let lines = text.lines().filter(|line| !line.starts_with(' '));
        lines
            .filter_map(|line| line.split("--").next())
            .map(str::trim_end)
            .filter(|it| !it.is_empty())
    }
    let flattened = || Loader::new().source(old.clone()).long_form(Some(schema_name));
    old.text().starts_with("SCHEMA ")
        && flattened().is_ok_and(|again| unindented(&again).eq(unindented(old.text())))
}

/// Returns whether at least half of the names declared in `old` are also declared in `new`.
///
/// This keeps `express flatten` from overwriting an unrelated schema that merely happens to be
/// formatted like the command's own output.
fn is_mostly_declared_in(old: &Source, new: &str) -> bool {
    let names = |source: &Source| -> BTreeSet<String> {
        let schemas = parse(source).map(|file| file.schemas).unwrap_or_default();
        let declarations = schemas.iter().flat_map(|schema| &schema.declarations);
        declarations.map(|it| it.name.text.to_ascii_lowercase()).collect()
    };
    let old_names = names(old);
    2 * old_names.intersection(&names(&Source::new("", new))).count() >= old_names.len()
}

fn is_model(path: &Path, schemas: &[AnySchema]) -> bool {
    let Ok(mut document) = Document::open(path, &ReadOptions::new().allow_cut_off(true)) else {
        return false;
    };
    document.settle_schema(schemas);
    !document.is_xml() || document.header().schemas().next().is_some() && !is_xsd(path)
}

/// Returns whether an XML file is an XML Schema (XSD). An XSD could be mistaken for a model,
/// because it has the same namespace as the models that it describes.
fn is_xsd(path: &Path) -> bool {
    let mut start = Vec::new();
    _ = std::fs::File::open(path).and_then(|file| file.take(64 << 10).read_to_end(&mut start));
    let start = String::from_utf8_lossy(&start);
    let mut tags = start.split('<').skip(1).filter_map(|it| it.split_whitespace().next());
    tags.any(|tag| tag == "schema" || tag.ends_with(":schema"))
}

/// Returns whether `text` is a report of `express migrate`. A JSON report is recognised by its
/// `format` field. A text report is recognised by its summary line, such as `IFC4 -> IFC4X3_ADD2:
/// instances 16 -> 16, losses 0`.
fn is_migration_report(text: &str) -> bool {
    match serde_json::from_str::<serde_json::Value>(text) {
        Ok(json) => json["format"] == "express-migration-report",
        Err(_) => text.lines().any(|line| {
            let words: Vec<&str> = line.split(' ').collect();
            matches!(words[..], [_, "->", _, "instances", _, "->", _, "losses", ..])
        }),
    }
}
