//! Produces the values of the new model: evaluates them, creates or inlines the instances that they
//! need, and converts them to their new types.

use express_runtime::Instance;
use express_runtime::private::tables::{EntityId, Source, Type, TypeId};
use express_runtime::tools::{Item, identifier_of};

use super::{Created, Harm, Inlined, Pass};
use crate::fitting::{Cause, Fitter, Target};
use crate::identifiers::Identifiers;
use crate::plan::Outcome;
use crate::report::{Effect, Note};
use crate::step::{Inline, Settings, Value};
use crate::values::{Old, Wanted};

impl<'a, S> Pass<'a, S> {
    /// Evaluates `value` and converts the result to `ty`, the type of the new attribute `name`.
    pub(super) fn computed(&mut self, old: Old, name: &str, value: &'a Value, ty: &Type) -> Item {
        let value = self.evaluated(old, name, value);
        self.fitted(old, name, value, Some(ty))
    }

    /// Evaluates `value`, and returns the result with its old type. A failure is logged as a loss.
    pub(super) fn evaluated(&mut self, old: Old, name: &str, value: &'a Value) -> (Item, Type) {
        old.value(value, &mut |wanted| self.make(old, wanted)).unwrap_or_else(|why| {
            self.note(old, Note::of(Effect::NotEvaluated, name, why).loss(true), String::new());
            (Item::Null, Type::Any)
        })
    }

    fn make(&mut self, old: Old, wanted: Wanted<'a>) -> Item {
        match wanted {
            Wanted::Instance(entity, settings) => self.create(old, entity, settings),
            Wanted::Identifier(ty) => self.new_identifier(ty).unwrap_or(Item::Null),
            Wanted::Once { key, value } => {
                if !self.made_once.contains_key(key) {
                    let (item, _) = self.evaluated(old, "", value);
                    self.made_once.insert(key, item);
                }
                self.made_once[key].clone()
            }
        }
    }

    /// Returns a new identifier of the type `ty`, or `None` if `ty` is not a type of identifiers.
    pub(super) fn new_identifier(&mut self, ty: TypeId) -> Option<Item> {
        identifier_of(self.step.new_tables, ty, 0)?;
        let uuid = self.identifiers.get_or_insert_with(|| Identifiers::of(self.model)).next_uuid();
        identifier_of(self.step.new_tables, ty, uuid).map(Item::Text)
    }

    fn create(&mut self, old: Old, entity: EntityId, settings: &'a Settings) -> Item {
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
        self.created.push(Created { name, kind: kind.number, items });
        Item::Name(name)
    }

    fn target(&mut self, name: u64, wanted: &Type) -> Target<'a> {
        let Some(instance) = self.model.instance(name) else { return Target::Unknown };
        let plan = self.plans.of(instance);
        match &plan.outcome {
            Outcome::Dropped(_) => Target::Dropped,
            _ if self.dependents_dropped.contains(&name) => Target::Dropped,
            Outcome::Foreign => Target::Unknown,
            Outcome::Kept(kept) => {
                Target::Kept { old: &plan.old.entities, new: &kept.new.entities }
            }
            Outcome::Inlined(inline) => self.inline(instance, inline, wanted),
        }
    }

    fn inline(&mut self, instance: Instance<'a>, inline: &'a Inline, wanted: &Type) -> Target<'a> {
        let is_wanted = |ty: TypeId| matches!(*wanted, Type::Defined(id) if self.step.new_tables.chain(id).any(|it| it == ty));
        let special = inline.by_type.iter().find(|it| is_wanted(it.0));
        let only_as = special.map(|it| it.0);
        let known = self.inlined.entry(instance.id()).or_default();
        if let Some(it) = known.iter().find(|it| it.only_as == only_as) {
            return Target::Inlined { item: it.item.clone(), ty: it.ty };
        }
        // Cache a placeholder first, because an instance that the value creates may refer back
        // here.
        let position = known.len();
        known.push(Inlined { only_as, item: Item::Null, ty: Type::Any });
        let value = special.map_or(&inline.value, |it| &it.1);
        let old = self.old(instance);
        let (item, ty) = self.evaluated(old, "", value);
        let read = old.read_by(value);
        for slot in (0..old.kind.slots.len()).filter(|it| !read.contains(it)) {
            self.drop_value(
                old,
                slot,
                "the value that replaces the instance does not include it",
                Harm::None,
            );
        }
        self.inlined.entry(instance.id()).or_default()[position] =
            Inlined { only_as, item: item.clone(), ty };
        Target::Inlined { item, ty }
    }

    /// Converts a value to the new type `ty`, and logs what is dropped or replaced. If `ty` is
    /// `None`, only the references in the value are updated.
    pub(super) fn fitted(
        &mut self,
        old: Old,
        name: &str,
        (item, was): (Item, Type),
        ty: Option<&Type>,
    ) -> Item {
        let step = self.step;
        let retypes = self.retypes.clone();
        let mut target = |name, wanted: &Type| self.target(name, wanted);
        let mut fitter = Fitter::new(step, &mut target);
        fitter.retypes = &retypes;
        let is_empty =
            matches!(&item, Item::List(all) if all.is_empty()) && !matches!(was, Type::Any);
        let fitted = match ty {
            Some(ty) => fitter.fit(item, &was, ty),
            None => fitter.unconverted(item),
        };
        let Fitter { lost, mut replaced, mut items_to_name, is_short, .. } = fitter;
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
        self.items_to_name.append(&mut items_to_name);
        for (before, after) in replaced {
            self.note(
                old,
                Note::of(
                    Effect::ValueReplaced,
                    name,
                    "the new type cannot store the old value unchanged",
                ),
                format!("{before} by {after}"),
            );
        }
        for (item, cause) in lost {
            let referred =
                if let Item::Name(name) = item { self.model.instance(name) } else { None };
            let is_precious = |it: Instance| step.is_precious(&self.plans.of(it).old.entities);
            let (why, is_loss) = match cause {
                Cause::TargetDropped => ("the instance that it refers to was dropped", false),
                Cause::Mismatch => (
                    "it does not fit the new type",
                    is_precious(old.instance) && referred.is_none_or(is_precious),
                ),
                Cause::ItemDropped => ("the mapping drops the item", false),
                Cause::ItemUndecided => (
                    "the new enumeration lacks the item, and no mapping says what it becomes",
                    true,
                ),
                Cause::Repeated => ("the new type does not allow duplicate elements", false),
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
