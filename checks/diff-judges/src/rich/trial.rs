//! Applies many random edits to each schema, and validates the same model before and after each
//! edit. If an instance gets a new validation finding, the schema diff must report that the edit
//! can break the model.

use std::collections::BTreeSet;
use std::ops::Range;

use anyhow::{Result, ensure};
use express_diff::tools::Both;
use fastrand::Rng;

use super::edits::edit;
use super::subject::{Line, Part, Subject, failures, read, text_of};
use super::verdicts::Case;
use crate::files::load;

/// The number of edits that are tried on each schema, one at a time.
const EDITS_OF_A_SCHEMA: usize = 30;
/// An edit can make many rules fail that passed before. At most this many of them are checked.
const RULES_OF_AN_EDIT: usize = 3;

/// A function that runs the schema diff on a `Case`, and returns whether the diff says that the
/// schema change can break the case's model.
pub type Verdict<'a> = &'a dyn Fn(&Case) -> Result<bool>;

#[derive(Debug, Default)]
pub struct Tally {
    /// The number of edits after which the schema could still be loaded.
    pub edits: usize,
    /// How often the diff was checked. It is checked when an edit causes a new rule failure or a
    /// new structural error.
    pub new_failures: usize,
}

/// Returns the text of the schema with all rules removed, except for the rule labelled `label`.
fn with_only(lines: &[Line], label: Option<&str>) -> String {
    let mut lines = lines.to_vec();
    for line in lines.iter_mut().filter(|it| it.part == Part::Rule && Some(it.name()) != label) {
        line.text = if line.entity.is_empty() { "WHERE always : TRUE;" } else { "" }.to_owned();
    }
    text_of(&lines)
}

/// Checks that the schema diff notices every random schema edit that breaks a model.
///
/// Each seed gives one random schema and model, on which many edits are tried. `verdict` runs the
/// diff. The error lists the breaking edits that the diff missed.
pub fn judge(seeds: Range<u64>, verdict: Verdict) -> Result<Tally> {
    let mut tally = Tally::default();
    let mut missed = Vec::new();
    for seed in seeds {
        let Some(old) = Subject::new(seed)? else { continue };
        let random = &mut Rng::with_seed(seed);
        for _ in 0..EDITS_OF_A_SCHEMA {
            let mut lines = old.lines.clone();
            let Some(name) = edit(&mut lines, random) else { continue };
            let Ok(schema) = load(&text_of(&lines)) else { continue };
            tally.edits += 1;
            let now = failures(&read(&old.file, &schema)?);
            let mut labels: BTreeSet<_> =
                now.difference(&old.failures).map(|it| it.label.as_deref()).collect();
            // A label of `None` is a structural error. The faulty value is read as the
            // indeterminate value `?`, which makes rules fail as a side effect. So check only the
            // structural error.
            if labels.contains(&None) {
                labels = BTreeSet::from([None]);
            }
            for label in random.choose_multiple(labels, RULES_OF_AN_EDIT) {
                tally.new_failures += 1;
                let schemas = Both { old: &old.lines, new: &lines }.map(|it| with_only(it, label));
                if !verdict(&Case { schemas, subject: &old })? {
                    let edited =
                        lines.iter().find(|new| old.lines.iter().all(|it| it.text != new.text));
                    let edited = edited.map_or("", |it| &it.text);
                    missed.push(format!(
                        "seed {seed}, {name}: {} fails after `{edited}`",
                        label.unwrap_or("the structure")
                    ));
                }
            }
        }
    }
    ensure!(
        missed.is_empty(),
        "the diff misses {} breaks, in {tally:?}\n{}",
        missed.len(),
        missed.join("\n")
    );
    Ok(tally)
}

#[test]
fn the_diff_reports_every_edit_that_gives_an_instance_a_new_finding() {
    let tally = judge(0..2, &super::verdicts::says_broken).unwrap();
    assert!(tally.new_failures > 10, "{tally:?}");
}

#[test]
fn a_diff_that_ignores_what_rules_depend_on_is_caught() {
    let ignores_dependencies = |case: &Case| {
        let Both { old, new } = case.outlines()?;
        let changes = express_diff::diff::diff(&old, &new).changes;
        Ok(changes.iter().any(|it| it.breaks_files && it.affects.is_none()))
    };
    let error = judge(0..2, &ignores_dependencies).unwrap_err().to_string();
    assert!(error.starts_with("the diff misses"), "{error}");
}
