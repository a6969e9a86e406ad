//! Finds the derived numbers that are computed from a number whose unit changes in the next version.
//!
//! ```text
//! height : REAL;  -- A mapping has `set.height = "height * 0.3048"`.
//! DERIVE half : REAL := height / 2;
//! ```
//!
//! No mapping mentions `half`, but its unit changes too.

use express_parser::code::{Builtin, Expr, ExprKind, Statement};
use express_parser::schema::*;
use rustc_hash::FxHashSet;

use super::hierarchy::Hierarchy;
use super::joining::OwnType;
use super::step::{Fate, Step, holds_numbers};

/// The numbers of one version that may have another unit in the next version.
pub(super) struct UnitChanges<'a> {
    schema: &'a Schema,
    /// Each pair is an entity, and the original declaration of one of its attributes.
    changed: Vec<(EntityId, AttributeId)>,
}

/// A search through the code that computes one derived attribute.
struct Search<'a> {
    changes: &'a UnitChanges<'a>,
    /// The arguments with which [`Search::attribute`] has been called.
    seen_attributes: FxHashSet<(Option<EntityId>, AttributeId)>,
    seen_algorithms: FxHashSet<AlgorithmId>,
}

impl<'a> UnitChanges<'a> {
    /// Finds the numbers of `version` that a mapping converts, or whose types in the two versions cannot
    /// be merged. `version` must not be the newest.
    pub fn new(hierarchy: &'a Hierarchy<'a>, version: usize) -> UnitChanges<'a> {
        let declarations = &hierarchy.declarations;
        let (old, new) = (declarations.schema(version), declarations.schema(version + 1));
        let mut changed = Vec::new();
        for entity in declarations.entities_of(version) {
            let mut lineage = old[entity].lineage.iter().rev();
            let Some(successor) = lineage.find_map(|&it| declarations.next_entity(version, it))
            else {
                continue;
            };
            let step = Step::new(declarations, version, entity, successor);
            let has_other_unit = |original: AttributeId| {
                let Fate::Continues(next) = step.fate(original) else { return false };
                let types = [
                    OwnType { version: version + 1, ty: &new[next].ty },
                    OwnType { version, ty: &old[original].ty },
                ];
                holds_numbers(new, &new[next].ty) && hierarchy.join(&types).is_none()
            };
            let originals = old.effective_attributes(entity).into_iter().map(|it| old[it].original);
            let numbers = originals.filter(|&it| holds_numbers(old, &old[it].ty));
            let found = numbers.filter(|&it| step.computes_number_from(it) || has_other_unit(it));
            changed.extend(found.map(|it| (entity, it)));
        }
        UnitChanges { schema: old, changed }
    }

    /// Whether `entity` derives the attribute `original` as a number, from a number whose unit changes.
    pub fn affects_derived(&self, entity: EntityId, original: AttributeId) -> bool {
        let mut search = Search {
            changes: self,
            seen_attributes: FxHashSet::default(),
            seen_algorithms: FxHashSet::default(),
        };
        !self.changed.is_empty()
            && holds_numbers(self.schema, &self.schema[original].ty)
            && search.derivation(Some(entity), original)
    }
}

/// Each method returns whether the code reads a number whose unit changes. `entity` is the entity of the
/// instance that the code reads from, or `None` if it may be any entity.
impl Search<'_> {
    /// Searches the expressions that derive the attribute `original`, if there are any.
    fn derivation(&mut self, entity: Option<EntityId>, original: AttributeId) -> bool {
        let schema = self.changes.schema;
        let declarations: Vec<&Attribute> = match entity {
            Some(entity) => {
                schema.effective_attributes(entity).into_iter().map(|it| &schema[it]).collect()
            }
            None => schema.attributes.iter().collect(),
        };
        declarations.into_iter().filter(|it| it.original == original).any(|it| match &it.kind {
            AttributeKind::Derived(body) => self.expression(entity, &body.expr),
            _ => false,
        })
    }

    fn attribute(&mut self, entity: Option<EntityId>, original: AttributeId) -> bool {
        let mut changed = self.changes.changed.iter();
        self.seen_attributes.insert((entity, original))
            && (changed.any(|it| it.1 == original && entity.is_none_or(|entity| entity == it.0))
                || self.derivation(entity, original))
    }

    fn expression(&mut self, entity: Option<EntityId>, expr: &Expr) -> bool {
        let schema = self.changes.schema;
        let mut found = match &expr.kind {
            // The number of elements in a list does not depend on their unit.
            ExprKind::Builtin(
                Builtin::SizeOf | Builtin::HiIndex | Builtin::LoIndex | Builtin::Exists,
                _,
            ) => return false,
            ExprKind::Attribute(base, candidates) => {
                let entity = entity.filter(|_| is_self(base));
                candidates.iter().any(|&it| self.attribute(entity, schema[it].original))
            }
            ExprKind::Call(id, _) if self.seen_algorithms.insert(*id) => self.algorithm(*id),
            _ => false,
        };
        expr.each_child(|child| found = found || self.expression(entity, child));
        found
    }

    fn algorithm(&mut self, id: AlgorithmId) -> bool {
        let schema = self.changes.schema;
        let is_found = schema[id].expressions().into_iter().any(|it| self.expression(None, it));
        is_found
            || Statement::flatten(&schema[id].body).into_iter().any(|it| match it {
                Statement::Call(procedure, _) => {
                    self.seen_algorithms.insert(*procedure) && self.algorithm(*procedure)
                }
                _ => false,
            })
    }
}

/// Whether `expr` is `SELF` or `SELF\entity`.
fn is_self(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Group(inner, _) | ExprKind::Partial(inner, _) => is_self(inner),
        kind => matches!(kind, ExprKind::SelfValue),
    }
}
