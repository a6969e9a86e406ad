//! Repeats only the checks that a transaction can have affected.
//!
//! These checks form a [`Scope`], which is run on the model both before and after the transaction.
//! Every other check gives the same findings both times. So the difference between the two runs
//! equals the difference between two full validations.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::affected::affected;
use super::instances::Checker;
use super::run::Run;
use super::unique::Key;
use crate::eval::clause::ClauseRun;
use crate::eval::routine::test_model;
use crate::finding::Finding;
use crate::logical::Outcome;
use crate::store::{Delta, Store};
use crate::tables::{AnySchema, Check, EntityId};

/// The validation checks that must be run again after a transaction, because its edits may have
/// changed their results.
pub(crate) struct Scope {
    /// The indices of the instances whose values are checked against their types.
    structure: BTreeSet<u32>,
    /// The indices of the instances whose inverse attributes must be checked for having an allowed
    /// number of elements.
    inverses: BTreeSet<u32>,
    /// The WHERE, UNIQUE and global rules to check again, each with the instances to check it on.
    /// The rules are in the order in which the schema tables list them.
    rules: Vec<(Check, Extent)>,
    /// Keeps alive the tables that define the user's project rules, because entries of `rules`
    /// point into those tables.
    _projects: Vec<AnySchema>,
}

/// The instances on which a rule must be checked again after a transaction.
enum Extent {
    Everywhere,
    /// The instances with these indices. Some may exist only before the transaction, or only after
    /// it.
    Only(Vec<u32>),
}

impl Extent {
    /// Returns the indices of the instances of `entity` that `self` selects, among those that
    /// `store` holds now.
    fn instances(&self, store: &Store, entity: EntityId) -> Vec<u32> {
        match self {
            Extent::Everywhere => store.indices_of(entity),
            Extent::Only(all) => all.iter().copied().filter(|&it| store.is_a(it, entity)).collect(),
        }
    }
}

/// A summary that limits how much of one UNIQUE or global rule must be checked again after a
/// transaction.
///
/// These two kinds of rule involve unedited instances too. To avoid checking them all, the
/// affected instances are summarised once before the transaction and once after it. A UNIQUE rule
/// is then checked only on the keys in the two summaries. A global rule is skipped if the two
/// summaries are equal.
#[derive(PartialEq)]
pub(crate) enum Survey {
    /// Nothing about the rule needs to be compared before and after the transaction.
    None,
    /// The hashes of the instances' keys.
    Hashes(Vec<u64>),
    /// For a global rule, the outcome of testing each affected instance separately, as (instance
    /// index, outcome). Instances that satisfy the rule are left out.
    Outcomes(Vec<(u32, Outcome)>),
}

impl Scope {
    /// Works out which checks the edits in `delta` can have affected. `run.store` must already
    /// contain those edits.
    pub fn new(run: &Run, delta: &Delta) -> Scope {
        let store = run.store;
        let mut scope = Scope {
            structure: (delta.records_before..store.records.len() as u32).collect(),
            inverses: BTreeSet::new(),
            rules: Vec::new(),
            _projects: run.projects.clone(),
        };
        for (&index, edited) in &delta.edited {
            scope.structure.insert(index);
            if edited.other.shape != store.records[index as usize].shape {
                scope.structure.extend(store.uses(index).into_iter().map(|(referrer, _)| referrer));
            }
        }
        // An edit to the header can change the findings of every instance, if only the structure is
        // checked. In that mode, errors become warnings unless the header names the schema in use.
        if store.schema.structure_only && delta.header.is_some() {
            scope.structure.extend(store.indices());
        }
        for rules in [store.schema].into_iter().chain(run.projects.iter().map(|it| it.tables)) {
            let readers = rules.readers(store.schema);
            let affected = affected(store, delta, readers);
            let mut indices = BTreeMap::<usize, Vec<u32>>::new();
            for (&index, checks) in &affected.by_instance {
                checks.iter().for_each(|check| indices.entry(check).or_default().push(index));
            }
            let mut extents = BTreeMap::new();
            for (check, mut indices) in indices {
                indices.sort_unstable();
                extents.insert(check, Extent::Only(indices));
            }
            extents.extend(affected.everywhere.iter().map(|check| (check, Extent::Everywhere)));
            for (check, extent) in extents {
                scope.add(store, readers.checks[check], extent);
            }
        }
        scope
    }

    fn add(&mut self, store: &Store, check: Check, extent: Extent) {
        let indices = |entity| match &extent {
            Extent::Only(indices) => indices.clone(),
            Extent::Everywhere => store.indices_that_were(entity),
        };
        match check {
            Check::Structure(entity) => self.structure.extend(indices(entity)),
            Check::Inverses(entity) => self.inverses.extend(indices(entity)),
            Check::Unique { is_derived: true, .. } => self.rules.push((check, Extent::Everywhere)),
            _ => self.rules.push((check, extent)),
        }
    }

    /// Returns one `Survey` for each rule in `self.rules`. It summarises the instances that the
    /// transaction affects, as they are in `store` now.
    ///
    /// Call this on the state before the transaction and on the state after it. `findings` uses the
    /// two results to decide which other instances to check.
    pub fn survey(&self, store: &Store) -> Vec<Survey> {
        let survey = |(check, extent): &(Check, Extent)| match (*check, extent) {
            (Check::Unique { entity, position, .. }, Extent::Only(_)) => {
                let key = Key { store, entity, position };
                let indices = extent.instances(store, entity).into_iter();
                Survey::Hashes(indices.filter_map(|it| key.hash(it).ok()?).collect())
            }
            (Check::Global { rule, each_of: Some(entity) }, Extent::Only(_)) => {
                let outcome = |index| {
                    let clause_run = ClauseRun::of_element(store, entity, index);
                    (index, clause_run.run(|it| test_model(rule.test, it)).0)
                };
                let outcomes = extent.instances(store, entity).into_iter().map(outcome);
                Survey::Outcomes(outcomes.filter(|(_, it)| *it != Outcome::Satisfied).collect())
            }
            _ => Survey::None,
        };
        self.rules.iter().map(survey).collect()
    }

    /// Runs the checks on `run.store` as it is now. `surveys` holds the results of
    /// [`Scope::survey`] from before and after the transaction.
    pub fn findings(&self, run: &Run, surveys: [&[Survey]; 2]) -> Vec<Finding> {
        let store = run.store;
        let mut checker = Checker::new(run);
        let exists =
            |index: &&u32| (**index as usize) < store.records.len() && store.is_instance(**index);
        self.structure.iter().filter(exists).for_each(|&it| checker.check_structure(&[it]));
        self.inverses.iter().filter(exists).for_each(|&it| checker.check_inverses(&[it], None));
        let mut unique = Vec::new();
        let mut global = Vec::new();
        for (at, (check, extent)) in self.rules.iter().enumerate() {
            match (*check, surveys.map(|it| &it[at])) {
                (Check::Where(entity, rule), _) => {
                    checker.check_rule(&extent.instances(store, entity), rule)
                }
                (
                    Check::Unique { entity, position, .. },
                    [Survey::Hashes(a), Survey::Hashes(b)],
                ) => {
                    let key = Key { store, entity, position };
                    let affected = extent.instances(store, entity);
                    unique.extend(key.check_groups(affected, a.iter().chain(b).copied()));
                }
                (Check::Unique { entity, position, .. }, _) => {
                    unique.extend(Key { store, entity, position }.check_all())
                }
                (Check::Global { .. }, [Survey::Outcomes(a), Survey::Outcomes(b)]) if a == b => {}
                (Check::Global { rule, .. }, _) => global.extend(run.check_clause(rule)),
                (Check::Structure(_) | Check::Inverses(_), _) => {
                    unreachable!("these are not rules")
                }
            }
        }
        // Nothing is known about what a rule written in Rust reads, so it runs on every instance.
        for rule in &run.own_rules {
            checker.check_own_rule(&store.indices_where(&rule.applies_to), rule);
        }
        let mut findings = checker.into_findings();
        findings.extend(unique.into_iter().chain(global));
        run.note_structure_only(&mut findings);
        findings
    }
}

/// Returns the findings in `all` that are not in `others`. Duplicates are counted: a finding that
/// occurs twice in `all` and once in `others` is returned once.
pub(crate) fn findings_without(all: &[Finding], others: &[Finding]) -> Vec<Finding> {
    let mut counts = FxHashMap::<&Finding, usize>::default();
    others.iter().for_each(|it| *counts.entry(it).or_default() += 1);
    let is_new = |finding: &&Finding| match counts.get_mut(*finding) {
        Some(count @ 1..) => {
            *count -= 1;
            false
        }
        _ => true,
    };
    all.iter().filter(is_new).cloned().collect()
}

impl Run<'_> {
    /// Returns the findings that a full validation would report about the instance at `index`.
    pub fn findings_about(&self, index: u32) -> Vec<Finding> {
        let store = self.store;
        let shape = store.shape(index);
        let is_about_it = |it: &Finding| it.instance == Some(store.names.of(index));
        let mut findings: Vec<_> =
            store.problems.iter().filter(|it| is_about_it(it)).cloned().collect();
        let mut checker = Checker::new(self);
        checker.check_alike(&[index], None);
        findings.extend(checker.into_findings());
        for check in &store.schema.readers(store.schema).checks {
            if let Check::Unique { entity, position, is_derived } = *check
                && shape.is(entity)
            {
                let key = Key { store, entity, position };
                findings.extend(match is_derived {
                    true => key.check_all(),
                    false => key.check_groups(vec![index], key.hash(index).ok().flatten()),
                });
            }
        }
        self.note_structure_only(&mut findings);
        findings.retain(is_about_it);
        findings
    }
}
