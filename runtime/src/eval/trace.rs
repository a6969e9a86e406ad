//! Records the values that make a rule fail, such as the elements that a QUERY found. This is
//! called tracing. It is on only while a report runs a rule a second time, to explain a finding.
//!
//! The compiler's optimisations do not change what is recorded. So a rule gets the same explanation
//! whether it runs as generated Rust or is interpreted by the engine.

use std::cell::{Cell, RefCell};

use super::value::Value;
use crate::budget;
use crate::store::Item;
use crate::tables::{Culprits, EntityId, Schema};

const MOST_CULPRITS: usize = 3;

/// The values that were recorded during one run of a rule, so that a report can explain why the
/// rule failed.
#[derive(Default)]
pub(crate) struct Trace {
    /// The elements that make the rule fail. Only the first QUERY that has such elements records
    /// them. Nested queries record nothing.
    pub culprits: Vec<Item>,
    /// The first string or number that was added to a set twice, or that VALUE_UNIQUE found twice.
    pub repeated: Option<Item>,
    /// The entities for which a global rule asked for the population, which is the set of all
    /// instances of the entity.
    pub populations: Vec<EntityId>,
    /// Which elements of a QUERY to record in `culprits`: those that pass its test, or those that
    /// fail it.
    ///
    /// `None` means that nothing is recorded. It is `None` while a query runs, so that nested
    /// queries record nothing. It stays `None` once `culprits` has an element.
    wanted: Option<Culprits>,
}

thread_local! {
    /// The schema of the rule that is being traced, or `None` if tracing is off.
    static TRACED: Cell<Option<&'static Schema>> = const { Cell::new(None) };
    static TRACE: RefCell<Trace> = RefCell::default();
}

/// A guard that lives while an outermost QUERY runs. It records the query's culprits: the elements
/// that make the rule fail.
pub(super) struct Watch {
    schema: &'static Schema,
    wanted: Culprits,
}

impl Watch {
    /// Starts to record the elements of a QUERY that make the rule fail. Returns `None` if tracing
    /// is off or if this query should record nothing, as when it is nested in another query.
    #[inline]
    pub fn begin() -> Option<Watch> {
        Some(Watch {
            schema: TRACED.get()?,
            wanted: TRACE.with_borrow_mut(|trace| trace.wanted.take())?,
        })
    }

    /// Takes one `element` of a QUERY, and whether it passed the query's test. Records the element
    /// if it is a cause of the rule's failure. `self.wanted` says whether the passing or the
    /// failing elements are such causes.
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

/// If tracing is on, records that `element` was found twice where elements should be unique, as in
/// a set. Only the first repeated string or number is recorded.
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

/// If tracing is on, records that a global rule asked for the set of all instances of `entity`.
pub(super) fn population(entity: EntityId) {
    if TRACED.get().is_some() {
        TRACE.with_borrow_mut(|trace| trace.populations.push(entity));
    }
}

/// Runs `work` with tracing on, and returns the trace. The trace holds the values that explain why
/// a rule fails, such as the elements that a QUERY found.
pub(crate) fn of(schema: &'static Schema, wanted: Option<Culprits>, work: impl FnOnce()) -> Trace {
    TRACE.set(Trace { wanted, ..Trace::default() });
    TRACED.set(Some(schema));
    work();
    TRACED.set(None);
    TRACE.take()
}
