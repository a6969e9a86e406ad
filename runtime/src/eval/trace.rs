//! What a rule reads, recorded only while a report runs it again to explain a finding.

use std::cell::{Cell, RefCell};

use crate::tables::{AttributeId, EntityId};

const MOST_RECORDED: usize = 64;

#[derive(Default)]
pub(crate) struct Trace {
    /// The first attributes read, each with the index of its instance.
    pub attributes: Vec<(u32, AttributeId)>,
    pub populations: Vec<EntityId>,
}

thread_local! {
    static IS_ON: Cell<bool> = const { Cell::new(false) };
    static TRACE: RefCell<Trace> = RefCell::default();
}

#[inline]
fn record(change: impl FnOnce(&mut Trace)) {
    if IS_ON.get() {
        TRACE.with_borrow_mut(change);
    }
}

#[inline]
pub(super) fn attribute(index: u32, attribute: AttributeId) {
    record(|Trace { attributes, .. }| {
        if attributes.len() < MOST_RECORDED && !attributes.contains(&(index, attribute)) {
            attributes.push((index, attribute));
        }
    });
}

pub(super) fn population(entity: EntityId) {
    record(|trace| trace.populations.push(entity));
}

pub(crate) fn of(work: impl FnOnce()) -> Trace {
    IS_ON.set(true);
    work();
    IS_ON.set(false);
    TRACE.take()
}
