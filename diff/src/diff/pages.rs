//! A diff by declaration, as the HTML report shows it.

use std::collections::BTreeMap;

use super::change::Change;
use super::{Diff, same};
use crate::outline::{Category, Member, Outline};

/// One entity, type or algorithm.
pub struct Page<'a> {
    pub name: &'a str,
    pub is_entity: bool,
    /// Its own, and then those that it inherits.
    pub changes: Vec<&'a Change>,
    /// For an entity: its explicit attributes in the old and in the new schema.
    pub attributes: [Vec<AttributeRow>; 2],
}

#[derive(Clone, Debug)]
pub struct AttributeRow {
    pub name: String,
    pub declaration: String,
    pub declarer: String,
    /// Whether the other schema has the same in the same place.
    pub is_unchanged: bool,
}

impl Change {
    /// What the text report says below its line.
    #[doc(hidden)]
    pub fn details(&self) -> Vec<String> {
        [self.notes(), self.body_lines()].concat()
    }
}

fn places(outline: &Outline, entity: &str) -> Vec<AttributeRow> {
    let place = |member: Member| {
        let attribute = member.attribute.filter(|_| member.category == Category::Explicit)?;
        let lead = if attribute.derived.is_some() {
            "derived "
        } else if attribute.optional {
            "OPTIONAL "
        } else {
            ""
        };
        let declaration = format!("{lead}{}", attribute.ty);
        Some(AttributeRow {
            name: member.name.to_owned(),
            declaration,
            declarer: member.origin.0.to_owned(),
            is_unchanged: false,
        })
    };
    outline
        .entity(entity)
        .into_iter()
        .flat_map(|it| outline.members(it))
        .filter_map(place)
        .collect()
}

/// An entity's explicit attributes in the old and in the new schema.
pub(super) fn attribute_rows(old: &Outline, new: &Outline, name: &str) -> [Vec<AttributeRow>; 2] {
    let mut before = places(old, name);
    let mut after = places(new, name);
    for (old, new) in before.iter_mut().zip(&mut after) {
        old.is_unchanged = same(&old.name, &new.name) && same(&old.declaration, &new.declaration);
        new.is_unchanged = old.is_unchanged;
    }
    [before, after]
}

/// Entities come first. With `only`, it is the one declaration that gets a page.
pub fn pages<'a>(
    diff: &'a Diff,
    old: &Outline,
    new: &Outline,
    only: Option<&str>,
) -> Vec<Page<'a>> {
    let mut all = BTreeMap::<(bool, String), (&str, Vec<&Change>)>::new();
    let own = diff.changes.iter().map(|it| (it.declaration(), it));
    let heirs = |it: &'a Change| {
        it.reaches
            .iter()
            .chain(&it.lost_by)
            .chain(&it.gained_by)
            .map(move |name| (name.as_str(), it))
    };
    for (name, change) in own
        .chain(diff.changes.iter().flat_map(heirs))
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
