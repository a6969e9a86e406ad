//! Tests the commands on schema files that a user supplies.

use crate::{Folder, PARTS};

const SCHEMA: &str =
    "SCHEMA shapes; ENTITY circle; radius : REAL; WHERE w : radus > 0; END_ENTITY; END_SCHEMA;";

#[test]
fn check_tells_warnings_from_errors_from_not_running() {
    let folder = Folder::new()
        .file("a.exp", SCHEMA)
        .file("top.exp", "SCHEMA top; USE FROM parts; END_SCHEMA;");
    let folder = folder.file("lib/p.exp", "SCHEMA parts; END_SCHEMA;");
    folder.run("check a.exp").expect(0, &["warning", "a.exp:1:56", "did you mean `radius`?"]);
    folder.run("check a.exp --strict").expect(1, &["error"]);
    folder.run("check top.exp").expect(1, &["`parts` was not found"]);
    folder.run("check top.exp -I lib").expect(0, &["ok top"]);
    folder.run("check gone.exp").expect(2, &["gone.exp"]);
}

#[test]
fn gen_writes_a_file_or_a_crate_and_overwrites_nothing_of_the_users() {
    let folder = Folder::new().file("a.exp", SCHEMA).file("mine/Cargo.toml", "[package]");
    folder.run("gen a.exp --out a.rs").expect(0, &["cannot be evaluated: circle.w", "wrote a.rs"]);
    folder.run("gen a.exp --out a.rs").expect(0, &["unchanged a.rs"]);
    folder.run("gen a.exp --out a.exp").expect(2, &["would overwrite a.exp"]);
    folder.run("gen a.exp --crate mine").expect(2, &["did not write"]);
    folder.run("gen a.exp --crate made --runtime-path mine").expect(2, &["--runtime-path"]);
    folder.run("gen a.exp --crate made").expect(0, &["express-shapes"]);
    folder.run("diff made/outline.json a.exp").expect(0, &["no changes"]);
}

#[test]
fn show_gives_the_chain_numbered_attributes_inverses_and_rules() {
    let folder = Folder::new();
    let chain = "IfcRoot > IfcRelationship > IfcRelDecomposes > IfcRelNests";
    folder
        .run("show ifc4 ifcrelnests")
        .expect(0, &[chain, "6  RelatedObjects  [1:?]", "IfcRelNests.NoSelfReference"]);
    folder.run("show ifc4 IfcWall").expect(0, &["SET [0:?] OF IfcRelNests FOR RelatingObject"]);
    folder.run("show ifc4 RelNest").expect(0, &["ENTITY     IfcRelNests"]);
    folder.run("show ifc4 IfcRelNestz").expect(2, &["did you mean `IfcRelNests`?"]);
    folder.run("show ifc5 IfcWall").expect(2, &["the nearest names are ifc4, ifc2x3, ifc4x3"]);
}

#[test]
fn help_has_examples_and_completions_are_offered() {
    let folder = Folder::new();
    for command in ["validate", "dump", "check", "gen", "diff", "show"] {
        folder
            .run(&format!("{command} --help"))
            .expect(0, &["Example", &format!("  express {command} ")]);
    }
    folder.run("completions bash").expect(0, &["--waive"]);
}

#[test]
fn a_schema_that_cannot_be_read_is_told_from_one_with_errors() {
    let folder = Folder::new()
        .file("s.exp", "SCHEMA s; ENTITY e; x : gone; y : lost; END_ENTITY; END_SCHEMA;")
        .file("ok.exp", PARTS);
    folder.run("check s.exp").expect(1, &["FAILED: errors 2, warnings 0"]);
    folder.run("gen s.exp --out s.rs").expect(1, &[]);
    folder.run("gen ok.exp --out s.rs --knowledge gone.toml").expect(2, &[]);
    folder.run("check folder/ifc4").expect(2, &["cannot read"]);
    assert_eq!(folder.run("diff gone.exp gone.exp").err.matches("error:").count(), 1);
}
