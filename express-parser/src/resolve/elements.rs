//! Decides whether `a + b` adds `b` as one element of `a`, or adds all the elements of `b`. The
//! same goes for `a - b`.
//!
//! This needs the static types: `[1, 2]` is two elements for a list of numbers, but one element for
//! a list of lists.

use super::Resolver;
use super::typing::aggregate_of;
use crate::ast::{self, AggregateKind};
use crate::code::{BinaryOp, ElementOp, Expr, ExprKind, QueryKind};
use crate::schema::*;

/// The maximum depth to which nested aggregate types are compared. A type may be a list of itself,
/// so without a limit the comparison might never end.
const MAX_DEPTH: usize = 16;

/// A type label, such as the `t` in `GENERIC : t`, together with the number of aggregates around
/// it. For `LIST OF SET OF GENERIC : t`, `name` is `t` and `levels` is 2.
#[derive(Clone, PartialEq)]
pub(super) struct TypeLabel {
    /// The name of the type label in lower case, such as `t` for `GENERIC : T`.
    name: String,
    /// The number of aggregate types that enclose the `GENERIC`. It is 2 for `LIST OF SET OF
    /// GENERIC : t`.
    levels: usize,
}

impl TypeLabel {
    /// Returns the label of this type's elements, which has one aggregate level fewer. Returns
    /// `None` if the type is not an aggregate.
    pub fn of_element(self) -> Option<TypeLabel> {
        Some(TypeLabel { levels: self.levels.checked_sub(1)?, ..self })
    }
}

impl Resolver<'_> {
    /// Recognises a `+` or `-` in which one operand is an aggregate, but must be treated as a
    /// single element of the other operand. An example is a list that is added to a list of lists.
    /// Returns the operation (append, prepend or remove) and the type of its result.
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

    /// For `whole + part` or `whole - part`, returns whether `part` must be treated as one element
    /// of `whole`, even though `part` may itself be an aggregate. An example is adding `[1, 2]` to
    /// a list of lists.
    fn is_element(&self, part: &Expr, whole: &Expr) -> bool {
        let Type::Aggregate(many) = self.schema.base_type(&whole.ty) else { return false };
        if let (Some(part), Some(whole)) = (self.label(part), self.label(whole)) {
            return whole.of_element() == Some(part);
        }
        self.may_be_aggregate(&part.ty)
            && self.value_fits(part, &many.element, 0)
            && !self.value_fits(part, &whole.ty, 0)
    }

    fn may_be_aggregate(&self, ty: &Type) -> bool {
        self.choices(ty).iter().any(|it| matches!(self.schema.base_type(it), Type::Aggregate(_)))
    }

    /// If `ty` is a SELECT type, returns the types that it selects from. Otherwise returns a list
    /// that contains only `ty`.
    fn choices(&self, ty: &Type) -> Vec<Type> {
        match ty {
            Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_some() => {
                self.schema.select_leaves(*id).into_iter().map(Type::Named).collect()
            }
            _ => vec![ty.clone()],
        }
    }

    /// Whether `value` has as many levels of nested aggregates as the type `place`, so that it
    /// could be stored as that type.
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
        if depth > MAX_DEPTH || matches!((ty, place), (Type::Named(a), Type::Named(b)) if a == b) {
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

    /// If the type `ty` of `variable` is `GENERIC : t` or an aggregate of `GENERIC : t`, records
    /// the type label `t` for the variable.
    pub(super) fn note_label(&mut self, variable: VariableId, mut ty: &ast::Type) {
        let mut levels = 0;
        while let ast::Type::Aggregate(many) = ty {
            ty = &many.element;
            levels += 1;
        }
        if let ast::Type::Generic(Some(label)) = ty {
            self.labels.insert(variable, TypeLabel { name: label.key(), levels });
        }
    }

    /// Returns the type label of `value`, which is the `t` in `GENERIC : t`. Returns `None` unless
    /// the type of `value` is such a labelled GENERIC, or an aggregate of labelled GENERIC
    /// elements.
    pub(super) fn label(&self, value: &Expr) -> Option<TypeLabel> {
        match &value.kind {
            ExprKind::Variable(id) => self.labels.get(id).cloned(),
            ExprKind::Index(whole, _) => self.label(whole)?.of_element(),
            ExprKind::Binary(BinaryOp::Add | BinaryOp::Subtract | BinaryOp::Multiply, whole, _)
            | ExprKind::Element(ElementOp::Append | ElementOp::Remove, whole, _)
            | ExprKind::Element(ElementOp::Prepend, _, whole)
            | ExprKind::Query { kind: QueryKind::Select, source: whole, .. } => self.label(whole),
            _ => None,
        }
    }
}
