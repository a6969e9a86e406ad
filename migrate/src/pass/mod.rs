//! Runs one step of a migration: writes the records of the new model, and logs every change.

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

/// Whether a change counts as a loss, which the person who migrates must accept first.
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

/// A new instance that is waiting to be written.
struct Created {
    name: u64,
    kind: usize,
    items: Vec<Item>,
}

/// The value that replaces the references to an inlined instance.
struct Inlined {
    /// The new type that this value is meant for (`inline_as`), or `None` for the general value.
    only_as: Option<TypeId>,
    item: Item,
    ty: Type,
}

/// The state of one pass over the old model.
struct Pass<'a, S> {
    step: &'a Step,
    model: &'a Model<S>,
    plans: &'a Plans<'a>,
    /// The instances that are dropped because a required attribute referred to a dropped instance.
    dependents_dropped: FxHashSet<u64>,
    /// The new model.
    out: Assembly,
    /// For each plan, the number of its kind of record in `out`, once a record has been written.
    kinds: Vec<Option<usize>>,
    /// The instances that were created for the current old instance and are not written yet.
    created: Vec<Created>,
    /// The value of each inlined instance. It is cached, so that any instances that the value
    /// creates are created only once.
    inlined: FxHashMap<u64, Vec<Inlined>>,
    /// The values that are shared by the whole model (`once = true`), by their keys.
    made_once: FxHashMap<&'a str, Item>,
    identifiers: Option<Identifiers>,
    /// The changes of type that apply to all select values of the current record.
    retypes: Vec<Retype>,
    /// The old enumeration items whose names the current record must keep as text (`named_in`).
    items_to_name: Vec<(&'a ItemRule, String)>,
    /// Whether a reference was dropped from the attribute that is being converted.
    has_lost_reference: bool,
    /// An error from creating an instance, which is returned once the current record is finished.
    failure: Option<express_runtime::Error>,
    log: Log,
}

pub(super) fn run<S>(step: &Step, model: &Model<S>, log: &mut Log) -> Result<AnyModel> {
    let plans = Plans::new(step, model)?;
    let mut dependents_dropped = FxHashSet::default();
    let mut gone: Vec<Instance> =
        model.iter().filter(|&it| matches!(plans.of(it).outcome, Outcome::Dropped(_))).collect();
    // While writing, an instance may turn out to lose a required reference because it does not fit
    // the new type. The instance is then dropped too, and the model is written again.
    loop {
        let mut trial = Pass::new(step, model, &plans, dependents_dropped)?;
        trial.dependents_dropped.extend(gone.iter().map(Instance::id));
        trial.drop_dependents(gone);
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
            items_to_name: Vec::new(),
            has_lost_reference: false,
            failure: None,
            log: Log::default(),
        })
    }

    fn old(&self, instance: Instance<'a>) -> Old<'a> {
        Old { step: self.step, kind: &self.plans.of(instance).old, instance, part: None }
    }

    /// Drops every instance that requires an instance in `gone`, directly or indirectly.
    fn drop_dependents(&mut self, mut gone: Vec<Instance<'a>>) {
        // Work level by level, so that a referrer of many dropped instances is converted only once.
        while !gone.is_empty() {
            let mut seen = FxHashSet::default();
            let mut referrers: Vec<Instance> =
                gone.drain(..).flat_map(|it| it.referrers()).collect();
            while let Some(referrer) = referrers.pop() {
                match &self.plans.of(referrer).outcome {
                    _ if self.dependents_dropped.contains(&referrer.id())
                        || !seen.insert(referrer.id()) => {}
                    Outcome::Inlined(_) => referrers.extend(referrer.referrers()),
                    Outcome::Kept(kept) if self.records(self.old(referrer), kept).is_empty() => {
                        gone.push(referrer)
                    }
                    _ => {}
                }
            }
            self.dependents_dropped.extend(gone.iter().map(Instance::id));
            self.inlined.clear();
            self.created.clear();
        }
    }

    /// Writes the new records of an old instance. Returns `false` if the instance must be dropped,
    /// because it has lost a required reference.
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
                self.drop(old, "the new schema cannot store it, and the meaning of the model changes without it", Harm::Loss);
            }
            Outcome::Dropped(Decision::Undecided) => {
                self.drop(
                    old,
                    "the new schema lacks the entity, and no mapping says what it becomes",
                    Harm::Loss,
                );
            }
            _ if self.dependents_dropped.contains(&instance.id()) => {
                self.drop(
                    old,
                    "a required attribute referred to an instance that was dropped",
                    Harm::loss_if(is_precious()),
                );
                return Ok(true);
            }
            Outcome::Inlined(_) => {}
            Outcome::Foreign => {
                let unconverted =
                    |slot| self.fitted(old, "", (instance.item(slot), Type::Any), None);
                let items: Vec<Item> = (0..old.kind.slots.len()).map(unconverted).collect();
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

    /// Writes the second or a later record of an instance that is split. The record gets a new name
    /// and new identifiers.
    fn write_split_off(&mut self, old: Old, kept: &Kept, mut items: Vec<Item>) -> Result<()> {
        for (place, item) in kept.slots.iter().zip(&mut items) {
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
                            ", completed or shortened to fit {},",
                            self.step.new_tables.defined(ty).name
                        )
                    });
                    let why = format!(
                        "its value{} replaces each reference to it",
                        fitted.unwrap_or_default()
                    );
                    // The report shows the whole old record, since the value may keep only a part
                    // of it.
                    self.note(old, note(&why), format!("{item} from {}", old.record()));
                }
            }
            None if instance.referrers().any(is_inlined) => {
                self.note(old, note("it is part of another inlined instance"), old.record());
            }
            None => {
                self.drop(
                    old,
                    "the new schema stores it only as a value of another instance, and no instance that is kept refers to it",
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
            let note = Note::of(
                Effect::HeaderNoteDropped,
                "",
                "the note applies only to the old schema, so it was removed",
            );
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

    /// Logs that an instance is dropped, with all its values.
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
