//! Ties each remark (EXPRESS comment) to the part of the schema that it describes.

pub(crate) mod placement;
pub(crate) mod tags;
mod untagged;

use super::{Item, Resolver};
use crate::code::{RemarkKind, Subject};
use crate::schema::*;

impl Resolver<'_> {
    /// Attaches each EXPRESS comment to what it describes, by filling `Schema::remarks` and the
    /// `remark` fields of the schema's parts.
    ///
    /// Returns the tags that were resolved. A tag is the `"plant.pipe"` in `(*"plant.pipe" A tube.
    /// *)`. The tags must be rewritten if the schemas are later merged into one.
    pub(super) fn attach_remarks(&mut self) -> Vec<tags::Tag> {
        let mut remarks = self.untagged_remarks();
        let tags = self.tagged_remarks(&mut remarks);
        for remark in &remarks {
            if matches!(remark.kind, RemarkKind::Untagged | RemarkKind::Definition)
                && let Some(field) = remark_field(&mut self.schema, remark.subject)
            {
                let earlier = field.take().map(|it| it + "\n").unwrap_or_default();
                *field = Some(earlier + remark.text.trim());
            }
        }
        self.schema.internals.remarks = remarks;
        tags
    }
}

impl Item {
    pub(crate) fn subject(self) -> Subject {
        match self {
            Item::Named(named) => Subject::Named(named),
            Item::Constant(id) => Subject::Constant(id),
            Item::Algorithm(id) => Subject::Algorithm(id),
        }
    }
}

/// Returns the `remark` field in which `schema` stores the EXPRESS comment about `subject`. Returns
/// `None` if this kind of subject has no such field.
fn remark_field(schema: &mut Schema, subject: Subject) -> Option<&mut Option<String>> {
    Some(match subject {
        Subject::Schema => &mut schema.remark,
        Subject::Named(Named::Entity(id)) => &mut schema[id].origin.remark,
        Subject::Named(Named::Type(id)) => &mut schema[id].origin.remark,
        Subject::Algorithm(id) => &mut schema[id].origin.remark,
        Subject::Constant(id) => &mut schema[id].origin.remark,
        Subject::Attribute(id) => &mut schema[id].remark,
        Subject::Rule(Named::Entity(id), index) => &mut schema[id].rules.get_mut(index)?.remark,
        Subject::Rule(Named::Type(id), index) => &mut schema[id].rules.get_mut(index)?.remark,
        Subject::GlobalRule(id, index) => &mut schema[id].rules.get_mut(index)?.remark,
        _ => return None,
    })
}
