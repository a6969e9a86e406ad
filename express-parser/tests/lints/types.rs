//! Tests the lints on data types: bounds, widths, generalised types and narrowing.

use express_parser::Code;

use crate::harness::{check, check_message};

#[test]
fn a_redeclaration_narrows_a_simple_or_named_type() {
    check(
        Code::RedeclarationNotNarrower,
        "TYPE ajar = ENUMERATION OF (open); END_TYPE; TYPE tree = LIST OF tree; END_TYPE; TYPE
         bush = LIST OF bush; END_TYPE; ENTITY a ABSTRACT; n : INTEGER; x : $1; END_ENTITY;
         ENTITY b ABSTRACT SUBTYPE OF (a); SELF\\a.x : $2; END_ENTITY;",
        "INTEGER ~ REAL
         REAL ~ NUMBER
         BOOLEAN ~ LOGICAL
         STRING ~ BINARY
         STRING(5) ~ STRING(6)
         STRING(5) ~ STRING
         STRING(5) FIXED ~ STRING(5)
         STRING(5) FIXED ~ STRING(4) FIXED
         BINARY(8) ~ BINARY(9)
         pipe ~ part
         pipe ~ pump
         GENERIC_ENTITY ~ REAL
         pipe ~ GENERIC_ENTITY
         size ~ text
         door ~ circuit
         ajar ~ door
         pipe_or_size ~ site
         pipe_or_size ~ nested
         pipe ~ growing",
        "NUMBER ~ NUMBER
         NUMBER ~ REAL
         NUMBER ~ INTEGER
         REAL ~ size
         size ~ INTEGER
         LOGICAL ~ BOOLEAN
         LOGICAL ~ LOGICAL
         STRING ~ STRING(5) FIXED
         STRING(5) ~ STRING(5)
         STRING(5) ~ STRING(4)
         STRING(5) ~ STRING(n)
         STRING(5) FIXED ~ STRING(5) FIXED
         BINARY(8) ~ BINARY(7)
         part ~ hose
         GENERIC ~ REAL
         GENERIC_ENTITY ~ pipe
         GENERIC_ENTITY ~ GENERIC_ENTITY
         door ~ ajar
         door ~ gate
         nested ~ hose
         nested ~ pipe_or_size
         growing ~ pump
         site ~ growing
         tree ~ bush",
    );
}

#[test]
fn a_redeclaration_narrows_an_aggregate() {
    check(
        Code::RedeclarationNotNarrower,
        "ENTITY a ABSTRACT; n : INTEGER; x : $1; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x :
         $2; END_ENTITY;",
        "SET OF REAL ~ BAG OF REAL
         SET OF REAL ~ LIST OF REAL
         SET OF pipe ~ SET OF part
         SET OF SET OF SET OF SET OF SET OF SET OF SET OF SET OF pipe ~ \
         SET OF SET OF SET OF SET OF SET OF SET OF SET OF SET OF part
         LIST [2:4] OF REAL ~ LIST [1:4] OF REAL
         LIST [2:4] OF REAL ~ LIST [2:5] OF REAL
         LIST [2:4] OF REAL ~ LIST [2:?] OF REAL
         LIST OF UNIQUE REAL ~ LIST OF REAL
         ARRAY [1:3] OF REAL ~ ARRAY [2:3] OF REAL
         ARRAY [1:3] OF REAL ~ ARRAY [1:2] OF REAL
         ARRAY [1:3] OF REAL ~ ARRAY [1:3] OF OPTIONAL REAL",
        "BAG OF REAL ~ SET OF REAL
         SET OF SET OF part ~ SET OF SET OF pipe
         LIST [2:4] OF REAL ~ LIST [2:4] OF INTEGER
         LIST [2:4] OF REAL ~ LIST [3:3] OF REAL
         LIST [2:4] OF REAL ~ LIST [n:n] OF REAL
         LIST OF REAL ~ LIST OF UNIQUE REAL
         LIST OF UNIQUE REAL ~ LIST OF UNIQUE INTEGER
         ARRAY [1:3] OF REAL ~ ARRAY [1:3] OF INTEGER
         ARRAY [1:3] OF OPTIONAL REAL ~ ARRAY [1:3] OF REAL
         ARRAY [1:3] OF OPTIONAL REAL ~ ARRAY [1:3] OF OPTIONAL INTEGER
         AGGREGATE OF REAL ~ ARRAY [1:3] OF OPTIONAL REAL",
    );
    check(
        Code::RedeclarationNotNarrower,
        "ENTITY a; x : part; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x : pipe; END_ENTITY;
         ENTITY c SUBTYPE OF (b); SELF\\a.x : $1; END_ENTITY;",
        "pump",
        "hose",
    );
}

#[test]
fn bounds_are_integers_that_suit_the_aggregate() {
    check(
        Code::InvalidBound,
        "ENTITY a; n : INTEGER; t : STRING; x : $1; END_ENTITY;",
        "LIST [-1:2] OF REAL
         LIST [?:2] OF REAL
         LIST [1:2.5] OF REAL
         LIST [1:'2'] OF REAL
         LIST [1:t] OF REAL
         LIST [t:?] OF REAL
         SET OF LIST [1:t] OF REAL
         SET OF BAG [-1:2] OF REAL
         ARRAY OF REAL
         ARRAY [1:?] OF REAL
         ARRAY [?:1] OF REAL",
        "LIST OF REAL
         LIST [0:?] OF REAL
         LIST [1:n] OF REAL
         ARRAY [-2:-1] OF REAL",
    );
    check(
        Code::InvalidBound,
        "$1",
        "TYPE t = ARRAY OF REAL; END_TYPE;
         CONSTANT c : ARRAY [1:?] OF REAL := [1.0]; END_CONSTANT;
         PROCEDURE p(x : LIST [-1:2] OF REAL); END_PROCEDURE;
         PROCEDURE p(t : STRING); LOCAL x : LIST [1:t] OF REAL; END_LOCAL; END_PROCEDURE;
         FUNCTION f : LIST [?:2] OF REAL; RETURN (?); END_FUNCTION;
         CONSTANT n : INTEGER := -1; END_CONSTANT; PROCEDURE p(x : SET [n:?] OF REAL); END_PROCEDURE;",
        "CONSTANT n : INTEGER := -1; END_CONSTANT; PROCEDURE p(n : INTEGER; x : SET [n:?] OF REAL); END_PROCEDURE;
         PROCEDURE p(x : ARRAY OF REAL; y : ARRAY [?:?] OF REAL); END_PROCEDURE;",
    );
}

#[test]
fn widths_are_positive_integers() {
    check(
        Code::InvalidWidth,
        "ENTITY a; n : INTEGER; t : STRING; x : $1; END_ENTITY;",
        "STRING(0)
         BINARY(-1)
         REAL(1.5)
         STRING(t)
         LIST OF REAL(t)",
        "STRING(1)
         BINARY(n)
         REAL(6)",
    );
}

#[test]
fn stored_values_have_specific_types() {
    check(
        Code::GenericAttribute,
        "$1",
        "ENTITY a; x : GENERIC_ENTITY; END_ENTITY;
         ENTITY a; x : LIST OF GENERIC; END_ENTITY;
         ENTITY a; x : AGGREGATE OF REAL; END_ENTITY;
         TYPE t = LIST OF GENERIC; END_TYPE;
         CONSTANT c : GENERIC := 1; END_CONSTANT;",
        "ENTITY a ABSTRACT; x : GENERIC; END_ENTITY;
         ENTITY a; DERIVE x : GENERIC := 1; END_ENTITY;
         PROCEDURE p(x : GENERIC); END_PROCEDURE;",
    );
    check(
        Code::GenericAttribute,
        "ENTITY a ABSTRACT; $1 END_ENTITY; ENTITY b $2 END_ENTITY;",
        "x : GENERIC; ~ SUBTYPE OF (a);
         x : AGGREGATE OF REAL; ~ SUBTYPE OF (a);
         x : SET OF GENERIC_ENTITY; ~ SUBTYPE OF (a);
         x, y : GENERIC; ~ SUBTYPE OF (a); SELF\\a.x : REAL;",
        "x : GENERIC; ~ SUBTYPE OF (a); SELF\\a.x : REAL;
         x : GENERIC; ~ ABSTRACT SUBTYPE OF (a);
         x : SET OF REAL; ~ SUBTYPE OF (a);
         DERIVE x : GENERIC := 1; ~ SUBTYPE OF (a);",
    );
}

#[test]
fn type_labels_come_from_parameters() {
    check(
        Code::TypeLabel,
        "FUNCTION f(x : $1) : $2; LOCAL y : $3; END_LOCAL; RETURN (?); END_FUNCTION;",
        "GENERIC : t ~ GENERIC ~ REAL
         GENERIC : t ~ LIST OF GENERIC ~ REAL
         GENERIC : t ~ GENERIC : u ~ REAL
         GENERIC : t ~ GENERIC_ENTITY : u ~ REAL
         GENERIC : t ~ AGGREGATE : u OF REAL ~ REAL
         GENERIC : t ~ REAL ~ SET OF GENERIC : u",
        "GENERIC : t ~ GENERIC : T ~ GENERIC : t
         AGGREGATE : u OF GENERIC : t ~ AGGREGATE : u OF GENERIC : t ~ GENERIC
         REAL ~ GENERIC_ENTITY ~ REAL",
    );
    check(
        Code::TypeLabel,
        "PROCEDURE p(x : GENERIC : t); FUNCTION f : GENERIC : $1; RETURN (?); END_FUNCTION;
         END_PROCEDURE;",
        "u",
        "t",
    );
}

#[test]
fn messages_say_what_is_wrong_with_the_bound() {
    check_message("TYPE t = LIST [?:2] OF REAL; END_TYPE;", "the lower bound cannot be `?`");
    check_message("TYPE t = ARRAY [?:2] OF REAL; END_TYPE;", "an ARRAY has a fixed size");
    check_message("TYPE t = SET [-1:2] OF REAL; END_TYPE;", "cannot be negative");
}
