//! Merges the items of an enumeration from all versions.

use express_parser::schema::*;

use super::declarations::{CommonId, Declarations, free_name};
use crate::names::same;

/// An item of a common enumeration.
pub(super) struct CommonItem {
    pub name: String,
    /// Each version that has the item, newest first, with the item's name in that version.
    pub own: Vec<(usize, String)>,
}

/// Returns the items of the common type `id`, or an empty list if it is not an enumeration. The
/// newest version's items come first, in their order.
pub(super) fn items(declarations: &Declarations, id: CommonId) -> Vec<CommonItem> {
    let mut all: Vec<CommonItem> = Vec::new();
    for (version, named) in declarations[id].occurrences() {
        let Named::Type(own) = named else { continue };
        let Underlying::Enumeration(items) = &declarations.schema(version)[own].underlying else {
            continue;
        };
        let old = &declarations.versions[version];
        // Returns the position in `all` of the item that the next version calls `name`.
        let next = |all: &[CommonItem], name: &str| {
            all.iter()
                .position(|it| it.own.iter().any(|own| own.0 == version + 1 && same(&own.1, name)))
        };
        let rule_for = |item: &str| {
            let mut rules = old.mapping_files().flat_map(|it| &it.item);
            rules.find(|it| {
                it.types.has(old.name_of(named)) && it.name.listed().any(|it| same(it, item))
            })
        };
        // An `[[item]]` table applies if the next version lacks the item, or if it has `always = true`.
        let is_replaced = |all: &[CommonItem], item: &str| {
            rule_for(item).is_some_and(|it| it.always || next(all, item).is_none())
        };
        // Returns the position of the item that `item` is renamed to. It is no rename if this version
        // already has the new item, and keeps it.
        let successor = |all: &[CommonItem], item: &str| {
            let mut names =
                rule_for(item).filter(|_| is_replaced(all, item))?.becomes.split_whitespace();
            let name = names.find(|it| next(all, it).is_some())?;
            let is_free = !items.iter().any(|it| same(it, name) && !is_replaced(all, it));
            next(all, name).filter(|_| is_free)
        };
        let successors: Vec<Option<usize>> = items.iter().map(|it| successor(&all, it)).collect();
        let in_next: Vec<Option<usize>> = items.iter().map(|it| next(&all, it)).collect();
        for (item, successor) in items.iter().zip(&successors) {
            let is_alone = successors.iter().filter(|it| *it == successor).count() == 1;
            // An item that the next version lacks may come back later. But if the later item is a renamed
            // form of another item of this version, the equal name is a coincidence.
            let later = || nearest_named(&all, item).filter(|&it| !in_next.contains(&Some(it)));
            let namesake = next(&all, item).or_else(later).filter(|&it| {
                !successors.contains(&Some(it))
                    && all[it].own.iter().all(|own| own.0 != version)
                    && rule_for(item).is_none_or(|it| !it.always)
            });
            match successor.filter(|_| is_alone).or(namesake) {
                Some(position) => all[position].own.push((version, item.clone())),
                None => {
                    let is_taken = |name: &str| all.iter().any(|it| same(&it.name, name));
                    let is_declared = |name: &str| items.iter().any(|it| same(it, name));
                    let name = free_name(item, old.label, is_taken, is_declared);
                    all.push(CommonItem { name, own: vec![(version, item.clone())] })
                }
            }
        }
    }
    all
}

/// Returns the position in `all` of the item that is called `name` in the oldest version that uses
/// this name.
fn nearest_named(all: &[CommonItem], name: &str) -> Option<usize> {
    let version = |item: &CommonItem| item.own.iter().rfind(|it| same(&it.1, name)).map(|it| it.0);
    let named = all.iter().enumerate().filter_map(|(position, it)| Some((version(it)?, position)));
    named.min().map(|(_, position)| position)
}
