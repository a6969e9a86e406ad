//! `cargo xtask gen`: writes or checks the crates in `generated/`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use express_codegen::Builder;
use express_codegen::tools::{Package, Placement, with_published_knowledge, write_if_changed};
use express_schemas::{Catalog, Entry, Finder, TrimmedCrate};

use crate::shell::files_in;

const MANIFEST: &str = "schemas/manifest.toml";

/// The files that are copied into each generated crate, because each is published on its own.
const LEGAL_FILES: [&str; 3] = ["LICENSE-APACHE", "LICENSE-MIT", "NOTICE"];

#[derive(clap::Args, Default)]
pub struct Arguments {
    /// Write nothing, and fail on a stale, missing or orphaned file
    #[arg(long)]
    check: bool,
    /// With --check, skip the crates whose published schema is not on this machine
    #[arg(long)]
    allow_missing: bool,
}

/// One of the crates in `generated/`.
struct Crate<'a> {
    name: &'a str,
    entry: &'a Entry,
    trimmed: Option<&'a TrimmedCrate>,
}

fn crates_of(catalog: &Catalog) -> Result<Vec<Crate<'_>>> {
    let whole = catalog.entries.iter().filter(|it| it.has_crate);
    let mut all: Vec<Crate> =
        whole.map(|entry| Crate { name: &entry.name, entry, trimmed: None }).collect();
    for trimmed in &catalog.crates {
        let entry = catalog
            .entry(&trimmed.schema)
            .with_context(|| format!("{MANIFEST} has no schema {}", trimmed.schema))?;
        all.push(Crate { name: &trimmed.name, entry, trimmed: Some(trimmed) });
    }
    Ok(all)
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

pub fn run(root: &Path, arguments: &Arguments) -> Result<()> {
    let catalog = Catalog::read(&root.join(MANIFEST))?;
    let generated = root.join("generated");
    let crates = crates_of(&catalog)?;
    let mut expected = Vec::from_iter(crate::grammar::parser(root)?);
    let mut untouched = Vec::new();
    let mut problems = Vec::new();
    for one in &crates {
        let entry = one.entry;
        let folder = generated.join(one.name);
        let Some(file) = find(entry, root)? else {
            let advice = format!(
                "{} is absent, so generated/{} is left alone: run `cargo xtask fetch`, put the file in schemas/official/, \
                 or set EXPRESS_SCHEMA_PATH to its folder",
                entry.file, one.name
            );
            if arguments.check && !arguments.allow_missing {
                problems.push(advice)
            } else {
                eprintln!("{advice}")
            }
            untouched.push(folder);
            continue;
        };
        expected.extend(
            crate_files(one, &file, &catalog, root)?
                .into_iter()
                .map(|(path, text)| (folder.join(path), text)),
        );
    }
    let shown = |path: &Path| path.strip_prefix(root).unwrap_or(path).display().to_string();
    for (path, text) in &expected {
        match std::fs::read(path) {
            Ok(old) if old == text.as_bytes() => {}
            old if arguments.check => problems.push(format!(
                "{}: {}",
                if old.is_ok() { "stale" } else { "missing" },
                shown(path)
            )),
            _ => write_if_changed(path, text).map(|_| println!("wrote {}", shown(path)))?,
        }
    }
    let is_known = |path: &PathBuf| {
        expected.iter().any(|(known, _)| known == path)
            || untouched.iter().any(|it| path.starts_with(it))
    };
    for orphan in files_in(&generated)?.into_iter().filter(|path| !is_known(path)) {
        if arguments.check {
            problems.push(format!("orphaned: {}", shown(&orphan)));
            continue;
        }
        std::fs::remove_file(&orphan)?;
        println!("removed {}", shown(&orphan));
        // Remove the folders that are now empty. `remove_dir` fails on the others, which is
        // intended.
        orphan
            .ancestors()
            .skip(1)
            .take_while(|it| *it != generated)
            .for_each(|folder| _ = std::fs::remove_dir(folder));
    }
    ensure!(
        problems.is_empty(),
        "generated/ is not what `cargo xtask gen` would write\n{}",
        problems.join("\n")
    );
    println!("{} of {} crates are up to date", crates.len() - untouched.len(), crates.len());
    Ok(())
}

#[cfg(not(feature = "fetch"))]
pub fn fetch(root: &Path) -> Result<()> {
    crate::shell::run(&mut crate::shell::cargo(
        root,
        "run --quiet --package xtask --features fetch -- fetch",
    ))
}

/// Downloads the published schemas that have a crate into `schemas/official/`.
#[cfg(feature = "fetch")]
pub fn fetch(root: &Path) -> Result<()> {
    let catalog = Catalog::read(&root.join(MANIFEST))?;
    let mut failures = Vec::new();
    for entry in
        crates_of(&catalog)?.iter().map(|it| it.entry).filter(|it| it.fingerprint.is_some())
    {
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

fn find(entry: &Entry, root: &Path) -> Result<Option<PathBuf>> {
    if entry.fingerprint.is_none() {
        return Ok(Some(root.join("schemas").join(&entry.file)));
    }
    let source = Finder::new(&root.join("schemas")).find(entry).map_err(anyhow::Error::msg)?;
    Ok(source.map(|source| source.name().into()))
}

fn crate_files(
    &Crate { name, entry, trimmed }: &Crate,
    file: &Path,
    catalog: &Catalog,
    root: &Path,
) -> Result<Vec<(String, String)>> {
    let builder = Builder::new().file(file).quote_schema(entry.fingerprint.is_none());
    let builder = entry.notice.iter().fold(
        with_published_knowledge(builder, catalog.knowledge_with_descriptions(entry)?),
        Builder::notice,
    );
    let builder = trimmed.into_iter().fold(builder, trim);
    let generated = entry.packs.iter().fold(builder, Builder::pack).compile()?;
    ensure!(
        generated.uncompiled().is_empty(),
        "{}: these rules cannot be compiled: {}",
        entry.name,
        generated.uncompiled().join(", ")
    );
    let package = Package { name: format!("express-{name}"), placement: Placement::Workspace };
    let mut files = package.files(&generated);
    for name in LEGAL_FILES.into_iter().filter(|it| root.join(it).exists()) {
        files.push((name.to_owned(), std::fs::read_to_string(root.join(name))?));
    }
    Ok(files)
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    const CHECK: Arguments = Arguments { check: true, allow_missing: false };

    fn project(more: &str) -> tempfile::TempDir {
        let root = tempfile::tempdir().unwrap();
        let write =
            |path: &str, text: &str| write_if_changed(&root.path().join(path), text).unwrap();
        write(
            "schemas/manifest.toml",
            &format!("version = 1\n[[schema]]\nname = 'own'\nfile = 'own.exp'\n{more}"),
        );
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
