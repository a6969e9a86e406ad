//! Compares names between two schema versions. It reports a change to the schema's own name. It
//! also reports a change of letter case in another name, if that alters the generated Rust name.

use super::change::Change;
use super::change::ChangeKind::{LetterCaseChanged, SchemaRenamed};
use super::versions::Versions;
use crate::names::same;
use crate::rust_names::{item_name, type_name, variable_name};

pub(super) fn compare(Versions { old, new, .. }: Versions) -> Vec<Change> {
    let mut changes = Vec::new();
    if !same(old.schema(), new.schema()) {
        let description = format!(
            "schema renamed from {}; old files and the generated Rust file still have that name",
            old.schema()
        );
        let change = Change::new(SchemaRenamed, new.schema(), description)
            .values(old.schema(), new.schema());
        changes.push(Change { breaks_files: true, breaks_xml: true, breaks_code: true, ..change });
    }
    for is in &new.entities {
        changes.extend(
            old.entity(&is.name).and_then(|was| respelt(&is.name, &was.name, &is.name, type_name)),
        );
    }
    for (was, is) in new.types.iter().filter_map(|is| Some((old.defined(&is.name)?, is))) {
        changes.extend(respelt(&is.name, &was.name, &is.name, type_name));
        for item in is.items.iter().flatten() {
            changes.extend(
                was.items.iter().flatten().find_map(|it| respelt(&is.name, it, item, item_name)),
            );
        }
    }
    for is in new.algorithms.iter().filter(|it| it.kind != "procedure") {
        let rust_name = if is.kind == "rule" { type_name } else { variable_name };
        changes.extend(
            old.algorithm(&is.name)
                .and_then(|was| respelt(&is.name, &was.name, &is.name, rust_name)),
        );
    }
    changes
}

/// Returns a change if `old` and `new` differ only in letter case and `rust_name` turns them into
/// different Rust names.
pub(super) fn respelt(
    subject: &str,
    old: &str,
    new: &str,
    rust_name: fn(&str) -> String,
) -> Option<Change> {
    let change = || {
        Change::new(LetterCaseChanged, subject, format!("{old} is now spelt {new}"))
            .values(old, new)
            .with_breaks_code(true)
    };
    (old != new && same(old, new) && rust_name(old) != rust_name(new)).then(change)
}
