//! The logic that tables point to, and how it is called.

use std::any::Any;

use super::value::{Value, fail};
use crate::logical::Logical;
use crate::store::Store;
use crate::tables::Code;

pub type Test = fn(&Value<'_>) -> Logical;
pub type GlobalTest = fn(&Store) -> Logical;

pub enum Routine {
    /// A WHERE rule of an entity or a type.
    Test(Test),
    /// A derived attribute or a bound.
    Derive(for<'m> fn(&Value<'m>) -> Value<'m>),
    /// One clause of a global rule.
    Global(GlobalTest),
}

#[inline]
fn routine(code: Code) -> &'static Routine {
    (code as &dyn Any).downcast_ref().expect("tables hold routines")
}

#[inline]
pub(crate) fn derive<'m>(code: Code, this: &Value<'m>) -> Value<'m> {
    match routine(code) {
        Routine::Derive(derive) => derive(this),
        _ => unreachable!("a value is derived by a derivation"),
    }
}

#[inline]
pub(crate) fn test(code: Code, this: &Value) -> Logical {
    match routine(code) {
        Routine::Test(test) => test(this),
        _ => unreachable!("a rule is a test"),
    }
}

pub(crate) fn test_model(code: Code, store: &Store) -> Logical {
    match routine(code) {
        Routine::Global(test) => test(store),
        _ => unreachable!("a global rule tests a model"),
    }
}

/// Stands for a derivation that a filter has left out.
pub fn left_out<'m>(_: &Value<'m>) -> Value<'m> {
    fail("it reads a derived attribute that was left out of the generated code")
}
