//! Reads a mapping file into types that mirror its TOML. Names are not looked up here.

use std::collections::BTreeMap;
use std::path::Path;

use express_lower::knowledge::from_toml;
use express_parser::Source;
use express_runtime::AnySchema;
use serde::Deserialize;

use express_parser::ToolError as Error;

/// The newest version of the file format.
pub(super) const VERSION: u32 = 3;

/// Decides which changes to a model count as a loss of information. It depends on the `version` of
/// the mapping file that makes the change.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Policy {
    /// For mapping files of versions 1 and 2. A change is harmless by default. It is a loss if the
    /// mapping declares it one, or if something is dropped that the mapping never mentions.
    ///
    /// It can also be a loss to drop an instance or a value of an entity that the file lists under
    /// `precious`. Without that key, all entities count as listed.
    Trusting,
    /// For mapping files of version 3, and for a migration without a mapping. A change is a loss,
    /// unless the mapping says why it is harmless or the value provably stays the same.
    Strict,
}

/// The instructions for a migration, read from a TOML file. They say what becomes of each entity,
/// attribute or enumeration item that the new schema lacks. They also say where the values of new
/// attributes come from.
#[derive(Clone, Debug, Default)]
pub struct Mapping {
    /// The files, by priority: where two files decide the same thing, the earlier file wins.
    pub(super) files: Vec<File>,
}

/// One mapping file. `docs/reference/migrating.md` describes each key.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct File {
    /// The file's path or label, for error messages.
    #[serde(skip)]
    pub name: String,
    version: Option<u32>,
    pub from: Option<String>,
    pub to: Option<String>,
    pub precious: Option<String>,
    pub functions: String,
    pub define: BTreeMap<String, Value>,
    pub entity: Vec<EntityRule>,
    pub item: Vec<ItemRule>,
    pub types: BTreeMap<String, String>,
    pub retype: BTreeMap<String, String>,
    pub conversion: Vec<Conversion>,
    pub header: HeaderRule,
}

/// A `[[conversion]]` table of a mapping file. It gives the reason why changing a value from the
/// type `from` to the type `to` is harmless.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Conversion {
    pub from: String,
    pub to: String,
    pub harmless: String,
}

/// The reason that a mapping file gives for why a change loses no information. It is either a plain
/// text, or a text with a condition under which it applies.
#[derive(Clone, Debug, Deserialize)]
#[serde(untagged, expecting = "expected a reason in quotes, or `{ because, when }`")]
pub(super) enum Reason {
    Always(String),
    Conditional(ConditionalReason),
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ConditionalReason {
    pub because: String,
    pub when: String,
}

/// The `[header]` table.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct HeaderRule {
    pub drop_notes: String,
}

/// An `[[entity]]` table. `name`, `drop_values`, `lose_values` and `keeps_meaning` each hold several
/// names, separated by spaces.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct EntityRule {
    pub name: String,
    pub when: Option<String>,
    pub becomes: Option<String>,
    pub inline: Option<Value>,
    pub inline_as: BTreeMap<String, Value>,
    pub drop: bool,
    pub drop_values: String,
    pub lose: bool,
    pub lose_values: String,
    pub split: Option<String>,
    pub also: Vec<Value>,
    pub set: BTreeMap<String, Value>,
    pub default: BTreeMap<String, Value>,
    /// Explains why changes lose no information. The key names one or more old attributes, and the
    /// value says why changing them is harmless. The name `SELF` stands for the instance as a
    /// whole.
    pub harmless: BTreeMap<String, Reason>,
    /// The old attributes that the table only tidies. This key is for the generator of common types, and
    /// has no effect on a migration.
    pub keeps_meaning: String,
    pub warn: Option<String>,
}

/// An `[[item]]` table, which says what becomes of some enumeration items.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct ItemRule {
    #[serde(rename = "type")]
    pub types: String,
    pub name: String,
    pub becomes: String,
    pub drop: bool,
    pub named_in: String,
    pub always: bool,
    pub harmless: Option<String>,
}

/// A value that the mapping gives to an attribute of the new model.
#[derive(Clone, Debug, Deserialize)]
#[serde(
    untagged,
    expecting = "expected an EXPRESS expression in quotes, a list, `{ type, value }`, `{ first }`, `{ identifier }`, `{ use, of, with, once, once_per_instance }` or `{ new, set, when, each, per_element }`"
)]
pub(super) enum Value {
    Expression(String),
    List(Vec<Value>),
    Typed(Typed),
    New(New),
    Use(Use),
    First(First),
    Identifier(Identifier),
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct First {
    pub first: Vec<Value>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Identifier {
    pub identifier: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Use {
    #[serde(rename = "use")]
    pub name: String,
    pub of: Option<String>,
    #[serde(default)]
    pub once: bool,
    #[serde(default)]
    pub once_per_instance: bool,
    #[serde(default)]
    pub with: BTreeMap<String, Value>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Typed {
    #[serde(rename = "type")]
    pub ty: String,
    pub value: Box<Value>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct New {
    pub new: String,
    pub when: Option<String>,
    pub each: Option<String>,
    pub per_element: Option<String>,
    #[serde(default)]
    pub set: BTreeMap<String, Value>,
}

impl Mapping {
    /// Reads a mapping file.
    pub fn read(path: impl AsRef<Path>) -> Result<Mapping, Error> {
        Mapping::parse(&Source::read(path.as_ref())?)
    }

    /// Reads a mapping from the text of a file. Error messages call the file `name`.
    pub fn from_text(name: &str, text: &str) -> Result<Mapping, Error> {
        Mapping::parse(&Source::new(name, text))
    }

    fn parse(source: &Source) -> Result<Mapping, Error> {
        #[derive(Deserialize)]
        struct Mark {
            version: Option<u32>,
        }
        let name = source.name().to_owned();
        match from_toml::<Mark>(source)?.version {
            Some(1..=VERSION) => Ok(Mapping { files: vec![File { name, ..from_toml(source)? }] }),
            Some(other) => Err(Error::Invalid(format!(
                "{name}: the mapping has version {other}, but this release reads versions 1 to {VERSION}"
            ))),
            None => {
                Err(Error::Invalid(format!("{name}: a mapping begins with `version = {VERSION}`")))
            }
        }
    }

    /// Combines two mappings. Where they disagree, `self` wins over `other`.
    #[must_use]
    pub fn before(mut self, other: Mapping) -> Mapping {
        self.files.extend(other.files);
        self
    }

    /// Returns the policy for automatic changes, such as shortening a string to fit its new type.
    /// No mapping file asks for these changes. The policy decides whether they count as a loss of
    /// information.
    pub(super) fn policy(&self) -> Policy {
        let is_trusting = |file: &File| file.policy() == Policy::Trusting;
        if !self.files.is_empty() && self.files.iter().all(is_trusting) {
            Policy::Trusting
        } else {
            Policy::Strict
        }
    }

    /// Returns whether the mapping is meant for migrating from the schema `old` to the schema
    /// `new`. The `from` and `to` keys of its files must name those schemas. A key that is left out
    /// matches every schema.
    pub fn is_for(&self, old: &AnySchema, new: &AnySchema) -> bool {
        self.files.iter().all(|it| it.is_for(old, new))
    }
}

impl File {
    pub fn policy(&self) -> Policy {
        if self.version < Some(3) { Policy::Trusting } else { Policy::Strict }
    }

    /// Returns whether the mapping file has any `harmless` key. Such a key gives the reason why a
    /// change loses no information.
    pub fn gives_reasons(&self) -> bool {
        !self.conversion.is_empty()
            || self.entity.iter().any(|it| !it.harmless.is_empty())
            || self.item.iter().any(|it| it.harmless.is_some())
    }

    pub fn is_for(&self, old: &AnySchema, new: &AnySchema) -> bool {
        self.from.iter().all(|it| old.answers_to(it)) && self.to.iter().all(|it| new.answers_to(it))
    }
}
