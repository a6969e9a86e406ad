//! The rarer corners of Part 21: what is read of each, and what is said of it.

use std::sync::LazyLock;

use express_runtime::{AnyModel, AnySchema, ReadOptions};

use crate::{file, read, records, written};

static SCHEMA: LazyLock<AnySchema> =
    LazyLock::new(|| crate::schema("ENTITY e; n : OPTIONAL INTEGER; END_ENTITY;"));

/// The one problem of a file has these words; with none, it has no problem.
#[track_caller]
fn assert_told(text: &str, words: &str) -> AnyModel {
    let model = read(&SCHEMA, text);
    let told: Vec<bool> = model.problems().iter().map(|it| it.message.contains(words)).collect();
    assert_eq!(
        told,
        Vec::from_iter((!words.is_empty()).then_some(true)),
        "{text}: {:?}",
        model.problems()
    );
    model
}

#[test]
fn the_header_is_held_to_its_schema() {
    for (entry, words) in [
        ("FILE_SCHEMA(('S'));", "FILE_SCHEMA is given twice"),
        ("SECTION_LANGUAGE($,'eng');SECTION_LANGUAGE('a','ger');", ""),
        ("SECTION_LANGUAGE('eng');", "takes 2 values, not 1"),
        ("SECTION_LANGUAGE(1,'eng');", "section should be a string"),
        ("FILE_POPULATION('S','m',$);FILE_POPULATION('S','m',('a'));", ""),
        ("FILE_POPULATION('S','m',(1));", "has an element that should be a string"),
        ("SCHEMA_POPULATION((('a',$,$)));", ""),
        ("SCHEMA_POPULATION(('a'));", "should be a list"),
        ("!MINE(1);", ""),
        ("MINE(1);", "one of your own begins with `!`"),
    ] {
        assert_told(&file("").replacen("ENDSEC;", &format!("{entry}ENDSEC;"), 1), words);
    }
    let description = "FILE_DESCRIPTION((''),'2;1');";
    let late = file("")
        .replace(description, "")
        .replace("FILE_SCHEMA", &format!("{description}FILE_SCHEMA"));
    assert_told(&late, "FILE_DESCRIPTION must come before FILE_NAME");
    assert_told(&file("").replace("('S')", "('S','S')"), "a name twice");
    for (length, words) in [(256, ""), (257, "longer than 256")] {
        assert_told(&file("").replace("2;1", &"x".repeat(length)), words);
    }
}

#[test]
fn a_record_is_read_or_its_fault_is_named() {
    let many = |count: usize| format!("#1=E({}$);", "$,".repeat(count - 1));
    let parts = |count: usize| format!("#1=({});", "E($)".repeat(count));
    for (record, words) in [
        (&*many(1_000), ""),
        (&many(1_001), "at most 1,000 attributes"),
        (&parts(1_000), ""),
        (&parts(1_001), "at most 1,000 parts"),
        ("#1=E(T(1,2));", "exactly one value after a type's name"),
        ("#1=E(\"4F\");", "a digit from 0 to 3"),
        ("#1=E(\"0ff\");", "not in upper case"),
        (r"#1=E('a\N\b\F\');", ""),
        ("#1=E(1);ENDSCOPE E(2);", "ends no `&SCOPE`"),
        ("#1=&SCOPE #2=E(1);", "has no `ENDSCOPE`"),
    ] {
        let model = read(&SCHEMA, file(record));
        let is_told =
            model.problems().iter().any(|it| it.message.contains(words) && it.line == Some(3));
        assert_eq!(is_told, !words.is_empty(), "{record:.40}: {:?}", model.problems());
    }
}

#[test]
fn a_scope_is_read_flat_whatever_it_exports() {
    let model = read(&SCHEMA, file("#1=&SCOPE #2=E(2); #3=E(3); ENDSCOPE /#2,#3/ E(1);"));
    assert_eq!(records(&model), "#2=E(2); #3=E(3); #1=E(1);");
    assert!(model.validate().is_valid());
}

#[test]
fn records_outside_their_section_are_read_or_told_of() {
    let text = file("#1=E(1);");
    for faulty in [
        text.replacen("ENDSEC;", "", 1),
        text.replace("ENDSEC;DATA;", ""),
        text.replace("DATA;", ""),
    ] {
        let model = read(&SCHEMA, &*faulty);
        assert!(records(&model) == "#1=E(1);" && !model.problems().is_empty(), "{faulty}");
    }
    assert_told(&format!("{text}#2=E(2);"), "records after `END-ISO-10303-21;` are not read");
    assert_told(&format!("{text}# signed"), "text after");
    let twice = read(&SCHEMA, text.replace("DATA;", "REFERENCE;#1=<a.stp#b>;ENDSEC;DATA;"));
    let told = twice
        .problems()
        .iter()
        .find(|it| it.message == "#1 is also defined in the REFERENCE section");
    assert_eq!(told.map(|it| (it.instance, it.line)), Some((Some(1), Some(3))));
}

#[test]
fn a_named_section_follows_the_schema_that_the_model_is_written_under() {
    let text =
        file("#1=E(1);").replace("('S')", "('OLD')").replace("DATA;", "DATA('a',('old { 1 }'));");
    let options = ReadOptions::new().any_schema(true);
    let model = AnyModel::from_bytes(text, std::slice::from_ref(&SCHEMA), &options).unwrap();
    assert!(written(&model).contains("DATA('a',('S'));"), "{}", written(&model));
}

#[test]
fn a_comment_does_not_end_a_damaged_record() {
    let model = read(&SCHEMA, file("#1=E(1 1 /* ; #7=E(7); */);\n#2=E(2);"));
    assert_eq!(model.iter().map(|it| it.id()).collect::<Vec<_>>(), [2]);
}
