//! Builds the new record of an instance that the migration keeps. Also works out what became of
//! each of the instance's old attribute values, for the report.

use express_runtime::tools::{Item, RawRecord};

use super::making::Source;
use super::state::{MappedItem, Pass};
use crate::fitting::add_retypes;
use crate::mapping::Policy;
use crate::plan::{Fill, Kept, Leftover, NewSlot, Setting};
use crate::report::{Effect, Harm, Note};
use crate::step::{Decision, Value, has};
use crate::values::{Old, Part};

/// Returns whether `item` holds data. An unset value (`$`), a derived value (`*`) and an empty list
/// do not.
fn is_given(item: &Item) -> bool {
    match item {
        Item::Null | Item::Star => false,
        Item::List(all) => !all.is_empty(),
        _ => true,
    }
}

/// A new record while it is being built.
struct Record<'a> {
    items: Vec<Item>,
    /// The entries of the mapping's `set` and `default` tables that were used to compute `items`.
    used: Vec<&'a Value>,
}

impl<'a, S> Pass<'a, S> {
    /// Returns the records that an old instance becomes in the new model. Usually there is one.
    /// There are several if the mapping splits the instance, one for each element of a list. There
    /// are none if a required attribute referred to a dropped instance.
    pub(super) fn records(&mut self, old: Old, kept: &'a Kept<'a>) -> Vec<Vec<Item>> {
        self.retypes.clear();
        for &slot in &kept.selects {
            add_retypes(self.step, &old.instance.item(slot), &mut self.retypes);
        }
        let Some((slot, (elements, ty))) = kept.split.and_then(|it| Some((it, old.elements(it)?)))
        else {
            return self.record(old, kept).into_iter().collect();
        };
        let record =
            |element| self.record(Old { part: Some(Part { slot, element, ty: &ty }), ..old }, kept);
        elements.iter().filter_map(record).collect()
    }

    /// Builds one new record. Returns `None` if a required attribute is left without a value
    /// because the instance that it referred to was dropped.
    fn record(&mut self, old: Old, kept: &'a Kept<'a>) -> Option<Vec<Item>> {
        let mut record = Record { items: Vec::with_capacity(kept.slots.len()), used: Vec::new() };
        for slot in &kept.slots {
            self.has_lost_reference = false;
            let item = self.attribute(old, kept, slot, &mut record.used);
            if self.has_lost_reference && slot.is_required() && item == Item::Null {
                self.note_mapped_items(&[], &mut []);
                return None;
            }
            record.items.push(item);
        }
        self.note_mapped_items(&kept.slots, &mut record.items);
        for (slot, item) in kept.slots.iter().zip(&record.items) {
            if slot.is_required() && *item == Item::Null && !old.lacked(slot) {
                let why = "the new schema requires a value that the old file lacks";
                self.note(
                    old,
                    Note::of(Effect::ValueMissing, slot.attribute.name, why),
                    String::new(),
                );
            }
        }
        for leftover in kept.leftovers.iter().filter(|it| old.has_value(it.slot)) {
            match leftover.policy {
                Policy::Trusting => self.note_trusted_leftover(old, leftover),
                Policy::Strict => self.note_leftover(old, kept, leftover, &record),
            }
        }
        if !old.kind.name.eq_ignore_ascii_case(&kept.new.name) {
            let note = Note::of(Effect::InstanceReplaced, "", &format!("by {}", kept.new.name));
            self.note(old, note.with(self.harm_of_fate(old.instance)), String::new());
        }
        Some(record.items)
    }

    /// Returns the value of one attribute of the new record. If the value comes from an entry of
    /// the mapping, that entry is added to `used`.
    fn attribute(
        &mut self,
        old: Old,
        kept: &Kept,
        slot: &NewSlot<'a>,
        used: &mut Vec<&'a Value>,
    ) -> Item {
        let name = slot.attribute.name;
        let ty = &self.step.new_tables.attribute(slot.id).ty;
        let (old, source) = match slot.fill {
            Fill::Derived => return Item::Star,
            Fill::Nothing => (old, Source::untyped(Item::Null)),
            Fill::Copied(from) => {
                let (item, ty) = old.slot(from);
                (old, Source { item, ty, attribute: old.attribute_name(from) })
            }
            Fill::Set(Setting { value, policy }) => {
                let old = Old { policy, ..old };
                used.push(value);
                (old, self.evaluated(old, name, value))
            }
        };
        let mut had_value = is_given(&source.item);
        let item = self.fitted(old, name, source, Some(ty));
        if let Fill::Set(Setting { value, .. }) = slot.fill
            && !matches!(value, Value::Attribute(_))
        {
            let read = old.read_by(value);
            had_value |=
                !read.is_empty() && read.iter().all(|&it| is_given(&old.instance.item(it)));
            self.note_computed(old, kept, name, value, &item);
        }
        let Some(Setting { value, policy }) =
            slot.default.filter(|_| item == Item::Null && !had_value)
        else {
            return item;
        };
        used.push(value);
        let item = self.computed(Old { policy, ..old }, name, value, ty);
        if item != Item::Null {
            let note = Note::of(Effect::DefaultFilled, name, "the old file has no value");
            self.note(old, note, item.to_string());
        }
        item
    }

    /// Logs that the new attribute `name` was set to `item`. `value` is the mapping's entry from
    /// which `item` was computed.
    fn note_computed(&mut self, old: Old, kept: &Kept, name: &str, value: &Value, item: &Item) {
        let read = old.read_by(value).into_iter();
        match item {
            // The mapping computed an unset value. Under `Policy::Strict`, log nothing here:
            // `note_leftover` reports what became of the old values that went into the computation.
            Item::Null if old.policy == Policy::Strict => {}
            Item::Null => {
                for slot in read.filter(|&it| old.has_value(it)) {
                    let is_precious =
                        old.attribute_name(slot).is_some_and(|it| has(&kept.precious, it));
                    let why = format!("the mapping could not compute {name} from it");
                    self.note_value(
                        old,
                        slot,
                        Effect::ValueDropped,
                        &why,
                        Harm::loss_if(is_precious),
                    );
                }
            }
            _ if value.is_constant() => {
                let note = Note::of(Effect::DefaultFilled, name, "the mapping gives it");
                self.note(old, note, item.to_string());
            }
            _ => {
                // The report shows the old values beside the computed value, because the mapping's
                // expression may have kept only a part of the old values.
                let sources = Item::List(read.map(|slot| old.instance.item(slot)).collect());
                let note = Note::of(Effect::ValueComputed, name, "the mapping computes it");
                self.note(old, note, format!("{item} from {sources}"));
            }
        }
    }

    /// Logs the enumeration items that the mapping has replaced or dropped in the current record.
    /// `slots` are the new record's attributes, and `items` are their values.
    ///
    /// This may also change `items`. A rule can use `named_in` to choose an attribute that keeps
    /// the old item's name as text. If that attribute is unset, the name is written to it.
    pub(super) fn note_mapped_items(&mut self, slots: &[NewSlot], items: &mut [Item]) {
        for MappedItem { rule, name, instance, note, shown, otherwise } in
            std::mem::take(&mut self.mapped_items)
        {
            let Some(old) = self.model.instance(instance).map(|it| self.old(it)) else { continue };
            let position = |wanted: &String| {
                slots.iter().position(|it| it.attribute.name.eq_ignore_ascii_case(wanted))
            };
            let at = rule.named_in.iter().find_map(position);
            if let Some(at) = at.filter(|&at| items[at] == Item::Null) {
                items[at] = Item::Text(name.clone());
                let why = "it keeps the name of the enumeration item that was replaced";
                self.note(
                    old,
                    Note::of(Effect::ValueComputed, slots[at].attribute.name, why),
                    items[at].to_string(),
                );
            }
            let is_named = at.is_some_and(
                |at| matches!(&items[at], Item::Text(text) if text.eq_ignore_ascii_case(&name)),
            );
            let reason = rule.reason.clone().filter(|_| is_named || rule.named_in.is_empty());
            self.note(old, note.with(reason.map_or(otherwise, Harm::Excused)), shown);
        }
    }

    /// Logs what became of an old attribute's value that was not simply copied to a new attribute.
    /// This version is for `Policy::Strict`.
    fn note_leftover(&mut self, old: Old, kept: &Kept, leftover: &Leftover, record: &Record) {
        let attribute = old.attribute_name(leftover.slot);
        let copies_it = |value: &&Value| attribute.is_some_and(|it| old.is_copied_by(it, value));
        if record.used.iter().any(copies_it) {
            return;
        }
        let name_of = |&slot: &usize| kept.slots[slot].attribute.name;
        let computed =
            leftover.computed_into.iter().find(|&&it| is_given(&record.items[it])).map(name_of);
        let judged = || self.harm_to_value(old, attribute);
        let (effect, why, harm) = if leftover.moved_into.iter().any(copies_it) {
            (Effect::ValueReplaced, MOVED.to_owned(), Harm::None)
        } else if !is_given(&old.instance.item(leftover.slot)) {
            (Effect::ValueDropped, "the list is empty".to_owned(), Harm::None)
        } else if let Some(name) = computed {
            (Effect::ValueReplaced, format!("the mapping computes {name} from it"), judged())
        } else if let Some(name) = leftover.computed_into.first().map(name_of) {
            (
                Effect::ValueDropped,
                format!("the mapping could not compute {name} from it"),
                Harm::Loss,
            )
        } else if leftover.moved_into.iter().any(|it| old.creates(it)) {
            (
                Effect::ValueReplaced,
                "the mapping computes a new instance from it".to_owned(),
                judged(),
            )
        } else {
            let harm = if leftover.decision == Decision::Lost { Harm::Loss } else { judged() };
            (Effect::ValueDropped, why_dropped(leftover.decision).to_owned(), harm)
        };
        self.note_value(old, leftover.slot, effect, &why, harm);
    }

    /// Logs what became of an old attribute's value that was not simply copied to a new attribute.
    /// This version is for mapping files of versions 1 and 2 (`Policy::Trusting`).
    fn note_trusted_leftover(&mut self, old: Old, leftover: &Leftover) {
        let Leftover { slot, decision, .. } = *leftover;
        if !leftover.computed_into.is_empty() {
            return;
        }
        if leftover.moved_into.iter().any(|it| old.creates(it)) {
            self.note_value(old, slot, Effect::ValueReplaced, MOVED, Harm::None);
        } else {
            let harm = Harm::loss_if(decision != Decision::Dropped);
            self.note_value(old, slot, Effect::ValueDropped, why_dropped(decision), harm);
        }
    }

    /// Logs what happened to the value at position `slot` of the old record.
    pub(super) fn note_value(
        &mut self,
        old: Old,
        slot: usize,
        effect: Effect,
        why: &str,
        harm: Harm,
    ) {
        let name = old.attribute_name(slot).unwrap_or("(a surplus value)");
        self.note(old, Note::of(effect, name, why).with(harm), old.instance.item(slot).to_string());
    }
}

const MOVED: &str = "it was moved to a new instance";

fn why_dropped(decision: Decision) -> &'static str {
    match decision {
        Decision::Dropped => "the mapping drops it",
        Decision::Lost => {
            "the new schema cannot store it, and the meaning of the model changes without it"
        }
        Decision::Undecided => {
            "the new schema lacks the attribute, and no mapping says where it goes"
        }
    }
}
