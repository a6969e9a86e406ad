//! The three-valued logic of EXPRESS, and the outcome of a rule.

use std::ops::{BitAnd, BitOr, BitXor, Not};

/// EXPRESS's three-valued `LOGICAL`. `&`, `|`, `^` and `!` are AND, OR, XOR and NOT.
///
/// ```
/// use express_runtime::Logical;
///
/// assert_eq!(Logical::Unknown & Logical::False, Logical::False);
/// assert_eq!(!Logical::Unknown, Logical::Unknown);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Logical {
    /// `FALSE`
    False,
    /// `UNKNOWN`
    Unknown,
    /// `TRUE`
    True,
}

impl Logical {
    /// Returns true for `TRUE`, and false for `FALSE` and `UNKNOWN`.
    #[inline]
    pub fn is_true(self) -> bool {
        self == Logical::True
    }

    /// Returns true for `FALSE`, and false for `TRUE` and `UNKNOWN`.
    #[inline]
    pub fn is_false(self) -> bool {
        self == Logical::False
    }

    /// Returns `self AND other`. It calls `other` only if `self` is not `FALSE`.
    #[inline]
    pub fn and<T: Into<Logical>>(self, other: impl FnOnce() -> T) -> Logical {
        // Match on `self` instead of calling `is_false`. rustc assumes that any call may panic, so
        // it would generate code to drop the closure `other` in that case, at every use of this
        // function.
        if let Logical::False = self { self } else { self & other().into() }
    }

    /// Returns `self OR other`. It calls `other` only if `self` is not `TRUE`.
    #[inline]
    pub fn or<T: Into<Logical>>(self, other: impl FnOnce() -> T) -> Logical {
        if let Logical::True = self { self } else { self | other().into() }
    }
}

impl From<bool> for Logical {
    #[inline]
    fn from(value: bool) -> Logical {
        if value { Logical::True } else { Logical::False }
    }
}

/// Writes `TRUE`, `FALSE` or `UNKNOWN`.
impl std::fmt::Display for Logical {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(["FALSE", "UNKNOWN", "TRUE"][*self as usize])
    }
}

/// Implements the operators between a `Logical` and a `bool`, in both orders.
macro_rules! after_bool {
    ($($operator:ident $name:ident),*) => {$(
        impl $operator<bool> for Logical {
            type Output = Logical;

            #[inline]
            fn $name(self, other: bool) -> Logical {
                self.$name(Logical::from(other))
            }
        }

        impl $operator<Logical> for bool {
            type Output = Logical;

            #[inline]
            fn $name(self, other: Logical) -> Logical {
                Logical::from(self).$name(other)
            }
        }
    )*};
}
after_bool!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl Not for Logical {
    type Output = Logical;

    #[inline]
    fn not(self) -> Logical {
        if self == Logical::Unknown { self } else { self.is_false().into() }
    }
}

impl BitAnd for Logical {
    type Output = Logical;

    #[inline]
    fn bitand(self, other: Logical) -> Logical {
        self.min(other)
    }
}

impl BitOr for Logical {
    type Output = Logical;

    #[inline]
    fn bitor(self, other: Logical) -> Logical {
        self.max(other)
    }
}

impl BitXor for Logical {
    type Output = Logical;

    #[inline]
    fn bitxor(self, other: Logical) -> Logical {
        (self | other) & !(self & other)
    }
}

/// The result of evaluating one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub enum Outcome {
    /// The rule is TRUE.
    Satisfied,
    /// The rule is FALSE. This is the only outcome that breaks a rule.
    Violated,
    /// The rule is UNKNOWN or indeterminate, which does not break it.
    Unknown,
    /// The rule could not be evaluated. The text gives the reason.
    NotEvaluated(&'static str),
}

impl Outcome {
    /// Returns true if the rule was evaluated and is not broken.
    pub fn holds(self) -> bool {
        matches!(self, Outcome::Satisfied | Outcome::Unknown)
    }

    /// Returns true if the rule was evaluated and is broken.
    pub fn is_violated(self) -> bool {
        self == Outcome::Violated
    }
}

impl From<Logical> for Outcome {
    #[inline]
    fn from(value: Logical) -> Outcome {
        match value {
            Logical::True => Outcome::Satisfied,
            Logical::False => Outcome::Violated,
            Logical::Unknown => Outcome::Unknown,
        }
    }
}

impl From<bool> for Outcome {
    fn from(value: bool) -> Outcome {
        Logical::from(value).into()
    }
}
