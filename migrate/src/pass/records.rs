//! Builds the new record of an instance that is kept.

use express_runtime::private::tables::Type;
use express_runtime::tools::{Item, RawRecord};

use super::{Harm, Pass};
use crate::fitting::add_retypes;
use crate::plan::{Fill, Kept, NewSlot};
use crate::report::{Effect, Note};
use crate::step::{Decision, Value, has};
use crate::values::{Old, Part};

fn is_given(item: &Item) -> bool {
    match item {
        Item::Null | Item::Star => false,
        Item::List(all) => !all.is_empty(),
        _ => true,
    }
}

impl<'a, S> Pass<'a, S> {
    /// Returns the new records of an instance: usually one, several if the instance is split, and
    /// none if it has lost a required reference.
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

    /// Builds one new record. Returns `None` if a required attribute has lost its reference.
    fn record(&mut self, old: Old, kept: &'a Kept<'a>) -> Option<Vec<Item>> {
        let mut items = Vec::with_capacity(kept.slots.len());
        self.items_to_name.clear();
        for place in &kept.slots {
            self.has_lost_reference = false;
            items.push(self.attribute(old, kept, place));
            if self.has_lost_reference && place.is_required() && items.last() == Some(&Item::Null) {
                return None;
            }
        }
        for (rule, item) in std::mem::take(&mut self.items_to_name) {
            let at = rule.named_in.iter().find_map(|name| {
                kept.slots.iter().position(|it| it.attribute.name.eq_ignore_ascii_case(name))
            });
            if let Some(at) = at.filter(|&at| items[at] == Item::Null) {
                items[at] = Item::Text(item);
                self.note(
                    old,
                    Note::of(
                        Effect::ValueComputed,
                        kept.slots[at].attribute.name,
                        "it keeps the name of the enumeration item that was replaced",
                    ),
                    items[at].to_string(),
                );
            }
        }
        for (place, _) in kept.slots.iter().zip(&items).filter(|(place, item)| {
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
        for unused in &kept.unused {
            if unused.moved_into.iter().any(|it| old.creates(it)) {
                let why = "it was moved to a new instance";
                self.note_value(old, unused.slot, Effect::ValueReplaced, why, Harm::None);
                continue;
            }
            let why = match unused.decision {
                Decision::Dropped => "the mapping drops it",
                Decision::Lost => {
                    "the new schema cannot store it, and the meaning of the model changes without it"
                }
                Decision::Undecided => {
                    "the new schema lacks the attribute, and no mapping says where it goes"
                }
            };
            self.drop_value(
                old,
                unused.slot,
                why,
                Harm::loss_if(unused.decision != Decision::Dropped),
            );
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

    pub(super) fn drop_value(&mut self, old: Old, slot: usize, why: &str, harm: Harm) {
        self.note_value(old, slot, Effect::ValueDropped, why, harm);
    }

    fn note_value(&mut self, old: Old, slot: usize, effect: Effect, why: &str, harm: Harm) {
        let item = old.instance.item(slot);
        if !matches!(item, Item::Null | Item::Star) {
            let name = old.kind.slots[slot].map_or("(a surplus value)", |it| it.1.name);
            self.note(old, Note::of(effect, name, why).loss(harm == Harm::Loss), item.to_string());
        }
    }

    /// Returns the value of one attribute of the new record.
    fn attribute(&mut self, old: Old, kept: &Kept, place: &NewSlot<'a>) -> Item {
        let name = place.attribute.name;
        let ty = &self.step.new_tables.attribute(place.id).ty;
        let source = match place.fill {
            Fill::Derived => return Item::Star,
            Fill::Nothing => (Item::Null, Type::Any),
            Fill::Copied(slot) => old.slot(slot),
            Fill::Set(value) => self.evaluated(old, name, value),
        };
        let mut had_value = is_given(&source.0);
        let item = self.fitted(old, name, source, Some(ty));
        if let Fill::Set(value) = place.fill
            && !matches!(value, Value::Attribute(_))
        {
            let read = old.read_by(value);
            had_value |=
                !read.is_empty() && read.iter().all(|&it| is_given(&old.instance.item(it)));
            self.note_computed(old, kept, name, value, &item);
        }
        match place.default.filter(|_| item == Item::Null && !had_value) {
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

    fn note_computed(&mut self, old: Old, kept: &Kept, name: &str, value: &Value, item: &Item) {
        let read = old.read_by(value).into_iter();
        match item {
            Item::Null => read.for_each(|slot| {
                let is_precious =
                    old.kind.slots[slot].is_some_and(|it| has(&kept.precious, it.1.name));
                let why = format!("the mapping could not compute {name} from it");
                self.drop_value(old, slot, &why, Harm::loss_if(is_precious));
            }),
            _ if value.is_constant() => self.note(
                old,
                Note::of(Effect::DefaultFilled, name, "the mapping gives it"),
                item.to_string(),
            ),
            _ => {
                // The report shows the old values too, since an expression may keep only a part of
                // them.
                let sources = Item::List(read.map(|slot| old.instance.item(slot)).collect());
                self.note(
                    old,
                    Note::of(Effect::ValueComputed, name, "the mapping computes it"),
                    format!("{item} from {sources}"),
                );
            }
        }
    }
}
