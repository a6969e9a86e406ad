//! Calls a schema's rules, derived attributes, bounds and functions, through the pointers to them
//! in the schema's tables.

use std::any::Any;
use std::panic::RefUnwindSafe;

use super::clause::ClauseRun;
use super::value::{Value, fail};
use crate::fault::Fault;
use crate::logical::Logical;
use crate::tables::ErasedRoutine;

pub type GlobalTest = fn(&ClauseRun<'_>) -> Logical;

/// A runnable rule, function or expression of a schema. The schema's tables store it as an
/// [`ErasedRoutine`].
pub enum Routine {
    /// A WHERE rule of an entity or a type.
    Test(&'static dyn TypedTest),
    /// The expression that computes a derived attribute, or a bound of an aggregate type.
    Derive(for<'m> fn(&Value<'m>) -> Value<'m>),
    /// One clause of a global rule.
    Global(GlobalTest),
    /// A function or a constant.
    Call(for<'m> fn(&[Value<'m>]) -> Value<'m>),
    /// Any kind of rule, function or expression in a schema that was loaded at run time. The engine
    /// interprets it.
    Loaded(&'static dyn Interpreted),
}

/// A WHERE rule's Rust function. Such functions declare different types for SELF, and this trait
/// lets all of them be called in the same way.
///
/// Wrapping each function in a closure would do that too, but would make generated crates slower to
/// build.
pub trait TypedTest: Sync + RefUnwindSafe {
    fn run(&self, this: &Value) -> Logical;
}

/// A rule, function or expression of a schema, which the engine interprets at run time.
pub trait Interpreted: Sync + RefUnwindSafe {
    /// Runs the rule, expression or function.
    ///
    /// A function gets its arguments in `arguments`. A WHERE rule or a derived attribute gets SELF
    /// as its only argument. A global rule gets no arguments, and uses `clause_run`.
    fn run<'m>(&self, arguments: &[Value<'m>], clause_run: Option<&ClauseRun<'m>>) -> Value<'m>;
}

#[inline]
fn routine(code: ErasedRoutine) -> &'static Routine {
    (code as &dyn Any).downcast_ref().expect("tables hold routines")
}

/// Calls a function. For a derived attribute, pass SELF as the only argument.
#[inline]
pub fn call<'m>(code: ErasedRoutine, arguments: &[Value<'m>]) -> Value<'m> {
    match routine(code) {
        Routine::Derive(derive) => derive(&arguments[0]),
        Routine::Call(function) => function(arguments),
        Routine::Loaded(logic) => logic.run(arguments, None),
        _ => unreachable!("a rule is tested, not called"),
    }
}

/// Computes a derived attribute, or a bound of an aggregate type, with `this` as SELF.
#[inline]
pub(crate) fn derive<'m>(code: ErasedRoutine, this: &Value<'m>) -> Value<'m> {
    call(code, std::slice::from_ref(this))
}

/// Evaluates a WHERE rule, with `this` as SELF.
#[inline]
pub(crate) fn test(code: ErasedRoutine, this: &Value) -> Logical {
    match routine(code) {
        Routine::Test(test) => test.run(this),
        _ => derive(code, this).logical(),
    }
}

/// Evaluates one clause of a global rule.
pub(crate) fn test_model(code: ErasedRoutine, clause_run: &ClauseRun) -> Logical {
    match routine(code) {
        Routine::Global(test) => test(clause_run),
        Routine::Loaded(logic) => logic.run(&[], Some(clause_run)).logical(),
        _ => unreachable!("a global rule tests a model"),
    }
}

/// A stub for a derived attribute that was left out of the generated code by an option of the code
/// generator. A rule that reads the attribute stops without a result.
pub fn left_out<'m>(_: &Value<'m>) -> Value<'m> {
    fail(Fault::NoResult("it reads a derived attribute that was left out of the generated code"))
}
