//! Tests the laws of three-valued logic, and compares set and bag operations with a simple count of
//! elements.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::LazyLock;

use express_engine::Query;
use express_runtime::{AnyModel, AnySchema, Datum, Logical};
use proptest::prelude::*;

#[test]
fn logic_is_minimum_maximum_and_reflection() {
    let schema = crate::schema("ENTITY e; p, q : LOGICAL; END_ENTITY;");
    let query = Query::new(
        &schema,
        "e",
        &["p AND q", "p OR q", "NOT p", "p XOR q", "NOT (NOT p OR NOT q)"],
    )
    .unwrap();
    let all = [Logical::False, Logical::Unknown, Logical::True];
    for (p, q) in (0..9).map(|it| (it / 3, it % 3)) {
        let mut model = AnyModel::empty(&schema);
        model.create_named("e", [("p", all[p].into()), ("q", all[q].into())]).unwrap();
        let either = if p == 1 || q == 1 { 1 } else { 2 * usize::from(p != q) };
        for (position, expected) in
            [p.min(q), p.max(q), 2 - p, either, p.min(q)].into_iter().enumerate()
        {
            assert_eq!(
                query.evaluate(position, model.instance(1).unwrap()),
                Ok(Datum::Enumeration(["F", "U", "T"][expected]))
            );
        }
        assert_eq!(
            [all[p] & all[q], all[p] | all[q], !all[p], all[p] ^ all[q]],
            [p.min(q), p.max(q), 2 - p, either].map(|it| all[it])
        );
        assert_eq!(
            [all[p] & (q == 2), (q == 2) | all[p]],
            [all[p.min(q / 2 * 2)], all[p.max(q / 2 * 2)]]
        );
    }
}

static SCHEMA: LazyLock<AnySchema> = LazyLock::new(|| {
    crate::schema(
        "ENTITY e; a, b : BAG OF INTEGER; s, t : SET OF INTEGER; x : INTEGER; END_ENTITY;
         FUNCTION gathered(all : BAG OF INTEGER) : SET OF INTEGER;
           LOCAL found : SET OF INTEGER := []; END_LOCAL;
           REPEAT i := 1 TO SIZEOF(all); found := found + all[i]; END_REPEAT;
           RETURN (found);
         END_FUNCTION;",
    )
});
static QUERY: LazyLock<Query> = LazyLock::new(|| {
    let bags = [
        "a + b",
        "a * b",
        "a - b",
        "s + t",
        "s * t",
        "s - t",
        "s + x",
        "a - x",
        "gathered(a)",
        "QUERY(y <* a | y IN t)",
    ];
    let tests = [
        "a <= b",
        "s <= t",
        "s >= t",
        "a = b",
        "s = t",
        "x IN s",
        "VALUE_UNIQUE(a)",
        "(a + b) - b = a",
        "s * t <= s",
    ];
    Query::new(&SCHEMA, "e", &[&bags[..], &tests].concat()).unwrap()
});

/// Returns how often each number occurs.
fn counts(all: impl IntoIterator<Item = i64>) -> BTreeMap<i64, usize> {
    let mut counts = BTreeMap::new();
    all.into_iter().for_each(|it| *counts.entry(it).or_default() += 1);
    counts
}

fn bag() -> impl Strategy<Value = Vec<i64>> {
    // Generate both small and large bags, because only large ones are searched by hash.
    prop_oneof![prop::collection::vec(0..3i64, 0..4), prop::collection::vec(0..90i64, 0..120)]
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn sets_and_bags_agree_with_counting(a in bag(), b in bag(), x in 0..4i64) {
        let [s, t] = [&a, &b].map(|it| it.iter().copied().collect::<BTreeSet<i64>>());
        let mut model = AnyModel::empty(&SCHEMA);
        let sets = [("s", Vec::from_iter(s.clone()).into()), ("t", t.iter().rev().copied().collect::<Vec<_>>().into())];
        model.create_named("e", [("a", a.clone().into()), ("b", b.clone().into()), ("x", x.into())].into_iter().chain(sets)).unwrap();
        let value = |position| QUERY.evaluate(position, model.instance(1).unwrap()).unwrap();
        let count = |all: &[i64], it: i64| all.iter().filter(|&&own| own == it).count();
        let combined = |with: &dyn Fn(usize, usize, bool) -> usize| {
            counts((0..90).flat_map(|it| vec![it; with(count(&a, it), count(&b, it), it == x)]))
        };
        let bags = [
            combined(&|a, b, _| a + b),
            combined(&|a, b, _| a.min(b)),
            combined(&|a, b, _| a.saturating_sub(b)),
            counts(&s | &t),
            counts(&s & &t),
            counts(&s - &t),
            combined(&|a, _, is_x| usize::from(a > 0 || is_x)),
            combined(&|a, _, is_x| a.saturating_sub(is_x.into())),
            counts(s.clone()),
            combined(&|a, b, _| a * b.min(1)),
        ];
        for (position, expected) in bags.iter().enumerate() {
            let found = counts(value(position).as_list().unwrap().iter().map(|it| it.as_i64().unwrap()));
            prop_assert_eq!(&found, expected, "expression {}", position);
        }
        let are_equal = counts(a.clone()) == counts(b.clone());
        let tests = [bags[2].is_empty(), s.is_subset(&t), t.is_subset(&s), are_equal, s == t, s.contains(&x), s.len() == a.len(), true, true];
        for (position, expected) in (bags.len()..).zip(tests) {
            prop_assert_eq!(value(position).as_bool(), Some(expected), "expression {}", position);
        }
    }
}
