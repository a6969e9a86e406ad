//! Tests that a long form keeps tagged remarks, and rewrites their tags.

use super::*;

#[test]
fn tagged_remarks_follow_their_declarations_to_their_new_names() {
    let long_form = flatten(
        "USE FROM lib (disc AS washer); --\"top\" The top.",
        "\n--\"disc\" Above.\nENTITY disc; radius : REAL; --\"radius\" Inside.\nEND_ENTITY; ENTITY unused; END_ENTITY;
        (*\"lib.disc.__note\" After. *) (*\"lib.unused\" Dropped. *)",
    );
    assert_has(
        &long_form,
        &["--\"top.washer.radius\" Inside.", "(*\"top.washer.__note\" After. *)"],
    );
    assert!(!long_form.text.contains("Dropped"), "{}", long_form.text);
    let schema = Loader::new().text("long.exp", &long_form.text).load().unwrap();
    assert!(schema.warnings.is_empty(), "{}", long_form.text);
    let texts: Vec<&str> = schema.internals.remarks.iter().map(|it| it.text.trim()).collect();
    assert_eq!(texts, ["The top.", "Above.", "Inside.", "After."]);
}
