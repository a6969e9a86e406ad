//! Installs and runs the peers, which are the other tools that we compare our times with.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use express_codegen::tools::write_if_changed;

use super::measure::Job;
use super::{Bench, IFC4};
use crate::shell::{self, cargo, files_in, root};

fn cargo_into(target: &Path, folder: &Path, words: &str) -> Command {
    let mut command = cargo(folder, words);
    command.env("CARGO_TARGET_DIR", target).env("CARGO_INCREMENTAL", "0");
    command
}

impl Bench {
    /// Writes a scratch crate whose one source file calls the library of another tool that we
    /// compare with. Returns a cargo command for that crate.
    pub(super) fn peer_crate(
        &self,
        name: &str,
        dependencies: &str,
        source: (&str, &str),
        words: &str,
    ) -> Result<Command> {
        let folder = self.folder.join(name);
        let manifest = format!(
            "[package]\nname = '{name}'\nedition = '2021'\n[dependencies]\n{dependencies}\n[workspace]\n"
        );
        write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
        write_if_changed(&folder.join("src").join(source.0), source.1)?;
        Ok(cargo_into(&self.folder.join("target"), &folder, words))
    }

    pub(super) fn peer_readers(&self, model: &Path) -> Result<Vec<Job>> {
        let source = std::fs::read_to_string(root().join("checks/benchmarks/peers/readers.rs"))?;
        let dependencies = "openbim-step = '=0.11.0'\nifc-lite-core = '=28.2.0'";
        shell::run(&mut self.peer_crate(
            "readers",
            dependencies,
            ("main.rs", &source),
            "build --quiet --release --ignore-rust-version",
        )?)?;
        let reader = |title, which| {
            Job::new(title, &self.folder.join("target/release/readers")).words(which).path(model)
        };
        Ok(vec![
            reader("openbim-step 0.11.0", "openbim"),
            reader("ifc-lite-core 28.2", "lite"),
            self.ifcopenshell("read")?.path(model),
        ])
    }

    pub(super) fn openbim_validator(&self, model: &Path) -> Result<Job> {
        let program = self.folder.join("bin/openbim-ifc");
        if !program.exists() {
            shell::run(&mut cargo(
                &self.folder,
                "install --quiet --root . openbim-ifc-cli@0.6.0 --locked --ignore-rust-version",
            ))?;
        }
        let job = Job::new("openbim-ifc 0.6.0", &program)
            .words("validate --format json --max-findings 10000000 --express");
        Ok(job.path(&self.corpus.join(IFC4)).path(model).may_find_errors())
    }

    pub(super) fn python(&self) -> Result<PathBuf> {
        shell::python(&self.folder.join("python"), "ifcopenshell==0.9.0 pytest cadquery-ocp-novtk")
    }

    pub(super) fn ifcopenshell(&self, action: &str) -> Result<Job> {
        Ok(Job::new("IfcOpenShell 0.9.0", &self.python()?)
            .path(&root().join("checks/benchmarks/peers/open_shell.py"))
            .words(action))
    }

    pub(super) fn ruststep_build(&self) -> Result<Job> {
        let dependency = "ruststep = { version = '=0.4.0', features = ['ap203'] }";
        shell::run(&mut self.peer_crate("ap203", dependency, ("lib.rs", ""), "build --quiet")?)?;
        let mut rebuild = Command::new("sh");
        rebuild
            .args(["-c", "cargo clean --quiet --package ruststep && cargo build --quiet"])
            .current_dir(self.folder.join("ap203"));
        Ok(Job::of(
            "ruststep 0.4.0, AP203 without rules, debug",
            rebuild.env("CARGO_TARGET_DIR", self.folder.join("target")),
        ))
    }

    /// Returns a job that builds a scratch crate from nothing. The crate uses espr, another EXPRESS
    /// compiler, to compile the schema of `examples/build-script`.
    pub(super) fn espr_cold_build(&self) -> Result<Job> {
        let folder = self.folder.join("espr-user");
        let dependencies = "ruststep = '=0.4.0'\nserde = { version = '1', features = ['derive'] }\n\
             derive-new = '0.5'\nderive_more = '0.99'\n[build-dependencies]\nespr = '=0.4.0'";
        let source = ("lib.rs", "include!(concat!(env!(\"OUT_DIR\"), \"/schema.rs\"));");
        let mut fetch = self.peer_crate("espr-user", dependencies, source, "fetch --quiet")?;
        std::fs::copy(
            root().join("checks/benchmarks/peers/espr_build.rs"),
            folder.join("build.rs"),
        )?;
        std::fs::copy(
            root().join("examples/build-script/plumbing.exp"),
            folder.join("schema.exp"),
        )?;
        shell::run(&mut fetch)?;
        let cargo_here = |words| cargo_into(&folder.join("target"), &folder, words);
        shell::run(&mut cargo_here("clean --quiet"))?;
        Ok(Job::of("espr", &cargo_here("build --quiet")))
    }

    pub(super) fn interchange(&self) -> Result<()> {
        if !self.has_peers {
            println!("\nThe interchange check needs IfcOpenShell, and is left out.");
            return Ok(());
        }
        let python = self.python()?;
        let written = self.folder.join("written.ifc");
        let peer = |action: &str, files: &[&Path]| {
            shell::run(
                Command::new(&python)
                    .arg(root().join("checks/benchmarks/peers/open_shell.py"))
                    .arg(action)
                    .args(files),
            )
        };
        for export in files_in(&self.corpus.join("data/ifc/exports"))?
            .iter()
            .filter(|path| path.extension().is_some_and(|it| it == "ifc"))
        {
            shell::run(Command::new(&self.library).arg("copy").args([export, &written]))?;
            peer("compare", &[export, &written])?;
        }
        shell::run(cargo(&root(), "run --quiet --example build_tank --").arg(&written))?;
        shell::run(Command::new(&self.express).arg("validate").arg(&written))?;
        peer("accept", &[&written])?;
        self.compare_migrations(&python)
    }
}
