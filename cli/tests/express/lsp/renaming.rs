//! Rename in a schema, and the renames that the server refuses.

use super::*;

impl Session {
    /// Returns the `WorkspaceEdit` of a rename, or the reason why it is refused.
    fn rename(&mut self, name: &str, marked: &str, new: &str) -> Result<Value, String> {
        let mut params = self.at(name, marked);
        params["newName"] = new.into();
        self.editor.request("textDocument/rename", params).map_err(|it| it.to_string())
    }

    /// Renames the name at `marked` to `tube`, and returns the warnings that the server shows.
    fn warnings_of_rename(&mut self, name: &str, marked: &str) -> String {
        let mut params = self.at(name, marked);
        params["newName"] = "tube".into();
        let id = self.editor.ask("textDocument/rename", params).unwrap();
        let mut warnings = String::new();
        loop {
            let message = self.editor.receive().unwrap();
            if message["id"] == id {
                assert!(message["result"].is_object(), "{message}");
                return warnings;
            }
            warnings.extend(message["params"]["message"].as_str());
        }
    }
}

#[test]
fn a_rename_reaches_files_that_are_not_open() {
    let mut session = Session::plant();
    session.set("parts.exp", PARTS);
    let edit = session.rename("parts.exp", "^ends", "sides").unwrap();
    assert_eq!(session.edited("parts.exp", &edit), PARTS.replace("ends", "sides"));
    assert_eq!(
        session.edited("plant.exp", &edit),
        PLANT.replace("ends", "sides").replace("ENDS", "SIDES")
    );
    let edit = session.rename("parts.exp", "SCHEMA ^parts", "stock").unwrap();
    assert_eq!(
        session.edited("plant.exp", &edit),
        PLANT.replace("parts", "stock").replace("PARTS", "STOCK")
    );
}

#[test]
fn a_rename_changes_exactly_the_marked_names() {
    // Each `@` stands for the name that is renamed. The name `old` elsewhere is something else.
    for body in [
        "ENTITY a; @ : REAL; END_ENTITY; ENTITY b SUBTYPE OF (a); SELF\\a.@ : INTEGER; UNIQUE u : @; END_ENTITY;
         ENTITY c; old : REAL; p : b; WHERE w : old > p.@; END_ENTITY; (*\"s.a.@\" Tagged. *)",
        "ENTITY a; @ : b; END_ENTITY; ENTITY b; INVERSE i : SET OF a FOR @; END_ENTITY;",
        "ENTITY @; f : STRING; WHERE w : 's.@' IN TYPEOF(SELF); data : f <> 's.old'; END_ENTITY;
         RULE r FOR (@); WHERE w : SIZEOF(@) > 0; END_RULE;",
        "CONSTANT p : STRING := 's.'; END_CONSTANT; ENTITY @; WHERE w : p + '@' IN TYPEOF(SELF); END_ENTITY;",
        "TYPE t = ENUMERATION OF (@, b); END_TYPE; TYPE u = ENUMERATION OF (old); END_TYPE;
         ENTITY e; x : t; y : u; WHERE w : (x = @) OR (x = t.@) OR (y = old); END_ENTITY;",
        "FUNCTION f(@ : LIST OF REAL) : INTEGER; RETURN (SIZEOF(QUERY(old <* @ | old > 0))); END_FUNCTION;",
        "FUNCTION f(x : GENERIC : @) : GENERIC : @; RETURN (x); END_FUNCTION;",
    ] {
        let text = format!("SCHEMA s; {body} END_SCHEMA;");
        let mut session = Session::new(Folder::new());
        session.set("s.exp", &text.replace('@', "old"));
        let marked = format!("{}^old", &text[..text.find('@').unwrap()]);
        let edit = session.rename("s.exp", &marked, "fresh").unwrap();
        assert_eq!(session.edited("s.exp", &edit), text.replace('@', "fresh"));
    }
}

#[test]
fn a_name_that_an_import_gives_is_renamed_on_its_own() {
    let text =
        "SCHEMA s; USE FROM parts (joint AS link); ENTITY e; l : link; END_ENTITY; END_SCHEMA;";
    let mut session = Session::new(Folder::new().file("parts.exp", PARTS));
    session.set("s.exp", text);
    let edit = session.rename("s.exp", ": ^link", "tie").unwrap();
    assert_eq!(
        [session.edited("s.exp", &edit), session.edited("parts.exp", &edit)],
        [&text.replace("link", "tie"), PARTS]
    );
    let edit = session.rename("s.exp", "(^joint", "tie").unwrap();
    assert_eq!(
        [session.edited("s.exp", &edit), session.edited("parts.exp", &edit)],
        [text, PARTS].map(|it| it.replace("joint", "tie"))
    );
}

#[test]
fn a_rename_that_would_capture_or_clash_is_refused() {
    let text = "SCHEMA s; USE FROM parts;
        CONSTANT limit : REAL := 1.0; END_CONSTANT;
        ENTITY tap SUBTYPE OF (part); flow : REAL; WHERE w : flow < limit; END_ENTITY;
        ENTITY pump; flow : REAL; END_ENTITY;
        TYPE source = SELECT (tap, pump); END_TYPE;
        FUNCTION f(s : source; factor : REAL) : REAL; RETURN (s.flow * factor * limit); END_FUNCTION;
        END_SCHEMA;";
    let mut session = Session::new(Folder::new().file("parts.exp", PARTS));
    session.set("s.exp", text);
    session.set("parts.exp", PARTS);
    for (file, marked, new, reason) in [
        ("s.exp", "ENTITY ^pump", "TAP", "would clash with `s.tap` at s.exp:3"),
        ("s.exp", "ENTITY ^pump", "joint", "would cause a problem at s.exp:1"),
        ("parts.exp", "ENTITY ^joint", "pump", "would cause a problem at s.exp:1"),
        ("parts.exp", "^name :", "flow", "would clash with `tap.flow`"),
        ("s.exp", "^factor :", "s", "would clash"),
        ("s.exp", "^factor :", "limit", "s.exp:6"),
        ("s.exp", "^limit :", "name", "s.exp:3"),
        ("s.exp", "pump; ^flow", "rate", "the `flow` at s.exp:6 may also mean `tap.flow`"),
        ("s.exp", "ENTITY ^pump", "Select", "reserved word"),
        ("s.exp", "ENTITY ^pump", "sizeof", "reserved word"),
        ("s.exp", "ENTITY ^pump", "2 pumps", "is not a name"),
        ("s.exp", "^ENTITY pump", "x", "no name here"),
    ] {
        let why = session.rename(file, marked, new).unwrap_err();
        assert!(why.contains(reason), "{marked} to {new}: {why}");
    }
    session.set("s.exp", &text.replace("END_TYPE;", ""));
    assert!(
        session
            .rename("parts.exp", "^name :", "title")
            .unwrap_err()
            .contains("syntax error at s.exp")
    );
    session.set(
        "s.exp",
        "SCHEMA s; USE FROM ifc4; RULE r FOR (IfcWall); WHERE TRUE; END_RULE; END_SCHEMA;",
    );
    assert!(session.rename("s.exp", "^IfcWall", "wall").unwrap_err().contains("published schema"));
}

#[test]
fn an_attribute_that_a_subtype_inherits_from_an_unrelated_entity_counts_as_a_meaning() {
    let text =
        "SCHEMA s; ENTITY item; END_ENTITY; ENTITY bolt SUBTYPE OF (item); mass : REAL; END_ENTITY;
        ENTITY body; mass : REAL; END_ENTITY; ENTITY nut SUBTYPE OF (item, body); END_ENTITY;
        ENTITY star; mass : REAL; END_ENTITY;
        ENTITY kit; i : item; WHERE w : i.mass > 0; END_ENTITY; END_SCHEMA;";
    let mut session = Session::new(Folder::new());
    session.set("s.exp", text);
    assert_eq!(lines(&session.ask("definition", "s.exp", "i.^mass")), ["s.exp:1", "s.exp:2"]);
    let why = session.rename("s.exp", "body; ^mass", "weight").unwrap_err();
    assert!(why.contains("may also mean `bolt.mass`"), "{why}");
    assert!(session.rename("s.exp", "star; ^mass", "weight").is_ok());
}

#[test]
fn a_rename_leaves_another_version_of_the_schema_and_its_importers_alone() {
    let folder = Folder::new().file("new/parts.exp", PARTS).file("new/plant.exp", PLANT);
    let mut session =
        Session::new(folder.file("old/parts.exp", PARTS).file("old/plant.exp", PLANT));
    for version in ["new", "old"] {
        let [parts, plant] = ["parts", "plant"].map(|it| format!("{version}/{it}.exp"));
        session.set(&parts, PARTS);
        let edit = session.rename(&parts, "^ends", "sides").unwrap();
        let changed: Vec<&String> = edit["changes"].as_object().unwrap().keys().collect();
        assert_eq!(changed, [&session.uri(&parts), &session.uri(&plant)]);
    }
}

#[test]
fn a_rename_warns_of_a_string_that_it_cannot_follow() {
    let text = "SCHEMA s; ENTITY pipe; END_ENTITY; ENTITY tap; WHERE 'S.TAP' IN TYPEOF(SELF); END_ENTITY;
        FUNCTION is_a(x : GENERIC; kind : STRING) : LOGICAL; RETURN ('S.' + kind IN TYPEOF(x)); END_FUNCTION;
        ENTITY kit; p : pipe; WHERE is_a(p, 'PIPE'); END_ENTITY; END_SCHEMA;";
    let mut session = Session::new(Folder::new());
    session.set("s.exp", text);
    assert_eq!(session.warnings_of_rename("s.exp", "^tap"), "");
    for (string, is_warned) in
        [("is_a(p, 'PIPE')", true), ("is_a(p, 'Pipe')", true), ("'pipe' < 'z'", false)]
    {
        session.set("s.exp", &text.replace("is_a(p, 'PIPE')", string));
        let warning = session.warnings_of_rename("s.exp", "^pipe");
        assert_eq!(
            warning.starts_with("A string at s.exp:3 still says `PIPE`"),
            is_warned,
            "{string}"
        );
    }
}

#[test]
fn a_rename_warns_if_it_changes_a_string_that_is_also_data() {
    let mut session = Session::new(Folder::new());
    for (rule, is_warned) in [
        ("name <> kind", true),
        ("name <> kind + '!'", true),
        ("name IN kinds", true),
        ("name LIKE longer", true),
        ("LENGTH(kind) = 6", true),
        ("is_both(SELF, 'S.PIPE')", true),
        ("name <> other", false),
        ("SIZEOF(kinds * TYPEOF(SELF)) = 1", false),
    ] {
        let text = format!(
            "SCHEMA s; CONSTANT kind : STRING := 'S.PIPE'; longer : STRING := kind + ' *';
            kinds : SET OF STRING := [kind]; other : STRING := 'x'; END_CONSTANT;
            ENTITY pipe; name : STRING; WHERE kind IN TYPEOF(SELF); {rule}; END_ENTITY;
            FUNCTION is_both(p : pipe; s : STRING) : LOGICAL;
            RETURN ((s IN TYPEOF(p)) AND (p.name = s)); END_FUNCTION; END_SCHEMA;"
        );
        session.set("s.exp", &text);
        let warning = session.warnings_of_rename("s.exp", "ENTITY ^pipe");
        assert_eq!(warning.contains("is used as data at s.exp:"), is_warned, "{rule}: {warning}");
    }
}

#[test]
fn a_rename_warns_of_an_importer_that_does_not_find_the_schema() {
    let mut session =
        Session::new(Folder::new().file("a/parts.exp", PARTS).file("b/plant.exp", PLANT));
    session.set("a/parts.exp", PARTS);
    let warning = session.warnings_of_rename("a/parts.exp", "^ends");
    assert!(warning.starts_with("The import at plant.exp:2 does not find its schema"), "{warning}");
    assert_eq!(session.warnings_of_rename("a/parts.exp", "^smooth"), "");
}

#[test]
fn a_name_from_as_clashes_only_in_the_importing_schema() {
    let text =
        "SCHEMA s; USE FROM parts (joint AS link); ENTITY e; l : link; END_ENTITY; END_SCHEMA;";
    let mut session = Session::new(Folder::new().file("parts.exp", PARTS));
    session.set("s.exp", text);
    let edit = session.rename("s.exp", ": ^link", "finish").unwrap();
    assert_eq!(session.edited("s.exp", &edit), text.replace("link", "finish"));
    assert!(session.rename("s.exp", ": ^link", "e").is_err());
}

/// Starts a rename that must load 100 files, and sends `next` in the same write. `next` gets the
/// parameters of the rename, whose id is 100. Returns the first two responses in their order.
fn responses_to_a_long_rename(next: fn(&Value) -> Vec<Value>) -> Vec<Value> {
    let importer = |folder: Folder, number| {
        let text = format!("SCHEMA s{number}; USE FROM parts (joint); END_SCHEMA;");
        folder.file(&format!("s{number}.exp"), &text)
    };
    let mut session = Session::new((0..100).fold(Folder::new().file("parts.exp", PARTS), importer));
    session.set("parts.exp", PARTS);
    let mut params = session.at("parts.exp", "^joint");
    params["newName"] = "link".into();
    let rename = json!({"id": 100, "method": "textDocument/rename", "params": params});
    let framed = |body: Value| format!("Content-Length: {}\r\n\r\n{body}", body.to_string().len());
    let messages = [rename].into_iter().chain(next(&params)).map(framed);
    session.editor.write(String::from_iter(messages).as_bytes()).unwrap();
    let received = std::iter::repeat_with(|| session.editor.receive().unwrap());
    received.filter(|it| it["method"].is_null()).take(2).collect()
}

fn hover(params: &Value) -> Value {
    json!({"id": 101, "method": "textDocument/hover", "params": params})
}

#[test]
fn a_hover_does_not_wait_for_a_long_rename() {
    let responses = responses_to_a_long_rename(|params| vec![hover(params)]);
    assert!(responses[0]["result"]["contents"].is_object(), "{}", responses[0]);
    assert_eq!(responses[1]["result"]["changes"].as_object().unwrap().len(), 101);
}

#[test]
fn a_long_rename_ends_if_it_is_cancelled() {
    let responses = responses_to_a_long_rename(|params| {
        vec![json!({"method": "$/cancelRequest", "params": {"id": 100}}), hover(params)]
    });
    assert_eq!(responses[0]["error"]["code"], -32800);
    assert!(responses[1]["result"]["contents"].is_object());
}

#[test]
fn a_long_rename_is_refused_if_a_schema_is_edited_meanwhile() {
    let responses = responses_to_a_long_rename(|params| {
        let changes = json!([{"text": format!("\n{PARTS}")}]);
        let edit = json!({"textDocument": params["textDocument"], "contentChanges": changes});
        vec![json!({"method": "textDocument/didChange", "params": edit}), hover(params)]
    });
    let rename = responses.iter().find(|it| it["id"] == 100).unwrap();
    assert_eq!(rename["error"]["message"], "a schema was edited during the rename; try again");
}

#[test]
fn the_files_of_a_listed_pack_are_checked_and_renamed_with_their_schema() {
    let mut session = Session::new(folder_with_a_pack());
    session.set("plant.exp", PLANT);
    let edit = session.rename("plant.exp", "^bore", "width").unwrap();
    assert_eq!(session.edited("site/wide.exp", &edit), PACK_RULES.replace("bore", "width"));
    let edit = session.rename("plant.exp", "SCHEMA ^plant", "yard").unwrap();
    assert_eq!(edit["changes"].as_object().unwrap().len(), 1);
    assert_eq!(session.set("site/wide.exp", PACK_RULES), [] as [Value; 0]);
    assert_eq!(lines(&session.ask("definition", "site/wide.exp", "p.^bore")), ["plant.exp:5"]);
    assert_eq!(lines(&session.ask("definition", "site/wide.exp", "^least")), ["limits.exp:1"]);
}
