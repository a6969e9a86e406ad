//! The functions that the browser page's web worker calls. They pass the page's files to the code of
//! the `express` command, and decide nothing themselves about a schema or a model.
//!
//! Structured arguments and results are JSON strings. If a function fails, its result is an object
//! whose field `error` holds the message.

mod files;
mod wording;

use express_cli::tools::{self, Against, Failure, SchemaFiles, Validation};
use express_codegen::Builder;
use express_codegen::tools::with_importable;
use express_parser::Source;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
#[cfg(target_family = "wasm")]
use wasm_bindgen::prelude::wasm_bindgen;

pub use files::{is_schema, read_schema};
use wording::{explain_pack, for_the_page};

/// A schema file, as the page's script sends it.
#[derive(Deserialize)]
struct SchemaFile {
    name: String,
    text: String,
    /// The other files, in which the schemas that this file imports are looked for.
    #[serde(default)]
    importable: Vec<SchemaFile>,
}

impl SchemaFile {
    fn source(&self) -> Source {
        Source::new(&self.name, &self.text)
    }

    fn files(&self) -> SchemaFiles {
        let importable = self.importable.iter().map(SchemaFile::source).collect();
        SchemaFiles { main: self.source(), importable }
    }
}

/// The page's settings for validating a model.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Settings {
    /// The schema on the page, if there is one.
    schema: Option<SchemaFile>,
    /// The name of the built-in schema that the user has chosen in place of `schema`, if any.
    built_in: Option<String>,
    /// The names of the built-in rule packs to run too.
    #[serde(default)]
    packs: Vec<String>,
    /// The encoding of the model, or `None` to guess it.
    encoding: Option<String>,
}

fn argument<T: DeserializeOwned>(json: &str) -> Result<T, Failure> {
    Ok(serde_json::from_str(json).map_err(|error| format!("the page sent bad JSON: {error}"))?)
}

/// Returns the result for a failure. `input` says which of the page's schemas any line numbers in
/// the message refer to. Both versions of a schema may have the same file name.
fn failed(failure: &Failure, input: &str) -> Value {
    json!({"error": for_the_page(failure.text()), "input": input})
}

fn answer(work: impl FnOnce() -> Result<Value, Failure>) -> String {
    work().unwrap_or_else(|failure| failed(&failure, "schema")).to_string()
}

/// Compiles a schema, as `express gen` does. In the result, `name` is the schema's name, `rust` is
/// the generated source, and `warnings` lists what the command would warn about.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn compile(schema: &str) -> String {
    answer(|| {
        let SchemaFiles { main, importable } = argument::<SchemaFile>(schema)?.files();
        let generated = with_importable(Builder::new().source(main), &importable).compile()?;
        let warnings = generated.warnings().iter().map(|it| for_the_page(&it.to_string()));
        let uncompiled =
            generated.uncompiled().iter().map(|it| format!("cannot be evaluated: {it}"));
        let warnings: Vec<String> = warnings.chain(uncompiled).collect();
        Ok(json!({"name": generated.schema().name, "warnings": warnings, "rust": generated.code()}))
    })
}

/// Compares two versions of a schema, as `express diff` does. In the result, `summary` counts the
/// changes, and `html`, `json`, `markdown` and `text` hold the report in those formats.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn compare(older: &str, schema: &str) -> String {
    let outline = |json| tools::outline(argument::<SchemaFile>(json)?.files());
    answer(|| {
        let old = match outline(older) {
            Ok(old) => old,
            Err(failure) => return Ok(failed(&failure, "older")),
        };
        let tools::Changes { summary, html, json, markdown, text } =
            tools::compare(&old, &outline(schema)?)?;
        Ok(
            json!({"summary": summary, "html": html, "json": json, "markdown": markdown, "text": text}),
        )
    })
}

/// Validates a model, as `express validate` does. In the result, `fails` says whether the model is
/// faulty, `basis` says what it was checked against, and `html`, `json` and `text` hold the report
/// in those formats.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn validate(name: &str, bytes: Vec<u8>, settings: &str) -> String {
    answer(|| {
        let Settings { schema, built_in, packs, encoding } = argument(settings)?;
        let against = match (built_in, schema) {
            (Some(name), _) => Against::BuiltIn(name),
            (None, Some(schema)) => Against::Files(schema.files()),
            (None, None) => Against::Header,
        };
        let tools::Reports { html, json, text, basis, fails } =
            tools::validate(name, bytes, Validation { against, packs, encoding })
                .map_err(explain_pack)?;
        Ok(json!({"html": html, "json": json, "text": text, "basis": basis, "fails": fails}))
    })
}

/// Returns an object whose field `names` lists the built-in schemas.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn built_in_schemas() -> String {
    json!({"names": tools::built_in_names()}).to_string()
}

/// Returns an object with a new IFC GlobalId in `id`, and in `time` the time stamp that a new
/// model's header would get. The page does not use this function. The browser check calls it, to
/// test that the runtime gets random numbers and the time from JavaScript.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn new_global_id() -> String {
    let id = express_ifc4::IfcGloballyUniqueId::generate();
    json!({"id": id, "time": express_ifc4::Model::new().header().time_stamp()}).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    const SCHEMA: &str =
        "SCHEMA s; ENTITY a; x : REAL; WHERE positive : x > 0; END_ENTITY; END_SCHEMA;";

    fn file(text: &str) -> String {
        json!({"name": "s.exp", "text": text}).to_string()
    }

    #[test]
    fn a_schema_is_compiled_and_compared() {
        assert!(compile(&file(SCHEMA)).contains("pub struct A<'m>"));
        assert!(compile(&file("SCHEMA s;")).starts_with(r#"{"error":"#));
        let changed = file(&SCHEMA.replace("REAL", "INTEGER"));
        assert!(compare(&file(SCHEMA), &changed).contains("1 change"));
        assert!(compare(&file("SCHEMA s;"), &changed).ends_with(r#""input":"older"}"#));
    }

    #[test]
    fn a_model_may_be_of_the_schema_on_the_page() {
        let model =
            "ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;#1=A(-1.);ENDSEC;END-ISO-10303-21;";
        let settings = format!(r#"{{"schema": {}}}"#, file(SCHEMA));
        assert!(validate("m", model.into(), &settings).contains("a.positive"));
        let with_pack = format!(r#"{{"schema": {}, "packs": ["buildingsmart"]}}"#, file(SCHEMA));
        assert!(validate("m", model.into(), &with_pack).contains("Turn those rules off"));
        assert!(validate("m", model.into(), "{}").starts_with(r#"{"error":"m: "#));
    }

    #[test]
    fn an_import_is_found_among_the_other_files_or_is_asked_for() {
        let top = "SCHEMA top; USE FROM s (a); END_SCHEMA;";
        let importable = json!([{"name": "s.exp", "text": SCHEMA}]);
        let both = json!({"name": "top.exp", "text": top, "importable": importable});
        assert!(compile(&both.to_string()).contains("pub struct A<'m>"));
        let alone = compile(&file(top));
        assert!(alone.contains("add its file to the page") && !alone.contains("-I"), "{alone}");
    }
}
