//! Supports control flow in rules: loop counters, values that are computed once, and variables that
//! nested functions change.

use std::cell::{OnceCell, RefCell};

use super::int::Int;
use super::value::{Value, fail};
use crate::budget::{enter, has_failed, step};
use crate::budget::{mark_damage, restore_damage_mark, take_damage_mark};
use crate::fault::Fault;

/// Returns the values of the counter in `REPEAT i := from TO to BY by`, for arguments that may be
/// reals. There are no values if any argument is indeterminate (`?` in EXPRESS).
pub fn counting_numbers<'m>(
    from: Value<'m>,
    to: Value<'m>,
    by: Value<'m>,
) -> impl Iterator<Item = Value<'m>> {
    if by.number() == Some(0.0) {
        fail(Fault::NoResult("a REPEAT loop counts in steps of zero"));
    }
    let is_rising = by.greater(0).is_true();
    let is_complete = by.exists();
    let all = std::iter::successors(Some(from), move |counter| Some(counter + &by));
    all.take_while(move |counter| {
        is_complete
            && if is_rising { counter.at_most(&to) } else { counter.at_least(&to) }.is_true()
            && step()
    })
}

/// Returns the values of the counter in `REPEAT i := from TO to BY by`, for a counter that is an
/// integer. This is faster than [`counting_numbers`], which also handles reals.
pub fn counting<'m>(
    from: impl Into<Value<'m>>,
    to: impl Into<Value<'m>>,
    by: impl Into<Value<'m>>,
) -> Counting {
    Counting::new(&from.into(), &to.into(), &by.into())
}

/// The iterator that [`counting`] returns.
pub struct Counting {
    next: Option<i64>,
    last: i64,
    by: i64,
}

impl Counting {
    fn new(from: &Value, to: &Value, by: &Value) -> Counting {
        let rounded = |to: f64, by: i64| if by > 0 { to.floor() } else { to.ceil() } as i64;
        match (from.integer(), to.number(), by.integer()) {
            (Some(first), Some(bound), Some(by)) if by != 0 => {
                return Counting {
                    next: Some(first),
                    last: to.integer().unwrap_or(rounded(bound, by)),
                    by,
                };
            }
            _ if from.exists() && to.exists() && by.exists() => drop(fail(Fault::NoResult(
                "a REPEAT loop counts in steps of zero, or its integer counter gets a fraction",
            ))),
            _ => {}
        }
        Counting { next: None, last: 0, by: 0 }
    }
}

impl Iterator for Counting {
    type Item = Int;

    #[inline]
    fn next(&mut self) -> Option<Int> {
        let counter = self.next.filter(
            |&next| if self.by > 0 { next <= self.last } else { next >= self.last } && step(),
        )?;
        self.next = counter.checked_add(self.by);
        Some(counter.into())
    }
}

/// Returns an empty cache for the value of an expression that is the same in every iteration of a
/// loop.
pub fn once<T>() -> Once<T> {
    Once { computed: OnceCell::new(), failed: OnceCell::new() }
}

/// A value that is computed at its first use, and is then reused.
pub struct Once<T> {
    /// The value, and whether it depends on model data that could not be read.
    computed: OnceCell<(T, bool)>,
    /// Holds the value from a computation that ended in a fault. That value is not reused. It is
    /// stored only so that `get_or_init` can return a reference.
    failed: OnceCell<T>,
}

impl<T> Once<T> {
    /// Returns the value if it has been computed. If the value depends on model data that could not
    /// be read, the current evaluation is flagged as depending on such data too.
    #[inline]
    pub fn get(&self) -> Option<&T> {
        let (value, reads_damage) = self.computed.get()?;
        if *reads_damage {
            mark_damage();
        }
        Some(value)
    }

    /// Returns the value, calling `compute` the first time. If `compute` fails with a run-time
    /// fault, its result is not cached. A global rule may go on to test other instances after a
    /// fault, and must not reuse the invalid result.
    #[inline]
    pub fn get_or_init(&self, compute: impl FnOnce() -> T) -> &T {
        if let Some(value) = self.get() {
            return value;
        }
        let read_damage_before = take_damage_mark();
        self.keep(compute(), read_damage_before)
    }

    /// Stores a computed value. This is separate from `get_or_init` so that Rust compiles it once
    /// for each type `T`, and not once for each closure passed to `get_or_init`.
    fn keep(&self, value: T, read_damage_before: bool) -> &T {
        let reads_damage = take_damage_mark();
        restore_damage_mark(read_damage_before || reads_damage);
        if has_failed() {
            self.failed.get_or_init(|| value)
        } else {
            &self.computed.get_or_init(|| (value, reads_damage)).0
        }
    }
}

/// The cached value of an EXPRESS CONSTANT. Each thread has its own copy.
#[derive(Default)]
pub struct Constant(OnceCell<Value<'static>>);

impl Constant {
    pub fn get(&self, compute: impl FnOnce() -> Value<'static>) -> Value<'static> {
        if let Some(value) = self.0.get() {
            return value.clone();
        }
        let value = enter().map_or(Value::Indeterminate, |_frame| compute());
        if has_failed() { value } else { self.0.get_or_init(|| value).clone() }
    }
}

/// A variable that is declared in one EXPRESS algorithm and changed by a function or procedure
/// nested inside it. The `RefCell` lets both of them change it.
pub struct Shared<'a, T>(RefCell<Home<'a, T>>);

/// Where the value of a [`Shared`] variable lives.
enum Home<'a, T> {
    Own(T),
    Callers(&'a mut T),
}

impl<'a, T: Clone> Shared<'a, T> {
    pub fn new(value: T) -> Shared<'a, T> {
        Shared(Home::Own(value).into())
    }

    /// Shares a VAR parameter, so that changes go to the caller's variable.
    pub fn over(variable: &'a mut T) -> Shared<'a, T> {
        Shared(Home::Callers(variable).into())
    }

    fn with<R>(&self, access: impl FnOnce(&mut T) -> R) -> R {
        match &mut *self.0.borrow_mut() {
            Home::Own(value) => access(value),
            Home::Callers(value) => access(value),
        }
    }

    pub fn get(&self) -> T {
        self.with(|value| value.clone())
    }

    pub fn set(&self, new: T) {
        self.with(|value| *value = new);
    }
}
