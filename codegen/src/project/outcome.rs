//! The result of generating or checking a project's files.

use std::fmt;
use std::path::PathBuf;

use express_parser::Diagnostic;

/// The number of stale files whose differences are shown.
const MOST_SHOWN: usize = 10;

/// What [`Project::generate`](super::Project::generate) did, or what
/// [`Project::check`](super::Project::check) found. `Display` lists the files that were not up to date.
#[derive(Debug, Default)]
pub struct Outcome {
    /// Whether the files were only compared, and not written.
    pub(super) is_check: bool,
    pub(super) files: Vec<(PathBuf, State)>,
    pub(super) warnings: Vec<Diagnostic>,
    pub(super) uncompiled: Vec<String>,
    /// Notes for the user: one sentence for each `[[generate]]` entry that leaves some rules out of
    /// its code, or that writes no file.
    pub(super) notes: Vec<String>,
}

/// The state in which a file was found.
#[derive(Debug, PartialEq)]
pub(super) enum State {
    Current,
    Stale {
        difference: String,
    },
    Missing,
    /// An earlier run generated the file, but no `[[generate]]` table of the project produces it
    /// any more.
    Orphaned,
}

impl Outcome {
    /// Whether every file was up to date: none was stale, none was missing, and none was left over
    /// from an output that the project no longer has.
    #[must_use]
    pub fn is_up_to_date(&self) -> bool {
        self.files.iter().all(|(_, state)| *state == State::Current)
    }

    /// Returns the problems in the schemas that did not stop compilation.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.warnings
    }

    /// Returns the names of the rules that could not be compiled, because they depend on a mistake
    /// in a schema. See [`Generated::uncompiled`](crate::Generated::uncompiled).
    pub fn uncompiled(&self) -> &[String] {
        &self.uncompiled
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let changed: Vec<_> = self.files.iter().filter(|(_, it)| *it != State::Current).collect();
        for (position, (path, state)) in changed.iter().enumerate() {
            let path = path.display();
            match state {
                State::Orphaned if !self.is_check => writeln!(f, "removed {path}")?,
                _ if !self.is_check => writeln!(f, "wrote {path}")?,
                State::Orphaned => writeln!(f, "orphaned: {path}")?,
                State::Stale { difference } if position < MOST_SHOWN => {
                    write!(f, "stale: {path}\n{difference}")?
                }
                State::Stale { .. } => writeln!(f, "stale: {path}")?,
                State::Missing | State::Current => writeln!(f, "missing: {path}")?,
            }
        }
        if self.is_check && !changed.is_empty() {
            return writeln!(f, "FAILED: files that are not up to date: {}", changed.len());
        }
        let count = self.files.iter().filter(|(_, it)| *it != State::Orphaned).count();
        writeln!(f, "ok: generated files that are up to date: {count}")
    }
}
