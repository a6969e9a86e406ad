//! `cargo xtask conformance`: the recorded verdicts, and the checks in `checks/conformance/`.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use crate::shell::{self, cargo, root};

const SCORED: [&str; 6] = ["rules", "structure", "exports", "samples", "gherkin", "random"];

/// Of buildingSMART's rules. `docs/reference/packs.md` gives the reason.
const DISPUTED_VERDICTS: &str = "1";

/// The corpus's own tools, each with the folder that it judges.
const CASES: [(&str, &str); 3] = [
    ("check_labels.py", "cases/rules"),
    ("check_cases.py", "cases/files"),
    ("check_migrations.py", "cases/migration"),
];

pub fn run(corpus: &Path) -> Result<()> {
    let corpus = shell::corpus(corpus)?;
    let express = shell::express()?;
    let mut score = Command::new("python3");
    score
        .arg(corpus.join("tools/score.py"))
        .arg(&express)
        .args(SCORED.map(|folder| corpus.join("data/ifc").join(folder)));
    shell::run(score.arg("--disputes").arg(root().join("checks/conformance/disputes.tsv")))?;
    for (tool, cases) in CASES {
        let mut command = Command::new("python3");
        command.env("EXPRESS_SCHEMA_PATH", corpus.join("schemas"));
        shell::run(
            command.arg(corpus.join("tools").join(tool)).arg(&express).arg(corpus.join(cases)),
        )?;
    }
    let mut normative = Command::new("python3");
    normative
        .env("EXPRESS_SCHEMA_PATH", corpus.join("schemas"))
        .arg(corpus.join("tools/check_normative.py"));
    shell::run(
        normative.arg(&express).arg(corpus.join("data/ifc/normative")).arg(DISPUTED_VERDICTS),
    )?;
    // Named together, the two packages share the build of their dependencies.
    shell::run(&mut cargo(
        &root(),
        "build --release --package express-cli --package express-conformance",
    ))?;
    shell::run(
        Command::new(shell::target().join("release/express-conformance")).arg(corpus).arg(express),
    )
}
