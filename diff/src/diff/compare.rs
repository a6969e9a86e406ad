//! Runs each comparison, and collects the changes into a `Diff`.

use std::cell::RefCell;

use super::change::Change;
use super::decisions::Decisions;
use super::matching::Matching;
use super::result::Diff;
use super::versions::Versions;
use super::{algorithms, dependencies, digests, entities, inheritance, names, types};
use crate::outline::Outline;

/// Compares two schemas, each given as an outline (a summary of its declarations).
///
/// These do not count as changes: layout, remarks, the order of declarations, the names of
/// variables, and the schema's own name inside strings. Letter case counts only where it changes a
/// Rust name.
pub fn diff(old: &Outline, new: &Outline) -> Diff {
    diff_with(old, new, &Decisions::new())
}

/// Compares two schemas as [`diff`] does, but does not guess renames and replacements. It takes
/// them from `decisions`, which are read from the mapping files that describe a migration.
pub fn diff_with(old: &Outline, new: &Outline, decisions: &Decisions) -> Diff {
    // To apply an attribute's rename to the rules, their text is parsed again. The parser needs a
    // deep stack.
    let changes = express_parser::tools::with_deep_stack(|| {
        changes(Versions { old, new, decisions, accepted_types: &RefCell::default() })
    });
    Diff { old: old.schema().to_owned(), new: new.schema().to_owned(), changes, focus: None }
}

fn changes(versions: Versions) -> Vec<Change> {
    let matching = Matching::new(versions);
    let mut changes = names::compare(versions);
    changes.extend(entities::compare(versions));
    changes.extend(inheritance::compare(&matching));
    changes.extend(types::compare(&matching));
    changes.extend(algorithms::compare(&matching));
    dependencies::mark_affected_rules(&matching, &mut changes);
    changes.sort_by_cached_key(|change| {
        let subject = change.subject.to_ascii_lowercase().replace('.', " ");
        (subject, change.kind, change.description.clone())
    });
    digests::add_digests(&matching, &mut changes);
    changes
}
