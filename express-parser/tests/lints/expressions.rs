//! Tests the lints on operators, built-in functions and qualifiers.

use express_parser::Code;

use crate::harness::{check, check_message, diagnostics};

#[test]
fn a_value_can_have_the_type_that_it_is_stored_as() {
    check(
        Code::IncompatibleTypes,
        "TYPE tree = LIST OF tree; END_TYPE; TYPE bush = LIST OF bush; END_TYPE; TYPE pipes = SET
         OF pipe; END_TYPE; TYPE many = SELECT (pipes); END_TYPE; TYPE wraps_growing = SELECT
         (growing); END_TYPE; FUNCTION f(x : $1) : $2; RETURN (x); END_FUNCTION;",
        "pipe ~ site
         pipe ~ pump
         hose ~ pump
         pipe_or_size ~ site_or_text
         pipe_or_size ~ STRING
         pump ~ nested
         SET OF pipe ~ SET OF pump
         SET OF SET OF SET OF SET OF SET OF SET OF SET OF SET OF pipe ~ \
         SET OF SET OF SET OF SET OF SET OF SET OF SET OF SET OF pump
         SET OF REAL ~ SET OF STRING
         many ~ SET OF site",
        "pipe ~ part
         part ~ hose
         pipe ~ tagged
         pipe ~ GENERIC_ENTITY
         pipe_or_size ~ REAL
         pipe_or_size ~ nested
         nested ~ site_or_text
         hose ~ nested
         pump ~ growing
         pump ~ wraps_growing
         GENERIC ~ nested
         SET OF GENERIC ~ SET OF pump
         many ~ SET OF part
         tree ~ bush",
    );
    check(
        Code::IncompatibleTypes,
        "ENTITY a; END_ENTITY; ENTITY b SUBTYPE OF ($1); END_ENTITY; FUNCTION f(x : a) : site;
         RETURN (x); END_FUNCTION;",
        "a",
        "a, site",
    );
    check(
        Code::ExclusiveSupertypes,
        "ENTITY a SUBTYPE OF ($1); END_ENTITY; FUNCTION f(x : pipe) : pump; RETURN (x);
         END_FUNCTION;",
        "pipe, pump",
        "",
    );
    check(
        Code::IncompatibleTypes,
        "FUNCTION f(p : pipe; q : pump) : SET OF pipe; RETURN ($1); END_FUNCTION;",
        "[p, q]",
        "[p, p]",
    );
}

#[test]
fn different_enumerations_do_not_share_items() {
    check(
        Code::IncompatibleTypes,
        "TYPE state = SELECT (door, site); END_TYPE; FUNCTION f(d : door; g : gate; c : circuit;
         s : state; ds : SET OF door; cs : SET OF circuit) : LOGICAL; RETURN ($1); END_FUNCTION;",
        "d <> circuit.closed
         d = closed
         d = circuit.open
         circuit.closed = d
         d = c
         g = c
         c IN ds
         ds = cs
         d IN [shut, closed]
         s = closed
         s = c",
        "d = g
         g = shut
         d = open
         c = open
         open = c
         c = circuit.open
         g = door.open
         c IN [open, closed]
         open IN cs
         [open] = cs
         s = shut
         s = d
         g IN ds",
    );
    check(
        Code::IncompatibleTypes,
        "TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE; TYPE paint = ENUMERATION
         BASED_ON colour WITH (blue); END_TYPE; TYPE ink = ENUMERATION BASED_ON colour WITH
         (black); END_TYPE; TYPE light = ENUMERATION OF (red, green); END_TYPE; FUNCTION f(x :
         $1) : $2; RETURN (x); END_FUNCTION;",
        "colour ~ light
         light ~ paint",
        "paint ~ colour
         colour ~ paint
         paint ~ ink",
    );
}

#[test]
fn a_select_of_enumerations_needs_an_item_in_common() {
    check(
        Code::IncompatibleTypes,
        "TYPE light = ENUMERATION OF (red, green); END_TYPE;
         TYPE unknown_yet = EXTENSIBLE ENUMERATION; END_TYPE;
         TYPE state = SELECT ($1, site); END_TYPE;
         FUNCTION f(x : state) : $2; RETURN (x); END_FUNCTION;",
        "door ~ light",
        "door ~ gate
         door ~ unknown_yet
         unknown_yet ~ door",
    );
}

#[test]
fn an_attribute_can_be_read_through_a_select_of_a_thousand_entities() {
    // Comparing each member with each attribute called `a`, for each rule, would take many minutes.
    let names: Vec<String> = (0..1_000).map(|it| format!("e{it}")).collect();
    let entity = |name| format!("ENTITY {name}; a : REAL; x : any; WHERE x.a > 0; END_ENTITY;");
    let entities: String = names.iter().map(entity).collect();
    let select = format!("TYPE any = SELECT ({}); END_TYPE;", names.join(", "));
    assert!(diagnostics("$1", &(entities + &select)).is_empty());
}

#[test]
fn operators_and_built_ins_get_operands_that_they_accept() {
    check(
        Code::InvalidOperand,
        "FUNCTION f(n : INTEGER; r : REAL; t : STRING; b : BINARY; yes : BOOLEAN; d : door; p :
         pipe; ns : LIST OF INTEGER; ps : SET OF pipe; sites : SET OF site; any : GENERIC; either
         : pipe_or_size) : LOGICAL; RETURN (EXISTS($1)); END_FUNCTION;",
        "t * 2
         2 - t
         yes + yes
         n + p
         ns < ns
         p > p
         p <= p
         p || n
         {p < p < p}
         [1 : t]
         t[1 : t]
         SQRT(t)
         ATAN(1, t)
         FORMAT(n, n)
         LENGTH(n)
         BLENGTH(t)
         ROLESOF(n)
         USEDIN(n, 'S.PIPE.BORE')
         USEDIN(p, n)",
        "n * r - 1
         t + t
         b + b
         ns + n
         n + ns
         ns - n
         any + p
         ps * any
         any * ps
         either * 2
         ps <= ps
         ps >= any
         any <= ps
         t < t
         d >= d
         p || p
         {1 < n <= r}
         [1 : n]
         t[1 : n]
         SQRT(either)
         ATAN(1, r)
         FORMAT(n, t)
         LENGTH(t)
         BLENGTH(b)
         ROLESOF(p)
         USEDIN(p, t)",
    );
    check(
        Code::IncompatibleTypes,
        "FUNCTION f(n : INTEGER; r : REAL; t : STRING; b : BINARY; yes : BOOLEAN; d : door; p :
         pipe; ns : LIST OF INTEGER; ps : SET OF pipe; sites : SET OF site; any : GENERIC; either
         : pipe_or_size) : LOGICAL; RETURN (EXISTS($1)); END_FUNCTION;",
        "t + n
         p IN sites
         p IN [p, sites[1]]
         ps * sites
         {t < n < 9}
         {1 < n < t}",
        "p IN ps
         n IN [1, r]
         ps * ps",
    );
}

#[test]
fn qualifiers_apply_to_values_that_have_such_parts() {
    check(
        Code::InvalidQualifier,
        "FUNCTION f(n : INTEGER; r : REAL; t : STRING; b : BINARY; yes : BOOLEAN; d : door; p :
         pipe; ns : LIST OF INTEGER; ps : SET OF pipe; sites : SET OF site; any : GENERIC; either
         : pipe_or_size) : LOGICAL; RETURN (EXISTS($1)); END_FUNCTION;",
        "n.bore
         ps.bore
         n[1]
         p[1]
         ns[1 : 2]
         p\\pump
         p\\site
         either\\site",
        "p.bore
         either.bore
         any.bore
         t[1]
         b[1 : 2]
         any[1]
         p\\hose
         p\\tagged
         either\\part
         any\\site",
    );
}

#[test]
fn an_impossible_attribute_is_not_given_a_guessed_type() {
    check(
        Code::ForeignAttribute,
        "ENTITY shelf; pipes : LIST OF pipe; END_ENTITY; ENTITY probe; reach : REAL; END_ENTITY;
         FUNCTION f(s : site) : LOGICAL; RETURN ($1); END_FUNCTION;",
        "s.pipes[1].reach > 0
         s.reach = 'far'
         s.reach[1] > 0",
        "",
    );
    check(
        Code::InvalidQualifier,
        "FUNCTION f(n : INTEGER) : LOGICAL; RETURN ($1); END_FUNCTION;",
        "n.bore = 'wide'",
        "",
    );
}

#[test]
fn a_constant_index_is_within_the_bounds() {
    check(
        Code::IndexOutOfBounds,
        "FUNCTION f(n : INTEGER; x : $1) : REAL; RETURN (x[$2]); END_FUNCTION;",
        "LIST [2:3] OF REAL ~ 0
         LIST [2:3] OF REAL ~ 4
         ARRAY [2:3] OF REAL ~ 1
         ARRAY [2:3] OF REAL ~ 4",
        "LIST [2:3] OF REAL ~ 1
         LIST [2:3] OF REAL ~ 3
         LIST [2:3] OF REAL ~ n
         LIST OF REAL ~ 9
         ARRAY [2:3] OF REAL ~ 2
         ARRAY [-1:3] OF REAL ~ 0
         ARRAY [n:3] OF REAL ~ 0
         AGGREGATE OF REAL ~ 0",
    );
}

#[test]
fn a_real_is_not_used_as_an_integer() {
    check(
        Code::RealAsInteger,
        "FUNCTION f(n : INTEGER; ns : LIST OF INTEGER) : $1; RETURN ($2); END_FUNCTION;",
        "INTEGER ~ n / 2
         INTEGER ~ ns[n / 2]
         LIST OF INTEGER ~ [1, 2.5]",
        "INTEGER ~ n DIV 2
         REAL ~ n / 2
         LIST OF INTEGER ~ [1, 2]",
    );
}

#[test]
fn expressions_are_checked_wherever_they_are_written() {
    check(
        Code::InvalidOperand,
        "$1",
        "CONSTANT c : INTEGER := LENGTH(1); END_CONSTANT;
         TYPE t = INTEGER; WHERE LENGTH(SELF) > 0; END_TYPE;
         ENTITY a; n : INTEGER; DERIVE x : INTEGER := LENGTH(n); END_ENTITY;
         ENTITY a; n : INTEGER; WHERE LENGTH(n) > 0; END_ENTITY;
         RULE r FOR (pipe); WHERE LENGTH(pipe) > 0; END_RULE;",
        "",
    );
}

#[test]
fn messages_name_the_types_involved() {
    check_message(
        "FUNCTION f(x : SET [1:2] OF pipe) : SET OF pump; RETURN (x); END_FUNCTION;",
        "of type `SET OF pipe`, which can never be of type `SET OF pump`",
    );
    check_message(
        "FUNCTION f(x : door) : circuit; RETURN (x); END_FUNCTION;",
        "of type `door`, where a value of type `circuit` is expected",
    );
    check_message(
        "FUNCTION f : circuit; RETURN (shut); END_FUNCTION;",
        "`shut` is not an item of `circuit`",
    );
    check_message(
        "FUNCTION f(t : STRING) : REAL; RETURN (SQRT(t)); END_FUNCTION;",
        "a string, which SQRT does not accept",
    );
}
