//! Work that grows with a value is paid for in steps, and hashing keeps it from growing faster.

use std::collections::HashSet;

use super::value::{Collection, Value};
use crate::budget::{Allowance, evaluate, steps_left};
use crate::limits;
use crate::tables::Kind;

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
    let (small, large) = (numbers(Kind::Set, 16), numbers(Kind::Set, 400));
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
    let (own, global) = (Allowance::for_rule(1_000), Allowance::for_global_rule(1_000));
    assert_eq!((own.steps, global.steps, own.elements), (20_020_000, 22_000_000, 4_002_000));
}

#[test]
fn what_may_be_a_type_name_hashes_alike_in_any_case() {
    let is_alike =
        |text: &str| Value::from(text).hash() == Value::from(&*text.to_uppercase()).hash();
    assert_eq!(["s.long_entity", "aggregate", "no_type_name"].map(is_alike), [true, true, false]);
}
