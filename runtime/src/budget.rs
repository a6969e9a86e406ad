//! What one evaluation may spend, and why it stopped.
//!
//! The state is per thread, so compiled rules pass no context and return no `Result`. After a
//! fault every call returns `?` and every loop ends at once, and the result is discarded.

use std::cell::Cell;

use express_common::Workers;

use crate::fault::Fault;
use crate::limits;
use crate::logical::Logical;

const DEEP_STACK: usize = 64 << 20;
/// What a rule may use of a caller's stack, whose size is unknown, before it moves to a deep one.
const BORROWED_STACK: usize = 128 << 10;

#[derive(Clone, Copy)]
pub(crate) struct Allowance {
    pub steps: u64,
    pub depth: u32,
    pub elements: usize,
}

impl Allowance {
    pub const WITHOUT_MODEL: Allowance =
        Allowance { steps: limits::STEPS, depth: limits::DEPTH, elements: limits::ELEMENTS };

    /// For work that is linear in the model, or that has already been done once within limits.
    pub const UNLIMITED: Allowance =
        Allowance { steps: u64::MAX, depth: limits::DEPTH, elements: usize::MAX / 2 };

    pub fn for_rule(values: usize) -> Allowance {
        Allowance::scaled(values, limits::STEPS_PER_VALUE)
    }

    pub fn for_global_rule(values: usize) -> Allowance {
        Allowance::scaled(values, limits::GLOBAL_STEPS_PER_VALUE)
    }

    /// What the next run of the same code gets, if this one has reached a limit.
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
    steps: Cell<u64>,
    /// What `steps` was when the evaluation began.
    allowed: Cell<u64>,
    depth: Cell<u32>,
    /// The least that `depth` has been.
    lowest: Cell<u32>,
    /// Whether something was `?` or missing only because it could not be read.
    reads_damage: Cell<bool>,
    fault: Cell<Option<Fault>>,
    /// The lowest stack address that may be used.
    floor: Cell<usize>,
    has_deep_stack: Cell<bool>,
    held: Cell<usize>,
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

/// Returns the settings for threads whose stacks hold the deepest evaluation that the limits allow.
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

/// Runs one rule or derivation.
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
    // Values are also converted outside any evaluation, where nothing may cut them short.
    STATE.with(|state| {
        state.steps.set(u64::MAX);
        state.most_held.set(usize::MAX);
    });
    // Copying a fault that was just cleared would stall the processor.
    if has_failed() { Err(take_fault()) } else { Ok(result) }
}

#[cold]
fn take_fault() -> Fault {
    STATE.with(|state| state.fault.take()).expect("the evaluation has failed")
}

/// As [`evaluate`], on any thread: work that outgrows the caller's stack is done again on a deep one.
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

/// Runs `work` on a deep stack, or on this one if the system gives none.
pub(crate) fn on_deep_stack<T: Send>(work: impl Fn() -> T + Sync) -> T {
    on_deep_thread(&work).unwrap_or_else(&work)
}

/// Stops the evaluation.
#[cold]
pub(crate) fn stop(fault: Fault) {
    STATE.with(|state| {
        state.fault.set(state.fault.get().or(Some(fault)));
        state.steps.set(0);
    });
}

#[inline]
pub fn has_failed() -> bool {
    STATE.with(|state| state.fault.get().is_some())
}

/// Goes on after a fault that is not a limit. False if there is still a fault.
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

/// The calls that are open, in an evaluation that has the whole depth.
pub(crate) fn depth() -> u32 {
    limits::DEPTH - STATE.with(|state| state.depth.get())
}

pub(crate) fn steps_left() -> u64 {
    STATE.with(|state| state.steps.get())
}

/// Notes that the result rests on something that could not be read.
#[cold]
pub(crate) fn mark_damage() {
    STATE.with(|state| state.reads_damage.set(true));
}

/// Whether anything has rested on what could not be read since the mark was last taken. Clears it.
#[inline]
pub(crate) fn take_damage_mark() -> bool {
    STATE.with(|state| state.reads_damage.take())
}

/// Puts back what [`take_damage_mark`] gave.
#[inline]
pub(crate) fn restore_damage_mark(reads_damage: bool) {
    STATE.with(|state| state.reads_damage.set(reads_damage));
}

/// Runs a rule. FALSE does not count if it rests on something that could not be read.
#[inline]
pub(crate) fn judged(test: impl FnOnce() -> Logical) -> Logical {
    let result = test();
    if result.is_false() && take_damage_mark() {
        stop(Fault::ReadsDamage);
    }
    result
}

/// What a call has cost.
#[derive(Clone, Copy)]
pub(crate) struct Cost {
    pub steps: u64,
    /// The levels of calls within it.
    pub height: u32,
    pub reads_damage: bool,
}

/// Runs `work` on an allowance of steps of its own, which the caller has not paid for. Whether a
/// rule stays within its limits then does not depend on which thread first asked for a result.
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

/// Has the effects of a call whose result is remembered.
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

/// Pays for `steps` steps. False once the evaluation must stop.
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

/// Pays for one round of a loop. False once the evaluation must stop.
#[inline]
pub fn step() -> bool {
    spend(1)
}

/// One level of calls, until it is dropped.
pub struct Frame(());

/// Begins a call. `None` once the evaluation must stop.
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

/// Elements that count against the evaluation's memory until this is dropped.
#[derive(Default)]
pub(crate) struct Held(usize);

impl Held {
    pub fn of(elements: usize) -> Held {
        let mut held = Held(0);
        held.grow(elements);
        held
    }

    /// False once the evaluation must stop.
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
