//! `cargo xtask conformance`: the recorded verdicts, and the checks in `checks/conformance/`.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::shell::{self, cargo, root};

const SCORED: [&str; 6] = ["rules", "structure", "exports", "samples", "gherkin", "random"];

pub fn run(corpus: &Path) -> Result<()> {
    let corpus = shell::corpus(corpus)?;
    let express = shell::express()?;
    let mut score = Command::new("python3");
    score
        .arg(corpus.join("tools/score.py"))
        .arg(&express)
        .args(SCORED.map(|folder| corpus.join("data/ifc").join(folder)));
    shell::run(score.arg("--disputes").arg(root().join("checks/conformance/disputes.tsv")))?;
    // Named together, the two packages share the build of their dependencies.
    shell::run(&mut cargo(
        &root(),
        "build --release --package express-cli --package express-conformance",
    ))?;
    shell::run(
        Command::new(shell::target().join("release/express-conformance")).arg(corpus).arg(express),
    )
}
