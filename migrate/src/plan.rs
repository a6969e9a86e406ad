//! Works out a *plan* for each kind of record in the old model, where a kind is an entity or a
//! combination of entities. The plan says what such instances become, and where each new attribute
//! gets its value.
//!
//! A *slot* is the position of an attribute in a record.

use express_runtime::private::tables::{Attribute, AttributeId, EntityId, Schema, Source, Type};
use express_runtime::tools::{Assembly, RecordKind};
use express_runtime::{AnyModel, Result};

use crate::mapping::Policy;
use crate::step::{Decision, Fate, Inline, Reason, Rule, Settings, Step, Value, has};

/// Says how to migrate a group of old instances. The instances of a group have the same entities,
/// and match the same rules of the mapping.
pub(super) struct Plan<'a> {
    pub old: RecordKind,
    pub outcome: Outcome<'a>,
    /// Further instances to create for each old instance.
    pub also: Vec<Setting<'a>>,
    /// The mapping rules that decide what becomes of the instance as a whole: they change its
    /// entity, drop it, or replace each reference to it by a value. Only a complex instance, which
    /// combines several entities, can have more than one such rule.
    pub deciding: Vec<&'a Rule>,
    /// All the mapping rules that apply to this plan's instances, highest priority first.
    pub rules: Vec<&'a Rule>,
    /// How strictly to judge the changes that the rules in `deciding` cause, when deciding whether
    /// they are losses.
    pub policy: Policy,
}

/// A value that a mapping rule assigns, paired with the `Policy` of that rule. The policy decides
/// which changes count as a loss of information.
#[derive(Clone, Copy)]
pub(super) struct Setting<'a> {
    pub value: &'a Value,
    pub policy: Policy,
}

impl<'a> Plan<'a> {
    /// Returns the mapping's explanations of why a change to the old `attribute` is harmless. Their
    /// conditions are not checked here.
    pub fn reasons_for(&self, attribute: &str) -> impl Iterator<Item = &'a Reason> {
        let is_about_it = move |reason: &&Reason| {
            reason.attribute.as_ref().is_some_and(|it| it.eq_ignore_ascii_case(attribute))
        };
        self.rules.iter().flat_map(|it| &it.reasons).filter(is_about_it)
    }

    /// Returns the mapping's explanations of why a change to the instance as a whole is harmless.
    ///
    /// Explanations from rules without a `fate` are always included. A rule with a `fate`, such as
    /// dropping the instance, explains only its own action. So its explanations are included only
    /// if that rule is passed as `deciding`.
    pub fn reasons_for_instance(
        &self,
        deciding: Option<&Rule>,
    ) -> impl Iterator<Item = &'a Reason> {
        let counts = move |rule: &&&'a Rule| {
            rule.fate.is_none() || deciding.is_some_and(|it| std::ptr::eq(it, **rule))
        };
        self.rules
            .iter()
            .filter(counts)
            .flat_map(|it| &it.reasons)
            .filter(|it| it.attribute.is_none())
    }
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
    /// The old attributes whose values are not simply copied to a new attribute.
    pub leftovers: Vec<Leftover<'a>>,
    /// The old attributes whose values must not be dropped silently. Dropping such a value is
    /// reported as a loss of information, unless the mapping computes a new value from it.
    pub precious: Vec<&'a str>,
    /// If the instance is split, the position in the old record of the list to split it by. Each
    /// element of that list gets a new record of its own.
    pub split: Option<usize>,
    /// The positions in the old record of the SELECT values that may have to change type together.
    /// When the mapping's `[types]` table changes the type of one value, the record's other values
    /// of that type change too. The list is empty if the record can hold at most one such value.
    pub selects: Vec<usize>,
}

/// An old attribute whose value is not simply copied to a new attribute. It is dropped, moved to
/// another instance, or used to compute other values.
pub(super) struct Leftover<'a> {
    pub slot: usize,
    pub decision: Decision,
    pub policy: Policy,
    /// The positions, in the new record, of the attributes whose values are computed from this old
    /// attribute.
    pub computed_into: Vec<usize>,
    /// The extra instances that are built from this attribute, as listed under the mapping's `also`
    /// key. If one of them is actually created, the attribute's value counts as moved rather than
    /// dropped.
    pub moved_into: Vec<&'a Value>,
}

/// An attribute of the new record.
pub(super) struct NewSlot<'a> {
    pub id: AttributeId,
    pub attribute: &'static Attribute,
    pub fill: Fill<'a>,
    pub default: Option<Setting<'a>>,
}

/// Where a new attribute gets its value.
#[derive(Clone, Copy)]
pub(super) enum Fill<'a> {
    /// The attribute is derived, so it is written as `*`.
    Derived,
    /// The value is copied from this position in the old record.
    Copied(usize),
    /// The value comes from the `set` key of a mapping rule.
    Set(Setting<'a>),
    /// The attribute is new. It stays unset unless the mapping gives it a default.
    Nothing,
}

impl NewSlot<'_> {
    pub fn is_required(&self) -> bool {
        matches!(self.attribute.source, Source::Required)
    }
}

pub(super) struct Planner<'a> {
    step: &'a Step,
    /// An empty model of each schema, used only to look up which attribute is at each position of a
    /// record.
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

    /// Returns the plan for migrating old records of the kind `old`. `rules` are the mapping rules
    /// whose `when` conditions, if any, are true for those records.
    pub fn plan(&mut self, old: &RecordKind, rules: &[&'a Rule]) -> Result<Plan<'a>> {
        let schema = self.step.old_tables;
        let mut entities = Vec::new();
        let mut deciding = Vec::new();
        let step_policy = self.step.policy;
        let plan = |outcome, deciding: Vec<&'a Rule>| {
            let also = |rule: &&'a Rule| {
                let policy = rule.policy;
                rule.also.iter().map(move |value| Setting { value, policy })
            };
            Ok(Plan {
                old: old.clone(),
                outcome,
                also: rules.iter().flat_map(also).collect(),
                policy: deciding.first().map_or(step_policy, |it| it.policy),
                deciding,
                rules: rules.to_vec(),
            })
        };
        let is_leaf = |id: &&EntityId| {
            old.entities.iter().all(|&it| !schema.entity(it).supertypes.contains(id))
        };
        for &leaf in old.entities.iter().filter(is_leaf) {
            let lineage = schema.with_supertypes(&[leaf]);
            let namesake = self.step.namesake(leaf);
            // A mapping rule for the entity itself always applies. A rule for one of its supertypes
            // applies only if the new schema has no concrete entity of this name, or if the rule
            // has a `when` condition.
            let applies = |it: &&&Rule| {
                it.entity == leaf
                    || lineage.contains(&it.entity) && (namesake.is_none() || it.when.is_some())
            };
            let rule = rules.iter().filter(applies).find(|it| it.fate.is_some()).copied();
            let outcome = match (rule.and_then(|it| it.fate.as_ref()), namesake) {
                (Some(&Fate::Becomes(entity)), _) | (None, Some(entity)) => {
                    entities.push(entity);
                    deciding.extend(rule);
                    continue;
                }
                (Some(Fate::Inline(value)), _) => Outcome::Inlined(value),
                (Some(&Fate::Drop(decision)), _) => Outcome::Dropped(decision),
                (None, None) => Outcome::Dropped(Decision::Undecided),
            };
            return plan(outcome, Vec::from_iter(rule));
        }
        if entities.is_empty() {
            return plan(Outcome::Foreign, deciding);
        }
        let new = self.new.kind_of(&entities)?;
        plan(Outcome::Kept(Box::new(self.kept(old, new, rules))), deciding)
    }

    /// Returns whether `rule` stops the old attribute `name` from being copied to the new attribute
    /// of the same name. Normally it does if it lists `name` in `drop_values`.
    ///
    /// The exception is an attribute that has moved to a subtype. Suppose that a rule drops
    /// `pipe.colour`, and the new schema declares `colour` only in the subtype `hose`. Then a
    /// `hose` keeps its colour.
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
            rules.iter().find_map(|&rule| {
                let (_, value) = of(rule).iter().find(|it| it.0.eq_ignore_ascii_case(name))?;
                Some(Setting { value, policy: rule.policy })
            })
        };
        let new_slot = |&(id, attribute): &(AttributeId, &'static Attribute)| {
            let source = namesake(self.step.tables(), old, &new, (id, attribute))
                .filter(|_| !rules.iter().any(|it| self.withholds(it, old, attribute.name)));
            let fill = match (setting(|it| &it.set, attribute.name), source) {
                _ if !attribute.is_explicit() => Fill::Derived,
                (Some(value), _) => Fill::Set(value),
                (None, source) => source.map_or(Fill::Nothing, Fill::Copied),
            };
            NewSlot { id, attribute, fill, default: setting(|it| &it.default, attribute.name) }
        };
        let slots: Vec<NewSlot> = new.slots.iter().flatten().map(new_slot).collect();
        Kept {
            leftovers: (0..old.slots.len())
                .filter_map(|it| self.leftover(old, it, &slots, rules))
                .collect(),
            precious: rules.iter().flat_map(|it| &it.lose_values).map(String::as_str).collect(),
            split: rules.iter().find_map(|it| slot_named(old, it.split.as_ref()?)),
            selects: self.selects(old),
            slots,
            new,
        }
    }

    /// Returns what happens to the value at position `slot` of the old record. Returns `None` if
    /// the value is simply copied, or if the attribute is derived.
    fn leftover(
        &self,
        old: &RecordKind,
        slot: usize,
        new: &[NewSlot],
        rules: &[&'a Rule],
    ) -> Option<Leftover<'a>> {
        let mut leftover = Leftover {
            slot,
            decision: Decision::Undecided,
            policy: self.step.policy,
            computed_into: Vec::new(),
            moved_into: Vec::new(),
        };
        // If there is no attribute at this position, the record has more values than its entity has
        // attributes.
        let Some((_, attribute)) = old.slots[slot] else { return Some(leftover) };
        let name = attribute.name;
        if !attribute.is_explicit() {
            return None;
        }
        // Each mapping rule has a policy, which decides whether its changes count as a loss.
        // `computing` collects the policies of the rules that compute a new value from this old
        // value. `discarding` collects those of the rules that discard the old value.
        let (mut computing, mut discarding) = (Vec::new(), Vec::new());
        for (position, new) in new.iter().enumerate() {
            let is_namesake = new.attribute.name.eq_ignore_ascii_case(name);
            match new.fill {
                Fill::Copied(source) if source == slot => return None,
                Fill::Set(Setting { value, policy }) if value.reads(name) => {
                    if matches!(value, Value::Attribute(_)) {
                        return None;
                    }
                    leftover.computed_into.push(position);
                    computing.push(policy);
                }
                Fill::Set(setting) if is_namesake => discarding.push(setting.policy),
                Fill::Copied(_) | Fill::Derived if is_namesake => discarding.push(self.step.policy),
                _ => {}
            }
        }
        for rule in rules {
            let count = leftover.moved_into.len();
            leftover.moved_into.extend(rule.also.iter().filter(|it| it.reads(name)));
            let is_moved = leftover.moved_into.len() > count;
            if is_moved || has(&rule.drop_values, name) || has(&rule.drop_values, "*") {
                discarding.push(rule.policy);
            }
        }
        let deciding = if computing.is_empty() { &discarding } else { &computing };
        if deciding.contains(&Policy::Trusting) {
            leftover.policy = Policy::Trusting;
        }
        if rules.iter().any(|it| has(&it.lose_values, name)) {
            leftover.decision = Decision::Lost;
        } else if !deciding.is_empty() {
            leftover.decision = Decision::Dropped;
            // If a rule lists the attribute in `drop_values`, treat it as dropped even if an
            // expression seems to read it. The expression may not really use it, because a bare
            // `SELF` counts as reading every attribute.
            if leftover.policy == Policy::Strict
                && rules.iter().any(|it| has(&it.drop_values, name))
            {
                leftover.computed_into.clear();
            }
        }
        Some(leftover)
    }
}

pub(super) fn slot_named(kind: &RecordKind, name: &str) -> Option<usize> {
    kind.slots.iter().position(|it| it.is_some_and(|(_, it)| it.name.eq_ignore_ascii_case(name)))
}

/// Finds the old attribute that has the same name as the new `attribute`, and returns its position
/// in the old record. If either record has several attributes of that name, the original
/// declarations must match too: their entity, and their name before any `RENAMED`.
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
    let is_its_own = |&&(_, old_id): &&(usize, AttributeId)| {
        let (before, after) = schemas;
        before.entity(old_id.0).name.eq_ignore_ascii_case(after.entity(id.0).name)
            && before.attribute(old_id).name.eq_ignore_ascii_case(after.attribute(id).name)
    };
    match (&named(old)[..], named(new).len()) {
        ([(slot, _)], 1) => Some(*slot),
        (several, _) => several.iter().find(is_its_own).map(|it| it.0),
    }
}
