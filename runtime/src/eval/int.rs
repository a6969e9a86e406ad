//! A fast type for values that the compiler knows to be integers: sizes, indices and loop counters.

use std::ops::{Add, Mul, Sub};

use super::value::{Value, fail};
use crate::fault::Fault;

use crate::logical::Logical;

/// An integer, or the indeterminate value `?` of EXPRESS, which is stored as `None`.
#[derive(Clone, Copy)]
pub struct Int(pub(crate) Option<i64>);

impl From<i64> for Int {
    #[inline]
    fn from(value: i64) -> Int {
        Int(Some(value))
    }
}

impl Int {
    #[inline]
    pub(super) fn count(count: Option<usize>) -> Int {
        Int(count.map(|count| count as i64))
    }

    /// Wraps the result of checked arithmetic. `None` means overflow, which stops the evaluation.
    #[inline]
    pub(super) fn checked(result: Option<i64>) -> Int {
        if result.is_none() {
            fail(Fault::Overflow);
        }
        Int(result)
    }
}

macro_rules! comparisons {
    ($($name:ident),*) => {
        impl Int {$(
            #[inline]
            pub fn $name<'m>(self, other: impl Into<Value<'m>>) -> Logical {
                Value::from(self).$name(other)
            }
        )*}
    };
}
comparisons!(equals, differs, same, not_same, less, at_most, greater, at_least);

macro_rules! operators {
    ($($operator:ident $name:ident $checked:ident),*) => {$(
        impl<T: Into<Int>> $operator<T> for Int {
            type Output = Int;

            #[inline]
            fn $name(self, other: T) -> Int {
                self.0.zip(other.into().0).map_or(Int(None), |(a, b)| Int::checked(a.$checked(b)))
            }
        }
    )*};
}

operators!(Add add checked_add, Sub sub checked_sub, Mul mul checked_mul);

impl From<Int> for Value<'_> {
    #[inline]
    fn from(value: Int) -> Self {
        value.0.map_or(Value::Indeterminate, Value::from)
    }
}
