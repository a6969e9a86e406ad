//! Works out from an operand's declared type which values the operand can have. The analysis of a
//! rule uses this to leave out impossible dependencies. For example, comparing two numbers cannot
//! depend on any entity's attributes.

use express_parser::ast::Literal;
use express_parser::code::{Expr, ExprKind};
use express_parser::schema::{Named, Schema, Type, TypeId, Underlying};

/// Says which entity instances an operand can evaluate to, or can contain as elements.
pub(super) enum Instances {
    None,
    /// Only instances that are allowed as values of the named type, which is an entity or a defined
    /// type such as a SELECT.
    Of(Named),
    Any,
}

pub(super) fn instances_in(schema: &Schema, operand: &Expr) -> Instances {
    match &operand.kind {
        ExprKind::Literal(_) => return Instances::None,
        ExprKind::Aggregate(elements) if elements.is_empty() => return Instances::None,
        _ => {}
    }
    let mut ty = &operand.ty;
    while let Type::Aggregate(many) = ty {
        ty = &many.element;
    }
    match ty {
        _ if is_simple(schema, ty) || enumeration(schema, ty).is_some() => Instances::None,
        Type::Named(named) => Instances::Of(*named),
        _ => Instances::Any,
    }
}

/// Returns whether `ty` is a number, a logical, a string or a binary.
pub(super) fn is_simple(schema: &Schema, ty: &Type) -> bool {
    !matches!(
        schema.base_type(ty),
        Type::Named(_) | Type::Aggregate(_) | Type::Any | Type::AnyEntity
    )
}

/// Returns the ENUMERATION type behind `ty`, looking through defined types such as `TYPE b = a`.
/// Returns `None` if `ty` is not based on an ENUMERATION.
pub(super) fn enumeration(schema: &Schema, ty: &Type) -> Option<TypeId> {
    match *schema.base_type(ty) {
        Type::Named(Named::Type(id)) => {
            matches!(schema[id].underlying, Underlying::Enumeration(_)).then_some(id)
        }
        _ => None,
    }
}

/// Returns whether a value of `ty` can be an aggregate.
pub(super) fn can_be_aggregate(schema: &Schema, ty: &Type) -> bool {
    match schema.base_type(ty) {
        Type::Aggregate(_) | Type::Any => true,
        Type::Named(Named::Type(_)) => enumeration(schema, ty).is_none(),
        _ => false,
    }
}

/// Returns the strings of an aggregate such as `['S.A', 'S.B']`, or `None` for any other expression.
pub(super) fn constant_strings(operand: &Expr) -> Option<Vec<&str>> {
    let ExprKind::Aggregate(elements) = &operand.kind else { return None };
    let strings = elements.iter().map(|(element, _)| match &element.kind {
        ExprKind::Literal(Literal::String(text)) => Some(text.as_str()),
        _ => None,
    });
    strings.collect()
}
