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
    /// The rule's EXPRESS text, which reports quote. It is empty if copying the schema's text is
    /// not permitted.
    pub(crate) text: &'static str,
    pub(crate) defects: &'static [Defect],
    /// If this is a global rule that tests each instance of one entity separately, this field holds
    /// that entity. The instances can then be divided among threads.
    pub(crate) split: Option<EntityId>,
    /// Lets a global rule test one instance in place of all instances that have the same entity
    /// names and attribute counts. This shortcut applies only if the model has no instance of any
    /// entity in this list.
    ///
    /// It is `Some` if the test only checks an instance's type and looks for referrers with USEDIN.
    /// The list holds the entities of those referrers.
    pub(crate) alike_without: Option<&'static [EntityId]>,
    /// What the rule requires, in words. It may be empty.
    pub(crate) note: &'static str,
    /// The attribute paths that the rule reads from SELF. For example, `["Unit", "UnitType"]` means
    /// `SELF.Unit.UnitType`. If the last path is empty, the list is incomplete: the rule reads more
    /// than is listed.
    pub(crate) reads: &'static [Path],
    /// The attribute paths that the rule reads from each culprit. A culprit is an element that a
    /// QUERY tests and that causes the rule to fail.
    pub(crate) culprit_reads: &'static [Path],
    pub(crate) culprits: Option<Culprits>,
    /// Whether breaking the rule gives only a warning.
    pub(crate) is_advice: bool,
    /// All parts of a model that the rule can read. This list is complete, whereas the field
    /// `reads` serves only reports and may leave things out.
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

/// Says which elements to blame when a rule is FALSE. The rule's outermost QUERY expressions test
/// each element of an aggregate. Either the passing or the failing elements are to blame.
///
/// The queries may be inside a function that the rule calls. The number is the call depth at which
/// they run.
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
    /// A test that says whether this defect caused a given finding: it is TRUE if so. `None` means
    /// that the defect causes all findings of the rule.
    pub condition: Option<ErasedRoutine>,
}

impl Defect {
    pub const fn new(note: &'static str, condition: Option<ErasedRoutine>) -> Defect {
        Defect { note, condition }
    }
}

/// A function or a constant of the schema, which users can call from rules of their own.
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
