//! `cargo xtask gen`: writes or checks the crates in `generated/`.

use std::path::Path;

use anyhow::{Context, Result, ensure};
use express_codegen::tools::{self, CrateSettings, with_published_knowledge, write_if_changed};
use express_codegen::{Builder, Project, project};
use express_schemas::{Catalog, Entry, Finder, TrimmedCrate};

use crate::shell::files_in;

const PROJECT: &str = "express.toml";
const MANIFEST: &str = "schemas/manifest.toml";

#[derive(clap::Args, Default)]
pub struct Arguments {
    /// Write nothing; fail if a generated file is out of date, missing or no longer generated
    #[arg(long)]
    check: bool,
    /// With --check, skip the crates whose published schema is not on this machine
    #[arg(long)]
    allow_missing: bool,
}

pub fn run(root: &Path, arguments: &Arguments) -> Result<()> {
    let catalog = Catalog::read(&root.join(MANIFEST))?;
    // Overwrite a file even if it has lost the header comment that marks it as generated. This is
    // safe because nobody edits the files in `generated/` by hand.
    let mut project = read_project(root, &catalog)?.force(true);
    let mut problems = Vec::new();
    for advice in skip_absent_schemas(&mut project, &catalog)? {
        match arguments.check && !arguments.allow_missing {
            true => problems.push(advice),
            false => eprintln!("{advice}"),
        }
    }
    let shown = |text: String| text.replace(&root.join("").display().to_string(), "");
    let outcome = if arguments.check { project.check()? } else { project.generate()? };
    outcome.warnings().iter().for_each(|warning| eprintln!("{warning}\n"));
    if !outcome.uncompiled().is_empty() {
        problems
            .push(format!("these rules cannot be compiled: {}", outcome.uncompiled().join(", ")));
    }
    match arguments.check && !outcome.is_up_to_date() {
        true => problems.push(shown(outcome.to_string())),
        false => print!("{}", shown(outcome.to_string())),
    }
    if let Some((path, text)) = crate::grammar::parser(root)? {
        if !arguments.check {
            write_if_changed(&path, text)?;
        } else if std::fs::read_to_string(&path).ok() != Some(text) {
            problems.push(shown(format!("stale: {}", path.display())));
        }
    }
    let generated = root.join("generated");
    for stray in
        files_in(&generated)?.iter().filter(|it| !tools::accounts_for(&project, &outcome, it))
    {
        if arguments.check {
            problems.push(shown(format!("orphaned: {}", stray.display())));
            continue;
        }
        std::fs::remove_file(stray)?;
        println!("{}", shown(format!("removed {}", stray.display())));
        // Remove the folders that are now empty. `remove_dir` fails on the others, as intended.
        for folder in stray.ancestors().skip(1).take_while(|it| *it != generated) {
            _ = std::fs::remove_dir(folder);
        }
    }
    ensure!(
        problems.is_empty(),
        "generated/ is not what `cargo xtask gen` should write\n{}",
        problems.join("\n")
    );
    Ok(())
}

/// Returns the manifest entry of each published schema that `entry` needs. A schema
/// counts as published if the manifest lists it with a fingerprint, which is a hash of its content.
fn published<'a>(entry: &project::Entry, catalog: &'a Catalog) -> Vec<&'a Entry> {
    let schemas = entry.schemas().iter().chain(entry.older_editions());
    let entries = schemas.filter_map(|it| catalog.entry(it.to_str()?));
    entries.filter(|it| it.fingerprint.is_some()).collect()
}

/// Makes `project` skip each crate that needs a published schema whose file is not on this machine.
/// Returns a message for each missing schema, which tells the user how to get the file.
fn skip_absent_schemas(project: &mut Project, catalog: &Catalog) -> Result<Vec<String>> {
    let finder = Finder::new(&project.folder().join("schemas"));
    let mut absent = Vec::new();
    for entry in project.entries().iter().flat_map(|it| published(it, catalog)) {
        if finder.find(entry).map_err(anyhow::Error::msg)?.is_none() {
            absent.push(entry);
        }
    }
    let is_absent = |entry: &&Entry| absent.iter().any(|it| it.name == entry.name);
    tools::skip_entries(project, |it| published(it, catalog).iter().any(is_absent));
    let advice = |entry: &&Entry| {
        format!(
            "{} is absent, so its crate is left alone: run `cargo xtask fetch`, put the file in schemas/official/, \
             or set EXPRESS_SCHEMA_PATH to its folder",
            entry.file
        )
    };
    Ok(absent.iter().map(advice).collect())
}

/// Reads the project file, `express.toml`. Schema manifests of versions 1 to 3 can also ask for
/// generated crates, so those crates are added to the project.
fn read_project(root: &Path, catalog: &Catalog) -> Result<Project> {
    let mut project = Project::read(root.join(PROJECT))?;
    let mut crates: Vec<(&str, &Entry, Option<&TrimmedCrate>)> = catalog
        .entries
        .iter()
        .filter(|it| it.has_crate)
        .map(|it| (&it.name[..], it, None))
        .collect();
    for trimmed in &catalog.crates {
        let entry = catalog.entry(&trimmed.schema);
        let entry =
            entry.with_context(|| format!("{MANIFEST} has no schema {}", trimmed.schema))?;
        crates.push((&trimmed.name, entry, Some(trimmed)));
    }
    for (name, entry, trimmed) in crates {
        let own_file = root.join("schemas").join(&entry.file);
        let found =
            entry.fingerprint.as_ref().map(|_| Finder::new(&root.join("schemas")).find(entry));
        let mut builder = match found.transpose().map_err(anyhow::Error::msg)?.flatten() {
            Some(source) => Builder::new().source(source).quote_schema(false),
            None => Builder::new().file(own_file),
        };
        builder = with_published_knowledge(builder, catalog.knowledge_with_descriptions(entry)?);
        builder = entry.notice.iter().fold(builder, Builder::notice);
        builder = entry.packs.iter().fold(builder, Builder::pack);
        builder = trimmed.into_iter().fold(builder, trim);
        let package = CrateSettings {
            folder: root.join("generated").join(name),
            name: format!("express-{name}"),
            has_workspace_lints: true,
            ..CrateSettings::default()
        };
        tools::add_crate(&mut project, entry.name.clone().into(), builder, package);
    }
    Ok(project)
}

fn trim(builder: Builder, trimmed: &TrimmedCrate) -> Builder {
    let mut builder = builder
        .keep(trimmed.keep.split_whitespace())
        .trim_selects(true)
        .structure_only(trimmed.structure_only);
    builder = trimmed.aliases.iter().fold(builder, Builder::alias);
    for layout in &trimmed.other_layout {
        builder = builder
            .other_layout(layout.headers.split_whitespace(), layout.entities.split_whitespace());
    }
    trimmed.notice.iter().fold(builder, Builder::notice)
}

#[cfg(not(feature = "fetch"))]
pub fn fetch(root: &Path) -> Result<()> {
    crate::shell::run(&mut crate::shell::cargo(
        root,
        "run --quiet --package xtask --features fetch -- fetch",
    ))
}

/// Downloads published schemas into `schemas/official/`. Only the schemas that have a crate in
/// `generated/` are downloaded.
#[cfg(feature = "fetch")]
pub fn fetch(root: &Path) -> Result<()> {
    let catalog = Catalog::read(&root.join(MANIFEST))?;
    let mut failures = Vec::new();
    let project = read_project(root, &catalog)?;
    for entry in project.entries().iter().flat_map(|it| published(it, &catalog)) {
        match express_schemas::fetch(entry, &root.join("schemas/official")) {
            Ok(express_schemas::Fetched::Downloaded) => println!("fetched {}", entry.file),
            Ok(express_schemas::Fetched::AlreadyThere) => {
                println!("{} is already there", entry.file)
            }
            Err(why) => failures.push(why),
        }
    }
    ensure!(failures.is_empty(), "{}", failures.join("\n"));
    Ok(())
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    const CHECK: Arguments = Arguments { check: true, allow_missing: false };

    /// Returns a checkout whose crates come from a manifest of version 1, which ends in `more`.
    fn project(more: &str) -> tempfile::TempDir {
        let root = tempfile::tempdir().unwrap();
        let write =
            |path: &str, text: &str| write_if_changed(&root.path().join(path), text).unwrap();
        write(
            "schemas/manifest.toml",
            &format!("version = 1\n[[schema]]\nname = 'own'\nfile = 'own.exp'\n{more}"),
        );
        write("express.toml", "version = 1");
        write("schemas/known-defects.toml", "");
        write("schemas/own.exp", "SCHEMA own; ENTITY a; END_ENTITY; END_SCHEMA;");
        root
    }

    #[test]
    fn check_finds_stale_missing_and_orphaned_files_and_gen_mends_them() {
        let project = project("");
        let root = project.path();
        let own = project.path().join("generated/own");
        run(root, &Arguments::default()).unwrap();
        run(root, &CHECK).unwrap();
        fs::write(own.join("src/lib.rs"), "edited").unwrap();
        fs::remove_file(own.join("src/numbering.rs")).unwrap();
        write_if_changed(&root.join("generated/gone/src/lib.rs"), "").unwrap();
        let message = run(root, &CHECK).unwrap_err().to_string().replace('\\', "/");
        for line in [
            "stale: generated/own/src/lib.rs",
            "missing: generated/own/src/numbering.rs",
            "orphaned: generated/gone/src/lib.rs",
        ] {
            assert!(message.contains(line), "{message}");
        }
        run(root, &Arguments::default()).unwrap();
        run(root, &CHECK).unwrap();
        assert!(!root.join("generated/gone").exists());
    }

    #[test]
    fn an_absent_official_schema_leaves_its_crate_alone() {
        let project = project("[[schema]]\nname = 'far'\nfile = 'far.exp'\nfingerprint = '00'");
        let root = project.path();
        let kept = project.path().join("generated/far/src/lib.rs");
        write_if_changed(&kept, "kept").unwrap();
        run(root, &Arguments::default()).unwrap();
        assert_eq!(fs::read_to_string(kept).unwrap(), "kept");
        assert!(run(root, &CHECK).unwrap_err().to_string().contains("cargo xtask fetch"));
        run(root, &Arguments { check: true, allow_missing: true }).unwrap();

        write_if_changed(&root.join("schemas/official/far.exp"), "SCHEMA other; END_SCHEMA;")
            .unwrap();
        assert!(
            run(root, &Arguments::default())
                .unwrap_err()
                .to_string()
                .contains("its fingerprint is")
        );
    }
}
