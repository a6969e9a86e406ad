//! The settings of one validation, and how the outcome of a rule becomes a finding.

use crate::finding::{Finding, FindingKind, Severity, Wording};
use crate::logical::Outcome;
use crate::store::Store;
use crate::tables::{AnySchema, EntityId, ErasedRoutine, Rule};

/// A user's rule, given the index of an instance.
type OwnTest<'m> = Box<dyn Fn(u32) -> Result<Outcome, String> + Sync + 'm>;

/// A validation, for any schema.
pub(crate) struct Run<'m> {
    pub store: &'m Store,
    pub report_unknown: bool,
    pub threads: usize,
    /// Holders of further global rules.
    pub projects: Vec<AnySchema>,
    pub own_rules: Vec<(EntityId, String, OwnTest<'m>)>,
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

    /// `None` for an outcome that is not reported.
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

/// The note of the first known defect of `rule` that has no condition, or one that `holds`.
pub(super) fn known_defect(
    rule: &Rule,
    holds: impl Fn(ErasedRoutine) -> bool,
) -> Option<&'static str> {
    rule.defects.iter().find(|it| it.condition.is_none_or(&holds)).map(|it| it.note)
}
