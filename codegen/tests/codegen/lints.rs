//! Tests which lints generated code allows.

use crate::{code_of, names};

#[test]
fn a_lint_is_allowed_only_where_the_schema_forces_it() {
    let entity = |count| format!("ENTITY e; {} : REAL; END_ENTITY;", names("a", count));
    let function = |count| {
        format!("FUNCTION f ({} : REAL) : REAL; RETURN (a0); END_FUNCTION;", names("a", count))
    };
    let nested = |count| {
        format!(
            "FUNCTION f (x, y : REAL) : REAL; FUNCTION g ({} : REAL) : REAL; RETURN (x + y); END_FUNCTION; RETURN (x); END_FUNCTION;",
            names("a", count)
        )
    };
    let rule = |test: &str| format!("ENTITY e; x : INTEGER; WHERE {test}; END_ENTITY;");
    for (lint, spared, forced) in [
        ("too_many_arguments", entity(7), entity(8)),
        ("too_many_arguments", function(6), function(7)),
        ("too_many_arguments", nested(5), nested(6)),
        ("overly_complex_bool_expr", rule("(x > 0) OR (x < 0)"), rule("(x > 0) OR TRUE")),
        (
            "overly_complex_bool_expr",
            rule("x > 0"),
            function(1).replace(
                "RETURN",
                "IF FALSE THEN IF a0 > 0 THEN RETURN (0); END_IF; END_IF; RETURN",
            ),
        ),
        ("erasing_op", rule("x * 1 = 0"), rule("x * 0 = 0")),
        ("non_snake_case", function(1), function(1).replace("a0", "a__0")),
        ("non_snake_case", function(1), function(1).replace("a0", "a_")),
        (
            "upper_case_acronyms",
            "ENTITY a_b; END_ENTITY;".into(),
            "ENTITY a_b_c; END_ENTITY;".into(),
        ),
        (
            "enum_variant_names",
            "TYPE t = REAL; END_TYPE;".into(),
            "TYPE t = ENUMERATION OF (a); END_TYPE;".into(),
        ),
        (
            "never_loop",
            "RULE r FOR (e); WHERE TRUE; END_RULE; ENTITY e; END_ENTITY;".into(),
            function(1),
        ),
    ] {
        assert_eq!(
            [&spared, &forced].map(|it| code_of(it).contains(lint)),
            [false, true],
            "{forced}"
        );
    }
}
