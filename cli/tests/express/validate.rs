//! Tests `express validate`: its options, formats and exit status.

use std::process::Stdio;

use serde_json::json;

use crate::{Folder, PARTS, Run};

const SELF_NESTED: &str = "#1=IFCTANK('0Example00000000000001',$,'Tank',$,$,$,$,$,$);\n#2=IFCRELNESTS('0Example00000000000002',$,$,$,#1,(#1));";

fn faulty() -> Folder {
    Folder::new().model("a.ifc", "IFC4", SELF_NESTED)
}

#[test]
fn json_has_the_documented_fields() {
    let note = express_runtime::AnySchema::from(express_ifc4::Schema)
        .rule_note("IfcRelNests.NoSelfReference")
        .unwrap();
    let finding = json!({"severity": "error", "kind": "where", "rule": "IfcRelNests.NoSelfReference", "instance": 2,
        "attribute": null, "line": 4, "message": format!("IfcRelNests.NoSelfReference is FALSE: {}", note.trim_end_matches('.')),
        "entity": "IfcRelNests", "note": note,
        "values": [{"name": "at fault", "value": "#1 IfcTank"}, {"name": "RelatedObjects", "value": "[#1 IfcTank]"}, {"name": "RelatingObject", "value": "#1 IfcTank"}],
        "owners": [{"instance": 1, "entity": "IfcTank", "labels": {"GlobalId": "0Example00000000000001", "Name": "Tank"}}]});
    let report = faulty().run("validate --format json a.ifc").expect(1, &[]).json();
    assert_eq!(
        report,
        json!({"files": [{"path": "a.ifc", "schema": "IFC4", "instances": 2, "findings": [finding]}]})
    );
}

#[test]
fn text_shows_the_place_the_values_read_and_the_rule_where_it_may() {
    let run = faulty()
        .run("validate a.ifc")
        .expect(1, &["a.ifc:4 #2 IfcRelNests", "RelatedObjects = [#1 IfcTank]"]);
    assert!(!run.out.contains("rule:"));
    let data = "#1=IFCTANK('0Example00000000000001',$,$,$,$); #2=IFCRELNESTS('0Example00000000000002',$,$,$,#1,(#1));";
    Folder::new()
        .model("a.ifc", "FP_NESTS", data)
        .run("validate a.ifc")
        .expect(1, &["rule: NOT (RelatingObject IN RelatedObjects)"]);
}

#[test]
fn the_schema_comes_from_the_header_or_the_option() {
    let folder = Folder::new().model("rc.ifc", "IFC4X3_RC2", "").model("plain.ifc", "IFC4X3", "");
    folder.run("validate rc.ifc").expect(2, &["run `express fetch ifc4x3_rc2`"]);
    folder.run("validate rc.ifc --schema ifc4x3").expect(0, &["warning", "read as IFC4X3_ADD2"]);
    folder.run("validate plain.ifc").expect(0, &["warning", "read as IFC4X3_ADD2"]);
    folder.run("validate plain.ifc --schema ifc9").expect(2, &["no schema `ifc9`"]);
}

#[test]
fn files_folders_and_standard_input_are_all_checked() {
    let folder = faulty().model("more/deep/b.IFC", "IFC2X3", "").file("more/notes.txt", "");
    let mut command = folder.command("validate --format json gone.ifc more -");
    let report =
        Run::of(command.stdin(std::fs::File::open(folder.0.path().join("a.ifc")).unwrap()))
            .expect(2, &["gone.ifc"])
            .json();
    let files: Vec<_> = report["files"]
        .as_array()
        .unwrap()
        .iter()
        .map(|file| (file["schema"].clone(), file["findings"].as_array().unwrap().len()))
        .collect();
    assert_eq!(files, [(json!(null), 1), (json!("IFC2X3"), 0), (json!("IFC4"), 1)]);
}

#[test]
fn waived_findings_are_counted_and_do_not_fail() {
    let folder = faulty()
        .file("this.txt", "\u{feff}# agreed\r\nIfcRelNests.NoSelfReference #2 # for now\r\n")
        .file("other.txt", "IfcRelNests #7");
    folder
        .run("validate a.ifc --waive ifcrelnests.noselfreference")
        .expect(0, &["0 errors, 1 waived"]);
    folder
        .run("validate a.ifc --waivers this.txt --format json")
        .expect(0, &[r#""severity":"waived""#]);
    folder.run("validate a.ifc --waivers other.txt").expect(1, &["1 error"]);
    folder.run("validate a.ifc --waive IfcRelNests.Typo").expect(1, &["names no rule"]);
}

#[test]
fn each_known_defect_refuses_sound_data_and_says_so() {
    let transformer = "#1=IFCTRANSFORMER('0Example00000000000001',$,$,$,$,$,$,$,$);
        #2=IFCTRANSFORMERTYPE('0Example00000000000002',$,'T',$,$,$,$,$,$,.CURRENT.);
        #3=IFCRELDEFINESBYTYPE('0Example00000000000003',$,$,$,(#1),#2);";
    let plane = "#1=IFCCARTESIANPOINT((0.,0.,0.)); #2=IFCCARTESIANPOINT((1.,0.,0.)); #3=IFCAXIS2PLACEMENT3D(#1,$,$); #4=IFCPLANE(#3);";
    let clipped = format!(
        "{plane} #5=IFCPOLYLINE((#1,#2)); #6=IFCSWEPTDISKSOLID(#5,0.1,$,$,$); #7=IFCHALFSPACESOLID(#4,.T.); #8=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#6,#7);"
    );
    let voided = format!(
        "{plane} #5=IFCVERTEXPOINT(#1); #6=IFCVERTEXLOOP(#5); #7=IFCFACEBOUND(#6,.T.); #8=IFCADVANCEDFACE((#7),#4,.T.);
         #9=IFCCLOSEDSHELL((#8)); #10=IFCADVANCEDBREPWITHVOIDS(#9,(#9));"
    );
    let farad = "#1=IFCSIUNIT(*,.ELECTRICCAPACITANCEUNIT.,$,.FARAD.);";
    for (schemas, data, rule) in [
        (&["IFC4"][..], transformer, "IfcTransformer.CorrectTypeAssigned"),
        (&["IFC4", "IFC4X3_ADD2"], &clipped, "IfcBooleanClippingResult.FirstOperandType"),
        (&["IFC4", "IFC4X3_ADD2"], &voided, "IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces"),
        (&["IFC2X3"], farad, "IfcNamedUnit.WR1"),
    ] {
        for schema in schemas {
            Folder::new()
                .model("a.ifc", schema, data)
                .run("validate a.ifc")
                .expect(1, &[rule, "known defect", "1 error"]);
        }
    }
    Folder::new()
        .model("a.ifc", "IFC4X3_ADD2", transformer)
        .model("b.ifc", "IFC4", farad)
        .run("validate a.ifc b.ifc")
        .expect(0, &[]);
}

#[test]
fn ten_thousand_findings_stay_readable_and_a_closed_pipe_is_quiet() {
    let data: String = (1..=10_000).map(|id| format!("#{id}=IFCDIRECTION((0.,0.));\n")).collect();
    let folder = Folder::new().model("a.ifc", "IFC4", &data);
    assert!(
        folder
            .run("validate a.ifc")
            .expect(1, &["10000 findings", "and 9997 more"])
            .out
            .lines()
            .count()
            < 20
    );
    for (words, status) in
        [("validate a.ifc --format json", 1), ("dump a.ifc", 0), ("diff ifc2x3 ifc4", 0)]
    {
        let mut child =
            folder.command(words).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(status), Vec::new()));
    }
}

#[test]
fn text_from_a_model_stays_text_and_colour_can_be_refused() {
    let folder = Folder::new().model(
        "a b.ifc",
        "IFC4",
        r#"#1=IFCTEXTLITERALWITHEXTENT('x',$,.UP.,$,'\X\1B[2J"{0}[a](b)');"#,
    );
    assert!(!folder.run("validate .").expect(1, &["IfcBoxAlignment.WR1"]).out.contains('\u{1b}'));
    assert!(
        Run::of(folder.command("validate .").env("CLICOLOR_FORCE", "1"))
            .out
            .contains("\u{1b}[1;31m")
    );
    assert!(
        !Run::of(folder.command("validate .").env("CLICOLOR_FORCE", "1").env("NO_COLOR", "1"))
            .out
            .contains('\u{1b}')
    );
    let sarif = folder.run("validate . --format sarif").json();
    let result = sarif["runs"][0]["results"]
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["ruleId"] == "IfcBoxAlignment.WR1")
        .unwrap();
    assert!(result["message"]["text"].as_str().unwrap().contains(r#""{{0}}\[a\](b)"#));
    assert_eq!(
        result["locations"][0]["physicalLocation"],
        json!({"artifactLocation": {"uri": "a%20b.ifc"}, "region": {"startLine": 3}})
    );
}

#[test]
fn dump_prints_one_object_a_line() {
    let folder = Folder::new().model(
        "a.ifc",
        "IFC4",
        r"#1=IFCPROPERTYSINGLEVALUE('B\X\FCro',$,IFCBOOLEAN(.T.),#2); #2=ODD((1,2.5),*);",
    );
    assert_eq!(
        folder.run("dump a.ifc").expect(0, &[]).out,
        r#"{"id":1,"entity":"IfcPropertySingleValue","attributes":{"Name":"Büro","Description":null,"NominalValue":{"type":"IfcBoolean","value":true},"Unit":{"ref":2}}}
{"id":2,"entity":"ODD","attributes":{"1":[1,2.5],"2":{"derived":true}}}
"#
    );
}

#[test]
fn a_global_rule_shows_the_instances_that_break_it() {
    let project = |id| format!("#{id}=IFCPROJECT('0Example0000000000000{id}',$,'P',$,$,$,$,$,$);");
    let folder = Folder::new().model("a.ifc", "IFC4", &(project(1) + &project(2)));
    folder.run("validate a.ifc").expect(
        1,
        &["IfcSingleProjectInstance.WR1", "#1 IfcProject on line 3", "#2 IfcProject on line 3"],
    );
}

#[test]
fn a_folder_gives_its_packed_models_and_not_its_metadata() {
    let folder = Folder::new()
        .model("in/a.ifc", "IFC4", "")
        .file("in/._a.ifc", "junk")
        .file("in/b.txt.gz", "junk");
    folder.run("convert in/a.ifc in/c.IFC.gz").expect(0, &[]);
    folder.run("validate in").expect(0, &["c.IFC.gz", "2 files, 0 failed"]);
    let whole = folder.0.path().join("in/gone file.ifc");
    let run = crate::Run::of(folder.command("validate --format sarif").arg(whole));
    run.expect(2, &[r#""uri":"file:///"#, "gone%20file.ifc"]);
}

#[test]
fn the_plain_engine_runs_a_schema_and_its_project_rules_as_written() {
    // This rule stays within the step limit only if the optimiser moves the call of `long_` out of
    // the query.
    let rule = "FUNCTION long_ : INTEGER; RETURN (SIZEOF([0 : 300000])); END_FUNCTION;
        RULE r FOR (part); WHERE w : SIZEOF(QUERY(i <* [1 : 40] | long_ < i)) = 0; END_RULE; END_SCHEMA;";
    let folder = Folder::new()
        .file("s.exp", PARTS)
        .file("whole.exp", &PARTS.replace("END_SCHEMA;", rule))
        .file("r.exp", &format!("SCHEMA own; USE FROM s; {rule}"))
        .model("a.stp", "S", "");
    for schemas in ["whole.exp", "s.exp --rules r.exp"] {
        let run =
            |engine| folder.run(&format!("validate a.stp --schema {schemas} --engine {engine}"));
        run("interpreted").expect(0, &[]);
        run("plain").expect(1, &["ran out of steps"]);
    }
}
