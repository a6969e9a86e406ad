//! `--format sarif`: SARIF 2.1.0.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::reporter::{Checked, Reporter};
use crate::output::Output;
use express_runtime::Severity;

#[derive(Default)]
pub(super) struct Sarif {
    results: usize,
    /// By id, each with its known defect.
    rules: BTreeMap<String, Option<&'static str>>,
    failures: Vec<Value>,
}

const OPENING: &str = r#"{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"results":["#;

fn uri(path: &str) -> String {
    let path = if cfg!(windows) { path.replace('\\', "/") } else { path.to_owned() };
    let encode = |byte: u8| match byte {
        b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'/' | b'.' | b'-' | b'_' | b'~' => {
            char::from(byte).to_string()
        }
        _ => format!("%{byte:02X}"),
    };
    let scheme = if path.starts_with('/') { "file://" } else { "" };
    scheme.to_owned() + &path.trim_start_matches("./").bytes().map(encode).collect::<String>()
}

/// Brackets would make links of text from a model, and braces placeholders.
fn message(text: &str) -> Value {
    let text = text.replace('\\', "\\\\").replace('[', "\\[").replace(']', "\\]");
    json!({"text": text.replace('{', "{{").replace('}', "}}")})
}

impl Reporter for Sarif {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        let uri = uri(&checked.path);
        for finding in &checked.findings {
            let rule = finding.rule.as_deref().unwrap_or(finding.kind.as_str());
            self.rules.entry(rule.to_owned()).or_insert(finding.known_defect);
            let mut location = json!({"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": finding.line.unwrap_or(1)}}});
            let mut text = finding.message.clone();
            if let Some(id) = finding.instance {
                location["logicalLocations"] =
                    json!([{"name": format!("#{id}"), "kind": "object"}]);
                text = format!("#{id}: {text}");
            }
            text.extend(
                finding
                    .known_defect
                    .map(|defect| format!(". The rule has a known defect: {defect}")),
            );
            let level = match finding.severity {
                Severity::Warning => "warning",
                Severity::Unknown => "note",
                _ => "error",
            };
            let properties =
                json!({"severity": finding.severity.as_str(), "kind": finding.kind.as_str()});
            let mut result = json!({"ruleId": rule, "level": level, "message": message(&text), "locations": [location], "properties": properties});
            if finding.severity == Severity::Waived {
                result["suppressions"] = json!([{"kind": "external"}]);
            }
            write!(out, "{}\n{result}", if self.results == 0 { OPENING } else { "," })?;
            self.results += 1;
        }
        Ok(())
    }

    fn unreadable(&mut self, _: &mut Output, path: &str, problem: &str) -> io::Result<()> {
        let location = json!({"physicalLocation": {"artifactLocation": {"uri": uri(path)}}});
        self.failures
            .push(json!({"level": "error", "message": message(problem), "locations": [location]}));
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> io::Result<()> {
        let rule = |(id, defect): (&String, &Option<&str>)| match defect {
            Some(defect) => json!({"id": id, "help": {"text": format!("Known defect: {defect}")}}),
            None => json!({"id": id}),
        };
        let rules: Vec<Value> = self.rules.iter().map(rule).collect();
        let tool = json!({"driver": {"name": "express", "version": env!("CARGO_PKG_VERSION"), "rules": rules}});
        let invocations = json!([{"executionSuccessful": self.failures.is_empty(), "toolExecutionNotifications": self.failures}]);
        let opening = if self.results == 0 { OPENING } else { "" };
        writeln!(out, "{opening}],\n\"tool\":{tool},\"invocations\":{invocations}}}]}}")
    }
}
