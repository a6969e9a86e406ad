//! Runs each comparison, and collects the changes into a `Diff`.

use super::change::{Change, ChangeKind};
use super::decisions::Decisions;
use super::renames::{Rename, drop_ambiguous, undone};
use super::result::Diff;
use super::versions::Versions;
use super::{algorithms, entities, inheritance, names, types};
use crate::outline::Outline;

/// Compares two outlines. Layout, remarks, the order of declarations and the schema's own name in
/// strings do not count as changes. Letter case counts only where it changes a Rust name.
pub fn diff(old: &Outline, new: &Outline) -> Diff {
    diff_with(old, new, &Decisions::new())
}

/// Does the same as [`diff`], but takes renames and replacements from mapping files instead of
/// guessing them.
pub fn diff_with(old: &Outline, new: &Outline, decisions: &Decisions) -> Diff {
    let mut changes = compare(Versions { old, new, decisions });
    let renamed = changes.iter().filter(|it| it.kind == ChangeKind::AttributeRenamed);
    let mut forward: Vec<Rename> = renamed
        .filter_map(|it| Some(Rename { own: it.old.clone()?, other: it.new.clone()? }))
        .collect();
    if !forward.is_empty() {
        // Compare again with the renames undone, so that a rule which only follows a rename is not
        // reported as changed.
        let [old, new] = express_parser::tools::with_deep_stack(|| {
            drop_ambiguous(&mut forward, old);
            drop_ambiguous(&mut forward, new);
            let backward: Vec<Rename> = forward.iter().map(Rename::reversed).collect();
            let new = undone(new, old, &backward);
            [undone(old, &new, &forward), new]
        });
        changes = compare(Versions { old: &old, new: &new, decisions });
    }
    changes.sort_by_cached_key(|change| {
        (
            change.subject.to_ascii_lowercase().replace('.', " "),
            change.kind,
            change.description.clone(),
        )
    });
    Diff { old: old.schema().to_owned(), new: new.schema().to_owned(), changes, focus: None }
}

fn compare(versions: Versions) -> Vec<Change> {
    let all = [
        names::compare,
        entities::compare,
        inheritance::compare,
        types::compare,
        algorithms::compare,
    ];
    all.map(|compare| compare(versions)).concat()
}
