//! A diff as one entity or type sees it.

use std::fmt;

use express_parser::ToolError as Error;
use express_parser::tools::{single_line, suggestion};

use super::change::Change;
use super::pages::{AttributeRow, attribute_rows};
use super::{Diff, same};
use crate::outline::Outline;

#[derive(Clone, Debug)]
pub(super) struct Focus {
    name: String,
    attributes: [Vec<AttributeRow>; 2],
}

impl Change {
    fn is_on(&self, name: &str) -> bool {
        let others = self.reaches.iter().chain(&self.lost_by).chain(&self.gained_by);
        others.map(String::as_str).chain([self.declaration()]).any(|it| same(it, name))
    }

    /// Whether it is to an inverse that can hold the entity, in either version.
    fn is_filled_by(&self, name: &str, outlines: [&Outline; 2]) -> bool {
        self.sources
            .iter()
            .zip(outlines)
            .any(|(source, outline)| source.as_ref().is_some_and(|it| outline.is_a(name, it)))
    }
}

impl Diff {
    /// Keeps the changes to one entity or type, inherited ones included, and those to the inverses
    /// that hold it. `old` and `new` are the outlines that were compared; a name that neither has is an error.
    pub fn narrow_to(&mut self, name: &str, old: &Outline, new: &Outline) -> Result<(), Error> {
        let spelt = |it: &Outline| {
            it.entity(name).map(|it| &it.name).or(it.defined(name).map(|it| &it.name)).cloned()
        };
        let Some(name) = spelt(new).or_else(|| spelt(old)) else {
            let similar = suggestion(
                name,
                old.entities.iter().chain(&new.entities).map(|entity| entity.name.as_str()),
            );
            return Err(Error::Invalid(format!("neither schema has an entity `{name}`{similar}")));
        };
        self.changes.retain(|it| it.is_on(&name) || it.is_filled_by(&name, [old, new]));
        self.focus = Some(Focus { attributes: attribute_rows(old, new, &name), name });
        Ok(())
    }
}

impl Focus {
    pub fn write(&self, diff: &Diff, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let section = |it: &Change| match it {
            _ if it.changes_meaning => 0,
            _ if it.is_on(&self.name) => 1,
            _ => 2,
        };
        let headings = [super::text::SILENT, &self.name, "Inverses that hold it"];
        for (position, heading) in headings.into_iter().enumerate() {
            let changes: Vec<&Change> =
                diff.changes.iter().filter(|it| section(it) == position).collect();
            if !changes.is_empty() {
                writeln!(f, "\n{}", single_line(heading))?;
            }
            for change in changes {
                writeln!(f, "  {}{}", single_line(&self.line(change)), change.tag_text())?;
                for line in change.own_notes().iter().chain(&change.body_lines()) {
                    writeln!(f, "      {}", single_line(line))?;
                }
            }
        }
        self.write_attributes(diff, f)
    }

    fn line(&self, change: &Change) -> String {
        let has_it = |names: &[String]| names.iter().any(|it| same(it, &self.name));
        let Change { subject, description, .. } = change;
        let declarer = change.declaration();
        let from = change.was.as_ref().map_or("", |it| &it.declarer);
        let to = change.is.as_ref().map_or("", |it| &it.declarer);
        let member = change.member().map(|it| format!("{it}: ")).unwrap_or_default();
        match change {
            _ if has_it(&change.lost_by) => {
                format!("{member}lost, since it moved from {from} to {to}")
            }
            _ if has_it(&change.gained_by) => {
                format!("{member}gained, since it moved from {from} to {to}")
            }
            _ if !change.is_on(&self.name) => format!("{subject}: {description}"),
            _ if change.is_move() && !same(to, &self.name) => {
                format!("{member}{description} to {to}")
            }
            _ if same(declarer, &self.name) => format!("{member}{description}"),
            _ => format!("{member}{description} (in {declarer})"),
        }
    }

    fn write_attributes(&self, diff: &Diff, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [old, new] = &self.attributes;
        let cell = |rows: &[AttributeRow], at: usize| {
            rows.get(at)
                .map(|it| single_line(&format!("{} : {}", it.name, it.declaration)))
                .unwrap_or_default()
        };
        let width =
            (0..old.len()).map(|at| cell(old, at).len()).chain([diff.old.len()]).max().unwrap_or(0);
        if !old.is_empty() || !new.is_empty() {
            writeln!(
                f,
                "\nAttributes\n      {:width$}  {}",
                single_line(&diff.old),
                single_line(&diff.new)
            )?;
        }
        for at in 0..old.len().max(new.len()) {
            let mark = if old.get(at).is_some_and(|it| it.is_unchanged) { ' ' } else { '*' };
            writeln!(
                f,
                "{}",
                format!("{mark}{:>3}  {:width$}  {}", at + 1, cell(old, at), cell(new, at))
                    .trim_end()
            )?;
        }
        Ok(())
    }
}
