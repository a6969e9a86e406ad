//! Checks our diff between IFC releases against a reference list of changes in the test corpus. The
//! reference list was computed from IfcOpenShell's tables. When a supertype changes, the reference
//! list repeats that change for every subtype.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, ensure};
use express_codegen::Outline;
use express_codegen::diff::ChangeKind::{self, *};
use express_codegen::diff::{Change, diff};

use crate::corpus::Corpus;

/// Splits the name of the thing that changed, such as `IfcWall.Name`, into the entity and the
/// attribute. The attribute is empty if the name has no dot.
fn split(change: &Change) -> (&str, &str) {
    change.subject.split_once('.').unwrap_or((&change.subject, ""))
}

/// Checks that the diff between IFC releases finds exactly the changes that the reference file
/// `schema-changes.json` lists. Returns a summary of what was checked.
pub fn agree(corpus: &Corpus) -> Result<String> {
    let recorded = corpus.json("data/ifc/schema-changes.json")?;
    let mut total = 0;
    for versions in
        [express_ifc2x3::OUTLINE, express_ifc4::OUTLINE, express_ifc4x3::OUTLINE].windows(2)
    {
        let old = Outline::from_json(versions[0])?;
        let new = Outline::from_json(versions[1])?;
        let step = format!("{} -> {}", old.schema(), new.schema());
        let changes = diff(&old, &new).changes;
        let of = |kind: ChangeKind| changes.iter().filter(move |change| change.kind == kind);
        let subjects =
            |kind| of(kind).map(|change| change.subject.clone()).collect::<BTreeSet<_>>();
        let reached = |change: &Change| -> Vec<String> {
            let own = Some(split(change).0.to_owned())
                .filter(|name| old.show(name).is_ok() && new.show(name).is_ok());
            own.into_iter().chain(change.reaches.clone()).collect()
        };
        let attributes = |kind| -> BTreeSet<String> {
            of(kind)
                .flat_map(|change| {
                    reached(change)
                        .into_iter()
                        .map(|entity| format!("{entity}.{}", split(change).1))
                })
                .collect()
        };

        // For each entity, collect the attributes that it gains (1) or loses (-1). Use a set,
        // because several `AttributeMoved` changes can report the same gain or loss, and it must
        // count only once.
        let mut growth = BTreeMap::<String, BTreeSet<(&str, i32)>>::new();
        for change in &changes {
            let (gains, losses) = match change.kind {
                AttributeAdded => (reached(change), Vec::new()),
                AttributeRemoved => (Vec::new(), reached(change)),
                AttributeMoved if !is_inverse(&new, change) => {
                    (change.gained_by.clone(), change.lost_by.clone())
                }
                _ => continue,
            };
            for (entity, step) in
                gains.into_iter().map(|it| (it, 1)).chain(losses.into_iter().map(|it| (it, -1)))
            {
                growth.entry(entity).or_default().insert((split(change).1, step));
            }
        }
        growth.retain(|_, steps| steps.iter().map(|(_, step)| step).sum::<i32>() != 0);

        // The reference list in the corpus does not recognise renames, so it never says that a
        // renamed attribute became optional or required. Leave renamed attributes out of those two
        // comparisons.
        let renamed = attributes(AttributeRenamed);
        for (list, found) in [
            ("entities_added", subjects(EntityAdded)),
            ("entities_removed", subjects(EntityRemoved)),
            ("supertype_changed", subjects(SupertypeChanged)),
            ("became_optional", &attributes(AttributeMadeOptional) - &renamed),
            ("became_required", &attributes(AttributeMadeRequired) - &renamed),
            ("record_length_changed", growth.into_keys().collect()),
        ] {
            let expected: BTreeSet<String> =
                serde_json::from_value(recorded[&step][list].clone()).context(list)?;
            ensure!(
                found == expected,
                "{step}, {list}: missed {:?}, extra {:?}",
                &expected - &found,
                &found - &expected
            );
            total += expected.len();
        }
    }
    Ok(format!("all {total} recorded changes, and no other of their kinds"))
}

/// Returns whether the moved attribute is an inverse or derived attribute, and so has no position
/// in a record.
///
/// It finds out from the text that `Outline::show` prints for the entity. There, the row of such an
/// attribute starts with the attribute's name, while the row of an explicit attribute starts with
/// its position.
fn is_inverse(new: &Outline, change: &Change) -> bool {
    let (entity, attribute) = split(change);
    let is_its_row = |line: &str| line.split_whitespace().next() == Some(attribute);
    new.show(entity).is_ok_and(|text| text.lines().any(is_its_row))
}
