//! Copies tagged remarks to a long form, which is a set of schemas flattened into one. A tagged
//! remark is a comment that names what it describes, such as `(*"lib.disc.radius" … *)`.
//!
//! All tagged remarks are written after `END_SCHEMA`, as in ISO's schemas. Each tag is rewritten to
//! use the long form's schema name, and the name that the declaration has in the long form.

use std::ops::Range;

use super::plan::Plan;
use crate::resolve::remarks::tags::{Owner, Tag};
use crate::syntax::remark_content;

/// Returns the byte ranges of the tagged remarks that start within `range`. `file` is the index of
/// the source file. A tagged remark is an EXPRESS comment that names its subject, as in
/// `(*"plant.pipe" ... *)`.
pub(super) fn within(
    plan: &Plan,
    file: u32,
    range: &Range<usize>,
) -> impl Iterator<Item = Range<usize>> {
    let tags = &plan.short.resolution.tags;
    let count_before = |offset: usize| {
        tags.partition_point(|it| (it.remark.file, it.remark.range().start) < (file, offset))
    };
    tags[count_before(range.start)..count_before(range.end)].iter().map(|it| it.remark.range())
}

/// Returns the tagged remarks of the flattened schema, as EXPRESS text. A tagged remark is a
/// comment that names its subject, as in `(*"plant.pipe" ... *)`. A remark is dropped if the
/// flattened schema omits its subject.
pub(super) fn write(plan: &Plan) -> String {
    let rewritten = plan.short.resolution.tags.iter().filter_map(|tag| {
        let old = &plan.short.files[tag.remark.file as usize].source.text()[tag.remark.range()];
        let (opening, closing) = if old.starts_with("--") { ("--", "") } else { ("(*", "*)") };
        Some(format!("\n{opening}\"{}\"{}{closing}\n", new_tag(plan, tag)?, remark_content(old)))
    });
    rewritten.collect()
}

/// Rewrites `tag` to use the names of the flattened schema. A tag is a dotted path, such as
/// `plant.pipe`, that names the subject of a comment. Returns `None` if the flattened schema omits
/// that subject.
fn new_tag(plan: &Plan, tag: &Tag) -> Option<String> {
    let scopes = plan.short.scopes;
    let mut names = Vec::new();
    let mut rest = tag.rest.clone();
    match tag.owner {
        Owner::Schema(schema) if schema != scopes.roots[0] => return None,
        Owner::Schema(_) => {}
        Owner::Declaration(id) => {
            let scope = scopes.declared[id].scope;
            for id in [id].into_iter().chain(scopes.chain(scope).filter_map(|it| it.opener)) {
                names.push(plan.kept_name(id)?);
            }
            if let Some(member) = rest.first_mut() {
                let key = member.to_ascii_lowercase();
                let declaration = |key: &str| scopes.lookup(scope, key);
                if let Some(supertype) = key.strip_prefix("self\\").and_then(declaration) {
                    *member = format!("SELF\\{}", plan.kept_name(supertype)?);
                } else if plan.short.members(id).is_some()
                    && let Some(choice) = declaration(&key)
                {
                    *member = plan.kept_name(choice)?.to_owned();
                } else if let Some(renamed) = plan.names.of_variable(id, key) {
                    *member = renamed.to_owned();
                }
            }
        }
    }
    let parts = [plan.schema_name].into_iter().chain(names.into_iter().rev());
    Some(parts.chain(rest.iter().map(String::as_str)).collect::<Vec<_>>().join("."))
}
