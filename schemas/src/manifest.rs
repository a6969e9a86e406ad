//! `manifest.toml`: the schemas that have a name.

use std::path::Path;

use express_lower::knowledge::from_toml;
use express_parser::{Error, Source, fingerprint};
use serde::Deserialize;

/// Version 2 adds `title`, `family`, `declares` and `crate`, and version 3 `identifier`, `packs` and
/// `keep`, all optional.
const VERSIONS: std::ops::RangeInclusive<u32> = 1..=3;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Manifest {
    version: u32,
    #[serde(rename = "schema")]
    schemas: Vec<Entry>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    pub name: String,
    pub title: Option<String>,
    /// The folder that holds what is known about it.
    pub family: Option<String>,
    pub file: String,
    /// The name after `SCHEMA`, by which a file's header names it.
    pub declares: Option<String>,
    /// The numbers of its object identifier, which the header of a new model has after the name.
    pub identifier: Option<String>,
    /// Whether `generated/<name>` is its crate.
    #[serde(rename = "crate", default = "yes")]
    pub has_crate: bool,
    /// Only a published schema has one. Its file is not in the repository, and is never quoted there.
    pub fingerprint: Option<String>,
    #[serde(default)]
    pub addresses: Vec<String>,
    #[serde(default)]
    pub aliases: Vec<String>,
    pub notice: Option<String>,
    /// The shipped packs that its crate has, each behind a feature.
    #[serde(default)]
    pub packs: Vec<String>,
}

fn yes() -> bool {
    true
}

pub(crate) fn faulty(source: &Source, problem: &str) -> Error {
    express_parser::tools::general_error(format!("{}: {problem}", source.name())).into()
}

pub(crate) fn parse(source: &Source) -> Result<Vec<Entry>, Error> {
    let Manifest { version, schemas } = from_toml(source)?;
    if !VERSIONS.contains(&version) {
        return Err(faulty(
            source,
            &format!("it has version {version}; this release reads up to {}", VERSIONS.end()),
        ));
    }
    let names = schemas.iter().flat_map(|it| [&it.name, &it.file].into_iter().chain(&it.family));
    let misnamed = { names }
        .find(|name| Path::new(name).file_name().is_none_or(|own| own != name.as_str()))
        .cloned();
    misnamed
        .map_or(Ok(schemas), |name| Err(faulty(source, &format!("`{name}` must be a plain name"))))
}

impl Entry {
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

    pub fn title(&self) -> &str {
        self.title.as_deref().unwrap_or(&self.name)
    }
}
