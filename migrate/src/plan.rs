//! Works out a *plan* for each kind of record: what its instances become, and where each new
//! attribute gets its value. A *slot* is the position of an attribute in a record.

use express_runtime::private::tables::{Attribute, AttributeId, EntityId, Schema, Source, Type};
use express_runtime::tools::{Assembly, RecordKind};
use express_runtime::{AnyModel, Result};

use crate::step::{Decision, Fate, Inline, Rule, Settings, Step, Value, has};

/// What to do with the old instances that have the same entities and match the same rules.
pub(super) struct Plan<'a> {
    pub old: RecordKind,
    pub outcome: Outcome<'a>,
    /// Further instances to create for each old instance.
    pub also: Vec<&'a Value>,
}

pub(super) enum Outcome<'a> {
    Kept(Box<Kept<'a>>),
    /// The instance's entity is not in the old schema, so its record is copied unchanged.
    Foreign,
    Inlined(&'a Inline),
    Dropped(Decision),
}

/// How to build the new record of an instance that is kept.
pub(super) struct Kept<'a> {
    pub new: RecordKind,
    pub slots: Vec<NewSlot<'a>>,
    /// The old slots whose values no new attribute receives.
    pub unused: Vec<Unused<'a>>,
    /// The old attributes whose values count as a loss, unless the mapping computes a value from
    /// them.
    pub precious: Vec<&'a str>,
    /// The old slot of a list that is split: each element gets a new record of its own.
    pub split: Option<usize>,
    /// The old slots that hold select values which `[types]` may retype. Empty unless a record can
    /// hold several such values, which must then be retyped together.
    pub selects: Vec<usize>,
}

/// An old attribute whose value no new attribute receives.
pub(super) struct Unused<'a> {
    pub slot: usize,
    pub decision: Decision,
    /// The values in `also` that read the attribute. If one is created, the value is not dropped.
    pub moved_into: Vec<&'a Value>,
}

/// An attribute of the new record.
pub(super) struct NewSlot<'a> {
    pub id: AttributeId,
    pub attribute: &'static Attribute,
    pub fill: Fill<'a>,
    pub default: Option<&'a Value>,
}

/// Where a new attribute gets its value.
#[derive(Clone, Copy)]
pub(super) enum Fill<'a> {
    /// The attribute is derived, so it is written as `*`.
    Derived,
    /// The value is copied from this slot of the old record.
    Copied(usize),
    /// The mapping's `set` gives the value.
    Set(&'a Value),
    /// The attribute is new and has no value, unless it has a default.
    Nothing,
}

impl NewSlot<'_> {
    pub fn is_required(&self) -> bool {
        matches!(self.attribute.source, Source::Required)
    }
}

pub(super) struct Planner<'a> {
    step: &'a Step,
    /// An empty model of each schema, used only to look up the slots of records.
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

    /// Returns the plan for records of the kind `old`, given the `rules` whose conditions are true.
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
            // A supertype's rule changes a subtype only if the new schema lacks the subtype, or if
            // the rule has a condition.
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

    /// Returns whether `rule` stops the old attribute `name` from being copied to the new attribute
    /// of that name. If the attribute has only moved down from the rule's entity to a subtype, the
    /// subtype's instances keep their values.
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
                return Some(Unused {
                    slot,
                    decision: Decision::Undecided,
                    moved_into: Vec::new(),
                });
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
            let moved_into: Vec<&Value> = also.filter(|it| it.reads(attribute.name)).collect();
            let decision = if has(&precious, attribute.name) {
                Decision::Lost
            } else if is_replaced
                || is_named(attribute.name)
                || is_named("*")
                || !moved_into.is_empty()
            {
                Decision::Dropped
            } else {
                Decision::Undecided
            };
            let is_taken = places.iter().any(takes_it);
            (attribute.is_explicit() && !is_taken).then_some(Unused { slot, decision, moved_into })
        };
        let unused = old.slots.iter().enumerate().filter_map(unused).collect();
        let split = rules.iter().find_map(|it| slot_named(old, it.split.as_ref()?));
        Kept { unused, precious, split, selects: self.selects(old), slots: places, new }
    }
}

pub(super) fn slot_named(kind: &RecordKind, name: &str) -> Option<usize> {
    kind.slots.iter().position(|it| it.is_some_and(|(_, it)| it.name.eq_ignore_ascii_case(name)))
}

/// Returns the old slot of the attribute that has the same name as a new attribute. If several
/// attributes of a record share the name, the entities that declare them must match too.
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
