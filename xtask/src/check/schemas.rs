//! `cargo xtask schemas`: generates and builds the corpus's schemas, and validates its STEP files.

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Instant;

use anyhow::{Result, ensure};

use crate::shell::{self, files_in, root};
use crate::step::Exports;
use crate::workshop::{Workshop, findings, stem};

/// They have only to parse, or are invalid on purpose.
const UNRESOLVABLE: [&str; 4] = ["fail_missing_semicolon", "syntax", "remark", "multiple"];
const AP239_MODULES: &str = "10303-0439-arm-ap239_product_life_cycle_support";

pub fn run(corpus: &Path) -> Result<()> {
    let corpus = shell::corpus(corpus)?;
    let workshop = Workshop::new()?;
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
    workshop.lint_together(&small)?;
    semantics(&workshop, &corpus)?;
    published_nests(&workshop, &corpus)?;

    let exports = Exports::validate(&workshop.express, &corpus)?;
    exports.check_traces()?;
    exports.check_planted_faults()?;
    let modules = corpus.join(format!("schemas/modular/{AP239_MODULES}.exp"));
    let mut schemas = files_in(&corpus.join("schemas/step"))?;
    schemas.extend(
        exports
            .schemas()
            .filter(|it| !it.starts_with(corpus.join("schemas/step")))
            .chain([modules]),
    );
    let mut compared = 0;
    for schema in schemas {
        let name = workshop.generate(&schema)?;
        let start = Instant::now();
        let validator = workshop.build(&name, "dev")?;
        println!("ok {name} builds with every rule ({:.0} s)", start.elapsed().as_secs_f64());
        compared += exports.compare_engines(&schema, &validator)?;
    }
    ensure!(compared == exports.len(), "only {compared} STEP files were compared");
    Ok(())
}

fn semantics(workshop: &Workshop, corpus: &Path) -> Result<()> {
    let schema = corpus.join("cases/language/semantics.exp");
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
    println!("ok semantics.exp gives each rule the result in its label");
    Ok(())
}

fn published_nests(workshop: &Workshop, corpus: &Path) -> Result<()> {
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
    println!("ok FP_NESTS as published runs all but its one faulty rule");
    Ok(())
}
