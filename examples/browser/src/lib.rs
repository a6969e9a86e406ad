//! The functions that the browser page's web worker calls. Each function returns a JSON object as a
//! string. If the function fails, the object has an `error` field.

use express_codegen::Builder;
use express_diff::Outline;
use express_engine::Loader;
use express_runtime::{AnyModel, AnySchema, ReadOptions};
use serde_json::{Value, json};
#[cfg(target_family = "wasm")]
use wasm_bindgen::prelude::wasm_bindgen;

fn answer(work: impl FnOnce() -> Result<Value, Box<dyn std::error::Error>>) -> String {
    work().unwrap_or_else(|error| json!({"error": error.to_string()})).to_string()
}

/// Compiles a schema, and returns a JSON object with two fields. `warnings` lists the compiler's
/// warnings, and `rust` is the generated Rust source.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn compile(name: &str, text: &str) -> String {
    answer(|| {
        let generated = Builder::new().text(name, text).compile()?;
        let warnings: Vec<String> = generated.warnings().iter().map(ToString::to_string).collect();
        Ok(json!({"warnings": warnings, "rust": generated.code()}))
    })
}

/// Compares two schemas, and returns a JSON object with two fields. `summary` is a line that counts
/// the changes, and `html` is the full report.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn diff(old_name: &str, old_text: &str, new_name: &str, new_text: &str) -> String {
    answer(|| {
        let old = Outline::of(&Loader::new().text(old_name, old_text).load()?);
        let new = Outline::of(&Loader::new().text(new_name, new_text).load()?);
        let changes = express_diff::diff::diff(&old, &new);
        Ok(
            json!({"summary": changes.summary(), "html": express_cli::tools::diff(&changes, &old, &new, None)}),
        )
    })
}

struct BuiltIn {
    schema: AnySchema,
    pack: AnySchema,
}

fn built_in() -> [BuiltIn; 3] {
    [
        BuiltIn {
            schema: express_ifc2x3::Schema.into(),
            pack: express_ifc2x3::buildingsmart::PACK.rules(),
        },
        BuiltIn {
            schema: express_ifc4::Schema.into(),
            pack: express_ifc4::buildingsmart::PACK.rules(),
        },
        BuiltIn {
            schema: express_ifc4x3::Schema.into(),
            pack: express_ifc4x3::buildingsmart::PACK.rules(),
        },
    ]
}

/// Validates a model, and returns a JSON object. Its fields `html` and `json` hold the report in
/// those two formats, and `fails` says whether validation failed.
///
/// `schema` is the EXPRESS text of a fallback schema. It is used only if the model's header names
/// none of the built-in schemas.
#[cfg_attr(target_family = "wasm", wasm_bindgen)]
pub fn validate(name: &str, bytes: &[u8], schema: &str, with_pack: bool) -> String {
    answer(|| {
        let read =
            |schemas: &[AnySchema]| AnyModel::from_bytes(bytes, schemas, &ReadOptions::new());
        let model = match read(&built_in().map(|it| it.schema)) {
            Err(error)
                if error.kind() == express_runtime::ErrorKind::Schema
                    && !schema.trim().is_empty() =>
            {
                read(&[express_engine::load(Loader::new().text("the schema", schema))?])?
            }
            model => model?,
        };
        let packs = built_in().into_iter().filter(|it| with_pack && it.schema == model.schema());
        let packs = packs.map(|it| it.pack).collect();
        let reports = express_cli::tools::validate(name, model, packs)?;
        Ok(json!({"html": reports.html, "json": reports.json, "fails": reports.fails}))
    })
}

/// Returns a JSON object with two fields. `id` is a new IFC GlobalId, and `time` is the time stamp
/// that a new model's header would get.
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

    #[test]
    fn a_schema_is_compiled_and_compared() {
        assert!(compile("s.exp", SCHEMA).contains("pub struct A<'m>"));
        assert!(compile("s.exp", "SCHEMA s;").starts_with(r#"{"error":"#));
        assert!(diff("a", SCHEMA, "b", &SCHEMA.replace("REAL", "INTEGER")).contains("1 change"));
    }

    #[test]
    fn a_model_may_be_of_the_schema_on_the_page() {
        let model =
            "ISO-10303-21;HEADER;FILE_SCHEMA(('S'));ENDSEC;DATA;#1=A(-1.);ENDSEC;END-ISO-10303-21;";
        assert!(validate("m", model.as_bytes(), SCHEMA, false).contains("a.positive"));
        assert!(validate("m", model.as_bytes(), "", false).starts_with(r#"{"error":"#));
    }
}
