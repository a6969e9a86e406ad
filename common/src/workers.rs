//! Runs numbered tasks on several threads, and delivers their results in the order of the tasks.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// The most threads to start when the caller does not give a number. There is a limit because each
/// thread may reserve a large stack.
const MAX_DEFAULT_THREADS: usize = 8;

/// Returns how many threads to use. This is `requested`, unless `requested` is 0. In that case it
/// is one thread for each core, up to `MAX_DEFAULT_THREADS`.
pub fn thread_count(requested: usize) -> usize {
    match requested {
        0 => std::thread::available_parallelism().map_or(1, usize::from).min(MAX_DEFAULT_THREADS),
        _ => requested,
    }
}

/// The settings for a group of threads. Each method starts the threads and waits for them to end,
/// so tasks can borrow from the caller. A panic in a task continues on the calling thread.
///
/// If the system cannot start a thread, as in a browser, the calling thread does all the work.
#[derive(Clone, Copy, Debug)]
pub struct Workers {
    threads: usize,
    stack_bytes: Option<usize>,
    on_start: fn(),
}

impl Workers {
    /// Settings for up to `threads` threads, with the system's usual stack size.
    pub fn new(threads: usize) -> Workers {
        Workers { threads, stack_bytes: None, on_start: || {} }
    }

    /// Gives each thread a stack of this size, for work that recurses deeply.
    pub fn stack_bytes(self, bytes: usize) -> Workers {
        Workers { stack_bytes: Some(bytes), ..self }
    }

    /// Sets a function that each new thread calls before its first task. The function never runs on
    /// the calling thread, so it can safely record facts about the new thread's stack.
    pub fn on_start(self, on_start: fn()) -> Workers {
        Workers { on_start, ..self }
    }

    /// Returns the result of `work` for each item, in the order of `items`.
    pub fn map<I: Sync, T: Send>(self, items: &[I], work: impl Fn(&I) -> T + Sync) -> Vec<T> {
        let mut results = Vec::with_capacity(items.len());
        self.ordered(items.len(), |task| work(&items[task]), |result| results.push(result));
        results
    }

    /// Calls `work` for each number in `0..tasks`, and passes the results to `consume` in that
    /// order. `consume` starts while later tasks are still running, so only a few results are held
    /// in memory at once.
    pub fn ordered<T: Send>(
        self,
        tasks: usize,
        work: impl Fn(usize) -> T + Sync,
        mut consume: impl FnMut(T) + Send,
    ) {
        let results = Mutex::new(Vec::from_iter((0..tasks).map(|_| None)));
        let run = |task: usize| {
            let result = work(task);
            lock(&results)[task] = Some(result);
        };
        let mut try_consume = |task: usize| {
            let result = lock(&results)[task].take();
            result.map(&mut consume).is_some()
        };
        self.schedule(tasks, &run, &mut try_consume);
    }

    /// Runs `work` on one new thread, and returns its result. If the system cannot start a thread,
    /// `work` has not run and is returned as the error.
    pub fn try_run<T: Send, F: FnOnce() -> T + Send>(self, work: F) -> Result<T, F> {
        let work = Mutex::new(Some(work));
        let result = Mutex::new(None);
        self.run_on_new_threads(1, &|| *lock(&result) = lock(&work).take().map(|work| work()));
        let result = lock(&result).take();
        result.ok_or_else(|| lock(&work).take().expect("work that gave no result has not run"))
    }

    /// The part of [`Workers::ordered`] that does not depend on the type of the results.
    /// `try_consume` consumes a task's result, or returns false if the task has not finished.
    fn schedule(
        self,
        tasks: usize,
        run: &(dyn Fn(usize) + Sync),
        try_consume: &mut (dyn FnMut(usize) -> bool + Send),
    ) {
        let started = AtomicUsize::new(0);
        let finished = AtomicUsize::new(0);
        let consumed = AtomicUsize::new(0);
        let consume_ready = Mutex::new(|| {
            let mut task = consumed.load(Ordering::Relaxed);
            while task < tasks && try_consume(task) {
                task += 1;
                consumed.store(task, Ordering::Relaxed);
            }
        });
        let worker = || {
            loop {
                let task = started.fetch_add(1, Ordering::Relaxed);
                if task >= tasks {
                    return;
                }
                run(task);
                let finished = finished.fetch_add(1, Ordering::Relaxed) + 1;
                // Only one thread at a time can consume results. If another thread is doing so,
                // this thread normally goes on to its next task. It waits for the lock only if too
                // many results are still unconsumed.
                let is_far_ahead = finished > consumed.load(Ordering::Relaxed) + 1 + self.threads;
                match consume_ready.try_lock() {
                    Ok(mut consume_ready) => consume_ready(),
                    Err(_) if is_far_ahead => lock(&consume_ready)(),
                    Err(_) => {}
                }
            }
        };
        let threads = self.threads.min(tasks);
        let needs_threads = threads > 1 || self.stack_bytes.is_some();
        if !needs_threads || self.run_on_new_threads(threads, &worker) == 0 {
            worker();
        }
        lock(&consume_ready)();
    }

    /// Runs `work` once on each of up to `count` new threads, and returns how many could be started.
    fn run_on_new_threads(self, count: usize, work: &(dyn Fn() + Sync)) -> usize {
        let start = || {
            (self.on_start)();
            work();
        };
        std::thread::scope(|scope| {
            let spawn = |_| {
                let mut builder = std::thread::Builder::new();
                if let Some(bytes) = self.stack_bytes {
                    builder = builder.stack_size(bytes);
                }
                builder.spawn_scoped(scope, start).ok()
            };
            let threads: Vec<_> = (0..count).map_while(spawn).collect();
            let started = threads.len();
            for thread in threads {
                thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            }
            started
        })
    }
}

/// Locks `mutex` even if a task panicked while holding it. That panic reaches the caller anyway.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::Workers;

    #[test]
    fn work_goes_on_while_a_result_is_consumed() {
        let meeting = Barrier::new(2);
        let mut order = Vec::new();
        let work = |task: usize| {
            // Tasks 1 and 2 can start only while the result of task 0 is being consumed.
            if task == 1 || task == 2 {
                meeting.wait();
            }
            task
        };
        Workers::new(2).ordered(6, work, |task| {
            if task == 0 {
                meeting.wait();
                meeting.wait();
            }
            order.push(task);
        });
        assert_eq!(order, [0, 1, 2, 3, 4, 5]);
    }

    #[test]
    fn the_caller_works_when_no_thread_can_start() {
        let impossible = Workers::new(2).stack_bytes(1 << (usize::BITS - 2));
        assert_eq!(impossible.map(&[1, 2, 3], |number| number + 1), [2, 3, 4]);
        assert_eq!(impossible.try_run(|| 7).map_err(|work| work()), Err(7));
    }

    #[test]
    #[should_panic(expected = "task 3 failed")]
    fn a_panic_in_a_task_reaches_the_caller() {
        Workers::new(2).map(&[1, 2, 3], |&task| assert!(task != 3, "task {task} failed"));
    }
}
