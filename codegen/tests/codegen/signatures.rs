//! Tests that the upgrade guide shows the signatures that the generator writes.

use express_codegen::diff::diff;

use crate::builder;

#[test]
fn the_upgrade_guide_shows_the_generated_result_type_of_each_accessor() {
    let too_deep = format!("x : {} REAL;", "LIST OF ".repeat(41));
    for (attribute, result) in [
        ("x : NUMBER;", "Result<f64>"),
        ("x : OPTIONAL STRING;", "Result<Option<&str>>"),
        ("x : ARRAY [1:2] OF OPTIONAL SET OF BINARY;", "Result<List<Option<List<Bits>>>>"),
        ("DERIVE x : LOGICAL := TRUE;", "Result<Option<Logical>>"),
        ("INVERSE x : SET OF link FOR target;", "Inverse<Link>"),
        ("INVERSE x : link FOR target;", "Result<Link>"),
        (&too_deep, "Result<List<Datum>>"),
    ] {
        let [old, new] = [attribute, ""].map(|attribute| {
            let body =
                format!("ENTITY e; {attribute} END_ENTITY; ENTITY link; target : e; END_ENTITY;");
            builder(&body).compile().unwrap()
        });
        let without_lifetimes = ["rt::", "<'m>", "'m, ", "'m "]
            .iter()
            .fold(old.code(), |code, it| code.replace(it, ""));
        assert!(without_lifetimes.contains(&format!("fn x(&self) -> {result} {{")), "{attribute}");
        let [old, new] = [old.outline(), new.outline()];
        let guide = diff(&old, &new).to_rust(&old, &new, None);
        assert!(guide.contains(&format!("- E::x() -> {result}\n")), "{guide}");
    }
}
