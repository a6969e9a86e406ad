//! The benchmarks of the interpreter, STEP files, XML and migration.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use super::measure::{Job, costs, table};
use super::{ASSEMBLY, Bench, HOUSE};
use crate::shell::{self, files_in, root};

const DUPLEX: &str = "data/ifc/exports/duplex.ifc";

fn median(mut all: Vec<f64>) -> f64 {
    all.sort_by(f64::total_cmp);
    all[all.len() / 2]
}

impl Bench {
    pub(super) fn engine(&self) -> Result<()> {
        let large = self.scaled(HOUSE, 40)?;
        let small = self
            .validate("FP_NESTS, interpreted", &root().join("examples/models/nests.ifc"))
            .words("--schema")
            .path(&root().join("schemas/fp_nests.exp"));
        let engines = ["compiled", "interpreted"]
            .map(|it| self.validate(it, &large).words(&format!("--engine {it}")));
        table("Validate 111 MB, schema loading included", &engines, self.runs)?;
        table("A small schema and file", &[small], self.runs)
    }

    pub(super) fn step(&self) -> Result<()> {
        let folder = self.corpus.join("data/step/cad");
        let files: Vec<PathBuf> = files_in(&folder)?
            .into_iter()
            .filter(|it| it.extension().is_some_and(|it| it != "tsv"))
            .collect();
        let jobs = [
            self.validate("The folder `cad`", &folder),
            self.validate("AP214, 52 MB", &self.scaled(ASSEMBLY, 110)?),
        ];
        table("Validate STEP, schema loading included", &jobs, self.runs)?;
        let reader = |name: &str, program: &Path, which: &str| {
            files.iter().fold(Job::new(name, program).words(which), |job, it| job.path(it))
        };
        let mut readers = vec![reader("express-step", &self.library, "step")];
        if self.has_peers {
            let source =
                std::fs::read_to_string(root().join("checks/benchmarks/peers/step_readers.rs"))?;
            let dependencies = "step-io = '=0.3.0'\ntruck-stepio = '=0.3.0'";
            shell::run(&mut self.peer_crate(
                "step_readers",
                dependencies,
                ("main.rs", &source),
                "build --quiet --release",
            )?)?;
            let program = self.folder.join("target/release/step_readers");
            readers.extend(
                ["step-io", "truck-stepio"].map(|it| reader(&format!("{it} 0.3.0"), &program, it)),
            );
        }
        table("Read the folder `cad`", &readers, self.runs)?;
        if !self.has_peers {
            return Ok(());
        }
        let python = self.python()?;
        let mut own_times = Vec::new();
        let read = |_| -> Result<Vec<f64>> {
            own_times.push(costs(&jobs[..1], 1)?[0].seconds);
            let printed = shell::output(
                Command::new(&python)
                    .arg(root().join("checks/benchmarks/peers/cascade.py"))
                    .args(&files),
                0,
            )?;
            Ok(printed.lines().filter_map(|line| line.parse().ok()).collect())
        };
        let rounds = (0..self.runs).map(read).collect::<Result<Vec<_>>>()?;
        ensure!(
            rounds.iter().all(|it| it.len() == files.len()),
            "Open CASCADE did not time every file"
        );
        println!(
            "\nIn turns, Open CASCADE reads the folder in {:.3} s, and it is validated in {:.3} s.",
            median(rounds.iter().map(|it| it.iter().sum()).collect()),
            median(own_times)
        );
        let own = shell::output(
            Command::new(&self.library)
                .env("EXPRESS_SCHEMA_PATH", self.corpus.join("schemas"))
                .arg("each")
                .args(&files),
            0,
        )?;
        let ratio = |(at, line): (usize, &str)| {
            Ok((
                line.parse::<f64>()? / median(rounds.iter().map(|it| it[at]).collect()),
                &files[at],
            ))
        };
        let ratios = own.lines().enumerate().map(ratio).collect::<Result<Vec<_>>>()?;
        let (worst, file) = ratios.iter().max_by(|a, b| a.0.total_cmp(&b.0)).context("a file")?;
        let middle = median(ratios.iter().map(|it| it.0).collect());
        let name = file.file_name().unwrap_or_default().display();
        println!(
            "Schema loading aside, a file takes {middle:.2} times its time at the median, and {worst:.2} at worst ({name})."
        );
        Ok(())
    }

    pub(super) fn as_xml(&self, model: &Path) -> Result<PathBuf> {
        let path = self.folder.join(model.file_name().unwrap_or_default()).with_extension("ifcxml");
        shell::run(
            Command::new(&self.express).arg("convert").args([model, &path]).stderr(Stdio::null()),
        )?;
        Ok(path)
    }

    pub(super) fn xml(&self) -> Result<()> {
        let large = self.as_xml(&self.scaled(HOUSE, 40)?)?;
        let megabytes = |path: &Path| path.metadata().map(|it| it.len() as f64 / 1e6);
        let own = |path: &Path| Job::new("express", &self.library).words("read").path(path);
        let cost = costs(&[own(&large)], self.runs)?[0];
        let size = megabytes(&large)?;
        println!(
            "\n{size:.0} MB of XML are read in {:.3} s, or {:.0} MB/s, with a peak of {:.0} MB.",
            cost.seconds,
            size / cost.seconds,
            cost.megabytes
        );
        if !self.has_peers {
            return Ok(());
        }
        let source = std::fs::read_to_string(root().join("checks/benchmarks/peers/xml_reader.rs"))?;
        shell::run(&mut self.peer_crate(
            "xml_reader",
            "ifc-xml = '=0.4.1'\nifc-model = '0.3'\nifc-schema = '0.3'",
            ("main.rs", &source),
            "build --quiet --release --ignore-rust-version",
        )?)?;
        // The third-party XML reader that we compare against accepts only the namespace of
        // buildingSMART's current XSD. So give it a copy of the file that uses that namespace.
        let (own_name, current) = (
            "http://www.buildingsmart-tech.org/ifc/IFC4/Add2TC1",
            "https://standards.buildingsmart.org/IFC/RELEASE/IFC4/ADD2_TC1/XML",
        );
        std::fs::write(&large, std::fs::read_to_string(&large)?.replace(own_name, current))?;
        let peer =
            Job::new("ifc-xml 0.4.1", &self.folder.join("target/release/xml_reader")).path(&large);
        table(&format!("Read {size:.0} MB of XML"), &[own(&large), peer], self.runs)
    }

    pub(super) fn migrate(&self, name: &str, model: &Path, to: &str) -> Job {
        self.command(name, &format!("migrate --to {to}"))
            .path(model)
            .path(&self.folder.join("migrated.ifc"))
            .may_find_errors()
    }

    pub(super) fn migration(&self) -> Result<()> {
        for (title, model, to) in
            [("duplex.ifc to IFC4", DUPLEX, "ifc4"), ("the house to IFC4X3", HOUSE, "ifc4x3")]
        {
            let model = self.corpus.join(model);
            let mut jobs = vec![self.migrate("express, which also validates", &model, to)];
            if self.has_peers {
                jobs.push(
                    self.ifcopenshell("migrate")?
                        .path(&model)
                        .words(&to.to_uppercase())
                        .path(&self.folder.join("peer.ifc")),
                );
            }
            table(&format!("Migrate {title}"), &jobs, self.runs)?;
        }
        Ok(())
    }

    /// Compares our migration of a model with IfcOpenShell's migration of it. Two things must hold:
    ///
    /// - Reading our result, IfcOpenShell finds the same products and property values as in the
    ///   original.
    /// - Our result has no more errors than IfcOpenShell's result.
    pub(super) fn compare_migrations(&self, python: &Path) -> Result<()> {
        let ours = self.folder.join("migrated.ifc");
        let theirs = self.folder.join("peer.ifc");
        let report = |path: &Path| -> Result<Value> {
            let output = Command::new(&self.express)
                .args(["validate", "--format", "json"])
                .arg(path)
                .output()?;
            Ok(serde_json::from_slice::<Value>(&output.stdout)?["files"][0].take())
        };
        // IfcOpenShell drops dangling references, while we keep them. To compare the error counts
        // fairly, count several dangling references in one attribute as one error.
        let errors = |path| -> Result<usize> {
            let report = report(path)?;
            let all = report["findings"].as_array().into_iter().flatten();
            let place =
                |it: &Value| ["instance", "attribute", "rule"].map(|key| it[key].to_string());
            Ok(all.filter(|it| it["severity"] == "error").map(place).collect::<HashSet<_>>().len())
        };
        let peer = |action| {
            let mut command = Command::new(python);
            command.arg(root().join("checks/benchmarks/peers/open_shell.py")).arg(action);
            command
        };
        println!(
            "\n| Migrated | Errors before | express | IfcOpenShell | Its exceptions |\n|---|--:|--:|--:|--:|"
        );
        for model in [
            files_in(&self.corpus.join("data/ifc/exports"))?,
            files_in(&self.corpus.join("data/ifc/more"))?,
        ]
        .concat()
        .iter()
        {
            let to = match report(model)?["schema"].as_str() {
                Some("IFC2X3") => "IFC4",
                Some("IFC4") => "IFC4X3",
                _ => continue,
            };
            _ = std::fs::remove_file(&ours);
            Command::new(&self.express)
                .args(["migrate", "--to", to])
                .args([model, &ours])
                .output()?;
            shell::run(peer("migrated").args([model, &ours]))?;
            let raised = shell::output(peer("migrate").arg(model).arg(to).arg(&theirs), 0)?;
            let before = errors(model)?;
            let own = errors(&ours)?;
            let other = errors(&theirs)?;
            let name = model.file_name().unwrap_or_default().display();
            println!(
                "| {name} | {before} | {own} | {other} | {} |",
                raised.lines().last().unwrap_or_default()
            );
            ensure!(own <= other, "{name} has more errors than IfcOpenShell's result");
        }
        Ok(())
    }
}
