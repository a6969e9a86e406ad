//! Limits the steps, call depth and memory of an *evaluation* (one run of a rule or a derived
//! attribute), and records why it stopped.
//!
//! The state is thread-local, so compiled rules pass no context and return no `Result`. After a
//! fault, such as reaching a limit, every call returns the indeterminate value `?` and every loop
//! ends at once. The result is then discarded.
//!
//! The state also has a flag called the *damage mark*. It is set when the evaluation reads a record
//! that could not be parsed, or a value that is in another file. A FALSE result cannot then be
//! trusted.

use std::cell::Cell;

use express_common::Workers;

use crate::fault::Fault;
use crate::limits;
use crate::logical::Logical;

/// The stack size, in bytes, of the threads that run rules.
const DEEP_STACK: usize = 64 << 20;
/// How many bytes of stack a rule may use when it runs on the caller's own thread, where the stack
/// size is unknown. A rule that needs more is run again on a thread with a large stack.
const BORROWED_STACK: usize = 128 << 10;

/// The limits for one evaluation, which is one run of a rule or of a derived attribute.
#[derive(Clone, Copy)]
pub(crate) struct Allowance {
    /// The maximum number of steps. Calls, loop iterations and operations on aggregate elements all
    /// cost steps.
    pub steps: u64,
    /// The number of calls that may be nested.
    pub depth: u32,
    /// The number of aggregate elements and attribute values that may be in memory at once.
    pub elements: usize,
}

impl Allowance {
    /// The base limits for an evaluation. When rules run on a model, these limits are raised
    /// according to the model's size.
    pub const WITHOUT_MODEL: Allowance =
        Allowance { steps: limits::STEPS, depth: limits::DEPTH, elements: limits::ELEMENTS };

    /// No limit on steps or memory. Use it for work that is linear in the size of the model. Also
    /// use it to repeat work that has already finished once within the normal limits.
    pub const UNLIMITED: Allowance =
        Allowance { steps: u64::MAX, depth: limits::DEPTH, elements: usize::MAX / 2 };

    /// Returns the limits for a WHERE rule. They grow with `values`, the size of the model: its
    /// number of records plus its number of values.
    pub fn for_rule(values: usize) -> Allowance {
        Allowance::scaled(values, limits::STEPS_PER_VALUE)
    }

    pub fn for_global_rule(values: usize) -> Allowance {
        Allowance::scaled(values, limits::GLOBAL_STEPS_PER_VALUE)
    }

    /// Returns lower limits for the next run of a rule that has just stopped with `fault`. Returns
    /// `None` if the fault was not about the limit on depth, steps or memory.
    pub fn after(self, fault: Fault) -> Option<Allowance> {
        match fault {
            Fault::TooDeep => {
                Some(Allowance { depth: (self.depth - self.depth / 16).max(100), ..self })
            }
            Fault::OutOfSteps | Fault::TooLarge => {
                Some(Allowance { steps: (self.steps / 16).max(10_000), ..self })
            }
            _ => None,
        }
    }

    fn scaled(values: usize, steps_per_value: u64) -> Allowance {
        let steps = limits::STEPS + steps_per_value * values as u64;
        Allowance { steps, depth: limits::DEPTH, elements: limits::ELEMENTS + 2 * values }
    }
}

struct State {
    /// How many steps the evaluation may still spend. A fault, such as reaching a limit, sets this
    /// to 0, which ends all loops and calls.
    steps: Cell<u64>,
    /// How many steps the evaluation was allowed to spend when it began.
    allowed: Cell<u64>,
    /// How many more calls may be nested.
    depth: Cell<u32>,
    /// The lowest value that `depth`, the remaining call depth, has had. It is used to measure how
    /// deeply a call recursed, so that this can be cached with the call's result.
    lowest: Cell<u32>,
    /// Whether the evaluation has depended on data that could not be read, such as a record with a
    /// syntax error. Such data looks unset or missing to the rule. Other comments call this flag
    /// the *damage mark*.
    reads_damage: Cell<bool>,
    fault: Cell<Option<Fault>>,
    /// The lowest stack address that the evaluation may use. The stack grows downwards.
    floor: Cell<usize>,
    has_deep_stack: Cell<bool>,
    /// Whether any evaluation has run out of stack since [`on_any_stack`] began.
    ran_out_of_stack: Cell<bool>,
    /// The number of aggregate elements and attribute values that this thread's computed values
    /// currently keep in memory.
    held: Cell<usize>,
    /// The maximum for `held`, which counts the aggregate elements and attribute values that
    /// computed values keep in memory.
    most_held: Cell<usize>,
}

thread_local! {
    static STATE: State = const {
        State {
            steps: Cell::new(u64::MAX),
            depth: Cell::new(limits::DEPTH),
            allowed: Cell::new(u64::MAX),
            lowest: Cell::new(0),
            reads_damage: Cell::new(false),
            fault: Cell::new(None),
            floor: Cell::new(0),
            has_deep_stack: Cell::new(false),
            ran_out_of_stack: Cell::new(false),
            held: Cell::new(0),
            most_held: Cell::new(usize::MAX),
        }
    };
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

/// Returns the settings for `threads` worker threads with large stacks. Each stack is big enough
/// for the deepest recursion that the evaluation limits allow.
pub(crate) fn deep_stack_workers(threads: usize) -> Workers {
    Workers::new(threads).stack_bytes(DEEP_STACK).on_start(|| {
        STATE.with(|state| {
            state.has_deep_stack.set(true);
            state.floor.set(stack_position().saturating_sub(DEEP_STACK - (4 << 20)));
        });
    })
}

/// Runs `work` on a new thread with a deep stack. Returns `None` if no thread can be started.
pub(crate) fn on_deep_thread<T: Send>(work: impl FnOnce() -> T + Send) -> Option<T> {
    deep_stack_workers(1).try_run(work).ok()
}

/// Runs `work` as one evaluation, under the limits on steps, call depth and memory in `allowance`.
/// Returns the result of `work`, or the fault that stopped it.
#[inline]
pub(crate) fn evaluate<T>(allowance: Allowance, work: impl FnOnce() -> T) -> Result<T, Fault> {
    STATE.with(|state| {
        if !state.has_deep_stack.get() {
            state.floor.set(stack_position().saturating_sub(BORROWED_STACK));
        }
        state.steps.set(allowance.steps);
        state.allowed.set(allowance.steps);
        state.reads_damage.set(false);
        state.depth.set(allowance.depth);
        state.most_held.set(state.held.get() + allowance.elements);
        state.fault.set(None);
    });
    let result = work();
    // Lift the limits again. Code outside any evaluation also converts values, and must not be
    // stopped by what is left of this evaluation's limits.
    STATE.with(|state| {
        state.steps.set(u64::MAX);
        state.most_held.set(usize::MAX);
    });
    // Call `has_failed` first, and take the fault only if there is one. This is for speed: taking
    // it every time would copy a field that was only just written, which stalls the processor.
    if has_failed() { Err(take_fault()) } else { Ok(result) }
}

#[cold]
fn take_fault() -> Fault {
    STATE.with(|state| state.fault.take()).expect("the evaluation has failed")
}

/// Like [`evaluate`], but safe on a thread with a small stack. If `work` needs more stack, it is
/// run again on a new thread with a deep stack.
pub(crate) fn evaluate_anywhere<T: Send>(
    allowance: Allowance,
    work: impl Fn() -> T + Sync,
) -> Result<T, Fault> {
    match evaluate(allowance, &work) {
        Err(Fault::OutOfStack) => {
            on_deep_thread(|| evaluate(allowance, &work)).unwrap_or(Err(Fault::OutOfStack))
        }
        result => result,
    }
}

/// Runs `work` on a thread with a deep stack, or on the current thread if none can be started.
pub(crate) fn on_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    on_deep_thread(&work).unwrap_or_else(&work)
}

/// Runs `work`, which may make many evaluations, on the current thread. If any of them runs out of
/// stack, all of `work` is run again on a thread with a deep stack. Unlike [`on_deep_stack`], this
/// usually saves starting a thread, which takes longer than checking a small edit.
pub(crate) fn on_any_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    let outer = STATE.with(|state| state.ran_out_of_stack.take());
    let result = work();
    match STATE.with(|state| state.ran_out_of_stack.replace(outer)) {
        true => on_deep_thread(&work).unwrap_or(result),
        false => result,
    }
}

/// Stops the current evaluation with `fault`. If it has already stopped, the first fault is kept.
#[cold]
pub(crate) fn stop(fault: Fault) {
    STATE.with(|state| {
        state.fault.set(state.fault.get().or(Some(fault)));
        state.steps.set(0);
        if fault == Fault::OutOfStack {
            state.ran_out_of_stack.set(true);
        }
    });
}

/// Returns true if the current evaluation has been stopped by a fault.
#[inline]
pub fn has_failed() -> bool {
    STATE.with(|state| state.fault.get().is_some())
}

/// Clears a fault such as a division by zero, and lets the evaluation continue with `steps` steps
/// left. If the fault is that a limit was reached, it is not cleared and the function returns
/// false.
pub(crate) fn resume_after_fault(steps: u64) -> bool {
    STATE.with(|state| match state.fault.get() {
        None => true,
        Some(fault) if fault.is_limit() => false,
        Some(_) => {
            state.fault.set(None);
            state.steps.set(steps);
            true
        }
    })
}

/// Returns the number of calls in progress. The result is correct only if the evaluation started
/// with the default depth limit, `limits::DEPTH`.
pub(crate) fn depth() -> u32 {
    limits::DEPTH - STATE.with(|state| state.depth.get())
}

pub(crate) fn steps_left() -> u64 {
    STATE.with(|state| state.steps.get())
}

/// Records that the current evaluation's result depends on data that could not be read, such as a
/// record with a syntax error. This flag is called the *damage mark*.
#[cold]
pub(crate) fn mark_damage() {
    STATE.with(|state| state.reads_damage.set(true));
}

/// Returns whether the current evaluation has depended on data that could not be read, and clears
/// that flag.
#[inline]
pub(crate) fn take_damage_mark() -> bool {
    STATE.with(|state| state.reads_damage.take())
}

/// Restores the flag that says whether the evaluation has depended on unreadable data.
/// `reads_damage` is a value that [`take_damage_mark`] returned earlier.
#[inline]
pub(crate) fn restore_damage_mark(reads_damage: bool) {
    STATE.with(|state| state.reads_damage.set(reads_damage));
}

/// Runs a rule's test, and stops the evaluation if the result is FALSE and depended on data that
/// could not be read. Such a result cannot be trusted. The rule is then reported as not evaluated,
/// instead of as broken.
#[inline]
pub(crate) fn judged(test: impl FnOnce() -> Logical) -> Logical {
    let result = test();
    if result.is_false() && take_damage_mark() {
        stop(Fault::ReadsDamage);
    }
    result
}

/// The resources that a call has used, as [`with_own_steps`] measures them.
#[derive(Clone, Copy)]
pub(crate) struct Cost {
    pub steps: u64,
    /// The maximum depth of nested calls that was reached inside this call.
    pub height: u32,
    pub reads_damage: bool,
}

/// Runs `work` with a fresh allowance of steps, which is not deducted from the caller's. Returns
/// the result and what it cost.
///
/// Calls whose results are cached run this way. Otherwise the first rule to ask for a result would
/// pay for it, and whether a rule stays within its limits would depend on the timing of threads.
#[inline]
pub(crate) fn with_own_steps<T>(work: impl FnOnce() -> T) -> (T, Cost) {
    let (steps, lowest, read_damage_before) = STATE.with(|state| {
        (
            state.steps.replace(state.allowed.get()),
            state.lowest.replace(state.depth.get()),
            state.reads_damage.replace(false),
        )
    });
    let result = work();
    STATE.with(|state| {
        let left = state.steps.replace(if state.fault.get().is_some() { 0 } else { steps });
        let cost = Cost {
            steps: state.allowed.get() - left,
            height: state.depth.get() - state.lowest.get(),
            reads_damage: state.reads_damage.get(),
        };
        state.lowest.set(state.lowest.get().min(lowest));
        state.reads_damage.set(read_damage_before || cost.reads_damage);
        (result, cost)
    })
}

/// Updates the evaluation's state when a call's result is taken from the cache, as if the call had
/// run again. `height` is how deeply calls were nested inside that call, and is checked against the
/// depth limit. If `reads_damage` is set, the evaluation is flagged as depending on unreadable
/// data. Both arguments come from the call's [`Cost`].
#[inline]
pub(crate) fn replay_call(height: u32, reads_damage: bool) {
    STATE.with(|state| {
        state.reads_damage.set(state.reads_damage.get() || reads_damage);
        match state.depth.get().checked_sub(height) {
            Some(depth) => state.lowest.set(state.lowest.get().min(depth)),
            None => stop(Fault::TooDeep),
        }
    });
}

/// Deducts `steps` from the number of steps that the current evaluation may still spend. Returns
/// false if the evaluation must stop.
#[inline]
pub(crate) fn spend(steps: usize) -> bool {
    let is_paid = STATE.with(|state| {
        state.steps.get().checked_sub(steps as u64).map(|left| state.steps.set(left))
    });
    if is_paid.is_none() {
        stop(Fault::OutOfSteps);
    }
    is_paid.is_some()
}

/// Spends one step, for one iteration of a loop. Returns false if the evaluation must stop.
#[inline]
pub fn step() -> bool {
    spend(1)
}

/// A guard that counts as one nested call towards the depth limit, until the guard is dropped.
pub struct Frame(());

/// Begins a call of an EXPRESS routine. The call counts towards the nesting limit until the
/// returned `Frame` is dropped. Returns `None` if the evaluation must stop.
#[inline]
pub fn enter() -> Option<Frame> {
    let fault = STATE.with(|state| match state.depth.get() {
        _ if state.steps.get() == 0 => Some(Fault::OutOfSteps),
        0 => Some(Fault::TooDeep),
        _ if stack_position() < state.floor.get() => Some(Fault::OutOfStack),
        depth => {
            state.depth.set(depth - 1);
            state.lowest.set(state.lowest.get().min(depth - 1));
            state.steps.set(state.steps.get() - 1);
            None
        }
    });
    match fault {
        Some(fault) => {
            stop(fault);
            None
        }
        None => Some(Frame(())),
    }
}

impl Drop for Frame {
    #[inline]
    fn drop(&mut self) {
        STATE.with(|state| state.depth.set(state.depth.get() + 1));
    }
}

/// A guard that counts a number of elements towards the evaluation's memory limit, until the guard
/// is dropped.
#[derive(Default)]
pub(crate) struct Held(usize);

impl Held {
    pub fn of(elements: usize) -> Held {
        let mut held = Held(0);
        held.grow(elements);
        held
    }

    /// Adds `elements` to the count of elements in memory, and spends one step for each. Returns
    /// false if a limit is reached, so that the evaluation must stop.
    pub fn grow(&mut self, elements: usize) -> bool {
        if STATE.with(|state| state.held.get().saturating_add(elements) > state.most_held.get()) {
            stop(Fault::TooLarge);
            return false;
        }
        self.0 += elements;
        STATE.with(|state| state.held.set(state.held.get() + elements));
        spend(elements)
    }
}

impl Clone for Held {
    fn clone(&self) -> Held {
        Held::of(self.0)
    }
}

impl Drop for Held {
    fn drop(&mut self) {
        STATE.with(|state| state.held.set(state.held.get() - self.0));
    }
}
