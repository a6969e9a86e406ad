//! Works out the static types of expressions, and warns about type mismatches.

use std::sync::Arc;

use super::Resolver;
use crate::ast::{self, AggregateKind};
use crate::code::{BinaryOp, Expr};
use crate::codes::Code;
use crate::schema::*;

pub(super) const STRING: Type = Type::String(Bound::Open, false);
pub(super) const REAL: Type = Type::Real(Bound::Open);

/// A broad category of values. Values of different classes can never be compared, or assigned to
/// each other.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    Number,
    Logical,
    String,
    Binary,
    Item,
    Instance,
    Aggregate,
}

impl Class {
    /// The classes whose values can be compared with `<` and `>`.
    pub const ORDERED: &[Class] =
        &[Class::Number, Class::Logical, Class::String, Class::Binary, Class::Item];
}

impl std::fmt::Display for Class {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Class::Number => "a number",
            Class::Logical => "a logical",
            Class::String => "a string",
            Class::Binary => "a binary",
            Class::Item => "an enumeration item",
            Class::Instance => "an instance",
            Class::Aggregate => "an aggregate",
        })
    }
}

/// Returns an aggregate type with unknown bounds.
pub(super) fn aggregate_of(kind: AggregateKind, element: Type) -> Type {
    let low = Bound::Open;
    let high = Bound::Open;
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
    /// If `ty` is an entity, returns that entity. If `ty` is a SELECT type, returns the entities
    /// among its members. For any other type, returns an empty list.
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

    /// Returns the type of `x[i]`, where `x` has the type `ty`.
    pub(super) fn element_type(&self, ty: &Type) -> Type {
        match self.schema.base_type(ty) {
            Type::Aggregate(aggregate) => aggregate.element.clone(),
            Type::String(..) => STRING,
            Type::Binary(..) => Type::Binary(Bound::Open, false),
            _ => Type::Any,
        }
    }

    /// Returns one type that can hold a value of any of `types`. For example, INTEGER and REAL give
    /// NUMBER. The result is GENERIC if the types have nothing useful in common.
    pub(super) fn common_type<'t>(&self, mut types: impl Iterator<Item = &'t Type>) -> Type {
        let first = types.next().cloned().unwrap_or(Type::Any);
        types.fold(first, |common, other| match (&common, other) {
            _ if same_type(&common, other) => common,
            (Type::Aggregate(a), Type::Aggregate(b)) => {
                let kind = if a.kind == b.kind { a.kind } else { AggregateKind::Any };
                aggregate_of(kind, self.common_type([&a.element, &b.element].into_iter()))
            }
            _ if [&common, other].iter().all(|it| self.is_number(it)) => {
                match (self.schema.base_type(&common), self.schema.base_type(other)) {
                    (Type::Integer, Type::Integer) => Type::Integer,
                    (Type::Real(_), Type::Real(_)) => REAL,
                    _ => Type::Number,
                }
            }
            _ => Type::Any,
        })
    }

    fn is_number(&self, ty: &Type) -> bool {
        matches!(self.schema.base_type(ty), Type::Integer | Type::Real(_) | Type::Number)
    }

    /// Returns the type of a sum or a product of two numbers.
    pub(super) fn numeric_type(&self, left: &Type, right: &Type) -> Type {
        match (self.schema.base_type(left), self.schema.base_type(right)) {
            (Type::Integer, Type::Integer) => Type::Integer,
            (Type::Real(_), _) | (_, Type::Real(_)) => REAL,
            _ => Type::Number,
        }
    }

    pub(super) fn binary_type(&self, op: BinaryOp, left: &Type, right: &Type) -> Type {
        use BinaryOp::*;
        match (op, self.schema.base_type(left), self.schema.base_type(right)) {
            (Div | Mod, ..) => Type::Integer,
            (Divide, ..) => REAL,
            (Power, ..) => Type::Number,
            (Combine, ..) => Type::AnyEntity,
            (Add | Subtract | Multiply, Type::Aggregate(a), Type::Aggregate(b))
                if op != Subtract =>
            {
                let kind = match a.kind {
                    AggregateKind::Set => a.kind,
                    AggregateKind::Array => AggregateKind::Any,
                    _ if op == Add || a.kind == AggregateKind::Bag && b.kind == a.kind => a.kind,
                    _ => AggregateKind::Any,
                };
                // If the element type of one operand is unknown, assume that both operands have the
                // same element type.
                let known =
                    [&a.element, &b.element].into_iter().filter(|it| !matches!(it, Type::Any));
                aggregate_of(kind, self.common_type(known))
            }
            (Subtract, Type::Aggregate(a), _) => aggregate_of(a.kind, a.element.clone()),
            (Add, Type::Aggregate(many), other) | (Add, other, Type::Aggregate(many)) => {
                // The result normally has the same kind (LIST, SET or BAG) as the aggregate operand
                // `many`. But if `other` is on the left and its type is unknown, the kind is
                // unknown too. `other` might then be an aggregate, and the left operand decides the
                // kind.
                let keeps_kind = many.kind != AggregateKind::Array
                    && (self.class(other).is_some()
                        || matches!(self.schema.base_type(left), Type::Aggregate(_)));
                let element = match [&many.element, other] {
                    both if both.iter().all(|it| self.is_number(it)) => {
                        self.common_type(both.into_iter())
                    }
                    _ => many.element.clone(),
                };
                aggregate_of(if keeps_kind { many.kind } else { AggregateKind::Any }, element)
            }
            (Add, Type::String(..), Type::String(..)) => STRING,
            (Add | Subtract | Multiply, ..) if self.is_number(left) && self.is_number(right) => {
                self.numeric_type(left, right)
            }
            (Add | Subtract | Multiply, ..) => Type::Any,
            _ => Type::Logical,
        }
    }

    /// Returns the broad category of the values of `ty`, such as number or string. Returns `None`
    /// for a select or an unknown type.
    pub(super) fn class(&self, ty: &Type) -> Option<Class> {
        Some(match self.schema.base_type(ty) {
            Type::Integer | Type::Real(_) | Type::Number => Class::Number,
            Type::Boolean | Type::Logical => Class::Logical,
            Type::String(..) => Class::String,
            Type::Binary(..) => Class::Binary,
            Type::Aggregate(_) => Class::Aggregate,
            Type::AnyEntity | Type::Named(Named::Entity(_)) => Class::Instance,
            Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_none() => {
                Class::Item
            }
            Type::Named(Named::Type(_)) | Type::Any => return None,
        })
    }

    /// Warns if `value` can never have the `expected` type. The expression is still compiled as
    /// written.
    pub(super) fn expect(&mut self, value: &Expr, expected: &Type) {
        if let (Some(found), Some(wanted)) = (self.class(&value.ty), self.class(expected))
            && found != wanted
        {
            self.report.add(
                Code::TypeMismatch,
                value.span,
                format!("this is {found} where {wanted} is expected"),
            );
        } else if self.report.has_lints {
            self.check_compatible(value, expected);
        }
    }

    /// Checks that `value` can be stored in a variable, parameter or attribute of the type `place`.
    /// This includes the type check that [`expect`](Resolver::expect) does.
    pub(super) fn expect_stored(&mut self, value: &mut Expr, place: &Type) {
        self.retype_item(value, place);
        self.expect(value, place);
        self.check_whole_number(value, place);
    }

    pub(super) fn condition(&mut self, test: &ast::Expr) -> Expr {
        let test = self.expression(test);
        self.expect(&test, &Type::Logical);
        test
    }
}

/// Whether two types are equal, ignoring their bounds and widths.
fn same_type(a: &Type, b: &Type) -> bool {
    match (a, b) {
        (Type::Named(a), Type::Named(b)) => a == b,
        (Type::Aggregate(a), Type::Aggregate(b)) => {
            a.kind == b.kind && same_type(&a.element, &b.element)
        }
        _ => std::mem::discriminant(a) == std::mem::discriminant(b),
    }
}
