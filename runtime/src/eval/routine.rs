//! The logic that tables point to, and how it is called.

use std::any::Any;
use std::panic::RefUnwindSafe;

use super::clause::ClauseRun;
use super::value::{Value, fail};
use crate::fault::Fault;
use crate::logical::Logical;
use crate::tables::ErasedRoutine;

pub type GlobalTest = fn(&ClauseRun<'_>) -> Logical;

pub enum Routine {
    /// A WHERE rule of an entity or a type.
    Test(&'static dyn TypedTest),
    /// A derived attribute or a bound.
    Derive(for<'m> fn(&Value<'m>) -> Value<'m>),
    /// One clause of a global rule.
    Global(GlobalTest),
    /// A function or a constant.
    Call(for<'m> fn(&[Value<'m>]) -> Value<'m>),
    /// Any of them, in a schema that was loaded at run time.
    Loaded(&'static dyn Interpreted),
}

/// A rule's function, whatever type it gives SELF. A closure for each rule would build more slowly.
pub trait TypedTest: Sync + RefUnwindSafe {
    fn run(&self, this: &Value) -> Logical;
}

pub trait Interpreted: Sync + RefUnwindSafe {
    /// `arguments` is SELF alone, a function's, or none for a global rule, which has a `clause_run`.
    fn run<'m>(&self, arguments: &[Value<'m>], clause_run: Option<&ClauseRun<'m>>) -> Value<'m>;
}

#[inline]
fn routine(code: ErasedRoutine) -> &'static Routine {
    (code as &dyn Any).downcast_ref().expect("tables hold routines")
}

/// Calls a function, or with SELF as the one argument a derivation.
#[inline]
pub fn call<'m>(code: ErasedRoutine, arguments: &[Value<'m>]) -> Value<'m> {
    match routine(code) {
        Routine::Derive(derive) => derive(&arguments[0]),
        Routine::Call(function) => function(arguments),
        Routine::Loaded(logic) => logic.run(arguments, None),
        _ => unreachable!("a rule is tested, not called"),
    }
}

#[inline]
pub(crate) fn derive<'m>(code: ErasedRoutine, this: &Value<'m>) -> Value<'m> {
    call(code, std::slice::from_ref(this))
}

#[inline]
pub(crate) fn test(code: ErasedRoutine, this: &Value) -> Logical {
    match routine(code) {
        Routine::Test(test) => test.run(this),
        _ => derive(code, this).logical(),
    }
}

pub(crate) fn test_model(code: ErasedRoutine, clause_run: &ClauseRun) -> Logical {
    match routine(code) {
        Routine::Global(test) => test(clause_run),
        Routine::Loaded(logic) => logic.run(&[], Some(clause_run)).logical(),
        _ => unreachable!("a global rule tests a model"),
    }
}

/// Stands for a derivation that a filter has left out.
pub fn left_out<'m>(_: &Value<'m>) -> Value<'m> {
    fail(Fault::NoResult("it reads a derived attribute that was left out of the generated code"))
}
