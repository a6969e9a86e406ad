//! Tests that each rewrite takes effect. Each rule here runs out of steps as written, and finishes
//! once it is rewritten.

use express_engine::{Loader, load, load_plain};
use express_runtime::{AnySchema, Finding, Severity};

const NODE: &str = "SCHEMA s; ENTITY node; next : OPTIONAL node; others : SET OF node; WHERE w : TEST; END_ENTITY;";

/// Validates a model of nodes in which each node refers to the two before it, and returns the
/// findings.
fn findings(schema: AnySchema, count: usize) -> Vec<Finding> {
    let record = |id: usize| format!("#{id}=NODE(#{},(#{},#{}));", id - 1, id - 1, id - 2);
    let records = "#1=NODE($,()); #2=NODE(#1,(#1));".to_owned()
        + &(3..=count).map(record).collect::<String>();
    crate::model(&schema, &records).validate().into_findings()
}

#[track_caller]
fn assert_scales(test: &str, algorithms: &str, count: usize) {
    let text = || {
        Loader::new()
            .text("s.exp", &format!("{} {algorithms} END_SCHEMA;", NODE.replace("TEST", test)))
    };
    let expected = findings(load_plain(text()).unwrap(), 9);
    assert!(
        !expected.is_empty() && expected.iter().all(|it| it.severity == Severity::Error),
        "{expected:?}"
    );
    assert_eq!(findings(load(text()).unwrap(), 9), expected);
    assert_eq!(
        findings(load(text()).unwrap(), count).iter().find(|it| it.severity != Severity::Error),
        None
    );
}

#[test]
fn a_pure_function_is_remembered() {
    let paths = "FUNCTION is_rooted(n : node) : BOOLEAN;
        RETURN (SIZEOF(QUERY(o <* USEDIN(n, 'S.NODE.OTHERS') | NOT is_rooted(o))) = 0); END_FUNCTION;";
    assert_scales("is_rooted(SELF) AND EXISTS(next)", paths, 100);
}

#[test]
fn a_walk_visits_each_instance_once() {
    let walk = "FUNCTION above(item : node; seen : SET OF node) : SET OF node;
        LOCAL found : SET OF node; passed : SET OF node; near : SET OF node; END_LOCAL;
        found := []; passed := seen + item; near := USEDIN(item, 'S.NODE.OTHERS');
        IF SIZEOF(near) > 0 THEN REPEAT i := 1 TO HIINDEX(near);
          IF NOT (near[i] IN passed) THEN found := found + near[i] + above(near[i], passed); END_IF;
        END_REPEAT; END_IF;
        RETURN (found); END_FUNCTION;";
    assert_scales("SIZEOF(above(SELF, [])) > 2", walk, 100);
}

#[test]
fn a_join_goes_through_the_index() {
    for link in ["b.next :=: a", "a IN b.others"] {
        let rule = format!(
            "RULE r FOR (node); WHERE w : SIZEOF(QUERY(a <* node | SIZEOF(QUERY(b <* node | {link})) = 0)) = 0; END_RULE;"
        );
        assert_scales("TRUE", &rule, 20_000);
    }
}

#[test]
fn a_test_for_a_user_runs_only_on_what_such_users_refer_to() {
    // The first operand of the AND costs one step for each node of the model.
    let rule = "RULE r FOR (node); WHERE w : SIZEOF(QUERY(a <* node |
        (SIZEOF(QUERY(b <* node | b :<>: a)) > 1) AND
        (SIZEOF(QUERY(c <* USEDIN(a, 'S.NODE.NEXT') | SIZEOF(c.others) = 1)) > 0))) = 0; END_RULE;";
    assert_scales("TRUE", rule, 20_000);
}
