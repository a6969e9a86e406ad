//! Tests which declarations of several versions are matched, and which names they get.

use super::{accessors, entity, generate};

#[test]
fn a_name_that_is_reused_has_its_newest_meaning() {
    let versions = [&entity("a : REAL; b : STRING;")[..], &entity("a : STRING; b : REAL;")];
    let swap = "[[entity]]\nname = 'e'\nset.a = 'b'\nset.b = 'a'";
    assert_eq!(accessors(&versions, swap), ["a: &'m str", "b: f64"]);
    let code = generate(&["ENTITY t; END_ENTITY;", "TYPE t = REAL; END_TYPE;"], "").unwrap();
    assert!(code.contains("pub struct T(pub f64)") && code.contains("pub struct TS1<'m>"));
}

#[test]
fn namesakes_from_two_supertypes_keep_apart() {
    let schema = |first: &str| {
        format!(
            "ENTITY a; {first} : STRING; END_ENTITY; ENTITY b; name : STRING; END_ENTITY; ENTITY c SUBTYPE OF (a, b); END_ENTITY;"
        )
    };
    let found = accessors(
        &[&schema("name"), &schema("title")],
        "[[entity]]\nname = 'a'\nset.title = 'name'",
    );
    assert_eq!(found, ["title: &'m str", "name: &'m str", "name: &'m str"]);
    let found = accessors(&[&schema("name").replace("(a, b)", "(b)"), &schema("name")], "");
    assert_eq!(found[..2], ["name: Option<&'m str>", "name: &'m str"]);
}

#[test]
fn items_can_exchange_their_names() {
    let body = "TYPE side = ENUMERATION OF (port, starboard); END_TYPE;";
    let rule = |old, new| {
        format!("[[item]]\ntype = 'side'\nname = '{old}'\nbecomes = '{new}'\nalways = true\n")
    };
    let code =
        generate(&[body, body], &(rule("port", "starboard") + &rule("starboard", "port"))).unwrap();
    assert!(
        code.contains(r#"common: "PORT", own: "STARBOARD""#)
            && code.contains(r#"common: "STARBOARD", own: "PORT""#)
    );
}

#[test]
fn an_entity_that_comes_back_is_followed_through_later_mappings() {
    let mapping = "[[entity]]\nname = 'e'\nset.x = 'x * 1000'";
    for (supertype, head) in [("", "e"), ("ENTITY s; END_ENTITY;", "e SUBTYPE OF (s)")] {
        let with = format!("{supertype} ENTITY {head}; x : REAL; END_ENTITY;");
        let code = generate(&[&with, supertype, &with, &with], mapping).unwrap();
        assert!(code.contains("Versions: `s_1` (as `x`), `s_3` (as `x`)."), "{head}");
    }
}

#[test]
fn a_name_from_a_renamed_clause_matches_a_plain_attribute() {
    let renamed =
        entity("x : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); SELF\\e.x RENAMED r : REAL;");
    let plain = entity("END_ENTITY; ENTITY f SUBTYPE OF (e); r : REAL;");
    for versions in [[&renamed[..], &plain], [&plain, &renamed]] {
        let found = accessors(&versions, "");
        assert!(found.contains(&"r: f64".to_owned()), "{found:?}");
    }
}

#[test]
fn a_rename_to_a_name_that_was_once_in_use_does_not_merge_the_two() {
    let entities = [
        "ENTITY c; END_ENTITY; ENTITY b; END_ENTITY;",
        "ENTITY b; END_ENTITY;",
        "ENTITY c; END_ENTITY;",
    ];
    let code = generate(&entities, "[[entity]]\nname = 'b'\nbecomes = 'c'").unwrap();
    assert!(
        code.contains("Versions: `s_1` (as `b`), `s_2` (as `b`), `s_3`.")
            && code.contains("struct CS1<")
    );

    let items = |list| format!("TYPE k = ENUMERATION OF ({list}); END_TYPE;");
    let rename = "[[item]]\ntype = 'k'\nname = 'b'\nbecomes = 'c'";
    let code = generate(&[&items("c, b"), &items("b"), &items("c")], rename).unwrap();
    assert!(code.contains(r#"common: "C_S_1", own: "C""#));
    let code = generate(&[&items("b"), &items("z"), &items("b"), &items("c")], rename).unwrap();
    assert!(code.contains("Versions: `s_1` (as `b`), `s_3` (as `b`), `s_4`."));
}

#[test]
fn the_more_general_of_two_types_is_chosen() {
    let types = "TYPE side = ENUMERATION OF (port); END_TYPE; TYPE flank = side; END_TYPE;
        TYPE distance = SELECT (metres); END_TYPE;";
    for (old, new, expected) in
        [("side", "flank", "x: Side"), ("distance", "metres", "x: Distance")]
    {
        let [old, new] = [old, new].map(|it| format!("{types} {}", entity(&format!("x : {it};"))));
        assert_eq!(accessors(&[&old, &new], ""), [expected]);
    }
}

#[test]
fn inverses_of_one_name_do_not_hide_each_other() {
    let schema = |on_e: &str, on_f: &str, rest: &str| {
        format!(
            "ENTITY e; {on_e} END_ENTITY; ENTITY f SUBTYPE OF (e); {on_f} END_ENTITY; {rest}
            ENTITY tow; a : e; END_ENTITY; ENTITY cable; b : e; END_ENTITY;"
        )
    };
    let [tows, cables] =
        ["tow FOR a", "cable FOR b"].map(|it| format!("INVERSE links : SET OF {it};"));
    let inverses = |bodies: &[&str]| -> Vec<String> {
        let code = generate(bodies, "").unwrap();
        let calls = code.lines().filter_map(|it| it.split_once("inverse(self, attr::"));
        calls.map(|it| it.1.trim_end_matches(')').to_owned()).collect()
    };
    let (old, new) = (schema(&tows, "", ""), schema("", &cables, ""));
    assert_eq!(inverses(&[&old, &old, &new]), ["E::LinksS2", "F::Links"]);

    let rest = format!(
        "ENTITY g SUBTYPE OF (e); {tows} END_ENTITY; ENTITY h SUBTYPE OF (f, g); END_ENTITY;"
    );
    let two_supertypes = schema("", &cables, &rest);
    assert_eq!(inverses(&[&two_supertypes, &two_supertypes]), ["F::Links", "G::Links"]);
}

#[test]
fn a_suffix_does_not_take_a_name_that_a_version_declares() {
    let old = entity("x : REAL; x_s_1 : BOOLEAN; END_ENTITY; ENTITY t; END_ENTITY; ENTITY t_s_1;");
    let new = format!("TYPE t = REAL; END_TYPE; {}", entity("x : STRING;"));
    let found = accessors(&[&old, &new], "");
    assert_eq!(found[1..], ["x_s_1_2: Option<f64>", "x_s_1: Option<bool>"]);
    assert!(generate(&[&old, &new], "").unwrap().contains("struct TS1_2<"));
}

#[test]
fn two_old_names_with_one_rust_name_give_one_alias() {
    let schema = |a, b| {
        format!(
            "TYPE k = ENUMERATION OF ({a}, {b}); END_TYPE; ENTITY {a}; END_ENTITY; ENTITY {b}; END_ENTITY;"
        )
    };
    let rename = |old, new| {
        let keys = format!("name = '{old}'\nbecomes = '{new}'\n");
        format!("[[entity]]\n{keys}[[item]]\ntype = 'k'\n{keys}")
    };
    let mapping = rename("big_top", "a") + &rename("BigTop", "b");
    let code = generate(&[&schema("big_top", "BigTop"), &schema("a", "b")], &mapping).unwrap();
    assert_eq!(
        ["as BigTop;", "[BigTop = ", "const BigTop:"].map(|it| code.matches(it).count()),
        [1; 3]
    );
}

#[test]
fn an_attribute_is_renamed_although_a_subtype_reuses_its_old_name() {
    let old = entity("name : STRING; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let new = entity("title : STRING; END_ENTITY; ENTITY f SUBTYPE OF (e); name : STRING;");
    let found = accessors(&[&old, &new], "[[entity]]\nname = 'e'\nset.title = 'name'");
    assert_eq!(found, ["title: &'m str", "name: Option<&'m str>"]);
}

#[test]
fn a_rename_without_a_mapping_is_found_beside_mapped_renames() {
    let schema = |[kind, top, leaf, attribute]: [&str; 4]| {
        format!(
            "TYPE {kind} = ENUMERATION OF (red); END_TYPE; ENTITY {top} ABSTRACT; END_ENTITY;
            ENTITY {leaf} SUBTYPE OF ({top}); {attribute} : LIST OF {kind}; END_ENTITY;"
        )
    };
    let (old, new) = (
        schema(["colour", "gear", "hoist", "paint"]),
        schema(["color", "machine", "crane", "coat"]),
    );
    let code = generate(
        &[&old, &new],
        "[[entity]]\nname = 'hoist'\nbecomes = 'crane'\nset.coat = 'paint'",
    )
    .unwrap();
    for text in
        ["Color as Colour;", "Machine as Gear;", "fn coat(&self) -> Result<rt::List<'m, Color>>"]
    {
        assert!(code.contains(text), "{text}");
    }
}

#[test]
fn namesakes_from_two_imported_schemas_are_not_mixed_up() {
    let library = |name: &str, base: &str| {
        format!(
            "END_SCHEMA; SCHEMA {name}; TYPE size = {base}; END_TYPE; ENTITY {name}_part; x : size; END_ENTITY;"
        )
    };
    let [a, b] = [library("a", "REAL"), library("b", "STRING")];
    let old = format!("USE FROM a (a_part); USE FROM b (b_part); {a} {b}");
    let reordered = format!("USE FROM b (b_part); USE FROM a (a_part); {b} {a}");
    for new in [&old, &reordered] {
        let found = accessors(&[&old, new], "");
        assert!(found.len() == 2 && found.iter().all(|it| it.starts_with("x: Size")), "{found:?}");
    }
}

#[test]
fn entities_can_exchange_or_pass_on_their_names() {
    let schema = |names: [&str; 2]| names.map(|it| format!("ENTITY {it}; END_ENTITY;")).concat();
    let rename = |old, new| format!("[[entity]]\nname = '{old}'\nbecomes = '{new}'\n");
    let old = schema(["gross", "net"]);
    let exchanged = generate(&[&old, &old], &(rename("gross", "net") + &rename("net", "gross")));
    let mapping = rename("gross", "total") + &rename("net", "gross");
    let passed_on = generate(&[&old, &schema(["total", "gross"])], &mapping);
    for code in [exchanged.unwrap(), passed_on.unwrap()] {
        assert!(code.contains("Versions: `s_1` (as `gross`), `s_2`."));
        assert!(code.contains("Versions: `s_1` (as `net`), `s_2`."));
    }

    // Nothing else becomes a `gross`, so the new version may keep that entity only for old files.
    let kept = old.clone() + "ENTITY total; END_ENTITY;";
    assert!(!generate(&[&old, &kept], &rename("gross", "total")).unwrap().contains("(as `gross`)"));
}
