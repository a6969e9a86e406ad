//! Tests that every name in a long form refers to what it did in the short form.

use crate::{assert_has, assert_warnings, flatten, types_in};

#[test]
fn an_attribute_does_not_capture_a_renamed_constant() {
    let lib =
        "CONSTANT limit : REAL := 50.0; END_CONSTANT; ENTITY vessel; capacity : REAL; END_ENTITY;
        ENTITY tank SUBTYPE OF (vessel); level : REAL; WHERE safe : level < limit; END_ENTITY;";
    let long = flatten("USE FROM lib; REFERENCE FROM lib (limit AS capacity);", lib);
    assert_has(&long, &["lib_capacity : REAL := 50.0", "level < lib_capacity"]);
    assert_warnings(&long, &[]);
}

#[test]
fn an_attribute_does_not_stand_in_the_way_of_a_call_or_a_type() {
    let lib = "TYPE colour = ENUMERATION OF (red); END_TYPE; FUNCTION f (x : REAL) : REAL; RETURN (x); END_FUNCTION;
        ENTITY e; size : REAL; paint : colour; WHERE a : f(size) > 0; b : paint = colour.red; END_ENTITY;";
    let long = flatten("USE FROM lib (e, colour AS paint); REFERENCE FROM lib (f AS size);", lib);
    assert_has(&long, &["size(size) > 0", "paint = paint.red"]);
    assert_warnings(&long, &[]);
}

#[test]
fn only_the_uses_of_a_declaration_are_renamed() {
    let lib = "CONSTANT n : INTEGER := 3; END_CONSTANT; TYPE colour = ENUMERATION OF (red); END_TYPE;
        ENTITY e; all : LIST [1:n] OF INTEGER; WHERE w : SIZEOF(QUERY(n <* all | n > 0)) < n; END_ENTITY;
        ENTITY other; n : INTEGER; WHERE w : n > 0; END_ENTITY;
        FUNCTION f (n : INTEGER; a : LIST [1:n] OF REAL; colour : colour) : LOGICAL; RETURN (colour = colour.red); END_FUNCTION;";
    let long =
        flatten("USE FROM lib (e, other, colour AS hue); REFERENCE FROM lib (n AS most, f);", lib);
    assert_has(
        &long,
        &[
            "all : LIST [1:most]",
            "QUERY(n <* all | n > 0)) < most",
            "w : n > 0",
            "(n : INTEGER; a : LIST [1:n] OF REAL; colour : hue)",
            "colour = hue.red",
        ],
    );
}

#[test]
fn a_variable_that_would_capture_a_new_name_is_renamed() {
    let lib = "CONSTANT limit : INTEGER := 9; END_CONSTANT;
        FUNCTION f (most, local_most : INTEGER) : INTEGER;
          FUNCTION g : INTEGER; RETURN (most + limit); END_FUNCTION;
          RETURN (most + g);
        END_FUNCTION;
        FUNCTION h (limit : INTEGER; most : INTEGER) : INTEGER; RETURN (limit + most); END_FUNCTION;";
    let long = flatten("REFERENCE FROM lib (limit AS most, f, h);", lib);
    assert_has(
        &long,
        &[
            "f(local_local_most, local_most :",
            "(local_local_most + most)",
            "(local_local_most + g)",
            "(limit + most)",
        ],
    );
    assert_warnings(&long, &[]);
}

#[test]
fn a_nested_declaration_that_would_capture_a_new_name_is_renamed() {
    let lib = "FUNCTION one : INTEGER; RETURN (1); END_FUNCTION;
        FUNCTION f : INTEGER; FUNCTION two : INTEGER; RETURN (2); END_FUNCTION; RETURN (one + two); END_FUNCTION;
        FUNCTION deep (n : INTEGER) : INTEGER; RETURN (deep(n)); END_FUNCTION;";
    let top = "REFERENCE FROM lib (one AS two, f, deep AS local_two);";
    let long = flatten(top, lib);
    assert_has(
        &long,
        &["FUNCTION local_local_two :", "(two + local_local_two)", "RETURN (local_two(n))"],
    );
    assert_warnings(&long, &[]);
}

#[test]
fn a_function_may_take_the_name_that_its_callee_had() {
    let lib = "FUNCTION g : INTEGER; RETURN (1); END_FUNCTION; FUNCTION f : INTEGER; RETURN (g); END_FUNCTION;";
    let long = flatten("REFERENCE FROM lib (f AS g, g AS f);", lib);
    assert_has(&long, &["FUNCTION g : INTEGER; RETURN (f);"]);
    assert_warnings(&long, &[]);
}

#[test]
fn the_population_of_a_rule_is_renamed_with_its_entity() {
    let lib = "ENTITY disc; END_ENTITY; RULE few FOR (disc); LOCAL washer : INTEGER := 2; END_LOCAL;
        ALIAS all FOR disc; washer := SIZEOF(all); END_ALIAS; WHERE w : SIZEOF(disc) < washer; END_RULE;";
    let long = flatten("USE FROM lib (disc AS washer);", lib);
    assert_has(
        &long,
        &[
            "FOR (washer)",
            "all FOR washer; local_washer := SIZEOF(all)",
            "SIZEOF(washer) < local_washer",
        ],
    );
    assert_warnings(&long, &["knows `disc` only as `washer`"]);
}

#[test]
fn an_item_is_qualified_if_a_declaration_would_capture_it() {
    let top = "USE FROM lib (e); CONSTANT red : INTEGER := 1; END_CONSTANT;";
    let lib = "TYPE colour = ENUMERATION OF (red, green, e); END_TYPE;
        ENTITY e; x : colour; WHERE w : x IN [red, green, e]; END_ENTITY;";
    let long = flatten(top, lib);
    assert_has(&long, &["x IN [colour.red, green, e]"]);
    assert_warnings(&long, &[]);
}

#[test]
fn an_item_is_qualified_if_only_the_order_of_declarations_decides_its_type() {
    let lib =
        "TYPE second = ENUMERATION OF (red); END_TYPE; TYPE first = ENUMERATION OF (red); END_TYPE;
        ENTITY e; x : first; WHERE a : x = red; b : EXISTS(red); END_ENTITY;";
    let long = flatten("USE FROM lib;", lib);
    assert_has(&long, &["x = red", "EXISTS(second.red)"]);
    assert_warnings(&long, &[]);
}

#[test]
fn an_attribute_that_captures_the_type_of_an_item_is_reported() {
    let lib = "TYPE colour = ENUMERATION OF (red); END_TYPE;
        ENTITY e; paint : e; x : colour; WHERE w : x = colour.red; END_ENTITY;";
    assert_warnings(
        &flatten("USE FROM lib (e, colour AS paint);", lib),
        &["the item at index 0 of `paint`"],
    );
}

#[test]
fn entities_have_the_first_claim_to_a_name() {
    let top = "USE FROM lib (e); REFERENCE FROM units (f); CONSTANT part : INTEGER := 1; END_CONSTANT; END_SCHEMA;
        SCHEMA units; TYPE part = REAL; END_TYPE; FUNCTION f : part; RETURN (1.0); END_FUNCTION;";
    let long = flatten(top, "ENTITY part; END_ENTITY; ENTITY e; x : part; END_ENTITY;");
    assert_eq!(types_in(&long), "units_part e part");
    assert_has(&long, &["top_part : INTEGER"]);
    assert_warnings(&long, &[]);
}

#[test]
fn a_declaration_with_several_names_keeps_its_own_or_else_the_first() {
    let lib = "ENTITY m; END_ENTITY; ENTITY n; END_ENTITY;";
    let long = flatten("USE FROM lib (m AS a, m, n AS z, n AS y);", lib);
    assert_eq!(types_in(&long), "m y");
    assert_warnings(&long, &["knows `a` only as `m`", "knows `z` only as `y`"]);
}
