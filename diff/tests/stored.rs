//! Tests the files that users keep: outlines of every version, and saved reports for `--accept`.
//! The files in `stored/` were written by the releases of their time, and are never regenerated.

mod support;

use expect_test::expect_file;
use express_diff::Outline;
use express_diff::diff::{Accepted, Diff, diff};
use express_diff::tools::{Breakage, Record, Request, ShippedMapping, Side};
use support::{breaks_files, compare, outline_of, outlines, stored, text};

fn read(name: &str) -> Outline {
    Outline::read(format!("tests/stored/{name}")).unwrap()
}

/// Returns the outline of a schema in `stored/`, after replacing one text in it.
fn edited(name: &str, from: &str, to: &str) -> Outline {
    let schema = std::fs::read_to_string(format!("tests/stored/{name}")).unwrap();
    assert!(schema.contains(from), "{from}");
    outline_of(&schema.replace(from, to))
}

fn accepting(mut changes: Diff, report: &str) -> Diff {
    changes.accept(&Accepted::from_text("agreed.json", report).unwrap());
    changes
}

/// If the snapshot changes, stored outlines no longer match their schemas. See `outline/analyse/mod.rs`.
#[test]
fn an_outline_of_each_version_matches_its_schema() {
    let schema = read("version-1.exp");
    expect_file!["stored/version-3.json"].assert_eq(&schema.to_json());
    for version in 1..=3 {
        let outline = read(&format!("version-{version}.json"));
        assert!(
            diff(&outline, &schema).changes.is_empty()
                && diff(&schema, &outline).changes.is_empty()
        );
    }
}

#[test]
fn an_early_outline_is_compared_cautiously() {
    let addition = "ENTITY extra; END_ENTITY; TYPE len = REAL; END_TYPE; END_SCHEMA;";
    // The edit, and whether it breaks files with the early outline as the old side and as the new side.
    for (from, to, expected) in [
        ("END_SCHEMA;", addition, [false, true]),
        ("blank : part", "blank : OPTIONAL part", [false, true]),
        ("sum + n", "sum - n", [true, true]),
        ("matt, gloss", "gloss, matt", [false, true]),
        ("blank", "blanks", [true, true]),
        ("END_SCHEMA;", "TYPE any = SELECT (part); END_TYPE; END_SCHEMA;", [false, true]),
    ] {
        let new = edited("version-1.exp", from, to);
        for early in ["version-1.json", "version-2.json"].map(read) {
            assert_eq!(
                [diff(&early, &new), diff(&new, &early)].each_ref().map(breaks_files),
                expected,
                "{to}"
            );
        }
    }
}

#[test]
fn without_analyses_only_a_change_that_no_rule_can_read_is_safe() {
    let early = |outline: &Outline| {
        Outline::from_json(&outline.to_json().replace("\"analysis\"", "\"ignored\"")).unwrap()
    };
    for (change, expected) in [
        ("<<~{b;} TYPE t = REAL; END_TYPE;>>", false),
        ("FUNCTION unused : INTEGER; RETURN (<<1~2>>); END_FUNCTION;", false),
        ("<<~TYPE t = SELECT (a); END_TYPE;>>", true),
        ("{b; DERIVE d : INTEGER := <<1~2>>;}", true),
    ] {
        for check in ["WHERE w : x > 0;", "UNIQUE u : x;", "l : LIST [0:x] OF REAL;"] {
            let both = outlines(&format!("{{a; x : INTEGER; {check}}} {change}"));
            let changes = diff(&early(&both.old), &early(&both.new));
            assert_eq!(breaks_files(&changes), expected, "{change} {check}");
            assert_eq!(changes.to_string().contains("that an outline does not record"), expected);
        }
    }
    let both =
        outlines("{a; WHERE w : f;} FUNCTION f : LOGICAL; RETURN (<<TRUE~FALSE>>); END_FUNCTION;");
    assert!(breaks_files(&diff(&early(&both.old), &early(&both.new))));
}

#[test]
fn a_report_from_before_digests_accepts_what_it_agreed_to() {
    let from_source = include_str!("stored/early-report-from-source.json");
    let from_outline = include_str!("stored/early-report-from-outline.json");
    for (old, report) in [
        ("agreed-old.exp", from_source),
        ("agreed-old.json", from_outline),
        ("agreed-old.exp", from_outline),
    ] {
        let old = read(old);
        assert!(
            accepting(diff(&old, &read("agreed-new.exp")), report)
                .changes
                .iter()
                .all(|it| it.accepted)
        );
        // The report agreed to a looser rule, not to a tighter one.
        assert!(breaks_files(&accepting(
            diff(&old, &edited("agreed-new.exp", "size > 3", "size > 7")),
            report
        )));
    }
    let after = |from, to| {
        breaks_files(&accepting(
            diff(&read("agreed-old.exp"), &edited("agreed-new.exp", from, to)),
            from_source,
        ))
    };
    assert!(after("'PINE'", "'Pine'") && !after("wood = ", "WOOD = "));
}

#[test]
fn an_early_report_covers_an_affected_rule_only_if_it_lists_all_else() {
    let early = r#"{"changes":[{"kind":"entity_added","subject":"b","breaks_files":false}]}"#;
    let case = "{a; x : STRING; WHERE w : x = '<<S.a~S.A>>';} <<~{b;}>>";
    assert!(!breaks_files(&accepting(compare(case), early)));
    assert!(breaks_files(&accepting(compare(&format!("{case} <<~{{c;}}>>")), early)));
    assert!(breaks_files(&accepting(compare(case), "entity_added b")));
    assert!(breaks_files(&accepting(compare(case), &compare("{a;} <<~{b;}>>").to_json())));
}

/// If the snapshot changes, reports that users have saved no longer accept their changes.
#[test]
fn a_report_has_the_same_digests_whichever_form_the_baseline_has() {
    let new = read("agreed-new.exp");
    let report = diff(&read("agreed-old.exp"), &new).to_json();
    expect_file!["stored/report.json"].assert_eq(&report);
    for old in [read("agreed-old.json"), stored(&read("agreed-old.exp"))] {
        assert!(accepting(diff(&old, &new), &report).changes.iter().all(|it| it.accepted));
    }
}

#[test]
fn a_saved_report_accepts_the_agreed_change_and_not_a_later_one() {
    let [old, new, case, newer] =
        ["old", "new", "case", "newer"].map(|it| read(&format!("../cases/accept/{it}.exp")));
    for old in [stored(&old), old] {
        let report = diff(&old, &new).to_json();
        let verdicts =
            [&new, &case, &newer].map(|it| breaks_files(&accepting(diff(&old, it), &report)));
        assert_eq!(verdicts, [false, true, true]);
    }
    // The agreed change, then a text that a later edit replaces, and whether that edit needs a new agreement.
    let function = "FUNCTION f : INTEGER; RETURN (1); END_FUNCTION;";
    for (agreed, from, to, needs_agreement) in [
        ("{a; x : INTEGER; <<~WHERE w : x > 1;>>}", "x > 1", "x > 2", true),
        ("{a; x : INTEGER; <<~WHERE w : x > 1;>>}", "x > 1", "(X>1)", false),
        ("TYPE t = INTEGER; <<~WHERE w : SELF > 1;>> END_TYPE;", "> 1", "> 2", true),
        (&format!("{{a; x : INTEGER; <<~WHERE w : x > f;>>}} <<~{function}>>"), "(1)", "(2)", true),
        (&format!("{{a; x : LIST [0:<<?~f>>] OF REAL;}} {function}"), "(1)", "(0)", true),
        ("{a; DERIVE d : INTEGER := 1; <<~WHERE w : d > 0;>>}", ":= 1", ":= 0", true),
        (
            "{a; x : INTEGER; <<~WHERE w : x > 0;>>} {b SUBTYPE OF (a); DERIVE SELF\\a.x : INTEGER := 1;}",
            ":= 1",
            ":= 0",
            true,
        ),
        (
            "{a; x : INTEGER; <<~WHERE w : x > 0;>>}",
            "END_SCHEMA",
            "ENTITY b; DERIVE x : REAL := 1.; END_ENTITY; END_SCHEMA",
            false,
        ),
        ("{a; x : ARRAY [1:2] OF INTEGER; <<~WHERE w : x[1] > 0;>>}", "[1:2]", "[0:1]", true),
        (
            "TYPE t = ENUMERATION OF (p, q); END_TYPE; {a; x, y : t; <<~WHERE w : x < y;>>}",
            "p, q",
            "q, p",
            true,
        ),
        (
            "TYPE t = ENUMERATION OF (p, q); END_TYPE; {a; <<~WHERE w : t.p < t.q;>>}",
            "p, q",
            "q, p",
            true,
        ),
        (
            "TYPE t = ENUMERATION OF (p, q); END_TYPE; {a; x : t; <<~WHERE w : x = t.p;>>}",
            "p, q",
            "p, q, r",
            false,
        ),
        (
            "TYPE t = SELECT (b); END_TYPE; {b;} {a; <<~WHERE w : NOT ('S.T' IN TYPEOF(SELF));>>}",
            "(b)",
            "(a, b)",
            true,
        ),
        ("{a; x, y : INTEGER; <<~UNIQUE u : x, y;>>}", "u : x, y", "u : x", true),
        ("{a;} <<~RULE r FOR (a); WHERE w : SIZEOF(a) < 9; END_RULE;>>", "< 9", "< 2", true),
        (
            "{a; x : <<REAL~t>>;} <<~TYPE t = REAL; WHERE w : SELF > 0; END_TYPE;>>",
            "> 0",
            "> 1",
            true,
        ),
        (
            "TYPE u = <<REAL~t>>; END_TYPE; <<~TYPE t = REAL; WHERE w : SELF > 0; END_TYPE;>>",
            "> 0",
            "> 1",
            true,
        ),
        ("{a; x : <<a~t>>;} {b;} {c;} <<~TYPE t = SELECT (b, c); END_TYPE;>>", "b, c", "b", true),
        (
            "{a; WHERE w : SIZEOF(TYPEOF(SELF)) < 3;} {b;} <<~TYPE t = SELECT (a); END_TYPE;>>",
            "(a)",
            "(a, b)",
            true,
        ),
        (
            "{a; x : <<STRING~t>>;} <<~TYPE t = ENUMERATION OF (p, q); END_TYPE;>>",
            "p, q",
            "p",
            true,
        ),
        ("{a; x : STRING; WHERE w : x = '<<S.ab~S.Ab>>';}", "S.Ab", "S.AB", true),
        ("{a; x : STRING (<<9~8>>);}", "(8)", "(7)", true),
        (
            "<<~{p SUPERTYPE OF (a ANDOR b);}>> {a <<~SUBTYPE OF (p)>>;} {b <<~SUBTYPE OF (p)>>;}",
            "ANDOR",
            "AND",
            true,
        ),
    ] {
        let both = outlines(agreed);
        let old = stored(&both.old);
        let report = diff(&old, &both.new).to_json();
        assert!(
            breaks_files(&diff(&old, &both.new))
                && !breaks_files(&accepting(diff(&old, &both.new), &report)),
            "{agreed}"
        );
        let later = text(agreed, Side::New);
        assert!(later.contains(from), "{agreed}");
        let changes = accepting(diff(&old, &outline_of(&later.replace(from, to))), &report);
        assert_eq!(breaks_files(&changes), needs_agreement, "{agreed}: {to}");
    }
}

#[test]
fn accepting_a_new_rule_accepts_an_old_rule_with_that_label() {
    let is_accepted = |case, line| accepting(compare(case), line).changes[0].accepted;
    let relabelled = "{a; x : INTEGER; WHERE <<v : x~w : SELF.x>> > 0;}";
    assert!(
        is_accepted(relabelled, "rule_added a.w") && !is_accepted(relabelled, "rule_removed a.w")
    );
    assert!(!is_accepted("{a; x : INTEGER; WHERE w : x > <<0~1>>;}", "rule_added a.w"));
}

#[test]
fn a_line_with_an_item_accepts_only_that_item() {
    let changes = || compare("TYPE t = ENUMERATION OF (p<<, q, r~>>); END_TYPE;");
    let accepted =
        |text| accepting(changes(), text).changes.iter().map(|it| it.accepted).collect::<Vec<_>>();
    assert_eq!(accepted("enumeration_item_removed t Q"), [true, false]);
    assert_eq!(accepted("T"), [true, true]);
    assert_eq!(accepted("enumeration_item_added t"), [false, false]);
    for (text, complaint) in [
        ("version 2", "has version 2"),
        ("type_added b c d", "expected a kind"),
        ("{", "agreed: EOF"),
    ] {
        let error = Accepted::from_text("agreed", text).unwrap_err().to_string();
        assert!(error.contains(complaint), "{error}");
    }
}

#[test]
fn a_request_applies_its_options_and_a_model_rules_out_only_what_it_can() {
    let [old, new] = ["agreed-old.exp", "agreed-new.exp"].map(read);
    let verdicts = |request: &Request, has_model: bool| {
        let mut comparison = request.compare(&old, &new, |warning| panic!("{warning}")).unwrap();
        if has_model {
            comparison.narrow_to_model(std::iter::empty::<Record>());
        }
        [Breakage::Files, Breakage::Code, Breakage::Xml].map(|it| comparison.breaks(it))
    };
    assert_eq!(verdicts(&Request::default(), false), [true; 3]);
    assert_eq!(verdicts(&Request::default(), true), [false, true, true]);
    let accept = Some("tests/stored/early-report-from-source.json".into());
    assert_eq!(verdicts(&Request { accept, ..Request::default() }, false), [false; 3]);
    let only_grade = Request { entity: Some("grade".to_owned()), ..Request::default() };
    assert_eq!(
        [false, true].map(|it| verdicts(&only_grade, it)),
        [[true, false, true], [false; 3]]
    );

    let text = "version = 2\n[[entity]]\nname = 'crate'\nset.bores = 'bore'";
    let request =
        Request { shipped: vec![ShippedMapping { name: "v2.toml", text }], ..Request::default() };
    let comparison = request.compare(&old, &new, |warning| panic!("{warning}")).unwrap();
    assert!(comparison.diff.changes.iter().all(|it| !it.guess));
    assert!(comparison.rust_guide().contains("+ Crate::bores()"));
}

#[test]
fn an_accepted_change_is_refused_once_something_that_it_reads_changes() {
    // Each row holds the old schema, the schema that was agreed to, and a later schema.
    for versions in [
        [
            "ENTITY e; x:LIST[1:9] OF INTEGER; DERIVE n:INTEGER:=5; END_ENTITY;",
            "ENTITY e; x:LIST[1:n] OF INTEGER; DERIVE n:INTEGER:=5; END_ENTITY;",
            "ENTITY e; x:LIST[1:n] OF INTEGER; DERIVE n:INTEGER:=1; END_ENTITY;",
        ],
        [
            "ENTITY e; x:INTEGER; DERIVE d:INTEGER:=x; END_ENTITY;",
            "ENTITY e; x:INTEGER; DERIVE d:INTEGER:=x; UNIQUE u:d; END_ENTITY;",
            "ENTITY e; x:INTEGER; DERIVE d:INTEGER:=0; UNIQUE u:d; END_ENTITY;",
        ],
        [
            "ENTITY a; WHERE w:TRUE; END_ENTITY; ENTITY e; x:a; END_ENTITY;",
            "ENTITY a; WHERE w:SIZEOF(USEDIN(SELF,'S.E.X'))=1; END_ENTITY; ENTITY e; x:a; END_ENTITY;",
            "ENTITY a; WHERE w:SIZEOF(USEDIN(SELF,'S.E.X'))=1; END_ENTITY; ENTITY e; y:a; END_ENTITY;",
        ],
        [
            "TYPE t = LIST[1:2] OF INTEGER; WHERE w:TRUE; END_TYPE; ENTITY e; x:t; END_ENTITY;",
            "TYPE t = LIST[1:2] OF INTEGER; WHERE w:HIBOUND(SELF)=2; END_TYPE; ENTITY e; x:t; END_ENTITY;",
            "TYPE t = LIST[1:3] OF INTEGER; WHERE w:HIBOUND(SELF)=2; END_TYPE; ENTITY e; x:t; END_ENTITY;",
        ],
        [
            "ENTITY a; END_ENTITY; ENTITY e; x:a; WHERE w: TRUE; END_ENTITY;",
            "ENTITY a; END_ENTITY; ENTITY e; x:a; WHERE w: SIZEOF(TYPEOF(x))=1; END_ENTITY;",
            "ENTITY a; END_ENTITY; TYPE t=SELECT(a); END_TYPE;ENTITY e; x:a; WHERE w: SIZEOF(TYPEOF(x))=1; END_ENTITY;",
        ],
        [
            "ENTITY a; WHERE w:TRUE; END_ENTITY; ENTITY e; x:a; END_ENTITY;",
            "ENTITY a; WHERE w:'S.E.X' IN ROLESOF(SELF); END_ENTITY; ENTITY e; x:a; END_ENTITY;",
            "ENTITY a; WHERE w:'S.E.X' IN ROLESOF(SELF); END_ENTITY; ENTITY e; y:a; END_ENTITY;",
        ],
        [
            "ENTITY a; l:LIST OF INTEGER; END_ENTITY; ENTITY e; x,y:a; WHERE w: TRUE; END_ENTITY;",
            "ENTITY a; l:LIST OF INTEGER; END_ENTITY; ENTITY e; x,y:a; WHERE w: x<>y; END_ENTITY;",
            "ENTITY a; l:BAG OF INTEGER; END_ENTITY; ENTITY e; x,y:a; WHERE w: x<>y; END_ENTITY;",
        ],
    ] {
        let [old, agreed, later] =
            versions.map(|it| outline_of(&format!("SCHEMA s; {it} END_SCHEMA;")));
        let report = diff(&old, &agreed).to_json();
        assert!(!breaks_files(&accepting(diff(&old, &agreed), &report)), "{versions:?}");
        assert!(breaks_files(&accepting(diff(&old, &later), &report)), "{versions:?}");
    }
}

#[test]
fn a_data_string_that_follows_the_name_of_the_schema_is_a_changed_rule() {
    let [old, new] = ["S", "T"].map(|name| {
        outline_of(&format!(
            "SCHEMA {name}; ENTITY e; x : STRING; WHERE w : x = '{name}.A'; END_ENTITY; END_SCHEMA;"
        ))
    });
    assert!(diff(&old, &new).changes.iter().any(|it| it.subject == "e.w" && it.breaks_files));
}

#[test]
fn serde_reads_an_outline() {
    let outline = read("version-1.exp");
    let again: Outline = serde_json::from_str(&outline.to_json()).unwrap();
    assert_eq!(again.to_json(), outline.to_json());
}
