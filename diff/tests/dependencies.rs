//! Tests that a change breaks files if a rule depends on it, and only then.
//! `UPDATE_EXPECT=1 cargo test` rewrites the snapshot, but not the verdicts.

mod support;

use expect_test::expect_file;
use express_diff::Outline;
use express_diff::diff::{Change, ChangeKind, diff};
use express_diff::tools::{Both, Side};
use support::{breaks_files, cases, compare, outline_of, outlines, stored};

fn line(change: &Change) -> String {
    let samples = change.affects.iter().flat_map(|it| &it.samples);
    let paths: String = samples.map(|it| format!(" {}{:?}", it.rule, it.through)).collect();
    let breaks = [(change.breaks_files, " files"), (change.breaks_xml, " xml")];
    let breaks: String =
        breaks.into_iter().filter_map(|(is_set, word)| is_set.then_some(word)).collect();
    format!("  {:?} {}{breaks}{paths}\n", change.kind, change.subject)
}

#[test]
fn a_change_breaks_files_exactly_if_a_check_can_notice_it() {
    let mut transcript = String::new();
    let mut wrong = Vec::new();
    for (verdict, case) in cases(include_str!("transcripts/dependencies.cases")) {
        let Both { old, new } = outlines(case);
        let changes = diff(&old, &new);
        let lines: String = changes.changes.iter().map(line).collect();
        let from_stored = diff(&stored(&old), &new);
        if [&changes, &from_stored].map(breaks_files) != [verdict == "breaks"; 2] {
            wrong.push(format!("should be `{verdict}`: {case}\n{lines}"));
        }
        assert!(diff(&stored(&new), &new).changes.is_empty(), "{case}");
        transcript += &format!("{case}\n{lines}");
    }
    assert!(wrong.is_empty(), "{}", wrong.concat());
    expect_file!["transcripts/dependencies.txt"].assert_eq(&transcript);
}

/// Each folder of `cases/` has an old and a new schema. Only the changes named `harmless_…` break no file.
#[test]
fn only_the_harmless_examples_pass() {
    let folders: Vec<_> =
        std::fs::read_dir("tests/cases").unwrap().map(|it| it.unwrap().path()).collect();
    assert!(folders.len() > 20);
    for folder in folders {
        let [old, new] = ["old.exp", "new.exp"].map(|it| Outline::read(folder.join(it)).unwrap());
        let is_harmless = folder.to_string_lossy().contains("harmless_");
        for changes in [diff(&old, &new), diff(&stored(&old), &stored(&new))] {
            assert_eq!(breaks_files(&changes), !is_harmless, "{}\n{changes}", folder.display());
        }
    }
}

#[test]
fn the_report_names_each_rule_with_its_path_and_counts_the_rest() {
    let rules: String = (10..35).map(|it| format!("w{it} : d > {it};")).collect();
    let changes = compare(&format!(
        "{{a; DERIVE d : INTEGER := f; WHERE {rules} direct : g > 0;}}
         FUNCTION f : INTEGER; RETURN (g); END_FUNCTION; FUNCTION g : INTEGER; RETURN (<<50~0>>); END_FUNCTION;"
    ));
    let affects = changes.changes[0].affects.as_ref().unwrap();
    assert_eq!((affects.count, affects.samples.len()), (26, 20));
    let text = changes.to_string();
    assert!(text.contains("can affect a.direct\n      can affect a.w"), "{text}");
    assert!(text.contains(", through a.d > f\n      can affect 23 more\n"), "{text}");
    let few = compare("{a; DERIVE d : INTEGER := <<1~0>>; WHERE w : d > 0;}").to_string();
    assert!(few.contains("can affect a.w\n") && !few.contains("more"), "{few}");
}

/// Each piece of logic differs from the others in one detail, which must be noticed.
#[test]
fn no_two_of_these_functions_count_as_the_same() {
    let expressions = [
        "n",
        "m",
        "1",
        "2",
        "1.5",
        "?",
        "'a'",
        "'A'",
        "'S.A'",
        "'S.B'",
        "k",
        "j",
        "t.p",
        "t.q",
        "g(n)",
        "h(n)",
        "-n",
        "+n",
        "n + m",
        "n - m",
        "l + n",
        "l - n",
        "l[n]",
        "s[n]",
        "s[n:m]",
        "[n, m]",
        "[n : m]",
        "ABS(n)",
        "SQRT(n)",
        "{{1 < n < m}}",
        "{{1 <= n < m}}",
        "{{1 < n <= m}}",
        "e.x",
        "e.y",
        "e\\b",
        "e\\c",
        "a(1, 2)",
        "b()",
        "c()",
        "e\\b || c()",
        "e\\c || c()",
        "'S.B' IN TYPEOF(e)",
        "'S.C' IN TYPEOF(e)",
        "'REAL' IN TYPEOF(e)",
        "'LIST' IN TYPEOF(e)",
        "SIZEOF(['S.B'] * TYPEOF(e))",
        "SIZEOF(['S.B', 'S.C'] * TYPEOF(e))",
        "TYPEOF(e) = TYPEOF(n)",
        "TYPEOF(e) = TYPEOF(m)",
        "['S.A'] * TYPEOF(l)",
        "['S.A'] * l",
        "USEDIN(e, '')",
        "USEDIN(e, 'S.D.R')",
        "USEDIN(e, 'S.D.NONE')",
        "QUERY(i <* l | i > n)",
        "QUERY(i <* l | n > i)",
        "SIZEOF(QUERY(i <* l | i > n))",
        "SIZEOF(QUERY(i <* l | i > m))",
        "SIZEOF(QUERY(i <* [1] | i > m))",
        "n IN l",
        "m IN l",
        "n IN [1]",
        "SIZEOF(l)",
        "SIZEOF([1])",
    ];
    let statements = [
        "n := m;",
        "m := n;",
        "p(n);",
        "q(n);",
        "INSERT(l, n, m);",
        "REMOVE(l, n);",
        "RETURN (1); RETURN (2);",
        "IF n > m THEN p(n); END_IF; p(m);",
        "IF n > m THEN p(n); p(m); END_IF;",
        "IF n > m THEN p(n); ELSE p(m); END_IF;",
        "CASE n OF 1, 2 : p(n); 3 : p(n); END_CASE;",
        "CASE n OF 1 : p(n); 2, 3 : p(n); END_CASE;",
        "REPEAT WHILE n > m; ESCAPE; END_REPEAT;",
        "REPEAT UNTIL n > m; ESCAPE; END_REPEAT;",
        "REPEAT UNTIL n > m; SKIP; END_REPEAT;",
        "REPEAT i := 1 TO 2; REPEAT o := 1 TO 3; n := i; END_REPEAT; END_REPEAT;",
        "REPEAT i := 1 TO 2; REPEAT o := 1 TO 3; n := o; END_REPEAT; END_REPEAT;",
    ];
    let declarations = [
        "LOCAL v : INTEGER; END_LOCAL;",
        "LOCAL v : REAL; END_LOCAL;",
        "LOCAL v : INTEGER := 1; END_LOCAL;",
        "LOCAL v : a; END_LOCAL;",
        "LOCAL v : b; END_LOCAL;",
        "LOCAL v : SET OF a; END_LOCAL;",
        "LOCAL v : BAG OF a; END_LOCAL;",
        "LOCAL v : BAG OF b; END_LOCAL;",
        "LOCAL v : BAG [1:?] OF a; END_LOCAL;",
        "LOCAL v : BAG [1:n] OF a; END_LOCAL;",
        "LOCAL v : BAG [1:m] OF a; END_LOCAL;",
        "LOCAL v : ARRAY [1:2] OF a; END_LOCAL;",
        "LOCAL v : ARRAY [1:2] OF OPTIONAL a; END_LOCAL;",
        "FUNCTION one : INTEGER; RETURN (1); END_FUNCTION; RETURN (one);",
        "FUNCTION one : INTEGER; RETURN (2); END_FUNCTION; RETURN (one);",
        "FUNCTION one : REAL; RETURN (?); END_FUNCTION; RETURN (one);",
        "FUNCTION one : STRING; RETURN (?); END_FUNCTION; RETURN (one);",
        "CONSTANT u : INTEGER := 1; v : INTEGER := 2; END_CONSTANT; RETURN ([u, v, u]);",
        "CONSTANT u : INTEGER := 1; v : INTEGER := 2; END_CONSTANT; RETURN ([u, v, v]);",
        "CONSTANT u : INTEGER := 1; v : INTEGER := 3; END_CONSTANT; RETURN ([u, v, v]);",
        "PROCEDURE r (VAR v : INTEGER); v := 1; END_PROCEDURE; r(n);",
        "PROCEDURE r (v : INTEGER); v := 1; END_PROCEDURE; r(n);",
    ];
    let schema = |body: &String| {
        let text = format!(
            "CONSTANT k : INTEGER := 1; j : INTEGER := 1; END_CONSTANT; TYPE t = ENUMERATION OF (p, q); END_TYPE;
             {{a; x, y : INTEGER;}} {{b SUBTYPE OF (a);}} {{c SUBTYPE OF (a);}} {{d; r : a;}}
             FUNCTION g (n : INTEGER) : INTEGER; RETURN (n); END_FUNCTION; FUNCTION h (n : INTEGER) : INTEGER; RETURN (n); END_FUNCTION;
             PROCEDURE p (n : INTEGER); END_PROCEDURE; PROCEDURE q (n : INTEGER); END_PROCEDURE;
             FUNCTION f (n, m : INTEGER; l : SET OF INTEGER; s : STRING; e : a) : GENERIC; {body} RETURN (?); END_FUNCTION;"
        );
        outline_of(&support::text(&text, Side::Old))
    };
    let returned = expressions.map(|it| format!("RETURN ({it});"));
    let bodies: Vec<String> = returned
        .into_iter()
        .chain(statements.into_iter().chain(declarations).map(str::to_owned))
        .collect();
    let all: Vec<Outline> = bodies.iter().map(schema).collect();
    for (index, old) in all.iter().enumerate() {
        // An analysis that is incomplete would make the test pass for the wrong reason.
        let json = old.to_json();
        assert!(
            json.lines().any(|it| it.starts_with(r#"{"name":"f""#) && it.contains("analysis")),
            "{}",
            bodies[index]
        );
        for (other, new) in all.iter().enumerate().skip(index + 1) {
            let kinds: Vec<_> = diff(old, new).changes.iter().map(|it| it.kind).collect();
            assert_eq!(
                kinds,
                [ChangeKind::FunctionChanged],
                "{} and {}",
                bodies[index],
                bodies[other]
            );
        }
    }
}

#[test]
fn functions_of_one_name_in_two_schemas_are_kept_apart() {
    let version = |first: u8, second: u8| {
        let module = |name: &str, value: u8| {
            format!(
                "SCHEMA {name}; ENTITY in_{name}; DERIVE d : INTEGER := f; END_ENTITY;
                 FUNCTION f : INTEGER; RETURN ({value}); END_FUNCTION; END_SCHEMA;"
            )
        };
        let root = "SCHEMA top; USE FROM one (in_one); USE FROM two (in_two);
                    ENTITY a; x : in_two; WHERE w : x.d > 0; END_ENTITY; END_SCHEMA;";
        outline_of(&[root.to_owned(), module("one", first), module("two", second)].concat())
    };
    let changed = |new: Outline| {
        let changes = diff(&version(1, 2), &new).changes;
        changes.into_iter().map(|it| (it.subject, it.breaks_files)).collect::<Vec<_>>()
    };
    assert_eq!(changed(version(1, 2)), []);
    assert_eq!(changed(version(0, 2)), [("one_f".to_owned(), false)]);
    assert_eq!(changed(version(1, 0)), [("two_f".to_owned(), true)]);
}

/// With this many declarations, a comparison that is worse than quadratic would not finish.
#[test]
fn many_renamed_attributes_and_a_renamed_large_select_are_compared() {
    let attributes: String = (0..1000).map(|it| format!("<<old~new>>{it} : INTEGER;")).collect();
    let changes = compare(&format!("{{e; {attributes}}}")).changes;
    assert!(
        changes.len() == 1000 && changes.iter().all(|it| it.kind == ChangeKind::AttributeRenamed)
    );

    let entities: String =
        (0..3000).map(|it| format!("{{e{it}; x : OPTIONAL <<old~new>>;}}")).collect();
    let members: Vec<String> = (0..3000).map(|it| format!("e{it}")).collect();
    let changes = compare(&format!(
        "{entities} TYPE <<old~new>> = SELECT ({}); END_TYPE;",
        members.join(", ")
    ));
    assert!(changes.changes.len() == 3002 && !breaks_files(&changes));
}
