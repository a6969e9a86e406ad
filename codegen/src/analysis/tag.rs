//! Chooses the Rust type of a value in generated rules. Such a value is a `Maybe<T>`, which holds
//! either a `T` or the indeterminate value `?` of EXPRESS. A [`Tag`] describes the `T`.

use express_parser::schema::*;

use crate::plan::Plan;

/// The maximum depth of nested aggregates, as in `LIST OF LIST OF REAL`, for which generated code
/// has a precise Rust type. A limit is needed because an EXPRESS type may be a list of itself, and
/// so nest without end.
const DEEPEST: usize = 4;

/// The static type of a value in a compiled rule. Generated code holds each value in the wrapper
/// `Maybe<T>`, and a tag describes the `T`. The `T` determines which methods the value has.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Tag {
    /// An entity, ENUMERATION or SELECT type that has a generated Rust type.
    Named(Named),
    Integer,
    Real,
    /// BOOLEAN or LOGICAL.
    Truth,
    Text,
    Bits,
    /// An aggregate, with the type of its elements.
    Many(Box<Tag>),
    /// A value whose type is not known, or has no generated Rust type.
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

    /// Returns the type of an aggregate whose elements have this type.
    pub fn many(self) -> Tag {
        Tag::Many(Box::new(self))
    }
}
