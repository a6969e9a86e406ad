//! Checks the libraries and the `express` binary against the corpus: `express-conformance CORPUS EXPRESS [CHECK]...`.

mod authoring;
mod changes;
mod editing;
mod files;
mod migration;
mod packs;
mod schemas;
mod step;
mod xml;

use express_runtime::{AnyModel, AnySchema, ErrorKind};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

fn ifc_schemas() -> [AnySchema; 3] {
    [express_ifc2x3::Schema.into(), express_ifc4::Schema.into(), express_ifc4x3::Schema.into()]
}

/// The entity and the values of each instance, by its name.
fn contents(model: &AnyModel) -> BTreeMap<u64, serde_json::Value> {
    model.iter().map(|it| (it.id(), serde_json::json!(it))).collect()
}

struct Corpus {
    folder: PathBuf,
    express: PathBuf,
}

impl Corpus {
    /// The files at any depth below `folder` that have one of `extensions`. There must be some.
    fn files(&self, folder: &str, extensions: &[&str]) -> Result<Vec<PathBuf>> {
        let mut files = Vec::new();
        let mut pending = vec![self.folder.join(folder)];
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                pending.extend(std::fs::read_dir(&path)?.flatten().map(|entry| entry.path()));
            } else if path
                .extension()
                .is_some_and(|own| extensions.iter().any(|wanted| own == *wanted))
            {
                files.push(path);
            }
        }
        ensure!(!files.is_empty(), "the corpus has no {extensions:?} files in {folder}");
        files.sort();
        Ok(files)
    }

    /// The files below `folder` that are of one of the three IFC schemas.
    fn models(&self, folder: &str, extension: &str) -> Result<Vec<(PathBuf, AnyModel)>> {
        let mut models = Vec::new();
        for path in self.files(folder, &[extension])? {
            match AnyModel::open(&path, &ifc_schemas()) {
                Err(error) if error.kind() == ErrorKind::Schema => {}
                model => models.push((path, model?)),
            }
        }
        Ok(models)
    }

    fn json(&self, path: &str) -> Result<serde_json::Value> {
        Ok(serde_json::from_slice(
            &std::fs::read(self.folder.join(path)).context(path.to_owned())?,
        )?)
    }

    /// The exit status and standard output of `express WORDS FILE`.
    fn express(&self, words: &str, file: &Path) -> Result<(i32, String)> {
        let output = std::process::Command::new(&self.express)
            .env("EXPRESS_SCHEMA_PATH", self.folder.join("schemas"))
            .args(words.split(' '))
            .arg(file)
            .output()?;
        Ok((output.status.code().context("express was killed")?, String::from_utf8(output.stdout)?))
    }
}

/// Returns what it has shown.
type Check = fn(&Corpus) -> Result<String>;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().collect();
    let [_, folder, express, only @ ..] = &arguments[..] else {
        bail!("usage: CORPUS EXPRESS [CHECK]...")
    };
    let corpus = Corpus { folder: folder.into(), express: express.into() };
    let checks: [(&str, Check); 25] = [
        ("parsing and printing", schemas::round_trips),
        ("IFC rules", schemas::ifc_rules),
        ("AP239 from modules", schemas::modular),
        ("mistakes", authoring::mistakes),
        ("warnings", authoring::warnings),
        ("formatting", authoring::formatting),
        ("long forms", authoring::long_forms),
        ("short forms", authoring::short_form_findings),
        ("published bindings", authoring::published_bindings),
        ("schema changes", changes::agree),
        ("Part 21 cases", files::cases),
        ("odd files", files::odd),
        ("reading and writing", files::round_trips),
        ("threads", files::threads),
        ("engines", files::engines),
        ("pack", packs::engines),
        ("owners", files::owners),
        ("kept layout", editing::kept_layout),
        ("removal", editing::removal),
        ("reading XML", xml::models),
        ("twins", xml::twins),
        ("writing XML", xml::round_trips),
        ("migration", migration::there_and_back),
        ("STEP layouts", step::layouts),
        ("STEP files", step::files),
    ];
    let checks: Vec<_> = checks
        .iter()
        .filter(|(name, _)| only.is_empty() || only.iter().any(|it| it == name))
        .collect();
    ensure!(!checks.is_empty(), "there is no such check");
    let mut failed = 0;
    for (name, check) in &checks {
        match check(&corpus) {
            Ok(shown) => println!("ok {name}: {shown}"),
            Err(error) => {
                failed += 1;
                println!("FAILED {name}: {error:#}");
            }
        }
    }
    println!("conformance: {} passed, {failed} failed", checks.len() - failed);
    ensure!(failed == 0, "the conformance run failed");
    Ok(())
}
