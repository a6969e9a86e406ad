//! What mapping files say about the successors of entities, attributes and items.

use std::collections::BTreeMap;

use express_parser::tools::error_at;
use express_parser::{Source, ToolError as Error};
use serde::Deserialize;

use super::{Versions, same};

/// The mappings that lead from the old schema to the new one. `docs/reference/migrating.md` describes the files.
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
    steps: Vec<Step>,
}

/// Of a mapping file, only what bears on names. The migration checks the rest.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
struct Step {
    version: u32,
    entity: Vec<EntityRule>,
    item: Vec<ItemRule>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
struct EntityRule {
    name: Names,
    when: Option<String>,
    becomes: Option<String>,
    inline: Option<toml::Value>,
    drop: bool,
    drop_values: Names,
    lose: bool,
    lose_values: Names,
    set: BTreeMap<String, toml::Value>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
struct ItemRule {
    #[serde(rename = "type")]
    types: Names,
    name: Names,
    becomes: String,
}

/// What becomes of an attribute.
#[derive(Default)]
pub(super) struct Fate {
    /// The attributes whose values are made from it.
    pub feeds: Vec<String>,
    /// Whether its value, perhaps converted, is always that of the one in `feeds`.
    pub is_rename: bool,
    pub is_decided: bool,
}

/// Names with spaces between them, where `*` is any.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "String")]
struct Names(Vec<String>);

impl From<String> for Names {
    fn from(text: String) -> Names {
        Names(text.split_whitespace().map(str::to_owned).collect())
    }
}

impl Names {
    fn has(&self, name: &str) -> bool {
        self.0.iter().any(|it| it == "*" || same(it, name))
    }
}

/// The names in the expressions of a value.
fn words(value: &toml::Value) -> Vec<&str> {
    match value {
        toml::Value::String(text) => {
            let outside_strings = text.split('\'').step_by(2);
            outside_strings
                .flat_map(|it| it.split(|c: char| !c.is_ascii_alphanumeric() && c != '_'))
                .collect()
        }
        toml::Value::Array(all) => all.iter().flat_map(words).collect(),
        toml::Value::Table(table) => table
            .iter()
            .filter(|(key, _)| !["new", "type", "use", "identifier"].contains(&key.as_str()))
            .flat_map(|(_, it)| words(it))
            .collect(),
        _ => Vec::new(),
    }
}

impl Decisions {
    /// None yet.
    pub fn new() -> Decisions {
        Decisions::default()
    }

    /// Adds the text of a mapping that leads on from the earlier ones; `name` stands for it in errors.
    pub fn then(mut self, name: &str, text: &str) -> Result<Decisions, Error> {
        let placed = |error: toml::de::Error| {
            error_at(&Source::new(name, text), error.span().unwrap_or_default(), error.message())
        };
        let step: Step =
            toml::from_str(text).map_err(|error| express_parser::Error::from(placed(error)))?;
        if !matches!(step.version, 1 | 2) {
            return Err(Error::Invalid(format!("{name}: a mapping begins with `version = 2`")));
        }
        self.steps.push(step);
        Ok(self)
    }
}

impl Step {
    /// The rules for an entity and then those for its supertypes, nearest first.
    fn rules_for<'s>(&'s self, versions: Versions, entity: &str) -> Vec<Vec<&'s EntityRule>> {
        let outline =
            if versions.old.entity(entity).is_some() { versions.old } else { versions.new };
        let lineage = outline.entity(entity).map(|it| outline.lineage(it)).unwrap_or_default();
        let names =
            [entity].into_iter().chain(lineage.iter().rev().skip(1).map(|it| it.name.as_str()));
        names.map(|name| self.entity.iter().filter(|it| it.name.has(name)).collect()).collect()
    }

    /// `None` if it says nothing of the entity. An inlined one has the type of its value.
    fn successors(&self, versions: Versions, entity: &str) -> Option<Vec<String>> {
        let decides =
            |it: &&EntityRule| it.drop || it.lose || it.becomes.is_some() || it.inline.is_some();
        let rules =
            self.rules_for(versions, entity).into_iter().find(|rules| rules.iter().any(decides))?;
        let successor = |it: &&EntityRule| {
            it.becomes
                .clone()
                .or_else(|| Some(it.inline.as_ref()?.get("type")?.as_str()?.to_owned()))
        };
        Some(rules.iter().filter_map(successor).collect())
    }
}

impl Versions<'_> {
    /// For a removed entity; `None` if no mapping speaks of it.
    pub(super) fn successors(self, entity: &str) -> Option<Vec<String>> {
        let spelt = |name: &str| {
            self.new
                .entity(name)
                .map(|it| &it.name)
                .or(self.new.defined(name).map(|it| &it.name))
                .cloned()
        };
        let mut names = vec![entity.to_owned()];
        let mut is_decided = false;
        for step in &self.decisions.steps {
            let onward = |name: String| {
                let found = spelt(&name).is_none().then(|| step.successors(self, &name)).flatten();
                is_decided |= found.is_some();
                found.unwrap_or(vec![name])
            };
            names = names.into_iter().flat_map(onward).collect();
        }
        let mut names: Vec<String> = names.iter().filter_map(|it| spelt(it)).collect();
        names.sort();
        names.dedup();
        is_decided.then_some(names)
    }

    /// For an attribute that the new entity lacks. `siblings` are the old entity's other attributes.
    pub(super) fn fate(self, entity: &str, attribute: &str, siblings: &[&str]) -> Fate {
        let mut fate =
            Fate { feeds: vec![attribute.to_owned()], is_rename: true, is_decided: false };
        for step in &self.decisions.steps {
            let rules: Vec<&EntityRule> = step.rules_for(self, entity).concat();
            let mut next = Vec::new();
            for name in &fate.feeds {
                let sets = rules.iter().flat_map(|rule| {
                    rule.set.iter().map(move |(target, value)| (rule, target, value))
                });
                let fed: Vec<_> = sets
                    .filter(|(.., value)| words(value).iter().any(|it| same(it, name)))
                    .collect();
                let is_dropped = rules.iter().any(|it| {
                    it.when.is_none()
                        && it.becomes.is_none()
                        && (it.drop_values.has(name) || it.lose_values.has(name))
                });
                fate.is_decided |= is_dropped || !fed.is_empty();
                next.extend((!is_dropped && fed.is_empty()).then(|| name.clone()));
                for (rule, target, value) in fed {
                    let mixes =
                        words(value).iter().any(|word| siblings.iter().any(|it| same(it, word)));
                    fate.is_rename &= rule.when.is_none()
                        && !mixes
                        && !value.is_array()
                        && value.get("new").is_none();
                    next.extend(Some(target.clone()).filter(|it| !next.contains(it)));
                }
            }
            fate.feeds = next;
        }
        fate.is_rename &= fate.feeds.len() == 1;
        fate
    }

    /// For an item that the new enumeration lacks.
    pub(super) fn item_successor(
        self,
        enumeration: &str,
        item: &str,
        after: &[String],
    ) -> Option<String> {
        let kept = |name: &str| after.iter().find(|it| same(it, name)).cloned();
        let mut name = item.to_owned();
        for step in &self.decisions.steps {
            let rule = step.item.iter().find(|it| it.types.has(enumeration) && it.name.has(&name));
            if let Some(rule) = rule.filter(|_| kept(&name).is_none()) {
                let mut candidates = rule.becomes.split_whitespace();
                name =
                    candidates.clone().find_map(kept).or(candidates.next().map(str::to_owned))?;
            }
        }
        kept(&name)
    }
}
