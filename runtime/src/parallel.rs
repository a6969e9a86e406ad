//! Spreads numbered tasks over threads, with results in task order.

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
    let mut results = Vec::new();
    results.resize_with(tasks, || None);
    let results = Mutex::new(results);
    let results = || results.lock().unwrap_or_else(PoisonError::into_inner);
    let run = |task: usize| {
        let result = work(task);
        results()[task] = Some(result);
    };
    let mut hand_over = |task: usize| {
        let result = results()[task].take();
        result.map(&mut consume).is_some()
    };
    schedule(threads, tasks, &run, &mut hand_over);
}

/// `hand_over` consumes the result of a task, and says whether it was ready.
fn schedule(
    threads: usize,
    tasks: usize,
    run: &(dyn Fn(usize) + Sync),
    hand_over: &mut (dyn FnMut(usize) -> bool + Send),
) {
    let next_task = AtomicUsize::new(0);
    let finished = AtomicUsize::new(0);
    let due = AtomicUsize::new(0);
    let drain = Mutex::new(|| {
        let mut task = due.load(Ordering::Relaxed);
        while task < tasks && hand_over(task) {
            task += 1;
            due.store(task, Ordering::Relaxed);
        }
    });
    let wait_and_drain = || drain.lock().unwrap_or_else(PoisonError::into_inner)();
    let worker = || {
        loop {
            let task = next_task.fetch_add(1, Ordering::Relaxed);
            if task >= tasks {
                return;
            }
            run(task);
            let finished = finished.fetch_add(1, Ordering::Relaxed) + 1;
            // While another thread consumes, this one works on, unless results pile up.
            match drain.try_lock() {
                Ok(mut drain) => drain(),
                Err(_) if finished > due.load(Ordering::Relaxed) + 1 + threads => wait_and_drain(),
                Err(_) => {}
            }
        }
    };
    if budget::on_deep_threads(threads.min(tasks), &worker) == 0 {
        worker();
    }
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
