//! Helpers that run other programs and find files.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// Returns the root folder of the repository. It prefers the `CARGO_MANIFEST_DIR` that `cargo run`
/// sets at run time to the value from compile time. If two checkouts share a target folder, the
/// compile-time value may point to the other checkout.
pub fn root() -> PathBuf {
    let own = std::env::var_os("CARGO_MANIFEST_DIR")
        .map_or(PathBuf::from(env!("CARGO_MANIFEST_DIR")), PathBuf::from);
    own.parent().unwrap_or(&own).to_owned()
}

pub fn target() -> PathBuf {
    std::env::var_os("CARGO_TARGET_DIR")
        .and_then(|path| std::path::absolute(path).ok())
        .unwrap_or_else(|| root().join("target"))
}

/// Returns a cargo command that runs in `folder`. `words` holds its arguments, separated by spaces.
pub fn cargo(folder: &Path, words: &str) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(folder).args(words.split_whitespace());
    // Remove the `CARGO_PKG_*` and `CARGO_MANIFEST_*` variables, which cargo sets when it runs
    // xtask. The build script of the crate `ring` watches them, so the cargo started here would
    // rebuild `ring` if it inherited them.
    for (name, _) in std::env::vars_os() {
        if ["CARGO_PKG_", "CARGO_MANIFEST_"].iter().any(|it| name.to_string_lossy().starts_with(it))
        {
            command.env_remove(name);
        }
    }
    command
}

pub fn run(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot start {command:?}"))?;
    ensure!(status.success(), "{command:?} failed ({status})");
    Ok(())
}

/// Runs a command, and returns its standard output. Fails unless the command exits with `status`.
pub fn output(command: &mut Command, status: i32) -> Result<String> {
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .with_context(|| format!("cannot start {command:?}"))?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    ensure!(
        output.status.code() == Some(status),
        "{command:?} should exit with {status}, but has {}\n{text}",
        output.status
    );
    Ok(text)
}

/// Builds the `express` program in release mode, and returns its path.
pub fn express() -> Result<PathBuf> {
    optimised("express")
}

/// Builds all the programs that the checks use, in release mode, and returns the path of `program`.
///
/// The programs are always built in one cargo command. Cargo enables a dependency's features
/// according to which packages it is asked to build. Separate commands would enable different
/// features, so each would compile the runtime and the IFC crates again.
pub fn optimised(program: &str) -> Result<PathBuf> {
    optimised_with(program, "")
}

/// Like [`optimised`], but passes the further arguments `flags` to `cargo build`.
pub fn optimised_with(program: &str, flags: &str) -> Result<PathBuf> {
    let packages = "-p express-cli -p express-conformance -p express-diff-judges \
        -p express-verdicts-judge -p express-versions-judge";
    run(&mut cargo(&root(), &format!("build --release {packages} {flags}")))?;
    Ok(target().join("release").join(program))
}

/// Returns the absolute path of `folder`. Fails unless the folder looks like the test corpus, which
/// has the subfolders `schemas` and `data`.
pub fn corpus(folder: &Path) -> Result<PathBuf> {
    ensure!(
        folder.join("schemas").is_dir() && folder.join("data").is_dir(),
        "{} is not the corpus, since it has no schemas/ and data/; docs/conformance.md describes the corpus",
        folder.display()
    );
    Ok(folder.canonicalize()?)
}

/// Returns the files at any depth below `folder`, sorted. A missing folder counts as empty.
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in if folder.exists() { std::fs::read_dir(folder)?.collect() } else { Vec::new() } {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            files.append(&mut files_in(&entry.path())?)
        } else {
            files.push(entry.path())
        }
    }
    files.sort();
    Ok(files)
}

/// Creates a virtual environment in `folder` if there is none, installs the space-separated
/// `packages` in it, and returns the path of its Python.
pub fn python(folder: &Path, packages: &str) -> Result<PathBuf> {
    // Two checks that run at the same time must not both install into the environment.
    std::fs::create_dir_all(folder)?;
    let lock = std::fs::File::create(folder.join("install.lock"))?;
    lock.lock()?;
    let python = folder.join("bin/python");
    if !python.exists() {
        run(Command::new("python3").args(["-m", "venv"]).arg(folder))?;
    }
    run(Command::new(&python)
        .args(["-m", "pip", "install", "--quiet", "--disable-pip-version-check"])
        .args(packages.split(' ')))?;
    Ok(python)
}
