//! Tests of how names travel between schemas, and of what is reported when an import fails.

use express_parser::{Code, Loader};

fn loader(text: &str) -> Loader {
    Loader::new().text("modules.exp", text)
}

/// Returns the codes of all errors and warnings, in source order.
fn codes(text: &str) -> Vec<Code> {
    let found =
        loader(text).load().map_or_else(|error| error.diagnostics().to_vec(), |it| it.warnings);
    found.iter().map(|it| it.code()).collect()
}

#[test]
fn a_missing_schema_causes_no_further_diagnostics() {
    for import in ["USE FROM glassware;", "USE FROM glassware (vessel, state);"] {
        let text = format!(
            r"SCHEMA lab; {import} USE FROM middle (stand);
            ENTITY ware SUPERTYPE OF (flask); END_ENTITY;
            ENTITY flask SUBTYPE OF (vessel); SELF\ware.id : STRING; now : state; UNIQUE serial;
            WHERE a : volume > 0; b : now = clean; c : 'GLASSWARE.VESSEL' IN TYPEOF(SELF); d : SELF.neck > 0; END_ENTITY;
            ENTITY vial SUBTYPE OF (flask); on : stand; INVERSE inside : SET OF vial FOR content; END_ENTITY;
            END_SCHEMA; SCHEMA middle; USE FROM furniture; END_SCHEMA;"
        );
        assert_eq!(codes(&text), [Code::SchemaNotFound; 2], "{import}");
    }
}

#[test]
fn a_missing_schema_does_not_hide_errors_that_it_cannot_have_caused() {
    let text = "SCHEMA lab; USE FROM glassware (vessel); USE FROM lib; ENTITY a; x : nothing; UNIQUE y; END_ENTITY; END_SCHEMA;
        SCHEMA lib; ENTITY b; x : vessel; END_ENTITY; END_SCHEMA;";
    let expected = [
        Code::SchemaNotFound,
        Code::UndeclaredType,
        Code::UndeclaredAttribute,
        Code::UndeclaredType,
    ];
    assert_eq!(codes(text), expected);
}

#[test]
fn a_misspelt_import_or_supertype_is_reported_once() {
    let text = "SCHEMA a; USE FROM b (pont AS p); ENTITY e; x : p; WHERE w : x.y > 0; END_ENTITY; END_SCHEMA; SCHEMA b; END_SCHEMA;";
    assert_eq!(codes(text), [Code::InvalidImport]);
    let text = "SCHEMA a; ENTITY e SUBTYPE OF (pont); WHERE w : x > 0; END_ENTITY; END_SCHEMA;";
    assert_eq!(codes(text), [Code::UndeclaredType]);
}

#[test]
fn two_schemas_cannot_import_an_undeclared_name_from_each_other() {
    let text = "SCHEMA a; USE FROM b (x); END_SCHEMA; SCHEMA b; USE FROM a (x); END_SCHEMA;";
    assert_eq!(codes(text), [Code::InvalidImport; 2]);
}

#[test]
fn use_passes_names_on_and_reference_does_not() {
    let with = |middle: &str| {
        codes(&format!(
            "SCHEMA top; USE FROM middle; ENTITY e; x : Part; END_ENTITY; END_SCHEMA; SCHEMA middle; {middle} END_SCHEMA;
            SCHEMA lib; ENTITY part; END_ENTITY; ENTITY other; END_ENTITY; END_SCHEMA;"
        ))
    };
    assert_eq!(with("USE FROM lib;"), []);
    assert_eq!(with("REFERENCE FROM lib; USE FROM lib (part);"), []);
    assert_eq!(with("REFERENCE FROM lib (other AS part); USE FROM lib (other AS PART);"), []);
    assert_eq!(with("REFERENCE FROM lib;"), [Code::UndeclaredType]);
    assert_eq!(
        with("REFERENCE FROM lib (other AS part); REFERENCE FROM lib (other AS PART);"),
        [Code::UndeclaredType]
    );
    assert_eq!(with("USE FROM lib; USE FROM lib (other AS part);"), [Code::ImportClash]);
}

#[test]
fn names_travel_through_thousands_of_modules_in_both_directions() {
    const COUNT: usize = 2_000;
    let module = |n: usize| {
        let neighbours = [n.saturating_sub(1), (n + 1).min(COUNT - 1)];
        let imports = neighbours.map(|it| format!("USE FROM m{it};")).concat();
        format!(
            "SCHEMA m{n}; {imports} ENTITY e{n}; far : e{}; END_ENTITY; END_SCHEMA;\n",
            COUNT - 1 - n
        )
    };
    let schema = loader(&(0..COUNT).map(module).collect::<String>()).load().unwrap();
    assert_eq!(
        (schema.name.as_str(), schema.merged.len(), schema.entities.len()),
        ("m0", 0, COUNT)
    );
}

#[test]
fn the_roots_are_the_given_schemas_that_no_other_imports() {
    let text = "SCHEMA used; END_SCHEMA; SCHEMA first; USE FROM cycle; END_SCHEMA; SCHEMA cycle; USE FROM first; END_SCHEMA;
        SCHEMA second; USE FROM used; END_SCHEMA; SCHEMA third; END_SCHEMA;";
    let schema = loader(text).load().unwrap();
    assert_eq!((schema.name, schema.merged.join(" ")), ("first".into(), "second third".into()));
}
