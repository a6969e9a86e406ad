//! Tests that one run reports every syntax error, and no error that only follows from another.

use express_parser::{Source, parse};

/// Returns the line of each syntax error in `text`.
fn error_lines(text: &str) -> Vec<usize> {
    let errors = parse(&Source::new("s.exp", text)).unwrap_err();
    errors.diagnostics().iter().map(|it| it.position().unwrap().1).collect()
}

/// Asserts that `text` has one error on each line that contains `(*!*)`, and no other error.
#[track_caller]
fn check(text: &str) {
    let marked = (1..).zip(text.lines()).filter(|(_, line)| line.contains("(*!*)"));
    assert_eq!(error_lines(text), marked.map(|it| it.0).collect::<Vec<_>>(), "in\n{text}");
}

/// Declarations with one mistake each.
const FAULTY: &[&str] = &[
    "ENTITY a;\n x REAL; (*!*)\n y : REAL;\nEND_ENTITY;",
    "ENTITY a;\n x : REAL\nEND_ENTITY; (*!*)",
    "ENTITY a;\n x : REAL;\nEND_ENTTY; (*!*)",
    "ENTITY a;\n type : STRING; (*!*)\n rule : STRING;\n schema : STRING;\nEND_ENTITY;",
    "ENTITY a; WHERE\n x != 1; (*!*)\nEND_ENTITY;",
    "ENTITY a; WHERE\n 1 < x < 2; (*!*)\nEND_ENTITY;",
    "ENTITY a; WHERE\n (*!*) x = 'open;\n y = 'S.B';\nEND_ENTITY;",
    "ENTITY a; WHERE\n (*!*) (x = 'open) OR (y = 'b');\nEND_ENTITY;",
    "ENTITY a; WHERE\n x = \"it's; TYPE t\"; (*!*)\nEND_ENTITY;",
    "ENTITY a;\n (*!*) // It's a comment; ENTITY b\nEND_ENTITY;",
    "ENTITY a;\n (*!*) /* A comment.\nENTITY b; */\nEND_ENTITY;",
    "ENTITY a;\n größe : REAL; (*!*)\nEND_ENTITY;",
    "TYPE t = SET OF OPTIONAL REAL; (*!*)\nEND_TYPE;",
    "CONSTANT\n c : REAL = 1; (*!*)\n d : REAL := 2;\nEND_CONSTANT;",
    "SUBTYPE_CONSTRAINT c FOR a;\n ONEOF (b c); (*!*)\nEND_SUBTYPE_CONSTRAINT;",
    "RULE r FOR (a);\nWHERE\n (x > 0; (*!*)\nEND_RULE;",
    "FUNCTION f : REAL;\n IF x THEN RETURN (1);\nEND_FUNCTION; (*!*)",
    "FUNCTION f : REAL;\n IF x THEN RETURN (1);\n END_FUNCTION; (*!*)\n RETURN (2);\nEND_FUNCTION;",
    "FUNCTION f(x REAL) : REAL; (*!*)\n FUNCTION g : REAL; RETURN (1); END_FUNCTION;\n \
     LOCAL y : REAL; END_LOCAL;\n RETURN (y);\nEND_FUNCTION;",
    "FUNCTION f : REAL;\n PROCEDURE p;\n x = 1; (*!*)\n END_PROCEDURE;\n TYPE t = REAL; END_TYPE;\n \
     RETURN (1);\nEND_FUNCTION;",
];

/// Declarations with a mistake at their start. They are only recognised after a proper end.
const FAULTY_STARTS: &[&str] = &[
    "ENTTY a; (*!*)\n x : REAL;\nEND_ENTITY;",
    "ENTITY select; (*!*)\nEND_ENTITY;",
    "FUNCTON f : REAL; (*!*)\n TYPE t = REAL; END_TYPE;\n RETURN (1);\nEND_FUNCTION;",
];

#[test]
fn any_two_faulty_declarations_get_one_error_each() {
    for first in FAULTY.iter().chain(FAULTY_STARTS) {
        let starts = FAULTY_STARTS.iter().filter(|_| !first.contains("END_ENTTY"));
        for second in FAULTY.iter().chain(starts) {
            check(&format!("SCHEMA s;\n{first}\n{second}\nENTITY z; END_ENTITY;\nEND_SCHEMA;"));
        }
    }
}

#[test]
fn a_missing_end_is_reported_at_what_follows() {
    check("SCHEMA s;\nENTITY a;\nENTITY b; (*!*)\n x REAL; (*!*)\nEND_ENTITY;\nEND_SCHEMA;");
    check("SCHEMA s;\nENTITY a; END_ENTITY TYPE t = REAL; (*!*)\nEND_TYPE 1; (*!*)\nEND_SCHEMA;");
    check("SCHEMA s;\nFUNCTION f : REAL; RETURN (1);\nTYPE t = REAL; END_TYPE; (*!*)\nEND_SCHEMA;");
    check("SCHEMA s;\nSCHEMA t; (*!*)\nTYPE t REAL; END_TYPE; (*!*)\nEND_SCHEMA;");
    check("SCHEMA s;\nTYPE t REAL; END_TYPE; (*!*)\nENTITY a; END_ENTITY; (*!*)");
    check("SCHEMA s;\nENTITY a; (*!*)");
}

#[test]
fn mistakes_outside_declarations_are_reported_once() {
    check("This schema has an entity for each type of pipe. (*!*)\nSCHEMA s;\nEND_SCHEMA;");
    check("SCHEMA s 1; (*!*)\nUSE FROM t (a b); (*!*)\nUSE FROM u;\nUSE FROM; (*!*)\nEND_SCHEMA;");
    check("SCHEMA s;\nENTITY a; END_ENTITY;\nUSE FROM t; (*!*)\nUSE FROM u;\nEND_SCHEMA;");
    check("ENTITY a; END_ENTITY; (*!*)\nENTITY b; END_ENTITY;\nEND_SCHEMA;");
    check("SCHEMA s; END_SCHEMA;\nEND_SCHEMA; (*!*)");
}

#[test]
fn nothing_is_reported_after_an_unclosed_remark() {
    assert_eq!(error_lines("SCHEMA s;\nTYPE t REAL; END_TYPE;\nENTITY a; (* x\nENTITY 1;"), [2, 3]);
}

#[test]
fn a_string_over_several_lines_is_no_error_in_a_faulty_file() {
    check("SCHEMA s;\nENTITY a; WHERE x = 'a\nb'; END_ENTITY;\nTYPE t; (*!*)\nEND_SCHEMA;");
}

#[test]
fn thousands_of_errors_are_all_reported() {
    let text =
        format!("SCHEMA s;\n{}END_SCHEMA;", "ENTITY a; x REAL; END_ENTITY;\n".repeat(10_000));
    assert_eq!(error_lines(&text).len(), 10_000);
}

#[test]
fn a_file_that_is_no_schema_gets_one_error() {
    assert_eq!(error_lines(&"#1=POINT($,'a');".repeat(100_000)), [1]);
}

#[test]
fn removing_any_one_token_gives_at_most_one_error() {
    let text = "SCHEMA s ; USE FROM t ( a AS b ) ; CONSTANT c : REAL := 1 ; END_CONSTANT ; \
        TYPE t = SELECT ( a , b ) ; WHERE w : TRUE ; END_TYPE ; \
        ENTITY e SUBTYPE OF ( a ) ; x : REAL ; DERIVE y : REAL := x ; END_ENTITY ; \
        FUNCTION f ( n : REAL ) : REAL ; PROCEDURE p ; RETURN ; END_PROCEDURE ; \
        LOCAL v : REAL ; END_LOCAL ; IF n > 0 THEN RETURN ( 1 ) ; END_IF ; END_FUNCTION ; \
        RULE r FOR ( e ) ; WHERE TRUE ; END_RULE ; END_SCHEMA ;";
    let tokens: Vec<&str> = text.split(' ').collect();
    for at in 0..tokens.len() {
        let damaged = [&tokens[..at], &tokens[at + 1..]].concat().join(" ");
        if let Err(error) = parse(&Source::new("s.exp", &damaged)) {
            assert_eq!(error.diagnostics().len(), 1, "without token {at}:\n{error}");
        }
    }
}
