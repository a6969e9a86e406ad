//! Decides what each old instance becomes, and evaluates a mapping's values on an old instance.

use express_runtime::private::tables::{EntityId, Named, Source, Type, TypeId};
use express_runtime::tools::{Item, RawRecord, RecordKind, record_kinds};
use express_runtime::{Datum, Instance, Model, Result};
use rustc_hash::FxHashMap;

use crate::mapping::Policy;
use crate::plan::{Fill, NewSlot, Plan, Planner, slot_named};
use crate::step::{Rule, Settings, Sharing, Step, Value};

/// The plans for all instances of one model. A plan says what an instance becomes.
pub(super) struct Plans<'a> {
    /// All plans. The list starts with one default plan for each kind of record in the model. After
    /// those come the plans for instances that match a rule's `when` condition.
    pub all: Vec<Plan<'a>>,
    /// Maps an instance's number (12 for `#12`) to the index of its plan in `all`. It holds only
    /// the instances to which a mapping rule with a `when` condition may apply.
    chosen: FxHashMap<u64, usize>,
    /// The instances for which the `when` condition of a mapping rule could not be evaluated. Each
    /// pair is the instance's number and the reason.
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

    /// Returns whether `condition` is absent or TRUE for `instance`.
    pub fn holds(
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

    /// Returns the index in `all` of the instance's plan.
    pub fn number_of(&self, instance: Instance) -> usize {
        self.chosen.get(&instance.id()).copied().unwrap_or(instance.record_kind())
    }

    pub fn of(&self, instance: Instance) -> &Plan<'a> {
        &self.all[self.number_of(instance)]
    }
}

/// An instance of the old model, from which the mapping reads values.
#[derive(Clone, Copy)]
pub(super) struct Old<'a> {
    pub step: &'a Step,
    pub kind: &'a RecordKind,
    pub instance: Instance<'a>,
    /// If the mapping splits this instance into one new record for each element of a list, the
    /// element whose record is being built.
    pub part: Option<Part<'a>>,
    /// The `Policy` of the mapping rule that is being evaluated on this instance. It decides which
    /// changes count as a loss.
    pub policy: Policy,
}

/// The current element of a list attribute, while one new record is built for each element of that
/// list. During that time, reading the attribute returns this element and not the whole list.
#[derive(Clone, Copy)]
pub(super) struct Part<'a> {
    pub slot: usize,
    pub element: &'a Item,
    pub ty: &'a Type,
}

/// A request for a value that cannot be computed from the old instance alone, because it needs a
/// new instance or a new identifier.
pub(super) enum Wanted<'a> {
    Instance { entity: EntityId, per_element: Option<&'a str>, settings: &'a Settings },
    Once { key: &'a str, sharing: Sharing, value: &'a Value },
    Identifier(TypeId),
}

impl<'a> Old<'a> {
    /// Returns the elements of the list at position `slot` of the record, with their type. Returns
    /// `None` if the value there is not a list, or is empty.
    pub fn elements(&self, slot: usize) -> Option<(Vec<Item>, Type)> {
        let schema = self.step.old_tables;
        let (item, ty) = match self.slot(slot) {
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

    /// Returns the name of the attribute at position `slot` of the record. Returns `None` if the
    /// record has more values than its entity has attributes, and this is one of the extra values.
    pub fn attribute_name(&self, slot: usize) -> Option<&'static str> {
        self.kind.slots[slot].map(|(_, attribute)| attribute.name)
    }

    /// Returns whether the value at position `slot` of the record is neither unset (`$`) nor
    /// derived (`*`).
    pub fn has_value(&self, slot: usize) -> bool {
        !matches!(self.instance.item(slot), Item::Null | Item::Star)
    }

    /// Returns the positions in the old record of the attributes that `value` reads.
    pub fn read_by(&self, value: &Value) -> Vec<usize> {
        let is_read =
            |&slot: &usize| self.kind.slots[slot].is_some_and(|it| value.reads(it.1.name));
        (0..self.kind.slots.len()).filter(is_read).collect()
    }

    /// Returns the value at position `slot` of the record, with its type in the old schema. For a
    /// derived attribute (`*`), returns the computed value.
    pub fn slot(&self, slot: usize) -> (Item, Type) {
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

    /// Returns whether the mapping's `value` creates a new instance for this old instance. It does
    /// if it describes a new instance, and its `when` condition is absent or TRUE.
    pub fn creates(&self, value: &Value) -> bool {
        matches!(value, Value::New { when, .. } if self.step.holds(*when, self.instance) == Ok(true))
    }

    /// Returns whether `value` puts the old `attribute` into the new model unchanged.
    pub fn is_copied_by(&self, attribute: &str, value: &Value) -> bool {
        match value {
            Value::Attribute(name) => name.eq_ignore_ascii_case(attribute),
            Value::List(all) => all.iter().any(|it| self.is_copied_by(attribute, it)),
            Value::First(all) => all.first().is_some_and(|it| self.is_copied_by(attribute, it)),
            Value::New { settings, .. } => {
                settings.iter().any(|it| self.is_copied_by(attribute, &it.1)) && self.creates(value)
            }
            _ => false,
        }
    }

    /// Returns all values of the instance in the syntax of a STEP file, for the report.
    pub fn record(&self) -> String {
        Item::List((0..self.kind.slots.len()).map(|slot| self.instance.item(slot)).collect())
            .to_string()
    }

    /// Returns whether the new attribute `slot` is copied from an old attribute that was required
    /// but unset. If so, the value was already missing before the migration.
    pub fn lacked(&self, slot: &NewSlot) -> bool {
        let Fill::Copied(slot) = slot.fill else { return false };
        self.kind.slots[slot].is_some_and(|(_, it)| matches!(it.source, Source::Required))
            && self.instance.item(slot) == Item::Null
    }

    /// Evaluates `value` on this old instance. Returns the result, and the type that the result has
    /// in the old schema. `create` is called for each new instance or identifier that `value`
    /// needs. The error says why an expression could not be evaluated.
    pub fn value<'v>(
        &self,
        value: &'v Value,
        create: &mut dyn FnMut(Wanted<'v>) -> Item,
    ) -> std::result::Result<(Item, Type), &'static str> {
        let item = match value {
            Value::Attribute(name) => {
                return Ok(
                    slot_named(self.kind, name).map_or((Item::Null, Type::Any), |it| self.slot(it))
                );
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
            Value::Once { key, sharing, value } => {
                create(Wanted::Once { key, sharing: *sharing, value })
            }
            Value::Identifier(ty) => create(Wanted::Identifier(*ty)),
            Value::Expression { index, .. } => self.step.evaluate(*index, self.instance)?.into(),
            Value::List(parts) => {
                let mut all = Vec::new();
                for part in parts {
                    match (self.value(part, create)?, part) {
                        ((Item::Null, _), _) => {}
                        ((Item::List(each), _), Value::List(inner))
                            if inner.iter().all(|it| matches!(it, Value::New { .. })) =>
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
            Value::New { entity, when, per_element, settings }
                if self.step.holds(*when, self.instance)? =>
            {
                create(Wanted::Instance {
                    entity: *entity,
                    per_element: per_element.as_deref(),
                    settings,
                })
            }
            Value::New { .. } => Item::Null,
        };
        Ok((item, Type::Any))
    }

    /// Wraps a simple value in the name of its old type, so that `1.5` becomes `LEN(1.5)`. A select
    /// needs that name to tell which of its members the value belongs to.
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
