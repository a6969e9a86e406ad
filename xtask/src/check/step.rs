//! Validates the STEP files of the corpus. No results from another validator are available for
//! them. So the findings are compared with our own table of explained findings.
//!
//! They are also compared between the three ways to run rules: compiled, interpreted, and
//! interpreted without optimisations.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use crate::shell::{self, files_in, root};
use crate::workshop::Workshop;

/// The names of the files that are too slow for the engine `plain`, which interprets rules without
/// optimisations. On these files it runs out of steps or takes minutes.
const TOO_SLOW_FOR_PLAIN: &str = include_str!("../../../checks/conformance/step/slow.txt");
/// In the corpus folder `cad`, a failed check needs an explanation in `findings.tsv` only if at
/// least this many files fail it. In the other folders of STEP files, every failed check needs one.
const MIN_CAD_FILES_TO_TRACE: usize = 3;
const AP239_MODULES: &str = "schemas/modular/10303-0439-arm-ap239_product_life_cycle_support.exp";

/// Generates and builds a validator crate for each STEP schema. Its findings must match those of
/// the interpreter, run both with and without optimisations.
pub fn engines(corpus: &Path) -> Result<()> {
    let workshop = Workshop::new()?;
    let exports = Exports::validate(corpus)?;
    let mut schemas = BTreeSet::from_iter(files_in(&corpus.join("schemas/step"))?);
    schemas.extend(exports.files.iter().map(|it| it.schema.clone()));
    schemas.insert(corpus.join(AP239_MODULES));
    let mut compared = 0;
    for schema in schemas {
        let name = workshop.generate(&schema)?;
        let validator = workshop.build(&name, "dev")?;
        println!("{name} builds with every rule");
        compared += exports.compare_engines(&schema, &validator)?;
    }
    ensure!(compared == exports.files.len(), "only {compared} STEP files were compared");
    Ok(())
}

pub fn traced_findings(corpus: &Path) -> Result<()> {
    Exports::validate(corpus)?.check_traces()
}

pub fn planted_faults(corpus: &Path) -> Result<()> {
    Exports::validate(corpus)?.check_planted_faults()
}

/// The STEP files of the test corpus, each with the report that the interpreter gave when
/// validating it.
struct Exports<'a> {
    express: PathBuf,
    corpus: &'a Path,
    files: Vec<Export>,
}

struct Export {
    /// The file's entry in the JSON report.
    report: Value,
    /// The schema that the file's header names.
    schema: PathBuf,
}

/// Reads the tab-separated file `table` in `checks/conformance/step`, and returns the fields of
/// each line. Comment lines are skipped.
fn rows(table: &str) -> Result<Vec<Vec<String>>> {
    let text = std::fs::read_to_string(root().join("checks/conformance/step").join(table))?;
    Ok(text
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split('\t').map(str::to_owned).collect())
        .collect())
}

fn findings(file: &Value) -> impl Iterator<Item = &Value> {
    file["findings"].as_array().into_iter().flatten()
}

fn path_of(file: &Value) -> &Path {
    Path::new(file["path"].as_str().unwrap_or_default())
}

fn reports(command: &mut Command) -> Result<Vec<Value>> {
    let output = command.args(["--format", "json"]).output()?;
    ensure!(
        matches!(output.status.code(), Some(0 | 1)),
        "{command:?} could not run:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(serde_json::from_value(serde_json::from_slice::<Value>(&output.stdout)?["files"].take())?)
}

impl<'a> Exports<'a> {
    fn validate(corpus: &'a Path) -> Result<Exports<'a>> {
        let mut exports = Exports { express: shell::express()?, corpus, files: Vec::new() };
        let listed = shell::output(&mut exports.command("schemas"), 0)?;
        for file in reports(exports.command("validate").arg(corpus.join("data/step")))? {
            let is_its_line =
                |line: &&str| line.split(' ').next() == file["edition"]["name"].as_str();
            let (_, schema) = listed
                .lines()
                .find(is_its_line)
                .and_then(|it| it.split_once("available: "))
                .context("a schema")?;
            exports.files.push(Export { schema: schema.into(), report: file });
        }
        Ok(exports)
    }

    fn command(&self, word: &str) -> Command {
        let mut command = Command::new(&self.express);
        command.env("EXPRESS_SCHEMA_PATH", self.corpus.join("schemas")).arg(word);
        command
    }

    fn check_traces(&self) -> Result<()> {
        let mut fired = BTreeMap::<(String, String), BTreeSet<&Path>>::new();
        let traces = rows("findings.tsv")?;
        for (file, finding) in self
            .files
            .iter()
            .flat_map(|file| findings(&file.report).map(|it| (&file.report, it)))
            .filter(|it| it.1["severity"] != "warning")
        {
            let folder = path_of(file)
                .parent()
                .and_then(Path::file_name)
                .unwrap_or_default()
                .display()
                .to_string();
            let check = ["rule", "attribute", "entity"]
                .iter()
                .find_map(|it| finding[it].as_str())
                .unwrap_or("?")
                .to_lowercase();
            let blames = |culprit| {
                traces.iter().any(|row| row[..3] == [folder.as_str(), check.as_str(), culprit])
            };
            ensure!(
                finding["rule"].is_null()
                    || finding["known_defect"].is_string()
                    || !blames("schema")
                    || blames("data"),
                "{check} is no known defect"
            );
            ensure!(
                finding["note"].is_string()
                    || !["where", "global"].iter().any(|it| finding["kind"] == *it),
                "{check} has no note"
            );
            fired.entry((folder, check)).or_default().insert(path_of(file));
        }
        let fired: BTreeSet<_> = fired
            .into_iter()
            .filter(|((folder, _), files)| folder != "cad" || files.len() >= MIN_CAD_FILES_TO_TRACE)
            .map(|it| it.0)
            .collect();
        let traced: BTreeSet<_> =
            traces.iter().map(|row| (row[0].clone(), row[1].clone())).collect();
        ensure!(
            fired == traced,
            "untraced {:?}, no longer found {:?}",
            &fired - &traced,
            &traced - &fired
        );
        println!("the STEP files break exactly the {} traced checks", traced.len());
        Ok(())
    }

    fn check_planted_faults(&self) -> Result<()> {
        shell::output(
            self.command("validate").arg(root().join("checks/conformance/step/sound.stp")),
            0,
        )?;
        let faulty = tempfile::NamedTempFile::new()?;
        let planted = rows("planted.tsv")?;
        for row in &planted {
            let [name, old, new, title] = &row[..] else {
                anyhow::bail!("{row:?} has not four columns")
            };
            let sound = self.corpus.join("data/step/cad").join(name);
            shell::output(
                self.command("validate")
                    .args(["--waive-known-defects", "--waivers", "step-management"])
                    .arg(&sound),
                0,
            )?;
            std::fs::write(&faulty, std::fs::read_to_string(sound)?.replacen(old, new, 1))?;
            let report = shell::output(self.command("validate").arg(faulty.path()), 1)?;
            ensure!(
                report.lines().next().is_some_and(|it| it.contains(&format!("] {title}:"))),
                "{new} gives:\n{report}"
            );
        }
        println!("each of {} planted faults heads its report", planted.len());
        Ok(())
    }

    /// Checks that all three ways to run rules give the same findings on the files that use
    /// `schema`. Returns the number of those files.
    ///
    /// The normal interpreter gives the expected findings. The other two ways are the generated
    /// validator at the path `compiled`, and the interpreter without optimisations (`--engine
    /// plain`).
    fn compare_engines(&self, schema: &Path, compiled: &Path) -> Result<usize> {
        let own: Vec<&Value> =
            self.files.iter().filter(|it| it.schema == schema).map(|it| &it.report).collect();
        // Leave syntax findings out of the comparison. They come from the shared file reader, so
        // they say nothing about how rules are run. They can also differ in wording: a compiled
        // validator has its own warning for a header that names another schema.
        let checked = |file: &Value| {
            findings(file).filter(|it| it["kind"] != "syntax").cloned().collect::<Vec<_>>()
        };
        let is_quick =
            |file: &&&Value| !TOO_SLOW_FOR_PLAIN.lines().any(|name| path_of(file).ends_with(name));
        let mut generated = Command::new(compiled);
        let mut plain = self.command("validate");
        generated.args(
            own.first()
                .into_iter()
                .flat_map(|it| ["--schema", it["schema"].as_str().unwrap_or_default()]),
        );
        plain.args(["--engine", "plain"]);
        for (engine, mut command, files) in [
            ("compiled", generated, own.clone()),
            ("plain", plain, own.iter().filter(is_quick).copied().collect()),
        ] {
            if !files.is_empty() {
                for (found, expected) in
                    reports(command.args(files.iter().map(|it| path_of(it))))?.iter().zip(&files)
                {
                    ensure!(
                        checked(found) == checked(expected),
                        "{engine} differs from interpreted on {}",
                        path_of(found).display()
                    );
                }
                println!(
                    "{engine} agrees with interpreted on {} of its {} files",
                    files.len(),
                    own.len()
                );
            }
        }
        Ok(own.len())
    }
}
