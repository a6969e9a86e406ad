//! Runs the scripts in `checks/scorers`, which compare the output of the `express` command with the
//! expected results.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::shell::{self, root};

/// The folders below `data/ifc` in the test corpus that have a `verdicts.tsv`, the table of
/// expected validation results.
const FOLDERS_WITH_VERDICTS: [&str; 6] =
    ["rules", "structure", "exports", "samples", "gherkin", "random"];

/// The number of expected results in the test corpus that we disagree with, for the validation
/// rules that buildingSMART publishes. `docs/reference/packs.md` explains the disagreement.
const DISPUTED_PACK_VERDICTS: &str = "1";

pub fn ifc_verdicts(corpus: &Path) -> Result<()> {
    let mut score = scorer("score.py")?;
    score.args(FOLDERS_WITH_VERDICTS.map(|folder| corpus.join("data/ifc").join(folder)));
    shell::run(score.arg("--disputes").arg(root().join("checks/conformance/disputes.tsv")))
}

pub fn pack_verdicts(corpus: &Path) -> Result<()> {
    let mut score = scorer("check_normative.py")?;
    score.env("EXPRESS_SCHEMA_PATH", corpus.join("schemas"));
    shell::run(score.arg(corpus.join("data/ifc/normative")).arg(DISPUTED_PACK_VERDICTS))
}

pub fn rule_cases() -> Result<()> {
    score_cases("check_labels.py", "rules")
}

pub fn file_cases() -> Result<()> {
    score_cases("check_cases.py", "files")
}

/// Scores the migration cases. One of them is a STEP file, whose schemas are in the corpus.
pub fn migration_cases(corpus: &Path) -> Result<()> {
    let mut score = scorer("check_migrations.py")?;
    score.env("EXPRESS_SCHEMA_PATH", corpus.join("schemas"));
    shell::run(score.arg(root().join("checks/cases/migration")))
}

pub fn command_cases() -> Result<()> {
    score_cases("check_commands.py", "commands")
}

/// Runs the scoring script `script` on the test cases in `checks/cases/<folder>`.
fn score_cases(script: &str, folder: &str) -> Result<()> {
    shell::run(scorer(script)?.arg(root().join("checks/cases").join(folder)))
}

/// Returns the command that runs the Python `script`, with the path of the release build of
/// `express` as its argument.
fn scorer(script: &str) -> Result<Command> {
    let mut command = Command::new("python3");
    command.arg(root().join("checks/scorers").join(script)).arg(shell::express()?);
    Ok(command)
}
