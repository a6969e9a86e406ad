//! Writes the records of the new model, and logs what could not stay as it was.

mod making;
mod records;

use express_runtime::private::tables::{Type, TypeId};
use express_runtime::tools::{Assembly, Item, RawRecord};
use express_runtime::{AnyModel, Instance, Model, Result};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::header::without_notes;
use crate::identifiers::Identifiers;
use crate::plan::{Kept, Outcome};
use crate::report::{Effect, Log, Note};
use crate::step::{Decision, ItemRule, Retype, Step};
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

/// A record that is not yet written.
struct Created {
    name: u64,
    kind: usize,
    items: Vec<Item>,
}

/// The value that stands for an instance.
struct Inlined {
    /// The new type for which the mapping has this value of its own.
    only_as: Option<TypeId>,
    item: Item,
    ty: Type,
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
    created: Vec<Created>,
    /// The values of inlined instances, so that what they create is created once.
    inlined: FxHashMap<u64, Vec<Inlined>>,
    /// The values that are made once for the whole model.
    made_once: FxHashMap<&'a str, Item>,
    identifiers: Option<Identifiers>,
    /// The types that change in the record at hand.
    retypes: Vec<Retype>,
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

impl<'a, S> Pass<'a, S> {
    fn new(
        step: &'a Step,
        model: &'a Model<S>,
        plans: &'a Plans<'a>,
        dependents_dropped: FxHashSet<u64>,
    ) -> Result<Pass<'a, S>> {
        let out = Assembly::succeeding(model, &step.new, step.new_tables)?;
        let kinds = vec![None; plans.all.len()];
        Ok(Pass {
            step,
            model,
            plans,
            dependents_dropped,
            out,
            kinds,
            created: Vec::new(),
            inlined: FxHashMap::default(),
            made_once: FxHashMap::default(),
            identifiers: None,
            retypes: Vec::new(),
            to_name: Vec::new(),
            has_lost_reference: false,
            failure: None,
            log: Log::default(),
        })
    }

    fn old(&self, instance: Instance<'a>) -> Old<'a> {
        Old { step: self.step, kind: &self.plans.of(instance).old, instance, part: None }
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
                    Outcome::Kept(kept) if self.records(self.old(user), kept).is_empty() => {
                        gone.push(user)
                    }
                    _ => {}
                }
            }
            self.dependents_dropped.extend(gone.iter().map(Instance::id));
            self.inlined.clear();
            self.created.clear();
        }
    }

    /// False if the instance turns out not to stand.
    fn write(&mut self, instance: Instance<'a>) -> Result<bool> {
        let plan = self.plans.of(instance);
        let old = self.old(instance);
        let is_precious = || self.step.is_precious(&old.kind.entities);
        match &plan.outcome {
            Outcome::Dropped(Decision::Dropped) => {
                let harm = Harm::loss_if(self.step.precious.is_some() && is_precious());
                self.drop(old, "the mapping drops it", harm);
            }
            Outcome::Dropped(Decision::Lost) => {
                self.drop(old, "the model says something else without it", Harm::Loss);
            }
            Outcome::Dropped(Decision::Undecided) => {
                self.drop(
                    old,
                    "the new schema lacks it, and no mapping says what it becomes",
                    Harm::Loss,
                );
            }
            _ if self.dependents_dropped.contains(&instance.id()) => {
                self.drop(
                    old,
                    "it cannot stand without what was dropped",
                    Harm::loss_if(is_precious()),
                );
                return Ok(true);
            }
            Outcome::Inlined(_) => {}
            Outcome::Foreign => {
                let as_it_is = |slot| self.fitted(old, "", (instance.item(slot), Type::Any), None);
                let items: Vec<Item> = (0..old.kind.slots.len()).map(as_it_is).collect();
                let kind = self.new_kind(instance, None)?;
                self.out.push(instance.id(), kind, &items)?;
            }
            Outcome::Kept(kept) => {
                let mut records = self.records(old, kept).into_iter();
                let Some(items) = records.next() else { return Ok(false) };
                let kind = self.new_kind(instance, Some(kept))?;
                self.out.push(instance.id(), kind, &items)?;
                records.try_for_each(|items| self.write_split_off(old, kept, items))?;
            }
        }
        for value in &plan.also {
            self.evaluated(old, "", value);
        }
        self.created.drain(..).try_for_each(|it| self.out.push(it.name, it.kind, &it.items))?;
        self.failure.take().map_or(Ok(true), Err)
    }

    fn new_kind(&mut self, instance: Instance, kept: Option<&Kept>) -> Result<usize> {
        let plan = self.plans.number_of(instance);
        let kind = match (self.kinds[plan], kept) {
            (Some(known), _) => known,
            (None, Some(kept)) => self.out.kind_of(&kept.new.entities)?.number,
            (None, None) => self.out.kind_like(self.model, instance.record_kind())?.number,
        };
        self.kinds[plan] = Some(kind);
        Ok(kind)
    }

    /// A further record of an instance that is split. It gets identifiers of its own.
    fn write_split_off(&mut self, old: Old, kept: &Kept, mut items: Vec<Item>) -> Result<()> {
        for (place, item) in kept.places.iter().zip(&mut items) {
            if let (Type::Defined(ty), Item::Text(_)) = (place.attribute.ty, &item)
                && let Some(own) = self.new_identifier(ty)
            {
                *item = own;
            }
        }
        let name = self.out.new_name()?;
        let note = Note::of(Effect::InstanceCreated, "", &format!("split from {}", old.kind.name));
        self.log.add(&kept.new.name, note, name, format!("for #{}", old.instance.id()));
        let kind = self.new_kind(old.instance, Some(kept))?;
        self.out.push(name, kind, &items)
    }

    fn note_inlined(&mut self, instance: Instance<'a>) {
        let old = self.old(instance);
        let plans = self.plans;
        let is_inlined = |it| matches!(plans.of(it).outcome, Outcome::Inlined(_));
        let note = |why: &str| Note::of(Effect::InstanceInlined, "", why);
        match self.inlined.remove(&instance.id()) {
            Some(values) => {
                for Inlined { only_as, item, .. } in values {
                    let fitted = only_as.map(|ty| {
                        format!(
                            ", filled in or cut to make it {},",
                            self.step.new_tables.defined(ty).name
                        )
                    });
                    let why = format!(
                        "its value{} stands where it was referred to",
                        fitted.unwrap_or_default()
                    );
                    // The value may keep only a part of the record.
                    self.note(old, note(&why), format!("{item} from {}", old.record()));
                }
            }
            None if instance.referrers().any(is_inlined) => {
                self.note(old, note("it is a part of another that is inlined"), old.record());
            }
            None => {
                self.drop(
                    old,
                    "it can only be inlined, and nothing that is left refers to it",
                    Harm::None,
                );
            }
        }
    }

    fn clear_header(&mut self) {
        let cleared = without_notes(self.model.header().description(), &self.step.dropped_notes);
        if !cleared.notes.is_empty() {
            self.out.describe(cleared.lines);
        }
        for text in cleared.notes {
            let note = Note::of(Effect::HeaderNoteDropped, "", "it is not true of the new model");
            self.log.add("FILE_DESCRIPTION", note, 0, Item::Text(text).to_string());
        }
    }

    fn finish(mut self, log: &mut Log) -> AnyModel {
        for instance in self.model.iter() {
            let is_inlined = matches!(self.plans.of(instance).outcome, Outcome::Inlined(_));
            if is_inlined {
                self.note_inlined(instance);
            }
        }
        for &(name, why) in &self.plans.unevaluated {
            let note =
                Note::of(Effect::NotEvaluated, "", &format!("a condition of the mapping: {why}"));
            if let Some(instance) = self.model.instance(name) {
                self.note(self.old(instance), note.loss(true), String::new());
            }
        }
        self.clear_header();
        log.append(self.log, self.step.new.name());
        self.out.finish()
    }

    fn note(&mut self, old: Old, note: Note, value: String) {
        self.log.add(&old.kind.name, note, old.instance.id(), value);
    }

    /// Logs the whole record.
    fn drop(&mut self, old: Old, why: &str, harm: Harm) {
        self.log
            .touched
            .extend(old.instance.values().flat_map(|(_, it)| it.instances()).map(|it| it.id()));
        self.note(
            old,
            Note::of(Effect::InstanceDropped, "", why).loss(harm == Harm::Loss),
            old.record(),
        );
    }
}
