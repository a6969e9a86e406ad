//! Migrates each old instance. It is kept, split into several instances, replaced by a value
//! wherever it is referred to, or dropped.

use express_runtime::private::tables::Type;
use express_runtime::tools::{Item, RawRecord};
use express_runtime::{AnyModel, Instance, Result};
use rustc_hash::FxHashSet;

use super::making::Source;
use super::state::{Inlined, Pass};
use crate::header::without_notes;
use crate::mapping::Policy;
use crate::plan::{Kept, Outcome};
use crate::report::{Effect, Harm, Log, Note};
use crate::step::{Decision, Inline};
use crate::values::Old;

impl<'a, S> Pass<'a, S> {
    /// Marks the instances in `gone` as dropped. Also drops each instance that thereby loses a
    /// required reference, and so on transitively.
    pub(super) fn drop_with_dependents(&mut self, gone: Vec<Instance<'a>>) {
        let mut gone: Vec<_> = gone.into_iter().map(|it| (it, self.plans.of(it).policy)).collect();
        let referrers_of = |(instance, policy): (Instance<'a>, Policy)| {
            instance.referrers().map(move |it| (it, policy))
        };
        // Work breadth first, so that an instance that refers to many dropped instances is checked
        // only once in each round.
        while !gone.is_empty() {
            self.dependents.extend(gone.iter().map(|(it, policy)| (it.id(), *policy)));
            self.inlined.clear();
            self.created.clear();
            let mut seen = FxHashSet::default();
            let mut referrers: Vec<_> = gone.drain(..).flat_map(referrers_of).collect();
            while let Some((referrer, policy)) = referrers.pop() {
                match &self.plans.of(referrer).outcome {
                    _ if self.dependents.contains_key(&referrer.id())
                        || !seen.insert(referrer.id()) => {}
                    Outcome::Inlined(_) => referrers.extend(referrers_of((referrer, policy))),
                    Outcome::Kept(kept) if self.records(self.old(referrer), kept).is_empty() => {
                        gone.push((referrer, policy))
                    }
                    _ => {}
                }
            }
        }
    }

    /// Writes the records that an old instance becomes in the new model. Returns `false` if the
    /// instance must be dropped, because one of its required attributes referred to another dropped
    /// instance.
    pub(super) fn write(&mut self, instance: Instance<'a>) -> Result<bool> {
        let plan = self.plans.of(instance);
        let old = self.old(instance);
        match &plan.outcome {
            Outcome::Dropped(decision) => {
                let why = match decision {
                    Decision::Dropped => "the mapping drops it",
                    Decision::Lost => {
                        "the new schema cannot store it, and the meaning of the model changes without it"
                    }
                    Decision::Undecided => {
                        "the new schema lacks the entity, and no mapping says what it becomes"
                    }
                };
                self.note_dropped(old, why, self.harm_of_drop(instance));
            }
            _ if self.dependents.contains_key(&instance.id()) => {
                let why = "a required attribute referred to an instance that was dropped or no longer fits";
                self.note_dropped(old, why, self.harm_of_drop(instance));
                return Ok(true);
            }
            Outcome::Inlined(_) => {}
            Outcome::Foreign => {
                let unconverted =
                    |slot| self.fitted(old, "", Source::untyped(instance.item(slot)), None);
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
                for warning in plan.rules.iter().filter_map(|it| it.warning.as_ref()) {
                    self.note(old, Note::of(Effect::Warning, "", warning), String::new());
                }
            }
        }
        for also in &plan.also {
            self.evaluated(Old { policy: also.policy, ..old }, "", also.value);
        }
        self.note_mapped_items(&[], &mut []);
        self.created.drain(..).try_for_each(|it| self.out.push(it.name, it.kind, &it.items))?;
        self.failure.take().map_or(Ok(true), Err)
    }

    /// Returns the record kind that `instance` has in the new model. A record kind is a combination
    /// of entities, and each model numbers its own kinds. `kept` is `None` if the instance's entity
    /// is not in the old schema.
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

    /// Writes one of the extra records of an instance that the mapping splits into several. The
    /// record gets a new instance name (`#n`), and new values for its identifier attributes, such
    /// as a UUID.
    fn write_split_off(&mut self, old: Old, kept: &Kept, mut items: Vec<Item>) -> Result<()> {
        for (slot, item) in kept.slots.iter().zip(&mut items) {
            if let (Type::Defined(ty), Item::Text(_)) = (slot.attribute.ty, &item)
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

    /// Logs that `instance` was removed, and that the references to it were replaced by a value.
    /// Call this only after all those references have been replaced.
    fn note_inlined(&mut self, instance: Instance<'a>, inline: &Inline) {
        let old = self.old(instance);
        let harm = self.harm_of_fate(instance);
        let note = |why: &str, harm| Note::of(Effect::InstanceInlined, "", why).with(harm);
        let Some(values) = self.inlined.remove(&instance.id()) else {
            if old.policy == Policy::Strict {
                self.note_left_out(old, &inline.value);
            }
            if instance
                .referrers()
                .any(|it| matches!(self.plans.of(it).outcome, Outcome::Inlined(_)))
            {
                self.note(old, note("it is part of another inlined instance", harm), old.record());
            } else {
                self.note_dropped(
                    old,
                    "it can only be inlined, and no instance that is kept refers to it",
                    harm,
                );
            }
            return;
        };
        for Inlined { only_as, item, .. } in values {
            let type_name = only_as.map(|it| self.step.new_tables.defined(it).name);
            let (why, harm) = match (&item, type_name) {
                (Item::Null, _) => (
                    "the mapping could not compute a value to replace it".to_owned(),
                    self.harm_of_drop(instance),
                ),
                (_, Some(ty)) => (
                    format!(
                        "its value, completed or shortened to fit {ty}, replaces each reference to it"
                    ),
                    harm.clone(),
                ),
                (_, None) => ("its value replaces each reference to it".to_owned(), harm.clone()),
            };
            // The value that replaces the instance may contain only some of its data, so the report
            // also shows the whole old record.
            self.note(old, note(&why, harm), format!("{item} from {}", old.record()));
        }
    }

    /// Logs that an instance is dropped, with all its values.
    fn note_dropped(&mut self, old: Old, why: &str, harm: Harm) {
        let referenced = old.instance.values().flat_map(|(_, it)| it.instances());
        self.log.touched.extend(referenced.map(|it| it.id()));
        self.note(old, Note::of(Effect::InstanceDropped, "", why).with(harm), old.record());
    }

    fn clear_header(&mut self) {
        let cleared = without_notes(self.model.header().description(), &self.step.dropped_notes);
        if !cleared.notes.is_empty() {
            self.out.describe(cleared.lines);
        }
        for text in cleared.notes {
            let why = "the note applies only to the old schema, so it was removed";
            let note = Note::of(Effect::HeaderNoteDropped, "", why);
            self.log.add("FILE_DESCRIPTION", note, 0, Item::Text(text).to_string());
        }
    }

    /// Returns the new model, and moves the changes that were logged while building it to `log`.
    pub(super) fn finish(mut self, log: &mut Log) -> AnyModel {
        for instance in self.model.iter() {
            if let Outcome::Inlined(inline) = self.plans.of(instance).outcome {
                self.note_inlined(instance, inline);
            }
        }
        for &(name, why) in &self.plans.unevaluated {
            let note =
                Note::of(Effect::NotEvaluated, "", &format!("a condition of the mapping: {why}"));
            if let Some(instance) = self.model.instance(name) {
                self.note(self.old(instance), note.with(Harm::Loss), String::new());
            }
        }
        self.clear_header();
        log.append(self.log, self.step.new.name());
        self.out.finish()
    }
}
