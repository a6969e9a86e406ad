//! What is known about a schema beside its text. `docs/knowledge.md` describes the files.

use serde::Deserialize;

use crate::diagnostic::{Diagnostic, Error};
use crate::source::{Source, Span};

const VERSION: u32 = 1;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Knowledge {
    /// The first files had none.
    version: Option<u32>,
    #[serde(rename = "defect")]
    pub defects: Vec<Defect>,
    #[serde(rename = "identifier")]
    pub identifiers: Vec<Identifier>,
    /// Further names in a file's header that mean this schema. The manifest gives them.
    #[serde(skip)]
    pub aliases: Vec<String>,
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

/// Reads a TOML file, with its place in the error.
pub fn from_toml<T: serde::de::DeserializeOwned>(source: &Source) -> Result<T, Error> {
    toml::from_str(source.text()).map_err(|error| {
        let range = error.span().unwrap_or_default();
        let span = Span { file: 0, start: range.start as u32, end: range.end as u32 };
        Diagnostic::at(source, span, error.message()).into()
    })
}

impl Knowledge {
    pub fn parse(source: &Source) -> Result<Knowledge, Error> {
        let fail = |problem: String| {
            Err(Diagnostic::general(format!("{}: {problem}", source.name())).into())
        };
        let knowledge: Knowledge = from_toml(source)?;
        if let Some(version) = knowledge.version.filter(|&it| it != VERSION) {
            return fail(format!("it has version {version}; this release reads {VERSION}"));
        }
        for Identifier { ty, alphabet, .. } in &knowledge.identifiers {
            let is_repeated = |(at, c): (usize, char)| alphabet[..at].contains(c);
            if alphabet.len() < 2
                || !alphabet.is_ascii()
                || alphabet.char_indices().any(is_repeated)
            {
                return fail(format!(
                    "the alphabet of {ty} must be two or more different ASCII characters"
                ));
            }
        }
        Ok(knowledge)
    }

    pub fn add(&mut self, other: Knowledge) {
        self.defects.extend(other.defects);
        self.identifiers.extend(other.identifiers);
        self.aliases.extend(other.aliases);
    }

    /// Keeps what is for the schema that has this name in the manifest.
    pub fn keep_for(&mut self, schema: &str) {
        let applies = |names: &[String]| names.is_empty() || names.iter().any(|it| it == schema);
        self.defects.retain(|it| applies(&it.schemas));
        self.identifiers.retain(|it| applies(&it.schemas));
    }

    /// Every name of the manifest that it mentions.
    pub fn schemas(&self) -> impl Iterator<Item = &String> {
        let of_defects = self.defects.iter().flat_map(|it| &it.schemas);
        of_defects.chain(self.identifiers.iter().flat_map(|it| &it.schemas))
    }

    pub fn identifier(&self, ty: &str) -> Option<&Identifier> {
        self.identifiers.iter().find(|it| it.ty.eq_ignore_ascii_case(ty))
    }
}
