//! [`Transaction`], a group of edits that can be validated, and then kept or taken back.

use std::fmt;
use std::ops::{Deref, DerefMut};

use super::commit::Commit;
use super::model::Model;
use super::validator::Validator;
use crate::budget::on_any_stack;
use crate::error::{Error, Result};
use crate::finding::{Finding, FindingKind};
use crate::store::Ticket;
use crate::validate::{Scope, Survey, findings_without};

const REPLACED: &str = "the model was replaced as a whole while a transaction was open";

/// A group of edits that is taken back unless it is [committed](Transaction::commit).
///
/// A transaction has all the methods of its [`Model`], for reading and for editing. Dropping it,
/// also during a panic, restores the model exactly. The handles of the instances that it created are
/// refused from then on.
///
/// ```
/// use express_fp_nests::{IfcRelNests, IfcTank, Model};
///
/// let mut model = Model::new();
/// let tank = model.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
///
/// let mut edit = model.transaction();
/// edit.create(IfcRelNests::new("1YvctVUKr0kugbFTf53O9L", tank, [tank]))?; // a part of itself
/// let changes = edit.validate_changes();
/// assert_eq!(changes.introduced()[0].instance, Some(2));
/// drop(edit);
///
/// assert_eq!(model.len(), 1);
/// # Ok::<(), express_runtime::Error>(())
/// ```
///
/// Transactions can be nested. The edits of a committed inner transaction become part of the outer
/// transaction.
///
/// Assigning another model, as in `*edit = other`, is not an edit and cannot be taken back.
/// Validating or committing the transaction panics after that.
#[must_use = "a transaction is rolled back unless it is committed"]
pub struct Transaction<'m, S> {
    pub(super) model: &'m mut Model<S>,
    ticket: Ticket,
}

/// The difference between a model's validation findings before and after a [`Transaction`].
///
/// Two findings count as the same only if all their fields are equal. So if a finding's message or
/// list of instances changes, the old finding is listed in `resolved` and the new finding in
/// `introduced`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Changes {
    introduced: Vec<Finding>,
    resolved: Vec<Finding>,
}

impl Changes {
    /// Returns the findings that the model has now, and did not have before the transaction.
    pub fn introduced(&self) -> &[Finding] {
        &self.introduced
    }

    /// Returns the findings that the model had before the transaction, and no longer has.
    pub fn resolved(&self) -> &[Finding] {
        &self.resolved
    }
}

impl<S> Model<S> {
    /// Begins a [`Transaction`]. The cost of a transaction depends on how much it edits, not on the
    /// size of the model.
    pub fn transaction(&mut self) -> Transaction<'_, S> {
        Transaction { ticket: self.store.begin(), model: self }
    }
}

impl<S> Transaction<'_, S> {
    /// Returns the findings that the edits so far have introduced and resolved.
    ///
    /// The result is the difference between [`Model::validate`] before the transaction and now, but
    /// only the rules that can read an edited value are evaluated. No earlier validation is needed.
    /// The first call on a large model takes longer, because it builds indexes.
    pub fn validate_changes(&mut self) -> Changes {
        self.validate_changes_with(|validator| Ok(validator)).expect("the closure cannot fail")
    }

    /// Like [`validate_changes`](Transaction::validate_changes), with packs, project rules or
    /// options. `configure` adds them to a validator, and is called several times. The method fails
    /// only if `configure` does.
    ///
    /// A [rule written in Rust](Validator::rule) may read anything, so it runs on every instance of
    /// its entity.
    ///
    /// ```
    /// use express_fp_nests::{IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let mut edit = model.transaction();
    /// edit.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// let changes = edit.validate_changes_with(|validator| {
    ///     Ok(validator.rule("HasName", |tank: IfcTank| Ok(tank.name()?.is_some())))
    /// })?;
    /// assert_eq!(changes.introduced()[0].rule.as_deref(), Some("IfcTank.HasName"));
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn validate_changes_with(
        &mut self,
        configure: impl for<'v> Fn(Validator<'v, S>) -> Result<Validator<'v, S>>,
    ) -> Result<Changes> {
        let delta = self.model.store.delta(self.ticket).expect(REPLACED);
        let scope = Scope::new(&configure(self.model.validator())?.run, delta);
        let survey = |model: &Model<S>| on_any_stack(|| scope.survey(&model.store));
        let findings = |model: &Model<S>, surveys: [&[Survey]; 2]| -> Result<Vec<Finding>> {
            let run = configure(model.validator())?.run;
            let mut findings = on_any_stack(|| scope.findings(&run, surveys));
            model.provenance.add_xml_ids(&mut findings);
            Ok(findings)
        };
        let survey_after = survey(self.model);
        let earlier = EarlierState::enter(self.model, self.ticket);
        let survey_before = survey(earlier.model);
        let before = findings(earlier.model, [&survey_before, &survey_after])?;
        drop(earlier);
        let after = findings(self.model, [&survey_before, &survey_after])?;
        Ok(Changes {
            introduced: findings_without(&after, &before),
            resolved: findings_without(&before, &after),
        })
    }

    /// Makes the transaction's edits permanent, without validating them. Keep the returned `Commit`
    /// if you want to [undo](Model::undo) the edits later.
    pub fn commit(self) -> Commit {
        let store = &mut self.model.store;
        let delta = store.commit(self.ticket).expect(REPLACED);
        Commit::new(store, delta)
    }

    /// Commits the transaction, unless it has introduced an error or a rule that cannot be evaluated.
    /// In that case it is rolled back, and [`Error::findings`] returns those findings. Errors that
    /// the model had before do not stand in the way.
    ///
    /// ```
    /// use express_fp_nests::{IfcRelNests, IfcTank, Model};
    ///
    /// let mut model = Model::new();
    /// let mut edit = model.transaction();
    /// let tank = edit.create(IfcTank::new("0YvctVUKr0kugbFTf53O9L"))?;
    /// edit.create(IfcRelNests::new("1YvctVUKr0kugbFTf53O9L", tank, [tank]))?;
    /// let error = edit.commit_if_valid().unwrap_err();
    /// assert_eq!(error.findings()[0].instance, Some(2));
    /// assert!(model.is_empty());
    /// # Ok::<(), express_runtime::Error>(())
    /// ```
    pub fn commit_if_valid(self) -> Result<Commit> {
        self.commit_if_valid_with(|validator| Ok(validator))
    }

    /// Like [`commit_if_valid`](Transaction::commit_if_valid), but `configure` sets up the
    /// validator first. See [`validate_changes_with`](Transaction::validate_changes_with) for how
    /// `configure` is used.
    pub fn commit_if_valid_with(
        mut self,
        configure: impl for<'v> Fn(Validator<'v, S>) -> Result<Validator<'v, S>>,
    ) -> Result<Commit> {
        let Changes { introduced: mut failures, resolved } =
            self.validate_changes_with(configure)?;
        let is_old = |new: &Finding| resolved.iter().any(|old| is_remainder_of(new, old));
        failures.retain(|it| it.severity.fails() && !is_old(it));
        if failures.is_empty() { Ok(self.commit()) } else { Err(Error::invalid(failures)) }
    }

    /// Takes all edits back. Dropping the transaction does the same.
    pub fn rollback(self) {}
}

/// Returns whether the finding `new` is the same error as `old`, after an edit repaired part of it.
/// There are two cases.
///
/// A global rule still fails, but lists only instances that it listed before.
///
/// A UNIQUE rule still fails on the same instance, but may now name a different instance as the
/// first with the repeated value.
fn is_remainder_of(new: &Finding, old: &Finding) -> bool {
    let is_same_check = (old.kind, old.severity, &old.rule, old.instance)
        == (new.kind, new.severity, &new.rule, new.instance);
    let names_fewer = !new.instances.is_empty()
        && new.instances.iter().all(|it| old.instances.binary_search(it).is_ok());
    is_same_check && (new.kind == FindingKind::Unique || names_fewer)
}

/// A guard that temporarily reverts the edits of an open transaction. While the guard exists, the
/// model is as it was when the transaction began. Dropping the guard restores the edits.
struct EarlierState<'m, S> {
    model: &'m mut Model<S>,
    ticket: Ticket,
}

impl<'m, S> EarlierState<'m, S> {
    fn enter(model: &'m mut Model<S>, ticket: Ticket) -> EarlierState<'m, S> {
        model.store.switch_state(ticket);
        EarlierState { model, ticket }
    }
}

impl<S> Drop for EarlierState<'_, S> {
    fn drop(&mut self) {
        self.model.store.switch_state(self.ticket);
    }
}

impl<S> Drop for Transaction<'_, S> {
    fn drop(&mut self) {
        self.model.store.roll_back(self.ticket);
    }
}

impl<S> Deref for Transaction<'_, S> {
    type Target = Model<S>;

    fn deref(&self) -> &Model<S> {
        self.model
    }
}

impl<S> DerefMut for Transaction<'_, S> {
    fn deref_mut(&mut self) -> &mut Model<S> {
        self.model
    }
}

impl<S> fmt::Debug for Transaction<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Transaction").field(&self.model).finish()
    }
}
