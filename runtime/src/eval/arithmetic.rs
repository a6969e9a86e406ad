//! Arithmetic operators and the numeric built-in functions.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::int::Int;
use super::value::{Value, fail};
use crate::fault::Fault;

use crate::logical::Logical;

/// Converts the result of floating-point arithmetic to a `Value`. If the result is NaN or infinite,
/// the evaluation stops.
#[inline]
fn real<'m>(result: f64) -> Value<'m> {
    match result {
        _ if result.is_finite() => result.into(),
        _ if result.is_nan() => fail(Fault::OutOfDomain),
        _ => fail(Fault::Overflow),
    }
}

macro_rules! real_functions {
    ($($name:ident $function:expr;)*) => {$(
        pub fn $name(&self) -> Value<'m> {
            self.number().map_or(Value::Indeterminate, |x| real($function(x)))
        }
    )*};
}

/// Returns `x` if it is positive, and otherwise NaN, so that `LOG(0)` is reported as outside the
/// domain and not as an overflow.
fn positive(x: f64) -> f64 {
    if x > 0.0 { x } else { f64::NAN }
}

impl<'m> Value<'m> {
    /// Applies `integers` if both operands are integers, and otherwise `reals`.
    #[inline]
    fn numeric(
        &self,
        other: &Value,
        integers: fn(i64, i64) -> Option<i64>,
        reals: fn(f64, f64) -> f64,
    ) -> Value<'m> {
        match (self, other) {
            (Value::Integer(a, _), Value::Integer(b, _)) => Int::checked(integers(*a, *b)).into(),
            _ => self
                .number()
                .zip(other.number())
                .map_or(Value::Indeterminate, |(a, b)| real(reals(a, b))),
        }
    }

    fn sum(self, other: Value<'m>) -> Value<'m> {
        match (&self, &other) {
            _ if self.kind().or(other.kind()).is_some() => self.union(other),
            (Value::Text(..) | Value::BuiltText(..) | Value::Binary(..), _) => {
                self.concatenated(&other)
            }
            _ => self.numeric(&other, i64::checked_add, f64::add),
        }
    }

    fn minus(self, other: Value<'m>) -> Value<'m> {
        if self.kind().is_some() {
            self.difference(other)
        } else {
            self.numeric(&other, i64::checked_sub, f64::sub)
        }
    }

    fn product(self, other: Value<'m>) -> Value<'m> {
        if self.number().is_some() {
            self.numeric(&other, i64::checked_mul, f64::mul)
        } else {
            self.intersection(&other)
        }
    }

    fn quotient(self, other: Value<'m>) -> Value<'m> {
        match self.number().zip(other.number()) {
            Some((_, 0.0)) => fail(Fault::DivisionByZero),
            Some((a, b)) => real(a / b),
            None => Value::Indeterminate,
        }
    }

    /// Returns the quotient rounded down, and the remainder, which has the sign of the divisor.
    /// Real operands are truncated first. If there is no result, `Err` holds the indeterminate
    /// value, for the operator to return.
    fn divided(&self, other: &Value) -> Result<(i128, i128), Value<'m>> {
        let whole = |value: &Value| match value {
            Value::Integer(value, _) => Ok(i128::from(*value)),
            Value::Real(value, _) if value.abs() < i64::MAX as f64 => Ok(*value as i128),
            Value::Real(..) => Err(fail(Fault::Overflow)),
            _ => Err(Value::Indeterminate),
        };
        let a = whole(self)?;
        let b = whole(other)?;
        let remainder = (a.checked_rem(b).ok_or_else(|| fail(Fault::DivisionByZero))? + b) % b;
        Ok(((a - remainder) / b, remainder))
    }

    /// Evaluates `self DIV other`.
    pub fn int_div(&self, other: impl Into<Value<'m>>) -> Value<'m> {
        self.divided(&other.into())
            .map_or_else(|none| none, |(quotient, _)| Int::checked(quotient.try_into().ok()).into())
    }

    /// Evaluates `self MOD other`.
    pub fn modulo(&self, other: impl Into<Value<'m>>) -> Value<'m> {
        self.divided(&other.into())
            .map_or_else(|none| none, |(_, remainder)| (remainder as i64).into())
    }

    /// Evaluates `self ** exponent`.
    pub fn pow(&self, exponent: impl Into<Value<'m>>) -> Value<'m> {
        let exponent = exponent.into();
        match (self, &exponent, self.number().zip(exponent.number())) {
            (.., None) => Value::Indeterminate,
            (.., Some((0.0, power))) if power < 0.0 => fail(Fault::DivisionByZero),
            (Value::Integer(base, _), Value::Integer(power @ 0.., _), _) => {
                // With an exponent above 64, every base except 0, 1 and -1 overflows. For those
                // three bases, it only matters whether the exponent is odd or even. So a larger
                // exponent is reduced to 64 if it is even, and to 65 if it is odd.
                Int::checked(base.checked_pow((*power).min(64 + power % 2) as u32)).into()
            }
            (.., Some((base, power))) => real(base.powf(power)),
        }
    }

    pub fn abs(&self) -> Value<'m> {
        self.numeric(self, |x, _| x.checked_abs(), |x, _| x.abs())
    }

    pub fn odd(&self) -> Logical {
        self.integer().map_or(Logical::Unknown, |value| (value % 2 != 0).into())
    }

    /// Evaluates ATAN: the angle whose tangent is `self / other`, from -π/2 to π/2.
    pub fn atan(&self, other: &Value<'m>) -> Value<'m> {
        self.number()
            .zip(other.number())
            .map_or(Value::Indeterminate, |(y, x)| real((y / (x + 0.0)).atan()))
    }

    real_functions! {
        acos f64::acos;
        asin f64::asin;
        cos f64::cos;
        exp f64::exp;
        log |x| positive(x).ln();
        log2 |x| positive(x).log2();
        log10 |x| positive(x).log10();
        sin f64::sin;
        sqrt f64::sqrt;
        tan f64::tan;
    }
}

macro_rules! operators {
    ($($operator:ident $name:ident $method:ident),*) => {$(
        impl<'m, T: Into<Value<'m>>> $operator<T> for Value<'m> {
            type Output = Value<'m>;

            #[inline]
            fn $name(self, other: T) -> Value<'m> {
                let other = other.into();
                // Two reals are the most common operands, so that case is inlined into the rule.
                if let (Value::Real(a, _), Value::Real(b, _)) = (&self, &other)
                    && a.$name(b).is_finite()
                {
                    return a.$name(b).into();
                }
                self.$method(other)
            }
        }

        impl<'m, T: Into<Value<'m>>> $operator<T> for &Value<'m> {
            type Output = Value<'m>;

            #[inline]
            fn $name(self, other: T) -> Value<'m> {
                self.clone().$name(other)
            }
        }
    )*};
}

operators!(Add add sum, Sub sub minus, Mul mul product, Div div quotient);

impl<'m> Neg for &Value<'m> {
    type Output = Value<'m>;

    fn neg(self) -> Value<'m> {
        self.numeric(self, |x, _| x.checked_neg(), |x, _| -x)
    }
}

impl<'m> Neg for Value<'m> {
    type Output = Value<'m>;

    fn neg(self) -> Value<'m> {
        -&self
    }
}
