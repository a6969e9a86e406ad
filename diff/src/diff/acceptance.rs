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
pub struct Accepted {
    entries: Vec<Entry>,
    /// Whether the list is a JSON report from an older release, whose changes had no `digest` field
    /// to identify them.
    is_early_report: bool,
}

/// One accepted change. A field that is `None` matches any value.
#[derive(Clone, Debug, Deserialize)]
struct Entry {
    kind: Option<String>,
    subject: String,
    /// The value that the change's `old` must have. `new` works the same way.
    old: Option<String>,
    new: Option<String>,
    /// The digest that the change must have. A digest is a fingerprint that identifies one change.
    /// If it is given, `old` and `new` are ignored.
    digest: Option<String>,
    /// Whether the change broke files when the report was saved.
    breaks_files: Option<bool>,
    /// The ENUMERATION item or SELECT member that the change must add or remove in order to match
    /// this entry.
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
            let is_early_report =
                report.changes.iter().any(|it| it.digest.is_none() && it.breaks_files.is_some());
            return Ok(Accepted { entries: report.changes, is_early_report });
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
                digest: None,
                breaks_files: None,
                choice: choice.map(str::to_owned),
            });
        }
        Ok(Accepted { entries, is_early_report: false })
    }
}

/// Returns whether two texts are equal, ignoring letter case outside string literals.
fn same_text(one: &str, other: &str) -> bool {
    fn strings(text: &str) -> impl Iterator<Item = &str> {
        text.split('\'').skip(1).step_by(2)
    }
    same(one, other) && strings(one).eq(strings(other))
}

impl Entry {
    fn covers(&self, change: &Change) -> bool {
        if !same(&self.subject, &change.subject) {
            return false;
        }
        let has_kind = self.kind.iter().all(|it| *it == change.kind.name());
        match &self.digest {
            Some(digest) => *digest == change.digest,
            None => has_kind && self.describes(change) || self.agrees_to_more_than(change),
        }
    }

    /// Returns whether this entry accepts `change` because it already accepts something more
    /// serious. An entry for an added or changed rule also accepts that the rule was only
    /// relabelled or moved.
    ///
    /// This keeps old lists working. Earlier releases reported a relabelled rule as new if its
    /// variables were also renamed.
    fn agrees_to_more_than(&self, change: &Change) -> bool {
        matches!(self.kind.as_deref(), Some("rule_added" | "rule_changed"))
            && matches!(change.kind, ChangeKind::RuleRelabelled | ChangeKind::RuleMoved)
    }

    /// Returns whether `change` matches the details that this entry gives, such as the old and new
    /// text. It is used for entries that have no digest to identify the change by.
    fn describes(&self, change: &Change) -> bool {
        let agrees = |own: &Option<String>, other: &Option<String>| {
            own.iter().zip(other).all(|(a, b)| same_text(a, b))
        };
        let is_chosen =
            |choice: &String| change.old.iter().chain(&change.new).any(|it| same(it, choice));
        // An entry that accepted a looser rule must not accept a stricter one, even if the entry
        // has no rule text to compare. If the saved change to the rule broke no files, it made the
        // rule looser.
        let was_loosened =
            self.breaks_files == Some(false) && change.kind == ChangeKind::RuleChanged;
        agrees(&self.old, &change.old)
            && agrees(&self.new, &change.new)
            && self.choice.iter().all(is_chosen)
            && !(was_loosened && change.breaks_files)
    }
}

impl Diff {
    /// Marks the changes that `accepted` lists. For each entry of `accepted` that matches no
    /// change, returns the name of the thing that the entry is about.
    pub fn accept(&mut self, accepted: &Accepted) -> Vec<String> {
        for change in &mut self.changes {
            change.accepted |= accepted.entries.iter().any(|it| it.covers(change));
        }
        // A report from an older release cannot list `RuleAffected` changes, because that release
        // did not detect them. Accept them anyway if the report accepts every other change. In that
        // case, these must be the same two schemas that the team agreed on.
        let is_settled = |it: &Change| it.accepted || it.kind == ChangeKind::RuleAffected;
        if accepted.is_early_report && self.changes.iter().all(is_settled) {
            self.changes.iter_mut().for_each(|it| it.accepted = true);
        }
        let unused =
            accepted.entries.iter().filter(|entry| !self.changes.iter().any(|it| entry.covers(it)));
        unused.map(|it| it.subject.clone()).collect()
    }
}
