//! Evaluates one WHERE clause of a global rule, and collects the *offenders*: the instances that
//! break it.

use std::cell::{Cell as Mutable, RefCell};

use super::query::Condition;
use super::shared;
use super::trace;
use super::value::Value;
use crate::budget::{
    self, Allowance, restore_damage_mark, resume_after_fault, step, steps_left, take_damage_mark,
};
use crate::fault::Fault;
use crate::logical::{Logical, Outcome};
use crate::store::{Cell, Store};
use crate::tables::{EntityId, Rule};

/// One share of the instances that a global rule tests. The instances are cut into equal parts, so
/// that several threads can test them.
#[derive(Clone, Copy)]
pub(crate) struct Portion {
    /// Which part of the instances this portion covers, counted from 0.
    pub position: usize,
    /// The number of parts into which the instances are divided.
    pub count: usize,
}

impl Portion {
    const WHOLE: Portion = Portion { position: 0, count: 1 };
}

/// The state of one evaluation of a global rule's WHERE clause. The rule's code uses it to get all
/// instances of an entity, and to record the instances that break the clause.
pub struct ClauseRun<'m> {
    store: &'m Store,
    /// The share of the instances that this evaluation tests. The instances that the rule's
    /// outermost QUERY ranges over can be divided among several threads.
    portion: Portion,
    /// If this is set, the clause sees only one instance of the given entity, in place of all its
    /// instances. The `u32` is the index of that instance.
    only: Option<(EntityId, u32)>,
    /// Whether the outermost QUERY's test depends only on which entities an instance belongs to. If
    /// so, once one instance satisfies the rule, other instances of exactly the same entities are
    /// skipped.
    is_alike: bool,
    /// The indices of the instances that break the clause.
    offenders: RefCell<Vec<u32>>,
    /// Whether the WHERE clause is already known to be violated, whatever value its expression goes
    /// on to return.
    is_broken: Mutable<bool>,
    /// Whether an element seems to break the clause, but that result cannot be trusted because its
    /// test depended on data that could not be read.
    is_doubtful: Mutable<bool>,
    /// The populations (sets of all instances of an entity) that may lack an instance, because that
    /// instance's record could not be parsed.
    incomplete: RefCell<Vec<Cell>>,
}

impl<'m> ClauseRun<'m> {
    /// Prepares to evaluate a WHERE clause of a global rule on the whole model.
    pub(crate) fn new(store: &'m Store) -> ClauseRun<'m> {
        let (offenders, is_broken, is_doubtful, incomplete) = Default::default();
        ClauseRun {
            store,
            portion: Portion::WHOLE,
            only: None,
            is_alike: false,
            offenders,
            is_broken,
            is_doubtful,
            incomplete,
        }
    }

    /// Prepares to evaluate `clause` on only one `portion` of the instances that it tests.
    pub(crate) fn of_clause(store: &'m Store, clause: &Rule, portion: Portion) -> ClauseRun<'m> {
        let are_absent = |all: &[EntityId]| all.iter().all(|&it| store.count_of(it) == 0);
        let is_alike = store.damaged.is_empty() && clause.alike_without.is_some_and(are_absent);
        ClauseRun { portion, is_alike, ..ClauseRun::new(store) }
    }

    /// Prepares to evaluate a WHERE clause of a global rule on one instance only, the one at
    /// `index`. The clause must be one that tests each instance of `entity` separately.
    pub(crate) fn of_element(store: &'m Store, entity: EntityId, index: u32) -> ClauseRun<'m> {
        ClauseRun { only: Some((entity, index)), ..ClauseRun::new(store) }
    }

    /// Runs `test`. Returns the outcome of the clause, and the indices of the instances that break
    /// it.
    pub(crate) fn run(self, test: impl FnOnce(&ClauseRun<'m>) -> Logical) -> (Outcome, Vec<u32>) {
        let allowance = Allowance::for_global_rule(self.store.size());
        let result = budget::evaluate(allowance, || budget::judged(|| test(&self)));
        let outcome = match result {
            _ if self.is_broken.get() => Outcome::Violated,
            Err(fault) => fault.into(),
            _ if self.is_doubtful.get() => Fault::ReadsDamage.into(),
            Ok(Logical::False) if !self.incomplete.borrow().is_empty() => Fault::ReadsDamage.into(),
            Ok(result) => result.into(),
        };
        (outcome, self.offenders.take())
    }

    /// Returns the set of all instances of `entity`, including the instances of its subtypes.
    pub fn population(&self, entity: EntityId) -> Value<'m> {
        trace::population(entity);
        let store = self.store;
        let all = match self.only {
            Some((tested, index)) if tested == entity => shared::population_of_one(store, index),
            _ => shared::population(store, entity),
        };
        if store.damaged_entities.keys().any(|&index| store.may_have_been(index, entity)) {
            self.incomplete.borrow_mut().extend(all.stored_cell());
        }
        all
    }

    fn note(&self, offender: &Value) {
        if let Value::Instance(_, index) = offender {
            self.offenders.borrow_mut().push(*index);
        }
    }

    /// Evaluates `SIZEOF(QUERY(x <* source | test)) = 0`. Each element that passes `test` is
    /// recorded as breaking the rule.
    ///
    /// Returns TRUE even if some elements break the rule. That way, in `a AND b`, `b` still runs
    /// and can record more elements. [`ClauseRun::run`] reports the clause as broken all the same.
    pub fn forbid(&self, source: &Value<'m>, test: Condition<'_, 'm>) -> Logical {
        let lacks_others =
            self.incomplete.borrow().iter().any(|&it| source.stored_cell() != Some(it));
        let read_damage_before = take_damage_mark();
        let Portion { position, count } = self.portion;
        let share = source.iter().len().div_ceil(count);
        let mut harmless = vec![false; if self.is_alike { self.store.shapes.len() } else { 0 }];
        let shape_of = |index: u32| usize::from(self.store.records[index as usize].shape);
        let mut items = source.iter().within(position * share..(position + 1) * share);
        loop {
            if self.is_alike {
                items.skip_instances(|index| harmless[shape_of(index)]);
            }
            let Some(item) = items.next().filter(|_| step()) else { break };
            let steps = steps_left();
            let passes = item.exists() && test.run(item.clone()).is_true() && !budget::has_failed();
            let reads_damage = take_damage_mark() || read_damage_before || lacks_others;
            match (passes, reads_damage) {
                (true, false) => {
                    self.is_broken.set(true);
                    self.note(&item);
                }
                (true, true) => self.is_doubtful.set(true),
                (false, _) if let (true, Value::Instance(_, index)) = (self.is_alike, &item) => {
                    harmless[shape_of(*index)] = true
                }
                (false, _) => {}
            }
            // If an element has already broken the clause, the outcome is certain. So recover from
            // a fault in this element's test, and go on looking for further elements that break it.
            if self.is_broken.get() {
                resume_after_fault(steps);
            }
        }
        restore_damage_mark(read_damage_before);
        if source.kind().is_some() { Logical::True } else { Logical::Unknown }
    }

    /// Handles one operand of an AND in the clause. `test` is the operand's result.
    ///
    /// If it is FALSE and can be trusted, this marks the clause as broken and records the instances
    /// that `offenders` returns. It then returns TRUE, so that the next operand runs too. Otherwise
    /// it returns `test`.
    pub fn blame(&self, test: Logical, offenders: impl FnOnce() -> Value<'m>) -> Logical {
        let reads_damage = take_damage_mark();
        restore_damage_mark(reads_damage);
        if !test.is_false()
            || reads_damage
            || budget::has_failed()
            || !self.incomplete.borrow().is_empty()
        {
            return test;
        }
        self.is_broken.set(true);
        offenders().iter().for_each(|it| self.note(&it));
        Logical::True
    }
}
