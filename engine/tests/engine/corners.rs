//! Constructs and states that the other tests leave out.

use express_engine::{Loader, Query, load};
use express_lower::knowledge::Knowledge;
use express_parser::Source;

fn schema(declarations: &str) -> express_runtime::AnySchema {
    load(Loader::new().text("s.exp", &format!("SCHEMA s; {declarations} END_SCHEMA;"))).unwrap()
}

fn value(schema: &express_runtime::AnySchema, records: &str, expression: &str) -> String {
    let model = crate::model(schema, records);
    let query = Query::new(schema, "e", &[expression]).unwrap();
    assert!(format!("{query:?}").contains("Query"));
    query.evaluate(0, model.instance(1).unwrap()).unwrap().to_string()
}

#[test]
fn a_constant_is_one_instance_within_an_evaluation_and_is_forgotten_after_it() {
    for number in 0..20 {
        let schema = schema(&format!(
            "CONSTANT k : part := part({number}); END_CONSTANT; ENTITY part; n : INTEGER; END_ENTITY;
             ENTITY e; DERIVE first : part := k; second : part := k; END_ENTITY;"
        ));
        assert_eq!(
            value(&schema, "#1=E();", "[first :=: second, first.n]"),
            format!("[TRUE, {number}]")
        );
    }
}

#[test]
fn an_attribute_is_assigned_through_a_group_and_may_hold_any_entity() {
    let schema = schema(
        "ENTITY e; any : GENERIC_ENTITY; n : INTEGER; END_ENTITY;
         FUNCTION changed (it : e) : INTEGER; it\\e := it; it\\e.n := 5; RETURN (it.n); END_FUNCTION;",
    );
    assert_eq!(value(&schema, "#1=E(#1,1);", "changed(any)"), "5");
    assert_eq!(crate::model(&schema, "#1=E(1,1);").validate().findings().len(), 1);
}

#[test]
fn one_of_few_namesakes_is_found_by_its_declaration_and_one_of_many_by_its_name() {
    for count in [2, 5] {
        let holders: String =
            (0..count).map(|it| format!("ENTITY h{it}; x : INTEGER; END_ENTITY;")).collect();
        let schema =
            schema(&format!("ENTITY e; all : LIST OF GENERIC_ENTITY; END_ENTITY; {holders}"));
        assert_eq!(
            value(
                &schema,
                "#1=E((#2,#3,#1)); #2=H0(7); #3=H1(8);",
                "[all[1].x, all[2].x, NVL(all[3].x, 0)]"
            ),
            "[7, 8, 0]"
        );
    }
}

#[test]
fn a_global_rule_with_a_fault_is_not_evaluated_even_if_no_instance_reaches_it() {
    let schema = schema(
        "ENTITY e; END_ENTITY; RULE r FOR (e); WHERE w : SIZEOF(QUERY(it <* e | nowhere(it))) = 0; END_RULE;",
    );
    let report = crate::model(&schema, "").validate();
    let severities: Vec<_> = report.findings().iter().map(|it| it.severity.as_str()).collect();
    assert_eq!(severities, ["not_evaluated"], "{report}");
}

#[test]
fn a_defect_of_a_global_rule_is_marked_only_where_its_condition_holds() {
    let facts =
        "version = 1\n[[defect]]\nrule = 'r.w'\nnote = 'a pair is fine'\nwhen = 'SIZEOF(e) = 2'";
    let text = "SCHEMA s; ENTITY e; END_ENTITY; RULE r FOR (e); WHERE w : SIZEOF(e) = 0; END_RULE; END_SCHEMA;";
    let knowledge = Knowledge::parse(&Source::new("k.toml", facts)).unwrap();
    let schema = express_engine::tools::load_with(
        Loader::new().text("s.exp", text),
        &knowledge,
        express_lower::Rewrites::All,
    )
    .unwrap();
    let defect = |records| crate::model(&schema, records).validate().findings()[0].known_defect;
    assert_eq!(["#1=E();", "#1=E(); #2=E();"].map(defect), [None, Some("a pair is fine")]);
}
