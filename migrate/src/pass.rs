//! Writes the records of the new model, and logs what could not stay as it was.

use express_runtime::private::tables::{EntityId, Source, Type};
use express_runtime::tools::{Assembly, Item, RawRecord, RecordKind};
use express_runtime::{AnyModel, Instance, Model, Result};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::fitting::{Cause, Fitter, Target};
use crate::plan::{Fill, Kept, NewSlot, Outcome, Planner};
use crate::report::{Effect, Log, Note};
use crate::step::{Fate, ItemRule, Settings, Step, Value};
use crate::values::{Old, Plans};

/// Whether dropping something keeps the new model from being written without consent.
#[derive(Clone, Copy, PartialEq)]
enum Harm {
    None,
    Loss,
}

impl Harm {
    fn loss_if(condition: bool) -> Harm {
        if condition { Harm::Loss } else { Harm::None }
    }
}

struct Pass<'a, S> {
    step: &'a Step,
    model: &'a Model<S>,
    plans: &'a Plans<'a>,
    /// Those that are dropped because what they need is.
    dependents_dropped: FxHashSet<u64>,
    out: Assembly,
    /// By plan: the number of its kind in `out`.
    kinds: Vec<Option<usize>>,
    /// What has been created for the instance at hand, and is not yet written.
    created: Vec<(u64, RecordKind, Vec<Item>)>,
    /// The values of inlined instances, so that what they create is created once.
    inlined: FxHashMap<u64, (Item, Type)>,
    to_name: Vec<(&'a ItemRule, String)>,
    /// Whether a reference has been lost since this was cleared.
    has_lost_reference: bool,
    failure: Option<express_runtime::Error>,
    log: Log,
}

pub(super) fn run<S>(step: &Step, model: &Model<S>, log: &mut Log) -> Result<AnyModel> {
    let plans = Plans::new(step, model)?;
    let mut dependents_dropped = FxHashSet::default();
    let mut gone: Vec<Instance> =
        model.iter().filter(|&it| matches!(plans.of(it).outcome, Outcome::Dropped(_))).collect();
    // What falls only for a value that does not fit is found while writing, and takes a second round.
    loop {
        let mut trial = Pass::new(step, model, &plans, dependents_dropped)?;
        trial.dependents_dropped.extend(gone.iter().map(Instance::id));
        trial.spread(gone);
        let mut pass = Pass::new(step, model, &plans, trial.dependents_dropped)?;
        gone = Vec::new();
        for instance in model.iter() {
            gone.extend((!pass.write(instance)?).then_some(instance));
        }
        if gone.is_empty() {
            return Ok(pass.finish(log));
        }
        dependents_dropped = pass.dependents_dropped;
    }
}

/// A constant of the mapping that does not fit its attribute.
pub(super) fn mismatched_constant(step: &Step) -> Option<String> {
    let mut planner = Planner::new(step).ok()?;
    let empty = AnyModel::empty(&step.old);
    let after = step.new_tables;
    step.rules
        .iter()
        .filter(|rule| rule.set.iter().chain(&rule.default).any(|it| it.1.is_constant()))
        .find_map(|rule| {
            let kind = planner.kind_of(rule.entity).ok()?;
            let mut sample = Assembly::succeeding(&empty, &step.old, step.old_tables).ok()?;
            let number = sample.kind_of(&[rule.entity]).ok()?.number;
            sample.push(1, number, &vec![Item::Null; kind.slots.len()]).ok()?;
            let sample = sample.finish();
            let old = Old { step, kind: &kind, instance: sample.instance(1)? };
            let target = if let Some(Fate::Becomes(entity)) = rule.fate {
                entity
            } else {
                after.entity_named(kind.name.as_str())?
            };
            rule.set.iter().chain(&rule.default).filter(|it| it.1.is_constant()).find_map(
                |(name, value)| {
                    let mut attributes = after
                        .with_supertypes(&[target])
                        .into_iter()
                        .flat_map(|it| after.entity(it).attributes);
                    let ty = &attributes.find(|it| it.name.eq_ignore_ascii_case(name))?.ty;
                    let item = old.value(value, &mut |_, _| Item::Null).ok()?.0;
                    let mut unknown = |_| Target::Unknown;
                    let mut fitter = Fitter::new(step, &mut unknown);
                    fitter.fit(item.clone(), &Type::Any, ty);
                    (!fitter.lost.is_empty()).then(|| {
                        format!(
                            "{}: {name} should be {}, but is {item}",
                            rule.place,
                            after.describe(ty)
                        )
                    })
                },
            )
        })
}

impl<'a, S> Pass<'a, S> {
    fn new(
        step: &'a Step,
        model: &'a Model<S>,
        plans: &'a Plans<'a>,
        dependents_dropped: FxHashSet<u64>,
    ) -> Result<Pass<'a, S>> {
        let (created, inlined, to_name, log) = Default::default();
        let out = Assembly::succeeding(model, &step.new, step.new_tables)?;
        let kinds = vec![None; plans.all.len()];
        Ok(Pass {
            step,
            model,
            plans,
            dependents_dropped,
            out,
            kinds,
            created,
            inlined,
            to_name,
            has_lost_reference: false,
            failure: None,
            log,
        })
    }

    fn old(&self, instance: Instance<'a>) -> Old<'a> {
        Old { step: self.step, kind: &self.plans.of(instance).old, instance }
    }

    /// Drops what cannot stand without `gone`, at any distance.
    fn spread(&mut self, mut gone: Vec<Instance<'a>>) {
        // In waves, so that an instance that holds many of them is looked at once for all.
        while !gone.is_empty() {
            let mut seen = FxHashSet::default();
            let mut users: Vec<Instance> = gone.drain(..).flat_map(|it| it.referrers()).collect();
            while let Some(user) = users.pop() {
                match &self.plans.of(user).outcome {
                    _ if self.dependents_dropped.contains(&user.id())
                        || !seen.insert(user.id()) => {}
                    Outcome::Inlined(_) => users.extend(user.referrers()),
                    Outcome::Kept(kept) if self.record(self.old(user), kept).is_none() => {
                        gone.push(user)
                    }
                    _ => {}
                }
            }
            self.dependents_dropped.extend(gone.iter().map(Instance::id));
            (self.inlined, self.created) = Default::default();
        }
    }

    /// False if the instance turns out not to stand.
    fn write(&mut self, instance: Instance<'a>) -> Result<bool> {
        let number = self.plans.number_of(instance);
        let old = self.old(instance);
        let is_precious = || self.step.is_precious(&old.kind.entities);
        let (kind, items) = match &self.plans.all[number].outcome {
            Outcome::Dropped(true) => {
                return Ok(self.drop(
                    old,
                    "the mapping drops it",
                    Harm::loss_if(self.step.precious.is_some() && is_precious()),
                ));
            }
            Outcome::Dropped(false) => {
                return Ok(self.drop(
                    old,
                    "the new schema lacks it, and no mapping says what it becomes",
                    Harm::Loss,
                ));
            }
            _ if self.dependents_dropped.contains(&instance.id()) => {
                return Ok(self.drop(
                    old,
                    "it cannot stand without what was dropped",
                    Harm::loss_if(is_precious()),
                ));
            }
            Outcome::Inlined(_) => return Ok(true),
            Outcome::Foreign => (
                None,
                (0..old.kind.slots.len())
                    .map(|slot| self.fitted(old, "", (instance.item(slot), Type::Any), None))
                    .collect(),
            ),
            Outcome::Kept(kept) => match self.record(old, kept) {
                Some(items) => (Some(&kept.new), items),
                None => return Ok(false),
            },
        };
        let kind = match (self.kinds[number], kind) {
            (Some(known), _) => known,
            (None, Some(kind)) => self.out.kind_of(&kind.entities)?.number,
            (None, None) => self.out.kind_like(self.model, old.kind.number)?.number,
        };
        self.kinds[number] = Some(kind);
        self.out.push(instance.id(), kind, &items)?;
        self.created
            .drain(..)
            .try_for_each(|(name, kind, items)| self.out.push(name, kind.number, &items))?;
        self.failure.take().map_or(Ok(true), Err)
    }

    fn finish(mut self, log: &mut Log) -> AnyModel {
        for instance in
            self.model.iter().filter(|&it| matches!(self.plans.of(it).outcome, Outcome::Inlined(_)))
        {
            let old = self.old(instance);
            match self.inlined.get(&instance.id()).map(|it| it.0.to_string()) {
                Some(value) => self.note(
                    old,
                    Note::of(
                        Effect::InstanceInlined,
                        "",
                        "its value stands where it was referred to",
                    ),
                    value,
                ),
                None if instance
                    .referrers()
                    .any(|it| matches!(self.plans.of(it).outcome, Outcome::Inlined(_))) =>
                {
                    self.note(
                        old,
                        Note::of(
                            Effect::InstanceInlined,
                            "",
                            "it is a part of another that is inlined",
                        ),
                        old.record(),
                    );
                }
                None => {
                    _ = self.drop(
                        old,
                        "it can only be inlined, and nothing that is left refers to it",
                        Harm::None,
                    )
                }
            }
        }
        for &(name, why) in &self.plans.unevaluated {
            let note =
                Note::of(Effect::NotEvaluated, "", &format!("a condition of the mapping: {why}"))
                    .loss(true);
            self.model
                .instance(name)
                .into_iter()
                .for_each(|it| self.note(self.old(it), note.clone(), String::new()));
        }
        log.append(self.log, self.step.new.name());
        self.out.finish()
    }

    fn note(&mut self, old: Old, note: Note, value: String) {
        self.log.add(&old.kind.name, note, old.instance.id(), value);
    }

    /// Logs the whole record, and gives true.
    fn drop(&mut self, old: Old, why: &str, harm: Harm) -> bool {
        self.log
            .touched
            .extend(old.instance.values().flat_map(|(_, it)| it.instances()).map(|it| it.id()));
        self.note(
            old,
            Note::of(Effect::InstanceDropped, "", why).loss(harm == Harm::Loss),
            old.record(),
        );
        true
    }

    /// `None` if a required attribute has lost what it referred to.
    fn record(&mut self, old: Old<'a>, kept: &'a Kept<'a>) -> Option<Vec<Item>> {
        let mut items = Vec::with_capacity(kept.places.len());
        self.to_name.clear();
        for place in &kept.places {
            self.has_lost_reference = false;
            items.push(self.place(old, place));
            if self.has_lost_reference && place.is_required() && items.last() == Some(&Item::Null) {
                return None;
            }
        }
        for (rule, item) in std::mem::take(&mut self.to_name) {
            let at = rule.named_in.iter().find_map(|name| {
                kept.places.iter().position(|it| it.attribute.name.eq_ignore_ascii_case(name))
            });
            if let Some(at) = at.filter(|&at| items[at] == Item::Null) {
                items[at] = Item::Text(item);
                self.note(
                    old,
                    Note::of(
                        Effect::ValueComputed,
                        kept.places[at].attribute.name,
                        "it names the item that was replaced",
                    ),
                    items[at].to_string(),
                );
            }
        }
        for (place, _) in kept.places.iter().zip(&items).filter(|(place, item)| {
            place.is_required() && **item == Item::Null && !old.lacked(place)
        }) {
            self.note(
                old,
                Note::of(
                    Effect::ValueMissing,
                    place.attribute.name,
                    "the new schema requires a value that the old file lacks",
                ),
                String::new(),
            );
        }
        for &(slot, is_decided) in &kept.unused {
            let why = if is_decided {
                "the mapping has no place for it"
            } else {
                "the new schema lacks the attribute, and no mapping says where it goes"
            };
            self.drop_value(old, slot, why, Harm::loss_if(!is_decided));
        }
        if !old.kind.name.eq_ignore_ascii_case(&kept.new.name) {
            self.note(
                old,
                Note::of(Effect::InstanceReplaced, "", &format!("by {}", kept.new.name)),
                String::new(),
            );
        }
        Some(items)
    }

    fn drop_value(&mut self, old: Old, slot: usize, why: &str, harm: Harm) {
        let item = old.instance.item(slot);
        if !matches!(item, Item::Null | Item::Star) {
            let name = old.kind.slots[slot].map_or("(a surplus value)", |it| it.1.name);
            self.note(
                old,
                Note::of(Effect::ValueDropped, name, why).loss(harm == Harm::Loss),
                item.to_string(),
            );
        }
    }

    fn place(&mut self, old: Old<'a>, place: &NewSlot<'a>) -> Item {
        let name = place.attribute.name;
        let ty = &self.step.new_tables.attribute(place.id).ty;
        let item = match place.fill {
            Fill::Derived => return Item::Star,
            Fill::Nothing => Item::Null,
            Fill::Copied(slot) => self.fitted(old, name, old.place(slot), Some(ty)),
            Fill::Set(value) => self.set(old, name, value, ty),
        };
        match place.default.filter(|_| item == Item::Null) {
            Some(default) => {
                let item = self.computed(old, name, default, ty);
                if item != Item::Null {
                    self.note(
                        old,
                        Note::of(Effect::DefaultFilled, name, "the old file has no value"),
                        item.to_string(),
                    );
                }
                item
            }
            None => item,
        }
    }

    fn set(&mut self, old: Old<'a>, name: &str, value: &'a Value, ty: &Type) -> Item {
        let item = self.computed(old, name, value, ty);
        let read = (0..old.kind.slots.len())
            .filter(|&slot| old.kind.slots[slot].is_some_and(|it| value.reads(it.1.name)));
        match (value, &item) {
            (Value::Attribute(_), _) => {}
            (_, Item::Null) => read.for_each(|slot| {
                self.drop_value(
                    old,
                    slot,
                    &format!("the mapping makes no {name} of it"),
                    Harm::None,
                )
            }),
            _ if value.is_constant() => self.note(
                old,
                Note::of(Effect::DefaultFilled, name, "the mapping gives it"),
                item.to_string(),
            ),
            _ => {
                // An expression may keep only a part of what it reads.
                let sources = Item::List(read.map(|slot| old.instance.item(slot)).collect());
                self.note(
                    old,
                    Note::of(Effect::ValueComputed, name, "the mapping computes it"),
                    format!("{item} from {sources}"),
                );
            }
        }
        item
    }

    fn computed(&mut self, old: Old<'a>, name: &str, value: &'a Value, ty: &Type) -> Item {
        let value = self.evaluated(old, name, value);
        self.fitted(old, name, value, Some(ty))
    }

    fn evaluated(&mut self, old: Old<'a>, name: &str, value: &'a Value) -> (Item, Type) {
        old.value(value, &mut |entity, settings| self.create(old, entity, settings)).unwrap_or_else(
            |why| {
                self.note(old, Note::of(Effect::NotEvaluated, name, why).loss(true), String::new());
                (Item::Null, Type::Any)
            },
        )
    }

    fn create(&mut self, old: Old<'a>, entity: EntityId, settings: &'a Settings) -> Item {
        let made = self.out.kind_of(&[entity]).and_then(|kind| Ok((self.out.new_name()?, kind)));
        let Ok((name, kind)) = made.map_err(|error| self.failure = Some(error)) else {
            return Item::Null;
        };
        let mut items = Vec::new();
        for &(id, attribute) in kind.slots.iter().flatten() {
            items.push(
                match settings.iter().find(|it| it.0.eq_ignore_ascii_case(attribute.name)) {
                    _ if !attribute.is_explicit() => Item::Star,
                    Some((_, value)) => self.computed(
                        old,
                        attribute.name,
                        value,
                        &self.step.new_tables.attribute(id).ty,
                    ),
                    None => Item::Null,
                },
            );
            if matches!((attribute.source, items.last()), (Source::Required, Some(Item::Null))) {
                self.log.add(
                    &kind.name,
                    Note::of(Effect::ValueMissing, attribute.name, "the mapping gives it no value"),
                    name,
                    String::new(),
                );
            }
        }
        self.log.add(
            &kind.name,
            Note::of(Effect::InstanceCreated, "", &format!("for {}", old.kind.name)),
            name,
            format!("for #{}", old.instance.id()),
        );
        self.created.push((name, kind, items));
        Item::Name(name)
    }

    fn target(&mut self, name: u64) -> Target<'a> {
        let Some(instance) = self.model.instance(name) else { return Target::Unknown };
        let plan = self.plans.of(instance);
        match &plan.outcome {
            Outcome::Dropped(_) => Target::Dropped,
            _ if self.dependents_dropped.contains(&name) => Target::Dropped,
            Outcome::Foreign => Target::Unknown,
            Outcome::Kept(kept) => Target::Kept(&plan.old.entities, &kept.new.entities),
            Outcome::Inlined(value) => {
                if !self.inlined.contains_key(&name) {
                    // What it creates may refer back to it.
                    self.inlined.insert(name, (Item::Null, Type::Any));
                    let old = self.old(instance);
                    let evaluated = self.evaluated(self.old(instance), "", value);
                    let unread = (0..old.kind.slots.len()).filter(|&slot| {
                        old.kind.slots[slot].is_none_or(|it| !value.reads(it.1.name))
                    });
                    unread.for_each(|slot| {
                        self.drop_value(old, slot, "it is no part of what is inlined", Harm::None)
                    });
                    self.inlined.insert(name, evaluated);
                }
                let (item, ty) = self.inlined[&name].clone();
                Target::Inlined(item, ty)
            }
        }
    }

    /// With no new type, only the value's references are followed.
    fn fitted(
        &mut self,
        old: Old<'a>,
        name: &str,
        (item, was): (Item, Type),
        ty: Option<&Type>,
    ) -> Item {
        let step = self.step;
        let mut target = |name| self.target(name);
        let mut fitter = Fitter::new(step, &mut target);
        let is_empty =
            matches!(&item, Item::List(all) if all.is_empty()) && !matches!(was, Type::Any);
        let fitted = match ty {
            Some(ty) => fitter.fit(item, &was, ty),
            None => fitter.as_it_is(item),
        };
        let Fitter { lost, mut replaced, mut to_name, is_short, .. } = fitter;
        if is_short {
            self.note(
                old,
                Note::of(
                    Effect::ValueMissing,
                    name,
                    "the new schema requires more elements than the old file has",
                ),
                String::new(),
            );
        }
        replaced
            .extend((is_empty && fitted.is_none()).then(|| (Item::List(Vec::new()), Item::Null)));
        self.to_name.append(&mut to_name);
        for (before, after) in replaced {
            self.note(
                old,
                Note::of(Effect::ValueReplaced, name, "the new type does not hold it as it was"),
                format!("{before} by {after}"),
            );
        }
        for (item, cause) in lost {
            let referred =
                if let Item::Name(name) = item { self.model.instance(name) } else { None };
            let is_precious = |it: Instance| step.is_precious(&self.plans.of(it).old.entities);
            let (why, is_loss) = match cause {
                Cause::TargetDropped => ("what it referred to is dropped", false),
                Cause::Mismatch => (
                    "it does not fit the new type",
                    is_precious(old.instance) && referred.is_none_or(is_precious),
                ),
                Cause::ItemDropped => ("the mapping drops the item", false),
                Cause::ItemUndecided => (
                    "the new enumeration lacks the item, and no mapping says what it becomes",
                    true,
                ),
                Cause::Repeated => ("the new type holds each element once", false),
            };
            self.has_lost_reference |= referred.is_some();
            self.log.touched.extend(referred.map(|it| it.id()));
            self.note(
                old,
                Note::of(Effect::ValueDropped, name, why).loss(is_loss),
                item.to_string(),
            );
        }
        fitted.unwrap_or(Item::Null)
    }
}
