//! Tests how values of every type are read, derived, stored, looked up, removed and serialised.

use std::collections::HashSet;
use std::sync::LazyLock;

use express_runtime::{AnyModel, AnySchema, AnyValue, Datum, ErrorKind, Severity};
use serde_json::json;

use crate::{handle, model, records, schema};

static SCHEMA: LazyLock<AnySchema> = LazyLock::new(|| {
    schema(
        "TYPE len = REAL; END_TYPE; TYPE gap = REAL; END_TYPE; TYPE size = ENUMERATION OF (small, large); END_TYPE;
         TYPE points = LIST [1:?] OF point; END_TYPE; TYPE pick = SELECT (len, gap, points, point); END_TYPE;
         ENTITY point; x : REAL; END_ENTITY;
         ENTITY all_; text : STRING; bits : BINARY; maybe : LOGICAL; grade : size; choice : pick; at : point; row : LIST OF NUMBER;
           UNIQUE by_choice : choice; by_row : row; END_ENTITY;
         ENTITY group; members : SET OF point; UNIQUE one : members; END_ENTITY;
         ENTITY slots; cells : ARRAY [1:2] OF OPTIONAL point; choice : OPTIONAL pick; UNIQUE one : cells; END_ENTITY;
         ENTITY pair; ends : ARRAY [1:2] OF point; END_ENTITY;
         ENTITY maker;
         DERIVE
           made : all_ := all_('t' + 'u', %10, UNKNOWN, size.large, as_len(2.5), point(1.0), [9007199254740993, 0.5]);
           shifted : ARRAY [4:5] OF BOOLEAN := [TRUE, FALSE];
         END_ENTITY;
         FUNCTION as_len (x : REAL) : len; RETURN (x); END_FUNCTION;",
    )
});
const ALL: &str = r#"#1=POINT(1.); #2=ALL_('t',"22",.U.,.LARGE.,LEN(2.5),#1,(1.,0.5));"#;

#[test]
fn what_is_read_can_be_stored_again() {
    let source = model(&SCHEMA, ALL);
    let mut target = source.clone();
    let values =
        source.instance(2).unwrap().values().map(|(name, it)| (name.unwrap(), AnyValue::from(it)));
    let copy = target.create_named("all_", values.collect::<Vec<_>>()).unwrap();
    assert_eq!(
        records(&target),
        format!("{ALL} {}", ALL.split_once(' ').unwrap().1.replace("#2", "#3"))
    );
    assert_eq!(HashSet::from([copy, copy.untyped(), handle(&target, 1)]).len(), 2);
}

#[test]
fn a_datum_is_of_one_form() {
    let model = model(&SCHEMA, ALL);
    let forms =
        |it: Datum| (it.is_null(), it.as_str().is_some(), it.as_i64(), it.as_f64(), it.as_bool());
    let get = |name| forms(model.instance(2).unwrap().attribute(name).unwrap());
    assert_eq!(get("text"), (false, true, None, None, None));
    assert_eq!(get("bits"), (false, false, None, None, None));
    assert_eq!(get("choice"), (false, false, None, Some(2.5), None));
    assert_eq!(forms(Datum::Integer(2)), (false, false, Some(2), Some(2.0), None));
    assert_eq!(forms(Datum::Null), (true, false, None, None, None));
}

#[test]
fn a_derived_instance_can_be_read_but_not_referred_to() {
    let source = model(&SCHEMA, "#1=MAKER(); #2=GROUP(());");
    let made = source.instance(1).unwrap().attribute("made").unwrap().as_instance().unwrap();
    let shown: Vec<String> = made.values().map(|it| it.1.to_string()).collect();
    assert_eq!(
        shown,
        ["tu", "%10", "UNKNOWN", "LARGE", "2.5", "point(1.0)", "[9007199254740993, 0.5]"]
    );
    assert!(made.is_constructed() && source.owners().of(made).0.is_empty());
    let mut target = source.clone();
    let point = made.attribute("at").unwrap();
    let error =
        target.create_named("slots", [("cells", [point.clone(), point].into())]).unwrap_err();
    assert!(error.to_string().contains("derived"), "{error}");
}

#[test]
fn an_expression_reads_a_derived_value_as_it_was_made() {
    let model = model(&SCHEMA, "#1=MAKER();");
    let made = model.instance(1).unwrap().attribute("made").unwrap().as_instance().unwrap();
    let test = "(text = 'tu') AND (bits = %10) AND (maybe = UNKNOWN) AND (grade = size.large) AND ('S.LEN' IN TYPEOF(choice))
        AND (at.x = 1.0) AND (row[1] - 9007199254740992 = 1)";
    let query = express_engine::Query::new(&SCHEMA, "all_", &[test]).unwrap();
    assert_eq!(query.evaluate(0, made).unwrap().as_bool(), Some(true));
}

#[test]
fn a_key_is_compared_as_its_type_says() {
    let model = model(&SCHEMA, &format!("{ALL} #3=POINT(2.); #4=GROUP((#3,#1));"));
    let [first, second] = [1, 3].map(|id| handle(&model, id));
    let found = |entity, name, value: AnyValue| {
        model.lookup_named(entity, [(name, value)]).unwrap().map(|it| it.id())
    };
    assert_eq!(found("all_", "choice", AnyValue::typed("len", 2.5)), Some(2));
    assert_eq!(found("all_", "choice", AnyValue::typed("gap", 2.5)), None);
    assert_eq!(found("all_", "choice", AnyValue::typed("len", 2.25)), None);
    assert_eq!(found("all_", "row", [AnyValue::from(1), 0.5.into()].into()), Some(2));
    assert_eq!(found("all_", "row", [0.5, 1.0].into()), None);
    assert_eq!(found("group", "members", [first, second].into()), Some(4));
    assert_eq!(found("group", "members", [first].into()), None);
}

#[test]
fn removal_leaves_a_hole_only_where_one_is_allowed() {
    let given = "#1=POINT(1.); #2=POINT(2.); #3=SLOTS((#1,#2),POINTS((#1,#2))); #4=SLOTS(($,#2),POINTS((#1))); #5=PAIR((#1,#2));";
    let mut model = model(&SCHEMA, given);
    model.remove_with_dependents(handle(&model, 1)).unwrap();
    assert_eq!(records(&model), "#2=POINT(2.); #3=SLOTS(($,#2),POINTS((#2))); #4=SLOTS(($,#2),$);");
    let slots = handle(&model, 4);
    let point = handle(&model, 2);
    model.set_named(slots, "cells", [Some(point), None]).unwrap();
    assert!(records(&model).contains("#4=SLOTS((#2,$),$)"));
}

#[test]
fn a_refusal_to_remove_counts_the_referrers_that_it_does_not_name() {
    let referrers: String = (2..40).map(|id| format!("#{id}=GROUP((#1));")).collect();
    let mut model = model(&SCHEMA, &format!("#1=POINT(1.); {referrers}"));
    let error = model.remove(handle(&model, 1)).unwrap_err().to_string();
    let named = error.matches('#').count() - 1;
    assert!(error.contains(&format!(" and {} more", 38 - named)), "{error}");
}

#[test]
fn an_edit_that_would_lose_a_value_is_refused() {
    let mut model = model(&SCHEMA, "#1=(POINT()PUMP(2.));");
    let error = model.set_named(handle(&model, 1), "x", 3).unwrap_err();
    assert!(error.to_string().contains("no attribute accounts for"), "{error}");
    let mut full = crate::model(&SCHEMA, &format!("#{}=POINT(1.);", u64::MAX));
    assert_eq!(full.create_named("point", [("x", 1.into())]).unwrap_err().kind(), ErrorKind::Limit);
}

#[test]
fn every_form_has_its_json() {
    let model = model(&SCHEMA, r#"#2=ALL_('t',"22",.U.,.LARGE.,POINTS((#2)),#9,(0.5));"#);
    let attributes = json!({"text": "t", "bits": {"binary": "10"}, "maybe": "UNKNOWN", "grade": "LARGE",
        "choice": {"type": "points", "value": [{"ref": 2}]}, "at": {"ref": 9}, "row": [0.5]});
    assert_eq!(serde_json::to_value(&model).unwrap()[0]["attributes"], attributes);
}

#[test]
fn a_very_long_list_is_whole_and_its_repeat_is_found() {
    let count = 300_000;
    let schema = schema("ENTITY e; all_ : SET OF INTEGER; END_ENTITY;");
    let numbers: String = (1..count).map(|it| format!("{it},")).collect();
    let model = model(&schema, &format!("#1=E(({numbers}7));"));
    assert_eq!(
        model.instance(1).unwrap().attribute("all_").unwrap().as_list().unwrap().len(),
        count
    );
    assert!(
        model.validate().findings()[0].message.contains("7 more than once"),
        "{}",
        model.validate()
    );
}

/// Validates the model, and returns the instance and severity of each finding that is not about
/// syntax.
fn verdicts(model: &AnyModel) -> Vec<(Option<u64>, Severity)> {
    let all = model.validate().into_findings();
    all.iter().skip(model.problems().len()).map(|it| (it.instance, it.severity)).collect()
}

#[test]
fn what_cannot_be_worked_out_is_not_evaluated() {
    let schema = schema(
        "ENTITY bounded; n : INTEGER; all_ : LIST [0:1 DIV n] OF INTEGER; END_ENTITY;
         ENTITY keyed; n : INTEGER; DERIVE key : REAL := 1 / n; UNIQUE one : key; END_ENTITY;
         ENTITY held; INVERSE by_ : holder FOR it; END_ENTITY; ENTITY holder; it : held; END_ENTITY;
         ENTITY lone; WHERE w : SIZEOF(USEDIN(SELF, 'S.REFERRER.IT')) > 0; END_ENTITY; ENTITY referrer; it : lone; END_ENTITY;",
    );
    for records in [
        "#1=BOUNDED(0,());",
        "#1=KEYED(0); #2=KEYED(1);",
        "#1=HELD();\n#2=HOLDER(#1 #1);",
        "#1=LONE();\n#2=REFERRER(#1 #1);",
    ] {
        assert_eq!(
            verdicts(&model(&schema, records)),
            [(Some(1), Severity::NotEvaluated)],
            "{records}"
        );
    }
    assert_eq!(
        verdicts(&model(&schema, "#1=LONE();\n#2=HOLDER(#1 #1);")),
        [(Some(1), Severity::Error)]
    );
}

#[test]
fn a_global_rule_that_reaches_damage_is_not_evaluated() {
    let rules = |clause| {
        schema(&format!(
            "ENTITY e; next : OPTIONAL e; END_ENTITY; RULE r FOR (e); WHERE w : {clause}; END_RULE;"
        ))
    };
    let each = "SIZEOF(QUERY(x <* e | NOT EXISTS(x.next))) = 0";
    let count = "SIZEOF(e) = 2";
    for (clause, more, severity) in [
        (each, "", Severity::NotEvaluated),
        (count, "", Severity::NotEvaluated),
        (each, "#3=E($);", Severity::Error),
    ] {
        let model = model(&rules(clause), &format!("#1=E(#2);\n#2=E(#1 #1);\n{more}"));
        assert_eq!(verdicts(&model), [(None, severity)], "{clause} {more}");
    }
}

#[test]
fn a_mismatch_says_what_kind_of_value_its_type_needs() {
    for (underlying, words) in [
        ("REAL", "a number"),
        ("STRING", "a string"),
        ("BINARY", "a binary"),
        ("BOOLEAN", ".T. or .F."),
        ("LOGICAL", ".T., .F. or .U."),
        ("SET OF e", "a list"),
    ] {
        let schema =
            schema(&format!("TYPE t = {underlying}; END_TYPE; ENTITY e; it : t; END_ENTITY;"));
        let report = model(&schema, "#1=E(#1); #2=E(*);").validate().to_string();
        assert!(
            report.contains(&format!("should be t ({words})")) && report.contains("is not derived"),
            "{report}"
        );
    }
}

#[test]
fn findings_of_other_kinds_have_values_too() {
    let schema = schema(
        "TYPE len = REAL; END_TYPE; TYPE pick = SELECT (len, e); END_TYPE;
         ENTITY e; it : pick; INVERSE referrers : SET [0:0] OF referrer FOR used; WHERE w : it > 9; END_ENTITY; ENTITY referrer; used : e; END_ENTITY;
         RULE r FOR (referrer); WHERE w : SIZEOF(referrer) > 5; END_RULE;",
    );
    let model = model(&schema, "#1=E(LEN(2.)); #2=REFERRER(#1);");
    let first = |it| {
        model.values_behind(it).into_iter().next().map(|(name, value)| format!("{name}: {value}"))
    };
    let report = model.validate();
    let values: HashSet<String> = report.findings().iter().filter_map(first).collect();
    assert_eq!(
        values,
        ["it: len(2.)", "referrers: [#2 referrer]", "referrer: [#2 referrer]"]
            .map(String::from)
            .into()
    );
}

#[test]
fn only_a_damaged_referrer_puts_all_uses_in_doubt() {
    let schema = schema("ENTITY lone; WHERE w : SIZEOF(USEDIN(SELF, '')) > 0; END_ENTITY;");
    let model = model(&schema, "#1=LONE();\n#2=LONE();\n#3=LONE(#1 #1);");
    assert_eq!(verdicts(&model), [(Some(1), Severity::NotEvaluated), (Some(2), Severity::Error)]);
}

#[test]
fn a_fault_after_the_first_offender_does_not_hide_it() {
    let schema = schema(
        "ENTITY e; n : INTEGER; END_ENTITY; RULE r FOR (e); WHERE w : SIZEOF(QUERY(x <* e | 1 / x.n > 0)) = 0; END_RULE;",
    );
    let found = model(&schema, "#1=E(1); #2=E(0); #3=E(2);").validate().into_findings();
    assert_eq!((found[0].severity, &found[0].instances[..]), (Severity::Error, &[1, 3][..]));
}

#[test]
fn a_value_in_another_file_is_named() {
    let text = crate::file("#1=POINT(@7);").replace("DATA;", "REFERENCE;@7=<a.stp#b>;ENDSEC;DATA;");
    let model = crate::read(&SCHEMA, text);
    assert_eq!(json!(model)[0]["attributes"]["x"], json!({"external": "@7"}));
    assert!(model.write_xml(Vec::new()).unwrap_err().to_string().contains("REFERENCE section"));
}

#[test]
fn removal_keeps_what_stands_on_its_own_or_has_another_referrer() {
    let schema = schema(
        "ENTITY part; id : STRING; uses : LIST OF thing; UNIQUE one : id; END_ENTITY;
         ENTITY thing; next : OPTIONAL thing; END_ENTITY; ENTITY named SUBTYPE OF (thing); id : STRING; UNIQUE one : id; END_ENTITY;",
    );
    let given = "#1=PART('a',(#2,#3,#4,#6)); #2=THING($); #3=NAMED($,'n'); #4=THING($); #5=PART('b',(#4)); #6=THING(#7); #7=THING($);";
    let model = model(&schema, given);
    assert_eq!(model.preview_removal(handle(&model, 1)).unwrap().removed, [1, 2, 6, 7]);
}

#[test]
fn a_damaged_record_is_not_copied() {
    let source = model(&SCHEMA, "#1=GROUP((#2));\n#2=POINT(1. 1.);");
    let copied = express_runtime::Copier::new(&source)
        .copy(handle(&source, 1), &mut AnyModel::empty(&SCHEMA));
    assert!(copied.unwrap_err().to_string().contains("#2 is damaged"));
}

#[test]
fn an_error_cannot_steer_the_terminal() {
    let error = model(&SCHEMA, "").create_named("\u{1b}[2J", []).unwrap_err();
    assert!(format!("{error:?}").contains(r"\u{1b}[2J"), "{error}");
}

#[test]
fn removal_takes_an_attachment_only_if_its_instance_knows_of_it() {
    let schema = schema(
        "ENTITY part; id : STRING; shapes : LIST OF shape; UNIQUE one : id; END_ENTITY;
         ENTITY shape; next : OPTIONAL shape; INVERSE styles : SET OF style FOR on; END_ENTITY;
         ENTITY style; on : shape; by_ : OPTIONAL part; END_ENTITY; ENTITY mark; on : shape; END_ENTITY;",
    );
    let given = "#1=PART('a',(#2,#3,#4,#5)); #2=SHAPE(#2); #3=SHAPE($); #4=SHAPE($); #5=SHAPE($);
        #6=STYLE(#3,$); #7=MARK(#4); #8=STYLE(#5,#9); #9=PART('b',());";
    let model = model(&schema, given);
    assert_eq!(model.preview_removal(handle(&model, 1)).unwrap().removed, [1, 2, 3, 6]);
}

#[test]
fn doubt_passes_through_what_is_computed_once() {
    let schema = schema(
        "ENTITY node; next : OPTIONAL node; WHERE climbed : is_open(SELF); looped : all_open(SELF); END_ENTITY;
         FUNCTION is_open (n : node) : BOOLEAN;
           LOCAL referrers : BAG OF node := USEDIN(n, 'S.NODE.NEXT'); END_LOCAL;
           IF SIZEOF(referrers) > 0 THEN RETURN (is_open(referrers[1])); END_IF;
           RETURN (FALSE);
         END_FUNCTION;
         FUNCTION all_open (n : node) : BOOLEAN;
           LOCAL count : INTEGER := 0; END_LOCAL;
           REPEAT i := 1 TO 3; IF is_open(n) THEN count := count + i; END_IF; END_REPEAT;
           RETURN (count > 0);
         END_FUNCTION;",
    );
    let found = verdicts(&model(&schema, "#1=NODE($); #2=NODE(#1);\n#3=NODE(#2 #2);\n#4=NODE($);"));
    let doubtful = Severity::NotEvaluated;
    let broken = Severity::Error;
    assert_eq!(
        found,
        [(1, doubtful), (1, doubtful), (2, doubtful), (2, doubtful), (4, broken), (4, broken)]
            .map(|(id, it)| (Some(id), it))
    );
}

#[test]
fn an_edit_drops_what_was_remembered_or_derived() {
    let schema = schema(
        "ENTITY node; next : OPTIONAL node; DERIVE top : node := highest(SELF); UNIQUE one : top; END_ENTITY;
         FUNCTION highest (n : node) : node;
           LOCAL referrers : BAG OF node := USEDIN(n, 'S.NODE.NEXT'); END_LOCAL;
           IF SIZEOF(referrers) > 0 THEN RETURN (highest(referrers[1])); END_IF;
           RETURN (n);
         END_FUNCTION;",
    );
    let mut model = model(&schema, "#1=NODE($); #2=NODE($);");
    let top = |model: &AnyModel| model.instance(1).unwrap().attribute("top").unwrap().to_string();
    let [first, second] = [1, 2].map(|id| handle(&model, id));
    assert!(top(&model) == "#1" && model.validate().is_valid());
    model.set_named(second, "next", first).unwrap();
    assert!(top(&model) == "#2" && !model.validate().is_valid());
}

#[test]
fn unlinking_keeps_the_places_of_an_array() {
    let mut model =
        model(&SCHEMA, "#1=POINT(1.); #2=POINT(2.); #3=SLOTS((#1,#2),#1); #4=GROUP((#1,#2));");
    model.remove_and_unlink(handle(&model, 1)).unwrap();
    assert_eq!(records(&model), "#2=POINT(2.); #3=SLOTS(($,#2),$); #4=GROUP((#2));");
    let [point, slots] = [2, 3].map(|id| handle(&model, id));
    model.set_named(slots, "choice", point).unwrap();
    assert!(records(&model).contains("(($,#2),#2)"));
}
