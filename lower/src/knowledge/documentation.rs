//! The parts of a knowledge file (a TOML file of facts about a schema) that only documentation
//! uses. These are the summaries of declarations, the URLs of official pages, and the tour, which
//! is an introduction for the front page.

use std::collections::BTreeMap;

use express_parser::tools::fits_pattern;
use rustc_hash::FxHashMap;
use serde::Deserialize;

/// The documentation collected from knowledge files, which are TOML files with extra facts about a
/// schema. It consists of short summaries of declarations, the web addresses of their official
/// pages, and introductions for newcomers (tours). Each list is in the order of the files.
#[derive(Clone, Debug, Default)]
pub struct Documentation {
    pub(crate) summaries: Vec<Summaries>,
    /// A sentence that credits the authors of `summaries`.
    pub(crate) notice: Option<String>,
    pub(crate) addresses: Vec<Addresses>,
    pub(crate) tours: Vec<Tour>,
}

/// The short descriptions that one TOML file gives for the parts of a schema. Each is keyed by a
/// path, such as `pipe` for an entity or `pipe.bore` for its attribute.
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

/// One `[[addresses]]` table of a TOML file. It gives the URL of the official documentation page
/// for each entity and type.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Addresses {
    #[serde(default)]
    pub schemas: Vec<String>,
    /// A URL template, which may contain the placeholders `{name}`, `{lower_name}` and `{section}`.
    /// If it is `None`, another `[[addresses]]` table supplies the template, and this table
    /// contributes only its `sections`.
    pattern: Option<String>,
    /// Says which declarations are in which section of the official site. Each key is a value for
    /// `{section}` in the URL pattern. Each value is a space-separated list of declaration names,
    /// in which `*` is a wildcard.
    #[serde(default)]
    sections: BTreeMap<String, String>,
}

/// One `[[tours]]` table of a TOML file. A tour is a Markdown introduction that tells a newcomer
/// where to start in a schema. It is shown on the front page of the documentation.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Tour {
    #[serde(default)]
    pub schemas: Vec<String>,
    pub text: String,
}

/// Builds the URL of the official documentation page for an entity or a type.
pub struct AddressBook<'a> {
    pattern: Option<&'a str>,
    /// Maps the lower-case name of a declaration to its section of the official website. The
    /// section replaces `{section}` in `pattern`. Names that contain a `*` are in `wildcards`
    /// instead.
    named: FxHashMap<String, &'a str>,
    /// The name patterns that contain a `*`, each with its section of the official website. They
    /// are sorted by length, with the longest last.
    wildcards: Vec<Wildcard<'a>>,
}

struct Wildcard<'a> {
    pattern: String,
    /// The part of `pattern` before its first `*`. Checking this prefix rejects a name much faster
    /// than matching the whole pattern.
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
    /// Validates the table's URL template and section names. Returns an error message if they could
    /// produce anything other than an `http://` or `https://` URL made of safe characters.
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
    /// Returns the URL of the official documentation page for the entity or type `name`. Returns
    /// `None` if there is no URL template. Also returns `None` if the template contains `{section}`
    /// and `name` is not listed in any section.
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
