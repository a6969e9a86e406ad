//! Tests that the functions behind the browser page give the same answers as the command.

use express_cli::tools::{self, Against, Failure, Reports, SchemaFiles, Validation};
use express_parser::Source;

use super::faulty;
use crate::Folder;

const TOP: &str = "SCHEMA ifc4; USE FROM parts (part); END_SCHEMA;";
/// A file with two schemas. `TOP` imports only the first, so the rule of the second must not run.
const IMPORTED: &str =
    "SCHEMA parts; ENTITY part; size : INTEGER; WHERE w : size > 0; END_ENTITY; END_SCHEMA;
    SCHEMA other; USE FROM parts; RULE none FOR (part); WHERE w : FALSE; END_RULE; END_SCHEMA;";

fn files(name: &str, text: &str) -> SchemaFiles {
    let importable = vec![Source::new("parts.exp", IMPORTED)];
    SchemaFiles { main: Source::new(name, text), importable }
}

/// Validates the file `m.ifc` of `folder` in memory.
fn validate(folder: &Folder, against: Against, packs: &[&str]) -> Result<Reports, Failure> {
    let packs = packs.iter().map(ToString::to_string).collect();
    let bytes = std::fs::read(folder.0.path().join("m.ifc")).unwrap();
    tools::validate("m.ifc", bytes, Validation { against, packs, encoding: None })
}

#[track_caller]
fn assert_same(folder: &Folder, reports: &Reports, flags: &str) {
    let printed = |more: &str| folder.run(&format!("validate m.ifc{flags} {more}")).out;
    assert_eq!(reports.json, printed("--format json"));
    assert_eq!(reports.html, printed("--format html"));
    assert_eq!(reports.text, printed("--show 0"));
}

#[test]
fn a_built_in_schema_and_its_pack_give_the_reports_of_the_command() {
    let folder = Folder::new().file("m.ifc", &faulty("North wall"));
    let reports = validate(&folder, Against::Header, &["buildingsmart"]).unwrap();
    assert_same(&folder, &reports, " --rules buildingsmart");
    assert_eq!(reports.basis, "the built-in schema IFC4, and the rules of buildingsmart");
}

#[test]
fn a_given_schema_wins_over_the_built_in_schema_of_its_name() {
    let folder = Folder::new().file("IFC4", TOP).file("parts.exp", IMPORTED);
    let folder = folder.model("m.ifc", "IFC4", "#1=PART(0);");
    let reports = validate(&folder, Against::Files(files("IFC4", TOP)), &[]).unwrap();
    assert_same(&folder, &reports, " --schema IFC4");
    assert!(reports.fails && reports.text.contains("part.w") && !reports.text.contains("none.w"));
    assert!(reports.html.contains("checked against the schema ifc4 in IFC4"));
}

#[test]
fn messages_name_the_file_and_no_flag() {
    let refusal = |schema: &str| {
        let folder = Folder::new().model("m.ifc", schema, "");
        validate(&folder, Against::Header, &[]).err().unwrap().text().to_owned()
    };
    assert_eq!(
        refusal("CONFIG_CONTROL_DESIGN"),
        "m.ifc: the file is for the schema CONFIG_CONTROL_DESIGN; AP203 edition 1 is not built in, \
         so add its schema file to the page. That file is published as ap203.exp"
    );
    assert!(refusal("OWN").ends_with("OWN; add the model's schema file to the page"));

    let folder = Folder::new().model(
        "m.ifc",
        "IFC4",
        "#1=IFCROAD('0Example00000000000001',$,'@',$,$,$,$,$,$,$);",
    );
    let latin = folder
        .read("m.ifc")
        .bytes()
        .map(|it| if it == b'@' { 0xF6 } else { it })
        .collect::<Vec<_>>();
    std::fs::write(folder.0.path().join("m.ifc"), latin).unwrap();
    let text = validate(&folder, Against::Header, &[]).unwrap().text;
    assert!(text.contains("Choose IFC4X3_ADD2 under") && text.contains("“Encoding”"), "{text}");
    assert!(!text.contains("`--"), "{text}");
    let chosen = validate(&folder, Against::BuiltIn("IFC4X3_ADD2".into()), &[]).unwrap();
    assert_eq!(chosen.basis, "the built-in schema IFC4X3_ADD2");
}

#[test]
fn a_comparison_uses_the_shipped_mappings() {
    // Nothing but the shipped mapping says that one of these attributes became the other.
    let schema = |name: &str, attribute: &str| {
        format!("SCHEMA {name}; ENTITY IfcTask; {attribute}; END_ENTITY; END_SCHEMA;")
    };
    let old = schema("IFC2X3", "TaskId : STRING; Status : REAL");
    let new = schema("IFC4", "Status : REAL; Identification : OPTIONAL STRING (9)");
    let outline = |text: &str| tools::outline(files("s.exp", text)).unwrap();
    let changes = tools::compare(&outline(&old), &outline(&new)).unwrap();
    let folder = Folder::new().file("old.exp", &old).file("new.exp", &new);
    let printed = |format: &str| folder.run(&format!("diff old.exp new.exp --format {format}")).out;
    assert!(
        changes.text.contains("renamed") && !changes.json.contains("guess"),
        "{}",
        changes.text
    );
    assert_eq!([changes.json, changes.html], ["json", "html"].map(printed));
}
