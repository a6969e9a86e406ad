//! Bounds that keep every recursive walk over a schema within its stack.

/// Brackets, statements and aggregate types inside one another.
pub(crate) const NESTING: usize = 200;
/// The height of an expression's tree, to which each operator of a chain adds one.
pub(crate) const EXPRESSION_HEIGHT: usize = 1_000;
/// Levels of supertypes above an entity, or of defined types below a type.
pub(crate) const INHERITANCE_DEPTH: usize = 100;
/// Entities, types or attributes in one schema.
pub(crate) const DECLARATIONS: usize = 65_000;

const STACK_BYTES: usize = 128 << 20;

/// Runs `work` on a stack that holds the deepest schema allowed, even unoptimised.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    both(work, || ()).0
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
    let first = std::sync::Mutex::new(Some(first));
    let run = || first.lock().ok().and_then(|mut it| it.take()).expect("it runs once")();
    std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, run);
        let second = second();
        match thread {
            Ok(thread) => {
                (thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)), second)
            }
            Err(_) => (run(), second),
        }
    })
}
