//! Helper predicates on values and types. They are used to decide how a value is converted to its
//! type in the new schema.

use express_runtime::private::tables::{
    Aggregate, Bound, EntityId, Kind, Named, Schema, Type, TypeId, Width,
};
use express_runtime::tools::Item;

pub(super) fn id_of(ty: &Type) -> Option<TypeId> {
    if let Type::Defined(id) = ty { Some(*id) } else { None }
}

/// Returns whether an attribute of type `ty` may refer to a certain instance. `entities` lists all
/// the entities that the instance belongs to.
pub(super) fn admits(schema: &Schema, ty: &Type, entities: &[EntityId]) -> bool {
    match (schema.unfolded(ty), id_of(ty)) {
        (Type::Entity(entity), _) => entities.contains(entity),
        (Type::Select(_), Some(select)) => {
            entities.iter().any(|&it| schema.holds(select, Named::Entity(it)))
        }
        (base, _) => matches!(base, Type::AnyEntity | Type::Any),
    }
}

/// Returns whether `item` is a simple value (neither a list nor a reference) that is valid for the
/// type `base`.
pub(super) fn is_of(item: &Item, base: &Type) -> bool {
    match (item, base) {
        (Item::Symbol(name), Type::Enumeration(items)) => items.contains(&name.as_str()),
        (Item::Symbol(name), Type::Boolean) => matches!(&**name, "T" | "F"),
        (Item::Symbol(name), Type::Logical) => matches!(&**name, "T" | "F" | "U"),
        (Item::Text(_), Type::String(_)) => !overflows(item, base),
        (Item::Integer(_), Type::Integer | Type::Number)
        | (Item::Real(_), Type::Real | Type::Number)
        | (Item::Binary(_), Type::Binary(_)) => true,
        (_, base) => matches!(base, Type::Any),
    }
}

/// Returns whether `item` would have to be cut to fit the type `base`. That is so for a string that
/// is too long, and for a real with a fractional part if `base` is INTEGER.
pub(super) fn overflows(item: &Item, base: &Type) -> bool {
    match (item, base) {
        (Item::Text(text), Type::String(Width::AtMost(Bound::At(most)))) => {
            text.len() as i64 > *most && text.chars().count() as i64 > *most
        }
        (Item::Real(value), Type::Integer) => *value as i64 as f64 != *value,
        _ => false,
    }
}

/// Like [`is_of`], but also accepts an integer for a REAL, as the file reader does.
pub(super) fn fits_loosely(item: &Item, base: &Type) -> bool {
    is_of(item, base) || matches!((item, base), (Item::Integer(_), Type::Real))
}

/// Converts an integer to a real. Returns `None` for other values, or if precision would be lost.
pub(super) fn as_real(item: &Item) -> Option<Item> {
    let Item::Integer(value) = *item else { return None };
    (value as f64 as i128 == i128::from(value)).then_some(Item::Real(value as f64))
}

pub(super) fn is_unique(many: &Aggregate) -> bool {
    many.unique || many.kind == Kind::Set
}

pub(super) fn least_size(many: &Aggregate) -> usize {
    match (many.kind, many.low) {
        (Kind::Array, _) => 1,
        (_, Bound::At(low)) => usize::try_from(low).unwrap_or(0),
        _ => 0,
    }
}

/// Returns whether the position of an element has a meaning, as in a LIST or an ARRAY.
pub(super) fn is_ordered(many: &Aggregate) -> bool {
    matches!(many.kind, Kind::List | Kind::Array)
}

pub(super) fn is_number(base: &Type) -> bool {
    matches!(base, Type::Integer | Type::Real | Type::Number)
}
