//! What is known about a schema beside its text. `docs/reference/knowledge.md` describes the files.

mod names;
mod notes;
mod owners;
mod xml;

use express_parser::tools::{error_at, general_error};
use express_parser::{Error, Loader, Source};
use serde::Deserialize;

pub use notes::{NoteBook, Notes};
pub(crate) use owners::Owners;
pub(crate) use xml::Binding;

const VERSION: u32 = 1;

/// One file.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    /// A file without one is of version 1.
    version: Option<u32>,
    defect: Vec<Defect>,
    identifier: Vec<Identifier>,
    notes: Vec<Notes>,
    owners: Owners,
    xml: Vec<Binding>,
}

/// Any number of files. Where two speak of the same thing, the later counts.
#[derive(Clone, Debug, Default)]
pub struct Knowledge {
    pub defects: Vec<Defect>,
    pub identifiers: Vec<Identifier>,
    pub notes: Vec<Notes>,
    pub(crate) owners: Vec<Owners>,
    pub(crate) xml: Vec<Binding>,
    /// Whether it is about a published schema, whose remarks are no notes.
    pub is_published: bool,
    /// Further names in a file's header that mean this schema. The manifest gives them.
    pub aliases: Vec<String>,
    /// What the header of a new model names: the schema with its object identifier.
    pub header: Option<String>,
}

/// A rule that is wrong as published.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Defect {
    /// The names in the manifest that it is for; all if there are none.
    #[serde(default)]
    pub schemas: Vec<String>,
    pub rule: String,
    pub note: String,
    /// An expression that is TRUE where the defect is the cause of a finding.
    pub when: Option<String>,
}

/// A string type that spells a UUID's 128 bits in the digits of an alphabet.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Identifier {
    #[serde(default)]
    pub schemas: Vec<String>,
    #[serde(rename = "type")]
    pub ty: String,
    /// Follows the type's name in the name of the warning.
    pub label: String,
    pub alphabet: String,
}

impl Identifier {
    fn problem(&self) -> Option<String> {
        let Identifier { ty, alphabet, .. } = self;
        let is_repeated = |(at, c): (usize, char)| alphabet[..at].contains(c);
        (alphabet.len() < 2 || !alphabet.is_ascii() || alphabet.char_indices().any(is_repeated))
            .then(|| format!("the alphabet of {ty} must be two or more different ASCII characters"))
    }
}

/// Reads a TOML file, with its place in the error.
pub fn from_toml<T: serde::de::DeserializeOwned>(source: &Source) -> Result<T, Error> {
    toml::from_str(source.text())
        .map_err(|error| error_at(source, error.span().unwrap_or_default(), error.message()).into())
}

impl Knowledge {
    pub fn parse(source: &Source) -> Result<Knowledge, Error> {
        let file: File = from_toml(source)?;
        let version = file.version.filter(|&it| it != VERSION);
        let problem = version
            .map(|it| format!("it has version {it}; this release reads {VERSION}"))
            .or_else(|| file.identifier.iter().find_map(Identifier::problem))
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
            ..Knowledge::default()
        })
    }

    pub fn add(&mut self, later: Knowledge) {
        self.defects.extend(later.defects);
        self.identifiers.extend(later.identifiers);
        self.notes.extend(later.notes);
        self.owners.extend(later.owners);
        self.xml.extend(later.xml);
        self.aliases.extend(later.aliases);
        self.header = later.header.or(self.header.take());
        self.is_published |= later.is_published;
    }

    /// Keeps what is for the schema that has this name in the manifest.
    pub fn keep_for(&mut self, schema: &str) {
        let applies = |names: &[String]| names.is_empty() || names.iter().any(|it| it == schema);
        self.defects.retain(|it| applies(&it.schemas));
        self.identifiers.retain(|it| applies(&it.schemas));
        self.notes.retain(|it| applies(&it.schemas));
        self.xml.retain(|it| applies(&it.schemas));
        self.owners.iter_mut().for_each(|it| it.is_shared = true);
        self.xml.iter_mut().for_each(|it| it.is_shared = true);
        self.is_published = true;
    }

    /// Every name of the manifest that it mentions.
    pub fn schemas(&self) -> impl Iterator<Item = &String> {
        let of_defects = self.defects.iter().flat_map(|it| &it.schemas);
        of_defects
            .chain(self.identifiers.iter().flat_map(|it| &it.schemas))
            .chain(self.notes.iter().flat_map(|it| &it.schemas))
            .chain(self.xml.iter().flat_map(|it| &it.schemas))
    }

    pub fn identifier(&self, ty: &str) -> Option<&Identifier> {
        self.identifiers.iter().find(|it| it.ty.eq_ignore_ascii_case(ty))
    }

    /// Has the loader resolve the conditions of the known defects, each in the scope of its rule.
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
