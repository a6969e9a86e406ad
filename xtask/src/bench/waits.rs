//! Measures the CPU time of the builds that a user of this project has to wait for. Each build is
//! timed for the working tree and for a baseline git revision, and the two are compared.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;
use express_codegen::tools::write_if_changed;

use super::measure::{Cost, Job, builds_at_once, costs};
use super::{AP242, Bench, IFC4};
use crate::shell::{self, cargo, root};

/// A checkout of the project, with its own target folder.
struct Tree {
    source: PathBuf,
    target: PathBuf,
}

impl Tree {
    fn cargo(&self, words: &str) -> Command {
        let mut command = cargo(&self.source, words);
        command.env("CARGO_TARGET_DIR", &self.target);
        // Tell expect-test where this checkout's snapshots are. This checkout may lie inside the
        // target folder of another checkout, and expect-test would otherwise use the snapshots of
        // that outer one.
        command.env("CARGO_WORKSPACE_DIR", &self.source);
        command
    }

    fn clean(&self) -> Result<()> {
        shell::run(&mut self.cargo("fetch --quiet"))?;
        if self.target.exists() {
            std::fs::remove_dir_all(&self.target)?;
        }
        Ok(())
    }

    fn cold(&self, words: &str) -> Result<Job> {
        self.clean()?;
        Ok(Job::of(words, &self.cargo(words)))
    }

    /// Returns a cargo command for the temporary crate `name`, which imitates a user's project. The
    /// command uses cargo's default profiles. It also turns off incremental compilation, because
    /// cargo does the same for dependencies from git or a registry.
    fn user_cargo(&self, name: &str, words: &str) -> Command {
        let mut command = self.cargo(words);
        command.current_dir(self.target.join(name)).env("CARGO_INCREMENTAL", "0");
        command
    }

    fn write_user_crate(&self, name: &str, dependencies: &str, library: &str) -> Result<()> {
        let folder = self.target.join(name);
        let manifest =
            format!("[workspace]\n[package]\nname = '{name}'\nedition = '2021'\n{dependencies}");
        write_if_changed(&folder.join("Cargo.toml"), manifest)?;
        write_if_changed(&folder.join("src/lib.rs"), library)?;
        std::fs::copy(self.source.join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(())
    }

    /// Writes a crate whose `build.rs` generates code from `schema`, and returns the command that
    /// builds the crate.
    fn generating_crate(&self, schema: &Path) -> Result<Command> {
        let runtime = self.source.join("runtime");
        let codegen = self.source.join("codegen");
        let dependencies = format!(
            "[dependencies]\nexpress-runtime.path = {runtime:?}\n\
             [build-dependencies]\nexpress-codegen.path = {codegen:?}\n"
        );
        let library = "include!(concat!(env!(\"OUT_DIR\"), \"/a.rs\"));";
        self.write_user_crate("generating", &dependencies, library)?;
        let builder =
            format!("express_codegen::Builder::new().file({schema:?}).out_file(\"a.rs\")");
        let script = format!("fn main() {{ {builder}.generate().unwrap(); }}");
        write_if_changed(&self.target.join("generating/build.rs"), script)?;
        Ok(self.user_cargo("generating", "build --quiet"))
    }

    fn cold_build_script(&self) -> Result<Job> {
        self.clean()?;
        let schema = root().join("examples/build-script/plumbing.exp");
        Ok(Job::of("build.rs", &self.generating_crate(&schema)?))
    }

    /// Returns a job that builds only the crate `generated/NAME`. Its dependencies are built
    /// beforehand, so that they are not timed.
    fn crate_alone(&self, name: &str) -> Result<Job> {
        let path = self.source.join("generated").join(name);
        let dependencies = format!("[dependencies]\nexpress-{name}.path = {path:?}\n");
        self.write_user_crate(name, &dependencies, "")?;
        let cargo =
            |verb| self.user_cargo(name, &format!("{verb} --quiet --package express-{name}"));
        shell::run(&mut cargo("build"))?;
        shell::run(&mut cargo("clean"))?;
        Ok(Job::of(name, &cargo("build")))
    }

    fn generate(&self, express: &str, schema: &Path) -> Job {
        // The command reads the nearest `express.toml`, and an older revision may not know all the
        // keys of the current one. So each revision runs in its own checkout.
        Job::of("gen", Command::new(self.target.join(express)).current_dir(&self.source))
            .words("gen")
            .path(schema)
            .words("--out")
            .path(&self.target.join("ifc4.rs"))
    }
}

impl Bench {
    /// Returns a checkout of the baseline revision, followed by the working tree.
    fn trees(&self) -> Result<[Tree; 2]> {
        let mut resolve = Command::new("git");
        resolve.current_dir(root()).args(["rev-parse", "--short", &self.baseline]);
        let commit = shell::output(&mut resolve, 0)?.trim().to_owned();
        let earlier = self.folder.join(format!("source-{commit}"));
        if !earlier.exists() {
            shell::run(
                Command::new("git")
                    .args(["clone", "--quiet", "--no-checkout"])
                    .args([&root(), &earlier]),
            )?;
        }
        shell::run(
            Command::new("git").args(["checkout", "--quiet", &commit]).current_dir(&earlier),
        )?;
        println!("\n| CPU time | {commit} | Now | Ratio |\n|---|--:|--:|--:|");
        Ok([
            Tree { source: earlier, target: self.folder.join("target-earlier") },
            Tree { source: root(), target: self.folder.join("target-now") },
        ])
    }

    pub(super) fn waits(&self) -> Result<()> {
        let trees = self.trees()?;
        let title = "Cold debug build of a crate with a build.rs";
        compare_builds(title, &trees, Tree::cold_build_script)?;
        if self.has_peers {
            let builds = [self.espr_cold_build()?, trees[1].cold_build_script()?];
            print_row("The same, beside espr with ruststep 0.4.0", &builds_at_once(builds)?);
        }
        compare_builds("The IFC4 crate, debug", &trees, |it| it.crate_alone("ifc4"))?;
        compare_builds("AP242, debug", &trees, |it| {
            Job::rebuild("AP242", it.generating_crate(&self.corpus.join(AP242))?)
        })?;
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
