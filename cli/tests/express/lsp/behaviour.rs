//! Positions, unsaved texts, stale work, and input that is not valid.

use super::models::model;
use super::*;

#[test]
fn positions_are_right_in_both_encodings_and_with_every_line_end() {
    for (encoding, length) in
        [("utf-8", str::len as fn(&str) -> usize), ("utf-16", |it| it.encode_utf16().count())]
    {
        let capabilities =
            json!({"capabilities": {"general": {"positionEncodings": ["utf-32", encoding]}}});
        let mut session = Session::with(
            Folder::new().file("parts.exp", PARTS).file("plant.exp", PLANT),
            capabilities,
        );
        assert_eq!(session.editor.greeting["capabilities"]["positionEncoding"], encoding);
        let range = |line: usize, before: &str, word: &str| {
            let at = |column| json!({"line": line, "character": column});
            json!({"start": at(length(before)), "end": at(length(before) + word.len())})
        };
        for line_end in ["\n", "\r\n", "\r"] {
            let (first, second) = ("\u{feff}SCHEMA s; (* é *) TYPE ", "(* 😀ß *) TYPE u = ");
            let text = format!(
                "{first}size = REAL; END_TYPE;{line_end}{second}siez; END_TYPE; END_SCHEMA;"
            );
            assert_eq!(session.set("größe 1.exp", &text)[0]["range"], range(1, second, "siez"));
            let uri = session.uri("größe 1.exp");
            session.editor.change(&uri, range(1, second, "siez"), "size").unwrap();
            let found = session.editor.request_at(
                "definition",
                &uri,
                range(1, second, "")["start"].clone(),
            );
            assert_eq!(found.unwrap(), json!([{"uri": uri, "range": range(0, first, "size")}]));

            let before = "#1=PIPE('😀ß',";
            let text = model("PLANT", &format!("{before}-1.,$);")).replace('\n', line_end);
            assert_eq!(session.set("m.stp", &text)[0]["range"], range(2, before, "-1."));
            let uri = session.uri("m.stp");
            session.editor.change(&uri, range(2, before, "-"), "").unwrap();
            assert!(session.editor.diagnostics(&uri).unwrap().iter().all(|it| it["severity"] != 1));
        }
    }
}

#[test]
fn an_unsaved_text_counts_for_the_schemas_that_import_it() {
    let mut session = Session::plant();
    let plant = session.uri("plant.exp");
    assert!(session.set("plant.exp", PLANT).is_empty());
    session.set("parts.exp", &PARTS.replace("TYPE size", "TYPE width"));
    let found = session.editor.diagnostics_where(&plant, &|it| !it.is_empty()).unwrap();
    assert_eq!(codes(&found), ["undeclared-type"]);
    session.editor.close(&session.uri("parts.exp")).unwrap();
    session.editor.diagnostics_where(&plant, &|it| it.is_empty()).unwrap();
}

#[test]
fn a_file_that_was_never_saved_can_be_imported() {
    let mut session = Session::new(Folder::new());
    session.set("parts.exp", PARTS);
    assert_eq!(session.set("plant.exp", PLANT), [] as [Value; 0]);
}

#[test]
fn an_error_in_an_imported_file_is_shown_there_until_the_importer_is_closed() {
    let mut session = Session::new(Folder::new().file("parts.exp", &PARTS.replace("= REAL", "= ")));
    session.set("plant.exp", PLANT);
    let parts = session.uri("parts.exp");
    assert_eq!(codes(&session.editor.diagnostics_where(&parts, &|_| true).unwrap()), ["syntax"]);
    session.editor.close(&session.uri("plant.exp")).unwrap();
    session.editor.diagnostics_where(&parts, &|it| it.is_empty()).unwrap();
}

#[test]
fn a_text_without_a_file_is_checked() {
    let mut session = Session::new(Folder::new());
    let document = json!({"uri": "untitled:Untitled-1", "languageId": "express", "version": 1, "text": "SCHEMA s; TYPE t = u; END_TYPE; END_SCHEMA;"});
    session.editor.notify("textDocument/didOpen", json!({"textDocument": document})).unwrap();
    let found = session.editor.diagnostics_where("untitled:Untitled-1", &|_| true).unwrap();
    assert_eq!(codes(&found), ["undeclared-type"]);
}

#[test]
fn a_burst_of_edits_is_not_checked_edit_by_edit() {
    for (name, text) in
        [("plant.exp", PLANT.to_owned()), ("m.stp", model("PLANT", "#1=PIPE('a',1.,$);"))]
    {
        let mut session = Session::plant();
        session.set(name, &text);
        let uri = session.uri(name);
        let edit = |version| {
            let params = json!({"textDocument": {"uri": uri, "version": version}, "contentChanges": [{"text": text}]});
            let body =
                json!({"jsonrpc": "2.0", "method": "textDocument/didChange", "params": params})
                    .to_string();
            format!("Content-Length: {}\r\n\r\n{body}", body.len())
        };
        session.editor.write(String::from_iter((2..=200).map(edit)).as_bytes()).unwrap();
        let mut checks = 0;
        while session.editor.published[&uri]["version"] != 200 {
            session.editor.receive().unwrap();
            checks += 1;
        }
        assert!(checks < 199, "{name} was checked after every edit");
    }
}

#[test]
fn hover_is_answered_while_a_validation_runs() {
    let endless = "SCHEMA slow; ENTITY e; n : INTEGER; WHERE w : spin(n); END_ENTITY;
        FUNCTION spin(n : INTEGER) : BOOLEAN; REPEAT WHILE n > 0; n := n + 1; END_REPEAT; RETURN (TRUE); END_FUNCTION;
        END_SCHEMA;";
    let mut session = Session::new(Folder::new().file("slow.exp", endless));
    let (uri, text) = (session.uri("m.stp"), model("SLOW", "#1=E(1);"));
    session.editor.open(&uri, &text).unwrap();
    session.texts.insert("m.stp".into(), text);
    for _ in 0..3 {
        session.expect_hover("m.stp", "(^1)", &["n : INTEGER"]);
    }
    assert!(!session.editor.published.contains_key(&uri));
    session.editor.finish().unwrap();
}

#[test]
fn no_message_ends_the_server() {
    let mut session = Session::plant();
    session.set("plant.exp", PLANT);
    let large_id = r#"{"id":99999999999,"method":"shutdown"}"#;
    for body in ["", "{", "[]", "null", r#"{"id":1.5}"#, large_id, &"[".repeat(100_000)] {
        session.editor.send(body).unwrap();
        assert_eq!(session.editor.receive().unwrap()["error"]["code"], -32700, "{body:.20}");
    }
    session.editor.write(b"no header\r\n\xff\r\n\r\nContent-Length: many\r\n\r\n").unwrap();
    let document = json!({"uri": session.uri("plant.exp"), "text": 1});
    for params in [
        json!(null),
        json!(3),
        json!([]),
        json!({"textDocument": 1}),
        json!({"textDocument": document, "contentChanges": [1, {"range": 2}]}),
    ] {
        for method in [
            "textDocument/didOpen",
            "textDocument/didChange",
            "workspace/didChangeWatchedFiles",
            "other",
        ] {
            session.editor.notify(method, params.clone()).unwrap();
        }
        for (method, code) in [("textDocument/hover", -32602), ("other", -32601)] {
            let id = session.editor.ask(method, params.clone()).unwrap();
            assert_eq!(session.editor.response(id).unwrap()["error"]["code"], code);
        }
    }
    // Half of a UTF-16 pair is not a character, but the text around it must arrive.
    let half = r#"{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:a.exp","text":"(* \ud83d \\ud83d *) x"}}}"#;
    session.editor.send(half).unwrap();
    let found = session.editor.diagnostics_where("untitled:a.exp", &|_| true).unwrap();
    assert_eq!(found[0]["range"]["start"]["character"], 15);

    let deep = format!("SCHEMA s; CONSTANT c : REAL := {}1", "(".repeat(100_000));
    let long =
        format!("SCHEMA s; CONSTANT c : REAL := 1{}; END_CONSTANT; END_SCHEMA;", "+1".repeat(990));
    for text in
        ["", "SCHEMA", "END_SCHEMA;", "USE FROM ifc4;", "ENTITY e; END_ENTITY;", &deep, &long]
    {
        session.set("odd.exp", text);
        assert!(session.ask("completion", "odd.exp", "^").is_array());
        session.set("odd.ifc", text);
        assert!(session.ask("hover", "odd.ifc", "^").is_null());
    }
    session.expect_hover("plant.exp", "ENTITY ^pipe", &["A tube."]);
    session.editor.finish().unwrap();
}

#[test]
fn the_server_exits_with_1_if_its_input_ends_before_a_shutdown() {
    assert_eq!(Folder::new().run("lsp --stdio").expect(1, &[]).out, "");
}
