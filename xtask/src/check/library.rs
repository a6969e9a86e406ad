//! Runs the checks that are Rust programs: `checks/conformance` and `checks/diff-judges`.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell;

/// How many random schemas the judges of the diff edit.
const RANDOM_SCHEMAS: &str = "100";

/// Runs the check `name` of `checks/conformance`. `listed` holds the names of all the checks that
/// the list expects of that program.
pub fn run<'a>(name: &str, listed: impl Iterator<Item = &'a str>, corpus: &Path) -> Result<()> {
    let program = shell::optimised("express-conformance")?;
    let implemented = shell::output(Command::new(&program).arg("--list"), 0)?;
    let unlisted = &implemented.lines().collect::<BTreeSet<_>>() - &listed.collect();
    ensure!(unlisted.is_empty(), "{unlisted:?} would never run; add them to xtask's check/list.rs");
    shell::run(Command::new(program).arg(name).arg(corpus).arg(shell::express()?))
}

pub fn diff_of_random_schemas() -> Result<()> {
    shell::run(Command::new(shell::optimised("express-diff-judges")?).arg(RANDOM_SCHEMAS))
}

pub fn diff_of_releases(corpus: &Path) -> Result<()> {
    shell::run(Command::new(shell::optimised("express-diff-judges")?).arg("--releases").arg(corpus))
}
