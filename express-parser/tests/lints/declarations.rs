//! Tests the lints on entities, attributes, selects, enumerations and names.

use express_parser::Code;

use crate::harness::{check, check_message};

#[test]
fn redeclarations_keep_required_attributes_required() {
    check(
        Code::RedeclarationOptional,
        "ENTITY a; x : $1; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x : $2; END_ENTITY;",
        "REAL ~ OPTIONAL REAL",
        "OPTIONAL REAL ~ OPTIONAL REAL
         OPTIONAL REAL ~ REAL",
    );
    check(
        Code::RedeclarationOptional,
        "ENTITY a; x : OPTIONAL REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x : $1;
         END_ENTITY; ENTITY c SUBTYPE OF (b); SELF\\a.x : OPTIONAL INTEGER; END_ENTITY;",
        "REAL",
        "OPTIONAL REAL",
    );
}

#[test]
fn an_attribute_is_redeclared_once_and_its_name_is_not_reused() {
    check(
        Code::RedeclaredTwice,
        "ENTITY a; x, y : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); $1 END_ENTITY;",
        "SELF\\a.x : INTEGER; SELF\\a.x RENAMED z : INTEGER;",
        "SELF\\a.x : INTEGER; SELF\\a.y : INTEGER;
         z : REAL; SELF\\a.x : INTEGER;",
    );
    check(
        Code::InheritedNameClash,
        "ENTITY a; x, y : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); $1 END_ENTITY;",
        "X : REAL;
         DERIVE y : REAL := 1.0;
         SELF\\a.x RENAMED y : REAL;",
        "SELF\\a.x RENAMED x : REAL;
         SELF\\a.x RENAMED z : REAL;
         z : REAL;",
    );
    check(
        Code::InheritedNameClash,
        "ENTITY a; x : REAL; END_ENTITY; ENTITY b; x : REAL; END_ENTITY; ENTITY c SUBTYPE OF (a,
         b); $1 END_ENTITY;",
        "x : REAL;",
        "SELF\\a.x : INTEGER;",
    );
}

#[test]
fn an_inverse_needs_an_attribute_that_can_refer_to_its_entity() {
    check(
        Code::InverseCannotRefer,
        "TYPE tree = LIST OF branch; END_TYPE; TYPE branch = SELECT (tree, $2); END_TYPE; ENTITY
         a ABSTRACT; x : $1; END_ENTITY; ENTITY b SUBTYPE OF (pipe); INVERSE i : SET OF a FOR x;
         END_ENTITY;",
        "REAL ~ site
         site ~ site
         pump ~ site
         LIST OF SET OF site ~ site
         site_or_text ~ site
         tree ~ site",
        "tree ~ b
         b ~ site
         part ~ site
         tagged ~ site
         LIST OF SET OF pipe ~ site
         nested ~ site
         growing ~ site
         GENERIC ~ site
         GENERIC_ENTITY ~ site",
    );
    check(
        Code::InverseCannotRefer,
        "ENTITY a; y : site; x : part; END_ENTITY; ENTITY narrow SUBTYPE OF (a); SELF\\a.x :
         pump; END_ENTITY; ENTITY b SUBTYPE OF (pipe); INVERSE i : SET OF $1 FOR x; END_ENTITY;",
        "narrow",
        "a",
    );
}

#[test]
fn an_entity_cannot_combine_supertypes_that_a_oneof_separates() {
    check(
        Code::ExclusiveSupertypes,
        "ENTITY top SUPERTYPE OF ($1); END_ENTITY; ENTITY a SUBTYPE OF (top); END_ENTITY; ENTITY
         b SUBTYPE OF (top); END_ENTITY; ENTITY c SUBTYPE OF (top); END_ENTITY; ENTITY both
         SUBTYPE OF (a, b); END_ENTITY; ENTITY below SUBTYPE OF (both, site); END_ENTITY;",
        "ONEOF (a, b)
         ONEOF (c, a, b)
         c ANDOR ONEOF (a, b)
         c AND ONEOF (a, b)
         ONEOF (a AND c, b)
         ONEOF (ONEOF (a, b), c)",
        "a ANDOR b
         a AND b
         ONEOF (a, c)
         ONEOF (a AND b, c)
         ONEOF (a, c) ANDOR b
         ONEOF (a, b, a AND b)",
    );
    check(
        Code::ExclusiveSupertypes,
        "ENTITY a SUBTYPE OF ($1); END_ENTITY;",
        "hose, pump
         site, pump, pipe",
        "hose, tagged",
    );
}

#[test]
fn labels_differ_from_each_other_and_from_attributes() {
    check(
        Code::LabelClash,
        "ENTITY a; x, y : REAL; UNIQUE $1 : x; $2 : y; WHERE $3 : x > 0; END_ENTITY;",
        "u ~ U ~ w
         u ~ v ~ u
         u ~ v ~ v
         x ~ v ~ w
         u ~ v ~ Y",
        "u ~ v ~ w",
    );
}

#[test]
fn a_rule_reads_its_value() {
    check(
        Code::RuleWithoutSelf,
        "ENTITY a; x : REAL; WHERE $1; END_ENTITY;",
        "1 > PI",
        "x > PI
         EXISTS(SELF)",
    );
    check(
        Code::RuleWithoutSelf,
        "TYPE t = ENUMERATION OF (one); WHERE $1; END_TYPE;",
        "TRUE",
        "SELF = one",
    );
    check(Code::UndeclaredName, "ENTITY a; WHERE $1; END_ENTITY;", "misspelt > 0", "");
}

#[test]
fn choices_are_not_empty_repeated_or_circular() {
    check(
        Code::EmptyType,
        "TYPE t = $1; END_TYPE;",
        "SELECT
         ENUMERATION",
        "EXTENSIBLE SELECT
         EXTENSIBLE ENUMERATION
         SELECT BASED_ON growing
         SELECT (site)",
    );
    check(
        Code::RepeatedChoice,
        "TYPE middle = EXTENSIBLE SELECT BASED_ON growing WITH (pump); END_TYPE; TYPE t = SELECT
         $1; END_TYPE;",
        "(pipe, site, PIPE)
         BASED_ON middle WITH (pump)
         BASED_ON middle WITH (site)",
        "BASED_ON middle WITH (pipe)
         (pump, site)",
    );
    check(
        Code::SelectCycle,
        "TYPE t = SELECT ($1); END_TYPE;",
        "site, t",
        "site, nested, pipe_or_size",
    );
    check(
        Code::SelectCycle,
        "TYPE t = SELECT (site, u); END_TYPE; TYPE u = $1; END_TYPE; TYPE outside = SELECT (t);
         END_TYPE;",
        "t",
        "nested",
    );
    check(
        Code::ValueInEntitySelect,
        "TYPE base = EXTENSIBLE GENERIC_ENTITY SELECT; END_TYPE; TYPE parts = SELECT (pipe,
         pump); END_TYPE; TYPE t = $1; END_TYPE;",
        "EXTENSIBLE GENERIC_ENTITY SELECT (pipe, size)
         EXTENSIBLE GENERIC_ENTITY SELECT (nested)
         SELECT BASED_ON base WITH (door)",
        "SELECT BASED_ON base WITH (pipe, parts)
         SELECT BASED_ON growing WITH (size)",
    );
}

#[test]
fn names_of_built_ins_are_reserved() {
    check(
        Code::ReservedName,
        "$1",
        "ENTITY Length; END_ENTITY;
         ENTITY a; value : REAL; END_ENTITY;
         ENTITY a SUBTYPE OF (pipe); SELF\\pipe.bore RENAMED pi : REAL; END_ENTITY;
         ENTITY a; odd : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.odd : INTEGER; END_ENTITY;
         TYPE t = ENUMERATION OF (add, remove); END_TYPE;
         PROCEDURE p(log : REAL); END_PROCEDURE;
         PROCEDURE p; LOCAL const_e : REAL; END_LOCAL; END_PROCEDURE;",
        "ENTITY lengths; values : REAL; END_ENTITY;",
    );
}

#[test]
fn a_name_with_two_meanings_is_qualified() {
    check(
        Code::AmbiguousAttribute,
        "ENTITY a; x, y : REAL; END_ENTITY; ENTITY b; x : REAL; END_ENTITY; ENTITY left SUBTYPE
         OF (a); END_ENTITY; ENTITY right SUBTYPE OF (a); END_ENTITY; ENTITY both SUBTYPE OF (a,
         b); END_ENTITY; ENTITY renaming SUBTYPE OF (b); SELF\\b.x RENAMED z : REAL; END_ENTITY;
         ENTITY c SUBTYPE OF ($1); WHERE $2 > 0; END_ENTITY;",
        "a, b ~ x
         a, b ~ SELF.x
         a, site, b ~ x
         both ~ x",
        "a, b ~ y
         a, b ~ SELF\\b.x
         left, right ~ x
         a, renaming ~ x",
    );
    check(
        Code::InheritedNameClash,
        "ENTITY a; x : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a, site); $1 : REAL; WHERE x > 0;
         END_ENTITY;",
        "x",
        "y",
    );
    check(
        Code::AmbiguousItem,
        "TYPE colour = EXTENSIBLE ENUMERATION OF (red); END_TYPE; TYPE paint = ENUMERATION
         BASED_ON colour WITH (blue); END_TYPE; FUNCTION f(d : door) : LOGICAL; RETURN ($1);
         END_FUNCTION;",
        "EXISTS(open)
         EXISTS(open) AND (d = open)",
        "d = open
         d IN [open, shut]
         EXISTS(door.open)
         EXISTS(shut)
         EXISTS(red)",
    );
}

#[test]
fn a_value_is_not_computed_from_itself() {
    check(
        Code::CircularValue,
        "CONSTANT a : INTEGER := $1; b : INTEGER := a; c : INTEGER := 1; END_CONSTANT;",
        "a + 1
         NVL(a, 1)
         SIZEOF(QUERY(i <* [a] | TRUE))",
        "c + 1
         NVL(c, a)
         SIZEOF(QUERY(i <* [c] | i = a))",
    );
    check(
        Code::CircularValue,
        "ENTITY a; next : a; x : REAL; DERIVE y : REAL := $1; z : REAL := y; END_ENTITY;",
        "y + 1
         SELF.y",
        "x + 1
         next.y",
    );
    check(
        Code::CircularValue,
        "ENTITY a; x, z : REAL; DERIVE y : REAL := x; END_ENTITY; ENTITY b SUBTYPE OF (a); DERIVE
         $1 END_ENTITY;",
        "SELF\\a.x : REAL := y;",
        "SELF\\a.z : REAL := y;
         SELF\\a.x : REAL := y; SELF\\a.y : REAL := z;",
    );
}

#[test]
fn messages_name_the_declarations_involved() {
    check_message(
        "ENTITY a SUBTYPE OF (hose, pump); END_ENTITY;",
        "both `pipe` and `pump`, which a ONEOF of `part`",
    );
    check_message(
        "ENTITY a; INVERSE i : SET OF pipe FOR bore; END_ENTITY;",
        "`pipe.bore` is of type `REAL`",
    );
}
