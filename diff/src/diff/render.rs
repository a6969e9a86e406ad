//! What the reports have in common, and the one in Markdown.

use express_parser::tools::single_line;

use super::Diff;
use super::change::{Change, ChangeKind};

const MOST_NAMED: usize = 5;

pub(super) fn some_of(names: &[String]) -> String {
    let more = names
        .len()
        .checked_sub(MOST_NAMED)
        .filter(|&more| more > 0)
        .map(|more| format!(" and {more} more"));
    names[..names.len().min(MOST_NAMED)].join(", ") + &more.unwrap_or_default()
}

impl Change {
    pub(super) fn tags(&self) -> impl Iterator<Item = &'static str> {
        let meaning = self.changes_meaning.then_some("changes meaning");
        meaning
            .into_iter()
            .chain(self.breaks())
            .chain(self.breaks_xml.then_some("breaks XML"))
            .chain(self.accepted.then_some("accepted"))
    }

    pub(super) fn tag_text(&self) -> String {
        self.tags().map(|it| format!("  [{it}]")).collect()
    }

    /// Whether all that it does is to give a rule another label.
    pub(super) fn is_relabelling(&self) -> bool {
        matches!(self.kind, ChangeKind::RuleRelabelled | ChangeKind::UniqueRelabelled)
            && !self.changes_meaning
    }

    fn breaks(&self) -> Option<&'static str> {
        match (self.breaks_files, self.breaks_code) {
            (true, true) => Some("breaks files and code"),
            (true, false) => Some("breaks files"),
            (false, true) => Some("breaks code"),
            (false, false) => None,
        }
    }

    pub(super) fn notes(&self) -> Vec<String> {
        let lists = [
            ("reaches", &self.reaches),
            ("lost by", &self.lost_by),
            ("gained by", &self.gained_by),
        ];
        let lists = lists
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(lead, names)| format!("{lead} {}", some_of(names)));
        self.own_notes().into_iter().chain(lists).collect()
    }

    /// Those that do not list other entities.
    pub(super) fn own_notes(&self) -> Vec<String> {
        let lead = if self.kind == ChangeKind::InverseChanged { "see" } else { "replaced by" };
        let heirs = (!self.replaced_by.is_empty())
            .then(|| format!("{lead} {}", self.replaced_by.join(", ")));
        let hint =
            self.likely_renamed_to.iter().map(|name| format!("hint: probably renamed to {name}"));
        let touches = self.touches.iter().map(|touched| {
            let samples: Vec<String> = touched.samples.iter().map(|id| format!("#{id}")).collect();
            let plural = if touched.count == 1 { "" } else { "s" };
            let more = if touched.count > samples.len() { " …" } else { "" };
            format!("touches {} instance{plural}: {}{more}", touched.count, samples.join(" "))
        });
        touches.chain(heirs).chain(hint).collect()
    }

    /// Old against new, as the lines that differ, where the description does not hold them.
    pub(super) fn body_lines(&self) -> Vec<String> {
        use ChangeKind::*;
        let (
            RuleChanged | DerivedChanged | FunctionChanged | ConstantChanged | GlobalRuleChanged,
            Some(old),
            Some(new),
        ) = (self.kind, &self.old, &self.new)
        else {
            return Vec::new();
        };
        let only_in = |sign: char, text: &str, other: &str| {
            let others: Vec<&str> = other.lines().map(str::trim).collect();
            let own = text.lines().map(str::trim).filter(|line| !others.contains(line));
            own.map(|line| format!("{sign} {}", single_line(line))).collect::<Vec<_>>()
        };
        [only_in('-', old, new), only_in('+', new, old)].concat()
    }
}

impl Diff {
    #[doc(hidden)]
    pub fn summary(&self) -> String {
        let count =
            |test: fn(&Change) -> bool| self.changes.iter().filter(|change| test(change)).count();
        let total = self.changes.len();
        if total == 0 {
            return "no changes".to_owned();
        }
        let counts = [
            (count(|it| it.changes_meaning), "can change meaning"),
            (count(|it| it.breaks_files), "can break files"),
            (count(|it| it.breaks_code && !it.is_relabelling()), "can break code"),
            (count(|it| it.breaks_xml), "can break XML"),
        ];
        let rare = [
            (count(Change::is_relabelling), "only relabel a rule"),
            (count(|it| it.accepted), "accepted"),
        ];
        let all = counts.into_iter().chain(rare.into_iter().filter(|(count, _)| *count > 0));
        let counts: String = all.map(|(count, what)| format!(", {count} {what}")).collect();
        format!("{total} change{}{counts}", if total == 1 { "" } else { "s" })
    }

    #[doc(hidden)]
    pub fn by_kind(&self) -> Vec<(String, Vec<&Change>)> {
        let mut changes: Vec<&Change> = self.changes.iter().collect();
        changes.sort_by_key(|it| it.kind);
        let kinds = changes.chunk_by(|a, b| a.kind == b.kind);
        kinds.map(|alike| (alike[0].kind.name().replace('_', " "), alike.to_vec())).collect()
    }

    /// Release notes: what matters most, and then each declaration.
    pub fn to_markdown(&self) -> String {
        let escaped = |text: &str| {
            let mark = |c: char| "\\`*_[]<>#|~&".contains(c).then_some('\\').into_iter().chain([c]);
            single_line(text).chars().flat_map(mark).collect::<String>()
        };
        let kinds = self.by_kind();
        let mut lines = vec![format!(
            "# Changes from {} to {}\n\n{}.",
            escaped(&self.old),
            escaped(&self.new),
            capitalised(&self.summary())
        )];
        for topic in self.opening() {
            lines.push(format!(
                "\n**{}:** {}",
                escaped(&topic.heading),
                escaped(&topic.names.join(", "))
            ));
        }
        if !kinds.is_empty() {
            lines.push("\n| Change | Count |\n|---|--:|".to_owned());
            lines.extend(
                kinds.iter().map(|(kind, changes)| {
                    format!("| {} | {} |", capitalised(kind), changes.len())
                }),
            );
        }
        for changes in self.changes.chunk_by(|a, b| a.declaration() == b.declaration()) {
            lines.push(format!("\n## {}\n", escaped(changes[0].declaration())));
            for change in changes {
                let notes: String =
                    change.notes().iter().map(|note| format!("; {}", escaped(note))).collect();
                let breaks: String = change.tags().map(|breaks| format!(" (*{breaks}*)")).collect();
                lines.push(format!(
                    "- **{}**: {}{notes}{breaks}",
                    escaped(&change.subject),
                    escaped(&change.description)
                ));
                // Every line of the body begins with a sign, so none can close the fence.
                let body = change.body_lines();
                lines.extend(
                    (!body.is_empty())
                        .then(|| format!("  ```diff\n  {}\n  ```", body.join("\n  "))),
                );
            }
        }
        lines.join("\n") + "\n"
    }
}

fn capitalised(text: &str) -> String {
    text[..1].to_ascii_uppercase() + &text[1..]
}
