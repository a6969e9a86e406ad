//! Findings, hover, hints, navigation and completion in a model.

use super::*;

/// Returns a model whose records are `data`. The first record is on line 3.
pub fn model(schema: &str, data: &str) -> String {
    Folder::new().model("m", schema, data).read("m")
}

const RECORDS: &str = r"#1=PIPE('Gr\X2\00F6\X0\\S\_e, ''a''',-2.,.SMOOTH.);
#2=PIPE('b', /* #1, */ 20., $);
#10=JOINT((#1,#2));
#11=JOINT((#1,#9));";

#[test]
fn findings_are_those_of_validate_and_mark_the_value_at_fault() {
    let mut session = Session::plant();
    let text = model("PLANT", RECORDS);
    let found = session.set("m.stp", &text);
    std::fs::write(session.folder.0.path().join("m.stp"), &text).unwrap();
    let report = session.folder.run("validate m.stp --schema plant.exp --format json").json();
    let report = report["files"].get(0).unwrap_or(&report);
    assert_eq!(strings(&found.clone().into(), "message"), strings(&report["findings"], "message"));
    let marked: Vec<&str> = found.iter().map(|it| session.covered("m.stp", &it["range"])).collect();
    assert_eq!(codes(&found), ["size.positive", "pipe.narrow", "structure"]);
    assert_eq!(marked, ["-2.", "#2=PIPE", "(#1,#9)"]);
}

#[test]
fn a_model_is_validated_again_when_its_schema_is_edited() {
    let mut session = Session::plant();
    assert_eq!(
        codes(&session.set("m.stp", &model("PLANT", "#1=PIPE('a',20.,$);"))),
        ["pipe.narrow"]
    );
    let uri = session.uri("m.stp");
    session.set("plant.exp", &PLANT.replace("bore < 10", "bore < 30"));
    session.editor.diagnostics_where(&uri, &|it| it.is_empty()).unwrap();
    session.set("plant.exp", &PLANT.replace("bore < 10", "bore <"));
    let found = session.editor.diagnostics_where(&uri, &|it| !it.is_empty()).unwrap();
    assert!(found[0]["message"].as_str().unwrap().contains("its schema has an error"));
    session.expect_hover("m.stp", "^20.", &["bore : size"]);
}

#[test]
fn the_project_file_adds_aliases_and_rules() {
    let project = "version = 1\n[[generate]]\nschema = 'plant.exp'\nalias = ['OLD']\nproject_rules = ['site.exp']";
    let rules = "SCHEMA site; USE FROM plant;
        RULE wide FOR (pipe); WHERE w : SIZEOF(QUERY(p <* pipe | p.bore < 5)) = 0; END_RULE; END_SCHEMA;";
    let folder =
        Folder::new().file("parts.exp", PARTS).file("plant.exp", PLANT).file("site.exp", rules);
    let mut session = Session::new(folder.file("express.toml", project));
    let found = session
        .set("m.stp", &model("OLD", "#1=PIPE('a',6.,$);\n#2=PIPE('b',1.,$);\n#3=PIPE('c',1.,$);"));
    assert_eq!(codes(&found), ["wide.w", "syntax"]);
    assert_eq!(session.covered("m.stp", &found[0]["range"]), "#2=PIPE");
    assert_eq!(
        session.covered("m.stp", &found[0]["relatedInformation"][0]["location"]["range"]),
        "#3=PIPE"
    );
}

#[test]
fn each_of_several_versions_is_loaded_alone() {
    let version = |name: &str, rule: &str| {
        format!("SCHEMA {name}; ENTITY pipe; bore : REAL; WHERE {rule}; END_ENTITY; END_SCHEMA;")
    };
    let (old, new) = (version("old", "wide : bore > 5"), version("new", "narrow : bore < 1"));
    let project = "version = 1\n[[generate]]\nversions = ['old.exp', 'new.exp']";
    let mut session = Session::new(
        Folder::new().file("old.exp", &old).file("new.exp", &new).file("express.toml", project),
    );
    assert!(session.set("old.exp", &old).is_empty());
    assert_eq!(codes(&session.set("a.stp", &model("OLD", "#1=PIPE(2.);"))), ["pipe.wide"]);
    assert_eq!(codes(&session.set("b.stp", &model("NEW", "#1=PIPE(2.);"))), ["pipe.narrow"]);
}

#[test]
fn findings_are_bounded_and_a_large_model_gets_navigation_only() {
    let options = json!({"capabilities": {}, "initializationOptions": {"maxFindings": 2, "maxValidatedMegabytes": 0.001}});
    let mut session =
        Session::with(Folder::new().file("parts.exp", PARTS).file("plant.exp", PLANT), options);
    let pipes = |count| {
        model(
            "PLANT",
            &String::from_iter((1..=count).map(|it| format!("#{it}=PIPE('a',20.,$);\n"))),
        )
    };
    let found = session.set("m.stp", &pipes(5));
    assert_eq!(codes(&found), ["pipe.narrow", "pipe.narrow", ""]);
    assert!(found[2]["message"].as_str().unwrap().starts_with("3 more findings are not shown"));
    let found = session.set("m.stp", &pipes(100));
    assert!(
        found.len() == 1 && found[0]["message"].as_str().unwrap().contains("larger than 0.001 MB")
    );
    session.expect_hover("m.stp", "#99=PIPE('a',^20.", &["bore : size"]);
}

#[test]
fn hover_explains_values_references_and_strings() {
    let mut session = Session::plant();
    session.set("m.stp", &model("PLANT", RECORDS));
    session.expect_hover(
        "m.stp",
        "-^2.",
        &["bore : size", "TYPE size = REAL", "The inner diameter."],
    );
    session.expect_hover("m.stp", "20., ^$", &["surface : OPTIONAL finish"]);
    session.expect_hover("m.stp", "'G^r", &["Größe, 'a'", "name : STRING"]);
    session.expect_hover(
        "m.stp",
        "(#1,#^2)",
        &["#2=PIPE('b', /* #1, */ 20., $);", "bore = 20.", "ends : LIST"],
    );
    session.expect_hover("m.stp", "(#^1,#2)", &["`part`: Anything that can be ordered."]);
    session.expect_hover("m.stp", "#^9", &["no instance `#9`"]);
    session.expect_hover("m.stp", "=PI^PE", &["A tube.", "-- from part"]);
}

#[test]
fn hints_and_signatures_name_the_attributes() {
    let mut session = Session::plant();
    session.set(
        "m.stp",
        &model(
            "PLANT",
            "#1=PIPE('a',1.,$);\n#2=(PART('b') PIPE(2.,$));\n#3=PIPE('c',\n#4=JOINT(());",
        ),
    );
    let mut params = session.at("m.stp", "^#1");
    params["range"]["end"] = json!({"line": 4, "character": 0});
    let hints = session.editor.request("textDocument/inlayHint", params).unwrap();
    assert_eq!(strings(&hints, "label"), ["name:", "bore:", "surface:"].repeat(2));
    assert_eq!(hints[4]["position"], session.at("m.stp", "PIPE(^2.")["position"]);
    let help = session.ask("signatureHelp", "m.stp", "'c',^");
    assert_eq!(
        help["signatures"][0]["label"],
        "pipe(name : STRING, bore : size, surface : OPTIONAL finish)"
    );
    assert_eq!(help["activeParameter"], 1);
}

#[test]
fn references_skip_strings_comments_and_longer_numbers() {
    let mut session = Session::plant();
    session.set("m.stp", &model("PLANT", &format!("{RECORDS}\n#12=PIPE('#1',1.,$);")));
    assert_eq!(lines(&session.ask("definition", "m.stp", "(#1,#2^)")), ["m.stp:4"]);
    assert_eq!(session.ask("definition", "m.stp", "#^9"), json!([]));
    assert_eq!(
        lines(&session.ask("references", "m.stp", "^#1=")),
        ["m.stp:3", "m.stp:5", "m.stp:6"]
    );
}

#[test]
fn completion_offers_entities_and_items() {
    let mut session = Session::plant();
    session
        .set("m.stp", &model("PLANT", "#1=PI\n#2=PIPE('a',1.,.S\n#3=(\n#4=PIPE('a',1.,.ROUGH.);"));
    assert_eq!(session.completions("m.stp", "#1=PI^"), ["JOINT", "PIPE"]);
    assert_eq!(session.completions("m.stp", "#3=(^"), ["JOINT", "PART", "PIPE"]);
    assert_eq!(session.completions("m.stp", ",.S^"), [".ROUGH.", ".SMOOTH."]);
    assert!(session.completions("m.stp", "('a^'").is_empty());
    let edit = &session.ask("completion", "m.stp", ".RO^UGH.")[1]["textEdit"];
    assert_eq!(session.covered("m.stp", &edit["range"]), ".ROUGH.");
}

#[test]
fn a_built_in_schema_needs_no_text_and_an_unknown_schema_is_reported() {
    let mut session = Session::new(Folder::new());
    let data = "#1=IFCDIRECTION((0.,0.));\n#2=IFCPROPERTYSINGLEVALUE('a',$,IFCBOOLEAN(.T.),$);";
    assert_eq!(
        codes(&session.set("m.ifc", &model("IFC4", data))),
        ["IfcDirection.MagnitudeGreaterZero"]
    );
    session.expect_hover("m.ifc", "'a',^$", &["Description : OPTIONAL IfcText"]);
    assert_eq!(session.completions("m.ifc", "(.^T."), [".T.", ".F."]);
    assert!(session.completions("m.ifc", "IFCBOO^L").contains(&"IFCLABEL".to_owned()));
    let entities = session.completions("m.ifc", "#1=^");
    assert!(entities.contains(&"IFCWALL".to_owned()) && !entities.contains(&"IFCROOT".to_owned()));

    let found = session.set("m.ifc", &model("NOWHERE", "#1=A(#2);\n#2=B();"));
    assert!(found[0]["message"].as_str().unwrap().contains("its schema NOWHERE was not found"));
    assert_eq!(lines(&session.ask("definition", "m.ifc", "(^#2")), ["m.ifc:4"]);
}

#[test]
fn a_finding_marks_the_right_value_if_two_attributes_have_the_same_name() {
    let schema = "SCHEMA s; TYPE size = REAL; WHERE positive : SELF > 0; END_TYPE;
        ENTITY a; END_ENTITY; ENTITY b SUBTYPE OF (a); width : size; END_ENTITY;
        ENTITY c SUBTYPE OF (a); width : size; END_ENTITY; END_SCHEMA;";
    let mut session = Session::new(Folder::new().file("s.exp", schema));
    let found = session.set("m.stp", &model("S", "#1=(A()B(1.)C(-2.));"));
    assert_eq!(session.covered("m.stp", &found[0]["range"]), "-2.");
    let found = session.set("m.stp", &model("S", "#1=(C(-2.)A()B(-3.));"));
    let marked = [0, 1].map(|it| session.covered("m.stp", &found[it]["range"]).to_owned());
    assert_eq!(marked, ["-2.", "-3."]);
}

#[test]
fn a_model_with_another_extension_may_start_with_a_byte_order_mark() {
    let mut session = Session::plant();
    let (uri, text) = (session.uri("m.txt"), format!("\u{feff}{}", model("PLANT", RECORDS)));
    let document = json!({"uri": uri, "languageId": "plaintext", "version": 1, "text": text});
    session.editor.notify("textDocument/didOpen", json!({"textDocument": document})).unwrap();
    session.texts.insert("m.txt".into(), text);
    session.expect_hover("m.txt", "^20.", &["bore : size"]);
}

#[test]
fn completion_offers_nothing_inside_a_comment() {
    let mut session = Session::plant();
    session.set("m.stp", &model("PLANT", "#1=PIPE('/*',2.,/* a */ /* b */ .R);\n#2=/* c */P"));
    assert!(session.ask("completion", "m.stp", "/* b^ */").is_null());
    assert!(session.ask("completion", "m.stp", "/* c^ */").is_null());
    assert_eq!(session.completions("m.stp", " .R^)"), [".ROUGH.", ".SMOOTH."]);
    assert!(session.completions("m.stp", "*/P^").contains(&"PIPE".to_owned()));
}

#[test]
fn a_model_is_told_when_it_cannot_be_checked_as_the_project_intends() {
    let entry = "version = 1\n[[generate]]\nschema = 'plant.exp'";
    for (file, text, expected) in [
        (
            "express.toml",
            format!("{entry}\nproject_rules = ['gone.exp']"),
            "express.toml is ignored",
        ),
        (
            "express.toml",
            format!("{entry}\nknowledge = ['parts.exp']"),
            "the knowledge that express.toml gives is ignored",
        ),
        (
            "express.toml",
            entry.replace("'plant.exp'", "['plant.exp', 'ifc4']"),
            "run `express fetch ifc4`",
        ),
        (
            "express.toml",
            entry.replace("'plant.exp'", "['plant.exp', 'ap203']"),
            "run `express fetch ap203`",
        ),
        (
            "old.exp",
            PLANT.replace("10", "20"),
            "with old.exp, but plant.exp declares its schema too",
        ),
    ] {
        let folder = Folder::new().file("parts.exp", PARTS).file("plant.exp", PLANT);
        let mut session = Session::new(folder.file(file, &text));
        let found = session.set("m.stp", &model("PLANT", "#1=PIPE('a',1.,$);"));
        let messages = strings(&found.into(), "message");
        assert!(messages.len() == 1 && messages[0].contains(expected), "{text}: {messages:?}");
    }
}

#[test]
fn a_header_with_an_empty_schema_name_is_reported() {
    let found = Session::plant().set("m.stp", &model("", "#1=PIPE('a',1.,$);"));
    assert!(found[0]["message"].as_str().unwrap().contains("no schema name can be read"));
}

#[test]
fn a_pack_of_the_project_file_is_not_run_because_validate_does_not_run_it() {
    let mut session = Session::new(folder_with_a_pack());
    let text = model("PLANT", "#1=PIPE('a',1.,$);");
    std::fs::write(session.folder.0.path().join("m.stp"), &text).unwrap();
    session.folder.run("validate m.stp --schema plant.exp").expect(0, &[]);
    session.folder.run("validate m.stp --schema plant.exp --rules site").expect(1, &["wide.w"]);
    assert_eq!(session.set("m.stp", &text), [] as [Value; 0]);
}

#[test]
fn hover_describes_an_item_wherever_it_stands_in_a_value() {
    let schema = r#"SCHEMA s; TYPE colour = ENUMERATION OF (red); END_TYPE;
        (*"s.colour.red" Like blood. *) TYPE paint = SELECT (colour); END_TYPE;
        ENTITY e; a : colour; b : LIST OF colour; c : paint; END_ENTITY; END_SCHEMA;"#;
    let mut session = Session::new(Folder::new().file("s.exp", schema));
    session.set("m.stp", &model("S", "#1=E(.RED.,(.RED.),COLOUR(.RED.));"));
    for marked in ["E(.^RED", ",(.^RED", "COLOUR(.^RED"] {
        session.expect_hover("m.stp", marked, &["Like blood."]);
    }
}
