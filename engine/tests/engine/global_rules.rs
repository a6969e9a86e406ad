//! Tests global rules that cannot be compiled completely, or that have a known defect.

use express_engine::Loader;
use express_lower::Knowledge;
use express_parser::Source;

use crate::schema;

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
