//! Snapshot tests of whole reports, and tests of which records of a model a change touches.
//! `UPDATE_EXPECT=1 cargo test` rewrites the snapshots.

use expect_test::expect_file;
use express_diff::Outline;
use express_diff::diff::{Diff, diff};
use express_diff::tools::{Record, RecordValue, narrow_to_model};

/// Returns the old and the new outline of a schema in which `<<old|new>>` marks a difference, and
/// `{a; …}` is short for `ENTITY a; … END_ENTITY;`.
fn outlines(both: &str) -> [Outline; 2] {
    [0, 1].map(|side| {
        let part = |it: &str| match it.split_once(">>") {
            Some((choices, rest)) => choices.split('|').nth(side).unwrap().to_owned() + rest,
            None => it.to_owned(),
        };
        let body: String = both.split("<<").map(part).collect();
        let text = format!(
            "SCHEMA s; {} END_SCHEMA;",
            body.replace('{', "ENTITY ").replace('}', " END_ENTITY;")
        );
        Outline::of(&express_parser::Loader::new().text("s.exp", &text).load().unwrap())
    })
}

fn changes_as_lines(diff: &Diff) -> String {
    let json: serde_json::Value = serde_json::from_str(&diff.to_json()).unwrap();
    let line = |change: &serde_json::Value| {
        let fields = change.as_object().unwrap().iter();
        let is_set =
            |value: &serde_json::Value| !["false", "null", "[]"].contains(&&*value.to_string());
        let fields = fields
            .filter(|(name, value)| !["kind", "digest"].contains(&name.as_str()) && is_set(value));
        format!(
            "  {}\n",
            fields.map(|(name, value)| format!("{name}={value}")).collect::<Vec<_>>().join(" ")
        )
    };
    json["changes"].as_array().unwrap().iter().map(line).collect()
}

#[test]
fn each_change_has_its_words_its_values_and_its_reach() {
    let outcome = |case: &str| {
        let [old, new] = outlines(case);
        format!("{case}\n{}", changes_as_lines(&diff(&old, &new)))
    };
    expect_file!["transcripts/changes.txt"].assert_eq(
        &include_str!("transcripts/changes.cases").lines().map(outcome).collect::<String>(),
    );
}

#[test]
fn a_change_touches_only_the_records_that_it_can_break() {
    use RecordValue::*;
    let typed = |name, value| Typed(name, Box::new(value));
    let list = |numbers: &[i64]| List(numbers.iter().map(|&it| Integer(it)).collect());
    let holed = || List(vec![Integer(1), Unset]);
    let selects =
        "TYPE c = ENUMERATION OF (red<<, pink|>>); END_TYPE; TYPE n = INTEGER; END_TYPE; {p;} {q;}";
    let nested = format!(
        "{selects} TYPE inner = SELECT (p<<, q|>>); END_TYPE; TYPE outer = SELECT (inner, n, c); END_TYPE; {{a; x : outer;}}"
    );
    let moved =
        format!("{selects} TYPE pick = SELECT (n, p<<, q|>>); END_TYPE; {{a; x : LIST OF pick;}}");
    let cases = [
        (
            "{a; x : LIST [1:<<9|2>>] OF INTEGER;}",
            vec![list(&[1, 2]), list(&[1, 2, 3, 4]), list(&[])],
            vec![2, 3],
        ),
        ("{a; x : LIST OF <<|UNIQUE>> INTEGER;}", vec![list(&[1, 2]), list(&[1, 1])], vec![2]),
        ("{a; x : ARRAY [1:2] OF <<OPTIONAL|>> INTEGER;}", vec![list(&[1, 2]), holed()], vec![2]),
        (
            "{a; x : LIST OF LIST [<<1|2>>:2] OF INTEGER;}",
            vec![List(vec![list(&[1])]), List(vec![list(&[1, 2])])],
            vec![1],
        ),
        ("{a; x : OPTIONAL REAL;} {b; x : <<OPTIONAL|>> REAL;}", vec![Unset], vec![]),
        (
            "TYPE t = INTEGER; <<|WHERE w : SELF > 0;>> END_TYPE; {a; x : OPTIONAL t;}",
            vec![Unset, Integer(1)],
            vec![2],
        ),
        (
            "TYPE p = INTEGER; WHERE SELF > 0; END_TYPE; TYPE t = <<INTEGER|p>>; END_TYPE; {a; x : t;}",
            vec![Integer(1)],
            vec![1],
        ),
        (
            &nested,
            vec![
                Reference(9, "p"),
                Reference(9, "q"),
                typed("c", Item("PINK")),
                typed("n", Integer(1)),
            ],
            vec![2, 3],
        ),
        (
            &moved,
            vec![
                List(vec![Reference(9, "q")]),
                List(vec![Reference(9, "p")]),
                List(vec![Reference(9, "a")]),
            ],
            vec![1],
        ),
        (
            "{a; x : INTEGER;} FUNCTION f : BOOLEAN; RETURN (<<TRUE|FALSE>>); END_FUNCTION; RULE r FOR (a); WHERE f; END_RULE;",
            (0..7).map(Integer).collect(),
            vec![1, 2, 3, 4, 5],
        ),
        (
            "{a; x : INTEGER;} {b;} FUNCTION f : BOOLEAN; RETURN (<<TRUE|FALSE>>); END_FUNCTION; RULE r FOR (a); WHERE TRUE; END_RULE;",
            vec![Integer(1)],
            vec![],
        ),
        (
            "{a; x : INTEGER;} RULE r FOR (a); WHERE w : <<TRUE|FALSE>>; END_RULE;",
            vec![Integer(1)],
            vec![1],
        ),
    ];
    for (case, values, expected) in cases {
        let [old, new] = outlines(case);
        let count = values.len();
        let mut diff = diff(&old, &new);
        narrow_to_model(
            &mut diff,
            &old,
            &new,
            (1..).zip(values).map(|(id, it)| Record { id, entity: "a", values: vec![it] }),
        );
        let mut touched: Vec<u64> =
            diff.changes.iter().flat_map(|it| it.touches.clone().unwrap().samples).collect();
        touched.sort_unstable();
        assert_eq!((touched, diff.to_string().contains('…')), (expected, count > 5), "{case}");
    }
}

#[test]
fn a_long_diff_folds_only_what_one_line_says() {
    let each = |count: usize, text: &str| {
        (0..count).map(|it| text.replace('#', &it.to_string())).collect::<String>()
    };
    let case = [
        each(40, "{entity_with_a_long_name_#; <<|x : OPTIONAL REAL;>>}"),
        each(8, "{heir_# SUBTYPE OF (entity_with_a_long_name_0);}"),
        each(5, "{ruled_#; <<|WHERE w : TRUE;>>}"),
        each(
            5,
            "{top_# ABSTRACT; <<y : REAL;|>>} {keeps_# SUBTYPE OF (top_#); <<|y : REAL;>>} {loses_# SUBTYPE OF (top_#);}",
        ),
        each(5, "{<<old_name_#|old_names_#>>; own_# : REAL;}"),
    ];
    let [old, new] = outlines(&case.concat());
    expect_file!["transcripts/long.txt"].assert_eq(&diff(&old, &new).to_string());
}

#[test]
fn an_outline_shows_and_stores_only_what_there_is() {
    let [outline, _] = outlines(
        "{a SUPERTYPE OF (ONEOF (b, c) ANDOR d); x : NUMBER;} {b SUBTYPE OF (a); DERIVE SELF\\a.x : NUMBER := f;} {c SUBTYPE OF (a);}
         {d SUBTYPE OF (a); SELF\\a.x : REAL;} {e SUBTYPE OF (b, d); own : c;}
         FUNCTION f : REAL; FUNCTION g : REAL; RETURN (h + h); END_FUNCTION; RETURN (g); END_FUNCTION; FUNCTION h : REAL; RETURN (1.); END_FUNCTION;
         PROCEDURE p; END_PROCEDURE; RULE r FOR (a); p; p; WHERE TRUE; END_RULE;",
    );
    let shown = ["a", "e"].map(|it| outline.show(it).unwrap()).join("\n");
    expect_file!["transcripts/outline.txt"].assert_eq(&(shown + &outline.to_json()));
}
