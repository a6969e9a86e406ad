//! The `[owners]` table of a knowledge file. An *owner* is an instance that a person can find in
//! their authoring tool, such as a wall. A report names the owners of a faulty instance, such as a
//! point of that wall.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Owners {
    /// Maps each entity whose instances can be owners to the attributes that a report shows for
    /// them.
    pub findable: BTreeMap<String, Vec<String>>,
    /// Like `findable`, for entities that count as owners only if no other owner is found.
    pub last_resort: BTreeMap<String, Vec<String>>,
    /// The attributes, as `Entity.Attribute`, that lead from a relationship to the instances that
    /// it is about.
    pub links: Vec<String>,
    /// The entities whose instances are kept by a removal even if nothing refers to them any more.
    pub independent: Vec<String>,
    #[serde(rename = "place")]
    pub containers: Vec<Container>,
    /// Whether the table serves several releases of a schema. If so, a name that this release lacks
    /// is ignored, and is not an error.
    #[serde(skip)]
    pub is_shared: bool,
}

/// An `[[owners.place]]` table: how to find where an owner is, such as on which storey.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Container {
    pub label: String,
    pub attribute: String,
    pub through: Vec<String>,
}

impl Owners {
    /// Returns every entity name and every `Entity.Attribute` that the table mentions.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        let entities = self.findable.keys().chain(self.last_resort.keys());
        entities
            .chain(&self.links)
            .chain(&self.independent)
            .chain(self.containers.iter().map(|it| &it.attribute))
    }
}
