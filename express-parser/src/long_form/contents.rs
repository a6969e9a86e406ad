//! Decides which declarations a long form contains.
//!
//! It contains what the root schemas declare or import by name, and what that depends on. A select
//! does not depend on its members (clause 11.4.3), so members that nothing else imports are left out.

use super::short_form::{Meaning, ShortForm};
use super::type_strings::ConstantString;
use crate::ast::{self, DeclarationKind};
use crate::resolve::mentions::Role;
use crate::resolve::scopes::DeclarationId;

/// Both lists are indexed by `DeclarationId`.
pub(super) struct Contents {
    is_kept: Vec<bool>,
    /// Whether the declaration is a select with a kept member, at any depth, that is not a select.
    has_values: Vec<bool>,
}

impl Contents {
    /// `strings` are the type names in each declaration.
    pub fn new(short: &ShortForm, strings: &[Vec<ConstantString>]) -> Contents {
        let count = short.scopes.declared.len();
        let references: Vec<References> =
            (0..count).map(|id| References::of(short, id, &strings[id])).collect();
        let mut contents = Contents { is_kept: Vec::new(), has_values: vec![false; count] };
        // A nested select is kept if it has values. Its WHERE rules may then import further values.
        loop {
            contents.is_kept = short.scopes.needed_by(|id| {
                let References { dependencies, base, members, in_strings } = &references[id];
                let selects = members.iter().flatten().chain(in_strings);
                let selects = selects.filter(|&&it| contents.has_values[it]);
                dependencies.iter().chain(base).chain(selects).copied().collect()
            });
            let has_values = selects_with_values(&references, &contents.is_kept);
            if has_values == contents.has_values {
                break;
            }
            contents.has_values = has_values;
        }
        contents.drop_unused_selects(short, &references);
        contents
    }

    pub fn is_kept(&self, id: DeclarationId) -> bool {
        self.is_kept[id]
    }

    /// Whether TYPEOF may contain the type `id` for a value that the long form accepts.
    pub fn may_occur(&self, id: DeclarationId) -> bool {
        self.is_kept[id] || self.has_values[id]
    }

    /// Returns the kept declarations that are not nested in an algorithm.
    pub fn outermost(&self, short: &ShortForm) -> Vec<DeclarationId> {
        (0..self.is_kept.len()).filter(|&id| self.is_kept[id] && short.is_outermost(id)).collect()
    }

    /// Drops the imported selects and the extensions of selects that no other declaration uses,
    /// as the published long forms do.
    fn drop_unused_selects(&mut self, short: &ShortForm, references: &[References]) {
        let was_kept = std::mem::replace(&mut self.is_kept, vec![false; references.len()]);
        let mut pending: Vec<DeclarationId> =
            (0..references.len()).filter(|&id| !is_droppable_select(short, id)).collect();
        while let Some(id) = pending.pop() {
            if was_kept[id] && !std::mem::replace(&mut self.is_kept[id], true) {
                let References { dependencies, members, in_strings, .. } = &references[id];
                let nested = members.iter().flatten().filter(|&&it| self.has_values[it]);
                pending.extend(dependencies.iter().chain(in_strings).chain(nested));
            }
        }
    }
}

/// The declarations that one declaration refers to.
struct References {
    /// What the declaration cannot do without.
    dependencies: Vec<DeclarationId>,
    /// The select that this select is `BASED_ON`. The long form lists the base's members instead.
    base: Option<DeclarationId>,
    /// The members of a select, or `None` for any other declaration.
    members: Option<Vec<DeclarationId>>,
    /// The entities and types that the declaration names in strings.
    in_strings: Vec<DeclarationId>,
}

impl References {
    fn of(short: &ShortForm, id: DeclarationId, strings: &[ConstantString]) -> References {
        let based_on = select_of(short, id).and_then(|it| it.based_on.as_ref());
        let (mut dependencies, mut base) = (Vec::new(), None);
        for (mention, meaning) in short.names_in(id) {
            match (mention.role, meaning) {
                (_, Meaning::Declaration(other))
                    if based_on.is_some_and(|it| std::ptr::eq(it, mention.name)) =>
                {
                    base = Some(other);
                }
                (Role::Dependency | Role::Value, Meaning::Declaration(other))
                | (_, Meaning::Item { enumeration: other, .. }) => dependencies.push(other),
                _ => {}
            }
        }
        let in_strings = strings.iter().filter_map(|it| it.target(short)).collect();
        References { dependencies, base, members: short.members(id), in_strings }
    }
}

/// Computes [`Contents::has_values`], by going from each kept member up to the selects that list it.
fn selects_with_values(references: &[References], is_kept: &[bool]) -> Vec<bool> {
    let mut listed_in = vec![Vec::new(); references.len()];
    for (select, References { members, .. }) in references.iter().enumerate() {
        members.iter().flatten().for_each(|&member| listed_in[member].push(select));
    }
    let mut has_values = vec![false; references.len()];
    let mut pending: Vec<DeclarationId> = (0..references.len())
        .filter(|&id| is_kept[id] && references[id].members.is_none())
        .collect();
    while let Some(member) = pending.pop() {
        let selects = listed_in[member].iter();
        pending.extend(selects.filter(|&&it| !std::mem::replace(&mut has_values[it], true)));
    }
    has_values
}

fn select_of<'a>(short: &ShortForm<'a>, id: DeclarationId) -> Option<&'a ast::Choices> {
    match &short.ast(id).kind {
        DeclarationKind::Type(ast::Underlying::Select(choices), _) => Some(choices),
        _ => None,
    }
}

/// Whether `id` is a select that is imported, or that extends another select.
fn is_droppable_select(short: &ShortForm, id: DeclarationId) -> bool {
    let is_imported = !short.scopes.roots.contains(&short.scopes.declared[id].scope);
    short.is_outermost(id)
        && select_of(short, id).is_some_and(|it| is_imported || it.based_on.is_some())
}
