//! Limits on the size and depth of a schema, and threads whose stacks are large enough for any
//! schema within those limits.

use express_common::Workers;

/// The maximum nesting depth of brackets, statements and aggregate types.
pub(crate) const NESTING: usize = 200;
/// The maximum height of an expression's syntax tree. Each operator in a chain such as `a + b + c`
/// adds one level.
pub(crate) const EXPRESSION_HEIGHT: usize = 1_000;
/// The most levels of supertypes above an entity. It also limits the length of a chain of defined
/// types, such as `TYPE a = b; TYPE b = c;`.
pub(crate) const INHERITANCE_DEPTH: usize = 100;
/// The maximum number of entities in one schema. The same limit applies separately to the number of
/// types and to the number of attributes.
pub(crate) const DECLARATIONS: usize = 65_000;

const STACK_BYTES: usize = 128 << 20;

/// Returns settings for worker threads with a large stack. The stack is big enough to process the
/// most deeply nested schema that the limits allow, even in an unoptimised build.
pub fn deep_stack_workers(threads: usize) -> Workers {
    Workers::new(threads).stack_bytes(STACK_BYTES)
}

/// Runs `work` on a new thread that has a large stack. If no thread can be started, runs `work` on
/// the current thread.
pub fn with_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    deep_stack_workers(1).try_run(work).unwrap_or_else(|work| work())
}
