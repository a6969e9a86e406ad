//! Tests of which declarations a long form contains, and of the lists that it rewrites.

use crate::{assert_has, assert_warnings, flatten, types_in};

const PLANT: &str = "ENTITY pump; END_ENTITY; ENTITY fan; END_ENTITY; ENTITY room; END_ENTITY;
    TYPE machine = SELECT (pump, fan); END_TYPE; TYPE asset = SELECT (machine); END_TYPE;
    TYPE subject = SELECT (room, asset); END_TYPE; ENTITY note; about : subject; END_ENTITY;";

#[test]
fn a_nested_select_stays_if_one_of_its_members_does() {
    let long = flatten("USE FROM lib (note, room, pump);", PLANT);
    assert_has(
        &long,
        &["subject = SELECT (room, asset)", "asset = SELECT (machine)", "machine = SELECT (pump)"],
    );
    assert_warnings(&long, &["leaves out the entity `fan`"]);
}

#[test]
fn a_nested_select_without_members_goes_even_if_it_is_imported() {
    let long = flatten("USE FROM lib (note, room, asset, machine);", PLANT);
    assert_eq!(types_in(&long), "subject note room");
}

#[test]
fn an_empty_select_may_leave_another_without_a_warning() {
    let long =
        flatten("USE FROM lib (note, room, machine); ENTITY e; x : machine; END_ENTITY;", PLANT);
    assert_has(&long, &["machine = EXTENSIBLE SELECT;", "subject = SELECT (room);"]);
    assert_warnings(&long, &["the entity `pump`", "the entity `fan`"]);
}

#[test]
fn a_select_that_an_attribute_needs_stays_even_if_it_is_empty() {
    assert_has(&flatten("USE FROM lib (note);", PLANT), &["subject = EXTENSIBLE SELECT;"]);
}

#[test]
fn the_rules_of_a_nested_select_may_import_members_of_another() {
    let lib = "ENTITY a; END_ENTITY; ENTITY b; END_ENTITY; TYPE of_b = SELECT (b); END_TYPE;
        TYPE of_a = SELECT (a); WHERE w : SELF <> b(); END_TYPE;
        TYPE both = SELECT (of_a, of_b); END_TYPE; ENTITY e; x : both; END_ENTITY;";
    let long = flatten("USE FROM lib (e, a);", lib);
    assert_eq!(types_in(&long), "both of_a of_b a b e");
    assert_warnings(&long, &[]);
}

#[test]
fn an_unused_select_stays_only_if_the_root_declares_it_and_it_extends_nothing() {
    let top = "USE FROM lib; TYPE own = SELECT (a); END_TYPE; TYPE more = SELECT BASED_ON open WITH (a); END_TYPE;
        FUNCTION f : REAL; TYPE local_one = SELECT (a); END_TYPE; RETURN (1.0); END_FUNCTION;";
    let lib = "ENTITY a; END_ENTITY; TYPE open = EXTENSIBLE SELECT; END_TYPE; TYPE unused = SELECT (a); END_TYPE;";
    let long = flatten(top, lib);
    assert_eq!(types_in(&long), "own local_one a");
    assert_warnings(&long, &[]);
}

#[test]
fn an_extension_that_is_used_takes_the_place_of_its_base() {
    let top = "USE FROM lib; TYPE more = SELECT BASED_ON open WITH (b); END_TYPE; ENTITY e; x : more; END_ENTITY;";
    let lib =
        "ENTITY a; END_ENTITY; ENTITY b; END_ENTITY; TYPE open = EXTENSIBLE SELECT (a); END_TYPE;";
    let long = flatten(top, lib);
    assert_eq!(types_in(&long), "more a b e");
    assert_has(&long, &["more = SELECT (a, b);"]);
}

#[test]
fn a_select_that_a_string_names_stays_if_it_has_members() {
    let top = "USE FROM lib (pump, note); ENTITY e; x : pump; WHERE w : 'LIB.KIND' IN TYPEOF(x); END_ENTITY;";
    let lib = "ENTITY pump; END_ENTITY; TYPE kind = SELECT (pump); END_TYPE; ENTITY tag; of_kind : kind; END_ENTITY;
        TYPE subject = SELECT (tag, pump); END_TYPE; ENTITY note; about : subject; END_ENTITY;";
    let long = flatten(top, lib);
    assert_eq!(types_in(&long), "kind subject e note pump");
    assert_warnings(&long, &["leaves out the entity `tag`"]);
}

#[test]
fn a_bare_item_keeps_its_enumeration() {
    let lib = "TYPE colour = ENUMERATION OF (red); END_TYPE; TYPE value_of = SELECT (colour, e); END_TYPE;
        ENTITY e; x : value_of; WHERE w : x <> red; END_ENTITY;";
    let long = flatten("USE FROM lib (e);", lib);
    assert_eq!(types_in(&long), "colour value_of e");
    assert_warnings(&long, &[]);
}

#[test]
fn a_list_of_choices_is_rewritten_only_if_it_changes() {
    let lib = "ENTITY a; END_ENTITY; ENTITY b; END_ENTITY;
        TYPE same = SELECT (A (* first *), b); END_TYPE;
        TYPE open (* one; two *) = EXTENSIBLE ENUMERATION OF (x (* first *), y); (* after *) END_TYPE;
        TYPE none = EXTENSIBLE ENUMERATION; END_TYPE; TYPE some = EXTENSIBLE ENUMERATION; END_TYPE;
        TYPE more = ENUMERATION BASED_ON some WITH (z); END_TYPE; ENTITY e; s : same; END_ENTITY;";
    assert_has(
        &flatten("USE FROM lib;", lib),
        &[
            "same = SELECT (A (* first *), b);",
            "open = ENUMERATION OF (x, y) (* one; two *) (* first *); (* after *) END_TYPE",
            "none = EXTENSIBLE ENUMERATION;",
            "more = ENUMERATION OF (z);",
        ],
    );
}

#[test]
fn subtypes_that_are_left_out_leave_supertype_expressions() {
    let subtypes: String = ["a", "b", "c", "x", "y"]
        .map(|it| format!("ENTITY {it} SUBTYPE OF (s); END_ENTITY;"))
        .concat();
    for (written, pruned) in [
        ("SUPERTYPE OF (ONEOF (a, x, b))", "SUPERTYPE OF (ONEOF (a, b))"),
        ("SUPERTYPE OF (ONEOF (a, x))", "SUPERTYPE OF (a)"),
        ("SUPERTYPE OF (ONEOF (a ANDOR b, x) AND c)", "SUPERTYPE OF ((a ANDOR b) AND c)"),
        ("SUPERTYPE OF (a ANDOR (x AND y) ANDOR b)", "SUPERTYPE OF (a ANDOR b)"),
        ("SUPERTYPE OF (ONEOF (x, y))", ""),
        ("ABSTRACT SUPERTYPE OF (x)", "ABSTRACT SUPERTYPE"),
        ("ABSTRACT SUPERTYPE OF (x ANDOR a)", "ABSTRACT SUPERTYPE OF (a)"),
    ] {
        let lib = format!(
            "ENTITY r; END_ENTITY; ENTITY s {written} SUBTYPE OF (r); END_ENTITY; {subtypes}"
        );
        let long = flatten("USE FROM lib (a, b, c);", &lib);
        assert_has(&long, &[&format!("ENTITY s {pruned} SUBTYPE OF (r);")]);
        assert_warnings(&long, &[]);
    }
}

#[test]
fn a_subtype_constraint_is_renamed_and_pruned() {
    let lib = "ENTITY s; END_ENTITY; ENTITY a SUBTYPE OF (s); END_ENTITY; ENTITY x SUBTYPE OF (s); END_ENTITY;
        SUBTYPE_CONSTRAINT c FOR s; TOTAL_OVER (a); x; END_SUBTYPE_CONSTRAINT;";
    assert_has(
        &flatten("USE FROM lib (s AS t, a AS b);", lib),
        &["SUBTYPE_CONSTRAINT c FOR t; TOTAL_OVER (b); END_SUBTYPE_CONSTRAINT;"],
    );
}

#[test]
fn declarations_are_sorted_by_kind_and_keep_the_remark_after_them() {
    let lib = "PROCEDURE a; END_PROCEDURE; FUNCTION b : REAL; RETURN (1.0); END_FUNCTION;
        RULE c FOR (d); WHERE TRUE; END_RULE;
        ENTITY d; END_ENTITY; -- About d.";
    assert_has(
        &flatten("REFERENCE FROM lib;", lib),
        &[
            "top; ENTITY d; END_ENTITY; -- About d. RULE c",
            "END_RULE; FUNCTION b",
            "END_FUNCTION; PROCEDURE a",
        ],
    );
}
