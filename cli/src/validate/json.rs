//! `--format json`

use std::io::{self, Write};

use super::details::{Details, Explainer};
use serde::Serialize;
use serde_json::{Value, json};

use super::reporter::{Checked, Reporter};
use crate::output::Output;
use express_runtime::{Finding, Owner};

#[derive(Default)]
pub(super) struct Json {
    files: usize,
}

#[derive(Serialize)]
struct Row<'a> {
    severity: &'static str,
    kind: &'static str,
    rule: Option<&'a str>,
    instance: Option<u64>,
    attribute: Option<&'a str>,
    line: Option<u32>,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    known_defect: Option<&'static str>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    instances: &'a [u64],
    #[serde(skip_serializing_if = "Option::is_none")]
    xml_id: Option<&'a str>,
    #[serde(flatten)]
    explained: Explained<'a>,
}

#[derive(Default, Serialize)]
struct Explained<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    entity: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    values: Vec<Value>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    owners: Vec<Value>,
    #[serde(skip_serializing_if = "Option::is_none")]
    owner_count: Option<usize>,
}

pub(super) fn owner(owner: &Owner) -> Value {
    let labels: Value = owner.labels.iter().cloned().collect();
    json!({"instance": owner.instance.id(), "entity": owner.instance.entity_name(), "labels": labels})
}

fn explained(details: Details<'_>) -> Explained<'_> {
    Explained {
        entity: details.entity,
        note: details.note,
        values: details
            .values
            .iter()
            .map(|(name, value)| json!({"name": name, "value": value}))
            .collect(),
        owners: details.owners.iter().map(owner).collect(),
        owner_count: Some(details.owner_count).filter(|&it| it > details.owners.len()),
    }
}

fn row(finding: &Finding) -> Row<'_> {
    Row {
        severity: finding.severity.as_str(),
        kind: finding.kind.as_str(),
        rule: finding.rule.as_deref(),
        instance: finding.instance,
        attribute: finding.attribute.as_deref(),
        line: finding.line,
        message: &finding.message,
        known_defect: finding.known_defect,
        instances: &finding.instances,
        xml_id: finding.xml_id.as_deref(),
        explained: Explained::default(),
    }
}

impl Json {
    fn begin_file(&mut self, out: &mut Output) -> io::Result<()> {
        self.files += 1;
        writeln!(out, "{}", if self.files == 1 { r#"{"files":["# } else { "," })
    }
}

impl Reporter for Json {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        self.begin_file(out)?;
        let (path, schema, instances) =
            (json!(checked.path), json!(checked.model.schema().name()), checked.model.len());
        write!(out, r#"{{"path":{path},"schema":{schema},"#)?;
        if let Some(it) = &checked.edition {
            write!(
                out,
                r#""edition":{},"#,
                json!({"name": it.name, "title": it.title, "why": it.why})
            )?;
        }
        checked.hint.iter().try_for_each(|hint| write!(out, r#""hint":{},"#, json!(hint)))?;
        let mut explainer = Explainer::new(checked, checked.findings.len());
        write!(out, r#""instances":{instances},"findings":["#)?;
        for (position, finding) in checked.findings.iter().enumerate() {
            write!(out, "{}\n  ", if position == 0 { "" } else { "," })?;
            serde_json::to_writer(
                &mut *out,
                &Row { explained: explained(explainer.explain(finding)), ..row(finding) },
            )?;
        }
        write!(out, "]}}")
    }

    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()> {
        self.begin_file(out)?;
        // A reader that looks only at findings must not take the file for a valid one.
        let finding = Finding::new(
            express_runtime::Severity::Error,
            express_runtime::FindingKind::Syntax,
            message.to_owned(),
        );
        write!(
            out,
            "{}",
            json!({"path": path, "schema": null, "instances": 0, "error": message, "findings": [row(&finding)]})
        )
    }

    fn finish(&mut self, out: &mut Output) -> io::Result<()> {
        writeln!(out, "]}}")
    }
}
