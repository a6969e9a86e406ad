//! The `[owners]` table: by which instances a person finds the others.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Owners {
    /// Entities, each with the attributes that a person knows its instances by.
    pub findable: BTreeMap<String, Vec<String>>,
    pub last_resort: BTreeMap<String, Vec<String>>,
    pub links: Vec<String>,
    pub independent: Vec<String>,
    #[serde(rename = "place")]
    pub containers: Vec<Container>,
    /// Several releases share it, so each may lack some of what it names.
    #[serde(skip)]
    pub is_shared: bool,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Container {
    pub label: String,
    pub attribute: String,
    pub through: Vec<String>,
}

impl Owners {
    /// The entities, and each `Entity.Attribute`, that it names.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        let entities = self.findable.keys().chain(self.last_resort.keys());
        entities
            .chain(&self.links)
            .chain(&self.independent)
            .chain(self.containers.iter().map(|it| &it.attribute))
    }
}
