//! Converts a value to the declared type of the variable, parameter, attribute or result that it is
//! stored in.

use super::Resolver;
use crate::ast::{self, AggregateKind};
use crate::code::{Expr, ExprKind, Literal, QueryKind, VariableKind};
use crate::codes::Code;
use crate::schema::*;

impl Resolver<'_> {
    /// Resolves the expression `value`, and converts it to the type `place`. `place` is the
    /// declared type of the variable, parameter, attribute or function result that receives the
    /// value.
    pub(super) fn stored_as(&mut self, value: &ast::Expr, place: &Type) -> Expr {
        let mut value = self.expression(value);
        self.expect_stored(&mut value, place);
        self.convert(value, place)
    }

    /// Wraps `value` in any conversions that are needed to store it in a destination of type
    /// `place`. Examples are INTEGER to REAL, and LIST to SET.
    pub(super) fn convert(&mut self, mut value: Expr, place: &Type) -> Expr {
        if matches!(value.kind, ExprKind::Literal(Literal::Indeterminate)) {
            return value;
        }
        self.retype_item(&mut value, place);
        let target = self.schema.base_type(place).clone();
        let source = self.schema.base_type(&value.ty).clone();
        let is_plain_type = |ty: &Type| matches!(ty, Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_none());
        let gains_name = is_plain_type(place) && !is_plain_type(&value.ty);
        let mut changes = false;
        match (&target, &source) {
            (Type::Real(_), Type::Real(_)) => {}
            (Type::Real(_), _) => match value.as_integer() {
                Some(whole) => {
                    value = value.with_kind(ExprKind::Literal(Literal::Real(whole as f64)), target)
                }
                None => changes = true,
            },
            (Type::Aggregate(many), _) => {
                self.convert_elements(&mut value, many);
                let is_of_kind = matches!(&source, Type::Aggregate(own) if own.kind == many.kind);
                changes = many.kind != AggregateKind::Any && !is_of_kind;
                if let (AggregateKind::Array, Bound::Computed(..), true) =
                    (many.kind, &many.low, changes)
                {
                    self.index_from_bound(&mut value, many);
                }
            }
            _ => {}
        }
        if gains_name || changes {
            value.wrap(ExprKind::Convert);
            value.ty = place.clone();
        }
        value
    }

    /// Converts `value` to an ARRAY whose indices start at the lower bound of the type `array`.
    /// That bound is an expression that is evaluated at run time.
    fn index_from_bound(&self, value: &mut Expr, array: &Aggregate) {
        if let Some(low) = self.bound_value_at(&array.low, value) {
            value.wrap(|value| ExprKind::IntoArray { value, low: Box::new(low) });
        }
    }

    fn convert_elements(&mut self, value: &mut Expr, target: &Aggregate) {
        self.check_fill(value, target);
        if let ExprKind::Aggregate(elements) = &mut value.kind {
            let converted =
                elements.drain(..).map(|(it, count)| (self.convert(it, &target.element), count));
            *elements = converted.collect();
            return;
        }
        let element = self.element_type(&value.ty);
        if self.differs_within(&element, &target.element) {
            let each = self.variable("element", element.clone(), VariableKind::QueryElement);
            let converted =
                self.convert(value.with_kind(ExprKind::Variable(each), element), &target.element);
            value.wrap(|all| ExprKind::Query {
                kind: QueryKind::Map,
                variable: each,
                source: all,
                test: Box::new(converted),
            });
        }
    }

    /// Warns if an aggregate initialiser has more or fewer elements than the ARRAY that it is
    /// assigned to.
    fn check_fill(&mut self, value: &Expr, array: &Aggregate) {
        let (ExprKind::Aggregate(elements), AggregateKind::Array) = (&value.kind, array.kind)
        else {
            return;
        };
        let counts =
            elements.iter().map(|(_, count)| count.as_ref().map_or(Some(1), Expr::as_integer));
        let Some(given) = counts.map(|it| it.map(i128::from)).sum::<Option<i128>>() else { return };
        let places = match (&array.low, &array.high) {
            (Bound::Fixed(low), Bound::Fixed(high)) => {
                Some(i128::from(*high) - i128::from(*low) + 1)
            }
            _ => None,
        };
        if places.map_or(given == 0 && !elements.is_empty(), |places| places != given) {
            let plural = if given == 1 { "" } else { "s" };
            let places = places.map_or("at least 1".into(), |it| it.to_string());
            let message =
                format!("this has {given} element{plural}, so it cannot fill an array of {places}");
            self.report.add(Code::ArrayFill, value.span, message);
        }
    }

    /// Returns whether an aggregate element of type `source` must be converted before it is stored
    /// as type `target`. If both types are aggregates themselves, their element types are compared
    /// too, at every depth.
    fn differs_within(&self, source: &Type, target: &Type) -> bool {
        match (self.schema.base_type(source), self.schema.base_type(target)) {
            (Type::Integer | Type::Number, Type::Real(_)) => true,
            // Do not recurse if `source` is a defined type. It may be recursive, as in `TYPE t =
            // LIST OF t;`, and then the recursion would never end.
            (Type::Aggregate(own), Type::Aggregate(wanted))
                if !matches!(source, Type::Named(_)) =>
            {
                ![AggregateKind::Any, own.kind].contains(&wanted.kind)
                    || self.differs_within(&own.element, &wanted.element)
            }
            _ => false,
        }
    }

    /// Decides which enumeration an item such as `red` belongs to, when several enumerations have
    /// an item of that name. `neighbour` is the type that `value` is compared with or assigned to.
    /// If `neighbour` has an item of that name, `value` is changed to refer to that item.
    pub(super) fn retype_item(&mut self, value: &mut Expr, neighbour: &Type) {
        match &mut value.kind {
            ExprKind::Aggregate(elements) => {
                let neighbour = match self.schema.base_type(neighbour) {
                    Type::Aggregate(many) => many.element.clone(),
                    _ => neighbour.clone(),
                };
                elements.iter_mut().for_each(|(element, _)| self.retype_item(element, &neighbour));
            }
            ExprKind::Item { enumeration, position } => {
                if let &Type::Named(Named::Type(wanted)) = self.schema.base_type(neighbour)
                    && let Underlying::Enumeration(items) = &self.schema[*enumeration].underlying
                    && let Some(item) = self.item_of(wanted, &items[*position])
                {
                    self.check_qualified_item(value.span, *enumeration, wanted);
                    if let ExprKind::Item { enumeration, .. } = item {
                        self.name_uses.settle_item(value.span, enumeration);
                    }
                    value.kind = item;
                    value.ty = Type::Named(Named::Type(wanted));
                    self.settle_shared_item(value.span);
                }
            }
            _ => {}
        }
    }

    /// Returns the item `name` of the enumeration `id`. `id` may also be another name for an
    /// enumeration, as in `TYPE shade = colour;`.
    pub(super) fn item_of(&self, id: TypeId, name: &str) -> Option<ExprKind> {
        match &self.schema[id].underlying {
            Underlying::Enumeration(items) => Some(ExprKind::Item {
                enumeration: id,
                position: items.iter().position(|item| item.eq_ignore_ascii_case(name))?,
            }),
            Underlying::Type(Type::Named(Named::Type(inner))) => self.item_of(*inner, name),
            _ => None,
        }
    }
}
