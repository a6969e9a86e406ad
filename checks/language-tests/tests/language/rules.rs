//! Every labelled rule gives the result in its label.

use express_language_tests::{algorithms, corners, flow, joins, model, operators, semantics};
use express_runtime::{Model, Schema, Severity};
use proptest::prelude::*;

fn assert_labels_hold<S: Schema>(schema: &str, model: &Model<S>) {
    let first_words = schema.lines().filter_map(|line| Some(line.split_once(" : ")?.0.trim()));
    let labels: Vec<&str> = first_words
        .filter(|word| ["t_", "f_", "u_", "n_"].iter().any(|mark| word.starts_with(mark)))
        .collect();
    assert!(labels.len() > 20);
    let mut expected = Vec::new();
    for label in labels {
        let severity = match &label[..1] {
            "f" => Severity::Error,
            "u" => Severity::Unknown,
            "n" => Severity::NotEvaluated,
            _ => continue,
        };
        expected.push((format!("probe.{label}"), severity));
    }
    let report = crate::agreed(schema, model);
    let found: Vec<_> = report
        .findings()
        .iter()
        .map(|it| (it.rule.clone().unwrap_or(it.message.clone()), it.severity))
        .collect();
    assert_eq!(found, expected, "{report}");
}

#[test]
fn semantics_that_other_tools_get_wrong() {
    let model = semantics::Model::parse(include_str!("../../schemas/semantics.stp")).unwrap();
    assert_labels_hold(include_str!("../../schemas/semantics.exp"), &model);
}

#[test]
fn operators_and_built_ins() {
    let model = model::<operators::Schema>(
        "#1=NODE('a',#2); #2=NODE('_next',#1); #3=NODE('a',#4); #4=NODE('_next',#3);
         #5=PROBE(0,$,\"316\",#1,#3,(1,2,3),((1),(2,3)),(1,1,2),(1,2),(7,$,9),(SLANT(0.),ROTATION(0.)),.LARGE.);",
    );
    assert_labels_hold(include_str!("../../schemas/operators.exp"), &model);
}

#[test]
fn rarer_constructs() {
    let model = model::<corners::Schema>(
        "#1=TOOL(5,#1); #2=PROBE(#1,SPAN(2.),.LARGE.,3,.T.,.U.,((1),(2,3)),(4,5),$);",
    );
    assert_labels_hold(include_str!("../../schemas/corners.exp"), &model);
}

#[test]
fn each_way_through_a_function() {
    let model = model::<flow::Schema>("#1=TOOL(5); #2=PROBE(#1,2,$,.LARGE.,(1,2,3));");
    assert_labels_hold(include_str!("../../schemas/flow.exp"), &model);
}

const PROBE: &str = "#1=POINT((1.,2.)); #2=PROBE(#1,3,(6,7));";

#[test]
fn statements_functions_and_procedures() {
    assert_labels_hold(
        include_str!("../../schemas/algorithms.exp"),
        &model::<algorithms::Schema>(PROBE),
    );
}

#[test]
fn derived_attributes_are_typed_and_follow_edits() -> express_runtime::Result<()> {
    use algorithms::*;
    let mut model: Model = model(PROBE);
    let probe = model.find::<Probe>(2)?;
    assert_eq!(probe.shifted()?.unwrap().iter().collect::<Vec<_>>(), [8, 9]);
    assert_eq!(probe.moved()?.unwrap().xs()?.iter().collect::<Vec<_>>(), [9.0, 2.0]);
    assert_eq!(probe.caption()?, Some("at 3"));
    assert!(probe.check_t_recursion().holds());
    let probe = probe.handle();
    model.set(probe, Probe::COUNT, 4)?;
    assert_eq!(model.get(probe)?.caption()?, Some("at 4"));
    Ok(())
}

#[test]
fn a_narrowed_query_still_finds_what_passes() {
    let check = |context: &str| {
        let data =
            format!("#1=ITEM(()); #2=ITEM((#1)); #3={context}(); #4=VIEW((#2),#3); #5=FLAT();");
        joins::NothingFlat::check_wr1(&model(&data))
    };
    assert!(check("FLAT").is_violated());
    assert!(check("CONTEXT").holds());
}

#[test]
fn instances_of_one_shape_differ_only_if_the_model_has_their_users() {
    let at_fault = |views: &str| {
        let data = format!("#1=CONTEXT(); #2=FLAT(); #3=CONTEXT(); #4=FLAT(); #5=FLAT(); {views}");
        let schema = include_str!("../../schemas/joins.exp");
        crate::agreed(schema, &model::<joins::Schema>(&data)).findings()[0].instances.clone()
    };
    assert_eq!(at_fault(""), [2, 4, 5]);
    assert_eq!(at_fault("#6=VIEW((),#2);"), [4, 5]);
    assert_eq!(at_fault("#6=VIEW((),#4);"), [2, 5]);
}

proptest! {
    #![proptest_config(crate::seeded(64))]

    #[test]
    fn narrowed_queries_agree_with_plain_ones(parts in prop::collection::vec(0u8.., 8), views in prop::collection::vec((0u8.., 0..5), 0..6)) {
        let set = |bits: u8, below: usize| (0..below).filter(|n| bits >> n & 1 == 1).map(|n| format!("#{}", n + 1)).collect::<Vec<_>>().join(",");
        let mut data = "#20=FLAT(); #21=FLAT(); #22=FLAT(); #23=CONTEXT();".to_owned();
        for (n, &bits) in parts.iter().enumerate() {
            data += &format!("#{}=ITEM(({}));", n + 1, set(bits, n));
        }
        for (n, &(bits, space)) in views.iter().enumerate() {
            data += &format!("#{}=VIEW(({}),{});", n + 30, set(bits & bits >> 1, 8), if space < 4 { format!("#2{space}") } else { "$".into() });
        }
        let report = crate::agreed(include_str!("../../schemas/joins.exp"), &model::<joins::Schema>(&data));
        prop_assert!(report.findings().iter().all(|it| matches!(it.rule.as_deref(), Some("nothing_flat.wr1" | "flats_are_viewed.wr1"))), "{}", report);
    }
}
