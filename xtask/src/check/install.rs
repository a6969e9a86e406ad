//! Installs and uses the crates as a new user would, from an empty folder outside the checkout.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};
use express_codegen::tools::write_if_changed;

use crate::shell::{self, files_in, root};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const PUBLISHED: [&str; 18] = [
    "express-cli",
    "express-codegen",
    "express-common",
    "express-diff",
    "express-engine",
    "express-fp-nests",
    "express-ifc",
    "express-ifc-common",
    "express-ifc2x3",
    "express-ifc4",
    "express-ifc4x3",
    "express-step",
    "express-lower",
    "express-lsp",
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
    "*-judge*",
    "*-browser",
];

/// Sets the environment of `command` so that all cargo builds it starts share one target folder.
/// Dependencies are then compiled only once. Debug information is turned off too, because the check
/// does not need it.
pub fn share_builds(command: &mut Command) {
    command
        .env("CARGO_TARGET_DIR", shell::target().join("install-check"))
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false");
}

fn cargo(folder: &Path, words: &str) -> Command {
    let mut command = shell::cargo(folder, words);
    share_builds(&mut command);
    command
}

/// A function that carries out the steps of a manual page. It works in `folder`, and uses the
/// binary `express` for the page's commands.
type Follow = fn(page: &str, folder: &Path, express: &Path) -> Result<()>;

/// Returns the text of `docs/guides/generating-bindings.md`, with two changes.
///
/// The guide adds our crates with `cargo add --path …`. Each such `--path` argument is replaced by
/// what `source` returns for the crate's name.
///
/// The guide's example program is renamed to `name`, because checks that run at the same time share
/// a target folder.
fn guide(name: &str, source: impl Fn(&str) -> String) -> Result<String> {
    let mut text = std::fs::read_to_string(root().join("docs/guides/generating-bindings.md"))?;
    for folder in ["runtime", "codegen"] {
        let from_clone = format!("--path \"$EXPRESS/{folder}\"");
        ensure!(text.contains(&from_clone), "the guide no longer has `{from_clone}`");
        text = text.replace(&from_clone, &source(&format!("express-{folder}")));
    }
    Ok(text.replace("waterworks", name))
}

/// Checks that a user can install the project from its git URL. This installs the last commit, so
/// uncommitted changes are not checked.
pub fn from_git(follow: Follow) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let scratch = scratch.path();
    let url = format!("file://{}", root().display());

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

    follow(
        &guide("guide-from-git", |_| format!("--git {url}"))?,
        scratch,
        &scratch.join("bin/express"),
    )?;
    downstream(&scratch.join("from-git"), &format!("{{ git = \"{url}\" }}"))
}

/// Packages the working tree's crates as if for publishing to a registry. Then unpacks the
/// packages, and checks that a user's project can use them.
pub fn from_packages(follow: Follow) -> Result<()> {
    let scratch = tempfile::tempdir()?;
    let scratch = scratch.path();
    // Pass `--no-verify`, because cargo would verify each package in a separate build. Instead, we
    // build one crate that depends on all the packages, which compiles each source only once.
    let package = "package --quiet --workspace --allow-dirty --no-verify";
    let excluded = UNPUBLISHED.iter().flat_map(|name| ["--exclude", name]);
    shell::run(cargo(&root(), package).args(excluded))?;
    let mut uses_all =
        "[package]\nname = 'uses-all'\nedition = '2024'\n[dependencies]\n".to_owned();
    let mut patches = "[patch.crates-io]\n".to_owned();
    for name in PUBLISHED {
        let archive = shell::target().join(format!("install-check/package/{name}-{VERSION}.crate"));
        // `tar -m` sets the modification time of the extracted files to now. Otherwise cargo would
        // think them unchanged, and reuse the build from an earlier run.
        shell::run(Command::new("tar").current_dir(scratch).arg("-xzmf").arg(archive))?;
        let notice = name.starts_with("express-ifc").then_some("NOTICE");
        for file in ["LICENSE-MIT", "LICENSE-APACHE", "README.md"].into_iter().chain(notice) {
            ensure!(
                scratch.join(format!("{name}-{VERSION}/{file}")).exists(),
                "{name} is packaged without its {file}"
            );
        }
        uses_all += &format!("{name} = '={VERSION}'\n");
        patches += &format!("{name} = {{ path = \"../{name}-{VERSION}\" }}\n");
    }
    write_if_changed(&scratch.join("uses-all/Cargo.toml"), uses_all + &patches)?;
    write_if_changed(&scratch.join("uses-all/src/lib.rs"), "")?;
    // Build `express-cli`, and do not just check it, because the guide below needs to run the
    // `express` binary.
    let uses_all = scratch.join("uses-all");
    shell::run(&mut cargo(&uses_all, "build --quiet -p uses-all -p express-cli"))?;
    // Another check builds a program of the same name in this target folder, so keep a copy.
    let express = scratch.join("bin/express");
    std::fs::create_dir(scratch.join("bin"))?;
    std::fs::copy(shell::target().join("install-check/debug/express"), &express)?;
    // This Cargo config patches in the local packages, so no registry is needed for them. It
    // applies to every project below `scratch`.
    write_if_changed(&scratch.join(".cargo/config.toml"), patches.replace("../", ""))?;
    follow(
        &guide("guide-from-packages", |name| format!("--path ../{name}-{VERSION}"))?,
        scratch,
        &express,
    )?;
    downstream(&scratch.join("from-packages"), &format!("\"={VERSION}\""))
}

/// Copies `examples/build-script` to `folder` and runs it. `source` is a TOML value for the
/// example's `Cargo.toml`. It says where to get the dependencies `express-runtime` and
/// `express-codegen`.
fn downstream(folder: &Path, source: &str) -> Result<()> {
    let example = root().join("examples/build-script");
    for file in files_in(&example)? {
        write_if_changed(
            &folder.join(file.strip_prefix(&example)?),
            &std::fs::read_to_string(&file)?,
        )?;
    }
    let manifest = format!(
        "[package]\nname = \"downstream\"\nedition = \"2024\"\n[dependencies]\nexpress-runtime = {source}\n\
         [build-dependencies]\nexpress-codegen = {source}\n"
    );
    write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
    ensure!(
        shell::output(&mut cargo(folder, "run --quiet"), 0)?.contains("pipe.thin_wall"),
        "the example found nothing"
    );

    // Put a typing mistake into the schema. Cargo must notice the edit, run the build script again,
    // and show the script's warning about the mistake.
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
