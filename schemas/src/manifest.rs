//! Reads `manifest.toml`, the list of schemas that commands accept by name.

use std::path::Path;

use express_lower::knowledge::from_toml;
use express_parser::{Error, Source, fingerprint};
use serde::Deserialize;

/// The versions of the manifest format that can be read.
///
/// Version 2 added the optional keys `title`, `family`, `declares` and `crate`. Version 3 added the
/// optional keys `identifier`, `packs` and `[[crate]]`. Version 4 dropped everything about
/// generated crates, which are now described in `express.toml`.
const VERSIONS: std::ops::RangeInclusive<u32> = 1..=4;

/// The last version that has the keys `crate`, `notice`, `packs` and `[[crate]]`.
const LAST_WITH_CRATES: u32 = 3;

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
    /// The short name of the schema that the crate is generated from.
    pub schema: String,
    pub notice: Option<String>,
    /// The entities to generate, as patterns for `Builder::keep`, separated by spaces.
    pub keep: String,
    #[serde(default)]
    pub aliases: Vec<String>,
    #[serde(default)]
    pub structure_only: bool,
    #[serde(default)]
    pub other_layout: Vec<OtherLayout>,
}

/// Lists entities whose attributes in certain files differ from what this schema declares.
///
/// `entities` names those entities. A file is affected if its header has one of the schema names in
/// `headers`. Both fields are lists separated by spaces.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OtherLayout {
    pub headers: String,
    pub entities: String,
}

/// One `[[schema]]` table of the manifest.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Entry {
    pub name: String,
    pub title: Option<String>,
    /// The group of schemas that this one belongs to, such as `ifc`. The folder with this name,
    /// beside the manifest, holds TOML files with facts about those schemas, such as notes on rules
    /// and known defects.
    pub family: Option<String>,
    pub file: String,
    /// The name that the schema declares after `SCHEMA`. A model's header uses this name.
    pub declares: Option<String>,
    /// The numbers of the schema's ISO object identifier, such as `1 0 10303 214 3 1 1`. When a new
    /// model is created, its FILE_SCHEMA header has them after the schema's name.
    pub identifier: Option<String>,
    /// Whether a crate should be generated for this schema, in `generated/<name>`. In manifest
    /// versions 1 to 3, this is true unless the entry has `crate = false`.
    #[serde(skip)]
    pub has_crate: bool,
    /// The value of the entry's `crate` key in the manifest, or `None` if the key is absent.
    #[serde(rename = "crate")]
    crate_key: Option<bool>,
    /// A hash of the schema's tokens, by which a copy of it is recognised. Only published schemas
    /// have one. The text of those schemas must stay out of the repository.
    pub fingerprint: Option<String>,
    #[serde(default)]
    pub addresses: Vec<String>,
    #[serde(default)]
    pub aliases: Vec<String>,
    pub notice: Option<String>,
    /// The names of the built-in rule packs (sets of additional validation rules) to compile into
    /// the schema's crate. Each pack is behind a Cargo feature.
    #[serde(default)]
    pub packs: Vec<String>,
}

pub(crate) fn faulty(source: &Source, problem: &str) -> Error {
    express_parser::tools::general_error(format!("{}: {problem}", source.name())).into()
}

pub(crate) fn parse(source: &Source) -> Result<Manifest, Error> {
    let mut manifest: Manifest = from_toml(source)?;
    let version = manifest.version;
    if !VERSIONS.contains(&version) {
        return Err(faulty(
            source,
            &format!("it has version {version}; this release reads up to {}", VERSIONS.end()),
        ));
    }
    let describes_crate =
        |it: &Entry| it.crate_key.is_some() || it.notice.is_some() || !it.packs.is_empty();
    if version > LAST_WITH_CRATES
        && (manifest.schemas.iter().any(describes_crate) || !manifest.crates.is_empty())
    {
        return Err(faulty(
            source,
            &format!(
                "version {version} has no keys `crate`, `notice` and `packs`; describe each crate in express.toml"
            ),
        ));
    }
    for entry in &mut manifest.schemas {
        entry.has_crate = entry.crate_key.unwrap_or(version <= LAST_WITH_CRATES);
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
    /// Checks that `source` is the schema that this entry describes, by comparing fingerprints
    /// (hashes of the schema's tokens). The error explains the mismatch.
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
