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

/// One of the equal parts into which the population of a global rule is cut, to share it among
/// threads.
#[derive(Clone, Copy)]
pub(crate) struct Portion {
    /// Which part this is, counted from 0.
    pub position: usize,
    /// How many parts there are.
    pub count: usize,
}

impl Portion {
    const WHOLE: Portion = Portion { position: 0, count: 1 };
}

/// The state of one evaluation of a global rule's clause. The rule gets its populations from here,
/// and reports its offenders here.
pub struct ClauseRun<'m> {
    store: &'m Store,
    /// The part of the outermost query's source that this evaluation tests.
    portion: Portion,
    /// If this is set, the population of this entity is replaced by the one instance at this index.
    only: Option<(EntityId, u32)>,
    /// Whether the outermost query's test gives the same result for all instances of one shape (the
    /// same entities). If so, one harmless instance clears the rest of its shape.
    is_alike: bool,
    /// The indices of the instances that break the clause.
    offenders: RefCell<Vec<u32>>,
    /// Whether the clause is certainly broken, whatever its expression returns.
    is_broken: Mutable<bool>,
    /// Whether an element seems to break the clause, but its test read damaged data and so cannot
    /// be trusted.
    is_doubtful: Mutable<bool>,
    /// The populations that may be missing an instance, because its record is damaged.
    incomplete: RefCell<Vec<Cell>>,
}

impl<'m> ClauseRun<'m> {
    /// Prepares to evaluate a whole clause.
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

    /// Prepares to evaluate `clause` on one portion of its population.
    pub(crate) fn of_clause(store: &'m Store, clause: &Rule, portion: Portion) -> ClauseRun<'m> {
        let are_absent = |all: &[EntityId]| all.iter().all(|&it| store.count_of(it) == 0);
        let is_alike = store.damaged.is_empty() && clause.alike_without.is_some_and(are_absent);
        ClauseRun { portion, is_alike, ..ClauseRun::new(store) }
    }

    /// Prepares to evaluate a clause that tests each instance of `entity` separately, on just the
    /// instance at `index`.
    pub(crate) fn of_element(store: &'m Store, entity: EntityId, index: u32) -> ClauseRun<'m> {
        ClauseRun { only: Some((entity, index)), ..ClauseRun::new(store) }
    }

    /// Runs `test`, and returns the outcome of the clause with the indices of its offenders.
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

    /// Returns the set of all instances of `entity`, including those of its subtypes.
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

    /// Evaluates `SIZEOF(QUERY(x <* source | test)) = 0`, and records each element that passes
    /// `test` as an offender.
    ///
    /// It returns TRUE even if there are offenders, so that the next operand of an AND still runs
    /// and records its offenders too. [`ClauseRun::run`] reports the clause as broken.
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
            // Once there is an offender, the clause is broken for certain. A fault in another
            // element must not end the search for more offenders.
            if self.is_broken.get() {
                resume_after_fault(steps);
            }
        }
        restore_damage_mark(read_damage_before);
        if source.kind().is_some() { Logical::True } else { Logical::Unknown }
    }

    /// Takes `test`, the result of one operand of the clause's AND. If it is certainly FALSE,
    /// records the instances that `offenders` returns, and returns TRUE so that the next operand
    /// runs too. Otherwise returns `test`.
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
