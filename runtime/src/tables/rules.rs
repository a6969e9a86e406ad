//! The tables of rules and functions.

use super::dependencies::Dependency;
use super::ids::{EntityId, ErasedRoutine};
use super::setters::setters;

/// A WHERE rule of an entity or a type, or one clause of a global rule.
#[derive(Clone, Copy)]
pub struct Rule {
    /// The name in the form `Declarer.Label`, where the declarer is an entity, a type or a global
    /// rule.
    pub(crate) name: &'static str,
    pub(crate) test: ErasedRoutine,
    /// The rule's EXPRESS text, for reports to quote. It is empty if the schema's text may not be
    /// copied.
    pub(crate) text: &'static str,
    pub(crate) defects: &'static [Defect],
    /// Set for a global rule that tests each instance of this entity separately. The instances can
    /// then be divided among threads.
    pub(crate) split: Option<EntityId>,
    /// If the model has no instance of these entities, the test of the `split` population gives the
    /// same result for all instances of one shape.
    pub(crate) alike_without: Option<&'static [EntityId]>,
    /// What the rule requires, in words. It may be empty.
    pub(crate) note: &'static str,
    /// The paths of attributes that the rule reads from SELF, such as `["Unit", "UnitType"]`. An
    /// empty last path means that the rule reads more than is listed.
    pub(crate) reads: &'static [Path],
    /// The paths of attributes that the rule reads from an element at fault.
    pub(crate) culprit_reads: &'static [Path],
    pub(crate) culprits: Option<Culprits>,
    /// Whether breaking the rule gives only a warning.
    pub(crate) is_advice: bool,
    /// Everything that the rule can read of a model. Unlike `reads`, which is for reports, this list
    /// is complete.
    pub(crate) depends_on: &'static [Dependency],
}

impl Rule {
    pub const fn new(name: &'static str, test: ErasedRoutine) -> Rule {
        Rule {
            name,
            test,
            text: "",
            defects: &[],
            split: None,
            alike_without: None,
            note: "",
            reads: &[],
            culprit_reads: &[],
            culprits: None,
            is_advice: false,
            depends_on: &[],
        }
    }

    setters!(
        text: &'static str,
        defects: &'static [Defect],
        split: Option<EntityId>,
        alike_without: Option<&'static [EntityId]>,
        note: &'static str,
        reads: &'static [Path],
        culprit_reads: &'static [Path],
        depends_on: &'static [Dependency]
    );

    pub const fn only_warns(self) -> Rule {
        Rule { is_advice: true, ..self }
    }

    pub const fn blames(self, culprits: Culprits) -> Rule {
        Rule { culprits: Some(culprits), ..self }
    }
}

/// Says which elements are at fault when a rule is FALSE: those that pass its outermost queries, or
/// those that fail them. The number is how many function calls deep those queries are.
#[derive(Clone, Copy)]
pub enum Culprits {
    Passing(u32),
    Failing(u32),
}

/// A chain of attribute names. `["Unit", "UnitType"]` stands for `Unit.UnitType`.
pub type Path = &'static [&'static str];

/// A known mistake in a rule of a published schema.
pub struct Defect {
    pub note: &'static str,
    /// A test that is TRUE where this defect is the cause of a finding. `None` means that it is the
    /// cause of all the rule's findings.
    pub condition: Option<ErasedRoutine>,
}

impl Defect {
    pub const fn new(note: &'static str, condition: Option<ErasedRoutine>) -> Defect {
        Defect { note, condition }
    }
}

/// A function or a constant that project rules can call.
#[derive(Clone, Copy)]
pub struct Function {
    pub name: &'static str,
    /// The parameters and the result type, as EXPRESS text.
    pub signature: &'static str,
    pub code: ErasedRoutine,
    /// What the function can read of a model.
    pub depends_on: &'static [Dependency],
}

impl Function {
    pub const fn new(name: &'static str, signature: &'static str, code: ErasedRoutine) -> Function {
        Function { name, signature, code, depends_on: &[] }
    }

    setters!(depends_on: &'static [Dependency]);
}
