//! The report for `--format json`.

use std::io::{self, Write};

use super::details::{Details, Explainer};
use serde::{Serialize, Serializer};
use serde_json::json;

use super::reporter::{Checked, Reporter};
use crate::output::Output;
use express_runtime::tools::{ordered, threads};
use express_runtime::{Finding, Owner};

/// The number of findings that a thread formats at a time.
const BATCH: usize = 32;

pub(super) struct Json {
    /// The number of files reported so far.
    files: usize,
    threads: usize,
}

/// One finding, with the fields that it has in the JSON report.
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
    values: Vec<NamedValue>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    owners: Vec<OwnerRow<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    owner_count: Option<usize>,
}

#[derive(Serialize)]
struct NamedValue {
    name: String,
    value: String,
}

#[derive(Serialize)]
pub(super) struct OwnerRow<'a> {
    instance: u64,
    entity: &'a str,
    #[serde(serialize_with = "as_object")]
    labels: Vec<(String, String)>,
}

fn as_object<S: Serializer>(pairs: &[(String, String)], out: S) -> Result<S::Ok, S::Error> {
    out.collect_map(pairs.iter().map(|(name, text)| (name, text)))
}

impl<'a> From<Owner<'a>> for OwnerRow<'a> {
    fn from(Owner { instance, labels, .. }: Owner<'a>) -> OwnerRow<'a> {
        OwnerRow { instance: instance.id(), entity: instance.entity_name(), labels }
    }
}

fn explained(details: Details<'_>) -> Explained<'_> {
    Explained {
        entity: details.entity,
        note: details.note,
        values: details
            .values
            .into_iter()
            .map(|(name, value)| NamedValue { name, value })
            .collect(),
        owner_count: Some(details.owner_count).filter(|&it| it > details.owners.len()),
        owners: details.owners.into_iter().map(OwnerRow::from).collect(),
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

/// Formats the findings as JSON objects, with a comma before each, including the first.
fn rows<'a>(explainer: &Explainer<'a>, findings: &'a [Finding]) -> io::Result<Vec<u8>> {
    let mut text = Vec::new();
    for finding in findings {
        text.extend(b",\n  ");
        let explained = explained(explainer.explain(finding));
        serde_json::to_writer(&mut text, &Row { explained, ..row(finding) })?;
    }
    Ok(text)
}

impl Json {
    pub fn new(threads: usize) -> Json {
        Json { files: 0, threads }
    }

    fn begin_file(&mut self, out: &mut Output) -> io::Result<()> {
        self.files += 1;
        writeln!(out, "{}", if self.files == 1 { r#"{"files":["# } else { "," })
    }
}

impl Reporter for Json {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        self.begin_file(out)?;
        let path = json!(checked.path);
        let schema = json!(checked.model.schema().name());
        let instances = checked.model.len();
        write!(out, r#"{{"path":{path},"schema":{schema},"#)?;
        if let Some(it) = &checked.edition {
            write!(
                out,
                r#""edition":{},"#,
                json!({"name": it.name, "title": it.title, "why": it.why})
            )?;
        }
        checked.hint.iter().try_for_each(|hint| write!(out, r#""hint":{},"#, json!(hint)))?;
        let notices: Vec<&str> = checked.notices().collect();
        if !notices.is_empty() {
            write!(out, r#""notices":{},"#, json!(notices))?;
        }
        let explainer = Explainer::new(checked, checked.findings.len());
        write!(out, r#""instances":{instances},"findings":["#)?;
        let batches: Vec<_> = checked.findings.chunks(BATCH).collect();
        let mut written = Ok(());
        // Skip the comma before the very first finding.
        let mut bytes_to_skip = 1;
        let work = |batch: usize| rows(&explainer, batches[batch]);
        ordered(threads(self.threads), batches.len(), work, |text| {
            if written.is_ok() {
                written =
                    text.and_then(|it| out.write_all(&it[std::mem::take(&mut bytes_to_skip)..]));
            }
        });
        written?;
        write!(out, "]}}")
    }

    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()> {
        self.begin_file(out)?;
        // The read error is listed as a finding too. Otherwise a program that only looks at the
        // report's `findings` would conclude that the file is valid.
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
