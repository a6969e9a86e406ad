//! Tests that the generated docs say where an older version meant something else.

use super::{entity, generate};

#[test]
fn a_changed_formula_is_noted() {
    let note = "The formula is written differently in `s_1`. Each model uses the formula of its own version.";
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
    let note = "When a model of `s_1` is migrated, these instances become `mass`.";
    let rename = "Versions: `s_1` (as `weight`), `s_2`.";

    let kept_for_old_files = code(old);
    assert!(kept_for_old_files.contains(note) && !kept_for_old_files.contains(rename));
    let reused = code("ENTITY weight; priority : INTEGER; END_ENTITY;");
    assert!(reused.contains(rename) && !reused.contains(note));
}

#[test]
fn a_formula_counts_as_changed_if_it_reads_a_changed_formula() {
    let [old, new] =
        [2, 3].map(|it| entity(&format!("x : REAL; DERIVE a : REAL := x / {it}; b : REAL := a;")));
    assert_eq!(generate(&[&old, &new], "").unwrap().matches("written differently").count(), 2);
}

#[test]
fn an_inverse_says_in_which_versions_it_finds_nothing() {
    let schema = |link: &str, inverse: &str| {
        format!("ENTITY node; {inverse} END_ENTITY; ENTITY link; {link} END_ENTITY;")
    };
    let via = "source : node;";
    let all =
        [schema("", ""), schema(via, ""), schema(via, "INVERSE links : SET OF link FOR source;")];
    let code = generate(&all.each_ref().map(String::as_str), "").unwrap();
    assert!(code.contains("It also works on models of `s_2`."));
    assert!(code.contains("It finds nothing in models of `s_1`."));
}
