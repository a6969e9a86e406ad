//! `schemas/manifest.toml` and `schemas/known-defects.toml`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use express_parser::{Source, fingerprint};
use serde::Deserialize;

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Manifest {
    version: u32,
    #[serde(rename = "schema")]
    pub schemas: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    /// The crate is `generated/<name>`.
    pub name: String,
    pub file: String,
    /// Only an official schema has one. Its file is not in the repository, and is never quoted.
    pub fingerprint: Option<String>,
    #[serde(default)]
    pub addresses: Vec<String>,
    #[serde(default)]
    pub aliases: Vec<String>,
    pub notice: Option<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Defect {
    pub schemas: Vec<String>,
    pub rule: String,
    pub note: String,
}

fn read<T: serde::de::DeserializeOwned>(path: &Path) -> Result<T> {
    let text =
        std::fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
    toml::from_str(&text).with_context(|| format!("cannot read {}", path.display()))
}

impl Manifest {
    pub fn read(root: &Path) -> Result<Manifest> {
        let manifest: Manifest = read(&root.join("schemas/manifest.toml"))?;
        ensure!(
            manifest.version == VERSION,
            "the manifest has version {}; this release reads {VERSION}",
            manifest.version
        );
        for name in manifest.schemas.iter().flat_map(|entry| [&entry.name, &entry.file]) {
            ensure!(
                Path::new(name).file_name().is_some_and(|own| own == name.as_str()),
                "`{name}` in the manifest must be a plain name"
            );
        }
        Ok(manifest)
    }

    pub fn defects(&self, root: &Path) -> Result<Vec<Defect>> {
        #[derive(Deserialize)]
        struct Defects {
            #[serde(default)]
            defect: Vec<Defect>,
        }
        let defects = read::<Defects>(&root.join("schemas/known-defects.toml"))?.defect;
        for name in defects.iter().flat_map(|defect| &defect.schemas) {
            ensure!(
                self.schemas.iter().any(|entry| entry.name == *name),
                "a known defect names `{name}`, which is not in the manifest"
            );
        }
        Ok(defects)
    }
}

impl Entry {
    pub fn official_path(&self, root: &Path) -> PathBuf {
        root.join("schemas/official").join(&self.file)
    }

    /// The error says why `source` is not this schema.
    pub fn verify(&self, source: &Source) -> Result<(), String> {
        let found = fingerprint(source).map_err(|_| "it is not an EXPRESS schema".to_owned())?;
        match &self.fingerprint {
            Some(wanted) if *wanted != found => {
                Err(format!("its fingerprint is {found}, not {wanted}"))
            }
            _ => Ok(()),
        }
    }

    /// The schema's file, under any name, or `None` if it is absent. Another text under its own name is an error.
    pub fn find(&self, root: &Path) -> Result<Option<PathBuf>> {
        if self.fingerprint.is_none() {
            return Ok(Some(root.join("schemas").join(&self.file)));
        }
        let has_its_name = |path: &PathBuf| {
            path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(&self.file))
        };
        let mut files = express_codegen::schema_files(&root.join("schemas"));
        files.sort_by_key(|path| !has_its_name(path));
        let verify = |path: &PathBuf| {
            Source::read(path)
                .map_err(|error| error.to_string())
                .and_then(|source| self.verify(&source))
        };
        if let Some(found) = files.iter().find(|path| verify(path).is_ok()) {
            return Ok(Some(found.clone()));
        }
        match files.first().filter(|path| has_its_name(path)).map(|path| (path, verify(path))) {
            Some((path, Err(why))) => {
                anyhow::bail!("{} is not the schema of `{}`: {why}", path.display(), self.name)
            }
            _ => Ok(None),
        }
    }
}
