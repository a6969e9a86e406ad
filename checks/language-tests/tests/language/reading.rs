//! Tests reading files in the odd forms that real exporters write.

use express_language_tests::structure::*;
use express_language_tests::{file, model};
use express_runtime::{ErrorKind, ReadOptions, Severity};

fn sample(id: u64, text: &str) -> String {
    format!("#{id}=SAMPLE('{text}',$,$,$,$,$,$,$,$,$);")
}

/// Returns a file with one `sample` instance, whose string attribute holds the raw bytes `text`.
fn file_with(text: &[u8]) -> Vec<u8> {
    let whole = file("STRUCTURE", &sample(1, "@"));
    let (before, after) = whole.split_once('@').unwrap();
    [before.as_bytes(), text, after.as_bytes()].concat()
}

fn text_of(model: &Model, id: u64) -> &str {
    model.find::<Sample>(id).unwrap().text().unwrap().unwrap()
}

fn problems(model: &Model) -> Vec<(Severity, u32)> {
    model.problems().iter().map(|it| (it.severity, it.line.unwrap())).collect()
}

#[test]
fn strings_decode() {
    let cases: [(&[u8], &str, bool); 22] = [
        (b"it''s", "it's", false),
        (br"a\\b", r"a\b", false),
        (br"\S\Drger", "Ärger", false),
        (br"Art. \S\'4", "Art. §4", false),
        (br"Art. \S\''4", "Art. §4", false),
        (br"ends \S\'", "ends §", false),
        (br"dir\\S\\", r"dir\S\", false),
        (br"\PE\\S\6\PA\\S\6", "Ж¶", false),
        (br"Fa\X\E7ade\X\0A", "Façade\n", false),
        (br"\X2\D83CDFE0\X0\ \X4\0001F3E0\X0\", "🏠 🏠", false),
        (br"\X2\300C\X0\S\X2\300D\X0\", "「S」", false),
        (b"\\X2\\0416\r\n0443\\X0\\k", "Жуk", false),
        (b"it'\n's", "it's", false),
        (b"a /* b; #2=", "a /* b; #2=", false),
        (br"C:\Users\", r"C:\Users\", true),
        (br"\X2\00E\X0\", r"\X2\00E\X0\", true),
        (br"\X2\D83C\X0\", "\u{fffd}", true),
        (br"\X2\00E9", "é", true),
        (b"a\tb", "a\tb", true),
        ("Büro 東".as_bytes(), "Büro 東", true),
        (b"B\xFCro \x80", "Büro €", true),
        (b"", "", false),
    ];
    for (written, meant, warns) in cases {
        let model = Model::parse(file_with(written)).unwrap();
        assert_eq!(text_of(&model, 1), meant);
        assert_eq!(
            problems(&model),
            Vec::from_iter(warns.then_some((Severity::Warning, 3))),
            "{meant}"
        );
    }
}

#[test]
fn a_guessed_encoding_is_said_to_be_one_and_can_be_overridden() {
    let guessed = Model::parse(file_with(b"\xC6\xF3\xEA")).unwrap();
    assert!(
        guessed.problems()[0].message.contains("a guess")
            && guessed.problems()[0].message.contains("--encoding")
    );
    for (label, bytes, meant) in
        [("windows-1251", &b"\xC6\xF3\xEA"[..], "Жук"), ("shift_jis", b"\x95\x5C", "表")]
    {
        let model =
            Model::parse_with(file_with(bytes), &ReadOptions::new().encoding(label)).unwrap();
        assert_eq!((text_of(&model, 1), model.problems()), (meant, &[][..]));
    }
    assert!(Model::parse_with(file_with(b""), &ReadOptions::new().encoding("klingon")).is_err());
}

#[test]
fn the_same_model_is_read_however_it_was_saved() {
    let text = file(
        "STRUCTURE",
        &format!("{}\n#2=CAST('c',1.5E-3,7);\n#3=(DRILL()TOOL());", sample(1, "Büro")),
    );
    let utf16 = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{text}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let variants = [
        format!("\u{feff}{text}").into_bytes(),
        utf16("\u{feff}", u16::to_le_bytes),
        utf16("\u{feff}", u16::to_be_bytes),
        utf16("", u16::to_le_bytes),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace("CAST", "Cast").replace("ENDSEC", "endsec").replace("E-3", "e-3").into(),
        text.replace(',', "/* ; ' */,").replace('=', " /**/ = ").into(),
        text.replace("CAST('c',1.5", "CA\nST('c',1.\n5").replace(";\n#3", ";#3").into(),
        text.replace("#2=", "ENDSEC; DATA('more',('STRUCTURE')); #2=").into(),
        format!("/* exported */{text}\0\0\u{1a}").into(),
    ];
    for (number, variant) in variants.into_iter().enumerate() {
        let model = Model::parse(variant).unwrap();
        assert_eq!(model, Model::parse(text.clone()).unwrap(), "variant {number}");
        assert_eq!(
            (model.instance(2).unwrap().line(), model.validate().is_valid()),
            (Some(4), true),
            "variant {number}"
        );
    }
}

#[test]
fn instance_names_may_be_sparse_or_huge() {
    let model: Model = model(
        "#18446744073709551615=SAMPLE($,$,-9223372036854775808,$,$,$,$,$,$,#0); #0=SAMPLE($,$,$,$,$,$,$,$,$,#18446744073709551615);",
    );
    let other = model.find::<Sample>(0).unwrap().other().unwrap().unwrap();
    assert_eq!((other.id(), other.whole().unwrap()), (u64::MAX, Some(i64::MIN)));
}

#[test]
fn a_damaged_record_is_one_error_and_reading_goes_on() {
    for damaged in [
        "#1=CAST('c',-1.#IND,1);",
        "#1=CAST('c,$,1);",
        "#1=CAST('c',$,1)",
        "#1=CAST('c',$,1;",
        "#1=CAST('c',,1);",
        "#1=CAST('c',1.E999,99999999999999999999);",
        "#1=CAST('c',$,1) /* open",
        "#1=();",
    ] {
        let model: Model = model(&format!("{damaged}\n#2=SAMPLE('next',$,$,$,$,$,(#1),$,$,$);"));
        assert_eq!(text_of(&model, 2), "next", "{damaged}");
        let report = model.validate();
        assert!(
            matches!(report.findings(), [only] if (only.line, only.instance) == (Some(3), Some(1))),
            "{damaged}: {report}"
        );
    }
    let twice: Model = model(&format!("{}\n{}", sample(1, "first"), sample(1, "second")));
    assert_eq!((text_of(&twice, 1), problems(&twice)), ("first", vec![(Severity::Error, 4)]));
}

#[test]
fn a_file_cut_off_anywhere_is_an_error() {
    let text = file("STRUCTURE", &format!("{} /* note */ {}", sample(1, "a"), sample(2, "b")));
    for length in 0..text.rfind(';').unwrap() {
        assert!(Model::parse(&text[..length]).is_err(), "{length}");
        let salvaged = Model::parse_with(&text[..length], &ReadOptions::new().allow_cut_off(true));
        assert!(salvaged.is_err() || !salvaged.unwrap().validate().is_valid(), "{length}");
    }
}

#[test]
fn other_things_are_named_for_what_they_are() {
    for (bytes, kind, words) in [
        ("<?xml version=\"1.0\"?><ifcXML/>".to_owned(), ErrorKind::Schema, "names no schema"),
        (
            "version https://git-lfs.github.com/spec/v1".to_owned(),
            ErrorKind::Format,
            "Git LFS pointer",
        ),
        (String::new(), ErrorKind::Format, "empty"),
        (file("OTHER", ""), ErrorKind::Schema, "OTHER; available: structure"),
    ] {
        let error = Model::parse(bytes).unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error}");
    }
    assert!(Model::parse(file("structure { 1 0 10303 }", "")).unwrap().problems().is_empty());
}

#[test]
fn threads_change_nothing_even_where_strings_and_comments_look_like_records() {
    let decoy = ";\n#1=DRILL();".repeat(30_000);
    let records: String =
        (3..20_000).map(|id| format!("#{id}=CAST('{}',$,{});\n", id % 9_000, id % 1_000)).collect();
    let text =
        file("STRUCTURE", &format!("{}\n/*{decoy}*/\n{records}#2=CAST(;", sample(1, &decoy)));
    let read =
        |threads| Model::parse_with(text.clone(), &ReadOptions::new().threads(threads)).unwrap();
    let one = read(1);
    let many = read(5);
    assert_eq!(
        (one.len(), text_of(&one, 1).len(), problems(&one)),
        (19_998, 360_000, vec![(Severity::Error, 80_002)])
    );
    assert_eq!(one, many);
    assert_eq!(one.validator().threads(1).run(), many.validator().threads(5).run());
}
