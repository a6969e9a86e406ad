//! The changes that a team has agreed to.

use express_parser::ToolError as Error;
use express_parser::tools::suggestion;
use serde::Deserialize;

use super::change::{Change, ChangeKind};
use super::{Diff, same};

/// Changes that a gate lets pass: the lines of a file, or a JSON report that was kept.
#[derive(Clone, Debug)]
pub struct Accepted(Vec<Entry>);

#[derive(Clone, Debug, Deserialize)]
struct Entry {
    kind: Option<String>,
    subject: String,
    /// Where given, what the subject must have been and must be.
    old: Option<String>,
    new: Option<String>,
    /// An item or a member, whether it comes or goes.
    #[serde(skip)]
    choice: Option<String>,
}

impl Accepted {
    /// `name` stands for the text in errors.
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
                    return refuse(format!("it has version {other}; this release reads 1"));
                }
                [subject] => (None, subject, None),
                [kind, _] | [kind, _, _] if !kinds.iter().any(|it| it == kind) => {
                    return refuse(format!(
                        "`{kind}` is no kind of change{}",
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
    /// Marks the changes that `accepted` lists. Gives the subjects that it lists in vain.
    pub fn accept(&mut self, accepted: &Accepted) -> Vec<String> {
        for change in &mut self.changes {
            change.accepted |= accepted.0.iter().any(|it| it.covers(change));
        }
        let unused =
            accepted.0.iter().filter(|entry| !self.changes.iter().any(|it| entry.covers(it)));
        unused.map(|it| it.subject.clone()).collect()
    }
}
