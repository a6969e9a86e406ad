//! A randomised test of transactions. It makes random transactions on a model, and requires that:
//!
//! - `validate_changes` gives the difference between full validations before and after;
//! - `validate_instance` gives the findings that a full validation has for that instance;
//! - after a rollback, an undo or a redo, the model is written as the same bytes as in the restored
//!   state;
//! - the index of references to each instance matches one built from scratch. (Full validations run
//!   on clones, which build their own.)
//!
//! The test uses only the public API. It does not rely on the analysis that finds which data each
//! rule reads.

mod edits;

use std::fmt;

use express_engine::ProjectRules;
use express_runtime::{AnyModel, Finding, Untyped, Validator};

use edits::Editor;

/// The number of transactions in one round. Each round starts again from the original model, so
/// that random edits do not pile up until little of the model is left.
const ROUND: usize = 50;

/// Counts what the judge has seen, which shows that the transactions were not all harmless.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// The number of transactions that were checked.
    pub transactions: usize,
    /// The number of validation findings that the transactions introduced.
    pub introduced: usize,
    /// The number of validation findings that the transactions resolved.
    pub resolved: usize,
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Tally { transactions, introduced, resolved } = self;
        write!(
            f,
            "{transactions} transactions introduced {introduced} findings and resolved {resolved}"
        )
    }
}

/// Returns the number in the environment variable `EXPRESS_TRANSACTIONS`, or else `default`.
pub fn count_or(default: usize) -> usize {
    let parsed = |it: String| it.parse().expect("EXPRESS_TRANSACTIONS must be a number");
    std::env::var("EXPRESS_TRANSACTIONS").map_or(default, parsed)
}

/// A model and the rules that it is validated with.
pub struct Judge<'a> {
    /// The original model. The test goes back to it after every `ROUND` transactions.
    pub model: &'a AnyModel,
    /// Extra rules to check besides the schema's own, from rule packs or from a project's rule
    /// files.
    pub rules: &'a [ProjectRules],
}

impl Judge<'_> {
    /// Runs `count` random transactions on a copy of the model, checks each transaction, and adds
    /// the counts to `tally`. On failure, the error message describes the first check that failed.
    pub fn run(&self, seed: u64, count: usize, tally: &mut Tally) -> Result<(), String> {
        let mut editor = Editor::new(self.model, seed);
        let at_start = self.full_validation(self.model);
        for first in (0..count).step_by(ROUND) {
            let mut model = self.model.clone();
            let mut findings = at_start.clone();
            let mut history = Vec::new();
            for number in first..count.min(first + ROUND) {
                let before = written(&model);
                let commit = self.transaction(&mut model, &mut editor, &mut findings, tally);
                match commit.map_err(|it| format!("seed {seed}, transaction {number}: {it}"))? {
                    Some(commit) => history.push((before, commit, written(&model))),
                    None if written(&model) == before => {}
                    None => return Err(format!("seed {seed}: rollback {number} is not exact")),
                }
            }
            let undone = history.iter().rev().all(|(before, commit, _)| {
                model.undo(commit).is_ok() && written(&model) == *before
            });
            let is_as_at_start = self.findings_of(&model) == at_start;
            let redone = history
                .iter()
                .all(|(_, commit, after)| model.redo(commit).is_ok() && written(&model) == *after);
            if !(undone && is_as_at_start && redone && self.findings_of(&model) == findings) {
                return Err(format!(
                    "seed {seed}: undoing or redoing from {first} on is not exact"
                ));
            }
        }
        Ok(())
    }

    fn configured<'m>(
        &self,
        validator: Validator<'m, Untyped>,
    ) -> express_runtime::Result<Validator<'m, Untyped>> {
        self.rules
            .iter()
            .try_fold(validator.report_unknown(true).threads(1), |it, rules| rules.add_to(it))
    }

    fn findings_of(&self, model: &AnyModel) -> Vec<Finding> {
        self.configured(model.validator())
            .expect("the rules are for this schema")
            .run()
            .into_findings()
    }

    /// Validates the whole model from scratch. It works on a clone, so that no index or cache of
    /// `model` can affect the result.
    fn full_validation(&self, model: &AnyModel) -> Vec<Finding> {
        self.findings_of(&model.clone())
    }

    /// Runs one random transaction and checks it. The transaction is then committed or rolled back,
    /// at random. Returns `None` if it was rolled back.
    ///
    /// `findings` must hold the model's current validation findings. A commit updates them.
    fn transaction(
        &self,
        model: &mut AnyModel,
        editor: &mut Editor,
        findings: &mut Vec<Finding>,
        tally: &mut Tally,
    ) -> Result<Option<express_runtime::Commit>, String> {
        let mut edit = model.transaction();
        for _ in 0..[1, 1, 2, 5][editor.random.usize(..4)] {
            match editor.random.u8(..16) {
                0 => editor.edit(&mut edit.transaction()),
                1 => {
                    let mut inner = edit.transaction();
                    editor.edit(&mut inner);
                    inner.validate_changes();
                    inner.commit();
                }
                _ => editor.edit(&mut edit),
            }
        }
        let after = self.full_validation(&edit);
        let changes =
            edit.validate_changes_with(|it| self.configured(it)).map_err(|it| it.to_string())?;
        require_same("introduced", changes.introduced(), &without(&after, findings))?;
        require_same("resolved", changes.resolved(), &without(findings, &after))?;
        let named =
            changes.introduced().iter().chain(changes.resolved()).find_map(|it| it.instance);
        if let Some(instance) = named.and_then(|it| edit.instance(it)) {
            let alone = edit.validate_instance(instance.handle()).map_err(|it| it.to_string())?;
            let mut expected = after.clone();
            expected.retain(|it| it.instance == named && it.severity.as_str() != "unknown");
            require_same("of one instance", alone.findings(), &expected)?;
        }
        tally.transactions += 1;
        tally.introduced += changes.introduced().len();
        tally.resolved += changes.resolved().len();
        Ok(editor.random.bool().then(|| {
            *findings = after;
            edit.commit()
        }))
    }
}

fn written(model: &AnyModel) -> Vec<u8> {
    let mut bytes = Vec::new();
    model.write(&mut bytes).expect("a model can always be written as Part 21");
    bytes
}

/// Returns `all` minus `others`. Duplicates count: each element of `others` removes at most one
/// equal finding.
fn without(all: &[Finding], others: &[Finding]) -> Vec<Finding> {
    let mut rest: Vec<&Finding> = all.iter().rev().collect();
    for other in others {
        if let Some(position) = rest.iter().rposition(|it| *it == other) {
            rest.remove(position);
        }
    }
    rest.into_iter().rev().cloned().collect()
}

fn require_same(what: &str, found: &[Finding], expected: &[Finding]) -> Result<(), String> {
    match (without(expected, found).first(), without(found, expected).first()) {
        (None, None) => Ok(()),
        (missing, extra) => Err(format!("findings {what}: missing {missing:?}, extra {extra:?}")),
    }
}
