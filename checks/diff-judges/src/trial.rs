//! Tests the schema diff on random schema edits.
//!
//! Each test, called a trial, edits a random schema once or twice. The diff predicts whether the
//! edits break model files, or programs that use the generated code. The trial checks those
//! predictions.

use anyhow::{Result, ensure};
use express_codegen::diff::{Diff, diff};
use express_codegen::{Builder, Generated, Outline};
use fastrand::Rng;

use crate::api::Api;
use crate::files::{Files, is_valid, load};
use crate::rustc::Pair;
use crate::sketch::Sketch;
use crate::witnesses::WITNESSES;
use crate::{code, edits, population};

/// The number of trials that start from each random schema.
const TRIALS_OF_A_SCHEMA: usize = 20;
const POPULATIONS_TRIED: usize = 150;

#[derive(Debug, Default)]
pub struct Tally {
    pub edits: usize,
    pub broken_items: usize,
    /// How many valid files were validated again under the new schema, to confirm the diff's claim
    /// that the change cannot break them.
    pub safe_files: usize,
}

pub fn compile(text: &str) -> Result<Generated> {
    Ok(Builder::new().text("schema.exp", text).compile()?)
}

/// One version of a schema, with its generated code and its outline, which is the summary that the
/// diff compares.
pub struct Release {
    outline: Outline,
    code: String,
    api: Api,
}

impl Release {
    pub fn of(generated: &Generated) -> Result<Release> {
        let code = generated.code();
        Ok(Release { outline: generated.outline(), api: Api::of(&code)?, code })
    }
}

/// Diffs two versions of a schema, and checks the `breaks_code` flags against the real changes in
/// the generated API. Returns the diff and the number of broken API items.
///
/// The summary of the old schema (its `Outline`) is first written to JSON and read back. This
/// imitates a user who saved it for a later comparison.
pub fn judge_code(old: &Release, new: &Release) -> Result<(Diff, usize)> {
    let diff = diff(&Outline::from_json(&old.outline.to_json())?, &new.outline);
    let broken = old.api.broken_in(&new.api);
    code::judge(&diff, &broken)?;
    Ok((diff, broken.len()))
}

/// Generates a random schema from each seed in `schemas`, and runs trials on it. A trial edits the
/// schema and checks the diff. Returns the Rust code that each trial generated for the old and the
/// new schema.
pub fn run(schemas: std::ops::Range<u64>, tally: &mut Tally) -> Result<Vec<Pair>> {
    let mut pairs = Vec::new();
    let mut failures = Vec::new();
    for seed in schemas {
        let random = &mut Rng::with_seed(seed);
        let sketch = edits::random_sketch(random);
        let old = Release::of(&compile(&sketch.text())?)?;
        let schema = load(&sketch.text())?;
        let files: Vec<Files> = (0..POPULATIONS_TRIED)
            .filter_map(|_| Files::of(&schema, &population::records(&sketch, random)?))
            .collect();
        for trial in 0..TRIALS_OF_A_SCHEMA {
            let count = 1 + usize::from(trial % 4 == 3);
            let edited = (0..count).fold(sketch.clone(), |it, _| edits::edited(&it, random));
            let new = Release::of(&compile(&edited.text())?)?;
            tally.edits += count;
            if let Err(error) = judge(&old, &new, &edited, &files, tally) {
                let only_in = |text: String, other: String| {
                    text.lines().filter(|it| !other.contains(it)).collect::<Vec<_>>().join("\n")
                };
                let was = only_in(sketch.text(), edited.text());
                let is = only_in(edited.text(), sketch.text());
                failures.push(format!("seed {seed}, from\n{was}\nto\n{is}\n{error}"));
            }
            pairs.push(Pair { old: old.code.clone(), new: new.code });
        }
    }
    ensure!(failures.is_empty(), "{} trials fail\n{}", failures.len(), failures.join("\n\n"));
    Ok(pairs)
}

fn judge(
    old: &Release,
    new: &Release,
    edited: &Sketch,
    files: &[Files],
    tally: &mut Tally,
) -> Result<()> {
    let (diff, broken_items) = judge_code(old, new)?;
    tally.broken_items += broken_items;
    // If the diff says that a change breaks files, `WITNESSES` must have an example of that kind of
    // change. The exception is a change with `affects` set. Such a change breaks files only through
    // a rule that depends on the changed item, which can happen with any kind of change.
    for change in diff.changes.iter().filter(|it| it.breaks_files && it.affects.is_none()) {
        ensure!(WITNESSES.iter().any(|it| it.0 == change.kind), "{:?} has no witness", change.kind);
    }
    let part21 = files
        .iter()
        .map(|it| &it.part21)
        .filter(|_| diff.changes.iter().all(|it| !it.breaks_files));
    let xml = files
        .iter()
        .flat_map(|it| &it.xml)
        .filter(|_| diff.changes.iter().all(|it| !it.breaks_xml));
    let schema = load(&edited.text())?;
    for file in part21.chain(xml) {
        ensure!(
            is_valid(file, &schema),
            "{diff}but this is no longer valid:\n{}",
            String::from_utf8_lossy(file)
        );
        tally.safe_files += 1;
    }
    Ok(())
}

#[test]
fn the_diff_is_true_under_random_edits() {
    let mut tally = Tally::default();
    run(0..4, &mut tally).unwrap();
    assert!(tally.broken_items > 50 && tally.safe_files > 200, "{tally:?}");
}
