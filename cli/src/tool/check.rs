//! `express check`, which reports the errors and warnings in a schema as text, JSON or SARIF.

use std::collections::BTreeSet;
use std::process::ExitCode;

use express_parser::schema::Schema;
use express_parser::tools::LoaderExtras;
use express_parser::{Code, Diagnostic, Severity, ToolError};
use serde_json::{Value, json};

use super::arguments::{Check, CheckFormat};
use super::project;
use crate::library::Library;
use crate::output::{Outcome, print};
use crate::sarif;

/// Runs `express check`. Schemas given on the command line are loaded and checked together. If none
/// are given, each entry in `express.toml` is checked separately.
pub fn check(arguments: &Check, library: &'static Library) -> Outcome {
    let mut results = Vec::new();
    for schemas in project::schemas_to_check(&arguments.schemas)? {
        let mut loader = schemas.loader(library)?;
        loader.extras().skip_digests();
        match loader.load() {
            Err(error) if error.is_unreadable() => return Err(ToolError::from(error).into()),
            loaded => results.push(loaded),
        }
    }
    let passed: Option<Vec<&Schema>> = results.iter().map(|it| it.as_ref().ok()).collect();
    let diagnostics: Vec<Diagnostic> = results
        .iter()
        .flat_map(|it| it.as_ref().map_or_else(|error| error.diagnostics(), |it| &it.warnings))
        .cloned()
        .collect();
    print(&match arguments.format {
        CheckFormat::Text => {
            results.iter().map(|it| it.as_ref().map_or_else(failed_text, passed_text)).collect()
        }
        CheckFormat::Json => format!("{:#}\n", as_json(passed.as_deref(), &diagnostics)),
        CheckFormat::Sarif => format!("{:#}\n", as_sarif(&diagnostics)),
    })?;
    let status = if passed.is_some() { ExitCode::SUCCESS } else { ExitCode::FAILURE };
    // Skip freeing the schemas: the program is about to exit, which releases the memory faster.
    std::mem::forget(results);
    Ok(status)
}

fn failed_text(error: &express_parser::Error) -> String {
    let errors = count(error.diagnostics(), Severity::Error);
    let warnings = error.diagnostics().len() - errors;
    format!("{error}\n\nFAILED: errors {errors}, warnings {warnings}\n")
}

fn count(diagnostics: &[Diagnostic], severity: Severity) -> usize {
    diagnostics.iter().filter(|it| it.severity() == severity).count()
}

fn names(schema: &Schema) -> Vec<&str> {
    [&schema.name].into_iter().chain(&schema.merged).map(String::as_str).collect()
}

/// Returns the text report for a schema without errors: its warnings, and then a summary line.
fn passed_text(schema: &Schema) -> String {
    let warnings: String = schema.warnings.iter().map(|warning| format!("{warning}\n\n")).collect();
    let local = schema
        .entities
        .iter()
        .map(|it| it.rules.len())
        .chain(schema.types.iter().map(|it| it.rules.len()));
    let rules: usize =
        local.chain(schema.internals.algorithms.iter().map(|it| it.rules.len())).sum();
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

/// Returns the JSON report. `passed` is `None` if any schema has an error.
fn as_json(passed: Option<&[&Schema]>, diagnostics: &[Diagnostic]) -> Value {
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
        "ok": passed.is_some(),
        "schemas": passed.into_iter().flatten().flat_map(|it| names(it)).collect::<Vec<_>>(),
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
