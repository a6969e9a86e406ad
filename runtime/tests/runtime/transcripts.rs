//! Compares what is read, reported and written for unusual input with the files in `transcripts/`.
//! `UPDATE_EXPECT=1 cargo test` rewrites those files.

use expect_test::expect_file;
use express_runtime::{AnyModel, Finding};

use crate::{file, model, read, schema, schema_knowing, written};

fn told(findings: &[Finding]) -> String {
    let line = |it: &Finding| {
        format!("  {}: {}: {}\n", it.line.unwrap_or(0), it.severity.as_str(), it.message)
    };
    findings.iter().map(line).collect()
}

/// Writes a model, and returns the part after the header as one line.
fn body(model: &AnyModel) -> String {
    let text = written(model);
    let (_, rest) = text.split_once("ENDSEC;\n").unwrap();
    rest.trim_start_matches("DATA;\n")
        .trim_end_matches("ENDSEC;\nEND-ISO-10303-21;\n")
        .replace('\n', " ")
}

/// Each line of the cases file is one case, in which `⏎` stands for a line feed and `␍` for a
/// carriage return.
fn transcript(cases: &str, outcome: impl Fn(&str) -> String) -> String {
    let each =
        |case: &str| format!("{case}\n{}", outcome(&case.replace('⏎', "\n").replace('␍', "\r")));
    cases.lines().map(each).collect::<Vec<_>>().join("\n")
}

#[test]
fn part_21() {
    let schema = schema("ENTITY e; END_ENTITY;");
    let outcome = |case: &str| {
        let text = match case.strip_suffix("DATA;") {
            Some(_) => file("#1=E();").replace("DATA;", case),
            None => file(case),
        };
        let model = read(&schema, text);
        format!("  {}\n{}", body(&model).trim_end().replace('\r', "␍"), told(model.problems()))
    };
    expect_file!["transcripts/part21.txt"]
        .assert_eq(&transcript(include_str!("transcripts/part21.cases"), outcome));
}

/// Parses a case of the form `TYPE <- a | b`. Returns the type, and the text of one record for each
/// value.
fn type_and_records(case: &str) -> (&str, String) {
    let (ty, values) = case.split_once(" <- ").unwrap();
    (ty, (1..).zip(values.split(" | ")).map(|(id, it)| format!("#{id}=E({it});\n")).collect())
}

#[test]
fn structure() {
    let outcome = |case: &str| {
        let (ty, records) = type_and_records(case);
        let schema = schema(&format!(
            "TYPE len = REAL; WHERE positive : SELF > 0; END_TYPE; TYPE any_ = REAL; END_TYPE; TYPE pick = SELECT (len, other); END_TYPE;
             TYPE outer_ = SELECT (pick); END_TYPE; ENTITY e; x : {ty}; END_ENTITY; ENTITY other; END_ENTITY;"
        ));
        let others: String = (50..70).map(|id| format!("#{id}=OTHER();")).collect();
        told(model(&schema, &(records + &others)).validate().findings())
    };
    expect_file!["transcripts/structure.txt"]
        .assert_eq(&transcript(include_str!("transcripts/structure.cases"), outcome));
}

#[test]
fn xml_of_each_type_in_both_layouts() {
    let outcome = |case: &str| {
        let (ty, records) = type_and_records(case);
        let declarations = format!(
            "TYPE pair = LIST [2:2] OF INTEGER; END_TYPE; TYPE words = LIST OF STRING; END_TYPE; TYPE word = STRING; END_TYPE;
             TYPE pick = SELECT (pair, words, word); END_TYPE; TYPE held = SELECT (e); END_TYPE; ENTITY e; x : OPTIONAL {ty}; END_ENTITY;"
        );
        let mut lines = Vec::new();
        for binding in ["", "tagless = ['e.x']\nby_rows = ['e.x']", "layout = 'older'"] {
            let original =
                model(&schema_knowing(&declarations, &format!("[[xml]]\n{binding}")), &records);
            let mut bytes = Vec::new();
            original.write_xml(&mut bytes).unwrap();
            let text = String::from_utf8(bytes).unwrap();
            assert_eq!(body(&read(&original.schema(), &*text)), body(&original), "{text}");
            let new = |it: &String| it.starts_with("  <e ") && !lines.contains(it);
            lines
                .extend(text.lines().map(|it| format!("  {it}\n")).filter(new).collect::<Vec<_>>());
        }
        lines.concat()
    };
    expect_file!["transcripts/xml.txt"]
        .assert_eq(&transcript(include_str!("transcripts/xml.cases"), outcome));
}

#[test]
fn explanations() {
    let outcome = |clauses: &str| {
        let schema = schema(&format!(
            "TYPE len = REAL; END_TYPE; TYPE word = STRING; END_TYPE; TYPE pick = SELECT (len, word); END_TYPE;
             ENTITY part; name : STRING; size : INTEGER; next : OPTIONAL part; END_ENTITY;
             ENTITY e; name : STRING; main : part; parts : LIST OF part; picks : LIST OF pick; none : OPTIONAL REAL; {clauses} END_ENTITY;"
        ));
        let parts: String = (3..8).map(|id| format!("#{id}=PART('p',{id},$);")).collect();
        let own = "E('n',#2,(#3,#4,#5,#6,#7),(LEN(1.),WORD('w')),$);";
        let model = model(&schema, &format!("#2=PART('m',1,#3); {parts} #8={own} #9={own}"));
        let values = model.values_behind(model.validate().findings().last().unwrap());
        values.iter().map(|(name, value)| format!("  {name}: {value}\n")).collect()
    };
    expect_file!["transcripts/explanations.txt"]
        .assert_eq(&transcript(include_str!("transcripts/explanations.cases"), outcome));
}

#[test]
fn a_rule_that_reaches_a_limit_gets_less_for_the_rest_of_its_block() {
    let schema = schema(
        "ENTITY e; n : INTEGER; WHERE deep : down(n); sound : down(1900); END_ENTITY;
         FUNCTION down (n : INTEGER) : BOOLEAN; IF n = 0 THEN RETURN (TRUE); END_IF; RETURN (down(n - 1)); END_FUNCTION;",
    );
    let report = model(&schema, "#1=E(1900); #2=E(-1); #3=E(1800); #4=E(1900);").validate();
    let stopped: Vec<_> = report
        .findings()
        .iter()
        .map(|it| (it.instance.unwrap(), it.rule.as_deref().unwrap()))
        .collect();
    assert_eq!(stopped, [(2, "e.deep"), (4, "e.deep")]);
}

#[test]
fn an_overfull_inverse_names_its_first_referrers() {
    let schema = schema(
        "ENTITY e; next : OPTIONAL e; INVERSE before : SET [0:1] OF e FOR next; END_ENTITY;",
    );
    let message = |referrers: u64| {
        let records: String = (2..2 + referrers).map(|id| format!("#{id}=E(#1);")).collect();
        let report = model(&schema, &format!("#1=E($); {records} #99=E(#1 1);")).validate();
        told(&report.findings()[1..]).split_once("but has ").unwrap().1.trim().to_owned()
    };
    assert_eq!([5, 7].map(message), ["5 (#2, #3, #4, #5, #6)", "7 (#2, #3, #4, #5, #6, …)"]);
}

#[test]
fn what_xml_cannot_hold_is_named() {
    let outcome = |case: &str| {
        let (ty, records) = type_and_records(case);
        let schema = schema(&format!(
            "TYPE size = ENUMERATION OF (big); END_TYPE; ENTITY e; x : {ty}; END_ENTITY;"
        ));
        match model(&schema, &records).write_xml(Vec::new()) {
            Ok(warnings) => told(&warnings),
            Err(error) => format!("  {error}\n"),
        }
    };
    let cases = "REAL <- #9\nsize <- @3\nLIST OF e <- ($)\nLIST OF REAL <- (1.,'a')";
    expect_file!["transcripts/unwritable.txt"].assert_eq(&transcript(cases, outcome));
}
