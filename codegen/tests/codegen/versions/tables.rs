//! Tests which of a mapping's tables decides what an attribute, an entity or a type means.

use super::{accessors, entity, generate};

fn is_kept_apart(bodies: [&str; 2], mapping: &str, attribute: &str) -> bool {
    accessors(&bodies, mapping).iter().any(|it| it.starts_with(&format!("{attribute}_s_1")))
}

#[test]
fn a_table_that_converts_an_entity_changes_the_attributes_that_both_entities_inherit() {
    let new = "ENTITY top; x, y : REAL; END_ENTITY; ENTITY f SUBTYPE OF (top); END_ENTITY;
        ENTITY other; x : REAL; END_ENTITY;";
    let old = format!("{new} ENTITY g SUBTYPE OF (top); END_ENTITY;");
    for keys in ["drop_values = 'x'", "set.x = 'y'", "set.x = '1.0'"] {
        let mapping = |target| format!("[[entity]]\nname = 'g'\nbecomes = '{target}'\n{keys}");
        assert!(is_kept_apart([&old, new], &mapping("f"), "x"), "{keys}");
        assert!(!is_kept_apart([&old, new], &mapping("other"), "x"), "{keys}");
    }
}

#[test]
fn a_copy_does_not_overrule_the_conversion_of_an_unrelated_supertype() {
    for supertypes in ["f, g", "g, f"] {
        let body = format!(
            "ENTITY e; x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); END_ENTITY;
            ENTITY g SUBTYPE OF (e); END_ENTITY; ENTITY both SUBTYPE OF ({supertypes}); END_ENTITY;"
        );
        let mapping =
            "[[entity]]\nname = 'f'\nset.x = 'x * 2'\n[[entity]]\nname = 'g'\nset.x = 'x'";
        let code = generate(&[&body, &body], mapping).unwrap();
        assert!(
            code.contains("AttributeSource::none(attr::E::X).only_for(\"both\")"),
            "{supertypes}"
        );
    }
}

#[test]
fn a_condition_on_a_derived_attribute_may_test_any_value() {
    let body = entity("x : OPTIONAL REAL; flag : BOOLEAN; DERIVE is_unknown : LOGICAL := x = -1;");
    let mapping = |condition| format!("[[entity]]\nname = 'e'\nwhen = '{condition}'\nset.x = '?'");
    assert!(is_kept_apart([&body, &body], &mapping("is_unknown"), "x"));
    assert!(!is_kept_apart([&body, &body], &mapping("flag"), "x"));
}

#[test]
fn a_tidied_copy_is_a_rename() {
    let [old, new] = ["maker : OPTIONAL STRING;", "brand : STRING;"].map(entity);
    let mapping = "[[entity]]\nname = 'e'\nset.brand = \"NVL(maker, '')\"\nkeeps_meaning = 'maker'";
    assert!(
        generate(&[&old, &new], mapping).unwrap().contains("This is another name for `brand`.")
    );
}

#[test]
fn an_entity_that_a_mapping_removes_gives_up_its_name() {
    let new = "ENTITY note; size : REAL; END_ENTITY;";
    let old = format!("{new} ENTITY remark; size : REAL; END_ENTITY;");
    let mapping =
        "[[entity]]\nname = 'note'\ndrop = true\n[[entity]]\nname = 'remark'\nbecomes = 'note'";
    let code = generate(&[&old, new], mapping).unwrap();
    assert!(
        code.contains("pub struct NoteS1<")
            && code.contains("Versions: `s_1` (as `remark`), `s_2`.")
    );

    // `mass` is no `load`, so this is a conversion, and not a rename.
    let load = "ENTITY load; END_ENTITY; ENTITY weight SUBTYPE OF (load); amount : REAL;";
    let old = format!("{load} unit : STRING; END_ENTITY;");
    let new = format!("{load} END_ENTITY; ENTITY mass; amount : REAL; unit : STRING; END_ENTITY;");
    let code = generate(&[&old, &new], "[[entity]]\nname = 'weight'\nbecomes = 'mass'").unwrap();
    assert!(code.contains("pub struct WeightS1<"));
}

#[test]
fn a_type_is_not_renamed_if_its_values_may_be_converted() {
    let is_renamed = |ty: &str, rest: &str| {
        let [old, new] = ["feet", "metres"].map(|it| {
            format!(
                "TYPE {it} = REAL; END_TYPE; TYPE len = {it}; END_TYPE; TYPE any = SELECT ({it}, e); END_TYPE;
                ENTITY e; x : {0}; y : REAL; DERIVE d : {0} := x; END_ENTITY;",
                ty.replace("unit", it)
            )
        });
        let mapping = format!("[types]\nfeet = 'metres'\n[[entity]]\nname = 'e'\n{rest}");
        !generate(&[&old, &new], &mapping).unwrap().contains("pub struct Feet")
    };
    let scaled = "set.x = 'x * 0.3048'";
    for ty in ["unit", "len", "any", "LIST OF unit"] {
        assert!(is_renamed(ty, "set.x = 'x'\nset.y = 'y * 2'"), "{ty}");
        assert!(!is_renamed(ty, scaled), "{ty}");
    }
    for rest in [
        "inline = 'x * 0.3048'",
        "set.x = 'd * 0.3048'",
        "set.x = 'scaled(SELF)'",
        "also = [{ new = 'e', set.x = 'x * 0.3048' }]",
        "set.x = { use = 'scaled', of = 'x' }\n[define]\nscaled = '{} * 0.3048'",
        "set.x = { use = 'scaled' }\n[define]\nscaled = 'x * 0.3048'",
    ] {
        assert!(!is_renamed("unit", rest), "{rest}");
    }
    assert!(is_renamed("unit", "set.y = 'x * x'\n[[conversion]]\nfrom = 'feet'\nto = 'metres'"));
}

#[test]
fn a_value_that_is_computed_from_several_attributes_is_no_tidied_copy() {
    let [old, new] = ["width, depth : REAL;", "breadth, depth, area : REAL;"].map(entity);
    let table = "[[entity]]\nname = 'e'\nkeeps_meaning = 'width'\n";
    for (keys, is_renamed) in [
        ("set.area = 'width * depth'\nset.breadth = 'ABS(width)'", true),
        ("set.area = 'width * width'\nset.breadth = 'width'", true),
        ("set.area = 'width * width'\nset.breadth = 'ABS(width)'", false),
    ] {
        let found = accessors(&[&old, &new], &format!("{table}{keys}"));
        assert!(found.contains(&"area: Option<f64>".to_owned()), "{keys}");
        assert_eq!(found.contains(&"breadth: f64".to_owned()), is_renamed, "{keys}");
    }
}

#[test]
fn a_copy_is_a_rename_however_it_is_written() {
    let old = "ENTITY hoist; name : STRING; END_ENTITY;";
    let new = "ENTITY crane; titles : LIST OF STRING; END_ENTITY;";
    for value in ["'name'", "'SELF.name'", "'SELF\\hoist.name'", "['name']"] {
        let mapping =
            format!("[[entity]]\nname = 'hoist'\nbecomes = 'crane'\nset.titles = {value}");
        let code = generate(&[old, new], &mapping).unwrap();
        assert!(code.contains("This is another name for `titles`."), "{value}");
    }
}
