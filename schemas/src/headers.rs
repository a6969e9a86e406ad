//! Reads `headers.toml`, whose rules choose a schema from the names in a model's header.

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

/// One `[[header]]` table: conditions on a header, and the schema to use if they all hold.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rule {
    /// Schema names, at least one of which must appear in the model's header.
    names: Vec<String>,
    /// A second schema name that the header must also contain.
    with: Option<String>,
    /// Sequences of numbers, such as `10303 214 2`. If any are given, one of them must occur in the
    /// header's object identifier. That is the part in braces after the schema name, such as `{ 1 0
    /// 10303 214 2 1 1 }`.
    #[serde(default)]
    identifiers: Vec<String>,
    pub schema: String,
    pub why: String,
    #[serde(default)]
    pub guess: bool,
}

/// A condition on a model's header, and the schema to use if it holds.
#[derive(Debug)]
pub struct HeaderCondition {
    /// Schema names, at least one of which must appear in the header.
    pub names: Vec<String>,
    /// Sequences of numbers. If any are given, one must occur in the header's object identifier.
    pub identifiers: Vec<String>,
    /// The short name of the schema, such as `ap214e3`.
    pub schema: String,
}

pub(crate) fn parse(source: &Source) -> Result<Vec<Rule>, Error> {
    match from_toml(source)? {
        Headers { version: VERSION, rules } => Ok(rules),
        Headers { version, .. } => {
            Err(faulty(source, &format!("it has version {version}; this release reads {VERSION}")))
        }
    }
}

/// One string of a header's FILE_SCHEMA, such as `AUTOMOTIVE_DESIGN { 1 0 10303 214 3 1 1 }`.
pub(crate) struct Named<'a> {
    /// The schema name, without the stray dots and spaces that some exporters write around it.
    pub name: &'a str,
    /// False if stray dots had to be removed from the name.
    pub is_exact: bool,
    /// The numbers in the object identifier (the part in braces). Every number has a space before
    /// and after it, as in `" 1 0 10303 214 "`, so that a substring search can match whole numbers.
    numbers: String,
}

impl Named<'_> {
    pub fn of(text: &str) -> Named<'_> {
        let (written, identifier) = text.split_once('{').unwrap_or((text, ""));
        let name = written.trim_matches(|c: char| c.is_whitespace() || c == '.');
        // The object identifier, which is the part in braces, is a sequence of components. Each
        // component is either a number, or a word with a number in parentheses, such as
        // `part(214)`.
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
    /// Returns the rule without its explanation.
    pub fn condition(&self) -> HeaderCondition {
        let names = self.distinctive_names().to_vec();
        HeaderCondition {
            names,
            identifiers: self.identifiers.clone(),
            schema: self.schema.clone(),
        }
    }

    /// Returns the schema names that suggest this rule's schema when a model's header has one of
    /// them. The result is just `with` if that is set, and `names` otherwise.
    pub fn distinctive_names(&self) -> &[String] {
        if self.with.is_some() { self.with.as_slice() } else { &self.names }
    }

    /// Returns the entry of `header` that matches this rule, or `None` if the rule does not apply.
    /// `header` holds the schema names from a file's FILE_SCHEMA.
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
