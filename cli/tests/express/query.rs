//! Tests `express query`, and a user's own rules on the built-in schemas.

use crate::{Folder, Run};

const HOUSE: &str = include_str!("../../../examples/models/house.ifc");

fn query(file: &str, arguments: &[&str]) -> Run {
    Run::of(Folder::new().file("a.ifc", file).command("query a.ifc IfcWall").args(arguments))
}

#[test]
fn expressions_are_read_as_in_the_where_clause() {
    let run = query(
        HOUSE,
        &[
            "--where",
            "SIZEOF(HasOpenings) > 0",
            "--select",
            "Name",
            "--select",
            "SIZEOF(HasOpenings)",
            "--format",
            "json",
        ],
    );
    assert_eq!(
        run.expect(0, &[]).json(),
        serde_json::json!({"id": 10, "entity": "IfcWall", "Name": "North wall", "SIZEOF(HasOpenings)": 1})
    );
    query(HOUSE, &[]).expect(
        0,
        &[
            "id   entity   GlobalId                Name",
            "#10  IfcWall  0Example00000000000010  North wall",
        ],
    );
    query(HOUSE, &["--select", "ObjectPlacement.RelativePlacement.Dim"])
        .expect(0, &["#11  IfcWall  3"]);
    query(HOUSE, &["--where", "Nme = ''"]).expect(2, &["`Name`"]);
    query(HOUSE, &["--where", "Name"]).expect(2, &["not a condition"]);
    query(HOUSE, &["--select", "1 / SIZEOF(HasOpenings)"])
        .expect(1, &["#11 IfcWall: `1 / SIZEOF(HasOpenings)` was not evaluated"]);
}

#[test]
fn text_stays_text_in_csv() {
    for (name, cell) in [
        ("=1+1", r#""'=1+1""#),
        (" @x", r#""' @x""#),
        ("-2", r#""'-2""#),
        ("a,\"b\"", r#""a,""b""""#),
        ("plain", "plain"),
    ] {
        let run = query(
            &HOUSE.replace("North wall", name),
            &["--select", "Name", "--select", "-2", "--format", "csv"],
        );
        run.expect(0, &[&format!("\r\n10,IfcWall,{cell},-2\r\n11,IfcWall,,-2\r\n")]);
    }
}

#[test]
fn project_rules_run_on_each_release_that_they_name() {
    let folder = Folder::new()
        .file("site.exp", include_str!("../../../examples/site_rules.exp"))
        .file("house.ifc", HOUSE)
        .file("door.ifc", include_str!("../../../examples/models/door.ifc"))
        .file(
            "typo.exp",
            "SCHEMA s; USE FROM IFC4; RULE r FOR (IfcWal); WHERE TRUE; END_RULE; END_SCHEMA;",
        )
        .model("old.ifc", "IFC2X3", "");
    let report = folder
        .run("validate house.ifc door.ifc --rules site.exp --format json")
        .expect(1, &["Every wall has a name."])
        .json();
    let found = [0, 1]
        .map(|file| &report["files"][file]["findings"][0])
        .map(|it| format!("{} {} {}", it["rule"], it["instance"], it["instances"]));
    assert_eq!(
        found,
        [r#""walls.have_names" null [11]"#, r#""nested_elements.not_contained" null [6]"#]
    );
    folder.run("validate house.ifc --rules site.exp --waive walls").expect(0, &["1 waived"]);
    folder.run("validate house.ifc --rules typo.exp").expect(2, &["typo.exp:1:", "`IfcWall`"]);
    folder.run("validate old.ifc --rules site.exp").expect(2, &["IFC2X3"]);
}

#[test]
fn rules_for_several_releases_may_name_a_type_that_one_lacks_but_no_value() {
    let status = |declarations: &str, test: &str| {
        let rules = format!(
            "SCHEMA s; USE FROM IFC4; USE FROM IFC2X3; {declarations} RULE r FOR (IfcWall); WHERE w : {test}; END_RULE; END_SCHEMA;"
        );
        Folder::new()
            .file("r.exp", &rules)
            .model("a.ifc", "IFC4", "")
            .run("validate a.ifc --rules r.exp")
            .status
    };
    assert_eq!(status("", "NOT ('IFC2X3.IFCMOVE' IN TYPEOF(IfcWall))"), 0);
    assert_eq!(status("", "nothing"), 2);
    assert_eq!(status("CONSTANT c : LOGICAL := nothing; END_CONSTANT;", "TRUE"), 2);
    assert_eq!(status("PROCEDURE p; nothing(1); END_PROCEDURE;", "TRUE"), 2);
}
