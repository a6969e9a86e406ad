//! What users wait for while Rust builds, as CPU time beside that of an earlier revision.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use express_codegen::tools::write_if_changed;

use super::measure::{Job, costs};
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
        compare("Cold debug build of a crate with a build.rs", &trees, 1, |it| it.cold(cold))?;
        if self.has_peers {
            let espr = costs(&[self.espr_cold_build()?], 1)?[0].cpu_seconds;
            println!("| The same with espr and ruststep 0.4.0 | | {espr:.2} s | |");
        }
        compare("The IFC4 crate, debug", &trees, 1, |it| it.crate_alone("ifc4"))?;
        let ap242 = self.corpus.join(AP242);
        compare("AP242, debug", &trees, 1, |it| it.generated_alone(&ap242))?;
        let step = costs(&[trees[1].crate_alone("step")?], 1)?[0].cpu_seconds;
        println!("| The STEP crate, debug | | {step:.2} s | |");
        Ok(())
    }

    pub(super) fn install(&self) -> Result<()> {
        let trees = self.trees()?;
        let install =
            |it: &Tree| Ok(it.cold("install --quiet --locked --path cli --root")?.path(&it.target));
        compare("`cargo install` of the command", &trees, 1, install)?;
        compare("Generate IFC4", &trees, self.runs, |it| {
            Ok(it.generate("bin/express", &self.corpus.join(IFC4)))
        })
    }

    pub(super) fn tests(&self) -> Result<()> {
        let trees = self.trees()?;
        compare("`cargo test --workspace`, cold", &trees, 1, |it| {
            it.cold("test --quiet --workspace")
        })?;
        compare("Generate IFC4, unoptimised", &trees, self.runs, |it| {
            Ok(it.generate("debug/express", &self.corpus.join(IFC4)))
        })
    }
}

fn compare(
    title: &str,
    trees: &[Tree; 2],
    runs: u16,
    job: impl Fn(&Tree) -> Result<Job>,
) -> Result<()> {
    let costs = costs(&[job(&trees[0])?, job(&trees[1])?], runs)?;
    let earlier = costs[0].cpu_seconds;
    let now = costs[1].cpu_seconds;
    println!("| {title} | {earlier:.2} s | {now:.2} s | {:.2} |", now / earlier);
    Ok(())
}
