//! Generates crates from small test schemas and builds them. Then checks that the compiled rules
//! report the expected findings.

use std::collections::BTreeSet;
use std::path::Path;

use anyhow::{Result, ensure};

use crate::shell::{files_in, root};
use crate::workshop::{Workshop, findings, stem};

/// The small schemas from which no crate can be generated: they only test the parser, or are
/// invalid on purpose.
const UNRESOLVABLE: [&str; 4] = ["fail_missing_semicolon", "syntax", "remark", "multiple"];

pub fn small(corpus: &Path) -> Result<()> {
    let mut small = [
        files_in(&corpus.join("schemas/small"))?,
        files_in(&root().join("checks/language-tests/schemas"))?,
    ]
    .concat();
    small.retain(|path| {
        path.extension().is_some_and(|it| it == "exp")
            && !UNRESOLVABLE.contains(&stem(path))
            && stem(path) != "imports"
    });
    Workshop::new()?.lint_together(&small)
}

pub fn semantics() -> Result<()> {
    let workshop = Workshop::new()?;
    let schema = root().join("checks/cases/language/semantics.exp");
    let validator = workshop.build(&workshop.generate(&schema)?, "dev")?;
    let found = findings(&validator, &schema.with_extension("stp"), &["--unknown"], 1)?;
    let flags =
        ["validate", "--unknown", "--engine", "plain", "--schema", &schema.to_string_lossy()]
            .map(str::to_owned);
    let plain = findings(
        &workshop.express,
        &schema.with_extension("stp"),
        &flags.each_ref().map(String::as_str),
        1,
    )?;
    ensure!(found == plain, "the engine differs from generated code on semantics.exp");
    let found: Vec<String> =
        found.iter().map(|it| format!("{} {}", it["rule"], it["severity"])).collect();
    let text = std::fs::read_to_string(schema)?;
    let expected = text.lines().filter_map(|line| {
        let label = line.split_once(" : ")?.0.trim();
        let severity = [("f_", "error"), ("u_", "unknown")]
            .into_iter()
            .find(|(mark, _)| label.starts_with(mark))?
            .1;
        Some(format!("\"probe.{label}\" \"{severity}\""))
    });
    ensure!(expected.eq(found.iter().cloned()), "semantics.exp gives {found:#?}");
    Ok(())
}

pub fn published_nests(corpus: &Path) -> Result<()> {
    let workshop = Workshop::new()?;
    let name = workshop.generate_allowing(
        &corpus.join("schemas/small/fp_nests_as_published.exp"),
        &["IfcObject.WR1"],
    )?;
    let found = findings(
        &workshop.build(&name, "dev")?,
        &root().join("checks/conformance/published-nests.ifc"),
        &[],
        1,
    )?;
    let found: BTreeSet<String> = found
        .iter()
        .filter_map(|it| Some(format!("{} {}", it["rule"].as_str()?, it["severity"].as_str()?)))
        .collect();
    let expected = [
        "IfcObject.Decomposes error",
        "IfcObject.WR1 not_evaluated",
        "IfcRelDecomposes.WR1 error",
        "IfcRelNests.WR1 error",
        "IfcRoot.UR1 error",
    ];
    ensure!(found.iter().eq(expected), "FP_NESTS as published gives {found:?}");
    Ok(())
}
