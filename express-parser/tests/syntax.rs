//! Tests the parser, and that printing a syntax tree and parsing it again gives the same tree.

use express_parser::{Source, fingerprint, parse};
use proptest::prelude::*;

/// Returns a schema whose only WHERE rule is `expression`.
fn in_rule(expression: &str) -> Source {
    Source::new(
        "a.exp",
        &format!("SCHEMA s; ENTITY e; WHERE {expression}; END_ENTITY; END_SCHEMA;"),
    )
}

fn error_of(text: &str) -> String {
    parse(&Source::new("a.exp", text)).unwrap_err().to_string()
}

#[test]
fn keywords_ignore_case_and_end_at_word_boundaries() {
    let text = "schema s; Entity entity_a; order_, inner, notes, end_ : integer; where NOTnotes or(inner IN[1]); end_entity; END_schema;";
    let printed = parse(&Source::new("a.exp", text)).unwrap().to_string();
    assert!(
        printed.contains("ENTITY entity_a;") && printed.contains("NOTnotes OR (inner IN [1]);"),
        "{printed}"
    );
}

#[test]
fn remarks_nest_and_do_not_begin_in_strings() {
    assert_eq!(
        parse(&in_rule("a (* (* ' *) -- *) = '(* --' -- *) '\n")).unwrap(),
        parse(&in_rule("a = '(* --'")).unwrap()
    );
    assert!(error_of("SCHEMA s; (* (* *) END_SCHEMA;").contains("has no `*)`"));
}

#[test]
fn operators_have_the_precedence_of_the_standard() {
    for (plain, bracketed) in [
        ("a + b * c ** d", "a + (b * (c ** d))"),
        ("-a ** b", "(-a) ** b"),
        ("a OR b AND NOT c = d", "(a OR (b AND (NOT c))) = d"),
        ("a - b - c", "(a - b) - c"),
        ("-a.b[1]", "-((a.b)[1])"),
    ] {
        assert_eq!(parse(&in_rule(plain)).unwrap(), parse(&in_rule(bracketed)).unwrap(), "{plain}");
    }
    assert_ne!(parse(&in_rule("a - b - c")).unwrap(), parse(&in_rule("a - (b - c)")).unwrap());
    assert!(
        parse(&in_rule("a = b AND c = d")).unwrap_err().to_string().contains("add parentheses")
    );
}

#[test]
fn an_error_shows_its_place_its_line_and_a_likely_fix() {
    assert_eq!(
        error_of("SCHEMA s;\nENTITY a;\n  x : REAL;\nEND_ENTTY;\nEND_SCHEMA;"),
        "error: `END_ENTTY` is not a keyword [syntax]\n --> a.exp:4:1\n4 | END_ENTTY;\n  | ^^^^^^^^^\n  = help: did you mean `END_ENTITY`?"
    );
    for (text, words) in [
        ("SCHEMA s; ENTTY a; END_ENTITY; END_SCHEMA;", "did you mean `ENTITY`"),
        (
            "SCHEMA s; ENTITY a\n x : REAL; END_ENTITY; END_SCHEMA;",
            "`;` missing at the end of line 1",
        ),
        ("SCHEMA s; ENTITY list; END_ENTITY; END_SCHEMA;", "reserved word"),
        ("SCHEMA s; ENTITY a;", "the file ends"),
        ("", "`SCHEMA`"),
        ("SCHEMA s\u{1b}[2J;", "\\u{1b}"),
        (
            "SCHEMA s; CONSTANT c : INTEGER := 99999999999999999999; END_CONSTANT; END_SCHEMA;",
            "64-bit",
        ),
    ] {
        assert!(error_of(text).contains(words), "{}", error_of(text));
    }
}

#[test]
fn nesting_is_limited_and_takes_no_backtracking() {
    let nested = |open: &str, close: &str, depth: usize| {
        in_rule(&format!("{}1{}", open.repeat(depth), close.repeat(depth)))
    };
    for (open, close) in [
        ("(", ")"),
        ("[", "]"),
        ("f(", ")"),
        ("a[", "]"),
        ("QUERY(x <* ", " | x)"),
        ("{0 < (", ") < 2}"),
    ] {
        // At this depth, a grammar that doubled its work with each level would never finish.
        assert!(parse(&nested(open, close, 95)).is_ok());
        assert!(parse(&nested(open, "", 95)).is_err());
        assert!(
            parse(&nested(open, close, 100_000))
                .unwrap_err()
                .to_string()
                .contains("nested more than 200")
        );
    }
    assert!(
        parse(&nested("1 + ", "", 100_000)).unwrap_err().to_string().contains("1000 operations")
    );
    assert!(parse(&nested("", ".a", 100_000)).is_err());
    assert!(
        error_of(&format!("SCHEMA s; TYPE t = {} REAL;", "LIST OF ".repeat(100_000)))
            .contains("nested more than")
    );
}

#[test]
fn fingerprints_never_change() {
    assert_eq!(fingerprint(&in_rule("a = 'B'")).unwrap(), "e17fa8fb40f536462db822fc3338e4d9");
    assert_ne!(
        fingerprint(&in_rule("a = 'B'")).unwrap(),
        fingerprint(&in_rule("a = 'b'")).unwrap()
    );
}

/// Generates the text of random expressions.
fn expression() -> impl Strategy<Value = String> + Clone {
    let leaf = prop_oneof![
        "[a-c]",
        "SELF|TRUE|UNKNOWN|\\?",
        "[0-9]{1,9}",
        "[0-9]\\.[0-9]{0,20}(E-?[0-9]{1,2})?",
        "'([ -&(-~é]|'')*'",
        "%[01]{1,5}"
    ];
    leaf.prop_recursive(4, 24, 3, |inner| {
        let operator = "\\+|-|\\*|/|\\*\\*|\\|\\||=|<>|<=|:=:|IN|LIKE|AND|OR|XOR|DIV|MOD";
        (inner.clone(), inner.clone(), inner, operator, 0..11).prop_map(
            |(a, b, c, operator, form)| match form {
                0 => format!("(-({a}))"),
                1 => format!("(NOT ({a}))"),
                2 => format!("({a})\\e.x[{b}]"),
                3 => format!("({a})[{b} : {c}]"),
                4 => format!("f({a}, {b})"),
                5 => format!("[{a} : {b}, {c}]"),
                6 => format!("{{({a}) < ({b}) <= ({c})}}"),
                7 => format!("QUERY(q <* {a} | {b})"),
                _ => format!("({a} {operator} {b})"),
            },
        )
    })
}

/// Generates the text of random statements.
fn statement() -> impl Strategy<Value = String> {
    let leaf = (expression(), 0..5).prop_map(|(e, form)| {
        [
            format!("a[1].b := {e};"),
            format!("p({e});"),
            format!("RETURN ({e});"),
            "SKIP;".into(),
            ";".into(),
        ][form as usize]
            .clone()
    });
    leaf.prop_recursive(3, 8, 2, |inner| {
        (expression(), inner.clone(), inner, 0..5).prop_map(|(e, a, b, form)| match form {
            0 => format!("IF {e} THEN {a} ELSE {b} END_IF;"),
            1 => format!("REPEAT i := 1 TO {e} BY 2 WHILE a UNTIL b; {a} END_REPEAT;"),
            2 => format!("CASE a OF {e}, 2 : {a} OTHERWISE : {b} END_CASE;"),
            3 => format!("ALIAS z FOR a.b; {a} END_ALIAS;"),
            _ => format!("BEGIN {a} {b} END;"),
        })
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, rng_seed: proptest::test_runner::RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn printing_and_parsing_again_gives_the_same_tree(
        e in expression(),
        body in statement(),
        ty in "((LIST|ARRAY) \\[1:\\?\\] OF (UNIQUE )?|SET OF |BAG \\[0:3\\] OF ){0,2}(REAL\\(3\\)|STRING\\(2\\) FIXED|BINARY|LOGICAL|t)",
        subtypes in "(a|ONEOF \\(a, b AND c\\)|\\(a ANDOR b\\))( (AND|ANDOR) (c|\\(a AND b\\))){0,3}",
    ) {
        let text = format!(
            "SCHEMA s 'v'; USE FROM o (a AS b); CONSTANT c : {ty} := {e}; END_CONSTANT;
             TYPE t = {ty}; WHERE {e}; END_TYPE; TYPE u = EXTENSIBLE SELECT BASED_ON v WITH (a, b); END_TYPE;
             ENTITY e ABSTRACT SUPERTYPE OF ({subtypes}) SUBTYPE OF (p, q); a, b : OPTIONAL {ty};
             DERIVE SELF\\p.x RENAMED y : {ty} := {e}; INVERSE i : SET OF e FOR e.a; UNIQUE u : a, SELF\\p.b; WHERE w : {e}; END_ENTITY;
             SUBTYPE_CONSTRAINT k FOR e; TOTAL_OVER (a); {subtypes}; END_SUBTYPE_CONSTRAINT;
             FUNCTION f (a, b : AGGREGATE : l OF GENERIC : m) : {ty}; PROCEDURE p (VAR z : {ty}); {body} END_PROCEDURE;
             LOCAL v : {ty} := {e}; END_LOCAL; {body} END_FUNCTION; RULE r FOR (e); {body} WHERE {e}; END_RULE; END_SCHEMA;"
        );
        let tree = parse(&Source::new("first", &text))?;
        prop_assert_eq!(&parse(&Source::new("printed", &tree.to_string()))?, &tree);
        // The schema uses undeclared names, so the resolver must return an error and not panic.
        prop_assert!(express_parser::Loader::new().text("first", &text).load().is_err());
    }
}

#[test]
fn rarer_declarations_are_printed_as_they_were_parsed() {
    let text = "SCHEMA s; ENTITY a; n : NUMBER; WHERE +n > -(-n); END_ENTITY;
        SUBTYPE_CONSTRAINT c FOR a; ABSTRACT SUPERTYPE; END_SUBTYPE_CONSTRAINT;
        FUNCTION f (e : GENERIC_ENTITY : g) : GENERIC_ENTITY; RETURN (e); END_FUNCTION; END_SCHEMA;";
    let tree = parse(&Source::new("a.exp", text)).unwrap();
    assert_eq!(parse(&Source::new("printed", &tree.to_string())).unwrap(), tree);
}

#[test]
fn a_quoted_line_cannot_steer_the_terminal() {
    let error = error_of("SCHEMA s;\t(* \u{1b}[2J \u{9b} \u{202e} *) oops");
    assert!(
        error.contains("oops") && !error.contains(['\t', '\u{1b}', '\u{9b}', '\u{202e}']),
        "{error}"
    );
}

#[test]
fn the_limits_are_those_of_the_manual() {
    let brackets = |depth: usize| {
        parse(&in_rule(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)))).is_ok()
    };
    let lists = |depth: usize| {
        let text = format!(
            "SCHEMA s; TYPE t = LIST OF REAL; END_TYPE; TYPE u = {}REAL; END_TYPE; END_SCHEMA;",
            "SET OF ".repeat(depth)
        );
        parse(&Source::new("a.exp", &text)).is_ok()
    };
    assert_eq!([brackets(200), brackets(201), lists(200), lists(201)], [true, false, true, false]);
    assert_eq!(parse(&in_rule("\"000000410001F3E0\"")).unwrap(), parse(&in_rule("'A🏠'")).unwrap());
}

#[test]
fn a_large_schema_is_the_same_tree_with_the_same_places() {
    let entities: String =
        (0..5_000).map(|it| format!("ENTITY entity_{it};\n  x : REAL;\nEND_ENTITY;\n")).collect();
    let schema = express_parser::Loader::new()
        .text("a.exp", &format!("SCHEMA s;\n{entities}END_SCHEMA;"))
        .load()
        .unwrap();
    assert_eq!(schema.entities.len(), 5_000);
    for (number, entity) in schema.entities.iter().enumerate() {
        let text = &schema.sources[0].text()[entity.origin.span.range()];
        assert_eq!(text, format!("ENTITY entity_{number};\n  x : REAL;\nEND_ENTITY;"));
    }
}

#[test]
fn an_expression_may_be_a_thousand_levels_high() {
    let is_read = |terms: usize| parse(&in_rule(&vec!["x"; terms].join(" + "))).is_ok();
    assert_eq!([999, 1_000, 1_001, 1_002, 2_000].map(is_read), [true, true, false, false, false]);
}

#[test]
fn a_tree_is_printed_in_its_sections() {
    let text = "SCHEMA s 'v1';\u{200b}\u{1a} CONSTANT a : INTEGER := -1; b : INTEGER := (-2) ** 2; END_CONSTANT; TYPE t = REAL; END_TYPE;
        ENTITY e ABSTRACT SUPERTYPE; x : t; y : t; DERIVE d : t := x; END_ENTITY;
        ENTITY f SUPERTYPE OF (ONEOF (g)); END_ENTITY; (* a (* nested *) remark *) END_SCHEMA;";
    let printed = parse(&Source::new("a.exp", text)).unwrap().to_string();
    expect_test::expect_file!["printed.txt"].assert_eq(&printed);
}
