//! Tests what is read and what is reported for the rarer forms of Part 21.

use std::sync::LazyLock;

use express_runtime::{AnyModel, AnySchema, ReadOptions};

use crate::{file, read, records, written};

static SCHEMA: LazyLock<AnySchema> =
    LazyLock::new(|| crate::schema("ENTITY e; n : OPTIONAL INTEGER; END_ENTITY;"));

/// Asserts that a file has exactly one problem, whose message contains the given words. If no words
/// are given, asserts that it has no problem.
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
        ("MINE(1);", "a user-defined entry must begin with `!`"),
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
        ("#1=E(1);ENDSCOPE E(2);", "has no matching `&SCOPE`"),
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

#[test]
fn a_file_of_many_pieces_keeps_its_values_and_its_lines() {
    let record = |id: u32| match id % 10_000 {
        9_000 => format!("#{id}=E(1 1);"),
        _ => format!(
            "#{id}=E('text {id}',T{}((.A{}.,\"0F{}\")),#{},140737488355328{});",
            id % 7,
            id % 11,
            id % 10,
            id / 2,
            id % 10
        ),
    };
    let mut lines: Vec<String> = (0..30_000).map(record).collect();
    let expected = lines.join(" ");
    lines[25_000] = lines[25_000].replace("=E", "=e");
    let model = read(&SCHEMA, file(&lines.join("\n")));
    assert!(records(&model) == expected);
    let places: Vec<u32> = model.problems().iter().filter_map(|it| it.line).collect();
    assert_eq!(
        (&places[..], model.instance(29_999).unwrap().line()),
        (&[9_003, 19_003, 25_003, 29_003][..], Some(30_002))
    );
    assert_eq!(
        model.instance(14_000).unwrap().referrers().map(|it| it.id()).collect::<Vec<_>>(),
        [28_000, 28_001]
    );
}

#[test]
fn a_string_or_a_list_of_any_length_is_whole() {
    for length in [65_534, 65_535, 65_536] {
        let given =
            format!("#1=E('a','{}',({}1),'b');", "x".repeat(length), "1,".repeat(length - 1));
        assert!(records(&read(&SCHEMA, file(&given))) == given, "{length}");
    }
}

#[test]
fn nesting_and_variety_are_limited_where_the_manual_says() {
    let is_read = |open: &str, depth: usize| {
        read(&SCHEMA, file(&format!("#1=E({}1{});", open.repeat(depth - 1), ")".repeat(depth - 1))))
            .len()
            == 1
    };
    assert_eq!(
        [is_read("(", 128), is_read("(", 129), is_read("T(", 128), is_read("T(", 129)],
        [true, false, true, false]
    );
    let kinds: String = (0..20_000).map(|id| format!("#{id}=E{id}();")).collect();
    let error =
        AnyModel::from_bytes(file(&kinds), std::slice::from_ref(&SCHEMA), &ReadOptions::new())
            .unwrap_err();
    assert_eq!(error.kind(), express_runtime::ErrorKind::Limit);
}

#[test]
fn what_is_no_model_is_called_what_it_is() {
    for (text, words) in [
        ("<!DOCTYPE html><html></html>", "HTML"),
        ("ISO-10303-21;HEADER;ENDSEC;DATA;ENDSEC;END-ISO-10303-21;", "no readable FILE_SCHEMA"),
        ("ISO-10303-21;HEADER;", "cut off"),
    ] {
        let error = AnyModel::from_bytes(text, std::slice::from_ref(&SCHEMA), &ReadOptions::new())
            .unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
    }
}
