//! The list of changes that a team has agreed to, as `--accept` reads it.

use express_parser::ToolError as Error;
use express_parser::tools::suggestion;
use serde::Deserialize;

use super::change::{Change, ChangeKind};
use super::result::Diff;
use crate::names::same;

/// A list of changes that `--deny` lets pass. It is read from lines of text, or from a JSON report
/// that was saved earlier.
#[derive(Clone, Debug)]
pub struct Accepted(Vec<Entry>);

/// One accepted change. A field that is `None` matches any value.
#[derive(Clone, Debug, Deserialize)]
struct Entry {
    kind: Option<String>,
    subject: String,
    /// The value that the change's `old` must have. `new` works the same way.
    old: Option<String>,
    new: Option<String>,
    /// The enumeration item or select member that the change must add or remove.
    #[serde(skip)]
    choice: Option<String>,
}

impl Accepted {
    /// Parses a list of accepted changes. `name` identifies the file in errors.
    pub fn from_text(name: &str, text: &str) -> Result<Accepted, Error> {
        #[derive(Deserialize)]
        struct Report {
            changes: Vec<Entry>,
        }
        if text.trim_start().starts_with('{') {
            let report: Report = serde_json::from_str(text)
                .map_err(|error| Error::Invalid(format!("{name}: {error}")))?;
            return Ok(Accepted(report.changes));
        }
        let kinds: Vec<String> = ChangeKind::ALL.iter().map(|it| it.name()).collect();
        let mut entries = Vec::new();
        for (line, number) in text.lines().zip(1..) {
            let refuse = |why: String| Err(Error::Invalid(format!("{name}:{number}: {why}")));
            let words: Vec<&str> =
                line.split('#').next().unwrap_or_default().split_whitespace().collect();
            let (kind, subject, choice) = match words[..] {
                [] | ["version", "1"] => continue,
                ["version", other] => {
                    return refuse(format!(
                        "this file has version {other}; this release reads version 1"
                    ));
                }
                [subject] => (None, subject, None),
                [kind, _] | [kind, _, _] if !kinds.iter().any(|it| it == kind) => {
                    return refuse(format!(
                        "`{kind}` is not a kind of change{}",
                        suggestion(kind, kinds.iter().map(String::as_str))
                    ));
                }
                [kind, subject] => (Some(kind), subject, None),
                [kind, subject, choice] => (Some(kind), subject, Some(choice)),
                _ => {
                    return refuse(
                        "expected a kind, a subject and perhaps an item, then a `# comment`"
                            .to_owned(),
                    );
                }
            };
            entries.push(Entry {
                kind: kind.map(str::to_owned),
                subject: subject.to_owned(),
                old: None,
                new: None,
                choice: choice.map(str::to_owned),
            });
        }
        Ok(Accepted(entries))
    }
}

impl Entry {
    fn covers(&self, change: &Change) -> bool {
        let agrees = |own: &Option<String>, other: &Option<String>| {
            own.iter().zip(other).all(|(a, b)| same(a, b))
        };
        same(&self.subject, &change.subject)
            && self.kind.iter().all(|it| *it == change.kind.name())
            && agrees(&self.old, &change.old)
            && agrees(&self.new, &change.new)
            && self
                .choice
                .iter()
                .all(|choice| change.old.iter().chain(&change.new).any(|it| same(it, choice)))
    }
}

impl Diff {
    /// Marks the changes that `accepted` lists. Returns the subject of each entry that matches no
    /// change.
    pub fn accept(&mut self, accepted: &Accepted) -> Vec<String> {
        for change in &mut self.changes {
            change.accepted |= accepted.0.iter().any(|it| it.covers(change));
        }
        let unused =
            accepted.0.iter().filter(|entry| !self.changes.iter().any(|it| entry.covers(it)));
        unused.map(|it| it.subject.clone()).collect()
    }
}
