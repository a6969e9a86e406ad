//! Tests `express lsp` by talking to the real binary, as an editor would.

mod behaviour;
mod judges;
mod models;
mod renaming;
mod schemas;

use std::collections::HashMap;

use express_lsp_judges::{Editor, apply, offset, position, uri};
use serde_json::{Value, json};

use super::Folder;

const PARTS: &str = "SCHEMA parts;
TYPE size = REAL; WHERE positive : SELF > 0; END_TYPE;
TYPE finish = ENUMERATION OF (rough, smooth); END_TYPE;
-- Anything that can be ordered.
ENTITY part ABSTRACT SUPERTYPE;
  name : STRING; -- What the catalogue calls it.
END_ENTITY;
ENTITY joint; ends : LIST [2:2] OF part; END_ENTITY;
END_SCHEMA;
";

const PLANT: &str = "SCHEMA plant;
USE FROM parts;
-- A tube.
ENTITY pipe SUBTYPE OF (part);
  bore : size; -- The inner diameter.
  surface : OPTIONAL finish;
WHERE
  narrow : bore < 10;
  joined : SIZEOF(QUERY(j <* USEDIN(SELF, 'PARTS.JOINT.ENDS') | j.ends[1].name = name)) < 3;
  typed : ('PLANT.' + 'PIPE' IN TYPEOF(SELF)) AND (surface <> rough);
END_ENTITY;
END_SCHEMA;
";

/// A file of the rule pack in [`folder_with_a_pack`]. It calls the schema by the pack's family name.
const PACK_RULES: &str = "SCHEMA wide_pipes; USE FROM works; REFERENCE FROM limits;
RULE wide FOR (pipe); WHERE w : SIZEOF(QUERY(p <* pipe | p.bore < least)) = 0; END_RULE;
END_SCHEMA;
";

/// Returns a project whose entry has the schema `PLANT`, and the rule pack in the folder `site`.
fn folder_with_a_pack() -> Folder {
    let pack = "version = 1\nname = 'site'\nfamily = 'works'\nreleases = 'plant'
        files = ['limits.exp', 'wide.exp']";
    let limits =
        "SCHEMA limits; USE FROM works; CONSTANT least : REAL := 5.0; END_CONSTANT; END_SCHEMA;";
    Folder::new()
        .file("express.toml", "version = 1\n[[generate]]\nschema = 'plant.exp'\npack = ['site']")
        .file("parts.exp", PARTS)
        .file("plant.exp", PLANT)
        .file("site/pack.toml", pack)
        .file("site/limits.exp", limits)
        .file("site/wide.exp", PACK_RULES)
}

/// A folder of files, and a server that has the folder as its workspace.
struct Session {
    editor: Editor,
    folder: Folder,
    /// The text of each open file, by name.
    texts: HashMap<String, String>,
}

impl Session {
    /// Starts a server on a folder that has the schemas `PARTS` and `PLANT`.
    fn plant() -> Session {
        Session::new(Folder::new().file("parts.exp", PARTS).file("plant.exp", PLANT))
    }

    fn new(folder: Folder) -> Session {
        Session::with(folder, json!({"capabilities": {}}))
    }

    fn with(folder: Folder, mut params: Value) -> Session {
        params["rootUri"] = uri(folder.0.path()).into();
        let editor = Editor::start(&mut folder.command("lsp"), params).unwrap();
        Session { editor, folder, texts: HashMap::new() }
    }

    fn uri(&self, name: &str) -> String {
        uri(&self.folder.0.path().canonicalize().unwrap().join(name))
    }

    /// Gives the file `name` this text in the editor, and returns its diagnostics.
    fn set(&mut self, name: &str, text: &str) -> Vec<Value> {
        let uri = self.uri(name);
        match self.texts.insert(name.to_owned(), text.to_owned()) {
            Some(_) => self.editor.change(&uri, Value::Null, text).unwrap(),
            None => self.editor.open(&uri, text).unwrap(),
        }
        self.editor.diagnostics(&uri).unwrap()
    }

    /// Returns the parameters of a request about the open file `name`. `marked` is a piece of the
    /// file's text, with `^` at the position of the cursor.
    #[track_caller]
    fn at(&self, name: &str, marked: &str) -> Value {
        let text = &self.texts[name];
        let start = text.find(&marked.replace('^', "")).expect("the file has the marked text");
        let at = position(text, start + marked.find('^').unwrap());
        json!({"textDocument": {"uri": self.uri(name)}, "position": at, "range": {"start": at, "end": at}})
    }

    #[track_caller]
    fn ask(&mut self, method: &str, name: &str, marked: &str) -> Value {
        let params = self.at(name, marked);
        self.editor.request(&format!("textDocument/{method}"), params).unwrap()
    }

    /// Asserts that the hover at `marked` has each of `phrases`.
    #[track_caller]
    fn expect_hover(&mut self, name: &str, marked: &str, phrases: &[&str]) {
        let hover = self.ask("hover", name, marked);
        let text = hover["contents"]["value"].as_str().unwrap_or_default();
        phrases.iter().for_each(|it| assert!(text.contains(it), "no `{it}` in:\n{text}"));
    }

    #[track_caller]
    fn completions(&mut self, name: &str, marked: &str) -> Vec<String> {
        strings(&self.ask("completion", name, marked), "label")
    }

    /// Returns the text that `range` covers in the open file `name`.
    fn covered(&self, name: &str, range: &Value) -> &str {
        let text = &self.texts[name];
        &text[offset(text, &range["start"])..offset(text, &range["end"])]
    }

    /// Returns the text of the file `name` after a `WorkspaceEdit`.
    fn edited(&self, name: &str, edit: &Value) -> String {
        let text = self.texts.get(name).cloned().unwrap_or_else(|| self.folder.read(name));
        apply(&text, &edit["changes"][self.uri(name)])
    }
}

/// Returns the string `field` of each object in the JSON array `list`.
fn strings(list: &Value, field: &str) -> Vec<String> {
    list.as_array().into_iter().flatten().map(|it| it[field].as_str().unwrap().to_owned()).collect()
}

fn codes(diagnostics: &[Value]) -> Vec<&str> {
    diagnostics.iter().map(|it| it["code"].as_str().unwrap_or_default()).collect()
}

/// Returns each location of a JSON array as a file name and a line that is counted from 1.
fn lines(locations: &Value) -> Vec<String> {
    let line = |it: &Value| {
        let name = it["uri"].as_str().unwrap().rsplit('/').next().unwrap();
        format!("{name}:{}", it["range"]["start"]["line"].as_u64().unwrap() + 1)
    };
    locations.as_array().unwrap().iter().map(line).collect()
}
