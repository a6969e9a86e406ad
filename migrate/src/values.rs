//! The plan of each instance, and the values that a mapping computes from one.

use express_runtime::private::tables::{EntityId, Named, Source, Type, TypeId};
use express_runtime::tools::{Item, RawRecord, RecordKind, record_kinds};
use express_runtime::{Datum, Instance, Model, Result};
use rustc_hash::FxHashMap;

use crate::plan::{Fill, NewSlot, Plan, Planner, slot_named};
use crate::step::{Rule, Settings, Step, Value};

/// The plans for one model.
pub(super) struct Plans<'a> {
    pub all: Vec<Plan<'a>>,
    /// The instances that a condition gives another plan than that of their kind.
    chosen: FxHashMap<u64, usize>,
    /// Each instance for which a condition has no value, with the reason.
    pub unevaluated: Vec<(u64, &'static str)>,
}

impl Step {
    fn evaluate<'m>(
        &self,
        position: usize,
        instance: Instance<'m>,
    ) -> std::result::Result<Datum<'m>, &'static str> {
        let (query, position) = &self.expressions[position];
        query.evaluate(*position, instance)
    }

    fn holds(
        &self,
        condition: Option<usize>,
        instance: Instance,
    ) -> std::result::Result<bool, &'static str> {
        condition.map_or(Ok(true), |it| Ok(self.evaluate(it, instance)?.as_bool() == Some(true)))
    }
}

impl<'a> Plans<'a> {
    pub fn new<S>(step: &'a Step, model: &Model<S>) -> Result<Plans<'a>> {
        let mut planner = Planner::new(step)?;
        let kinds = record_kinds(model, step.old_tables);
        let rules: Vec<Vec<&Rule>> = kinds.iter().map(|it| planner.rules_for(it)).collect();
        let always = |rules: &[&'a Rule]| {
            rules.iter().filter(|it| it.when.is_none()).copied().collect::<Vec<_>>()
        };
        let all = kinds
            .iter()
            .zip(&rules)
            .map(|(kind, rules)| planner.plan(kind, &always(rules)))
            .collect::<Result<_>>()?;
        let mut plans = Plans { all, chosen: FxHashMap::default(), unevaluated: Vec::new() };
        let (mut known, is_conditional): (FxHashMap<_, usize>, Vec<bool>) = (
            FxHashMap::default(),
            rules.iter().map(|all| all.iter().any(|it| it.when.is_some())).collect(),
        );
        for instance in model.iter().filter(|it| is_conditional[it.record_kind()]) {
            let kind = instance.record_kind();
            let holds = |rule: &&Rule| {
                step.holds(rule.when, instance)
                    .inspect_err(|why| plans.unevaluated.push((instance.id(), why)))
                    == Ok(true)
            };
            let key = (kind, rules[kind].iter().map(holds).collect::<Vec<bool>>());
            if !known.contains_key(&key) {
                let holding: Vec<&Rule> =
                    rules[kind].iter().zip(&key.1).filter(|it| *it.1).map(|it| *it.0).collect();
                known.insert(key.clone(), plans.all.len());
                plans.all.push(planner.plan(&kinds[kind], &holding)?);
            }
            plans.chosen.insert(instance.id(), known[&key]);
        }
        Ok(plans)
    }

    pub fn number_of(&self, instance: Instance) -> usize {
        self.chosen.get(&instance.id()).copied().unwrap_or(instance.record_kind())
    }

    pub fn of(&self, instance: Instance) -> &Plan<'a> {
        &self.all[self.number_of(instance)]
    }
}

/// An instance of the old model, as the source of values.
#[derive(Clone, Copy)]
pub(super) struct Old<'a> {
    pub step: &'a Step,
    pub kind: &'a RecordKind,
    pub instance: Instance<'a>,
    /// Where it is split: the one element that stands for a list.
    pub part: Option<Part<'a>>,
}

#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub slot: usize,
    pub element: &'a Item,
    pub ty: &'a Type,
}

/// A value that only the new model can give.
pub(super) enum Wanted<'a> {
    Instance(EntityId, &'a Settings),
    Once(&'a str, &'a Value),
    Identifier(TypeId),
}

impl<'a> Old<'a> {
    /// The elements in a place, with their type, if it has a list.
    pub fn elements(&self, slot: usize) -> Option<(Vec<Item>, Type)> {
        let schema = self.step.old_tables;
        let (item, ty) = match self.place(slot) {
            (Item::Typed(name, list), _) => (*list, Type::Defined(schema.type_named(&name)?)),
            untyped => untyped,
        };
        match (item, schema.unfolded(&ty)) {
            (Item::List(all), Type::Aggregate(many)) if !all.is_empty() => {
                Some((all, many.element))
            }
            _ => None,
        }
    }

    /// The places of the attributes that a value is made from.
    pub fn read_by(&self, value: &Value) -> Vec<usize> {
        let is_read =
            |&slot: &usize| self.kind.slots[slot].is_some_and(|it| value.reads(it.1.name));
        (0..self.kind.slots.len()).filter(is_read).collect()
    }
    /// The value in a place with the type that it is written as. A `*` is derived.
    pub fn place(&self, slot: usize) -> (Item, Type) {
        if let Some(part) = self.part.filter(|it| it.slot == slot) {
            return (part.element.clone(), *part.ty);
        }
        match (self.instance.item(slot), self.kind.slots[slot]) {
            (Item::Star, Some((_, attribute))) if !attribute.is_explicit() => {
                (self.instance.attribute(attribute.name).map_or(Item::Null, Item::from), Type::Any)
            }
            (item, own) => {
                (item, own.map_or(Type::Any, |(id, _)| self.step.old_tables.attribute(id).ty))
            }
        }
    }

    /// Whether a value is an instance whose condition holds.
    pub fn creates(&self, value: &Value) -> bool {
        matches!(value, Value::New(_, when, _) if self.step.holds(*when, self.instance) == Ok(true))
    }

    /// All its values, as Part 21 writes them.
    pub fn record(&self) -> String {
        Item::List((0..self.kind.slots.len()).map(|slot| self.instance.item(slot)).collect())
            .to_string()
    }

    /// Whether the old schema required the value too, and it was not there.
    pub fn lacked(&self, place: &NewSlot) -> bool {
        let Fill::Copied(slot) = place.fill else { return false };
        self.kind.slots[slot].is_some_and(|(_, it)| matches!(it.source, Source::Required))
            && self.instance.item(slot) == Item::Null
    }

    /// The value with its old type, or why an expression in it was not evaluated.
    pub fn value<'v>(
        &self,
        value: &'v Value,
        create: &mut dyn FnMut(Wanted<'v>) -> Item,
    ) -> std::result::Result<(Item, Type), &'static str> {
        let item = match value {
            Value::Attribute(name) => {
                return Ok(slot_named(self.kind, name)
                    .map_or((Item::Null, Type::Any), |it| self.place(it)));
            }
            Value::First(choices) => {
                for choice in choices {
                    let found = self.value(choice, create)?;
                    if found.0 != Item::Null {
                        return Ok(found);
                    }
                }
                Item::Null
            }
            Value::Once(name, value) => create(Wanted::Once(name, value)),
            Value::Identifier(ty) => create(Wanted::Identifier(*ty)),
            Value::Expression(position, _) => self.step.evaluate(*position, self.instance)?.into(),
            Value::List(parts) => {
                let mut all = Vec::new();
                for part in parts {
                    match (self.value(part, create)?, part) {
                        ((Item::Null, _), _) => {}
                        ((Item::List(each), _), Value::List(inner))
                            if inner.iter().all(|it| matches!(it, Value::New(..))) =>
                        {
                            all.extend(each)
                        }
                        ((item, ty), _) => all.push(self.with_its_type(item, &ty)),
                    }
                }
                Item::List(all)
            }
            Value::Typed(ty, value) => match self.value(value, create)?.0 {
                Item::Null => Item::Null,
                Item::Typed(_, bare) => {
                    Item::Typed(self.step.new_tables.keyword(Named::Type(*ty)), bare)
                }
                bare => Item::Typed(self.step.new_tables.keyword(Named::Type(*ty)), Box::new(bare)),
            },
            Value::New(entity, when, settings) if self.step.holds(*when, self.instance)? => {
                create(Wanted::Instance(*entity, settings))
            }
            Value::New(..) => Item::Null,
        };
        Ok((item, Type::Any))
    }

    fn with_its_type(&self, item: Item, ty: &Type) -> Item {
        match (&item, ty) {
            (Item::Typed(..) | Item::Name(_), _) => item,
            (_, Type::Defined(id)) => {
                Item::Typed(self.step.old_tables.keyword(Named::Type(*id)), Box::new(item))
            }
            _ => item,
        }
    }
}
