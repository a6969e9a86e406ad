//! Merges the items of an enumeration from all versions.

use express_parser::schema::*;

use super::declarations::{CommonId, Declarations};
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
        // The items of the next version, by their names there.
        let next = |all: &[CommonItem], name: &str| {
            all.iter()
                .position(|it| it.own.iter().any(|own| own.0 == version + 1 && same(&own.1, name)))
        };
        // Returns the new item that a mapping puts in the place of a removed item.
        let successor = |all: &[CommonItem], item: &str| {
            let mut rules = old.mapping_files().flat_map(|it| &it.item);
            let rule = rules.find(|it| {
                it.types.has(old.name_of(named)) && it.name.listed().any(|it| same(it, item))
            })?;
            let name = rule.becomes.split_whitespace().find(|it| next(all, it).is_some())?;
            let is_rename = next(all, item).is_none() && !items.iter().any(|it| same(it, name));
            next(all, name).filter(|_| is_rename)
        };
        let successors: Vec<Option<usize>> = items.iter().map(|it| successor(&all, it)).collect();
        for (item, successor) in items.iter().zip(&successors) {
            let is_alone = successors.iter().filter(|it| *it == successor).count() == 1;
            let namesake =
                || next(&all, item).or_else(|| all.iter().position(|it| same(&it.name, item)));
            match successor.filter(|_| is_alone).or_else(namesake) {
                Some(position) => all[position].own.push((version, item.clone())),
                None => {
                    all.push(CommonItem { name: item.clone(), own: vec![(version, item.clone())] })
                }
            }
        }
    }
    all
}
