//! Bounds that keep every recursive walk over a schema within its stack.

use express_common::Workers;

/// Brackets, statements and aggregate types inside one another.
pub(crate) const NESTING: usize = 200;
/// The height of an expression's tree, to which each operator of a chain adds one.
pub(crate) const EXPRESSION_HEIGHT: usize = 1_000;
/// Levels of supertypes above an entity, or of defined types below a type.
pub(crate) const INHERITANCE_DEPTH: usize = 100;
/// Entities, types or attributes in one schema.
pub(crate) const DECLARATIONS: usize = 65_000;

const STACK_BYTES: usize = 128 << 20;

/// Returns the settings for threads whose stacks hold the deepest schema that the limits allow,
/// even in an unoptimised build.
pub fn deep_stack_workers(threads: usize) -> Workers {
    Workers::new(threads).stack_bytes(STACK_BYTES)
}

/// Runs `work` on a new thread with a deep stack, or on this thread if none can be started.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    deep_stack_workers(1).try_run(work).unwrap_or_else(|work| work())
}

pub(crate) fn drop_elsewhere(value: impl Send + 'static) {
    _ = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(move || drop(value));
}

/// Runs `first` on another thread with a deep stack, while this one runs `second`. If the system
/// gives no thread, this one runs both.
pub(crate) fn both<A: Send, B>(
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B,
) -> (A, B) {
    let mut first = Some(first);
    let mut second = Some(second);
    let mut first_result = None;
    let mut second_result = None;
    let mut run_first = || first_result = first.take().map(|work| work());
    let mut run_second = || second_result = second.take().map(|work| work());
    run_both(&mut run_first, &mut run_second);
    (first_result.expect("it has run"), second_result.expect("it has run"))
}

/// Not generic, since starting a thread is much code to compile.
fn run_both(first: &mut (dyn FnMut() + Send), second: &mut dyn FnMut()) {
    let has_run = std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(STACK_BYTES);
        let thread = builder.spawn_scoped(scope, &mut *first);
        second();
        thread.map(|it| it.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))).is_ok()
    });
    if !has_run {
        first();
    }
}
