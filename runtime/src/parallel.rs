//! Spreads numbered tasks over threads, with results in task order.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use crate::budget;

/// Each thread reserves a deep stack, so their number is capped unless the caller names it.
const MOST_BY_DEFAULT: usize = 8;

/// `wanted`, or for 0 the number of cores.
pub fn threads(wanted: usize) -> usize {
    match wanted {
        0 => std::thread::available_parallelism().map_or(1, usize::from).min(MOST_BY_DEFAULT),
        _ => wanted,
    }
}

/// Runs `work` for each of `0..tasks`, and hands the results to `consume` in that order.
pub fn ordered<T: Send>(
    threads: usize,
    tasks: usize,
    work: impl Fn(usize) -> T + Sync,
    mut consume: impl FnMut(T) + Send,
) {
    let next_task = AtomicUsize::new(0);
    let waiting = Mutex::new(BTreeMap::new());
    let waiting = || waiting.lock().unwrap_or_else(PoisonError::into_inner);
    let mut due = 0;
    let take = |task: usize| waiting().remove(&task);
    let drain = Mutex::new(move || {
        while let Some(result) = take(due) {
            consume(result);
            due += 1;
        }
    });
    let wait_and_drain = || drain.lock().unwrap_or_else(PoisonError::into_inner)();
    let worker = || {
        loop {
            let task = next_task.fetch_add(1, Ordering::Relaxed);
            if task >= tasks {
                return;
            }
            let result = work(task);
            waiting().insert(task, result);
            // While another thread consumes, this one works on, unless results pile up.
            match drain.try_lock() {
                Ok(mut drain) => drain(),
                Err(_) if waiting().len() > threads => wait_and_drain(),
                Err(_) => {}
            }
        }
    };
    std::thread::scope(|scope| {
        let started: Vec<_> =
            (0..threads.min(tasks)).map_while(|_| budget::spawn_deep(scope, worker)).collect();
        if started.is_empty() {
            worker();
        }
        for thread in started {
            thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        }
    });
    wait_and_drain();
}

/// As [`ordered`], with a task for each piece of `items`. `work` is also told the piece's number.
pub(crate) fn over_pieces<I: Send, T: Send>(
    threads: usize,
    items: &mut [I],
    piece: usize,
    work: impl Fn(usize, &mut [I]) -> T + Sync,
    consume: impl FnMut(T) + Send,
) {
    let pieces: Vec<Mutex<&mut [I]>> = items.chunks_mut(piece).map(Mutex::new).collect();
    let task =
        |task: usize| work(task, &mut pieces[task].lock().unwrap_or_else(PoisonError::into_inner));
    ordered(threads, pieces.len(), task, consume);
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    #[test]
    fn work_goes_on_while_a_result_is_consumed() {
        let meeting = Barrier::new(2);
        let mut order = Vec::new();
        let work = |task: usize| {
            // The first result is being consumed from the start of the second task to that of the third.
            if task == 1 || task == 2 {
                meeting.wait();
            }
            task
        };
        super::ordered(super::threads(2), 6, work, |task| {
            if task == 0 {
                meeting.wait();
                meeting.wait();
            }
            order.push(task);
        });
        assert_eq!(order, [0, 1, 2, 3, 4, 5]);
    }
}
