//! Notes, owners, hints, SARIF and the pages. `checks/outside/pages.py` tries those in a browser.

use express_runtime::AnySchema;
use serde_json::Value;

use crate::Folder;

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
