//! Narrows a population to the instances that can pass a query, through the reverse index.
//!
//! Global rules query one population within another, which is quadratic as written. The compiler
//! proves when these apply; the query's whole test still runs on what they leave. Nothing is narrowed where the
//! test could read damage in what is left out, since that bears on the verdict.

use super::query::Condition;
use super::referrers::push_targets;
use super::shared;
use super::value::Value;
use crate::budget::step;
use crate::tables::{AttributeId, EntityId, Kind};

impl<'m> Value<'m> {
    /// Of the population of `entity`, those whose attribute can be or hold `target`.
    pub fn referring_to(
        &self,
        target: &Value<'m>,
        entity: EntityId,
        attribute: AttributeId,
    ) -> Value<'m> {
        match target {
            Value::Instance(store, index) if !store.can_read_damage() => shared::instances(
                store,
                Kind::Set,
                store.referrers(*index, entity, attribute, Kind::Set),
            ),
            _ => self.clone(),
        }
    }

    /// Of a population, those that an instance of `user` which passes `test` refers to through `via`.
    pub fn used_by(
        &self,
        referrer: EntityId,
        via: AttributeId,
        test: Condition<'_, 'm>,
    ) -> Value<'m> {
        let Some(Value::Instance(store, _)) = self.iter().next() else { return self.clone() };
        if store.can_read_damage() || store.count_of(referrer) > self.iter().len() {
            return self.clone();
        }
        let mut used = Vec::new();
        for index in store.indices_of(referrer) {
            if step() && test.run(Value::Instance(store, index)).is_true() {
                push_targets(store, index, via, &mut used);
            }
        }
        used.sort_unstable();
        used.dedup();
        used.retain(|&index| self.shared_contains(&Value::Instance(store, index)) == Some(true));
        shared::instances(store, Kind::Set, used)
    }
}
