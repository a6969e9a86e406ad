//! Follows an entity, attribute or enumeration item through the mapping files, to find what
//! replaces it in the new schema.

use super::decisions::{EntityRule, Step};
use super::versions::Versions;
use crate::names::same;

/// What the mapping files do with the value of an attribute that the new schema lacks.
#[derive(Default)]
pub(super) struct Fate {
    /// The new attributes whose values are computed from the old attribute.
    pub feeds: Vec<String>,
    /// Whether the attribute was in effect renamed: `feeds` lists exactly one new attribute, and
    /// that attribute always receives the old value, perhaps converted.
    pub is_rename: bool,
    /// Whether any mapping file mentions the attribute.
    pub is_decided: bool,
}

/// Returns the identifiers that occur in `value`, which comes from the `set` key of a mapping file
/// and holds EXPRESS expressions. Words inside string literals are left out.
pub(crate) fn words(value: &toml::Value) -> Vec<&str> {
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

impl Step {
    /// Returns the mapping file's `[[entity]]` tables that apply to `entity`. The first list has
    /// the tables for `entity` itself. It is followed by one list for each supertype, nearest
    /// supertype first.
    fn rules_for<'s>(&'s self, versions: Versions, entity: &str) -> Vec<Vec<&'s EntityRule>> {
        let outline =
            if versions.old.entity(entity).is_some() { versions.old } else { versions.new };
        let lineage = outline.entity(entity).map(|it| outline.lineage(it)).unwrap_or_default();
        let names =
            [entity].into_iter().chain(lineage.iter().rev().skip(1).map(|it| it.name.as_str()));
        names.map(|name| self.entity.iter().filter(|it| it.name.has(name)).collect()).collect()
    }

    /// Returns the entities and types that replace `entity` according to this mapping file. Returns
    /// `None` if the file does not say what happens to `entity`.
    ///
    /// The file's key `inline` replaces each instance by a plain value. The type of that value then
    /// counts as the replacement.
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
    /// Returns the names of the entities and types that replace the removed entity `entity`.
    /// Returns `None` if no mapping file says what happens to that entity.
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

    /// Returns what the mapping files do with an attribute that the new version of `entity` no
    /// longer has. `is_sibling` says whether a name belongs to another old attribute of the entity.
    pub(super) fn fate(
        self,
        entity: &str,
        attribute: &str,
        is_sibling: &dyn Fn(&str) -> bool,
    ) -> Fate {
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
                    let mixes = words(value).into_iter().any(is_sibling);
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

    /// Returns the ENUMERATION item that replaces the removed `item`, according to the mapping
    /// files. `after` lists the items that `enumeration` has in the new schema.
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
