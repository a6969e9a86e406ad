//! The report for `--format html`. The summary is HTML, and the findings are embedded as JSON for
//! the page's script (`findings.js`) to display.

use std::collections::HashMap;
use std::io::{self, Write};

use express_runtime::Finding;
use serde_json::{Value, json};

use super::details::Explainer;
use super::reporter::{Checked, Quoter, Reporter};
use crate::output::Output;
use crate::page::{closing, escaped, opening};

const TOOLS: &str = r#"<div class="tools">
<label>Search <input type="search" id="search" placeholder="Rule, name, identifier or value"></label>
<label><input type="radio" name="by" checked> By rule</label>
<label><input type="radio" name="by" id="by-element"> By element</label>
<span id="status" class="dim" role="status"></span>
</div>
<noscript>The findings are shown by a script. <code>--format text</code> needs none.</noscript>
<div id="groups"></div>
"#;

pub(super) struct Html<'a> {
    quoter: Quoter<'a>,
    has_begun: bool,
}

/// Collects the findings of one file in the layout that `findings.js` reads. It also collects their
/// owners, which are the objects (such as walls) that the faulty instances belong to.
struct Table<'a> {
    checked: &'a Checked,
    explainer: Explainer<'a>,
    owners: Vec<Value>,
    /// Maps an instance number, such as the 12 of `#12`, to the index of that instance in `owners`.
    positions: HashMap<u64, usize>,
}

impl<'a> Table<'a> {
    /// Returns the rows of the page's table for `finding`. Usually there is one row. For a global
    /// rule, there is one for each instance that the finding names.
    ///
    /// `rule` is the index of the finding's rule in the list of rules that the page holds for this
    /// model.
    fn rows(&mut self, rule: usize, finding: &'a Finding) -> Vec<Value> {
        let details = self.explainer.explain(finding);
        let message = Some(finding.particulars()).filter(|it| !it.is_empty());
        let lines: Vec<String> =
            message.map(str::to_owned).into_iter().chain(details.value_lines(finding)).collect();
        let mut row = |id: Option<u64>, line: Option<u32>, (owners, count): (Vec<_>, usize)| {
            let name = id.map(|id| {
                self.checked.model.instance(id).map_or(format!("#{id}"), |it| format!("{it:?}"))
            });
            let place: Vec<String> = name
                .into_iter()
                .chain(line.map(|it| format!("line {it}")))
                .chain(finding.xml_id.iter().map(|it| format!("id {it}")))
                .collect();
            let position = |owner: &express_runtime::Owner| {
                *self.positions.entry(owner.instance.id()).or_insert_with(|| {
                    self.owners.push(json!(super::json::OwnerRow::from(owner.clone())));
                    self.owners.len() - 1
                })
            };
            json!([
                rule,
                place.join(", "),
                lines,
                owners.iter().map(position).collect::<Vec<_>>(),
                count
            ])
        };
        if finding.instances.is_empty() {
            return vec![row(
                finding.instance,
                finding.line,
                (details.owners, details.owner_count),
            )];
        }
        let line = |id| self.checked.model.instance(id).and_then(|it| it.line());
        finding
            .instances
            .iter()
            .map(|&id| row(Some(id), line(id), self.explainer.owners_of(id)))
            .collect()
    }
}

impl<'a> Html<'a> {
    pub fn new(quoter: Quoter<'a>) -> Html<'a> {
        Html { quoter, has_begun: false }
    }

    fn begin(&mut self, out: &mut Output) -> io::Result<()> {
        if std::mem::replace(&mut self.has_begun, true) {
            Ok(())
        } else {
            out.write_all(opening("Validation report").as_bytes())
        }
    }
}

impl Reporter for Html<'_> {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()> {
        self.begin(out)?;
        checked.hint.as_deref().into_iter().chain(checked.notices()).try_for_each(|hint| {
            writeln!(out, "<p class=\"hint\">{}: {}</p>", escaped(&checked.path), escaped(hint))
        })?;
        let verdict = if checked.fails { "failed" } else { "ok" };
        let path = escaped(&checked.path);
        let schema = escaped(checked.model.schema().name());
        writeln!(
            out,
            "<p><span class=\"{verdict}\">{}</span> <strong>{path}</strong> ({schema}): {}</p>",
            verdict.to_uppercase(),
            checked.totals()
        )?;
        checked
            .remarks()
            .iter()
            .try_for_each(|it| writeln!(out, "<p class=\"dim\">{}</p>", escaped(it)))?;

        let explainer = Explainer::new(
            checked,
            checked.findings.iter().map(|it| it.instances.len().max(1)).sum(),
        );
        let mut table = Table { checked, explainer, owners: Vec::new(), positions: HashMap::new() };
        let mut rules = Vec::new();
        let mut rows = Vec::new();
        for (position, group) in checked.groups().iter().enumerate() {
            let first = group.findings[0];
            let defect = first.known_defect.map(|it| {
                format!("The rule has a known defect, and is evaluated as written: {it}")
            });
            let notes: Vec<String> =
                table.explainer.note(first).into_iter().chain(defect).collect();
            let severity = first.severity.as_str();
            let kind = first.kind.as_str();
            let text = checked.rule_text(first, self.quoter);
            rules.push(json!({"title": group.title, "severity": severity, "kind": kind, "notes": notes, "rule": text}));
            rows.extend(
                group
                    .findings
                    .iter()
                    .flat_map(|it| table.rows(position, it))
                    .map(|it| it.to_string()),
            );
        }
        let path = json!(checked.path);
        let rules = Value::from(rules);
        let owners = Value::from(table.owners);
        let data = format!(
            r#"{{"path":{path},"rules":{rules},"owners":{owners},"findings":[{}]}}"#,
            rows.join(",\n")
        );
        // Escape `<`, so that text from the model cannot close the `<script>` element.
        writeln!(
            out,
            "<script type=\"application/json\" class=\"file\">{}</script>",
            data.replace('<', "\\u003c")
        )
    }

    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()> {
        self.begin(out)?;
        writeln!(
            out,
            "<p><span class=\"failed\">NOT READ</span> <strong>{}</strong>: {}</p>",
            escaped(path),
            escaped(message)
        )
    }

    fn finish(&mut self, out: &mut Output) -> io::Result<()> {
        write!(out, "{TOOLS}{}", closing(include_str!("../page/findings.js")))
    }
}
