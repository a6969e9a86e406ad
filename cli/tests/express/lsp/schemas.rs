//! Diagnostics, fixes, hover, navigation, symbols, formatting and completion in a schema.

use super::*;

#[test]
fn diagnostics_are_those_of_check_and_come_with_explanations() {
    let text = PLANT.replace("bore < 10", "boer < 10");
    let mut session = Session::new(Folder::new().file("parts.exp", PARTS).file("plant.exp", &text));
    let found = session.set("plant.exp", &text);
    let checked = session.folder.run("check plant.exp --format json").json();
    assert_eq!(codes(&found), strings(&checked["diagnostics"], "code"));
    assert_eq!(found[0]["message"], "`boer` is not declared\nhelp: did you mean `bore`?");
    assert_eq!(session.covered("plant.exp", &found[0]["range"]), "boer");
    assert_eq!(found[0]["codeDescription"]["href"], session.uri("cache/editor/undeclared-name.md"));
    let summary = express_parser::Code::UndeclaredName.summary();
    assert!(session.folder.read("cache/editor/undeclared-name.md").contains(summary));
    session.expect_hover("plant.exp", "bo^er", &[summary]);
    assert!(session.set("plant.exp", PLANT).is_empty());
}

#[test]
fn each_quick_fix_removes_its_diagnostic() {
    let mut session = Session::plant();
    for (right, wrong, count) in [
        ("bore < 10", "bo^er < 10", 3),
        ("bore : size", "bore : si^ez", 1),
        ("'PARTS.JOINT.ENDS'", "'PARTS.JOINT.^END'", 3),
        ("'PLANT.' + 'PIPE'", "'PLANT.' + 'PI^EP'", 3),
        ("-- A tube.", "-- allow(missing-return, undecl^ard-name)", 2),
        ("SUBTYPE OF", "SUB^TYP OF", 1),
        ("-- A tube.", "(*\"plant.pipe.b^or\" A tube. *)", 2),
    ] {
        let text = PLANT.replace(right, &wrong.replace('^', ""));
        assert_ne!(session.set("plant.exp", &text), [] as [Value; 0], "{wrong}");
        let fixes = session.ask("codeAction", "plant.exp", wrong);
        let fixed: Vec<String> = fixes
            .as_array()
            .unwrap()
            .iter()
            .map(|it| session.edited("plant.exp", &it["edit"]))
            .collect();
        assert_eq!(fixed.len(), count, "{fixes:#}");
        for text in fixed {
            assert_eq!(session.set("plant.exp", &text), [] as [Value; 0], "{text}");
        }
    }
}

#[test]
fn hover_shows_descriptions_types_and_inherited_attributes() {
    let mut session = Session::plant();
    session.set("plant.exp", PLANT);
    let pipe = [
        "ENTITY pipe SUBTYPE OF (part)",
        "A tube.",
        "-- from part\nname : STRING;",
        "surface : OPTIONAL finish;",
    ];
    session.expect_hover("plant.exp", "ENTITY pi^pe", &pipe);
    session.expect_hover(
        "plant.exp",
        "^bore < 10",
        &["bore : size", "TYPE size = REAL", "The inner diameter."],
    );
    session.expect_hover("plant.exp", "(pa^rt)", &["Anything that can be ordered."]);
    session.expect_hover("plant.exp", "| ^j.", &["j : joint"]);
    session.expect_hover("plant.exp", "<> ^rough", &["finish.rough"]);
    assert_eq!(session.ask("hover", "plant.exp", "WH^ERE"), Value::Null);
}

#[test]
fn definitions_and_references_cross_files_and_enter_strings() {
    let mut session = Session::plant();
    session.set("plant.exp", PLANT);
    for (marked, expected) in [
        ("FROM ^parts", "parts.exp:1"),
        ("(part^)", "parts.exp:5"),
        ("[1].^name", "parts.exp:6"),
        ("'PARTS.JO^INT.ENDS'", "parts.exp:8"),
        ("'PARTS.JOINT.EN^DS'", "parts.exp:8"),
        ("+ 'PI^PE'", "plant.exp:4"),
        ("<> ^rough", "parts.exp:3"),
    ] {
        assert_eq!(lines(&session.ask("definition", "plant.exp", marked)), [expected], "{marked}");
    }
    session.editor.close(&session.uri("plant.exp")).unwrap();
    session.set("parts.exp", PARTS);
    let mut params = session.at("parts.exp", "^ends");
    let found = session.editor.request("textDocument/references", params.clone()).unwrap();
    assert_eq!(lines(&found), ["parts.exp:8", "plant.exp:9", "plant.exp:9"]);
    params["context"] = json!({"includeDeclaration": false});
    let found = session.editor.request("textDocument/references", params).unwrap();
    assert_eq!(lines(&found), ["plant.exp:9", "plant.exp:9"]);
}

#[test]
fn references_follow_a_name_that_an_import_changes() {
    let middle = "SCHEMA middle; USE FROM parts (joint AS link); END_SCHEMA;";
    let top = "SCHEMA top; USE FROM middle;\nTYPE t = SET OF link; END_TYPE; END_SCHEMA;";
    let folder = Folder::new().file("parts.exp", PARTS).file("middle.exp", middle);
    let mut session = Session::new(folder.file("top.exp", top));
    session.set("parts.exp", PARTS);
    let found = lines(&session.ask("references", "parts.exp", "^joint"));
    assert_eq!(found, ["middle.exp:1", "middle.exp:1", "parts.exp:8", "top.exp:2"]);
}

#[test]
fn symbols_are_listed_for_a_file_and_found_in_the_workspace() {
    let tree = json!({"capabilities": {"textDocument": {"documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}});
    let mut session = Session::with(Folder::new().file("deep/parts.exp", PARTS), tree);
    session.set("plant.exp", PLANT);
    let symbols = session.ask("documentSymbol", "plant.exp", "^SCHEMA");
    assert_eq!(strings(&symbols[0]["children"], "name"), ["pipe"]);
    let members = strings(&symbols[0]["children"][0]["children"], "name");
    assert_eq!(members, ["bore", "surface", "narrow", "joined", "typed"]);
    let found = session.editor.request("workspace/symbol", json!({"query": "PT"})).unwrap();
    assert_eq!(strings(&found, "name")[0], "part");
    assert_eq!(found[0]["location"]["uri"], session.uri("deep/parts.exp"));
}

#[test]
fn formatting_equals_fmt_and_keeps_line_ends() {
    let text = "schema a;\r\ntype b=real; -- größe\r\nend_type;end_schema;";
    let mut session = Session::new(Folder::new().file("a.exp", text));
    session.set("a.exp", text);
    let formatted = apply(text, &session.ask("formatting", "a.exp", "^schema"));
    session.folder.run("fmt a.exp").expect(0, &[]);
    assert_eq!(formatted, session.folder.read("a.exp"));
    session.set("a.exp", "schema a; type");
    assert_eq!(session.ask("formatting", "a.exp", "^schema"), json!([]));
}

#[test]
fn completion_works_in_a_declaration_that_is_half_typed() {
    let mut session = Session::plant();
    for (typed, first_words) in [
        ("WHERE w : SELF.^", &["bore", "surface", "name"][..]),
        ("WHERE w : SELF\\part.n^", &["name"]),
        ("WHERE w : SIZEOF(QUERY(j <* USEDIN(SELF, 'PARTS.JOINT.ENDS') | j.^", &["ends"]),
        ("WHERE w : SIZEOF(QUERY(j <* USEDIN(SELF, 'PARTS.JOINT.ENDS') | j.ends[1].^", &["name"]),
        ("WHERE w : SIZEOF(QUERY(j <* [] | ^", &["j", "name", "bore"]),
        ("WHERE w : SELF.^\n v : bore > 1;", &["bore"]),
        ("WHERE w : USEDIN(SELF.^", &["bore"]),
        ("WHERE w : surface = finish.^", &["rough", "smooth"]),
        ("WHERE w : ^", &["name", "bore", "surface"]),
        ("WHERE w : 'PARTS.JOINT.^", &["ENDS"]),
        ("length : ^", &["size", "finish", "part"]),
        ("SELF\\part.^", &["name"]),
        ("INVERSE joints : SET OF joint FOR ^", &["ends"]),
    ] {
        let (head, _) = PLANT.split_once("WHERE").unwrap();
        let text = format!("{head}{}\nEND_ENTITY;\nEND_SCHEMA;", typed.replace('^', ""));
        assert_eq!(codes(&session.set("plant.exp", &text))[0], "syntax");
        let words = session.completions("plant.exp", typed);
        let words: Vec<&str> =
            words.iter().map(String::as_str).filter(|it| *it != "pipe").collect();
        assert!(words.starts_with(first_words), "{typed}: {words:?}");
        session.expect_hover("plant.exp", "^bore : size", &["The inner diameter."]);
        assert_eq!(lines(&session.ask("definition", "plant.exp", "(^part)")), ["parts.exp:5"]);
    }
}

#[test]
fn completion_offers_keywords_and_items_but_nothing_in_remarks() {
    let mut session = Session::plant();
    session.set("plant.exp", PLANT);
    let words = session.completions("plant.exp", "<> ro^");
    assert!(
        ["rough", "SIZEOF", "QUERY", "joint"].iter().all(|it| words.iter().any(|word| word == it))
    );
    assert!(session.completions("plant.exp", "parts;\n^").contains(&"ENTITY".to_owned()));
    assert!(session.completions("plant.exp", "A tu^be").is_empty());
}

#[test]
fn project_rules_see_a_built_in_schema_whose_text_is_absent() {
    let rules = "SCHEMA site; USE FROM IFC4;
        RULE named FOR (IfcWall); WHERE w : SIZEOF(QUERY(w <* IfcWall | NOT EXISTS(w.Name))) = 0; END_RULE;
        FUNCTION dot(a : IfcDirection) : REAL; RETURN (IfcDotProduct(a, a)); END_FUNCTION;
        END_SCHEMA;";
    let mut session = Session::new(Folder::new());
    assert_eq!(session.set("site.exp", rules), [] as [Value; 0]);
    session.expect_hover(
        "site.exp",
        "(Ifc^Wall)",
        &["-- from IfcRoot", "Name : OPTIONAL IfcLabel;", "Official page"],
    );
    let target = &session.ask("definition", "site.exp", "w.^Name")[0];
    assert_eq!(target["uri"], session.uri("cache/editor/IFC4.exp"));
    let declarations = session.folder.read("cache/editor/IFC4.exp");
    assert!(
        declarations[offset(&declarations, &target["range"]["start"])..]
            .starts_with("Name : OPTIONAL")
    );
    assert_eq!(
        codes(&session.set("site.exp", &rules.replace("w.Name", "w.Nmae"))),
        ["undeclared-name"]
    );
    session.set("site.exp", &rules.replace("w.Name))) = 0;", "w."));
    assert!(session.completions("site.exp", "(w.^").contains(&"GlobalId".to_owned()));
}

#[test]
fn project_rules_use_a_copy_of_a_built_in_schema_that_lies_beside_them() {
    let own = "SCHEMA ifc4; ENTITY hut; END_ENTITY; END_SCHEMA;";
    let mut session = Session::new(Folder::new().file("own.exp", own));
    let rules =
        "SCHEMA site; USE FROM ifc4; RULE r FOR (hut); WHERE EXISTS(hut); END_RULE; END_SCHEMA;";
    assert_eq!(session.set("site.exp", rules), [] as [Value; 0]);
    assert_eq!(lines(&session.ask("definition", "site.exp", "(^hut)")), ["own.exp:1"]);
}

#[test]
fn the_project_file_gives_search_folders_allowed_codes_and_rule_files() {
    let project = "version = 1\nsearch = ['lib']\nallow = ['undeclared-name']
        [[generate]]\nschema = 'plant.exp'\nproject_rules = ['rules/site.exp']";
    let rules = "SCHEMA site; USE FROM plant; RULE r FOR (pipe); WHERE w : pipe[1].bore > 1; END_RULE; END_SCHEMA;";
    let folder = Folder::new().file("lib/parts.exp", PARTS).file("plant.exp", PLANT);
    let mut session =
        Session::new(folder.file("rules/site.exp", rules).file("express.toml", project));
    assert!(session.set("plant.exp", &PLANT.replace("bore < 10", "boer < 10")).is_empty());
    assert!(session.set("rules/site.exp", rules).is_empty());
    assert_eq!(lines(&session.ask("definition", "rules/site.exp", ".^bore")), ["plant.exp:5"]);

    std::fs::write(session.folder.0.path().join("express.toml"), "version = 9").unwrap();
    let changes = json!({"changes": [{"uri": session.uri("express.toml"), "type": 2}]});
    session.editor.notify("workspace/didChangeWatchedFiles", changes).unwrap();
    let found =
        session.editor.diagnostics_where(&session.uri("plant.exp"), &|it| !it.is_empty()).unwrap();
    assert_eq!(codes(&found)[0], "schema-not-found");
    assert!(
        found.last().unwrap()["message"].as_str().unwrap().starts_with("express.toml is ignored")
    );
}

#[test]
fn an_allow_remark_goes_after_the_byte_order_mark() {
    let mut session = Session::plant();
    session.set("plant.exp", &format!("\u{feff}{}", PLANT.replace("bore < 10", "boer < 10")));
    let fixes = session.ask("codeAction", "plant.exp", "bo^er");
    let text = session.edited("plant.exp", &fixes[2]["edit"]);
    assert!(text.starts_with("\u{feff}-- allow(undeclared-name)\nSCHEMA"), "{text}");
    assert_eq!(session.set("plant.exp", &text), [] as [Value; 0]);
}

#[test]
fn completion_offers_only_entities_in_a_list_of_entities_and_nothing_in_a_number() {
    let mut session = Session::plant();
    for (typed, expected) in [
        ("ENTITY e SUBTYPE OF (part, ^); END_ENTITY;", &["e", "joint", "part"][..]),
        ("RULE r FOR (^); WHERE TRUE; END_RULE;", &["joint", "part"]),
        ("ENTITY e; x : REAL; WHERE x > 1.^; END_ENTITY;", &[]),
    ] {
        let text = format!("SCHEMA s; USE FROM parts; {typed} END_SCHEMA;");
        session.set("s.exp", &text.replace('^', ""));
        let mut words = session.completions("s.exp", typed);
        words.sort();
        assert_eq!(words, expected, "{typed}");
    }
}

#[test]
fn quick_fixes_are_left_out_if_the_editor_asks_for_other_actions() {
    let mut session = Session::plant();
    session.set("plant.exp", &PLANT.replace("bore < 10", "boer < 10"));
    for (kind, count) in [("quickfix", 3), ("source.fixAll", 0)] {
        let mut params = session.at("plant.exp", "bo^er");
        params["context"] = serde_json::json!({"diagnostics": [], "only": [kind]});
        let actions = session.editor.request("textDocument/codeAction", params).unwrap();
        assert_eq!(actions.as_array().unwrap().len(), count, "{kind}");
    }
}

#[test]
fn after_a_dot_items_need_a_type_name_and_attributes_need_a_declared_name() {
    let mut session = Session::plant();
    let (items, all) = (&["rough", "smooth"][..], &["ends", "finish", "name", "x"][..]);
    for (typed, expected) in [
        ("finish = finish.^", items),
        ("NOT (finish.r^ = finish)", items),
        ("SELF.finish.^", &[]),
        ("finish.rough.^", &[]),
        ("rough.^", &[]),
        ("nope.^", &[]),
        ("x.nope.^", &[]),
        ("SELF\\nope.^", &[]),
        ("nope(x)[1].n^ = ''", &[]),
        ("(nope).^", &[]),
        ("USEDIN(SELF, '')[1].^", all),
        ("nope + USEDIN(x, '')[1].^", all),
    ] {
        let text = format!(
            "SCHEMA s; USE FROM parts;
            ENTITY e; finish : finish; x : part; WHERE w : {typed}; END_ENTITY; END_SCHEMA;"
        );
        session.set("s.exp", &text.replace('^', ""));
        let mut words = session.completions("s.exp", &format!("w : {typed}"));
        words.sort();
        assert_eq!(words, expected, "{typed}");
    }
}

#[test]
fn completion_offers_what_belongs_in_each_part_of_a_declaration() {
    let mut session = Session::plant();
    let types = &["finish", "joint", "part", "size", "t"][..];
    let subtypes = &["AND", "ANDOR", "ONEOF", "e", "joint", "part"][..];
    for (typed, expected) in [
        ("TYPE t = SELECT (part, ^); END_TYPE;", types),
        ("TYPE t = ENUMERATION BASED_ON f^; END_TYPE;", types),
        ("TYPE t = ENUMERATION OF (a, ^); END_TYPE;", &[]),
        ("ENTITY e SUPERTYPE OF (ONEOF(part, ^)); END_ENTITY;", subtypes),
        ("ENTITY e SUPERTYPE OF (ONEOF(part, joint) ANDOR ^); END_ENTITY;", subtypes),
        ("SUBTYPE_CONSTRAINT c FOR p^; END_SUBTYPE_CONSTRAINT;", &["joint", "part"]),
        ("REFERENCE FROM parts (size, ^);", &types[..4]),
        ("REFERENCE FROM parts (j^);", &types[..4]),
        ("ENTITY ta^; END_ENTITY;", &[]),
        ("CONSTANT c : BINARY := %10^; END_CONSTANT;", &[]),
        ("CONSTANT c : STRING := 'PARTS.' + 'JOINT.' + '^'; END_CONSTANT;", &["ENDS"]),
    ] {
        let text = format!("SCHEMA s; USE FROM parts; {typed} END_SCHEMA;");
        session.set("s.exp", &text.replace('^', ""));
        let mut words = session.completions("s.exp", typed);
        words.sort();
        assert_eq!(words, expected, "{typed}");
    }
    for typed in ["TYPE t = ^", "TYPE t = LIST OF UNIQUE ^"] {
        let text = format!("SCHEMA s; USE FROM parts; {typed}; END_TYPE; END_SCHEMA;");
        session.set("s.exp", &text.replace('^', ""));
        assert!(types.contains(&session.completions("s.exp", typed)[0].as_str()), "{typed}");
    }
}

#[test]
fn workspace_symbols_include_search_folders_outside_the_folders_of_the_editor() {
    let library = Folder::new().file("parts.exp", PARTS);
    let project = format!("version = 1\nsearch = ['{}']", library.0.path().display());
    let mut session = Session::new(Folder::new().file("express.toml", &project));
    session.set("plant.exp", PLANT);
    let found = session.editor.request("workspace/symbol", json!({"query": "joint"})).unwrap();
    assert_eq!(strings(&found, "name"), ["joint"]);
}

#[test]
fn hover_shows_no_parentheses_for_a_function_without_parameters() {
    let mut session = Session::new(Folder::new());
    session.set("s.exp", "SCHEMA s; FUNCTION one : REAL; RETURN (1.0); END_FUNCTION; END_SCHEMA;");
    session.expect_hover("s.exp", "^one", &["FUNCTION one : REAL"]);
}
