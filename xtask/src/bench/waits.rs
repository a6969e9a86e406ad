//! What users wait for while Rust builds, as CPU time beside that of an earlier revision.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use express_codegen::tools::write_if_changed;

use super::measure::{Cost, Job, builds_at_once, costs};
use super::{AP242, Bench, IFC4};
use crate::shell::{self, cargo, root};

/// A checkout with a build folder of its own.
struct Tree {
    source: PathBuf,
    target: PathBuf,
}

impl Tree {
    fn cargo(&self, words: &str) -> Command {
        let mut command = cargo(&self.source, words);
        command.env("CARGO_TARGET_DIR", &self.target);
        // expect-test would otherwise take its snapshots from the checkout around this one.
        command.env("CARGO_WORKSPACE_DIR", &self.source);
        command
    }

    fn cold(&self, words: &str) -> Result<Job> {
        shell::run(&mut self.cargo("fetch --quiet"))?;
        if self.target.exists() {
            std::fs::remove_dir_all(&self.target)?;
        }
        Ok(Job::of(words, &self.cargo(words)))
    }

    /// One generated crate, with its dependencies ready.
    fn crate_alone(&self, name: &str) -> Result<Job> {
        let build = format!("build --quiet --package express-{name}");
        shell::run(&mut self.cargo(&build))?;
        shell::run(&mut self.cargo(&format!("clean --quiet --package express-{name}")))?;
        Ok(Job::of(name, self.cargo(&build).env("CARGO_INCREMENTAL", "0")))
    }

    /// The code that a `build.rs` generates from `schema`, with all else ready.
    fn generated_alone(&self, schema: &Path) -> Result<Job> {
        let folder = self.target.join("generated");
        let runtime = self.source.join("runtime");
        let codegen = self.source.join("codegen");
        let manifest = format!(
            "[package]\nname = 'generated'\nedition = '2021'\n\
             [dependencies]\nexpress-runtime.path = {runtime:?}\n\
             [build-dependencies]\nexpress-codegen.path = {codegen:?}\n[workspace]\n"
        );
        let builder =
            format!("express_codegen::Builder::new().file({schema:?}).out_file(\"a.rs\")");
        let script = format!("fn main() {{ {builder}.generate().unwrap(); }}");
        let library = "include!(concat!(env!(\"OUT_DIR\"), \"/a.rs\"));";
        write_if_changed(&folder.join("Cargo.toml"), manifest)?;
        write_if_changed(&folder.join("build.rs"), script)?;
        write_if_changed(&folder.join("src/lib.rs"), library)?;
        std::fs::copy(self.source.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        let mut build = self.cargo("build --quiet");
        build.current_dir(folder).env("CARGO_INCREMENTAL", "0");
        Job::rebuild("generated", build)
    }

    fn generate(&self, express: &str, schema: &Path) -> Job {
        Job::new("gen", &self.target.join(express))
            .words("gen")
            .path(schema)
            .words("--out")
            .path(&self.target.join("ifc4.rs"))
    }
}

impl Bench {
    /// The earlier revision, and then this checkout.
    fn trees(&self) -> Result<[Tree; 2]> {
        let earlier = self.folder.join(format!("source-{}", self.baseline));
        if !earlier.exists() {
            shell::run(
                Command::new("git")
                    .args(["clone", "--quiet", "--no-checkout"])
                    .args([&root(), &earlier]),
            )?;
        }
        shell::run(
            Command::new("git").args(["checkout", "--quiet", &self.baseline]).current_dir(&earlier),
        )?;
        println!("\n| CPU time | {} | Now | Ratio |\n|---|--:|--:|--:|", self.baseline);
        Ok([
            Tree { source: earlier, target: self.folder.join("target-earlier") },
            Tree { source: root(), target: self.folder.join("target-now") },
        ])
    }

    pub(super) fn waits(&self) -> Result<()> {
        let trees = self.trees()?;
        let cold = "build --quiet --package express-build-script-example";
        compare_builds("Cold debug build of a crate with a build.rs", &trees, |it| it.cold(cold))?;
        if self.has_peers {
            let builds = [self.espr_cold_build()?, trees[1].cold(cold)?];
            print_row("The same, beside espr with ruststep 0.4.0", &builds_at_once(builds)?);
        }
        compare_builds("The IFC4 crate, debug", &trees, |it| it.crate_alone("ifc4"))?;
        let ap242 = self.corpus.join(AP242);
        compare_builds("AP242, debug", &trees, |it| it.generated_alone(&ap242))?;
        let step = costs(&[trees[1].crate_alone("step")?], 1)?[0].cpu_seconds;
        println!("| The STEP crate, debug | | {step:.2} s | |");
        Ok(())
    }

    pub(super) fn install(&self) -> Result<()> {
        let trees = self.trees()?;
        let install =
            |it: &Tree| Ok(it.cold("install --quiet --locked --path cli --root")?.path(&it.target));
        compare_builds("`cargo install` of the command", &trees, install)?;
        self.compare_generators("Generate IFC4", &trees, "bin/express")
    }

    pub(super) fn tests(&self) -> Result<()> {
        let trees = self.trees()?;
        compare_builds("`cargo test --workspace`, cold", &trees, |it| {
            it.cold("test --quiet --workspace")
        })?;
        self.compare_generators("Generate IFC4, unoptimised", &trees, "debug/express")
    }

    fn compare_generators(&self, title: &str, trees: &[Tree; 2], express: &str) -> Result<()> {
        let jobs = trees.each_ref().map(|it| it.generate(express, &self.corpus.join(IFC4)));
        print_row(title, &costs(&jobs, self.runs)?);
        Ok(())
    }
}

fn compare_builds(
    title: &str,
    trees: &[Tree; 2],
    build: impl Fn(&Tree) -> Result<Job>,
) -> Result<()> {
    print_row(title, &builds_at_once([build(&trees[0])?, build(&trees[1])?])?);
    Ok(())
}

fn print_row(title: &str, costs: &[Cost]) {
    let earlier = costs[0].cpu_seconds;
    let now = costs[1].cpu_seconds;
    println!("| {title} | {earlier:.2} s | {now:.2} s | {:.2} |", now / earlier);
}
