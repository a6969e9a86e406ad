//! Whether an operand of `+` or `-` is one element of the other, or more of its elements.
//!
//! Values cannot tell: `[1, 2]` is two elements of a list of numbers, and one of a list of lists.

use super::Resolver;
use super::typing::aggregate_of;
use crate::ast::{self, AggregateKind};
use crate::code::{BinaryOp, ElementOp, Expr, ExprKind, QueryKind};
use crate::schema::*;

/// A type may be a list of itself.
const DEEPEST: usize = 16;

impl Resolver<'_> {
    /// The operation and its type, if one operand is an element that may be an aggregate itself.
    pub(super) fn element_operation(
        &self,
        op: BinaryOp,
        left: &Expr,
        right: &Expr,
    ) -> Option<(ElementOp, Type)> {
        let (op, whole) = match op {
            BinaryOp::Add if self.is_element(right, left) => (ElementOp::Append, left),
            BinaryOp::Add if self.is_element(left, right) => (ElementOp::Prepend, right),
            BinaryOp::Subtract if self.is_element(right, left) => (ElementOp::Remove, left),
            _ => return None,
        };
        let Type::Aggregate(ty) = self.schema.base_type(&whole.ty) else { return None };
        let kind = if ty.kind == AggregateKind::Array { AggregateKind::Any } else { ty.kind };
        Some((op, aggregate_of(kind, ty.element.clone())))
    }

    fn is_element(&self, part: &Expr, whole: &Expr) -> bool {
        let Type::Aggregate(many) = self.schema.base_type(&whole.ty) else { return false };
        if let (Some((label, depth)), Some((outer, levels))) = (self.label(part), self.label(whole))
        {
            return label == outer && depth + 1 == levels;
        }
        self.may_be_aggregate(&part.ty)
            && self.value_fits(part, &many.element, 0)
            && !self.value_fits(part, &whole.ty, 0)
    }

    fn may_be_aggregate(&self, ty: &Type) -> bool {
        self.choices(ty).iter().any(|it| matches!(self.schema.base_type(it), Type::Aggregate(_)))
    }

    /// The members of a select, or else the type itself.
    fn choices(&self, ty: &Type) -> Vec<Type> {
        match ty {
            Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_some() => {
                self.schema.select_leaves(*id).into_iter().map(Type::Named).collect()
            }
            _ => vec![ty.clone()],
        }
    }

    /// Whether `value` has as many levels of aggregates as a place of type `place` can hold.
    fn value_fits(&self, value: &Expr, place: &Type, depth: usize) -> bool {
        let ExprKind::Aggregate(elements) = &value.kind else {
            return self.type_fits(&value.ty, place, depth);
        };
        self.choices(place).iter().any(|place| match self.schema.base_type(place) {
            Type::Aggregate(many) => {
                elements.iter().all(|(it, _)| self.value_fits(it, &many.element, depth + 1))
            }
            other => matches!(other, Type::Any),
        })
    }

    fn type_fits(&self, ty: &Type, place: &Type, depth: usize) -> bool {
        if depth > DEEPEST || matches!((ty, place), (Type::Named(a), Type::Named(b)) if a == b) {
            return true;
        }
        let places = self.choices(place);
        self.choices(ty).iter().all(|ty| {
            places.iter().any(|place| {
                match (self.schema.base_type(ty), self.schema.base_type(place)) {
                    (Type::Any, _) | (_, Type::Any) => true,
                    (Type::Aggregate(a), Type::Aggregate(b)) => {
                        self.type_fits(&a.element, &b.element, depth + 4)
                    }
                    (Type::Aggregate(_), _) | (_, Type::Aggregate(_)) => false,
                    _ => self.class(ty) == self.class(place),
                }
            })
        })
    }

    pub(super) fn note_label(&mut self, variable: VariableId, mut ty: &ast::Type) {
        let mut levels = 0;
        while let ast::Type::Aggregate(many) = ty {
            ty = &many.element;
            levels += 1;
        }
        if let ast::Type::Generic(Some(label)) = ty {
            self.labels.insert(variable, (label.key(), levels));
        }
    }

    /// The label of a value that is `GENERIC : label` within so many aggregates.
    pub(super) fn label(&self, value: &Expr) -> Option<(&str, usize)> {
        match &value.kind {
            ExprKind::Variable(id) => {
                self.labels.get(id).map(|(label, levels)| (&**label, *levels))
            }
            ExprKind::Index(whole, _) => {
                self.label(whole).and_then(|(label, levels)| Some((label, levels.checked_sub(1)?)))
            }
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, whole, _)
            | ExprKind::Element(ElementOp::Append | ElementOp::Remove, whole, _)
            | ExprKind::Element(ElementOp::Prepend, _, whole)
            | ExprKind::Query { kind: QueryKind::Select, source: whole, .. } => self.label(whole),
            _ => None,
        }
    }
}
