//! The reasons why the evaluation of a rule can stop without a result.

use std::fmt;

use crate::logical::Outcome;

/// The reason why an evaluation stopped. [`Fault::reason`] describes each in words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fault {
    OutOfSteps,
    TooDeep,
    TooLarge,
    OutOfStack,
    Overflow,
    DivisionByZero,
    OutOfDomain,
    NoSuchElement,
    ReadsDamage,
    /// Any other operation that has no result. The text is the reason.
    NoResult(&'static str),
}

impl Fault {
    /// Returns true if the evaluation reached a limit, and false if an operation failed.
    pub fn is_limit(self) -> bool {
        matches!(self, Fault::OutOfSteps | Fault::TooDeep | Fault::TooLarge | Fault::OutOfStack)
    }

    /// Returns the reason in words, to follow "was not evaluated:" in a finding. In these texts,
    /// the word "it" means the rule.
    pub fn reason(self) -> &'static str {
        match self {
            Fault::OutOfSteps => "it ran out of steps; a loop or a recursion may never end",
            Fault::TooDeep => {
                "its calls are nested too deeply; the data may hold a cycle or a very long chain"
            }
            Fault::TooLarge => "it builds a value that is too large or too deeply nested",
            Fault::OutOfStack => "it ran out of stack",
            Fault::Overflow => "a number overflows",
            Fault::DivisionByZero => "it divides by zero",
            Fault::OutOfDomain => "it calls a mathematical function outside its domain",
            Fault::NoSuchElement => "it changes an element that does not exist",
            Fault::ReadsDamage => {
                "it reaches a record that is damaged, or a value that is in another file"
            }
            Fault::NoResult(reason) => reason,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.reason())
    }
}

impl From<Fault> for Outcome {
    fn from(fault: Fault) -> Outcome {
        Outcome::NotEvaluated(fault.reason())
    }
}
