//! What validation finds.

use std::fmt;

use crate::error::printable;

/// How much a [`Finding`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The model is invalid.
    Error,
    /// A rule has no result, so the model is not known to be valid.
    NotEvaluated,
    /// A harmless departure from the standard.
    Warning,
    /// A rule is UNKNOWN, which does not break it. Reported only on request.
    Unknown,
    /// A finding that the user has chosen to accept.
    Waived,
}

/// Which kind of check made a [`Finding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FindingKind {
    /// Reading the file.
    Syntax,
    /// Entities, attribute counts, types, bounds, widths, duplicates and references.
    Structure,
    /// The cardinality of an INVERSE attribute.
    Inverse,
    /// A UNIQUE rule.
    Unique,
    /// A WHERE rule of an entity or a type, or a rule of the user's own.
    Where,
    /// A global RULE.
    Global,
}

impl Severity {
    /// Its name in JSON reports.
    pub fn as_str(self) -> &'static str {
        ["error", "not_evaluated", "warning", "unknown", "waived"][self as usize]
    }

    /// Whether it keeps a model from being valid.
    pub fn fails(self) -> bool {
        matches!(self, Severity::Error | Severity::NotEvaluated)
    }
}

impl FindingKind {
    /// Its name in JSON reports.
    pub fn as_str(self) -> &'static str {
        ["syntax", "structure", "inverse", "unique", "where", "global"][self as usize]
    }
}

/// One result of reading or validating a model.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// How much it matters.
    pub severity: Severity,
    /// Which kind of check made it.
    pub kind: FindingKind,
    /// The declaring entity, type or global rule, a dot, and the label or the inverse's name.
    pub rule: Option<String>,
    /// The instance at fault. For a type's rule, the one that holds the value.
    pub instance: Option<u64>,
    /// The attribute at fault.
    pub attribute: Option<String>,
    /// The line in the file.
    pub line: Option<u32>,
    /// What is wrong.
    pub message: String,
    /// What is known to be wrong with the rule itself, as its schema publishes it.
    pub known_defect: Option<&'static str>,
    /// The instances that break a global rule, in ascending order, where its form tells them.
    pub instances: Vec<u64>,
    /// The `id` that the instance has in an XML file.
    pub xml_id: Option<String>,
    /// Whether it only tells of a reference to an instance whose entity is unknown.
    pub is_echo: bool,
    pub(crate) wording: Wording,
}

/// How the message of a finding is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wording {
    Plain,
    /// It stands for further findings like it.
    FirstOfMore,
    /// It begins with the name of the rule.
    RuleFirst,
    /// It only says that the rule is FALSE, and gives the rule's note.
    OnlyNote,
    /// It only says that the rule is UNKNOWN.
    OnlyUnknown,
}

impl Finding {
    /// Among [`values_behind`](crate::Model::values_behind), the name of a last entry which says that the rule reads more.
    pub const MORE: &str = "more";
    /// Among [`values_behind`](crate::Model::values_behind), the name of an element that a query finds at fault.
    pub const AT_FAULT: &str = "at fault";
    /// Likewise, the name of a value that is there twice.
    pub const REPEATED: &str = "there twice";

    /// What the message says beyond the name and the note of the rule, for a report that shows those
    /// once above its findings. It may be empty.
    pub fn particulars(&self) -> &str {
        match self.wording {
            Wording::Plain | Wording::FirstOfMore => &self.message,
            Wording::OnlyNote => "",
            Wording::OnlyUnknown if self.instance.is_some() => "",
            Wording::RuleFirst | Wording::OnlyUnknown => {
                let after_rule = self.rule.as_ref().map_or(0, |it| it.len() + 1);
                self.message.get(after_rule..).unwrap_or(&self.message)
            }
        }
    }

    /// A finding about a whole file. Set its fields to say more.
    pub fn new(severity: Severity, kind: FindingKind, message: String) -> Finding {
        Finding {
            severity,
            kind,
            rule: None,
            instance: None,
            attribute: None,
            line: None,
            message,
            known_defect: None,
            instances: Vec::new(),
            xml_id: None,
            is_echo: false,
            wording: Wording::Plain,
        }
    }

    /// One warning for `count` departures of a kind.
    pub(crate) fn first_of(count: usize, line: u32, message: &str) -> Finding {
        let others = if count > 1 { format!(" (the first of {count})") } else { String::new() };
        Finding::syntax(Severity::Warning, line, format!("{message}{others}"))
    }

    pub(crate) fn syntax(severity: Severity, line: u32, message: impl Into<String>) -> Finding {
        Finding { line: Some(line), ..Finding::new(severity, FindingKind::Syntax, message.into()) }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.severity.as_str())?;
        self.line.map_or(Ok(()), |line| write!(f, ", line {line}"))?;
        self.instance.map_or(Ok(()), |id| write!(f, ", #{id}"))?;
        write!(f, ": {}", printable(&self.message))
    }
}

/// The findings of one validation: those from reading, then by instance, then UNIQUE and global rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(crate) findings: Vec<Finding>,
    pub(crate) left_out: &'static [&'static str],
}

impl Report {
    /// Whether there is no error, and every rule was evaluated.
    pub fn is_valid(&self) -> bool {
        !self.findings.iter().any(|finding| finding.severity.fails())
    }

    /// Every finding, in an order that depends only on the model.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// The same report, with the severity [`Severity::Waived`] for what `waivers` accept.
    pub fn waive(self, waivers: &crate::Waivers) -> Report {
        Report { findings: waivers.apply(self.findings), ..self }
    }

    /// The findings, to keep or change them.
    pub fn into_findings(self) -> Vec<Finding> {
        self.findings
    }

    /// The rules that were not checked because the builder was told to leave them out.
    pub fn left_out(&self) -> &'static [&'static str] {
        self.left_out
    }

    /// The findings whose severity is [`Severity::Error`].
    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Error)
    }
}

/// One finding a line.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.findings.iter().try_for_each(|finding| writeln!(f, "{finding}"))
    }
}
