//! The tables of rules and functions.

use super::ids::{EntityId, ErasedRoutine};
use super::setters::setters;

#[derive(Clone, Copy)]
pub struct Rule {
    /// The declaring entity, type or global rule, a dot, and the label.
    pub(crate) name: &'static str,
    pub(crate) test: ErasedRoutine,
    /// Its expression, for reports to quote. Empty if the schema's text may not be copied.
    pub(crate) text: &'static str,
    pub(crate) defects: &'static [Defect],
    /// The population by whose parts a clause of a global rule can be evaluated.
    pub(crate) split: Option<EntityId>,
    /// In a model without these entities, that test is the same for all instances of one shape.
    pub(crate) alike_without: Option<&'static [EntityId]>,
    /// What it asks, in words.
    pub(crate) note: &'static str,
    /// The chains of attributes that it reads of SELF, such as `["Unit", "UnitType"]`.
    pub(crate) reads: &'static [Path],
    /// Those that it reads of an element at fault.
    pub(crate) culprit_reads: &'static [Path],
    pub(crate) culprits: Option<Culprits>,
    /// Whether breaking it is only a warning.
    pub(crate) is_advice: bool,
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
        }
    }

    setters!(
        text: &'static str,
        defects: &'static [Defect],
        split: Option<EntityId>,
        alike_without: Option<&'static [EntityId]>,
        note: &'static str,
        reads: &'static [Path],
        culprit_reads: &'static [Path]
    );

    pub const fn only_warns(self) -> Rule {
        Rule { is_advice: true, ..self }
    }

    pub const fn blames(self, culprits: Culprits) -> Rule {
        Rule { culprits: Some(culprits), ..self }
    }
}

/// Which elements of a rule's outermost queries are at fault if it is FALSE, and how many calls
/// deep those queries are.
#[derive(Clone, Copy)]
pub enum Culprits {
    Passing(u32),
    Failing(u32),
}

/// The names of attributes, each read of the value of the one before it.
pub type Path = &'static [&'static str];

/// What is known to be wrong with a rule as published.
pub struct Defect {
    pub note: &'static str,
    /// TRUE where the defect is the cause of a finding. Without one, it always is.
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
    /// The rest of its head, as EXPRESS.
    pub signature: &'static str,
    pub code: ErasedRoutine,
}

impl Function {
    pub const fn new(name: &'static str, signature: &'static str, code: ErasedRoutine) -> Function {
        Function { name, signature, code }
    }
}
