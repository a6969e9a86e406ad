//! Checks UNIQUE rules. A rule covers the instances of its entity and of all subtypes.

use std::collections::BTreeSet;

use crate::budget::{Allowance, evaluate};
use crate::eval::Value;
use crate::fault::Fault;
use crate::finding::{Finding, FindingKind, Severity, Wording};
use crate::store::Store;
use crate::store::keys::{KeyIndex, Purpose};
use crate::tables::{EntityId, Unique};

/// Finds duplicates among some items. Each entry of `hashes` is an item's hash and its position.
/// `is_same` compares the items at two positions. For each duplicate, the result has a pair: the
/// duplicate's position, and the position of the first item equal to it.
pub(super) fn repeats(
    mut hashes: Vec<(u64, usize)>,
    is_same: impl Fn(usize, usize) -> bool,
) -> Vec<(usize, usize)> {
    hashes.sort_unstable();
    let mut found = Vec::new();
    for group in hashes.chunk_by(|a, b| a.0 == b.0).filter(|group| group.len() > 1) {
        let mut distinct: Vec<usize> = Vec::new();
        for &(_, position) in group {
            match distinct.iter().find(|&&first| is_same(first, position)) {
                Some(&first) => found.push((position, first)),
                None => distinct.push(position),
            }
        }
    }
    found.sort();
    found
}

/// One UNIQUE rule, applied to a model. An instance's *key* is the values of the rule's attributes.
#[derive(Clone, Copy)]
pub(super) struct Key<'m> {
    pub store: &'m Store,
    /// The entity that declares the rule.
    pub entity: EntityId,
    /// The position of the rule among the entity's UNIQUE rules.
    pub position: usize,
}

impl<'m> Key<'m> {
    fn rule(self) -> &'static Unique {
        &self.store.schema.entity(self.entity).unique[self.position]
    }

    fn values(self, index: u32) -> impl Iterator<Item = Value<'m>> {
        self.rule().attributes.iter().map(move |&id| Value::Instance(self.store, index).get(id))
    }

    /// Returns the hash of an instance's key, which is the values of the UNIQUE rule's attributes.
    /// A key that contains the indeterminate value `?` equals no other key, so it has no hash.
    #[inline]
    pub fn hash(self, index: u32) -> Result<Option<u64>, Fault> {
        let add =
            |hash: u64, value: Value| value.exists().then(|| hash.rotate_left(5) ^ value.hash());
        evaluate(Allowance::for_rule(self.store.size()), || self.values(index).try_fold(0, add))
    }

    pub fn check_all(self) -> Vec<Finding> {
        self.check(self.store.indices_of(self.entity))
    }

    /// Checks the UNIQUE rule on a subset of the instances. The subset is `indices`, plus every
    /// instance whose key has a hash in `hashes`. A key is an instance's values for the rule's
    /// attributes.
    ///
    /// `hashes` must include the key hashes of the instances at `indices`. None of the rule's
    /// attributes may be derived.
    ///
    /// The first call builds an index of all keys, which later edits keep up to date.
    pub fn check_groups(
        self,
        mut indices: Vec<u32>,
        hashes: impl IntoIterator<Item = u64>,
    ) -> Vec<Finding> {
        let Key { store, entity, position } = self;
        let hash_of = |index| store.is_a(index, entity).then(|| self.hash(index).ok()?)?;
        let entry = |index| Some((hash_of(index)?, index));
        let mut indexes = store.keys.lock();
        let keys = indexes.entry((entity, position, Purpose::Duplicates)).or_insert_with(|| {
            let entries = store.indices_of(entity).into_iter().filter_map(entry).collect();
            KeyIndex { entries, changed: Vec::new(), is_derived: false }
        });
        keys.entries.extend(keys.changed.drain(..).filter_map(entry));
        for hash in BTreeSet::from_iter(hashes) {
            for index in keys.candidates(hash).collect::<Vec<_>>() {
                match hash_of(index) == Some(hash) {
                    true => indices.push(index),
                    false => _ = keys.entries.remove(&(hash, index)),
                }
            }
        }
        indices.sort_unstable();
        indices.dedup();
        self.check(indices)
    }

    /// Checks the UNIQUE rule among the instances at `indices`, and returns findings for the
    /// duplicates. `indices` must be in ascending order.
    fn check(self, indices: Vec<u32>) -> Vec<Finding> {
        let store = self.store;
        let Unique { label, attributes } = *self.rule();
        let rule = format!("{}.{label}", store.schema.entity(self.entity).name);
        let names: Vec<_> = attributes.iter().map(|&id| store.schema.attribute(id).name).collect();
        let names = names.join(", ");
        let finding = |index: u32, severity, message| {
            let only = attributes.first().filter(|_| attributes.len() == 1);
            let finding = Finding {
                rule: Some(rule.clone()),
                attribute: only.map(|_| names.clone()),
                slot: only.and_then(|&id| store.shape(index).member(id)?.slot()),
                ..Finding::new(severity, FindingKind::Unique, message)
            };
            store.locate(finding, index)
        };
        let mut findings = Vec::new();
        let mut hashes = Vec::new();
        for index in indices {
            match self.hash(index) {
                Ok(hash) => hashes.extend(hash.map(|hash| (hash, index as usize))),
                Err(fault) => {
                    let message = format!("{rule} was not evaluated: {fault}");
                    findings.push(Finding {
                        wording: Wording::RuleFirst,
                        ..finding(index, Severity::NotEvaluated, message)
                    });
                }
            }
        }
        let is_same = |a: usize, b: usize| {
            let mut pairs = self.values(a as u32).zip(self.values(b as u32));
            evaluate(Allowance::UNLIMITED, || pairs.all(|(a, b)| a.is_same(&b).is_true()))
                == Ok(true)
        };
        findings.extend(repeats(hashes, is_same).into_iter().map(|(index, first)| {
            let message = format!(
                "{names} must be unique, but #{} has the same",
                store.names.of(first as u32)
            );
            finding(index as u32, Severity::Error, message)
        }));
        findings
    }
}
