//! The `[owners]` table of a TOML knowledge file.
//!
//! An *owner* is an instance that a person can find in their authoring tool, such as a wall. If a
//! small part such as a point is faulty, the report also names the wall that the point belongs to.

use std::collections::BTreeMap;

use serde::Deserialize;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Owners {
    /// The entities, such as a wall, that a report may name as the owner of a faulty part. Each
    /// maps to the attributes that the report shows to identify such an owner.
    pub findable: BTreeMap<String, Vec<String>>,
    /// Fallback entities for a report to name as the owner of a faulty part. They are used only if
    /// the part belongs to no instance of a `findable` entity. The map has the same form as
    /// `findable`.
    pub last_resort: BTreeMap<String, Vec<String>>,
    /// The attributes through which a relationship instance refers to the instances that it
    /// relates. Each is written as `Entity.Attribute`.
    pub links: Vec<String>,
    /// The entities whose instances are kept even if nothing refers to them. This matters when an
    /// instance is removed from a model together with the instances that it leaves unused.
    pub independent: Vec<String>,
    #[serde(rename = "place")]
    pub containers: Vec<Container>,
    /// Whether this `[owners]` table is used for several releases of a schema. If so, it is not an
    /// error for the table to name an entity or attribute that the loaded release lacks. The name
    /// is ignored.
    #[serde(skip)]
    pub is_shared: bool,
}

/// An `[[owners.place]]` table. It says how to find the location of an object that a report names,
/// such as the storey that a wall is on.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Container {
    pub label: String,
    pub attribute: String,
    pub through: Vec<String>,
}

impl Owners {
    /// Returns every name that this `[owners]` table mentions. Each is either an entity's name or
    /// has the form `Entity.Attribute`.
    pub fn names(&self) -> impl Iterator<Item = &String> {
        let entities = self.findable.keys().chain(self.last_resort.keys());
        entities
            .chain(&self.links)
            .chain(&self.independent)
            .chain(self.containers.iter().map(|it| &it.attribute))
    }
}
