//! `cargo xtask install-check`: what a new user does, from an empty folder outside the checkout.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use express_codegen::tools::write_if_changed;

use crate::shell::{self, files_in, root};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const PUBLISHED: [&str; 15] = [
    "express-cli",
    "express-codegen",
    "express-common",
    "express-diff",
    "express-engine",
    "express-fp-nests",
    "express-ifc2x3",
    "express-ifc4",
    "express-ifc4x3",
    "express-step",
    "express-lower",
    "express-migrate",
    "express-parser",
    "express-runtime",
    "express-schemas",
];
const UNPUBLISHED: [&str; 8] = [
    "xtask",
    "*-example*",
    "*-tests",
    "*-random*",
    "*-conformance",
    "*-benchmarks",
    "*-judges",
    "*-browser",
];

/// Unoptimised, and in one target folder for all steps: it is the sources that are on trial.
fn cargo(folder: &Path, words: &str) -> Command {
    let mut command = shell::cargo(folder, words);
    command
        .env("CARGO_TARGET_DIR", shell::target().join("install-check"))
        .env("CARGO_INCREMENTAL", "0");
    command
}

pub fn run() -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let scratch = scratch.path();
    let url = format!("file://{}", root().display());
    println!("the git steps use the last commit; the packages use the working tree");

    shell::run(&mut cargo(
        scratch,
        &format!("install --quiet --debug --root . --git {url} express-cli"),
    ))?;
    let express = || {
        let mut command = Command::new(scratch.join("bin/express"));
        command.current_dir(scratch);
        command
    };
    let report =
        shell::output(express().arg("validate").arg(root().join("examples/models/faulty.ifc")), 1)?;
    ensure!(
        report.contains("IfcRelNests.NoSelfReference"),
        "the installed program reports:\n{report}"
    );
    println!("ok cargo install --git");

    shell::run(
        express().arg("gen").arg(root().join("schemas/fp_nests.exp")).args(["--crate", "nests"]),
    )?;
    shell::output(
        cargo(&scratch.join("nests"), "run --quiet --")
            .arg(root().join("examples/models/nests.ifc")),
        0,
    )?;
    let manifest = std::fs::read_to_string(scratch.join("nests/Cargo.toml"))?;
    ensure!(
        manifest.contains(&format!("git = \"{url}\", rev = ")),
        "the crate does not depend on the repository:\n{manifest}"
    );
    println!("ok express gen --crate");

    crate::tutorial::follow(scratch, &shell::target().join("install-check"))?;
    println!("ok the tutorial");

    downstream(&scratch.join("from-git"), &format!("{{ git = \"{url}\" }}"), "")?;
    println!("ok build.rs from a git URL");

    let excluded = UNPUBLISHED.iter().flat_map(|name| ["--exclude", name]);
    shell::run(cargo(&root(), "package --quiet --workspace --allow-dirty").args(excluded))?;
    let mut patches = "[patch.crates-io]\n".to_owned();
    for name in PUBLISHED {
        let archive = shell::target().join(format!("install-check/package/{name}-{VERSION}.crate"));
        // Fresh times, or cargo would take these for the sources of an earlier run.
        shell::run(Command::new("tar").current_dir(scratch).arg("-xzmf").arg(archive))?;
        let notice = name.starts_with("express-ifc").then_some("NOTICE");
        for file in ["LICENSE-MIT", "LICENSE-APACHE", "README.md"].into_iter().chain(notice) {
            ensure!(
                scratch.join(format!("{name}-{VERSION}/{file}")).exists(),
                "{name} is packaged without its {file}"
            );
        }
        patches += &format!("{name} = {{ path = \"../{name}-{VERSION}\" }}\n");
    }
    downstream(&scratch.join("from-packages"), &format!("\"={VERSION}\""), &patches)?;
    println!("ok cargo package, and build.rs from the packages");
    Ok(())
}

/// Runs a copy of the example crate with this source for its two dependencies.
fn downstream(folder: &Path, source: &str, more: &str) -> Result<()> {
    let example = root().join("examples/build-script");
    for file in files_in(&example)? {
        write_if_changed(
            &folder.join(file.strip_prefix(&example)?),
            &std::fs::read_to_string(&file)?,
        )?;
    }
    let manifest = format!(
        "[package]\nname = \"downstream\"\nedition = \"2024\"\n[dependencies]\nexpress-runtime = {source}\n\
         [build-dependencies]\nexpress-codegen = {source}\n{more}"
    );
    write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
    ensure!(
        shell::output(&mut cargo(folder, "run --quiet"), 0)?.contains("pipe.thin_wall"),
        "the example found nothing"
    );

    // A change to the schema must reach the build, and its warning the user.
    let schema = folder.join("plumbing.exp");
    write_if_changed(&schema, std::fs::read_to_string(&schema)?.replace("bore / 2", "boar / 2"))?;
    let log = cargo(folder, "check").output().context("cannot start cargo")?.stderr;
    ensure!(
        String::from_utf8_lossy(&log).contains("plumbing.exp:8:22: `boar` is not declared"),
        "{}",
        String::from_utf8_lossy(&log)
    );
    Ok(())
}
