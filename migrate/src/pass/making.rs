//! Produces the attribute values of the new model. It evaluates the mapping's values, creates the
//! new instances that they ask for, replaces references where the mapping says so, and converts the
//! results to their new types.

use express_runtime::Instance;
use express_runtime::private::tables::{self, EntityId, Type, TypeId};
use express_runtime::tools::{Item, identifier_of};

use super::state::{Created, Inlined, MappedItem, Pass};
use crate::fitting::{Cause, Change, Fitter, Target};
use crate::identifiers::Identifiers;
use crate::mapping::Policy;
use crate::plan::{Outcome, slot_named};
use crate::report::{Effect, Harm, Note};
use crate::step::{Inline, Settings, Sharing, Value};
use crate::values::{Old, Part, Wanted};

/// A value that has not been converted to its new type yet.
pub(super) struct Source<'a> {
    pub item: Item,
    /// The value's type in the old schema, or `Any` if the mapping computed it.
    pub ty: Type,
    /// The old attribute that the value is copied from, if any.
    pub attribute: Option<&'a str>,
}

impl Source<'_> {
    pub fn untyped(item: Item) -> Self {
        Source { item, ty: Type::Any, attribute: None }
    }
}

impl<'a, S> Pass<'a, S> {
    /// Evaluates the mapping's `value` on the instance `old`, to fill the attribute called `name`
    /// in the new model. Converts the result to `ty`, which is the type of that attribute.
    pub(super) fn computed(&mut self, old: Old, name: &str, value: &'a Value, ty: &Type) -> Item {
        let source = self.evaluated(old, name, value);
        self.fitted(old, name, source, Some(ty))
    }

    /// Evaluates the mapping's `value` on the instance `old`, to fill the attribute called `name`
    /// in the new model. If that fails, the result is unset, and the failure is logged as a loss of
    /// information.
    pub(super) fn evaluated(&mut self, old: Old, name: &str, value: &'a Value) -> Source<'a> {
        let attribute = if let Value::Attribute(it) = value { Some(it.as_str()) } else { None };
        match old.value(value, &mut |wanted| self.make(old, wanted)) {
            Ok((item, ty)) => Source { item, ty, attribute },
            Err(why) => {
                self.note(
                    old,
                    Note::of(Effect::NotEvaluated, name, why).with(Harm::Loss),
                    String::new(),
                );
                Source::untyped(Item::Null)
            }
        }
    }

    fn make(&mut self, old: Old, wanted: Wanted<'a>) -> Item {
        match wanted {
            Wanted::Instance { entity, per_element: None, settings } => {
                self.create(old, entity, settings)
            }
            Wanted::Instance { entity, per_element: Some(list), settings } => {
                let Some(slot) = slot_named(old.kind, list) else { return Item::Null };
                let Some((elements, ty)) = old.elements(slot) else { return Item::Null };
                let create = |element| {
                    self.create(
                        Old { part: Some(Part { slot, element, ty: &ty }), ..old },
                        entity,
                        settings,
                    )
                };
                Item::List(elements.iter().map(create).collect())
            }
            Wanted::Identifier(ty) => self.new_identifier(ty).unwrap_or(Item::Null),
            Wanted::Once { key, sharing, value } => {
                let key = (key, (sharing == Sharing::OneInstance).then(|| old.instance.id()));
                if !self.made_once.contains_key(&key) {
                    let item = self.evaluated(old, "", value).item;
                    self.made_once.insert(key, item);
                }
                self.made_once[&key].clone()
            }
        }
    }

    /// Generates a unique identifier, such as a UUID, as a value of the type `ty`. Returns `None`
    /// if `ty` is not declared as a type that holds identifiers.
    pub(super) fn new_identifier(&mut self, ty: TypeId) -> Option<Item> {
        identifier_of(self.step.new_tables, ty, 0)?;
        let uuid = self.identifiers.get_or_insert_with(|| Identifiers::of(self.model)).next_uuid();
        identifier_of(self.step.new_tables, ty, uuid).map(Item::Text)
    }

    /// Creates an instance of `entity`, an entity of the new schema, and returns a reference to the
    /// instance.
    fn create(&mut self, old: Old, entity: EntityId, settings: &'a Settings) -> Item {
        let made = self.out.kind_of(&[entity]).and_then(|kind| Ok((self.out.new_name()?, kind)));
        let Ok((name, kind)) = made.map_err(|error| self.failure = Some(error)) else {
            return Item::Null;
        };
        let mut items = Vec::new();
        for &(id, attribute) in kind.slots.iter().flatten() {
            let ty = &self.step.new_tables.attribute(id).ty;
            let item = match settings.iter().find(|it| it.0.eq_ignore_ascii_case(attribute.name)) {
                _ if !attribute.is_explicit() => Item::Star,
                Some((_, value)) => self.computed(old, attribute.name, value, ty),
                None => Item::Null,
            };
            if matches!((attribute.source, &item), (tables::Source::Required, Item::Null)) {
                let note =
                    Note::of(Effect::ValueMissing, attribute.name, "the mapping gives it no value");
                self.log.add(&kind.name, note, name, String::new());
            }
            items.push(item);
        }
        let note = Note::of(Effect::InstanceCreated, "", &format!("for {}", old.kind.name));
        self.log.add(&kind.name, note, name, format!("for #{}", old.instance.id()));
        self.created.push(Created { name, kind: kind.number, items });
        Item::Name(name)
    }

    /// Returns what the migration does with the referenced instance whose number is `name`.
    /// `wanted` is the type, in the new schema, of the attribute that holds the reference.
    fn target(&mut self, name: u64, wanted: &Type) -> Target<'a> {
        let Some(instance) = self.model.instance(name) else { return Target::Unknown };
        let plan = self.plans.of(instance);
        match &plan.outcome {
            Outcome::Dropped(_) => Target::Dropped,
            _ if self.dependents.contains_key(&name) => Target::Dropped,
            Outcome::Foreign => Target::Unknown,
            Outcome::Kept(kept) => {
                Target::Kept { old: &plan.old.entities, new: &kept.new.entities }
            }
            Outcome::Inlined(inline) => self.inline(instance, inline, wanted),
        }
    }

    fn inline(&mut self, instance: Instance<'a>, inline: &'a Inline, wanted: &Type) -> Target<'a> {
        let tables = self.step.new_tables;
        let is_wanted = |ty: TypeId| matches!(*wanted, Type::Defined(id) if tables.chain(id).any(|it| it == ty));
        let special = inline.by_type.iter().find(|it| is_wanted(it.0));
        let only_as = special.map(|it| it.0);
        let known = self.inlined.entry(instance.id()).or_default();
        if let Some(it) = known.iter().find(|it| it.only_as == only_as) {
            return Target::Inlined { item: it.item.clone(), ty: it.ty };
        }
        // Cache a placeholder before evaluating the value that replaces this instance. That
        // evaluation may create an instance that refers back to this one, which would otherwise
        // recurse forever.
        let position = known.len();
        known.push(Inlined { only_as, item: Item::Null, ty: Type::Any });
        let value = special.map_or(&inline.value, |it| &it.1);
        let old = self.old(instance);
        let Source { item, ty, .. } = self.evaluated(old, "", value);
        self.note_left_out(old, value);
        self.inlined.entry(instance.id()).or_default()[position] =
            Inlined { only_as, item: item.clone(), ty };
        Target::Inlined { item, ty }
    }

    /// Logs the attribute values that are dropped when `value` replaces the instance `old`. These
    /// are the attributes that `value` does not read.
    pub(super) fn note_left_out(&mut self, old: Old, value: &Value) {
        let read = old.read_by(value);
        for slot in (0..old.kind.slots.len()).filter(|it| !read.contains(it) && old.has_value(*it))
        {
            let harm = match old.policy {
                Policy::Trusting => Harm::None,
                Policy::Strict => self.harm_to_value(old, old.attribute_name(slot)),
            };
            let why = "the value that replaces the instance does not include it";
            self.note_value(old, slot, Effect::ValueDropped, why, harm);
        }
    }

    /// Converts a value for the attribute called `name` in the new model, and logs what is dropped
    /// or replaced. `ty` is the type of that attribute. If `ty` is `None`, only the references in
    /// the value are updated.
    pub(super) fn fitted(
        &mut self,
        old: Old,
        name: &str,
        source: Source,
        ty: Option<&Type>,
    ) -> Item {
        let step = self.step;
        let retypes = self.retypes.clone();
        let mut target = |name, wanted: &Type| self.target(name, wanted);
        let mut fitter = Fitter::new(step, old.policy, &mut target);
        fitter.retypes = &retypes;
        let is_empty = matches!(&source.item, Item::List(all) if all.is_empty())
            && !matches!(source.ty, Type::Any);
        let fitted = match ty {
            Some(ty) => fitter.fit(source.item, &source.ty, ty),
            None => fitter.unconverted(source.item),
        };
        let Fitter { mut changes, is_short, .. } = fitter;
        if is_short {
            let why = "the new schema requires more elements than the old file has";
            self.note(old, Note::of(Effect::ValueMissing, name, why), String::new());
        }
        if is_empty && fitted.is_none() {
            changes.push(Change {
                old: Item::List(Vec::new()),
                new: Some(Item::Null),
                cause: Cause::Empty,
            });
        }
        for change in changes {
            let harm = self.harm_of_change(old, source.attribute, &change);
            self.note_change(old, name, change, harm);
        }
        fitted.unwrap_or(Item::Null)
    }

    fn note_change(&mut self, old: Old, name: &str, change: Change<'a>, harm: Harm) {
        let why = match change.cause {
            Cause::TargetDropped => "the instance that it refers to was dropped",
            Cause::Mismatch => "it does not fit the new type",
            Cause::ItemMapped(_) if change.new.is_some() => "the mapping replaces the item",
            Cause::ItemMapped(_) => "the mapping drops the item",
            Cause::ItemUndecided => {
                "the new enumeration lacks the item, and no mapping says what it becomes"
            }
            Cause::ItemAsText => "the item's name is now stored as a string",
            Cause::Repeated | Cause::Merged => "the new type does not allow duplicate elements",
            Cause::Unordered => "the new type does not keep the order of the elements",
            Cause::Empty => "the new type does not allow an empty list, so the attribute is unset",
            Cause::Shortened => "the string is too long for the new type",
            Cause::Retyped { .. } => "the value has a different type in the new schema",
        };
        let (effect, shown) = match &change.new {
            Some(new) => (Effect::ValueReplaced, format!("{} by {new}", change.old)),
            None => (Effect::ValueDropped, change.old.to_string()),
        };
        let note = Note::of(effect, name, why);
        match (change.cause, change.old) {
            (Cause::ItemMapped(rule), Item::Symbol(name)) => {
                let instance = old.instance.id();
                self.mapped_items.push(MappedItem {
                    rule,
                    name,
                    instance,
                    note,
                    shown,
                    otherwise: harm,
                });
            }
            (_, item) => {
                if let Item::Name(target) = item
                    && self.model.instance(target).is_some()
                {
                    self.has_lost_reference = true;
                    self.log.touched.insert(target);
                }
                self.note(old, note.with(harm), shown);
            }
        }
    }
}
