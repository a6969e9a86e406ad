//! Works out what becomes of an entity's attributes between one version and the next, from their names
//! and from the mapping's `[[entity]]` tables.

use express_parser::schema::*;

use super::declarations::Declarations;
use super::table::{Table, is_only_renamed, is_replaced, only_tidies};
use super::value_types::innermost;
use super::values::{expanded, is_copy_of, mentions, reads_indirectly};
use crate::diff::decisions::EntityRule;
use crate::diff::successors::words;
use crate::names::same;

/// An entity of one version, with the entity that its instances have in the next version.
pub(super) struct Step<'a> {
    declarations: &'a Declarations<'a>,
    version: usize,
    old: &'a Schema,
    new: &'a Schema,
    entity: EntityId,
    /// The entity in the next version. If that version lacks the entity, this is a supertype that
    /// remains.
    successor: EntityId,
}

/// What becomes of an attribute in the next version.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    /// This attribute of the next version has the same meaning.
    Continues(AttributeId),
    /// The next version lacks the attribute. A later version may bring it back.
    Absent,
    /// A mapping converts or drops the value, so no later attribute has the same meaning.
    Ends,
}

impl<'a> Step<'a> {
    /// `entity` belongs to `version`, and `successor` to the version after it.
    pub fn new(
        declarations: &'a Declarations<'a>,
        version: usize,
        entity: EntityId,
        successor: EntityId,
    ) -> Step<'a> {
        let (old, new) = (declarations.schema(version), declarations.schema(version + 1));
        Step { declarations, version, old, new, entity, successor }
    }

    /// Returns what becomes of the old attribute `original`.
    pub fn fate(&self, original: AttributeId) -> Fate {
        let namesake = self.namesake(original);
        let tables = self.tables_for(original, namesake);
        let is_replaced = is_replaced(&tables, namesake);
        // A supertype's table renames the attribute, even if this subtype has a new use for the old name.
        let has_left = tables.iter().any(|it| it.has_moved_down && it.copies());
        match (self.copied_to(&tables), namesake) {
            (Some(target), _) if is_replaced || has_left || namesake.is_none() => {
                Fate::Continues(target)
            }
            // The entity has left the supertype in which the attribute is renamed.
            (None, None) if is_only_renamed(&tables) => Fate::Absent,
            _ if is_replaced => Fate::Ends,
            (_, Some(namesake)) => Fate::Continues(namesake),
            _ if tables.iter().any(Table::reads) => Fate::Ends,
            _ => Fate::Absent,
        }
    }

    /// Returns what becomes of an earlier attribute called `name`, which the old version lacks. A new
    /// attribute of that name continues it, unless a mapping fills the new attribute from something else.
    pub fn fate_of_absent(&self, name: &str) -> Fate {
        let mut targets = self.rules().into_iter().flat_map(|(_, rule)| rule.set.keys());
        match self.new.attribute_named(self.successor, name) {
            _ if targets.any(|it| same(it, name)) => Fate::Ends,
            Some(found) => Fate::Continues(self.new[found].original),
            None => Fate::Absent,
        }
    }

    /// Whether a mapping replaces the value of the old attribute `original` by another value, or computes
    /// from it a value that takes its place.
    pub fn converts(&self, original: AttributeId) -> bool {
        let namesake = self.namesake(original);
        let tables = self.tables_for(original, namesake);
        match namesake {
            Some(_) => is_replaced(&tables, namesake) || self.refers_to_computed(original),
            None => {
                let computes = |table: &Table| {
                    table.computes_from_attribute() || table.rule.set.values().any(reads_indirectly)
                };
                !matches!(self.fate(original), Fate::Continues(_)) && tables.iter().any(computes)
            }
        }
    }

    /// Returns the attributes of the successor whose values a mapping computes, and does not just copy.
    pub fn computed_attributes(&self) -> Vec<AttributeId> {
        let mut all = Vec::new();
        for (_, rule) in self.rules() {
            // A `default` for an attribute that the old entity has too only fills in missing values.
            let defaults = rule.default.iter();
            let defaults =
                defaults.filter(|it| self.old.attribute_named(self.entity, it.0).is_none());
            for (name, value) in rule.set.iter().chain(defaults) {
                if !only_tidies(rule, name) && self.is_computed(rule, value) {
                    let target = self.new.attribute_named(self.successor, name);
                    all.extend(target.map(|it| self.new[it].original));
                }
            }
        }
        all
    }

    /// Returns the attributes that a mapping computes for the further instances that its `also` creates.
    /// Each is given with its entity.
    pub fn computed_in_further_instances(&self) -> Vec<(EntityId, AttributeId)> {
        let computed_in = |rule, instance: &toml::Value| {
            let entity = self.new.entity_named(instance.get("new")?.as_str()?)?;
            let values = instance.get("set")?.as_table()?.iter();
            let computed =
                values.filter(|it| !is_copy_of(it.1, "SELF") && self.is_computed(rule, it.1));
            let targets = computed.filter_map(|it| self.new.attribute_named(entity, it.0));
            Some(Vec::from_iter(targets.map(|it| (entity, self.new[it].original))))
        };
        let rules = self.rules().into_iter();
        let version = &self.declarations.versions[self.version];
        let instances = rules.flat_map(|(_, rule)| {
            expanded(version, &rule.also).into_iter().map(move |it| (rule, it))
        });
        instances.filter_map(|(rule, it)| computed_in(rule, it)).flatten().collect()
    }

    /// Whether `value`, which belongs to `rule`, is computed from the old instance. A constant is not, and
    /// neither is a copy of an attribute, even if it is tidied.
    fn is_computed(&self, rule: &EntityRule, value: &toml::Value) -> bool {
        // `{}` stands for the attribute that `each` or `of` names.
        let has_placeholder =
            value.as_str().is_some_and(|it| it.contains("{}") && it.trim() != "{}");
        let is_converted = |name: &str| !is_copy_of(value, name) && !rule.keeps_meaning.has(name);
        has_placeholder || reads_indirectly(value) || self.inputs(value).any(is_converted)
    }

    /// Returns the names of the old attributes that `value` mentions.
    fn inputs<'v>(&self, value: &'v toml::Value) -> impl Iterator<Item = &'v str> {
        words(value).into_iter().filter(|it| self.old.attribute_named(self.entity, it).is_some())
    }

    /// Whether the old attribute `original` refers to an entity that a mapping replaces by a computed
    /// value, as in `inline = "amount * 0.3048"`.
    fn refers_to_computed(&self, original: AttributeId) -> bool {
        let &Type::Named(Named::Entity(target)) = innermost(self.old, &self.old[original].ty).0
        else {
            return false;
        };
        let attributes = self.old.effective_attributes(target);
        let tables = self.declarations.versions[self.version].tables_for(target).into_iter();
        let mut values = tables.flat_map(|(_, it)| it.inline.iter().chain(it.inline_as.values()));
        values.any(|value| !attributes.iter().any(|&it| is_copy_of(value, &self.old[it].name)))
    }

    /// Whether a mapping copies the old attribute `original` unchanged, which says that it keeps its
    /// meaning.
    pub fn copies(&self, original: AttributeId) -> bool {
        self.copied_to(&self.tables_for(original, self.namesake(original))).is_some()
    }

    /// Returns the `[[entity]]` tables that apply to the old entity, each with the entity that it names.
    fn rules(&self) -> Vec<(EntityId, &'a EntityRule)> {
        self.declarations.versions[self.version].tables_for(self.entity)
    }

    /// Returns the tables that can affect the old attribute `original`. They are the tables whose entity
    /// has the attribute, and the tables that set `namesake`, the new attribute of the same name.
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
            let remains = self.declarations.next_entity(self.version, self.entity).is_some();
            let converts_entity = !rule.becomes.as_ref().is_none_or(is_kept);
            // A subtype that the new version still has is not converted, but the table's `set` applies to it.
            let escapes_becomes = entity != self.entity && rule.when.is_none() && remains;
            let target = rule.becomes.as_ref().and_then(|it| self.new.entity_named(it));
            let target_inherits = target
                .zip(namesake)
                .is_some_and(|(target, it)| self.new.is_a(target, self.new[it].owner));
            let is_tidied = |value: &&toml::Value| {
                rule.keeps_meaning.has(name)
                    && mentions(value, name)
                    && !reads_indirectly(value)
                    && self.inputs(value).all(|it| same(it, name))
            };
            Some(Table {
                rule,
                tidied: rule.set.values().filter(is_tidied).collect(),
                entity,
                tests_indirectly: self.tests_indirectly(rule),
                name,
                new_value: rule
                    .set
                    .iter()
                    .find(|(it, _)| same(it, name) || is_namesake(it))
                    .map(|it| it.1),
                has_moved_down: entity != self.entity && next.is_none_or(lacks_it),
                converts_entity,
                is_for_other_entity: converts_entity && !escapes_becomes && !target_inherits,
            })
        };
        self.rules().into_iter().filter_map(table).collect()
    }

    /// Whether the condition of `rule` uses `SELF` or a derived attribute.
    fn tests_indirectly(&self, rule: &EntityRule) -> bool {
        let is_derived = |name| {
            let attribute = self.old.attribute_named(self.entity, name);
            attribute.is_some_and(|it| matches!(self.old[it].kind, AttributeKind::Derived(_)))
        };
        let condition = toml::Value::from(rule.when.as_deref().unwrap_or_default());
        reads_indirectly(&condition) || words(&condition).into_iter().any(is_derived)
    }

    /// Returns the new attribute that has the same name as the old attribute `original`. If the entity
    /// inherits `a.name` and `b.name`, then `a.name` is never matched with the new `b.name`.
    pub fn namesake(&self, original: AttributeId) -> Option<AttributeId> {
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

    /// Returns the new attribute that always receives the value of the tables' old attribute unchanged.
    fn copied_to(&self, tables: &[Table]) -> Option<AttributeId> {
        let target_of =
            |key: &str| Some(self.new[self.new.attribute_named(self.successor, key)?].original);
        // A copy counts only if its table wins over every table that computes the same target. So
        // `set.mass = "weight * 1000"` for a subtype overrules `set.mass = "weight"` for its supertype.
        let is_overruled = |target: AttributeId, position: usize| {
            let mut rivals = tables.iter().enumerate().filter(|(at, it)| {
                *at < position || !self.old.is_a(tables[position].entity, it.entity)
            });
            rivals.any(|(_, table)| {
                let mut values = table.rule.set.iter().filter(|it| target_of(it.0) == Some(target));
                values.any(|it| table.changes(it.1))
            })
        };
        let always = tables
            .iter()
            .enumerate()
            .filter(|(_, it)| it.rule.when.is_none() && !it.converts_entity);
        let mut targets = always.flat_map(|(position, table)| {
            let copies = table.rule.set.iter().filter(|(_, value)| table.is_copied_by(value));
            copies
                .filter_map(|(key, _)| target_of(key))
                .filter(move |&it| !is_overruled(it, position))
        });
        targets.next()
    }
}
