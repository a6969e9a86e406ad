//! Tests that strings which name types are rewritten, and that strings which are data are not.

use express_parser::{Loader, LongForm};

use crate::{assert_has, assert_warnings, flatten};

const MIXED: &str = "may meet strings from the model";
const JOINED: &str = "may join a type name from pieces";
const INSPECTED: &str = "may read the characters of a type name";
const COLLISION: &str = "become the same string";
const WHOLE_SET: &str = "whole set of type names";

/// Flattens a library whose entity `doc` has the WHERE rule `rule`.
fn with_rule(rule: &str, declarations: &str) -> LongForm {
    let lib = format!(
        "{declarations} TYPE label = STRING; END_TYPE; TYPE any = SELECT (doc, label); END_TYPE;
        TYPE kind = ENUMERATION OF (one); END_TYPE; TYPE tree = LIST OF tree; END_TYPE; ENTITY tag; text : STRING; END_ENTITY;
        ENTITY doc; file : STRING; files : LIST OF label; choice : any; next : doc; n : INTEGER; k : kind; t : tree;
        WHERE w : {rule}; END_ENTITY;"
    );
    flatten("USE FROM lib;", &lib)
}

#[test]
fn a_string_that_is_data_is_kept() {
    for rule in [
        "file = 'lib.xml'",
        "file = 'lib.doc'",
        "file <> 'LIB'",
        "'LIB.DOC' IN files",
        "'LIB.' + file <> 'LIB.DOC'",
        "next = tag('LIB.DOC')",
        "LENGTH('LIB.DOC') = n",
        "same(file, 'LIB.DOC')",
    ] {
        let long = with_rule(
            rule,
            "FUNCTION same (a, b : STRING) : LOGICAL; RETURN (a = b); END_FUNCTION;",
        );
        assert_has(&long, &[rule]);
        assert_warnings(&long, &[]);
    }
}

#[test]
fn a_type_name_or_a_role_gets_the_name_of_the_long_form() {
    for rule in [
        "'LIB.DOC' IN TYPEOF(next)",
        "'lib.doc' IN TYPEOF(next)",
        "'LIB.' + 'DO' + 'C' IN TYPEOF(next)",
        "'LIB' + '.DOC' IN TYPEOF(next)",
        "SIZEOF(['LIB.DOC', 'REAL'] * TYPEOF(next)) = 1",
        "['LIB.DOC'] <= TYPEOF(next)",
        "'LIB.DOC.NEXT' IN ROLESOF(SELF)",
        "SIZEOF(USEDIN(SELF, 'LIB.DOC.NEXT')) = 0",
        "SIZEOF(QUERY(it <* ['LIB.DOC'] | it IN TYPEOF(next))) = 1",
        "SIZEOF(QUERY(it <* ['LIB.DOC.NEXT'] | SIZEOF(USEDIN(SELF, it)) > 0)) = 1",
    ] {
        let long = with_rule(rule, "");
        assert_has(&long, &[&rule.replace("LIB", "TOP").replace("lib", "top")]);
        assert_warnings(&long, &[]);
    }
}

#[test]
fn a_type_name_is_followed_through_variables_calls_and_derivations() {
    let declarations = "CONSTANT all : SET OF STRING := ['LIB.TAG']; END_CONSTANT;
        ENTITY e; DERIVE name : STRING := 'LIB.' + 'E'; WHERE w : name IN TYPEOF(SELF); END_ENTITY;
        ENTITY sized; x : e; v : LIST [1:is_a(x, 'LIB', 'LIB.LABEL')] OF STRING(is_a(x, 'LIB', 'LIB.KIND')); END_ENTITY;
        TYPE width = STRING(is_a(1, 'LIB', 'LIB.TREE')); END_TYPE;
        FUNCTION result : STRING; RETURN ('LIB.ANY'); END_FUNCTION;
        PROCEDURE fill (VAR out : STRING); out := 'LIB.SIZED'; END_PROCEDURE;
        FUNCTION is_a (x : GENERIC; prefix, name : STRING) : INTEGER;
          LOCAL names : LIST OF STRING := ['LIB.WIDTH']; one : STRING; END_LOCAL;
          fill(one); INSERT(names, 'LIB.E.X', 0);
          RETURN (SIZEOF((names + all + [one, result, name, prefix + '.DOC']) * TYPEOF(x)));
        END_FUNCTION;
        RULE r FOR (doc); WHERE w : is_a(doc, 'LIB', 'LIB.DOC.N') > 0; END_RULE;";
    let long = with_rule("is_a(file, 'LIB', 'LIB.DOC') > 0", declarations);
    assert!(!long.text.contains("LIB"), "{}", long.text);
    assert_warnings(&long, &[]);
}

#[test]
fn a_renamed_type_has_its_new_name_in_strings() {
    let lib = "ENTITY disc; hub : disc; WHERE a : 'LIB.DI' + 'SC' IN TYPEOF(hub);
        b : SIZEOF(USEDIN(SELF, 'lib.' + 'disc' + '.hub')) = 0; c : 'L' + 'IB.DISC' IN TYPEOF(hub); END_ENTITY;";
    let long = flatten("USE FROM lib (disc AS washer);", lib);
    assert_has(&long, &["'TOP.WASHER' + '' IN", "'top.' + 'washer' + '.hub'", "'TOP' + '.WASHER'"]);
    assert_warnings(&long, &["knows `disc` only as `washer`"]);
}

#[test]
fn a_string_may_name_a_type_that_its_schema_does_not_see() {
    let top = "USE FROM lib (e); ENTITY u; x : e; WHERE w : 'TOP.HIDDEN' IN TYPEOF(x); END_ENTITY;";
    let long = flatten(top, "ENTITY hidden; END_ENTITY; ENTITY e SUBTYPE OF (hidden); END_ENTITY;");
    assert_has(&long, &["'TOP.HIDDEN'"]);
    assert_warnings(&long, &[]);
}

#[test]
fn a_string_for_a_type_that_is_left_out_does_not_match_another() {
    let lib = "ENTITY a; END_ENTITY; ENTITY b; END_ENTITY;
        ENTITY e; x : e; WHERE v : 'LIB.A' IN TYPEOF(x); w : 'LIB.B' IN TYPEOF(x); END_ENTITY;";
    let long = flatten(
        "USE FROM lib (e); ENTITY a; END_ENTITY; CONSTANT b : REAL := 1.0; END_CONSTANT;",
        lib,
    );
    assert_has(&long, &["'TOP.LIB_A'", "'TOP.B'"]);
    assert_warnings(&long, &[]);
}

#[test]
fn a_constant_is_rewritten_if_it_is_used_only_in_type_names() {
    let constants = "CONSTANT base : STRING := 'LIB'; prefix : STRING := base + '.'; END_CONSTANT;";
    let lib = format!(
        "{constants} ENTITY doc; next : doc; WHERE w : (prefix) + 'DOC' IN TYPEOF(next); END_ENTITY;"
    );
    let long = flatten("USE FROM lib;", &lib);
    assert_has(&long, &["base : STRING := 'TOP'", ":= base + '.'", "(prefix) + 'DOC'"]);
    assert_warnings(&long, &[]);
}

#[test]
fn a_constant_that_is_also_data_is_written_out_in_type_names() {
    let constants = "CONSTANT name : STRING := 'LIB.DOC'; END_CONSTANT;";
    for data in ["file = (name)", "next = tag(name)", "choice = name"] {
        let long = with_rule(&format!("(name IN TYPEOF(next)) AND ({data})"), constants);
        assert_has(&long, &[":= 'LIB.DOC'", &format!("('TOP.DOC' IN TYPEOF(next)) AND ({data})")]);
        assert_warnings(&long, &[]);
    }
}

#[test]
fn a_constant_that_is_measured_keeps_its_value() {
    let constants = "CONSTANT name : STRING := 'LIB.DOC'; END_CONSTANT;";
    let long = with_rule("(name IN TYPEOF(next)) AND (LENGTH(name) = n)", constants);
    assert_has(&long, &[":= 'LIB.DOC'", "('TOP.DOC' IN TYPEOF(next)) AND (LENGTH(name) = n)"]);
    assert_warnings(&long, &[]);
}

/// Flattens a call with `arguments` of a function that returns `test`. The function has the string
/// parameters `a` and `b`, and an instance `x`.
fn with_call(test: &str, arguments: &str) -> LongForm {
    let declarations = format!(
        "ENTITY doctag; END_ENTITY;
        FUNCTION f (x : doc; a, b : STRING) : LOGICAL; RETURN ({test}); END_FUNCTION;"
    );
    with_rule(&format!("f(next, {arguments})"), &declarations)
}

#[test]
fn a_join_is_reported_unless_its_pieces_are_whole_names() {
    let test = "a + b IN TYPEOF(x)";
    for arguments in [
        "'L', 'IB.DOC'",
        "'LIB.D', 'OC'",
        "'LIB', '_SCHEMA.DOC'",
        "'LIB.DOC', 'TAG'",
        "'LIB.', 'TOP.TAG'",
    ] {
        assert_warnings(&with_call(test, arguments), &[JOINED]);
    }
    for arguments in ["'LIB', '.DOC'", "'LIB.', 'DOC.NEXT'", "'LIB.DOC', '.NEXT'", "'', 'REAL'"] {
        assert_warnings(&with_call(test, arguments), &[]);
    }
    // A known prefix in the group does not excuse the other pieces.
    let long = with_call("SIZEOF([a + 'IB.TAG', b] * TYPEOF(x)) = 1", "'L', 'LIB.'");
    assert_warnings(&long, &[JOINED]);
}

#[test]
fn reading_the_characters_of_a_type_name_is_reported() {
    for test in [
        "LENGTH(a) = 7",
        "a LIKE 'L*'",
        "a[1] = 'L'",
        "a[5:7] = 'DOC'",
        "a < 'M'",
        "{'A' < a < 'M'}",
        "EXISTS(VALUE(a))",
    ] {
        let test = format!("(a IN TYPEOF(x)) AND ({test})");
        assert_warnings(&with_call(&test, "'LIB.DOC', ''"), &[INSPECTED]);
    }
    assert_warnings(&with_call("a[2:8] IN TYPEOF(x)", "'#LIB.DOC', ''"), &[INSPECTED]);
    let long = with_call(
        "(NVL(a, '') IN TYPEOF(x)) AND EXISTS(a) AND (LENGTH(b) = 7)",
        "'LIB.DOC', 'LIB.DOC'",
    );
    assert_has(&long, &["'TOP.DOC', 'LIB.DOC'"]);
    assert_warnings(&long, &[]);
}

#[test]
fn data_that_shares_a_function_with_a_type_name_is_kept() {
    let declarations = "CONSTANT base : STRING := 'lib'; END_CONSTANT;
        FUNCTION id (s : STRING) : STRING; RETURN (s); END_FUNCTION;";
    for (data, warnings) in [
        ("LENGTH(id('lib.xml')) = n", &[INSPECTED][..]),
        ("id('lib.xml') <> 'top.xml'", &[][..]),
        ("id('lib') <> 'top'", &[][..]),
        ("id(base + '.xml') <> 'top.xml'", &[][..]),
    ] {
        let long =
            with_rule(&format!("(id('LIB.DOC') IN TYPEOF(next)) AND ({data})"), declarations);
        assert_has(&long, &["id('TOP.DOC')", data]);
        assert_eq!(long.text.contains(":= 'lib'"), data.contains("base"), "{}", long.text);
        assert_warnings(&long, warnings);
    }
}

#[test]
fn different_strings_that_become_equal_are_reported() {
    for test in
        ["SIZEOF([a, b] * TYPEOF(x)) = 2", "(a IN TYPEOF(x)) AND (a <> b)", "b IN TYPEOF(x) - [a]"]
    {
        assert_warnings(&with_call(test, "'LIB.DOC', 'TOP.DOC'"), &[COLLISION]);
        assert_warnings(&with_call(test, "'Lib.doc', 'lib.doc'"), &[COLLISION]);
        for arguments in ["'LIB.DOC', 'LIB.DOC'", "'LIB.DOC', 'lib.doc'", "'LIB.DOC', 'TOP.TAG'"] {
            assert_warnings(&with_call(test, arguments), &[]);
        }
    }
    let long = with_rule("TYPEOF(next) - ['LIB.DOC'] = TYPEOF(next) - ['TOP.DOC']", "");
    assert_warnings(&long, &[WHOLE_SET, COLLISION]);
}

#[test]
fn type_names_that_meet_data_are_reported() {
    for rule in [
        "file IN TYPEOF(next)",
        "SIZEOF(files * ROLESOF(SELF)) = 0",
        "EXISTS(USEDIN(SELF, choice))",
    ] {
        assert_warnings(&with_rule(rule, ""), &[MIXED]);
    }
    assert_warnings(
        &with_rule("n > 0", "TYPE name = STRING; WHERE w : SELF IN TYPEOF(SELF); END_TYPE;"),
        &[MIXED],
    );
    for rule in ["n IN TYPEOF(next)", "k IN TYPEOF(next)", "t IN TYPEOF(next)"] {
        assert_warnings(&with_rule(rule, ""), &[]);
    }

    let long = with_rule("SIZEOF(['LIB.' + file, 'LIB.DOC', 'lib.xml'] * TYPEOF(next)) > 0", "");
    assert_has(&long, &["['TOP.' + file, 'TOP.DOC', 'lib.xml']"]);
    assert_warnings(&long, &[MIXED]);
}

#[test]
fn a_name_that_is_put_together_at_run_time_is_reported_if_it_may_differ() {
    let flatten_call = |arguments: &str, name: &str| {
        let text = format!(
            "SCHEMA top; USE FROM middle (e, disc AS washer, plain); END_SCHEMA;
            SCHEMA middle; USE FROM lib; END_SCHEMA;
            SCHEMA lib; ENTITY hidden; END_ENTITY; ENTITY disc; END_ENTITY; ENTITY plain; END_ENTITY;
            ENTITY gone; END_ENTITY; TYPE some = SELECT (gone, plain); END_TYPE;
            ENTITY e SUBTYPE OF (hidden); x : some; WHERE w : is_a(x, {arguments}); END_ENTITY;
            FUNCTION is_a (x : GENERIC; a, b : STRING) : LOGICAL; RETURN (a + b IN TYPEOF(x)); END_FUNCTION; END_SCHEMA;"
        );
        let long = Loader::new().text("modules.exp", &text).flatten(Some(name)).unwrap();
        let messages = long.warnings.iter().map(|it| it.message());
        messages
            .filter_map(|it| it.strip_suffix(" may name another type in the long form"))
            .collect::<String>()
    };
    for (arguments, reported) in [
        ("'LIB.', 'PLAIN'", ""),
        ("'LIB.', 'GONE'", ""),
        ("'LIB.', 'DISC'", "'DISC'"),
        ("'LIB', '.DISC'", "'.DISC'"),
        ("'LIB.', 'WASHER'", "'WASHER'"),
        ("'TOP.', 'WASHER'", ""),
        ("'TOP.', 'HIDDEN'", ""),
        ("'LIB.DISC', 'DISC'", ""),
        ("'TOP.DISC', ''", "'TOP.DISC'"),
        ("'MIDDLE.PLAIN', ''", "'MIDDLE.PLAIN'"),
        ("'WHOLE.PLAIN', ''", "'WHOLE.PLAIN'"),
        ("'WHOLE.NOTHING', ''", ""),
        ("'OTHER.PLAIN', ''", ""),
    ] {
        assert_eq!(flatten_call(arguments, "whole"), reported, "{arguments}");
    }
}

#[test]
fn a_use_of_all_type_names_is_reported() {
    let declarations =
        "FUNCTION count (all : BAG OF STRING) : INTEGER; RETURN (SIZEOF(all)); END_FUNCTION;
        FUNCTION types (x : GENERIC) : SET OF STRING; RETURN (TYPEOF(x)); END_FUNCTION;";
    for rule in [
        "SIZEOF(TYPEOF(next)) = 1",
        "SIZEOF(ROLESOF(next)) = 1",
        "TYPEOF(next) = ['LIB.DOC']",
        "SIZEOF(TYPEOF(next) * TYPEOF(SELF)) = 1",
        "SIZEOF(TYPEOF(next) - ['LIB.DOC']) = 0",
        "TYPEOF(next) - ['LIB.DOC'] = TYPEOF(SELF)",
        "count(types(next)) = 1",
        "TYPEOF(next)",
    ] {
        assert_warnings(&with_rule(rule, declarations), &[WHOLE_SET]);
    }
    for rule in [
        "TYPEOF(next) = TYPEOF(SELF)",
        "'LIB.DOC' IN types(next) + types(SELF)",
        "TYPEOF(next) >= ['LIB.DOC']",
        "SIZEOF(['LIB.DOC'] - TYPEOF(next)) = 0",
        "TYPEOF(next) * ['LIB.DOC'] = []",
    ] {
        assert_warnings(&with_rule(rule, declarations), &[]);
    }
}

#[test]
fn type_names_are_checked_only_if_the_long_form_changes_them() {
    let text =
        "SCHEMA s; ENTITY e; x : STRING; WHERE w : x IN TYPEOF(SELF); END_ENTITY; END_SCHEMA;";
    let loader = Loader::new().text("s.exp", text);
    assert_warnings(&loader.flatten(Some("S")).unwrap(), &[]);
    assert_warnings(&loader.flatten(Some("t")).unwrap(), &[MIXED]);
}
