//! Tests the lints on statements, and on functions that can end without a value.

use express_parser::Code;

use crate::harness::check;

#[test]
fn every_path_through_a_function_returns_a_value() {
    check(
        Code::MissingReturn,
        "FUNCTION f(n : INTEGER; yes : BOOLEAN; maybe : LOGICAL; d : door) : INTEGER; $1
         END_FUNCTION;",
        ";
         IF yes THEN RETURN (1); END_IF;
         IF yes THEN ; ELSE RETURN (1); END_IF;
         IF yes THEN RETURN; END_IF; RETURN (1);
         CASE n OF 1 : RETURN (1); END_CASE;
         CASE n OF 1 : ; OTHERWISE : RETURN (1); END_CASE;
         CASE yes OF TRUE : RETURN (1); END_CASE;
         CASE maybe OF TRUE, FALSE : RETURN (1); END_CASE;
         CASE d OF shut : RETURN (1); END_CASE;
         REPEAT i := 1 TO n; RETURN (1); END_REPEAT;
         REPEAT WHILE yes; RETURN (1); END_REPEAT;
         REPEAT UNTIL yes; ; END_REPEAT;
         REPEAT; IF yes THEN ESCAPE; END_IF; RETURN (1); END_REPEAT;",
        "IF yes THEN RETURN (1); ELSE RETURN (2); END_IF;
         IF yes THEN RETURN (1); END_IF; RETURN (?);
         BEGIN RETURN (1); END;
         CASE n OF 1 : RETURN (1); OTHERWISE : RETURN (2); END_CASE;
         CASE yes OF TRUE : RETURN (1); FALSE : RETURN (2); END_CASE;
         CASE maybe OF TRUE, FALSE, UNKNOWN : RETURN (1); END_CASE;
         CASE d OF open : RETURN (1); shut : RETURN (2); END_CASE;
         REPEAT; IF yes THEN RETURN (1); END_IF; END_REPEAT;
         REPEAT WHILE TRUE; IF yes THEN RETURN (1); END_IF; END_REPEAT;
         REPEAT UNTIL yes; RETURN (1); END_REPEAT;
         REPEAT; REPEAT; ESCAPE; END_REPEAT; RETURN (1); END_REPEAT;",
    );
    check(Code::MissingReturn, "$1", "", "PROCEDURE p; RETURN; END_PROCEDURE;");
}

#[test]
fn only_stored_attributes_are_changed() {
    check(
        Code::AssignmentToComputed,
        "ENTITY a; x : REAL; xs : LIST OF REAL; next : a; DERIVE y : REAL := x; ys : LIST OF REAL
         := xs; same : a := next; INVERSE previous : a FOR next; END_ENTITY; PROCEDURE p(VAR it :
         a); $1 END_PROCEDURE;",
        "it.y := 1.0;
         it.ys[1] := 1.0;
         it.same.x := 1.0;
         it.previous := it;
         INSERT(it.ys, 1.0, 0);
         IF TRUE THEN REMOVE(it.ys, 1); END_IF;",
        "it.x := it.y;
         it.next.xs[1] := 1.0;
         INSERT(it.xs, 1.0, 0);",
    );
}

#[test]
fn statements_get_values_that_they_accept() {
    check(
        Code::InvalidOperand,
        "PROCEDURE p(n : INTEGER; t : STRING; ns : LIST OF INTEGER; s : SET OF INTEGER; some :
         AGGREGATE OF INTEGER; any : GENERIC); $1 END_PROCEDURE;",
        "INSERT(s, 1, 0);
         REMOVE(n, 1);
         REMOVE(ns, t);
         REPEAT i := t TO 2; END_REPEAT;
         REPEAT i := 1 TO t; END_REPEAT;
         REPEAT i := 1 TO 2 BY t; END_REPEAT;",
        "INSERT(ns, 1, n);
         REMOVE(some, 1);
         REMOVE(any, 1);
         REPEAT i := 1 TO n BY 2; END_REPEAT;",
    );
    check(
        Code::IncompatibleTypes,
        "PROCEDURE p(n : INTEGER; d : door); CASE $1 OF $2 : ; END_CASE; END_PROCEDURE;",
        "n ~ 1, 'two'
         d ~ closed
         d ~ circuit.open",
        "n ~ 1, 2
         d ~ open, door.shut",
    );
}
