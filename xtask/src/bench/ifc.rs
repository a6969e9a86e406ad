//! Measures the crate `express-ifc`: its speed against IfcOpenShell and against `express-ifc4`, how
//! its time grows with the model, and the CPU time of its build.

use std::process::Command;

use anyhow::{Context, Result};

use super::measure::{Job, costs, table};
use super::{Bench, HOUSE};
use crate::shell::{self, cargo, root};

impl Bench {
    pub(super) fn ifc(&self) -> Result<()> {
        self.ifc_elements()?;
        self.common_types()?;
        self.ifc_edits()?;
        self.ifc_build()
    }

    fn ifc_elements(&self) -> Result<()> {
        let program = self.library.with_file_name("benchmarked_ifc_elements");
        let (small, large) = (self.scaled(HOUSE, 10)?, self.scaled(HOUSE, 40)?);
        let sizes = [("28 MB", &small), ("111 MB", &large)];
        let jobs = sizes.map(|(size, model)| Job::new(size, &program).path(model));
        table("`ifc_elements` on a model, and on one 4 times as large", &jobs, self.runs)?;
        if self.has_peers {
            let reference = Job::new("IfcOpenShell 0.9.0", &self.python()?)
                .path(&root().join("checks/scorers/compare_elements.py"))
                .words("--reference");
            let jobs = [Job::new("ifc_elements", &program), reference].map(|it| it.path(&large));
            table("Describe every element of 111 MB", &jobs, self.runs.min(3))?;
        }
        Ok(())
    }

    /// Compares the types that serve all releases with the types of IFC4 alone.
    fn common_types(&self) -> Result<()> {
        let model = self.scaled(HOUSE, 40)?;
        println!("\n| 111 MB | `express-ifc` | `express-ifc4` | Ratio |\n|---|--:|--:|--:|");
        for (title, commands) in [
            ("Read", ["ifc-read", "read"]),
            ("Read, and walk all objects, properties and points", ["ifc-walk", "ifc4-walk"]),
        ] {
            let jobs = commands.map(|it| Job::new(it, &self.library).words(it).path(&model));
            let costs = costs(&jobs, self.runs)?;
            let (common, own) = (costs[0].seconds, costs[1].seconds);
            println!("| {title} | {common:.3} s | {own:.3} s | {:.2} |", common / own);
        }
        Ok(())
    }

    fn ifc_edits(&self) -> Result<()> {
        let run = |count| shell::output(Command::new(&self.library).args(["ifc-edit", count]), 0);
        let (few, many) = (run("5000")?, run("50000")?);
        println!("\n| One call for each wall | 5,000 walls | 50,000 walls | Ratio |");
        println!("|---|--:|--:|--:|");
        for (few, many) in few.lines().zip(many.lines()) {
            let ((name, few), (_, many)) = (name_and_seconds(few)?, name_and_seconds(many)?);
            println!("| {name} | {few:.3} s | {many:.3} s | {:.1} |", many / few);
        }
        Ok(())
    }

    fn ifc_build(&self) -> Result<()> {
        let command = |words: &str| {
            let mut command = cargo(&root(), &format!("{words} --quiet"));
            command.env("CARGO_TARGET_DIR", self.folder.join("ifc-target"));
            command.env("CARGO_INCREMENTAL", "0");
            command
        };
        shell::run(&mut command("build --package express-runtime"))?;
        let cpu_seconds = |packages: &str| -> Result<f64> {
            shell::run(&mut command(&format!("clean {packages}")))?;
            let job = Job::of(packages, &command(&format!("build --lib {packages}")));
            Ok(costs(&[job], 1)?[0].cpu_seconds)
        };
        let common = cpu_seconds("-p express-ifc -p express-ifc-common")?;
        let releases = cpu_seconds("-p express-ifc2x3 -p express-ifc4 -p express-ifc4x3")?;
        println!("\n| CPU time | `express-ifc` | The three release crates | Ratio |");
        println!("|---|--:|--:|--:|");
        let ratio = common / releases;
        println!(
            "| Debug build, dependencies ready | {common:.1} s | {releases:.1} s | {ratio:.2} |"
        );
        Ok(())
    }
}

/// Splits a line that the benchmark program's command `ifc-edit` prints.
fn name_and_seconds(line: &str) -> Result<(&str, f64)> {
    let (name, seconds) = line.split_once('\t').context("a line should have a name and a time")?;
    Ok((name, seconds.parse()?))
}
