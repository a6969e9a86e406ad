//! Tests which part of a schema each remark describes, by its tag or by its place.

use express_parser::Loader;
use express_parser::code::{Remark, RemarkKind};
use express_parser::schema::Schema;

fn load(text: &str) -> Schema {
    Loader::new().text("s.exp", text).load().unwrap()
}

/// Returns `name: text` for each remark in a schema `s` with this body, with the kind of any remark
/// that is not part of the main text.
fn described(body: &str) -> Vec<String> {
    let schema = load(&format!("SCHEMA s;\n{body}\nEND_SCHEMA;"));
    let line = |Remark { subject, kind, text }: &Remark| match kind {
        RemarkKind::Untagged | RemarkKind::Definition => {
            format!("{}: {}", subject.name(&schema), text.trim())
        }
        other => format!("{} {other:?}: {}", subject.name(&schema), text.trim()),
    };
    schema.internals.remarks.iter().map(line).collect()
}

#[test]
fn a_tagged_remark_describes_what_it_names_and_not_what_follows_it() {
    let body = r#"ENTITY e; x : REAL;
        WHERE
          wr1 : x > 0;
          --"s.e.wr1" One.
          wr2 : x < 9;
          --"S.E.wr:WR2" Two.
          --"x" Three.
        END_ENTITY;
        ENTITY f SUBTYPE OF (e); SELF\e.x : INTEGER; UNIQUE u : x; END_ENTITY;
        TYPE c = ENUMERATION OF (red); END_TYPE; TYPE t = SELECT (e, f); END_TYPE;
        FUNCTION g (p : REAL) : REAL; RETURN (p); END_FUNCTION;
        (*"s.f.SELF\e.x" Four. *) (*"s.f.ur:u" Five. *) (*"s.c.red" Six. *) (*"t.f" Seven. *)
        (*"s.g.p" Eight. *) (*"s" Nine. *)"#;
    let names =
        "wr1: One.|wr2: Two.|x: Three.|x: Four.|u: Five.|red: Six.|f: Seven.|p: Eight.|s: Nine.";
    assert_eq!(described(body).join("|"), names);
}

#[test]
fn a_suffix_says_which_part_of_the_description_a_remark_is() {
    let body = r#"ENTITY e; x : REAL; END_ENTITY;
        (*"s.e.__note" A. *) (*"s.e.x.__example" B. *) (*"s.e.wr:IP1" C. *) (*"s.__title" D. *)"#;
    assert_eq!(
        described(body),
        ["e Note: A.", "x Example: B.", r#"e Labelled("IP1"): C."#, r#"s Other("title"): D."#]
    );
}

#[test]
fn a_tag_may_name_the_result_of_a_function_or_an_inherited_attribute() {
    let body = r#"FUNCTION f : REAL; RETURN (1); END_FUNCTION; (*"s.f.return" A. *)
        ENTITY a; x : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; (*"s.b.SELF\a.x" B. *)"#;
    assert_eq!(described(body), [r#"f Labelled("Returns"): A."#, r#"b Labelled("x"): B."#]);
}

#[test]
fn a_tag_that_names_nothing_is_reported_and_describes_nothing() {
    let schema = load(
        r#"SCHEMA s; USE FROM lib (used);
        --"s.pipe.bores" Lost.
        ENTITY pipe; bore : REAL; END_ENTITY; END_SCHEMA;
        --"s.pipe.bore.deeper" Lost.
        --"t.pipe" Lost.
        SCHEMA lib; ENTITY used; END_ENTITY; ENTITY unused; x : REAL; END_ENTITY; END_SCHEMA;
        --"lib.unused.x" This is right, although nothing imports the entity."#,
    );
    let reasons = schema.warnings.iter().map(|it| it.message().split_once("because ").unwrap().1);
    assert_eq!(
        reasons.collect::<Vec<_>>(),
        ["`pipe` has no `bores`", "`bore` has no `deeper`", "`s` has no `t`"]
    );
    assert!(schema.internals.remarks.is_empty());
}

#[test]
fn remarks_below_their_attributes_and_rules_are_not_shifted() {
    let body = "ENTITY e;\n  x : REAL;\n  -- X.\n  y : REAL;\n  -- Y.\nWHERE\n  w : x > y;\n  -- W.\nEND_ENTITY;
ENTITY f;\n  a : REAL;\n  -- A.\n  b : REAL;\nEND_ENTITY;";
    assert_eq!(described(body), ["x: X.", "y: Y.", "w: W.", "a: A."]);
    let indented = "ENTITY e;\n  x : REAL;\n    -- X.\n  y : REAL;\nEND_ENTITY;";
    assert_eq!(described(indented), ["x: X."]);
}

#[test]
fn remarks_above_their_attributes_stay_there_despite_a_last_stray_remark() {
    let body = "ENTITY e;\n  -- X.\n  x : REAL;\n  -- Y.\n  y : REAL;\n  -- z : REAL;\nEND_ENTITY;
ENTITY f;\n  -- A.\n  a : REAL;\nEND_ENTITY;";
    assert_eq!(described(body), ["x: X.", "y: Y.", "a: A."]);
}

#[test]
fn items_and_select_members_have_remarks() {
    let body = "TYPE c = ENUMERATION OF -- C.\n  (red, -- Red.\n  blue); -- Blue.\nEND_TYPE;
TYPE t = SELECT (\n  -- First.\n  c,\n  -- Second.\n  d\n);\nEND_TYPE;
TYPE d = ENUMERATION OF (up, down); -- D.\nEND_TYPE;";
    assert_eq!(
        described(body),
        ["red: Red.", "blue: Blue.", "c: First.", "d: Second.", "c: C.", "d: D."]
    );
}

#[test]
fn a_list_that_starts_with_a_remark_keeps_its_remarks_above_whatever_the_habit() {
    let below = |name| format!("ENTITY {name};\n  a : REAL;\n  -- A.\nEND_ENTITY;\n");
    let rules = "ENTITY g; x : REAL;\nWHERE\n  -- One.\n  w1 : x > 0;\n  -- Two.\n  w2 : x > 1;\n  w3 : x > 2;\nEND_ENTITY;";
    let found = described(&(below("e") + &below("f") + rules));
    assert_eq!(found, ["a: A.", "a: A.", "w1: One.", "w2: Two."]);
}

#[test]
fn tagged_remarks_do_not_show_where_the_author_puts_untagged_ones() {
    let tagged = |name| format!("ENTITY {name};\n  x : REAL;\n  --\"x\" X.\nEND_ENTITY;\n");
    let plain = "ENTITY g;\n  p : REAL;\n  -- Q.\n  q : REAL;\nEND_ENTITY;";
    assert!(described(&(tagged("e") + &tagged("f") + plain)).contains(&"q: Q.".to_owned()));
}
