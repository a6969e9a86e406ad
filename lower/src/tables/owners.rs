//! Resolves the names in the `[owners]` tables of TOML knowledge files to ids. These tables say
//! which larger object, such as a wall, a report names for a faulty part, such as a point. Names
//! that the schema lacks are skipped.

use std::collections::BTreeMap;

use express_parser::schema::{AttributeId, EntityId, Schema};

use crate::knowledge::Owners;

/// Says how a report finds the owners of a faulty instance. An owner is a larger object that a
/// person can find, such as the wall that a faulty point belongs to. The fields are those of the
/// `[owners]` table in `docs/reference/knowledge.md`.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Ownership {
    pub findable: Vec<Labelled>,
    pub last_resort: Vec<Labelled>,
    pub links: Vec<Link>,
    pub independent: Vec<EntityId>,
    pub containers: Vec<Container>,
}

/// An entity, such as a wall, whose instances a report may name to show where a faulty instance
/// belongs. `labels` lists the attributes of that entity whose values the report shows.
#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Labelled {
    pub entity: EntityId,
    pub labels: Vec<String>,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Link {
    pub entity: EntityId,
    pub attribute: AttributeId,
}

#[cfg_attr(feature = "stored", derive(serde::Serialize, serde::Deserialize))]
pub struct Container {
    pub label: String,
    pub entity: EntityId,
    pub attribute: String,
    pub through: Vec<Vec<String>>,
}

impl Ownership {
    pub(super) fn new(schema: &Schema, files: &[Owners]) -> Ownership {
        let last =
            |key: fn(&Owners) -> &Vec<String>| files.iter().map(key).rfind(|it| !it.is_empty());
        let link = |path: &String| {
            let (entity, attribute) = schema.attribute_at(path)?;
            Some(Link { entity, attribute })
        };
        let independent = match last(|it| &it.independent) {
            Some(names) => names.iter().filter_map(|it| schema.entity_named(it)).collect(),
            None => EntityId::all(schema).filter(|&id| !schema[id].unique.is_empty()).collect(),
        };
        Ownership {
            findable: labelled(schema, files.iter().map(|it| &it.findable)),
            last_resort: labelled(schema, files.iter().map(|it| &it.last_resort)),
            links: last(|it| &it.links).into_iter().flatten().filter_map(link).collect(),
            independent,
            containers: containers(schema, files),
        }
    }
}

fn labelled<'a>(
    schema: &Schema,
    files: impl Iterator<Item = &'a BTreeMap<String, Vec<String>>>,
) -> Vec<Labelled> {
    let mut all: Vec<Labelled> = Vec::new();
    for (name, labels) in files.flatten() {
        if let Some(entity) = schema.entity_named(name) {
            all.retain(|earlier| earlier.entity != entity);
            all.push(Labelled { entity, labels: labels.clone() });
        }
    }
    all
}

fn containers(schema: &Schema, files: &[Owners]) -> Vec<Container> {
    let mut all: Vec<Container> = Vec::new();
    for given in files.iter().flat_map(|it| &it.containers) {
        all.retain(|earlier| earlier.label != given.label);
        let Some((entity, attribute)) = given.attribute.split_once('.') else { continue };
        let Some(entity) = schema.entity_named(entity) else { continue };
        let path = |path: &String| path.split('.').map(str::to_owned).collect();
        all.push(Container {
            label: given.label.clone(),
            entity,
            attribute: attribute.to_owned(),
            through: given.through.iter().map(path).collect(),
        });
    }
    all
}
