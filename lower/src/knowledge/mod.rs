//! Reads knowledge files: TOML files with facts about a schema that its EXPRESS text does not
//! state. `docs/reference/knowledge.md` describes the format.

mod documentation;
mod names;
mod notes;
mod owners;
mod xml;

use std::collections::BTreeMap;

use express_parser::tools::LoaderExtras;
use express_parser::tools::{error_at, general_error};
use express_parser::{Error, Loader, Source};
use serde::Deserialize;

pub use documentation::{AddressBook, Documentation};
use documentation::{Addresses, Summaries, Tour};
pub use notes::{NoteBook, Notes};
pub(crate) use owners::Owners;
pub(crate) use xml::Binding;

/// The newest version of this TOML file format. Version 2 added summaries, the URLs of official
/// pages, and introductions for a front page ("tours").
const VERSION: u32 = 2;

/// The contents of one knowledge file, which is a TOML file with facts about a schema that its
/// EXPRESS text does not state.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    /// The version of the file format. It is 1 if the file does not say.
    version: Option<u32>,
    defect: Vec<Defect>,
    identifier: Vec<Identifier>,
    notes: Vec<Notes>,
    owners: Owners,
    xml: Vec<Binding>,
    summaries: BTreeMap<String, String>,
    summaries_in: BTreeMap<String, BTreeMap<String, String>>,
    summaries_notice: Option<String>,
    addresses: Vec<Addresses>,
    tours: Vec<Tour>,
}

/// Extra facts about a schema, such as its known defects, combined from any number of TOML files
/// (knowledge files). For the `notes`, `owners` and `xml` tables, a later file overrides an earlier
/// one.
#[derive(Clone, Debug, Default)]
pub struct Knowledge {
    pub defects: Vec<Defect>,
    pub identifiers: Vec<Identifier>,
    pub notes: Vec<Notes>,
    pub(crate) owners: Vec<Owners>,
    pub(crate) xml: Vec<Binding>,
    pub documentation: Documentation,
    /// Whether the schema is a published one, such as IFC4. If so, reports do not use the remarks
    /// (comments) in its text to explain its rules.
    pub is_published: bool,
    /// Other names by which a data file's header may refer to this schema. The aliases are taken
    /// from the manifest file that lists the published schemas.
    pub aliases: Vec<String>,
    /// The text to write in the FILE_SCHEMA entry of a new model's header. It is the schema's name
    /// followed by the schema's object identifier, which is a sequence of numbers in braces.
    pub header: Option<String>,
}

/// A known defect: a rule that is wrong in the published schema, and so rejects good data.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Defect {
    /// The names of the published schemas that have the defect, as the manifest of published
    /// schemas gives them. An empty list means all schemas.
    #[serde(default)]
    pub schemas: Vec<String>,
    /// The rule's name, such as `pipe.thin_wall`.
    pub rule: String,
    /// An explanation of the defect. Reports show it with the violations of this rule.
    pub note: String,
    /// An EXPRESS expression that is TRUE when a violation of the rule is caused by this defect. If
    /// it is `None`, every violation of the rule is attributed to the defect.
    pub when: Option<String>,
}

/// Declares that the values of a string type are UUIDs. Each UUID is written as one large number,
/// whose digits are the characters of `alphabet`.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Identifier {
    #[serde(default)]
    pub schemas: Vec<String>,
    #[serde(rename = "type")]
    pub ty: String,
    /// Names the warning that is reported for a malformed value. The warning is called
    /// `Type.label`, where `Type` is the name in `ty`.
    pub label: String,
    pub alphabet: String,
}

impl Identifier {
    /// Returns an error message unless `alphabet` consists of two or more ASCII characters, with
    /// none repeated.
    fn problem(&self) -> Option<String> {
        let Identifier { ty, alphabet, .. } = self;
        let is_repeated = |(at, c): (usize, char)| alphabet[..at].contains(c);
        (alphabet.len() < 2 || !alphabet.is_ascii() || alphabet.char_indices().any(is_repeated))
            .then(|| format!("the alphabet of {ty} must be two or more different ASCII characters"))
    }
}

/// Parses a TOML file. An error gives the file's name and the position of the mistake.
pub fn from_toml<T: serde::de::DeserializeOwned>(source: &Source) -> Result<T, Error> {
    toml::from_str(source.text())
        .map_err(|error| error_at(source, error.span().unwrap_or_default(), error.message()).into())
}

impl Knowledge {
    pub fn parse(source: &Source) -> Result<Knowledge, Error> {
        let file: File = from_toml(source)?;
        let version = file.version.filter(|it| !(1..=VERSION).contains(it));
        let problem = version
            .map(|it| {
                format!(
                    "it has version {it}, but this release of express only reads versions 1 to {VERSION}"
                )
            })
            .or_else(|| file.identifier.iter().find_map(Identifier::problem))
            .or_else(|| file.addresses.iter().find_map(Addresses::problem))
            .or_else(|| file.xml.iter().find_map(Binding::problem));
        if let Some(problem) = problem {
            return Err(general_error(format!("{}: {problem}", source.name())).into());
        }
        Ok(Knowledge {
            defects: file.defect,
            identifiers: file.identifier,
            notes: file.notes,
            owners: vec![file.owners],
            xml: file.xml,
            documentation: Documentation {
                summaries: vec![Summaries {
                    general: file.summaries,
                    by_schema: file.summaries_in,
                    is_shared: false,
                }],
                notice: file.summaries_notice,
                addresses: file.addresses,
                tours: file.tours,
            },
            ..Knowledge::default()
        })
    }

    /// Merges `later` into `self`. `later` holds the facts from a file that was given later, so it
    /// takes precedence where the two disagree.
    pub fn add(&mut self, later: Knowledge) {
        self.defects.extend(later.defects);
        self.identifiers.extend(later.identifiers);
        self.notes.extend(later.notes);
        self.owners.extend(later.owners);
        self.xml.extend(later.xml);
        self.documentation.add(later.documentation);
        self.aliases.extend(later.aliases);
        self.header = later.header.or(self.header.take());
        self.is_published |= later.is_published;
    }

    /// Drops the entries that do not apply to `schema`, which is the name of a published schema
    /// such as IFC4. Also sets `is_published`.
    ///
    /// The summaries and the `owners` and `xml` tables are marked as shared between releases. They
    /// may then mention names that this release lacks.
    pub fn keep_for(&mut self, schema: &str) {
        let applies = |names: &[String]| names.is_empty() || names.iter().any(|it| it == schema);
        self.defects.retain(|it| applies(&it.schemas));
        self.identifiers.retain(|it| applies(&it.schemas));
        self.notes.retain(|it| applies(&it.schemas));
        self.xml.retain(|it| applies(&it.schemas));
        self.documentation.addresses.retain(|it| applies(&it.schemas));
        self.documentation.tours.retain(|it| applies(&it.schemas));
        self.share_between_versions();
        self.is_published = true;
    }

    /// Lets the summaries and the `owners` and `xml` tables mention names that the schema lacks,
    /// because they also serve other versions of it.
    pub fn share_between_versions(&mut self) {
        self.documentation.summaries.iter_mut().for_each(|it| it.is_shared = true);
        self.owners.iter_mut().for_each(|it| it.is_shared = true);
        self.xml.iter_mut().for_each(|it| it.is_shared = true);
    }

    /// Keeps only the facts that shape the public Rust types. The common schema of several versions
    /// needs no others, because no model is read or validated with it.
    pub fn for_common_schema(self) -> Knowledge {
        let Knowledge { identifiers, documentation, .. } = self;
        Knowledge { identifiers, documentation, ..Knowledge::default() }
    }

    /// Returns the schema names in the `schemas` keys of all entries, such as known defects. That
    /// key limits an entry to certain published schemas.
    pub fn schemas(&self) -> impl Iterator<Item = &String> {
        let of_defects = self.defects.iter().flat_map(|it| &it.schemas);
        of_defects
            .chain(self.identifiers.iter().flat_map(|it| &it.schemas))
            .chain(self.notes.iter().flat_map(|it| &it.schemas))
            .chain(self.documentation.addresses.iter().flat_map(|it| &it.schemas))
            .chain(self.documentation.tours.iter().flat_map(|it| &it.schemas))
            .chain(self.xml.iter().flat_map(|it| &it.schemas))
    }

    /// Returns the entry that declares the type named `ty` to hold UUIDs, if there is one. Letter
    /// case is ignored.
    pub fn identifier(&self, ty: &str) -> Option<&Identifier> {
        self.identifiers.iter().find(|it| it.ty.eq_ignore_ascii_case(ty))
    }

    /// Registers the `when` condition of each known defect with the schema loader. A known defect
    /// is a rule that is wrong in the published schema. The loader resolves the names in the
    /// condition as if they were written in that rule.
    pub(crate) fn add_conditions(&self, mut loader: Loader) -> Loader {
        for Defect { rule, when, .. } in &self.defects {
            if let Some(text) = when {
                let name = format!("the condition of the known defect of {rule}");
                loader.extras().add_condition(rule, Source::new(name, text));
            }
        }
        loader
    }
}
