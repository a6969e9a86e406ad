//! Finds the instances that can pass a query by running its test once, on a placeholder.
//!
//! As written, this rule compares each `a` with every `b`, which takes quadratic time:
//!
//! ```text
//! QUERY(a <* item | SIZEOF(
//!   QUERY(b <* item | SIZEOF(a.groups * b.groups) > 1)) > 1)
//! -- where an item has: INVERSE groups : SET OF group FOR members;
//! ```
//!
//! The inner test uses `b` only to intersect an inverse attribute of `b` with another aggregate.
//! For nearly every `b` that intersection is empty, so all those instances give the same result.
//! When the compiler has proved that a test has this form, it calls [`Value::linked`], which runs
//! the test once with a [`Probe`] in place of `b`:
//!
//! 1. `b.groups` gives a probe that remembers which inverse was read ([`Probe::inverse`]).
//! 2. `a.groups * b.groups` gives an empty set. It also records the `members` of each group in
//!    `a.groups` as *candidates*, since only for them would the intersection have an element
//!    ([`Probe::intersect`]).
//! 3. If the test is not TRUE for the probe, only a candidate can pass it, so the query runs on the
//!    candidates alone. Otherwise it runs on the whole population.
//!
//! The test may pass `b` to the schema's functions, which take a [`Value`]. That is why a probe is
//! a variant of `Value`. Three places hand over to this module: reading an attribute, the `*`
//! operator, and the cache of function results ([`ProbeCall`]). No other operation is ever given a
//! probe.

use std::cell::RefCell;
use std::rc::Rc;

use super::memo_entry;
use super::query::Condition;
use super::referrers::push_targets;
use super::shared;
use super::value::Value;
use crate::budget::Cost;
use crate::store::Store;
use crate::store::memo::{Key, Memo};
use crate::tables::{AttributeId, EntityId, Kind, Source, Type};

/// A placeholder for every instance whose inverse attributes share no element with the aggregates
/// that a query's test intersects them with. The module's documentation has an example.
#[derive(Clone)]
pub struct Probe<'m> {
    search: Rc<Search<'m>>,
    /// The inverse attribute that this probe stands for, or `None` if it stands for the instance.
    inverse: Option<AttributeId>,
}

/// The state that all copies of one probe share.
struct Search<'m> {
    store: &'m Store,
    /// The indices of the instances for which an intersection would not have been empty.
    candidates: RefCell<Vec<u32>>,
}

impl<'m> Value<'m> {
    /// Narrows `self`, the population of `entity`, to the instances that can pass `test`. The test
    /// must use its argument only to intersect the argument's inverses with other aggregates.
    pub fn linked(&self, entity: EntityId, test: Condition<'_, 'm>) -> Value<'m> {
        let Some(Value::Instance(store, _)) = self.iter().next() else { return self.clone() };
        let probe = Probe::new(store);
        if store.can_read_damage() || test.run(Value::Probe(probe.clone())).is_true() {
            return self.clone();
        }
        let mut candidates = probe.search.candidates.take();
        candidates.sort_unstable();
        candidates.dedup();
        let of_entity = candidates.into_iter().filter(|&index| store.shape(index).is(entity));
        shared::instances(store, Kind::Set, of_entity)
    }
}

impl<'m> Probe<'m> {
    fn new(store: &'m Store) -> Probe<'m> {
        Probe { search: Rc::new(Search { store, candidates: RefCell::default() }), inverse: None }
    }

    /// Evaluates `probe.attribute`, where `attribute` is an inverse attribute.
    pub(super) fn inverse(&self, attribute: AttributeId) -> Value<'m> {
        Value::Probe(Probe { search: self.search.clone(), inverse: Some(attribute) })
    }

    /// Evaluates `aggregate * probe.inverse` as empty, and records as candidates the instances for
    /// which it would not be empty.
    pub(super) fn intersect(&self, aggregate: &Value<'m>) -> Value<'m> {
        let store = self.search.store;
        let Some(inverse) = self.inverse else { return Value::Indeterminate };
        let declaration = store.schema.attribute(inverse);
        let (Source::Inverse(_, via), Type::Aggregate(ty), Some(kind)) =
            (declaration.source, declaration.ty, aggregate.kind())
        else {
            return Value::Indeterminate;
        };
        for element in aggregate.iter() {
            if let Value::Instance(_, index) = element {
                push_targets(store, index, via, &mut self.search.candidates.borrow_mut());
            }
        }
        shared::instances(store, if kind == Kind::Set { kind } else { ty.kind }, [])
    }
}

/// A call of a cached function whose two arguments are an instance and a probe.
///
/// Such a call also adds candidates to the probe. A cached result skips the function's body, so the
/// candidates are cached beside the result and are added again from there.
pub(super) struct ProbeCall<'a, 'm> {
    pub store: &'m Store,
    /// Where the function's memo table holds the result of this call.
    pub result_key: Key,
    /// Where the function's memo table holds the candidates that this call adds.
    candidates_key: Key,
    candidates: &'a RefCell<Vec<u32>>,
    /// How many candidates the probe had before the call.
    earlier: usize,
}

impl<'a, 'm> ProbeCall<'a, 'm> {
    /// Returns `None` unless `arguments` are one instance and one probe, in either order.
    #[inline]
    pub fn of(arguments: &[&'a Value<'m>]) -> Option<ProbeCall<'a, 'm>> {
        // A memo has four tables that are keyed by one instance. Each order of arguments uses two.
        let (probe, index, table) = match *arguments {
            [Value::Instance(_, index), Value::Probe(probe)] => (probe, *index, 0),
            [Value::Probe(probe), Value::Instance(_, index)] => (probe, *index, 2),
            _ => return None,
        };
        let Search { store, candidates } = &*probe.search;
        let earlier = candidates.borrow().len();
        probe.inverse.is_none().then_some(ProbeCall {
            store,
            result_key: Key::Single(table, index),
            candidates_key: Key::Single(table + 1, index),
            candidates,
            earlier,
        })
    }

    /// Gives the probe the candidates that an earlier call with the same instance found.
    pub fn recall_candidates(&self, memo: &Memo) {
        let cached = memo_entry::unpack(self.store, memo.get(self.candidates_key));
        let index =
            |it: &Value| if let Value::Instance(_, index) = it { Some(*index) } else { None };
        self.candidates
            .borrow_mut()
            .extend(index(&cached).into_iter().chain(cached.iter().filter_map(|it| index(&it))));
    }

    /// Caches the candidates that this call has added. Returns `None` if they cannot be cached.
    pub fn remember_candidates(&self, memo: &Memo, cost: Cost) -> Option<()> {
        memo.set(self.candidates_key, memo_entry::pack(self.store, &self.added(), cost)?);
        Some(())
    }

    /// Returns the candidates that this call has added: `?` for none, an instance, or a set.
    fn added(&self) -> Value<'m> {
        let mut all = self.candidates.borrow_mut();
        match all[self.earlier..] {
            [] => return Value::Indeterminate,
            [only] => return Value::Instance(self.store, only),
            _ => {}
        }
        let mut added = all.split_off(self.earlier);
        added.sort_unstable();
        added.dedup();
        all.extend(&added);
        match added[..] {
            [only] => Value::Instance(self.store, only),
            _ => shared::instances(self.store, Kind::Set, added),
        }
    }
}

#[cfg(test)]
impl<'m> Probe<'m> {
    /// Returns a probe for an instance, with the candidates that it has recorded so far.
    pub(super) fn with_candidates(store: &'m Store, candidates: Vec<u32>) -> Probe<'m> {
        let probe = Probe::new(store);
        probe.candidates().replace(candidates);
        probe
    }

    pub(super) fn candidates(&self) -> &RefCell<Vec<u32>> {
        &self.search.candidates
    }
}
