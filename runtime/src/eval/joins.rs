//! Narrows a population (all instances of an entity) to the instances that can pass a query, by
//! following references.
//!
//! Global rules often query one population inside another, which takes quadratic time. Where the
//! compiler proves it safe, it calls one of these functions first, and the query's whole test then
//! runs on the narrowed set. `probe.rs` has a third such function.
//!
//! Nothing is narrowed in a model with damaged data, because a skipped test might have read the
//! damage, and that affects the outcome.

use super::query::Condition;
use super::referrers::push_targets;
use super::shared;
use super::value::Value;
use crate::budget::step;
use crate::tables::{AttributeId, EntityId, Kind};

impl<'m> Value<'m> {
    /// `self` is the set of all instances of `entity`. Returns those whose `attribute` is or
    /// contains `target`. This speeds up a query such as `QUERY(l <* line | l.start :=: target)`.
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

    /// Speeds up a query by keeping only the instances that something refers to. `self` must be the
    /// set of all instances of an entity.
    ///
    /// For example, `QUERY(p <* point | SIZEOF(USEDIN(p, 'S.LINE.START')) > 0)` can only match a
    /// point that starts a line. Here `referrer` is `line` and `via` is `start`. This method takes
    /// the lines that pass `test`, and returns their start points.
    ///
    /// It returns `self` unfiltered if there are more lines than points, or if a rule could run
    /// into unreadable data.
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
