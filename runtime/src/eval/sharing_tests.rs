//! Tests the function results and aggregates that are cached in the model. Each must be computed
//! only once, and the cached value must equal the computed one.

use std::cell::Cell;
use std::rc::Rc;

use super::memory::remembered;
use super::probe::Probe;
use super::shared;
use super::value::{Collection, Tag, Value};
use super::walks::Part;
use crate::budget::{Allowance, enter, evaluate, steps_left};
use crate::fault::Fault;
use crate::fixture::{self, LENGTH, NEXT, NODE, PARTS, SCHEMA, chain};
use crate::limits;
use crate::store::Store;
use crate::tables::Kind;

fn node(store: &Store, index: u32) -> Value<'_> {
    Value::Instance(store, index)
}

fn nodes<'m>(store: &'m Store, kind: Kind, indices: &[u32]) -> Value<'m> {
    Collection::new(kind, indices.iter().map(|&it| node(store, it)).collect()).into_value()
}

fn indices(all: &Value) -> Option<Vec<u32>> {
    all.kind().and_then(|_| all.iter().map(|it| it.known_index()).collect())
}

/// Calls `compute` twice through the cache of function results, with the same `arguments`, and
/// checks both results. Returns how often `compute` really ran in those two calls: 1 if its result
/// was cached, and otherwise 2.
fn runs<'m>(memo: u16, arguments: &[&Value<'m>], compute: impl Fn() -> Value<'m>) -> usize {
    let count = Cell::new(0);
    let whole = |it: Value| (it.to_item(&SCHEMA), it.kind(), it.hibound().0);
    for _ in 0..2 {
        let counted = || (count.set(count.get() + 1), compute()).1;
        let value = evaluate(Allowance::WITHOUT_MODEL, || remembered(memo, arguments, counted));
        assert!(whole(value.unwrap()) == whole(compute()));
    }
    count.get()
}

#[test]
fn small_values_and_aggregates_of_instances_are_remembered() {
    let store = fixture::store("#1=NODE($,()); #2=NODE($,(#1)); #3=UNKNOWN();");
    let this = node(&store, 0);
    let of_kind = |kind| nodes(&store, kind, &[1, 0]);
    let mut kept =
        vec![Value::Indeterminate, true.into(), (-7).into(), Value::from(7).named(LENGTH)];
    kept.extend([node(&store, 1), shared::kept(&store, shared::keep(&store, Kind::Bag, [0, 0]))]);
    for kind in [Kind::List, Kind::Bag, Kind::Set] {
        kept.extend([of_kind(kind), shared::empty(&store, kind).unwrap()]);
    }
    let mut others = vec![1.5.into(), "a".into(), (1 << 40).into(), node(&store, 1).get(PARTS)];
    others.extend([of_kind(Kind::Array), of_kind(Kind::Any), nodes(&store, Kind::Set, &[2])]);
    others.extend([
        of_kind(Kind::Set).bounded(0, 5),
        of_kind(Kind::Set).bounded(1, Value::Indeterminate),
    ]);
    let all = kept.iter().map(|it| (it, 1)).chain(others.iter().map(|it| (it, 2)));
    for (memo, (value, expected)) in (0..).zip(all) {
        assert_eq!(runs(memo, &[&this], || value.clone()), expected, "{memo}");
    }
}

#[test]
fn a_result_is_remembered_by_one_instance_or_two() {
    let store = chain(2);
    let [first, second] = [0, 1].map(|it| node(&store, it));
    assert_eq!(runs(0, &[&first, &second], || 1.into()), 1);
    assert_eq!(runs(0, &[&second, &first], || 2.into()), 1);
    assert_eq!(runs(0, &[&first, &1.into()], || 3.into()), 2);
}

#[test]
fn a_full_memory_keeps_only_what_takes_no_room() {
    let store = chain(2);
    let this = node(&store, 0);
    let limit = Allowance::for_rule(store.size()).elements;
    assert_eq!(limit, limits::ELEMENTS + 2 * (2 + 5));
    store.computed.reserve(limit - 6, limit);
    let both = || nodes(&store, Kind::Set, &[0, 1]);
    assert_eq!([runs(0, &[&this], both), runs(1, &[&this], both)], [1, 2]);
    assert_eq!([runs(2, &[&this], || 1.into()), runs(3, &[&this, &this], || 1.into())], [1, 2]);
}

#[test]
fn a_probe_gets_the_candidates_of_a_remembered_call() {
    let store = chain(3);
    let this = node(&store, 0);
    for (memo, found) in (0..).zip([vec![], vec![2], vec![1, 2]]) {
        for order in [[0, 1], [1, 0]] {
            let is_computed = [(); 2].map(|()| {
                let probe = Probe::with_candidates(&store, vec![0]);
                let mut ran = false;
                let arguments = [this.clone(), Value::Probe(probe.clone())];
                remembered(memo, &order.map(|it| &arguments[it]), || {
                    probe.candidates().borrow_mut().extend(&found);
                    ran = true;
                    Value::from(true)
                });
                assert_eq!(probe.candidates().take()[1..], found);
                ran
            });
            assert_eq!(is_computed, [true, false]);
        }
    }
}

#[test]
fn a_remembered_call_is_as_deep_as_it_was_and_a_failed_one_is_not_kept() {
    let store = chain(1);
    let call = |depth| {
        let deep = || Value::from([enter(), enter(), enter()].len() as i64);
        let allowance = Allowance { depth, ..Allowance::WITHOUT_MODEL };
        evaluate(allowance, || remembered(0, &[&node(&store, 0)], deep).integer())
    };
    let too_deep = Err(Fault::TooDeep);
    assert_eq!([2, 3, 2, 3].map(call), [too_deep, Ok(Some(3)), too_deep, Ok(Some(3))]);
}

#[test]
fn what_is_empty_takes_no_memory_and_keeps_its_kind() {
    let store = chain(2);
    let none = node(&store, 1).get(PARTS).query(&mut |_| false);
    assert!(none.is_unallocated_empty() && none.kind() == Some(Kind::Set));
    let list = none.into_kind(Kind::List);
    assert!(list.is_unallocated_empty() && list.kind() == Some(Kind::List));
}

#[test]
fn a_population_is_searched_by_halves_and_another_shared_set_by_a_scan() {
    let store = chain(160);
    let steps = |all: &Value| {
        let search = || (node(&store, 159).is_in(all).is_true(), limits::STEPS - steps_left());
        evaluate(Allowance::WITHOUT_MODEL, search).unwrap()
    };
    let shared = shared::kept(&store, shared::keep(&store, Kind::Set, (0..160).rev()));
    assert_eq!([steps(&shared::population(&store, NODE)), steps(&shared)], [(true, 0), (true, 10)]);
    assert!(shared::population(&store, NODE).gathered().is_population());
    assert!(matches!(shared.gathered(), Value::Collection(..)));
}

#[test]
fn a_shared_set_stays_shared_until_it_grows() {
    let store = chain(20);
    let shared = |kind, count| shared::kept(&store, shared::keep(&store, kind, 0..count));
    let set = shared(Kind::Set, 18);
    let many = |kind, indices: &[u32]| nodes(&store, kind, indices);
    let is_kept = |sum: Value| sum.shared_entry().is_some();
    let kept = [&set + &set, &set + many(Kind::Set, &[3]), many(Kind::Set, &[]) + &set];
    assert_eq!(kept.map(is_kept), [true; 3]);
    assert_eq!((&set + many(Kind::Set, &[3, 19])).iter().len(), 19);
    assert_eq!((shared(Kind::Bag, 2) + many(Kind::Set, &[1])).iter().len(), 3);
    assert_eq!((many(Kind::Set, &[]) + shared(Kind::Bag, 2)).kind(), Some(Kind::Set));
}

#[test]
fn distinct_takes_lists_bags_and_sets_of_simple_values() {
    let store = fixture::store("#1=NODE($,(#2,#1,#2)); #2=NODE($,($));");
    let distinct = |all: Value| {
        Some(all.distinct()).filter(|it| it.kind() == Some(Kind::Set)).and_then(|it| indices(&it))
    };
    assert_eq!(distinct(node(&store, 0).get(PARTS)), Some(vec![1, 0]));
    assert_eq!(distinct(nodes(&store, Kind::List, &[0, 0, 1])), Some(vec![0, 1]));
    assert!(!node(&store, 1).get(PARTS).distinct().exists());
    assert!(!nodes(&store, Kind::Array, &[0]).distinct().exists());
    assert!(
        shared::kept(&store, shared::keep(&store, Kind::Set, [0, 1]))
            .distinct()
            .shared_entry()
            .is_some()
    );
}

#[test]
fn collecting_takes_from_all_beyond_its_start_and_gives_up_on_a_cycle() {
    let collect_reachable = |store: &Store| {
        let crops = node(store, 3).collect_reachable(0, &mut |part, it| match part {
            Part::Next => it.get(PARTS),
            Part::Collected => it.referrers_in(NODE, NEXT),
        });
        indices(&crops)
    };
    assert_eq!(collect_reachable(&chain(4)), Some(vec![3, 2, 1]));
    let cycle = "#1=NODE($,(#2)); #2=NODE($,(#1)); #3=NODE($,()); #4=NODE($,(#1));";
    assert_eq!(collect_reachable(&fixture::store(cycle)), None);
}

#[test]
fn elements_take_a_type_in_place_only_if_nothing_else_changes() {
    let typed = |all: Value<'static>| all.each_into_type(&SCHEMA, LENGTH);
    let address =
        |all: &Value| if let Value::Collection(it, _) = all { Rc::as_ptr(it).addr() } else { 0 };
    let reals = || Value::aggregate(vec![1.5.into(), 2.5.into()]);
    let own = reals();
    let before = address(&own);
    assert_eq!(address(&typed(own)), before);
    for all in [reals(), Value::aggregate(vec![1.into()]), reals().bounded(0, 2)].map(typed) {
        assert!(all.iter().all(|it| matches!(it, Value::Real(_, tag) if tag == Tag::of(LENGTH))));
        assert_eq!(all.hibound().0, None);
    }
}

#[test]
fn an_aggregate_of_one_instance_behaves_as_a_built_one() {
    let store = chain(3);
    let kinds = [Kind::List, Kind::Bag, Kind::Set];
    let contents: [&[u32]; 4] = [&[], &[0], &[1], &[0, 1]];
    let unbuilt = |kind, all: &[u32]| match *all {
        [] => shared::empty(&store, kind).unwrap(),
        [only] => shared::single(&store, kind, only).unwrap(),
        _ => nodes(&store, kind, all),
    };
    let whole = |it: Value| (indices(&it), it.kind(), it.lobound().0, it.hibound().0);
    let operands: Vec<_> = kinds.iter().flat_map(|&kind| contents.map(|it| (kind, it))).collect();
    for &(left_kind, left) in &operands {
        for &(right_kind, right) in &operands {
            let [quick, plain] = [
                [unbuilt(left_kind, left), unbuilt(right_kind, right)],
                [nodes(&store, left_kind, left), nodes(&store, right_kind, right)],
            ]
            .map(|[one, other]| {
                let kept = one.query(&mut |it: Value| it.known_index() == Some(1));
                let grown = &one + node(&store, 0);
                let converted = one.clone().into_kind(right_kind);
                [&one + &other, &one * &other, &one - &other, kept, grown, converted].map(whole)
            });
            assert_eq!(quick, plain, "{left_kind:?} {left:?}, {right_kind:?} {right:?}");
        }
    }
}

#[test]
fn a_sole_referrer_takes_no_memory_and_is_remembered() {
    let store = chain(3);
    let this = node(&store, 0);
    let referrers = || this.referrers_in(NODE, NEXT);
    assert_eq!(referrers().as_single().map(|(_, index)| index), Some(1));
    assert_eq!(runs(0, &[&this], referrers), 1);
    assert_eq!(runs(1, &[&this], || referrers().into_kind(Kind::Set)), 1);
}
