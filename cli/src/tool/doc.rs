//! `express doc`, which writes the reference pages of a schema into a folder.

use std::path::Path;
use std::process::ExitCode;

use express_diff::Outline;
use express_diff::tools::Request;
use express_lower::descriptions::{Descriptions, Sources};
use express_lower::{Lowered, Rewrites};
use express_parser::{Loader, ToolError};

use super::arguments::Doc;
use super::diff::{outline, shipped_mappings};
use super::overwrite::{self, Kind, Target};
use crate::failure::{Failure, tell};
use crate::library::{Library, loader};
use crate::output::{Outcome, complain, write_file};
use crate::reference::{Since, Website};

pub fn doc(arguments: &Doc, library: &Library) -> Outcome {
    let located = library.locate(&arguments.schema)?;
    let knowledge = library.knowledge_with_descriptions(located.entry, &arguments.knowledge)?;
    let loader = arguments.search.folders.iter().fold(located.add_to(loader()), Loader::search);
    let lowered = match express_lower::lower(loader, &knowledge, Rewrites::None) {
        Err(ToolError::Schema(error)) if !error.is_unreadable() => {
            tell(&error.to_string());
            return Ok(ExitCode::FAILURE);
        }
        other => other?,
    };
    let sources = Sources { folders: &arguments.descriptions, has_remarks: true };
    let descriptions = Descriptions::read(&lowered.schema, &knowledge, &sources)?;
    let website = match &arguments.since {
        None => Website::new(&lowered, &descriptions, None)?,
        Some(old) => {
            let old = &outline(old, &arguments.search, library)?;
            let new = &Outline::of(&lowered.schema);
            let shipped = shipped_mappings(old, new, library)?;
            let request = Request { shipped, ..Request::default() };
            let diff = &request.compare(old, new, |it| complain("warning", it))?.diff;
            Website::new(&lowered, &descriptions, Some(Since { diff, old, new }))?
        }
    };
    write(&website, &lowered, arguments)?;
    Ok(ExitCode::SUCCESS)
}

/// Writes the files of `website`, and deletes obsolete pages left by earlier runs.
///
/// If a page would replace a file that `express doc` did not write, nothing is written unless
/// `--force` is given.
fn write(website: &Website, lowered: &Lowered, arguments: &Doc) -> Result<(), Failure> {
    let folder = &arguments.out;
    if folder.exists() && !folder.is_dir() {
        return Err(format!("{} is a file; give --out a folder", folder.display()).into());
    }
    let mut inputs: Vec<&Path> =
        lowered.schema.sources.iter().map(|it| Path::new(it.name())).collect();
    inputs.extend(arguments.knowledge.iter().chain(&arguments.since).map(|it| it.as_path()));
    // `overwrite::check` compares every pair of paths that it is given, which is slow for thousands
    // of pages. So call it for one path at a time, and only if the path holds a file that `express
    // doc` did not write.
    for path in website.files.keys().map(|name| folder.join(name)) {
        if path.exists() && !Website::wrote(&path) {
            let target = Target { path: &path, kind: Kind::ReferencePage };
            overwrite::check(&[target], &inputs, arguments.force)?;
        }
    }
    let mut written = 0;
    for (name, text) in &website.files {
        written += usize::from(write_file(&folder.join(name), text)?);
    }
    let removed = website.remove_stale(folder).map_err(|error| {
        format!("cannot remove the old pages from {}: {error}", folder.display())
    })?;
    let unchanged = website.files.len() - written;
    tell(&format!(
        "files: {written} written, {unchanged} unchanged, {removed} removed; open {}",
        folder.join("index.html").display()
    ));
    Ok(())
}
