//! Fills in the arguments of `check`, `fmt`, `gen` and `diff` from the project file, `express.toml`.

use std::path::PathBuf;
use std::process::ExitCode;

use express_codegen::Project;
use express_codegen::project::Settings;
use express_codegen::tools::baselines;
use express_parser::Source;
use express_parser::tools::schema_files_below;

use super::arguments::{Diff, DiffFormat, Schemas};
use crate::failure::Failure;
use crate::library::Library;
use crate::output::Outcome;

/// Finds and reads the express.toml in the current folder or above it.
///
/// If there is none, the error suggests a command-line argument to pass. `instead` is the wording
/// for that argument, such as "the files to format".
pub fn require(instead: &str) -> Result<Project, Failure> {
    let absent = || {
        format!("there is no express.toml in this folder or above it; write one, or give {instead}")
    };
    Ok(Project::find(".")?.ok_or_else(absent)?)
}

/// Returns the schemas and flags from the command line, combined with the settings that
/// `express.toml` has for those schemas.
pub fn with_settings(given: &Schemas) -> Result<Schemas, Failure> {
    let settings = Project::find(".")?.map(|it| it.settings_for(&given.files));
    Ok(joined(given, &given.files, &settings.unwrap_or_default()))
}

/// Returns the arguments for loading `files`, by merging the command line's `flags` with the
/// project file's `settings`. Search folders from the command line come first.
fn joined(flags: &Schemas, files: &[PathBuf], settings: &Settings) -> Schemas {
    let mut all = Schemas { files: files.to_vec(), ..flags.clone() };
    all.search.folders.extend_from_slice(&settings.search);
    all.allow.extend(&settings.allow);
    all.strict |= settings.strict;
    all
}

/// Returns the schemas for `express check`. Each element is a set of schemas to load together.
///
/// Schemas named on the command line form a single set. If there are none, each `[[generate]]`
/// table of express.toml gives one set, or one for each of its `versions`. A table that names only standard schemas, such as IFC4, is
/// skipped because the user cannot correct them. If all tables are like that, none is skipped.
pub fn schemas_to_check(given: &Schemas) -> Result<Vec<Schemas>, Failure> {
    if !given.files.is_empty() {
        return Ok(vec![with_settings(given)?]);
    }
    let project = require("a schema")?;
    let mut entries: Vec<_> = project.entries().iter().collect();
    if entries.iter().any(|it| !it.files().is_empty()) {
        entries.retain(|it| !it.files().is_empty());
    } else if entries.is_empty() {
        return Err("express.toml has no entry; add a `[[generate]]` table, or give a schema"
            .to_owned()
            .into());
    }
    let mut groups: Vec<Schemas> = Vec::new();
    for entry in entries {
        let size = if entry.has_versions() { 1 } else { entry.schemas().len() };
        for files in entry.schemas().chunks(size) {
            if groups.iter().all(|it| it.files != files) {
                groups.push(joined(given, files, &project.settings_for(files)));
            }
        }
    }
    Ok(groups)
}

/// Returns the files that `express fmt` formats when none are given. These are the project's
/// schemas and rule files, the files that they import, and the files in the project's search
/// folders.
///
/// Published schemas are left out. So are imported files that lie outside the project's folder.
pub fn own_files(library: &'static Library) -> Result<Vec<PathBuf>, Failure> {
    let project = require("the files to format")?;
    let real = |path: &std::path::Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let mut files = Vec::new();
    for entry in project.entries() {
        files.extend(entry.files().iter().chain(entry.rule_files()).cloned());
        let search = &entry.settings().search;
        let mut others: Vec<PathBuf> =
            search.iter().flat_map(|it| schema_files_below(it)).collect();
        let loader = entry.files().iter().fold(crate::library::loader(), |all, it| all.file(it));
        // A schema that does not load is still formatted, but its imports are then unknown.
        if let Ok(schema) = search.iter().fold(loader, |all, it| all.search(it)).load() {
            others.extend(schema.sources.iter().map(|it| PathBuf::from(it.name())));
        }
        files.extend(others.into_iter().filter(|it| real(it).starts_with(real(project.folder()))));
    }
    files.sort_by_key(|it| real(it));
    files.dedup_by_key(|it| real(it));
    let catalog = library.catalog()?;
    files.retain(|it| !Source::read(it).is_ok_and(|source| catalog.entry_of(&source).is_some()));
    Ok(files)
}

/// Calls `diff` for each pair of schema versions to compare, and fails if any comparison fails.
///
/// If the command line names an old and a new version, they are the only pair. Otherwise there is
/// one pair for each `[[generate]]` table of express.toml that has a `baseline`. The baseline is
/// the old version, and the table's schema is the new one.
pub fn compare(mut arguments: Diff, diff: impl Fn(&Diff) -> Outcome) -> Outcome {
    let (project, pairs) = match arguments.given_old.take().zip(arguments.given_new.take()) {
        Some((old, new)) => (Project::find(".")?, vec![[old, new]]),
        None => {
            let project = require("an old and a new version")?;
            let pairs = baselines(&project)?;
            if pairs.len() > 1
                && matches!(
                    arguments.format,
                    DiffFormat::Json | DiffFormat::Html | DiffFormat::Mapping
                )
            {
                let problem =
                    "this format holds one comparison, but express.toml has several baselines";
                return Err(format!("{problem}; give an old and a new version").into());
            }
            (Some(project), pairs)
        }
    };
    let given_folders = arguments.read.search.folders.clone();
    let mut status = ExitCode::SUCCESS;
    for pair in pairs {
        let settings = project.as_ref().map(|it| it.settings_for(&pair)).unwrap_or_default();
        arguments.read.search.folders = [given_folders.clone(), settings.search].concat();
        [arguments.old, arguments.new] = pair;
        let verdict = diff(&arguments)?;
        if verdict != ExitCode::SUCCESS {
            status = verdict;
        }
    }
    Ok(status)
}
