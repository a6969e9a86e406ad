//! Finds the inputs of the checks, and runs the `express` command on them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use express_runtime::{AnyModel, AnySchema, ErrorKind};

pub fn ifc_schemas() -> [AnySchema; 3] {
    [express_ifc2x3::Schema.into(), express_ifc4::Schema.into(), express_ifc4x3::Schema.into()]
}

/// Returns a map from each instance's number (12 for `#12`) to a JSON value that holds the
/// instance's entity name and attribute values.
pub fn contents(model: &AnyModel) -> BTreeMap<u64, serde_json::Value> {
    model.iter().map(|it| (it.id(), serde_json::json!(it))).collect()
}

/// Returns the absolute path of a file or folder in `checks/cases`. The methods of [`Corpus`]
/// normally take a path relative to the corpus folder, but they accept this absolute path too.
pub fn case(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("cases").join(path)
}

/// The inputs of the checks: the folder of published schemas and models, and the path of the
/// `express` binary to test on them.
pub struct Corpus {
    pub folder: PathBuf,
    pub express: PathBuf,
}

impl Corpus {
    /// Returns the files at any depth below `folder` that have one of `extensions`. Finding none is
    /// an error, so that a check cannot pass for lack of input.
    pub fn files(&self, folder: impl AsRef<Path>, extensions: &[&str]) -> Result<Vec<PathBuf>> {
        let mut files = Vec::new();
        let folder = self.folder.join(folder);
        let mut pending = vec![folder.clone()];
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
        ensure!(!files.is_empty(), "there are no {extensions:?} files in {}", folder.display());
        files.sort();
        Ok(files)
    }

    /// Reads the models below `folder`, leaving out those that are not in IFC2X3, IFC4 or IFC4X3.
    pub fn models(&self, folder: &str, extension: &str) -> Result<Vec<(PathBuf, AnyModel)>> {
        let mut models = Vec::new();
        for path in self.files(folder, &[extension])? {
            match AnyModel::open(&path, &ifc_schemas()) {
                Err(error) if error.kind() == ErrorKind::Schema => {}
                model => models.push((path, model?)),
            }
        }
        Ok(models)
    }

    pub fn json(&self, path: impl AsRef<Path>) -> Result<serde_json::Value> {
        let path = self.folder.join(path);
        Ok(serde_json::from_slice(
            &std::fs::read(&path).with_context(|| path.display().to_string())?,
        )?)
    }

    /// Returns the exit status and the standard output of `express WORDS FILE`.
    pub fn express(&self, words: &str, file: &Path) -> Result<(i32, String)> {
        let output = std::process::Command::new(&self.express)
            .env("EXPRESS_SCHEMA_PATH", self.folder.join("schemas"))
            .args(words.split(' '))
            .arg(file)
            .output()?;
        Ok((output.status.code().context("express was killed")?, String::from_utf8(output.stdout)?))
    }
}
