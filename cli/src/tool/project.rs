//! Fills in the arguments of `check`, `fmt`, `gen` and `diff` from the project file, `express.toml`.

use std::path::PathBuf;
use std::process::ExitCode;

use express_codegen::Project;
use express_codegen::project::Settings;
use express_parser::Source;
use express_parser::tools::schema_files_below;

use super::arguments::{Diff, DiffFormat, Schemas};
use crate::failure::Failure;
use crate::library::Library;
use crate::output::Outcome;

/// Returns the project whose express.toml is in the current folder or above it. If there is none,
/// the error tells the user to give `instead`, such as "the files to format".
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

/// Returns each group of schemas that `express check` loads together. If the command line names no
/// schemas, each entry of express.toml is a group. An entry that has only published schemas, such
/// as IFC4, is left out, because the user cannot correct those.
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
        if groups.iter().all(|it| it.files != entry.schemas()) {
            groups.push(joined(given, entry.schemas(), &project.settings_for(entry.schemas())));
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

/// Calls `diff` on the old and new versions from the command line. If none are given, calls it for
/// each entry of express.toml that has a baseline (a stored older version), with that baseline and
/// the entry's schema. It fails if any comparison fails.
pub fn compare(mut arguments: Diff, diff: impl Fn(&Diff) -> Outcome) -> Outcome {
    let (project, pairs) = match arguments.given_old.take().zip(arguments.given_new.take()) {
        Some((old, new)) => (Project::find(".")?, vec![[old, new]]),
        None => {
            let project = require("an old and a new version")?;
            let pairs = baselines(&project, arguments.format)?;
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

/// Returns an `[old, new]` pair for each entry of express.toml that has a baseline. `old` is the
/// baseline, which is a stored older version, and `new` is the entry's schema.
fn baselines(project: &Project, format: DiffFormat) -> Result<Vec<[PathBuf; 2]>, String> {
    let mut pairs = Vec::new();
    for entry in project.entries() {
        let (Some(baseline), [schema]) = (entry.baseline(), entry.schemas()) else { continue };
        if !baseline.exists() {
            let (baseline, schema) = (baseline.display(), schema.display());
            return Err(format!(
                "the baseline {baseline} does not exist; write it with `express gen {schema} --outline {baseline}`"
            ));
        }
        let pair = [baseline.to_owned(), schema.clone()];
        if !pairs.contains(&pair) {
            pairs.push(pair);
        }
    }
    match (pairs.len(), format) {
        (0, _) => Err("no entry of express.toml has a `baseline`; add one, or give an old and a new version".into()),
        (2.., DiffFormat::Json | DiffFormat::Html | DiffFormat::Mapping) => {
            Err("this format holds one comparison, but express.toml has several baselines; give an old and a new version".into())
        }
        _ => Ok(pairs),
    }
}
