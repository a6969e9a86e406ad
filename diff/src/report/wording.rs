//! The words that all report formats share: tags, notes and the summary.

use express_parser::tools::single_line;

use crate::diff::{AffectedRule, Change, ChangeKind, Diff};
use crate::names::abbreviated_list;

/// A report heading. It is for changes that leave Rust code compiling, but alter its results.
pub(super) const CHANGED_MEANING: &str = "Compiles, but means something else";

/// The maximum number of affected rules that a report names below one change.
const MOST_RULES_NAMED: usize = 3;

impl Change {
    /// Returns the labels that say what the change breaks, such as `breaks files`.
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

    /// Returns whether the change only gives a rule another label.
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

    /// Returns the lines of notes that a report prints below the change, such as `hint: probably
    /// renamed to …`. The last lines list the other entities that the change affects.
    pub(super) fn notes(&self) -> Vec<String> {
        let lists = [
            ("reaches", &self.reaches),
            ("lost by", &self.lost_by),
            ("gained by", &self.gained_by),
        ];
        let lists = lists
            .into_iter()
            .filter(|(_, names)| !names.is_empty())
            .map(|(lead, names)| format!("{lead} {}", abbreviated_list(names)));
        self.own_notes().into_iter().chain(lists).collect()
    }

    /// Returns the remarks other than the lists of entities that the change reaches.
    pub(super) fn own_notes(&self) -> Vec<String> {
        let lead = if self.kind == ChangeKind::InverseChanged { "see" } else { "replaced by" };
        let successors = (!self.replaced_by.is_empty())
            .then(|| format!("{lead} {}", self.replaced_by.join(", ")));
        let hint =
            self.likely_renamed_to.iter().map(|name| format!("hint: probably renamed to {name}"));
        let touches = self.touches.iter().map(|touched| {
            let samples: Vec<String> = touched.samples.iter().map(|id| format!("#{id}")).collect();
            if touched.count == 0 {
                return "touches the model as a whole".to_owned();
            }
            let plural = if touched.count == 1 { "" } else { "s" };
            let more = if touched.count > samples.len() { " …" } else { "" };
            format!("touches {} instance{plural}: {}{more}", touched.count, samples.join(" "))
        });
        touches.chain(self.affected_lines()).chain(successors).chain(hint).collect()
    }

    /// Returns a line for each rule that the change can affect, up to `MOST_RULES_NAMED` rules. If
    /// there are more, a last line counts the rest.
    fn affected_lines(&self) -> Vec<String> {
        let Some(affected) = &self.affects else { return Vec::new() };
        let line = |it: &AffectedRule| match it.through.as_slice() {
            [] => format!("can affect {}", it.rule),
            path => format!("can affect {}, through {}", it.rule, path.join(" > ")),
        };
        let mut lines: Vec<String> =
            affected.samples.iter().take(MOST_RULES_NAMED).map(line).collect();
        let rest = affected.count - lines.len();
        lines.extend((rest > 0).then(|| format!("can affect {rest} more")));
        lines
    }

    /// For a changed rule or function, returns the lines of its text that differ. Old lines begin
    /// with `-`, and new lines with `+`.
    pub(super) fn body_lines(&self) -> Vec<String> {
        let (true, Some(old), Some(new)) = (self.has_texts(), &self.old, &self.new) else {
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
    /// Returns one line that counts the changes, such as `2 changes, 0 can change meaning, …`.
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
}

/// Groups the changes by kind. Each group comes with the kind's name in words.
pub fn by_kind(diff: &Diff) -> Vec<(String, Vec<&Change>)> {
    let mut changes: Vec<&Change> = diff.changes.iter().collect();
    changes.sort_by_key(|it| it.kind);
    let kinds = changes.chunk_by(|a, b| a.kind == b.kind);
    kinds.map(|alike| (alike[0].kind.name().replace('_', " "), alike.to_vec())).collect()
}

/// Returns the lines that a report prints below the change's own line.
pub fn details(change: &Change) -> Vec<String> {
    [change.notes(), change.body_lines()].concat()
}
