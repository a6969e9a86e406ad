//! Tests which declaration gets which Rust name when names clash.

use crate::code_of;

#[test]
fn a_rule_of_a_second_supertype_gets_a_method_unless_the_first_has_one_of_that_name() {
    let code = code_of(
        "ENTITY l; WHERE same : TRUE; END_ENTITY; ENTITY r; WHERE same : TRUE; other : TRUE; END_ENTITY;
         ENTITY both SUBTYPE OF (l, r); END_ENTITY; ENTITY own SUBTYPE OF (l); x : LIST OF l; WHERE same : TRUE; END_ENTITY;",
    );
    let count = |text: &str| code.matches(text).count();
    assert_eq!([count("fn check_same("), count("fn check_other(")], [3, 2]);
    assert_eq!([count("impl Both<'_>"), count("impl<'m> Own<'m>")], [1, 1]);
}

#[test]
fn the_root_schema_names_first_then_its_imports_then_the_rest() {
    let code = code_of(
        "USE FROM c (holder); USE FROM z (part); ENTITY maybe; END_ENTITY; FUNCTION f : REAL; TYPE t = REAL; END_TYPE; RETURN (1.); END_FUNCTION;
         TYPE f_t = STRING; END_TYPE; TYPE point2_3d = REAL; END_TYPE; TYPE a1_b = REAL; END_TYPE; END_SCHEMA;
         SCHEMA c; ENTITY holder; it : part; END_ENTITY; ENTITY part; END_ENTITY; END_SCHEMA; SCHEMA z; ENTITY part; END_ENTITY;",
    );
    for text in
        ["struct CPart<", "struct FT<'m>", "struct Point2_3d(", "struct A1B(", "maybe!(Perhaps)"]
    {
        assert!(code.contains(text), "{text}\n{code}");
    }
}

#[test]
fn an_escaped_name_that_is_needed_twice_gets_no_doubled_underscore() {
    let code = code_of(
        "ENTITY e; sizes : SET OF SET OF REAL;
         WHERE SIZEOF(QUERY(match <* sizes | SIZEOF(QUERY(match <* match | match > 0)) > 1)) = 0;
         END_ENTITY;",
    );
    assert!(code.contains("match_2") && !code.contains("match__2"), "{code}");
}
