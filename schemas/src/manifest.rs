//! `manifest.toml`: the schemas that have a name.

use std::path::Path;

use express_lower::knowledge::from_toml;
use express_parser::{Error, Source, fingerprint};
use serde::Deserialize;

/// Version 2 adds `title`, `family`, `declares` and `crate`, and version 3 `identifier`, `packs` and
/// `[[crate]]`, all optional.
const VERSIONS: std::ops::RangeInclusive<u32> = 1..=3;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Manifest {
    version: u32,
    #[serde(rename = "schema")]
    pub schemas: Vec<Entry>,
    #[serde(rename = "crate", default)]
    pub crates: Vec<TrimmedCrate>,
}

/// A crate in `generated/` that has types for only a part of a schema.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TrimmedCrate {
    pub name: String,
    /// The name of its entry.
    pub schema: String,
    pub notice: Option<String>,
    /// The patterns of `Builder::keep`, with spaces between them.
    pub keep: String,
    #[serde(default)]
    pub aliases: Vec<String>,
    #[serde(default)]
    pub structure_only: bool,
    #[serde(default)]
    pub other_layout: Vec<OtherLayout>,
}

/// Entities whose attributes differ in the files of other schemas. Both are lists with spaces.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OtherLayout {
    pub headers: String,
    pub entities: String,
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

pub(crate) fn parse(source: &Source) -> Result<Manifest, Error> {
    let manifest: Manifest = from_toml(source)?;
    let version = manifest.version;
    if !VERSIONS.contains(&version) {
        return Err(faulty(
            source,
            &format!("it has version {version}; this release reads up to {}", VERSIONS.end()),
        ));
    }
    let names =
        manifest.schemas.iter().flat_map(|it| [&it.name, &it.file].into_iter().chain(&it.family));
    let names: Vec<&String> = names.chain(manifest.crates.iter().map(|it| &it.name)).collect();
    match names
        .into_iter()
        .find(|name| Path::new(name).file_name().is_none_or(|own| own != name.as_str()))
    {
        Some(name) => Err(faulty(source, &format!("`{name}` must be a plain name"))),
        None => Ok(manifest),
    }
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
