//! What becomes of the records of one kind.

use express_runtime::private::tables::{Attribute, AttributeId, EntityId, Schema, Source, Type};
use express_runtime::tools::{Assembly, RecordKind};
use express_runtime::{AnyModel, Result};

use crate::step::{Decision, Fate, Inline, Rule, Settings, Step, Value, has};

pub(super) struct Plan<'a> {
    pub old: RecordKind,
    pub outcome: Outcome<'a>,
    /// The instances that are created beside it.
    pub also: Vec<&'a Value>,
}

pub(super) enum Outcome<'a> {
    Kept(Box<Kept<'a>>),
    /// Its entity is not in the old schema, so it is written as it was read.
    Foreign,
    Inlined(&'a Inline),
    Dropped(Decision),
}

pub(super) struct Kept<'a> {
    pub new: RecordKind,
    pub places: Vec<NewSlot<'a>>,
    /// The old places whose values go nowhere.
    pub unused: Vec<Unused<'a>>,
    /// The old attributes whose values are a loss unless something is made of them.
    pub precious: Vec<&'a str>,
    /// The old place for each of whose elements there is a record.
    pub split: Option<usize>,
    /// The old places with values of selects, if there can be several in one record.
    pub selects: Vec<usize>,
}

pub(super) struct Unused<'a> {
    pub slot: usize,
    pub decision: Decision,
    /// The instances beside it that take the value, if they are created.
    pub takers: Vec<&'a Value>,
}

/// An attribute of the new record.
pub(super) struct NewSlot<'a> {
    pub id: AttributeId,
    pub attribute: &'static Attribute,
    pub fill: Fill<'a>,
    pub default: Option<&'a Value>,
}

#[derive(Clone, Copy)]
pub(super) enum Fill<'a> {
    Derived,
    /// From this place of the old record.
    Copied(usize),
    Set(&'a Value),
    Nothing,
}

impl NewSlot<'_> {
    pub fn is_required(&self) -> bool {
        matches!(self.attribute.source, Source::Required)
    }
}

pub(super) struct Planner<'a> {
    step: &'a Step,
    /// They hold no instance, and only tell the places of records.
    old: Assembly,
    new: Assembly,
}

impl<'a> Planner<'a> {
    pub fn new(step: &'a Step) -> Result<Planner<'a>> {
        let empty = AnyModel::empty(&step.old);
        Ok(Planner {
            step,
            old: Assembly::succeeding(&empty, &step.old, step.old_tables)?,
            new: Assembly::succeeding(&empty, &step.new, step.new_tables)?,
        })
    }

    pub fn kind_of(&mut self, entity: EntityId) -> Result<RecordKind> {
        self.old.kind_of(&[entity])
    }

    pub fn rules_for(&self, kind: &RecordKind) -> Vec<&'a Rule> {
        self.step.rules.iter().filter(|it| kind.entities.contains(&it.entity)).collect()
    }

    /// `rules` are those that hold for the instances in question.
    pub fn plan(&mut self, old: &RecordKind, rules: &[&'a Rule]) -> Result<Plan<'a>> {
        let schema = self.step.old_tables;
        let mut entities = Vec::new();
        let also = || rules.iter().flat_map(|it| &it.also).collect();
        let plan = |outcome| Ok(Plan { old: old.clone(), outcome, also: also() });
        let is_leaf = |id: &&EntityId| {
            old.entities.iter().all(|&it| !schema.entity(it).supertypes.contains(id))
        };
        for &leaf in old.entities.iter().filter(is_leaf) {
            let lineage = schema.with_supertypes(&[leaf]);
            let namesake = self.step.namesake(leaf);
            // A subtype that the new schema has stays what it is, unless a condition picks it.
            let applies = |it: &&&Rule| {
                it.entity == leaf
                    || lineage.contains(&it.entity) && (namesake.is_none() || it.when.is_some())
            };
            match (rules.iter().filter(applies).find_map(|it| it.fate.as_ref()), namesake) {
                (Some(&Fate::Becomes(entity)), _) | (None, Some(entity)) => entities.push(entity),
                (Some(Fate::Inline(value)), _) => return plan(Outcome::Inlined(value)),
                (Some(&Fate::Drop(decision)), _) => return plan(Outcome::Dropped(decision)),
                (None, None) => return plan(Outcome::Dropped(Decision::Undecided)),
            }
        }
        if entities.is_empty() {
            return plan(Outcome::Foreign);
        }
        let new = self.new.kind_of(&entities)?;
        plan(Outcome::Kept(Box::new(self.kept(old, new, rules))))
    }

    /// Whether a rule keeps a value from the new attribute of its name. A rule for an entity that
    /// has no such attribute does not speak of a subtype that has.
    fn withholds(&self, rule: &Rule, old: &RecordKind, name: &str) -> bool {
        let (before, after) = self.step.tables();
        let target = match rule.fate {
            Some(Fate::Becomes(entity)) => Some(entity),
            _ => after.entity_named(before.entity(rule.entity).name),
        };
        let has_it = |entity| {
            let mut all = after
                .with_supertypes(&[entity])
                .into_iter()
                .flat_map(|it| after.entity(it).attributes);
            all.any(|it| it.name.eq_ignore_ascii_case(name))
        };
        let has_subtype =
            old.entities.iter().any(|&it| before.entity(it).supertypes.contains(&rule.entity));
        has(&rule.drop_values, name) && (!has_subtype || target.is_some_and(has_it))
    }

    fn selects(&self, old: &RecordKind) -> Vec<usize> {
        let schema = self.step.old_tables;
        let mut slots = Vec::new();
        let mut has_list = false;
        for (slot, own) in old.slots.iter().enumerate() {
            let Some((_, attribute)) = own else { continue };
            let mut ty = &attribute.ty;
            while let Type::Aggregate(many) = schema.unfolded(ty) {
                ty = &many.element;
            }
            let Type::Defined(select) = *ty else { continue };
            if self.step.types.iter().any(|it| schema.member_for(select, it.old).is_some()) {
                slots.push(slot);
                has_list |= !std::ptr::eq(ty, &attribute.ty);
            }
        }
        if has_list || slots.len() > 1 { slots } else { Vec::new() }
    }

    fn kept(&self, old: &RecordKind, new: RecordKind, rules: &[&'a Rule]) -> Kept<'a> {
        let setting = |of: fn(&Rule) -> &Settings, name: &str| {
            rules
                .iter()
                .flat_map(|&it| of(it))
                .find(|it| it.0.eq_ignore_ascii_case(name))
                .map(|it| &it.1)
        };
        let is_named = |name: &str| rules.iter().any(|it| has(&it.drop_values, name));
        let place = |&(id, attribute): &(AttributeId, &'static Attribute)| {
            let source = namesake(self.step.tables(), old, &new, (id, attribute))
                .filter(|_| !rules.iter().any(|it| self.withholds(it, old, attribute.name)));
            let fill = match (setting(|it| &it.set, attribute.name), source) {
                _ if !attribute.is_explicit() => Fill::Derived,
                (Some(value), _) => Fill::Set(value),
                (None, source) => source.map_or(Fill::Nothing, Fill::Copied),
            };
            NewSlot { id, attribute, fill, default: setting(|it| &it.default, attribute.name) }
        };
        let places: Vec<NewSlot> = new.slots.iter().flatten().map(place).collect();
        let precious: Vec<&str> =
            rules.iter().flat_map(|it| &it.lose_values).map(String::as_str).collect();
        let unused = |(slot, own): (usize, &Option<(AttributeId, &Attribute)>)| {
            let Some((_, attribute)) = own else {
                return Some(Unused { slot, decision: Decision::Undecided, takers: Vec::new() });
            };
            let takes_it = |place: &NewSlot| match place.fill {
                Fill::Copied(source) => source == slot,
                Fill::Set(value) => value.reads(attribute.name),
                Fill::Derived | Fill::Nothing => false,
            };
            let is_replaced = places.iter().any(|it| {
                !matches!(it.fill, Fill::Nothing)
                    && it.attribute.name.eq_ignore_ascii_case(attribute.name)
            });
            let also = rules.iter().flat_map(|it| &it.also);
            let takers: Vec<&Value> = also.filter(|it| it.reads(attribute.name)).collect();
            let decision = if has(&precious, attribute.name) {
                Decision::Lost
            } else if is_replaced || is_named(attribute.name) || is_named("*") || !takers.is_empty()
            {
                Decision::Dropped
            } else {
                Decision::Undecided
            };
            let is_taken = places.iter().any(takes_it);
            (attribute.is_explicit() && !is_taken).then_some(Unused { slot, decision, takers })
        };
        let unused = old.slots.iter().enumerate().filter_map(unused).collect();
        let split = rules.iter().find_map(|it| slot_named(old, it.split.as_ref()?));
        Kept { unused, precious, split, selects: self.selects(old), places, new }
    }
}

pub(super) fn slot_named(kind: &RecordKind, name: &str) -> Option<usize> {
    kind.slots.iter().position(|it| it.is_some_and(|(_, it)| it.name.eq_ignore_ascii_case(name)))
}

/// The old place of the attribute of the same name. Where an entity has several, their declarers must agree too.
fn namesake(
    schemas: (&Schema, &Schema),
    old: &RecordKind,
    new: &RecordKind,
    (id, attribute): (AttributeId, &Attribute),
) -> Option<usize> {
    let named = |kind: &RecordKind| -> Vec<(usize, AttributeId)> {
        let all = kind.slots.iter().enumerate().filter_map(|(slot, it)| Some((slot, (*it)?)));
        all.filter(|(_, (_, it))| it.name.eq_ignore_ascii_case(attribute.name))
            .map(|(slot, (id, _))| (slot, id))
            .collect()
    };
    let is_its_own = |it: &&(usize, AttributeId)| {
        schemas.0.entity(it.1.0).name.eq_ignore_ascii_case(schemas.1.entity(id.0).name)
    };
    match (&named(old)[..], named(new).len()) {
        ([(slot, _)], 1) => Some(*slot),
        (several, _) => several.iter().find(is_its_own).map(|it| it.0),
    }
}
