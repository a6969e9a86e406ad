//! Generates crates in the target folder and builds them, for checks and benchmarks.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use express_codegen::tools::write_if_changed;
use serde_json::Value;

use crate::shell::{self, cargo, root};

/// A folder of generated crates. They share one target folder, so their dependencies are built
/// once.
pub struct Workshop {
    pub express: PathBuf,
    folder: PathBuf,
}

impl Workshop {
    pub fn new() -> Result<Workshop> {
        Ok(Workshop { express: shell::express()?, folder: shell::target().join("schemas") })
    }

    pub fn cargo(&self, name: &str, words: &str) -> Command {
        let mut command = cargo(&self.folder.join(name), words);
        command.env("CARGO_TARGET_DIR", self.folder.join("target")).env("CARGO_INCREMENTAL", "0");
        command
    }

    /// Generates a crate from `schema`. Returns the crate's name, which is the stem of the schema's
    /// file.
    pub fn generate(&self, schema: &Path) -> Result<String> {
        self.generate_allowing(schema, &[])
    }

    /// Like [`Workshop::generate`], for a schema that has errors in some rules. `faulty` lists the
    /// rules that are expected not to compile. Fails if the rules that do not compile differ from
    /// that list.
    pub fn generate_allowing(&self, schema: &Path, faulty: &[&str]) -> Result<String> {
        let name = stem(schema).to_owned();
        let output = Command::new(&self.express)
            .arg("gen")
            .arg(schema)
            .args(["--force", "--crate"])
            .arg(self.folder.join(&name))
            .output()?;
        let log = String::from_utf8_lossy(&output.stderr);
        ensure!(
            output.status.success()
                && log
                    .lines()
                    .filter_map(|line| line.strip_prefix("cannot be evaluated: "))
                    .eq(faulty.iter().copied()),
            "{name} is not compiled whole:\n{log}"
        );
        // Use the dependency versions that the workspace is tested with.
        let lock = self.folder.join(&name).join("Cargo.lock");
        if !lock.exists() {
            std::fs::copy(root().join("Cargo.lock"), lock)?;
        }
        Ok(name)
    }

    /// Builds a generated crate, and returns the path of its binary. Any warning is an error.
    pub fn build(&self, name: &str, profile: &str) -> Result<PathBuf> {
        let output = self
            .cargo(name, &format!("build --quiet --profile {profile} --message-format json"))
            .env("CARGO_PROFILE_DEV_DEBUG", "false")
            .output()?;
        let messages: Vec<Value> = String::from_utf8_lossy(&output.stdout)
            .lines()
            .map(serde_json::from_str)
            .collect::<Result<_, _>>()?;
        let complaints: String =
            messages.iter().filter_map(|it| it["message"]["rendered"].as_str()).collect();
        ensure!(
            output.status.success() && complaints.is_empty(),
            "{name} does not build cleanly:\n{complaints}{}",
            String::from_utf8_lossy(&output.stderr)
        );
        messages
            .iter()
            .find_map(|message| message["executable"].as_str())
            .map(PathBuf::from)
            .context("no binary was built")
    }

    /// Generates each of `schemas` as a module of one crate. That crate must build, and must pass
    /// clippy in Rust editions 2021 and 2024.
    pub fn lint_together(&self, schemas: &[PathBuf]) -> Result<()> {
        let folder = self.folder.join("together");
        let mut modules = "#![deny(warnings)]\n".to_owned();
        for (number, schema) in schemas.iter().enumerate() {
            let out = folder.join(format!("src/{number}.rs"));
            let output = Command::new(&self.express)
                .arg("gen")
                .arg(schema)
                .arg("--out")
                .arg(out)
                .output()?;
            ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            modules += &format!("pub mod m{number} {{ include!(\"{number}.rs\"); }}\n");
        }
        write_if_changed(&folder.join("src/lib.rs"), &modules)?;
        for edition in [2021, 2024] {
            let runtime = Value::from(root().join("runtime").to_string_lossy());
            let manifest = format!(
                "[package]\nname = 'together'\nedition = '{edition}'\n[dependencies]\nexpress-runtime.path = {runtime}\n[workspace]\n"
            );
            write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
            std::fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
            shell::run(&mut self.cargo("together", "clippy --quiet -- -D warnings"))?;
        }
        shell::run(
            self.cargo("together", "build --quiet").env("CARGO_PROFILE_DEV_DEBUG", "false"),
        )?;
        println!(
            "{} small schemas build without warnings in editions 2021 and 2024",
            schemas.len()
        );
        Ok(())
    }
}

pub fn stem(path: &Path) -> &str {
    path.file_stem().and_then(OsStr::to_str).unwrap_or_default()
}

/// Runs `validator` on a file or folder, and returns the findings of its JSON report. Fails unless
/// the validator exits with `status`.
pub fn findings(validator: &Path, path: &Path, flags: &[&str], status: i32) -> Result<Vec<Value>> {
    let report: Value = serde_json::from_str(&shell::output(
        Command::new(validator).args(flags).args(["--format", "json"]).arg(path),
        status,
    )?)?;
    let files = report["files"].as_array().context("a report has files")?;
    Ok(files.iter().filter_map(|file| file["findings"].as_array()).flatten().cloned().collect())
}
