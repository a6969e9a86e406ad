//! Looks up the names that a mapping uses, with an error message for each name that is unknown.

use express_parser::tools::suggestion;
use express_runtime::private::tables::{Attribute, EntityId, Schema, TypeId};

use crate::step::has;

/// A result whose error is a message for the mapping's author. Callers add to the message where in
/// the mapping file the mistake is.
pub(super) type Checked<T> = Result<T, String>;

pub(super) fn entity(schema: &Schema, name: &str) -> Checked<EntityId> {
    let similar = || suggestion(name, schema.entities.iter().map(|it| it.name));
    schema
        .entity_named(name)
        .ok_or_else(|| format!("{} has no entity `{name}`{}", schema.name, similar()))
}

pub(super) fn defined(schema: &Schema, name: &str) -> Checked<TypeId> {
    let similar = || suggestion(name, schema.types.iter().map(|it| it.name));
    schema
        .type_named(name)
        .ok_or_else(|| format!("{} has no type `{name}`{}", schema.name, similar()))
}

pub(super) fn attributes(
    schema: &Schema,
    entity: EntityId,
) -> impl Iterator<Item = &'static Attribute> {
    schema.with_supertypes(&[entity]).into_iter().flat_map(|it| schema.entity(it).attributes)
}

/// Checks that `entity` has an explicit attribute called `name`. If `entity` is `None`, checks that
/// some entity of the schema has it.
pub(super) fn explicit(schema: &Schema, entity: Option<EntityId>, name: &str) -> Checked<()> {
    let all: Vec<&Attribute> = entity.map_or_else(
        || schema.entities.iter().flat_map(|it| it.attributes).collect(),
        |it| attributes(schema, it).collect(),
    );
    let names: Vec<&str> = all.iter().filter(|it| it.is_explicit()).map(|it| it.name).collect();
    let owner = entity.map(|it| format!("{} of ", schema.entity(it).name)).unwrap_or_default();
    match has(&names, name) {
        true => Ok(()),
        false => Err(format!(
            "{owner}{} has no explicit attribute `{name}`{}",
            schema.name,
            suggestion(name, names)
        )),
    }
}

/// Splits a space-separated list of names. The wildcard `*` gives an empty list, which callers take
/// to mean all names.
pub(super) fn words(text: &str) -> Vec<String> {
    text.split_whitespace().filter(|&it| it != "*").map(str::to_owned).collect()
}

/// Looks up the entity called `name`. Fails if the entity is unknown or abstract.
pub(super) fn concrete(schema: &Schema, name: &str) -> Checked<EntityId> {
    let id = entity(schema, name)?;
    if schema.entity(id).is_abstract {
        return Err(format!("{name} is abstract in {}", schema.name));
    }
    Ok(id)
}
