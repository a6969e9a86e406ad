//! Answers what kind of value a type holds, below its defined types and aggregates.

use express_parser::schema::*;

/// Returns the built-in type, entity, enumeration or select inside `ty`, and the number of aggregates
/// around it.
pub(super) fn innermost<'a>(schema: &'a Schema, ty: &'a Type) -> (&'a Type, usize) {
    let (mut ty, mut depth) = (schema.base_type(ty), 0);
    // A type may be a list of itself, so the descent needs a limit.
    while let (Type::Aggregate(many), true) = (ty, depth <= schema.types.len() + 32) {
        (ty, depth) = (schema.base_type(&many.element), depth + 1);
    }
    (ty, depth)
}

/// Returns the entity or defined type that `ty` names, perhaps inside aggregates.
pub(super) fn element_name(ty: &Type) -> Option<Named> {
    match ty {
        Type::Named(named) => Some(*named),
        Type::Aggregate(many) => element_name(&many.element),
        _ => None,
    }
}

/// Whether the values of `ty` can be numbers, perhaps in aggregates or in a select.
pub(super) fn holds_numbers(schema: &Schema, ty: &Type) -> bool {
    let is_number =
        |ty: &Type| matches!(innermost(schema, ty).0, Type::Integer | Type::Real(_) | Type::Number);
    match *innermost(schema, ty).0 {
        Type::Named(Named::Type(id)) if schema.select_members(id).is_some() => {
            schema.select_leaves(id).into_iter().any(|it| is_number(&Type::Named(it)))
        }
        _ => is_number(ty),
    }
}

/// Whether a value of `ty` can be or contain a value of the type `wanted`, by way of defined types,
/// aggregates and selects.
pub(super) fn is_built_on(schema: &Schema, ty: &Type, wanted: TypeId) -> bool {
    let mut pending = Vec::from_iter(element_name(ty));
    let mut seen = Vec::new();
    while let Some(named) = pending.pop() {
        if let Named::Type(id) = named
            && !seen.contains(&id)
        {
            seen.push(id);
            match &schema[id].underlying {
                Underlying::Type(inner) => pending.extend(element_name(inner)),
                Underlying::Select(members) => pending.extend(members),
                Underlying::Enumeration(_) => {}
            }
        }
    }
    seen.contains(&wanted)
}
