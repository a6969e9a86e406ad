//! Holds the settings of one validation run, and turns the outcome of each rule into a finding.

use crate::finding::{Finding, FindingKind, Severity, Wording};
use crate::logical::Outcome;
use crate::store::Store;
use crate::tables::{AnySchema, ErasedRoutine, Rule, Shape};

/// A rule that a program has added as a Rust closure. The closure takes the index of an instance.
/// If the rule cannot be evaluated, it returns `Err` with the reason.
type OwnTest<'m> = Box<dyn Fn(u32) -> Result<Outcome, String> + Sync + 'm>;

/// A custom rule written in Rust.
pub(crate) struct OwnRule<'m> {
    /// Tests whether the rule applies to the records of a shape.
    pub applies_to: Box<dyn Fn(&Shape) -> bool + Sync>,
    pub name: String,
    pub test: OwnTest<'m>,
}

/// The model and the settings of one validation.
pub(crate) struct Run<'m> {
    pub store: &'m Store,
    /// Whether a rule that is UNKNOWN gives a finding.
    pub report_unknown: bool,
    /// The number of threads to use, or 0 for a default that depends on the number of cores.
    pub threads: usize,
    /// Sets of EXPRESS rules to check in addition to the schema's own. A set is either written by
    /// the user or is a ready-made rule pack. Each set is loaded as a separate schema, and that
    /// schema's global rules are checked.
    pub projects: Vec<AnySchema>,
    pub own_rules: Vec<OwnRule<'m>>,
}

impl<'m> Run<'m> {
    pub fn new(store: &'m Store) -> Run<'m> {
        Run {
            store,
            report_unknown: false,
            threads: 0,
            projects: Vec::new(),
            own_rules: Vec::new(),
        }
    }

    /// Builds the finding for the outcome of a rule. `note` is a plain-language description of what
    /// the rule requires, and may be empty. Returns `None` if this outcome is not reported, for
    /// example because the rule holds.
    #[inline]
    pub(super) fn finding(
        &self,
        kind: FindingKind,
        rule: &str,
        note: &str,
        outcome: Outcome,
    ) -> Option<Finding> {
        let (severity, message) = match outcome {
            Outcome::Satisfied => return None,
            Outcome::Unknown if !self.report_unknown => return None,
            Outcome::Unknown => (Severity::Unknown, format!("{rule} is UNKNOWN")),
            Outcome::Violated if note.is_empty() => {
                (Severity::Error, format!("{rule} is FALSE, so the rule is broken"))
            }
            Outcome::Violated => {
                (Severity::Error, format!("{rule} is FALSE: {}", note.trim_end_matches('.')))
            }
            Outcome::NotEvaluated(reason) => {
                (Severity::NotEvaluated, format!("{rule} was not evaluated: {reason}"))
            }
        };
        let wording = match outcome {
            Outcome::Unknown => Wording::OnlyUnknown,
            Outcome::Violated if !note.is_empty() => Wording::OnlyNote,
            _ => Wording::RuleFirst,
        };
        Some(Finding {
            rule: Some(rule.to_owned()),
            wording,
            ..Finding::new(severity, kind, message)
        })
    }
}

/// Returns a note that explains a known mistake in `rule` itself, if that mistake caused the
/// finding.
///
/// A mistake in `rule.defects` may have a condition, which `holds` evaluates. The first mistake
/// whose condition is true, or that has no condition, is chosen.
pub(super) fn known_defect(
    rule: &Rule,
    holds: impl Fn(ErasedRoutine) -> bool,
) -> Option<&'static str> {
    rule.defects.iter().find(|it| it.condition.is_none_or(&holds)).map(|it| it.note)
}
