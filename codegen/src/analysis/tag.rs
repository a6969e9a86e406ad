//! The `T` of a `Maybe<T>`.

use express_parser::schema::*;

use crate::plan::Plan;

/// A type may be a list of itself.
const DEEPEST: usize = 4;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Tag {
    /// An entity, an enumeration or a select that has a Rust type.
    Named(Named),
    Integer,
    Real,
    Truth,
    Text,
    Bits,
    Many(Box<Tag>),
    Generic,
}

impl Tag {
    pub fn of(schema: &Schema, plan: &Plan, ty: &Type) -> Tag {
        Tag::within(schema, plan, ty, 0)
    }

    fn within(schema: &Schema, plan: &Plan, ty: &Type, depth: usize) -> Tag {
        match schema.base_type(ty) {
            Type::Named(named) if plan.has_view(*named) => Tag::Named(*named),
            Type::Integer => Tag::Integer,
            Type::Real(_) | Type::Number => Tag::Real,
            Type::Boolean | Type::Logical => Tag::Truth,
            Type::String(..) => Tag::Text,
            Type::Binary(..) => Tag::Bits,
            Type::Aggregate(many) if depth < DEEPEST => {
                Tag::within(schema, plan, &many.element, depth + 1).many()
            }
            _ => Tag::Generic,
        }
    }

    pub fn many(self) -> Tag {
        Tag::Many(Box::new(self))
    }
}
