//! Finds the place in a model's text that each finding of the validator is about.

use std::ops::Range;
use std::path::Path;

use express_runtime::Finding;
use express_runtime::tools::{printable, value_position};

use super::index::Model;
use super::validation::Outcome;
use crate::answers::{Place, Problem, Severity};

/// The most further instances that the problem of one global rule links to.
const MAX_OTHERS: usize = 20;

impl Model {
    /// Converts the outcome of a validation to problems of the file at `path`. At most `limit`
    /// findings are shown, and one more problem says how many are left out.
    pub fn problems(&self, path: &Path, outcome: &Outcome, limit: usize) -> Vec<Problem> {
        let of_file = |severity, message| Problem::of_file(path.to_owned(), severity, message);
        let place = |bytes| Place { path: path.to_owned(), range: self.text.positions(bytes) };
        let mut problems: Vec<Problem> =
            outcome.failures.iter().map(|it| of_file(Severity::Error, it.clone())).collect();
        for finding in outcome.findings.iter().take(limit) {
            let mut message = printable(&finding.message);
            if finding.instances.len() > 1 {
                message += &format!(" ({} instances)", finding.instances.len());
            }
            message.extend(
                finding.known_defect.map(|it| format!("\nknown defect of the schema: {it}")),
            );
            let others = finding.instances.iter().skip(1).take(MAX_OTHERS);
            let others = others.filter_map(|&it| self.index_of(it, 0));
            problems.push(Problem {
                place: place(self.bytes_of(finding)),
                severity: if finding.severity.fails() {
                    Severity::Error
                } else {
                    Severity::Warning
                },
                code: finding.rule.clone().or_else(|| Some(finding.kind.as_str().to_owned())),
                message,
                explanation: None,
                others: others.map(|it| place(self.record(it).head())).collect(),
            });
        }
        if let more @ 1.. = outcome.findings.len().saturating_sub(limit) {
            let findings = if more == 1 { "finding is" } else { "findings are" };
            let message =
                format!("{more} more {findings} not shown; `express validate` reports all of them");
            problems.push(of_file(Severity::Information, message));
        }
        problems
    }

    /// Returns the most exact place that `finding` names: a value, a record, a line, or else the
    /// first line of the file.
    fn bytes_of(&self, finding: &Finding) -> Range<usize> {
        let line = self.text.line(finding.line.map_or(0, |it| it.saturating_sub(1) as usize));
        let instance = finding.instance.or(finding.instances.first().copied());
        let Some(index) = instance.and_then(|it| self.index_of(it, line.start)) else {
            return line;
        };
        let record = self.record(index);
        // `Record` gives `A()` one empty value, but the validator counts none. So skip empty values.
        let values = record.parts.iter().flat_map(|part| &part.values);
        let mut written = values.map(|value| value.written.clone()).filter(|it| !it.is_empty());
        let value = value_position(finding).and_then(|position| written.nth(position));
        value.unwrap_or_else(|| record.head())
    }
}
