//! The text report: what matters most, what repeats, and then each declaration.

use std::collections::BTreeMap;
use std::fmt;

use express_parser::tools::printable;

use super::Diff;
use super::change::Change;
use super::change::ChangeKind::{self, *};
use super::render::some_of;

/// A diff with fewer changes is read whole, and needs no opening and no folding.
const LONG: usize = 40;
/// So many changes that say the same become one entry.
const REPEATS: usize = 4;
const WIDTH: usize = 100;

/// The changes that lose data or demand new data, each with its heading.
const GRAVEST: [(&[ChangeKind], &str); 5] = [
    (&[EntityRemoved], "Entities that files can no longer hold"),
    (&[EntityMadeAbstract], "Entities that became abstract"),
    (&[AttributeRemoved], "Attributes that are gone"),
    (&[AttributeAdded, AttributeMadeRequired], "Values that files must now have"),
    (&[EnumerationItemRemoved, SelectMemberRemoved], "Types that lost items or members"),
];

impl Change {
    fn member(&self) -> Option<&str> {
        self.subject.split_once('.').map(|(_, member)| member)
    }

    fn line(&self) -> String {
        let member = self.member().map(|it| format!("{it}: ")).unwrap_or_default();
        printable(&member)
            + &printable(&self.description)
            + &self.tags().map(|it| format!("  [{it}]")).collect::<String>()
    }

    /// Whether its line says all but which entities inherit it.
    fn can_be_folded(&self) -> bool {
        self.touches.is_none()
            && self.likely_renamed_to.is_none()
            && self.lost_by.is_empty()
            && self.gained_by.is_empty()
    }
}

fn write_names(f: &mut fmt::Formatter<'_>, indent: &str, names: &[&str]) -> fmt::Result {
    let mut line = String::new();
    for name in names {
        if !line.is_empty() && indent.len() + line.len() + name.len() > WIDTH {
            writeln!(f, "{indent}{}", printable(std::mem::take(&mut line).trim_end()))?;
        }
        line.extend([name, ", "]);
    }
    writeln!(f, "{indent}{}", printable(line.trim_end_matches(", ")))
}

impl Diff {
    fn write_gravest(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (kinds, heading) in GRAVEST {
            let own = self.changes.iter().filter(|it| it.breaks_xml && kinds.contains(&it.kind));
            let mut subjects: Vec<&str> = own.map(|it| it.subject.as_str()).collect();
            subjects.dedup();
            if !subjects.is_empty() {
                writeln!(f, "\n{heading} ({}):", subjects.len())?;
                write_names(f, "  ", &subjects)?;
            }
        }
        writeln!(f, "\nAll changes, by kind:")
    }

    /// Writes each change that repeats once, and gives the others.
    fn write_repeats(&self, f: &mut fmt::Formatter<'_>) -> Result<Vec<&Change>, fmt::Error> {
        let key = |it: &Change| it.can_be_folded().then(|| (it.kind, it.line(), it.body_lines()));
        let mut alike = BTreeMap::<_, Vec<&Change>>::new();
        self.changes.iter().for_each(|it| alike.entry(key(it)).or_default().push(it));
        alike
            .retain(|key, all| key.is_some() && all.len() >= REPEATS && self.changes.len() >= LONG);
        if !alike.is_empty() {
            writeln!(f, "\nThe same change in several places")?;
        }
        for all in alike.values() {
            writeln!(f, "  {}  ({} times)", all[0].line(), all.len())?;
            write_names(f, "      ", &all.iter().map(|it| it.declaration()).collect::<Vec<_>>())?;
            let heirs: Vec<String> = all.iter().flat_map(|it| it.reaches.clone()).collect();
            let heirs = (!heirs.is_empty()).then(|| format!("reaches {}", some_of(&heirs)));
            heirs
                .iter()
                .chain(&all[0].body_lines())
                .try_for_each(|line| writeln!(f, "      {}", printable(line)))?;
        }
        Ok(self.changes.iter().filter(|it| !alike.contains_key(&key(it))).collect())
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} -> {}: {}", printable(&self.old), printable(&self.new), self.summary())?;
        if self.changes.len() >= LONG {
            self.write_gravest(f)?;
        }
        self.by_kind()
            .iter()
            .try_for_each(|(kind, changes)| writeln!(f, "{:>7}  {kind}", changes.len()))?;
        for changes in self.write_repeats(f)?.chunk_by(|a, b| a.declaration() == b.declaration()) {
            writeln!(f, "\n{}", printable(changes[0].declaration()))?;
            for change in changes {
                writeln!(f, "  {}", change.line())?;
                change
                    .notes()
                    .iter()
                    .chain(&change.body_lines())
                    .try_for_each(|line| writeln!(f, "      {}", printable(line)))?;
            }
        }
        Ok(())
    }
}
