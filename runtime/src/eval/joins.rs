//! Narrows a population to the instances that can pass a query, through the reverse index.
//!
//! Global rules query one population within another, which is quadratic as written. The compiler
//! proves when these apply; the query's whole test still runs on what they leave. Nothing is narrowed where the
//! test could read damage in what is left out, since that bears on the verdict.

use std::cell::RefCell;
use std::rc::Rc;

use super::query::Condition;
use super::value::{Probe, Value};
use crate::budget::step;
use crate::store::Store;
use crate::tables::{AttributeId, EntityId, Kind, Member, Source, Type};

impl Store {
    /// Adds the instances that `source` refers to through `via`.
    fn targets(&self, source: u32, via: AttributeId, found: &mut Vec<u32>) {
        if let Some(slot) = self.shape(source).member(via).and_then(Member::slot) {
            self.arena.references(self.slots(source)[slot], &mut |target| found.push(target));
        }
    }
}

impl<'m> Probe<'m> {
    /// `aggregate * probe.inverse`
    pub(super) fn intersect(&self, inverse: AttributeId, aggregate: &Value<'m>) -> Value<'m> {
        let store = self.store;
        let declaration = self.store.schema.attribute(inverse);
        let (Source::Inverse(_, via), Type::Aggregate(ty), Some(kind)) =
            (declaration.source, declaration.ty, aggregate.kind())
        else {
            return Value::Indeterminate;
        };
        for element in aggregate.iter() {
            if let Value::Instance(_, index) = element {
                store.targets(index, via, &mut self.exceptions.borrow_mut());
            }
        }
        store.instances_value(if kind == Kind::Set { kind } else { ty.kind }, [])
    }
}

impl<'m> Value<'m> {
    /// Of the population of `entity`, those whose attribute can be or hold `target`.
    pub fn referring_to(
        &self,
        target: &Value<'m>,
        entity: EntityId,
        attribute: AttributeId,
    ) -> Value<'m> {
        match target {
            Value::Instance(store, index) if !store.can_read_damage() => store
                .instances_value(Kind::Set, store.referrers(*index, entity, attribute, Kind::Set)),
            _ => self.clone(),
        }
    }

    /// Of a population, those that an instance of `user` which passes `test` refers to through `via`.
    pub fn used_by(&self, user: EntityId, via: AttributeId, test: Condition<'_, 'm>) -> Value<'m> {
        let Some(Value::Instance(store, _)) = self.iter().next() else { return self.clone() };
        if store.can_read_damage() || store.count_of(user) > self.iter().len() {
            return self.clone();
        }
        let mut used = Vec::new();
        for index in store.indices_of(user) {
            if step() && test.run(Value::Instance(store, index)).is_true() {
                store.targets(index, via, &mut used);
            }
        }
        used.sort_unstable();
        used.dedup();
        used.retain(|&index| self.shares(&Value::Instance(store, index)) == Some(true));
        store.instances_value(Kind::Set, used)
    }

    /// Of the population of `entity`, those that can pass `test`, which uses its argument only to
    /// intersect that instance's inverses with other aggregates.
    pub fn linked(&self, entity: EntityId, test: Condition<'_, 'm>) -> Value<'m> {
        let Some(Value::Instance(store, _)) = self.iter().next() else { return self.clone() };
        let probe = Rc::new(Probe { store, exceptions: RefCell::default() });
        if store.can_read_damage() || test.run(Value::Probe(probe.clone(), None)).is_true() {
            return self.clone();
        }
        let mut exceptions = probe.exceptions.take();
        exceptions.sort_unstable();
        exceptions.dedup();
        store.instances_value(
            Kind::Set,
            exceptions.into_iter().filter(|&index| store.shape(index).is(entity)),
        )
    }
}
