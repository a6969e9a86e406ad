//! Tests the notes, owners and hints in reports, and the SARIF and HTML formats.
//! `checks/outside/pages.py` tests the HTML in a real browser.

mod html;
mod in_memory;

use express_runtime::AnySchema;
use serde_json::Value;

use crate::{Folder, PARTS, Run};

const HOUSE: &str = include_str!("../../../examples/models/house.ifc");

fn faulty(name: &str) -> String {
    HOUSE
        .replace("IFCTHERMALTRANSMITTANCEMEASURE(2.40E-1)", "IFCPOSITIVELENGTHMEASURE(-2.)")
        .replace("North wall", name)
}

fn results(folder: &Folder, words: &str) -> (Value, Vec<Value>) {
    let run = folder.run(&format!("validate --format sarif {words}")).json()["runs"][0].take();
    (run.clone(), run["results"].as_array().unwrap().clone())
}

#[test]
fn every_rule_of_the_ifc_schemas_has_a_note() {
    use express_runtime::Schema as _;
    for (schema, tables) in [
        (AnySchema::from(express_ifc2x3::Schema), express_ifc2x3::Schema::tables()),
        (express_ifc4::Schema.into(), express_ifc4::Schema::tables()),
        (express_ifc4x3::Schema.into(), express_ifc4x3::Schema::tables()),
    ] {
        let is_inverse = |name: &str| {
            tables.entities.iter().any(|entity| {
                entity
                    .attributes
                    .iter()
                    .any(|it| name.split_once('.') == Some((entity.name, it.name)))
            })
        };
        let mut rules = schema.rule_names();
        let is_sentence = |note: String| note.ends_with('.') && !note.contains(". ");
        assert!(rules.len() > 360);
        rules.retain(|it| !schema.rule_note(it).is_some_and(is_sentence) && !is_inverse(it));
        assert_eq!(rules, [""; 0]);
    }
    Folder::new().run("show ifc4 IfcQuantityWeight").expect(0, &["cannot be negative"]);
    let own = Folder::new().file("s.exp", "SCHEMA s; ENTITY e; x : REAL; WHERE\n w : x > 0; -- It is positive.\n END_ENTITY; END_SCHEMA;");
    own.run("show s.exp e").expect(0, &["e.w  It is positive.", "x > 0"]);
}

#[test]
fn a_value_in_a_property_leads_to_the_elements() {
    let owner = "belongs to #10 IfcWall: GlobalId '0Example00000000000010', Name 'North wall', Tag 'W1', Storey 'Ground floor'";
    Folder::new()
        .file("a.ifc", &faulty("North wall"))
        .run("validate a.ifc")
        .expect(1, &["Name = 'ThermalTransmittance'", owner, "belongs to #11"]);
}

#[test]
fn a_schema_that_fits_far_better_is_named_first() {
    let folder = Folder::new().model("a.ifc", "IFC4", "#1=IFCROAD('0Example00000000000001',$,$,$,$,$,$,$,$,$); #2=IFCRELNESTS('0Example00000000000002',$,$,$,#1,(#1));");
    let text =
        folder.run("validate a.ifc").expect(1, &["not listed: 2 errors about references"]).out;
    assert!(
        text.starts_with("a.ifc: this file fits IFC4X3_ADD2 far better than IFC4")
            && !text.contains("should be"),
        "{text}"
    );
    folder
        .run("validate a.ifc --format json")
        .expect(1, &[r#""hint":"#, "should be IfcObjectDefinition"]);
    assert!(
        !Folder::new()
            .model("a.ifc", "IFC4", "#1=NOTHING();")
            .run("validate a.ifc")
            .out
            .contains("far better")
    );
}

#[test]
fn sarif_is_capped_and_keeps_some_of_every_rule() {
    let many: String = (1..=25_100).map(|id| format!("#{id}=IFCDIRECTION((0.,0.));\n")).collect();
    let (run, results) = results(
        &Folder::new().model("a.ifc", "IFC4", &(many + "#0=IFCQUANTITYWEIGHT('w',$,$,-1.,$);")),
        "a.ifc",
    );
    assert_eq!((results.len(), &run["properties"]["resultsLeftOut"]), (25_000, &101.into()));
    assert!(
        results.iter().any(|it| it["ruleId"] == "IfcQuantityWeight.WR22")
            && results.iter().all(|it| it.get("suppressions").is_none())
    );
    assert!(
        run["tool"]["driver"]["rules"]
            .as_array()
            .unwrap()
            .iter()
            .all(|it| it["shortDescription"]["text"].is_string())
    );
    let prints: std::collections::BTreeSet<String> =
        results.iter().map(|it| it["partialFingerprints"].to_string()).collect();
    assert_eq!(prints.len(), results.len());
}

#[test]
fn sarif_waives_by_level_and_its_fingerprints_survive_renumbering() {
    let text = faulty("N").replace("(0.,0.,0.)", "(0.,0.)");
    let folder = Folder::new()
        .file("a.ifc", &text)
        .file("b.ifc", &text.replace('#', "#7").replace("DATA;", "DATA;\n\n"))
        .file("c.ifc", &text.replace("W1", "W3"));
    let waived = results(&folder, "a.ifc --waive IfcPositiveLengthMeasure").1;
    assert_eq!(
        waived
            .iter()
            .map(|it| format!("{} {}", it["level"], it["suppressions"]))
            .collect::<Vec<_>>(),
        [r#""error" []"#, r#""note" [{"kind":"external"}]"#]
    );
    let prints = |name| {
        results(&folder, name)
            .1
            .into_iter()
            .map(|mut it| it["partialFingerprints"].take())
            .collect::<Vec<_>>()
    };
    assert!(prints("a.ifc") == prints("b.ifc") && prints("a.ifc") != prints("c.ifc"));
}

#[test]
fn a_page_keeps_text_as_text() {
    let folder = Folder::new().file("<b>.ifc", &faulty("</script><img src=x>"));
    let page = folder
        .run("validate <b>.ifc <i>.ifc --format html")
        .expect(2, &["&lt;b&gt;.ifc", "NOT READ", r"\u003c/script>\u003cimg"])
        .out;
    assert!(
        ["<img", "<b>", "<i>", "://"].iter().all(|it| !page.contains(it))
            && page.ends_with("</html>\n")
    );
    let page = folder
        .run("diff ifc2x3 ifc4 --format html --entity IfcRelNests")
        .expect(0, &["Attributes in order", "from IfcRoot", "OPTIONAL IfcOwnerHistory"])
        .out;
    assert_eq!(page.matches("<section").count(), 1);
}

#[test]
fn each_severity_has_its_colour() {
    let folder =
        Folder::new().file("s.exp", PARTS).model("a.stp", "S", "#1=part($,0); #2=PART($,$);");
    let out = Run::of(
        folder.command("validate a.stp --schema s.exp --unknown").env("CLICOLOR_FORCE", "1"),
    )
    .out;
    for start in ["\x1b[1;31merror", "\x1b[1;33mwarning", "\x1b[1;36munknown"] {
        assert!(out.contains(start), "{out:?}");
    }
    assert!(!out.contains("it has"), "{out}");
}

#[test]
fn a_report_counts_the_owners_and_marks_the_values_that_it_leaves_out() {
    let names = |count: usize, between: &str| {
        (0..count).map(|it| format!("a{it}")).collect::<Vec<_>>().join(between)
    };
    let schema = format!(
        "SCHEMA s; ENTITY point; WHERE w : FALSE; END_ENTITY; ENTITY part; name : STRING; at : point; END_ENTITY;
         ENTITY row; {} : INTEGER; WHERE sum : {} > 99; END_ENTITY;
         ENTITY words; all : LIST OF STRING; WHERE once : VALUE_UNIQUE(all); END_ENTITY; END_SCHEMA;",
        names(9, ","),
        names(9, "+")
    );
    let parts: String = (2..9).map(|id| format!("#{id}=PART('p',#1);")).collect();
    let records = format!("#1=POINT(); {parts} #9=ROW(1,2,3,4,5,6,7,8,9); #10=WORDS(('a','a'));");
    let folder = Folder::new().file("s.exp", &schema).model("a.stp", "S", &records);
    expect_test::expect_file!["transcripts/left-out.txt"]
        .assert_eq(&folder.run("validate a.stp --schema s.exp").out);
    let json = folder.run("validate a.stp --schema s.exp --format json").json();
    assert_eq!(json["files"][0]["findings"][0]["owner_count"], 7);
}

#[test]
fn a_json_report_is_the_same_on_any_number_of_threads() {
    let records: String = (1..=100).map(|id| format!("#{id}=PART('p',0);")).collect();
    let folder = Folder::new().file("s.exp", PARTS).model("a.stp", "S", &records);
    let [one, three] = [1, 3].map(|it| {
        folder.run(&format!("validate a.stp --schema s.exp --format json --threads {it}"))
    });
    let json = three.json();
    let instances = json["files"][0]["findings"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["instance"].as_u64().unwrap());
    assert!(instances.eq(1..=100) && one.out == three.out);
}

#[test]
fn a_few_mismatches_are_slips_and_more_point_to_another_schema() {
    let is_hinted = |(mismatches, total): (usize, usize)| {
        let record = |id| match id < mismatches {
            true => format!("#{id}=IFCCARTESIANPOINTLIST3D(((0.,0.,0.)));"),
            false => format!("#{id}=IFCVERTEX();"),
        };
        let folder =
            Folder::new().model("a.ifc", "IFC2X3", &(0..total).map(record).collect::<String>());
        folder.run("validate a.ifc").out.contains("far better")
    };
    let cases = [(0, 0), (2, 200), (2, 201), (19, 2_100), (20, 2_100), (21, 2_200)];
    assert_eq!(cases.map(is_hinted), [false, true, false, false, true, true]);
}
