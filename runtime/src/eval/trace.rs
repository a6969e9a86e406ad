//! What decides a rule, recorded only while a report runs it again to explain a finding.
//!
//! Nothing here depends on the rewrites, so every back end gives the same explanation.

use std::cell::{Cell, RefCell};

use super::value::Value;
use crate::budget;
use crate::store::Item;
use crate::tables::{Culprits, EntityId, Schema};

const MOST_CULPRITS: usize = 3;

#[derive(Default)]
pub(crate) struct Trace {
    /// Elements at fault in the first outermost query that has any.
    pub culprits: Vec<Item>,
    /// The first string or number that a set, or VALUE_UNIQUE, met twice.
    pub repeated: Option<Item>,
    pub populations: Vec<EntityId>,
    /// `None` within a query, and once there are culprits.
    wanted: Option<Culprits>,
}

thread_local! {
    /// The schema, while a trace is on.
    static TRACED: Cell<Option<&'static Schema>> = const { Cell::new(None) };
    static TRACE: RefCell<Trace> = RefCell::default();
}

/// An outermost query of a rule that is traced.
pub(super) struct Watch {
    schema: &'static Schema,
    wanted: Culprits,
}

impl Watch {
    #[inline]
    pub fn begin() -> Option<Watch> {
        Some(Watch {
            schema: TRACED.get()?,
            wanted: TRACE.with_borrow_mut(|trace| trace.wanted.take())?,
        })
    }

    pub fn see(&self, element: &Value, passes: bool) {
        let (Culprits::Passing(depth) | Culprits::Failing(depth)) = self.wanted;
        if depth == budget::depth() && passes == matches!(self.wanted, Culprits::Passing(_)) {
            let element = element.to_item(self.schema);
            TRACE.with_borrow_mut(|trace| {
                trace.culprits.extend((trace.culprits.len() < MOST_CULPRITS).then_some(element))
            });
        }
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        TRACE.with_borrow_mut(|trace| {
            trace.wanted = trace.culprits.is_empty().then_some(self.wanted)
        });
    }
}

#[inline]
pub(super) fn repeated(element: &Value) {
    if let Some(schema) =
        TRACED.get().filter(|_| element.text().is_some() || element.number().is_some())
    {
        TRACE.with_borrow_mut(|trace| {
            _ = trace.repeated.get_or_insert_with(|| element.to_item(schema))
        });
    }
}

pub(super) fn population(entity: EntityId) {
    if TRACED.get().is_some() {
        TRACE.with_borrow_mut(|trace| trace.populations.push(entity));
    }
}

pub(crate) fn of(schema: &'static Schema, wanted: Option<Culprits>, work: impl FnOnce()) -> Trace {
    TRACE.set(Trace { wanted, ..Trace::default() });
    TRACED.set(Some(schema));
    work();
    TRACED.set(None);
    TRACE.take()
}
