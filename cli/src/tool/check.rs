//! `express check`, which reports the errors and warnings in a schema as text, JSON or SARIF.

use std::collections::BTreeSet;
use std::process::ExitCode;

use express_parser::schema::Schema;
use express_parser::tools::LoaderExtras;
use express_parser::{Code, Diagnostic, Severity, ToolError};
use serde_json::{Value, json};

use super::arguments::{Check, CheckFormat};
use crate::library::Library;
use crate::output::{Outcome, print};
use crate::sarif;

pub fn check(arguments: &Check, library: &'static Library) -> Outcome {
    let mut loader = arguments.schemas.loader(library)?;
    loader.extras().skip_digests();
    let loaded = match loader.load() {
        Err(error) if error.is_unreadable() => return Err(ToolError::from(error).into()),
        loaded => loaded,
    };
    let schema = loaded.as_ref().ok();
    let diagnostics = loaded.as_ref().map_or_else(|error| error.diagnostics(), |it| &it.warnings);
    print(&match (arguments.format, &loaded) {
        (CheckFormat::Text, Ok(schema)) => passed(schema),
        (CheckFormat::Text, Err(error)) => {
            let errors = count(diagnostics, Severity::Error);
            format!("{error}\n\nFAILED: errors {errors}, warnings {}\n", diagnostics.len() - errors)
        }
        (CheckFormat::Json, _) => format!("{:#}\n", as_json(schema, diagnostics)),
        (CheckFormat::Sarif, _) => format!("{:#}\n", as_sarif(diagnostics)),
    })?;
    let status = if loaded.is_ok() { ExitCode::SUCCESS } else { ExitCode::FAILURE };
    // Skip freeing the schema: the program is about to exit, which releases the memory faster.
    std::mem::forget(loaded);
    Ok(status)
}

fn count(diagnostics: &[Diagnostic], severity: Severity) -> usize {
    diagnostics.iter().filter(|it| it.severity() == severity).count()
}

fn names(schema: &Schema) -> Vec<&str> {
    [&schema.name].into_iter().chain(&schema.merged).map(String::as_str).collect()
}

/// Returns the text report for a schema without errors: its warnings, and then a summary line.
fn passed(schema: &Schema) -> String {
    let warnings: String = schema.warnings.iter().map(|warning| format!("{warning}\n\n")).collect();
    let local = schema
        .entities
        .iter()
        .map(|it| it.rules.len())
        .chain(schema.types.iter().map(|it| it.rules.len()));
    let rules: usize = local.chain(schema.algorithms.iter().map(|it| it.rules.len())).sum();
    let names = names(schema).join(", ");
    let entities = schema.entities.len();
    let types = schema.types.len();
    let count = schema.warnings.len();
    format!(
        "{warnings}ok {names}: entities {entities}, types {types}, rules {rules}, warnings {count}\n"
    )
}

fn level(diagnostic: &Diagnostic) -> &'static str {
    if diagnostic.severity() == Severity::Error { "error" } else { "warning" }
}

fn as_json(schema: Option<&Schema>, diagnostics: &[Diagnostic]) -> Value {
    let one = |it: &Diagnostic| {
        let mut value =
            json!({"code": it.code().name(), "severity": level(it), "message": it.message()});
        if let Some(((file, line, column), (end_line, end_column))) = it.position().zip(it.end()) {
            value["file"] = json!(file);
            value["line"] = json!(line);
            value["column"] = json!(column);
            value["end_line"] = json!(end_line);
            value["end_column"] = json!(end_column);
        }
        if let Some(help) = it.help() {
            value["help"] = json!(help);
        }
        value
    };
    json!({
        "format": "express-check",
        "version": 1,
        "ok": schema.is_some(),
        "schemas": schema.map(names).unwrap_or_default(),
        "errors": count(diagnostics, Severity::Error),
        "warnings": count(diagnostics, Severity::Warning),
        "diagnostics": diagnostics.iter().map(one).collect::<Vec<_>>(),
    })
}

fn as_sarif(diagnostics: &[Diagnostic]) -> Value {
    let codes: BTreeSet<Code> = diagnostics.iter().map(Diagnostic::code).collect();
    let rule =
        |code: Code| json!({"id": code.name(), "shortDescription": {"text": code.summary()}});
    let result = |it: &Diagnostic| {
        let text =
            it.help().map_or(it.message().to_owned(), |help| format!("{} ({help})", it.message()));
        let mut value = json!({"ruleId": it.code().name(), "level": level(it), "message": sarif::message(&text)});
        if let Some(((file, line, column), (end_line, end_column))) = it.position().zip(it.end()) {
            let region = json!({"startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column});
            let place = json!({"artifactLocation": {"uri": sarif::uri(file)}, "region": region});
            value["locations"] = json!([{"physicalLocation": place}]);
        }
        value
    };
    let rules: Vec<Value> = codes.into_iter().map(rule).collect();
    json!({
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {"name": "express", "version": env!("CARGO_PKG_VERSION"), "rules": rules}},
            "columnKind": "unicodeCodePoints",
            "results": diagnostics.iter().map(result).collect::<Vec<_>>(),
        }],
    })
}
