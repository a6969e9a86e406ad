//! Tests the commands for schema authors: `check`, `fmt` and `flatten`.

use std::path::{Path, PathBuf};

use serde_json::json;

use crate::{Folder, PARTS, Run};

const NO_WIDTH: &str = "SCHEMA s;\nTYPE tag = STRING(0);\nEND_TYPE;\nEND_SCHEMA;\n";

#[test]
fn a_warning_is_reported_in_each_format_and_can_be_allowed() {
    let folder = Folder::new().file("s.exp", NO_WIDTH);
    folder.run("check s.exp --strict").expect(1, &["[invalid-width]", "s.exp:2:19"]);
    folder.run("check s.exp --strict --allow invalid-width").expect(0, &["warnings 0"]);
    folder.run("check s.exp --allow invalid-with").expect(2, &["`invalid-width`"]);
    folder.run("check s.exp --allow syntax").expect(2, &["cannot be allowed"]);
    let report = folder.run("check s.exp --format json").expect(0, &[]).json();
    let first = &report["diagnostics"][0];
    assert_eq!(
        json!([report["version"], first["code"], first["line"], first["end_column"]]),
        json!([1, "invalid-width", 2, 20])
    );
    let sarif = folder.run("check s.exp --strict --format sarif").expect(1, &[]).json();
    let result = &sarif["runs"][0]["results"][0];
    let line = &result["locations"][0]["physicalLocation"]["region"]["startLine"];
    assert_eq!(
        json!([result["ruleId"], result["level"], line]),
        json!(["invalid-width", "error", 2])
    );
}

#[test]
fn explain_prints_the_explanation_of_a_code_and_suggests_a_misspelt_one() {
    let folder = Folder::new();
    folder.run("explain invalid-width").expect(0, &["# invalid-width", "## Example", "## Fix"]);
    folder.run("explain syntax").expect(0, &["## What it finds"]);
    folder.run("explain").expect(0, &["missing-return ", "unknown-code "]);
    folder.run("explain invalid-with").expect(2, &["`invalid-width`"]);
}

#[test]
fn fmt_rewrites_what_parses_and_leaves_the_rest() {
    let folder = Folder::new().file("s.exp", PARTS).file("bad.exp", "SCHEMA   ;");
    folder.run("fmt --check s.exp").expect(1, &["s.exp:1: not formatted"]);
    assert_eq!(folder.read("s.exp"), PARTS);
    let input = std::fs::File::open(folder.0.path().join("s.exp")).unwrap();
    let filtered = Run::of(folder.command("fmt -").stdin(input)).expect(0, &[]).out;
    folder.run("fmt bad.exp s.exp").expect(1, &["bad.exp:1:10", "formatted s.exp"]);
    assert_eq!([folder.read("s.exp"), folder.read("bad.exp")], [&filtered, "SCHEMA   ;"]);
    folder.run("fmt --check s.exp").expect(0, &[]);
    folder.run("fmt missing.exp").expect(2, &["cannot read missing.exp"]);
}

fn schema_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = express_parser::tools::schema_files_below(folder);
    files.retain(|it| !it.starts_with(folder.join("official")));
    assert!(!files.is_empty(), "{} has no schema", folder.display());
    files
}

#[test]
fn the_schemas_of_this_project_are_formatted() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let folders =
        ["schemas", "examples", "checks/language-tests/schemas", "codegen/tests/snapshots"];
    let files = folders.iter().flat_map(|it| schema_files(&root.join(it)));
    Run::of(Folder::new().command("fmt --check").args(files)).expect(0, &[]);
}

#[test]
fn a_short_form_and_its_long_form_name_an_implicit_supertype_alike() {
    let top = "SCHEMA top; USE FROM base (disc); ENTITY washer; outline : disc; kind : STRING;
        WHERE known : 'TOP.ROUND' IN TYPEOF(outline); computed : 'TOP.' + kind IN TYPEOF(outline); END_ENTITY; END_SCHEMA;";
    let base = "SCHEMA base; ENTITY round; END_ENTITY; ENTITY disc SUBTYPE OF (round); END_ENTITY; END_SCHEMA;";
    let data = "#1=DISC(); #2=WASHER(#1,'ROUND'); #3=WASHER(#1,'SQUARE');";
    let folder =
        Folder::new().file("top.exp", top).file("base.exp", base).model("m.stp", "TOP", data);
    folder.run("flatten top.exp --out base.exp").expect(2, &["which this command reads"]);
    folder.run("flatten top.exp --out long/top.exp").expect(0, &["wrote"]);
    for schema in ["top.exp", "long/top.exp"] {
        folder
            .run(&format!("validate m.stp --schema {schema}"))
            .expect(1, &["washer.computed: 1 finding", "1 error"]);
    }
}

#[test]
fn an_import_that_is_published_but_absent_gives_the_command_to_run() {
    let folder = Folder::new().file("s.exp", "SCHEMA s; USE FROM ap214e3 (plane); END_SCHEMA;");
    folder.run("check s.exp").expect(1, &["run `express fetch ap214e3`", "s.exp:1:20"]);
}
