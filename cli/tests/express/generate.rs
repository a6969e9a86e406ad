//! `gen` replaces only what it wrote, and finds imports at any depth.

use crate::Folder;

fn modules() -> Folder {
    Folder::new().file("top.exp", "SCHEMA top; USE FROM base; END_SCHEMA;").file(
        "modules/base/arm.exp",
        "SCHEMA base; ENTITY e; x : REAL; WHERE w : x > 0; END_ENTITY; END_SCHEMA;",
    )
}

#[test]
fn a_file_of_the_user_is_kept_unless_forced() {
    for (name, flag) in [
        ("own.rs", "--out own.rs"),
        ("own.xsd", "--xsd own.xsd"),
        ("c/outline.json", "--crate c"),
        ("c/rustfmt.toml", "--crate c"),
        ("c/src/lib.rs", "--crate c"),
    ] {
        let folder = modules().file(name, "mine");
        let words = format!("gen top.exp -I modules {flag}");
        folder.run(&words).expect(2, &["did not write", "--force"]);
        assert!(folder.read(name) == "mine" && !folder.has("c/Cargo.toml"));
        folder.run(&format!("{words} --force")).expect(0, &[]);
        folder.run(&words).expect(0, &[]);
        assert_ne!(folder.read(name), "mine");
    }
    modules()
        .run("gen top.exp -I modules --force --out modules/base/arm.exp")
        .expect(2, &["one that it imports"]);
    modules().run("gen top.exp -I modules --out a --xsd a").expect(2, &["two outputs"]);
}

#[test]
fn a_module_that_a_crate_no_longer_has_is_removed() {
    let folder = modules()
        .file("c/src/rules.rs", "// @generated from the EXPRESS schema top. Do not edit.\n")
        .file("c/src/own.rs", "// mine\n");
    folder.run("gen top.exp -I modules --crate c").expect(0, &[]);
    assert!(
        !folder.has("c/src/rules.rs")
            && folder.has("c/src/own.rs")
            && folder.has("c/src/entities.rs")
    );
}

#[test]
fn any_schema_is_run_at_once_by_either_interpreter() {
    let folder = modules().model("a.stp", "TOP", "#1=E(-1.);");
    for engine in ["", " --engine interpreted", " --engine plain"] {
        folder
            .run(&format!("validate a.stp --schema top.exp -I modules{engine}"))
            .expect(1, &["e.w: 1 finding", "rule: x > 0", "x = -1."]);
    }
    folder
        .run("validate a.stp --schema top.exp -I modules --engine compiled")
        .expect(2, &["not built in"]);
    folder.run("dump a.stp --schema top.exp -I modules").expect(0, &[r#"{"x":-1.0}"#]);
    folder
        .run("diff top.exp top.exp --model a.stp --schema top.exp -I modules")
        .expect(0, &["no changes", "--dry-run"]);
    folder.run("validate a.stp").expect(2, &["TOP", "--schema"]);
}

#[test]
fn a_built_in_schema_needs_its_text_only_to_be_interpreted() {
    let folder = Folder::new().model("a.ifc", "IFC4", "").model("a.stp", "AUTOMOTIVE_DESIGN", "");
    folder.run("validate a.ifc --engine compiled").expect(0, &[]);
    folder.run("validate a.ifc --engine interpreted").expect(2, &["express fetch ifc4"]);
    folder.run("validate a.stp --engine compiled").expect(2, &["ap214e3 is not built in"]);
}

#[test]
fn a_large_schema_is_cut_into_files_that_refer_to_each_other() {
    let entity = |it| format!("ENTITY e{it}; {} : REAL; END_ENTITY;", "x".repeat(400));
    let text = format!("SCHEMA big; {} END_SCHEMA;", (0..900).map(entity).collect::<String>());
    let folder = Folder::new().file("big.exp", &text);
    folder.run("gen big.exp --crate c").expect(0, &[]);
    for file in folder.0.path().join("c/src").read_dir().unwrap() {
        assert!(file.unwrap().metadata().unwrap().len() <= 350_000);
    }
    assert!(folder.read("c/src/entities.rs").contains("pub use super::entities_2::*;"));
    assert!(folder.read("c/src/entities_2.rs").contains("use super::entities::*;"));
    assert!(folder.read("c/src/tables.rs").contains("joined::<_, 900>(&[ENTITIES_1, ENTITIES_2])"));
}

#[test]
fn a_filter_and_a_faulty_schema() {
    let folder =
        modules().file("bad.exp", "SCHEMA bad; ENTITY e; x : REEL; END_ENTITY; END_SCHEMA;");
    folder.run("gen bad.exp --out a.rs").expect(1, &["`REEL` is not declared"]);
    folder.run("gen gone.exp --out a.rs").expect(2, &["gone.exp"]);
    folder.run("gen top.exp -I modules --keep f --out a.rs").expect(2, &["`f`"]);
    assert!(!folder.has("a.rs"));
}
