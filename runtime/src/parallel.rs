//! Runs the runtime's work on threads whose stacks are deep enough for any rule.

use std::sync::{Mutex, PoisonError};

pub use express_common::thread_count as threads;

use crate::budget;

/// Calls `work` in parallel for each number in `0..tasks`. Passes the results to `consume` in the
/// order of those numbers.
pub fn ordered<T: Send>(
    threads: usize,
    tasks: usize,
    work: impl Fn(usize) -> T + Sync,
    consume: impl FnMut(T) + Send,
) {
    budget::deep_stack_workers(threads).ordered(tasks, work, consume);
}

/// Like [`ordered`], but splits `items` into pieces of `piece_length` items, and runs one task for
/// each piece. `work` gets the index of the piece and the items in it.
pub(crate) fn over_pieces<I: Send, T: Send>(
    threads: usize,
    items: &mut [I],
    piece_length: usize,
    work: impl Fn(usize, &mut [I]) -> T + Sync,
    consume: impl FnMut(T) + Send,
) {
    let pieces: Vec<Mutex<&mut [I]>> = items.chunks_mut(piece_length).map(Mutex::new).collect();
    let task =
        |task: usize| work(task, &mut pieces[task].lock().unwrap_or_else(PoisonError::into_inner));
    ordered(threads, pieces.len(), task, consume);
}
