//! Tests patterns, renaming, added Rust attributes, published schemas and project rules.

use express_codegen::{Builder, Code};

use crate::builder;

const SURFACES: &str = "ENTITY surface; name : STRING; size : REAL; END_ENTITY; ENTITY plane SUBTYPE OF (surface); END_ENTITY;
    ENTITY b_spline_curve; END_ENTITY; FUNCTION first(it : plane) : plane; RETURN (it); END_FUNCTION;";

fn error_of(builder: Builder) -> String {
    builder.compile().unwrap_err().to_string()
}

#[test]
fn keep_takes_subtypes_patterns_and_functions() {
    let kept = |pattern: &str| {
        let code = builder(SURFACES).keep([pattern]).compile().unwrap().code();
        ["struct Surface<", "struct Plane<", "struct BSplineCurve<", "fn first<"]
            .map(|it| code.contains(it))
    };
    assert_eq!(kept("surface"), [true, false, false, false]);
    assert_eq!(kept("surface+"), [true, true, false, false]);
    assert_eq!(kept("B_SPLINE_C*"), [false, false, true, false]);
    assert_eq!(kept("first"), [true, true, false, true]);
    assert!(error_of(builder(SURFACES).keep(["solid*"])).contains("cannot keep `solid*`"));
}

#[test]
fn a_choice_that_cannot_be_made_is_an_error() {
    let surfaces = || builder(SURFACES);
    for (builder, wanted) in [
        (surfaces().rename("planes", "Flat"), "`plane`"),
        (surfaces().rename("plane", "Surface"), "the name `Surface` is taken"),
        (surfaces().rename("plane", "Model"), "the name `Model` is taken"),
        (surfaces().rename("plane", "a b"), "not a plain Rust name"),
        (surfaces().rename("plane.name", "size"), "the name `size` is taken"),
        (surfaces().rename("plane.colour", "hue"), "has no attribute `colour`"),
        (surfaces().type_attribute("plane", "must_use"), "is not a Rust attribute"),
        (surfaces().derive("solid", "Default"), "no such entity or type"),
    ] {
        let error = error_of(builder);
        assert!(error.contains(wanted), "{error}");
    }
}

#[test]
fn an_attribute_is_on_the_chosen_types_alone() {
    let code =
        builder(SURFACES).type_attribute("surface+", "#[must_use]").compile().unwrap().code();
    assert_eq!(code.matches("#[must_use]").count(), 2);
}

#[test]
fn a_clash_of_rust_names_can_be_allowed() {
    // The two code blocks of the explanation are the example and its fix.
    let blocks: Vec<&str> = Code::RustNameClash.explanation().split("```").collect();
    let strict = |block: &str| builder(block.trim_start_matches("express")).strict(true);
    let clashing = || strict(blocks[1]);
    assert!(strict(blocks[3]).compile().is_ok());
    assert!(error_of(clashing()).contains("[rust-name-clash]"));
    assert!(clashing().allow(Code::RustNameClash).compile().is_ok());
}

#[test]
fn a_schema_is_found_by_its_name_and_so_is_an_import() {
    assert_eq!(Builder::new().published("fp-nests").compile().unwrap().schema().name, "FP_NESTS");
    assert!(error_of(Builder::new().published("ap214e9")).contains("the nearest names are ap214e"));
    let importing =
        builder("USE FROM fp_nests (IfcTank); ENTITY boiler SUBTYPE OF (IfcTank); END_ENTITY;");
    assert!(importing.long_form(None).unwrap().contains("ENTITY IfcRoot"));
}

#[test]
fn project_rules_must_be_for_the_schema_and_add_no_structure() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("rules.exp");
    for (body, wanted) in [
        ("USE FROM t;", "add `USE FROM s;`"),
        ("USE FROM s; ENTITY e; END_ENTITY;", "nothing of a model's structure"),
    ] {
        std::fs::write(&path, format!("SCHEMA site; {body} END_SCHEMA;")).unwrap();
        assert!(error_of(builder(SURFACES).project_rules(&path)).contains(wanted));
    }
}
