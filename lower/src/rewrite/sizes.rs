//! Finds the derived attributes that only count the elements of another attribute, so that reading
//! them runs no EXPRESS logic.
//!
//! ```text
//! before:  DERIVE dim : INTEGER := HIINDEX(coordinates);
//! after:   `dim` is read directly as the length of the stored list `coordinates`
//! ```
//!
//! The original expression still runs if the counted value is not a stored list, bag or set.

use express_parser::code::{Builtin, ExprKind};
use express_parser::schema::*;

/// If the derived attribute `derived` is defined as `SIZEOF(items)` or `HIINDEX(items)`, returns
/// the attribute `items`. It must be an attribute of the same instance.
pub(super) fn counted_by(schema: &Schema, derived: AttributeId) -> Option<AttributeId> {
    let Attribute { kind: AttributeKind::Derived(body), ty, .. } = &schema[derived] else {
        return None;
    };
    let size = match (&body.expr.kind, ty, schema.base_type(ty)) {
        (_, Type::Integer, _) => &body.expr,
        (ExprKind::Convert(size), Type::Named(_), Type::Integer) => size,
        _ => return None,
    };
    let list = size.operand_of(Builtin::SizeOf).or(size.operand_of(Builtin::HiIndex))?;
    match &list.kind {
        ExprKind::Attribute(base, ids) if matches!(base.kind, ExprKind::SelfValue) => {
            Some(ids[0]).filter(|_| ids.len() == 1)
        }
        _ => None,
    }
}
