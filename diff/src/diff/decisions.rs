//! Reads the parts of mapping files that say what replaces an entity, an attribute or an
//! enumeration item.

use std::collections::BTreeMap;

use express_parser::tools::error_at;
use express_parser::{Source, ToolError as Error};
use serde::Deserialize;

use crate::names::same;

/// The renames and replacements that mapping files state between the old schema and the new schema.
/// `docs/reference/migrating.md` describes the files.
///
/// ```
/// use express_diff::Outline;
/// use express_diff::diff::{Decisions, diff_with};
///
/// let outline = |attribute: &str| {
///     let text = format!("SCHEMA s; ENTITY pipe; {attribute}; END_ENTITY; END_SCHEMA;");
///     express_parser::Loader::new().text("s.exp", &text).load().map(|schema| Outline::of(&schema))
/// };
/// let mapping = "version = 1\n[[entity]]\nname = 'pipe'\nset.bore = 'width'";
/// let decisions = Decisions::new().then("v2.toml", mapping)?;
/// let changes = diff_with(&outline("width : REAL")?, &outline("bore : REAL")?, &decisions).changes;
/// assert_eq!((changes[0].description.as_str(), changes[0].guess), ("renamed from width", false));
/// # Ok::<(), express_diff::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Decisions {
    pub(crate) steps: Vec<Step>,
}

/// One mapping file, which describes a migration between two schema versions. Only the keys that
/// affect names or meanings are read here. The migration code checks the other keys.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Step {
    version: u32,
    pub from: Option<String>,
    pub to: Option<String>,
    pub functions: String,
    pub define: BTreeMap<String, toml::Value>,
    pub entity: Vec<EntityRule>,
    pub item: Vec<ItemRule>,
    pub types: BTreeMap<String, String>,
    pub retype: BTreeMap<String, String>,
    pub conversion: Vec<Conversion>,
}

/// A `[[conversion]]` table of a mapping file, which says that a value keeps its meaning when it
/// changes from one type to another.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct Conversion {
    pub from: Names,
    pub to: Names,
}

/// An `[[entity]]` table of a mapping file.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct EntityRule {
    pub name: Names,
    pub when: Option<String>,
    pub becomes: Option<String>,
    pub split: Option<String>,
    pub inline: Option<toml::Value>,
    pub inline_as: BTreeMap<String, toml::Value>,
    pub drop: bool,
    pub drop_values: Names,
    pub lose: bool,
    pub lose_values: Names,
    pub keeps_meaning: Names,
    pub set: BTreeMap<String, toml::Value>,
    pub default: BTreeMap<String, toml::Value>,
    pub also: Vec<toml::Value>,
}

/// An `[[item]]` table of a mapping file, which replaces an enumeration item.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub(crate) struct ItemRule {
    #[serde(rename = "type")]
    pub types: Names,
    pub name: Names,
    pub becomes: String,
    pub always: bool,
}

/// A list of names, written as one string with spaces between them. The name `*` matches every
/// name.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "String")]
pub(crate) struct Names(Vec<String>);

impl From<String> for Names {
    fn from(text: String) -> Names {
        Names(text.split_whitespace().map(str::to_owned).collect())
    }
}

impl Names {
    pub fn has(&self, name: &str) -> bool {
        self.0.iter().any(|it| it == "*" || same(it, name))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the names that are spelled out, which leaves out `*`.
    pub fn listed(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str).filter(|it| *it != "*")
    }
}

impl Decisions {
    /// Returns an empty set of decisions.
    pub fn new() -> Decisions {
        Decisions::default()
    }

    /// Adds the mapping file `text`, which applies after the files already added. `name` identifies
    /// the file in errors.
    pub fn then(mut self, name: &str, text: &str) -> Result<Decisions, Error> {
        let placed = |error: toml::de::Error| {
            error_at(&Source::new(name, text), error.span().unwrap_or_default(), error.message())
        };
        let step: Step =
            toml::from_str(text).map_err(|error| express_parser::Error::from(placed(error)))?;
        if !matches!(step.version, 1..=3) {
            return Err(Error::Invalid(format!("{name}: a mapping begins with `version = 3`")));
        }
        self.steps.push(step);
        Ok(self)
    }
}
