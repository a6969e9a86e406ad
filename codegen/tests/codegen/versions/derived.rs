//! Tests that a derived attribute is not merged across versions if it reads a value that changes.

use super::{accessors, entity};

/// Whether the attribute `d` of the old version has an accessor of its own. `old` and `new` are the
/// attributes of the entity `e`, which may refer to the entity `amount`.
fn is_kept_apart(old: &str, new: &str, mapping: &str) -> bool {
    let [old, new] = [old, new].map(|it| entity(it) + "ENTITY amount; v : REAL; END_ENTITY;");
    accessors(&[&old, &new], mapping).iter().any(|it| it.starts_with("d_s_1"))
}

fn table(keys: &str) -> String {
    format!("[[entity]]\nname = 'e'\n{keys}")
}

#[test]
fn a_value_that_is_derived_from_a_converted_number_stays_apart() {
    let schema = |unit: &str| {
        let attributes = format!(
            "x : LIST OF {unit}; y : REAL;
            DERIVE first : REAL := x[1]; half : REAL := first / 2; count : INTEGER := SIZEOF(x);
                other : REAL := y; is_tall : BOOLEAN := first > 3;
            END_ENTITY; ENTITY f; part : e; DERIVE top : REAL := height(part);"
        );
        entity(&attributes) + "FUNCTION height(it : e) : REAL; RETURN (it.half); END_FUNCTION;"
    };
    let suffixed = |versions: [&str; 2], mapping| -> Vec<String> {
        let all = accessors(&versions.map(schema).each_ref().map(String::as_str), mapping);
        all.iter().filter_map(|it| Some(it.split_once("_s_1")?.0.to_owned())).collect()
    };
    let expected = ["x", "first", "half", "is_tall", "top"];
    assert_eq!(suffixed(["REAL"; 2], "[[entity]]\nname = 'e'\nset.x = ['x[1] * 25.4']"), expected);
    assert_eq!(suffixed(["inches", "metres"], ""), expected);
    assert_eq!(suffixed(["REAL"; 2], "[[entity]]\nname = 'e'\nset.x = 'x'"), [""; 0]);

    // Only the subtype's unit changes, so `e` keeps one accessor for its other instances.
    let body =
        entity("x : REAL; DERIVE half : REAL := x / 2; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let found = accessors(&[&body, &body], "[[entity]]\nname = 'f'\nset.x = 'x * 25.4'");
    assert_eq!(
        found,
        ["x: Option<f64>", "half: Option<f64>", "x_s_1: Option<f64>", "half_s_1: Option<f64>"]
    );
}

#[test]
fn an_attribute_that_becomes_derived_from_a_converted_value_stays_apart() {
    let new = "x : REAL; DERIVE d : REAL := x;";
    assert!(is_kept_apart("d : REAL;", new, &table("set.x = 'd * 25.4'")));
    assert!(!is_kept_apart("d : REAL;", new, &table("set.x = 'd'")));
    assert!(is_kept_apart("x, d : REAL;", new, &table("set.x = 'x * 25.4'")));
    assert!(!is_kept_apart("x, d : REAL;", new, ""));
    assert!(is_kept_apart("x : inches; d : REAL;", &new.replace("x : REAL", "x : metres"), ""));
}

#[test]
fn a_conversion_is_seen_through_an_instance_that_is_created_or_inlined() {
    let plain = "x : REAL; DERIVE d : REAL := x / 2;";
    let wrapped = "x : amount; DERIVE d : REAL := x.v / 2;";
    let create = |value: &str| table(&format!("set.x = {{ new = 'amount', set.v = '{value}' }}"));
    assert!(is_kept_apart(plain, wrapped, &create("x * 25.4")));
    assert!(is_kept_apart(wrapped, wrapped, &create("x.v * 25.4")));
    let inline = |value: &str| format!("[[entity]]\nname = 'amount'\ninline = '{value}'");
    assert!(is_kept_apart(wrapped, plain, &inline("v * 25.4")));
    assert!(!is_kept_apart(wrapped, plain, &inline("v")));
}

#[test]
fn a_value_that_is_derived_from_a_negated_rearranged_or_exchanged_value_stays_apart() {
    for (body, keys) in [
        ("x : BOOLEAN; DERIVE d : BOOLEAN := x;", "set.x = 'NOT x'"),
        ("x : STRING; DERIVE d : STRING := x[1:2];", "set.x = 'x[3:4] + x[1:2]'"),
        ("x, y : REAL; DERIVE d : REAL := x;", "set.x = 'y'\nset.y = 'x'"),
    ] {
        assert!(is_kept_apart(body, body, &table(keys)), "{keys}");
        assert!(!is_kept_apart(body, body, &table("set.x = 'x'")), "{body}");
    }
}

#[test]
fn a_conversion_into_another_attribute_is_seen_however_it_is_written() {
    let (old, new) = ("x : REAL; DERIVE d : REAL := x / 2;", "y : REAL; DERIVE d : REAL := y / 2;");
    for mapping in [
        table("set.y = { use = 'scaled' }\n[define]\nscaled = 'x * 25.4'"),
        table("set.y = 'scaled(SELF)'"),
        table("default.y = 'x * 25.4'"),
    ] {
        assert!(is_kept_apart(old, new, &mapping), "{mapping}");
    }

    let elsewhere =
        "DERIVE d : REAL := specs[1].v; INVERSE specs : SET OF spec FOR owner; END_ENTITY;
        ENTITY spec; owner : e; v : REAL;";
    let also = |value| {
        table(&format!("also = [{{ new = 'spec', set.owner = 'SELF', set.v = '{value}' }}]"))
    };
    assert!(is_kept_apart("d : REAL;", elsewhere, &also("d * 25.4")));
    assert!(!is_kept_apart("d : REAL;", elsewhere, &also("d")));

    let wrapped = "x : amount; DERIVE d : REAL := x.v / 2;";
    let inline = "[[entity]]\nname = 'amount'\nwhen = 'v < 9'\ninline = 'v * 25.4'";
    assert!(is_kept_apart(wrapped, old, inline));
}

#[test]
fn a_value_that_is_only_read_or_tidied_does_not_split_what_is_derived_from_it() {
    let old = "x, y : REAL; DERIVE d : REAL := x / 2;";
    let with_area = "x, y, area : REAL; DERIVE d : REAL := x / 2;";
    assert!(!is_kept_apart(old, with_area, &table("set.area = 'x * y'")));
    assert!(!is_kept_apart(old, old, &table("set.y = 'x * y'")));

    let renamed = "size, y : REAL; DERIVE d : REAL := size / 2;";
    let tidied = table("when = 'x < 0'\nset.size = 'ABS(x)'\nkeeps_meaning = 'x'\n");
    assert!(!is_kept_apart(old, renamed, &(tidied + &table("set.size = 'x'"))));
}

#[test]
fn a_conversion_is_seen_in_a_converted_entity_and_in_values_for_other_instances() {
    let shape = |name| {
        format!("END_ENTITY; ENTITY {name} SUBTYPE OF (e); r : REAL; DERIVE SELF\\e.d : REAL := r;")
    };
    let new = format!("d : REAL; {}", shape("circle"));
    let old = new.clone() + &shape("disc");
    let disc = |value| format!("[[entity]]\nname = 'disc'\nbecomes = 'circle'\nset.r = '{value}'");
    assert!(is_kept_apart(&old, &new, &disc("r * 25.4")));
    assert!(!is_kept_apart(&old, &new, &disc("r")));

    let (wrapped, plain) =
        ("x : amount; DERIVE d : REAL := x.v;", "x : metres; DERIVE d : REAL := x;");
    let inline = "[[entity]]\nname = 'amount'\ninline = 'v'\ninline_as.metres = 'v / 1000'";
    assert!(is_kept_apart(wrapped, plain, inline));

    let elsewhere =
        "DERIVE d : REAL := specs[1].v; INVERSE specs : SET OF spec FOR owner; END_ENTITY;
        ENTITY spec; owner : e; v : REAL;";
    let also = |value| {
        table("also = [{ use = 'spec', of = 'd' }]\n[define]\n")
            + &format!("spec = {{ new = 'spec', set.owner = 'SELF', set.v = '{value}' }}")
    };
    assert!(is_kept_apart("d : REAL;", elsewhere, &also("{} * 25.4")));
    assert!(!is_kept_apart("d : REAL;", elsewhere, &also("{}")));
}

#[test]
fn a_conversion_is_seen_in_an_entity_that_is_merged_into_an_unrelated_one() {
    let reader = |name| format!("part : {name}; DERIVE d : REAL := part.v;");
    let old = reader("weight") + "END_ENTITY; ENTITY weight; v : REAL;";
    let merged =
        |value| format!("[[entity]]\nname = 'weight'\nbecomes = 'amount'\nset.v = '{value}'");
    assert!(is_kept_apart(&old, &reader("amount"), &merged("v * 1000")));
    assert!(!is_kept_apart(&old, &reader("amount"), &merged("v")));
}
