//! The text report for one entity or type, as `--entity` prints it.

use std::fmt;

use express_parser::ToolError as Error;
use express_parser::tools::{single_line, suggestion};

use super::wording::CHANGED_MEANING;
use crate::diff::{AttributeRow, Change, Diff, Focus, attribute_rows};
use crate::names::same;
use crate::outline::Outline;
use crate::sides::{Both, Side};

/// The changes that a report about one declaration shows under one heading.
pub struct Group<'a> {
    /// The heading. It is `None` for the changes that the declaration has itself or inherits.
    pub heading: Option<&'static str>,
    /// The changes. There is at least one.
    pub changes: Vec<&'a Change>,
}

/// Divides the changes that concern the declaration `name` into up to three groups. First come the
/// changes of meaning, then the declaration's own and inherited changes, and then the changes to
/// INVERSE attributes of other entities that can contain its instances.
pub(super) fn groups<'a>(changes: &[&'a Change], name: &str) -> Vec<Group<'a>> {
    const INVERSES: &str = "Inverses that hold it";
    let heading_of = |change: &Change| match change {
        _ if change.changes_meaning => Some(CHANGED_MEANING),
        _ if change.is_on(name) => None,
        _ => Some(INVERSES),
    };
    let group = |heading| Group {
        heading,
        changes: changes.iter().copied().filter(|it| heading_of(it) == heading).collect(),
    };
    let all = [Some(CHANGED_MEANING), None, Some(INVERSES)].map(group);
    all.into_iter().filter(|it| !it.changes.is_empty()).collect()
}

impl Change {
    /// Returns whether the change applies to the entity or type `name`, directly or by inheritance.
    pub(super) fn is_on(&self, name: &str) -> bool {
        self.applies_to().any(|it| same(it, name))
    }

    /// Returns whether the change is to an INVERSE attribute that can contain instances of the
    /// entity `name`, in the old schema or the new one.
    fn is_filled_by(&self, name: &str, outlines: Both<&Outline>) -> bool {
        [Side::Old, Side::New].into_iter().any(|side| {
            self.referrers[side].as_ref().is_some_and(|it| outlines[side].is_a(name, it))
        })
    }
}

impl Diff {
    /// Keeps only the changes to the entity or type `name`. These include the changes that it
    /// inherits, and changes to INVERSE attributes that can contain its instances.
    ///
    /// `old` and `new` describe the two schemas that were compared. Returns an error if neither
    /// declares `name`.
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
        self.changes.retain(|it| it.is_on(&name) || it.is_filled_by(&name, Both { old, new }));
        self.focus = Some(Focus { attributes: attribute_rows(old, new, &name), name });
        Ok(())
    }
}

impl Focus {
    pub(super) fn write(&self, diff: &Diff, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Group { heading, changes } in groups(&Vec::from_iter(&diff.changes), &self.name) {
            writeln!(f, "\n{}", single_line(heading.unwrap_or(&self.name)))?;
            for change in changes {
                writeln!(f, "  {}{}", single_line(&self.line(change)), change.tag_text())?;
                for line in change.own_notes().iter().chain(&change.body_lines()) {
                    writeln!(f, "      {}", single_line(line))?;
                }
            }
        }
        self.write_attributes(diff, f)
    }

    /// Returns the report's line for `change`, worded for the one entity that the report is about.
    /// For example, an attribute that moved between entities is described as "lost" if this entity
    /// no longer has it.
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

    /// Writes the entity's attributes in two columns, for the old schema and the new schema. Each
    /// row that differs is marked with `*`.
    fn write_attributes(&self, diff: &Diff, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Both { old, new } = &self.attributes;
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
