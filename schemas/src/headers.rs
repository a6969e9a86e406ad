//! `headers.toml`: which schema is meant by the names in a file's header.

use express_lower::knowledge::from_toml;
use express_parser::{Error, Source};
use serde::Deserialize;

use crate::manifest::faulty;

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Headers {
    version: u32,
    #[serde(default, rename = "header")]
    rules: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rule {
    /// The header must have one of these,
    names: Vec<String>,
    /// and this one too,
    with: Option<String>,
    /// and its object identifier must hold one of these runs of numbers.
    #[serde(default)]
    identifiers: Vec<String>,
    pub schema: String,
    pub why: String,
    #[serde(default)]
    pub guess: bool,
}

pub(crate) fn parse(source: &Source) -> Result<Vec<Rule>, Error> {
    match from_toml(source)? {
        Headers { version: VERSION, rules } => Ok(rules),
        Headers { version, .. } => {
            Err(faulty(source, &format!("it has version {version}; this release reads {VERSION}")))
        }
    }
}

/// One string of FILE_SCHEMA.
pub(crate) struct Named<'a> {
    /// Without the dots and spaces that some writers leave around it.
    pub name: &'a str,
    pub is_exact: bool,
    /// The numbers of the object identifier, each between two spaces.
    numbers: String,
}

impl Named<'_> {
    pub fn of(text: &str) -> Named<'_> {
        let (written, identifier) = text.split_once('{').unwrap_or((text, ""));
        let name = written.trim_matches(|c: char| c.is_whitespace() || c == '.');
        // A component is a number, or a word with its number in brackets.
        let components = identifier.split(|c: char| c.is_whitespace() || "(){},.".contains(c));
        let numbers: Vec<&str> = components.filter(|it| it.parse::<i64>().is_ok()).collect();
        Named {
            name,
            is_exact: name == written.trim(),
            numbers: format!(" {} ", numbers.join(" ")),
        }
    }
}

impl Rule {
    /// The names of which any one is enough to suggest its schema.
    pub fn telling_names(&self) -> &[String] {
        if self.with.is_some() { self.with.as_slice() } else { &self.names }
    }

    /// The string of the header that it applies to.
    pub fn matches<'h, 'a>(&self, header: &'h [Named<'a>]) -> Option<&'h Named<'a>> {
        let has = |wanted: &String| header.iter().find(|it| it.name.eq_ignore_ascii_case(wanted));
        let named = self.names.iter().find_map(has)?;
        let is_identified =
            self.identifiers.iter().any(|run| named.numbers.contains(&format!(" {run} ")));
        (self.with.iter().all(|it| has(it).is_some())
            && (is_identified || self.identifiers.is_empty()))
        .then_some(named)
    }
}
