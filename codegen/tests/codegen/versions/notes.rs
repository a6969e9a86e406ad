//! Tests that the generated docs say where an older version meant something else.

use super::{entity, generate};

#[test]
fn a_changed_formula_is_noted() {
    let note = "The formula is different in `s_1`. Each model uses the formula of its own version.";
    let schema = |formula: &str, factor: &str| {
        format!(
            "CONSTANT factor : REAL := {factor}; END_CONSTANT; {}
            FUNCTION scaled(it : REAL) : REAL; RETURN (it * factor); END_FUNCTION;",
            entity(&format!("x : REAL; DERIVE d : REAL := {formula};"))
        )
    };
    let old = schema("scaled(x)", "2.0");
    let is_noted = |new: String| generate(&[&old, &new], "").unwrap().contains(note);
    assert!(!is_noted(schema("Scaled( x )", "2.0")));
    assert!(is_noted(schema("scaled(x) + 1", "2.0")));
    assert!(is_noted(schema("scaled(x)", "3.0")));

    let new = schema("x", "2.0");
    let apart = generate(&[&old, &new], "[[entity]]\nname = 'e'\ndrop_values = 'd'").unwrap();
    assert!(apart.contains("fn d_s_1(") && !apart.contains(note));
}

#[test]
fn an_entity_that_a_migration_replaces_is_noted_or_renamed() {
    let old = "ENTITY weight; amount : REAL; END_ENTITY;";
    let mapping = "[[entity]]\nname = 'weight'\nbecomes = 'mass'";
    let code = |weight: &str| {
        let new = format!("{weight} ENTITY mass; amount : REAL; END_ENTITY;");
        generate(&[old, &new], mapping).unwrap()
    };
    let note = "A migration from `s_1` turns its instances into `mass`, but these types do not.";
    let rename = "Versions: `s_1` (as `weight`), `s_2`.";

    let kept_for_old_files = code(old);
    assert!(kept_for_old_files.contains(note) && !kept_for_old_files.contains(rename));
    let reused = code("ENTITY weight; priority : INTEGER; END_ENTITY;");
    assert!(reused.contains(rename) && !reused.contains(note));
}
