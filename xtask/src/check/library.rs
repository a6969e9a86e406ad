//! Runs the checks that are Rust programs: `checks/conformance`, `checks/diff-judges`,
//! `checks/verdicts` and `checks/versions`.

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell;

/// The number of random schemas on which `express-diff-judges` tests the schema diff. It edits each
/// schema, and checks what the diff says about the edit.
const RANDOM_SCHEMAS: &str = "100";
/// The number of random schemas whose common types are compiled and tested. Each has three versions.
const RANDOM_VERSIONS: &str = "30";

/// Runs the check `name` of the program `checks/conformance`.
///
/// It first verifies that every check in that program is in `listed`, the names from
/// `check/list.rs`. A check that is missing there would never run.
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

pub fn common_types_of_ifc(corpus: &Path) -> Result<()> {
    shell::run(Command::new(shell::optimised("express-versions-judge")?).arg(corpus))
}

pub fn verdicts_of_ifc(corpus: &Path) -> Result<()> {
    let name = "express-verdicts-judge";
    let program = shell::optimised_with(name, &format!("--bin {name} --features {name}/rules"))?;
    let mut models = shell::files_in(&corpus.join("data"))?;
    models.retain(|it| it.extension().is_some_and(|it| it == "ifc" || it == "ifcxml"));
    shell::run(Command::new(program).args(models))
}

pub fn common_types_of_random_schemas() -> Result<()> {
    let program = shell::optimised("express-diff-judges")?;
    shell::run(Command::new(program).args(["--versions", RANDOM_VERSIONS]))
}
