//! Finds the changes of meaning that no mapping states for the attribute itself. The usual case is an
//! attribute that is derived from a converted value:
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
use super::step::{Fate, Step};
use super::value_types::holds_numbers;

/// The values that may change their unit or meaning between one version and the next.
pub(super) struct Changes<'a> {
    hierarchy: &'a Hierarchy<'a>,
    /// The older of the two versions.
    version: usize,
    old: ChangedValues<'a>,
    new: ChangedValues<'a>,
}

/// The attributes of one version whose values differ from those in a neighbouring version.
struct ChangedValues<'a> {
    schema: &'a Schema,
    /// Each pair is an entity, and the original declaration of one of its attributes.
    changed: Vec<(EntityId, AttributeId)>,
}

/// A search through the code that computes one derived attribute.
struct Search<'a> {
    changes: &'a ChangedValues<'a>,
    /// The arguments with which [`Search::attribute`] has been called.
    seen_attributes: FxHashSet<(Option<EntityId>, AttributeId)>,
    seen_algorithms: FxHashSet<AlgorithmId>,
}

impl<'a> Changes<'a> {
    /// Finds the values of `version` that a mapping converts, and the numbers whose types in the two
    /// versions cannot be merged. `version` must not be the newest.
    pub fn new(hierarchy: &'a Hierarchy<'a>, version: usize) -> Changes<'a> {
        let declarations = &hierarchy.declarations;
        let [old, new] = [version, version + 1]
            .map(|it| ChangedValues { schema: declarations.schema(it), changed: Vec::new() });
        let mut this = Changes { hierarchy, version, old, new };
        let schema = this.old.schema;
        for entity in declarations.entities_of(version) {
            let mut lineage = schema[entity].lineage.iter().rev();
            if let Some(successor) = lineage.find_map(|&it| declarations.next_entity(version, it)) {
                let step = Step::new(declarations, version, entity, successor);
                let mut changed = this.add_old(&step, entity, successor);
                changed.extend(step.computed_attributes());
                this.new.changed.extend(changed.into_iter().map(|it| (successor, it)));
                this.new.changed.extend(step.computed_in_further_instances());
            } else {
                // The entity is gone with all its supertypes, but a mapping may turn it into another.
                let tables = declarations.versions[version].tables_for(entity).into_iter();
                for name in tables.filter_map(|(_, it)| it.becomes.as_ref()) {
                    let Some(target) = this.new.schema.entity_named(name) else { continue };
                    this.add_old(&Step::new(declarations, version, entity, target), entity, target);
                }
            }
        }
        this
    }

    /// Records the attributes of `entity` whose values change in `step`, which leads to `successor`.
    /// Returns the attributes of `successor` that take their place.
    fn add_old(&mut self, step: &Step, entity: EntityId, successor: EntityId) -> Vec<AttributeId> {
        let schema = self.old.schema;
        let mut replacements = Vec::new();
        for declaration in schema.effective_attributes(entity) {
            let original = schema[declaration].original;
            if let Fate::Continues(next) = step.fate(original)
                && self.has_other_unit(declaration, self.new.declaration(successor, next))
            {
                self.old.changed.push((entity, original));
                replacements.push(next);
            }
            if step.converts(original) {
                self.old.changed.push((entity, original));
                replacements.extend(step.namesake(original));
            }
        }
        replacements
    }

    /// Whether the old `entity` derives the attribute `original` from a changed value.
    pub fn affects_old(&self, entity: EntityId, original: AttributeId) -> bool {
        self.old.affects_derived(entity, original)
    }

    /// Whether the new `entity` derives the attribute `original` from a changed value.
    pub fn affects_new(&self, entity: EntityId, original: AttributeId) -> bool {
        self.new.affects_derived(entity, original)
    }

    /// Whether a redeclaration changes the unit of a number, as when `SELF\pit.depth : feet` becomes
    /// `SELF\pit.depth : metres`. `old` and `new` each give an entity and an original declaration.
    pub fn redeclares_unit(
        &self,
        old: (EntityId, AttributeId),
        new: (EntityId, AttributeId),
    ) -> bool {
        let (before, after) =
            (self.old.declaration(old.0, old.1), self.new.declaration(new.0, new.1));
        (before != old.1 || after != new.1) && self.has_other_unit(before, after)
    }

    /// Whether the declarations `old` and `new` both hold numbers, in types that cannot be merged.
    fn has_other_unit(&self, old: AttributeId, new: AttributeId) -> bool {
        let old = OwnType { version: self.version, ty: &self.old.schema[old].ty };
        let new = OwnType { version: self.version + 1, ty: &self.new.schema[new].ty };
        holds_numbers(self.old.schema, old.ty)
            && holds_numbers(self.new.schema, new.ty)
            && self.hierarchy.join(&[new, old]).is_none()
    }
}

impl ChangedValues<'_> {
    /// Returns the declaration of the attribute `original` that applies to `entity`.
    fn declaration(&self, entity: EntityId, original: AttributeId) -> AttributeId {
        let mut all = self.schema.effective_attributes(entity).into_iter();
        all.find(|&it| self.schema[it].original == original).unwrap_or(original)
    }

    fn affects_derived(&self, entity: EntityId, original: AttributeId) -> bool {
        let mut search = Search {
            changes: self,
            seen_attributes: FxHashSet::default(),
            seen_algorithms: FxHashSet::default(),
        };
        !self.changed.is_empty() && search.derivation(Some(entity), original)
    }
}

/// Each method returns whether the code reads a changed value. `entity` is the entity of the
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
            // The number of elements in a list does not depend on their values.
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
pub(super) fn is_self(expr: &Expr) -> bool {
    match &expr.kind {
        ExprKind::Group(inner, _) | ExprKind::Partial(inner, _) => is_self(inner),
        kind => matches!(kind, ExprKind::SelfValue),
    }
}
