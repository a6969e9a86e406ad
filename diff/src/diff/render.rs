//! What the reports have in common, and the one in Markdown.

use std::collections::BTreeMap;

use express_parser::tools::printable;
use express_parser::tools::snake_case;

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
        self.breaks().into_iter().chain(self.breaks_xml.then_some("breaks XML"))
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
        let hint =
            self.likely_renamed_to.iter().map(|name| format!("hint: probably renamed to {name}"));
        let touches = self.touches.iter().map(|touched| {
            let samples: Vec<String> = touched.samples.iter().map(|id| format!("#{id}")).collect();
            let plural = if touched.count == 1 { "" } else { "s" };
            let more = if touched.count > samples.len() { " …" } else { "" };
            format!("touches {} instance{plural}: {}{more}", touched.count, samples.join(" "))
        });
        touches.chain(hint).chain(lists).collect()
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
            own.map(|line| format!("{sign} {}", printable(line))).collect::<Vec<_>>()
        };
        [only_in('-', old, new), only_in('+', new, old)].concat()
    }
}

impl Diff {
    #[doc(hidden)]
    pub fn summary(&self) -> String {
        let count =
            |test: fn(&Change) -> bool| self.changes.iter().filter(|change| test(change)).count();
        match self.changes.len() {
            0 => "no changes".to_owned(),
            total => format!(
                "{total} change{}, {} can break files, {} can break code, {} can break XML",
                if total == 1 { "" } else { "s" },
                count(|change| change.breaks_files),
                count(|change| change.breaks_code),
                count(|change| change.breaks_xml)
            ),
        }
    }

    #[doc(hidden)]
    pub fn by_kind(&self) -> Vec<(String, Vec<&Change>)> {
        let mut kinds = BTreeMap::<ChangeKind, Vec<&Change>>::new();
        self.changes.iter().for_each(|change| kinds.entry(change.kind).or_default().push(change));
        kinds
            .into_iter()
            .map(|(kind, changes)| (snake_case(&format!("{kind:?}")).replace('_', " "), changes))
            .collect()
    }

    /// Release notes, by kind of change.
    pub fn to_markdown(&self) -> String {
        let escaped = |text: &str| {
            let mark = |c: char| "\\`*_[]<>#|~&".contains(c).then_some('\\').into_iter().chain([c]);
            printable(text).chars().flat_map(mark).collect::<String>()
        };
        let kinds = self.by_kind();
        let mut lines = vec![format!(
            "# Changes from {} to {}\n\n{}.",
            escaped(&self.old),
            escaped(&self.new),
            capitalised(&self.summary())
        )];
        if !kinds.is_empty() {
            lines.push("\n| Change | Count |\n|---|--:|".to_owned());
            lines.extend(
                kinds.iter().map(|(kind, changes)| {
                    format!("| {} | {} |", capitalised(kind), changes.len())
                }),
            );
        }
        for (kind, changes) in &kinds {
            lines.push(format!("\n## {}\n", capitalised(kind)));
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
