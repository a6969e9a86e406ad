//! What a schema's names, sizes and options change in the generated text.

use express_codegen::Builder;
use express_codegen::tools::{Package, Placement};

fn builder(body: &str) -> Builder {
    Builder::new().text("s.exp", &format!("SCHEMA s; {body} END_SCHEMA;"))
}

fn code_of(body: &str) -> String {
    builder(body).compile().unwrap().code()
}

fn names(prefix: &str, count: usize) -> String {
    (0..count).map(|it| format!("{prefix}{it}")).collect::<Vec<_>>().join(", ")
}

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
        ("too_many_arguments", function(7), function(8)),
        ("too_many_arguments", nested(5), nested(6)),
        ("overly_complex_bool_expr", rule("(x > 0) OR (x < 0)"), rule("(x > 0) OR TRUE")),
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

#[test]
fn constraints_imports_and_long_lists_are_in_the_tables() {
    let subtypes: String =
        (0..24).map(|it| format!("ENTITY subtype_{it} SUBTYPE OF (top); END_ENTITY;")).collect();
    let code = code_of(&format!(
        "USE FROM other (far AS near); ENTITY top; any : LIST OF GENERIC_ENTITY; END_ENTITY; {subtypes}
         SUBTYPE_CONSTRAINT k FOR top; TOTAL_OVER (subtype_0); ONEOF ({}); END_SUBTYPE_CONSTRAINT;
         SUBTYPE_CONSTRAINT l FOR top; (subtype_1 AND subtype_2) ANDOR subtype_3; END_SUBTYPE_CONSTRAINT;
         END_SCHEMA; SCHEMA other; ENTITY far; END_ENTITY;",
        names("subtype_", 24)
    ));
    let is_telling =
        |item: &&str| item.contains("pub struct Top<") || item.contains("Entity::new(");
    let items: String = code.split_inclusive("\n\n").filter(is_telling).collect();
    expect_test::expect_file!["snapshots/tables.rs.txt"].assert_eq(&items);
}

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
fn a_filter_leaves_out_what_only_the_rest_needs() {
    let schema = "TYPE unused = REAL; WHERE SELF > 0; END_TYPE; ENTITY kept; name : STRING (width(1)); INVERSE users : SET OF rest FOR on; END_ENTITY;
         ENTITY rest; on : kept; DERIVE d : REAL := idle; END_ENTITY; RULE of_rest FOR (rest); WHERE TRUE; END_RULE;
         FUNCTION width (n : INTEGER) : INTEGER; RETURN (n); END_FUNCTION; FUNCTION idle : REAL; RETURN (1.); END_FUNCTION;";
    let code = builder(schema).keep(["kept"]).compile().unwrap().code();
    let parts =
        ["fn width", "Derive(left_out)", "fn idle", "fn users", "struct Unused", "struct OfRest"];
    assert_eq!(
        parts.map(|it| code.contains(it)),
        [true, true, false, false, false, false],
        "{code}"
    );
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
fn a_fault_in_a_rule_is_a_warning_unless_strict() {
    let faulty = builder("ENTITY e; WHERE nowhere; END_ENTITY;");
    let generated = faulty.compile().unwrap();
    assert_eq!(
        (generated.warnings().len(), format!("{generated:?}")),
        (1, "Generated(s)".to_owned())
    );
    assert!(faulty.strict(true).compile().is_err());
    assert!(
        builder("ENTITY foo_bar; END_ENTITY; ENTITY FooBar; END_ENTITY;")
            .strict(true)
            .compile()
            .is_err()
    );
}

#[test]
fn a_crate_has_a_manifest_and_a_program_unless_it_is_of_the_workspace() {
    let generated = builder("ENTITY e; END_ENTITY;").notice("By us.").compile().unwrap();
    let files = |placement| {
        let all = Package { name: "own-name".to_owned(), placement }.files(&generated);
        let is_shown = |name: &str| ["Cargo.toml", "src/lib.rs", "src/main.rs"].contains(&name);
        all.into_iter()
            .filter(|it| is_shown(&it.0))
            .map(|(name, text)| format!("==> {name}\n{text}"))
            .collect::<String>()
    };
    assert!(!files(Placement::Workspace).contains("main.rs"));
    let from_git =
        files(Placement::FromGit { url: "https://example.org/e".into(), revision: "abc".into() });
    expect_test::expect_file!["snapshots/crate.txt"].assert_eq(&from_git);
}
