//! The result of validating one file, and the trait that each report format implements.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::io;

use express_runtime::{AnyModel, AnySchema, Finding, FindingKind, Severity};

use crate::output::Output;
use crate::reading::Edition;

/// A function that returns the text of a rule, given the schema and the rule's name. Reports need
/// it for published schemas, because the code generated from those schemas omits the text of the
/// rules.
pub type Quoter<'a> = &'a dyn Fn(&AnySchema, &str) -> Option<String>;

/// The result of validating one file.
pub struct Checked {
    pub path: String,
    /// A suggestion to try another schema, which is shown before the findings.
    pub hint: Option<String>,
    /// What the model was checked against, in words, such as `the built-in schema IFC4`.
    pub basis: String,
    pub model: AnyModel,
    pub edition: Option<Edition>,
    /// The model's schema comes first. It is followed by the extra rules of each `--rules`
    /// argument, which are also represented as schemas.
    pub schemas: Vec<AnySchema>,
    pub findings: Vec<Finding>,
    /// Whether the findings make the command exit with status 1.
    pub fails: bool,
}

/// Findings that the report shows under one title. For example, a group may hold the violations of
/// one rule, or the structure errors (such as a wrong type) in one attribute.
pub struct Group<'a> {
    pub title: String,
    pub findings: Vec<&'a Finding>,
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn in_words(severity: Severity) -> String {
    severity.as_str().replace('_', " ")
}

impl Checked {
    /// Returns the notice of each rule pack (set of extra rules) that was run. A notice is a text
    /// from the pack that tells the reader how to interpret the pack's results.
    pub fn notices(&self) -> impl Iterator<Item = &str> {
        self.schemas.iter().map(express_runtime::tools::notice_of).filter(|it| !it.is_empty())
    }

    /// Returns the sentence that says what the finding's rule requires, if the rule has one.
    pub fn note(&self, finding: &Finding) -> Option<String> {
        let rule = finding.rule.as_deref()?;
        self.schemas.iter().rev().find_map(|it| it.rule_note(rule))
    }

    /// Returns the names and values that decided the finding's rule.
    pub fn values_behind(&self, finding: &Finding) -> Vec<(String, String)> {
        // The model finds the values by running the rule again. A rule that could not be evaluated
        // the first time would only fail in the same way again.
        if finding.severity == Severity::NotEvaluated {
            return Vec::new();
        }
        self.model.values_behind(finding)
    }

    /// Returns the entity of the finding's instance, or `None` if the finding has no instance.
    pub fn entity_of(&self, finding: &Finding) -> Option<&str> {
        Some(self.model.instance(finding.instance?)?.entity_name())
    }

    fn title(&self, finding: &Finding) -> String {
        match (
            &finding.rule,
            self.entity_of(finding).filter(|_| finding.kind == FindingKind::Structure),
            &finding.attribute,
        ) {
            (Some(rule), ..) => rule.clone(),
            (None, Some(entity), Some(attribute)) => format!("{entity}.{attribute}"),
            (None, Some(entity), None) => entity.to_owned(),
            (None, None, _) => "file".to_owned(),
        }
    }

    /// Groups the findings for display, and sorts the groups.
    ///
    /// Groups that fail the run come first. Next, groups caused by a known defect of the schema are
    /// sorted after the others. Then structure errors are sorted before rule violations, which they
    /// may have caused.
    ///
    /// An instance of an unknown entity has its own error. The errors about references to that
    /// instance would only repeat it, so they are left out.
    pub fn groups(&self) -> Vec<Group<'_>> {
        let mut all = BTreeMap::<_, Vec<&Finding>>::new();
        for it in self.findings.iter().filter(|it| !it.is_echo) {
            all.entry((it.severity, it.kind, self.title(it), it.known_defect))
                .or_default()
                .push(it);
        }
        let mut groups: Vec<Group> =
            all.into_iter().map(|((_, _, title, _), findings)| Group { title, findings }).collect();
        groups.sort_by_key(|Group { findings, .. }| {
            let it = findings[0];
            (
                !it.severity.fails(),
                it.known_defect.is_some(),
                it.severity,
                it.kind,
                Reverse(findings.len()),
            )
        });
        groups
    }

    /// Returns the text of the finding's WHERE or global rule on one line, if the text is
    /// available.
    pub fn rule_text(&self, finding: &Finding, quoter: Quoter) -> Option<String> {
        let rule = finding
            .rule
            .as_ref()
            .filter(|_| matches!(finding.kind, FindingKind::Where | FindingKind::Global))?;
        let own = self.schemas.iter().rev().find_map(|it| it.rule_text(rule)).map(str::to_owned);
        Some(
            own.or_else(|| quoter(&self.model.schema(), rule))?
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
        )
    }

    /// Returns a summary such as `12 instances, 1 error, 2 waived`.
    pub fn totals(&self) -> String {
        format!("{}, {}", counted(self.model.len(), "instance"), self.severity_totals())
    }

    /// Returns the number of findings of each severity, such as `1 error, 2 waived`.
    pub fn severity_totals(&self) -> String {
        let count = |severity| self.findings.iter().filter(|it| it.severity == severity).count();
        let mut totals = vec![counted(count(Severity::Error), "error")];
        totals.extend(
            (count(Severity::Warning) > 0).then(|| counted(count(Severity::Warning), "warning")),
        );
        for severity in [Severity::NotEvaluated, Severity::Unknown, Severity::Waived]
            .into_iter()
            .filter(|&it| count(it) > 0)
        {
            totals.push(format!("{} {}", count(severity), in_words(severity)));
        }
        totals.join(", ")
    }

    /// Returns up to two lines to print with the findings. One counts the errors that are not
    /// listed because they only concern references to unknown entities. The other says which
    /// edition of the schema was used.
    pub fn remarks(&self) -> Vec<String> {
        let echoes = self.findings.iter().filter(|it| it.is_echo).count();
        let echoes = (echoes > 0).then(|| {
            format!(
                "not listed: {} about references to the unknown entities",
                counted(echoes, "error")
            )
        });
        let edition = self
            .edition
            .iter()
            .map(|it| format!("checked against {} ({}): {}", it.title, it.name, it.why));
        echoes.into_iter().chain(edition).collect()
    }
}

/// Writes the report in one format. It is given the result of one file at a time, so that the
/// models need not all be in memory at once.
pub trait Reporter {
    fn file(&mut self, out: &mut Output, checked: &Checked) -> io::Result<()>;
    fn unreadable(&mut self, out: &mut Output, path: &str, message: &str) -> io::Result<()>;
    fn finish(&mut self, out: &mut Output) -> io::Result<()>;
}
