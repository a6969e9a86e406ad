//! Options and corners that the other tests of each command leave out.

use crate::{Folder, Run};

const PARTS: &str = "SCHEMA s; ENTITY part; name : OPTIONAL STRING; size : INTEGER; WHERE w : size > 0; END_ENTITY; END_SCHEMA;";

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

#[test]
fn the_plain_engine_runs_a_schema_and_its_project_rules_as_written() {
    // Only a rewrite keeps the sum out of the loop, and so within the limit on steps.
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

#[test]
fn the_list_of_schemas_has_titles_and_says_what_is_built_in() {
    let out = Folder::new().run("schemas").out;
    let row = |name: &str| out.lines().find(|it| it.starts_with(name)).unwrap();
    assert!(
        row("ifc4 ").contains("IFC4 ADD2 TC1") && row("fp-nests").ends_with("built in"),
        "{out}"
    );
    Folder::new().run("check fp-nests").expect(0, &["ok "]);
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

#[test]
fn a_generated_crate_never_has_the_name_of_one_of_ours() {
    for (schema, name) in [("cli", "express-cli-schema"), ("pipes", "express-pipes")] {
        let folder = Folder::new().file("s.exp", &format!("SCHEMA {schema}; END_SCHEMA;"));
        folder.run("gen s.exp --crate out").expect(0, &[]);
        assert!(folder.read("out/Cargo.toml").contains(&format!("name = \"{name}\"")));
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
