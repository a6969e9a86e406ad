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
    /// Whether it is `TRUE`.
    #[inline]
    pub fn is_true(self) -> bool {
        self == Logical::True
    }

    /// Whether it is `FALSE`.
    #[inline]
    pub fn is_false(self) -> bool {
        self == Logical::False
    }

    /// AND, which evaluates `other` only if the result depends on it.
    #[inline]
    pub fn and<T: Into<Logical>>(self, other: impl FnOnce() -> T) -> Logical {
        // A call before `other` is used would have rustc compile unwinding code for each closure.
        if let Logical::False = self { self } else { self & other().into() }
    }

    /// OR, which evaluates `other` only if the result depends on it.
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

/// `TRUE`, `FALSE` or `UNKNOWN`.
impl std::fmt::Display for Logical {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(["FALSE", "UNKNOWN", "TRUE"][*self as usize])
    }
}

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
    /// The rule is FALSE, which alone breaks it.
    Violated,
    /// The rule is UNKNOWN or indeterminate, which does not break it.
    Unknown,
    /// The rule has no result, for this reason.
    NotEvaluated(&'static str),
}

impl Outcome {
    /// Whether the rule was evaluated and is not broken.
    pub fn holds(self) -> bool {
        matches!(self, Outcome::Satisfied | Outcome::Unknown)
    }

    /// Whether the rule was evaluated and is broken.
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
