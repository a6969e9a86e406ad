//! Checks a model against its schema.

mod explain;
mod instances;
mod run;
mod structure;
mod unique;

use crate::finding::{Finding, FindingKind, Severity};
use crate::logical::Outcome;
use crate::store::Store;
use crate::tables::EntityId;

/// A user's rule, given the index of an instance.
type OwnTest<'m> = Box<dyn Fn(u32) -> Result<Outcome, String> + Sync + 'm>;

/// A validation, for any schema.
pub(crate) struct Run<'m> {
    pub store: &'m Store,
    pub report_unknown: bool,
    pub threads: usize,
    pub own_rules: Vec<(EntityId, String, OwnTest<'m>)>,
}

impl<'m> Run<'m> {
    pub fn new(store: &'m Store) -> Run<'m> {
        Run { store, report_unknown: false, threads: 0, own_rules: Vec::new() }
    }

    /// `None` for an outcome that is not reported.
    #[inline]
    fn finding(
        &self,
        kind: FindingKind,
        rule: &str,
        defect: &'static str,
        outcome: Outcome,
    ) -> Option<Finding> {
        let (severity, message) = match outcome {
            Outcome::Satisfied => return None,
            Outcome::Unknown if !self.report_unknown => return None,
            Outcome::Unknown => (Severity::Unknown, format!("{rule} is UNKNOWN")),
            Outcome::Violated => (Severity::Error, format!("{rule} is FALSE")),
            Outcome::NotEvaluated(reason) => {
                (Severity::NotEvaluated, format!("{rule} was not evaluated: {reason}"))
            }
        };
        let known_defect = Some(defect).filter(|defect| !defect.is_empty());
        Some(Finding {
            rule: Some(rule.to_owned()),
            known_defect,
            ..Finding::new(severity, kind, message)
        })
    }
}
