//! Looks up schemas in the manifest (`manifest.toml`, the list of known schemas). A schema can be
//! found by its name, by its EXPRESS source text, or from the header of a model file.

use std::path::{Path, PathBuf};

use express_lower::knowledge::Knowledge;
use express_parser::{Error, Source};

use crate::embedded::{FILES, ShippedMapping, migration_route};
use crate::headers::{self, HeaderCondition, Named};
use crate::manifest::{self, Entry, faulty};

const MANIFEST: &str = "manifest.toml";
const HEADERS: &str = "headers.toml";

/// The TOML files of facts about a schema that only documentation needs. They are large, so
/// validation skips them.
const DOCUMENTATION: [&str; 3] = ["addresses.toml", "front-pages.toml", "summaries.toml"];

/// The schemas that the manifest lists, with the TOML files that describe them.
#[derive(Default)]
pub struct Catalog {
    pub entries: Vec<Entry>,
    /// The trimmed crates, which hold bindings for only part of a schema. Only a manifest of
    /// version 3 can ask for them.
    pub crates: Vec<manifest::TrimmedCrate>,
    /// The paths that the catalog was read from. A build script must run again when any of them
    /// changes.
    ///
    /// They are the user's manifest, the `known-defects.toml` beside it, and the folder of each
    /// schema family in the manifest, such as `ifc`.
    pub read_from: Vec<PathBuf>,
    /// The TOML files that describe the schemas: `headers.toml`, and the files with notes, known
    /// defects and similar facts.
    ///
    /// The string says which schemas a file applies to. It is the name of the file's folder, so
    /// `ifc` means the schemas whose `family` is `ifc`. It is empty for a file beside the manifest,
    /// which applies to all schemas.
    files: Vec<(String, Source)>,
}

/// The schema that was chosen for a model's header.
pub struct Choice<'a> {
    pub entry: &'a Entry,
    /// The reason for the choice, as the report shows it.
    pub why: String,
    /// Whether the schema is a guess, because the file's header did not name it exactly. The report
    /// then shows a warning.
    pub is_guess: bool,
}

impl Catalog {
    /// Returns the catalog of schemas that ships with the program. The environment variable
    /// `EXPRESS_MANIFEST` may give the path of an additional manifest. Its entries then come first,
    /// and replace shipped entries of the same name.
    pub fn built_in() -> Result<Catalog, Error> {
        let mut catalog = match std::env::var_os("EXPRESS_MANIFEST").filter(|it| !it.is_empty()) {
            Some(path) => Catalog::read(Path::new(&path))?,
            None => Catalog::default(),
        };
        for (path, text) in FILES {
            match path.split_once('/') {
                Some((folder, name)) if name.ends_with(".toml") && !name.contains('/') => {
                    catalog.files.push((folder.to_owned(), Source::new(*path, text)))
                }
                None if *path == MANIFEST => {
                    let mut own = manifest::parse(&Source::new(*path, text))?.schemas;
                    own.retain(|it| catalog.entry(&it.name).is_none());
                    catalog.entries.append(&mut own);
                }
                _ => {}
            }
        }
        Ok(catalog)
    }

    /// Reads a manifest, and the `known-defects.toml` beside it. It also reads the TOML files in
    /// each folder that an entry of the manifest names as its `family`, such as `ifc`.
    pub fn read(manifest: &Path) -> Result<Catalog, Error> {
        let manifest::Manifest { schemas: entries, crates, .. } =
            manifest::parse(&Source::read(manifest)?)?;
        let folder = manifest.with_file_name("");
        let mut families: Vec<&String> = entries.iter().flat_map(|it| &it.family).collect();
        families.sort();
        families.dedup();
        let mut paths = vec![(String::new(), folder.join("known-defects.toml"))];
        let mut read_from = vec![manifest.to_owned(), paths[0].1.clone()];
        read_from.extend(families.iter().map(|it| folder.join(it)));
        read_from.retain(|it| it.exists());
        for family in families {
            let listed = std::fs::read_dir(folder.join(family)).into_iter().flatten().flatten();
            paths.extend(listed.map(|it| (family.clone(), it.path())));
        }
        paths.retain(|(_, it): &(_, PathBuf)| {
            it.is_file() && it.extension().is_some_and(|it| it == "toml")
        });
        paths.sort();
        let files = paths.into_iter().map(|(family, path)| Ok((family, Source::read(path)?)));
        Ok(Catalog { files: files.collect::<Result<_, Error>>()?, entries, crates, read_from })
    }

    /// Finds an entry by its short name, ignoring letter case, `-` and `_`.
    pub fn entry(&self, name: &str) -> Option<&Entry> {
        self.entries.iter().find(|it| normalised(&it.name) == normalised(name))
    }

    /// Finds the published schema that `source` is a copy of, by comparing fingerprints (hashes of
    /// the schemas' tokens).
    pub fn entry_of(&self, source: &Source) -> Option<&Entry> {
        let found = express_parser::fingerprint(source).ok();
        self.entries.iter().find(|it| found.is_some() && it.fingerprint == found)
    }

    /// Merges the TOML files of facts about the schema `entry`, such as notes on rules and known
    /// defects. Files that only documentation needs are left out.
    pub fn knowledge(&self, entry: &Entry) -> Result<Knowledge, Error> {
        self.knowledge_without(entry, &DOCUMENTATION)
    }

    /// Merges all the TOML files of facts about the schema `entry`. This includes the files that
    /// only documentation needs: summaries, URLs of official pages, and front-page text.
    pub fn knowledge_with_descriptions(&self, entry: &Entry) -> Result<Knowledge, Error> {
        self.knowledge_without(entry, &[])
    }

    /// Merges the TOML files of facts about the schema `entry`, except the files named in
    /// `skipped`.
    fn knowledge_without(&self, entry: &Entry, skipped: &[&str]) -> Result<Knowledge, Error> {
        let is_skipped =
            |it: &Source| skipped.iter().any(|name| Path::new(it.name()).ends_with(name));
        let mut all = Knowledge::default();
        all.aliases = self.aliases(entry)?;
        all.header = entry
            .declares
            .as_ref()
            .zip(entry.identifier.as_ref())
            .map(|(name, numbers)| format!("{name} {{ {numbers} }}"));
        let is_for_it =
            |family: &String| family.is_empty() || entry.family.as_ref() == Some(family);
        for (_, source) in self.files.iter().filter(|(family, it)| {
            is_for_it(family) && !it.name().ends_with(HEADERS) && !is_skipped(it)
        }) {
            let mut knowledge = Knowledge::parse(source)?;
            if let Some(name) =
                knowledge.schemas().find(|name| self.entries.iter().all(|it| it.name != **name))
            {
                return Err(faulty(source, &format!("`{name}` is not in the manifest")));
            }
            knowledge.keep_for(&entry.name);
            all.add(knowledge);
        }
        all.is_published = entry.fingerprint.is_some();
        Ok(all)
    }

    /// Returns the alternative names that a model's header may use for the schema `entry`. They
    /// include the names used for other editions of the same schema. The name that follows `SCHEMA`
    /// in the schema's source is not included.
    fn aliases(&self, entry: &Entry) -> Result<Vec<String>, Error> {
        let mut names = entry.aliases.clone();
        let is_edition = |name: &str| {
            self.entry(name)
                .is_some_and(|it| it.declares.is_some() && it.declares == entry.declares)
        };
        for (_, source) in self.files.iter().filter(|(_, it)| it.name().ends_with(HEADERS)) {
            for rule in headers::parse(source)?.iter().filter(|it| is_edition(&it.schema)) {
                for name in rule.distinctive_names() {
                    if !names.iter().chain(&entry.declares).any(|it| it.eq_ignore_ascii_case(name))
                    {
                        names.push(name.clone());
                    }
                }
            }
        }
        Ok(names)
    }

    /// Returns, in lower case, every name for a schema of the catalog or for a family of schemas,
    /// such as `ifc`. This includes the short names, the names that the schemas declare, and the
    /// names that file headers use.
    pub fn schema_names(&self) -> Result<Vec<String>, Error> {
        let mut names = Vec::new();
        for entry in &self.entries {
            let others = entry.declares.iter().chain(&entry.aliases).chain(&entry.family);
            names.extend(others.chain([&entry.name]).map(|it| it.to_ascii_lowercase()));
        }
        for (_, source) in self.files.iter().filter(|(_, it)| it.name().ends_with(HEADERS)) {
            for rule in headers::parse(source)? {
                names.extend(rule.distinctive_names().iter().map(|it| it.to_ascii_lowercase()));
            }
        }
        Ok(names)
    }

    /// Finds an entry by its short name, such as `ifc4`. If there is none, looks `name` up as if it
    /// were the schema name in a model's FILE_SCHEMA header.
    pub fn named(&self, name: &str) -> Result<Option<&Entry>, Error> {
        Ok(self.entry(name).or(self.choose(&[name])?.map(|it| it.entry)))
    }

    /// Returns the chain of built-in migration mappings that leads from the schema `old` to the
    /// schema `new`. It is empty if there is no chain.
    pub fn mappings_between(&self, old: &str, new: &str) -> Result<Vec<ShippedMapping>, Error> {
        let ends = self.named(old)?.zip(self.named(new)?);
        Ok(ends.and_then(|(old, new)| migration_route(&old.name, &new.name)).unwrap_or_default())
    }

    /// Returns the conditions of the `headers.toml` files, in the order in which they are tried.
    pub fn header_conditions(&self) -> Result<Vec<HeaderCondition>, Error> {
        let mut all = Vec::new();
        for (_, source) in self.files.iter().filter(|(_, it)| it.name().ends_with(HEADERS)) {
            all.extend(headers::parse(source)?.iter().map(|it| it.condition()));
        }
        Ok(all)
    }

    /// Returns a hint for the error message about the unknown schema `name`. The hint lists the
    /// known names that are closest to `name`, or says how to list all names.
    pub fn advice(&self, name: &str) -> String {
        match &self.nearest(name)[..] {
            [] => "`express schemas` lists the names".to_owned(),
            nearest => format!("the nearest names are {}", nearest.join(", ")),
        }
    }

    /// Chooses a model's schema. `header` holds the strings in the model's FILE_SCHEMA. The rules
    /// in the `headers.toml` files are tried first, and the first match wins. If no rule matches,
    /// the result is the schema whose `SCHEMA` name is in `header`.
    pub fn choose(&self, header: &[&str]) -> Result<Option<Choice<'_>>, Error> {
        let header: Vec<Named> = header.iter().map(|it| Named::of(it)).collect();
        for (_, source) in self.files.iter().filter(|(_, it)| it.name().ends_with(HEADERS)) {
            for rule in headers::parse(source)? {
                if let Some(named) = rule.matches(&header) {
                    let unknown =
                        || faulty(source, &format!("`{}` is not in the manifest", rule.schema));
                    let entry = self.entry(&rule.schema).ok_or_else(unknown)?;
                    return Ok(Some(Choice {
                        entry,
                        why: rule.why,
                        is_guess: rule.guess || !named.is_exact,
                    }));
                }
            }
        }
        Ok(header.iter().find_map(|named| {
            let is_it = |name: &String| name.eq_ignore_ascii_case(named.name);
            let declared = self.entries.iter().find(|it| it.declares.iter().any(is_it));
            let entry =
                declared.or_else(|| self.entries.iter().find(|it| it.aliases.iter().any(is_it)))?;
            Some(Choice {
                entry,
                why: "the header names it".to_owned(),
                is_guess: declared.is_none() || !named.is_exact,
            })
        }))
    }

    /// Returns the short names of up to three schemas whose names are most similar to `name`.
    pub fn nearest(&self, name: &str) -> Vec<&str> {
        let likeness = |entry: &Entry| {
            let names = [&entry.name].into_iter().chain(&entry.declares);
            names
                .map(|it| strsim::jaro_winkler(&normalised(it), &normalised(name)))
                .fold(0.0, f64::max)
        };
        let mut ranked: Vec<(f64, &str)> =
            self.entries.iter().map(|it| (likeness(it), it.name.as_str())).collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        ranked
            .into_iter()
            .take(3)
            .filter(|(likeness, _)| *likeness > 0.7)
            .map(|(_, name)| name)
            .collect()
    }
}

/// Normalises a schema name for comparison: lower case, without `-` and `_`.
fn normalised(name: &str) -> String {
    name.replace(['-', '_'], "").to_ascii_lowercase()
}
