//! Decides which declarations go into a long form, which is one schema with all of its imports
//! merged in.
//!
//! The long form contains everything that the schemas being flattened declare or import by name. It
//! also contains everything that those declarations depend on. A SELECT type does not depend on its
//! members (ISO 10303-11, clause 11.4.3). So a member is left out unless something else imports it.

use super::short_form::{Meaning, ShortForm};
use super::type_strings::ConstantString;
use crate::ast::{self, DeclarationKind};
use crate::resolve::mentions::Role;
use crate::resolve::scopes::DeclarationId;

/// Says which declarations are kept in the long form (the schema with all imports merged in). Both
/// lists are indexed by `DeclarationId`.
pub(super) struct Contents {
    is_kept: Vec<bool>,
    /// Whether the declaration is a SELECT type that can still hold a value in the flattened
    /// schema. To decide this, replace each nested select by its own members. At least one of the
    /// resulting members must be kept.
    has_values: Vec<bool>,
}

impl Contents {
    /// Decides which declarations of `short`, the schemas before flattening, go into the flattened
    /// schema. For each declaration, `strings` lists its constant strings, which may name types, as
    /// in `'S.POINT'`.
    pub fn new(short: &ShortForm, strings: &[Vec<ConstantString>]) -> Contents {
        let count = short.scopes.declared.len();
        let references: Vec<References> =
            (0..count).map(|id| References::of(short, id, &strings[id])).collect();
        let mut contents = Contents { is_kept: Vec::new(), has_values: vec![false; count] };
        // Repeat until nothing changes, because keeping one select can cause others to be kept. A
        // select nested in a kept select is kept if any of its own members is kept. The WHERE rules
        // of the nested select may then bring in more declarations, which may be members of further
        // selects.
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

    /// Whether a value can have the type `id` once the schemas are flattened into one, so that
    /// `TYPEOF` could list that type. This is true if the flattened schema keeps the type. It is
    /// also true for a SELECT type that is left out, provided that one of its members is kept.
    pub fn may_occur(&self, id: DeclarationId) -> bool {
        self.is_kept[id] || self.has_values[id]
    }

    /// Returns the top-level declarations that go into the flattened schema. Declarations nested in
    /// a function, procedure or rule are not listed.
    pub fn outermost(&self, short: &ShortForm) -> Vec<DeclarationId> {
        (0..self.is_kept.len()).filter(|&id| self.is_kept[id] && short.is_outermost(id)).collect()
    }

    /// Removes unused SELECT types from the flattened schema. Only a select that is imported, or is
    /// `BASED_ON` another select, can be removed. The flattened schemas that others publish omit
    /// such selects too.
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
    /// The declarations that must be kept whenever this declaration is kept.
    dependencies: Vec<DeclarationId>,
    /// The select that this select is `BASED_ON`. The flattened schema has no `BASED_ON`: it lists
    /// the base's members in this select directly.
    base: Option<DeclarationId>,
    /// If the declaration is a SELECT type, the entities and types that it lists. Otherwise `None`.
    members: Option<Vec<DeclarationId>>,
    /// The entities and types whose names appear in the declaration's strings, such as `point` in
    /// `'LIB.POINT' IN TYPEOF(x)`.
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

/// Computes [`Contents::has_values`]. It starts from each kept declaration that is not a select,
/// and marks the selects that list it as a member. It then marks the selects that list those
/// selects, and so on.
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

/// Whether `id` is a SELECT type that the flattened schema may omit if nothing uses it. That
/// applies to a top-level select that is either imported or `BASED_ON` another select.
fn is_droppable_select(short: &ShortForm, id: DeclarationId) -> bool {
    let is_imported = !short.scopes.roots.contains(&short.scopes.declared[id].scope);
    short.is_outermost(id)
        && select_of(short, id).is_some_and(|it| is_imported || it.based_on.is_some())
}
