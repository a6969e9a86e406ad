//! Measures the CPU time of builds that use checked-in bindings, or bindings for only part of a
//! schema. Each is compared with an alternative, such as building the bindings for all of IFC4.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use express_codegen::Project;
use express_codegen::tools::write_if_changed;

use super::measure::{Cost, Job, builds_at_once, costs};
use super::{Bench, IFC4};
use crate::shell::{self, root};

/// The program of the crate with a small schema. It must use the bindings, because rustc generates
/// no machine code for the items of a program that nothing calls.
const SMALL_PROGRAM: &str = "pub mod plumbing;
fn main() {
    let model = plumbing::Model::read(\"pipes.stp\").unwrap();
    println!(\"{} {}\", model.instances::<plumbing::Pipe>().len(), model.validate());
}
";

/// A Cargo package that stands in for a user's project. It is created in the benchmark's folder.
/// All such packages share one Cargo target folder.
struct UserCrate(PathBuf);

impl UserCrate {
    /// Writes a package that depends on `dependencies`, with `source` as its `src/main.rs`.
    fn new(folder: PathBuf, dependencies: &str, source: &str) -> Result<UserCrate> {
        let name = folder.file_name().unwrap_or_default().display();
        let manifest = format!(
            "[workspace]\n[package]\nname = '{name}'\nedition = '2024'\n[dependencies]\n{dependencies}"
        );
        write_if_changed(&folder.join("Cargo.toml"), manifest)?;
        write_if_changed(&folder.join("src/main.rs"), source)?;
        std::fs::copy(root().join("Cargo.lock"), folder.join("Cargo.lock"))?;
        Ok(UserCrate(folder))
    }

    /// Writes an `express.toml` with one `[[generate]]` entry for `schema`. `keys` holds extra TOML
    /// lines for that entry.
    fn project(&self, schema: &Path, keys: &str) -> Result<Project> {
        let path = self.0.join("express.toml");
        write_if_changed(&path, format!("version = 1\n[[generate]]\nschema = {schema:?}\n{keys}"))?;
        Ok(Project::read(path)?)
    }

    fn cargo(&self, words: &str) -> Command {
        let mut command = shell::cargo(&self.0, &format!("{words} --quiet"));
        command
            .env("CARGO_TARGET_DIR", self.0.with_file_name("target"))
            .env("CARGO_INCREMENTAL", "0");
        command
    }

    /// Returns a job that builds the crate and all its dependencies, in an empty target folder.
    fn cold_build(&self) -> Result<Job> {
        shell::run(&mut self.cargo("fetch"))?;
        shell::run(&mut self.cargo("clean --target-dir cold"))?;
        Ok(Job::of("cold build", &self.cargo("build --target-dir cold")))
    }

    /// Returns the cost of building only the dependency `package`.
    fn rebuild(&self, package: &str) -> Result<Cost> {
        shell::run(&mut self.cargo("build --package express-runtime"))?;
        shell::run(&mut self.cargo(&format!("clean --package {package}")))?;
        Ok(costs(&[Job::of(package, &self.cargo(&format!("build --package {package}")))], 1)?[0])
    }

    /// Adds a constant to the program. The edit names no generated item that the program did not
    /// name before.
    fn edit(&self) -> Result<()> {
        let main = self.0.join("src/main.rs");
        let source = std::fs::read_to_string(&main)?;
        Ok(std::fs::write(&main, format!("{source}const _EDIT_{}: u8 = 0;\n", source.len()))?)
    }

    /// Edits the program, and returns the cost of the `cargo check` that follows. The check is
    /// incremental, as it is for a user.
    fn check_after_edit(&self) -> Result<Cost> {
        self.edit()?;
        Ok(costs(&[Job::of("check", self.cargo("check").env("CARGO_INCREMENTAL", "1"))], 1)?[0])
    }
}

/// Returns, for each of two crates, the median cost of `cargo check` after an edit. The crates take
/// turns, so that a change in the machine's load affects both alike.
fn checks_after_edits([first, second]: [&UserCrate; 2], runs: u16) -> Result<[Cost; 2]> {
    let round = || Ok([first.check_after_edit()?, second.check_after_edit()?]);
    // The first round also checks the dependencies, so it does not count.
    round()?;
    let mut rounds = (0..runs).map(|_| round()).collect::<Result<Vec<_>>>()?;
    Ok([0, 1].map(|side| {
        rounds.sort_by(|a, b| a[side].cpu_seconds.total_cmp(&b[side].cpu_seconds));
        rounds[rounds.len() / 2][side]
    }))
}

fn print_row(title: &str, ours: Cost, other: Cost) {
    let (ours, other) = (ours.cpu_seconds, other.cpu_seconds);
    println!("| {title} | {ours:.2} s | {other:.2} s | {:.2} |", ours / other);
}

impl Bench {
    /// Prints one table, with a row for each way of shortening a build.
    pub(super) fn bindings(&self) -> Result<()> {
        let folder = |name: &str| self.folder.join("bindings").join(name);
        let runtime = format!("express-runtime.path = {:?}\n", root().join("runtime"));
        let program = std::fs::read_to_string(root().join("checks/benchmarks/five_entities.rs"))?;
        let ifc4 = self.corpus.join(IFC4);
        println!("\n| CPU time | Ours | Compared with | Ratio |\n|---|--:|--:|--:|");
        let lean = format!("{runtime}express-runtime.default-features = false\n");
        for (title, dependencies) in
            [("", &runtime), (" and no zip", &lean)].into_iter().filter(|_| self.has_peers)
        {
            let ours = UserCrate::new(folder("small"), dependencies, SMALL_PROGRAM)?;
            ours.project(
                &root().join("examples/build-script/plumbing.exp"),
                "out = 'src/plumbing.rs'",
            )?
            .generate()?;
            let dependencies = "prost = '0.14'\n[build-dependencies]\nprost-build = '0.14'";
            let prost = UserCrate::new(folder("with-prost"), dependencies, "fn main() {}\n")?;
            let script = "fn main() { prost_build::compile_fds(Default::default()).unwrap() }";
            write_if_changed(&prost.0.join("build.rs"), script)?;
            let [ours, prost] = builds_at_once([ours.cold_build()?, prost.cold_build()?])?;
            print_row(
                &format!("Cold build with a small checked-in schema{title}, and with prost-build"),
                ours,
                prost,
            );
        }

        let dependency = format!(
            "ifc = {{ package = 'express-ifc4', path = {:?} }}",
            root().join("generated/ifc4")
        );
        let whole = UserCrate::new(folder("whole"), &dependency, &program)?;
        let whole_build = whole.rebuild("express-ifc4")?;
        let trimmed =
            UserCrate::new(folder("trimmed"), &format!("{runtime}ifc.path = 'ifc'"), &program)?;
        let used = "keep_used_in = 'src'\nquote_schema = false\n";
        for (title, keys) in
            [("with all rules", "keep_all_rules = true"), ("with their own rules", "")]
        {
            trimmed.project(&ifc4, &format!("{used}crate = 'ifc'\n{keys}"))?.generate()?;
            print_row(
                &format!("Bindings for five entities {title}, and all of IFC4"),
                trimmed.rebuild("ifc")?,
                whole_build,
            );
        }
        let title = "`cargo check` after an edit, with those bindings and with `express-ifc4`";
        let [with_trimmed, with_whole] = checks_after_edits([&trimmed, &whole], self.runs)?;
        print_row(title, with_trimmed, with_whole);

        let source =
            format!("{program}mod ifc {{ include!(concat!(env!(\"OUT_DIR\"), \"/ifc4.rs\")); }}\n");
        let dependencies = format!(
            "{runtime}[build-dependencies]\nexpress-codegen.path = {:?}",
            root().join("codegen")
        );
        let scripted = UserCrate::new(folder("scripted"), &dependencies, &source)?;
        scripted.project(&ifc4, used)?;
        write_if_changed(
            &scripted.0.join("build.rs"),
            "fn main() { express_codegen::Project::build().unwrap() }",
        )?;
        let seconds = self.script_after_edit(&scripted)?;
        println!("| The build script after an edit that names nothing new | {seconds:.2} s | | |");
        Ok(())
    }

    /// Edits the program of `user` several times, and returns the most CPU seconds that the build
    /// script takes after an edit. The median would hide a first run that compiles the schema
    /// again. Fails if the build script rewrites the generated bindings.
    fn script_after_edit(&self, user: &UserCrate) -> Result<f64> {
        let log = shell::output(&mut user.cargo("check --message-format json"), 0)?;
        let messages =
            log.lines().filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok());
        let own: Vec<_> =
            messages.filter(|it| it["package_id"].to_string().contains("/scripted#")).collect();
        let is_script = |it: &&serde_json::Value| it["target"]["kind"][0] == "custom-build";
        let script = own.iter().find(is_script).and_then(|it| it["filenames"][0].as_str());
        let script = script.context("cargo did not name the build script")?;
        let out_dir = own.iter().find_map(|it| it["out_dir"].as_str());
        let out_dir = Path::new(out_dir.context("cargo did not name the script's OUT_DIR")?);
        let written_at = || out_dir.join("ifc4.rs").metadata()?.modified();
        let before = written_at()?;
        let mut command = Command::new(script);
        let job = [Job::of("build script", command.current_dir(&user.0).env("OUT_DIR", out_dir))];
        let mut slowest: f64 = 0.0;
        for _ in 0..self.runs {
            user.edit()?;
            slowest = slowest.max(costs(&job, 1)?[0].cpu_seconds);
        }
        ensure!(written_at()? == before, "the build script rewrote the bindings");
        Ok(slowest)
    }
}
