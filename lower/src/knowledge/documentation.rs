//! The parts of a knowledge file (a TOML file of facts about a schema) that only documentation
//! uses. These are the summaries of declarations, the URLs of official pages, and the tour, which
//! is an introduction for the front page.

use std::collections::BTreeMap;

use express_parser::tools::fits_pattern;
use rustc_hash::FxHashMap;
use serde::Deserialize;

/// The summaries, addresses and tours of any number of knowledge files, in the order of the files.
#[derive(Clone, Debug, Default)]
pub struct Documentation {
    pub(crate) summaries: Vec<Summaries>,
    /// The sentence that says who wrote the summaries.
    pub(crate) notice: Option<String>,
    pub(crate) addresses: Vec<Addresses>,
    pub(crate) tours: Vec<Tour>,
}

/// The summaries of one file. Each is keyed by a path such as `pipe` or `pipe.bore`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Summaries {
    pub general: BTreeMap<String, String>,
    /// Summaries that apply to only one schema, and override those in `general` there. The outer
    /// key is the name after the `SCHEMA` keyword.
    pub by_schema: BTreeMap<String, BTreeMap<String, String>>,
    /// Whether the file is shared by several related schemas. If so, it may name declarations that
    /// some of those schemas lack.
    pub is_shared: bool,
}

/// One `[[addresses]]` table, which says where the official page of each entity and type is.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Addresses {
    #[serde(default)]
    pub schemas: Vec<String>,
    /// A web address in which `{name}`, `{lower_name}` and `{section}` are replaced. If it is
    /// `None`, this table only adds `sections` to the pattern of another table.
    pattern: Option<String>,
    /// Says which declarations are in which section of the official site. Each key is a value for
    /// `{section}` in the URL pattern. Each value is a space-separated list of declaration names,
    /// in which `*` is a wildcard.
    #[serde(default)]
    sections: BTreeMap<String, String>,
}

/// One `[[tours]]` table: Markdown for a front page, which tells a newcomer where to start.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Tour {
    #[serde(default)]
    pub schemas: Vec<String>,
    pub text: String,
}

/// Works out the address of a declaration's official page.
pub struct AddressBook<'a> {
    pattern: Option<&'a str>,
    /// The section of each lower-case name that is listed without a wildcard.
    named: FxHashMap<String, &'a str>,
    /// The names that contain a `*`, with the longest last.
    wildcards: Vec<Wildcard<'a>>,
}

struct Wildcard<'a> {
    pattern: String,
    /// The text before the first `*`. Testing it first is much faster than matching the pattern.
    prefix: String,
    section: &'a str,
}

impl Documentation {
    pub(super) fn add(&mut self, later: Documentation) {
        self.summaries.extend(later.summaries);
        self.notice = later.notice.or(self.notice.take());
        self.addresses.extend(later.addresses);
        self.tours.extend(later.tours);
    }

    /// Returns the summaries for the schema named `schema`, keyed by lower-case paths such as
    /// `pipe.bore`. It needs only the name, so it works for a schema that is compiled into the
    /// program without its source text.
    pub fn summaries(&self, schema: &str) -> FxHashMap<String, String> {
        let all = self.summaries.iter().flat_map(|it| it.for_schema(schema));
        all.map(|(path, text)| (path.to_ascii_lowercase(), text.clone())).collect()
    }

    pub fn address_book(&self) -> AddressBook<'_> {
        let pattern = self.addresses.iter().rev().find_map(|it| it.pattern.as_deref());
        let mut book = AddressBook { pattern, named: FxHashMap::default(), wildcards: Vec::new() };
        for (section, names) in self.addresses.iter().flat_map(|it| &it.sections) {
            for name in names.split_whitespace().map(str::to_ascii_lowercase) {
                match name.split_once('*').map(|(prefix, _)| prefix.to_owned()) {
                    Some(prefix) => {
                        book.wildcards.push(Wildcard { pattern: name, prefix, section })
                    }
                    None => _ = book.named.insert(name, section),
                }
            }
        }
        book.wildcards.sort_by_key(|it| it.pattern.len());
        book
    }
}

impl Summaries {
    /// Returns the summaries that apply to `schema`, each with a path such as `pipe.bore`. The
    /// general summaries come first, followed by those written for this schema alone.
    pub fn for_schema(&self, schema: &str) -> impl Iterator<Item = (&String, &String)> {
        let own = self.by_schema.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(schema));
        self.general.iter().chain(own.flat_map(|(_, summaries)| summaries))
    }
}

impl Addresses {
    /// Returns an error message unless every address that the table can give is a plain web address.
    pub(super) fn problem(&self) -> Option<String> {
        let is_odd = |c: char| !c.is_ascii_alphanumeric() && !"-._~:/?#@!$&+,;=%".contains(c);
        if let Some(section) = self.sections.keys().find(|it| it.contains(is_odd)) {
            return Some(format!("the section `{section}` cannot be part of a web address"));
        }
        let pattern = self.pattern.as_ref()?;
        let example = filled(pattern, "name", "section");
        let is_web = example.starts_with("https://") || example.starts_with("http://");
        (!is_web || example.contains(is_odd)).then(|| {
            format!(
                "`{pattern}` is not a pattern for web addresses; start it with https://, and use no placeholder other than {{name}}, {{lower_name}} and {{section}}"
            )
        })
    }
}

impl AddressBook<'_> {
    /// Returns the address for the entity or type `name`. Returns `None` if there is no pattern, or
    /// if the pattern needs a section and no section lists the name.
    pub fn address(&self, name: &str) -> Option<String> {
        let pattern = self.pattern?;
        let key = name.to_ascii_lowercase();
        let fits = |it: &&Wildcard| key.starts_with(&it.prefix) && fits_pattern(&it.pattern, &key);
        let by_wildcard = || self.wildcards.iter().rfind(fits).map(|it| it.section);
        let section = match pattern.contains("{section}") {
            true => self.named.get(&key).copied().or_else(by_wildcard)?,
            false => "",
        };
        Some(filled(pattern, name, section))
    }
}

fn filled(pattern: &str, name: &str, section: &str) -> String {
    let address = pattern.replace("{name}", name).replace("{section}", section);
    address.replace("{lower_name}", &name.to_ascii_lowercase())
}
