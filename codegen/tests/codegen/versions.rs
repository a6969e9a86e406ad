//! Tests the settings, the errors and the docs of one set of types for several versions. What the
//! generated code does is tested in `checks/language-tests`.

use std::path::Path;

use express_codegen::{Builder, Error, Project};
use tempfile::TempDir;

/// Returns a folder with the files `1.exp`, `2.exp` and so on. Each declares the schema `s_N` with
/// one of `bodies`.
fn folder(bodies: &[&str]) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (number, body) in (1..).zip(bodies) {
        write(
            folder.path(),
            &format!("{number}.exp"),
            &format!("SCHEMA s_{number};\n{body}\nEND_SCHEMA;"),
        );
    }
    folder
}

fn write(folder: &Path, name: &str, text: &str) {
    std::fs::write(folder.join(name), text).unwrap();
}

/// Generates common types for `bodies`, with a mapping from the last version but one to the last.
/// A `mapping` that begins with `from` names its own versions.
fn generate(bodies: &[&str], mapping: &str) -> Result<String, Error> {
    let folder = folder(bodies);
    let from = if mapping.starts_with("from") {
        String::new()
    } else {
        format!("from = 's_{}'", bodies.len() - 1)
    };
    write(folder.path(), "map.toml", &format!("version = 3\n{from}\n{mapping}"));
    let files = (1..=bodies.len()).map(|it| folder.path().join(format!("{it}.exp")));
    Ok(Builder::new().versions(files).mapping(folder.path().join("map.toml")).compile()?.code())
}

/// Returns the signatures of the accessors of the common types.
fn accessors(bodies: &[&str], mapping: &str) -> Vec<String> {
    let code = generate(bodies, mapping).unwrap();
    let lines = code.lines().map(str::trim).filter(|it| it.contains("(&self) -> Result<"));
    lines
        .map(|it| it.replace("pub fn ", "").replace("(&self) -> Result<", ": ").replace("> {", ""))
        .collect()
}

fn entity(attributes: &str) -> String {
    format!(
        "TYPE inches = REAL; END_TYPE; TYPE metres = REAL; END_TYPE; ENTITY e; {attributes} END_ENTITY;"
    )
}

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
fn a_name_that_is_reused_has_its_newest_meaning() {
    let versions = [&entity("a : REAL; b : STRING;")[..], &entity("a : STRING; b : REAL;")];
    let swap = "[[entity]]\nname = 'e'\nset.a = 'b'\nset.b = 'a'";
    assert_eq!(accessors(&versions, swap), ["a: &'m str", "b: f64"]);
    let code = generate(&["ENTITY t; END_ENTITY;", "TYPE t = REAL; END_TYPE;"], "").unwrap();
    assert!(code.contains("pub struct T(pub f64)") && code.contains("pub struct TS1<'m>"));
}

#[test]
fn the_docs_say_which_versions_have_each_item() {
    let versions =
        [&entity("old : REAL;")[..], &entity("new : REAL;"), &entity("new : REAL; more : REAL;")];
    let code =
        generate(&versions, "from = 's_1'\n[[entity]]\nname = 'e'\nset.new = 'old'").unwrap();
    for sentence in [
        "Versions: `s_1` (as `old`), `s_2`, `s_3`.",
        "Versions: `s_3`.",
        "This is another name for `new`.",
    ] {
        assert!(code.contains(sentence), "{sentence}");
    }
}

#[test]
fn a_mistake_in_the_versions_or_a_mapping_is_refused() {
    let plain = entity("bore : REAL;");
    let error = |mapping| generate(&[&plain, &plain], mapping).unwrap_err().to_string();
    assert!(error("to = 's_9'").contains("must name two neighbouring versions among s_1, s_2"));
    assert!(error("[[entity]]\nname = 'ee'").contains("s_1 has no entity `ee`"));
    assert!(error("[[entity]]\nname = 'e'\nset.bor = '1'").contains("did you mean `bore`"));
    for table in ["drop_values = 'bor'", "set.bore = 'bor'"] {
        let message = generate(&[&plain, &plain], &format!("[[entity]]\nname = 'e'\n{table}"))
            .unwrap_err()
            .to_string();
        assert!(message.contains("in s_1, `e` has no attribute `bor`"), "{message}");
    }
    assert!(error("[[entity]]\nset.bore = '1'").contains("has no `name`"));
    assert!(error("[retype]\ninchs = 'metres'").contains("s_1 has no type `inchs`"));

    assert!(
        error("[[conversion]]\nfrom = 'inches'\nto = 'metre'").contains("s_2 has no type `metre`")
    );
    assert!(error("[[entitys]]\nname = 'e'").contains("a mapping has no key `entitys`"));
    assert!(
        error("[[entity]]\nname = 'e'\nsets.bore = '1'").contains("`[[entity]]` has no key `sets`")
    );

    let with_notes = "END_SCHEMA; SCHEMA notes;";
    let message = generate(&[with_notes, with_notes], "").unwrap_err().to_string();
    assert!(message.contains("both declare the schema notes"), "{message}");

    let folder = folder(&[&plain]);
    let file = folder.path().join("1.exp");
    let error = |builder: Builder| builder.compile().unwrap_err().to_string();
    assert!(error(Builder::new().versions([&file, &file])).contains("both declare the schema s_1"));
    assert!(
        error(Builder::new().versions([&file]).file(&file))
            .contains("cannot be combined with a single schema")
    );
}

#[test]
fn layouts_of_refuses_what_it_cannot_read_rightly() {
    let folder = folder(&[&entity("a : REAL;"), &entity("b : REAL; a : REAL;")]);
    let builder =
        Builder::new().file(folder.path().join("2.exp")).layouts_of([folder.path().join("1.exp")]);
    assert!(builder.compile().unwrap_err().to_string().contains("needs `structure_only`"));
    let builder = builder.structure_only(true);
    assert!(builder.compile().unwrap_err().to_string().contains("`e` has other attributes in s_1"));
    assert!(builder.keep(["metres"]).compile().is_ok());
}

#[test]
fn a_crate_has_a_feature_for_each_version_and_can_reuse_another_crate() {
    let folder = folder(&[&entity(""), &entity("")]);
    let project = "version = 1\n[[generate]]\nschema = '2.exp'\ncrate = 'two'\n\
        [[generate]]\nversions = ['1.exp', '2.exp']\ncrate = 'both'\nreuse_crates = true\n";
    write(folder.path(), "express.toml", project);
    Project::read(folder.path().join("express.toml")).unwrap().generate().unwrap();
    let manifest = std::fs::read_to_string(folder.path().join("both/Cargo.toml")).unwrap();
    for line in ["s_1 = []", "s_2 = [\"dep:two\"]", "two = { path = \"../two\", optional = true }"]
    {
        assert!(manifest.contains(line), "{manifest}");
    }
    assert!(
        folder.path().join("both/src/rules_s_1").is_dir()
            && !folder.path().join("both/src/rules_s_2").exists()
    );

    write(folder.path(), "express.toml", &format!("{project}xsd = 'both.xsd'"));
    let error = Project::read(folder.path().join("express.toml")).unwrap_err().to_string();
    assert!(
        error.contains("`xsd` cannot be combined with `versions`")
            && error.contains("express.toml:9"),
        "{error}"
    );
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
fn a_constructor_is_kept_if_the_program_calls_it_by_its_old_name() {
    let folder = folder(&["ENTITY hoist; END_ENTITY;", "ENTITY crane; END_ENTITY;"]);
    write(folder.path(), "map.toml", "version = 3\n[[entity]]\nname = 'hoist'\nbecomes = 'crane'");
    write(folder.path(), "main.rs", "fn main() { Hoist::new(); }");
    let [old, new, mapping, program] =
        ["1.exp", "2.exp", "map.toml", "main.rs"].map(|it| folder.path().join(it));
    let builder = Builder::new().versions([old, new]).mapping(mapping).keep_used_in([program]);
    assert!(builder.compile().unwrap().code().contains("pub fn new() -> rt::Draft<Self>"));
}

#[test]
fn a_supertypes_table_overwrites_an_attribute_that_moves_up() {
    let old = entity("a : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e); b : REAL;");
    let new = entity("a : REAL; b : REAL; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let found = accessors(&[&old, &new], "[[entity]]\nname = 'e'\nset.b = 'a * 2'");
    assert_eq!(found, ["a: f64", "b: Option<f64>", "b_s_1: Option<f64>"]);
}

#[test]
fn a_known_defect_applies_to_the_versions_that_have_the_rule() {
    let folder = folder(&[&entity("x : REAL; WHERE tall : x > 0;"), &entity("x : REAL;")]);
    let builder = Builder::new().versions(["1.exp", "2.exp"].map(|it| folder.path().join(it)));
    write(
        folder.path(),
        "facts.toml",
        "version = 2\n[[defect]]\nrule = 'e.tall'\nnote = 'it refuses 0'",
    );
    let in_file = builder.clone().knowledge(folder.path().join("facts.toml"));
    for builder in [in_file, builder.clone().known_defect("e.tall", "it refuses 0")] {
        assert!(builder.compile().unwrap().code().contains("it refuses 0"));
    }
    let error = builder.known_defect("e.short", "a typo").compile().unwrap_err().to_string();
    assert!(error.contains("`e.short`, which is not a rule"), "{error}");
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
fn a_number_that_is_derived_from_a_converted_number_stays_apart() {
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
    let expected = ["x", "first", "half", "top"];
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
fn an_attribute_is_renamed_although_a_subtype_reuses_its_old_name() {
    let old = entity("name : STRING; END_ENTITY; ENTITY f SUBTYPE OF (e);");
    let new = entity("title : STRING; END_ENTITY; ENTITY f SUBTYPE OF (e); name : STRING;");
    let found = accessors(&[&old, &new], "[[entity]]\nname = 'e'\nset.title = 'name'");
    assert_eq!(found, ["title: &'m str", "name: Option<&'m str>"]);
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
fn an_identifier_applies_to_the_versions_that_have_the_type() {
    let folder = folder(&["TYPE key = STRING; END_TYPE;", "TYPE guid = STRING; END_TYPE;"]);
    write(folder.path(), "map.toml", "version = 3\ntypes.key = 'guid'");
    let generate = |name: &str| {
        let facts =
            format!("version = 2\n[[identifier]]\ntype = '{name}'\nlabel = 'ok'\nalphabet = '01'");
        write(folder.path(), "facts.toml", &facts);
        let [old, new, mapping, facts] =
            ["1.exp", "2.exp", "map.toml", "facts.toml"].map(|it| folder.path().join(it));
        Builder::new().versions([old, new]).mapping(mapping).knowledge(facts).compile()
    };
    for name in ["key", "guid"] {
        assert!(generate(name).unwrap().code().contains("identifier!(Guid"), "{name}");
    }
    assert!(generate("kye").unwrap_err().to_string().contains("`kye` is not a string type"));
}
