//! The report for `--format html`. The summary is HTML, and the findings are embedded as JSON for
//! the page's script (`findings.js`) to display.

use std::io::{self, Write};

use express_runtime::Finding;
use serde::Serialize;

use super::details::value_lines;
use super::owner_sets::{OwnerSet, OwnerSets};
use super::reporter::{Checked, Group, Quoter, Reporter, counted};
use crate::output::Output;
use crate::page::{closing, escaped, opening};

/// The scripts of the report, in the order in which they run. Each uses the ones before it.
const SCRIPTS: [&str; 3] = [
    include_str!("../page/owners.js"),
    include_str!("../page/matching.js"),
    include_str!("../page/findings.js"),
];

/// The HTML of the search box, and of the empty list that the script fills with the findings.
const TOOLS: &str = include_str!("../page/findings.html");

pub(super) struct Html<'a> {
    quoter: Quoter<'a>,
    has_begun: bool,
}

/// The findings of one file, as the page's script reads them.
#[derive(Serialize)]
struct FileData<'a> {
    path: &'a str,
    rules: Vec<RuleData<'a>>,
    /// The sets of owners that the places refer to. An owner is an object, such as a wall, that a
    /// faulty instance belongs to.
    owners: Vec<OwnerSet<'a>>,
}

/// The findings that the report shows under one title, which is usually the name of a rule.
#[derive(Serialize)]
struct RuleData<'a> {
    title: String,
    severity: &'static str,
    /// What the rule requires, in words, followed by any known defect of the rule.
    notes: Vec<String>,
    /// The rule as EXPRESS, or `None` if its text is not available.
    text: Option<String>,
    findings: Vec<FindingData<'a>>,
}

#[derive(Serialize)]
struct FindingData<'a> {
    /// What is wrong: the message, and the values that decided the rule.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    lines: Vec<String>,
    /// Where the fault is. A global rule has a place for each instance that breaks it. Every other
    /// finding has one place.
    places: Vec<Place<'a>>,
}

/// A place in the file. It is written as an array, which keeps a report with many places small.
#[derive(Serialize)]
struct Place<'a>(
    /// The instance, as in `#12 IfcWall`. It is empty if the finding is about no instance.
    String,
    /// The line, counted from 1.
    Option<u32>,
    /// The index of the instance's owners in [`FileData::owners`].
    Option<usize>,
    /// The `id` of the instance in an XML file.
    #[serde(skip_serializing_if = "Option::is_none")]
    Option<&'a str>,
);

impl<'a> Html<'a> {
    pub fn new(quoter: Quoter<'a>) -> Html<'a> {
        Html { quoter, has_begun: false }
    }

    /// Writes the start of the page, unless it has been written already.
    fn begin(&mut self, out: &mut Output) -> io::Result<()> {
        if std::mem::replace(&mut self.has_begun, true) {
            Ok(())
        } else {
            out.write_all(opening("Validation report").as_bytes())
        }
    }

    fn data<'c>(&self, checked: &'c Checked) -> FileData<'c> {
        let mut owners = OwnerSets::new(&checked.model);
        let rule = |Group { title, findings }: Group<'c>| {
            let first = findings[0];
            let defect = first.known_defect.map(|it| {
                format!("The rule has a known defect, and is evaluated as written: {it}")
            });
            RuleData {
                title,
                severity: first.severity.as_str(),
                notes: checked.note(first).into_iter().chain(defect).collect(),
                text: checked.rule_text(first, self.quoter),
                findings: findings.iter().map(|it| finding(checked, it, &mut owners)).collect(),
            }
        };
        let rules = checked.groups().into_iter().map(rule).collect();
        FileData { path: &checked.path, rules, owners: owners.sets }
    }
}

/// Returns the data for one finding, and adds the owners of its instances to `owners`.
fn finding<'a>(
    checked: &'a Checked,
    finding: &'a Finding,
    owners: &mut OwnerSets<'a>,
) -> FindingData<'a> {
    let message = Some(finding.particulars()).filter(|it| !it.is_empty()).map(str::to_owned);
    let values = value_lines(&checked.values_behind(finding), finding);
    let mut place = |id: Option<u64>, line: Option<u32>| {
        let xml_id = finding.xml_id.as_deref();
        match id.and_then(|id| checked.model.instance(id)) {
            Some(it) => Place(format!("{it:?}"), line.or(it.line()), owners.of(it), xml_id),
            None => Place(id.map(|id| format!("#{id}")).unwrap_or_default(), line, None, xml_id),
        }
    };
    let places = match finding.instances.as_slice() {
        [] => vec![place(finding.instance, finding.line)],
        instances => instances.iter().map(|&id| place(Some(id), None)).collect(),
    };
    FindingData { lines: message.into_iter().chain(values).collect(), places }
}

/// Returns the HTML for a file's path, which may wrap after each folder.
fn path_html(path: &str) -> String {
    escaped(path).replace('/', "/<wbr>").replace('\\', "\\<wbr>")
}

/// Writes the box that gives the verdict on one file, and says what each figure counts.
fn summary(out: &mut Output, checked: &Checked) -> io::Result<()> {
    let verdict = if checked.fails { "failed" } else { "ok" };
    writeln!(
        out,
        "<div class=\"verdict\">\n<p class=\"title\"><span class=\"tag {verdict}\">{}</span> <strong>{}</strong></p>",
        verdict.to_uppercase(),
        path_html(&checked.path),
    )?;
    let findings = match checked.findings.len() {
        0 => "There are no findings".to_owned(),
        count => {
            format!("<strong>{}</strong>: {}", counted(count, "finding"), checked.severity_totals())
        }
    };
    writeln!(
        out,
        "<p>{findings}. The file has {}, and was checked against {}.</p>",
        counted(checked.model.len(), "instance"),
        escaped(&checked.basis),
    )?;
    for remark in checked.remarks().iter().map(String::as_str).chain(checked.notices()) {
        writeln!(out, "<p class=\"dim sentence\">{}</p>", escaped(remark))?;
    }
    if let Some(hint) = &checked.hint {
        writeln!(out, "<p class=\"hint sentence\">{}</p>", escaped(hint))?;
    }
    writeln!(out, "</div>")
}

impl Reporter for Html<'_> {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        self.begin(out)?;
        summary(out, checked)?;
        // Escape `<`, so that text from the model cannot close the `<script>` element.
        let data = serde_json::to_string(&self.data(checked))?.replace('<', "\\u003c");
        writeln!(out, "<script type=\"application/json\" class=\"file\">{data}</script>")
    }

    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()> {
        self.begin(out)?;
        writeln!(
            out,
            "<div class=\"verdict\">\n<p class=\"title\"><span class=\"tag failed\">NOT READ</span> <strong>{}</strong></p>\n<p>{}</p>\n</div>",
            path_html(path),
            escaped(message)
        )
    }

    fn finish(&mut self, out: &mut Output) -> io::Result<()> {
        write!(out, "{TOOLS}{}", closing(&SCRIPTS))
    }
}
