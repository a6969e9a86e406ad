//! What is known about a schema beside its text. `docs/knowledge.md` describes the files.

use serde::Deserialize;

use crate::diagnostic::{Diagnostic, Error};
use crate::source::{Source, Span};

mod facts;
mod notes;

pub use facts::Fact;
use facts::{Binding, Owners};
pub use notes::{NoteBook, Notes};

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
    pub notes: Vec<Notes>,
    owners: Owners,
    xml: Vec<Binding>,
    /// What `owners` and `xml` of the files before this one say.
    #[serde(skip)]
    earlier: Vec<Fact>,
    /// Whether it is about a published schema, whose remarks are no notes.
    #[serde(skip)]
    pub is_published: bool,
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
        knowledge.xml.iter().find_map(Binding::problem).map_or(Ok(knowledge), fail)
    }

    pub fn add(&mut self, other: Knowledge) {
        self.earlier = self.facts().into_iter().chain(other.facts()).collect();
        (self.owners, self.xml) = Default::default();
        self.defects.extend(other.defects);
        self.identifiers.extend(other.identifiers);
        self.aliases.extend(other.aliases);
        self.notes.extend(other.notes);
        self.is_published |= other.is_published;
    }

    /// Keeps what is for the schema that has this name in the manifest.
    pub fn keep_for(&mut self, schema: &str) {
        let applies = |names: &[String]| names.is_empty() || names.iter().any(|it| it == schema);
        self.defects.retain(|it| applies(&it.schemas));
        self.identifiers.retain(|it| applies(&it.schemas));
        self.notes.retain(|it| applies(&it.schemas));
        self.xml.retain(|it| applies(&it.schemas));
        // Its releases share it, so each lacks some of what it names.
        self.earlier = self.facts().into_iter().map(|it| Fact { is_shared: true, ..it }).collect();
        (self.owners, self.xml, self.is_published) = (Owners::default(), Vec::new(), true);
    }

    /// Every name of the manifest that it mentions.
    pub fn schemas(&self) -> impl Iterator<Item = &String> {
        let of_defects = self.defects.iter().flat_map(|it| &it.schemas);
        let of_notes = self.notes.iter().flat_map(|it| &it.schemas);
        of_defects
            .chain(self.identifiers.iter().flat_map(|it| &it.schemas))
            .chain(of_notes)
            .chain(self.xml.iter().flat_map(|it| &it.schemas))
    }

    /// What it says of owners and of XML, in the form that the runtime's tables hold. Of two facts
    /// about one subject, the later counts.
    pub fn facts(&self) -> Vec<Fact> {
        let mut all: Vec<Fact> = Vec::new();
        for fact in self
            .earlier
            .iter()
            .cloned()
            .chain(self.owners.facts())
            .chain(self.xml.iter().flat_map(Binding::facts))
        {
            all.retain(|it| (it.kind, &it.subject) != (fact.kind, &fact.subject));
            all.push(fact);
        }
        all
    }

    pub fn identifier(&self, ty: &str) -> Option<&Identifier> {
        self.identifiers.iter().find(|it| it.ty.eq_ignore_ascii_case(ty))
    }
}
