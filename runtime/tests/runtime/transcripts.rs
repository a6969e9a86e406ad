//! All that is read, said and written for odd input. `UPDATE_EXPECT=1 cargo test` rewrites these.

use expect_test::expect_file;
use express_runtime::{AnyModel, Finding};

use crate::{file, model, read, schema, schema_knowing, written};

fn told(findings: &[Finding]) -> String {
    let line = |it: &Finding| {
        format!("  {}: {}: {}\n", it.line.unwrap_or(0), it.severity.as_str(), it.message)
    };
    findings.iter().map(line).collect()
}

/// What stands between the header and the end when a model is written, on one line.
fn body(model: &AnyModel) -> String {
    let text = written(model);
    let (_, rest) = text.split_once("ENDSEC;\n").unwrap();
    rest.trim_start_matches("DATA;\n")
        .trim_end_matches("ENDSEC;\nEND-ISO-10303-21;\n")
        .replace('\n', " ")
}

/// Each case is a line, in which `⏎` is a line feed and `␍` a carriage return.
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

/// `TYPE <- a | b` gives the type, and a line with a record for each value.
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
            let (original, mut bytes) = (
                model(&schema_knowing(&declarations, &format!("[[xml]]\n{binding}")), &records),
                Vec::new(),
            );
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
