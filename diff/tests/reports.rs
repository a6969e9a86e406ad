//! Snapshot tests of each report format, and of `show`. `UPDATE_EXPECT=1 cargo test` rewrites the snapshots.

mod support;

use expect_test::expect_file;
use express_diff::Outline;
use express_diff::diff::{Accepted, diff};
use express_diff::tools::{Both, by_kind, details, pages, show_with_notes};
use support::{compare, outlines, stored};

/// A schema with a change of each shape that the reports print differently.
const WORKS: &str = "
    TYPE grade = ENUMERATION OF (<<light, heavy~heavy, light>>); WHERE known : EXISTS(SELF); END_TYPE;
    TYPE holder = SELECT (part, inner); END_TYPE; TYPE inner = SELECT (link<<~, tool>>); END_TYPE;
    TYPE parts = LIST OF holder; END_TYPE;
    {part ABSTRACT; id : <<~OPTIONAL>> STRING (9) FIXED; <<mass : REAL;~>> <<~tag : STRING;>>
        INVERSE links : SET OF <<link~weld>> FOR whole; <<~joints : SET OF link FOR whole;>> UNIQUE <<one~key>> : id;}
    {pipe SUBTYPE OF (part); <<~mass : REAL;>> ends : OPTIONAL LIST [1:2] OF REAL; <<tag : STRING;~>>
        DERIVE size : REAL := <<1.~2.>>; WHERE <<w~heavy_enough>> : mass > 0; v : f > <<0~1>>;}
    {valve SUBTYPE OF (part); DERIVE SELF\\part.id : STRING (9) FIXED := 'valve_one';}
    {link; whole : part; all : parts;} {weld SUBTYPE OF (link);} {tool;}
    FUNCTION f : INTEGER;\n RETURN (<<1~2>>);\n END_FUNCTION;
    RULE few FOR (pipe, valve); WHERE w : SIZEOF(pipe) < 9; END_RULE;";

#[test]
fn each_format_shows_every_change() {
    let Both { old, new } = outlines(WORKS);
    let mut changes = diff(&old, &new);
    changes.accept(&Accepted::from_text("agreed", "part.id").unwrap());
    let mut transcript = format!("{changes}\n{}", changes.to_markdown());
    for name in ["part", "PIPE", "valve", "link", "weld", "grade"] {
        let mut narrowed = changes.clone();
        narrowed.narrow_to(name, &old, &new).unwrap();
        transcript += &format!("\n=== --entity {name}\n{narrowed}");
    }
    for page in pages(&changes, &old, &new, None) {
        transcript += &format!("\n=== page {} {}\n", page.name, page.is_entity);
        transcript
            .extend(page.changes.iter().map(|it| format!("{} {:?}\n", it.subject, details(it))));
        let rows = page.attributes.old.iter().chain(&page.attributes.new);
        transcript.extend(rows.map(|it| format!("{it:?}\n")));
    }
    expect_file!["transcripts/reports.txt"].assert_eq(&transcript);
    let only: Vec<_> =
        pages(&changes, &old, &new, Some("VALVE")).iter().map(|it| it.name).collect();
    assert_eq!(only, ["valve"]);
    assert_eq!(
        by_kind(&changes).iter().map(|(_, all)| all.len()).sum::<usize>(),
        changes.changes.len()
    );
}

#[test]
fn a_long_report_opens_with_topics_and_ends_with_new_labels() {
    let each = |count: usize, text: &str| {
        (0..count).map(|it| text.replace('#', &it.to_string())).collect::<String>()
    };
    let case = [
        each(30, "<<{an_entity_that_goes_#;}~>>"),
        each(3, "{three_#; <<~x : REAL;>>}"),
        each(4, "{four_#; y : <<SET~LIST>> OF REAL;}"),
        each(2, "{labelled_#; WHERE <<v~w>> : TRUE;}"),
        "{child SUBTYPE OF (three_2);} {accepted; <<~x : STRING;>>} {optional_one; <<~x : OPTIONAL BINARY;>> WHERE w : SELF = SELF;}".to_owned(),
    ];
    let mut changes = compare(&case.concat());
    changes.accept(&Accepted::from_text("agreed", "accepted.x").unwrap());
    let opening = changes.to_markdown().split("\n| Change").next().unwrap().to_owned();
    expect_file!["transcripts/opening.txt"].assert_eq(&format!("{changes}\n{opening}"));
    let has_opening =
        |count| compare(&each(count, "<<{e#;}~>>")).to_string().contains("All changes, by kind");
    assert_eq!([39, 40].map(has_opening), [false, true]);
}

#[test]
fn show_describes_each_kind_of_declaration() {
    let outline = outlines(WORKS).old;
    let text = |rule: &str| (rule == "pipe.w").then(|| "A pipe has a mass".to_owned());
    let notes = express_diff::tools::Notes { text: &text, address: &|_| None };
    let names = ["part", "pipe", "valve", "link", "tool", "grade", "holder", "parts", "f", "few"];
    let mut transcript = names.map(|it| show_with_notes(&outline, it, notes).unwrap()).join("\n");
    transcript += &format!("\n{}", stored(&outline).show("few").unwrap());
    transcript += &format!("\n{}\n{}", outline.list("ar"), outline.list("f*"));
    expect_file!["transcripts/show.txt"].assert_eq(&transcript);
    let error = outline.show("pipes").unwrap_err().to_string();
    assert!(error.contains("s declares no `pipes`; did you mean `pipe`?"), "{error}");
}

#[test]
fn a_damaged_outline_is_refused_with_its_file_and_the_reason() {
    let json = outlines("{a;} {b SUBTYPE OF (a);} {c SUBTYPE OF (b);}").old.to_json();
    let complaint = |from, to| Outline::from_json(&json.replace(from, to)).unwrap_err().to_string();
    assert!(complaint(r#"["a"]"#, r#"["c"]"#).contains("its supertypes form a cycle"));
    assert!(complaint(r#"["a"]"#, r#"["z"]"#).contains("the supertype z of b is missing"));
    assert!(complaint(":3,", ":4,").contains("has version 4; this release reads up to 3"));
    let error = Outline::read("tests/stored/report.json").unwrap_err().to_string();
    assert!(error.contains("tests/stored/report.json: this is not a schema outline"), "{error}");
}

#[test]
fn only_a_comparison_that_accepts_more_is_loosened() {
    let is_loosened = |old: &str, new: &str| {
        let changes =
            compare(&format!("{{a; x, y : REAL; WHERE w : << {old} ~ {new} >>;}}")).changes;
        !changes[0].breaks_files
    };
    for (tight, loose) in [
        ("x < 1", "x <= 1"),
        ("x < 1", "x < 1.5"),
        ("x > 1", "x > -1"),
        ("1 < x", "0 < x"),
        ("1 >= x", "2 > x"),
        ("x = 1", "x >= 1"),
        ("x = 1", "x <= 1"),
        ("{{1 < x < 2}}", "{{1 <= x < 3}}"),
        ("{{1 < x < 2}}", "x > 1"),
        ("NOT (x > 1)", "NOT (x > 2)"),
        ("NOT (NOT (x > 2))", "NOT (NOT (x > 1))"),
        ("(x > 1) AND (y < 1)", "(x > 1) AND (y < 2)"),
        ("(x > 1) OR (y <= 1)", "(x > 0) OR (y <= 1)"),
    ] {
        assert_eq!(
            [is_loosened(tight, loose), is_loosened(loose, tight)],
            [true, false],
            "{tight}"
        );
    }
    for (old, new) in [
        ("x > 1", "y > 0"),
        ("x > 1", "x < 2"),
        ("(x > 1) XOR (y > 1)", "(x > 0) XOR (y > 1)"),
        ("(x > 1) AND (y > 1)", "(x > 0) AND (y > 2)"),
        ("x < 9007199254740993", "x < 9007199254740992"),
    ] {
        assert!(!is_loosened(old, new), "{old}");
    }
}

#[test]
fn each_change_says_whether_code_breaks_or_means_something_else() {
    // `c` means that code breaks, and `m` that it compiles but can give other results.
    for (case, expected) in [
        ("FUNCTION f : REAL; RETURN (<<1.~2.>>); END_FUNCTION;", "m"),
        ("FUNCTION f (n : <<REAL~STRING>>) : REAL; RETURN (1.); END_FUNCTION;", "c"),
        ("FUNCTION f (n<<~, m>> : REAL) : REAL; RETURN (1.); END_FUNCTION;", "c"),
        ("FUNCTION f : <<REAL~NUMBER>>; RETURN (1.); END_FUNCTION;", "m"),
        ("PROCEDURE p (VAR n : REAL); n := <<1.~2.>>; END_PROCEDURE;", ""),
        ("<<PROCEDURE p; END_PROCEDURE;~>>", ""),
        ("CONSTANT k : REAL := <<1.~2.>>; END_CONSTANT;", "m"),
        ("FUNCTION <<halfway~HalfWay>> : REAL; RETURN (1.); END_FUNCTION;", "c"),
        ("PROCEDURE <<halfway~HalfWay>>; END_PROCEDURE;", ""),
        ("{a;} RULE <<halfway~HalfWay>> FOR (a); WHERE TRUE; END_RULE;", "c"),
        ("TYPE <<halfway~HalfWay>> = REAL; END_TYPE;", "c"),
        ("TYPE t = ENUMERATION OF (<<halfway~HalfWay>>); END_TYPE;", "c"),
        ("{a; <<halfway~HalfWay>> : REAL;}", "c"),
        ("{a; WHERE <<halfway~HalfWay>> : TRUE;}", "c"),
        ("{a; x : REAL; UNIQUE <<halfway~HalfWay>> : x;}", ""),
        ("{a; <<half_way~HalfWay>> : REAL;}", ""),
        ("{a; x : ARRAY [1:2] OF <<~OPTIONAL>> REAL;}", "c"),
        ("{a; x : LIST OF <<UNIQUE~>> REAL;}", ""),
        ("{a; <<x, y~y, x>> : REAL;}", "m"),
        ("{a; <<x, y~y, x>> : OPTIONAL REAL;}", ""),
        ("{a ABSTRACT; <<~x : REAL;>>}", ""),
        ("{a; DERIVE d : <<REAL~STRING>> := ?;}", "c"),
        ("{a; x : a; INVERSE i : <<SET~BAG>> OF a FOR x;}", "m"),
        ("{a; x : a; INVERSE i : <<~SET OF>> a FOR x;}", "c"),
        ("{a; x, y : a; INVERSE i : SET OF a FOR <<x~y>>;}", "m"),
        ("TYPE t = <<SET~LIST>> OF REAL; END_TYPE;", "m"),
        ("TYPE t = <<SET OF REAL~LIST OF STRING>>; END_TYPE;", "c"),
        ("TYPE t = LIST [1:<<2~3>>] OF REAL; END_TYPE;", ""),
        ("TYPE t = REAL; WHERE <<SELF > 0;~>> SELF > 1; END_TYPE;", "cm"),
        ("{a; WHERE w : TRUE;} {b SUBTYPE OF (a); <<WHERE w : FALSE;~>>}", "m"),
        ("{a;} TYPE i = SELECT (a); END_TYPE; TYPE t = SELECT (a<<~, i>>); END_TYPE;", ""),
        ("{a;} TYPE i = SELECT (a); END_TYPE; TYPE t = SELECT (a<<, i~>>); END_TYPE;", ""),
    ] {
        let changes = compare(case).changes;
        let code = if changes.iter().any(|it| it.breaks_code) { "c" } else { "" };
        let meaning = if changes.iter().any(|it| it.changes_meaning) { "m" } else { "" };
        assert_eq!(format!("{code}{meaning}"), expected, "{case}");
    }
}
