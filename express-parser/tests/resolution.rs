//! Names, types and imports.

use express_parser::{Diagnostic, Loader, Severity};

fn loader(body: &str) -> Loader {
    Loader::new().text("a.exp", &format!("SCHEMA s;\n{body}\nEND_SCHEMA;"))
}

fn told(diagnostics: &[Diagnostic]) -> Vec<String> {
    diagnostics
        .iter()
        .map(|it| {
            format!("{}: {} {}", it.position().unwrap().1, it.message(), it.help().unwrap_or(""))
                .trim()
                .to_owned()
        })
        .collect()
}

#[test]
fn all_errors_are_reported_in_one_run() {
    let error = loader(
        "ENTITY point; x : REEL; END_ENTITY;
         ENTITY line SUBTYPE OF (piont); END_ENTITY;
         ENTITY line; END_ENTITY;
         ENTITY a; INVERSE i : SET OF point FOR y; UNIQUE z; END_ENTITY;",
    );
    assert_eq!(
        told(error.load().unwrap_err().diagnostics()),
        [
            "2: `REEL` is not declared did you mean `REAL`?",
            "3: `piont` is not declared did you mean `point`?",
            "4: `line` is declared twice",
            "5: `point` has no attribute `y`",
            "5: `a` has no attribute `z`",
        ]
    );
}

#[test]
fn faulty_structure_is_an_error() {
    let deep: String =
        (1..300).map(|n| format!("ENTITY e{n} SUBTYPE OF (e{}); END_ENTITY;", n + 1)).collect();
    for (body, words) in [
        (
            "ENTITY a SUBTYPE OF (b); END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY;",
            "its own supertype",
        ),
        (
            "TYPE a = b; END_TYPE; TYPE b = a; END_TYPE; ENTITY e; x : a; WHERE x > 0; END_ENTITY;",
            "defined as itself",
        ),
        ("TYPE a = EXTENSIBLE SELECT BASED_ON a; END_TYPE;", "circular"),
        ("TYPE a = SELECT; END_TYPE; TYPE b = SELECT BASED_ON a; END_TYPE;", "not EXTENSIBLE"),
        ("ENTITY a; x, X : REAL; END_ENTITY;", "declared twice"),
        (
            "ENTITY a; x : REAL; END_ENTITY; ENTITY b; SELF\\a.x : REAL; END_ENTITY;",
            "not a supertype",
        ),
        ("ENTITY a; x : LIST [3:1] OF REAL; END_ENTITY;", "lower bound"),
        ("FUNCTION f (x : nothing) : REAL; RETURN (1); END_FUNCTION;", "`nothing` is not declared"),
        ("USE FROM elsewhere;", "-I DIR"),
        (&(deep + "ENTITY e300; END_ENTITY;"), "more than 100"),
    ] {
        let error = loader(body).load().unwrap_err().to_string();
        assert!(error.contains(words), "{error}");
    }
}

#[test]
fn a_fault_in_a_rule_is_a_warning_unless_strict() {
    let loader = loader(
        "ENTITY transformer; rating : REAL; feeds : transformer; WHERE
           ratng > 0;
           'S.TRANFORMER' IN TYPEOF(SELF);
           SIZEOF(['S.' + 'TRANSFORMER', 'TRANSFORMER'] * TYPEOF(SELF)) > 0;
           SIZEOF(USEDIN(SELF, 'S.TRANSFORMER.FEED')) > 0;
           rating = 'high';
           SQRT(1, 2) > 0;
         END_ENTITY;",
    );
    assert_eq!(
        told(&loader.load().unwrap().warnings),
        [
            "3: `ratng` is not declared did you mean `rating`?",
            "4: 'S.TRANFORMER' names no type, so TYPEOF never holds it did you mean `S.TRANSFORMER`?",
            "5: 'TRANSFORMER' names no type, so TYPEOF never holds it did you mean `S.TRANSFORMER`?",
            "6: 'S.TRANSFORMER.FEED' names no explicit attribute, so USEDIN finds nothing did you mean `S.TRANSFORMER.FEEDS`?",
            "7: this is a string where a number is expected",
            "8: `SQRT` takes 1 argument, not 2",
        ]
    );
    let error = loader.strict(true).load().unwrap_err();
    assert_eq!(error.diagnostics().iter().filter(|it| it.severity() == Severity::Error).count(), 6);
}

#[test]
fn imports_are_found_by_schema_name_and_bring_only_what_is_needed() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| std::fs::write(folder.path().join(name), text).unwrap();
    write(
        "1.exp",
        "SCHEMA middle; USE FROM base; ENTITY m SUBTYPE OF (b); END_ENTITY; ENTITY unused; END_ENTITY; END_SCHEMA;",
    );
    write(
        "2.EXP",
        "SCHEMA base; REFERENCE FROM middle; ENTITY b; END_ENTITY; RULE r FOR (b); WHERE TRUE; END_RULE; END_SCHEMA;",
    );
    write("3.exp", "SCHEMA other; broken");
    let schema = loader("USE FROM middle (m);").search(folder.path()).load().unwrap();
    assert_eq!(schema.entities.iter().map(|it| it.name.as_str()).collect::<Vec<_>>(), ["m", "b"]);
    assert_eq!((schema.sources.len(), schema.algorithms.len()), (3, 1));

    let clash =
        loader("USE FROM base; ENTITY b; END_ENTITY;").search(folder.path()).load().unwrap_err();
    assert!(clash.to_string().contains("with AS"), "{clash}");
}

#[test]
fn remarks_describe_what_they_stand_above_or_beside() {
    let schema = loader("-- above\nENTITY a;\n  x : REAL; -- beside\n  y : REAL;\nEND_ENTITY; -- after\nENTITY b; END_ENTITY;").load().unwrap();
    let remarks = schema
        .entities
        .iter()
        .map(|it| &it.origin.remark)
        .chain(schema.attributes.iter().map(|it| &it.remark));
    assert_eq!(
        remarks.map(Option::as_deref).collect::<Vec<_>>(),
        [Some("above"), None, Some("beside"), None]
    );
}
