//! Tests the settings, the errors and the docs of common types.

use express_codegen::{Builder, Project};

use super::{entity, folder, generate, write};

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
