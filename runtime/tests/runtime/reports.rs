//! Tests the messages of findings, the values that explain them, and the owners of their instances.

use express_runtime::{AnyModel, Finding};

use crate::{model, schema, schema_knowing};

/// Validates the model, and returns one line for each finding: its message, followed by the values
/// behind it.
fn explained(model: &AnyModel) -> Vec<String> {
    let line = |it: &Finding| {
        it.message.clone()
            + &model
                .values_behind(it)
                .iter()
                .map(|(name, value)| format!(" | {name}: {value}"))
                .collect::<String>()
    };
    model.validate().findings().iter().map(line).collect()
}

#[test]
fn two_attributes_of_one_name_are_told_apart() {
    let schema = schema(
        "TYPE size = REAL; WHERE positive : SELF > 0; END_TYPE;
         ENTITY a; END_ENTITY;
         ENTITY b SUBTYPE OF (a); w : size; INVERSE held : SET [0:1] OF link FOR to_b; END_ENTITY;
         ENTITY c SUBTYPE OF (a); w : size; INVERSE held : link FOR to_c; UNIQUE one : w; END_ENTITY;
         ENTITY link; to_b : OPTIONAL b; to_c : OPTIONAL c; END_ENTITY;",
    );
    let values = |records: &str| -> Vec<String> {
        let lines = explained(&model(&schema, records));
        lines.iter().map(|it| it.split_once(" | ").unwrap().1.to_owned()).collect()
    };
    assert_eq!(values("#1=(A()B(1.)C(-2.)); #2=LINK($,#1);"), ["w: -2."]);
    assert_eq!(values("#1=(A()B(-1.)C(-2.)); #2=LINK($,#1);"), ["w: -1.", "w: -2."]);
    assert_eq!(values("#1=(A()B(1.)C(2.)); #2=LINK(#1,$);"), ["held: ?"]);
    assert_eq!(
        values("#1=(A()B(1.)C(2.)); #2=(A()B(3.)C(2.)); #3=LINK($,#1); #4=LINK($,#2);"),
        ["w: 2."]
    );
}

#[test]
fn the_values_are_those_that_decide() {
    let schema = schema(
        "ENTITY item; name : STRING; size : REAL; UNIQUE one : size; END_ENTITY;
         ENTITY box; items : LIST OF item; WHERE
           small : SIZEOF(QUERY(i <* items | i.size > 9)) = 0; -- No item is large.
           named : distinct_names(items);
         END_ENTITY;
         FUNCTION distinct_names(items : LIST OF item) : LOGICAL;
           LOCAL names : SET OF STRING := []; END_LOCAL;
           REPEAT i := 1 TO SIZEOF(items); names := names + items[i].name; END_REPEAT;
           RETURN (SIZEOF(names) = SIZEOF(items));
         END_FUNCTION;",
    );
    let told = explained(&model(
        &schema,
        "#1=ITEM('a',1.); #2=ITEM('b',10.); #3=ITEM('a',1.); #4=BOX((#1,#2,#3));",
    ));
    assert!(told[0].starts_with("box.small is FALSE: No item is large | at fault: #2 item | #2.size: 10. | items: [#1 item, #2 item, #3 item]"), "{told:#?}");
    assert!(
        told[1].starts_with("box.named is FALSE, so the rule is broken | there twice: 'a'"),
        "{told:#?}"
    );
    assert!(told[2].contains("| size: 1. | name: 'a'"), "{told:#?}");
    assert_eq!(
        schema.rule_note("item.one").unwrap(),
        "No two instances of item can have the same size."
    );
    assert_eq!(schema.rule_note("box.named"), None);
}

#[test]
fn structure_is_reported_in_plain_words() {
    let schema = schema(
        "TYPE stamp = INTEGER; END_TYPE; TYPE word = STRING(3); END_TYPE; TYPE any_ = SELECT (stamp, word); END_TYPE;
         ENTITY e; at : stamp; value_ : any_; some : LIST [1:2] OF REAL; others : SET [0:2] OF e; END_ENTITY;",
    );
    for (values, words) in [
        ("1.25,WORD('a'),(1.),()", "should be stamp (an integer), but is 1.25"),
        ("1,WORD($),(1.),()", "names a type but has no value"),
        ("1,WORD('abcd'),(1.),()", "3"),
        ("1,WORD('a'),(),()", "1 to 2 elements, but has 0"),
        ("1,WORD('a'),(1.,2.,3.),()", "1 to 2 elements, but has 3"),
        ("1,WORD('a'),(1.),(#1,#1)", "more than once"),
        ("1,WORD('a'),(1.),(#2)", "#2, which does not exist"),
    ] {
        let told = explained(&model(&schema, &format!("#1=E({values});")));
        assert!(told.len() == 1 && told[0].contains(words), "{told:?}");
    }
    assert_eq!(explained(&model(&schema, r"#1=E(1,WORD('\X\E9bc'),(1.,1.),(#1));")), [""; 0]);
}

#[test]
fn a_rule_that_reaches_a_damaged_record_is_not_evaluated() {
    let schema = schema("ENTITY e; next : OPTIONAL e; WHERE w : EXISTS(next); END_ENTITY;");
    let report = model(&schema, "#1=E(#2);\n#2=E(#1 #1);\n#3=E($);").validate();
    let found: Vec<_> =
        report.findings().iter().map(|it| (it.instance, it.severity.as_str())).collect();
    assert_eq!(found, [(Some(2), "error"), (Some(1), "not_evaluated"), (Some(3), "error")]);
}

#[test]
fn a_complex_instance_must_be_connected_and_allowed() {
    let entities = "ENTITY l; END_ENTITY; ENTITY r; END_ENTITY; ENTITY both SUBTYPE OF (l, r); END_ENTITY;
        ENTITY top SUPERTYPE OF (ONEOF (ONEOF (a, b), a AND b)); END_ENTITY; ENTITY a SUBTYPE OF (top); END_ENTITY; ENTITY b SUBTYPE OF (top); END_ENTITY;";
    let report =
        model(&schema(entities), "#1=(L()R()); #2=BOTH(); #3=A(); #4=(A()B()TOP());").validate();
    assert_eq!(
        report.findings().iter().map(|it| it.instance).collect::<Vec<_>>(),
        [Some(1)],
        "{report}"
    );
}

#[test]
fn an_identifier_is_128_bits_in_its_alphabet() {
    let knowledge = "[[identifier]]\ntype = 'key'\nlabel = 'Digits'\nalphabet = '01234567'";
    let schema =
        schema_knowing("TYPE key = STRING; END_TYPE; ENTITY e; id : key; END_ENTITY;", knowledge);
    let records = [(1, "3", "7"), (2, "4", "0"), (3, "0", "8")]
        .map(|(id, first, rest)| format!("#{id}=E('{first}{}');", rest.repeat(42)));
    let report = model(&schema, &records.concat()).validate();
    assert_eq!(
        report
            .findings()
            .iter()
            .map(|it| (it.instance.unwrap(), it.rule.as_deref().unwrap()))
            .collect::<Vec<_>>(),
        [(2, "key.Digits"), (3, "key.Digits")]
    );
    assert!(report.is_valid());
}

#[test]
fn owners_are_the_nearest_that_a_person_can_find() {
    let knowledge = r#"
        [owners]
        links = ["tie.parts"]
        findable.part = ["code"]
        last_resort.family = ["code"]
        place = [{ label = "Room", attribute = "room.code", through = ["within"] }]"#;
    let schema = schema_knowing(
        "ENTITY point; END_ENTITY; ENTITY shape; points : LIST OF point; END_ENTITY;
         ENTITY part; code : STRING; shape : OPTIONAL shape; within : OPTIONAL part; END_ENTITY; ENTITY room SUBTYPE OF (part); END_ENTITY;
         ENTITY family; code : STRING; shape : shape; END_ENTITY; ENTITY tie; note : point; parts : SET OF part; END_ENTITY;",
        knowledge,
    );
    let many: String = (20..28).map(|id| format!("#{id}=PART('',#12,$);")).collect();
    let model = model(
        &schema,
        &format!(
            "#1=POINT(); #2=SHAPE((#1)); #3=PART('p',#2,#4); #4=PART('q',$,#5); #5=ROOM('hall',$,$); #6=POINT(); #7=TIE(#6,(#4));
             #8=POINT(); #9=SHAPE((#8)); #10=FAMILY('f',#9); #11=POINT(); #12=SHAPE((#11)); #13=POINT(); {many}"
        ),
    );
    let of = |id| {
        let (owners, count) = model.owners().of(model.instance(id).unwrap());
        (owners.iter().map(|it| it.instance.id()).collect::<Vec<_>>(), count)
    };
    assert_eq!(
        [1, 3, 6, 8, 11, 13].map(of),
        [
            (vec![3], 1),
            (vec![3], 1),
            (vec![4], 1),
            (vec![10], 1),
            (vec![20, 21, 22, 23, 24], 8),
            (vec![], 0)
        ]
    );
    let labels = model.owners().of(model.instance(1).unwrap()).0.remove(0).labels;
    assert_eq!(
        labels,
        [("code", "p"), ("Room", "hall")].map(|(name, text)| (name.to_owned(), text.to_owned()))
    );
}

#[test]
fn the_element_at_fault_is_found_in_each_usual_form() {
    let large = "SIZEOF(QUERY(i <* items | i.size > 9))";
    for (test, at_fault) in [
        (format!("NOT ({large} > 0)"), Some("#2")),
        (format!("({large} = 0) AND ({large} < 1)"), Some("#2")),
        (format!("{large} = SIZEOF(items)"), Some("#1")),
        ("all_large(items)".to_owned(), Some("#1")),
        (format!("{large} > 1"), None),
        (format!("({large} = 0) OR ({large} > 1)"), None),
    ] {
        let schema = schema(&format!(
            "ENTITY item; size : REAL; END_ENTITY; ENTITY box; items : LIST OF item; WHERE w : {test}; END_ENTITY;
             FUNCTION all_large(items : LIST OF item) : LOGICAL;
               LOCAL count : INTEGER := {large}; END_LOCAL; RETURN (count = SIZEOF(items));
             END_FUNCTION;"
        ));
        let told =
            explained(&model(&schema, "#1=ITEM(1.); #2=ITEM(10.); #3=BOX((#1,#2));")).remove(0);
        assert_eq!(told.split_once("at fault: ").map(|it| &it.1[..2]), at_fault, "{test}: {told}");
    }
}

#[test]
fn a_select_needs_one_member_whose_rules_hold() {
    let schema = schema(
        "TYPE never = SELECT (a, b, len); WHERE w : FALSE; END_TYPE; TYPE len = REAL; END_TYPE;
         TYPE pick = SELECT (never, a, len); END_TYPE;
         ENTITY a; END_ENTITY; ENTITY b; END_ENTITY; ENTITY e; it : pick; END_ENTITY;",
    );
    let report = model(&schema, "#1=A(); #2=B(); #3=E(#1); #4=E(#2); #5=E(LEN(1.));").validate();
    assert_eq!(
        report.findings().iter().map(|it| it.instance).collect::<Vec<_>>(),
        [Some(4)],
        "{report}"
    );
}

#[test]
fn choices_within_choices_keep_subtypes_apart() {
    let schema = schema(
        "ENTITY top SUPERTYPE OF (ONEOF (ONEOF (a, b) ANDOR c, a AND b)); END_ENTITY;
         ENTITY a SUBTYPE OF (top); END_ENTITY; ENTITY b SUBTYPE OF (top); END_ENTITY; ENTITY c SUBTYPE OF (top); END_ENTITY;",
    );
    let report =
        model(&schema, "#1=(A()C()TOP()); #2=(A()B()TOP()); #3=(A()B()C()TOP());").validate();
    assert!(
        matches!(report.findings(), [only] if only.instance == Some(3) && only.message.starts_with("a, b exclude")),
        "{report}"
    );
}

#[test]
fn one_attribute_gets_ten_findings() {
    let schema = schema("ENTITY e; all_ : LIST OF REAL; END_ENTITY;");
    for (count, says_more) in [(10, false), (11, true), (30, true)] {
        let found = model(&schema, &format!("#1=E(({}));", vec!["'x'"; count].join(",")))
            .validate()
            .into_findings();
        assert_eq!(
            (found.len(), found[9].message.matches("more like it").count()),
            (10, says_more.into())
        );
    }
}

#[test]
fn an_element_at_fault_is_shown_whatever_it_is() {
    let long = format!("'{}'", "x".repeat(500));
    for (ty, value, shown) in [
        ("LOGICAL", ".U.", ".U."),
        ("BINARY", "\"0F\"", "\"0F\""),
        ("pick", "WORD('w')", "'w'"),
        ("LIST OF e", "(#1)", "(#1)"),
        ("STRING", &long, "…"),
    ] {
        let schema = schema(&format!(
            "TYPE word = STRING; END_TYPE; TYPE pick = SELECT (word); END_TYPE;
             ENTITY e; all_ : LIST OF {ty}; WHERE w : SIZEOF(QUERY(x <* all_ | EXISTS(x))) = 0; END_ENTITY;"
        ));
        let told = explained(&model(&schema, &format!("#1=E(({value}));"))).remove(0);
        let at_fault = told.split(" | ").find_map(|it| it.strip_prefix("at fault: ")).unwrap();
        assert!(at_fault.contains(shown) && at_fault.len() < 200, "{told}");
    }
}

#[test]
fn the_values_are_those_that_each_function_reads() {
    let schema = schema(
        "ENTITY e; x, y : REAL; WHERE w : first(SELF) > second(SELF); END_ENTITY;
         FUNCTION first (it : e) : REAL; RETURN (it.x); END_FUNCTION; FUNCTION second (it : e) : REAL; RETURN (it.y); END_FUNCTION;",
    );
    assert!(explained(&model(&schema, "#1=E(1.,2.);"))[0].ends_with("| x: 1. | y: 2."));
}
