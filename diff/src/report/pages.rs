//! The changes grouped by declaration, as the HTML report shows them.

use std::collections::BTreeMap;

use crate::diff::{AttributeRow, Change, Diff, attribute_rows};
use crate::names::same;
use crate::outline::Outline;
use crate::sides::Both;

/// The changes to one entity, type or algorithm.
pub struct Page<'a> {
    /// The declaration's name.
    pub name: &'a str,
    /// Whether the declaration is an entity in either version.
    pub is_entity: bool,
    /// The changes to the declaration itself, followed by the changes that it inherits.
    pub changes: Vec<&'a Change>,
    /// The entity's explicit attributes. Both lists are empty for a type or an algorithm.
    pub attributes: Both<Vec<AttributeRow>>,
}

/// Returns a page for each declaration that a change applies to, with entities first. If `only` is
/// given, returns just the page of that declaration.
pub fn pages<'a>(
    diff: &'a Diff,
    old: &Outline,
    new: &Outline,
    only: Option<&str>,
) -> Vec<Page<'a>> {
    let mut all = BTreeMap::<(bool, String), (&str, Vec<&Change>)>::new();
    let own = diff.changes.iter().map(|it| (it.declaration(), it));
    let inherited = |it: &'a Change| {
        it.reaches
            .iter()
            .chain(&it.lost_by)
            .chain(&it.gained_by)
            .map(move |name| (name.as_str(), it))
    };
    for (name, change) in own
        .chain(diff.changes.iter().flat_map(inherited))
        .filter(|(name, _)| only.is_none_or(|it| same(it, name)))
    {
        let is_entity = old.entity(name).or(new.entity(name)).is_some();
        let (_, changes) =
            all.entry((!is_entity, name.to_ascii_lowercase())).or_insert((name, Vec::new()));
        if !changes.iter().any(|it| std::ptr::eq(*it, change)) {
            changes.push(change);
        }
    }
    let page = |((is_other, _), (name, changes)): ((bool, String), (&'a str, _))| Page {
        name,
        is_entity: !is_other,
        changes,
        attributes: attribute_rows(old, new, name),
    };
    all.into_iter().map(page).collect()
}
