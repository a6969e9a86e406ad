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

/// A placeholder that lets a query run its test once in place of many times.
///
/// Suppose that a test uses its variable `b` only as in `wanted * b.groups`, where `groups` is an
/// inverse attribute. For most instances that intersection is empty, so they all give the same
/// result. A probe stands for all those instances. The module's documentation has a full example.
#[derive(Clone)]
pub struct Probe<'m> {
    search: Rc<Search<'m>>,
    /// `None` if this placeholder stands for the query's variable itself, such as `b`. It is `Some`
    /// for the result of reading an inverse attribute from it, such as `b.groups`.
    inverse: Option<AttributeId>,
}

/// The state that is shared by all copies of one `Probe`, the placeholder on which a query's test
/// is run once.
struct Search<'m> {
    store: &'m Store,
    /// The indices of the instances that must still be tested one by one. The placeholder stands
    /// only for instances that make every intersection in the query's test empty. These are the
    /// exceptions.
    candidates: RefCell<Vec<u32>>,
}

impl<'m> Value<'m> {
    /// Speeds up a QUERY by ruling out instances that cannot pass `test`. Returns the remaining
    /// instances, which the caller must still test.
    ///
    /// `self` must be the set of all instances of `entity`. `test` may use its argument `x` only in
    /// intersections such as `aggregate * x.some_inverse`.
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

    /// Evaluates `probe.attribute`, where `attribute` is an inverse attribute. A probe is a
    /// placeholder on which a query's test is run in place of a real instance. The result is
    /// another probe, which remembers the attribute that was read.
    pub(super) fn inverse(&self, attribute: AttributeId) -> Value<'m> {
        Value::Probe(Probe { search: self.search.clone(), inverse: Some(attribute) })
    }

    /// Evaluates `aggregate * x.some_inverse`, where `self` is the placeholder for
    /// `x.some_inverse`. The result is always empty. The real instances `x` for which it would not
    /// be empty are recorded as candidates, to be tested one by one later.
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

/// A call of a cached function with two arguments: an instance and a `Probe` (a placeholder for
/// many instances).
///
/// Caching the result of such a call is not enough, because the call has a side effect. It adds to
/// the probe's candidates: the instances that the query must still test one by one. So the added
/// candidates are cached too, and each cache hit adds them again.
pub(super) struct ProbeCall<'a, 'm> {
    pub store: &'m Store,
    /// The key of this call's result in the function's cache.
    pub result_key: Key,
    /// The key in the function's cache for the candidates that this call finds. Candidates are the
    /// instances that the query must still test one by one.
    candidates_key: Key,
    candidates: &'a RefCell<Vec<u32>>,
    /// The length of `candidates` before the call.
    earlier: usize,
}

impl<'a, 'm> ProbeCall<'a, 'm> {
    /// Recognises a function call whose `arguments` are one instance and one probe, in either
    /// order. Returns `None` for any other arguments. A probe is a placeholder on which a query's
    /// test is run in place of a real instance.
    #[inline]
    pub fn of(arguments: &[&'a Value<'m>]) -> Option<ProbeCall<'a, 'm>> {
        // A function's cache has four tables that are keyed by one instance. For `f(instance,
        // probe)`, table 0 holds the result, and table 1 holds the instances that the call added to
        // `candidates`. Tables 2 and 3 do the same for `f(probe, instance)`.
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

    /// Repeats the side effect of a function call whose result was found in the cache `memo`. The
    /// original call added some instances to `candidates`, and this adds them again. Candidates are
    /// the instances that a QUERY must still test one by one.
    pub fn recall_candidates(&self, memo: &Memo) {
        let cached = memo_entry::unpack(self.store, memo.get(self.candidates_key));
        let index =
            |it: &Value| if let Value::Instance(_, index) = it { Some(*index) } else { None };
        self.candidates
            .borrow_mut()
            .extend(index(&cached).into_iter().chain(cached.iter().filter_map(|it| index(&it))));
    }

    /// Caches the instances that this call has added to `candidates`, so that a later cache hit can
    /// add them too. Returns `None` if they cannot be cached.
    pub fn remember_candidates(&self, memo: &Memo, cost: Cost) -> Option<()> {
        memo.set(self.candidates_key, memo_entry::pack(self.store, &self.added(), cost)?);
        Some(())
    }

    /// Returns the instances that this call has added to `candidates`, as one value. It is the
    /// indeterminate value if there are none, the instance itself if there is one, and otherwise a
    /// set.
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
