//! Whether two types have a value in common (clause 12.11). In doubt they have.

use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::schema::*;
use crate::source::Span;

/// A type may be a list of itself.
const DEEPEST: usize = 8;

/// For each entity, the least position among those that it is joined to.
pub(super) fn families(schema: &Schema) -> Vec<usize> {
    let mut families = vec![usize::MAX; schema.entities.len()];
    for first in EntityId::all(schema) {
        let mut pending = vec![first];
        while let Some(id) = pending.pop() {
            if families[id.index()] == usize::MAX {
                families[id.index()] = first.index();
                pending.extend(schema[id].supertypes.iter().chain(&schema[id].subtypes));
            }
        }
    }
    families
}

/// Two entities of `present` that a ONEOF of `supertype` keeps apart.
pub(super) fn excluded_pair(
    schema: &Schema,
    supertype: EntityId,
    present: &dyn Fn(EntityId) -> bool,
) -> Option<[EntityId; 2]> {
    let search = |constraint| {
        let mut mentioned = Vec::new();
        mentions(constraint, present, &mut mentioned);
        // An entity that stands in two places may be allowed by the other one.
        let is_repeated = |at: usize| mentioned[..at].contains(&mentioned[at]);
        (mentioned.len() > 1 && !(0..mentioned.len()).any(is_repeated))
            .then(|| conflict(constraint, present))?
    };
    schema[supertype].constraints.iter().find_map(search)
}

fn mentions(expression: &Subtypes, present: &dyn Fn(EntityId) -> bool, found: &mut Vec<EntityId>) {
    match expression {
        Subtypes::Entity(id) => found.extend(present(*id).then_some(*id)),
        Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands) => {
            operands.iter().for_each(|it| mentions(it, present, found))
        }
        Subtypes::TotalOver(_) => {}
    }
}

fn conflict(expression: &Subtypes, present: &dyn Fn(EntityId) -> bool) -> Option<[EntityId; 2]> {
    let (Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands)) =
        expression
    else {
        return None;
    };
    let mut taken = operands.iter().filter_map(|operand| {
        let mut found = Vec::new();
        mentions(operand, present, &mut found);
        found.first().copied()
    });
    match (expression, taken.next(), taken.next()) {
        (Subtypes::OneOf(_), Some(first), Some(second)) => Some([first, second]),
        _ => operands.iter().find_map(|it| conflict(it, present)),
    }
}

impl Resolver<'_> {
    /// Whether one instance can be of both entities.
    pub(super) fn can_be_both(&self, a: EntityId, b: EntityId) -> bool {
        let schema = &self.schema;
        if schema.is_a(a, b) || schema.is_a(b, a) {
            return true;
        }
        let present = |id| schema.is_a(a, id) || schema.is_a(b, id);
        let mut shared = schema[a].lineage.iter().filter(|&&it| schema.is_a(b, it));
        self.facts.families[a.index()] == self.facts.families[b.index()]
            && (shared.all(|&it| excluded_pair(schema, it, &present).is_none())
                // Such a subtype has a lint of its own.
                || EntityId::all(schema).any(|it| schema.is_a(it, a) && schema.is_a(it, b)))
    }

    /// What a select holds, or else the type itself. `None` if a later schema may add to it.
    pub(super) fn alternatives(&self, ty: &Type) -> Option<Vec<Type>> {
        let base = self.schema.base_type(ty);
        let &Type::Named(Named::Type(id)) = base else { return Some(vec![ty.clone()]) };
        if self.schema.select_members(id).is_none() {
            return Some(vec![ty.clone()]);
        }
        let mut leaves = Vec::new();
        for member in self.schema.select_contents(id).into_iter().chain([Named::Type(id)]) {
            match member {
                Named::Type(id) if self.schema.select_members(id).is_none() => {
                    leaves.push(Type::Named(member))
                }
                Named::Type(id) if self.facts.extensible.contains(&id) => return None,
                Named::Type(_) => {}
                Named::Entity(_) => leaves.push(Type::Named(member)),
            }
        }
        Some(leaves).filter(|it| !it.is_empty())
    }

    pub(super) fn overlap(&self, a: &Type, b: &Type) -> bool {
        self.overlap_within(a, b, 0)
    }

    fn overlap_within(&self, a: &Type, b: &Type, depth: usize) -> bool {
        match (self.schema.base_type(a), self.schema.base_type(b)) {
            (Type::Any, _) | (_, Type::Any) => true,
            (Type::Named(a), Type::Named(b)) if a == b => true,
            _ if depth > DEEPEST => true,
            _ if self.class(a).is_some() && self.class(b).is_some() => {
                self.plain_overlap(a, b, depth)
            }
            _ => match (self.alternatives(a), self.alternatives(b)) {
                (Some(these), Some(those)) => {
                    these.iter().any(|a| those.iter().any(|b| self.plain_overlap(a, b, depth)))
                }
                _ => true,
            },
        }
    }

    /// For two types that are no selects.
    fn plain_overlap(&self, a: &Type, b: &Type, depth: usize) -> bool {
        match (self.schema.base_type(a), self.schema.base_type(b)) {
            (Type::Any, _) | (_, Type::Any) => true,
            (Type::Named(Named::Entity(a)), Type::Named(Named::Entity(b))) => {
                self.can_be_both(*a, *b)
            }
            (Type::Aggregate(a), Type::Aggregate(b)) => {
                self.overlap_within(&a.element, &b.element, depth + 1)
            }
            (Type::Named(Named::Type(a)), Type::Named(Named::Type(b))) => {
                self.share_an_item(*a, *b)
            }
            _ => self.class(a) == self.class(b),
        }
    }

    fn share_an_item(&self, a: TypeId, b: TypeId) -> bool {
        match (&self.schema[a].underlying, &self.schema[b].underlying) {
            (Underlying::Enumeration(these), Underlying::Enumeration(those))
                if !these.is_empty() && !those.is_empty() =>
            {
                these.iter().any(|item| those.iter().any(|other| other.eq_ignore_ascii_case(item)))
            }
            _ => true,
        }
    }

    /// The part of `value` that can never be of the type that it meets, and what to say of it.
    pub(super) fn incompatibility(&self, value: &Expr, expected: &Type) -> Option<(Span, String)> {
        if let (ExprKind::Aggregate(elements), Type::Aggregate(many)) =
            (&value.kind, self.schema.base_type(expected))
        {
            return elements
                .iter()
                .find_map(|(element, _)| self.incompatibility(element, &many.element));
        }
        (!self.overlap(&value.ty, expected)).then(|| {
            (
                value.span,
                format!("this is {}, which can never be {}", self.a(&value.ty), self.a(expected)),
            )
        })
    }

    /// A type for a message, without bounds.
    pub(super) fn a(&self, ty: &Type) -> String {
        format!("of type `{}`", self.plain_text(ty))
    }

    fn plain_text(&self, ty: &Type) -> String {
        match ty {
            Type::Aggregate(many) => {
                format!("{} OF {}", many.kind.keyword(), self.plain_text(&many.element))
            }
            _ => self.schema.type_text(ty),
        }
    }

    pub(in crate::resolve) fn check_compatible(&mut self, value: &Expr, expected: &Type) {
        if !self.report.muted
            && let Some((span, message)) = self.incompatibility(value, expected)
        {
            self.report.add(Code::IncompatibleTypes, span, message);
        }
    }

    pub(in crate::resolve) fn check_whole_number(&mut self, value: &Expr, place: &Type) {
        match (&value.kind, self.schema.base_type(&value.ty), self.schema.base_type(place)) {
            (ExprKind::Aggregate(elements), _, Type::Aggregate(many)) => {
                let place = many.element.clone();
                elements.iter().for_each(|(element, _)| self.check_whole_number(element, &place));
            }
            (_, Type::Real(_), Type::Integer) => {
                let message = "this is a REAL where an INTEGER is expected";
                self.report.advise(
                    Code::RealAsInteger,
                    value.span,
                    message,
                    "`/` gives a REAL, and `DIV` an INTEGER",
                );
            }
            _ => {}
        }
    }
}
