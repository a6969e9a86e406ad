//! Arithmetic on defined types that wrap a number, such as a length. The result of an operation is
//! a plain number, because its unit may differ from the operands' units: a length times a length is
//! an area.

/// An operand of arithmetic: the plain number type `N`, or a defined type that wraps an `N`.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` is neither an `{N}` nor a measure of one",
    note = "a real is written with a point, as in `2.0`, and an integer without"
)]
pub trait Number<N> {
    /// Returns the plain number.
    fn plain(self) -> N;
}

impl Number<f64> for f64 {
    fn plain(self) -> f64 {
        self
    }
}

impl Number<i64> for i64 {
    fn plain(self) -> i64 {
        self
    }
}

/// `measure!(Name: f64);` implements `+`, `-`, `*`, `/`, negation, `Sum` and `f64::from` for a
/// defined type of numbers.
#[doc(hidden)]
#[macro_export]
macro_rules! __measure {
    ($name:ident: $plain:ident) => {
        impl $crate::private::Number<$plain> for $name {
            #[inline]
            fn plain(self) -> $plain {
                $crate::private::Number::plain(self.0)
            }
        }

        impl ::core::convert::From<$name> for $plain {
            #[inline]
            fn from(measure: $name) -> $plain {
                $crate::private::Number::plain(measure)
            }
        }

        impl ::core::ops::Neg for $name {
            type Output = $plain;

            #[inline]
            fn neg(self) -> $plain {
                -self.0
            }
        }

        impl ::core::iter::Sum<$name> for $plain {
            #[inline]
            fn sum<__I: Iterator<Item = $name>>(measures: __I) -> $plain {
                measures.map($crate::private::Number::<$plain>::plain).sum()
            }
        }

        $crate::__measure!(@operators $name, $plain: Add add, Sub sub, Mul mul, Div div);
    };
    (@operators $name:ident, $plain:ident: $($operator:ident $method:ident),*) => {$(
        impl<__N: $crate::private::Number<$plain>> ::core::ops::$operator<__N> for $name {
            type Output = $plain;

            #[inline]
            fn $method(self, other: __N) -> $plain {
                ::core::ops::$operator::$method(self.0, other.plain())
            }
        }

        impl ::core::ops::$operator<$name> for $plain {
            type Output = $plain;

            #[inline]
            fn $method(self, other: $name) -> $plain {
                ::core::ops::$operator::$method(self, other.0)
            }
        }
    )*};
}
