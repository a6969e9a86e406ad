//! Tests how the interpreter evaluates constants, assignments and attributes.

use express_engine::Query;

use crate::schema;

fn value(schema: &express_runtime::AnySchema, records: &str, expression: &str) -> String {
    let model = crate::model(schema, records);
    let query = Query::new(schema, "e", &[expression]).unwrap();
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
