//! What is settled once for each shape, so that the usual values need no walk over their types.

use super::{
    Aggregate, Attribute, Bound, Code, EntityId, Kind, Schema, Source, Type, TypeId, Width,
};

/// How an attribute is read, where that is simple.
#[derive(Clone, Copy)]
pub(crate) enum Plain {
    Entity(EntityId),
    List(&'static Aggregate),
    /// With the defined type of its values.
    Real(TypeId),
    Derived(Code),
    Other,
}

impl Plain {
    pub fn of(
        schema: &Schema,
        declaration: &'static Attribute,
        is_stored_as_declared: bool,
    ) -> Plain {
        match (declaration.source, declaration.ty) {
            (Source::Derived(code), _) => Plain::Derived(code),
            _ if !is_stored_as_declared => Plain::Other,
            (_, Type::Entity(entity)) => Plain::Entity(entity),
            (_, Type::Aggregate(many)) if !many.has_computed_bounds() => Plain::List(many),
            (_, Type::Defined(id)) if matches!(schema.base(id).0, Type::Real) => Plain::Real(id),
            _ => Plain::Other,
        }
    }
}

/// Values of a type that certainly give no finding. Any other value gets the whole check.
#[derive(Clone, Copy, Default)]
pub(crate) enum Sound {
    Entity(EntityId),
    Select(TypeId),
    Real,
    /// The items of an enumeration, or the truth values.
    Symbols(&'static [&'static str]),
    /// `*`
    Star,
    /// Of at most so many bytes.
    Text(usize),
    /// The least and the greatest size of a list of reals.
    Reals(usize, usize),
    /// The same for references, and whether they must differ.
    Entities(EntityId, usize, usize, bool),
    #[default]
    None,
}

impl Sound {
    pub fn of(schema: &Schema, ty: &Type) -> Sound {
        let size = |bound, open| match bound {
            Bound::At(size) => usize::try_from(size).ok(),
            Bound::Open => Some(open),
            Bound::Computed(_) => None,
        };
        match (ty, schema.unfolded(ty)) {
            (Type::Defined(id), _) if schema.lookup().has_rules(*id) => Sound::None,
            (Type::Defined(id), Type::Select(_)) => Sound::Select(*id),
            (_, Type::Entity(entity)) => Sound::Entity(*entity),
            (_, Type::Real) => Sound::Real,
            (_, Type::Enumeration(items)) => Sound::Symbols(items),
            (_, Type::Boolean) => Sound::Symbols(&["T", "F"]),
            (_, Type::String(Width::Any)) => Sound::Text(usize::MAX),
            (_, Type::String(Width::AtMost(bound))) => {
                size(*bound, usize::MAX).map_or(Sound::None, Sound::Text)
            }
            (Type::Aggregate(many), _) if many.kind != Kind::Array => {
                let is_unique = many.unique || many.kind == Kind::Set;
                match (
                    Sound::of(schema, &many.element),
                    size(many.low, 0).zip(size(many.high, usize::MAX)),
                ) {
                    (Sound::Real, Some((low, high))) if !is_unique => Sound::Reals(low, high),
                    (Sound::Entity(entity), Some((low, high))) => {
                        Sound::Entities(entity, low, high, is_unique)
                    }
                    _ => Sound::None,
                }
            }
            _ => Sound::None,
        }
    }
}
