//! Makes random edits to a model of any schema.
//!
//! New values are taken from the same attribute of other instances and then varied, so most edits fit
//! the schema's types, and many break a rule.

use std::collections::BTreeMap;

use express_runtime::{AnyId, AnyModel, AnyValue, Datum, Instance, Result};
use fastrand::Rng;

/// Chooses instances and values for edits.
pub struct Editor {
    pub random: Rng,
    /// Maps each entity name to its instances in the unedited model, by number (`7` for `#7`).
    ///
    /// An edit first picks an entity, and then one of its instances. This way, rare entities are
    /// edited as often as common ones such as points.
    by_entity: BTreeMap<String, Vec<u64>>,
    /// The number (`7` for `#7`) of the instance that was edited or created last. The next edit
    /// often picks the same instance.
    last: u64,
}

impl Editor {
    pub fn new(model: &AnyModel, seed: u64) -> Editor {
        let mut by_entity = BTreeMap::<String, Vec<u64>>::new();
        for instance in model.iter() {
            by_entity.entry(instance.entity_name().to_owned()).or_default().push(instance.id());
        }
        Editor { random: Rng::with_seed(seed), by_entity, last: 0 }
    }

    /// Tries random edits until the model accepts one. Gives up after a few refusals.
    pub fn edit(&mut self, model: &mut AnyModel) {
        for _ in 0..20 {
            if let Some(Ok(())) = self.try_edit(model) {
                return;
            }
        }
    }

    fn any_instance<'m>(&mut self, model: &'m AnyModel) -> Option<Instance<'m>> {
        let names = self.random.choice(self.by_entity.values())?;
        model.instance(*self.random.choice(names)?)
    }

    /// Returns a random instance of the same entity as `instance`.
    fn peer<'m>(&mut self, model: &'m AnyModel, instance: Instance) -> Option<Instance<'m>> {
        model.instance(*self.random.choice(self.by_entity.get(instance.entity_name())?)?)
    }

    /// Returns a value based on `datum`. The result is the same value, a nearby number, a reference
    /// to another instance, or a modified list.
    fn varied(&mut self, model: &AnyModel, datum: Datum) -> AnyValue {
        match (datum, self.random.u8(..4)) {
            (Datum::Real(value), choice @ 1..) => {
                [0.0, -value, value + 1.0][usize::from(choice - 1)].into()
            }
            (Datum::Integer(value), 1..) => value.saturating_add(self.random.i64(-2..=2)).into(),
            (Datum::String(_), 0) => ["", "a", "Body"][self.random.usize(..3)].into(),
            (Datum::Instance(_), 0) => self.any_instance(model).into(),
            (Datum::Instance(_), 1) => model.instance(self.last).into(),
            (Datum::Instance(instance), 2) => self.peer(model, instance).into(),
            (Datum::Typed(name, value), _) => AnyValue::typed(name, self.varied(model, *value)),
            (Datum::List(list), 1..) if !list.is_empty() => {
                let mut all: Vec<AnyValue> = list.iter().map(AnyValue::from).collect();
                let position = self.random.usize(..all.len());
                all[position] = self.varied(model, list.get(position).unwrap_or(Datum::Null));
                all.into()
            }
            (datum, _) => datum.into(),
        }
    }

    /// Makes one edit. Returns `None` if the random choices lead to no edit.
    fn try_edit(&mut self, model: &mut AnyModel) -> Option<Result<()>> {
        let instance = match model.instance(self.last).filter(|_| self.random.u8(..4) == 0) {
            Some(last) => last,
            None => self.any_instance(model)?,
        };
        let id = instance.handle();
        let peer = self.peer(model, instance)?;
        let values: Vec<_> = peer.values().filter_map(|(name, it)| Some((name?, it))).collect();
        let other = peer.handle();
        let result = match self.random.u8(..20) {
            0..3 => return self.create_like(model, other),
            3 => model.remove_and_unlink(id),
            4 if model.preview_removal(id).ok()?.removed.len() < 50 => {
                model.remove_with_dependents(id).map(drop)
            }
            5 => model.replace_references(id, other).map(drop),
            choice => {
                let (name, datum) = self.random.choice(values)?;
                let element = datum.as_list().and_then(|it| it.get(self.random.usize(..=it.len())));
                match (choice, element) {
                    (6, _) => model.set_named(id, name, AnyValue::UNSET),
                    (7..11, Some(element)) => {
                        let element = self.varied(model, element);
                        model.push_named(id, name, element)
                    }
                    (11..14, Some(_)) => model.remove_at_named(id, name, self.random.usize(..2)),
                    (14, Some(element)) => {
                        let element = AnyValue::from(element);
                        model.remove_element_named(id, name, element).map(drop)
                    }
                    _ => {
                        let value = self.varied(model, datum);
                        model.set_named(id, name, value)
                    }
                }
            }
        };
        self.last = model.instance_at(id).map_or(self.last, |it| it.id());
        Some(result)
    }

    /// Creates an instance with the values of `original`, one of them varied.
    fn create_like(&mut self, model: &mut AnyModel, original: AnyId) -> Option<Result<()>> {
        let original = model.instance_at(original).ok()?;
        let entity = original.entity_name().to_owned();
        let varied = self.random.usize(..=original.values().count());
        let mut values = Vec::new();
        for (position, (name, datum)) in original.values().enumerate() {
            match datum {
                Datum::Derived => {}
                _ if position == varied => values.push((name?, self.varied(model, datum))),
                _ => values.push((name?, datum.into())),
            }
        }
        let created = model.create_named(&entity, values).ok()?;
        self.last = model.instance_at(created).ok()?.id();
        Some(Ok(()))
    }
}
