//! Fast paths for reading and checking attributes. An attribute's fast path is chosen once for each
//! kind of record (`Shape`). Common values can then be handled without looking up their declared
//! types.

use super::entities::{Attribute, Source};
use super::ids::{EntityId, ErasedRoutine, TypeId};
use super::schema::Schema;
use super::shape::Shape;
use super::types::{Aggregate, Bound, Kind, Type, Width};

/// The fast path by which a rule reads an attribute. It is chosen in advance from the attribute's
/// declaration, so that reading needs no lookup of the declared type.
#[derive(Clone, Copy)]
pub(crate) enum Plain {
    /// An attribute that is stored in the record, and refers to an instance of the given entity.
    Entity(EntityId),
    /// An attribute that is stored in the record, and is an aggregate. Its bounds are not
    /// expressions that need evaluating.
    List(&'static Aggregate),
    /// An attribute that is stored in the record, and is a real of the given defined type.
    Real(TypeId),
    Derived(ErasedRoutine),
    /// A derived attribute that is just `SIZEOF(list)`. `slot` is the position of that list in the
    /// record. `ty` is the defined type of the result, if it has one.
    Size {
        slot: u16,
        ty: Option<TypeId>,
    },
    /// The attribute has no fast path, and is read by the general code.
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

    /// Returns [`Plain::Size`] if `declaration` is a derived attribute that is just
    /// `SIZEOF(other)`, and `other` is a list, bag or set that is stored in records of this
    /// `shape`.
    pub fn size(shape: &Shape, declaration: &Attribute) -> Option<Plain> {
        let counted = shape.member(declaration.counts?)?;
        let ty = if let Type::Defined(id) = declaration.ty { Some(id) } else { None };
        matches!(counted.plain, Plain::List(many) if many.kind != Kind::Array)
            .then_some(Plain::Size { slot: counted.slot, ty })
    }
}

/// A quick test that an attribute's value is valid. A value that passes is certainly valid. A value
/// that does not pass may still be valid, and gets the full check.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Sound {
    /// A reference to an instance of this entity.
    Entity(EntityId),
    /// A reference to an instance whose entity is a member of this SELECT type.
    Select(TypeId),
    Real,
    /// A value that is one of the listed words. They are the items of an enumeration, or the two
    /// values of a BOOLEAN.
    Symbols(&'static [&'static str]),
    /// The `*` that is written for an attribute which a subtype redeclares as derived.
    Star,
    /// A string of at most `max_bytes` bytes.
    Text {
        max_bytes: usize,
    },
    /// A list of `min_len` to `max_len` reals.
    Reals {
        min_len: usize,
        max_len: usize,
    },
    /// A list of `min_len` to `max_len` references to instances of `entity`. If `is_unique` is set,
    /// they must all differ.
    Entities {
        entity: EntityId,
        min_len: usize,
        max_len: usize,
        is_unique: bool,
    },
    /// The attribute has no quick test of validity, so its values always get the full check.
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
            (_, Type::String(Width::Any)) => Sound::Text { max_bytes: usize::MAX },
            (_, Type::String(Width::AtMost(bound))) => {
                size(*bound, usize::MAX).map_or(Sound::None, |max_bytes| Sound::Text { max_bytes })
            }
            (Type::Aggregate(many), _) if many.kind != Kind::Array => {
                let is_unique = many.unique || many.kind == Kind::Set;
                match (
                    Sound::of(schema, &many.element),
                    size(many.low, 0).zip(size(many.high, usize::MAX)),
                ) {
                    (Sound::Real, Some((min_len, max_len))) if !is_unique => {
                        Sound::Reals { min_len, max_len }
                    }
                    (Sound::Entity(entity), Some((min_len, max_len))) => {
                        Sound::Entities { entity, min_len, max_len, is_unique }
                    }
                    _ => Sound::None,
                }
            }
            _ => Sound::None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::{self, LENGTH, NODE, PICK, SCHEMA, WORD};

    fn many(kind: Kind, high: Bound, element: Type) -> Type {
        Type::Aggregate(Box::leak(Box::new(Aggregate::new(kind, Bound::At(1), high, element))))
    }

    #[test]
    fn the_usual_types_have_a_quick_check() {
        let node = Type::Entity(NODE);
        let length = Type::Defined(LENGTH);
        for (ty, expected) in [
            (node, Sound::Entity(NODE)),
            (Type::Defined(PICK), Sound::Select(PICK)),
            (length, Sound::Real),
            (Type::Enumeration(&["A"]), Sound::Symbols(&["A"])),
            (Type::Boolean, Sound::Symbols(&["T", "F"])),
            (Type::String(Width::Any), Sound::Text { max_bytes: usize::MAX }),
            (Type::Defined(WORD), Sound::Text { max_bytes: 3 }),
            (many(Kind::List, Bound::At(3), length), Sound::Reals { min_len: 1, max_len: 3 }),
            (
                many(Kind::Set, Bound::Open, node),
                Sound::Entities { entity: NODE, min_len: 1, max_len: usize::MAX, is_unique: true },
            ),
            (many(Kind::Set, Bound::At(3), length), Sound::None),
            (many(Kind::Array, Bound::At(3), length), Sound::None),
            (many(Kind::List, Bound::Computed(&()), node), Sound::None),
        ] {
            assert_eq!(Sound::of(&SCHEMA, &ty), expected);
        }
    }

    #[test]
    fn the_usual_attributes_have_a_quick_read() {
        let of =
            |attribute, is_stored| Plain::of(&SCHEMA, Box::leak(Box::new(attribute)), is_stored);
        let stored = |ty| of(Attribute::required("x", ty), true);
        assert!(matches!(stored(Type::Entity(NODE)), Plain::Entity(NODE)));
        assert!(matches!(stored(Type::Defined(LENGTH)), Plain::Real(LENGTH)));
        assert!(matches!(stored(Type::Defined(WORD)), Plain::Other));
        assert!(matches!(stored(many(Kind::List, Bound::Open, Type::Real)), Plain::List(_)));
        assert!(matches!(of(Attribute::derived("x", Type::Real, &()), false), Plain::Derived(_)));
    }

    #[test]
    fn a_shape_has_those_of_its_attributes_and_only_the_inverses_that_can_fail() {
        let store = fixture::chain(1);
        let shape = store.shape(0);
        assert_eq!(shape.slots[0].sound, Sound::Entity(NODE));
        assert!(shape.members.iter().all(|it| !it.is_recoded && it.declaration.original.is_none()));
        let inverses: Vec<_> =
            shape.bounded_inverses.iter().map(|it| it.as_optional_inverse()).collect();
        assert_eq!(inverses, [Some((NODE, fixture::NEXT, 1))]);
    }

    #[test]
    fn only_a_value_that_gains_a_name_or_a_point_is_encoded_otherwise() {
        let pick = Type::Defined(PICK);
        let entities = Type::Select(&[crate::tables::Named::Entity(NODE)]);
        let narrow = [Type::Defined(LENGTH), Type::Entity(NODE), entities];
        assert_eq!(narrow.map(|it| SCHEMA.recodes(&it, &pick)), [true, false, false]);
        assert_eq!(
            [Type::Integer, Type::Real].map(|it| SCHEMA.recodes(&it, &Type::Number)),
            [true, false]
        );
        assert!(!SCHEMA.lookup().has_rules(PICK) && !SCHEMA.lookup().has_nested_rules(PICK));
    }
}
