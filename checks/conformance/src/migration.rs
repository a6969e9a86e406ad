//! Migrates every IFC model of the corpus to the next IFC release and back. Checks that the
//! migration reports mention every instance that changed.

use std::collections::BTreeSet;

use anyhow::{Context, Result, ensure};
use express_migrate::{Effect, Mapping, Migrated, Migration, Report};
use express_runtime::{AnyModel, FindingKind};

use crate::corpus::{Corpus, contents, ifc_schemas};
use serde_json::Value;

const NAMES: [&str; 3] = ["ifc2x3", "ifc4", "ifc4x3"];

fn shipped(from: usize, to: usize) -> Result<Migration> {
    let express_schemas::ShippedMapping { path, text, .. } = express_schemas::migrations()
        .find(|it| it.from == NAMES[from] && it.to == NAMES[to])
        .context("a mapping")?;
    Ok(Migration::new(&ifc_schemas()[from], &ifc_schemas()[to], &Mapping::from_text(path, text)?)?)
}

/// Returns the numbers of the instances that a migration report lists. Each entry of the report has
/// an `Effect`, and only the entries whose effect passes `is_wanted` are used.
fn named(report: &Report, is_wanted: impl Fn(Effect) -> bool) -> BTreeSet<u64> {
    report
        .entries
        .iter()
        .filter(|it| is_wanted(it.effect))
        .flat_map(|it| &it.instances)
        .map(|it| it.0)
        .collect()
}

/// Checks the structure errors that the migration introduced. Each must be about a missing value,
/// and the migration's `report` must list that instance as missing a value.
fn check_structure(old: &AnyModel, report: &Report) -> Result<()> {
    let was_faulty: BTreeSet<_> = old
        .validate()
        .errors()
        .filter(|it| it.kind == FindingKind::Structure)
        .map(|it| it.instance)
        .collect();
    let missing = named(report, |it| it == Effect::ValueMissing);
    let new = report
        .errors
        .unavoidable
        .iter()
        .filter(|it| it.kind == FindingKind::Structure && !was_faulty.contains(&it.instance));
    let unnamed = new.filter(|it| {
        !(["is required", " elements, but"].iter().any(|words| it.message.contains(words))
            && it.instance.is_some_and(|id| missing.contains(&id)))
    });
    let unnamed: Vec<String> = unnamed.map(ToString::to_string).collect();
    ensure!(unnamed.is_empty(), "new errors that are no missing facts: {unnamed:#?}");
    ensure!(
        named(report, |it| it == Effect::NotEvaluated).is_empty(),
        "an expression was not evaluated:\n{report}"
    );
    Ok(())
}

/// Converts every number in `value` to a real, so that `4` and `4.` compare equal. A NUMBER
/// attribute that was `4` may be `4.` after a migration to the next release and back.
fn as_reals(value: &Value) -> Value {
    match value {
        Value::Number(number) => number.as_f64().into(),
        Value::Array(all) => all.iter().map(as_reals).collect(),
        Value::Object(all) => all.iter().map(|(key, it)| (key, as_reals(it))).collect(),
        other => other.clone(),
    }
}

/// Checks a model that was migrated to another release (`there`) and then `back`. An instance must
/// equal its original, unless the report of either migration lists it as changed. Returns the
/// number of unchanged instances.
fn check_return(original: &AnyModel, there: &Report, back: &Migrated) -> Result<usize> {
    let is_change = |effect| effect != Effect::Warning;
    let mut listed = &named(there, is_change) | &named(&back.report, is_change);
    for inlined in named(there, |it| it == Effect::InstanceInlined) {
        listed.extend(
            original.instance(inlined).into_iter().flat_map(|it| it.referrers()).map(|it| it.id()),
        );
    }
    // Migration rewrites a record that has too few or too many values, and gives it the right
    // number. So such a record is allowed to differ from the original.
    listed.extend(
        original
            .validate()
            .errors()
            .filter(|it| it.kind == FindingKind::Structure && it.attribute.is_none())
            .filter_map(|it| it.instance),
    );
    let [before, after] = [original, &back.model].map(|it| {
        contents(it).into_iter().filter(|(id, _)| !listed.contains(id)).collect::<Vec<_>>()
    });
    let changed =
        before.iter().zip(&after).find(|(a, b)| a.0 != b.0 || as_reals(&a.1) != as_reals(&b.1));
    ensure!(
        changed.is_none() && before.len() == after.len(),
        "no report tells of this change: {changed:?}"
    );
    Ok(before.len())
}

pub fn there_and_back(corpus: &Corpus) -> Result<String> {
    let models = corpus.models("data/ifc", "ifc")?;
    let mut faults = Vec::new();
    let mut runs = 0;
    let mut total = 0;
    let mut unchanged = 0;
    let mut lossy = 0;
    for (from, to) in [(0, 1), (1, 2)] {
        let forward = shipped(from, to)?;
        let backward = shipped(to, from)?;
        for (path, model) in models.iter().filter(|it| it.1.schema() == ifc_schemas()[from]) {
            let there = forward.run(model)?;
            match check_structure(model, &there.report)
                .and_then(|()| check_return(model, &there.report, &backward.run(&there.model)?))
            {
                Ok(count) => unchanged += count,
                Err(fault) => faults.push(format!("{}: {fault}", path.display())),
            }
            (runs, total, lossy) =
                (runs + 1, total + model.len(), lossy + usize::from(there.report.has_loss()));
        }
    }
    ensure!(faults.is_empty() && runs > 100, "{}", faults.join("\n"));
    Ok(format!(
        "{runs} models go forward, {lossy} of them with a loss; {unchanged} of {total} instances come back the same, and the reports name the rest"
    ))
}
