//! Measures the CPU time of builds that use checked-in bindings, or bindings for only part of a
//! schema. Each is compared with an alternative, such as building the bindings for all of IFC4.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Result, ensure};
use express_codegen::Project;
use express_codegen::tools::write_if_changed;

use super::measure::{Cost, Job, builds_at_once, costs};
use super::{Bench, IFC4};
use crate::shell::{self, root};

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

    /// Returns the median cost of `cargo check` after an edit that only adds a variable.
    fn check_after_edit(&self, runs: u16) -> Result<Cost> {
        shell::run(&mut self.cargo("check"))?;
        let main = self.0.join("src/main.rs");
        let source = std::fs::read_to_string(&main)?;
        let mut all = Vec::new();
        for run in 0..runs {
            write_if_changed(&main, format!("{source}const _EDIT_{run}: u8 = 0;\n"))?;
            all.extend(costs(&[Job::of("check", &self.cargo("check"))], 1)?);
        }
        all.sort_by(|a, b| a.cpu_seconds.total_cmp(&b.cpu_seconds));
        Ok(all[all.len() / 2])
    }
}

fn print_row(title: &str, ours: Cost, other: Cost) {
    let (ours, other) = (ours.cpu_seconds, other.cpu_seconds);
    println!("| {title} | {ours:.2} s | {other:.2} s | {:.2} |", ours / other);
}

impl Bench {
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
            let ours =
                UserCrate::new(folder("small"), dependencies, "pub mod plumbing;\nfn main() {}\n")?;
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
        print_row(title, trimmed.check_after_edit(self.runs)?, whole.check_after_edit(self.runs)?);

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
        let seconds = self.script_after_edit(&scripted, &source)?;
        println!("| The build script after an edit that names nothing new | {seconds:.2} s | | |");
        Ok(())
    }

    /// Edits the `src/main.rs` of `user`, and returns the CPU seconds that the build script then
    /// takes. `source` is the text of that file before the edit. Fails if the build script rewrites
    /// the generated bindings.
    fn script_after_edit(&self, user: &UserCrate, source: &str) -> Result<f64> {
        let log = shell::output(&mut user.cargo("check --message-format json"), 0)?;
        let messages =
            log.lines().filter_map(|line| serde_json::from_str::<serde_json::Value>(line).ok());
        let own: Vec<_> =
            messages.filter(|it| it["package_id"].to_string().contains("/scripted#")).collect();
        let script = own.iter().find_map(|it| it["filenames"][0].as_str()).unwrap_or_default();
        let out_dir =
            Path::new(own.iter().find_map(|it| it["out_dir"].as_str()).unwrap_or_default());
        let written_at = || out_dir.join("ifc4.rs").metadata()?.modified();
        let before = written_at()?;
        write_if_changed(&user.0.join("src/main.rs"), format!("{source}const _EDIT: u8 = 0;\n"))?;
        let job = Job::of(
            "build script",
            Command::new(script).current_dir(&user.0).env("OUT_DIR", out_dir),
        );
        let cost = costs(&[job], self.runs)?[0];
        ensure!(written_at()? == before, "the build script rewrote the bindings");
        Ok(cost.cpu_seconds)
    }
}
