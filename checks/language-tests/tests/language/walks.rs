//! When a rewrite replaces a recursive function by a graph walk, the walk must return exactly the
//! function's set.

use express_engine::{Loader, load, load_plain};
use express_language_tests::{file, walks};
use express_runtime::{AnyModel, AnySchema, ReadOptions};
use proptest::prelude::*;

const SETS: [&str; 6] = ["wholes", "others", "inherited", "nearby", "short_walk", "later_parts"];

/// Returns the values of the derived attributes `names` for each node. Asserts that generated code
/// and the interpreter, with and without rewrites, agree on them.
fn derived(records: &str, names: &[&str]) -> Vec<String> {
    let text = || Loader::new().text("walks.exp", include_str!("../../schemas/walks.exp"));
    let values = |schema: AnySchema| -> Vec<String> {
        let model = AnyModel::from_bytes(file("WALKS", records), &[schema], &ReadOptions::new());
        let of = |node: express_runtime::Instance| {
            names
                .iter()
                .map(|it| node.attribute(it).unwrap().to_string())
                .collect::<Vec<_>>()
                .join(" ")
        };
        model.unwrap().instances_of("node").unwrap().map(of).collect()
    };
    let plain = values(load_plain(text()).unwrap());
    assert_eq!(values(load(text()).unwrap()), plain, "{records}");
    assert_eq!(values(AnySchema::of::<walks::Schema>()), plain, "{records}");
    plain
}

#[test]
fn a_diamond_gives_each_instance_once() {
    let diamond =
        "#1=NODE((),(#8)); #2=NODE((#1),()); #3=NODE((#1),(#9,#8)); #4=NODE((#2,#3),(#7));
        #7=TAG(); #8=TAG(); #9=TAG();";
    assert_eq!(derived(diamond, &["wholes"]), ["[#2, #4, #3]", "[#4]", "[#4]", "[]"]);
    assert_eq!(derived(diamond, &["inherited"]), ["[#8, #7, #9]", "[#7]", "[#9, #8, #7]", "[#7]"]);
    assert_eq!(derived(diamond, &["short_walk", "later_parts"])[0], "[#2, #3] []");
}

#[test]
fn numbers_and_instances_are_remembered() {
    let chain = "#1=NODE((),()); #2=NODE((#1),()); #3=NODE((#2),()); #4=NODE((),());";
    assert_eq!(derived(chain, &["height", "top"]), ["-3 #3", "-2 #3", "-1 #3", "-1 #4"]);
}

proptest! {
    #![proptest_config(crate::seeded(48))]

    #[test]
    fn shortcuts_agree_on_any_graph(
        nodes in prop::collection::vec((prop::collection::vec(1..=6usize, 0..3), prop::collection::vec(7..=9usize, 0..3)), 6),
        has_cycles in any::<bool>(),
    ) {
        let list = |ids: Vec<usize>| ids.iter().map(|id| format!("#{id}")).collect::<Vec<_>>().join(",");
        let mut records = "#7=TAG(); #8=TAG(); #9=TAG();".to_owned();
        for (id, (mut parts, tags)) in (1..).zip(nodes) {
            parts.retain(|&part| has_cycles || part < id);
            records += &format!("#{id}=NODE(({}),({}));", list(parts), list(tags));
        }
        prop_assert_eq!(derived(&records, &SETS).len(), 6);
    }
}
