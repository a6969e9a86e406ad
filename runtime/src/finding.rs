//! The findings that reading and validating a model produce, and the report that lists them.

use std::fmt;

use express_common::printable;

/// How much a [`Finding`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The model is invalid.
    Error,
    /// A rule could not be evaluated, so the model is not known to be valid.
    NotEvaluated,
    /// A harmless departure from the standard.
    Warning,
    /// A rule evaluated to UNKNOWN, which is not a violation. Such findings are reported only on
    /// request.
    Unknown,
    /// A finding that the user has chosen to accept.
    Waived,
}

/// Which kind of check made a [`Finding`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum FindingKind {
    /// A problem found while reading the file.
    Syntax,
    /// A record does not match its entity's declaration. It has a wrong entity name, a wrong number
    /// of attributes, a value of the wrong type, size or width, a bad reference, or a duplicate
    /// element.
    Structure,
    /// An INVERSE attribute has too few or too many instances.
    Inverse,
    /// A UNIQUE rule.
    Unique,
    /// The check of a WHERE rule of an entity or a type. Custom rules that a program has added to
    /// the validator have this kind too.
    Where,
    /// A global RULE.
    Global,
}

impl Severity {
    /// Returns the name of the severity in JSON reports, such as `not_evaluated`.
    pub fn as_str(self) -> &'static str {
        ["error", "not_evaluated", "warning", "unknown", "waived"][self as usize]
    }

    /// Returns true if a finding of this severity keeps a model from being valid.
    pub fn fails(self) -> bool {
        matches!(self, Severity::Error | Severity::NotEvaluated)
    }
}

impl FindingKind {
    /// Returns the name of the kind in JSON reports, such as `structure`.
    pub fn as_str(self) -> &'static str {
        ["syntax", "structure", "inverse", "unique", "where", "global"][self as usize]
    }
}

/// One problem or remark from reading or validating a model.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Finding {
    /// How much the finding matters.
    pub severity: Severity,
    /// Which kind of check made the finding.
    pub kind: FindingKind,
    /// The name of the rule, in the form `Declarer.Label`. `Declarer` is the entity, type or global
    /// rule that declares it. For a finding about an inverse attribute, `Label` is the attribute's
    /// name.
    pub rule: Option<String>,
    /// The number of the instance at fault, such as 12 for `#12`. If a value breaks a WHERE rule of
    /// its type, this is the instance that holds the value.
    pub instance: Option<u64>,
    /// The name of the attribute at fault.
    pub attribute: Option<String>,
    /// The line in the file, counted from 1.
    pub line: Option<u32>,
    /// What is wrong, in words.
    pub message: String,
    /// If the schema's own rule has a known mistake that may have caused this finding, a note that
    /// describes the mistake.
    pub known_defect: Option<&'static str>,
    /// The numbers of the instances that break a global rule, in ascending order. It is empty if
    /// the rule is not written in a way that singles out instances.
    pub instances: Vec<u64>,
    /// The `id` of the instance, if the model was read from XML.
    pub xml_id: Option<String>,
    /// Whether this finding is only a consequence of another finding. For example, if `#1` has an
    /// unknown entity, a reference to `#1` is reported as having the wrong type. The real fault is
    /// in `#1`. The flag is set only for such references.
    pub is_echo: bool,
    /// The position of the value at fault in the instance's record, counted from 0. The attribute's
    /// name is not enough to find the value, because two entities of one instance may each declare
    /// an attribute of that name.
    pub(crate) slot: Option<usize>,
    pub(crate) wording: Wording,
}

/// Says how a finding's message is put together. [`Finding::particulars`] needs this to remove the
/// rule's name and description from the message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Wording {
    Plain,
    /// The message describes one finding, and says that further similar findings were left out.
    FirstOfMore,
    /// The message begins with the name of the rule.
    RuleFirst,
    /// The message says only that the rule is FALSE, followed by the rule's note (a description, in
    /// words, of what the rule requires).
    OnlyNote,
    /// The message only says that the rule is UNKNOWN.
    OnlyUnknown,
}

impl Finding {
    /// The name of a marker that can end the list from
    /// [`values_behind`](crate::Model::values_behind). The marker means that the list is
    /// incomplete: the rule reads more values than are listed.
    pub const MORE: &str = "more";
    /// In the list from [`values_behind`](crate::Model::values_behind), an entry with this name
    /// shows an element that makes the rule fail.
    pub const AT_FAULT: &str = "at fault";
    /// In the list from [`values_behind`](crate::Model::values_behind), an entry with this name
    /// shows a value that occurs twice.
    pub const REPEATED: &str = "there twice";

    /// Returns the message without the rule's name and without the rule's note (its description in
    /// words). Use it for a report that prints the name and the note once, as a heading above all
    /// findings of that rule. The result may be empty.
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

    /// Creates a finding about a whole file. Set its fields to name a rule, an instance or a line.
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
            slot: None,
            wording: Wording::Plain,
        }
    }

    /// Creates a single syntax warning for a problem that occurs `count` times. `line` is the line
    /// of the first occurrence.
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

/// The findings of one validation. The problems found while reading the file come first. The
/// findings about single instances come next, and the findings of UNIQUE rules and global rules
/// come last.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report {
    pub(crate) findings: Vec<Finding>,
    pub(crate) left_out: &'static [&'static str],
}

impl Report {
    /// Returns true if there is no error and every rule was evaluated.
    pub fn is_valid(&self) -> bool {
        !self.findings.iter().any(|finding| finding.severity.fails())
    }

    /// Returns all findings. Their order depends only on the model, and not on the number of
    /// threads.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// Returns the report, with the severity changed to [`Severity::Waived`] for each finding that
    /// `waivers` covers. A waiver records that the user accepts a finding.
    pub fn waive(self, waivers: &crate::Waivers) -> Report {
        Report { findings: waivers.apply(self.findings), ..self }
    }

    /// Consumes the report and returns its findings.
    pub fn into_findings(self) -> Vec<Finding> {
        self.findings
    }

    /// Returns the names of the rules that were not checked, because the code generator was told to
    /// leave them out.
    pub fn left_out(&self) -> &'static [&'static str] {
        self.left_out
    }

    /// Returns the findings whose severity is [`Severity::Error`].
    pub fn errors(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.severity == Severity::Error)
    }
}

/// Writes one finding on each line.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.findings.iter().try_for_each(|finding| writeln!(f, "{finding}"))
    }
}
