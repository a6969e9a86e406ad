//! Running other programs, and finding files.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// The checkout. `cargo run` says where it is, which stays right if a target folder is shared.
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

/// Cargo in `folder`, with these words as arguments.
pub fn cargo(folder: &Path, words: &str) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(folder).args(words.split_whitespace());
    // Cargo sets these for xtask itself. ring's build script watches them, and would run again.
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

/// The standard output of a command that must end with `status`.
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

/// Builds the optimised `express` and returns its path.
pub fn express() -> Result<PathBuf> {
    run(&mut cargo(&root(), "build --release --package express-cli"))?;
    Ok(target().join("release/express"))
}

/// The corpus, which must be there.
pub fn corpus(folder: &Path) -> Result<PathBuf> {
    ensure!(
        folder.join("schemas").is_dir() && folder.join("data").is_dir(),
        "{} is not the corpus: it has no schemas/ and data/",
        folder.display()
    );
    Ok(std::path::absolute(folder)?)
}

/// The files at any depth, sorted; none if the folder does not exist.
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

/// The Python of a virtual environment in `folder`, which has `packages`.
pub fn python(folder: &Path, packages: &str) -> Result<PathBuf> {
    let python = folder.join("bin/python");
    if !python.exists() {
        run(Command::new("python3").args(["-m", "venv"]).arg(folder))?;
    }
    run(Command::new(&python)
        .args(["-m", "pip", "install", "--quiet", "--disable-pip-version-check"])
        .args(packages.split(' ')))?;
    Ok(python)
}
