//! Tests `express gen`: which files it replaces, and how it finds imported schemas.

use crate::{Folder, Run};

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
        .expect(2, &["which this command reads"]);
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
fn a_filter_and_a_faulty_schema() {
    let folder =
        modules().file("bad.exp", "SCHEMA bad; ENTITY e; x : REEL; END_ENTITY; END_SCHEMA;");
    folder.run("gen bad.exp --out a.rs").expect(1, &["`REEL` is not declared"]);
    folder.run("gen gone.exp --out a.rs").expect(2, &["gone.exp"]);
    folder.run("gen top.exp -I modules --keep f --out a.rs").expect(2, &["`f`"]);
    assert!(!folder.has("a.rs"));
}

#[test]
fn a_generated_crate_never_has_the_name_of_one_of_ours() {
    for (schema, name) in [("cli", "express-cli-schema"), ("pipes", "express-pipes")] {
        let folder = Folder::new().file("s.exp", &format!("SCHEMA {schema}; END_SCHEMA;"));
        folder.run("gen s.exp --crate out").expect(0, &[]);
        assert!(folder.read("out/Cargo.toml").contains(&format!("name = \"{name}\"")));
    }
}

/// Returns a project with a search folder, one file, one crate and a baseline.
fn project() -> Folder {
    modules().file(
        "express.toml",
        "version = 1\nsearch = ['modules']\n\
         [[generate]]\nschema = 'top.exp'\nout = 'src/top.rs'\nbaseline = 'old.json'\n\
         [[generate]]\nschema = 'top.exp'\ncrate = 'crates/top'\n",
    )
}

#[test]
fn without_a_schema_the_project_is_written_or_checked() {
    let folder = project();
    folder.run("gen --check").expect(1, &["missing: src/top.rs", "run `express gen`"]);
    assert!(!folder.has("src"));
    folder.run("gen").expect(0, &["wrote src/top.rs"]);
    Run::of(folder.command("gen --check").current_dir(folder.0.path().join("src"))).expect(0, &[]);
    let folder =
        folder.file("modules/base/arm.exp", "SCHEMA base; ENTITY f; END_ENTITY; END_SCHEMA;");
    folder.run("gen --check").expect(1, &["stale: src/top.rs", "@@ line"]);
    let folder = folder.file("top.exp", "SCHEMA top; ENTITY e; x : REEL; END_ENTITY; END_SCHEMA;");
    folder.run("gen").expect(1, &["`REEL` is not declared"]);
    let folder = folder.file("express.toml", "version = 1\n[[generate]]\nshema = 'top.exp'");
    folder.run("gen").expect(2, &["express.toml:3:1", "did you mean `schema`?"]);
    Folder::new().run("gen").expect(2, &["no express.toml"]);
    modules().run("gen top.exp").expect(2, &["--out"]);
    project().run("gen --out a.rs").expect(2, &["SCHEMA"]);
}

#[test]
fn check_fmt_and_diff_work_on_the_project() {
    let folder = project();
    folder.run("check").expect(0, &["ok top"]);
    folder.run("check top.exp").expect(0, &["ok top"]);
    folder.run("fmt --check").expect(1, &["top.exp:1", "arm.exp:1"]);
    folder.run("diff").expect(2, &["express gen top.exp --outline old.json"]);
    folder.run("gen top.exp --outline old.json").expect(0, &[]);
    folder.run("diff --deny files").expect(0, &["no changes"]);
    let changed = "SCHEMA base; ENTITY e; x, y : REAL; END_ENTITY; END_SCHEMA;";
    let folder = folder.file("modules/base/arm.exp", changed);
    folder.run("diff --deny files").expect(1, &["attribute added"]);
    folder.run("diff old.json").expect(2, &["NEW"]);
    folder.run("flatten").expect(2, &["SCHEMA"]);
}
