//! Deletes temporary files when the command is stopped by Ctrl-C or SIGTERM.
//!
//! This project's library crates write a file under a temporary name and then rename it, so a
//! signal can leave the temporary file behind. A library must not install signal handlers in the
//! program that uses it. So the command does the cleaning up.

use std::path::Path;

/// Runs `write`, which writes the file `target`. If a signal ends the process meanwhile, the
/// temporary files that this process made beside `target` are deleted first.
///
/// Only Unix signals are handled. On other systems this only calls `write`.
pub fn cleaning_up<T>(target: &Path, write: impl FnOnce() -> T) -> T {
    #[cfg(unix)]
    let _watch = unix::Watch::new(target);
    #[cfg(not(unix))]
    let _ = target;
    write()
}

#[cfg(unix)]
mod unix {
    use std::collections::BTreeSet;
    use std::ffi::c_int;
    use std::path::{Path, PathBuf};
    use std::sync::{Mutex, MutexGuard, Once, PoisonError, mpsc};

    use signal_hook::consts::{SIGINT, SIGTERM};
    use signal_hook::iterator::Signals;

    /// Locks the set of folders that this process has written to.
    fn folders() -> MutexGuard<'static, BTreeSet<PathBuf>> {
        static FOLDERS: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
        FOLDERS.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A guard that is held while one file is written. Creating it registers the file's folder, so
    /// that temporary files there are deleted if a signal ends the process.
    pub struct Watch;

    impl Watch {
        pub fn new(target: &Path) -> Watch {
            static STARTED: Once = Once::new();
            STARTED.call_once(start_listening);
            folders().extend(crate::paths::destination(target).parent().map(Path::to_owned));
            Watch
        }
    }

    impl Drop for Watch {
        /// Blocks if a signal is being handled. The signal thread locks `folders`, deletes the
        /// temporary files, and ends the process while it still holds the lock. Without this wait,
        /// the writing thread would report an error because its temporary file has vanished.
        fn drop(&mut self) {
            drop(folders());
        }
    }

    /// Starts the thread that waits for a signal. If the thread cannot be started, signals keep
    /// their default behaviour.
    fn start_listening() {
        let (ready, wait_until_ready) = mpsc::channel::<()>();
        _ = std::thread::Builder::new().spawn(move || {
            let signals = Signals::new([SIGINT, SIGTERM].into_iter().filter(|&it| !is_ignored(it)));
            drop(ready);
            let Ok(mut signals) = signals else { return };
            if let Some(signal) = signals.forever().next() {
                let folders = folders();
                folders.iter().for_each(|folder| remove_temporary_files(folder));
                // End the process with the signal that it received, so that a shell script that
                // called it stops too.
                _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        });
        _ = wait_until_ready.recv();
    }

    /// Returns whether this process was started with `signal` set to be ignored. A shell does that
    /// with Ctrl-C for a background job.
    ///
    /// Only on Linux can this be found out without `unsafe` code. On other systems the function
    /// returns false.
    fn is_ignored(signal: c_int) -> bool {
        let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
        let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
        mask.and_then(|it| u128::from_str_radix(it.trim(), 16).ok())
            .is_some_and(|mask| mask & (1 << (signal - 1)) != 0)
    }

    fn remove_temporary_files(folder: &Path) {
        for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
            if is_temporary(&entry.file_name().to_string_lossy(), std::process::id()) {
                _ = std::fs::remove_file(entry.path());
            }
        }
    }

    /// Returns whether `name` is a temporary file of the process `process_id`. The libraries call
    /// their temporary files `.express-PID-SERIAL.tmp` or `.TARGET.PID-SERIAL.tmp`.
    fn is_temporary(name: &str, process_id: u32) -> bool {
        let stem = name.strip_prefix('.').and_then(|it| it.strip_suffix(".tmp"));
        stem.and_then(|it| it.rsplit_once('-')).is_some_and(|(start, _serial)| {
            start == format!("express-{process_id}") || start.ends_with(&format!(".{process_id}"))
        })
    }

    #[test]
    fn only_the_temporary_files_of_this_process_are_recognised() {
        let is_own = |name| is_temporary(name, 12);
        assert_eq!([".express-12-0.tmp", ".a-b.exp.12-3.tmp"].map(is_own), [true; 2]);
        let others = [".express-112-0.tmp", ".a.12-1.exp.7-0.tmp", "a.12-0.tmp", ".a.12-0"];
        assert_eq!(others.map(is_own), [false; 4]);
    }
}
