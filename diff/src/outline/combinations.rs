//! Works out which entities a single instance may belong to at the same time, according to subtype
//! constraints such as ONEOF.

use rustc_hash::FxHashSet;

use super::lookup::Outline;
use super::records::{Entity, Subtypes};

impl Subtypes {
    pub(crate) fn operands(&self) -> &[Subtypes] {
        match self {
            Subtypes::Entity(_) => &[],
            Subtypes::OneOf(operands)
            | Subtypes::And(operands)
            | Subtypes::AndOr(operands)
            | Subtypes::TotalOver(operands) => operands,
        }
    }

    /// Returns the entities that the expression names, once for each time that it names them.
    pub(crate) fn names(&self) -> Vec<&str> {
        match self {
            Subtypes::Entity(name) => vec![name],
            _ => self.operands().iter().flat_map(Subtypes::names).collect(),
        }
    }

    /// Returns whether the expression names an entity twice, as in `ONEOF (a AND b, a AND c)`. The
    /// operands of such an expression are not independent, so checking each one separately can give
    /// a wrong answer.
    pub(crate) fn has_repeats(&self) -> bool {
        let mut seen = FxHashSet::default();
        !self.names().into_iter().all(|name| seen.insert(name))
    }

    /// Returns whether the expression can force an instance of one entity to belong to another
    /// entity too, as AND and TOTAL_OVER can.
    fn can_require(&self) -> bool {
        matches!(self, Subtypes::And(_) | Subtypes::TotalOver(_))
            || self.operands().iter().any(Subtypes::can_require)
    }

    /// Finds the entities that a ONEOF in this expression rules out for an instance that belongs to
    /// the entities in `present`, and adds them to `excluded`. For example, with `ONEOF (a, b)`, if
    /// `a` is present then `b` is added.
    fn exclude<'a>(&'a self, present: &[&Entity], excluded: &mut FxHashSet<&'a str>) {
        let is_present = |name: &&str| present.iter().any(|it| it.name == *name);
        for (index, operand) in self.operands().iter().enumerate() {
            if matches!(self, Subtypes::OneOf(_)) && operand.names().iter().any(is_present) {
                let others =
                    self.operands().iter().enumerate().filter(|(other, _)| *other != index);
                excluded.extend(others.flat_map(|(_, other)| other.names()));
            }
            operand.exclude(present, excluded);
        }
    }
}

impl Outline {
    /// Returns the names of entities that a ONEOF constraint rules out for an instance of `entity`.
    /// For example, `ONEOF (a, b)` rules out `b` for an instance of `a`. The result may be
    /// incomplete, but every entity in it is certainly ruled out.
    pub(crate) fn excluded_by<'a>(&'a self, entity: &'a Entity) -> FxHashSet<&'a str> {
        let lineage = self.lineage(entity);
        let mut excluded = FxHashSet::default();
        for constraint in lineage.iter().flat_map(|it| &it.constraints) {
            if !constraint.has_repeats() {
                constraint.exclude(&lineage, &mut excluded);
            }
        }
        excluded
    }

    /// Returns whether a single instance might belong to both entities. False means that this is
    /// certainly impossible. True means only that it could not be ruled out.
    pub(crate) fn can_combine(&self, one: &Entity, other: &Entity) -> bool {
        let excluded = self.excluded_by(one);
        let lineage = self.lineage(other);
        let is_connected = lineage.iter().any(|it| self.is_a(&one.name, &it.name))
            || self.entities.iter().any(|it| it.supertypes.len() > 1);
        is_connected && !lineage.iter().any(|it| excluded.contains(it.name.as_str()))
    }

    /// Returns whether the subtype constraints certainly allow an instance that belongs only to
    /// `entity` and its supertypes. Returns false if in doubt.
    pub(crate) fn allows_alone(&self, entity: &Entity) -> bool {
        let lineage = self.lineage(entity);
        let excluded = self.excluded_by(entity);
        lineage.iter().all(|it| {
            !excluded.contains(it.name.as_str())
                && !it.constraints.iter().any(|it| it.can_require() || it.has_repeats())
        })
    }
}
