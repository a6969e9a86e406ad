//! The changes grouped by declaration, as the HTML report shows them.

use std::collections::BTreeMap;

use super::focus::{Group, groups};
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

/// The section of the HTML report for one declaration. It has the same changes, under the same
/// headings, as the text report that is limited to that declaration.
pub struct Section<'a> {
    /// The declaration, with its own and inherited changes.
    pub page: Page<'a>,
    /// The changes of `page`, together with the changes to the INVERSE attributes that can contain
    /// the declaration's instances.
    pub groups: Vec<Group<'a>>,
}

/// Returns a section for each of the [`pages`], and also for each entity that is concerned only by
/// a change to another entity's INVERSE attribute. If `only` is given, returns just the section of
/// that declaration.
pub fn sections<'a>(
    diff: &'a Diff,
    old: &'a Outline,
    new: &'a Outline,
    only: Option<&str>,
) -> Vec<Section<'a>> {
    // For each entity, the changes to the INVERSE attributes that can contain its instances.
    let mut inverses = BTreeMap::<String, (&str, Vec<&Change>)>::new();
    for change in &diff.changes {
        for (outline, referrer) in [(new, &change.referrers.new), (old, &change.referrers.old)] {
            let names = referrer.iter().flat_map(|it| outline.family(it)).map(|it| &it.name);
            for name in names.filter(|name| only.is_none_or(|it| same(it, name))) {
                let (_, changes) =
                    inverses.entry(name.to_ascii_lowercase()).or_insert((name, Vec::new()));
                let is_listed = changes.last().is_some_and(|it| std::ptr::eq(*it, change));
                if !is_listed && !change.is_on(name) {
                    changes.push(change);
                }
            }
        }
    }
    let section = |page: Page<'a>, inverses: Vec<&'a Change>| Section {
        groups: groups(&[&page.changes[..], &inverses].concat(), page.name),
        page,
    };
    let mut all = Vec::new();
    for page in pages(diff, old, new, only) {
        let (_, changes) = inverses.remove(&page.name.to_ascii_lowercase()).unwrap_or_default();
        all.push(section(page, changes));
    }
    for (name, changes) in inverses.into_values().filter(|(_, changes)| !changes.is_empty()) {
        let attributes = attribute_rows(old, new, name);
        all.push(section(Page { name, is_entity: true, changes: Vec::new(), attributes }, changes));
    }
    all.sort_by_cached_key(|it| (!it.page.is_entity, it.page.name.to_ascii_lowercase()));
    all
}
