//! Limits on the size and depth of a schema, and threads whose stacks are large enough for any
//! schema within those limits.

use express_common::Workers;

/// The most brackets, statements and aggregate types that may be nested inside one another.
pub(crate) const NESTING: usize = 200;
/// The greatest height of an expression's tree. Each operator in a chain such as `a + b + c` adds
/// one level.
pub(crate) const EXPRESSION_HEIGHT: usize = 1_000;
/// The most levels of supertypes above an entity. It also limits the length of a chain of defined
/// types, such as `TYPE a = b; TYPE b = c;`.
pub(crate) const INHERITANCE_DEPTH: usize = 100;
/// The most entities in one schema. Types and attributes each have the same limit.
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
