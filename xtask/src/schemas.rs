//! `cargo xtask schemas`: generates and builds the corpus's schemas, and validates its STEP files.

use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use express_codegen::write_if_changed;
use serde_json::Value;

use crate::shell::{self, cargo, files_in, root};

/// They have only to parse, or are invalid on purpose.
const UNRESOLVABLE: [&str; 4] = ["fail_missing_semicolon", "syntax", "remark", "multiple"];
pub const AP214: &str = "AP214E3_2010";
const AP209: &str = "ap209_N8334_mim_lf";
const AP239_MODULES: &str = "10303-0439-arm-ap239_product_life_cycle_support";

/// What to replace in `sound.stp`, with what, and what must then be found.
const PLANTED: [(&str, &str, &[&str]); 3] = [
    ("(0.,0.,1.)", "(0.,1.)", &["axis2_placement_3d.wr2", "compatible_dimension.wr2"]),
    (".METRE.", ".GRAM.", &["length_unit.wr1"]),
    ("LENGTH_UNIT()", "LENGTH_UNIT()MASS_UNIT()", &["exclude each other"]),
];

/// Builds generated crates, sharing their dependencies.
pub struct Workshop {
    express: PathBuf,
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

    /// Writes the crate, which is then known by the file's stem.
    pub fn generate(&self, schema: &Path) -> Result<String> {
        self.generate_allowing(schema, &[])
    }

    /// Exactly the rules in `faulty` must be left uncompiled.
    fn generate_allowing(&self, schema: &Path, faulty: &[&str]) -> Result<String> {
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
        // The versions that the workspace has tested.
        let lock = self.folder.join(&name).join("Cargo.lock");
        if !lock.exists() {
            std::fs::copy(root().join("Cargo.lock"), lock)?;
        }
        Ok(name)
    }

    /// Builds a generated crate, which must give no warning, and returns its binary.
    pub fn build(&self, name: &str, profile: &str) -> Result<PathBuf> {
        let log = shell::output(
            &mut self
                .cargo(name, &format!("build --quiet --profile {profile} --message-format json")),
            0,
        )?;
        let messages: Vec<Value> =
            log.lines().map(serde_json::from_str).collect::<Result<_, _>>()?;
        let warning = messages.iter().find_map(|message| message["message"]["rendered"].as_str());
        ensure!(warning.is_none(), "{name} builds with warnings:\n{}", warning.unwrap_or_default());
        messages
            .iter()
            .find_map(|message| message["executable"].as_str())
            .map(PathBuf::from)
            .context("no binary was built")
    }

    /// All of `schemas` as modules of one crate, under clippy in both editions.
    fn lint_together(&self, schemas: &[PathBuf]) -> Result<()> {
        let (folder, mut modules) =
            (self.folder.join("together"), "#![deny(warnings)]\n".to_owned());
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
        shell::run(&mut self.cargo("together", "build --quiet"))?;
        println!(
            "ok {} small schemas build without warnings in editions 2021 and 2024",
            schemas.len()
        );
        Ok(())
    }
}

fn stem(path: &Path) -> &str {
    path.file_stem().and_then(OsStr::to_str).unwrap_or_default()
}

pub fn run(corpus: &Path) -> Result<()> {
    let (corpus, workshop) = (shell::corpus(corpus)?, Workshop::new()?);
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

    let modules = corpus.join(format!("schemas/modular/{AP239_MODULES}.exp"));
    for schema in files_in(&corpus.join("schemas/step"))?.into_iter().chain([modules]) {
        let (name, start) = (workshop.generate(&schema)?, Instant::now());
        let validator = workshop.build(&name, "dev")?;
        println!("ok {name} builds with every rule ({:.0} s)", start.elapsed().as_secs_f64());
        match name.as_str() {
            AP214 => traced_findings(&validator, &corpus, "ap214")
                .and_then(|()| planted_faults(&validator))?,
            AP209 => traced_findings(&validator, &corpus, "ap209")?,
            _ => {}
        }
    }
    Ok(())
}

/// The findings in all files at `path`. A validator must exit with `status`.
fn findings(validator: &Path, path: &Path, flags: &[&str], status: i32) -> Result<Vec<Value>> {
    let report: Value = serde_json::from_str(&shell::output(
        Command::new(validator).arg(path).args(["--format", "json"]).args(flags),
        status,
    )?)?;
    let files = report["files"].as_array().context("a report has files")?;
    Ok(files.iter().filter_map(|file| file["findings"].as_array()).flatten().cloned().collect())
}

fn semantics(workshop: &Workshop, corpus: &Path) -> Result<()> {
    let schema = corpus.join("cases/language/semantics.exp");
    let validator = workshop.build(&workshop.generate(&schema)?, "dev")?;
    let found = findings(&validator, &schema.with_extension("stp"), &["--unknown"], 1)?;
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

fn traced_findings(validator: &Path, corpus: &Path, folder: &str) -> Result<()> {
    let found = findings(validator, &corpus.join("data/step").join(folder), &[], 1)?;
    ensure!(
        found.iter().all(|it| it["severity"] == "error" && it["kind"] != "syntax"),
        "a file or a rule of {folder} was not taken whole"
    );
    let fired: BTreeSet<&str> = found
        .iter()
        .map(|it| it["rule"].as_str().or(it["attribute"].as_str()).unwrap_or("?"))
        .collect();
    let table = std::fs::read_to_string(root().join("checks/conformance/step/findings.tsv"))?;
    let traced: BTreeSet<&str> =
        table.lines().filter_map(|line| line.strip_prefix(folder)?.split('\t').nth(1)).collect();
    ensure!(
        fired == traced,
        "{folder}: untraced {:?}, no longer found {:?}",
        &fired - &traced,
        &traced - &fired
    );
    println!("ok {folder} files break exactly the {} traced checks", traced.len());
    Ok(())
}

fn planted_faults(validator: &Path) -> Result<()> {
    let sound = root().join("checks/conformance/step/sound.stp");
    findings(validator, &sound, &[], 0)?;
    for (old, new, expected) in PLANTED {
        let faulty = tempfile::NamedTempFile::new()?;
        std::fs::write(&faulty, std::fs::read_to_string(&sound)?.replace(old, new))?;
        let found = Value::from(findings(validator, faulty.path(), &[], 1)?).to_string();
        ensure!(expected.iter().all(|words| found.contains(words)), "{new} gives {found}");
    }
    println!("ok {} planted faults are found", PLANTED.len());
    Ok(())
}
