//! Tests of how names, types and imports are resolved, and of the diagnostics for mistakes in them.

use express_parser::{Diagnostic, Loader, Severity};

fn loader(body: &str) -> Loader {
    Loader::new().text("a.exp", &format!("SCHEMA s;\n{body}\nEND_SCHEMA;"))
}

fn summaries(diagnostics: &[Diagnostic]) -> Vec<String> {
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
        summaries(error.load().unwrap_err().diagnostics()),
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
        ("ENTITY a; x : LIST [2 ** 2 * 2 + 1:10 - 2] OF REAL; END_ENTITY;", "lower bound"),
        ("USE FROM elsewhere;", "-I DIR"),
        ("FUNCTION f (x, x : REAL) : REAL; RETURN (1); END_FUNCTION;", "`x` is declared twice"),
        ("ENTITY a; END_ENTITY; ENTITY b SUBTYPE OF (a, a); END_ENTITY;", "`a` is listed twice"),
        ("TYPE t = ENUMERATION OF (p, p); END_TYPE;", "`p` is listed twice"),
        ("TYPE t = GENERIC; END_TYPE;", "cannot be generic"),
        (
            "TYPE a = EXTENSIBLE SELECT; END_TYPE; TYPE b = ENUMERATION BASED_ON a; END_TYPE;",
            "another kind of type",
        ),
        ("ENTITY a; x : a; INVERSE i : LIST OF a FOR x; END_ENTITY;", "SET or BAG"),
        (
            "ENTITY a; DERIVE x : a := SELF; INVERSE i : a FOR x; END_ENTITY;",
            "so it has no inverse",
        ),
        (
            "ENTITY a; DERIVE x : REAL := 1; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.x : REAL; END_ENTITY;",
            "keeps the kind of an attribute",
        ),
        ("ENTITY a; x : LIST OF OPTIONAL a; END_ENTITY;", "only an ARRAY can"),
        ("ENTITY a; x : SET OF UNIQUE a; END_ENTITY;", "only an ARRAY or a LIST"),
        ("ENTITY a; WHERE {1 < 2 > 3}; END_ENTITY;", "interval"),
        ("ENTITY a; WHERE {1 < 2 < 3 < 4}; END_ENTITY;", "interval"),
        ("ENTITY a; WHERE \"0041\" = ''; END_ENTITY;", "groups of 8"),
        ("ENTITY a; WHERE %2 = %1; END_ENTITY;", "followed by bits"),
        ("END_SCHEMA; SCHEMA s;", "schema `s` is declared twice"),
        (
            "USE FROM b (pont); END_SCHEMA; SCHEMA b; ENTITY point; END_ENTITY;",
            "did you mean `point`",
        ),
        (
            "REFERENCE FROM b (r); END_SCHEMA; SCHEMA b; ENTITY e; END_ENTITY; RULE r FOR (e); WHERE TRUE; END_RULE;",
            "rules cannot be imported",
        ),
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
        summaries(&loader.load().unwrap().warnings),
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
    assert_eq!((schema.sources.len(), schema.internals.algorithms.len()), (3, 1));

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

#[test]
fn each_fault_in_an_expression_is_named() {
    let declarations = "TYPE size = ENUMERATION OF (small, large); END_TYPE; ENTITY other; y : REAL; END_ENTITY;
        CONSTANT c : REAL := 1; END_CONSTANT; PROCEDURE p; END_PROCEDURE; FUNCTION twice (n : REAL) : REAL; RETURN (2 * n); END_FUNCTION;";
    for (statement, warning) in [
        ("x := twise(1);", "`twise` is not declared did you mean `twice`?"),
        ("x := all - x;", "this is an aggregate where a number is expected"),
        ("x := c(1);", "`c` is not a function or an entity"),
        ("x := p(1);", "`p` is not a function"),
        (r"x := it\othr.y;", "`othr` is not an entity did you mean `other`?"),
        ("x := it.y;", "a `e` has no attribute `y`, so this is always `?`"),
        (
            "IF size.smal = size.large THEN ; END_IF;",
            "`size` has no item `smal` did you mean `small`?",
        ),
        ("INSERT(all, 1);", "`INSERT` takes 3 arguments, not 2"),
        ("REMOVE(all);", "`REMOVE` takes 2 arguments, not 1"),
        (
            "x := SIZEOF(USEDIN(it, 'S.E.D'));",
            "'S.E.D' names no explicit attribute, so USEDIN finds nothing",
        ),
        ("it := e(1);", "`e` takes 0 arguments, not 1"),
    ] {
        let body = format!(
            "ENTITY e; DERIVE d : e := SELF; END_ENTITY; FUNCTION f (it : e; x : REAL; all : LIST OF REAL) : REAL; {statement} RETURN (x); END_FUNCTION; {declarations}"
        );
        assert_eq!(summaries(&loader(&body).load().unwrap().warnings), [format!("2: {warning}")]);
    }
}

#[test]
fn an_attribute_that_cannot_be_there_has_no_type_to_blame() {
    let schema = loader(
        "ENTITY gauge; END_ENTITY; ENTITY shelf; parts : LIST OF box; END_ENTITY; ENTITY box; END_ENTITY;
         ENTITY probe; reach : REAL; END_ENTITY; FUNCTION span (g : gauge) : REAL; RETURN (g.parts[1].reach); END_FUNCTION;",
    );
    assert_eq!(
        summaries(&schema.load().unwrap().warnings),
        ["3: a `gauge` has no attribute `parts`, so this is always `?`"]
    );
}

#[test]
fn a_repeated_label_gets_its_position() {
    let schema = loader("ENTITY e; x : BOOLEAN; WHERE w : x; W : x; END_ENTITY;").load().unwrap();
    assert_eq!(schema.entities[0].rules[1].label, "W_2");
    assert!(schema.warnings[0].message().contains("used twice"));
}

#[test]
fn an_import_brings_what_each_of_its_statements_names() {
    let statements = [
        "x := f0;",
        "p(f1);",
        "IF f2 > 0 THEN x := f3; ELSE x := f4; END_IF;",
        "CASE f5 OF f6 : x := f7; OTHERWISE : x := f8; END_CASE;",
        "REPEAT i := f9 TO f10 BY f11 WHILE f12 > 0 UNTIL f13 > 0; x := f14; END_REPEAT;",
        "ALIAS y FOR all[f15]; BEGIN y := f16; END; END_ALIAS;",
        "RETURN (f17);",
    ];
    let leaves: String =
        (0..20).map(|it| format!("FUNCTION f{it} : INTEGER; RETURN (1); END_FUNCTION;")).collect();
    let body = format!(
        "USE FROM b (e); END_SCHEMA; SCHEMA b; TYPE t = INTEGER; END_TYPE; TYPE u = t; END_TYPE;
         ENTITY e; DERIVE d : u := used(f18, []); END_ENTITY; PROCEDURE p (n : INTEGER); END_PROCEDURE; {leaves}
         FUNCTION used (x : INTEGER; all : LIST OF INTEGER) : INTEGER; {} END_FUNCTION;",
        statements.concat()
    );
    let schema = loader(&body).strict(true).load().unwrap();
    assert_eq!((schema.internals.algorithms.len(), schema.types.len()), (21, 2));
    assert!(schema.internals.algorithms.iter().all(|it| it.name != "f19"));
}

#[test]
fn of_two_files_for_one_import_the_fuller_is_taken_with_a_warning() {
    let folder = tempfile::tempdir().unwrap();
    for (name, more) in [("1.exp", ""), ("2.exp", "ENTITY c; END_ENTITY;")] {
        std::fs::write(
            folder.path().join(name),
            format!("SCHEMA base; ENTITY b; END_ENTITY; {more} END_SCHEMA;"),
        )
        .unwrap();
    }
    let schema = loader("USE FROM base;").search(folder.path()).load().unwrap();
    assert!(
        schema.entities.len() == 2
            && schema.warnings[0].message().contains("1.exp declares it too")
    );
    let error = loader("").search(folder.path().join("gone")).load().unwrap_err();
    assert!(error.to_string().contains("no such folder"), "{error}");
    assert!(Loader::new().load().unwrap_err().to_string().contains("no schema file"));
}

#[test]
fn a_constraint_follows_its_entity_into_an_import() {
    let body = "USE FROM b (top); END_SCHEMA; SCHEMA b; ENTITY top; END_ENTITY; ENTITY low SUBTYPE OF (top); END_ENTITY;
        ENTITY other; END_ENTITY; SUBTYPE_CONSTRAINT c FOR top; TOTAL_OVER (low); END_SUBTYPE_CONSTRAINT;";
    let schema = loader(body).load().unwrap();
    assert_eq!(
        schema.entities.iter().map(|it| it.name.as_str()).collect::<Vec<_>>(),
        ["top", "low"]
    );
}

#[test]
fn a_remark_belongs_to_one_declaration() {
    let schema = loader(
        "-- Far above.\n\nENTITY a; END_ENTITY; ENTITY b; END_ENTITY; -- Of b.
         ENTITY c; x : REAL; -- Of x.
         END_ENTITY;
         (*\"d\" Tagged. *)
         ENTITY d; END_ENTITY;
         (*\"not a tag\" at all. *)
         ENTITY e; END_ENTITY;",
    );
    let schema = schema.load().unwrap();
    let remarks: Vec<_> = schema.entities.iter().map(|it| it.origin.remark.as_deref()).collect();
    assert_eq!(
        remarks,
        [None, Some("Of b."), None, Some("Tagged."), Some("\"not a tag\" at all.")]
    );
    assert_eq!(schema.attributes[0].remark.as_deref(), Some("Of x."));
}

#[test]
fn a_derivation_prevails_over_a_narrowing_from_another_supertype() {
    let schema = loader(
        "ENTITY a; x : NUMBER; END_ENTITY; ENTITY l SUBTYPE OF (a); DERIVE SELF\\a.x : NUMBER := 1; END_ENTITY;
         ENTITY r SUBTYPE OF (a); SELF\\a.x : REAL; END_ENTITY; ENTITY both SUBTYPE OF (l, r); END_ENTITY;
         ENTITY below SUBTYPE OF (l); DERIVE SELF\\a.x : NUMBER := 2; END_ENTITY;",
    );
    let schema = schema.load().unwrap();
    let owner = |name| {
        let id = schema.effective_attributes(schema.entity_named(name).unwrap())[0];
        schema[schema[id].owner].name.as_str()
    };
    assert_eq!(["r", "both", "below"].map(owner), ["r", "l", "below"]);
}

#[test]
fn an_entity_may_have_a_hundred_supertypes() {
    let is_read = |supertypes: usize| {
        let chain = (1..=supertypes)
            .map(|it| format!("ENTITY e{it} SUBTYPE OF (e{}); END_ENTITY;", it - 1));
        loader(&format!("ENTITY e0; END_ENTITY; {}", chain.collect::<String>())).load().is_ok()
    };
    assert_eq!([99, 100, 101, 102].map(is_read), [true, true, false, false]);
}

#[test]
fn a_name_is_suggested_within_a_third_of_its_length() {
    let near = |name| express_parser::tools::closest(name, ["ab", "flange", "representation_item"]);
    let names = ["ax", "x", "flxngy", "fxxnxe", "rxprxsxntxtion_item", "rxprxsxntxtixn_item"];
    let item = Some("representation_item");
    assert_eq!(names.map(near), [Some("ab"), None, Some("flange"), None, item, None]);
}

#[test]
fn an_import_is_found_beside_its_importer_and_strictness_makes_errors() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.exp"), "SCHEMA a; USE FROM b; END_SCHEMA;").unwrap();
    std::fs::write(
        folder.path().join("b.exp"),
        "SCHEMA b; ENTITY e; WHERE nowhere; END_ENTITY; END_SCHEMA;",
    )
    .unwrap();
    let loader = Loader::new().file(folder.path().join("a.exp"));
    assert_eq!(loader.load().unwrap().entities.len(), 1);
    let error = loader.strict(true).load().unwrap_err();
    assert_eq!(error.diagnostics()[0].severity(), Severity::Error);
    assert!(format!("{error:?}").contains("`nowhere` is not declared"));
}
