//! VAR arguments, computed first indices, and the forms that a rewrite must leave alone.

use express_language_tests::{model, references};
use express_runtime::Severity;

fn findings(data: &str) -> Vec<(String, Severity)> {
    let report = crate::agreed(
        include_str!("../../schemas/references.exp"),
        &model::<references::Schema>(data),
    );
    report.findings().iter().filter_map(|it| Some((it.rule.clone()?, it.severity))).collect()
}

#[test]
fn every_rule_of_the_probe_is_true() {
    let each = |shown: fn(i32) -> String| (1..=20).map(shown).collect::<Vec<_>>().join(",");
    let numbers = each(|it| it.to_string());
    let singles = each(|it| format!("({it})"));
    let data = format!(
        "#1=NODE((#2)); #2=NODE((#3)); #3=NODE(()); #4=PROBE(#1,({numbers}),({singles}),(1,$),((1,$),(5,6)));"
    );
    assert_eq!(findings(&data), []);
}

#[test]
fn a_join_does_not_blame_what_a_damaged_record_may_explain() {
    let found = findings("#1=STOCK(1);\n#2=ORDER(#3);\n#3=STOCK(2 2;");
    assert_eq!(found[0], ("orders.each_is_ordered".to_owned(), Severity::NotEvaluated));
}

#[test]
fn a_doubt_in_one_part_of_a_rule_hides_no_offender_in_another() {
    let sound: String = (10..5000).map(|it| format!("#{it}=ORDER(#1);")).collect();
    let found = findings(&format!(
        "#1=STOCK(1); #2=STOCK(-1);\n#3=STOCK(1 1;\n#4=ORDER(#3); {sound} #5000=ORDER(#2);"
    ));
    assert_eq!(found.last(), Some(&("sizes.positive".to_owned(), Severity::Error)));
}
