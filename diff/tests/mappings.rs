//! Tests how the diff guesses renames, and what it takes from mapping files instead.

mod support;

use express_diff::diff::{Decisions, diff_with};
use support::outlines;

/// Returns a line for each change that is not an addition, with its replacements.
fn changes(case: &str, mappings: &[&str]) -> String {
    let then =
        |all: Decisions, text: &&str| all.then("m.toml", &format!("version = 2\n{text}")).unwrap();
    let decisions = mappings.iter().fold(Decisions::new(), then);
    let both = outlines(case);
    let changes = diff_with(&both.old, &both.new, &decisions).changes;
    let lines = changes.iter().filter(|it| !it.description.contains("added")).map(|it| {
        let successors = it.replaced_by.iter().map(|it| format!(" => {it}"));
        let hint = it.likely_renamed_to.iter().map(|it| format!(" =? {it}"));
        format!("{}: {}{}", it.subject, it.description, successors.chain(hint).collect::<String>())
    });
    lines.collect::<Vec<_>>().join("; ")
}

#[test]
fn a_rename_is_guessed_from_position_type_and_name() {
    for (case, is_rename) in [
        ("{a; <<x~y>> : REAL;}", true),
        ("{a; <<x~y>> : REAL; <<~z : STRING;>>}", false),
        ("{a; <<wall_side_width~wall_side_depth>> : REAL; <<~z : STRING;>>}", true),
        ("{a; <<wall_thickness~wall_height>> : REAL; <<~z : STRING;>>}", false),
        ("{a; <<width : INTEGER~widths : NUMBER>>;}", true),
        ("{a; <<width : STRING~widths : STRING (2)>>;}", true),
        ("{b SUBTYPE OF (a);} {a; <<part : a~parts : b>>;}", true),
        ("{a; <<width : REAL~widths : STRING>>;}", false),
        ("{a; <<width : REAL~widths : LIST OF REAL>>;}", false),
        ("{p ABSTRACT; <<width : REAL;~>>} {a SUBTYPE OF (p); <<~widths : REAL;>>}", true),
        ("{p ABSTRACT; <<x : REAL;~>>} {a SUBTYPE OF (p); <<~y : REAL;>>}", false),
    ] {
        assert_eq!(changes(case, &[]).contains("probably renamed"), is_rename, "{case}");
    }
}

#[test]
fn a_mapping_says_what_becomes_of_an_attribute() {
    let case = "{p;} {a SUBTYPE OF (p); k : REAL; <<x~y>> : REAL; <<~z : OPTIONAL REAL;>>}";
    let renamed = "a.y: renamed from x";
    let feeds = "a.x: attribute removed => y";
    for (table, expected) in [
        ("name = 'a'\nset.y = 'x * 2'", renamed),
        ("name = 'b p'\nset.y = 'x'", renamed),
        ("name = '*'\nset.y = { value = 'x', type = 'k' }", renamed),
        ("name = 'b'\nset.y = 'x'", "a.x: attribute removed"),
        ("name = 'a'\nset.y = \"'x'\"", "a.x: attribute removed"),
        ("name = 'a'\nset.y = 'x_1'", "a.x: attribute removed"),
        ("name = 'a'\nset.y = 'x + k'", feeds),
        ("name = 'a'\nset.y = ['x']", feeds),
        ("name = 'a'\nset.y = { new = 'p', value = 'x' }", feeds),
        ("name = 'a'\nwhen = 'k > 0'\nset.y = 'x'", feeds),
        ("name = 'a'\nset.y = 'x'\nset.z = 'x'", "a.x: attribute removed => y => z"),
    ] {
        assert_eq!(changes(case, &[&format!("[[entity]]\n{table}")]), expected, "{table}");
    }
    let steps =
        ["[[entity]]\nname = 'a'\nset.between = 'x'", "[[entity]]\nname = 'a'\nset.y = 'between'"];
    assert_eq!(changes(case, &steps), renamed);
    let enumerations =
        "TYPE t = ENUMERATION OF (p); END_TYPE; TYPE u = ENUMERATION OF (p); END_TYPE;";
    let mapping = ["[[entity]]\nname = 'a'\nset.y = 'x'"];
    assert_eq!(changes(&format!("{enumerations} {{a; <<x : t~y : u>>;}}"), &mapping), feeds);
    assert_eq!(changes(&format!("{enumerations} {{a; <<x~y>> : t;}}"), &mapping), renamed);
}

#[test]
fn a_mapping_that_drops_a_value_rules_out_the_guess() {
    for (keys, is_guessed) in [
        ("drop_values = 'x'", false),
        ("lose_values = 'x'", false),
        ("drop_values = 'other'", true),
        ("drop_values = 'x'\nwhen = 'x > 0'", true),
        ("drop_values = 'x'\nbecomes = 'b'", true),
    ] {
        let found = changes("{a; <<x~y>> : REAL;}", &[&format!("[[entity]]\nname = 'a'\n{keys}")]);
        assert_eq!(found.contains("probably"), is_guessed, "{keys}");
    }
}

#[test]
fn a_mapping_says_what_becomes_of_an_entity_or_an_item() {
    let case = "{top;} {<<conduit~conduits>> SUBTYPE OF (top);} {b;} TYPE len = REAL; END_TYPE;";
    for (tables, expected) in [
        (&["name = 'conduit'"][..], " =? conduits"),
        (&["name = 'conduit'\ndrop = true"], ""),
        (&["name = 'conduit'\nlose = true"], ""),
        (&["name = 'top'\nbecomes = 'B'"], " => b"),
        (&["name = 'conduit'\ninline = { type = 'LEN' }"], " => len"),
        (
            &[
                "name = 'conduit'\nbecomes = 'between'",
                "name = 'between'\nbecomes = 'b'",
                "name = 'b'\ndrop = true",
            ],
            " => b",
        ),
    ] {
        let steps: Vec<String> = tables.iter().map(|it| format!("[[entity]]\n{it}")).collect();
        let steps: Vec<&str> = steps.iter().map(String::as_str).collect();
        assert_eq!(
            changes(case, &steps),
            format!("conduit: entity removed{expected}"),
            "{tables:?}"
        );
    }
    let select = "{b;} {c;} <<{gone;}~>> TYPE t = SELECT (b<<, gone~>>); END_TYPE;";
    let found = |target: &str| {
        changes(select, &[&format!("[[entity]]\nname = 'gone'\nbecomes = '{target}'")])
    };
    assert!(
        found("b").ends_with("member gone removed => b")
            && found("c").ends_with("member gone removed")
    );

    let item = |ty: &str, name: &str, becomes: &str| {
        format!("[[item]]\ntype = '{ty}'\nname = '{name}'\nbecomes = '{becomes}'")
    };
    let found =
        |steps: &[&str]| changes("TYPE t = ENUMERATION OF (p, q<<, r~>>); END_TYPE;", steps);
    assert_eq!(found(&[&item("t", "r", "absent Q")]), "t: item r removed => q");
    assert_eq!(
        found(&[&item("*", "r", "between"), &item("t", "between", "p"), &item("t", "p", "q")]),
        "t: item r removed => p"
    );
    assert_eq!(found(&[&item("u", "r", "q"), &item("t", "p", "q")]), "t: item r removed");
    assert!(Decisions::new().then("m.toml", "entity = []").is_err());
}
