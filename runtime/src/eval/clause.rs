//! One evaluation of a clause of a global rule, and the instances that break it.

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

pub struct ClauseRun<'m> {
    store: &'m Store,
    /// Which of how many parts of the outermost query's source this evaluation tests.
    portion: Portion,
    /// Whether that query's test is the same for all instances of one shape.
    is_alike: bool,
    offenders: RefCell<Vec<u32>>,
    is_broken: Mutable<bool>,
    /// Whether an element would break the rule, but for what could not be read.
    is_doubtful: Mutable<bool>,
    /// The populations that lack a damaged record.
    incomplete: RefCell<Vec<Cell>>,
}

impl<'m> ClauseRun<'m> {
    pub(crate) fn new(store: &'m Store) -> ClauseRun<'m> {
        let (offenders, is_broken, is_doubtful, incomplete) = Default::default();
        ClauseRun {
            store,
            portion: Portion::WHOLE,
            is_alike: false,
            offenders,
            is_broken,
            is_doubtful,
            incomplete,
        }
    }

    /// One of some parts of a clause.
    pub(crate) fn of_clause(store: &'m Store, clause: &Rule, portion: Portion) -> ClauseRun<'m> {
        let are_absent = |all: &[EntityId]| all.iter().all(|&it| store.count_of(it) == 0);
        let is_alike = store.damaged.is_empty() && clause.alike_without.is_some_and(are_absent);
        ClauseRun { portion, is_alike, ..ClauseRun::new(store) }
    }

    /// The outcome of a clause, and the indices of its offenders.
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

    /// All instances of an entity.
    pub fn population(&self, entity: EntityId) -> Value<'m> {
        trace::population(entity);
        let store = self.store;
        let all = shared::population(self.store, entity);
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

    /// `SIZEOF(QUERY(x <* source | test)) = 0`. The rule is broken by each element that passes,
    /// though the result is TRUE, so that further conjuncts name their offenders too.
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
            // The first offender has settled the verdict.
            if self.is_broken.get() {
                resume_after_fault(steps);
            }
        }
        restore_damage_mark(read_damage_before);
        if source.kind().is_some() { Logical::True } else { Logical::Unknown }
    }

    /// A conjunct, which if FALSE is broken by the instances in `offenders`.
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
