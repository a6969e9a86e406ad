//! Static types of expressions, conversions on assignment, and type mismatches.

use std::sync::Arc;

use super::Resolver;
use crate::ast::{self, AggregateKind};
use crate::code::{BinaryOp, Expr, ExprKind, Literal};
use crate::schema::*;

pub(super) const STRING: Type = Type::String(Bound::Open, false);
pub(super) const REAL: Type = Type::Real(Bound::Open);

pub(super) fn aggregate_of(kind: AggregateKind, element: Type) -> Type {
    let (low, high) = (Bound::Open, Bound::Open);
    Type::Aggregate(Arc::new(Aggregate {
        kind,
        low,
        high,
        optional: false,
        unique: false,
        element,
    }))
}

impl Resolver<'_> {
    /// The entities that a value of `ty` can be, as far as that is known.
    pub(super) fn entities_of(&self, ty: &Type) -> Vec<EntityId> {
        let entity = |named| if let Named::Entity(id) = named { Some(id) } else { None };
        match self.schema.base_type(ty) {
            Type::Named(Named::Entity(id)) => vec![*id],
            Type::Named(Named::Type(id)) => {
                self.schema.select_contents(*id).into_iter().filter_map(entity).collect()
            }
            _ => Vec::new(),
        }
    }

    pub(super) fn element_type(&self, ty: &Type) -> Type {
        match self.schema.base_type(ty) {
            Type::Aggregate(aggregate) => aggregate.element.clone(),
            Type::String(..) => STRING,
            Type::Binary(..) => Type::Binary(Bound::Open, false),
            _ => Type::Any,
        }
    }

    /// The type that all of `types` are, if they are the same.
    pub(super) fn common_type<'t>(&self, mut types: impl Iterator<Item = &'t Type>) -> Type {
        let Some(first) = types.next() else { return Type::Any };
        if types.all(|other| same_type(first, other)) { first.clone() } else { Type::Any }
    }

    pub(super) fn binary_type(&self, op: BinaryOp, left: &Type, right: &Type) -> Type {
        use BinaryOp::*;
        match (op, self.schema.base_type(left), self.schema.base_type(right)) {
            (Div | Mod, ..) | (Add | Subtract | Multiply, Type::Integer, Type::Integer) => {
                Type::Integer
            }
            (Divide, ..) => REAL,
            (Power, ..) => Type::Number,
            (Combine, ..) => Type::AnyEntity,
            (Add | Subtract | Multiply, Type::Aggregate(a), Type::Aggregate(b))
                if op != Subtract =>
            {
                let kind = if a.kind == b.kind { a.kind } else { AggregateKind::Any };
                aggregate_of(kind, self.common_type([&a.element, &b.element].into_iter()))
            }
            (Subtract, Type::Aggregate(a), _) => aggregate_of(a.kind, a.element.clone()),
            (Add, Type::Aggregate(_), _) | (Add, _, Type::Aggregate(_)) => {
                aggregate_of(AggregateKind::Any, Type::Any)
            }
            (Add, Type::String(..), Type::String(..)) => STRING,
            (Add | Subtract | Multiply, ..)
                if self.class(left) == Some("a number")
                    && self.class(right) == Some("a number") =>
            {
                Type::Number
            }
            (Add | Subtract | Multiply, ..) => Type::Any,
            _ => Type::Logical,
        }
    }

    /// Values of different classes never compare with or stand in for each other.
    fn class(&self, ty: &Type) -> Option<&'static str> {
        Some(match self.schema.base_type(ty) {
            Type::Integer | Type::Real(_) | Type::Number => "a number",
            Type::Boolean | Type::Logical => "a logical",
            Type::String(..) => "a string",
            Type::Binary(..) => "a binary",
            Type::Aggregate(_) => "an aggregate",
            Type::AnyEntity | Type::Named(Named::Entity(_)) => "an instance",
            Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_none() => {
                "an enumeration item"
            }
            _ => return None,
        })
    }

    /// Warns if `value` can never be of the `expected` type. It is still compiled as written.
    pub(super) fn expect(&mut self, value: &Expr, expected: &Type) {
        if let (Some(found), Some(wanted)) = (self.class(&value.ty), self.class(expected))
            && found != wanted
        {
            self.report.warn(
                value.span,
                format!("this is {found} where {wanted} is expected"),
                None,
            );
        }
    }

    pub(super) fn condition(&mut self, test: &ast::Expr) -> Expr {
        let test = self.expression(test);
        self.expect(&test, &Type::Logical);
        test
    }

    /// Resolves `value` for a variable, parameter, attribute or result of type `place`.
    pub(super) fn stored_as(&mut self, value: &ast::Expr, place: &Type) -> Expr {
        let value = self.expression(value);
        self.expect(&value, place);
        self.convert(value, place)
    }

    pub(super) fn convert(&self, mut value: Expr, place: &Type) -> Expr {
        self.retype_item(&mut value, place);
        let base = self.schema.base_type(place);
        if let (ExprKind::Aggregate(elements), Type::Aggregate(target)) = (&mut value.kind, base) {
            let converted = elements
                .drain(..)
                .map(|(element, count)| (self.convert(element, &target.element), count));
            *elements = converted.collect();
        }
        let gains_name = matches!(place, Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_none())
            && !matches!(value.ty, Type::Named(Named::Type(id)) if self.schema.select_members(id).is_none());
        let changes_kind = match (base, self.schema.base_type(&value.ty)) {
            (Type::Aggregate(target), Type::Aggregate(source)) => {
                ![AggregateKind::Any, source.kind].contains(&target.kind)
            }
            (Type::Aggregate(target), _) => target.kind != AggregateKind::Any,
            _ => false,
        };
        if !(gains_name || changes_kind)
            || matches!(value.kind, ExprKind::Literal(Literal::Indeterminate))
        {
            return value;
        }
        Expr { ty: place.clone(), span: value.span, kind: ExprKind::Convert(Box::new(value)) }
    }

    /// Several enumerations may have an item of one name; its neighbour tells which is meant.
    pub(super) fn retype_item(&self, value: &mut Expr, neighbour: &Type) {
        if let ExprKind::Aggregate(elements) = &mut value.kind {
            return elements
                .iter_mut()
                .for_each(|(element, _)| self.retype_item(element, neighbour));
        }
        if let (ExprKind::Item(id, position), Type::Named(Named::Type(wanted))) =
            (&value.kind, self.schema.base_type(neighbour))
            && let Underlying::Enumeration(items) = &self.schema[*id].underlying
            && let Some(item) = self.item_of(*wanted, &items[*position])
        {
            (value.kind, value.ty) = (item, Type::Named(Named::Type(*wanted)));
        }
    }

    pub(super) fn item_of(&self, id: TypeId, name: &str) -> Option<ExprKind> {
        match &self.schema[id].underlying {
            Underlying::Enumeration(items) => Some(ExprKind::Item(
                id,
                items.iter().position(|item| item.eq_ignore_ascii_case(name))?,
            )),
            Underlying::Type(Type::Named(Named::Type(inner))) => self.item_of(*inner, name),
            _ => None,
        }
    }
}

/// Bounds and widths aside.
fn same_type(a: &Type, b: &Type) -> bool {
    match (a, b) {
        (Type::Named(a), Type::Named(b)) => a == b,
        (Type::Aggregate(a), Type::Aggregate(b)) => {
            a.kind == b.kind && same_type(&a.element, &b.element)
        }
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}
