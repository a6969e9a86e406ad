//! What `express diff` and `cargo xtask diff` both do with two outlines.

use std::path::PathBuf;

use express_parser::{Source, ToolError as Error};

use crate::diff::{Accepted, Change, Decisions, Diff, diff_with};
use crate::outline::Outline;

#[derive(Default)]
pub struct Request {
    /// The user's, which replaces those that ship.
    pub mapping: Option<PathBuf>,
    /// Each with its name and its text.
    pub shipped: Vec<(&'static str, &'static str)>,
    pub accept: Option<PathBuf>,
    pub entity: Option<String>,
}

impl Request {
    /// `warn` is told of each accepted change that is none.
    pub fn compare(
        &self,
        old: &Outline,
        new: &Outline,
        warn: impl Fn(&str),
    ) -> Result<Diff, Error> {
        let decisions = match &self.mapping {
            Some(path) => {
                Decisions::new().then(&path.display().to_string(), Source::read(path)?.text())?
            }
            None => self
                .shipped
                .iter()
                .try_fold(Decisions::new(), |all, (name, text)| all.then(name, text))?,
        };
        let mut diff = diff_with(old, new, &decisions);
        if let Some(path) = &self.accept {
            let name = path.display().to_string();
            for subject in diff.accept(&Accepted::from_text(&name, Source::read(path)?.text())?) {
                warn(&format!("{name} accepts a change to {subject} that is not there"));
            }
        }
        if let Some(entity) = &self.entity {
            diff.narrow_to(entity, old, new)?;
        }
        Ok(diff)
    }
}

/// Whether a change that has not been accepted passes `test`.
pub fn has_unaccepted(diff: &Diff, test: impl Fn(&Change) -> bool) -> bool {
    diff.changes.iter().any(|it| !it.accepted && test(it))
}
