//! Decides whether one type is a specialisation of another (ISO 10303-11 clause 9.2.7). The type of
//! a redeclared attribute must be a specialisation of the inherited type.

use crate::ast::AggregateKind;
use crate::resolve::Resolver;
use crate::schema::*;

/// The maximum depth to which nested aggregate types are compared. A type may be a list of itself,
/// so without a limit the comparison might never end.
const MAX_DEPTH: usize = 8;

impl Resolver<'_> {
    /// Returns whether every value of `narrow` is also a value of `wide`. A defined type such as
    /// `TYPE size = REAL;` is treated like its underlying type.
    pub(super) fn specialises(&self, narrow: &Type, wide: &Type) -> bool {
        self.specialises_within(narrow, wide, 0)
    }

    fn specialises_within(&self, narrow: &Type, wide: &Type, depth: usize) -> bool {
        if depth > MAX_DEPTH || matches!((narrow, wide), (Type::Named(a), Type::Named(b)) if a == b)
        {
            return true;
        }
        // Compare SELECT types by their members, with each nested SELECT type replaced by its own
        // members. If `narrow` is an EXTENSIBLE SELECT, ignore that it may gain members later: only
        // its current members must fit `wide`.
        let leaves = |ty: &Type| match self.schema.base_type(ty) {
            Type::Named(Named::Type(id)) if self.schema.select_members(*id).is_some() => {
                self.schema.select_leaves(*id).into_iter().map(Type::Named).collect()
            }
            _ => vec![ty.clone()],
        };
        let Some(places) = self.alternatives(wide) else { return true };
        leaves(narrow).iter().all(|narrow| {
            places.iter().any(|wide| self.specialises_without_selects(narrow, wide, depth))
        })
    }

    /// Returns whether every value of `narrow` is also a value of `wide`. Neither may be a SELECT
    /// type.
    fn specialises_without_selects(&self, narrow: &Type, wide: &Type, depth: usize) -> bool {
        use Type::*;
        let schema = &self.schema;
        match (schema.base_type(narrow), schema.base_type(wide)) {
            (_, Any) => true,
            (Named(self::Named::Entity(a)), Named(self::Named::Entity(b))) => schema.is_a(*a, *b),
            (Named(self::Named::Entity(_)) | AnyEntity, AnyEntity) => true,
            (Named(self::Named::Type(a)), Named(self::Named::Type(b))) => {
                has_only_items_of(schema, *a, *b)
            }
            (Integer, Integer | Real(_) | Number)
            | (Real(_), Real(_) | Number)
            | (Number, Number) => true,
            (Boolean, Boolean | Logical) | (Logical, Logical) => true,
            (String(a, is_fixed), String(b, was_fixed))
            | (Binary(a, is_fixed), Binary(b, was_fixed)) => {
                is_at_most(a, b) && (!was_fixed || *is_fixed && is_at_most(b, a))
            }
            (Aggregate(a), Aggregate(b)) => {
                narrows(a, b) && self.specialises_within(&a.element, &b.element, depth + 1)
            }
            _ => false,
        }
    }
}

/// Returns whether both types are enumerations, and `wide` has every item of `narrow`.
fn has_only_items_of(schema: &Schema, narrow: TypeId, wide: TypeId) -> bool {
    match (&schema[narrow].underlying, &schema[wide].underlying) {
        (Underlying::Enumeration(some), Underlying::Enumeration(all)) => {
            some.iter().all(|item| all.iter().any(|it| it.eq_ignore_ascii_case(item)))
        }
        _ => false,
    }
}

/// Returns whether `bound` is at most `limit`. Both are upper bounds of aggregates, or widths such
/// as the 8 in `STRING(8)`. Returns `true` if either one is computed at run time, because its value
/// is not known yet.
fn is_at_most(bound: &Bound, limit: &Bound) -> bool {
    match (bound, limit) {
        (Bound::Fixed(bound), Bound::Fixed(limit)) => bound <= limit,
        (Bound::Open, Bound::Fixed(_)) => false,
        _ => true,
    }
}

/// Returns whether the aggregate type `narrow` is at least as strict as `wide`. This compares their
/// kinds (such as SET or BAG), their bounds, and their OPTIONAL and UNIQUE flags. The element types
/// are not compared.
fn narrows(narrow: &Aggregate, wide: &Aggregate) -> bool {
    let is_of_kind = narrow.kind == wide.kind
        || matches!(
            (narrow.kind, wide.kind),
            (_, AggregateKind::Any) | (AggregateKind::Set, AggregateKind::Bag)
        );
    let low_fits = match (&narrow.low, &wide.low) {
        (Bound::Fixed(own), Bound::Fixed(old)) if wide.kind == AggregateKind::Array => own == old,
        (Bound::Fixed(own), Bound::Fixed(old)) => own >= old,
        _ => true,
    };
    let high_fits = is_at_most(&narrow.high, &wide.high)
        && (wide.kind != AggregateKind::Array
            || !matches!((&narrow.high, &wide.high), (Bound::Fixed(own), Bound::Fixed(old)) if own != old));
    let keeps_marks = wide.kind == AggregateKind::Any
        || (wide.optional || !narrow.optional) && (narrow.unique || !wide.unique);
    is_of_kind && low_fits && high_fits && keeps_marks
}
