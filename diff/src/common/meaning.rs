//! Follows each explicit or derived attribute through the mappings to the newest version. Two
//! attributes are merged only if they arrive at the same [`Meaning`].

use express_parser::schema::*;

use super::declarations::{CommonId, Declarations, innermost};
use crate::diff::decisions::{EntityRule, Names};
use crate::diff::successors::words;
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
            // A mapping may name the subtypes of an abstract entity, and not the entity itself. So if
            // all subtypes agree on the attribute's meaning, the abstract entity takes that meaning too.
            let subtypes = schema[entity].subtypes.iter().flat_map(|it| &all[it.index()]);
            let mut below = subtypes.filter(|it| it.original == original).map(|it| &it.meaning);
            let meaning = match below.next().filter(|_| schema[entity].is_abstract) {
                Some(first) if below.all(|it| it == first) => first.clone(),
                _ => follow(&steps, version, original, &schema[original].name),
            };
            all[entity.index()].push(Occurrence { declaration, original, meaning });
        }
    }
    all
}

/// An entity of one version, with the entity that its instances have in the next version.
struct Step<'a> {
    declarations: &'a Declarations<'a>,
    version: usize,
    old: &'a Schema,
    new: &'a Schema,
    entity: EntityId,
    /// The entity in the next version. If that version lacks it, this is its nearest supertype that
    /// remains.
    successor: EntityId,
}

/// A mapping's `[[entity]]` table, as it applies to one attribute.
struct Table<'a> {
    rule: &'a EntityRule,
    /// The attribute's name in the entity that the table names.
    name: &'a str,
    /// The value that the table's `set` gives to the new attribute that continues this attribute.
    new_value: Option<&'a toml::Value>,
    /// Whether the table's `becomes` names a different entity, and not just the entity's new name.
    converts_entity: bool,
    /// Whether the attribute has moved from the entity that the table names down to a subtype, and
    /// the instances belong to that subtype. They then keep a value that the table drops.
    has_moved_down: bool,
}

/// Returns the steps that lead from `entity`, an entity of the version `first`, to the newest version.
/// There is no step to or from a version that has neither the entity nor any of its supertypes.
fn steps_from<'a>(
    declarations: &'a Declarations<'a>,
    first: usize,
    entity: EntityId,
) -> Vec<Step<'a>> {
    let mut steps = Vec::new();
    let mut current = Some(entity);
    // The entity and its supertypes, most specific first, as far as they have been removed. A later
    // version may bring them back.
    let mut removed = Vec::new();
    for version in first..declarations.versions.len() - 1 {
        let (old, new) = (declarations.schema(version), declarations.schema(version + 1));
        let lineage = current.into_iter().flat_map(|it| old[it].lineage.iter().rev());
        removed.extend(lineage.map(|&it| declarations.common_entity(version, it)));
        let in_next = |id: &CommonId| declarations[*id].entity_in(version + 1);
        let next = removed.iter().find_map(in_next);
        removed.truncate(removed.iter().take_while(|it| in_next(it).is_none()).count());
        if let (Some(entity), Some(successor)) = (current, next) {
            steps.push(Step { declarations, version, old, new, entity, successor });
        }
        current = next;
    }
    steps
}

/// Follows the attribute `original`, which is called `name` in the version `first`, through `steps`.
fn follow(steps: &[Step], first: usize, original: AttributeId, name: &str) -> Meaning {
    let mut name = name.to_owned();
    // The attribute in the version `version`, or `None` if that version lacks it.
    let (mut current, mut version) = (Some(original), first);
    for step in steps {
        if step.version != version {
            // The entity was missing from some versions, and has come back.
            current = step.old.attribute_named(step.entity, &name).map(|it| step.old[it].original);
        }
        version = step.version + 1;
        let ended = |name| Meaning { name, ends_with: Some(step.version) };
        let Some(attribute) = current else {
            // The attribute is absent from this version. A later attribute of its name continues it,
            // unless a mapping fills that attribute from something else.
            let mut targets = step.rules().into_iter().flat_map(|(_, rule)| rule.set.keys());
            if targets.any(|it| same(it, &name)) {
                return ended(name);
            }
            current =
                step.new.attribute_named(step.successor, &name).map(|it| step.new[it].original);
            continue;
        };
        let namesake = step.namesake(attribute);
        let tables = step.tables_for(attribute, namesake);
        let is_number = step.is_number(attribute);
        let is_replaced = tables.iter().any(|it| it.replaces(is_number, namesake.is_some()));
        current = match step.copied_to(&tables) {
            Some(target) if is_replaced || namesake.is_none() => Some(target),
            _ if is_replaced || namesake.is_none() && tables.iter().any(Table::reads) => {
                return ended(name);
            }
            _ => namesake,
        };
        name = current.map_or(name, |it| step.new[it].name.clone());
    }
    Meaning { name, ends_with: None }
}

/// Whether the value of a mapping's `set` key is just the old attribute `name`.
fn is_copy_of(value: &toml::Value, name: &str) -> bool {
    let inner = value.get("value").filter(|_| value.get("type").is_some());
    inner.unwrap_or(value).as_str().is_some_and(|it| same(it.trim(), name))
}

/// Whether the EXPRESS expression `condition` depends on the value of the attribute `name`. It does
/// in `x = -1`, but not in `EXISTS(x)`.
fn tests_value(condition: &str, name: &str) -> bool {
    let condition = toml::Value::from(condition);
    let mut words = words(&condition);
    words.retain(|it| !it.is_empty());
    let previous = std::iter::once(&"").chain(&words);
    previous.zip(&words).any(|(previous, word)| same(word, name) && !same(previous, "EXISTS"))
}

impl<'a> Step<'a> {
    fn rules(&self) -> Vec<(EntityId, &'a EntityRule)> {
        self.declarations.versions[self.version].tables_for(self.entity)
    }

    /// Returns the tables that can affect the attribute `original`. A table does if its entity has the
    /// attribute, or if it sets `namesake`, which is the new attribute that would receive the value.
    fn tables_for(&self, original: AttributeId, namesake: Option<AttributeId>) -> Vec<Table<'a>> {
        let old = self.old;
        let is_kept = |name: &String| {
            let mut kept = old[self.entity]
                .lineage
                .iter()
                .filter_map(|&it| self.declarations.next_entity(self.version, it));
            kept.any(|it| {
                same(self.declarations.versions[self.version + 1].name_of(Named::Entity(it)), name)
            })
        };
        let table = |(entity, rule): (EntityId, &'a EntityRule)| {
            let next = self.declarations.next_entity(self.version, entity);
            let is_namesake = |target: &str| {
                let found = self.new.attribute_named(self.successor, target);
                found.is_some_and(|it| Some(self.new[it].original) == namesake)
            };
            let overwrites = rule.set.keys().any(|it| is_namesake(it));
            let mut declarations = old.effective_attributes(entity).into_iter();
            let declaration = declarations
                .find(|&it| old[it].original == original)
                .or(overwrites.then_some(original))?;
            let name = &old[declaration].name;
            let lacks_it = |it| self.new.attribute_named(it, name).is_none();
            Some(Table {
                rule,
                name,
                new_value: rule
                    .set
                    .iter()
                    .find(|(it, _)| same(it, name) || is_namesake(it))
                    .map(|it| it.1),
                has_moved_down: entity != self.entity && next.is_none_or(lacks_it),
                converts_entity: !rule.becomes.as_ref().is_none_or(is_kept),
            })
        };
        self.rules().into_iter().filter_map(table).collect()
    }

    /// Returns the attribute of the successor that has the same name as `original`. If the entity
    /// inherits two attributes of that name, each keeps to its own supertype.
    fn namesake(&self, original: AttributeId) -> Option<AttributeId> {
        let (old, new) = (self.old, self.new);
        let is_named = |schema: &Schema, id: AttributeId| {
            schema[id].original == id && same(&schema[id].name, &old[original].name)
        };
        let others = old[self.entity].lineage.iter().flat_map(|&it| &old[it].attributes);
        let others = others.filter(|&&it| it != original && is_named(old, it));
        let other_owners: Vec<EntityId> = others
            .filter_map(|&it| self.declarations.next_entity(self.version, old[it].owner))
            .collect();
        let owners = new[self.successor].lineage.iter().filter(|it| !other_owners.contains(it));
        let own_owner = self.declarations.next_entity(self.version, old[original].owner);
        let candidates =
            owners.flat_map(|&it| &new[it].attributes).filter(|&&it| is_named(new, it));
        let found = candidates.copied().min_by_key(|&it| Some(new[it].owner) != own_owner);
        found.or_else(|| self.renamed_namesake(original))
    }

    /// Like [`Step::namesake`], for a name that a `RENAMED` clause gives in one of the two versions.
    /// For example, `SELF\part.size RENAMED bore : REAL` may become a plain `bore : REAL`.
    fn renamed_namesake(&self, original: AttributeId) -> Option<AttributeId> {
        let (old, new) = (self.old, self.new);
        let mut declarations = old.effective_attributes(self.entity).into_iter();
        let name = &old[declarations.find(|&it| old[it].original == original)?].name;
        let found = new[new.attribute_named(self.successor, name)?].original;
        let continues_another = old
            .attribute_named(self.entity, &new[found].name)
            .is_some_and(|it| old[it].original != original);
        let is_inverse = matches!(new[found].kind, AttributeKind::Inverse(..));
        let is_renamed = !same(name, &old[original].name) || !same(name, &new[found].name);
        (is_renamed && !continues_another && !is_inverse).then_some(found)
    }

    /// Returns the new attribute that always receives the old value unchanged.
    fn copied_to(&self, tables: &[Table]) -> Option<AttributeId> {
        let always = tables.iter().filter(|it| it.rule.when.is_none() && !it.converts_entity);
        let mut targets = always.flat_map(|table| {
            table.rule.set.iter().filter(|(_, value)| is_copy_of(value, table.name))
        });
        let found =
            targets.find_map(|(target, _)| self.new.attribute_named(self.successor, target))?;
        Some(self.new[found].original)
    }

    /// Whether `attribute` holds numbers, perhaps in aggregates.
    fn is_number(&self, attribute: AttributeId) -> bool {
        let ty = innermost(self.old, &self.old[attribute].ty).0;
        matches!(ty, Type::Integer | Type::Real(_) | Type::Number)
    }
}

impl Table<'_> {
    fn is_read_by(&self, value: &toml::Value) -> bool {
        words(value).into_iter().any(|it| same(it, self.name))
    }

    /// Whether the table computes any new value from the attribute.
    fn reads(&self) -> bool {
        !self.converts_entity && self.rule.set.values().any(|it| self.is_read_by(it))
    }

    /// Whether the table keeps the attribute's value out of the new attribute of the same name, by
    /// converting it or dropping it.
    ///
    /// A table with a `when` counts only if the attribute holds numbers (`is_number`). It then changes
    /// a unit or a convention, as when -1 stands for "unknown". If the table only unsets the number,
    /// it counts only if the condition depends on the number's value.
    ///
    /// `remains` says whether the next version has an attribute of the same name.
    fn replaces(&self, is_number: bool, remains: bool) -> bool {
        let Table { rule, name, new_value, converts_entity, has_moved_down } = *self;
        let changed = new_value
            .filter(|it| !is_copy_of(it, name) && (!converts_entity || self.is_read_by(it)));
        // `*` stands for the attributes that do not remain.
        let drops = |names: &Names| match remains {
            true => !has_moved_down && names.listed().any(|it| same(it, name)),
            false => names.has(name),
        };
        let is_dropped = !converts_entity && (drops(&rule.drop_values) || drops(&rule.lose_values));
        match &rule.when {
            None => is_dropped || changed.is_some(),
            Some(_) if !is_number => false,
            Some(when) if tests_value(when, name) => is_dropped || changed.is_some(),
            Some(_) => changed.is_some_and(|it| it.as_str() != Some("?")),
        }
    }
}
