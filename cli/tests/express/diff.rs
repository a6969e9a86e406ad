//! Tests of `express diff`: its exit status, and what `--model` keeps.

use serde_json::{Value, json};

use crate::{Folder, PARTS};

#[test]
fn built_in_schemas_are_compared_without_their_files() {
    let folder = Folder::new();
    let phrases = [
        "OwnerHistory: became optional",
        "RelatedObjects: aggregate changed from SET to LIST",
        "RelatedObjects: moved down from IfcRelDecomposes",
        "RelatingObject: moved down from IfcRelDecomposes",
        "NoSelfReference: rule",
        "WR1: rule removed",
    ];
    folder.run("diff ifc2x3 ifc4 --entity IfcRelNests").expect(0, &phrases);
    folder
        .run("diff ifc4 ifc4x3 --entity IfcBuildingElement")
        .expect(0, &["probably renamed to IfcBuiltElement"]);
}

#[test]
fn deny_is_a_gate_and_a_faulty_schema_cannot_pass_it() {
    let schema =
        |attribute: &str| format!("SCHEMA s; ENTITY a; x : {attribute}; END_ENTITY; END_SCHEMA;");
    let folder = Folder::new()
        .file("old.exp", &schema("REAL"))
        .file("new.exp", &schema("OPTIONAL REAL"))
        .file("bad.exp", &schema("REEL"));
    folder.run("diff old.exp new.exp").expect(0, &["1 change"]);
    folder.run("diff old.exp new.exp --deny files").expect(0, &[]);
    folder.run("diff old.exp new.exp --deny code").expect(1, &[]);
    folder.run("diff new.exp old.exp --deny files").expect(1, &[]);
    folder.run("diff old.exp bad.exp").expect(2, &["bad.exp:1:25", "`REEL` is not declared"]);
}

#[test]
fn a_model_of_complex_instances_does_not_pass_a_move_that_breaks_it() {
    let schema = |above: &str, below: &str| {
        format!(
            "SCHEMA s; ENTITY r ABSTRACT; {above} END_ENTITY; ENTITY b SUBTYPE OF (r); {below} END_ENTITY;
             ENTITY c SUBTYPE OF (b); END_ENTITY; ENTITY d SUBTYPE OF (b); END_ENTITY; END_SCHEMA;"
        )
    };
    let folder = Folder::new()
        .file("old.exp", &schema("", "x : INTEGER;"))
        .file("new.exp", &schema("x : INTEGER;", ""))
        .model("complex.stp", "S", "#1=(B(1)C()D()R());")
        .model("simple.stp", "S", "#1=C(1);");
    folder.run("diff old.exp new.exp --deny files --model complex.stp").expect(1, &["#1"]);
    folder.run("diff old.exp new.exp --deny files --model simple.stp").expect(0, &[]);
}

#[test]
fn a_baseline_from_gen_knows_what_its_rules_depend_on() {
    let schema = |name: &str, limit: u8| {
        format!(
            "SCHEMA s; ENTITY a; x : LIST OF INTEGER; WHERE w : SIZEOF(f(x)) < {limit}; END_ENTITY;
             FUNCTION f ({name} : LIST OF INTEGER) : SET OF INTEGER; LOCAL found : SET OF INTEGER := []; END_LOCAL;
             REPEAT i := 1 TO SIZEOF({name}); found := found + {name}[i]; END_REPEAT; RETURN (found); END_FUNCTION; END_SCHEMA;"
        )
    };
    let folder = Folder::new()
        .file("old.exp", &schema("all", 9))
        .file("renamed.exp", &schema("given", 9))
        .file("tighter.exp", &schema("all", 2));
    folder.run("gen old.exp --outline old.json").expect(0, &[]);
    folder.run("diff old.json renamed.exp --deny files").expect(0, &["no changes"]);
    folder.run("diff old.json tighter.exp --deny files").expect(1, &[]);
}

#[test]
fn a_model_keeps_only_the_changes_that_touch_it() {
    let old = "SCHEMA s; TYPE t = ENUMERATION OF (p, q); END_TYPE; TYPE u = SELECT (a, gone); END_TYPE;
        ENTITY a; x : OPTIONAL REAL; y : LIST [1:?] OF t; z : OPTIONAL u; END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY;
        ENTITY gone; END_ENTITY; ENTITY unused; END_ENTITY; END_SCHEMA;";
    let new = "SCHEMA s; TYPE t = ENUMERATION OF (p); END_TYPE; TYPE u = SELECT (a); END_TYPE;
        ENTITY a; x : REAL; y : LIST [2:?] OF t; z : OPTIONAL u; END_ENTITY; ENTITY b SUBTYPE OF (a); END_ENTITY; END_SCHEMA;";
    let data = "#1=A($,(.P.,.P.),#2); #2=B($,(.P.,.Q.),$); #3=B(1.,(.P.),#4); #4=GONE();";
    let folder = Folder::new().file("old.exp", old).file("new.exp", new).model("m.stp", "S", data);
    let report =
        folder.run("diff old.exp new.exp --model m.stp --format json").expect(0, &[]).json();
    let touched: Value = report["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| json!([it["subject"], it["touches"]["samples"]]))
        .collect();
    assert_eq!(
        touched,
        json!([["a.x", [1, 2]], ["a.y", [3]], ["gone", [4]], ["t", [2]], ["u", [3]]])
    );
    folder.run("diff old.exp new.exp --model m.stp").expect(0, &["touches 2 instances: #1 #2"]);
}

#[test]
fn a_narrower_type_touches_only_the_values_that_no_longer_fit() {
    let data = format!(
        "#1=IFCORGANIZATION($,'short',$,$,$); #2=IFCORGANIZATION($,'{}',$,$,$);",
        "x".repeat(256)
    );
    let folder = Folder::new().model("m.ifc", "IFC2X3", &data);
    folder
        .run("diff ifc2x3 ifc4 --model m.ifc --entity IfcLabel")
        .expect(0, &["1 change,", "STRING(255)", "touches 1 instance: #2"]);
}

#[test]
fn a_value_is_touched_if_its_new_type_cannot_hold_it() {
    let schema = |ty: &str| {
        format!(
            "SCHEMA s; TYPE t = ENUMERATION OF (p, q); END_TYPE; TYPE len = REAL; END_TYPE; TYPE pick = SELECT (len, b); END_TYPE;
             ENTITY a; x : OPTIONAL {ty}; END_ENTITY; ENTITY b; END_ENTITY; END_SCHEMA;"
        )
    };
    let values = [
        "$", "1", "1.", "'ab'", "'abc'", ".T.", ".U.", ".P.", "#99", "#1", "LEN(1.)", "(1)",
        "(1,1)", "('a')", "\"0\"",
    ];
    let data: String = (1..).zip(values).map(|(id, it)| format!("#{id}=A({it});")).collect();
    for (ty, fitting) in [
        ("INTEGER", &["1"][..]),
        ("REAL", &["1."]),
        ("NUMBER", &["1", "1."]),
        ("STRING (2)", &["'ab'"]),
        ("STRING (3) FIXED", &["'abc'"]),
        ("BOOLEAN", &[".T."]),
        ("LOGICAL", &[".T.", ".U."]),
        ("t", &[".P."]),
        ("b", &["#99"]),
        ("pick", &["#99", "LEN(1.)"]),
        ("SET OF INTEGER", &["(1)"]),
    ] {
        let folder = Folder::new().file("old.exp", &schema("BINARY")).file("new.exp", &schema(ty));
        let run = folder
            .model("m.stp", "S", &format!("{data} #99=B();"))
            .run("diff old.exp new.exp --model m.stp --format json");
        assert_eq!(
            run.json()["changes"][0]["touches"]["count"],
            values.len() - 1 - fitting.len(),
            "{ty}"
        );
    }
}

#[test]
fn a_model_rules_out_the_changes_that_touch_none_of_it_but_no_rename() {
    let folder = Folder::new()
        .file("old.exp", PARTS)
        .file("renamed.exp", &PARTS.replace("name", "label"))
        .file("required.exp", &PARTS.replace("OPTIONAL", ""))
        .file("unnamed.xml", "<model xmlns='urn:express:s'><part size='1'/></model>")
        .model("named.stp", "S", "#1=PART('p',1);");
    for (new, model, status) in
        [("renamed", "named.stp", 1), ("required", "named.stp", 0), ("required", "unnamed.xml", 1)]
    {
        folder
            .run(&format!("diff old.exp {new}.exp --model {model} --deny xml"))
            .expect(status, &[]);
    }
}
