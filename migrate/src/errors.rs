//! Classifies the validation errors of a migrated model by cause: already in the old model, due to
//! a new rule, or caused by the migration.

use express_runtime::{AnyModel, Finding, FindingKind, Model};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::report::Errors;

fn failing<S>(model: &Model<S>) -> Vec<Finding> {
    model.validate().into_findings().into_iter().filter(|it| it.severity.fails()).collect()
}

/// Returns the entity or type that declares the broken rule: `pipe` for the rule `pipe.wr1`.
fn declarer(finding: &Finding) -> Option<&str> {
    finding.rule.as_deref()?.split('.').next()
}

/// Validates the migrated model `new`, and classifies its errors by cause. `touched` holds the
/// instances that the migration changed.
pub(super) fn by_origin<S>(old: &Model<S>, new: &AnyModel, touched: &FxHashSet<u64>) -> Errors {
    let mut errors = Errors::default();
    let after = failing(new);
    if after.is_empty() {
        return errors;
    }
    let [old_rules, new_rules] = [old.schema(), new.schema()]
        .map(|it| it.rule_names().into_iter().collect::<FxHashSet<String>>());
    let mut before = FxHashMap::<_, Vec<Finding>>::default();
    failing(old)
        .into_iter()
        .for_each(|it| before.entry((it.instance, it.kind)).or_default().push(it));
    for finding in after {
        let earlier = before.entry((finding.instance, finding.kind)).or_default();
        let is_new_rule = finding.rule.as_ref().is_some_and(|it| !old_rules.contains(it));
        let is_same = |it: &Finding| {
            it.rule == finding.rule && (it.attribute == finding.attribute || it.attribute.is_none())
        };
        // Detect a rule that was only renamed, so that its error counts as already there. For
        // example, an instance used to break `pipe.wr1`, and now breaks `pipe.has_length`. We
        // assume a rename if both rules belong to the same entity or type, and each exists only in
        // its own schema.
        let is_relabelled = |it: &Finding| {
            is_new_rule
                && it.rule.as_ref().is_some_and(|rule| !new_rules.contains(rule))
                && declarer(it) == declarer(&finding)
        };
        let is_caused_by_migration = match finding.kind {
            FindingKind::Syntax | FindingKind::Structure => true,
            _ => {
                !is_new_rule
                    && finding
                        .instance
                        .iter()
                        .chain(&finding.instances)
                        .any(|it| touched.contains(it))
            }
        };
        if earlier.iter().any(is_same)
            || earlier.iter().position(is_relabelled).map(|at| earlier.remove(at)).is_some()
        {
            errors.already_there.push(finding);
        } else if is_caused_by_migration {
            errors.unavoidable.push(finding);
        } else {
            errors.from_new_rules.push(finding);
        }
    }
    errors
}
