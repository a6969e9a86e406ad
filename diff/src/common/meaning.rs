//! Follows each explicit or derived attribute through the mappings to the newest version. Two
//! attributes are merged only if they arrive at the same [`Meaning`].

use express_parser::schema::*;

use super::declarations::Declarations;
use crate::diff::decisions::EntityRule;
use crate::names::same;

/// What an attribute stands for in later versions.
#[derive(Clone)]
pub(super) struct Meaning {
    /// The newest name of the attribute.
    pub name: String,
    /// The last version with this meaning, if a mapping converts or drops the value afterwards. An
    /// attribute of the same name in a later version is then a different attribute.
    ends_with: Option<usize>,
}

impl PartialEq for Meaning {
    fn eq(&self, other: &Meaning) -> bool {
        same(&self.name, &other.name) && self.ends_with == other.ends_with
    }
}

/// An explicit or derived attribute of one entity in one version. It may be inherited.
#[derive(Clone)]
pub(super) struct Occurrence {
    /// The declaration that applies to the entity.
    pub declaration: AttributeId,
    /// The declaration that introduced the attribute.
    pub original: AttributeId,
    pub meaning: Meaning,
}

/// Returns the attributes of each entity of `version`, indexed by entity id.
pub(super) fn occurrences(declarations: &Declarations, version: usize) -> Vec<Vec<Occurrence>> {
    let schema = declarations.schema(version);
    let mut all = vec![Vec::<Occurrence>::new(); schema.entities.len()];
    let mut entities: Vec<EntityId> = declarations.entities_of(version).collect();
    entities.sort_by_key(|&it| std::cmp::Reverse(schema[it].lineage.len()));
    for entity in entities {
        let steps = steps_from(declarations, version, entity);
        for declaration in schema.effective_attributes(entity) {
            if let AttributeKind::Inverse(..) = schema[declaration].kind {
                continue;
            }
            let original = schema[declaration].original;
            // A mapping may name the subtypes of an abstract entity, and not the entity itself.
            let subtypes = schema[entity].subtypes.iter().flat_map(|it| &all[it.index()]);
            let mut below = subtypes.filter(|it| it.original == original).map(|it| &it.meaning);
            let meaning = match below.next().filter(|_| schema[entity].is_abstract) {
                Some(first) if below.all(|it| it == first) => first.clone(),
                _ => follow(&steps, &schema[original].name),
            };
            all[entity.index()].push(Occurrence { declaration, original, meaning });
        }
    }
    all
}

/// The way of one entity from a version to the next.
struct Step<'a> {
    version: usize,
    old: &'a Schema,
    new: &'a Schema,
    entity: EntityId,
    /// The entity in the next version. If that version lacks it, this is its nearest supertype that
    /// remains.
    successor: EntityId,
    /// The mapping's tables for the entity, except those that turn it into something else.
    tables: Vec<&'a EntityRule>,
}

fn steps_from<'a>(
    declarations: &Declarations<'a>,
    first: usize,
    mut entity: EntityId,
) -> Vec<Step<'a>> {
    let mut steps = Vec::new();
    for version in first..declarations.versions.len() - 1 {
        let (old, new) = (declarations.schema(version), declarations.schema(version + 1));
        let next = |&it: &EntityId| {
            declarations[declarations.common_entity(version, it)].entity_in(version + 1)
        };
        let Some(successor) = old[entity].lineage.iter().rev().find_map(next) else { break };
        let is_kept = |name: &String| {
            let is_it = |&it: &EntityId| {
                same(declarations.versions[version + 1].name_of(Named::Entity(it)), name)
            };
            old[entity].lineage.iter().filter_map(next).any(|it| is_it(&it))
        };
        let mut tables = declarations.versions[version].tables_for(entity);
        tables.retain(|it| it.becomes.as_ref().is_none_or(is_kept));
        steps.push(Step { version, old, new, entity, successor, tables });
        entity = successor;
    }
    steps
}

fn follow(steps: &[Step], name: &str) -> Meaning {
    let mut name = name.to_owned();
    for step in steps.iter().filter(|it| !it.tables.is_empty()) {
        let Some(attribute) = step.old.attribute_named(step.entity, &name) else { continue };
        let is_replaced = step.replaces(attribute);
        let remains = step.new.attribute_named(step.successor, &name).is_some();
        match step.copied_to(&name) {
            Some(target) if is_replaced || !remains => name = target.to_owned(),
            _ if is_replaced && remains => return Meaning { name, ends_with: Some(step.version) },
            _ => {}
        }
    }
    Meaning { name, ends_with: None }
}

/// Whether the value of a mapping's `set` key is just the old attribute `name`.
fn is_copy_of(value: &toml::Value, name: &str) -> bool {
    let inner = value.get("value").filter(|_| value.get("type").is_some());
    inner.unwrap_or(value).as_str().is_some_and(|it| same(it.trim(), name))
}

impl<'a> Step<'a> {
    /// Returns the new attribute that always receives the value of `name` unchanged.
    fn copied_to(&self, name: &str) -> Option<&'a str> {
        let always = self.tables.iter().filter(|it| it.when.is_none()).flat_map(|it| &it.set);
        let mut targets = always.filter(|(_, value)| is_copy_of(value, name));
        let found =
            targets.find_map(|(target, _)| self.new.attribute_named(self.successor, target))?;
        Some(&self.new[self.new[found].original].name)
    }

    /// Whether the mapping keeps the value of `attribute` out of the new attribute of the same name,
    /// by converting it or dropping it.
    ///
    /// A table with a `when` counts only if it sets a number. Such a table changes a unit or a
    /// convention, as when -1 stands for "unknown". Others merely tidy up some instances.
    fn replaces(&self, attribute: AttributeId) -> bool {
        let name = &self.old[attribute].name;
        let mut ty = self.old.base_type(&self.old[attribute].ty);
        if let Type::Aggregate(many) = ty {
            ty = self.old.base_type(&many.element);
        }
        let is_number = matches!(ty, Type::Integer | Type::Real(_) | Type::Number);
        self.tables.iter().any(|table| {
            let mut values =
                table.set.iter().filter(|(target, _)| same(target, name)).map(|it| it.1);
            match table.when {
                None if table.drop_values.has(name) || table.lose_values.has(name) => true,
                None => values.any(|it| !is_copy_of(it, name)),
                Some(_) => {
                    is_number && values.any(|it| !is_copy_of(it, name) && it.as_str() != Some("?"))
                }
            }
        })
    }
}
