//! The text report. A long report has three parts: an overview of the most serious changes, the
//! groups of identical changes, and the remaining changes sorted by declaration.

use std::collections::BTreeMap;
use std::fmt;

use express_parser::tools::single_line;

use super::opening::LONG;
use super::wording::{by_kind, details};
use crate::diff::{Change, Diff};
use crate::names::abbreviated_list;

/// The minimum number of identical changes that a long report merges into one entry.
const REPEATS: usize = 4;
/// The column at which a list of names wraps.
const WIDTH: usize = 100;

impl Change {
    fn line(&self) -> String {
        let member = self.member().map(|it| format!("{it}: ")).unwrap_or_default();
        single_line(&member) + &single_line(&self.description) + &self.tag_text()
    }

    /// Returns whether the report may merge this change with identical changes into one entry. It
    /// may not if there are notes to print that are specific to this change.
    fn can_be_folded(&self) -> bool {
        self.own_notes().is_empty() && self.lost_by.is_empty() && self.gained_by.is_empty()
    }
}

fn write_names(f: &mut fmt::Formatter<'_>, indent: &str, names: &[&str]) -> fmt::Result {
    let mut line = String::new();
    for name in names {
        if !line.is_empty() && indent.len() + line.len() + name.len() > WIDTH {
            writeln!(f, "{indent}{}", single_line(std::mem::take(&mut line).trim_end()))?;
        }
        line.extend([name, ", "]);
    }
    writeln!(f, "{indent}{}", single_line(line.trim_end_matches(", ")))
}

impl Diff {
    fn write_opening(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for topic in self.opening() {
            writeln!(f, "\n{}:", topic.heading)?;
            write_names(f, "  ", &topic.names.iter().map(String::as_str).collect::<Vec<_>>())?;
        }
        writeln!(f, "\nAll changes, by kind:")
    }

    /// Lists the rules whose label changed and nothing else. They come last in the report because
    /// they matter least: a new label only changes the name of a Rust method, and the rule's name
    /// in validation findings.
    fn write_relabelled(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let relabelled = self.changes.iter().filter(|it| it.is_relabelling());
        let names: Vec<String> = relabelled
            .map(|it| format!("{} (was {})", it.subject, it.old.as_deref().unwrap_or_default()))
            .collect();
        if names.is_empty() {
            return Ok(());
        }
        writeln!(f, "\nRules that only have a new label")?;
        write_names(f, "  ", &names.iter().map(String::as_str).collect::<Vec<_>>())
    }

    /// Writes one entry for each group of identical changes, and returns the changes that are in no
    /// group.
    fn write_repeats(&self, f: &mut fmt::Formatter<'_>) -> Result<Vec<&Change>, fmt::Error> {
        let key = |it: &Change| it.can_be_folded().then(|| (it.kind, it.line(), it.body_lines()));
        let mut alike = BTreeMap::<_, Vec<&Change>>::new();
        let changes =
            || self.changes.iter().filter(|it| self.changes.len() < LONG || !it.is_relabelling());
        changes().for_each(|it| alike.entry(key(it)).or_default().push(it));
        alike
            .retain(|key, all| key.is_some() && all.len() >= REPEATS && self.changes.len() >= LONG);
        if !alike.is_empty() {
            writeln!(f, "\nThe same change in several places")?;
        }
        for all in alike.values() {
            writeln!(f, "  {}  ({} times)", all[0].line(), all.len())?;
            write_names(f, "      ", &all.iter().map(|it| it.declaration()).collect::<Vec<_>>())?;
            let reached: Vec<String> = all.iter().flat_map(|it| it.reaches.clone()).collect();
            let reached =
                (!reached.is_empty()).then(|| format!("reaches {}", abbreviated_list(&reached)));
            reached
                .iter()
                .chain(&all[0].body_lines())
                .try_for_each(|line| writeln!(f, "      {}", single_line(line)))?;
        }
        Ok(changes().filter(|it| !alike.contains_key(&key(it))).collect())
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "{} -> {}: {}",
            single_line(&self.old),
            single_line(&self.new),
            self.summary()
        )?;
        if let Some(focus) = &self.focus {
            return focus.write(self, f);
        }
        if self.changes.len() >= LONG {
            self.write_opening(f)?;
        }
        by_kind(self)
            .iter()
            .try_for_each(|(kind, changes)| writeln!(f, "{:>7}  {kind}", changes.len()))?;
        let rest = self.write_repeats(f)?;
        let mut groups: Vec<&[&Change]> =
            rest.chunk_by(|a, b| a.declaration() == b.declaration()).collect();
        groups.sort_by_key(|all| {
            self.changes.len() >= LONG || !all.iter().any(|it| it.changes_meaning)
        });
        for changes in groups {
            writeln!(f, "\n{}", single_line(changes[0].declaration()))?;
            for change in changes {
                writeln!(f, "  {}", change.line())?;
                details(change)
                    .iter()
                    .try_for_each(|line| writeln!(f, "      {}", single_line(line)))?;
            }
        }
        if self.changes.len() >= LONG {
            self.write_relabelled(f)?;
        }
        Ok(())
    }
}
