//! Checks UNIQUE rules. A rule covers the instances of its entity and of all subtypes.

use crate::budget::{Allowance, evaluate};
use crate::eval::Value;
use crate::finding::{Finding, FindingKind, Severity, Wording};
use crate::store::Store;
use crate::tables::{EntityId, Unique};

/// Finds duplicates. `hashes` pairs the hash of each item with its position, and `is_same` compares
/// the items at two positions. Returns the position of each duplicate, with the position of the
/// first item that it equals.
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

/// Checks the UNIQUE rule at position `rule` of `entity`.
pub(super) fn check(store: &Store, entity: EntityId, rule: usize) -> Vec<Finding> {
    let owner = store.schema.entity(entity);
    let allowance = Allowance::for_rule(store.size());
    let Unique { label, attributes } = owner.unique[rule];
    let rule = format!("{}.{label}", owner.name);
    let names =
        attributes.iter().map(|&id| store.schema.attribute(id).name).collect::<Vec<_>>().join(", ");
    let finding = |index: usize, severity, message| {
        let finding = Finding {
            rule: Some(rule.clone()),
            attribute: Some(names.clone()).filter(|_| attributes.len() == 1),
            ..Finding::new(severity, FindingKind::Unique, message)
        };
        store.locate(finding, index as u32)
    };
    let key = |index: usize| {
        attributes.iter().map(move |&id| Value::Instance(store, index as u32).get(id))
    };
    let mut findings = Vec::new();
    let mut hashes = Vec::new();
    for index in store.indices_of(entity).into_iter().map(|index| index as usize) {
        // A key that contains `?` equals no other key, so it gets no hash.
        let hash = || {
            key(index).try_fold(0u64, |hash, value| {
                value.exists().then(|| hash.rotate_left(5) ^ value.hash())
            })
        };
        match evaluate(allowance, hash) {
            Ok(hash) => hashes.extend(hash.map(|hash| (hash, index))),
            Err(fault) => {
                let message = format!("{rule} was not evaluated: {fault}");
                findings.push(Finding {
                    wording: Wording::RuleFirst,
                    ..finding(index, Severity::NotEvaluated, message)
                });
            }
        }
    }
    let is_same = |a, b| {
        evaluate(Allowance::UNLIMITED, || key(a).zip(key(b)).all(|(a, b)| a.is_same(&b).is_true()))
            == Ok(true)
    };
    findings.extend(repeats(hashes, is_same).into_iter().map(|(index, first)| {
        let message =
            format!("{names} must be unique, but #{} has the same", store.names.of(first as u32));
        finding(index, Severity::Error, message)
    }));
    findings
}
