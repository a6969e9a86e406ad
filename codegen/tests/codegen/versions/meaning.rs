//! Tests that an attribute is not merged across versions if its unit or its meaning changes.

use express_codegen::Builder;

use super::{accessors, entity, folder, generate, write};

#[test]
fn a_number_is_merged_only_if_its_meaning_stays() {
    let apart = ["x: Option<f64>", "x_s_1: Option<f64>"];
    let plain = entity("x : REAL;");
    for (table, expected) in [
        ("set.x = 'x'", &["x: f64"][..]),
        ("set.x = 'x * 25.4'", &apart),
        ("when = 'x = -1'\nset.x = '0'", &apart),
        ("when = 'x = -1'\nset.x = '?'", &apart),
        ("when = 'x = -1'\ndrop_values = 'x'", &apart),
        ("when = 'EXISTS(x)'\nset.x = '?'", &["x: f64"]),
        ("drop_values = 'x'", &apart),
    ] {
        assert_eq!(
            accessors(&[&plain, &plain], &format!("[[entity]]\nname = 'e'\n{table}")),
            expected,
            "{table}"
        );
    }
    let units = [&entity("x : inches;")[..], &entity("x : metres;")];
    assert_eq!(accessors(&units, ""), ["x: Option<Metres>", "x_s_1: Option<Inches>"]);
    assert_eq!(accessors(&units, "[[conversion]]\nfrom = 'inches'\nto = 'metres'"), ["x: Metres"]);
}

#[test]
fn a_conditional_change_keeps_any_kind_of_value_apart_unless_it_only_tidies() {
    let schema = entity("x : OPTIONAL STRING; y : STRING;");
    for (table, expected_apart) in [
        ("when = 'x > y'\nset.x = 'y'\nset.y = 'x'", &["x", "y"][..]),
        ("when = \"x = 'none'\"\nset.x = '?'", &["x"]),
        ("when = \"x = 'none'\"\nset.x = '?'\nkeeps_meaning = 'x'", &[]),
        ("when = 'x > y'\nset.x = 'y'\nset.y = 'x'\nkeeps_meaning = 'y'", &["x"]),
        ("when = 'NOT EXISTS(x)'\nset.x = 'y'", &[]),
        ("when = '(LENGTH(y) > 3) AND (NOT EXISTS(x))'\nset.x = 'y'", &[]),
        ("when = '(LENGTH(y) > 3) OR NOT EXISTS(x)'\nset.x = 'y'", &["x"]),
        ("when = 'NOT EXISTS(SELF.x)'\nset.x = 'y'", &[]),
        ("when = 'is_unknown(SELF)'\nset.x = '?'", &["x"]),
        ("when = 'NOT EXISTS(y)'\nset.x = 'y'", &["x"]),
    ] {
        let all = accessors(&[&schema, &schema], &format!("[[entity]]\nname = 'e'\n{table}"));
        let apart = Vec::from_iter(all.iter().filter_map(|it| Some(it.split_once("_s_1")?.0)));
        assert_eq!(apart, expected_apart, "{table}");
    }
    let misspelt = generate(&[&schema, &schema], "[[entity]]\nname = 'e'\nkeeps_meaning = 'z'");
    assert!(misspelt.unwrap_err().to_string().contains("has no attribute `z`"));
}

#[test]
fn a_converted_value_is_not_merged_by_a_detour() {
    let apart = ["x: Option<f64>", "x_s_1: Option<f64>"];
    let [x, y] = ["x", "y"].map(|it| entity(&format!("{it} : REAL;")));
    let converted =
        accessors(&[&x, &y, &x], "from = 's_1'\n[[entity]]\nname = 'e'\nset.y = 'x * 25.4'");
    assert_eq!(converted[..2], ["x: Option<f64>", "y: Option<f64>"]);
    assert_eq!(converted[2], apart[1]);

    let nested = entity("x : LIST OF LIST OF REAL;");
    assert_eq!(
        accessors(&[&nested, &nested], "[[entity]]\nname = 'e'\nwhen = 'TRUE'\nset.x = '[]'").len(),
        2
    );

    let renamed =
        entity("x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); SELF\\e.x RENAMED r : REAL;");
    assert!(
        accessors(&[&renamed, &renamed], "[[entity]]\nname = 'f'\nset.r = 'r * 2'")
            .contains(&apart[1].to_owned())
    );

    let [two, one] = ["ENTITY g SUBTYPE OF (e); END_ENTITY;", ""]
        .map(|it| format!("{x} ENTITY f SUBTYPE OF (e); END_ENTITY; {it}"));
    assert!(
        accessors(&[&two, &one], "[[entity]]\nname = 'g'\nbecomes = 'f'\nset.x = 'x * 2'")
            .contains(&"x_s_1: f64".to_owned())
    );
}

#[test]
fn types_that_are_built_on_other_units_stay_apart() {
    let [old, new] = ["inches", "metres"]
        .map(|it| format!("TYPE path = LIST OF {it}; END_TYPE; {}", entity("x : path;")));
    assert_eq!(accessors(&[&old, &new], ""), ["x: Option<Path<'m>>", "x_s_1: Option<PathS1<'m>>"]);
    let siblings = ["feet", "yards"]
        .map(|it| format!("TYPE {it} = inches; END_TYPE; {}", entity(&format!("x : {it};"))));
    assert_eq!(
        accessors(&[&siblings[0], &siblings[1]], ""),
        ["x: Option<Yards>", "x_s_1: Option<Feet>"]
    );
}

#[test]
fn only_the_values_that_a_migration_drops_stay_apart() {
    let [old, new] = ["kept : REAL; gone : REAL;", "kept : REAL;"].map(entity);
    let found = accessors(&[&old, &new], "[[entity]]\nname = 'e'\ndrop_values = '*'");
    assert_eq!(found, ["kept: f64", "gone: Option<f64>"]);

    let old = entity("x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let moved_down = entity("END_ENTITY; ENTITY f SUBTYPE OF (e); x : REAL;");
    let found = accessors(&[&old, &moved_down], "[[entity]]\nname = 'e'\ndrop_values = 'x'");
    assert_eq!(found, ["x_s_1: Option<f64>", "x: f64"]);
}

#[test]
fn a_change_of_unit_is_seen_through_plain_numbers_and_lists() {
    let [plain, inches, metres] =
        ["REAL", "inches", "metres"].map(|it| entity(&format!("x : {it};")));
    let code = generate(&[&plain, &inches, &metres], "").unwrap();
    assert!(code.contains("Versions: `s_1` (as `x`), `s_2` (as `x`)."));

    let [old, plain, new] = ["inches", "REAL", "metres"]
        .map(|it| format!("TYPE height = {it}; END_TYPE; {}", entity("x : height;")));
    assert_eq!(
        accessors(&[&old, &plain, &new], ""),
        ["x: Option<Height>", "x_s_1: Option<HeightS1>"]
    );

    let [old, new] = ["in_feet", "in_metres"]
        .map(|it| format!("TYPE {it} = LIST OF REAL; END_TYPE; {}", entity(&format!("x : {it};"))));
    assert_eq!(
        accessors(&[&old, &new], ""),
        ["x: Option<InMetres<'m>>", "x_s_1: Option<InFeet<'m>>"]
    );

    let both = entity("x : inches;");
    let found = accessors(&[&both, &both], "[retype]\ninches = 'metres'");
    assert_eq!(found, ["x: Option<Inches>", "x_s_1: Option<InchesS1>"]);
}

#[test]
fn a_supertypes_table_overwrites_an_attribute_that_moves_up() {
    let old = entity("a : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); b : REAL;");
    let new = entity("a : REAL; b : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let found = accessors(&[&old, &new], "[[entity]]\nname = 'e'\nset.b = 'a * 2'");
    assert_eq!(found, ["a: f64", "b: Option<f64>", "b_s_1: Option<f64>"]);
}

#[test]
fn a_table_converts_an_attribute_whose_renamed_clause_is_gone() {
    let new = entity("x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let old = new.replace("(e);", "(e); SELF\\e.x RENAMED r : REAL;");
    let found = accessors(&[&old, &new], "[[entity]]\nname = 'f'\nset.x = 'r * 2'");
    assert_eq!(found[0], "x: Option<f64>");
}

#[test]
fn a_change_of_unit_is_seen_through_several_defined_types() {
    let [old, new] = ["inches", "metres"].map(|it| {
        format!(
            "TYPE distance = {it}; END_TYPE; TYPE width = distance; END_TYPE; TYPE path = LIST OF width; END_TYPE; {}",
            entity("x : width; y : path;")
        )
    });
    assert_eq!(
        accessors(&[&old, &new], ""),
        [
            "x: Option<Width>",
            "y: Option<Path<'m>>",
            "x_s_1: Option<WidthS1>",
            "y_s_1: Option<PathS1<'m>>"
        ]
    );
    assert_eq!(accessors(&[&old, &old], ""), ["x: Width", "y: Path<'m>"]);
    assert_eq!(accessors(&[&old, &old], "[retype]\ninches = 'metres'").len(), 4);
    let conversion = "[[conversion]]\nfrom = 'inches'\nto = 'metres'";
    assert_eq!(accessors(&[&old, &new], conversion), ["x: Width", "y: Path<'m>"]);
}

#[test]
fn conversions_of_types_are_chained_across_versions() {
    let [a, b, c] = ["a", "b", "c"].map(|it| {
        let types = "TYPE a = REAL; END_TYPE; TYPE b = REAL; END_TYPE; TYPE c = REAL; END_TYPE;";
        format!("{types} ENTITY e; x : {it}; END_ENTITY;")
    });
    let conversion = |from, to| format!("[[conversion]]\nfrom = '{from}'\nto = '{to}'");

    let folder = folder(&[&a, &b, &c]);
    let mut builder =
        Builder::new().versions((1..=3).map(|it| folder.path().join(format!("{it}.exp"))));
    for (version, from, to) in [("s_1", "a", "b"), ("s_2", "b", "c")] {
        write(
            folder.path(),
            version,
            &format!("version = 3\nfrom = '{version}'\n{}", conversion(from, to)),
        );
        builder = builder.mapping(folder.path().join(version));
    }
    assert!(builder.compile().unwrap().code().contains("fn x(&self) -> Result<C>"));
}

#[test]
fn a_conversion_is_seen_in_a_select_and_behind_a_definition() {
    let select = format!(
        "TYPE size = SELECT (inches, metres); END_TYPE; {}",
        entity("x : size; is_half : BOOLEAN;")
    );
    let doubled = "[[entity]]\nname = 'e'\nwhen = 'is_half'\nset.x = 'x * 2'";
    assert!(accessors(&[&select, &select], doubled).contains(&"x_s_1: Option<Size>".to_owned()));

    let new = entity("x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let old = format!("{new} ENTITY g SUBTYPE OF (e); END_ENTITY;");
    for value in ["{ use = 'doubled' }", "'double(SELF)'"] {
        let mapping = format!(
            "define.doubled = 'x * 2'\n[[entity]]\nname = 'g'\nbecomes = 'f'\nset.x = {value}"
        );
        assert!(accessors(&[&old, &new], &mapping).contains(&"x_s_1: f64".to_owned()), "{value}");
    }
}

#[test]
fn the_table_of_a_converted_entity_overwrites_values_of_a_subtype_that_remains() {
    let old =
        "ENTITY link; a : STRING; b : STRING; END_ENTITY; ENTITY tow SUBTYPE OF (link); END_ENTITY;
        ENTITY other; a : STRING; b : STRING; END_ENTITY;";
    let new = "ENTITY tow; a : STRING; b : STRING; END_ENTITY; ENTITY other; a : STRING; b : STRING; END_ENTITY;";
    let mapping = "[[entity]]\nname = 'link'\nbecomes = 'other'\nset.a = 'b'\nset.b = 'a'";
    assert_eq!(accessors(&[old, new], mapping)[..2], ["a: Option<&'m str>", "b: Option<&'m str>"]);
}

#[test]
fn a_removed_entity_is_followed_through_each_of_its_supertypes() {
    let schema = |name: &str| format!("ENTITY a; {name} : REAL; END_ENTITY; ENTITY b; END_ENTITY;");
    let old = schema("x") + "ENTITY both SUBTYPE OF (a, b); END_ENTITY;";
    let found = accessors(&[&old, &schema("y")], "[[entity]]\nname = 'a'\nset.y = 'x'");
    assert_eq!(found, ["y: f64", "x: f64"]);
    let found =
        accessors(&[&old, &schema("x"), &schema("x")], "[[entity]]\nname = 'a'\nset.x = 'x * 2'");
    assert_eq!(found, ["x: Option<f64>", "x_s_2: Option<f64>", "x_s_2: f64"]);
}

#[test]
fn a_removed_entity_follows_a_rename_in_a_supertype_that_its_other_supertype_leaves() {
    let old = "ENTITY a; x : REAL; END_ENTITY; ENTITY b ABSTRACT SUBTYPE OF (a); END_ENTITY;
        ENTITY both SUBTYPE OF (a, b); END_ENTITY;";
    let new = "ENTITY a; y : REAL; END_ENTITY; ENTITY b; END_ENTITY;";
    assert_eq!(accessors(&[old, new], "[[entity]]\nname = 'a'\nset.y = 'x'")[0], "y: f64");
}

#[test]
fn an_entity_that_rejoins_a_supertype_follows_the_supertypes_conversion() {
    let [inside, outside] =
        ["SUBTYPE OF (e)", ""].map(|it| entity(&format!("x : REAL; END_ENTITY; ENTITY f {it};")));
    let code =
        generate(&[&inside, &outside, &inside], "[[entity]]\nname = 'e'\nset.x = 'x * 2'").unwrap();
    assert!(code.contains("Versions: `s_3`.\n") && !code.contains("Versions: `s_1`, `s_3`."));
}

#[test]
fn an_attribute_that_moves_down_and_is_converted_there_stays_apart_in_the_supertype() {
    let old = entity("x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let new = entity("END_ENTITY; ENTITY f SUBTYPE OF (e); x : REAL;");
    let mapping = "[[entity]]\nname = 'f'\nset.x = 'x * 2'";
    assert_eq!(accessors(&[&old, &new], mapping), ["x_s_1: Option<f64>", "x: Option<f64>"]);
    assert_eq!(accessors(&[&old, &new, &new], mapping), ["x_s_1: Option<f64>", "x: Option<f64>"]);

    let two = entity("END_ENTITY; ENTITY f SUBTYPE OF (e); x : REAL; y : REAL;");
    let exchange = "[[entity]]\nname = 'f'\nset.x = 'y'\nset.y = 'x'";
    let found = accessors(&[&old, &two, &two], exchange);
    assert_eq!(found, ["x_s_1: Option<f64>", "x_s_1: f64", "x: Option<f64>", "y: f64"]);
}

#[test]
fn a_more_specific_table_overrules_a_rename() {
    let [old, new] = ["weight", "mass"]
        .map(|it| entity(&format!("{it} : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);")));
    let table = |keys: &str, value: &str| format!("[[entity]]\n{keys}\nset.mass = '{value}'\n");
    let rename = table("name = 'e'", "weight");
    let for_subtype = rename.clone() + &table("name = 'f'", "weight * 1000");
    let conditional = table("name = 'e'\nwhen = 'weight < 10'", "weight * 1000") + &rename;
    for mapping in [for_subtype, conditional] {
        assert_eq!(accessors(&[&old, &new], &mapping)[0], "mass: Option<f64>", "{mapping}");
    }
}

#[test]
fn a_change_of_unit_is_seen_in_a_redeclaration() {
    let schema = |on_e: &str, on_f: &str| {
        entity(&format!("x : {on_e}; END_ENTITY; ENTITY f SUBTYPE OF (e); {on_f}"))
    };
    let [inches, metres] =
        ["inches", "metres"].map(|it| schema("REAL", &format!("SELF\\e.x : {it};")));
    for new in [&metres, &schema("metres", "")] {
        let found = accessors(&[&inches, new], "");
        assert!(found.contains(&"x_s_1: Option<Inches>".to_owned()), "{found:?}");
    }
    assert_eq!(accessors(&[&inches, &inches], ""), ["x: f64", "x: Inches"]);
}

#[test]
fn a_plain_number_that_could_have_either_of_two_units_gets_neither() {
    let [inches, plain, metres] =
        ["inches", "REAL", "metres"].map(|it| entity(&format!("x : {it};")));
    assert_eq!(
        accessors(&[&inches, &plain, &metres], ""),
        ["x: Option<Metres>", "x_s_2: Option<f64>", "x_s_1: Option<Inches>"]
    );

    let [old, moved_up] = [["", "x : inches;", "x : metres;"], ["x : REAL;", "", ""]].map(|[e, f, g]| {
        entity(&format!(
            "{e} END_ENTITY; ENTITY f SUBTYPE OF (e); {f} END_ENTITY; ENTITY g SUBTYPE OF (e); {g}"
        ))
    });
    assert_eq!(
        accessors(&[&old, &moved_up], ""),
        ["x: Option<f64>", "x_s_1: Option<Inches>", "x_s_1: Option<Metres>"]
    );
}
