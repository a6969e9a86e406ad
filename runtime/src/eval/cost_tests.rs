//! Tests that operations cost steps in proportion to the size of their operands, and that hashing
//! keeps set operations linear.

use std::collections::HashSet;

use super::assign::Step;
use super::control::once;
use super::value::{Collection, Value};
use crate::budget::*;
use crate::fault::Fault;
use crate::fixture::{NEXT, NODE, SCHEMA};
use crate::limits;
use crate::logical::Logical;
use crate::tables::Kind;

/// Returns the number of steps that `work` spends.
fn steps<T>(work: impl FnOnce() -> T) -> u64 {
    let spent = || (work(), limits::STEPS - steps_left()).1;
    evaluate(Allowance::WITHOUT_MODEL, spent).unwrap()
}

fn numbers(kind: Kind, count: i64) -> Value<'static> {
    Collection::new(kind, (0..count).map(Value::from).collect()).into_value()
}

#[test]
fn moving_sixteen_elements_is_a_step() {
    let mut list = numbers(Kind::List, 1_601);
    assert_eq!(steps(|| list.remove(1)), 100);
    assert_eq!(steps(|| list.insert(0.into(), 800)), 1 + 50);
}

#[test]
fn text_is_paid_for_by_its_length() {
    let long = "a".repeat(2_560);
    let text = Value::from(long.as_str());
    assert_eq!([steps(|| text.equals(&text)), steps(|| text.hash())], [10, 10]);
    assert_eq!(steps(|| text.like("??")), 2 * (1 + 160));
}

#[test]
fn a_large_set_is_scanned_twice_and_then_hashed() {
    let search = |set: &Value<'static>| steps(|| Value::from(-1).is_in(set));
    let small = numbers(Kind::Set, 16);
    let large = numbers(Kind::Set, 400);
    assert_eq!([(); 4].map(|()| search(&small)), [4; 4]);
    let [first, second, _, fourth] = [(); 4].map(|()| search(&large));
    assert_eq!([first, second, fourth], [100, 100, 0]);
}

#[test]
fn operations_on_two_sets_are_linear() {
    let set = numbers(Kind::Set, 2_000);
    for spent in [
        steps(|| set.intersection(&set)),
        steps(|| set.difference(set.clone())),
        steps(|| set.is_subset(&set)),
        steps(|| set.value_unique()),
        steps(|| numbers(Kind::Bag, 2_000).into_kind(Kind::Set)),
    ] {
        assert!(spent < 20_000, "{spent}");
    }
}

#[test]
fn near_values_hash_apart_in_every_bit() {
    let pair = |a: i64, b: i64| Value::aggregate(vec![a.into(), b.into()]);
    let texts: Vec<String> = (0..1_000).map(|it| format!("s.entity_{it}")).collect();
    for values in [
        (0..1_000).map(Value::from).collect::<Vec<_>>(),
        (0..1_000).map(|it| pair(it, 2_000 - it)).collect(),
        texts.iter().map(|it| it.as_str().into()).collect(),
    ] {
        let hashes: HashSet<u64> = values.iter().map(Value::hash).collect();
        let ones = |bit: u32| hashes.iter().filter(|&it| it >> bit & 1 == 1).count();
        assert!(hashes.len() == 1_000 && (0..64).all(|bit| (350..650).contains(&ones(bit))));
    }
}

#[test]
fn an_allowance_grows_with_the_model() {
    let own = Allowance::for_rule(1_000);
    let global = Allowance::for_global_rule(1_000);
    assert_eq!((own.steps, global.steps, own.elements), (20_020_000, 22_000_000, 4_002_000));
}

#[test]
fn what_may_be_a_type_name_hashes_alike_in_any_case() {
    let is_alike =
        |text: &str| Value::from(text).hash() == Value::from(&*text.to_uppercase()).hash();
    assert_eq!(["s.long_entity", "aggregate", "no_type_name"].map(is_alike), [true, true, false]);
}

#[test]
fn a_call_with_its_own_steps_reports_its_steps_and_its_height() {
    let measured = evaluate(Allowance::WITHOUT_MODEL, || {
        let _outer = enter();
        let (_, cost) = with_own_steps(|| _ = (enter(), enter(), spend(5)));
        (cost.steps, cost.height, limits::STEPS - steps_left())
    });
    assert_eq!(measured, Ok((7, 2, 1)));
}

#[test]
fn an_evaluation_stops_when_its_steps_run_out() {
    let mut seen = Vec::new();
    let allowance = Allowance { steps: 2, ..Allowance::WITHOUT_MODEL };
    let result = evaluate(allowance, || (0..3).for_each(|_| seen.push((step(), has_failed()))));
    assert_eq!(
        (result, seen),
        (Err(Fault::OutOfSteps), vec![(true, false), (true, false), (false, true)])
    );
}

#[test]
fn elements_count_while_they_are_held() {
    let fits = |work: &dyn Fn()| {
        evaluate(Allowance { elements: 10, ..Allowance::WITHOUT_MODEL }, work).is_ok()
    };
    assert_eq!([10, 11, 12].map(|count| fits(&|| drop(Held::of(count)))), [true, false, false]);
    assert!(fits(&|| (0..9).for_each(|_| drop(Held::of(6)))));
    assert!(!fits(&|| drop(Held::of(6).clone())));
    let instance =
        || Value::construct(&SCHEMA, &[NODE], &[&[Value::Indeterminate, Value::Indeterminate]]);
    assert!(
        fits(&|| drop((instance(), Held::of(4)))) && !fits(&|| drop((instance(), Held::of(5))))
    );
}

#[test]
fn built_values_nest_as_deep_as_records_do() {
    type Wrap = fn(Value<'static>) -> Value<'static>;
    let list: Wrap = |inner| Value::aggregate(vec![inner]);
    let instance: Wrap =
        |inner| Value::construct(&SCHEMA, &[NODE], &[&[inner, Value::Indeterminate]]);
    let element: Wrap = |inner| {
        let mut outer = numbers(Kind::List, 1);
        outer.assign(&[Step::at(1)], inner);
        outer
    };
    let attribute: Wrap = |inner| {
        let mut outer = Value::construct(&SCHEMA, &[NODE], &[&[1.into(), 1.into()]]);
        outer.assign(&[Step::Attribute(&[NEXT])], inner);
        outer
    };
    for wrap in [list, instance, element, attribute] {
        let nest = |depth| (0..depth).fold(Value::from(1), |it, _| wrap(it));
        let depth = |depth| evaluate(Allowance::WITHOUT_MODEL, || nest(depth).depth()).ok();
        assert_eq!([1, 128, 129].map(depth), [Some(1), Some(128), None]);
    }
}

#[test]
fn a_set_that_grows_keeps_its_index_and_its_holes() {
    let mut set = numbers(Kind::List, 400);
    let is_in = |it: i64, set: &Value<'static>| Value::from(it).is_in(set);
    (0..3).for_each(|_| _ = is_in(-1, &set));
    set.insert(400.into(), 400);
    assert_eq!(steps(|| assert!(is_in(400, &set).is_true() && is_in(7, &set).is_true())), 0);
    set.insert(401.into(), 0);
    assert!(is_in(401, &set).is_true() && is_in(0, &set).is_true() && is_in(-1, &set).is_false());
    set.insert(Value::Indeterminate, 402);
    assert_eq!(is_in(-1, &set), Logical::Unknown);
}

#[test]
fn a_string_is_read_sixteen_bytes_a_step_and_has_a_greatest_length() {
    let long = "a".repeat(limits::STRING_BYTES);
    assert_eq!(steps(|| Value::from(&long[..170]).char_count()), 10);
    let fits = |more| evaluate(Allowance::WITHOUT_MODEL, || Value::from(&*long) + more).is_ok();
    assert_eq!(["", "a", "aa"].map(fits), [true, false, false]);
}

#[test]
fn a_copy_of_an_aggregate_has_its_bounds() {
    let bounded = numbers(Kind::List, 2).bounded(1, 5);
    let mut copy = bounded.clone();
    copy.assign(&[Step::at(1)], 9.into());
    assert_eq!(
        (copy.lobound().0, copy.hibound().0, bounded.at(1).integer()),
        (Some(1), Some(5), Some(0))
    );
    assert_eq!(
        [Kind::Bag, Kind::Array].map(|it| copy.clone().into_kind(it).lobound().0),
        [Some(0), Some(1)]
    );
}

#[test]
fn a_value_that_a_loop_needs_is_computed_once_and_keeps_its_damage_mark() {
    let place = once();
    let mut runs = 0;
    for _ in 0..2 {
        let doubt = evaluate(Allowance::WITHOUT_MODEL, || {
            place.get_or_init(|| (mark_damage(), runs += 1));
            take_damage_mark()
        });
        assert_eq!((doubt, runs), (Ok(true), 1));
    }
}
