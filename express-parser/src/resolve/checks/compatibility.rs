//! Decides whether two types have a value in common (ISO 10303-11 clause 12.11). In case of doubt,
//! the types are assumed to have a common value, so that there are no false warnings.

use crate::code::{Expr, ExprKind};
use crate::codes::Code;
use crate::resolve::Resolver;
use crate::schema::*;
use crate::source::Span;

/// The maximum depth to which nested aggregate types are compared. A type may be a list of itself,
/// so without a limit the comparison might never end.
const MAX_DEPTH: usize = 8;

/// Numbers the connected components of the inheritance graph, called families. Returns each
/// entity's number, by entity index. Two entities get the same number if any chain of subtype and
/// supertype links connects them.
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

/// Returns two entities that no instance may belong to at once, because a ONEOF constraint of
/// `supertype` forbids it. Only entities for which `present` returns true are considered. Returns
/// `None` if there is no such pair.
pub(super) fn excluded_pair(
    schema: &Schema,
    supertype: EntityId,
    present: &dyn Fn(EntityId) -> bool,
) -> Option<[EntityId; 2]> {
    let search = |constraint| {
        let mut mentioned = Vec::new();
        collect_present(constraint, present, &mut mentioned);
        // Skip a constraint that names one of the entities twice, because it may allow a pair that
        // one of its ONEOFs forbids. For example, `ONEOF (a, b) ANDOR ONEOF (a, c)` allows `a` with
        // `b`: take `b` from the first ONEOF and `a` from the second.
        let is_repeated = |at: usize| mentioned[..at].contains(&mentioned[at]);
        (mentioned.len() > 1 && !(0..mentioned.len()).any(is_repeated))
            .then(|| conflict(constraint, present))?
    };
    schema[supertype].constraints.iter().find_map(search)
}

/// Appends to `found` each entity in `expression` for which `present` is true.
fn collect_present(
    expression: &Subtypes,
    present: &dyn Fn(EntityId) -> bool,
    found: &mut Vec<EntityId>,
) {
    match expression {
        Subtypes::Entity(id) => found.extend(present(*id).then_some(*id)),
        Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands) => {
            operands.iter().for_each(|it| collect_present(it, present, found))
        }
        Subtypes::TotalOver(_) => {}
    }
}

/// Returns two entities that exclude each other, because they are in different operands of one
/// ONEOF in `expression`. Only entities for which `present` returns true are considered.
fn conflict(expression: &Subtypes, present: &dyn Fn(EntityId) -> bool) -> Option<[EntityId; 2]> {
    let (Subtypes::OneOf(operands) | Subtypes::And(operands) | Subtypes::AndOr(operands)) =
        expression
    else {
        return None;
    };
    let mut taken = operands.iter().filter_map(|operand| {
        let mut found = Vec::new();
        collect_present(operand, present, &mut found);
        found.first().copied()
    });
    match (expression, taken.next(), taken.next()) {
        (Subtypes::OneOf(_), Some(first), Some(second)) => Some([first, second]),
        _ => operands.iter().find_map(|it| conflict(it, present)),
    }
}

impl Resolver<'_> {
    /// Returns whether one instance can belong to both entities.
    pub(super) fn can_be_both(&self, a: EntityId, b: EntityId) -> bool {
        let schema = &self.schema;
        if schema.is_a(a, b) || schema.is_a(b, a) {
            return true;
        }
        let present = |id| schema.is_a(a, id) || schema.is_a(b, id);
        let mut shared = schema[a].lineage.iter().filter(|&&it| schema.is_a(b, it));
        self.facts.families[a.index()] == self.facts.families[b.index()]
            && (shared.all(|&it| excluded_pair(schema, it, &present).is_none())
                // If the schema declares a common subtype, accept the pair even if a ONEOF forbids
                // it. The lint `exclusive-supertypes` already reports that mistake.
                || EntityId::all(schema).any(|it| schema.is_a(it, a) && schema.is_a(it, b)))
    }

    /// Returns the types that a value of `ty` can have. For a SELECT type, these are its members,
    /// and each nested select is replaced by its own members. For any other type, the result is
    /// just `ty`.
    ///
    /// Returns `None` if one of the selects is extensible or empty, because its members are then
    /// not all known.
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

    /// Returns whether some value can be of both types.
    pub(super) fn overlap(&self, a: &Type, b: &Type) -> bool {
        self.overlap_within(a, b, 0)
    }

    /// Returns whether some value can be of both types. This is the recursive part of `overlap`.
    /// `depth` counts the aggregate types that the recursion has entered to reach `a` and `b`.
    fn overlap_within(&self, a: &Type, b: &Type, depth: usize) -> bool {
        match (self.schema.base_type(a), self.schema.base_type(b)) {
            (Type::Any, _) | (_, Type::Any) => true,
            (Type::Named(a), Type::Named(b)) if a == b => true,
            _ if depth > MAX_DEPTH => true,
            _ if self.class(a).is_some() && self.class(b).is_some() => {
                self.overlap_without_selects(a, b, depth)
            }
            _ => match (self.alternatives(a), self.alternatives(b)) {
                (Some(these), Some(those)) => these
                    .iter()
                    .any(|a| those.iter().any(|b| self.overlap_without_selects(a, b, depth))),
                _ => true,
            },
        }
    }

    /// Returns whether some value can be of both types, `a` and `b`. Neither may be a SELECT type.
    fn overlap_without_selects(&self, a: &Type, b: &Type, depth: usize) -> bool {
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

    /// If `value` can never be of the type `expected`, returns the location and the message for a
    /// warning. In an aggregate such as `[a, b]`, the first element that does not fit is reported.
    pub(super) fn incompatibility(&self, value: &Expr, expected: &Type) -> Option<(Span, String)> {
        if let (ExprKind::Aggregate(elements), Type::Aggregate(aggregate)) =
            (&value.kind, self.schema.base_type(expected))
        {
            return elements
                .iter()
                .find_map(|(element, _)| self.incompatibility(element, &aggregate.element));
        }
        if let Some(message) = self.enumeration_mismatch(value, expected) {
            return Some((value.span, message));
        }
        (!self.overlap(&value.ty, expected)).then(|| {
            (
                value.span,
                format!(
                    "this is {}, which can never be {}",
                    self.of_type(&value.ty),
                    self.of_type(expected)
                ),
            )
        })
    }

    /// Returns a phrase such as ``of type `LIST OF point` `` for use in a message. Bounds are left
    /// out.
    pub(super) fn of_type(&self, ty: &Type) -> String {
        format!("of type `{}`", self.type_text_without_bounds(ty))
    }

    fn type_text_without_bounds(&self, ty: &Type) -> String {
        match ty {
            Type::Aggregate(aggregate) => {
                format!(
                    "{} OF {}",
                    aggregate.kind.keyword(),
                    self.type_text_without_bounds(&aggregate.element)
                )
            }
            _ => self.schema.type_text(ty),
        }
    }

    /// Reports `incompatible-types` if `value` can never be of the type `expected`.
    pub(in crate::resolve) fn check_compatible(&mut self, value: &Expr, expected: &Type) {
        if !self.report.muted
            && let Some((span, message)) = self.incompatibility(value, expected)
        {
            self.report.add(Code::IncompatibleTypes, span, message);
        }
    }

    /// Reports `real-as-integer` if `value` is a REAL and the type `place` is INTEGER. For an
    /// aggregate such as `[1, 2.5]`, each element is checked.
    pub(in crate::resolve) fn check_whole_number(&mut self, value: &Expr, place: &Type) {
        match (&value.kind, self.schema.base_type(&value.ty), self.schema.base_type(place)) {
            (ExprKind::Aggregate(elements), _, Type::Aggregate(aggregate)) => {
                let place = aggregate.element.clone();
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
