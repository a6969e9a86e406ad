//! Lets a build script skip code generation when the result would be the same as last time.
//!
//! With `keep_used_in`, cargo reruns the build script after every edit to the user's program. Most
//! edits do not change which generated items the program uses. Skipping is worthwhile, because an
//! unoptimised build script takes about a second to compile a large schema.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use crate::files::write_if_changed;
use crate::program::{Answers, Program};

/// A record of one run of a builder in a build script. It is stored in cargo's `OUT_DIR`.
#[derive(Serialize, Deserialize)]
pub(crate) struct Stamp {
    /// The files and folders that were read or written, including the build script's own program.
    paths: Vec<PathBuf>,
    /// The modification time and size of each file at `paths`, as they were after the run.
    states: Vec<FileState>,
    answers: Answers,
    /// The `cargo::` lines that the run printed. A skipped run must print them too.
    pub cargo_lines: String,
}

#[derive(PartialEq, Serialize, Deserialize)]
struct FileState {
    path: PathBuf,
    modified: SystemTime,
    bytes: u64,
}

/// Returns the path of the file that records a builder's last run (its `Stamp`). `settings` is the
/// builder's settings as text, so that builders with different settings get different files.
/// Returns `None` outside a build script.
pub(crate) fn location(settings: &str) -> Option<PathBuf> {
    let mut hasher = DefaultHasher::new();
    (settings, express_schemas::VARIABLES.map(std::env::var_os)).hash(&mut hasher);
    let name = format!("express-{:016x}.stamp", hasher.finish());
    Some(Path::new(&std::env::var_os("OUT_DIR")?).join(name))
}

impl Stamp {
    /// Records a run that began at `start`. Returns `None` if one of its `inputs` has changed since
    /// then, because the run may have read the older text.
    pub fn new(
        start: SystemTime,
        mut inputs: Vec<PathBuf>,
        outputs: Vec<PathBuf>,
        answers: Answers,
        cargo_lines: String,
    ) -> Option<Stamp> {
        inputs.push(std::env::current_exe().ok()?);
        let mut states = states_of(&inputs);
        if states.iter().any(|it| it.modified >= start) {
            return None;
        }
        states.extend(states_of(&outputs));
        Some(Stamp { paths: [inputs, outputs].concat(), states, answers, cargo_lines })
    }

    /// Reads the record of the last run from `file`. Returns it only if that run's output is still
    /// current, which means that a new run for `program` would write the same code.
    pub fn read_if_current(file: &Path, program: &mut Program) -> Option<Stamp> {
        let stamp: Stamp = serde_json::from_slice(&std::fs::read(file).ok()?).ok()?;
        let is_current = stamp.paths.contains(&std::env::current_exe().ok()?)
            && states_of(&stamp.paths) == stamp.states
            && stamp
                .answers
                .iter()
                .all(|(question, answer)| program.ask(question.clone()) == *answer);
        is_current.then_some(stamp)
    }

    /// Stores the stamp. A failure is ignored, because it only makes the next run slower.
    pub fn write(&self, file: &Path) {
        if let Ok(json) = serde_json::to_vec(self) {
            _ = write_if_changed(file, json);
        }
    }
}

/// Returns the state of each file in `paths`, and of the files at any depth in each folder. Rust
/// files in folders are left out. A folder that is searched for schemas may also contain the user's
/// program, and editing the program should not count as a changed input.
fn states_of(paths: &[PathBuf]) -> Vec<FileState> {
    let mut states = Vec::new();
    for root in paths {
        let mut pending = vec![root.clone()];
        // Symbolic links can form cycles, so each real folder is visited only once.
        let mut seen = rustc_hash::FxHashSet::default();
        while let Some(path) = pending.pop() {
            let Ok(metadata) = path.metadata() else { continue };
            if !metadata.is_dir() {
                let modified = metadata.modified().unwrap_or_else(|_| SystemTime::now());
                states.push(FileState { path, modified, bytes: metadata.len() });
            } else if seen.insert(path.canonicalize().ok()) {
                let entries = path.read_dir().into_iter().flatten().flatten().map(|it| it.path());
                pending.extend(entries.filter(|it| it.extension().is_none_or(|it| it != "rs")));
            }
        }
    }
    states
}
