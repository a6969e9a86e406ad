//! The `[[xml]]` table of a TOML knowledge file. It says how the XML format for a schema's models
//! differs from the default format.

use std::collections::BTreeMap;

use serde::Deserialize;

/// One `[[xml]]` table of a TOML file. It says how the XML format for a schema's models differs
/// from the default format. `docs/reference/xml.md` describes each key.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Binding {
    pub schemas: Vec<String>,
    pub namespace: Option<String>,
    pub root: Option<String>,
    pub prefix: Option<String>,
    pub layout: Option<String>,
    pub dropped: Vec<String>,
    pub inverses: Vec<String>,
    pub bare_inverses: Vec<String>,
    pub repeats_bare_inverses: bool,
    pub tagless: Vec<String>,
    pub by_rows: Vec<String>,
    pub row_counts: BTreeMap<String, Vec<String>>,
    pub words: BTreeMap<String, String>,
    /// Whether this `[[xml]]` table is used for several releases of a schema. If so, it is not an
    /// error for the table to name an attribute that the loaded release lacks. The name is ignored.
    #[serde(skip)]
    pub is_shared: bool,
}

impl Binding {
    /// Returns an error message if `root`, `prefix` or `layout` is not valid.
    pub fn problem(&self) -> Option<String> {
        let is_name = |text: &&String| {
            text.starts_with(|c: char| c.is_ascii_alphabetic())
                && text.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
        };
        if let Some(name) = self.root.iter().chain(&self.prefix).find(|it| !is_name(it)) {
            return Some(format!("`{name}` is not a name that XML allows"));
        }
        let layout = self.layout.iter().find(|it| !["older", "newer"].contains(&it.as_str()))?;
        Some(format!("`layout` must be `older` or `newer`, not `{layout}`"))
    }

    /// Returns the attributes that this `[[xml]]` table mentions, each as a string of the form
    /// `Entity.Attribute`.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        let lists =
            [&self.dropped, &self.inverses, &self.bare_inverses, &self.tagless, &self.by_rows];
        lists.into_iter().flatten().chain(self.row_counts.keys())
    }

    /// Combines several `[[xml]]` tables into one. If more than one table sets a key, the last of
    /// those tables wins. There are two exceptions: the maps `row_counts` and `words` are merged
    /// entry by entry, and `repeats_bare_inverses` is true if it is true in any table.
    pub fn merged(all: &[Binding]) -> Binding {
        let text =
            |key: fn(&Binding) -> &Option<String>| all.iter().rev().find_map(|it| key(it).clone());
        let list = |key: fn(&Binding) -> &Vec<String>| {
            all.iter().map(key).rfind(|it| !it.is_empty()).cloned().unwrap_or_default()
        };
        Binding {
            namespace: text(|it| &it.namespace),
            root: text(|it| &it.root),
            prefix: text(|it| &it.prefix),
            layout: text(|it| &it.layout),
            dropped: list(|it| &it.dropped),
            inverses: list(|it| &it.inverses),
            bare_inverses: list(|it| &it.bare_inverses),
            repeats_bare_inverses: all.iter().any(|it| it.repeats_bare_inverses),
            tagless: list(|it| &it.tagless),
            by_rows: list(|it| &it.by_rows),
            row_counts: all.iter().flat_map(|it| it.row_counts.clone()).collect(),
            words: all.iter().flat_map(|it| it.words.clone()).collect(),
            ..Binding::default()
        }
    }
}
