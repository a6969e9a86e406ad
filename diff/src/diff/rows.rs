//! An entity's explicit attributes as the rows of a table, with the old schema beside the new.

use crate::names::same;
use crate::outline::{Category, Member, Outline};
use crate::sides::Both;

/// One explicit attribute of an entity, in one version of the schema.
#[derive(Clone, Debug)]
pub struct AttributeRow {
    /// The attribute's name.
    pub name: String,
    /// The attribute's type as text, such as `OPTIONAL REAL`. The prefix is `derived` if the
    /// attribute is redeclared as derived, or else `OPTIONAL` if it is optional.
    pub declaration: String,
    /// The entity that introduces the attribute, as opposed to inheriting or redeclaring it.
    pub declarer: String,
    /// Whether the other version of the schema has an attribute at the same position, with the same
    /// `name` and `declaration`.
    pub is_unchanged: bool,
}

fn rows(outline: &Outline, entity: &str) -> Vec<AttributeRow> {
    let row = |member: Member| {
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
            declarer: member.origin.entity.to_owned(),
            is_unchanged: false,
        })
    };
    outline.entity(entity).into_iter().flat_map(|it| outline.members(it)).filter_map(row).collect()
}

/// Returns the explicit attributes of the entity `name` in both versions.
pub(crate) fn attribute_rows(old: &Outline, new: &Outline, name: &str) -> Both<Vec<AttributeRow>> {
    let mut before = rows(old, name);
    let mut after = rows(new, name);
    for (old, new) in before.iter_mut().zip(&mut after) {
        old.is_unchanged = same(&old.name, &new.name) && same(&old.declaration, &new.declaration);
        new.is_unchanged = old.is_unchanged;
    }
    Both { old: before, new: after }
}
